"""`agree`: people tick what speaks for them. The selection reaches the most people."""

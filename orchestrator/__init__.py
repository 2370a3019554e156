"""Find the few items that are best together."""

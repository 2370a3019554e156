"""Key points: real surveys, corrected shares, and a long list."""

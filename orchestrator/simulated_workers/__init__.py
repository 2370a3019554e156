"""What every simulated worker has: a ground truth, a pace, and more or less care."""

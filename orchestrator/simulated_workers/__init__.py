"""What every simulated worker has: a ground truth, a pace, and an honest or careless manner."""

"""The algorithms against simulated crowds."""

"""Greedy and the other methods that the paper's are compared with."""

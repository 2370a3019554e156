"""Algorithms written as generators, their replay, and the default for exact answers."""

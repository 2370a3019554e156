"""Value, rounds and queries of every algorithm with exact answers: `python -m benchmarks.exact`."""

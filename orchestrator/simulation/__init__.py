"""Ground truth, the simulated crowd and virtual time."""

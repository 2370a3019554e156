"""What the models of opinions assume about careless workers, and all models about texts.

Each comment ends with where the value came from. "By simulation" means that it was adjusted until
simulated crowds came out well, and "a guess" that nothing was measured.
"""

import numpy as np

# Careless workers (`carelessness.py`). Where there are several values, the crowd's answers choose.

# How often a careful worker keeps to an earlier answer. A grid over the whole range.
STEADINESS = np.array([0.15, 0.3, 0.45, 0.6, 0.75, 0.9, 0.97])
# The careless share of a crowd, and how common such a crowd is. On an open marketplace 30 to 44%
# of workers failed controls (Dialogue-Eval); the rest is a guess.
CARELESS_SHARES = {0.02: 0.7, 0.1: 0.15, 0.35: 0.15}
# A rush takes this share of the careful workers' time, or less. It equals the simulator's, whose
# careless workers are four times as fast, so simulations flatter it.
RUSH = 0.25
# The chance that a worker rushes. By simulation.
RUSHES_IF_CARELESS, RUSHES_IF_CAREFUL = 0.9, 0.001
# The quantiles of the crowd at which the careful workers' middle pace may lie. By simulation.
MIDDLE_PACES = (0.4, 0.5, 0.6, 0.7, 0.8)
# The spread of their paces, in the logarithm. A grid around the simulator's 0.4.
PACE_SPREADS = np.array([0.3, 0.42, 0.55])
# The variance that one answer adds to the logarithm of a worker's median. The simulator's spread
# of 0.7 gives this, and is itself near the 0.76 of real Polis votes.
PACE_NOISE = 0.8
# Seconds an item. Nobody slower is rushing; if all are quicker, programs answer. Guesses.
SLOWEST_RUSH, FASTEST_READING = 2.0, 0.15

# Texts (`text_hints.py`).

# How far a text's length counts towards its promise, beside how typical it is. By simulation.
LENGTH_IN_PROMISE = 0.4
# The doubt about an item's promise, in standard deviations of it. By simulation.
PROMISE_SD = 0.5

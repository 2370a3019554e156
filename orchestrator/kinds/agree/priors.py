"""What the models of people's ticks assume before any answer. `model.py` explains the words.

Unless a comment says otherwise, a value was set by simulation: adjusted until simulated people
chose well from generated, ArgKP and Polis lists. Those people tick an item with a chance of 0.01,
0.02, 0.05, 0.15, 0.85 or 0.95, which `LEVELS` nearly repeats, so simulations flatter the model.
"""

import numpy as np

# Cells and blocks (`cells.py`, `model.py`).

LEVELS = np.array([0.005, 0.02, 0.06, 0.15, 0.35, 0.6, 0.83, 0.95])  # chances of a tick
# The odds of each level for a group's own theme and for any other, and their worth in blocks.
OWN_LEVELS, OWN_LEVELS_WORTH = np.array([0.02, 0.02, 0.05, 0.1, 0.3, 1, 3, 2]), 5
OTHER_LEVELS, OTHER_LEVELS_WORTH = np.array([3, 3, 2, 2, 1, 0.5, 0.3, 0.2]), 10
# The odds that a cell lies m levels from its block's are STEP_ODDS ** (m ** STEP_POWER).
STEP_ODDS, STEP_POWER = 0.1, 1.5
# The odds that a cell jumps to a high level, as when a comment makes a second point, and to which.
JUMP_ODDS, JUMP_LEVELS = 0.036, np.array([0, 0, 0, 0, 0.02, 0.1, 1, 0.7])
SET_AGAINST = 0.15  # below this level, a second point wins a group over less and less often

# Groups (`model.py`).

PULL = 16  # people's worth that themes' sizes have for groups' sizes
UNSEEN_ITEMS = 0.3  # that every theme is credited with in those sizes

# Themes (`themes.py`).

LOOSE_THEMES = 3  # which belong to no group, for items that speak for nobody or for everybody
LOOSE_SHARE = 0.15  # of the items, at the start
NEW_THEME = 0.5  # an item takes a theme in proportion to its other members, plus this
SHARPNESS = 6  # log odds for a theme, per unit of cosine with its centre
SEED_SHARPNESS, START_SHARPNESS = 8, 10  # the same, where a chain starts. Source not recorded.

# Ballots beside the model (`predictions.py`, `shares.py`).

# The ballots' part of the say starts at 40 in 240, and each person adds one to both.
BALLOTS_SAY, GROUPS_SAY = 40, 200
PEOPLE_TO_OUTGROW_LUCK = 1500  # with this many, the ballots' own count has half the say
SHOWING_WORTH = 2.0  # what a showing is worth, given the showings at items that make the same point
MODEL_WORTH = 800  # people; what the model fills in is never surer than a poll of this many
SURER_OF_GAINS = 1.5  # the model pulls a small share towards what is usual

# Opinion groups (`latent_classes.py`). Each is a round number chosen for its meaning; none was
# fitted to any votes.

READINESS = np.array([-2.0, -1, 0, 1, 2])  # log-odds: an even chance becomes 12% to 88%
USUAL_READINESS = np.array([1, 4, 6, 4, 1]) / 16  # binomial, so a spread of 1
BLIND_RATES = np.array([0.02, 0.15, 0.5, 0.85, 0.98])  # of agreeing, for those with no view
BLIND_SHARE = 0.05  # of the people; the votes move this, and the shares of readiness
PRIOR_PEOPLE = 5.0  # how many people's worth those two expectations have
ITEM_SPREAD = 2.0  # log-odds between items: most lie between 2% and 98% agreement
CLASS_SPREAD = 1.5  # log-odds between one class's view of an item and everybody's

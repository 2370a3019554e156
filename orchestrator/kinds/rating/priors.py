"""What the model of ratings assumes before any answer. Values are shares of the range in use.

No people's ratings of sets were at hand. So unless a comment says otherwise, a value was set by
simulation: adjusted until simulated raters chose well from generated, ArgKP and Polis lists.
"""

import numpy as np

# Items (`sampler.py`, `model.py`).

# How well an item may make a point. Short of 1, so that it can be divided out of a product again.
STRENGTHS = np.array([0, 0.15, 0.35, 0.65, 0.97], dtype=np.float32)
# Their chances, for a first point and a second. A fifth of ArgKP's arguments match no key point.
STRENGTH_CHANCES = np.array(
    [[0.2, 0.2, 0.15, 0.2, 0.25], [0.85, 0.04, 0.03, 0.03, 0.05]], np.float32
)
TRUST = 0.8  # the share of items that are on the theme that their text resembles
SHARPNESS = 7.0  # log odds for a theme, per unit of cosine with its centre
FEWEST_THEMES = 0.15  # that a list may have, as a share of the most

# What a set is worth (`sampler.py`): means and standard deviations of normal priors.

TOTAL_WEIGHT, TOTAL_WEIGHT_SD = 1.2, 0.6  # of all themes together
BASE, BASE_SD = 0.05, 0.15  # of a set that makes no point
# A theme's weight follows its share of the points made. The second part lets a rare one matter.
WEIGHT_SD_BY_SHARE, WEIGHT_SD_ALIKE = 0.5, 0.2
UNMADE_POINTS = 0.3  # that every theme is credited with in that share
OWN_SD = 0.012  # of what the themes miss about an item, where there are 16

# Workers (`opinions.py`, `measurements.py`).

# The standard deviations of a worker's generosity and of one answer. Real ratings of single items
# spread by 0.10 to 0.28 in all, and a quarter or more of the variance is generosity (WMT22, RankME,
# Generative Social Choice). The simulator's figures come from the same studies.
USUAL_BIAS, USUAL_NOISE = 0.1, 0.2
USUAL_BIAS_WORTH = 2  # in workers
TYPICAL_NOISE_WORTH = 8  # in answers: how firmly a worker is expected to be as noisy as the rest
# Two opinions this close are the same, and two drawn by lot are so close this often (1 - 0.75²).
NEARLY, NEARLY_BY_LOT = 0.25, 0.45

# Workers' styles, where there is a right answer (`answer_styles.py`, `measurements.py`). The habits
# and the narrowest slope are those of the simulator, so simulations flatter them.

USUAL_HABITS = np.array([0.88, 0.02, 0.07, 0.03])  # attentive, reversed, random, constant
USUAL_HABITS_WORTH = 15  # in workers
LAPSE = 0.02  # the chance that anybody answers by lot. A guess.
SLOPES = {0.4: 0.07, 0.7: 0.13, 1.0: 0.67, 1.4: 0.13}  # the part of the scale used, and how often
# The offsets and noises that a style may have. Grids, three times as wide as `OFFSET_SD` and around
# `USUAL_NOISE`.
OFFSETS, NOISES = np.linspace(-0.42, 0.42, 15), (0.04, 0.065, 0.1, 0.14, 0.19, 0.26, 0.36)
YES_CHANCES = 0.02, 0.98  # the least and the most, where answers are yes or no. A guess.
YES_CHANCES_TO_WEIGH = 0.08, 0.92  # the same, so that no vote weighs too much. Source not recorded.
# Judged against single samples (1), a worker who is once doubted drops out of the fit and then
# seems worse still; against their mean (0), fitted noise passes for skill. Source not recorded.
SCATTER = 0.75
OFFSET_SD, NARROW_OFFSET_SD = 0.14, 0.22  # whoever uses little of the scale may do so anywhere
NOISE_LOG_SD, ODD_NOISE = 0.3, 0.003  # how far noise strays from the typical; the odds of any other
# Most who answer at random use the whole scale. Guesses around one value are hard to tell from
# honest work on sets that are much alike, so they need more proof.
WHOLE_SCALE_ODDS = 8.0

# Intervals (`estimates.py`), set so that 90% held in simulations.

# Half of an interval, in standard deviations of the samples. A normal curve gives 1.645, but short
# chains of an approximate model are too sure of themselves.
VALUE_MARGIN, CONTRIBUTION_MARGIN = 1.9, 2.2
YES_NO_FACTOR = 0.72  # votes are so noisy that the model's own faults count for less

# The check round (`check_estimates.py`). A handful of equal answers is no proof that all would be
# equal, so the variance of m answers is at least this over m. Source not recorded.
UNSEEN_VARIANCE = 0.1

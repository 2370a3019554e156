"""What the model of themes assumes before any answer.

"From real ticks" means the mean of the fits to four real lists, two from ArgKP and two from an NHS
survey, on which a language model answered 2,000 tasks. No people's ticks were at hand. Unless a
comment says otherwise, a value was set by simulation: adjusted until simulated readers chose well
from generated and ArgKP lists.
"""

import numpy as np

# Ticks (`tick_chances.py`, `pairs.py`). Values are log odds.

# The level of each `Relation`, then the pull of likeness. From real ticks, where the pull always
# reached its cap.
TERMS = np.array([-6.0, -4.0, -3.3, 1.9, 0.9])
TERM_SDS = np.array([1.0, 0.7, 0.6, 0.4, 0.4])
VAGUENESS_SD = 0.45  # of how readily an item is matched; nearly that of a simulated reader's items
LENIENCE_SD = 0.3  # of how readily a worker ticks. A guess.
LEAST_CONTRAST = 2.0  # between SAME and NEAR; with less, a theme would mean nothing
FAMILY_CONTRAST = 1.0  # the same, between NEAR and FAR
MOST_PULL = 0.9  # or else good vectors would explain the ticks, and leave the themes in pieces
HIGHEST_EARLY_NEAR = -2.2  # likewise, while the sampler still has too many themes
MOST_ALIKE = 3.0  # standard deviations of likeness; nearer than this, a pair is no likelier ticked
# The part of a misjudgement that is the pair's own, so that asking again tells less than asking
# about another pair. The simulated readers have a half.
SHARED_ERROR = 0.4
HIT, FALSE_HIT = 0.75, 0.1  # the chances of a tick that tests are planned for (`tasks.py`)

# Themes (`sampler.py`, `posterior.py`).

NEW_THEME = 1.0  # an item takes a theme in proportion to its other members, plus this
NEW_FAMILY = 0.15  # the same, for a theme and a family
FURTHER_THEME = np.array([0.0, 0.09, 0.22], dtype=np.float32)  # odds, by the themes already held
STRAYS, THEMED = 8, 28  # items' worth with no theme and with one; a fifth of ArgKP's have none
# Log odds for a theme, per standard deviation of likeness to it. The mean is from real ticks.
TRUST, TRUST_PRECISION = 2.0, 10
MOST_TRUST = 3  # that can be learnt. Source not recorded.
IN_PASSING = (-2.5, -1.2)  # log odds of a passing mention: of an only theme, and of one of several
EXTRA_CANDIDATE = 0.5  # the chance that an unheard item has a theme that its text suggests

# What a pick is worth (`coverage.py`). Source not recorded.
IN_PASSING_WORTH = 0.2  # of saying a theme clearly
OWN_WORTH = 0.25  # in items: once every theme is said, a stray comment beats a repetition

# Workers (`careless_workers.py`). Guesses, but `HURRIED` equals the simulator's careless pace.

CARELESS, CARELESS_IF_HURRIED = -3.0, 0.0  # log odds
HURRIED = 0.25  # of the time that the slower workers take
SHORTEST_READING = 2.0  # seconds; where the slower workers take less, they are programs
SLIP = 0.02  # the least chance of a tick, and of none

# Intervals (`shares.py`).

MISFIT = 0.015  # the model's own error in a share of one half, set so that 90% held in simulations

"""The simulated person who answers `agree`."""

from collections.abc import Sequence

import numpy as np

from orchestrator.questions.answer_format import Given
from orchestrator.questions.two_sided_ticks import with_against
from orchestrator.selection.problem import Bools
from orchestrator.simulated_workers.ticking import TickingWorker, fixed_lot, tick_chance

# Of the items that miss their view altogether. A ground truth has no sides, so this is made up.
OBJECTS = 0.4


class Voter(TickingWorker):
    """Ticks what speaks for them, and would tick it again."""

    holds_a_view = True

    def _meant(self, shown: Sequence[int], probe: int | None) -> Bools:
        taste = [fixed_lot(int(self.habit * 2**53), item) for item in shown]
        return np.array(taste) < tick_chance(self.view_of(shown))


class TwoSidedVoter(Voter):
    """Also disagrees with some of what does not speak for them."""

    def respond(self, shown: Sequence[int], probe: int | None = None) -> Given:
        given = super().respond(shown, probe)
        if not self.reads:
            return given
        distaste = [fixed_lot(item, int(self.habit * 2**53)) for item in shown]
        objects = np.array(distaste) < OBJECTS * (1 - self.view_of(shown))
        places = (np.flatnonzero(objects) + 1).tolist()
        return with_against(given, [each for each in places if each not in (given.places or ())])

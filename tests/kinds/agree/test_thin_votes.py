"""An item that hardly anybody saw claims no more in the brief than can be true."""

import numpy as np

from orchestrator.kinds.agree.estimates import estimate
from orchestrator.selection.problem import Vote
from tests.kinds.agree.worlds import problem


def test_an_item_with_one_vote_is_no_large_group_and_no_alternative():
    votes = np.zeros((100, 20), dtype=np.int8)
    votes[:60, 0] = votes[60:98, 1] = 1
    votes[:, 19] = Vote.NOT_SHOWN
    votes[99, 19] = 1
    found = estimate(problem(votes=votes), [], [0, 1])
    assert found.brief.left_out == ()
    assert found.brief.next_best
    assert all(19 not in option.items for option in found.brief.next_best)

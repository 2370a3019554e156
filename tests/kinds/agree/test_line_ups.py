"""The best twenty line-ups, against a count of every possible one."""

from itertools import combinations

import numpy as np
import pytest

from orchestrator.kinds.agree.line_ups import LISTED, best_line_ups, count_line_up
from orchestrator.selection.constraints import Constraints, Quota

N = 11
LIMITS = {
    "size": Constraints(N, 4),
    "pins and bars": Constraints(N, 4, frozenset({3}), frozenset({0, 5})),
    "cost": Constraints(N, 5, costs=np.arange(1.0, N + 1), cost_limit=17),
    "quota": Constraints(N, 3, quotas=(Quota(frozenset({1, 2, 3}), 1, 1),)),
    "fewer than twenty": Constraints(N, 1),
}


def ballots(seed, density):
    rng = np.random.default_rng(seed)
    weight = rng.integers(1, 4, 40)
    return rng.random((N, 40)) < density * rng.random((N, 1)), weight / weight.sum()


def every_line_up(limits):
    sets = (each for size in range(1, limits.k + 1) for each in combinations(range(N), size))
    return [each for each in sets if limits.allows(each) and not limits.addable(each).any()]


def figures(table, share, line_ups):
    counts = (count_line_up(table, share, each) for each in line_ups)
    return [(round(each.reach, 9), round(each.frequency, 6)) for each in counts]


@pytest.mark.parametrize("density", [0.4, 1.5])  # in the second, most reach everybody
@pytest.mark.parametrize("limit", LIMITS)
def test_they_are_the_best_by_reach_and_then_by_frequency(limit, density):
    limits, everyone = LIMITS[limit], every_line_up(LIMITS[limit])
    for seed in range(3):
        table, share = ballots(seed, density)
        found, proven = best_line_ups(table, share, limits, everyone[-1], range(N))
        best = sorted(figures(table, share, everyone), reverse=True)[:LISTED]
        assert (figures(table, share, found), proven) == (best, True)
        assert len(set(map(frozenset, found))) == len(found) and all(map(limits.allows, found))


def test_frequency_is_the_picks_for_each_person_reached():
    table = np.array([[1, 1, 0, 0], [1, 0, 0, 0]], dtype=bool)
    counted = count_line_up(table, np.array([0.1, 0.3, 0.3, 0.3]), [0, 1])
    assert (counted.reach, counted.frequency, counted.count) == (0.4, 1.25, 2)


def test_a_search_that_runs_out_of_work_says_so_and_keeps_the_selection():
    found, proven = best_line_ups(*ballots(0, 0.4), LIMITS["size"], [4, 3, 2, 1], range(N), work=0)
    assert (found, proven) == ([[4, 3, 2, 1]], False)

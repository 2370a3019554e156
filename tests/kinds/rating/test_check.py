"""The check round's intervals, against SciPy's own and against exact coverage."""

from dataclasses import astuple, replace
from itertools import product

import numpy as np
import pytest
from scipy import stats

from orchestrator.kinds.rating.answers import read_answers
from orchestrator.kinds.rating.check_estimates import read_check
from orchestrator.selection.problem import Problem, Scale, ScaleType
from tests.kinds.rating.histories import one_round

YES_NO = Scale(ScaleType.YES_NO, 0, 1)


def check_of(ours, by_lot, scale):
    sets = [(0,)] * len(ours) + [(1,)] * len(by_lot)
    notes = {"check": {"selection": [0], "arms": "s" * len(ours) + "r" * len(by_lot)}}
    last = replace(one_round(sets, [*ours, *by_lot]), notes=notes)
    problem = Problem(2, 1, scale=scale)
    return read_check(problem, [last], [0], read_answers(problem, [last]))


def votes(yes, count):
    return [1.0] * yes + [0.0] * (count - yes)


def test_ratings_get_welchs_interval():
    ours, by_lot = [9, 6, 10, 7, 8, 4], [2, 8, 1, 5]
    lead = check_of(ours, by_lot, Scale(ScaleType.RATING, 0, 10)).over_random
    expected = stats.ttest_ind(ours, by_lot, equal_var=False).confidence_interval(0.9)
    assert (lead.low, lead.high) == pytest.approx(expected)


@pytest.mark.parametrize(("yes", "rival_yes"), [(8, 8), (8, 2), (5, 5), (0, 0)])
def test_a_few_votes_get_wilsons_interval(yes, rival_yes):
    ours = check_of(votes(yes, 8), votes(rival_yes, 8), YES_NO).selection
    expected = stats.binomtest(yes, 8).proportion_ci(0.9, "wilson")
    assert astuple(ours) == pytest.approx((yes / 8, *expected))


def test_any_two_values_are_votes_in_their_own_units():
    plain = check_of(votes(8, 8), votes(3, 8), YES_NO)
    scaled = check_of([5] * 8, [5] * 3 + [1] * 5, None)
    assert astuple(scaled.selection) == pytest.approx(1 + 4 * np.array(astuple(plain.selection)))
    assert astuple(scaled.over_random) == pytest.approx(4 * np.array(astuple(plain.over_random)))


def test_the_lead_in_a_small_vote_holds_nine_times_in_ten():
    counts = list(product(range(9), range(5)))
    leads = [check_of(votes(a, 8), votes(b, 4), YES_NO).over_random for a, b in counts]

    def coverage(ours, rival):
        return sum(
            stats.binom.pmf(a, 8, ours) * stats.binom.pmf(b, 4, rival)
            for (a, b), lead in zip(counts, leads, strict=True)
            if lead.low <= ours - rival <= lead.high
        )

    held = [coverage(*chances) for chances in product([0.5, 0.7, 0.9], [0.3, 0.6, 0.8])]
    assert min(held) > 0.85
    assert np.mean(held) < 0.95

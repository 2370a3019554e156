"""Picks that hold: on evidence, in any order, with ties settled, and under either objective."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from orchestrator.kinds.agree.estimates import estimate
from orchestrator.kinds.agree.planner import plan
from orchestrator.selection.objectives import OBJECTIVES
from orchestrator.selection.optimum import optimum
from orchestrator.selection.problem import Budget, ObjectiveName, Vote
from tests.kinds.agree.test_votes import LIMITS
from tests.kinds.agree.worlds import DONE, camps, everybody_sees_all, problem, thinned, votes_by

PROPORTIONAL = ObjectiveName.PROPORTIONAL


def picks(asked, history=()):
    return plan(asked, list(history), DONE).items


def test_an_item_that_only_its_author_saw_is_no_pick():
    votes = votes_by(np.full((60, 12), 0.3))
    votes[:, 6:] = Vote.NOT_SHOWN
    votes[np.arange(6), np.arange(6, 12)] = Vote.AGREE
    assert max(picks(problem(12, 4, votes=votes))) < 6
    longer = picks(problem(12, 8, votes=votes))  # once those run out, the others have their turn
    assert len(longer) == 8
    assert set(longer) >= set(range(6))


def test_a_little_liked_item_gives_way_only_to_one_that_is_surely_liked_better():
    votes = np.full((60, 5), Vote.NOT_SHOWN, dtype=np.int8)
    votes[:, :2] = np.arange(60)[:, None] < [50, 6]
    votes[57, 2] = votes[58, 3] = votes[59, 4] = Vote.AGREE
    assert {0, 1} < set(picks(problem(5, 3, votes=votes)))
    votes[51:, 2:4] = Vote.AGREE
    assert set(picks(problem(5, 3, votes=votes))) == {0, 2, 3}


@pytest.mark.parametrize("seen", [0.5, 1], ids=["sparse", "whole"])
def test_the_order_of_rows_and_columns_changes_nothing(seen):
    """With such likely votes, many selections tie."""
    votes, texts = thinned(votes_by(np.full((40, 16), 0.7)), seen), [f"n{i}" for i in range(16)]
    rows, columns = (np.random.default_rng(1).permutation(size) for size in votes.shape)
    plain = problem(16, 4, votes=votes, texts=texts)
    mixed = problem(16, 4, votes=votes[rows][:, columns], texts=[texts[i] for i in columns])
    assert tuple(columns[list(picks(mixed))]) == picks(plain)


@pytest.mark.parametrize("seen", [0.7, 1], ids=["sparse", "whole"])
def test_a_tie_on_reach_goes_to_what_people_agree_with_but_not_twice(seen):
    texts = ["Mend the roads", "Cheaper cable rates", "Cheaper cable rates now", "More trees"]
    texts += ["Close the pool", "Paint the bridge", "Sell the zoo", "Ban kites"]
    votes = votes_by(np.tile([1, 0.9, 0.9, 0.75, 0.3, 0.3, 0.2, 0.2], (300, 1)))
    votes[:, 2] = votes[:, 1]
    cast = problem(8, 3, votes=thinned(votes, seen), texts=texts)
    selected = picks(cast)
    assert set(selected) in ({0, 1, 3}, {0, 2, 3})
    assert estimate(cast, [], selected).saturated


def test_on_whole_ballots_one_more_person_outweighs_any_agreement():
    votes = np.zeros((500, 3), dtype=np.int8)
    votes[1:, :2] = votes[0, 2] = Vote.AGREE
    assert 2 in picks(problem(3, 2, votes=votes))


@pytest.mark.parametrize("name", ObjectiveName)
@pytest.mark.parametrize("limits", LIMITS)
def test_the_proof_holds_with_weights_under_either_objective(limits, name):
    constraints = problem(11, 4, **LIMITS[limits]).constraints
    sets = [s for size in range(1, 5) for s in combinations(range(11), size)]
    allowed = list(filter(constraints.allows, sets))
    worth = [0, 1, 1.5, 11 / 6, 25 / 12] if name is PROPORTIONAL else [0, 1, 1, 1, 1]
    for seed in range(5):
        rng = np.random.default_rng(seed)
        ticked, weights = rng.random((40, 11)) < rng.uniform(0.05, 0.6, 11), rng.gamma(1, size=40)
        scores = {s: np.take(worth, ticked[:, s].sum(axis=1)) @ weights for s in allowed}
        search = ticked, OBJECTIVES[name](4), constraints
        best, proven = optimum(*search, min(scores, key=scores.get), weights=weights)
        assert proven
        assert np.take(worth, ticked[:, best].sum(axis=1)) @ weights == pytest.approx(
            max(scores.values())
        )
        assert optimum(*search, best, weights=weights) == ((), True)


def test_in_proportion_a_large_camp_gets_more_places():
    ticks = camps((31, 15, 4))
    for history, votes in ([], ticks.astype(np.int8)), ([everybody_sees_all(ticks)], None):
        asked = problem(k=3, votes=votes, objective=PROPORTIONAL)
        assert sorted(item // 5 for item in picks(asked, history)) == [0, 0, 1]
        assert plan(asked, history, Budget(8, 1)).best == picks(asked, history)
    cast = replace(asked, votes=ticks.astype(np.int8))
    assert estimate(cast, [], picks(cast)).brief.proven
    assert estimate(cast, [], [0, 5, 10]).brief.proven is False


def test_voters_weights_and_segments_are_honoured():
    wards = {"ward": ["East"] * 32 + ["West"] * 7 + [None]}
    weights = np.repeat([0.0, 1, 9], [20, 12, 8])
    cast = problem(k=1, votes=camps().astype(np.int8), voter_weights=weights, voter_segments=wards)
    selected = picks(cast)
    found = estimate(replace(cast, compared=[(0, 5)]), [], selected)
    assert (selected[0] // 5, found.brief.proven, found.brief.counted.reached) == (2, True, 8)
    assert found.value.value == pytest.approx(72 / 84)
    (compared,) = found.brief.compared
    assert (compared.reach.value, compared.count) == (pytest.approx(12 / 84), 32)
    segments = [(s.value, s.people, s.reach.value, s.count) for s in found.brief.segments]
    assert segments == [("East", 32, 0, 0), ("West", 7, 1, 7)]

"""What can be counted is counted, and no estimate contradicts its ballots."""

import numpy as np
import pytest

from orchestrator.kinds.agree.estimates import estimate
from orchestrator.selection.estimates import HeadCount, Interval, VoteCounts
from orchestrator.selection.problem import Vote
from tests.kinds.agree.worlds import camps, everybody_sees_all, problem, thinned, votes_by


def test_each_kind_of_vote_is_counted_apart():
    votes = np.repeat(list(Vote), [1, 2, 3, 4, 5]).astype(np.int8)[:, None] * [1, 0]
    tally, _ = estimate(problem(2, 1, votes=votes), [], [0]).brief.items
    assert tally == VoteCounts(0, seen=14, agree=3, disagree=4, passed=5)


def test_a_stray_empty_cell_leaves_a_count_a_count():
    votes = camps((12, 7, 4)).astype(np.int8)
    votes[3, 7] = votes[20, 0] = Vote.NOT_SHOWN
    found = estimate(problem(votes=votes), [], [0, 5])
    assert found.value.low == found.value.high == pytest.approx(19 / 23)
    assert found.brief.proven


def test_more_whole_ballots_leave_a_count_a_count():
    votes, more = camps((30, 13, 7)).astype(np.int8), everybody_sees_all(camps((3, 2, 1)))
    found = estimate(problem(votes=votes), [more], [0, 5])
    assert found.value == Interval.around(round(48 / 56, 12), 0)


def test_a_crowd_is_counted_beside_the_estimate_for_people_like_it():
    ticks = np.random.default_rng(0).random((23, 20)) < 0.3
    best = np.argsort(-ticks.sum(axis=0))[:3].tolist()
    found = estimate(problem(k=3), [everybody_sees_all(ticks)], best)
    reached = int(ticks[:, best].any(axis=1).sum())
    assert found.brief.counted == HeadCount(23, reached, 23, 0, are_everybody=False)
    assert found.value.value < reached / 23 <= found.value.high


@pytest.mark.parametrize("seen", [0.3, 0.9])
def test_an_estimate_of_voters_lies_within_what_their_ballots_allow(seen):
    votes = thinned(votes_by(np.tile(np.linspace(0, 1, 12), (50, 1))), seen)
    brief = estimate(problem(12, votes=votes, compared=[(0,), (11,)]), [], [5, 6]).brief
    for option in (*brief.curve, *brief.next_best, *brief.compared, brief.plain_voting):
        theirs = votes[(votes != Vote.NOT_SHOWN).any(axis=1)][:, option.items]
        least = (theirs == Vote.AGREE).any(axis=1).mean()
        most = np.isin(theirs, [Vote.AGREE, Vote.NOT_SHOWN]).any(axis=1).mean()
        assert option.count == round(least * len(theirs))
        assert least <= option.reach.low <= option.reach.value <= option.reach.high <= most


def test_a_pinned_line_up_stands_beside_the_best_one():
    cast = problem(votes=camps().astype(np.int8), pinned=frozenset({10, 11}))
    brief = estimate(cast, [], [10, 11]).brief
    assert (brief.unpinned.reach.value, brief.plain_voting.reach.value) == (0.8, 0.5)

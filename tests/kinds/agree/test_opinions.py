"""Groups are found where there are camps, and only there; so are common ground and splits."""

from collections import Counter

import numpy as np
import pytest

from orchestrator.kinds.agree.ballots import collect
from orchestrator.kinds.agree.estimates import estimate
from orchestrator.kinds.agree.grouping import find_groups
from orchestrator.kinds.agree.planner import plan
from orchestrator.selection.estimates import Opposition
from orchestrator.selection.problem import Budget, Vote
from tests.kinds.agree.worlds import answered, problem, thinned, town, votes_by

TASTE = np.linspace(0.1, 0.9, 24)


def groups_in(votes, barred=frozenset()):
    return find_groups(collect(problem(votes.shape[1], votes=votes), []), barred)


@pytest.fixture(scope="module")
def brief():
    texts, votes = town()
    return estimate(problem(len(texts), votes=votes, texts=texts), [], [0, 4]).brief


def test_two_camps_are_found_with_what_sets_them_apart(brief):
    larger, smaller = brief.groups
    assert (larger.share, smaller.share) == pytest.approx((0.6, 0.4), abs=0.04)
    assert set(larger.items) <= {4, 5, 6, 7}
    assert set(smaller.items) <= {8, 9, 10, 11}
    assert len(larger.items) == len(smaller.items) == 3


def test_common_ground_is_shared_and_splits_are_not(brief):
    assert set(brief.common_ground) == {0, 1, 2, 3}
    assert set(brief.splits) == set(range(4, 12))


def test_a_contested_pick_has_the_other_side_of_its_own_subject(brief):
    assert brief.opposition == (Opposition(4, 8),)


@pytest.mark.parametrize(
    "chances",
    [
        np.tile(TASTE, (400, 1)),
        np.outer(np.repeat([1.1, 0.4], 200), TASTE),
        np.vstack([np.tile(TASTE, (300, 1)), np.full((50, 24), 0.5), np.ones((50, 24))]),
    ],
    ids=["alike", "eager and grudging", "some by lot, and some say yes to all"],
)
def test_one_camp_gives_no_groups(chances):
    assert groups_in(thinned(votes_by(chances), 0.7)) is None


def test_a_dispute_is_found_even_if_only_one_side_was_written_down():
    chances = np.tile(TASTE, (300, 1))
    chances[:, :8] = np.repeat([0.9, 0.1], [180, 120])[:, None]
    assert np.bincount(groups_in(votes_by(chances)) + 1)[1:] == pytest.approx([180, 120], abs=20)


def test_barred_items_make_no_groups():
    assert groups_in(town()[1], frozenset(range(4, 12))) is None


@pytest.mark.parametrize(
    "votes", [np.ones((30, 1)), np.ones((30, 6)), np.zeros((30, 6)), np.eye(2)]
)
def test_votes_with_nothing_to_tell_give_no_groups(votes):
    assert groups_in(votes.astype(np.int8)) is None


def test_a_later_round_looks_at_a_split_that_would_never_be_picked():
    """Item 16 speaks for half of the smaller camp, and few have seen it. The 80 others do more."""
    _, votes = town(seen=1)
    votes = np.hstack([votes, np.full((200, 1), Vote.NOT_SHOWN), votes_by(np.full((200, 80), 0.6))])
    votes[:6, 16], votes[-6:, 16] = Vote.DISAGREE, [Vote.AGREE] * 3 + [Vote.DISAGREE] * 3
    history = [answered([[0, 1]], [[0]], [0])]
    batch = plan(problem(97, 1, votes=votes.astype(np.int8)), history, Budget(20, 1))
    shown = Counter(item for task in batch.sets for item in task)
    assert len(shown) <= 16
    assert shown[16] >= 5

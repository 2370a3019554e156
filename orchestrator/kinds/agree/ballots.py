"""Every tick and every vote in one table, with each person counted once."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from orchestrator.kinds.agree.fingerprints import fingerprints
from orchestrator.kinds.agree.weights import weights
from orchestrator.questions.two_sided_ticks import AGAINST
from orchestrator.selection.carelessness import Repeats, careless_workers, judge_workers, last_alike
from orchestrator.selection.people import identities
from orchestrator.selection.problem import (
    ANONYMOUS,
    Bools,
    Floats,
    History,
    Ints,
    Problem,
    Round,
    Vote,
    WorkerFit,
)

# Ballots are still counted if they lack this share of all their cells, and of any one item's.
STRAY_CELLS, STRAY_IN_AN_ITEM = 0.02, 0.05

Votes = NDArray[np.int8]


@dataclass(frozen=True, eq=False)
class Ballots:
    """`person`, `item` and `vote` have an entry for each item that a person was shown.

    An anonymous answer is a person of its own. Of two answers about one item, the first stands.
    People are numbered by what they said, so the order in which they came changes nothing.
    """

    n: int
    person: Ints
    item: Ints
    vote: Votes
    worker: Ints  # for each person; ANONYMOUS for a voter
    weight: Floats  # for each person; 1 unless they are weighted
    voter_rows: Ints  # in `Problem.votes`, of the first people, whose votes were cast elsewhere
    rank: Ints  # for each item: its place in an order that owes nothing to the list's own
    fits: dict[int, WorkerFit]

    @property
    def people(self) -> int:
        return len(self.worker)

    @property
    def voters(self) -> int:
        return len(self.voter_rows)

    @cached_property
    def ticked(self) -> Bools:
        return np.asarray(self.vote == Vote.AGREE)

    @cached_property
    def showings(self) -> Ints:
        """How many people were shown each item."""
        return np.bincount(self.item, minlength=self.n)

    @cached_property
    def ticks(self) -> Ints:
        """How many people agreed with each item."""
        return np.bincount(self.item[self.ticked], minlength=self.n)

    def seen_of(self, items: Sequence[int]) -> Ints:
        """How many of the items each person was shown."""
        return np.bincount(self._shown[list(items)].indices, minlength=self.people)

    def reached_by(self, items: Sequence[int]) -> Bools:
        """Who did agree with at least one of the items."""
        return np.bincount(self.agreed[list(items)].indices, minlength=self.people) > 0

    def table(self, entries: Bools) -> sparse.csr_array:
        """Item x person: 1 for each of these entries."""
        places = self.item[entries], self.person[entries]
        return sparse.csr_array((np.ones(len(places[0]), np.float32), places), self._shape)

    @cached_property
    def agreed(self) -> sparse.csr_array:
        return self.table(self.ticked)

    @cached_property
    def declined(self) -> sparse.csr_array:
        """Who disagreed, or left it unticked. A pass takes no side."""
        return self.table(~self.ticked & (self.vote != Vote.PASS))

    @cached_property
    def _shown(self) -> sparse.csr_array:
        return self.table(np.ones(len(self.item), dtype=bool))

    @property
    def _shape(self) -> tuple[int, int]:
        return self.n, self.people

    def are_whole(self, barred: frozenset[int]) -> bool:
        """Whether there are votes already cast, and all had every item but for a stray cell."""
        missed = self.people - np.delete(self.showings, list(barred))
        return bool(
            self.voters
            and missed.sum() <= max(1, STRAY_CELLS * self.people * len(missed))
            and missed.max() <= max(min(2, self.people // 4), STRAY_IN_AN_ITEM * self.people)
        )

    def by_rank(self) -> "Ballots":
        """The same, with each item's rank in place of its position."""
        return replace(self, item=self.rank[self.item], rank=np.arange(self.n))


def collect(problem: Problem, history: History) -> Ballots:
    """The votes, then the answers of all but the careless."""
    identity, item, vote, fits = _first_showings(problem.n, history)
    answerers, person = np.unique(identity, return_inverse=True)
    cast = np.zeros((0, problem.n), dtype=np.int8) if problem.votes is None else problem.votes
    rows = np.flatnonzero((cast != Vote.NOT_SHOWN).any(axis=1))
    voter, voted_on = np.nonzero(cast[rows] != Vote.NOT_SHOWN)
    workers = np.concatenate([np.full(len(rows), ANONYMOUS), np.maximum(answerers, ANONYMOUS)])
    person, item = np.concatenate([voter, person + len(rows)]), np.concatenate([voted_on, item])
    vote = np.concatenate([cast[rows[voter], voted_on], vote]).astype(np.int8)
    weight = weights(problem, rows, workers[len(rows) :])

    of_people, of_items = fingerprints(problem, len(workers), person, item, vote)
    order = np.lexsort((weight, of_people, np.arange(len(workers)) >= len(rows)))
    return Ballots(
        problem.n,
        person=np.argsort(order)[person],
        item=item,
        vote=vote,
        worker=workers[order],
        weight=weight[order],
        voter_rows=rows[order[: len(rows)]],
        rank=np.argsort(np.argsort(of_items, kind="stable")),
        fits=fits,
    )


def _first_showings(n: int, history: History) -> tuple[Ints, Ints, Votes, dict[int, WorkerFit]]:
    """The person, item and vote of each showing that counts, and how reliable each worker is."""
    lists = [shown for past in history for shown in past.lists]
    marks = [marked for past in history for marked in _marks(past)]
    sizes = np.array([len(shown) for shown in lists], dtype=np.int64)
    by = np.concatenate([np.zeros(0, dtype=np.int64), *(past.worker for past in history)])
    answer = np.repeat(np.arange(len(lists)), sizes)
    worker, item = by[answer].astype(np.int64), np.fromiter(chain(*lists), dtype=np.int64)
    answers = zip(lists, marks, strict=True)
    vote = np.fromiter((said.get(i, Vote.NO) for shown, said in answers for i in shown), np.int8)
    ticked = vote == Vote.AGREE

    earlier = last_alike(worker * n + item)
    again = (earlier >= 0) & (worker != ANONYMOUS)
    who = np.unique(worker, return_inverse=True)[1]
    rate = ((np.bincount(who, ticked) + 0.5) / (np.bincount(who) + 1))[who][again]
    before = ticked[earlier[again]]
    repeats = Repeats(worker[again], ticked[again] == before, np.where(before, rate, 1 - rate))
    fits = judge_workers(history, repeats)

    counts = ~again & ~np.isin(worker, careless_workers(fits))
    return identities(by)[answer[counts]], item[counts], vote[counts], fits


def _marks(past: Round) -> list[dict[int, Vote]]:
    """For each answer, the items that were marked either way."""
    marks = [dict.fromkeys(ticked, Vote.AGREE) for ticked in past.ticked or ()]
    for marked, details in zip(marks, past.details or (), strict=False):
        marked.update(dict.fromkeys((details or {}).get(AGAINST, ()), Vote.DISAGREE))
    return marks

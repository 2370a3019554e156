"""Every tick and every vote in one table, with each person counted once."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np
from scipy import sparse

from orchestrator.selection.carelessness import Repeats, judge_care, last_alike, left_out
from orchestrator.selection.problem import (
    ANONYMOUS,
    NOT_SHOWN,
    Bools,
    Floats,
    History,
    Ints,
    Problem,
    Vote,
    WorkerFit,
)

HEAVIEST = 20.0  # times the mean, for the weight of one person
_RAKING_STEPS = 20


@dataclass(frozen=True, eq=False)
class Ballots:
    """`person`, `item` and `ticked` have an entry for each item that a person was shown.

    An anonymous answer is a person of its own. Of two answers about one item, the first stands.
    """

    n: int
    person: Ints
    item: Ints
    ticked: Bools
    worker: Ints  # for each person; ANONYMOUS for a voter
    weight: Floats  # for each person; 1 unless the population's shares are known
    voters: int  # the first people, whose votes were cast elsewhere
    fits: dict[int, WorkerFit]

    @property
    def people(self) -> int:
        return len(self.worker)

    @cached_property
    def showings(self) -> Ints:
        """How many people were shown each item."""
        return np.bincount(self.item, minlength=self.n)

    def seen_of(self, items: Sequence[int]) -> Ints:
        """How many of the items each person was shown."""
        return np.bincount(self._shown[list(items)].indices, minlength=self.people)

    @cached_property
    def _shown(self) -> sparse.csr_array:
        ones = np.ones(len(self.item), dtype=bool)
        return sparse.csr_array((ones, (self.item, self.person)), (self.n, self.people))

    def are_whole(self, barred: frozenset[int]) -> bool:
        """Whether these are all votes already cast, in which everybody had every item to choose."""
        seen_by_all = np.delete(self.showings, list(barred)) == self.people
        return bool(0 < self.voters == self.people and seen_by_all.all())


def collect(problem: Problem, history: History) -> Ballots:
    """The votes, then the answers of all but the careless."""
    worker, item, ticked, answer, fits = _first_showings(problem.n, history)
    # Negative, so that each anonymous answer has an identity that no worker has.
    identity = np.where(worker == ANONYMOUS, ANONYMOUS - answer, worker)
    identities, person = np.unique(identity, return_inverse=True)
    votes = np.zeros((0, problem.n), dtype=np.int8) if problem.votes is None else problem.votes
    votes = votes[(votes != NOT_SHOWN).any(axis=1)]
    voter, voted_on = np.nonzero(votes != NOT_SHOWN)
    workers = np.concatenate([np.full(len(votes), ANONYMOUS), np.maximum(identities, ANONYMOUS)])
    return Ballots(
        problem.n,
        person=np.concatenate([voter, person + len(votes)]),
        item=np.concatenate([voted_on, item]),
        ticked=np.concatenate([votes[voter, voted_on] == Vote.AGREE, ticked]),
        worker=workers,
        weight=_weights(problem, workers),
        voters=len(votes),
        fits=fits,
    )


def segment_values(problem: Problem, workers: Ints, name: str) -> list[str | None]:
    """What each of these workers said of themselves under this name."""
    return [problem.segments.get(worker, {}).get(name) for worker in workers.tolist()]


def _first_showings(
    n: int, history: History
) -> tuple[Ints, Ints, Bools, Ints, dict[int, WorkerFit]]:
    """The worker, item, tick and answer of each showing that counts, and each worker's care."""
    lists = [shown for past in history for shown in past.lists]
    ticks = [set(ticked) for past in history for ticked in past.ticked or ()]
    sizes = np.array([len(shown) for shown in lists], dtype=np.int64)
    by = np.concatenate([np.zeros(0, dtype=np.int64), *(past.worker for past in history)])
    answer = np.repeat(np.arange(len(lists)), sizes)
    worker, item = by[answer].astype(np.int64), np.fromiter(chain(*lists), dtype=np.int64)
    marks = (each in ticked for shown, ticked in zip(lists, ticks, strict=True) for each in shown)
    ticked = np.fromiter(marks, dtype=bool)

    earlier = last_alike(worker * n + item)
    again = (earlier >= 0) & (worker != ANONYMOUS)
    who = np.unique(worker, return_inverse=True)[1]
    rate = ((np.bincount(who, ticked) + 0.5) / (np.bincount(who) + 1))[who][again]
    before = ticked[earlier[again]]
    repeats = Repeats(worker[again], ticked[again] == before, np.where(before, rate, 1 - rate))
    fits = judge_care(history, repeats)

    counts = ~again & ~np.isin(worker, left_out(fits))
    return worker[counts], item[counts], ticked[counts], answer[counts], fits


def _weights(problem: Problem, workers: Ints) -> Floats:
    """Rakes the people to each known share in turn. Those who did not say keep their weight."""
    weight = np.ones(len(workers))
    margins = []
    for name, shares in problem.population.items():
        said = np.array(segment_values(problem, workers, name), dtype=object)
        present = [value for value, share in shares.items() if share > 0 and value in said]
        if present:
            target = np.array([shares[value] for value in present])
            margins.append((np.array([said == value for value in present]), target / target.sum()))
    for member, target in margins * _RAKING_STEPS:
        totals = member @ weight
        weight *= 1 + (target * totals.sum() / totals - 1) @ member
        weight = np.minimum(weight / weight.mean(), HEAVIEST)
    return weight

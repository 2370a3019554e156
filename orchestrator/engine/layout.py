"""Turns an algorithm's batch into the tasks of a round."""

import json
import math
import random
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from orchestrator.selection.check_round import checked_selection
from orchestrator.selection.problem import Batch
from orchestrator.store.records import Only

_TASKS_PER_AUDIT = 1.5  # for people: every second one goes to two, to compare them with each other


@dataclass(frozen=True)
class Staffing:
    """Who is there to answer, as far as it shapes a round."""

    held_back: int = 0  # tasks to leave out, whose budget pays for a large crowd's hedges
    audit_share: float = 0.0  # of the sets, which go both to a model and to people
    people_only_check: bool = False
    in_order: bool = False  # as planned, for readers who go through a list

    @property
    def tasks_per_set(self) -> float:
        return 1 + _TASKS_PER_AUDIT * self.audit_share


class PlannedTask(NamedTuple):
    """A row of the table of tasks. `number` and `twin` count from 1 within the round."""

    number: int
    twin: int | None
    position: int
    items: str  # as JSON
    probe: int | None
    only: str | None


def lay_out(batch: Batch, staffing: Staffing, most: int, seed: str) -> list[PlannedTask]:
    """In random order, so that no kind of set falls to the early or the tired workers."""
    rng, sets = random.Random(seed), list(batch.sets)
    probes = [None] * len(sets) if batch.probes is None else [int(p) for p in batch.probes]
    planned = list(zip(sets, probes, strict=True))
    is_check = bool(checked_selection(batch.notes))
    if staffing.held_back and not is_check:
        planned = rng.sample(planned, len(planned) - min(staffing.held_back, len(planned) // 2))
    order = list(range(len(planned)))
    if not staffing.in_order:
        rng.shuffle(order)
    places: list[tuple[int, Only | None]]
    if batch.for_people or (is_check and staffing.people_only_check):
        places = [(position, Only.PEOPLE) for position in order]
    else:
        places = _with_audits(order, 0 if is_check else staffing.audit_share, most)
    keys = [(frozenset(members), probe) for members, probe in planned]
    # With spares, each task is fitted to its worker, so no two are the same.
    copies = Counter(() if batch.spares else (keys[position] for position, _ in places))
    first_with: dict[tuple[frozenset[int], int | None], int] = {}
    return [
        PlannedTask(
            number,
            first_with.setdefault(key, number) if copies[key := keys[position]] > 1 else None,
            position,
            json.dumps([int(item) for item in planned[position][0]]),
            planned[position][1],
            only and only.value,
        )
        for number, (position, only) in enumerate(places, 1)
    ]


def _with_audits(order: list[int], share: float, most: int) -> list[tuple[int, Only | None]]:
    """The people's tasks come first, as the model will be through with the rest long before."""
    room = max(0, most - len(order))
    count = min(math.ceil(share * len(order)), int(room / _TASKS_PER_AUDIT))
    audited = order[:count]
    return [
        *((position, Only.PEOPLE) for position in (*audited, *audited[1::2])),
        *((position, Only.MODEL) for position in audited),
        *((position, None) for position in order[count:]),
    ]

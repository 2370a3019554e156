"""Stands in for the algorithm, where a test of the engine needs particular rounds."""

import asyncio

from orchestrator import planner
from orchestrator.selection.problem import Batch, Selection


def singles(count):
    return [(position,) for position in range(count)]


def script(monkeypatch, *rounds, workers=None, **layout):
    """Posts these lists of sets, then selects the first k items. Returns each call's history."""
    seen = []

    def plan(problem, history, budget):
        seen.append(history)
        if len(history) < len(rounds) and not budget.exhausted:
            return Batch(rounds[len(history)][: budget.answers], workers=workers or {}, **layout)
        return Selection(tuple(range(problem.k)))

    monkeypatch.setattr(planner, "plan", plan)
    return seen


class HeldCompute:
    """Calculations wait while `open` is clear; `entered` says that one has begun."""

    def __init__(self):
        self.open, self.entered = asyncio.Event(), asyncio.Event()
        self.open.set()

    def hold(self):
        self.open.clear()
        self.entered.clear()

    async def run(self, function, *args):
        self.entered.set()
        await self.open.wait()
        return function(*args)

    def close(self):
        pass


async def until_waiting(service, count=1):
    """Returns once this many long polls are parked."""
    while len(service.dispatcher.room) < count:
        await service.db.write(lambda tx: None)  # queues behind the polls' own transactions

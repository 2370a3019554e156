"""Whole campaigns with a simulated crowd in real time: wall-clock, overhead and quality."""

import asyncio
import json
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count, pairwise
from typing import Any

import numpy as np
import sqlalchemy as sa

from benchmarks.server.harness import ASKS, Figures, Served, fewbest, milliseconds
from orchestrator.kinds.agree.simulated import Voter
from orchestrator.kinds.rating.simulated import Rater
from orchestrator.kinds.same_point.simulated import SimulatedReader
from orchestrator.selection.problem import Ask, Scale, ScaleType
from orchestrator.simulated_workers.worker import CROWDS, SimulatedWorker
from orchestrator.simulation.instances import Instance
from orchestrator.store.database import Database
from orchestrator.store.tables import assignments, campaigns, rounds
from orchestrator.store.transaction import Transaction

K, ANSWERS, ROUNDS = 5, 1000, 4
_LEASE_MEDIANS = 20
_WORKERS: dict[Ask, type[SimulatedWorker]] = {
    Ask.RATING: Rater,
    Ask.AGREE: Voter,
    Ask.SAME_POINT: SimulatedReader,
}

Times = tuple[float, float, list[tuple[float, float]]]


@dataclass(frozen=True)
class Run:
    campaign_id: int
    work: list[tuple[float, float]]  # when each stored answer was begun and ended
    score: float


async def play(
    served: Served,
    instance: Instance,
    workers: int,
    median: float,
    seed: int,
    *,
    k: int = K,
    join_first: bool = True,
    **settings: Any,
) -> Run:
    """Somebody new takes the seat of a worker who walks away. Raters know a set's true value."""
    ask = settings.get("ask", Ask.RATING)
    budget = {"k": k, "answers": ANSWERS, "rounds": ROUNDS, "seed": seed, "opinions": False}
    lease = _LEASE_MEDIANS * median
    made = await served.create(instance.texts, lease_seconds=lease, **budget, **settings)
    truth = instance.truth
    work: list[tuple[float, float]] = []
    top, scale = truth.value(truth.greedy(k)), Scale(ScaleType.RATING, 0, 10)

    async def seat(number: int, token: str | None) -> None:
        for turn in count():
            token = token or await served.join(made["invite"])
            rng = np.random.default_rng([seed, number, turn])
            rater = _WORKERS[ask](CROWDS["default"], truth, top, scale, rng)
            if await _visit(served, token, rater, median, work):
                return
            token = None

    tokens = [await served.join(made["invite"]) if join_first else None for _ in range(workers)]
    await served.call(f"campaigns/{made['id']}/start")
    await asyncio.gather(*(seat(number, token) for number, token in enumerate(tokens)))
    selected = json.loads(await served.get(f"api/v1/campaigns/{made['id']}"))["selected"]
    return Run(made["id"], work, truth.score([int(item) for item in selected]))


async def _visit(
    served: Served,
    token: str,
    rater: SimulatedWorker,
    median: float,
    work: list[tuple[float, float]],
) -> bool:
    """False if the worker walked away."""
    reply: Any = {"status": "wait"}
    while reply.get("status") != "done":
        if reply.get("status") != "task":
            reply = await served.call("work", {"wait": 30}, token)
            continue
        if rater.walks_away():
            return False
        task, began = reply, time.time()
        await asyncio.sleep(rater.seconds(median))
        answer, ended = _answer(rater, task), time.time()
        reply = await served.call("work", {"answer": answer, "wait": 30}, token)
        if "error" not in reply:
            work.append((began, ended))
    return True


def _answer(rater: SimulatedWorker, task: Any) -> dict[str, Any]:
    ids = [item["id"] for item in task["items"]]
    probe = int(task["probe"]["id"]) if task.get("probe") else None
    given = rater.respond([int(name) for name in ids], probe)
    if given.places is None:
        return {"assignment": task["assignment"], "value": given.value}
    return {"assignment": task["assignment"], "ticked": [ids[place - 1] for place in given.places]}


async def wall_clock(location: str, instance: Instance, seeds: int) -> Figures:
    cases = [(workers, {"ask": ask}) for ask in ASKS for workers in (25, 100)]
    return await _wall_clocks(location, instance, seeds, cases)


async def late_crowd(location: str, instance: Instance, seeds: int) -> Figures:
    """Each campaign is the first of a fresh server, and its workers join after it has started."""
    runs = []
    for seed in range(seeds):
        async with fewbest(location) as served:
            runs.append(await play(served, instance, 100, 0.5, seed, k=10, join_first=False))
    with Database(location) as db:
        times = [db.read_blocking(_times, run.campaign_id) for run in runs]
    return {"rating, 100 workers, k = 10": _describe(runs, times, 100)}


async def unhedged(location: str, instance: Instance, seeds: int) -> Figures:
    cases = [(workers, {"ask": Ask.RATING, "hedging": False}) for workers in (25, 100)]
    return await _wall_clocks(location, instance, seeds, cases)


async def _wall_clocks(
    location: str, instance: Instance, seeds: int, cases: Sequence[tuple[int, Mapping[str, Any]]]
) -> Figures:
    figures = {}
    async with fewbest(location) as served:
        await served.warm_up()
        for workers, settings in cases:
            runs = [await play(served, instance, workers, 0.5, s, **settings) for s in range(seeds)]
            with Database(location) as db:
                times = [db.read_blocking(_times, run.campaign_id) for run in runs]
            figures[f"{settings['ask']}, {workers} workers"] = _describe(runs, times, workers)
    return figures


def _describe(runs: Sequence[Run], times: Sequence[Times], workers: int) -> str:
    # Work on a hedge that outlasts the campaign counts only up to its end.
    ratios = [
        workers * (end - start) / sum(min(ended, end) - began for began, ended in run.work)
        for run, (start, end, _) in zip(runs, times, strict=True)
    ]
    barrier, planning = np.array([gap for *_, gaps in times for gap in gaps]).T
    return (
        f"{np.mean(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f});"
        f" at least {min(len(run.work) for run in runs)} answers;"
        f" score {np.mean([run.score for run in runs]):.2f};"
        f" planning {milliseconds(float(np.median(planning)))} a round,"
        f" and the engine {milliseconds(float(np.median(barrier - planning)))} more"
    )


async def quality(location: str, instance: Instance, seeds: int) -> Figures:
    async with fewbest(location) as served:
        scores = [(await play(served, instance, 20, 0.05, seed)).score for seed in range(seeds)]
    error = np.std(scores) / len(scores) ** 0.5
    return {f"Share of exact greedy, {seeds} seeds": f"{np.mean(scores):.3f} ± {error:.3f}"}


def _times(tx: Transaction, campaign_id: int) -> Times:
    """Its start and end, and for each barrier how long it lasted and how long planning took."""
    whole = sa.select(*campaigns.c["started_at", "ended_at"]).filter_by(id=campaign_id)
    posted = tx.execute(rounds.select().filter_by(campaign_id=campaign_id).order_by("number")).all()
    first_task = sa.select(sa.func.min(assignments.c.issued_at)).filter_by(campaign_id=campaign_id)
    gaps = [
        (tx.scalar(first_task.filter_by(round=this.number)) - last.closed_at, this.planning_seconds)
        for last, this in pairwise(posted)
    ]
    start, end = tx.execute(whole).one()
    return start, end, gaps

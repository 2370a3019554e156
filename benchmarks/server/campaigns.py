"""Whole campaigns with a simulated crowd in real time: wall-clock, overhead and quality."""

import asyncio
import json
import time
from dataclasses import dataclass
from itertools import count, pairwise
from typing import Any

import numpy as np
import sqlalchemy as sa

from benchmarks.server.harness import Figures, Served, fewbest, milliseconds
from orchestrator.algorithms.interface import AnswerKind, Scale
from orchestrator.simulation.instances import Instance
from orchestrator.simulation.raters import CROWDS, Rater
from orchestrator.store.database import Database
from orchestrator.store.tables import assignments, campaigns, rounds
from orchestrator.store.transaction import Transaction

K, ANSWERS, ROUNDS = 5, 1000, 4
_LEASE_MEDIANS = 20


@dataclass(frozen=True)
class Run:
    campaign_id: int
    work: list[tuple[float, float]]  # when each stored answer was begun and ended
    score: float


async def play(
    served: Served, instance: Instance, workers: int, median: float, seed: int, hedging: bool = True
) -> Run:
    """Somebody new takes the seat of a worker who walks away."""
    budget = {"k": K, "answers": ANSWERS, "rounds": ROUNDS, "seed": seed, "hedging": hedging}
    made = await served.create(instance.texts, lease_seconds=_LEASE_MEDIANS * median, **budget)
    truth = instance.truth
    work: list[tuple[float, float]] = []
    top, scale = truth.value(truth.greedy(K)), Scale(AnswerKind.RATING, 0, 10)

    async def seat(number: int, token: str) -> None:
        for turn in count():
            rng = np.random.default_rng([seed, number, turn])
            if await _visit(
                served, token, Rater(CROWDS["default"], truth, top, scale, rng), median, work
            ):
                return
            token = await served.join(made["invite"])

    tokens = [await served.join(made["invite"]) for _ in range(workers)]
    await served.call(f"campaigns/{made['id']}/start")
    await asyncio.gather(*(seat(number, token) for number, token in enumerate(tokens)))
    selected = json.loads(await served.get(f"api/v1/campaigns/{made['id']}"))["selected"]
    return Run(made["id"], work, truth.score([int(item) for item in selected]))


async def _visit(
    served: Served, token: str, rater: Rater, median: float, work: list[tuple[float, float]]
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
        value = rater.answer([int(item["id"]) for item in task["items"]])
        answer, ended = {"assignment": task["assignment"], "value": value}, time.time()
        reply = await served.call("work", {"answer": answer, "wait": 30}, token)
        if "error" not in reply:
            work.append((began, ended))
    return True


async def wall_clock(location: str, instance: Instance, seeds: int) -> Figures:
    figures, overheads, plans = {}, [], []
    async with fewbest(location) as served:
        await served.warm_up()
        for workers, hedging in [(25, True), (100, True), (25, False), (100, False)]:
            ratios, spent = [], []
            for seed in range(seeds if hedging else min(seeds, 2)):
                run = await play(served, instance, workers, 0.5, seed, hedging)
                with Database(location) as db:
                    start, end, gaps = db.read_blocking(_times, run.campaign_id)
                # Work on a hedge that outlasts the campaign counts only up to its end.
                worked = sum(min(ended, end) - began for began, ended in run.work)
                ratios.append((end - start) / (worked / workers))
                spent.append(len(run.work))
                if (workers, hedging) == (25, True):
                    overheads += [gap - planning for gap, planning in gaps]
                    plans += [planning for _, planning in gaps]
            name = f"Wall-clock over work, {workers} workers, hedging {'on' if hedging else 'off'}"
            figures[name] = (
                f"{np.mean(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f});"
                f" at least {min(spent)} answers"
            )
    return figures | {
        "Planning a round": f"median {milliseconds(float(np.median(plans)))}",
        "Last answer to next task, less planning": (
            f"median {milliseconds(float(np.median(overheads)))},"
            f" most {milliseconds(max(overheads))}"
        ),
    }


async def quality(location: str, instance: Instance, seeds: int) -> Figures:
    async with fewbest(location) as served:
        scores = [(await play(served, instance, 20, 0.05, seed)).score for seed in range(seeds)]
    error = np.std(scores) / len(scores) ** 0.5
    return {f"Share of exact greedy, {seeds} seeds": f"{np.mean(scores):.3f} ± {error:.3f}"}


def _times(tx: Transaction, campaign_id: int) -> tuple[float, float, list[tuple[float, float]]]:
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

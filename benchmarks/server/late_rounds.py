"""The pace of each round of a large campaign. Its late rounds ask for a few sets many times."""

import asyncio
from typing import Any

import sqlalchemy as sa

from benchmarks.server.harness import Figures, Served, comments, fewbest, quick_answer
from orchestrator.selection.problem import Ask
from orchestrator.store.database import Database
from orchestrator.store.tables import answers, tasks
from orchestrator.store.transaction import Transaction

_WORKERS = 100
_ANSWERS = 24_000
_TIMED_SHARE = 0.95  # of a round's answers: the last ones wait for hedges, at any size


async def late_rounds(location: str) -> Figures:
    figures = {}
    async with fewbest(location) as served:
        for items in (2_500, 25_000):
            made = await served.create(comments(items), answers=_ANSWERS, rounds=4, opinions=False)
            tokens = [await served.join(made["invite"]) for _ in range(_WORKERS)]
            await served.call(f"campaigns/{made['id']}/start")
            await asyncio.gather(*(_work_to_the_end(served, token) for token in tokens))
            with Database(location) as db:
                paces = [db.read_blocking(_pace, made["id"], number) for number in range(1, 5)]
                copies = db.read_blocking(_most_copies, made["id"])
            later = ", ".join(f"{pace / paces[0]:.2f}" for pace in paces[1:])
            figures[f"{items:,} items, {_ANSWERS:,} answers"] = (
                f"{paces[0]:,.0f} answers a second in round 1, and then {later} of that;"
                f" up to {copies:,} copies of one set"
            )
    return figures


async def _work_to_the_end(served: Served, token: str) -> None:
    reply: Any = {}
    while reply.get("status") != "done":
        answer = {"answer": quick_answer(Ask.RATING, reply)} if "assignment" in reply else {}
        reply = await served.call("work", {**answer, "wait": 55}, token)


def _pace(tx: Transaction, campaign_id: int, number: int) -> float:
    query = sa.select(answers.c.answered_at).filter_by(campaign_id=campaign_id, round=number)
    times: list[float] = sorted(tx.scalars(query))
    last = int(_TIMED_SHARE * len(times))
    return last / (times[last] - times[0])


def _most_copies(tx: Transaction, campaign_id: int) -> int:
    twins = sa.select(sa.func.count()).where(tasks.c.campaign_id == campaign_id, tasks.c.twin > 0)
    return max(tx.scalars(twins.group_by(tasks.c.twin)), default=1)

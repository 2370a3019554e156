"""The demo's finished examples. Simulated workers answer at once, and the engine does the rest."""

import asyncio
import csv
import random
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from orchestrator import demo
from orchestrator.campaigns.lookup import settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.drafts.creation import create_campaign
from orchestrator.engine.dispatch.messages import Submission, WorkReply, WorkRequest
from orchestrator.items.item import Item
from orchestrator.questions.answer_format import Given
from orchestrator.selection.problem import Ask
from orchestrator.service import Service
from orchestrator.simulation.demo import find_example
from orchestrator.steering import control
from orchestrator.store.records import State
from orchestrator.store.transaction import Transaction
from orchestrator.workers.joining import join_simulated

_SURVEY_COLUMNS = ["Area", "Age"]
_CAMPS = ["for closing"] * 3 + ["against closing"] * 2  # of every five voters
_VOTERS, _TASKS_EACH = 80, 2  # enough for each to see every statement
_DISAGREES = 0.75  # of those who do not agree; the others pass


class _Example(NamedTuple):
    settings: Settings
    items: list[Item]
    workers: int
    answer: Callable[[WorkReply], Given]


async def ensure_finished_examples(service: Service) -> None:
    """Adds those that the database lacks, and returns when they have their results."""
    for example in (_opinion_groups(), _key_points()):
        if campaign_id := await _unfinished(service, example):
            await _play(service, campaign_id, example)


def _key_points() -> _Example:
    rows = _rows(demo.SURVEY_FILE)
    points = demo.POINTS_FILE.read_text(encoding="utf-8").splitlines()

    def answer(task: WorkReply) -> Given:
        assert task.probe
        labels = rows[task.probe.id]["points"].split()
        if labels == ["none"]:
            return Given(details={"empty": True})
        made = {points[int(label) - 1] for label in labels}
        return Given(ids=[point.id for point in task.items if point.text in made])

    settings = Settings(
        title=demo.SURVEY_TITLE,
        question="What would make you use the town’s buses more?",
        introduction="This is an example about an imaginary town. The responses and the points are"
        " model-written, and a simulated reader sorted them by model-made labels.",
        ask=Ask.KEY_POINTS,
        points=points,
        more_points=False,
        report_columns=_SURVEY_COLUMNS,
        k=3,
        answers=len(rows),
        rounds=1,
        hedging=False,
    )
    items = [
        Item(name, row["text"], attributes={column: row[column] for column in _SURVEY_COLUMNS})
        for name, row in rows.items()
    ]
    return _Example(settings, items, 10, answer)


def _opinion_groups() -> _Example:
    rows = _rows(demo.STATEMENTS_FILE)

    def answer(task: WorkReply) -> Given:
        voter, agreed, against = task.worker.number, [], []
        for item in task.items:
            lot = random.Random(f"{voter} {item.id}")
            if 100 * lot.random() < int(rows[item.id][_CAMPS[voter % len(_CAMPS)]]):
                agreed.append(item.id)
            elif lot.random() < _DISAGREES:
                against.append(item.id)
        return Given(ids=agreed, details={"against": against})

    settings = Settings(
        title=demo.GROUPS_TITLE,
        question="Should the High Street be closed to cars? Say which statements you agree with.",
        introduction="This is an example about an imaginary town. The statements are model-written,"
        " and the voters are simulated. Fewbest was not told which camp each belongs to.",
        ask=Ask.AGREE,
        disagree=True,
        k=3,
        answers=_VOTERS * _TASKS_EACH,
        max_answers_per_worker=_TASKS_EACH,
        rounds=1,
        hedging=False,
    )
    items = [Item(name, row["text"]) for name, row in rows.items()]
    return _Example(settings, items, _VOTERS, answer)


def _rows(file: Path) -> dict[str, dict[str, str]]:
    with file.open(encoding="utf-8", newline="") as lines:
        return {row["id"]: row for row in csv.DictReader(lines)}


async def _unfinished(service: Service, example: _Example) -> int | None:
    """The example's id, unless it has ended or the operator has taken it over."""
    db = service.db
    found = await db.read(find_example, example.settings.title)
    if found and (found.state.ended or settings_of(found) != example.settings):
        return None
    campaign_id = (found or await create_campaign(db, example.settings, example.items)).id
    if not found or found.state is State.DRAFT:
        await db.write(control.start, campaign_id)
    return campaign_id


async def _play(service: Service, campaign_id: int, example: _Example) -> None:
    """Every worker answers what they are given, until a round has nothing for any of them."""

    async def work(token: str) -> bool:
        reply, answered = await service.dispatcher.work(WorkRequest(token)), False
        while reply.assignment:
            answer = Submission(reply.assignment.number, *example.answer(reply))
            reply, answered = await service.dispatcher.work(WorkRequest(token, answer)), True
        return answered

    tokens = await service.db.write(_join, campaign_id, example.workers)
    service.engine.wake(campaign_id)
    await service.engine.settle(campaign_id)
    while any(await asyncio.gather(*map(work, tokens))):
        await service.engine.settle(campaign_id)


def _join(tx: Transaction, campaign_id: int, count: int) -> Sequence[str]:
    tokens: dict[int, str] = {}
    for _ in range(count):
        joined = join_simulated(tx, campaign_id, tokens)
        tokens[joined.worker.number] = joined.token
    return list(tokens.values())

"""Tries a model on a few tasks, before it is put to work."""

from dataclasses import dataclass

from orchestrator.campaigns.lookup import StoredItem, get_campaign, settings_of
from orchestrator.language_models.answerer import Answerer, TaskResult
from orchestrator.language_models.model_run import connected
from orchestrator.language_models.records import (
    add_unused_model,
    remove_unused_model,
    require_model,
    save_model,
)
from orchestrator.language_models.setup import ModelSetup
from orchestrator.language_models.task_work import task_prompt
from orchestrator.questions.answer_format import Given
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction
from orchestrator.workers.visible_items import sample_task

TRIAL_TASKS = 3


@dataclass(frozen=True)
class Tried:
    items: list[StoredItem]
    probe: StoredItem | None
    outcome: TaskResult[Given]


async def try_model(db: Database, campaign_id: int, setup: ModelSetup | None = None) -> list[Tried]:
    """On tasks by lot. The answers are not kept; the tokens count towards the cap.

    A `setup` other than the stored one is saved only if it answers, and no model is at work.
    """
    if setup is None:
        return await _ask(db, campaign_id, (await db.read(require_model, campaign_id)).setup)
    is_first = await db.write(add_unused_model, campaign_id, setup)  # to count its tokens in
    try:
        tried = await _ask(db, campaign_id, setup)
    finally:
        if is_first:
            await db.write(remove_unused_model, campaign_id)
    if any(task.outcome.given for task in tried):
        await db.write(_save_unless_one_works, campaign_id, setup)
    return tried


async def _ask(db: Database, campaign_id: int, setup: ModelSetup) -> list[Tried]:
    campaign, tried = await db.read(get_campaign, campaign_id), []
    async with connected(db, campaign_id, setup, is_trial=True) as (client, _):
        answerer = Answerer(client)
        for turn in range(TRIAL_TASKS):
            items, probe = await db.read(sample_task, campaign, turn)
            outcome = await answerer.answer(task_prompt(settings_of(campaign), items, probe))
            tried.append(Tried(items, probe, outcome))
    return tried


def _save_unless_one_works(tx: Transaction, campaign_id: int, setup: ModelSetup) -> None:
    if not require_model(tx, campaign_id, lock=True).active:
        save_model(tx, campaign_id, setup, active=False)

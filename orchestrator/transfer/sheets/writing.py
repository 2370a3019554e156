"""The round's unanswered tasks as CSV, with an empty column for the values."""

from collections.abc import AsyncGenerator

from orchestrator.campaigns.lookup import StoredItem, get_campaign, items_at, settings_of
from orchestrator.campaigns.problem import problem_outline
from orchestrator.errors import Conflict
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign, State, Task, TaskState
from orchestrator.store.tables import tasks
from orchestrator.store.transaction import Transaction, select_records
from orchestrator.tabular.csv_writing import Cell, csv_lines, id_list
from orchestrator.transfer.sheets.labels import (
    TASK_COLUMN,
    VALUE_COLUMN,
    order_on_sheet,
    task_label,
)

_TASKS_PER_PAGE = 200


async def sheet_csv(db: Database, campaign_id: int, semicolons: bool) -> AsyncGenerator[str]:
    """Writes the round's unanswered tasks. It reserves none: workers may still take them."""
    campaign = await db.read(get_campaign, campaign_id)
    if reason := why_no_sheet(campaign):
        raise Conflict(reason)
    probe = ["probe", "probe_text"] * settings_of(campaign).kind.has_probe
    texts = [f"text_{place}" for place in range(1, _places(campaign) + 1)]
    # With the value last, an unquoted decimal comma makes the row too long instead of shifting it.
    yield csv_lines([[TASK_COLUMN, "round", "items", *probe, *texts, VALUE_COLUMN]], semicolons)
    after = 0
    while page := await db.read(_page, campaign, after):
        after = max(page)
        yield csv_lines(page.values(), semicolons)


def why_no_sheet(campaign: Campaign) -> str | None:
    if campaign.unanswered:
        return None
    if campaign.state is State.DRAFT:
        return "This campaign has no tasks yet. Start it first."
    if campaign.state.ended:
        return "This campaign has ended, so it wants no more answers."
    if campaign.state is State.RUNNING:
        return "The next step is being planned. Try again in a moment."
    return "No task is waiting for an answer. Resume the campaign to go on."


def _places(campaign: Campaign) -> int:
    settings = settings_of(campaign)
    return settings.kind.widest_task(problem_outline(settings, campaign.item_count))


def _page(tx: Transaction, campaign: Campaign, after: int) -> dict[int, list[Cell]]:
    query = select_records(Task).where(
        tasks.c.campaign_id == campaign.id,
        tasks.c.number.between(after + 1, campaign.tasks),
        tasks.c.state.in_([TaskState.OPEN, TaskState.LEASED]),
    )
    found = tx.load(Task, query.order_by(tasks.c.number).limit(_TASKS_PER_PAGE))
    named = {p for task in found for p in (*task.items, task.probe) if p is not None}
    items, places = items_at(tx, campaign.id, named), _places(campaign)
    return {task.number: _row(campaign, task, items, places) for task in found}


def _row(campaign: Campaign, task: Task, items: dict[int, StoredItem], places: int) -> list[Cell]:
    shown = [items[position] for position in order_on_sheet(campaign, task)]
    no_probe = ["", ""] * settings_of(campaign).kind.has_probe
    probe = no_probe if task.probe is None else [items[task.probe].id, items[task.probe].text]
    texts = [item.text for item in shown] + [""] * (places - len(shown))
    ids = id_list(item.id for item in shown)
    return [task_label(campaign, task), task.round, ids, *probe, *texts, None]

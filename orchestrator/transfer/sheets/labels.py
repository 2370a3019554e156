"""How a sheet names a task, so that a row from another campaign is never taken for one's own."""

import hashlib
import random
import re

from orchestrator.campaigns.lookup import settings_of
from orchestrator.store.records import Campaign, Task

TASK_COLUMN = "task"
VALUE_COLUMN = "value"

# The letter keeps a spreadsheet from reading it as a number or a date.
_LABEL = re.compile(r"t([0-9]{1,9})-[0-9a-f]{6}")


def task_label(campaign: Campaign, task: Task) -> str:
    """A task's label, such as t17-9c2e4b. It omits the campaign's id, which an import changes."""
    facts = f"{campaign.created_at!r} {task.number} {task.items}"
    return f"t{task.number}-{hashlib.sha256(facts.encode()).hexdigest()[:6]}"


def task_number(label: str) -> int | None:
    match = _LABEL.fullmatch(label)
    return int(match[1]) if match else None


def order_on_sheet(campaign: Campaign, task: Task) -> list[int]:
    """A task's items, shuffled as for a worker but the same in every download."""
    if settings_of(campaign).kind.is_census:
        return task.items
    rng = random.Random(f"{settings_of(campaign).seed} sheet {task.number}")
    return rng.sample(task.items, len(task.items))

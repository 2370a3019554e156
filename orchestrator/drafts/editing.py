"""Changes a campaign's settings, with the wording and the budget that follow from the change."""

import json
from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager, suppress
from typing import Any

from orchestrator.campaigns.item_list import mark_new_items
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.drafts.budgets import (
    Attendance,
    ListSize,
    measure_list,
    suggested_parts,
    with_budget,
)
from orchestrator.drafts.defaults import usually_checked
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.kinds import WORDINGS
from orchestrator.questions.scale import AnswerScale
from orchestrator.questions.wordings import ready_title, wording, wording_key
from orchestrator.selection.problem import Ask, ObjectiveName
from orchestrator.steering.control import change_settings
from orchestrator.store.database import Database
from orchestrator.store.records import State
from orchestrator.store.transaction import Transaction
from orchestrator.validation import plain_errors


def edit_settings(tx: Transaction, campaign_id: int, changes: Mapping[str, Any]) -> None:
    """Each change replaces a setting, or is a part of the budget as `with_budget` takes it."""
    campaign = get_campaign(tx, campaign_id, lock=True)
    before, size = settings_of(campaign), measure_list(tx, campaign_id)
    budget, plain = _split(changes)
    if "answers" in plain and budget.keys() & Attendance.model_fields:
        raise InvalidInput("Give either answers, or people and minutes.", "answers")
    after = before.changed(**plain)
    if campaign.state is State.DRAFT:
        after = _translated(before, _reworded(before, after, size))
    if budget:
        after = with_budget(after, size, budget)
    differing = {name for name, value in after if value != getattr(before, name)}
    change_settings(tx, campaign_id, **after.model_dump(include=differing))


def patch_settings(tx: Transaction, campaign_id: int, patch: Mapping[str, Any]) -> None:
    """Applies a JSON merge patch: objects merge, and null restores a default or a suggestion."""
    before = settings_of(get_campaign(tx, campaign_id, lock=True))
    budget, plain = _split(patch)
    merged = json.dumps(_merged(before.model_dump(mode="json"), plain))
    with plain_errors():
        after = Settings.model_validate_json(merged, strict=True)
        Attendance.model_validate({n: v for n, v in budget.items() if v is not None}, strict=True)
    edit_settings(tx, campaign_id, after.model_dump(include=set(plain)) | budget)


def choose_purpose(tx: Transaction, campaign_id: int, ask: Ask) -> None:
    """Changes what a draft asks. A suggested budget becomes the one suggested for the new task."""
    settings = settings_of(get_campaign(tx, campaign_id, lock=True))
    if ask is settings.ask:
        return
    parts = suggested_parts(settings, measure_list(tx, campaign_id))
    changes: dict[str, Any] = {"ask": ask, "disagree": False, "objective": ObjectiveName.REACH}
    if settings.check_round == usually_checked(settings.ask):
        changes["check_round"] = usually_checked(ask)
    if "rounds" in parts:
        changes["rounds"] = None
    if "answers" in parts or "people" in parts:
        changes["answers"] = None
    if settings.kind.counts_people:  # the limit stood for the minutes
        changes["max_answers_per_worker"] = None
    edit_settings(tx, campaign_id, changes)


@asynccontextmanager
async def suggested_budget_kept(db: Database, campaign_id: int) -> AsyncIterator[None]:
    """Around a change to a draft's items: what was as suggested before is as suggested after."""
    await mark_new_items(db, campaign_id)
    parts = await db.read(_suggested_in_draft, campaign_id)
    yield
    if parts:
        await mark_new_items(db, campaign_id)
        with suppress(InvalidInput, Conflict):  # the review says what a draft still lacks
            await db.write(edit_settings, campaign_id, dict.fromkeys(parts))


def _suggested_in_draft(tx: Transaction, campaign_id: int) -> list[str]:
    campaign = get_campaign(tx, campaign_id)
    if campaign.state is not State.DRAFT:
        return []
    return suggested_parts(settings_of(campaign), measure_list(tx, campaign_id))


def _split(changes: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """What `with_budget` has to work out, and the rest."""
    budget = {
        name: value
        for name, value in changes.items()
        if name in Attendance.model_fields or (name in ("answers", "rounds") and value is None)
    }
    return budget, {name: value for name, value in changes.items() if name not in budget}


def _merged(present: Any, patch: Any) -> Any:
    if not (isinstance(patch, Mapping) and isinstance(present, dict)):
        return patch
    merged = present | {name: _merged(present.get(name), value) for name, value in patch.items()}
    # A null under an unknown name stays, to be refused as a misspelling.
    return {n: value for n, value in merged.items() if value is not None or n not in present}


def _reworded(before: Settings, after: Settings, size: ListSize) -> Settings:
    """A ready wording for another kind of question gives way to the usual one for this kind."""
    use = wording_key(after.question)
    if after.ask is before.ask or use is None or WORDINGS[use] in after.kind.wordings:
        return after
    ready = wording(after.kind.usual_wording(pictures=size.is_pictures).key, after.language)
    if after.scale != before.scale:
        return after.changed(question=ready.question)
    scale = AnswerScale() if after.kind.takes_ticks else ready.scale
    return after.changed(question=ready.question, scale=scale)


def _translated(before: Settings, after: Settings) -> Settings:
    """Whatever still has its ready wording follows a change of language."""
    if after.language == before.language:
        return after
    if after.title == ready_title(before.language):
        after = after.changed(title=ready_title(after.language))
    if (use := wording_key(after.question)) is None:
        return after
    old, new = wording(use, before.language), wording(use, after.language)
    labels = {
        name: getattr(new, name)
        for name in ("low_label", "high_label")
        if getattr(after.scale, name) == getattr(old, name)
    }
    return after.changed(question=new.question, scale=after.scale.model_dump() | labels)

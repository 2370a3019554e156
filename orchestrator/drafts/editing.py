"""Changes a campaign's settings, with the wording and the budget that follow from the change."""

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import sqlalchemy as sa

from orchestrator.campaigns.item_list import mark_new_items
from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.typed_budget import ALL_SUGGESTED, load_typed_budget, store_typed_budget
from orchestrator.drafts.budgets import (
    Attendance,
    ListSize,
    measure_list,
    people_for,
    suggested_parts,
    with_budget,
)
from orchestrator.errors import InvalidInput
from orchestrator.kinds import KINDS, WORDINGS
from orchestrator.questions.scale import AnswerScale
from orchestrator.questions.wordings import ready_title, wording, wording_key
from orchestrator.selection.problem import Ask, ObjectiveName
from orchestrator.steering.control import change_settings
from orchestrator.store.database import Database
from orchestrator.store.records import State
from orchestrator.store.tables import campaigns
from orchestrator.store.transaction import Transaction
from orchestrator.validation import plain_errors

_VISIT = "max_answers_per_worker"  # where the budget is in people, it stands for the minutes
_NO_SIDES: dict[str, Any] = {"disagree": False, "objective": ObjectiveName.REACH}


def edit_settings(tx: Transaction, campaign_id: int, changes: Mapping[str, Any]) -> None:
    """Applies changes: whole settings, or parts of the budget as `with_budget` takes them."""
    campaign = get_campaign(tx, campaign_id, lock=True)
    before, size = settings_of(campaign), measure_list(tx, campaign_id)
    budget, plain = _split(changes)
    if "answers" in plain and budget.keys() & Attendance.model_fields:
        raise InvalidInput("Give either answers, or people and minutes.", "answers")
    after = before.changed(**plain)
    typed = None
    if campaign.state is State.DRAFT:
        after = _translated(before, _reworded(before, after, size))
        typed = _retyped(load_typed_budget(tx, campaign_id), changes, after, size)
        budget = _in_force(typed, after) | budget
    if budget:
        after = with_budget(after, size, budget)
    differing = {name for name, value in after if value != getattr(before, name)}
    change_settings(tx, campaign_id, **after.model_dump(include=differing))
    if typed is not None:
        store_typed_budget(tx, campaign_id, typed)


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
    """Changes what a draft asks. A budget in people and one in answers are each kept as typed."""
    settings = settings_of(get_campaign(tx, campaign_id, lock=True))
    if ask is settings.ask:
        return
    typed = budget_as_typed(tx, campaign_id)
    changes = {"ask": ask} | _exchange_choices(tx, campaign_id, settings, ask)
    if settings.points and not KINDS[ask].has_points:
        raise InvalidInput("Remove your own points first, or keep this purpose.", "points")
    if "rounds" in typed:
        changes["rounds"] = typed["rounds"]
    if not KINDS[ask].counts_people:
        if "answers" in typed or typed.get("people", 1) is None:
            changes["answers"] = typed.get("answers")
        if settings.kind.counts_people:
            changes[_VISIT] = typed.get(_VISIT)
    elif "people" not in typed and typed.get("answers", 1) is None:
        changes["people"] = None
    edit_settings(tx, campaign_id, changes)


def _exchange_choices(
    tx: Transaction, campaign_id: int, settings: Settings, ask: Ask
) -> dict[str, Any]:
    """Puts the choices that go with a purpose aside, and gives those that `ask` last had."""
    earlier = tx.scalar(sa.select(campaigns.c.by_purpose).filter_by(id=campaign_id)) or {}
    usual = dict(settings.kind.page_defaults)
    wanted = _NO_SIDES | dict(KINDS[ask].page_defaults) | earlier.get(ask, {})
    chosen = settings.model_dump(mode="json", include={*_NO_SIDES, *usual})
    tx.update_campaign(campaign_id, by_purpose=earlier | {settings.ask.value: chosen})
    return {
        name: wanted.get(name, False)
        for name in usual.keys() | wanted.keys()
        if name in _NO_SIDES or getattr(settings, name) == usual.get(name, False)  # or it stays
    }


def budget_as_typed(tx: Transaction, campaign_id: int) -> dict[str, Any]:
    """A draft's budget as typed. An untyped part that equals the suggestion counts as suggested."""
    campaign = get_campaign(tx, campaign_id)
    if campaign.state is not State.DRAFT:
        return {}
    parts = suggested_parts(settings_of(campaign), measure_list(tx, campaign_id))
    return dict.fromkeys(parts) | load_typed_budget(tx, campaign_id)


async def refit_budget(db: Database, campaign_id: int) -> None:
    """Works a draft's budget out again from what was typed, after a change to its items."""

    def refit(tx: Transaction) -> None:
        if get_campaign(tx, campaign_id, lock=True).state is State.DRAFT:
            edit_settings(tx, campaign_id, {})

    if await db.read(load_typed_budget, campaign_id):
        await mark_new_items(db, campaign_id)
        with suppress(InvalidInput):  # the review says what a draft still lacks
            await db.write(refit)


def _retyped(
    stored: Mapping[str, Any], changes: Mapping[str, Any], settings: Settings, size: ListSize
) -> dict[str, Any]:
    """The budget as typed, after these changes. Giving it one way replaces the other way."""
    given = {name: changes[name] for name in (*ALL_SUGGESTED, _VISIT) if name in changes}
    replaced: tuple[str, ...] = ()
    if not settings.kind.counts_people:
        replaced = ("answers", _VISIT) if given.keys() & Attendance.model_fields else ()
    elif given.get("answers") is not None or _VISIT in given:
        replaced = ("people", "minutes")
    elif "answers" in given:
        given.setdefault("people", None)
    typed = {name: value for name, value in stored.items() if name not in replaced} | given
    if "minutes" in typed and "people" not in typed:
        typed["people"] = people_for(settings, size)
    return typed


def _in_force(typed: Mapping[str, Any], settings: Settings) -> dict[str, Any]:
    """The parts of a typed budget that have to be worked out for this kind of question."""
    parts = (
        ("people", "minutes", "rounds") if settings.kind.counts_people else ("answers", "rounds")
    )
    return _split({name: typed[name] for name in parts if name in typed})[0]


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
    """Replaces a ready wording for another kind of question with the usual one for this kind."""
    use = wording_key(after.question)
    if after.ask is before.ask or use is None or WORDINGS[use] in after.kind.wordings:
        return after
    ready = wording(after.kind.usual_wording(pictures=size.is_pictures).key, after.language)
    if after.scale != before.scale:
        return after.changed(question=ready.question)
    scale = AnswerScale() if after.kind.takes_ticks else ready.scale
    return after.changed(question=ready.question, scale=scale)


def _translated(before: Settings, after: Settings) -> Settings:
    """Translates whatever still has its ready wording, after a change of language."""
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

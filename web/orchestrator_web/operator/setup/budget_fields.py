"""The budget as the texts of a form, and back. A suggested value is shown empty, so it follows."""

from collections.abc import Mapping
from typing import Any

from orchestrator.campaigns.lookup import settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.drafts import budgets
from orchestrator.drafts.budgets import ListSize
from orchestrator.store.records import Campaign, State
from orchestrator_web.operator.setup.settings_form import BUDGET, parsed


def budget_values(campaign: Campaign, size: ListSize) -> dict[str, str]:
    settings = settings_of(campaign)
    empty = budgets.suggested_parts(settings, size) if campaign.state is State.DRAFT else []
    return _texts(settings, size) | dict.fromkeys(empty, "")


def suggested_values(settings: Settings, size: ListSize) -> dict[str, str]:
    """What each field stands for when it is empty."""
    minutes = _texts(settings.changed(max_answers_per_worker=None), size)["minutes"]
    return _texts(budgets.suggested(settings, size), size) | {"minutes": minutes}


def budget_changes(campaign: Campaign, size: ListSize, sent: Mapping[str, str]) -> dict[str, Any]:
    """For `edit_settings`, of the fields that the page had."""
    before = budget_values(campaign, size)
    texts = {name: sent[name].strip() for name in BUDGET if name in sent}
    return {
        name: parsed(name, text, BUDGET[name])
        for name, text in texts.items()
        if not text or text != before[name]
    }


def _texts(settings: Settings, size: ListSize) -> dict[str, str]:
    seconds = budgets.answer_seconds(settings, size)
    return {
        "people": str(budgets.people_for(settings, size)),
        "minutes": str(budgets.minutes_for(budgets.visit_of(settings, size), seconds)),
        "answers": str(settings.answers),
        "rounds": str(settings.rounds),
    }

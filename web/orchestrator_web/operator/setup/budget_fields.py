"""The budget as the texts of a form, and back. A suggested value is shown empty, so it follows."""

from collections.abc import Container, Mapping
from typing import Any

from orchestrator.campaigns.lookup import settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.drafts import budgets
from orchestrator.drafts.budgets import ListSize, measure_list
from orchestrator.drafts.editing import budget_as_typed
from orchestrator.store.records import Campaign
from orchestrator.store.transaction import Transaction
from orchestrator_web.operator.setup.settings_form import BUDGET, as_text, parsed


def budget_values(tx: Transaction, campaign: Campaign) -> dict[str, str]:
    settings, typed = settings_of(campaign), budget_as_typed(tx, campaign.id)
    texts = _texts(settings, measure_list(tx, campaign.id))
    return texts | {name: as_text(typed[name]) for name in BUDGET if name in typed}


def suggested_values(settings: Settings, size: ListSize) -> dict[str, str]:
    """What each field stands for when it is empty."""
    minutes = _texts(settings.changed(max_answers_per_worker=None), size)["minutes"]
    return _texts(budgets.suggested(settings, size), size) | {"minutes": minutes}


def budget_changes(
    before: Mapping[str, str], values: Mapping[str, str], on_the_page: Container[str]
) -> dict[str, Any]:
    """The changes for `edit_settings`, from the budget's fields that the page had."""
    texts = {name: values[name].strip() for name in BUDGET if name in on_the_page}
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

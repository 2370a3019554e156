"""What the preview of a further list shows: the rows that would be added, and what they need."""

from dataclasses import dataclass

from orchestrator.campaigns.lookup import settings_of
from orchestrator.drafts.budgets import budget_for_late
from orchestrator.drafts.preview import Preview
from orchestrator.selection.problem import Budget
from orchestrator.steering.late_items import has_round_left
from orchestrator.steering.new_rows import find_new
from orchestrator.store.records import Campaign, State
from orchestrator.store.transaction import Transaction

_MOST_LISTED = 500


@dataclass(frozen=True)
class Addition:
    count: int  # of the rows whose text is new
    listed: list[int]  # their indexes; those that seem to hold contact details come first
    personal: int
    clashing: int  # how many of them have an id that is taken
    more: Budget | None  # to offer, if no round is left


def preview_addition(tx: Transaction, campaign: Campaign, preview: Preview) -> Addition:
    found = find_new(tx, campaign.id, preview.items, by_text=preview.numbered)
    personal = preview.stats.personal
    rows = sorted([*found.new, *found.clashing], key=lambda index: (-personal[index], index))
    more = None
    if rows and campaign.state is not State.CANCELLED and not has_round_left(tx, campaign):
        more = budget_for_late(len(rows), settings_of(campaign), campaign.item_count)
    flagged = sum(personal[index] for index in rows)
    return Addition(len(rows), rows[:_MOST_LISTED], flagged, len(found.clashing), more)

"""The names that an operator gives to themes."""

from collections.abc import Mapping

from orchestrator.accounts.log import record
from orchestrator.campaigns.lookup import LARGEST_KEY, get_campaign
from orchestrator.errors import InvalidInput, NotFound
from orchestrator.results.findings import load_estimates
from orchestrator.results.items import theme_names
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction
from orchestrator.validation import storable

LONGEST_NAME = 100


def name_themes(tx: Transaction, campaign_id: int, names: Mapping[int, str]) -> None:
    """Names the theme that holds the item at each position. An empty name takes one away."""
    get_campaign(tx, campaign_id, lock=True)
    brief = load_estimates(tx, campaign_id).brief
    themes = [(*each.items, *each.barred) for each in brief.themes] if brief else []
    renamed = {
        position for held in themes if not names.keys().isdisjoint(held) for position in held
    }
    before = theme_names(tx, campaign_id)
    former = renamed.intersection(before)
    for position, name in {**dict.fromkeys(former, ""), **names}.items():
        this = items.update().filter_by(campaign_id=campaign_id, position=position)
        change = this.values(theme_name=_checked(name) or None)
        if not (0 <= position <= LARGEST_KEY and tx.execute(change).rowcount):
            raise NotFound(f"Campaign {campaign_id} has no item at position {position}.")
    if theme_names(tx, campaign_id) != before:
        record(tx, campaign_id, "Changed the names of themes")


def _checked(name: str) -> str:
    line = " ".join(storable(name).split())
    if len(line) > LONGEST_NAME:
        raise InvalidInput(
            f"A theme's name may have {LONGEST_NAME} characters, and one has {len(line):,}.",
            "names",
        )
    return line

"""Makes a campaign from votes that were cast elsewhere. It finishes with no crowd."""

from typing import Annotated

from pydantic import Field

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.campaigns.settings import Count, Settings
from orchestrator.campaigns.stored_votes import votes_row
from orchestrator.compute import Compute
from orchestrator.drafts.creation import create_from_packed
from orchestrator.drafts.defaults import first_settings
from orchestrator.items.packing import PackedItems, pack_items
from orchestrator.limits import MAX_COST
from orchestrator.steering import control
from orchestrator.store import tables
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction
from orchestrator.validation import Label, Validated
from orchestrator.votes.cast_votes import CastVotes
from orchestrator.votes.choosing import problem_of


class Choice(Validated):
    """What to choose from the votes."""

    k: Count
    cost_limit: Annotated[float, Field(ge=0, le=MAX_COST)] | None = None
    title: Label = ""  # by default the file's own


async def start_with_votes(
    db: Database, compute: Compute, ballots: CastVotes, choice: Choice
) -> int:
    """Returns the campaign's id. The engine then selects; more budget goes on with a crowd."""
    settings, items, row = await compute.run(_prepare, ballots, choice)
    created = await create_from_packed(db, settings, items)
    await db.write(_start, created.id, row)
    return created.id


def _prepare(ballots: CastVotes, choice: Choice) -> tuple[Settings, PackedItems, dict[str, object]]:
    problem, items = problem_of(ballots, choice.k, choice.cost_limit), pack_items(ballots.items)
    usual = first_settings("", items)
    settings = usual.changed(
        title=choice.title or ballots.title or usual.title,
        ask=problem.ask,
        k=problem.k,
        cost_limit=problem.cost_limit,
        check_round=False,
    )
    return settings, items, votes_row(ballots.votes)


def _start(tx: Transaction, campaign_id: int, row: dict[str, object]) -> None:
    get_campaign(tx, campaign_id, lock=True)
    tx.execute(tables.votes.insert(), row | {"campaign_id": campaign_id})
    control.start_from_votes(tx, campaign_id)

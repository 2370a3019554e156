"""Makes a campaign from votes that were cast elsewhere. It finishes with no crowd."""

from orchestrator.campaigns.locked_campaign import editing
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.stored_votes import votes_row
from orchestrator.compute import Compute
from orchestrator.drafts.creation import create_from_packed
from orchestrator.drafts.defaults import first_settings
from orchestrator.items.packing import PackedItems, pack_items
from orchestrator.selection.problem import Ask
from orchestrator.steering import control
from orchestrator.steering.vote_choice import StoredChoice, store_choice
from orchestrator.store import tables
from orchestrator.store.database import Database
from orchestrator.store.transaction import Transaction
from orchestrator.votes.cast_votes import CastVotes
from orchestrator.votes.choice import Choice
from orchestrator.votes.choosing import checked, with_costs

Row = dict[str, object]


async def start_with_votes(
    db: Database, compute: Compute, ballots: CastVotes, choice: Choice
) -> int:
    """Makes a campaign of the votes and returns its id. The engine then selects."""
    choice, settings, items, row = await compute.run(_prepare, ballots, choice)
    created = await create_from_packed(db, settings, items)
    await db.write(_start, created.id, row, StoredChoice(choice, ballots.items))
    return created.id


def _prepare(ballots: CastVotes, choice: Choice) -> tuple[Choice, Settings, PackedItems, Row]:
    choice = checked(ballots.items, choice)
    items = pack_items(with_costs(ballots.items, choice.costs))
    usual = first_settings("", items)
    title = choice.title or ballots.title or usual.title
    settings = usual.changed(
        title=title, ask=Ask.AGREE, k=choice.k, check_round=False, disagree=ballots.has_disagreement
    )
    return choice.model_copy(update={"costs": {}}), settings, items, votes_row(ballots)


def _start(tx: Transaction, campaign_id: int, row: Row, choice: StoredChoice) -> None:
    with editing(tx, campaign_id) as locked:
        tx.execute(tables.votes.insert(), row | {"campaign_id": campaign_id})
        store_choice(locked, choice)
    control.start_from_votes(tx, campaign_id)

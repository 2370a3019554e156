"""Puts the demo's live example into a database."""

from orchestrator import demo
from orchestrator.campaigns.lookup import list_campaigns, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.drafts.creation import create_campaign
from orchestrator.items import read_items
from orchestrator.recruiting.invites import open_invite_code
from orchestrator.selection.problem import Ask
from orchestrator.simulation.crowd_host import CrowdSettings, switch_crowd_on
from orchestrator.simulation.truth_file import read_truth
from orchestrator.steering import control
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign
from orchestrator.store.transaction import Transaction

_SETTINGS = Settings(
    title=demo.TITLE,
    question=demo.QUESTION,
    instructions=(
        "This is an example. Its comments are model-written, and simulated people, each with one"
        " view of their own, answer beside you."
    ),
    ask=Ask.AGREE,
    k=5,
    answers=1000,
    rounds=5,
    check_round=True,
    lease_seconds=60,
)
# About three minutes in all: time to join in, and soon enough to see the result.
_CROWD = CrowdSettings(workers=12, median_seconds=1.2)


async def ensure_demo(db: Database) -> str | None:
    """Starts the example unless the database has it. Returns its invite, while it takes workers."""
    if await db.read(find_example, demo.TITLE):
        return await db.read(live_invite)
    items = read_items(demo.ITEMS_FILE).items
    truth = read_truth(demo.TRUTH_FILE, [item.id for item in items])
    created = await create_campaign(db, _SETTINGS, items)
    await db.write(switch_crowd_on, created.id, _CROWD, truth)
    await db.write(control.start, created.id)
    return created.invite


def find_example(tx: Transaction, title: str) -> Campaign | None:
    return next((each for each in list_campaigns(tx) if settings_of(each).title == title), None)


def live_invite(tx: Transaction) -> str | None:
    """The live example's invite, while it takes workers."""
    live = find_example(tx, demo.TITLE)
    return open_invite_code(tx, live.id) if live and not live.state.ended else None

"""Writes this release's fixtures, once: python -m tests.store.released.dump

Each holds a campaign in mid-round, with something in every table that users fill. Those under
`ticks` hold tick campaigns. A fixture that exists is left alone.
"""

import asyncio
import json
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from alembic.script import ScriptDirectory

from orchestrator.accounts.access import Access
from orchestrator.accounts.roles import Operator, Role
from orchestrator.accounts.team import accept_invite, invite_colleague
from orchestrator.compute import InThread
from orchestrator.items import Item
from orchestrator.language_models.records import save_model
from orchestrator.language_models.setup import ModelSetup
from orchestrator.pay.payouts import create_payout
from orchestrator.pay.records import PayoutKind
from orchestrator.recruiting.invites import add_personal_invites
from orchestrator.service import Service
from orchestrator.store.database import Database
from orchestrator.store.upgrade import alembic_config
from orchestrator.transfer.archive import layout
from orchestrator.transfer.archive.writing import write_archive
from orchestrator.workers.reports import report_item
from orchestrator.workers.suggestions import suggest
from tests.store.released import tick_runs
from tests.support import postgres
from tests.support.campaigns import make_campaign, prolific
from tests.support.pages import picture_items
from tests.support.team import PASSWORD

FOLDER = Path(__file__).parent
SCHEMA = ScriptDirectory.from_config(alembic_config()).get_current_head()


async def fill(location):
    """Returns what is needed to go on: the invite, and a worker's token and assignment."""
    items = [Item(each.id, f"Idée {each.id} 🌳", each.picture) for each in picture_items(6)]
    settings = {"platform": prolific(reward="0.1"), "pay": {"per_answer": "0.025"}, "k": 2}
    with Database(location) as db:
        async with Service(db, InThread(), poll_seconds=None) as service:
            campaign = await make_campaign(service, items, **settings)
            await campaign.do(add_personal_invites, ["Invited"])
            worker = await campaign.join("Worker", participant_id="p1", submission_id="s1")
            await worker.answer_tasks(12)
            held = await worker.claim()
            await db.write(report_item, worker.token, held.number, held.shown[0], "Off topic")
            await campaign.do(create_payout, PayoutKind.BONUS)
            await (await make_campaign(service, check_round=True, answers=40)).run_to_end()
            colleague = await fill_with_ticks(service)
        archive = FOLDER / f"archive-{layout.VERSION}.{layout.EXTENSION}"
        if not archive.exists():
            with archive.open("wb") as file:
                db.read_blocking(write_archive, campaign.id, file)
    facts = {"invite": campaign.invite, "token": worker.token, "assignment": held.number}
    return facts | {"colleague": colleague}


async def fill_with_ticks(service):
    """A finished `agree` campaign, and a `same-point` one under way. Returns an editor's token."""
    items = [
        Item(f"c{n}", f"Idea {n}", cost=n, attributes={"ward": "NS"[n % 2]}) for n in range(12)
    ]
    limits = {"cost_limit": 20, "quotas": [{"attribute": "ward", "value": "N", "at_least": 1}]}
    segments = [{"name": "age", "choices": ["young", "old"]}]
    agree = await make_campaign(
        service, items, ask="agree", segments=segments, answers=12, **limits
    )
    await (await agree.join(segments={"age": "old"})).answer_tasks(2)
    await agree.run_to_end()
    themes = await make_campaign(service, items, ask="same-point", suggestions={}, answers=12)
    worker = await themes.join()
    await worker.answer_tasks(5)
    await service.db.write(suggest, worker.token, "A pond")
    await themes.do(save_model, ModelSetup(name="reader", base_url="http://127.0.0.1:1/v1"), False)
    code = await themes.do(invite_colleague, Role.EDITOR)
    editor = Operator(await accept_invite(service.db, code, "Editor", PASSWORD), "Editor")
    return (await service.db.write(Access().make_api_token, editor, "Fixture"))[1]


def write(path, facts, statements):
    with path.open("x", encoding="utf-8") as file:
        file.write(f"-- {json.dumps(facts)}\n" + "\n".join(statements) + "\n")


def dump_sqlite(fill, path):
    with TemporaryDirectory() as folder:
        facts = asyncio.run(fill(location := Path(folder, "a.db")))
        with closing(sqlite3.connect(location)) as connection:
            write(path, facts, connection.iterdump())


def dump_postgres(fill, path):
    cluster = postgres.Cluster(binaries := postgres.find_binaries())
    try:
        facts = asyncio.run(fill(url := cluster.new_database()))
        command = [binaries / "pg_dump", "--inserts", "--no-owner", url]
        lines = subprocess.check_output(command, encoding="utf-8").splitlines()
        write(path, facts, [x for x in lines if x and not x.startswith(("--", "\\", "SET "))])
    finally:
        cluster.remove()


def main():
    for folder, filling in [(FOLDER, fill), (tick_runs.FOLDER, tick_runs.fill)]:
        for name, dump in [("sqlite", dump_sqlite), ("postgres", dump_postgres)]:
            if not (path := folder / f"{SCHEMA}-{name}.sql").exists():
                dump(filling, path)
    tick_runs.save_checkpoints()


if __name__ == "__main__":
    main()

"""What an earlier release stored wrongly is put right as it is opened."""

import sqlite3
from contextlib import closing

import pytest
import sqlalchemy as sa

from orchestrator.campaigns.lookup import settings_of
from orchestrator.campaigns.removed_texts import stored_salt, text_digest
from orchestrator.items.text_stats import hash_text
from orchestrator.results.findings import load_result
from orchestrator.results.segments import segment_tables
from orchestrator.store.database import Database
from orchestrator.store.tables import campaigns, items
from tests.store.released.dump import FOLDER
from tests.support.campaigns import make_campaign


def released_database(path, *statements):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript((FOLDER / "ticks/0002-sqlite.sql").read_text(encoding="utf-8"))
        connection.executescript(";".join(statements))
    return Database(path)


def with_estimates(tx):
    return set(tx.scalars(sa.select(campaigns.c.id).where(campaigns.c.estimates.is_not(None))))


def test_figures_that_lost_an_erased_workers_segment_are_dropped_by_the_upgrade(tmp_path):
    with released_database(
        tmp_path / "old.db",
        "UPDATE campaigns SET estimates = '{}'",
        "UPDATE workers SET erased = campaign_id = 2",
    ) as db:
        assert db.read_blocking(with_estimates) & {1, 2, 3} == {1, 3}


def test_a_dropped_items_plain_hash_becomes_a_salted_one(tmp_path):
    erased = f"dropped = 1, text = '', words = 2, text_hash = {hash_text('Ring Ada')}"
    with released_database(
        tmp_path / "old.db", f"UPDATE items SET {erased} WHERE position = 0"
    ) as db:
        query = sa.select(*items.c["original", "text_hash"]).filter_by(campaign_id=1, position=0)
        stored = db.read_blocking(lambda tx: tuple(tx.execute(query).one()))
        assert stored == (text_digest("Ring Ada", db.read_blocking(stored_salt, 1)), None)


async def test_stored_population_shares_that_overflow_give_figures(service, operator):
    ward = {"name": "ward", "choices": ["North", "South"]}
    campaign = await make_campaign(service, ask="agree", answers=4, rounds=1, segments=[ward])
    huge = ward | {"population": {"North": 1e308, "South": 1e308}}
    stored = settings_of(await campaign.row()).changed(segments=[huge]).model_dump_json()
    await service.db.write(lambda tx: tx.execute(campaigns.update().values(settings_json=stored)))
    for said in ("North", "North", "North", "South"):
        await (await campaign.join(segments={"ward": said})).answer_tasks(1)
    assert "NaN" not in await operator.text("campaigns/1/result.json")
    (table,) = segment_tables(await service.db.read(load_result, 1), shared=False)
    assert [group.weight for group in table.groups] == pytest.approx([2 / 3, 2])

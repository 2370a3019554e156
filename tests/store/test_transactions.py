import asyncio

import pytest

from orchestrator.campaigns.locked_campaign import editing
from orchestrator.errors import FewbestError
from orchestrator.store.database import Database
from tests.support.campaigns import make_campaign


def raise_revision(tx, campaign_id, then=None):
    with editing(tx, campaign_id) as books:
        books.campaign.revision += 1
    if then:
        raise then


@pytest.mark.both_databases
async def test_no_update_is_lost_between_processes(service, db, location):
    campaign = await make_campaign(service, start=False)
    with Database(location) as second:
        await asyncio.gather(
            *(each.write(raise_revision, campaign.id) for each in [db, second] * 50)
        )
    assert (await campaign.row()).revision == 100


@pytest.mark.both_databases
async def test_a_write_that_fails_leaves_nothing(service):
    campaign = await make_campaign(service, start=False)
    with pytest.raises(KeyError):
        await campaign.do(raise_revision, KeyError())
    assert (await campaign.row()).revision == 0


def test_sqlite_is_durable(db):
    def pragmas(tx):
        names = ("journal_mode", "synchronous", "foreign_keys")
        return [tx.connection.exec_driver_sql(f"PRAGMA {name}").scalar() for name in names]

    assert db.write_blocking(pragmas) == ["wal", 2, 1]


@pytest.mark.parametrize(
    ("location", "cause"),
    [
        (":memory:", "must be a file"),
        ("{folder}", "must be a file"),
        ("{folder}/missing/a.db", "does not exist"),
        ("{folder}/notes.txt", "not a database"),
        ("mysql://127.0.0.1/a", "not supported"),
    ],
)
def test_a_location_that_cannot_be_used_is_explained(location, cause, tmp_path):
    (tmp_path / "notes.txt").write_text("Somebody's notes, which must stay as they are. " * 20)
    with pytest.raises(FewbestError, match=cause):
        Database(location.format(folder=tmp_path))
    assert (tmp_path / "notes.txt").read_text().startswith("Somebody")


def test_an_awkward_file_name_is_just_a_name(tmp_path):
    Database(tmp_path / "50% a?b#c.db").close()
    assert (tmp_path / "50% a?b#c.db").stat().st_size > 0

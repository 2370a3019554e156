import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory

from orchestrator.errors import Conflict
from orchestrator.resources import resource_folder
from orchestrator.store.database import Database
from orchestrator.store.migrate import migrate
from orchestrator.store.tables import metadata
from orchestrator.store.upgrade import alembic_config
from tests.support.campaigns import make_campaign

HEAD = ScriptDirectory.from_config(alembic_config()).get_current_head()
LATER = f"""
import sqlalchemy as sa
from alembic import op

revision, down_revision = "later", "{HEAD}"

def upgrade():
    with op.batch_alter_table("campaigns", recreate="{{recreate}}") as table:
        table.add_column(sa.Column("colour", sa.Text))
    {{then}}
"""


def later_version(tmp_path, db, then="pass"):
    scripts = shutil.copytree(resource_folder("migrations"), tmp_path / "migrations")
    recreate = "always" if db.url.get_backend_name() == "sqlite" else "auto"
    (scripts / "versions" / "later.py").write_text(LATER.format(recreate=recreate, then=then))
    return scripts


def test_the_newest_revision_is_the_one_whose_file_sorts_last():
    names = [file.name for file in resource_folder("migrations").glob("versions/*.py")]
    assert max(names).startswith(f"{HEAD}_")


def differences(tx):
    return compare_metadata(MigrationContext.configure(tx.connection), metadata)


@pytest.mark.both_databases
def test_the_migrations_give_the_tables_that_the_code_expects(db):
    assert db.read_blocking(differences) == []


@pytest.mark.both_databases
def test_servers_that_start_together_all_migrate(location):
    code = "from orchestrator.store.database import *; print(flush=True); Database(input()).close()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    processes = [subprocess.Popen([sys.executable, "-c", code], **pipes) for _ in range(3)]
    for process in processes:
        process.stdout.readline()
    for process in processes:
        print(location, file=process.stdin, flush=True)
    for process in processes:
        process.communicate()
    assert [process.returncode for process in processes] == [0, 0, 0]


@pytest.mark.both_databases
async def test_an_upgrade_keeps_every_row_and_older_code_then_refuses(
    service, db, location, tmp_path
):
    campaign = await make_campaign(service)
    await (await campaign.join()).answer_tasks(3)
    before = await campaign.rows()
    migrate(db.url, later_version(tmp_path, db))
    assert await campaign.rows() == before
    with pytest.raises(Conflict, match="newer than this version"):
        Database(location)


async def test_a_sqlite_file_is_backed_up_first(service, db, location, tmp_path):
    await make_campaign(service)
    migrate(db.url, later_version(tmp_path, db))
    with closing(sqlite3.connect(Path(f"{location}.schema-{HEAD}.bak"))) as backup:
        found = backup.execute(
            "SELECT version_num, (SELECT count(*) FROM items) FROM alembic_version"
        )
        assert found.fetchall() == [(HEAD, 12)]


@pytest.mark.both_databases
def test_an_upgrade_that_fails_changes_nothing(db, location, tmp_path):
    with pytest.raises(ZeroDivisionError):
        migrate(db.url, later_version(tmp_path, db, then="1 / 0"))
    with Database(location) as again:
        assert again.read_blocking(differences) == []

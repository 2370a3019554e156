"""Brings a database up to the schema that this code expects."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from filelock import FileLock

from orchestrator.errors import Conflict, Unavailable
from orchestrator.resources import resource_folder
from orchestrator.store.backup import copy_sqlite
from orchestrator.store.engines import create_engine, is_sqlite

log = logging.getLogger(__name__)

_ADVISORY_LOCK = 0x66657762  # "fewb"


def alembic_config(scripts: Path | None = None) -> Config:
    config = Config()
    location = str(scripts or resource_folder("migrations"))
    config.set_main_option("script_location", location.replace("%", "%%"))
    return config


def migrate(url: sa.URL, scripts: Path | None = None) -> None:
    """Upgrades in one transaction, under a lock, since several servers may start at once."""
    config = alembic_config(scripts)
    engine = create_engine(url, writes=True)
    try:
        with _locked_sqlite(engine) if is_sqlite(url) else _locked_postgres(engine) as connection:
            _upgrade(connection, config)
    except (sa.exc.DBAPIError, OSError) as error:
        cause = getattr(error, "orig", error)
        raise Unavailable(f"Cannot open the database {url.database}: {cause}") from error
    finally:
        engine.dispose()


@contextmanager
def _locked_postgres(engine: sa.Engine) -> Iterator[sa.Connection]:
    with engine.begin() as connection:
        connection.exec_driver_sql("SET LOCAL lock_timeout=0")
        connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_ADVISORY_LOCK)))
        yield connection


@contextmanager
def _locked_sqlite(engine: sa.Engine) -> Iterator[sa.Connection]:
    @sa.event.listens_for(engine, "connect")
    def set_up(connection: Any, _record: Any) -> None:
        connection.execute("PRAGMA journal_mode=WAL")
        # Alembic alters a table by dropping a copy of it, which would cascade to child rows.
        connection.execute("PRAGMA foreign_keys=OFF")

    with FileLock(f"{engine.url.database}.lock"), engine.begin() as connection:
        yield connection


def _upgrade(connection: sa.Connection, config: Config) -> None:
    scripts = ScriptDirectory.from_config(config)
    current = MigrationContext.configure(connection).get_current_revision()
    if current == scripts.get_current_head():
        return
    url = connection.engine.url
    if current and current not in {script.revision for script in scripts.walk_revisions()}:
        raise Conflict(
            f"The database {url.database} has schema {current}, which is newer than this version"
            " of Fewbest. Upgrade Fewbest to open it."
        )
    if current and is_sqlite(url):
        backup = Path(f"{url.database}.schema-{current}.bak")
        copy_sqlite(Path(str(url.database)), backup)
        log.warning("Upgrading the database. Its earlier form is kept as %s", backup)
    config.attributes["connection"] = connection
    command.upgrade(config, "head")
    if is_sqlite(url) and connection.exec_driver_sql("PRAGMA foreign_key_check").first():
        raise Conflict("The upgrade would leave rows without their campaign, so it was undone.")

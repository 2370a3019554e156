"""Runs Alembic's revisions on a connection that `migrate` has locked."""

import logging
from pathlib import Path

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory

from orchestrator.errors import Conflict
from orchestrator.resources import resource_folder
from orchestrator.store.backup import copy_sqlite
from orchestrator.store.engines import is_sqlite

log = logging.getLogger(__name__)


def alembic_config(scripts: Path | None = None) -> Config:
    config = Config()
    location = str(scripts or resource_folder("migrations"))
    config.set_main_option("script_location", location.replace("%", "%%"))
    return config


def upgrade(connection: sa.Connection, config: Config) -> None:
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

"""The --db flag, which every command that keeps campaigns shares."""

from pathlib import Path

import click

from orchestrator.errors import InvalidInput
from orchestrator.store.database import Database
from orchestrator.store.engines import database_url, is_sqlite

db_option = click.option(
    "--db",
    "location",
    metavar="PATH_OR_URL",
    default="fewbest.db",
    envvar="FEWBEST_DB",
    show_default=True,
    show_envvar=True,
    help="A SQLite file, or a postgresql:// URL.",
)


def open_existing(location: str) -> Database:
    """Opens a database that must exist, so that a mistyped path makes no new, empty one."""
    url = database_url(location)
    if is_sqlite(url) and not Path(str(url.database)).is_file():
        raise InvalidInput(f"There is no database at {url.database}. Name it with --db.", "db")
    return Database(location)

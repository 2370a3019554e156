"""`fewbest backup`: copy a SQLite database, even while it is being served."""

from pathlib import Path

import click

from orchestrator.errors import InvalidInput
from orchestrator.store.backup import copy_sqlite
from orchestrator.store.engines import database_url, is_sqlite
from orchestrator_web.cli.database import db_option


@click.command()
@click.argument("target", type=click.Path(dir_okay=False, path_type=Path))
@db_option
def backup(target: Path, location: str) -> None:
    """Copy a SQLite database to TARGET, even while it is being served."""
    url = database_url(location)
    if not is_sqlite(url):
        raise InvalidInput("This copies SQLite files only. Back PostgreSQL up with pg_dump.")
    source = Path(str(url.database))
    if not source.is_file():
        raise InvalidInput(f"There is no database at {source}. Name it with --db.")
    if target.exists():
        raise InvalidInput(f"{target} exists already. Choose another name, or remove it first.")
    copy_sqlite(source, target)
    click.echo(target)

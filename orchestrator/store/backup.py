"""Copies a SQLite database, which may be in use."""

import sqlite3
from contextlib import closing
from pathlib import Path

from orchestrator.errors import Unavailable


def copy_sqlite(source: Path, target: Path) -> None:
    """The target appears only once it is whole."""
    partial = target.with_name(f"{target.name}.partial")
    try:
        with (
            closing(sqlite3.connect(f"{source.resolve().as_uri()}?mode=ro", uri=True)) as original,
            closing(sqlite3.connect(partial)) as copy,
        ):
            original.backup(copy)
        partial.replace(target)
    except (sqlite3.Error, OSError) as error:
        partial.unlink(missing_ok=True)
        raise Unavailable(f"Cannot copy {source} to {target}: {error}") from error

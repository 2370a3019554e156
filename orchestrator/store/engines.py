"""SQLAlchemy engines, set up so that both databases give the same guarantees."""

from pathlib import Path
from typing import Any

import sqlalchemy as sa

from orchestrator.errors import InvalidInput

_SQLITE_SETUP = (
    "PRAGMA busy_timeout=10000",
    "PRAGMA synchronous=FULL",
    "PRAGMA foreign_keys=ON",
    "PRAGMA secure_delete=ON",
)
# A server that freezes in a transaction must not keep a campaign's lock from the others.
_POSTGRES_WRITER_SETUP = ("SET idle_in_transaction_session_timeout='10s'", "SET lock_timeout='15s'")


def database_url(location: str | Path) -> sa.URL:
    """Reads a file's path, a sqlite:// URL or a postgresql:// URL."""
    if "://" not in str(location):
        return _sqlite_url(str(location))
    try:
        url = sa.make_url(str(location))
    except (sa.exc.ArgumentError, ValueError):
        raise InvalidInput("The database address is not a valid URL.", "db") from None
    if url.get_backend_name() == "sqlite":
        return _sqlite_url(url.database or "")
    if url.get_backend_name() not in ("postgresql", "postgres"):
        raise InvalidInput(
            f"{url.drivername} is not supported. Give a file's path or a postgresql:// URL.", "db"
        )
    return url.set(drivername="postgresql+psycopg")


def _sqlite_url(path: str) -> sa.URL:
    file = Path(path).expanduser().resolve()
    if path in ("", ":memory:") or file.is_dir():
        raise InvalidInput("The database must be a file, such as fewbest.db.", "db")
    if not file.parent.is_dir():
        raise InvalidInput(f"The database's folder {file.parent} does not exist.", "db")
    return sa.URL.create("sqlite", database=str(file))


def is_sqlite(url: sa.URL) -> bool:
    return url.get_backend_name() == "sqlite"


def create_engine(url: sa.URL, *, writes: bool) -> sa.Engine:
    """Writers are serialised per campaign; a reader sees one snapshot for its whole transaction."""
    return _sqlite_engine(url, writes) if is_sqlite(url) else _postgres_engine(url, writes)


def _sqlite_engine(url: sa.URL, writes: bool) -> sa.Engine:
    # The driver's own transactions begin too late, and so lose updates.
    engine = sa.create_engine(url, connect_args={"isolation_level": None}, hide_parameters=True)
    _on_connect(engine, _SQLITE_SETUP if writes else (*_SQLITE_SETUP, "PRAGMA query_only=ON"))

    @sa.event.listens_for(engine, "begin")
    def begin(connection: sa.Connection) -> None:
        connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")

    return engine


def _postgres_engine(url: sa.URL, writes: bool) -> sa.Engine:
    try:
        engine = sa.create_engine(
            url,
            isolation_level="READ COMMITTED" if writes else "REPEATABLE READ",
            connect_args={"connect_timeout": 5},
            hide_parameters=True,
        )
    except ImportError:
        raise InvalidInput(
            'PostgreSQL needs the postgres extra: pip install ".[postgres]"', "db"
        ) from None
    _on_connect(engine, _POSTGRES_WRITER_SETUP if writes else ())
    return engine


def _on_connect(engine: sa.Engine, statements: tuple[str, ...]) -> None:
    @sa.event.listens_for(engine, "connect")
    def set_up(connection: Any, _record: Any) -> None:
        for statement in statements:
            connection.execute(statement)
        connection.commit()

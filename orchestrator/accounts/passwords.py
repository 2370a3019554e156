"""Colleagues' names and passwords. Hashing takes a while, so it runs outside any transaction."""

import asyncio
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import NamedTuple

import sqlalchemy as sa
from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from orchestrator.errors import InvalidInput, Unauthorized
from orchestrator.phrases import folded
from orchestrator.store.database import Database
from orchestrator.store.tables import accounts, api_tokens, operator_sessions
from orchestrator.store.transaction import Transaction

SHORTEST_PASSWORD = 10

_HASHER = PasswordHasher()
_HASHING = ThreadPoolExecutor(2, "fewbest-passwords")  # each hash takes 64 MB


class Credentials(NamedTuple):
    account: int
    password_hash: str


async def hash_new_password(password: str) -> str:
    if len(password) < SHORTEST_PASSWORD:
        raise InvalidInput(
            f"A password needs at least {SHORTEST_PASSWORD} characters. A few words will do.",
            "password",
        )
    return await asyncio.get_running_loop().run_in_executor(
        _HASHING, _HASHER.hash, _bytes(password)
    )


async def verify_password(db: Database, name: str, password: str) -> int:
    """Returns the account's id, or raises `Unauthorized`."""
    known = await db.read(find_credentials, name)
    right = await asyncio.get_running_loop().run_in_executor(_HASHING, _matches, known, password)
    if not (known and right):
        raise Unauthorized("That name and password do not match.")
    return known.account


async def change_password(db: Database, name: str, old: str, new: str) -> None:
    account = await verify_password(db, name, old)
    await db.write(store_password, account, await hash_new_password(new))


def store_password(tx: Transaction, account: int, password_hash: str) -> None:
    """Stores a password, and ends the account's sessions, API tokens and reset link."""
    this = accounts.update().filter_by(id=account)
    tx.execute(this.values(password_hash=password_hash, reset_hash=None, reset_expires_at=None))
    for table in (operator_sessions, api_tokens):
        tx.execute(table.delete().filter_by(account=account))


def find_credentials(tx: Transaction, name: str) -> Credentials | None:
    query = sa.select(*accounts.c["id", "password_hash"]).filter_by(folded_name=folded(name))
    row = tx.execute(query).first() if name.isprintable() else None
    return Credentials(*row) if row else None


def _matches(known: Credentials | None, password: str) -> bool:
    if known is None:
        _HASHER.hash(_bytes(password))  # so that the time taken does not tell which names exist
        return False
    with suppress(VerificationError):
        return _HASHER.verify(known.password_hash, _bytes(password))
    return False


def _bytes(password: str) -> bytes:
    """Normalises and encodes it, since keyboards differ in how they compose an accented letter."""
    return unicodedata.normalize("NFKC", password).encode(errors="replace")

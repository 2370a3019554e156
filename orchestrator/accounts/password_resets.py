"""One-time links by which a colleague who has lost their password chooses another."""

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.accounts.passwords import hash_new_password, store_password
from orchestrator.accounts.team import campaigns_of, get_member
from orchestrator.errors import NotFound
from orchestrator.store.database import Database
from orchestrator.store.tables import accounts
from orchestrator.store.transaction import Transaction
from orchestrator.tokens import new_token, token_hash

_RESET_SECONDS = 86400


def offer_reset(tx: Transaction, campaign_id: int, account: int) -> str:
    """Makes a link's code, in place of any earlier one. Returns it; it is not kept."""
    name, code = get_member(tx, campaign_id, account).name, new_token()
    this = accounts.update().filter_by(id=account)
    tx.execute(this.values(reset_hash=token_hash(code), reset_expires_at=tx.now + _RESET_SECONDS))
    record(tx, campaign_id, f"Made a link for {name} to choose a new password")
    return code


def find_reset(tx: Transaction, code: str, *, lock: bool = False) -> tuple[int, str]:
    """The id and the name of the account that the code is for."""
    query = sa.select(*accounts.c["id", "name"]).filter_by(reset_hash=token_hash(code))
    query = query.where(accounts.c.reset_expires_at > tx.now)
    if not (row := tx.execute(query.with_for_update() if lock else query).first()):
        raise NotFound(
            "This link has been used or has expired. If it was you who used it, sign in. If not,"
            " ask the owner for a new one."
        )
    return row.id, row.name


async def reset_password(db: Database, code: str, password: str) -> int:
    """Sets the password, and ends the account's sessions and API tokens. Returns its id."""
    await db.read(find_reset, code)
    return await db.write(_reset, code, await hash_new_password(password))


def _reset(tx: Transaction, code: str, password_hash: str) -> int:
    account, tx.actor = find_reset(tx, code, lock=True)
    store_password(tx, account, password_hash)
    for campaign_id in campaigns_of(tx, account):
        record(tx, campaign_id, "Chose a new password, by a link")
    return account

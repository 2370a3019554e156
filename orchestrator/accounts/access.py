"""Tells who an operator is, by the owner's token, an API token or a browser's session."""

import hmac
from dataclasses import dataclass

import sqlalchemy as sa

from orchestrator.accounts.roles import OWNER, Operator, Role
from orchestrator.errors import InvalidInput, NotFound, Unauthorized
from orchestrator.store.tables import (
    accounts,
    api_tokens,
    members,
    operator_sessions,
    operator_tokens,
)
from orchestrator.store.transaction import Transaction
from orchestrator.tokens import new_token, token_hash
from orchestrator.validation import storable

SESSION_SECONDS = 14 * 86400
_MOST_API_TOKENS = 50


@dataclass(frozen=True)
class ApiToken:
    id: int
    label: str
    created_at: float


def issue_token(tx: Transaction) -> str:
    """Replaces the stored token, which ends every session, and the owner's API tokens."""
    token = new_token()
    tx.execute(operator_tokens.delete())
    tx.execute(operator_tokens.insert().values(id=1, hash=token_hash(token)))
    return token


def issue_first_token(tx: Transaction) -> str | None:
    """Makes the owner's token, unless there is one. Of servers that start together, one does."""
    token = new_token()
    statement = sa.text("INSERT INTO operator_tokens VALUES (1, :hash) ON CONFLICT DO NOTHING")
    return token if tx.execute(statement, {"hash": token_hash(token)}).rowcount else None


class Access:
    """Checks tokens and sessions. A `fixed_token` from the environment replaces the stored one."""

    def __init__(self, fixed_token: str | None = None) -> None:
        self._fixed_hash = token_hash(fixed_token) if fixed_token else None

    def by_token(self, tx: Transaction, token: str) -> Operator | None:
        if self._is_owners(tx, token):
            return OWNER
        query = sa.select(api_tokens.c.account).filter_by(hash=token_hash(token))
        row = tx.execute(query.where(self._still_valid(tx))).first()
        return _operator(tx, row.account) if row else None

    def by_session(self, tx: Transaction, session: str) -> Operator | None:
        query = sa.select(operator_sessions.c.account).filter_by(
            hash=self._session_hash(tx, session)
        )
        row = tx.execute(query.where(operator_sessions.c.expires_at > tx.now)).first()
        return _operator(tx, row.account) if row else None

    def open_owners_session(self, tx: Transaction, token: str) -> str:
        if not self._is_owners(tx, token):
            raise Unauthorized("That is not the operator's token.")
        return self.open_session(tx, None)

    def open_session(self, tx: Transaction, account: int | None) -> str:
        """Opens a session for somebody who has shown who they are."""
        session = new_token()
        row = {"hash": self._session_hash(tx, session), "expires_at": tx.now + SESSION_SECONDS}
        tx.execute(operator_sessions.delete().where(operator_sessions.c.expires_at <= tx.now))
        tx.execute(operator_sessions.insert().values(**row, account=account))
        return session

    def close_session(self, tx: Transaction, session: str) -> None:
        tx.execute(operator_sessions.delete().filter_by(hash=self._session_hash(tx, session)))

    def make_api_token(self, tx: Transaction, operator: Operator, label: str) -> tuple[int, str]:
        """Makes a token. Returns its id and the token itself, which is not kept."""
        if not 0 < len(label := storable(label.strip())) <= 100:
            raise InvalidInput("Say what the token is for, in at most 100 characters.", "label")
        if len(self.api_tokens(tx, operator)) >= _MOST_API_TOKENS:
            raise InvalidInput(f"You have {_MOST_API_TOKENS} tokens. Revoke one first.", "label")
        token = new_token()
        row = {"hash": token_hash(token), "label": label, "created_at": tx.now}
        made_under = self._current_hash(tx) if operator.is_owner else None
        insert = api_tokens.insert().values(**row, account=operator.account, made_under=made_under)
        return tx.execute(insert.returning(api_tokens.c.id)).scalar_one(), token

    def api_tokens(self, tx: Transaction, operator: Operator) -> list[ApiToken]:
        query = sa.select(*api_tokens.c["id", "label", "created_at"]).order_by(api_tokens.c.id)
        theirs = query.filter_by(account=operator.account).where(self._still_valid(tx))
        return [ApiToken(*row) for row in tx.execute(theirs)]

    def revoke_api_token(self, tx: Transaction, operator: Operator, number: int) -> None:
        if not tx.execute(
            api_tokens.delete().filter_by(id=number, account=operator.account)
        ).rowcount:
            raise NotFound("You have no such token. It may have been revoked already.")

    def _is_owners(self, tx: Transaction, token: str) -> bool:
        return hmac.compare_digest(self._current_hash(tx), token_hash(token))

    def _still_valid(self, tx: Transaction) -> sa.ColumnElement[bool]:
        """Rules out API tokens made under an earlier owner's token, which may be stolen."""
        return api_tokens.c.account.is_not(None) | (
            api_tokens.c.made_under == self._current_hash(tx)
        )

    def _current_hash(self, tx: Transaction) -> str:
        return self._fixed_hash or tx.scalar(sa.select(operator_tokens.c.hash)) or ""

    def _session_hash(self, tx: Transaction, session: str) -> str:
        # Tied to the token, so that changing it in any way signs every browser out.
        return token_hash(f"{self._current_hash(tx)} {session}")


def _operator(tx: Transaction, account: int | None) -> Operator | None:
    if account is None:
        return OWNER
    query = sa.select(accounts.c.name, *members.c["campaign_id", "role"]).join_from(
        accounts, members
    )
    rows = tx.execute(query.where(accounts.c.id == account)).all()
    roles = {campaign_id: Role(role) for _, campaign_id, role in rows}
    return Operator(account, rows[0].name, roles) if rows else None

"""The links that let workers in: open ones for anybody, personal ones for one worker each."""

from collections.abc import Sequence
from dataclasses import dataclass

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.lookup import LARGEST_KEY, get_campaign
from orchestrator.errors import InvalidInput, NotFound
from orchestrator.phrases import plural
from orchestrator.store.tables import invites
from orchestrator.store.transaction import Transaction
from orchestrator.tokens import new_token, token_hash
from orchestrator.validation import storable

_CODE_BYTES = 12
_MOST_AT_ONCE = 2000
_LONGEST_NAME = 200
_COLUMNS = invites.c["campaign_id", "number", "code", "label", "worker", "revoked_at"]


@dataclass(frozen=True)
class Invite:
    campaign_id: int
    number: int
    code: str | None  # None for a personal invite, whose code is shown once and not kept
    label: str
    worker: int | None
    revoked_at: float | None

    @property
    def personal(self) -> bool:
        return self.code is None


def add_open_invite(tx: Transaction, campaign_id: int, *, hidden: bool = False) -> str:
    if not hidden:
        get_campaign(tx, campaign_id, lock=True)
        record(tx, campaign_id, "Made a link for workers")
    return _add(tx, campaign_id, [""], keep_codes=True)[0]


def add_personal_invites(tx: Transaction, campaign_id: int, labels: Sequence[str]) -> list[str]:
    """Makes an invite for each label, which becomes the worker's name. Returns their codes."""
    names = [label.strip() for label in labels]
    if not 0 < len(names) <= _MOST_AT_ONCE:
        raise InvalidInput(f"Give from 1 to {_MOST_AT_ONCE:,} names.", "names")
    if max(map(len, names)) > _LONGEST_NAME:
        raise InvalidInput(f"A name can have at most {_LONGEST_NAME} characters.", "names")
    get_campaign(tx, campaign_id, lock=True)
    record(tx, campaign_id, f"Made {plural(len(names), 'personal link')} for workers")
    return _add(tx, campaign_id, names, keep_codes=False)


def revoke_invite(tx: Transaction, campaign_id: int, number: int) -> None:
    """Keeps anybody from entering by the invite again. Workers who are already in stay in."""
    get_campaign(tx, campaign_id, lock=True)
    this = invites.update().filter_by(campaign_id=campaign_id, number=min(number, LARGEST_KEY))
    if not tx.execute(this.values(revoked_at=tx.now)).rowcount:
        raise NotFound(f"Campaign {campaign_id} has no invite {number}.")
    record(tx, campaign_id, f"Revoked invite {number}")


def list_invites(tx: Transaction, campaign_id: int) -> list[Invite]:
    query = sa.select(*_COLUMNS).filter_by(campaign_id=campaign_id).order_by(invites.c.number)
    return [Invite(*row) for row in tx.execute(query)]


def open_invite_code(tx: Transaction, campaign_id: int) -> str | None:
    """The oldest open invite that still works."""
    query = sa.select(invites.c.code).filter_by(campaign_id=campaign_id, revoked_at=None)
    code: str | None = tx.scalar(
        query.where(invites.c.code.is_not(None)).order_by(invites.c.number)
    )
    return code


def find_invite(tx: Transaction, code: str) -> Invite:
    row = tx.execute(sa.select(*_COLUMNS).where(invites.c.hash == token_hash(code))).first()
    if row is None:
        raise NotFound("This invite is not known. Check that the whole link was copied.")
    return Invite(*row)


def _add(tx: Transaction, campaign_id: int, labels: Sequence[str], keep_codes: bool) -> list[str]:
    first = tx.next_number(invites, campaign_id)
    codes = [new_token(_CODE_BYTES) for _ in labels]
    rows = [
        {
            "campaign_id": campaign_id,
            "number": number,
            "hash": token_hash(code),
            "code": code if keep_codes else None,
            "label": storable(label),
            "created_at": tx.now,
        }
        for number, (code, label) in enumerate(zip(codes, labels, strict=True), first)
    ]
    tx.execute(invites.insert(), rows)
    return codes

"""A campaign's team: one-time invitations, members and their roles."""

from dataclasses import dataclass

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.accounts.passwords import find_credentials, hash_new_password, verify_password
from orchestrator.accounts.roles import OWNER, Role
from orchestrator.errors import Conflict, InvalidInput, NotFound, Unauthorized
from orchestrator.phrases import folded
from orchestrator.store.database import Database
from orchestrator.store.tables import accounts, members, operator_sessions, team_invites
from orchestrator.store.transaction import ENGINE, Transaction
from orchestrator.tokens import new_token, token_hash

INVITE_DAYS = 7
_LONGEST_NAME = 60
_RESERVED = {folded(name) for name in (OWNER.name, ENGINE, "The command line")}


@dataclass(frozen=True)
class Member:
    account: int
    name: str
    role: Role


@dataclass(frozen=True)
class TeamInvite:
    id: int
    campaign_id: int
    role: Role
    expires_at: float


def invite_colleague(tx: Transaction, campaign_id: int, role: Role) -> str:
    """Makes an invitation. Returns its code, which is not kept."""
    code, expires_at = new_token(), tx.now + INVITE_DAYS * 86400
    row = {"hash": token_hash(code), "role": _grantable(role), "expires_at": expires_at}
    tx.execute(team_invites.insert().values(campaign_id=campaign_id, **row))
    record(tx, campaign_id, f"Made an invitation for one {role}")
    return code


def withdraw_invite(tx: Transaction, campaign_id: int, invite: int) -> None:
    _use_up(tx, campaign_id, invite)
    record(tx, campaign_id, "Withdrew an invitation")


def open_invites(tx: Transaction, campaign_id: int) -> list[TeamInvite]:
    return _invites(tx, team_invites.c.campaign_id == campaign_id)


def find_team_invite(tx: Transaction, code: str) -> TeamInvite:
    if not (found := _invites(tx, team_invites.c.hash == token_hash(code))):
        raise NotFound(
            "This invitation has been used, withdrawn or has expired. If it was you who used it,"
            " sign in. If not, ask for a new one."
        )
    return found[0]


async def accept_invite(db: Database, code: str, name: str, password: str) -> int:
    """Makes an account, unless the name has one and this is its password. Returns its id."""
    await db.read(find_team_invite, code)
    name = " ".join(name.split())
    if not (0 < len(name) <= _LONGEST_NAME and name.isprintable()) or folded(name) in _RESERVED:
        raise InvalidInput(f"Give your own name, in at most {_LONGEST_NAME} characters.", "name")
    if not await db.read(find_credentials, name):
        return await db.write(_join_as_new, code, name, await hash_new_password(password))
    try:
        account = await verify_password(db, name, password)
    except Unauthorized:
        raise InvalidInput(
            "Somebody here has this name. If it is you, give your password or, if that is lost, ask"
            " the owner for a link to reset it. If not, choose another name.",
            "name",
        ) from None
    return await db.write(join_team, code, account)


def join_team(tx: Transaction, code: str, account: int) -> int:
    """Uses an invitation up for this account. It never lowers the role that somebody has."""
    invite = find_team_invite(tx, code)
    _use_up(tx, invite.campaign_id, invite.id)  # of two who try at once, one fails here
    key = {"campaign_id": invite.campaign_id, "account": account}
    held = tx.scalar(sa.select(members.c.role).filter_by(**key))
    role = Role(held) if held and Role(held).covers(invite.role) else invite.role
    tx.execute(members.delete().filter_by(**key))
    tx.execute(members.insert().values(**key, role=role.value))
    tx.actor = get_member(tx, invite.campaign_id, account).name
    record(
        tx, invite.campaign_id, f"{'Stayed on' if role == held else 'Joined'} the team as {role}"
    )
    return account


def list_members(tx: Transaction, campaign_id: int) -> list[Member]:
    query = sa.select(accounts.c.id, accounts.c.name, members.c.role).join_from(members, accounts)
    rows = tx.execute(query.where(members.c.campaign_id == campaign_id).order_by(accounts.c.id))
    return [Member(account, name, Role(role)) for account, name, role in rows]


def get_member(tx: Transaction, campaign_id: int, account: int) -> Member:
    for member in list_members(tx, campaign_id):
        if member.account == account:
            return member
    raise NotFound("This person is not on the campaign's team.")


def change_role(tx: Transaction, campaign_id: int, account: int, role: Role) -> None:
    name = get_member(tx, campaign_id, account).name
    this = members.update().filter_by(campaign_id=campaign_id, account=account)
    tx.execute(this.values(role=_grantable(role)))
    record(tx, campaign_id, f"Changed the role of {name} to {role}")


def campaigns_of(tx: Transaction, account: int) -> list[int]:
    """Every campaign whose team they are on. A copy or a rehearsal begins with its source's."""
    query = sa.select(members.c.campaign_id).filter_by(account=account)
    return list(tx.scalars(query.order_by(members.c.campaign_id)))


def remove_member(
    tx: Transaction, campaign_id: int, account: int, everywhere: bool = False
) -> None:
    """Takes them off a team and signs them out. With their last team, their account goes too."""
    name = get_member(tx, campaign_id, account).name
    for each in campaigns_of(tx, account) if everywhere else [campaign_id]:
        tx.execute(members.delete().filter_by(campaign_id=each, account=account))
        record(tx, each, f"Removed {name} from the team")
    tx.execute(operator_sessions.delete().filter_by(account=account))
    forget_teamless(tx)


def forget_teamless(tx: Transaction) -> None:
    """Deletes the accounts that are on no team, which the owner could no longer see or remove."""
    tx.execute(accounts.delete().where(accounts.c.id.not_in(sa.select(members.c.account))))


def copy_team(tx: Transaction, source_id: int, copy_id: int) -> None:
    for member in list_members(tx, source_id):
        row = {"campaign_id": copy_id, "account": member.account, "role": member.role.value}
        tx.execute(members.insert(), row)


def has_accounts(tx: Transaction) -> bool:
    return tx.scalar(sa.select(accounts.c.id).limit(1)) is not None


def _join_as_new(tx: Transaction, code: str, name: str, password_hash: str) -> int:
    find_team_invite(tx, code)
    row = {"name": name, "folded_name": folded(name), "password_hash": password_hash}
    try:
        account = tx.execute(accounts.insert().returning(accounts.c.id), row).scalar_one()
    except sa.exc.IntegrityError:
        raise Conflict("Somebody has just taken this name. Choose another.") from None
    return join_team(tx, code, account)


def _use_up(tx: Transaction, campaign_id: int, invite: int) -> None:
    if not tx.execute(team_invites.delete().filter_by(campaign_id=campaign_id, id=invite)).rowcount:
        raise NotFound("This invitation has been used or withdrawn already.")


def _invites(tx: Transaction, which: sa.ColumnElement[bool]) -> list[TeamInvite]:
    query = sa.select(*team_invites.c["id", "campaign_id", "role", "expires_at"])
    rows = tx.execute(query.where(which, team_invites.c.expires_at > tx.now).order_by("id"))
    return [TeamInvite(row.id, row.campaign_id, Role(row.role), row.expires_at) for row in rows]


def _grantable(role: Role) -> str:
    if role is Role.OWNER:
        raise InvalidInput("A colleague is an editor or a viewer.", "role")
    return role.value

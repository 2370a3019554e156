"""Key points, disagreeing, reach studies, and what must stay removed."""

import secrets
from hashlib import blake2b
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("accounts", sa.Column("reset_hash", sa.Text()))
    op.add_column("accounts", sa.Column("reset_expires_at", sa.Double()))
    op.add_column("campaigns", sa.Column("by_purpose", sa.JSON()))
    op.add_column("campaigns", sa.Column("typed_budget", sa.JSON()))
    _remember_removed_texts()
    _forget_broken_estimates()
    op.add_column("answers", sa.Column("details", sa.JSON()))
    op.add_column("campaigns", sa.Column("signed_off", sa.Boolean()))
    _create_within_campaign(
        "points",
        "position",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("first_wording", sa.Text(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("by_operator", sa.Boolean(), nullable=False),
        sa.Column("worker", sa.Integer()),
        sa.Column("into", sa.Integer()),
        sa.Column("reworded", sa.Boolean(), nullable=False),
        sa.Column("worded_after", sa.Integer(), nullable=False),
        sa.Column("counted", sa.Boolean(), nullable=False),
    )
    _create_within_campaign(
        "corrections",
        "number",
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("makes", sa.JSON(), nullable=False),
        sa.Column("empty", sa.Boolean(), nullable=False),
    )
    _create_within_campaign("cleared_texts", "position")
    op.add_column("assignments", sa.Column("used_at", sa.Double()))
    op.add_column("campaigns", sa.Column("headroom", sa.Text()))
    op.add_column("campaigns", sa.Column("full_at", sa.Double()))
    op.add_column("votes", sa.Column("weights", sa.LargeBinary()))
    op.add_column("votes", sa.Column("segments", sa.JSON()))
    op.add_column("votes", sa.Column("notes", sa.JSON()))
    op.create_table(
        "public_address",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("url", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_public_address")),
    )


def _remember_removed_texts() -> None:
    op.add_column("campaigns", sa.Column("salt", sa.Text()))
    op.add_column("items", sa.Column("original", sa.Text()))
    op.create_table(
        "left_out",
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("id", sa.Text()),
        sa.Column("digest", sa.Text()),
        sa.ForeignKeyConstraint(
            ["campaign_id"],
            ["campaigns.id"],
            name=op.f("fk_left_out_campaign_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("campaign_id", "number", name=op.f("pk_left_out")),
    )
    _salt_hashes_of_erased_items()


def _salt_hashes_of_erased_items() -> None:
    """Until now, a dropped item was known by a plain hash, which no archive took along."""
    execute = op.get_bind().execute
    erased = "SELECT campaign_id, position, text_hash FROM items WHERE dropped AND text = ''"
    rows = execute(sa.text(f"{erased} AND words > 0")).all()
    salts = {row.campaign_id: secrets.token_hex(16) for row in rows}
    for campaign, salt in salts.items():
        execute(sa.text("UPDATE campaigns SET salt = :s WHERE id = :c"), {"s": salt, "c": campaign})
    salted = sa.text(
        "UPDATE items SET original = :d, words = NULL, personal = NULL, text_hash = NULL"
        " WHERE campaign_id = :c AND position = :p"
    )
    for campaign, position, text_hash in rows:
        packed, key = text_hash.to_bytes(8, signed=True), salts[campaign].encode()
        digest = blake2b(packed, key=key, digest_size=12).hexdigest()
        execute(salted, {"d": digest, "c": campaign, "p": position})


def _forget_broken_estimates() -> None:
    """Erasing a worker took their whole segment out, and huge shares gave NaN. The engine makes
    these figures again."""
    op.execute(
        "UPDATE campaigns SET estimates = NULL WHERE settings_json LIKE '%\"choices\"%' AND"
        " (CAST(estimates AS TEXT) LIKE '%: NaN%'"
        " OR id IN (SELECT campaign_id FROM workers WHERE erased))"
    )


def _create_within_campaign(name: str, key: str, *columns: sa.Column[Any]) -> None:
    op.create_table(
        name,
        sa.Column("campaign_id", sa.Integer(), nullable=False),
        sa.Column(key, sa.Integer(), autoincrement=False, nullable=False),
        *columns,
        sa.ForeignKeyConstraint(
            ["campaign_id"],
            ["campaigns.id"],
            name=op.f(f"fk_{name}_campaign_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("campaign_id", key, name=op.f(f"pk_{name}")),
    )

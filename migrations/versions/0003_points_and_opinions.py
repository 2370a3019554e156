"""Key points, disagreeing, reach studies, and what must stay removed."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("answers", sa.Column("details", sa.JSON()))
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

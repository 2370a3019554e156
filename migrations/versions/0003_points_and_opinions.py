"""Key points, disagreeing, reach studies, and what must stay removed."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("answers", sa.Column("details", sa.JSON()))

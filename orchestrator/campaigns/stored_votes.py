"""Stores the votes that a campaign was given, which were cast elsewhere."""

import zlib

import numpy as np
import sqlalchemy as sa
from numpy.typing import NDArray

from orchestrator.selection.problem import NOT_SHOWN
from orchestrator.store.tables import votes
from orchestrator.store.transaction import Transaction


def votes_row(table: NDArray[np.int8]) -> dict[str, object]:
    """`table` is people x item positions."""
    return {"people": len(table), "content": zlib.compress(table.astype(np.int8).tobytes(), 1)}


def count_voters(tx: Transaction, campaign_id: int) -> int:
    return tx.scalar(sa.select(votes.c.people).filter_by(campaign_id=campaign_id)) or 0


def load_votes(tx: Transaction, campaign_id: int, n: int) -> NDArray[np.int8] | None:
    """With a column for each of n positions: an item that came later was shown to nobody."""
    query = sa.select(*votes.c["people", "content"]).filter_by(campaign_id=campaign_id)
    if not (row := tx.execute(query).first()):
        return None
    table = np.frombuffer(zlib.decompress(row.content), np.int8).reshape(row.people, -1)
    return np.pad(table, ((0, 0), (0, n - table.shape[1])), constant_values=NOT_SHOWN)

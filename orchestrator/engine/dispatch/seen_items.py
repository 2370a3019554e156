"""Which items a worker has answered about, and which of them they ticked.

It is kept on the worker's row, so that a lease needs no query for it however long they stay.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable

import numpy as np
import sqlalchemy as sa

from orchestrator.campaigns.locked_campaign import editing
from orchestrator.store.tables import answers, assignments
from orchestrator.store.transaction import Transaction

_CODE = np.dtype("<u4")  # 2 * position + ticked


def read_seen(stored: bytes | None) -> dict[int, bool]:
    """Each item's position, and whether it was ticked."""
    codes = np.frombuffer(stored or b"", _CODE)
    return dict(zip((codes >> 1).tolist(), (codes & 1).astype(bool).tolist(), strict=True))


def seen_after(stored: bytes | None, shown: Iterable[int], ticked: Collection[int]) -> bytes:
    """With one more answer. About an item that they had seen, their first answer stands."""
    known = set((np.frombuffer(stored or b"", _CODE) >> 1).tolist())
    codes = [2 * item + (item in ticked) for item in shown if item not in known]
    return (stored or b"") + np.array(codes, _CODE).tobytes()


def rebuild_seen(tx: Transaction, campaign_id: int) -> None:
    """Works it out from the answers, for a campaign that came from an archive."""
    query = (
        sa.select(answers.c.worker, assignments.c.shown, answers.c.ticked)
        .where(answers.c.campaign_id == campaign_id, assignments.c.campaign_id == campaign_id)
        .where(assignments.c.number == answers.c.assignment)
        .where(answers.c.worker.is_not(None), answers.c.ticked.is_not(None))
        .order_by(answers.c.number)
    )
    stored: dict[int, bytes] = defaultdict(bytes)
    with editing(tx, campaign_id) as locked:
        if locked.settings.kind.counts_people:
            for number, shown, ticked in tx.execute(query).all():
                stored[number] = seen_after(stored[number], shown, ticked)
        for worker in locked.workers.load(stored):
            worker.seen = stored[worker.number]

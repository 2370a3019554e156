"""Stores the votes that a campaign was given, which were cast elsewhere."""

import zlib
from dataclasses import replace

import numpy as np
import sqlalchemy as sa

from orchestrator.phrases import quoted
from orchestrator.selection.problem import Problem, Vote
from orchestrator.store.tables import votes
from orchestrator.store.transaction import Transaction
from orchestrator.votes.cast_votes import CastVotes

WEIGHT_TYPE = np.dtype("<f8")


def votes_row(ballots: CastVotes) -> dict[str, object]:
    weights = ballots.voters.weights
    return {
        "people": len(ballots.votes),
        "content": zlib.compress(ballots.votes.astype(np.int8).tobytes(), 1),
        "weights": None if weights is None else weights.astype(WEIGHT_TYPE).tobytes(),
        "segments": dict(ballots.voters.segments),
        "notes": _without_items(ballots),
    }


def _without_items(ballots: CastVotes) -> list[str]:
    """The notes that quote no item. A report must not quote one that is later barred or edited."""
    texts = {quoted(item.text) for item in ballots.items}
    return [note for note in ballots.notes if not any(text in note for text in texts)]


def count_voters(tx: Transaction, campaign_id: int) -> int:
    return tx.scalar(sa.select(votes.c.people).filter_by(campaign_id=campaign_id)) or 0


def reading_notes(tx: Transaction, campaign_id: int) -> list[str]:
    """How the file was understood; empty for votes that an earlier release stored."""
    return tx.scalar(sa.select(votes.c.notes).filter_by(campaign_id=campaign_id)) or []


def with_votes(tx: Transaction, campaign_id: int, problem: Problem) -> Problem:
    """Adds the votes, if there are any. An item that came later was shown to nobody."""
    query = sa.select(*votes.c["people", "content", "weights", "segments"])
    if not (row := tx.execute(query.filter_by(campaign_id=campaign_id)).first()):
        return problem
    table = np.frombuffer(zlib.decompress(row.content), np.int8).reshape(row.people, -1)
    return replace(
        problem,
        votes=np.pad(
            table, ((0, 0), (0, problem.n - table.shape[1])), constant_values=Vote.NOT_SHOWN
        ),
        voter_weights=np.frombuffer(row.weights, WEIGHT_TYPE) if row.weights else None,
        voter_segments=row.segments or {},
    )

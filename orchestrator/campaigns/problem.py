"""Reads a campaign's items and settings as the problem that the algorithms take."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import sqlalchemy as sa

from orchestrator.campaigns.lookup import settings_of
from orchestrator.campaigns.points import load_point_list
from orchestrator.campaigns.quotas import Attributes, load_attributes, resolve_quotas
from orchestrator.campaigns.settings import ItemQuota, Settings
from orchestrator.campaigns.stored_votes import with_votes
from orchestrator.items.packing import VECTOR_TYPE
from orchestrator.phrases import quoted
from orchestrator.selection.constraints import Quota
from orchestrator.selection.points import PointList
from orchestrator.selection.problem import Floats, ItemSet, Problem, Scale
from orchestrator.store.records import Campaign
from orchestrator.store.tables import items, workers
from orchestrator.store.transaction import Transaction


def problem_outline(settings: Settings, n: int) -> Problem:
    """The problem as far as the settings give it, with nothing about the items."""
    return Problem(
        n=n,
        k=settings.k,
        algorithm=settings.algorithm,
        seed=settings.seed,
        scale=Scale(settings.scale.kind, *settings.scale.ends),
        check_round=settings.check_round,
        options=settings.options,
        ask=settings.ask,
        opinions=settings.opinions,
        disagree=settings.disagree,
        objective=settings.objective,
        task_size=settings.task_size,
        visit=settings.max_answers_per_worker,
        points=PointList(
            given=tuple(settings.points),
            more=settings.more_points,
            needs_approval=settings.approve_points,
            needs_sign_off=settings.sign_off,
        ),
        selects_items=not settings.kind.has_points,
        population={each.name: each.shares for each in settings.segments if each.population},
    )


def with_limits(
    problem: Problem,
    settings: Settings,
    costs: Sequence[float | None],
    attributes: Sequence[Attributes | None],
) -> Problem:
    """Adds the cost limit and the quotas. A missing cost is NaN, which validation refuses."""
    if settings.cost_limit is not None:
        prices = np.array(costs, dtype=float)
        barred = list(problem.barred)
        prices[barred] = np.nan_to_num(prices[barred])
        problem = replace(problem, costs=prices, cost_limit=settings.cost_limit)
    return replace(problem, quotas=_quotas(settings.quotas, attributes))


def load_constraints(tx: Transaction, campaign: Campaign, settings: Settings) -> Problem:
    """The outline with all that binds a selection. A dropped item counts as a barred one."""
    mine = items.c.campaign_id == campaign.id
    last = tx.scalar(sa.select(sa.func.max(items.c.position)).where(mine)) or 0
    unusual = items.c.pinned | items.c.barred | items.c.dropped | items.c.added_after.is_not(None)
    columns = items.c["position", "pinned", "barred", "dropped", "added_after"]
    rows = tx.execute(sa.select(*columns).where(mine, unusual)).all()
    problem = replace(
        problem_outline(settings, last + 1),
        pinned=frozenset(row.position for row in rows if row.pinned),
        barred=frozenset(row.position for row in rows if row.barred or row.dropped),
        added_after={row.position: row.added_after for row in rows if row.added_after},
    )
    if not problem.selects_items:
        problem = replace(problem, points=load_point_list(tx, campaign, problem.points))
    costs = [] if settings.cost_limit is None else _column(tx, campaign, items.c.cost)
    attributes = load_attributes(tx, campaign.id) if settings.quotas else []
    return with_limits(problem, settings, costs, attributes)


def load_problem(tx: Transaction, campaign: Campaign) -> Problem:
    settings = settings_of(campaign)
    query = sa.select(*items.c["text", "vector", "width"]).where(items.c.campaign_id == campaign.id)
    rows = tx.execute(query.order_by(items.c.position)).all()
    texts = [row.text for row in rows]
    return replace(
        with_votes(tx, campaign.id, load_constraints(tx, campaign, settings)),
        algorithm=campaign.algorithm,
        options=settings.options if campaign.algorithm == settings.algorithm else {},
        opinions=settings.opinions or _has_people_and_a_model(tx, campaign),
        texts=texts if any(texts) else None,
        vectors=_vectors([row.vector for row in rows]),
        pictures=frozenset(at for at, row in enumerate(rows) if row.width),
        compared=compared_positions(tx, campaign, settings),
        segments=_segments(tx, campaign) if settings.segments else {},
    )


def compared_positions(tx: Transaction, campaign: Campaign, settings: Settings) -> list[ItemSet]:
    """The named line-ups, without any id that the campaign lacks."""
    if not settings.compared:
        return []
    query = sa.select(*items.c["id", "position"]).filter_by(campaign_id=campaign.id, dropped=False)
    known = {row.id: row.position for row in tx.execute(query)}
    named = (dict.fromkeys(line_up.items) for line_up in settings.compared)
    return [tuple(known[each] for each in ids if each in known) for ids in named]


def _has_people_and_a_model(tx: Transaction, campaign: Campaign) -> bool:
    """Whether both have answered. Ratings then count as views, so no person's are reversed."""
    heard = sa.exists().where(
        workers.c.campaign_id == campaign.id, workers.c.answers > 0, ~workers.c.excluded
    )
    is_model = workers.c.model.is_not(None)
    return bool(tx.scalar(sa.select(heard.where(is_model) & heard.where(~is_model))))


def _column(tx: Transaction, campaign: Campaign, column: sa.Column[Any]) -> list[Any]:
    query = sa.select(column).filter_by(campaign_id=campaign.id).order_by(items.c.position)
    return list(tx.scalars(query))


def _quotas(
    wanted: Sequence[ItemQuota], attributes: Sequence[Attributes | None]
) -> tuple[Quota, ...]:
    return tuple(
        Quota(members, least, most, f"{attribute} {quoted(value)}" if value else attribute)
        for attribute, value, least, most, members in resolve_quotas(wanted, attributes)
    )


def _segments(tx: Transaction, campaign: Campaign) -> dict[int, Attributes]:
    query = sa.select(*workers.c["number", "segments"]).filter_by(campaign_id=campaign.id)
    return {number: said for number, said in tx.execute(query) if said}


def _vectors(stored: Sequence[bytes | None]) -> Floats | None:
    width = max(len(vector or b"") for vector in stored)
    if not width:
        return None
    joined = b"".join(vector or bytes(width) for vector in stored)
    return np.frombuffer(joined, dtype=VECTOR_TYPE).reshape(len(stored), -1)

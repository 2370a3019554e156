"""Finished campaigns with estimates that a test dictates, so that no model has to be fitted."""

from dataclasses import asdict, replace

from orchestrator.items import Item
from orchestrator.selection.estimates import (
    Brief,
    Estimates,
    Interval,
    ItemEstimate,
    Option,
    Support,
    Theme,
)
from orchestrator.store import tables
from tests.support.campaigns import make_campaign

WARDS = ["North", "South", "East"]
SELECTED = (4, 1, 7, 2, 9)
_CURVE = (0.34, 0.52, 0.64, 0.72, 0.78, 0.82, 0.85, 0.87)
_SHARES = (0.3, 0.2, 0.12, 0.1, 0.08, 0.06, 0.04, 0.04, 0.03, 0.03)


def around(value, margin=0.07):
    return Interval.around(value, margin)


def ideas(count=40, text="Idea number {}"):
    return [
        Item(
            f"c{number}",
            text.format(number),
            cost=100.0 * number,
            attributes={"ward": WARDS[number % 3], "author": f"Author {number}"},
        )
        for number in range(count)
    ]


def some_themes():
    """Item n is in theme n % 10, and the first ten items are the clearest."""
    order = (*SELECTED[:2], 0, *SELECTED[2:], 3, 5, 6, 8)
    return tuple(
        Theme(around(share, 0.02), tuple(range(item, 40, 10)), item if item in SELECTED else None)
        for item, share in zip(order, _SHARES, strict=True)
    )


def tick_estimates(**brief):
    order = (*SELECTED, 0, 3, 5)
    usual = Brief(
        curve=tuple(Option(order[:size], around(at)) for size, at in enumerate(_CURVE, 1)),
        plain_voting=Option((4, 14, 24, 1, 11), around(0.55)),
        over_plain_voting=around(0.23),
        next_best=tuple(Option((4, 1, 7, 2, other), around(0.77)) for other in (19, 0, 29)),
        left_out=tuple(Support(item, around(0.06, 0.03)) for item in (0, 3, 5)),
    )
    picks = (
        ItemEstimate(item, around(0.2 - 0.03 * place, 0.04), (), around(0.34 - 0.05 * place))
        for place, item in enumerate(SELECTED)
    )
    return Estimates(around(0.78), tuple(picks), None, True, replace(usual, **brief), 120, 36)


async def finished(service, estimates, items=None, **settings):
    usual = {"ask": "agree", "question": "Tick any that speak for you.", "k": len(SELECTED)}
    campaign = await make_campaign(service, items or ideas(), start=False, **usual | settings)
    await store_estimates(campaign, estimates)
    return campaign


async def store_estimates(campaign, estimates):
    def store(tx):
        this = tables.campaigns.update().filter_by(id=campaign.id)
        ended = {"state": "finished", "started_at": tx.now, "ended_at": tx.now}
        tx.execute(this.values(selected=list(SELECTED), estimates=asdict(estimates), **ended))

    await campaign.service.db.write(store)

"""Groups items by their attributes, and finds the items that each quota is about.

Letter case and spacing do not matter, in an attribute's name or in its value: North and NORTH are
one ward. The first spelling in the list is the one that is shown.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

import sqlalchemy as sa

from orchestrator.campaigns.lookup import settings_of
from orchestrator.campaigns.settings import ItemQuota
from orchestrator.phrases import folded
from orchestrator.store.records import Campaign
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction

Attributes = Mapping[str, str]
Groups = dict[str, dict[str, list[int]]]  # positions, by attribute and value


class ValueQuota(NamedTuple):
    attribute: str
    value: str
    at_least: int
    at_most: int | None
    members: frozenset[int]


def load_attributes(tx: Transaction, campaign_id: int) -> list[Attributes | None]:
    """By position. A dropped item has none."""
    query = sa.select(*items.c["attributes", "dropped"]).filter_by(campaign_id=campaign_id)
    return [None if dropped else own for own, dropped in tx.execute(query.order_by("position"))]


def load_quotas(tx: Transaction, campaign: Campaign) -> list[ValueQuota]:
    wanted = settings_of(campaign).quotas
    return resolve_quotas(wanted, load_attributes(tx, campaign.id) if wanted else [])


def group_items(attributes: Sequence[Attributes | None]) -> Groups:
    fold, groups = cache(folded), Groups()
    names: dict[str, str] = {}
    values: dict[tuple[str, str], str] = {}
    for position, own in enumerate(attributes):
        for name, value in (own or {}).items():
            name = names.setdefault(fold(name), name)
            by_value = groups.setdefault(name, {})
            if fold(value):
                shown = values.setdefault((name, fold(value)), value.strip())
                by_value.setdefault(shown, []).append(position)
    return groups


def resolve_quotas(
    wanted: Sequence[ItemQuota], attributes: Sequence[Attributes | None]
) -> list[ValueQuota]:
    """One for each value. A quota that names a value takes the place of the one for every value."""
    if not wanted:
        return []
    groups = {folded(name): by_value for name, by_value in group_items(attributes).items()}
    resolved = []
    for attribute, quotas in by_attribute(wanted).items():
        found = groups.get(attribute, {})
        spelt = {folded(value): value for value in sorted(found, key=folded)}
        named = [key for key in quotas if key is not None]
        for key in dict.fromkeys([*named, *(spelt if None in quotas else ())]):
            quota = quotas.get(key) or quotas[None]
            value = spelt.get(key, quota.value or "")
            members = frozenset(found.get(value, ()))
            resolved.append(
                ValueQuota(quota.attribute, value, quota.at_least, quota.at_most, members)
            )
        if not (found or named):  # kept, to be refused as a misspelling
            resolved.append(ValueQuota(quotas[None].attribute, "", 0, None, frozenset()))
    return resolved


def by_attribute(wanted: Sequence[ItemQuota]) -> dict[str, dict[str | None, ItemQuota]]:
    """By folded attribute and value. Several for one value become one, with the tightest bounds."""
    sorted_out: dict[str, dict[str | None, ItemQuota]] = defaultdict(dict)
    for quota in wanted:
        quotas, key = sorted_out[folded(quota.attribute)], quota.value and folded(quota.value)
        first = quotas.get(key, quota)
        limits = [each.at_most for each in (first, quota) if each.at_most is not None]
        both = {
            "at_least": max(first.at_least, quota.at_least),
            "at_most": min(limits, default=None),
        }
        quotas[key] = first.model_copy(update=both)
    return dict(sorted_out)

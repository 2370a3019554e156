"""Groups items by their attributes, and finds the items that each quota is about.

Letter case and spacing do not matter, in an attribute's name or in its value: North and NORTH are
one ward. The first spelling in the list is the one that is shown.
"""

from collections.abc import Container, Iterator, Mapping, Sequence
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
    """Each item's attributes, by position. A dropped item has none."""
    query = sa.select(*items.c["attributes", "dropped"]).filter_by(campaign_id=campaign_id)
    return [None if dropped else own for own, dropped in tx.execute(query.order_by("position"))]


def load_quotas(tx: Transaction, campaign: Campaign) -> list[ValueQuota]:
    wanted = settings_of(campaign).quotas
    return resolve_quotas(wanted, load_attributes(tx, campaign.id) if wanted else [])


def group_items(
    attributes: Sequence[Attributes | None], only: Container[str] | None = None
) -> Groups:
    """Groups positions by every attribute, or `only` by those with these folded names."""
    fold, groups = cache(folded), Groups()
    names: dict[str, str] = {}
    values: dict[tuple[str, str], str] = {}
    for position, own in enumerate(attributes):
        for name, value in (own or {}).items():
            if only is not None and fold(name) not in only:
                continue
            name = names.setdefault(fold(name), name)
            value = values.setdefault((name, fold(value)), value.strip())
            groups.setdefault(name, {}).setdefault(value, []).append(position)
    return groups


def resolve_quotas(
    wanted: Sequence[ItemQuota], attributes: Sequence[Attributes | None]
) -> list[ValueQuota]:
    """Gives a quota for each value. One that names the value replaces the one for all values."""
    if not wanted:
        return []
    ruled = by_attribute(wanted)
    groups = {folded(name): by_value for name, by_value in group_items(attributes, ruled).items()}
    resolved: list[ValueQuota] = []
    for attribute, quotas in ruled.items():
        found = groups.get(attribute, {})
        spelt = {folded(value): value for value in sorted(found, key=folded)}
        named = [key for key in quotas if key is not None]
        # With no value at all, one quota is kept, to be refused as a misspelling.
        keys = [*named, *(filter(None, spelt) if None in quotas else ())] or [""]
        for key in dict.fromkeys(keys):
            own, value = quotas.get(key) or quotas[None], spelt.get(key)
            members = [] if value is None else found[value]
            resolved += _for_value(own, value, members, attributes)
    return resolved


def by_attribute(wanted: Sequence[ItemQuota]) -> dict[str, dict[str | None, list[ItemQuota]]]:
    """Groups quotas by folded attribute and folded value."""
    grouped: dict[str, dict[str | None, list[ItemQuota]]] = {}
    for quota in wanted:
        value = quota.value and folded(quota.value)
        grouped.setdefault(folded(quota.attribute), {}).setdefault(value, []).append(quota)
    return grouped


def _for_value(
    quotas: Sequence[ItemQuota],
    value: str | None,
    members: Sequence[int],
    attributes: Sequence[Attributes | None],
) -> Iterator[ValueQuota]:
    """The quotas on one value, with their members.

    Stored quotas that name several spellings keep them apart: joined, they might allow nothing.
    """
    apart = len({quota.value for quota in quotas}) > 1
    for quota in quotas:
        theirs = frozenset(
            at
            for at in members
            if not apart or (attributes[at] or {}).get(quota.attribute, "").strip() == quota.value
        )
        name = (None if apart else value) or quota.value or ""
        yield ValueQuota(quota.attribute, name, quota.at_least, quota.at_most, theirs)

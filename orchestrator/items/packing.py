"""Holds items to the limits, whichever way they came in, and lays them out for storing."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items.item import Item, Picture
from orchestrator.phrases import quoted
from orchestrator.validation import storable

VECTOR_TYPE = np.dtype("<f4")  # as the table of items holds them


@dataclass(frozen=True)
class PackedItems:
    """Checked items, by column. They cross from another process far faster than objects do."""

    ids: list[str]
    texts: list[str]
    vectors: list[bytes | None]
    pictures: list[Picture | None]
    costs: list[float | None]
    attributes: list[dict[str, str] | None]

    @property
    def bare(self) -> bool:
        """They have ids alone, which will do for a program but give people nothing to read."""
        return not any(self.texts) and not any(self.pictures)


def pack_items(items: Sequence[Item]) -> PackedItems:
    """Raises `InvalidInput` for the first item that a campaign cannot take."""
    validate_item_count(len(items))
    _validate_ids_differ(items)
    _validate_attribute_names({name for item in items for name in item.attributes or ()})
    bare = not any(item.text or item.picture for item in items)
    for number, item in enumerate(items, 1):
        try:
            _validate_item(item, bare)
        except InvalidInput as error:
            raise InvalidInput(f"Item {number}: {error}", "items") from None
    return PackedItems(
        [item.id for item in items],
        [item.text for item in items],
        _packed_vectors(items),
        [item.picture for item in items],
        [None if item.cost is None else float(item.cost) for item in items],
        [dict(item.attributes) if item.attributes else None for item in items],
    )


def validate_item_count(count: int) -> None:
    if not count:
        raise InvalidInput("There are no items. Give at least one.", "items")
    if count > limits.MAX_ITEMS:
        raise InvalidInput(
            f"There are {count:,} items, and a campaign takes at most {limits.MAX_ITEMS:,}."
            " Split the list, or bring a sample.",
            "items",
        )


def validate_cost(cost: float) -> None:
    if not 0 <= cost <= limits.MAX_COST:
        raise InvalidInput(f"A cost must be from 0 to {limits.MAX_COST:,.0f}, not {cost:.15g}.")


def _validate_ids_differ(items: Sequence[Item]) -> None:
    first_with: dict[str, int] = {}
    for number, item in enumerate(items, 1):
        if not item.id.strip():
            raise InvalidInput(f"Item {number} has an empty id. Give it one.", "items")
        if (first := first_with.setdefault(item.id, number)) != number:
            raise InvalidInput(
                f"Items {first} and {number} have the duplicate id {item.id[:80]!r}."
                " Give each item its own.",
                "items",
            )


def _validate_item(item: Item, bare: bool) -> None:
    if len(item.id) > limits.MAX_ID_CHARACTERS:
        raise InvalidInput(
            f"Its id has more than {limits.MAX_ID_CHARACTERS} characters. Shorten it."
        )
    if not (bare or item.picture) and (not item.text or item.text.isspace()):
        raise InvalidInput(f"{quoted(item.id)} has no text. Give it one, or leave it out.")
    written = item.text + "".join(item.attributes.values()) if item.attributes else item.text
    if len(written) > limits.MAX_ROW_CHARACTERS:
        raise InvalidInput(
            f"It has more than {limits.MAX_ROW_CHARACTERS:,} characters. Shorten its text."
        )
    storable(item.id + written)
    if item.cost is not None:
        validate_cost(item.cost)


def _validate_attribute_names(names: set[str]) -> None:
    if len(names) > limits.MAX_ATTRIBUTES:
        raise InvalidInput(
            f"The items have {len(names):,} attributes, and the limit is {limits.MAX_ATTRIBUTES}."
            " Leave some out.",
            "items",
        )
    if not all(0 < len(storable(n).strip()) == len(n) <= limits.MAX_ID_CHARACTERS for n in names):
        raise InvalidInput(
            f"An attribute's name must have 1 to {limits.MAX_ID_CHARACTERS} characters, and no"
            " space at either end.",
            "items",
        )


def _packed_vectors(items: Sequence[Item]) -> list[bytes | None]:
    lengths = {len(item.vector or ()) for item in items}
    if len(lengths) > 1:
        raise InvalidInput("Give every item a vector of the same length, or none.", "items")
    if lengths == {0}:
        return [None] * len(items)
    if max(lengths) * len(items) > limits.MAX_CELLS:
        raise InvalidInput(
            f"The vectors have more than {limits.MAX_CELLS:,} numbers in all. Shorten them.",
            "items",
        )
    with np.errstate(over="ignore"):
        vectors = np.array([item.vector for item in items], VECTOR_TYPE)
    if len(broken := np.flatnonzero(~np.isfinite(vectors).all(axis=1))):
        raise InvalidInput(
            f"Item {broken[0] + 1}: Its vector holds a number beyond ±3e38. Scale it down.", "items"
        )
    return [vector.tobytes() for vector in vectors]

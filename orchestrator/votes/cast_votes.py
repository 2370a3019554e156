"""What every reader of votes is given, and what it gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, Self

import numpy as np
from numpy.typing import NDArray

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.selection.problem import NOT_SHOWN
from orchestrator.tabular.options import ReadOptions
from orchestrator.validation import Validated, plain_errors

YES, NO = 1, 0


class VoteOptions(Validated):
    """Whatever is left unset is worked out from the file."""

    blank: Literal["no", "not-shown"] | None = None  # what an empty cell of a table means
    column: str | None = None  # of "tick all that apply"; "none": each item has a column
    ignore: str = ""  # columns that are not items, one name to a line
    sheet: str | None = None
    separator: str | None = None
    encoding: str | None = None

    @classmethod
    def of(cls, values: Mapping[str, object]) -> Self:
        """From among a form's fields, where empty means unset."""
        with plain_errors():
            return cls.model_validate({n: values[n] for n in cls.model_fields if values.get(n)})

    @property
    def reading(self) -> ReadOptions:
        return ReadOptions(sheet=self.sheet, separator=self.separator, encoding=self.encoding)


@dataclass(frozen=True, eq=False)
class CastVotes:
    items: list[Item]
    votes: NDArray[np.int8]  # people x items: YES, NO or NOT_SHOWN
    notes: list[str] = field(default_factory=list)  # how the file was understood
    title: str = ""
    budget: float | None = None  # that the election itself had

    @property
    def is_whole(self) -> bool:
        """Whether everybody was shown every item."""
        return bool((self.votes != NOT_SHOWN).all())

    def most_supported(self, count: int) -> list[tuple[Item, int, int]]:
        """Each with how many said yes, and how many saw it."""
        yes, seen = (self.votes == YES).sum(axis=0), (self.votes != NOT_SHOWN).sum(axis=0)
        first = np.argsort(-yes, kind="stable")[:count].tolist()
        return [(self.items[at], int(yes[at]), int(seen[at])) for at in first]

    @property
    def has_costs(self) -> bool:
        return all(item.cost is not None for item in self.items)


def empty_votes(people: int, items: int, fill: int = NOT_SHOWN) -> NDArray[np.int8]:
    if people * items > limits.MAX_VOTES:
        raise InvalidInput(
            f"There are {people:,} people and {items:,} items, and the limit is"
            f" {limits.MAX_VOTES:,} for the one times the other. Bring a sample of the people."
        )
    return np.full((people, items), fill, np.int8)

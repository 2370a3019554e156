"""What every reader of votes is given, and what it gives."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, Self

import numpy as np
from numpy.typing import NDArray

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.phrases import by_count, listed, quoted
from orchestrator.selection.problem import Bools, Floats, Vote
from orchestrator.tabular.options import ReadOptions
from orchestrator.validation import Validated, plain_errors

VoteTable = NDArray[np.int8]  # people x items, each a `Vote`


class VoteOptions(Validated):
    """Whatever is left unset is worked out from the file. A list has one entry to a line."""

    blank: Literal["no", "not-shown"] | None = None  # what an empty cell of a table means
    column: str | None = None  # the question, or one of its columns; "none": every column of marks
    ignore: str = ""  # columns that are not items
    yes: str = ""  # the values of a scale that count as yes, or a threshold such as >=4
    weight: str | None = None  # the column that weighs each voter; "none": all count the same
    segment: str = ""  # columns by which to give the reach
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


def entries(lines: str) -> list[str]:
    """Those of an option that is a list, each once."""
    return list(dict.fromkeys(entry for line in lines.split("\n") if (entry := line.strip())))


@dataclass(frozen=True, eq=False)
class Voters:
    """What a file says of its people, with a value for each row of the votes."""

    weights: Floats | None = None
    segments: Mapping[str, list[str | None]] = field(default_factory=dict)
    weight_columns: list[str] = field(default_factory=list)  # that look like a weight
    segment_columns: list[str] = field(default_factory=list)  # that sort people into a few groups
    number_columns: list[str] = field(default_factory=list)

    @property
    def unused_weights(self) -> str:
        """The note for when no column is chosen as the weight."""
        names = [quoted(name) for name in self.weight_columns]
        looks = by_count(len(names), "looks like a weight, but was", "look like weights, but were")
        return f"{listed(names)} {looks} not used: every voter counts once."

    def among(self, kept: Bools) -> Self:
        rows = np.flatnonzero(kept).tolist()
        return replace(
            self,
            weights=None if self.weights is None else self.weights[kept],
            segments={name: [said[row] for row in rows] for name, said in self.segments.items()},
        )


@dataclass(frozen=True, eq=False)
class CastVotes:
    items: list[Item]
    votes: VoteTable
    notes: list[str] = field(default_factory=list)  # how the file was understood
    title: str = ""
    budget: float | None = None  # that the election itself had
    voters: Voters = field(default_factory=Voters)

    @property
    def is_whole(self) -> bool:
        """Whether everybody was shown every item."""
        return bool((self.votes != Vote.NOT_SHOWN).all())

    @property
    def has_disagreement(self) -> bool:
        return bool((self.votes == Vote.DISAGREE).any())

    def most_supported(self, count: int) -> list[tuple[Item, int, int]]:
        """Each with how many said yes, and how many saw it."""
        yes = (self.votes == Vote.AGREE).sum(axis=0)
        seen = (self.votes != Vote.NOT_SHOWN).sum(axis=0)
        first = np.argsort(-yes, kind="stable")[:count].tolist()
        return [(self.items[at], int(yes[at]), int(seen[at])) for at in first]

    @property
    def has_costs(self) -> bool:
        return all(item.cost is not None for item in self.items)

    def noting(self, *notes: str) -> Self:
        return replace(self, notes=[*self.notes, *notes])

    def among(self, kept: Bools) -> Self:
        """With only these rows."""
        return replace(self, votes=self.votes[kept], voters=self.voters.among(kept))


def empty_votes(people: int, items: int, fill: int = Vote.NOT_SHOWN) -> VoteTable:
    if items > limits.MAX_ITEMS:
        raise InvalidInput(
            f"The votes name {items:,} different items, and the limit is {limits.MAX_ITEMS:,}."
            " Check that the right column was read.",
            "column",
        )
    if people * items > limits.MAX_VOTES:
        raise InvalidInput(
            f"There are {people:,} people and {items:,} items, and the limit is"
            f" {limits.MAX_VOTES:,} for the one times the other. Bring a sample of the people."
        )
    return np.full((people, items), fill, np.int8)

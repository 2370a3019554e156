"""What counts as an answer to a task, wherever it comes from: a page, a sheet or a model."""

import random
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol


class Given(NamedTuple):
    """An answer as it arrives: a value, or ticks by the items' ids or by their places from 1."""

    value: float | None = None
    ids: Sequence[str] | None = None
    places: Sequence[int] | None = None
    details: Mapping[str, Any] | None = None  # its other fields, by their names in the API


class Accepted(NamedTuple):
    """An answer in the form in which it is stored, so that two that say the same are equal."""

    value: float
    ticked: tuple[int, ...] | None = None  # positions, in rising order
    details: Mapping[str, Any] | None = None  # as JSON holds it, with items by position

    @classmethod
    def stored(cls, value: float, ticked: Sequence[int] | None, details: Any) -> "Accepted":
        return cls(value, None if ticked is None else tuple(ticked), details)


Listed = Mapping[str, int]  # a task's items in the order shown: each id, and its position


class AnswerFormat(Protocol):
    @property
    def template(self) -> str:
        """The template that shows a task to a worker."""

    @property
    def field(self) -> str:
        """What the answer is called in JSON."""

    @property
    def is_opinion(self) -> bool:
        """Whether answers are personal views: disagreeing is no error, and no model may answer."""

    @property
    def agreement_measure(self) -> str:
        """What `compare` counts, to follow "Their agreement,"."""

    def describe(self) -> str:
        """What an answer is, to follow "Give"."""

    def describe_task(self, question: str, widest: int) -> str:
        """One sentence for a report's methods. A task lists `widest` items at most."""

    def accept(self, given: Given, listed: Listed) -> Accepted:
        """The answer as it is stored. Raises `InvalidInput` if it does not fit the task."""

    def as_given(self, accepted: Accepted) -> Given:
        """What `accept` would make this from, if each item's id were its position."""

    def compare(self, first: Accepted, second: Accepted) -> tuple[int, int]:
        """In how many cases two answers to one task agree, and of how many."""

    def dictate(self, rng: random.Random) -> float:
        """The value that an attention check will ask for."""

    def attention_items(self, expected: float) -> dict[str, str]:
        """An attention check as the API lists it: each line's id, and its text."""

    def accept_attention(self, given: Given) -> Accepted:
        """Reads the answer to an attention check. A pass has the expected value."""

    def read_cell(self, text: str, decimal_mark: str | None = None) -> Given:
        """Reads the answer that somebody wrote on a sheet."""

    def model_orders(self, question: str) -> tuple[str, str]:
        """For a language model: its job, and the form of its reply."""

    def json_schema(self, count: int) -> dict[str, Any]:
        """The schema of a language model's answer to a task of `count` items."""

    def read_json(self, answer: Any) -> Given:
        """Reads a language model's answer. Anything of the wrong type is an empty `Given`."""

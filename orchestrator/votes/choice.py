"""What the operator wants chosen from votes, as the command, the page and the API all say it."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import Annotated, Self

from pydantic import Field, StringConstraints

from orchestrator.errors import InvalidInput
from orchestrator.items.item import Item
from orchestrator.limits import MAX_COST, MAX_ITEMS, MAX_LINE_UPS
from orchestrator.phrases import folded, quoted
from orchestrator.selection.problem import ObjectiveName
from orchestrator.validation import Label, Text, Validated

Cost = Annotated[float, Field(ge=0, le=MAX_COST)]

_MOST_COMMAS = 20  # in one item's name
_MOST_SEARCHED = 2000  # names, for one that is like a misspelt one


class LineUp(Validated):
    """Items to set beside the selection, such as the range that is on sale today."""

    name: Annotated[Label, StringConstraints(min_length=1)]
    items: Annotated[list[Text], Field(min_length=1, max_length=MAX_ITEMS)]  # ids


LineUps = Annotated[list[LineUp], Field(max_length=MAX_LINE_UPS)]


class Choice(Validated):
    """Items go by their ids."""

    k: Annotated[int, Field(ge=1, le=10_000_000)]
    title: Label = ""  # by default the file's own
    objective: ObjectiveName = ObjectiveName.REACH
    cost_limit: Cost | None = None
    costs: dict[Text, Cost] = Field(default_factory=dict)  # in place of any that the file gives
    pinned: list[Text] = Field(default_factory=list)
    barred: list[Text] = Field(default_factory=list)
    compared: LineUps = Field(default_factory=list)

    def among(self, names: "ItemNames") -> Self:
        """The same with exact ids, each once. Raises `InvalidInput` for an unknown item."""
        pinned, barred = names.ids(self.pinned, "pin"), names.ids(self.barred, "bar")
        if both := [each for each in pinned if each in barred]:
            raise InvalidInput(f"{quoted(both[0])} cannot be both pinned and left out.", "pin")
        compared = [LineUp(name=e.name, items=names.ids(e.items, "compare")) for e in self.compared]
        costs = {names.id(name, "costs"): cost for name, cost in self.costs.items()}
        exact = {"pinned": pinned, "barred": barred, "compared": compared, "costs": costs}
        return self.model_copy(update=exact)


class ItemNames:
    """Finds an item by its id or, if only one has it, by its text, in any letter case."""

    def __init__(self, items: Sequence[Item]) -> None:
        self._exact = {item.id for item in items}
        self._loose: dict[str, set[str]] = {}
        for item in items:
            for name in (item.id, item.text):
                self._loose.setdefault(folded(name), set()).add(item.id)

    def find(self, name: str) -> str | None:
        if name in self._exact:
            return name
        found = self._loose.get(folded(name), set())
        return next(iter(found)) if len(found) == 1 else None

    def id(self, name: str, field: str) -> str:
        if (found := self.find(name)) is not None:
            return found
        like = get_close_matches(name[:200], sorted(self._exact)[:_MOST_SEARCHED], 1, 0.75)
        advice = f"Is it {quoted(like[0])}?" if like else "Give the id of one that was read."
        raise InvalidInput(f"There is no item {quoted(name)} among the votes. {advice}", field)

    def ids(self, names: Iterable[str], field: str) -> list[str]:
        return list(dict.fromkeys(self.id(name, field) for name in names))

    def line_ups(self, typed: Iterable[str]) -> list[LineUp]:
        """Each is typed as `ID,ID,ID` or as `NAME=ID,ID,ID`."""
        found = []
        for number, text in enumerate(typed, 1):
            name, has_name, rest = text.partition("=")
            if not has_name or None not in map(self.find, self._split(text)):
                name, rest = "", text
            if not (ids := self.ids(self._split(rest), "compare")):
                raise InvalidInput(f"The line-up {quoted(text)} has no items.", "compare")
            found.append(LineUp(name=name.strip()[:200] or f"Line-up {number}", items=ids))
        return found

    def _split(self, text: str) -> list[str]:
        """At the commas, but for those that are part of an item's name."""
        pieces, names = text.split(","), []
        while pieces:
            sizes = range(min(len(pieces), _MOST_COMMAS), 1, -1)
            size = next((n for n in sizes if self.find(",".join(pieces[:n]).strip())), 1)
            names.append(",".join(pieces[:size]).strip())
            del pieces[:size]
        return [name for name in names if name]

"""What to choose from votes, as the fields of a form and back. A list has one entry to a line."""

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from aiohttp import web

from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.items.attributes import parse_cost
from orchestrator.limits import MAX_LINE_UPS
from orchestrator.validation import plain_errors
from orchestrator.votes.cast_votes import entries
from orchestrator.votes.choice import Choice, LineUp
from orchestrator.votes.choosing import with_costs
from orchestrator.votes.costs import read_costs
from orchestrator_web.forms import form_fields, form_file, form_values
from orchestrator_web.operator.setup.settings_form import as_text, in_plain_words, parsed, whole
from orchestrator_web.site import service_of

_LINE_UPS = [f"line-up-{number}" for number in range(1, MAX_LINE_UPS + 1)]
_CHECKBOXES = ["yes", "segment", "pin", "bar", *_LINE_UPS]
_MOST_ROWS = 2000
_SPARE_LINE_UPS = 2


@dataclass(frozen=True)
class ItemTable:
    """The items with a column of boxes for leaving out, for pinning and for each line-up."""

    items: list[Item]
    more: int  # items that are not listed
    marked: Mapping[str, set[str]]  # ids, by field
    line_ups: list[str]  # their fields

    @classmethod
    def of(cls, items: Sequence[Item], values: Mapping[str, str]) -> "ItemTable":
        marked = {name: set(entries(values.get(name, ""))) for name in ("pin", "bar", *_LINE_UPS)}
        any_marked = set[str]().union(*marked.values())
        rows = [item for at, item in enumerate(items) if at < _MOST_ROWS or item.id in any_marked]
        used = [
            at for at, name in enumerate(_LINE_UPS, 1) if marked[name] or values.get(f"{name}-name")
        ]
        shown = max(max(used, default=0) + 1, _SPARE_LINE_UPS)
        return cls(rows, len(items) - len(rows), marked, _LINE_UPS[:shown])


async def typed_values(request: web.Request) -> dict[str, str]:
    ticked = {name: "\n".join(await form_values(request, name)) for name in _CHECKBOXES}
    return await form_fields(request) | ticked


async def take_costs(
    request: web.Request, values: dict[str, str], items: Sequence[Item]
) -> tuple[list[Item], list[str]]:
    """The items with the costs that were sent, and notes on those.

    A browser does not send a file twice, so a file's costs take the place of the typed `values`.
    """
    file = await form_file(request, "costs_file")
    name, content = file or ("", values.get("costs", "").strip().encode())
    if not (file or content):
        return list(items), []
    costs, notes = await service_of(request).compute.run(read_costs, content, name, items)
    if file:
        rows = [("item", "cost"), *((item, as_text(cost)) for item, cost in costs.items())]
        csv.writer(text := io.StringIO(), lineterminator="\n").writerows(rows)
        values["costs"] = text.getvalue()
    return with_costs(items, costs), notes


def form_values_of(choice: Choice) -> dict[str, str]:
    values = {
        name: as_text(getattr(choice, name)) for name in ("k", "title", "objective", "cost_limit")
    }
    for name, line_up in zip(_LINE_UPS, choice.compared, strict=False):
        values |= {name: "\n".join(line_up.items), f"{name}-name": line_up.name}
    return values | {"pin": "\n".join(choice.pinned), "bar": "\n".join(choice.barred)}


def choice_of(values: Mapping[str, str], items: Sequence[Item]) -> Choice:
    fields = {
        "k": parsed("k", values.get("k", ""), whole, required=True),
        "title": values.get("title", ""),
        "objective": values.get("objective") or "reach",
        "cost_limit": parsed("cost_limit", values.get("cost_limit", ""), _optional_cost),
        "costs": {item.id: item.cost for item in items if item.cost is not None},
        "pinned": entries(values.get("pin", "")),
        "barred": entries(values.get("bar", "")),
    }
    with plain_errors():
        return Choice.model_validate(fields | {"compared": _line_ups(values)})


def in_the_forms_words(error: InvalidInput) -> InvalidInput:
    return in_plain_words(error) if error.field in ("k", "barred", "title") else error


def _optional_cost(text: str) -> float | None:
    return parse_cost(text) if text else None


def _line_ups(values: Mapping[str, str]) -> list[LineUp]:
    """The line-ups of the form, without those that have no item ticked."""
    return [
        LineUp(name=values.get(f"{name}-name", "").strip() or f"Line-up {number}", items=ids)
        for number, name in enumerate(_LINE_UPS, 1)
        if (ids := entries(values.get(name, "")))
    ]

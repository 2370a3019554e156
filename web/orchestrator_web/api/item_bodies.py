"""Reads a JSON body that holds items, without letting a huge one take the server's memory."""

from typing import Annotated, Any, TypeVar

from aiohttp import web
from pydantic import BaseModel, Field
from pydantic_core import from_json, to_json

from orchestrator.errors import InvalidInput
from orchestrator.items.item import Item
from orchestrator.items.packing import PackedItems, pack_items, validate_item_count
from orchestrator.items.text_stats import TextStats, measure_texts
from orchestrator.limits import MAX_CELLS, MAX_ITEMS, MEGABYTE
from orchestrator.tabular.json_records import validate_json_size
from orchestrator.validation import Validated
from orchestrator_web.api.bodies import bounded_settings, parse_body
from orchestrator_web.site import service_of

M = TypeVar("M", bound=BaseModel)


class NewItem(Validated):
    id: str | int
    text: str
    vector: Annotated[tuple[float, ...], Field(fail_fast=True)] | None = None
    cost: float | None = None
    attributes: dict[str, str] | None = None


class WithItems(Validated):
    items: Annotated[list[NewItem], Field(fail_fast=True)]


async def read_with_items(request: web.Request, model: type[M]) -> tuple[M, PackedItems, TextStats]:
    """The body's `items`, packed, and the rest of it as the `model`."""
    content = await _read_bounded(request)
    if len(content) > MEGABYTE:  # parsing holds the interpreter's lock
        return await service_of(request).compute.run(_parse, content, model)
    return _parse(content, model)


async def _read_bounded(request: web.Request) -> bytes:
    content = await request.read()
    try:
        validate_json_size(content)
    except InvalidInput:
        raise InvalidInput(
            f"The body holds too much. The limit is {MAX_ITEMS:,} items, with {MAX_CELLS:,} values"
            " in all. Split the list, or bring a sample.",
            "items",
        ) from None
    return content


def _parse(content: bytes, model: type[M]) -> tuple[M, PackedItems, TextStats]:
    """Parses items and settings apart, since each of pydantic's complaints copies its subject."""
    fields = json_object(content)
    listed = {"items": fields.pop("items")} if "items" in fields else {}
    if isinstance(listed.get("items"), list):
        validate_item_count(len(listed["items"]))
    rest = parse_body(bounded_settings(to_json(fields)), model)
    given = parse_body(to_json(listed), WithItems).items
    items = pack_items(
        [Item(str(i.id), i.text, None, i.vector, i.cost, i.attributes) for i in given]
    )
    return rest, items, measure_texts(items.texts)


def json_object(content: bytes) -> dict[str, Any]:
    try:
        fields = from_json(content.strip() or b"{}")
    except ValueError as error:
        raise InvalidInput(f"The body is not valid JSON: {error}.") from None
    if not isinstance(fields, dict):
        raise InvalidInput("The body should be an object.")
    return fields

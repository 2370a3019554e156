"""Reads JSON bodies strictly: a number is a number, never a string or a boolean."""

import re
from typing import TypeVar

from aiohttp import web
from pydantic import BaseModel

from orchestrator.errors import InvalidInput
from orchestrator.limits import MAX_ITEMS, MEGABYTE
from orchestrator.validation import Validated, plain_errors
from orchestrator_web.guard import Audience, audience_of
from orchestrator_web.site import service_of

API = "/api/v1"

_LONGEST_ON_THE_LOOP = 100_000  # bytes
_MOST_VALUES = 4 * MAX_ITEMS  # a body may name every item in each of several fields
_MOST_VALUES_OF_A_WORKER = 5_000
_MOST_SETTINGS_BYTES, _MOST_SETTINGS_VALUES = 4 * MEGABYTE, 50_000
_STRING = re.compile(rb'"(?:[^"\\]++|\\.)*+"?')

M = TypeVar("M", bound=BaseModel)


class Paging(Validated):
    page: int = 1


def parse_body(content: bytes, model: type[M]) -> M:
    with plain_errors():
        return model.model_validate_json(content.strip() or b"{}", strict=True)


async def read_body(request: web.Request, model: type[M]) -> M:
    """An operator's may be long, as with a ground truth, and is then read off the event loop."""
    content = await request.read()
    if audience_of(request.match_info.handler) is not Audience.OPERATOR:
        return _parse_bounded(content, model, _MOST_VALUES_OF_A_WORKER)
    if len(content) <= _LONGEST_ON_THE_LOOP:
        return parse_body(content, model)
    return await service_of(request).compute.run(_parse_bounded, content, model, _MOST_VALUES)


def bounded_settings(content: bytes) -> bytes:
    if len(content) > _MOST_SETTINGS_BYTES:
        raise InvalidInput(f"The settings take more than {_MOST_SETTINGS_BYTES // MEGABYTE} MB.")
    _validate_values(content, _MOST_SETTINGS_VALUES)
    return content


def _parse_bounded(content: bytes, model: type[M], most_values: int) -> M:
    _validate_values(content, most_values)
    return parse_body(content, model)


def _validate_values(content: bytes, most: int) -> None:
    """Refuses JSON that would take long to read, as pydantic complains of every wrong value."""
    if content.count(b",") >= most and _STRING.sub(b"", content).count(b",") >= most:
        raise InvalidInput(f"The body holds more than {most:,} values.")

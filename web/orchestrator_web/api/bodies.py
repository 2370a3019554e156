"""Reads JSON bodies strictly: a number is a number, never a string or a boolean."""

import re
from typing import TypeVar

from aiohttp import web
from pydantic import BaseModel

from orchestrator.errors import InvalidInput
from orchestrator.limits import MEGABYTE
from orchestrator.validation import Validated, plain_errors
from orchestrator_web.guard import Audience, audience_of

API = "/api/v1"

_MOST_BYTES = 4 * MEGABYTE
_MOST_VALUES, _MOST_VALUES_OF_A_WORKER = 50_000, 5_000
_STRING = re.compile(rb'"(?:[^"\\]++|\\.)*+"?')

M = TypeVar("M", bound=BaseModel)


class Paging(Validated):
    page: int = 1


def parse_body(content: bytes, model: type[M]) -> M:
    with plain_errors():
        return model.model_validate_json(content.strip() or b"{}", strict=True)


async def read_body(request: web.Request, model: type[M]) -> M:
    is_operators = audience_of(request.match_info.handler) is Audience.OPERATOR
    most = _MOST_VALUES if is_operators else _MOST_VALUES_OF_A_WORKER
    return parse_body(bounded(await request.read(), most), model)


def bounded(content: bytes, most_values: int = _MOST_VALUES) -> bytes:
    """Refuses JSON that would hold the event loop, as pydantic complains of every wrong value."""
    if len(content) > _MOST_BYTES:
        raise InvalidInput(f"The body takes more than {_MOST_BYTES // MEGABYTE} MB.")
    if content.count(b",") >= most_values and _STRING.sub(b"", content).count(b",") >= most_values:
        raise InvalidInput(f"The body holds more than {most_values:,} values.")
    return content

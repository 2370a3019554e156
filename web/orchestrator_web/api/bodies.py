"""Reads JSON bodies strictly: a number is a number, never a string or a boolean."""

from typing import TypeVar

from aiohttp import web
from pydantic import BaseModel

from orchestrator.validation import Validated, plain_errors

API = "/api/v1"

M = TypeVar("M", bound=BaseModel)


class Paging(Validated):
    page: int = 1


def parse_body(content: bytes, model: type[M]) -> M:
    with plain_errors():
        return model.model_validate_json(content.strip() or b"{}", strict=True)


async def read_body(request: web.Request, model: type[M]) -> M:
    return parse_body(await request.read(), model)

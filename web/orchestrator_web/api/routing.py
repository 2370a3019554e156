"""Declares the API's routes. A handler's own signature says what it takes and gives.

    @routes.post(CAMPAIGN + "/budget")
    async def add_budget(request: web.Request, body: MoreBudget) -> Summary:
        '''Add answers and rounds.'''

`body` is read strictly from JSON, `query` from the address, and what is returned goes out as JSON:
a `Shape` that is filled from one of our objects, or a `TypedDict` that the handler puts together.
The docstring's first line is the summary in OpenAPI.
"""

import inspect
import json
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass
from functools import wraps
from typing import Any, TypeVar

from aiohttp import web
from pydantic import BaseModel

from orchestrator.tabular.json_writing import Shape
from orchestrator.validation import plain_errors
from orchestrator_web.api.bodies import API, read_body

H = TypeVar("H", bound=Callable[..., Awaitable[Any]])

FILE = "application/octet-stream"
_JSON = json.JSONEncoder(default=Shape.as_dict).encode


@dataclass(frozen=True)
class Operation:
    """A `body` or a `reply` is a type, or a file's media types, with commas between."""

    summary: str
    body: Any
    query: type[BaseModel] | None
    reply: Any
    status: int
    mirrors: Sequence[str]


@dataclass(frozen=True)
class _Method:
    routes: list[web.RouteDef]
    method: str

    def __call__(
        self,
        path: str,
        *,
        status: int = 200,
        takes: type[BaseModel] | str | None = None,
        sends: str | None = None,
        mirrors: Sequence[str] = (),
    ) -> Callable[[H], H]:
        """`takes` describes a body that the handler reads itself, and `sends` its own response.

        `mirrors` names the pages' actions that this stands for, as in "POST /campaigns/{}/erase",
        unless they have the same method and path.
        """

        def register(handler: H) -> H:
            hints = inspect.get_annotations(handler)
            body, query = hints.get("body"), hints.get("query")

            @wraps(handler)
            async def serve(request: web.Request) -> web.StreamResponse:
                given = {"body": await read_body(request, body)} if body else {}
                if query:
                    with plain_errors():
                        given["query"] = query.model_validate(dict(request.query))
                reply = await handler(request, **given)
                if isinstance(reply, web.StreamResponse):
                    return reply
                return web.json_response({} if reply is None else reply, status=status, dumps=_JSON)

            summary = (inspect.getdoc(handler) or "").partition("\n")[0]
            reply = sends or hints["return"] or dict[str, Any]
            operation = Operation(summary, body or takes, query, reply, status, mirrors)
            serve.__dict__["operation"] = operation
            self.routes.append(web.route(self.method, API + path, serve))
            return handler

        return register


class ApiRoutes(list[web.RouteDef]):
    def __init__(self) -> None:
        methods = (_Method(self, name) for name in ("GET", "POST", "PUT", "PATCH", "DELETE"))
        self.get, self.post, self.put, self.patch, self.delete = methods

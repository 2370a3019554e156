"""The API's description, derived from its routes."""

import re
from collections.abc import Iterator
from functools import cache
from importlib.metadata import version
from typing import Any, NotRequired

from aiohttp import web
from pydantic import TypeAdapter
from typing_extensions import TypedDict

from orchestrator_web import api
from orchestrator_web.api.bodies import API
from orchestrator_web.api.routing import ApiRoutes, Operation
from orchestrator_web.guard import Audience, audience_of, open_to
from orchestrator_web.site import SITE

_SLOT = re.compile(r"\{(\w+)(?::((?:[^{}]|\{[^{}]*\})*))?\}")

routes = ApiRoutes()


class ErrorReply(TypedDict):
    error: str
    field: NotRequired[str]


@routes.get("/openapi.json")
@open_to(Audience.ANYONE)
async def openapi(request: web.Request) -> dict[str, Any]:
    """This description."""
    return _description() | {"servers": [{"url": request.app[SITE].prefix + API}]}


@cache
def _description() -> dict[str, Any]:
    operations = [route.handler.__dict__["operation"] for route in api.ROUTES]
    kinds = dict.fromkeys([ErrorReply, *(k for o in operations for k in (o.body, o.reply) if k)])
    found, shared = TypeAdapter.json_schemas(
        [(kind, "validation", TypeAdapter(kind)) for kind in kinds if not isinstance(kind, str)],
        ref_template="#/components/schemas/{model}",
    )
    content: dict[Any, Any] = {
        kind: {media: {"schema": {}} for media in kind.split(", ")}
        for kind in kinds
        if isinstance(kind, str)
    }
    content |= {kind: {"application/json": {"schema": found[kind, mode]}} for kind, mode in found}
    paths: dict[str, dict[str, Any]] = {}
    for route, operation in zip(api.ROUTES, operations, strict=True):
        path = _SLOT.sub(r"{\1}", route.path.removeprefix(API))
        paths.setdefault(path, {})[route.method.lower()] = _describe(route, operation, content)
    bearer = {"type": "http", "scheme": "bearer"}
    return {
        "openapi": "3.1.0",
        "info": {"title": "Fewbest", "version": version("fewbest")},
        "paths": paths,
        "components": {
            "schemas": shared["$defs"],
            "securitySchemes": {"operator": bearer, "worker": bearer},
        },
    }


def _describe(route: web.RouteDef, operation: Operation, content: dict[Any, Any]) -> dict[str, Any]:
    audience = audience_of(route.handler)
    token = "worker" if audience is Audience.WORKER else "operator"
    described: dict[str, Any] = {
        "summary": operation.summary,
        "security": [] if audience is Audience.ANYONE else [{token: []}],
        "parameters": list(_parameters(route.path, operation)),
        "responses": {
            str(operation.status): {"description": "Done.", "content": content[operation.reply]},
            "4XX": {"description": "Refused, with the cause.", "content": content[ErrorReply]},
            "503": {"description": "Safe to repeat shortly.", "content": content[ErrorReply]},
        },
    }
    if operation.body:
        described["requestBody"] = {"content": content[operation.body]}
    return described


def _parameters(path: str, operation: Operation) -> Iterator[dict[str, Any]]:
    for name, pattern in _SLOT.findall(path):
        schema: dict[str, Any] = {"type": "integer" if pattern.startswith("[0-9]") else "string"}
        if "|" in pattern:
            schema["enum"] = pattern.replace("\\", "").split("|")
        yield {"name": name, "in": "path", "required": True, "schema": schema}
    if operation.query:
        whole = operation.query.model_json_schema(ref_template="{model}")
        for name, schema in whole["properties"].items():
            needed = name in whole.get("required", ())
            inlined = _inlined(schema, whole.get("$defs", {}))
            yield {"name": name, "in": "query", "required": needed, "schema": inlined}


def _inlined(schema: dict[str, Any], definitions: dict[str, Any]) -> dict[str, Any]:
    if "anyOf" in schema:
        return schema | {"anyOf": [_inlined(each, definitions) for each in schema["anyOf"]]}
    return dict(definitions.get(schema.get("$ref", ""), schema))

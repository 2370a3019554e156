"""Turns every error into a reply that names its cause: JSON for programs, a page for people."""

import logging

from aiohttp import web
from aiohttp.typedefs import Handler

from orchestrator import errors
from orchestrator.limits import MAX_FILE_BYTES, MEGABYTE
from orchestrator_web.guard import is_for_programs
from orchestrator_web.rendering import render, status_of

log = logging.getLogger(__name__)

_HEADERS = {
    401: {"WWW-Authenticate": "Bearer"},
    429: {"Retry-After": "60"},
    503: {"Retry-After": "1"},
}


@web.middleware
async def explain_failures(request: web.Request, handler: Handler) -> web.StreamResponse:
    try:
        return await handler(request)
    except Exception as error:
        # A redirect is no failure, and a download that has begun can only be broken off.
        if isinstance(error, web.HTTPRedirection | ConnectionError) or request.writer.output_size:
            raise
        status, message = _explain(error)
        field = getattr(error, "field", None)
    if is_for_programs(request):
        body = {"error": message} | ({"field": field} if field else {})
        response = web.json_response(body, status=status)
    else:
        response = render(request, "error.html", status=status, code=status, message=message)
    response.headers.update(_HEADERS.get(status, {}))
    return response


def _explain(error: Exception) -> tuple[int, str]:
    match error:
        case errors.FewbestError():
            return status_of(error), str(error)
        case web.HTTPRequestEntityTooLarge():
            limit = MAX_FILE_BYTES // MEGABYTE
            return 413, f"That is too large. The limit is {limit} MB, or 1 MB for a worker."
        case web.HTTPNotFound():
            return 404, "There is nothing at this address."
        case web.HTTPMethodNotAllowed():
            return 405, f"This address takes {' or '.join(sorted(error.allowed_methods))}."
        case web.HTTPException():
            return error.status, error.reason
    log.error("A request failed", exc_info=error)
    return 500, "Something went wrong on the server. Its log has the details."

"""Pages from templates, and the redirects between them."""

from functools import cache, partial
from typing import Any
from urllib.parse import quote, unquote

import aiohttp_jinja2
import jinja2
from aiohttp import web
from yarl import URL

from orchestrator import errors
from orchestrator.accounts.roles import Role
from orchestrator.campaigns.lookup import settings_of
from orchestrator.resources import resource_folder
from orchestrator.selection.points import is_point
from orchestrator_web.formats import FILTERS
from orchestrator_web.forms import shown_values
from orchestrator_web.guard import CSRF, OPERATOR
from orchestrator_web.site import campaign_id_of, link_origin, links_open_to, set_cookie, url_for

_NOTICE_COOKIE = "fewbest_notice"
_LONGEST_NOTICE = 300
_STATUS: dict[type[errors.FewbestError], int] = {
    errors.Unauthorized: 401,
    errors.Refused: 403,
    errors.NotFound: 404,
    errors.Conflict: 409,
    errors.Throttled: 429,
    errors.Unavailable: 503,
}


@cache
def template_environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(resource_folder("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(FILTERS, shown_values=shown_values)
    environment.tests["point"] = is_point
    environment.globals["pairs"] = lambda names: [(name, name) for name in names]  # for a <select>
    return environment


def status_of(error: errors.FewbestError) -> int:
    return next((status for kind, status in _STATUS.items() if isinstance(error, kind)), 400)


def render(
    request: web.Request, template: str, /, *, status: int | None = None, **context: Any
) -> web.Response:
    """Makes a page. An `error` in the context sets its status.

    Every template also gets the names in `common`, and the `settings` of any `campaign`.
    """
    is_page = request.headers.get("Sec-Fetch-Dest") != "empty"  # a script's fetch leaves the notice
    notice = unquote(request.cookies.get(_NOTICE_COOKIE, "")) if is_page else ""
    operator = request.get(OPERATOR)
    role = operator and operator.role_in(int(request.match_info.get("campaign_id", 0)))
    error, campaign = context.get("error"), context.get("campaign")
    status = status or (status_of(error) if error else 200)
    common = {
        "url": partial(url_for, request),
        "static": lambda name: url_for(request, "static", name=name),
        "origin": partial(link_origin, request),
        "open_to": partial(links_open_to, request),
        "csrf": request.get(CSRF, ""),
        "route": request.match_info.route.name,
        "notice": notice,
        "operator": operator,
        "settings": campaign and settings_of(campaign),
        "can_edit": bool(role and role.covers(Role.EDITOR)),
    }
    response = aiohttp_jinja2.render_template(template, request, common | context, status=status)
    if notice:
        set_cookie(request, response, _NOTICE_COOKIE, "", 0)
    return response


def redirect(request: web.Request, to: URL, notice: str = "") -> web.Response:
    """Sends the browser on after a form. The next page shows `notice` once."""
    response = web.Response(status=303, headers={"Location": str(to)})
    if notice:
        set_cookie(request, response, _NOTICE_COOKIE, quote(notice[:_LONGEST_NOTICE], safe=""), 60)
    return response


def redirect_to(request: web.Request, route: str, notice: str = "") -> web.Response:
    """Redirects to a page of the campaign that the request is about."""
    return redirect(request, url_for(request, route, campaign_id=campaign_id_of(request)), notice)

"""The role that each of the operators' routes needs, for pages and the API alike.

A route about one campaign needs its editor, and any other the owner, unless it is listed here.
"""

import re

from aiohttp import web

from orchestrator.accounts.roles import Operator, Role
from orchestrator.errors import NotFound, Refused

BARE_PATHS = web.AppKey("bare_paths", dict[str, str])  # each route's, without the site's prefix

_CAMPAIGN = "/campaigns/{campaign_id}"

_FOR_EVERY_OPERATOR = re.compile(r"GET /(campaigns)?|POST /sign-out|\w+ /account(/.*)?")
# These show no worker's identity, no link that lets anybody in, and no completion code.
_FOR_VIEWERS = re.compile(
    r"GET (|/progress|/result|/report\.(html|xlsx|docx)|/items|/pictures/[0-9]+"
    r"|/selection\.csv|/result\.json|/items\.csv|/responses(\.csv)?|/points/by)"
)
# A model and a webhook make the server call an address, and the model with the server's key.
_FOR_THE_OWNER = re.compile(
    r"POST /erase|DELETE |(POST|PUT|PATCH|DELETE) /(team|model)(/.*)?|\w+ /webhook(/.*)?"
)


def require_permission(request: web.Request, operator: Operator) -> None:
    if operator.is_owner:
        return
    method = "GET" if request.method == "HEAD" else request.method
    path = _bare_path(request)
    if not path.startswith(_CAMPAIGN):
        if not _FOR_EVERY_OPERATOR.fullmatch(f"{method} {path}"):
            raise Refused("Only the site's owner can do this.")
        return
    campaign_id = int(request.match_info["campaign_id"])
    if (role := operator.role_in(campaign_id)) is None:
        raise NotFound(f"There is no campaign {campaign_id} that you are on the team of.")
    needed = _role_for(f"{method} {path.removeprefix(_CAMPAIGN).format_map(request.match_info)}")
    if not role.covers(needed):
        who = "the site's owner" if needed is Role.OWNER else "an editor"
        raise Refused(f"Only {who} can do this. Your role in this campaign is {role}.")


def _role_for(action: str) -> Role:
    if _FOR_THE_OWNER.fullmatch(action):
        return Role.OWNER
    return Role.VIEWER if _FOR_VIEWERS.fullmatch(action) else Role.EDITOR


def _bare_path(request: web.Request) -> str:
    """The route's pattern, which unlike the request's own path has only one spelling."""
    resource = request.match_info.route.resource
    assert resource is not None
    return request.app[BARE_PATHS][resource.canonical].removeprefix("/api/v1")

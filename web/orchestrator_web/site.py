"""What every handler can reach: the running service, and the addresses of the site's pages."""

from dataclasses import dataclass
from importlib import import_module
from pkgutil import walk_packages

from aiohttp import web
from yarl import URL

from orchestrator.accounts.access import Access
from orchestrator.errors import InvalidInput
from orchestrator.recruiting.public_address import OpenTo, who_can_open
from orchestrator.service import Service
from orchestrator.store.database import Database

# Nine digits always fit the database's integers.
CAMPAIGN = r"/campaigns/{campaign_id:[0-9]{1,9}}"


@dataclass(frozen=True)
class Site:
    service: Service
    access: Access
    public_url: URL | None = None  # fixed at the start; see `link_origin`
    room: str | None = None  # this machine's address on the local network, if it listens there

    @property
    def prefix(self) -> str:
        return self.public_url.raw_path.rstrip("/") if self.public_url else ""


SITE = web.AppKey("site", Site)
SAVED_ADDRESS = web.RequestKey[str | None]("saved_address")  # read for operators' requests only


def routes_in(package: str) -> list[web.RouteDef]:
    """The `routes` of each module in the package, at any depth."""
    found = walk_packages(import_module(package).__path__, f"{package}.")
    return [route for each in found for route in getattr(import_module(each.name), "routes", ())]


def parse_public_url(text: str) -> URL:
    try:
        url = URL(text)
    except ValueError:
        url = URL()
    if url.scheme not in ("http", "https") or not url.host or url.query_string or url.fragment:
        raise InvalidInput(
            "The public address must look like https://example.org or https://example.org/fewbest.",
            "public_url",
        )
    return url


def service_of(request: web.Request) -> Service:
    return request.app[SITE].service


def db_of(request: web.Request) -> Database:
    return request.app[SITE].service.db


def campaign_id_of(request: web.Request) -> int:
    return int(request.match_info["campaign_id"])


def key_of(request: web.Request) -> tuple[int, int]:
    """The campaign's id and the `number` in the path, such as a worker's or an invite's."""
    return campaign_id_of(request), int(request.match_info["number"])


def url_for(request: web.Request, route: str, /, **parts: object) -> URL:
    """The one way to make a link, so that none leaves the site's prefix."""
    return request.app.router[route].url_for(**{name: str(part) for name, part in parts.items()})


def public_url_for(request: web.Request, route: str, /, **parts: object) -> URL:
    """A whole address, for links that are used elsewhere."""
    return link_origin(request).join(url_for(request, route, **parts))


def link_origin(request: web.Request) -> URL:
    """Where links for others lead: --public-url, the saved address, --room, or else this host."""
    site = request.app[SITE]
    if chosen := site.public_url or request[SAVED_ADDRESS]:
        return URL(chosen).origin()
    if site.room:
        return URL.build(scheme="http", host=site.room, port=own_port(request))
    return request.url.origin().with_scheme("https" if _is_encrypted(request) else "http")


def links_open_to(request: web.Request) -> OpenTo:
    return who_can_open(link_origin(request).host or "")


def own_port(request: web.Request) -> int:
    port: int = request.get_extra_info("sockname", ("", 0))[1]
    return port


def _is_encrypted(request: web.Request) -> bool:
    """Whether this request came by HTTPS. The owner may use plain loopback beside a tunnel."""
    fixed = request.app[SITE].public_url
    return "https" in (fixed and fixed.scheme, request.headers.get("X-Forwarded-Proto"))


def set_cookie(
    request: web.Request, response: web.StreamResponse, name: str, value: str, seconds: int
) -> None:
    """Sets a cookie for the whole site or, with 0 `seconds`, removes it."""
    response.set_cookie(
        name,
        value,
        max_age=seconds,
        path=f"{request.app[SITE].prefix}/",
        httponly=True,
        samesite="Lax",
        secure=_is_encrypted(request) or None,
    )

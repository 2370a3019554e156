"""What every handler can reach: the running service, and the addresses of the site's pages."""

from dataclasses import dataclass
from importlib import import_module
from pkgutil import walk_packages

from aiohttp import web
from yarl import URL

from orchestrator.accounts.access import Access
from orchestrator.errors import InvalidInput
from orchestrator.service import Service
from orchestrator.store.database import Database

# Nine digits always fit the database's integers.
CAMPAIGN = r"/campaigns/{campaign_id:[0-9]{1,9}}"


@dataclass(frozen=True)
class Site:
    service: Service
    access: Access
    public_url: URL | None = None  # without one, links follow the address of each request

    @property
    def prefix(self) -> str:
        return self.public_url.raw_path.rstrip("/") if self.public_url else ""

    @property
    def secure(self) -> bool:
        return self.public_url is not None and self.public_url.scheme == "https"


SITE = web.AppKey("site", Site)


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
    origin = (request.app[SITE].public_url or request.url).origin()
    return origin.join(url_for(request, route, **parts))


def set_cookie(
    request: web.Request, response: web.StreamResponse, name: str, value: str, seconds: int
) -> None:
    """With 0 `seconds`, removes it."""
    site = request.app[SITE]
    response.set_cookie(
        name,
        value,
        max_age=seconds,
        path=f"{site.prefix}/",
        httponly=True,
        samesite="Lax",
        secure=site.secure or None,
    )

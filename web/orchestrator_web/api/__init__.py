"""The JSON API. Each module here that has `routes` is served, and so described."""

from orchestrator_web.site import routes_in

ROUTES = routes_in(__name__)

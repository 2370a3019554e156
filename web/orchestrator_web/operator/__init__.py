"""The operator's pages. Each module here that has `routes` is served."""

from orchestrator_web.site import routes_in

ROUTES = routes_in(__name__)

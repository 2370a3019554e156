"""The operator's pages."""

from orchestrator_web.operator import data, pictures, recruit, setup, signin, watch

ROUTES = [
    *signin.routes,
    *pictures.routes,
    *setup.ROUTES,
    *watch.ROUTES,
    *recruit.ROUTES,
    *data.ROUTES,
]

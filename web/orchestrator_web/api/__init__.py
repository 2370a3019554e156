"""The JSON API."""

from orchestrator_web.api import campaigns, openapi, work

ROUTES = [*work.routes, *campaigns.routes, *openapi.routes]

"""The JSON API."""

from orchestrator_web.api import campaigns, work

ROUTES = [*work.routes, *campaigns.routes]

"""Bringing workers in, and paying them."""

from orchestrator_web.operator.recruit import links, pay, platform

ROUTES = [*links.routes, *platform.routes, *pay.routes]

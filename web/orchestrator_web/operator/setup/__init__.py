"""From a file of items to a campaign that is ready to start."""

from orchestrator_web.operator.setup import bringing, home, items, review, settings

ROUTES = [*home.routes, *bringing.routes, *items.routes, *settings.routes, *review.routes]

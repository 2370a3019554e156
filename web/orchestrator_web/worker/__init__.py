"""The workers' pages."""

from orchestrator_web.worker import entry, preview, work

ROUTES = [*entry.routes, *work.routes, *preview.routes]

"""Downloads, archives, and rounds answered on a sheet."""

from orchestrator_web.operator.data import archives, files

ROUTES = [*files.routes, *archives.routes]

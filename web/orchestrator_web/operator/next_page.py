"""Where a form leads when a link or a tab sent it. See `link` in the operator's macros."""

import re
from collections.abc import Mapping

from aiohttp import web
from yarl import URL

from orchestrator_web.site import SITE

_OWN_PAGE = re.compile(r"/(?!/)[!-\[\]-~]*")  # to a browser, // and /\ begin another site's address


def next_page(request: web.Request, sent: Mapping[str, str], usual: URL) -> URL:
    """The page of this site that the operator was on the way to, or else the `usual` one."""
    wanted = sent.get("then", "")
    if _OWN_PAGE.fullmatch(wanted) and wanted.startswith(request.app[SITE].prefix + "/"):
        return URL(wanted, encoded=True)
    return usual

"""The log of actions, as the pages that show it need it."""

from typing import Any

from aiohttp import web

from orchestrator.accounts.log import PAGE_SIZE, count_entries, read_log
from orchestrator_web.forms import requested_page
from orchestrator_web.site import db_of


async def log_page(request: web.Request, campaign_id: int | None) -> dict[str, Any]:
    db = db_of(request)
    number, pages = requested_page(request, await db.read(count_entries, campaign_id), PAGE_SIZE)
    entries = await db.read(read_log, campaign_id, number)
    return {"entries": entries, "number": number, "pages": pages}

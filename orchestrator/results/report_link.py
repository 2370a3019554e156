"""The read-only link to a campaign's report."""

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.lookup import get_campaign, get_picture
from orchestrator.errors import NotFound
from orchestrator.results.findings import CampaignResult, load_result
from orchestrator.store.tables import report_links
from orchestrator.store.transaction import Transaction
from orchestrator.tokens import new_token


def link_code(tx: Transaction, campaign_id: int) -> str | None:
    get_campaign(tx, campaign_id)
    code: str | None = tx.scalar(sa.select(report_links.c.code).filter_by(campaign_id=campaign_id))
    return code


def make_link(tx: Transaction, campaign_id: int) -> str:
    """Returns the link's code, which stays the same until the link is revoked."""
    get_campaign(tx, campaign_id, lock=True)
    if not (code := link_code(tx, campaign_id)):
        code = new_token(16)
        tx.execute(report_links.insert().values(campaign_id=campaign_id, code=code))
        record(tx, campaign_id, "Shared the report")
    return code


def revoke_link(tx: Transaction, campaign_id: int) -> None:
    get_campaign(tx, campaign_id, lock=True)
    if tx.execute(report_links.delete().filter_by(campaign_id=campaign_id)).rowcount:
        record(tx, campaign_id, "Revoked the report's link")


def linked_result(tx: Transaction, code: str) -> CampaignResult:
    query = sa.select(report_links.c.campaign_id).filter_by(code=code)
    campaign_id: int | None = tx.scalar(query) if code.isascii() and code.isalnum() else None
    if campaign_id is None:
        raise NotFound("This link to a report was withdrawn, or is not whole. Ask for a new one.")
    return load_result(tx, campaign_id)


def linked_picture(tx: Transaction, code: str, position: int) -> tuple[str, bytes]:
    """The picture of an item, if the linked report names that item."""
    result = linked_result(tx, code)
    if position not in result.named:
        raise NotFound("There is no such picture.")
    return get_picture(tx, result.campaign.id, position)

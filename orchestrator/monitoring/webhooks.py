"""Tells an address of a campaign's events, as Standard Webhooks lays down.

An event may arrive twice, with the same id.
"""

import asyncio
import base64
import hashlib
import html
import json
import secrets
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from http import HTTPStatus
from typing import Annotated, Any

import aiohttp
import sqlalchemy as sa
import standardwebhooks
from pydantic import Field
from yarl import URL

from orchestrator.accounts.log import record
from orchestrator.campaigns.lookup import get_campaign
from orchestrator.campaigns.summary import summarize
from orchestrator.errors import NotFound
from orchestrator.monitoring.events import WebhookEvent, next_event
from orchestrator.retry_after import seconds_asked
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign
from orchestrator.store.tables import webhooks
from orchestrator.store.transaction import Transaction
from orchestrator.tabular.csv_writing import timestamp
from orchestrator.validation import Validated, WebAddress

USUAL_QUIET_MINUTES = 180.0
_TIMEOUT_SECONDS = 10
_FIRST_RETRY_SECONDS, _LAST_RETRY_SECONDS = 30, 6 * 3600
_LONGEST_PAUSE_SECONDS = 24 * 3600  # that a receiver can ask for
_NEVER = 1e18
_SECRET_PREFIX = "whsec_"


class Target(Validated):
    url: WebAddress
    quiet_minutes: Annotated[float, Field(ge=1, le=100_000)] = USUAL_QUIET_MINUTES


@dataclass(frozen=True)
class Webhook:
    url: str
    secret: str
    quiet_minutes: float
    fault: str | None


@dataclass(frozen=True)
class _Delivery:
    campaign_id: int
    hook: Webhook
    event: WebhookEvent
    body: str
    sent_at: int


@dataclass(frozen=True)
class _Failure:
    words: str
    pause: float = 0.0  # that the receiver asked for


def get_webhook(tx: Transaction, campaign_id: int) -> Webhook | None:
    query = sa.select(*webhooks.c["url", "secret", "quiet_minutes", "fault"])
    row = tx.execute(query.filter_by(campaign_id=campaign_id)).first()
    return Webhook(*row) if row else None


def set_webhook(tx: Transaction, campaign_id: int, target: Target) -> None:
    """A change keeps the secret, and tries at once whatever has not been delivered."""
    get_campaign(tx, campaign_id, lock=True)
    values = target.model_dump() | {"failures": 0, "next_try_at": 0.0, "fault": None}
    if not _update(tx, campaign_id, **values):
        secret = _SECRET_PREFIX + base64.b64encode(secrets.token_bytes(24)).decode()
        tx.execute(
            webhooks.insert().values(campaign_id=campaign_id, secret=secret, sent={}, **values)
        )
    record(tx, campaign_id, "Set the webhook")


def remove_webhook(tx: Transaction, campaign_id: int) -> None:
    get_campaign(tx, campaign_id, lock=True)
    if tx.execute(webhooks.delete().filter_by(campaign_id=campaign_id)).rowcount:
        record(tx, campaign_id, "Removed the webhook")


async def send_due_webhooks(db: Database) -> None:
    async def send(campaign_id: int) -> None:
        with suppress(NotFound):  # erased meanwhile
            while delivery := await db.write(_claim, campaign_id):
                await db.write(_settle, delivery, await _post(delivery))

    await asyncio.gather(*map(send, await db.read(_due_campaigns)))


def _due_campaigns(tx: Transaction) -> list[int]:
    due = []
    for campaign_id in tx.scalars(sa.select(webhooks.c.campaign_id)).all():
        with suppress(NotFound):
            due += [campaign_id] * bool(_due_event(tx, get_campaign(tx, campaign_id)))
    return due


def _due_event(tx: Transaction, campaign: Campaign) -> WebhookEvent | None:
    row = tx.execute(webhooks.select().filter_by(campaign_id=campaign.id)).first()
    if row is None or row.next_try_at > tx.now:
        return None
    return next_event(tx, campaign, row.sent, 60 * row.quiet_minutes)


def _claim(tx: Transaction, campaign_id: int) -> _Delivery | None:
    """Keeps other servers from sending the same, until this one has had its time."""
    event = _due_event(tx, get_campaign(tx, campaign_id, lock=True))
    if not (event and (hook := get_webhook(tx, campaign_id))):
        return None
    _update(tx, campaign_id, next_try_at=tx.now + 6 * _TIMEOUT_SECONDS)
    summary = summarize(tx, campaign_id)
    payload = {
        "type": event.type,
        "timestamp": timestamp(event.happened_at),
        "data": {**summary, **event.data},
        # Slack and Teams refuse a message without this, and read < > and & in it as markup.
        "text": html.escape(f'"{summary["title"]}" {event.words}', quote=False),
    }
    return _Delivery(campaign_id, hook, event, json.dumps(payload), int(tx.now))


async def _post(delivery: _Delivery) -> _Failure | None:
    """It follows no redirect, and reads nothing of the reply's body."""
    try:
        async with aiohttp.request(
            "POST",
            URL(delivery.hook.url, encoded=True),  # its query may be signed
            data=delivery.body,
            headers=_headers(delivery),
            allow_redirects=False,
            timeout=aiohttp.ClientTimeout(_TIMEOUT_SECONDS),
        ) as reply:
            status, retry_after = reply.status, reply.headers.get("Retry-After", "")
    except (aiohttp.ClientError, TimeoutError, ValueError) as error:
        return _Failure(
            f"It could not be reached ({type(error).__name__}), and will be tried again."
        )
    if 200 <= status < 300:
        return None
    if status == HTTPStatus.GONE:
        words = "It answered with status 410, Gone. Nothing more is sent until you save it again."
        return _Failure(words, _NEVER)
    pause = seconds_asked(retry_after, delivery.sent_at, _LONGEST_PAUSE_SECONDS)
    return _Failure(f"It answered with status {status}, and will be tried again.", pause)


def _headers(delivery: _Delivery) -> dict[str, str]:
    about = f"{delivery.hook.secret} {delivery.event.type} {delivery.event.key}"
    name = f"msg_{hashlib.sha256(about.encode()).hexdigest()[:24]}"
    signer = standardwebhooks.Webhook(delivery.hook.secret)
    sent_at = datetime.fromtimestamp(delivery.sent_at, UTC)
    return {
        "Content-Type": "application/json",
        "webhook-id": name,
        "webhook-timestamp": str(delivery.sent_at),
        "webhook-signature": signer.sign(name, sent_at, delivery.body),
    }


def _settle(tx: Transaction, delivery: _Delivery, failure: _Failure | None) -> None:
    campaign_id = get_campaign(tx, delivery.campaign_id, lock=True).id
    same = webhooks.select().filter_by(campaign_id=campaign_id, url=delivery.hook.url)
    if not (row := tx.execute(same).first()):  # removed or changed meanwhile
        return
    if failure is None:
        sent = row.sent | {delivery.event.type: delivery.event.mark}
        _update(tx, campaign_id, sent=sent, failures=0, next_try_at=0.0, fault=None)
    else:
        usual = min(_FIRST_RETRY_SECONDS * 2 ** min(row.failures, 20), _LAST_RETRY_SECONDS)
        again = tx.now + max(usual, failure.pause)
        _update(tx, campaign_id, failures=row.failures + 1, next_try_at=again, fault=failure.words)


def _update(tx: Transaction, campaign_id: int, /, **values: Any) -> bool:
    return bool(
        tx.execute(webhooks.update().filter_by(campaign_id=campaign_id).values(values)).rowcount
    )

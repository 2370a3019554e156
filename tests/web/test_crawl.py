"""Follows every link of a site that is full of awkward text, served under a path prefix."""

import csv
import io

import pytest
from yarl import URL

from orchestrator.accounts.access import Access
from orchestrator.items import Item
from orchestrator.pay.payouts import create_payout
from orchestrator.pay.records import PayoutKind
from orchestrator.recruiting.invites import add_personal_invites
from orchestrator.workers.reports import report_item
from orchestrator_web.server import listening
from orchestrator_web.site import Site
from tests.support.campaigns import OPERATOR_TOKEN, make_campaign, prolific, prolific_ids
from tests.support.pages import Page, Visitor, picture_items, upload
from tests.support.postgres import free_port

PREFIX = "/x/y/"
AWKWARD = "=1+1\"'></textarea></title><marquee onstart=x>{{ 7*7 }}\r\nX-Awkward: 1"


@pytest.fixture
async def address(service):
    port = free_port()
    site = Site(service, Access(OPERATOR_TOKEN), URL(f"http://127.0.0.1:{port}{PREFIX}"))
    async with listening(site, "127.0.0.1", port) as address:
        yield address


async def fill_site(service, operator):
    """Returns a running campaign, and the addresses that no link leads to."""
    items = [Item(f"{AWKWARD}{n}", AWKWARD, item.picture) for n, item in enumerate(picture_items())]
    texts = dict.fromkeys(["title", "question", "context", "consent", "instructions"], AWKWARD)
    settings = texts | {
        "scale": {"low_label": AWKWARD, "high_label": AWKWARD},
        "platform": prolific(codes={"completed": AWKWARD}, reward="1"),
        "pay": {"per_answer": "0.1"},
        "practice": True,
    }
    await make_campaign(service, items, start=False, **settings)
    for answers in (None, 12):
        campaign = await make_campaign(service, items, **settings)
        await campaign.do(add_personal_invites, [AWKWARD])
        ids = {"participant_id": AWKWARD, "submission_id": AWKWARD}
        worker = await campaign.join(AWKWARD, consent=True, **ids)
        held = await worker.claim()
        await service.db.write(report_item, worker.token, held.number, held.shown[0], AWKWARD)
        await worker.answer_tasks(answers)
        await campaign.do(create_payout, PayoutKind.DIRECT)
    table = io.StringIO()
    csv.writer(table).writerows([["id", "text", AWKWARD], *([n, AWKWARD, "1"] for n in range(3))])
    sent = upload("file", "<marquee>.csv", table.getvalue().encode())
    return campaign, [(await operator.post("new", sent)).url]


def check_reply(reply):
    for each in (*reply.history, reply):
        assert each.url.path.startswith(PREFIX)
        assert "X-Awkward" not in each.headers
        assert all(cookie["path"] == PREFIX for cookie in each.cookies.values())


def links_in(page, here):
    """Checks the page, and returns what it leads to by GET."""
    assert not [tag for tag in page.tags if tag[0] == "marquee" or "onstart" in tag[1]], here
    followed = [*page.values("href"), *page.values("src"), *page.values("data-refresh")]
    for link in [*followed, *page.values("action"), *page.values("data-address")]:
        target = here.join(URL(link))
        if not link.startswith(("data:", "https://app.prolific.com/")):
            assert (target.origin(), target.path[: len(PREFIX)]) == (here.origin(), PREFIX), link
    targets = (here.join(URL(link)).with_fragment(None) for link in followed)
    return [t for t in targets if t.host == here.host and "simulate" not in t.query]


async def test_links_stay_under_the_prefix_and_text_stays_text(service, operator, address):
    _, unlinked = await fill_site(service, operator)
    waiting, seen, kinds = [address, *unlinked], set(), set()
    while waiting:
        if (url := waiting.pop()) in seen:
            continue
        seen.add(url)
        reply = await operator.get(url)
        assert reply.status == 200, url
        check_reply(reply)
        kinds.add(reply.content_type)
        if reply.content_type == "text/html":
            waiting += links_in(Page(await reply.text()), reply.url)
        elif reply.content_type == "text/csv":
            text = await reply.text("utf-8-sig")
            rows = csv.reader(
                io.StringIO(text), delimiter=";" if "semicolons" in url.query else ","
            )
            assert not [cell for row in rows for cell in row if cell.startswith("=")], url
    assert len(seen) > 80
    assert kinds >= {"text/csv", "application/json", "image/png", "image/svg+xml"}


async def test_so_do_the_workers_pages(service, operator, address, client):
    campaign, _ = await fill_site(service, operator)
    visitor = Visitor(client, campaign, prolific_ids("<marquee>"))
    pages = [await visitor.open_link(), await visitor.enter(consent="yes")]
    pages += [
        await visitor.send("begin", value="5"),
        await visitor.answer(AWKWARD),
        await visitor.send("leave"),
    ]
    assert [page.screen for page in pages] == [None, "briefing", "task", "task", "finish"]
    for page in pages:
        assert links_in(page, address)
        assert "<marquee onstart=x>{{ 7*7 }}" in page.text
    assert [cookie["path"] for cookie in client.cookie_jar] == [PREFIX]
    assert (await (await client.get("api/v1/openapi.json")).json())["servers"] == [
        {"url": f"{PREFIX}api/v1"}
    ]


async def test_a_proxy_may_strip_the_prefix(client, address):
    page = Page(await (await client.get(address.with_path("/sign-in"))).text())
    assert page.values("action", "form") == [f"{PREFIX}sign-in"]

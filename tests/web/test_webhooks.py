"""Webhooks, against a receiver that checks their signatures and, like Slack, needs `text`."""

from email.utils import formatdate

import pytest
from aiohttp import web
from aiohttp.test_utils import TestServer
from standardwebhooks import Webhook

from orchestrator.monitoring.webhooks import send_due_webhooks
from orchestrator.store.tables import webhooks
from tests.support.campaigns import make_campaign

CAMPAIGN = "api/v1/campaigns/1"
HOOK = f"{CAMPAIGN}/webhook"


class Receiver:
    def __init__(self, db):
        self.db, self.status, self.headers = db, 204, {"Location": "/elsewhere"}
        self.events, self.ids, self.paths = [], [], []

    async def receive(self, request):
        event = Webhook(self.secret).verify(await request.read(), dict(request.headers))
        if not event.get("text"):
            return web.Response(status=400, text="no_text")
        self.events.append(event)
        self.ids.append(request.headers["webhook-id"])
        self.paths.append(request.raw_path)
        return web.Response(status=self.status, headers=self.headers)

    async def subscribe(self, api):
        reply = await api.put(HOOK, json={"url": self.url, "quiet_minutes": 1})
        self.secret = (await reply.json())["secret"]

    async def arriving(self):
        before = len(self.events)
        await send_due_webhooks(self.db)
        return [event["type"] for event in self.events[before:]]


@pytest.fixture
async def receiver(db):
    receiver, app = Receiver(db), web.Application()
    app.router.add_route("*", "/{path}", receiver.receive)
    async with TestServer(app, host="127.0.0.1") as server:
        receiver.url = f"{server.make_url('/hook')}?sp=%2Frun"
        yield receiver


@pytest.fixture
async def campaign(service, api, receiver):
    settings = {"title": "Park <!channel>", "suggestions": {}, "answers": 12, "rounds": 1}
    campaign = await make_campaign(service, **settings)
    await receiver.subscribe(api)
    return campaign


async def fault(api):
    return (await (await api.get(HOOK)).json())["fault"]


@pytest.mark.both_databases
async def test_a_stall_is_told_once_with_a_sentence_for_a_chat(campaign, receiver, clock):
    assert await receiver.arriving() == []
    clock.advance(60)
    assert [await receiver.arriving(), await receiver.arriving()] == [["campaign.stalled"], []]
    assert receiver.events[0]["text"] == '"Park &lt;!channel&gt;" has had no answer for 1 minute.'
    assert receiver.paths == ["/hook?sp=%2Frun"]


@pytest.mark.both_databases
async def test_a_waiting_queue_is_told_of_once_with_its_count(campaign, receiver, api, new_client):
    async def suggest(*texts):
        worker = await new_client((await campaign.join()).token)
        for text in texts:
            assert (await worker.post("api/v1/suggestions", json={"text": text})).ok

    async def refuse(*numbers):
        for number in numbers:
            reply = await api.patch(f"{CAMPAIGN}/suggestions/{number}", json={"verdict": "refused"})
            assert reply.ok

    await suggest("A pond", "A gym")
    assert await receiver.arriving() == ["items.to_approve"]
    await suggest("A zoo")
    await refuse(1)
    assert await receiver.arriving() == []
    await refuse(2)
    assert await receiver.arriving() == ["items.to_approve"]
    assert [event["data"]["suggestions_waiting"] for event in receiver.events] == [2, 1]


async def test_only_a_further_round_makes_a_second_finish(campaign, receiver, api, clock):
    selected = (await campaign.run_to_end()).selected
    assert await receiver.arriving() == ["campaign.finished"]
    clock.advance(5)
    await api.patch(f"{CAMPAIGN}/items/c{selected[0]}", json={"barred": True})
    row = await campaign.row()
    assert (row.state, await receiver.arriving()) == ("finished", []) and row.selected != selected
    await api.post(f"{CAMPAIGN}/budget", json={"answers": 6, "rounds": 1})
    await campaign.run_to_end()
    assert await receiver.arriving() == ["campaign.finished"]
    assert len(set(receiver.ids)) == 2


async def test_a_round_that_is_added_later_has_not_stalled_at_once(campaign, receiver, api, clock):
    await campaign.run_to_end()
    assert await receiver.arriving() == ["campaign.finished"]
    clock.advance(100)
    await api.post(f"{CAMPAIGN}/budget", json={"answers": 6, "rounds": 1})
    assert (await campaign.row()).unanswered and await receiver.arriving() == []
    clock.advance(60)
    assert await receiver.arriving() == ["campaign.stalled"]


async def test_what_the_last_release_delivered_is_not_sent_again(campaign, receiver, db):
    sent = {"campaign.finished": str((await campaign.run_to_end()).ended_at)}
    await db.write(lambda tx: tx.execute(webhooks.update().values(sent=sent)))
    assert await receiver.arriving() == []


@pytest.mark.parametrize(
    ("status", "retry_after", "pause"),
    [(307, "", 30), (429, "120", 120), (503, "a date", 200), (503, "soon", 30)],
)
async def test_a_failure_is_tried_again_with_the_same_id_and_time(
    campaign, receiver, api, clock, status, retry_after, pause
):
    clock.advance(60)
    date = formatdate(clock.now + pause, usegmt=True)
    receiver.status, receiver.headers["Retry-After"] = status, retry_after.replace("a date", date)
    assert await receiver.arriving() == ["campaign.stalled"]
    assert str(status) in await fault(api)
    receiver.status = 200
    clock.advance(pause - 1)
    assert await receiver.arriving() == []
    clock.advance(1)
    assert [await receiver.arriving(), await receiver.arriving()] == [["campaign.stalled"], []]
    assert receiver.events[0] == receiver.events[1] and len(set(receiver.ids)) == 1
    assert await fault(api) is None


async def test_gone_stops_it_until_it_is_saved_again(campaign, receiver, api, clock):
    receiver.status = 410
    clock.advance(60)
    assert await receiver.arriving() == ["campaign.stalled"]
    clock.advance(10**7)
    assert await receiver.arriving() == [] and "save it again" in await fault(api)
    clock.advance(-(10**7))  # a receiver checks the time against its own
    await receiver.subscribe(api)
    assert await receiver.arriving() == ["campaign.stalled"]


@pytest.mark.parametrize(
    "url", ["file:///hook", "127.0.0.1/hook", "http://a:b@127.0.0.1/", "http://127.0.0.1:x/"]
)
async def test_what_is_no_web_address_is_refused(service, api, operator, url):
    await make_campaign(service, start=False)
    reply = await api.put(HOOK, json={"url": url})
    assert (reply.status, (await reply.json())["field"]) == (400, "url")
    assert (await operator.post("campaigns/1/webhook", {"url": url})).status == 400

"""Whoever joins, waits, leaves or returns, the limit holds and what was shown is owed."""

import math
import random
from contextlib import suppress
from decimal import Decimal
from functools import partial

import pytest

from orchestrator.campaigns.lookup import settings_of
from orchestrator.engine.dispatch.messages import Status
from orchestrator.errors import Conflict, InvalidInput, Unauthorized
from orchestrator.pay import payouts
from orchestrator.pay.earnings import campaign_cost, earnings_shown
from orchestrator.pay.ledger import load_ledger
from orchestrator.pay.records import PayoutKind
from orchestrator.pay.spending import paid_wait, promised, spending_limit
from orchestrator.recruiting.platforms import completion
from orchestrator.steering import control
from orchestrator.workers import control as workers
from orchestrator.workers.erasure import erase_worker
from orchestrator.workers.joining import come_back
from tests.support.campaigns import make_campaign, prolific
from tests.support.scripted import script, singles

STEPS = 90
PLATFORMS = [
    None,
    prolific(reward="0.50"),
    prolific(reward="1.20", minutes=5, codes={"completed": "C", "screened-out": "S"}),
    prolific(name="Another platform", reward="0.80"),
]


def draw_settings(rng):
    pay = {
        "currency": rng.choice(["GBP", "GBP", "GBP", "JPY"]),
        "per_answer": rng.choice(["0", "0.033", "0.25"]),
        "base": rng.choice(["0", "0.405", "0.405"]),
        "base_without_answers": rng.random() < 0.25,
        "per_waiting_hour": rng.choice(["0", "20", "20", "20"]),
        "fee_percent": rng.choice(["0", "33.33"]),
    }
    return {
        "pay": pay,
        "platform": rng.choice([None, *PLATFORMS]),
        "answers": 12,
        "rounds": 2,
        "lease_seconds": 100,
        "longest_wait_seconds": 8,
        "attention_every": rng.choice([None, 3]),
        "max_workers": rng.choice([None, None, 4]),
        "max_answers_per_worker": rng.choice([None, 4]),
    }


class Story:
    """Draws what happens next, and remembers what each worker was last shown."""

    def __init__(self, rng, campaign, clock):
        self.rng, self.campaign, self.clock = rng, campaign, clock
        self.people, self.held, self.shown, self.codes = [], [], {}, {}

    async def step(self):
        """Returns the name of what happened."""
        weights = {"join": 6, "work": 10, "answer": 10, "leave": 2, "come_back": 2, "linger": 7}
        weights |= {"steer": 3, "judge": 3, "put_back": 1, "erase": 1, "pay": 2, "change": 2}
        (name,) = (
            self.rng.choices(list(weights), list(weights.values())) if self.people else ["join"]
        )
        with suppress(Conflict, InvalidInput, Unauthorized):
            await getattr(self, name)(self.rng.choice(self.people[-6:] or [None]))
        return name

    async def see(self, request):
        reply = await request
        settings, worker, done = (
            settings_of(reply.campaign),
            reply.worker,
            reply.status is Status.DONE,
        )
        self.shown[worker.number] = earnings_shown(settings, worker, done)
        way_out = completion(settings, worker)
        if done and way_out and way_out.code:
            assert self.codes.setdefault(worker.number, way_out.code) == way_out.code
        elif not worker.returned:
            assert worker.number not in self.codes
        return reply

    async def join(self, _):
        participant = self.rng.choice(["", f"p{self.rng.randrange(40)}", f"p{len(self.people)}"])
        self.people.append(await self.campaign.join(participant_id=participant))
        await self.work(self.people[-1])

    async def work(self, worker):
        if assignment := (await self.see(worker.work())).assignment:
            self.held.append((worker, assignment))

    async def answer(self, worker):
        await self.work(worker)
        if self.held:
            worker, assignment = self.held.pop(self.rng.choice([-1, -1, 0]))
            await self.see(worker.answer(assignment, 1, want_task=True))

    async def leave(self, worker):
        await self.see(worker.work(leave=True))

    async def come_back(self, worker):
        """Again and again, each time leaving just before the longest wait."""
        for _ in range(self.rng.choice([1, 5])):
            await self.leave(worker)
            await self.campaign.do(come_back, worker.number)
            for _ in range(3):
                await self.work(worker)
                self.clock.advance(2)

    async def linger(self, worker):
        """The last few wait with their pages open, or everybody is gone for a while."""
        if self.rng.random() < 0.2:
            self.clock.advance(self.rng.choice([150, 2000]))
            return
        for _ in range(self.rng.choice([1, 6])):
            await self.work(worker)
            self.clock.advance(2)

    async def steer(self, _):
        actions = [control.start, control.start, control.pause, control.resume, control.finish_now]
        await self.campaign.do(self.rng.choice(actions))

    async def judge(self, worker):
        acts = [workers.stop_worker, workers.exclude_worker, workers.mark_returned]
        await self.campaign.do(self.rng.choice(acts), worker.number)

    async def put_back(self, worker):
        self.codes.pop(worker.number, None)
        with suppress(Conflict):
            await self.campaign.do(workers.mark_returned, worker.number, False)
        await self.campaign.do(workers.exclude_worker, worker.number, False)
        await self.campaign.do(workers.let_back_in, worker.number)

    async def erase(self, worker):
        await self.campaign.do(erase_worker, worker.number)

    async def pay(self, _):
        for kind in self.rng.sample(list(PayoutKind), 2):
            with suppress(Conflict):
                for number in await self.campaign.do(payouts.create_payout, kind):
                    act = self.rng.choice([payouts.mark_paid] * 2 + [payouts.discard_payout])
                    await self.campaign.do(act, number)

    async def change(self, _):
        settings = settings_of(await self.campaign.row())
        changes = [
            {"platform": self.rng.choice(PLATFORMS)},
            {"platform": self.rng.choice(PLATFORMS)},
            {"answers": settings.answers + 3, "rounds": settings.rounds + 1},
            {"max_answers_per_worker": 8},
            {"longest_wait_seconds": self.rng.choice([4, 30])},
        ]
        await self.campaign.do(control.change_settings, **self.rng.choice(changes))


def accounts(tx, campaign_id):
    ledger = load_ledger(tx, campaign_id)
    return ledger, campaign_cost(tx, ledger.campaign), promised(tx, ledger.campaign)


@pytest.mark.parametrize("seed", range(6))
async def test_any_order_of_events(service, clock, monkeypatch, seed):
    rng = random.Random(seed)
    script(monkeypatch, *[singles(6)] * 9)
    campaign = await make_campaign(service, start=rng.random() < 0.5, **draw_settings(rng))
    read = partial(service.db.read, accounts, campaign.id)
    if seed % 3 and (limit := (await read())[1].at_most):  # the operator's, tight enough to bind
        with suppress(InvalidInput):
            tight = (limit * Decimal(rng.choice(["0.4", "0.7"]))).quantize(Decimal("0.01"))
            await campaign.do(control.change_settings, spending_limit=tight)
    story, before = Story(rng, campaign, clock), await read()
    for _ in range(STEPS):
        happened = await story.step()
        await service.engine.settle()
        after = await read()
        check_the_limit(happened, before, after)
        check_what_is_owed(happened, before[0], after[0], story.shown)
        before = after
    await settle_everything(campaign)
    ledger, cost, _ = await read()
    assert (ledger.owed, ledger.pending, ledger.paid) == (0, 0, cost.earned)
    assert cost.total <= (cost.at_most or 0)


def check_the_limit(happened, before, after):
    (_, earlier, promised_before), (ledger, cost, promised_now) = before, after
    assert cost.total <= promised_now
    if (headroom := ledger.campaign.headroom) is not None:
        assert Decimal(headroom) <= spending_limit(settings_of(ledger.campaign)) - promised_now
    assert cost.total <= (cost.at_most or 0) <= (ledger.settings.spending_limit or math.inf)
    assert happened == "change" or (cost.at_most or 0) <= (earlier.at_most or 0)
    # A late answer lets its worker in again for a moment.
    lets_in = happened in ("join", "come_back", "put_back", "change", "answer")
    assert lets_in or promised_now <= promised_before
    allowed = paid_wait(ledger.settings) or math.inf
    for was, line in zip(before[0].lines, ledger.lines, strict=False):
        assert line.worker.waited_seconds <= max(allowed, was.worker.waited_seconds)


def check_what_is_owed(happened, earlier, ledger, shown):
    for line in ledger.lines:
        if line.worker.returned:
            assert not (line.owed.total or line.worker.lease)
        else:
            assert line.gets >= shown.get(line.worker.number, 0)
    for was, line in zip(earlier.lines, ledger.lines, strict=False):
        if happened == "pay" or (happened == "erase" and was.worker.waiting_until is None):
            assert line.gets == was.gets
        elif happened in ("erase", "change"):  # the last wait is counted; a reward is raised
            assert line.gets >= was.gets


async def settle_everything(campaign):
    with suppress(Conflict):
        await campaign.do(control.cancel)
    for kind in PayoutKind:
        with suppress(Conflict):
            for number in await campaign.do(payouts.create_payout, kind):
                await campaign.do(payouts.mark_paid, number)
    for line in (await campaign.service.db.read(load_ledger, campaign.id)).lines:
        if line.worker.erased and line.owed.total:
            await campaign.do(payouts.settle_erased, line.worker.number)

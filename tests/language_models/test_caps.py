"""The caps on tokens and cost, against servers that charge for more than a request allows."""

import asyncio
import random
from decimal import Decimal

import pytest

from orchestrator.language_models.errors import CapReached, WoundDown
from orchestrator.language_models.model_run import connected
from orchestrator.language_models.records import require_model, save_model
from orchestrator.language_models.setup import ModelSetup
from orchestrator.language_models.usage import LONG_THOUGHT, Usage
from orchestrator.questions.model_request import ModelRequest
from tests.support.campaigns import make_campaign
from tests.support.model_server import asked, comments, completion, failure

# The tokens beyond the limit on a reply, by the tokens sent and the share of the cap that is gone.
FORESEEABLE = {
    "never": lambda rng, sent, gone: 0,
    "always": lambda rng, sent, gone: rng.randint(2000, 3500),
    "by length": lambda rng, sent, gone: 4 * sent,
}
UNFORESEEABLE = {
    "now and then": lambda rng, sent, gone: rng.choice([0, 0, 0, LONG_THOUGHT]),
    "all of a sudden": lambda rng, sent, gone: LONG_THOUGHT * (gone > 0.5),
}


async def stored_setup(service, model, **given):
    await make_campaign(service, comments(), ask="same-point", start=False)
    setup = ModelSetup(name="reader", base_url=model.url, **given)
    await service.db.write(save_model, 1, setup, False)
    return setup


def request_of(words):
    return ModelRequest("Read.", "somewordhere " * words, {}, reply_tokens=4000)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("habit", FORESEEABLE | UNFORESEEABLE)
async def test_only_a_last_request_that_nothing_foretold_passes_a_cap(service, model, habit, seed):
    rng, bills = random.Random(f"{habit} {seed}"), []
    cap = rng.randint(80_000, 250_000)
    by_cost = {"input_price": 1, "output_price": 1, "max_cost": Decimal(cap) / 10**6}
    caps = by_cost if seed == 1 else {"max_tokens": cap}
    setup = await stored_setup(service, model, concurrency=(32, 8, 4)[seed], **caps)

    async def server(body, number):
        if number % 7 == 0:
            return failure(429, "Slow down")
        sent = len(asked(body)) // 4
        beyond = (FORESEEABLE | UNFORESEEABLE)[habit](rng, sent, sum(bills) / cap)
        bills.append(sent + body["max_tokens"] + beyond)
        reply = completion("{}", usage=(sent, 10, bills[-1]))
        for _ in range(6):  # slower than the meter, so that requests overlap
            await service.db.write(lambda _: None)
        return reply

    async def work(client):
        while True:  # the long requests come late, when the habits seem to be known
            is_long = sum(bills) > cap / 2 and rng.random() < 0.5
            await client.complete(request_of(rng.randint(1500, 2000) if is_long else 50))

    model.quirk = server
    for _ in range(2):  # a second start forgets nothing
        async with connected(service.db, 1, setup) as (client, _):
            await client.ending.run_all(map(work, [client] * setup.concurrency))
        assert isinstance(client.ending.fault, CapReached)
    stored = await service.db.read(require_model, 1)
    assert (stored.usage.tokens, stored.set_aside) == (sum(bills), Usage())
    assert sum(bills if habit in FORESEEABLE else bills[:-1]) <= cap


@pytest.mark.parametrize(
    ("cap", "at_once"), [(2_000_000, 8), (130_000, 4), (60_000, 2), (30_000, 1)]
)
async def test_fewer_requests_go_at_once_near_the_cap_and_none_after_a_stop(
    service, model, cap, at_once
):
    setup, release = await stored_setup(service, model, max_tokens=cap), asyncio.Event()

    async def held():
        await release.wait()

    model.quirk = lambda _, number: held() if number > 1 else None
    async with connected(service.db, 1, setup) as (client, meter):
        jobs = (client.complete(request_of(5)) for _ in range(9))
        running = asyncio.create_task(client.ending.run_all(jobs))
        await model.until(1 + at_once)
        await meter.report()  # a queue for room does not hold up the page's figures
        client.ending.end(WoundDown())
        release.set()
        await running
    assert len(model.requests) == 1 + at_once

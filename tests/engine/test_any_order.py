"""Whatever happens in whatever order, the books add up and the campaign can still finish."""

import asyncio
from contextlib import AsyncExitStack, suppress

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    Bundle,
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)

from orchestrator.compute import InThread
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.service import Service
from orchestrator.steering import control
from orchestrator.steering.item_control import Standing, set_standing
from tests.support.campaigns import make_campaign
from tests.support.scripted import script

LEASE = 60


class Campaigning(RuleBasedStateMachine):
    workers, held = Bundle("workers"), Bundle("held")

    def __init__(self, db):
        super().__init__()
        self.db, self.acknowledged, self.campaign = db, {}, None
        self.runner, self.stack = asyncio.Runner(), AsyncExitStack()

    def do(self, step):
        async def settled():
            try:
                return await step
            finally:
                await self.service.engine.settle()

        return self.runner.run(settled())

    def serve(self):
        self.runner.run(self.stack.aclose())
        service = Service(self.db, InThread(), poll_seconds=None)
        self.service = self.runner.run(self.stack.enter_async_context(service))

    @initialize(target=workers, answers=st.integers(3, 24), checks=st.sampled_from([None, 3]))
    def begin(self, answers, checks):
        self.serve()
        chosen = {"answers": answers, "attention_every": checks, "lease_seconds": LEASE}
        self.campaign = self.do(make_campaign(self.service, **chosen))
        return self.join()

    @rule(target=workers)
    def join(self):
        return self.do(self.campaign.join())

    @rule(target=held, worker=workers)
    def claim(self, worker):
        return worker, self.do(worker.work()).assignment

    @rule(pair=held, value=st.integers(0, 1))
    def submit(self, pair, value):
        worker, assignment = pair
        if assignment:
            with suppress(Conflict):
                self.do(worker.answer(assignment, value))
                assert self.acknowledged.setdefault(assignment.number, value) == value

    @rule(worker=workers)
    def claim_and_submit(self, worker):
        self.submit(self.claim(worker), 1)

    @rule(pair=held, act=st.sampled_from(["skip", "renew", "release"]))
    def tend(self, pair, act):
        worker, assignment = pair
        if assignment:
            self.do(worker.work(**{act: assignment.number}, want_task=False))

    @rule(seconds=st.sampled_from([1, 10, LEASE + 1]))
    def let_time_pass(self, seconds):
        self.db.clock.advance(seconds)

    @rule(action=st.sampled_from([control.pause, control.resume, control.resume]))
    def pause_or_resume(self, action):
        with suppress(Conflict):
            self.do(self.campaign.do(action))

    @rule(answers=st.integers(3, 30), position=st.integers(3, 5))
    def hand_over_to_default(self, answers, position):
        with suppress(InvalidInput):
            self.do(self.campaign.do(control.change_settings, answers=answers))
        self.do(self.campaign.do(set_standing, position, Standing.BARRED))

    @rule()
    def restart(self):
        self.serve()
        self.campaign.service = self.service

    @invariant()
    def the_books_add_up(self):
        rows = self.do(self.campaign.rows())
        # A worker who is given a task again after their lease has only one answer to it stored.
        asked = {a.number: (a.worker, a.task) if a.task else a.number for a in rows.assignments}
        stored = {asked[answer.assignment]: answer.value for answer in rows.answers}
        assert len(stored) == len(rows.answers)
        assert set(stored.items()) == {(asked[n], value) for n, value in self.acknowledged.items()}
        assert rows.campaign.state != "failed"

    def teardown(self):
        try:
            if self.campaign:
                self.pause_or_resume(control.resume)
                self.db.clock.advance(5 * LEASE)
                assert self.do(self.campaign.run_to_end()).state == "finished"
                self.do(self.campaign.rows())
        finally:
            self.runner.run(self.stack.aclose())
            self.runner.close()


@pytest.mark.both_databases
def test_any_order_of_events(db, monkeypatch):
    script(monkeypatch, *[[(0, 1), (0, 1), (2, 3), (4,), (5, 6)]] * 3)
    seeded = settings(
        max_examples=20,
        stateful_step_count=50,
        derandomize=True,
        database=None,
        phases=[Phase.generate],  # shrinking a failure takes minutes
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(lambda: Campaigning(db), settings=seeded)

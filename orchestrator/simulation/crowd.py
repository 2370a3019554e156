"""Simulated workers at work. They go through the same dispatch as people do."""

import asyncio
import math
from dataclasses import dataclass

import numpy as np

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.problem import problem_outline
from orchestrator.engine.dispatch.dispatcher import Dispatcher
from orchestrator.engine.dispatch.messages import Status, Submission, WorkReply, WorkRequest
from orchestrator.errors import Conflict, Unavailable
from orchestrator.kinds import kind_of
from orchestrator.questions.answer_format import Given
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulated_workers.worker import CrowdProfile, SimulatedWorker
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign, Outcome
from orchestrator.workers.joining import join_simulated

_LONG_POLL_SECONDS = 30.0
_RETRY_SECONDS = 1.0
_REPLACED = (Outcome.COMPLETED, Outcome.WAITED_OUT)


@dataclass(frozen=True)
class SimulatedCrowd:
    """Who the simulated workers are, and what they know."""

    truth: GroundTruth
    crowd: CrowdProfile
    workers: int
    median_seconds: float


class _WorkerMaker:
    """Makes the simulated workers. Each keeps their view, bias and pace over restarts."""

    def __init__(self, simulated: SimulatedCrowd, campaign: Campaign) -> None:
        self._simulated, self._turn = simulated, campaign.answers
        self._problem = problem_outline(settings_of(campaign), campaign.item_count)
        self._top = simulated.truth.value(simulated.truth.greedy(self._problem.k))
        self._manners = simulated.crowd.manners(simulated.workers)
        kind = kind_of(self._problem)
        self._type = kind.simulated_worker(self._problem)
        # Views differ, so it takes many people, each of whom stays for a short visit.
        self.visit = kind.usual_visit(self._problem) if self._type.holds_a_view else math.inf

    def make(self, slot: int, number: int) -> SimulatedWorker:
        problem, simulated = self._problem, self._simulated
        assert problem.scale is not None
        who = [problem.seed, number if self._type.holds_a_view else slot]
        rng = np.random.default_rng([*who, 1])
        worker = self._type(
            simulated.crowd, simulated.truth, self._top, problem.scale, rng, self._manners[slot]
        )
        rng.bit_generator.state = np.random.PCG64([*who, 2, self._turn]).state  # fresh noise
        return worker


async def run_crowd(
    db: Database, dispatcher: Dispatcher, campaign_id: int, simulated: SimulatedCrowd
) -> None:
    """Puts the simulated workers to work, until each has been told that they are done."""
    campaign = await db.read(get_campaign, campaign_id)
    loop = asyncio.get_running_loop()
    maker = await loop.run_in_executor(None, _WorkerMaker, simulated, campaign)
    taken: set[int] = set()
    joining = asyncio.Lock()  # so that no worker is taken for two slots

    async def keep_filled(slot: int) -> None:
        """As on a platform, somebody new takes the place of one whose visit is over."""
        while True:
            async with joining:
                joined = await db.write(join_simulated, campaign_id, taken)
                taken.add(joined.worker.number)
            worker = maker.make(slot, joined.worker.number)
            left = maker.visit - joined.worker.answers
            last = await _visit(dispatcher, joined.token, worker, simulated.median_seconds, left)
            if last.campaign.state.ended or not last.worker.outcome:
                return
            if last.worker.outcome not in _REPLACED and math.isinf(maker.visit):
                return

    async with asyncio.TaskGroup() as group:
        for slot in range(simulated.workers):
            group.create_task(keep_filled(slot))


async def _visit(
    dispatcher: Dispatcher, token: str, worker: SimulatedWorker, median_seconds: float, left: float
) -> WorkReply:
    """Gives `left` answers at most, and returns the last reply."""
    answer = None
    while True:
        try:
            reply = await dispatcher.work(
                WorkRequest(token, answer, leave=left <= 0, wait=_LONG_POLL_SECONDS)
            )
        except Conflict:  # too late for the budget
            answer = None
            continue
        except Unavailable:
            await asyncio.sleep(_RETRY_SECONDS)
            continue
        answer = None
        if reply.status is Status.DONE:
            return reply
        if assignment := reply.assignment:
            if worker.walks_away():  # and is back only once the lease has run out
                await asyncio.sleep(assignment.expires_at - assignment.issued_at)
            else:
                await asyncio.sleep(worker.seconds(median_seconds))
                answer, left = Submission(assignment.number, *_answer(worker, reply)), left - 1


def _answer(worker: SimulatedWorker, reply: WorkReply) -> Given:
    assignment = reply.assignment
    assert assignment is not None
    if assignment.expected is not None:
        return worker.respond_to_attention(assignment.expected)
    texts = {item.position: item.text for item in (*reply.items, reply.probe) if item}
    return worker.answer_task(assignment.shown, assignment.probe, texts)

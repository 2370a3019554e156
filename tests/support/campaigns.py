"""Short ways to set a campaign up and to play its workers."""

import time

from orchestrator.campaigns.lookup import get_campaign, get_worker
from orchestrator.campaigns.settings import Settings
from orchestrator.drafts.creation import create_campaign
from orchestrator.engine.dispatch.messages import Status, Submission, WorkRequest
from orchestrator.items import Item
from orchestrator.recruiting.platforms import PRESETS
from orchestrator.steering import control
from orchestrator.workers.joining import Arrival, join
from tests.support.audit import audit

OPERATOR_TOKEN = "the-operator-token-of-the-tests"


class Clock:
    """Moves only when told to."""

    def __init__(self):
        self.now = float(int(time.time()))

    def __call__(self):
        return self.now

    def advance(self, seconds):
        self.now += seconds


def some_items(count=12):
    return [Item(f"c{number}", f"Comment number {number}") for number in range(count)]


def some_settings(**changes):
    usual = {"title": "Park", "question": "How good?", "k": 3, "answers": 30, "rounds": 3}
    return Settings.parse(usual | changes)


def rating(positions):
    """A rating from 0 to 10 that rewards covering the themes `position % 4`."""
    return min(10, sum({position % 4 + 1 for position in positions}))


async def make_campaign(service, items=None, *, start=True, **settings):
    """Once this returns, a started campaign has its first round."""
    created = await create_campaign(service.db, some_settings(**settings), items or some_items())
    campaign = CampaignHandle(service, created.id, created.invite, settings.get("ask", "rating"))
    if start:
        await campaign.do(control.start)
    return campaign


class CampaignHandle:
    def __init__(self, service, campaign_id, invite, ask="rating"):
        self.service, self.id, self.invite, self.ask = service, campaign_id, invite, ask

    async def row(self):
        """The campaign's record, once the engine has nothing left to do."""
        await self.service.engine.settle()
        return await self.service.db.read(get_campaign, self.id)

    async def rows(self):
        """Its audited rows, once the engine has nothing left to do."""
        await self.service.engine.settle()
        return await self.service.db.read(audit, self.id)

    async def do(self, action, *args, **kwargs):
        result = await self.service.db.write(action, self.id, *args, **kwargs)
        await self.service.engine.settle()
        return result

    async def join(self, name="", **arrival):
        arrival = Arrival(**{"invite": self.invite, "name": name} | arrival)
        joined = await self.service.db.write(join, arrival)
        return WorkerHandle(self, joined.token, joined.worker.number)

    async def run_to_end(self):
        """With one new worker, who gives every answer that is still wanted."""
        await (await self.join("Finisher", consent=True)).answer_tasks()
        return await self.row()


class WorkerHandle:
    def __init__(self, campaign, token, number):
        self.campaign, self.token, self.number = campaign, token, number

    async def row(self):
        return await self.campaign.service.db.read(get_worker, self.campaign.id, self.number)

    async def work(self, **request):
        return await self.campaign.service.dispatcher.work(WorkRequest(self.token, **request))

    async def claim(self):
        reply = await self.work()
        assert reply.status is Status.TASK
        return reply.assignment

    async def answer(self, assignment, value=None, **request):
        """`value` is a number, or the ticked positions. Takes no task unless `want_task` is set."""
        if value is None:
            value = self._usual_answer(assignment)
        if isinstance(value, list | tuple | set):
            places = [assignment.shown.index(item) + 1 for item in value]
            answer = Submission(assignment.number, places=places)
        elif self.campaign.ask == "rating":
            answer = Submission(assignment.number, value)
        else:  # the line of an attention check
            answer = Submission(assignment.number, places=[int(value)])
        return await self.work(answer=answer, **{"want_task": False} | request)

    def _usual_answer(self, assignment):
        """Ticks the items of the probe's theme, or else of the worker's own."""
        if not assignment.task:
            return assignment.expected
        if self.campaign.ask == "rating":
            return rating(assignment.shown)
        theme = (self.number if assignment.probe is None else assignment.probe) % 4
        return [item for item in assignment.shown if item % 4 == theme]

    async def answer_tasks(self, count=None, judge=None):
        """Answers `count` tasks, or all that come, and returns how many there were."""
        given = 0
        while given != count:
            await self.campaign.service.engine.settle()
            assignment = (await self.work()).assignment
            if assignment is None:
                break
            await self.answer(assignment, judge(assignment.shown) if judge else None)
            given += 1
        await self.campaign.service.engine.settle()
        return given


def prolific(**changes):
    """The `platform` setting of a Prolific study."""
    codes = {"completed": "DONE123", "no-consent": "NOPE456"}
    return PRESETS["prolific"].platform.model_dump() | {"codes": codes} | changes


def prolific_ids(participant="pid1", submission="sub1"):
    return {"PROLIFIC_PID": participant, "STUDY_ID": "study1", "SESSION_ID": submission}

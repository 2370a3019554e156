"""Rehearsals, and the simulated crowd."""

from functools import partial

from aiohttp import web
from pydantic import Field

from orchestrator.campaigns.lookup import item_ids
from orchestrator.campaigns.summary import Summary, summarize
from orchestrator.simulation.crowd_host import CrowdSettings
from orchestrator.simulation.rehearsal import rehearse
from orchestrator.validation import Validated
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.operator.truth import truth_from
from orchestrator_web.site import CAMPAIGN, campaign_id_of, service_of

routes = ApiRoutes()


class WithTruth(Validated):
    truth: str | None = Field(None, description="CSV with the columns aspect, item, score, weight.")

    @property
    def file(self) -> tuple[str, bytes] | None:
        return ("truth.csv", self.truth.encode(errors="replace")) if self.truth else None


class Rehearsal(WithTruth):
    crowd: str = "default"


class Crowd(CrowdSettings, WithTruth):
    pass


@routes.post(CAMPAIGN + "/rehearse", status=201)
async def start_rehearsal(request: web.Request, body: Rehearsal) -> Summary:
    """Start a copy that a simulated crowd answers."""
    service, truth = service_of(request), await truth_from(request, body.file, item_ids)
    copy_id = await rehearse(service.db, campaign_id_of(request), body.crowd, truth)
    await service.crowds.poll()
    return await service.db.read(summarize, copy_id)


@routes.post(CAMPAIGN + "/crowd")
async def switch_crowd_on(request: web.Request, body: Crowd) -> None:
    """Put a simulated crowd to work, beside any people."""
    truth = await truth_from(request, body.file, partial(item_ids, with_dropped=True))
    settings = CrowdSettings(**body.model_dump(exclude={"truth"}))
    await service_of(request).crowds.switch(campaign_id_of(request), settings, truth)


@routes.delete(CAMPAIGN + "/crowd")
async def switch_crowd_off(request: web.Request) -> None:
    """Stop the simulated crowd. Its answers stay."""
    await service_of(request).crowds.switch(campaign_id_of(request), None)

"""Votes that were cast elsewhere. The file is sent as the request's whole body."""

from aiohttp import web

from orchestrator.campaigns.summary import Summary, summarize
from orchestrator.transfer.vote_import import Choice, start_with_votes
from orchestrator.votes.cast_votes import VoteOptions
from orchestrator.votes.reader import read_votes
from orchestrator_web.api.routing import FILE, ApiRoutes
from orchestrator_web.site import service_of

routes = ApiRoutes()


class VotesUpload(Choice, VoteOptions):
    pass


class VotesReply(Summary):
    people: int
    notes: list[str]  # how the file was understood


@routes.post("/votes", status=201, takes=FILE, mirrors=["POST /votes/{}"])
async def choose_from_votes(request: web.Request, query: VotesUpload) -> VotesReply:
    """Make a finished campaign from a table of votes, a Polis export or a Pabulib file."""
    service, options = service_of(request), VoteOptions.of(query.model_dump())
    ballots = await service.compute.run(read_votes, await request.read(), "", options)
    choice = Choice(k=query.k, cost_limit=query.cost_limit, title=query.title)
    campaign_id = await start_with_votes(service.db, service.compute, ballots, choice)
    await service.engine.settle(campaign_id)
    summary = await service.db.read(summarize, campaign_id)
    return {**summary, "people": len(ballots.votes), "notes": ballots.notes}

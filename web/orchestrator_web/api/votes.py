"""Votes that were cast elsewhere. The file is sent as the request's whole body."""

from aiohttp import web

from orchestrator.campaigns.summary import Summary, summarize
from orchestrator.selection.problem import ObjectiveName
from orchestrator.steering.vote_choice import choose_again
from orchestrator.transfer.vote_import import start_with_votes
from orchestrator.validation import Label, Text, plain_errors
from orchestrator.votes.cast_votes import CastVotes, VoteOptions, entries
from orchestrator.votes.choice import Choice, Cost, ItemNames
from orchestrator.votes.costs import read_costs
from orchestrator.votes.reader import read_votes
from orchestrator_web.api.routing import FILE, ApiRoutes
from orchestrator_web.site import CAMPAIGN, campaign_id_of, service_of

_LISTS = ("ignore", "yes", "segment", "pin", "bar", "compare")

routes = ApiRoutes()


class VotesUpload(VoteOptions):
    """A list may be repeated in the address, or have one entry to a line."""

    k: int
    title: Label = ""
    objective: ObjectiveName = ObjectiveName.REACH
    cost_limit: Cost | None = None
    costs: Text = ""  # a table of items and costs, as CSV
    pin: Text = ""
    bar: Text = ""
    compare: Text = ""  # each as ID,ID or NAME=ID,ID


class VotesReply(Summary):
    people: int
    notes: list[str]  # how the file was understood


@routes.post("/votes", status=201, takes=FILE, mirrors=["POST /votes/{}"])
async def choose_from_votes(request: web.Request, query: VotesUpload) -> VotesReply:
    """Make a finished campaign from a table of votes, a Polis export or a Pabulib file."""
    service = service_of(request)
    lists = {name: "\n".join(request.query.getall(name, [])) for name in _LISTS}
    sent = query.model_copy(update=lists)
    ballots, choice = await service.compute.run(_read, await request.read(), sent)
    campaign_id = await start_with_votes(service.db, service.compute, ballots, choice)
    await service.engine.settle(campaign_id)
    summary = await service.db.read(summarize, campaign_id)
    return {**summary, "people": len(ballots.votes), "notes": ballots.notes}


@routes.put(CAMPAIGN + "/choice", mirrors=["POST /campaigns/{}/choice"])
async def put_choice(request: web.Request, body: Choice) -> Summary:
    """Choose again from the same votes."""
    service, campaign_id = service_of(request), campaign_id_of(request)
    await choose_again(service.db, service.compute, campaign_id, body)
    await service.engine.settle(campaign_id)
    return await service.db.read(summarize, campaign_id)


def _read(content: bytes, sent: VotesUpload) -> tuple[CastVotes, Choice]:
    ballots = read_votes(content, "", VoteOptions.of(sent.model_dump()))
    costs, notes = read_costs(sent.costs.encode(), "", ballots.items) if sent.costs else ({}, [])
    with plain_errors():
        choice = Choice(
            **sent.model_dump(include={"k", "title", "objective", "cost_limit"}),
            costs=costs,
            pinned=entries(sent.pin),
            barred=entries(sent.bar),
            compared=ItemNames(ballots.items).line_ups(entries(sent.compare)),
        )
    return ballots.noting(*notes), choice

"""Choosing from votes already cast: the upload, and how it was read."""

from collections.abc import Mapping

from aiohttp import web

from orchestrator.drafts.uploads import discard_upload, get_upload, keep_upload, upload_key
from orchestrator.errors import InvalidInput
from orchestrator.items.attributes import parse_cost
from orchestrator.tabular.options import AmbiguousFile
from orchestrator.transfer.vote_import import start_with_votes
from orchestrator.validation import plain_errors
from orchestrator.votes.cast_votes import CastVotes, VoteOptions
from orchestrator.votes.choice import Choice
from orchestrator.votes.reader import read_votes
from orchestrator_web.forms import form_fields, form_file, whole_number
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import db_of, service_of, url_for

_UPLOAD = "/votes/{key}"
_USUAL_K = 5

routes = web.RouteTableDef()


@routes.get("/votes", name="votes")
async def upload_page(request: web.Request) -> web.Response:
    return render(request, "operator/data/votes.html", error=None)


@routes.post("/votes")
async def upload(request: web.Request) -> web.Response:
    if not (file := await form_file(request, "file")):
        error = InvalidInput("Choose the file that holds the votes.", "file")
        return render(request, "operator/data/votes.html", error=error)
    key = upload_key()
    await keep_upload(db_of(request), key, *file)
    return redirect(request, url_for(request, "votes_upload", key=key))


@routes.get(_UPLOAD, name="votes_upload")
async def preview(request: web.Request) -> web.Response:
    return await _read_and_choose(request, {})


@routes.post(_UPLOAD)
async def choose(request: web.Request) -> web.Response:
    return await _read_and_choose(request, await form_fields(request))


async def _read_and_choose(request: web.Request, sent: Mapping[str, str]) -> web.Response:
    """One form holds how to read and what to choose, so that neither button drops the other."""
    service, key = service_of(request), request.match_info["key"]
    name, content = await service.db.read(get_upload, key)
    ballots, error = None, None
    try:
        ballots = await service.compute.run(read_votes, content, name, VoteOptions.of(sent))
        if "choose" in sent:
            made = await start_with_votes(service.db, service.compute, ballots, _choice(sent))
            await discard_upload(service.db, key)
            await service.engine.settle(made)
            return redirect(request, url_for(request, "result", campaign_id=made))
    except InvalidInput as refusal:
        error = refusal
    question = error if isinstance(error, AmbiguousFile) else None
    return render(
        request,
        "operator/data/votes_read.html",
        key=key,
        name=name,
        ballots=ballots,
        values=(_usual(ballots) if ballots else {}) | dict(sent),
        question=question,
        error=None if question else error,
    )


def _usual(ballots: CastVotes) -> dict[str, str]:
    return {"k": str(max(1, min(_USUAL_K, len(ballots.items) // 2))), "title": ballots.title}


def _choice(sent: Mapping[str, str]) -> Choice:
    try:
        limit = parse_cost(typed) if (typed := sent.get("cost_limit", "").strip()) else None
    except InvalidInput as error:
        raise InvalidInput(str(error), "cost_limit") from None
    with plain_errors():
        k = whole_number(sent.get("k"), "k")
        return Choice(k=k, cost_limit=limit, title=sent.get("title", ""))

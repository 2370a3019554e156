"""Choosing from votes already cast: the upload, and how it was read."""

import asyncio
import io
import zipfile
from collections.abc import Mapping
from dataclasses import replace

from aiohttp import web

from orchestrator.drafts.uploads import discard_upload, get_upload, keep_upload, upload_key
from orchestrator.errors import InvalidInput, NotFound
from orchestrator.phrases import quoted
from orchestrator.tabular.options import AmbiguousFile
from orchestrator.transfer.vote_import import start_with_votes
from orchestrator.votes.cast_votes import CastVotes, VoteOptions
from orchestrator.votes.reader import read_votes
from orchestrator_web.forms import read_form
from orchestrator_web.operator.data import choice_form
from orchestrator_web.rendering import redirect, render
from orchestrator_web.site import db_of, service_of, url_for

_UPLOAD = "/votes/{key}"
_USUAL_K = 5
_GONE = (
    "That file is no longer kept. If you chose from it, the result is under Campaigns. To read it"
    " differently, bring it again."
)

routes = web.RouteTableDef()


@routes.get("/votes", name="votes")
async def upload_page(request: web.Request) -> web.Response:
    return render(request, "operator/data/votes.html", error=None)


@routes.post("/votes")
async def upload(request: web.Request) -> web.Response:
    files = [
        sent for _, sent in (await read_form(request)).items() if isinstance(sent, web.FileField)
    ]
    if not files:
        error = InvalidInput("Choose the file that holds the votes.", "file")
        return render(request, "operator/data/votes.html", error=error)
    key = upload_key()
    await keep_upload(db_of(request), key, *await asyncio.to_thread(_as_one_file, files))
    return redirect(request, url_for(request, "votes_upload", key=key))


@routes.get(_UPLOAD, name="votes_upload")
async def preview(request: web.Request) -> web.Response:
    return await _read_and_choose(request, {})


@routes.post(_UPLOAD)
async def choose(request: web.Request) -> web.Response:
    return await _read_and_choose(request, await choice_form.typed_values(request))


def _as_one_file(files: list[web.FileField]) -> tuple[str, bytes]:
    """Zips several files into one, since Polis gives each file of an export separately."""
    if len(files) == 1:
        return files[0].filename, files[0].file.read()
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, file in {each.filename: each.file for each in files}.items():
            archive.writestr(zipfile.ZipInfo(name.encode(errors="replace").decode()), file.read())
    return f"{len(files)} files", packed.getvalue()


async def _read_and_choose(request: web.Request, sent: dict[str, str]) -> web.Response:
    """Reads the upload and chooses if asked to. One form holds both, so no button drops a field."""
    service, key = service_of(request), request.match_info["key"]
    try:
        name, content = await service.db.read(get_upload, key)
    except NotFound:  # as after Back from the result
        return redirect(request, url_for(request, "votes"), _GONE)
    ballots, error = None, None
    try:
        ballots = await service.compute.run(read_votes, content, name, VoteOptions.of(sent))
        items, notes = await choice_form.take_costs(request, sent, ballots.items)
        ballots = replace(ballots, items=items).noting(*notes)
        if "choose" in sent:
            return await _choose(request, ballots, sent)
    except InvalidInput as refusal:
        error = choice_form.in_the_forms_words(refusal)
    question = error if isinstance(error, AmbiguousFile) else None
    support = ballots.most_supported(len(ballots.items)) if ballots else []
    return render(
        request,
        "operator/data/votes_read.html",
        key=key,
        name=name,
        ballots=ballots,
        support={item.id: (yes, seen) for item, yes, seen in support},
        table=choice_form.ItemTable.of([item for item, _, _ in support], sent),
        values=(_usual(ballots) if ballots else {}) | sent,
        question=question,
        error=None if question else error,
    )


async def _choose(
    request: web.Request, ballots: CastVotes, sent: Mapping[str, str]
) -> web.Response:
    service, choice = service_of(request), choice_form.choice_of(sent, ballots.items)
    if ballots.voters.weight_columns and not sent.get("weight"):
        column = quoted(ballots.voters.weight_columns[0])
        raise InvalidInput(f"{column} looks like a weight. Say whether to use it.", "weight")
    made = await start_with_votes(service.db, service.compute, ballots, choice)
    await discard_upload(service.db, request.match_info["key"])
    await service.engine.settle(made)
    return redirect(request, url_for(request, "result", campaign_id=made))


def _usual(ballots: CastVotes) -> dict[str, str]:
    return {"k": str(max(1, min(_USUAL_K, len(ballots.items) // 2))), "title": ballots.title}

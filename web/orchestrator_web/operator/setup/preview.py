"""How an upload was read, changing that, and taking its items."""

from collections.abc import Mapping
from urllib.parse import urlencode

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.drafts.addition import preview_addition
from orchestrator.drafts.defaults import USUAL_ASK
from orchestrator.drafts.from_upload import OPTIONS, add_from_upload, draft_from_upload, read_upload
from orchestrator.drafts.preview import SHOWN, Preview
from orchestrator.drafts.uploads import find_source, upload_name
from orchestrator.errors import Conflict, InvalidInput, NotFound
from orchestrator.kinds import KINDS
from orchestrator.phrases import plural
from orchestrator.selection.problem import Ask, Budget
from orchestrator.steering.late_items import UNHEARD, Added, Choices
from orchestrator.tabular.decoding import ENCODINGS
from orchestrator.tabular.options import NONE, AmbiguousFile, ReadOptions
from orchestrator_web.forms import form_fields, form_values, one_of
from orchestrator_web.operator.setup.settings_form import in_plain_words, parsed, whole
from orchestrator_web.operator.setup.upload import MORE, NEW, destination, upload_address
from orchestrator_web.rendering import redirect, redirect_to, render
from orchestrator_web.site import campaign_id_of, db_of, service_of, url_for

_KEY = r"/{key:[A-Za-z0-9]{1,64}}"
_PICTURE = _KEY + r"/pictures/{position:[0-9]{1,9}}"
_ROW_OPTIONS = [name for name in OPTIONS if name not in ("cost_column", "attribute_columns")]
_MORE_BUDGET = ("more_answers", "more_rounds")

routes = web.RouteTableDef()


@routes.get(NEW + _KEY, name="upload")
@routes.get(MORE + _KEY)
async def preview_page(request: web.Request) -> web.Response:
    return await _page(request, request.query)


@routes.get(NEW + _PICTURE)
@routes.get(MORE + _PICTURE)
async def preview_picture(request: web.Request) -> web.Response:
    pictures = (await _read(request, request.query)).items.pictures
    position = int(request.match_info["position"])
    if position >= len(pictures) or not (picture := pictures[position]):
        raise NotFound("There is no such picture.")
    return web.Response(body=picture.content, content_type=picture.media_type)


@routes.post(NEW + _KEY)
@routes.post(MORE + _KEY)
async def use_items(request: web.Request) -> web.Response:
    """Takes the items, or reads the file again. Every button sends the reading options."""
    sent = await _sent(request)
    if "leave_out" in sent and sent.get("shown_as", "") != _reading(sent):
        error = InvalidInput("The file is now read another way. Look through its rows again.")
        return await _page(request, sent, error)
    if "again" in sent and "leave_out" in sent:  # an address could not hold them all
        return await _page(request, sent)
    if "again" in sent:
        here = upload_address(request) / request.match_info["key"]
        return redirect(request, here.with_query(_filled(sent)))
    try:
        return await (_add if "campaign_id" in request.match_info else _draft)(request, sent)
    except InvalidInput as error:
        return await _page(request, sent, in_plain_words(error))
    except Conflict as error:
        return await _page(request, sent, InvalidInput(str(error)))


def option_values(options: ReadOptions) -> dict[str, str]:
    """The options as the query of a preview's address."""

    def text(value: object) -> str:
        if isinstance(value, tuple):
            return "\n".join(value) or NONE
        return ("yes" if value else "no") if isinstance(value, bool) else str(value)

    return {name: text(value) for name, value in vars(options).items() if value is not None}


async def _draft(request: web.Request, sent: Mapping[str, str]) -> web.Response:
    service, options = service_of(request), ReadOptions.from_strings(sent)
    key = request.match_info["key"]
    campaign_id = await draft_from_upload(service.db, service.compute, key, options, _ask(sent))
    kind = settings_of(await service.db.read(get_campaign, campaign_id)).kind
    to = url_for(request, kind.first_page, campaign_id=campaign_id)
    return redirect(request, to, f"The {kind.words.item}s are saved in a draft.")


def _ask(sent: Mapping[str, str]) -> Ask | None:
    return one_of(Ask, sent["ask"], "ask") if sent.get("ask") else None


async def _add(request: web.Request, sent: Mapping[str, str]) -> web.Response:
    service, campaign_id = service_of(request), campaign_id_of(request)
    more = Budget(*(parsed(name, sent.get(name, ""), whole) or 0 for name in _MORE_BUDGET))
    key, options = request.match_info["key"], ReadOptions.from_strings(sent)
    add_clashing = sent["clashing"] == "add" if "clashing" in sent else None
    choices = Choices(more, await form_values(request, "leave_out"), add_clashing)
    added = await add_from_upload(service.db, service.compute, campaign_id, key, options, choices)
    return redirect_to(request, "items", _receipt(added))


def _receipt(added: Added) -> str:
    parts = [f"Added {plural(len(added.ids), 'item')}."]
    if added.known:
        parts.append(f"Already there, or removed before: {added.known:,}.")
    if added.changed:
        parts.append(
            f"Of those, {len(added.changed):,} came with another text or picture, which was"
            " ignored."
        )
    if added.unheard:
        parts.append(UNHEARD)
    return " ".join(parts)


async def _sent(request: web.Request) -> dict[str, str]:
    """The query and the form, with the ticked attributes as an option if the ticks changed."""
    sent = dict(request.query) | await form_fields(request)
    ticked = await form_values(request, "attribute")
    if set(ticked) != set(await form_values(request, "was_attribute")):
        sent["attribute_columns"] = "\n".join(ticked) or NONE
    return sent


def _filled(sent: Mapping[str, str]) -> dict[str, str]:
    return {
        name: sent[name] for name in (*OPTIONS, *_MORE_BUDGET, "clashing", "ask") if sent.get(name)
    }


def _reading(sent: Mapping[str, str]) -> str:
    """Stands for the options that decide which row has which id."""
    return urlencode({name: sent[name] for name in _ROW_OPTIONS if sent.get(name)})


async def _read(request: web.Request, values: Mapping[str, str]) -> Preview:
    service, options = service_of(request), ReadOptions.from_strings(values)
    return await read_upload(service.db, service.compute, request.match_info["key"], options)


async def _page(
    request: web.Request, sent: Mapping[str, str], error: InvalidInput | None = None
) -> web.Response:
    db, key, values = db_of(request), request.match_info["key"], _filled(sent)
    name, campaign = await db.read(upload_name, key), await destination(request)
    source = await db.read(find_source, key=key)
    drafted = source and settings_of(await db.read(get_campaign, source.campaign_id)).ask
    ask, preview, addition = _ask(values) or drafted or USUAL_ASK, None, None
    try:
        preview = await _read(request, values)
        KINDS[ask].validate_pictures(any(preview.items.pictures))
    except InvalidInput as problem:
        error = problem
    if preview and campaign:
        addition = await db.read(preview_addition, campaign, preview)
        if (more := addition.more) and not error:
            values = {"more_answers": str(more.answers), "more_rounds": str(more.rounds)} | values
    same_rows = request.method == "POST" and sent.get("shown_as", "") == _reading(sent)
    question = error if isinstance(error, AmbiguousFile) else None
    return render(
        request,
        "operator/setup/preview.html",
        key=key,
        name=name,
        values=values,
        preview=preview,
        addition=addition,
        shown_as=_reading(values),
        left_out=await form_values(request, "leave_out") if same_rows else [],
        shown=SHOWN,
        source=source,
        kind=KINDS[ask],
        question=question,
        error=None if question else error,
        encodings=ENCODINGS,
        campaign=campaign,
        upload_page=upload_address(request),
    )

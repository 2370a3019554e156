"""Takes a file of items, shows how it is read, and makes a draft or more items of it."""

from typing import NotRequired

from aiohttp import web
from pydantic import Field
from typing_extensions import TypedDict

from orchestrator.drafts.from_upload import (
    add_from_upload,
    draft_from_upload,
    read_upload,
    receive_upload,
)
from orchestrator.drafts.preview import PASTED, Preview
from orchestrator.errors import InvalidInput
from orchestrator.selection.problem import Ask
from orchestrator.steering.late_items import Choices
from orchestrator.tabular.json_writing import Shape
from orchestrator.tabular.options import AUTOMATIC, AmbiguousFile, ReadOptions
from orchestrator.validation import Text, Validated
from orchestrator_web.api.campaigns import CreatedReply, describe_draft
from orchestrator_web.api.items import AddedReply, FurtherBudget, added_reply
from orchestrator_web.api.routing import FILE, ApiRoutes
from orchestrator_web.site import CAMPAIGN, campaign_id_of, service_of

_KEY = r"/uploads/{key:[A-Za-z0-9]{1,64}}"

routes = ApiRoutes()


class FileName(Validated):
    name: Text = Field(PASTED, description="The file's name. Without one, it is a list in UTF-8.")


class HowToRead(Validated):
    """Whatever is left out is worked out from the file."""

    sheet: Text | None = None
    text_column: Text | None = None
    id_column: Text | None = None
    cost_column: Text | None = None
    attribute_columns: Text | None = Field(None, description='A name on each line, or "none".')
    separator: Text | None = None
    encoding: Text | None = None
    header: bool | None = None
    html: bool | None = None

    @property
    def options(self) -> ReadOptions:
        flags = {name: "yes" if value else "no" for name, value in self if isinstance(value, bool)}
        return ReadOptions.from_strings(dict(self) | flags)


class HowToDraft(HowToRead):
    ask: Ask | None = Field(
        None,
        description="By default agree. With key-points, the question is the heading of the column"
        " of texts, and the columns that look like groups become report_columns.",
    )


class WhatToAdd(FurtherBudget):
    leave_out: list[Text] = Field(default_factory=list, description="Rows, by their ids.")
    add_clashing: bool | None = Field(
        None,
        description="Whether a row whose id is taken by another text is added, under a new id."
        " By default it is if the ids are plain numbers, and none has the text that it had.",
    )


class ReadItem(Shape):
    id: str
    text: str
    cost: float | None
    attributes: dict[str, str]


class SkippedRow(Shape):
    where: str
    reason: str


class PreviewReply(Shape):
    count: int
    items: list[ReadItem]  # the first few
    encoding: str | None  # none for a workbook or for pictures
    separator: str | None
    sheets: list[str]
    columns: list[str]
    text_column: str | None
    id_column: str | None
    cost_column: str | None
    attribute_columns: list[str]
    unused_columns: list[str]
    skipped: int
    skipped_rows: list[SkippedRow]  # the first few
    duplicates: int
    personal: int
    warnings: list[str]


class ReadingQuestion(TypedDict):
    message: str
    option: str | None  # that settles it
    choices: dict[str, str]


class UploadReply(TypedDict):
    key: str
    preview: NotRequired[PreviewReply]
    question: NotRequired[ReadingQuestion]  # in its place, if the file cannot be read as asked


@routes.post("/uploads", status=201, takes=FILE, mirrors=["POST /new"])
@routes.post(CAMPAIGN + "/uploads", status=201, takes=FILE)
async def upload(request: web.Request, query: FileName) -> UploadReply:
    """Upload a file of items, and see how it is read."""
    service = service_of(request)
    key = await receive_upload(service.db, service.compute, query.name, await request.read())
    return await _reading(request, key, AUTOMATIC)


@routes.get(_KEY)
@routes.get(CAMPAIGN + _KEY)
async def show(request: web.Request, query: HowToRead) -> UploadReply:
    """See how an upload is read with other options."""
    return await _reading(request, request.match_info["key"], query.options)


@routes.post(_KEY, status=201, mirrors=["POST /new/{}"])
async def make_draft(request: web.Request, query: HowToDraft) -> CreatedReply:
    """Make a draft of an upload's items. A second time, that draft's items are read anew."""
    service, key = service_of(request), request.match_info["key"]
    campaign_id = await draft_from_upload(
        service.db, service.compute, key, query.options, query.ask
    )
    return await describe_draft(request, campaign_id)


@routes.post(CAMPAIGN + _KEY)
async def add(request: web.Request, query: HowToRead, body: WhatToAdd) -> AddedReply:
    """Add those of an upload's items that the campaign lacks."""
    service, key = service_of(request), request.match_info["key"]
    choices = Choices(body.budget, body.leave_out, body.add_clashing)
    added = await add_from_upload(
        service.db, service.compute, campaign_id_of(request), key, query.options, choices
    )
    return added_reply(added)


async def _reading(request: web.Request, key: str, options: ReadOptions) -> UploadReply:
    service = service_of(request)
    try:
        preview = await read_upload(service.db, service.compute, key, options)
    except InvalidInput as error:
        choices = error.choices if isinstance(error, AmbiguousFile) else {}
        question = ReadingQuestion(message=str(error), option=error.field, choices=choices)
        return {"key": key, "question": question}
    return {"key": key, "preview": _preview_reply(preview)}


def _preview_reply(preview: Preview) -> PreviewReply:
    reading = preview.reading
    return PreviewReply.of(
        reading,
        count=len(preview.items.ids),
        items=[ReadItem.of(item, attributes=item.attributes or {}) for item in reading.items],
        columns=[column.name for column in reading.columns],
        skipped=preview.skipped,
        skipped_rows=reading.skipped,
        duplicates=preview.repeats,
        personal=preview.personal,
    )

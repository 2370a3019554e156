"""A campaign's key points: the list, the operator's changes to it, and single responses."""

from typing import Annotated, Literal

from aiohttp import web
from pydantic import Field
from typing_extensions import TypedDict

from orchestrator.campaigns.lookup import position_of
from orchestrator.campaigns.points import point_position
from orchestrator.errors import InvalidInput
from orchestrator.phrases import quoted
from orchestrator.results.point_actions import count_changes, put_to_people
from orchestrator.results.point_tables import GroupCounts, cross_table, response_columns
from orchestrator.results.points import PointFindings, load_point_findings
from orchestrator.selection.points import PointState
from orchestrator.steering.points import clear_for_sharing, editing_points
from orchestrator.store.transaction import Transaction
from orchestrator.validation import Validated
from orchestrator_web.api.campaigns import CreatedReply, describe_draft
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of

_ON_THE_PAGE = ["POST /campaigns/{}/points"]

routes = ApiRoutes()


class NewPoint(Validated):
    text: str


class PointChange(Validated):
    """`kept` approves a point or brings it back. With `recount`, its ticks are bought anew."""

    text: str | None = None
    recount: bool | None = None
    state: Literal["kept", "dropped"] | None = None
    merge_into: str | None = None
    cleared: bool | None = None  # for a shared report, though it seems to have personal details


class ResponseChange(Validated):
    """`points` are all those that it makes. The change holds for identical texts too."""

    points: list[str] | None = None
    empty: bool = False
    cleared: bool | None = None


class CountOrder(Validated):
    at_most: Annotated[int, Field(ge=0)] | None = None  # tasks


class ByColumn(Validated):
    column: str


class PointReply(TypedDict):
    id: str
    text: str
    state: PointState
    written_by: str
    into: str | None  # the point that it repeats, or was merged into
    tried_on: int
    made_by: int
    counted: bool


class PointsReply(TypedDict):
    points: list[PointReply]
    signed_off: bool
    tasks_to_count: int


class GroupsReply(TypedDict):
    groups: list[GroupCounts]


@routes.get(CAMPAIGN + "/points")
async def list_points(request: web.Request) -> PointsReply:
    """List every point that was written, with what became of it."""
    found = await _findings(request)
    ids = {each.point.position: each.id for each in found.written}
    counted = {each.position for each in found.points}
    points: list[PointReply] = [
        {
            "id": each.id,
            "text": each.point.text,
            "state": each.point.state,
            "written_by": each.author,
            "into": ids.get(each.point.into or 0),
            "tried_on": each.tried_on,
            "made_by": len(each.made_by),
            "counted": each.point.position in counted,
        }
        for each in found.written
    ]
    return {
        "points": points,
        "signed_off": found.signed_off,
        "tasks_to_count": found.tasks_to_count,
    }


@routes.post(CAMPAIGN + "/points")
async def add_point(request: web.Request, body: NewPoint) -> PointsReply:
    """Add a point of your own."""

    def add(tx: Transaction, campaign_id: int) -> None:
        with editing_points(tx, campaign_id) as editor:
            editor.add(body.text)

    await db_of(request).write(add, campaign_id_of(request))
    return await list_points(request)


@routes.post(CAMPAIGN + "/points/count", mirrors=_ON_THE_PAGE)
async def count(request: web.Request, body: CountOrder) -> PointsReply:
    """Sign the list off or, after the count, buy the ticks that your changes need."""
    await count_changes(db_of(request), campaign_id_of(request), body.at_most)
    return await list_points(request)


@routes.get(CAMPAIGN + "/points/by")
async def points_by(request: web.Request, query: ByColumn) -> GroupsReply:
    """Count each point by a column of the responses."""
    found = await _findings(request)
    if query.column not in response_columns(found):
        raise InvalidInput(f"The responses have no column {quoted(query.column)}.", "column")
    return {"groups": cross_table(found, query.column, shared=False).by_group()}


@routes.post(CAMPAIGN + "/points/draft", status=201)
async def make_draft(request: web.Request) -> CreatedReply:
    """Make a draft that puts these points to people."""
    return await describe_draft(
        request, await put_to_people(db_of(request), campaign_id_of(request))
    )


@routes.patch(CAMPAIGN + "/points/{point_id}", mirrors=_ON_THE_PAGE)
async def change_point(request: web.Request, body: PointChange) -> PointsReply:
    """Reword, approve, merge, drop or bring back a point."""
    if body.state and body.merge_into:
        raise InvalidInput("Give either state or merge_into.", "state")
    if body.recount and body.text is None:
        raise InvalidInput("Give the text to count again, even if it is the same.", "text")

    def change(tx: Transaction, campaign_id: int) -> None:
        position = point_position(tx, campaign_id, request.match_info["point_id"])
        with editing_points(tx, campaign_id) as editor:
            if body.text is not None:
                editor.reword(position, body.text, body.recount)
            if body.state:
                (editor.keep if body.state == "kept" else editor.drop)(position)
            if body.merge_into is not None:
                editor.merge(position, point_position(tx, campaign_id, body.merge_into))
        if body.cleared is not None:
            clear_for_sharing(tx, campaign_id, position, body.cleared)

    await db_of(request).write(change, campaign_id_of(request))
    return await list_points(request)


@routes.patch(CAMPAIGN + "/responses/{item_id}", mirrors=["POST /campaigns/{}/responses/{}"])
async def change_response(request: web.Request, body: ResponseChange) -> PointsReply:
    """Correct the points of one response, or clear it for a shared report."""

    def change(tx: Transaction, campaign_id: int) -> None:
        position = position_of(tx, campaign_id, request.match_info["item_id"])
        if body.points is not None or body.empty:
            makes = {point_position(tx, campaign_id, point) for point in body.points or ()}
            with editing_points(tx, campaign_id) as editor:
                editor.correct(position, makes, body.empty)
        if body.cleared is not None:
            clear_for_sharing(tx, campaign_id, position, body.cleared)

    await db_of(request).write(change, campaign_id_of(request))
    return await list_points(request)


async def _findings(request: web.Request) -> PointFindings:
    """After a change, the engine makes the selection again before anybody reads it."""
    await service_of(request).engine.settle(campaign_id_of(request))
    return await db_of(request).read(load_point_findings, campaign_id_of(request))

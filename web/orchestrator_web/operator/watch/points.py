"""The list of points, where the operator approves, rewords, merges, drops, adds and signs off."""

from collections.abc import Mapping

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign
from orchestrator.errors import Conflict, FewbestError, InvalidInput
from orchestrator.results.point_actions import count_changes
from orchestrator.results.points import load_point_findings
from orchestrator.selection.points import FIRST_POINT, LONGEST_POINT, NEEDS_APPROVAL, NEEDS_SIGN_OFF
from orchestrator.steering.points import (
    PointEditor,
    clear_for_sharing,
    count_points,
    editing_points,
)
from orchestrator.store.transaction import Transaction
from orchestrator_web.forms import form_fields, whole_number
from orchestrator_web.operator.next_page import next_page
from orchestrator_web.rendering import redirect, redirect_to, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of, url_for

_WAITS_FOR = {NEEDS_APPROVAL: "approval", NEEDS_SIGN_OFF: "sign-off"}

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/points", name="points")
async def points_page(request: web.Request) -> web.Response:
    return await _page(request, {})


@routes.post(CAMPAIGN + "/points")
async def save_points(request: web.Request) -> web.Response:
    """Saves all that was typed, under any button. Only `go` approves, signs off or buys."""
    sent, campaign_id, db = await form_fields(request), campaign_id_of(request), db_of(request)
    try:
        await db.write(_save, campaign_id, sent)
    except (InvalidInput, Conflict) as error:
        return await _page(request, sent, error)
    if "go" not in sent:
        here = url_for(request, "points", campaign_id=campaign_id)
        return redirect(request, next_page(request, sent, here), "The points are saved.")
    try:
        if sent["go"] == "count":
            await count_changes(db, campaign_id, whole_number(sent.get("tasks"), "tasks"))
        elif sent["go"] == "sign-off":
            await db.write(count_points, campaign_id, 0)  # an old page must buy nothing
    except (InvalidInput, Conflict) as error:
        return redirect_to(
            request, "points", f"The points are saved, and nothing was bought. {error}"
        )
    return redirect_to(request, "campaign")


def _save(tx: Transaction, campaign_id: int, sent: Mapping[str, str]) -> None:
    """Only what differs from the page as it was shown, so that an old page undoes nothing."""
    rows = [whole_number(name[4:], "point") for name in sent if name.startswith("was:")]
    with editing_points(tx, campaign_id) as editor:
        for at in sorted(rows, key=lambda at: not sent.get(f"act:{at}", "").isdecimal()):
            try:
                _apply(editor, at, sent)
            except InvalidInput as error:
                raise InvalidInput(str(error), f"text:{at}") from None
        for line in dict.fromkeys(filter(str.strip, sent.get("new", "").splitlines())):
            editor.add(line)
    for at in rows:
        if (cleared := f"cleared:{at}" in sent) != (f"was-cleared:{at}" in sent):
            clear_for_sharing(tx, campaign_id, FIRST_POINT + at, cleared)


def _apply(editor: PointEditor, at: int, sent: Mapping[str, str]) -> None:
    act, was = sent.get(f"act:{at}", ""), sent[f"was:{at}"]
    position, text = FIRST_POINT + at, sent.get(f"text:{at}", was)
    if act == "drop":
        editor.drop(position)
    elif act.isdecimal():
        editor.merge(position, FIRST_POINT + whole_number(act, "act"))
    else:
        if text != was or act == "recount":
            editor.reword(position, text, recount=act == "recount" or None)
        if act == "keep":
            editor.keep(position)
        elif act == "approve" and "go" in sent:
            editor.approve(position)


async def _page(
    request: web.Request, typed: Mapping[str, str], error: FewbestError | None = None
) -> web.Response:
    db, campaign_id = db_of(request), campaign_id_of(request)
    await service_of(request).engine.settle(campaign_id)
    campaign = await db.read(get_campaign, campaign_id)
    return render(
        request,
        "operator/points/points.html",
        campaign=campaign,
        found=await db.read(load_point_findings, campaign_id),
        waits_for=_WAITS_FOR.get(campaign.notice or ""),
        typed=typed,
        error=error,
        longest=LONGEST_POINT,
        first=FIRST_POINT,
    )

"""The buttons that steer a campaign."""

from collections.abc import Mapping
from functools import partial

from aiohttp import web

from orchestrator.campaigns.lookup import get_campaign, item_ids
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.selection.problem import Budget
from orchestrator.simulation.crowd_host import CrowdSettings
from orchestrator.steering import control
from orchestrator.steering.item_control import Standing, set_standing
from orchestrator.validation import plain_errors
from orchestrator.workers.reports import dismiss_reports
from orchestrator_web.forms import form_fields, one_of, whole_number
from orchestrator_web.operator.setup.settings_form import in_plain_words, number, parsed, whole
from orchestrator_web.operator.truth import uploaded_truth
from orchestrator_web.operator.watch.dashboard import dashboard
from orchestrator_web.rendering import redirect_to
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of

_MORE = ("more_answers", "more_rounds")
_NO_ROOM = {
    "pinned": "Every place in the selection is pinned already. Unpin an item first.",
    "barred": "Too few items would be left to fill the selection. Unbar another first.",
}
_STANDING_NOTICES = {
    Standing.PINNED: "Pinned: it will be in the selection.",
    Standing.BARRED: "Barred: it is in no new task, and is not chosen. Undo this under Items.",
    Standing.FREE: "The answers alone now decide about this item.",
}

routes = web.RouteTableDef()


@routes.post(f"{CAMPAIGN}/{{action:{'|'.join(control.ACTIONS)}}}", name="control")
async def act(request: web.Request) -> web.Response:
    action = control.ACTIONS[request.match_info["action"]]
    db, campaign_id = db_of(request), campaign_id_of(request)
    try:
        await db.write(action, campaign_id)
    except Conflict:  # the page was out of date, or this was a second tap
        state = (await db.read(get_campaign, campaign_id)).state
        return redirect_to(
            request, "campaign", f"The campaign’s state is {state}, so nothing was changed."
        )
    await service_of(request).crowds.poll()
    return redirect_to(request, "campaign")


@routes.post(CAMPAIGN + "/budget", name="add_budget")
async def add_budget(request: web.Request) -> web.Response:
    sent = await form_fields(request)
    try:
        more = (parsed(key, sent.get(key, ""), whole) or 0 for key in _MORE)
        seen = (whole_number(sent.get(key), key) for key in ("answers", "rounds"))
        await db_of(request).write(
            control.add_budget, campaign_id_of(request), Budget(*more), Budget(*seen), resume=True
        )
    except InvalidInput as error:
        return await dashboard(request, sent, in_plain_words(error))
    return redirect_to(request, "campaign", "The budget is raised.")


@routes.post(CAMPAIGN + "/check", name="buy_check")
async def buy_check(request: web.Request) -> web.Response:
    try:
        await db_of(request).write(control.buy_check, campaign_id_of(request))
    except InvalidInput as error:
        return await dashboard(request, {}, error)
    await service_of(request).crowds.poll()
    return redirect_to(
        request, "campaign", "The check has begun. It needs workers, as any round does."
    )


@routes.post(CAMPAIGN + "/standing", name="set_standing")
async def pin_or_bar(request: web.Request) -> web.Response:
    sent, campaign_id = await form_fields(request), campaign_id_of(request)
    position = whole_number(sent.get("position"), "position")
    standing = one_of(Standing, sent.get("standing"), "standing")
    try:
        await db_of(request).write(set_standing, campaign_id, position, standing, may_unbar=False)
    except InvalidInput as error:
        raise InvalidInput(_NO_ROOM.get(error.field or "", str(error))) from None
    return redirect_to(request, "campaign", _STANDING_NOTICES[standing])


@routes.post(CAMPAIGN + "/dismiss-reports", name="dismiss_reports")
async def dismiss(request: web.Request) -> web.Response:
    position = whole_number((await form_fields(request)).get("position"), "position")
    await db_of(request).write(dismiss_reports, campaign_id_of(request), position)
    return redirect_to(request, "campaign", "The item stays in.")


@routes.post(CAMPAIGN + "/crowd", name="switch_crowd")
async def switch_crowd(request: web.Request) -> web.Response:
    crowds, campaign_id = service_of(request).crowds, campaign_id_of(request)
    sent = await form_fields(request)
    try:
        if "off" in sent:
            await crowds.switch(campaign_id, None)
        else:
            truth = await uploaded_truth(request, partial(item_ids, with_dropped=True))
            await crowds.switch(campaign_id, _crowd_settings(sent), truth)
    except InvalidInput as error:
        return await dashboard(request, sent, error)
    return redirect_to(
        request, "campaign", f"The simulated crowd is {'off' if 'off' in sent else 'on'}."
    )


def _crowd_settings(sent: Mapping[str, str]) -> CrowdSettings:
    given = {
        "kind": sent.get("crowd"),
        "workers": parsed("workers", sent.get("workers", ""), whole),
        "median_seconds": parsed("median_seconds", sent.get("median_seconds", ""), number),
    }
    with plain_errors():
        return CrowdSettings(**{key: value for key, value in given.items() if value is not None})

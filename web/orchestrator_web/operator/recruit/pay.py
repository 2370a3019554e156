"""What workers are owed, and the lists to pay them from."""

import re
from collections.abc import Mapping

from aiohttp import web

from orchestrator.errors import InvalidInput
from orchestrator.monitoring.roster import PAGE_SIZE
from orchestrator.pay import files, payouts
from orchestrator.pay.earnings import campaign_cost
from orchestrator.pay.ledger import load_ledger
from orchestrator.pay.records import PayoutKind
from orchestrator.phrases import listed, plural
from orchestrator.recruiting.platforms import preset_key
from orchestrator.workers import returns
from orchestrator.workers.control import mark_returned
from orchestrator_web.downloads import download, file_name
from orchestrator_web.forms import form_fields, form_file, one_of, requested_page
from orchestrator_web.rendering import redirect_to, render
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of

PAYOUT = CAMPAIGN + r"/payouts/{number:[0-9]{1,9}}"
PAYOUT_FILE = PAYOUT + r".{ending:txt|csv}"
SETTLE = CAMPAIGN + r"/ledger/{number:[0-9]{1,9}}/settle"
_EFFECTS = {
    "paid": "is marked as paid",
    "unpaid": "is no longer marked as paid",
    "discard": "is discarded, and its amounts are owed again",
}

routes = web.RouteTableDef()


@routes.get(CAMPAIGN + "/pay", name="pay")
async def pay_page(request: web.Request) -> web.Response:
    return await _page(request, {})


@routes.post(CAMPAIGN + "/payouts", name="create_payout")
async def create(request: web.Request) -> web.Response:
    kind = one_of(PayoutKind, (await form_fields(request)).get("kind"), "kind")
    made = await db_of(request).write(payouts.create_payout, campaign_id_of(request), kind)
    if len(made) > 1:
        notice = f"{len(made)} payouts are ready, as the platform takes these in separate lists."
        return redirect_to(request, "pay", f"{notice} Download, pay and mark each.")
    notice = f"Payout {made[0]} is ready. Download it, pay it, then mark it as paid."
    return redirect_to(request, "pay", notice)


@routes.post(f"{PAYOUT}/{{action:{'|'.join(payouts.ACTIONS)}}}", name="payout_action")
async def act(request: web.Request) -> web.Response:
    action, number = request.match_info["action"], int(request.match_info["number"])
    await db_of(request).write(payouts.ACTIONS[action], campaign_id_of(request), number)
    return redirect_to(request, "pay", f"Payout {number} {_EFFECTS[action]}.")


@routes.get(PAYOUT_FILE, name="payout_file")
async def payout_file(request: web.Request) -> web.Response:
    ledger = await db_of(request).read(load_ledger, campaign_id_of(request))
    payout = payouts.find_payout(ledger.payouts, int(request.match_info["number"]))
    name, content = files.payout_file(ledger, payout, request.match_info["ending"])
    return download(file_name(ledger.settings.title, name), content)


@routes.post(SETTLE, name="settle_erased")
async def settle(request: web.Request) -> web.Response:
    number = int(request.match_info["number"])
    payout = await db_of(request).write(payouts.settle_erased, campaign_id_of(request), number)
    notice = f"What worker {number} was owed is recorded as paid, in payout {payout}."
    return redirect_to(request, "pay", notice)


@routes.post(CAMPAIGN + "/returns", name="leave_out")
async def leave_out(request: web.Request) -> web.Response:
    sent = await form_fields(request)
    try:
        marked = await _mark_returned(request, sent)
    except InvalidInput as error:
        return await _page(request, sent, error)
    notes = [f"Left out {plural(len(marked.workers), 'worker')}."]
    if marked.ambiguous:
        notes.append(
            f"Left as they were, since they fit several visits: {listed(marked.ambiguous, 3)}."
        )
    if marked.unknown:
        notes.append(f"Never came here: {listed(marked.unknown, 3)}.")
    return redirect_to(request, "pay", " ".join(notes))


@routes.post(CAMPAIGN + r"/returns/{number:[0-9]{1,9}}", name="set_returned")
async def set_returned(request: web.Request) -> web.Response:
    returned, number = "undo" not in await form_fields(request), int(request.match_info["number"])
    await db_of(request).write(mark_returned, campaign_id_of(request), number, returned)
    return redirect_to(
        request, "pay", f"Worker {number} is {'left out of' if returned else 'back in'} payouts."
    )


async def _mark_returned(request: web.Request, sent: Mapping[str, str]) -> returns.Marked:
    service, campaign_id = service_of(request), campaign_id_of(request)
    if not (file := await form_file(request, "export")):
        ids = re.findall(r"""[^\s,;"']+""", sent.get("ids", ""))
        return await returns.leave_out_ids(service.db, campaign_id, ids)
    if sent.get("ids", "").strip():
        raise InvalidInput("Give pasted ids or an export, not both at once.", "ids")
    rows = await service.compute.run(returns.read_export, file[1], file[0], "timed_out" in sent)
    return await returns.leave_out_exported(service.db, campaign_id, rows)


async def _page(
    request: web.Request, values: Mapping[str, str], error: InvalidInput | None = None
) -> web.Response:
    ledger = await db_of(request).read(load_ledger, campaign_id_of(request))
    platform = ledger.settings.platform
    number, pages = requested_page(request, len(ledger.lines), PAGE_SIZE)
    return render(
        request,
        "operator/recruit/pay.html",
        campaign=ledger.campaign,
        ledger=ledger,
        lines=ledger.lines[(number - 1) * PAGE_SIZE : number * PAGE_SIZE],
        due={kind: amounts for kind in PayoutKind if (amounts := ledger.next_payout(kind))},
        cost=await db_of(request).read(campaign_cost, ledger.campaign),
        files=files,
        preset_key=platform and preset_key(platform),
        number=number,
        pages=pages,
        values=values,
        error=error,
    )

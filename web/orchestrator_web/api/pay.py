"""What workers are owed, and the lists to pay them from. Amounts are exact decimals, as text."""

from aiohttp import web
from typing_extensions import TypedDict

from orchestrator.monitoring.roster import PAGE_SIZE
from orchestrator.pay import files, payouts
from orchestrator.pay.earnings import campaign_cost
from orchestrator.pay.ledger import Flag, Ledger, LedgerEntry, load_ledger
from orchestrator.pay.records import Payout, PayoutKind
from orchestrator.tabular.json_writing import DecimalText, Shape, Timestamp
from orchestrator.validation import Validated
from orchestrator.workers import returns
from orchestrator_web.api.bodies import Paging
from orchestrator_web.api.routing import FILE, ApiRoutes
from orchestrator_web.forms import requested_page
from orchestrator_web.operator.recruit import pay as page
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, key_of, service_of

routes = ApiRoutes()


class NewPayout(Validated):
    kind: PayoutKind


class ReturnedIds(Validated):
    ids: list[str]


class ExportOptions(Validated):
    name: str = "export.csv"  # its ending says what kind of file it is
    timed_out: bool = False


class LedgerLine(Shape):
    worker: int
    answers: int
    earned: DecimalText
    paid: DecimalText
    pending: DecimalText
    owed: DecimalText
    flags: list[Flag]


class LedgerReply(Shape):
    currency: str
    paid: DecimalText
    pending: DecimalText
    owed: DecimalText
    cost: DecimalText  # the three together, with the fee
    spending_limit: DecimalText | None
    warnings: list[str]
    lines: list[LedgerLine]
    page: int
    pages: int


class PayoutReply(Shape):
    number: int
    kind: PayoutKind
    total: DecimalText
    workers: list[int]
    studies: list[str]
    paid_at: Timestamp


class Payouts(TypedDict):
    payouts: list[PayoutReply]


class LeftOutWorkers(Shape):
    workers: list[int]
    unknown: list[str]
    ambiguous: list[str]


@routes.get(CAMPAIGN + "/ledger")
async def show_ledger(request: web.Request, query: Paging) -> LedgerReply:
    """Show what each person has earned, has been paid, and is owed."""
    ledger = await _ledger(request)
    cost = await db_of(request).read(campaign_cost, ledger.campaign)
    number, pages = requested_page(request, len(ledger.lines), PAGE_SIZE)
    lines = ledger.lines[(number - 1) * PAGE_SIZE : number * PAGE_SIZE]
    return LedgerReply.of(
        ledger,
        currency=ledger.settings.pay.currency,
        cost=cost.total,
        spending_limit=cost.at_most,
        lines=[_describe_line(line) for line in lines],
        page=number,
        pages=pages,
    )


@routes.post(page.SETTLE, status=201)
async def settle(request: web.Request) -> Payouts:
    """Record as paid what an erased worker is still owed."""
    made = await db_of(request).write(payouts.settle_erased, *key_of(request))
    return await _payouts(request, [made])


@routes.get(CAMPAIGN + "/payouts")
async def index(request: web.Request) -> Payouts:
    """List the payouts, oldest first."""
    return await _payouts(request)


@routes.post(CAMPAIGN + "/payouts", status=201)
async def create(request: web.Request, body: NewPayout) -> Payouts:
    """Set aside what is owed, in one payout for each list that a platform would take."""
    made = await db_of(request).write(payouts.create_payout, campaign_id_of(request), body.kind)
    return await _payouts(request, made)


@routes.post(f"{page.PAYOUT}/{{action:{'|'.join(payouts.ACTIONS)}}}")
async def act(request: web.Request) -> Payouts:
    """Mark a payout as paid or as unpaid, or discard it."""
    action, number = request.match_info["action"], int(request.match_info["number"])
    await db_of(request).write(payouts.ACTIONS[action], campaign_id_of(request), number)
    return await _payouts(request, [number])


@routes.get(page.PAYOUT_FILE, sends="text/plain")
async def payout_file(request: web.Request) -> web.StreamResponse:
    """A payout as a platform's bulk list (txt), or whole (csv)."""
    return await page.payout_file(request)


@routes.post(CAMPAIGN + "/returns")
async def leave_out(request: web.Request, body: ReturnedIds) -> LeftOutWorkers:
    """Leave returned submissions out, by participant or submission id."""
    campaign_id = campaign_id_of(request)
    return _left_out(await returns.leave_out_ids(db_of(request), campaign_id, body.ids))


@routes.post(CAMPAIGN + "/returns/export", takes=FILE)
async def leave_out_exported(request: web.Request, query: ExportOptions) -> LeftOutWorkers:
    """Leave out the submissions that a platform's export calls returned or rejected."""
    service, campaign_id = service_of(request), campaign_id_of(request)
    content = await request.read()
    rows = await service.compute.run(returns.read_export, content, query.name, query.timed_out)
    return _left_out(await returns.leave_out_exported(service.db, campaign_id, rows))


async def _ledger(request: web.Request) -> Ledger:
    return await db_of(request).read(load_ledger, campaign_id_of(request))


async def _payouts(request: web.Request, only: list[int] | None = None) -> Payouts:
    ledger = await _ledger(request)
    wanted = (payout for payout in ledger.payouts if only is None or payout.number in only)
    return {"payouts": [_describe_payout(ledger, payout) for payout in wanted]}


def _describe_line(line: LedgerEntry) -> LedgerLine:
    return LedgerLine.of(
        line.account,
        worker=line.worker.number,
        answers=line.worker.answers,
        earned=line.earnings.total,
        owed=line.owed.total,
        flags=line.flags,
    )


def _describe_payout(ledger: Ledger, payout: Payout) -> PayoutReply:
    studies = files.studies_in(ledger, payout)
    return PayoutReply.of(payout, workers=list(payout.amounts), studies=studies)


def _left_out(marked: returns.Marked) -> LeftOutWorkers:
    return LeftOutWorkers.of(marked, workers=sorted(marked.workers))

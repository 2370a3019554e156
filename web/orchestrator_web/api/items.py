"""Lists, adds and changes a campaign's items."""

from typing import NotRequired

from aiohttp import web
from pydantic import Field, NonNegativeInt
from typing_extensions import TypedDict

from orchestrator.campaigns.item_list import (
    ItemQuery,
    ListedItem,
    Mark,
    find_items,
    listed_items,
    mark_new_items,
)
from orchestrator.campaigns.lookup import get_campaign
from orchestrator.drafts.editing import refit_budget
from orchestrator.selection.problem import Budget
from orchestrator.steering.item_control import ItemChange, change_item
from orchestrator.steering.late_items import UNHEARD, Added, Choices, add_list
from orchestrator.tabular.json_writing import Shape
from orchestrator.validation import Validated
from orchestrator_web.api.bodies import Paging
from orchestrator_web.api.item_bodies import WithItems, read_with_items
from orchestrator_web.api.routing import ApiRoutes
from orchestrator_web.site import CAMPAIGN, campaign_id_of, db_of, service_of

_PAGE_SIZE = 500
_PAGE_ACTIONS = ("edit", "drop", "drop-all", "pinned", "barred", "free")

routes = ApiRoutes()


class ItemFilter(Paging):
    q: str = Field("", description="Words that the text or the id must hold.")
    show: Mark | None = None


class ItemReply(Shape):
    id: str
    text: str
    has_picture: bool
    cost: float | None
    attributes: dict[str, str]
    pinned: bool
    barred: bool
    dropped: bool
    marks: list[Mark]


class ItemsReply(TypedDict):
    items: list[ItemReply]
    page: int
    pages: int


class FurtherBudget(Validated):
    """Added with the items. A campaign with no round left needs some to show them."""

    answers: NonNegativeInt = 0
    rounds: NonNegativeInt = 0

    @property
    def budget(self) -> Budget:
        return Budget(self.answers, self.rounds)


class MoreItems(FurtherBudget, WithItems):
    pass


class AddedReply(TypedDict):
    added: list[str]
    known: int  # were there already
    changed: list[str]  # known, but sent with another text; the stored one stays
    warning: NotRequired[str]  # if no round is left to show them in


@routes.get(CAMPAIGN + "/items")
async def index(request: web.Request, query: ItemFilter) -> ItemsReply:
    """List the items, in order."""
    service, wanted = service_of(request), ItemQuery(query.q, query.show, query.page, _PAGE_SIZE)
    campaign = await service.db.read(get_campaign, campaign_id_of(request))
    page = await find_items(service.db, service.compute, campaign, wanted)
    return {
        "items": [_reply(item) for item in page.items],
        "page": page.number,
        "pages": page.pages,
    }


@routes.post(CAMPAIGN + "/items", takes=MoreItems)
async def add(request: web.Request) -> AddedReply:
    """Add the items whose ids are new, to a draft or a campaign under way."""
    body, items, _ = await read_with_items(request, FurtherBudget)
    db, campaign_id = db_of(request), campaign_id_of(request)
    added = await add_list(db, campaign_id, items, Choices(body.budget))
    await refit_budget(db, campaign_id)
    return added_reply(added)


@routes.patch(
    CAMPAIGN + r"/items/{item_id:[\s\S]+}",
    mirrors=[
        "POST /campaigns/{}/standing",
        *(f"POST /campaigns/{{}}/items/{action}" for action in _PAGE_ACTIONS),
    ],
)
async def change(request: web.Request, body: ItemChange) -> ItemReply:
    """Pin, bar or free an item; in a draft, also edit or drop it."""
    db, campaign_id = db_of(request), campaign_id_of(request)
    position = await db.write(change_item, campaign_id, request.match_info["item_id"], body)
    await mark_new_items(db, campaign_id)
    await refit_budget(db, campaign_id)
    return _reply((await db.read(listed_items, campaign_id, [position]))[0])


def added_reply(added: Added) -> AddedReply:
    reply: AddedReply = {"added": added.ids, "known": added.known, "changed": added.changed}
    if added.unheard:
        reply["warning"] = UNHEARD
    return reply


def _reply(item: ListedItem) -> ItemReply:
    return ItemReply.of(
        item,
        has_picture=item.width is not None,
        pinned=Mark.PINNED in item.marks,
        barred=Mark.BARRED in item.marks,
        dropped=Mark.DROPPED in item.marks,
    )

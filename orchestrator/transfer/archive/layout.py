"""What an archive holds: a zip with a manifest and, for each table, a line of JSON for each row.

The rows follow the store's tables, so a new table or column is archived with no change here. A
column added since an archive was written takes its default, and a table added since is empty. Any
other change needs a conversion. Raise `VERSION` with each release that changes the tables.
"""

import base64
from functools import cache
from typing import Annotated, Any, Literal

import sqlalchemy as sa
from pydantic import AfterValidator, BaseModel, Field, JsonValue, create_model

from orchestrator.campaigns.lookup import LARGEST_KEY
from orchestrator.language_models.observations import Totals
from orchestrator.language_models.usage import Usage
from orchestrator.limits import MAX_COST, MEGABYTE
from orchestrator.selection.estimates import Estimates
from orchestrator.selection.points import PointState
from orchestrator.store import tables
from orchestrator.validation import Text, Validated

FORMAT = "fewbest-campaign"
VERSION = 3
MANIFEST = "manifest.json"
EXTENSION = "fewbest"  # not zip, which some browsers unpack unasked

MAX_UNPACKED_BYTES = 2000 * MEGABYTE
MAX_LINE_BYTES = 100 * MEGABYTE

# Their hashes are unique in a database, not only in a campaign.
LINK_TABLES = (tables.invites, tables.worker_tokens)
# What grants access on one server must not grant it on another.
_LOCAL_TABLES = {"report_links", "members", "team_invites", "webhooks"}
CONTENT_TABLES = tuple(
    table
    for table in tables.metadata.tables.values()
    if "campaign_id" in table.c and table.c.campaign_id.foreign_keys
    if table not in LINK_TABLES and table.name not in _LOCAL_TABLES
)
TABLES = (tables.campaigns, *CONTENT_TABLES, *LINK_TABLES)
WITH_LOG = (*TABLES, tables.actions)  # the log outlasts its campaign, so it is no part of it

_LOCAL_COLUMNS = {
    *("campaigns.id", "campaigns.hidden", "crowds.host", "crowds.hosted_until"),
    *("models.host", "models.hosted_until", "actions.campaign", "campaigns.by_purpose"),
    # These are worked out again from the rest.
    *("items.words", "items.personal", "items.text_hash", "workers.seen"),
    *("campaigns.headroom", "campaigns.full_at"),
}
# An archive must never make a server send its key, or its items, to a model.
ON_IMPORT: dict[str, dict[str, object]] = {
    "models": {"active": False},
    "campaigns": {"audit_share": None},
}
_YEAR_9999 = 253_370_764_800


class Identity(BaseModel):
    """The part of the manifest that no version may change."""

    format: str
    version: Annotated[int, Field(ge=1)]


class Manifest(Identity):
    written_by: str = ""
    written_at: str | None = None
    rows: dict[str, int] = Field(default_factory=dict)


def _from_base64(text: str) -> bytes:
    return base64.b64decode(text, validate=True)


Whole = Annotated[int, Field(ge=0, le=LARGEST_KEY)]
Moment = Annotated[float, Field(ge=0, le=_YEAR_9999)]
Blob = Annotated[str, AfterValidator(_from_base64)]
_Hash = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
_Indexed = Annotated[Text, Field(max_length=200)]  # PostgreSQL cannot index a long text


_BY_COLUMN: dict[str, Any] = {
    "campaigns.recent_seconds": list[float],
    "campaigns.set_aside": dict[str, JsonValue],
    "campaigns.salt": Annotated[str, Field(pattern=r"^[0-9a-f]{32}$")],
    "campaigns.typed_budget": dict[str, int | float | None],
    "campaigns.selected": list[Whole],
    "campaigns.estimates": Estimates,
    # A picture is served under this type, so it must never be one that a browser would run.
    "pictures.media_type": Literal["image/jpeg", "image/png", "image/webp"],
    "rounds.best": list[Whole],
    "rounds.notes": dict[str, JsonValue],
    "items.cost": Annotated[float, Field(ge=0, le=MAX_COST)],
    "items.attributes": dict[Text, Text],
    "models.usage": Totals,
    "models.set_aside": Usage,
    "rounds.spares": list[Whole],
    "points.state": PointState,
    "corrections.makes": dict[Annotated[str, Field(pattern=r"^[0-9]{1,10}$")], bool],
    "answers.ticked": list[Whole],
    "answers.details": dict[str, JsonValue],
    "votes.segments": dict[Text, list[Text | None]],
    "votes.notes": list[Text],
    "workers.segments": dict[Text, Text],
    "workers.terms": dict[str, JsonValue],
    "tasks.items": list[Whole],
    "assignments.shown": list[Whole],
    "invites.hash": _Hash,
    "worker_tokens.hash": _Hash,
    "workers.participant_id": _Indexed,
    "payments.amount": Annotated[str, Field(pattern=r"^-?[0-9]{1,20}(\.[0-9]{1,12})?$")],
}
_BY_TYPE: dict[type, Any] = {int: Whole, str: Text, bytes: Blob}


def member_name(table: sa.Table) -> str:
    return f"{table.name}.jsonl"


def archived_columns(table: sa.Table) -> list[sa.Column[Any]]:
    """The table's columns, without those that mean something in one database only."""
    return [c for c in table.c if c.name != "campaign_id" and str(c) not in _LOCAL_COLUMNS]


@cache
def row_model(table: sa.Table) -> type[Validated]:
    """A model of the table's rows that accepts only what both databases and the pages can hold."""
    fields: dict[str, Any] = {column.name: _field(column) for column in archived_columns(table)}
    return create_model(table.name, __base__=Validated, **fields)


def _field(column: sa.Column[Any]) -> tuple[Any, Any]:
    kind = _BY_COLUMN.get(str(column)) or _plain_type(column)
    if column.nullable:
        return kind | None, None
    return kind, getattr(column.default, "arg", ...)


def _plain_type(column: sa.Column[Any]) -> Any:
    if isinstance(column.type, sa.JSON):
        return JsonValue
    kind = column.type.python_type
    if kind is float and column.name.endswith(("_at", "_since", "_until")):
        return Moment
    return _BY_TYPE.get(kind, kind)

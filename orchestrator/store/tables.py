"""The schema. `records` explains the columns of the main tables.

Everything in a campaign is numbered within it, from counters on the campaign's row. Whoever holds
that row's lock can so insert without asking the database for ids, and a campaign moves to another
database by changing `campaign_id` alone. Times are seconds since the epoch, which have no zone.
"""

from enum import StrEnum
from typing import Any

import sqlalchemy as sa
from sqlalchemy import Boolean, Column, Double, Index, Integer, LargeBinary, Table, Text

from orchestrator.store.records import AssignmentState, Only, Outcome, State, TaskState

metadata = sa.MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        "ck": "ck_%(table_name)s_%(constraint_name)s",
    }
)

Json = sa.JSON(none_as_null=True)


def _enum(members: type[StrEnum]) -> sa.Enum:
    return sa.Enum(
        members, native_enum=False, length=24, values_callable=lambda e: [m.value for m in e]
    )


def _required(name: str, kind: Any, default: Any = None) -> Column[Any]:
    return Column(name, kind, nullable=False, default=default)


def _campaign_id(**options: Any) -> Column[int]:
    return Column(
        "campaign_id", Integer, sa.ForeignKey("campaigns.id", ondelete="CASCADE"), **options
    )


def _within_campaign(name: str, key: str, *parts: Any, narrow: bool = False) -> Table:
    """A table keyed by campaign and `key`. SQLite stores `narrow` rows in the key's own tree."""
    return Table(
        name,
        metadata,
        _campaign_id(primary_key=True),
        Column(key, Integer, primary_key=True, autoincrement=False),
        *parts,
        sqlite_with_rowid=not narrow,
    )


campaigns = Table(
    "campaigns",
    metadata,
    Column("id", Integer, primary_key=True),
    _required("hidden", Boolean, False),  # half imported or half erased
    _required("settings_json", Text),
    _required("state", _enum(State), State.DRAFT),
    Column("notice", Text),
    _required("algorithm", Text),
    _required("item_count", Integer),
    _required("created_at", Double),
    Column("started_at", Double),
    Column("ended_at", Double),
    Column("closes_at", Double),
    _required("revision", Integer, 0),
    _required("finishing", Boolean, False),
    Column("due_since", Double),
    _required("round", Integer, 0),
    _required("unanswered", Integer, 0),
    _required("answers", Integer, 0),
    _required("committed", Integer, 0),
    _required("round_limit", Integer, 0),
    _required("tasks", Integer, 0),
    _required("assignments", Integer, 0),
    _required("workers", Integer, 0),
    _required("recent_seconds", Json, []),
    Column("selected", Json),
    Column("check_answers", Integer),
    Column("crowded", Boolean),
    Column("audit_share", Double),
    Column("people_only_check", Boolean),
    Column("set_aside", Json),  # the settings that a rehearsal overrode, which a copy gets back
    Column("estimates", Json),  # selection.estimates.Estimates, set with `selected`
    Column("signed_off", Boolean),  # the operator has let the count of points begin
    Column("headroom", Text),
    Column("full_at", Double),
    Column("by_purpose", Json),  # what a draft had chosen under each purpose that it has left
    Column("typed_budget", Json),  # see `campaigns.typed_budget`
    Column("salt", Text),  # see `campaigns.removed_texts`
    Index(None, "state"),
    sqlite_autoincrement=True,  # an erased campaign's links never lead to another
)

items = _within_campaign(
    "items",
    "position",
    _required("id", Text),
    _required("text", Text),
    Column("vector", LargeBinary),  # little-endian float32
    Column("width", Integer),  # of the picture, if the item has one
    Column("height", Integer),
    _required("pinned", Boolean, False),
    _required("barred", Boolean, False),
    _required("dropped", Boolean, False),  # taken out of the draft; its content goes at the start
    Column("cost", Double),
    Column("attributes", Json),  # names to texts
    Column("added_after", Integer),  # of an item that came late: the rounds posted by then
    Column("theme_name", Text),  # the operator's name for whichever theme holds this item
    Column(
        "words", Integer
    ),  # this and the next two are worked out from the text when first needed
    Column("personal", Boolean),
    Column("text_hash", sa.BigInteger),
    Column("original", Text),  # a digest of its text before it was edited or erased
)

# Rows that the operator did not want, and that are no items here. See `campaigns.removed_texts`.
left_out = _within_campaign("left_out", "number", Column("id", Text), Column("digest", Text))

pictures = _within_campaign(
    "pictures", "position", _required("media_type", Text), _required("content", LargeBinary)
)

rounds = _within_campaign(
    "rounds",
    "number",
    _required("algorithm", Text),
    _required("planned_from", Integer),  # the answers up to this number
    _required("answers_left", Integer),  # the budget that the algorithm was given
    _required("rounds_left", Integer),
    _required("first_task", Integer),
    _required("tasks", Integer),
    _required("best", Json),
    Column("survivors", Integer),
    _required("notes", Json),
    _required("planning_seconds", Double),
    _required("posted_at", Double),
    Column("closed_at", Double),
    Column("spares", Json),  # items to show in place of those that a worker has seen
)

tasks = _within_campaign(
    "tasks",
    "number",
    _required("round", Integer),
    _required("position", Integer),
    _required("items", Json),
    Column("twin", Integer),
    _required("state", _enum(TaskState)),
    _required("leases", Integer),
    Column("leased_at", Double),
    Column("probe", Integer),
    Column("only", _enum(Only)),
    Index(None, "campaign_id", "state", "number"),
    narrow=True,
)

assignments = _within_campaign(
    "assignments",
    "number",
    Column("worker", Integer),
    Column("task", Integer),
    Column("set_key", Integer),
    _required("round", Integer),
    _required("shown", Json),
    _required("hedge", Boolean),
    Column("expected", Double),
    _required("state", _enum(AssignmentState)),
    _required("issued_at", Double),
    _required("expires_at", Double),
    Column("probe", Integer),
    Column("used_at", Double),
    Index(None, "campaign_id", "state", "expires_at"),
    Index(None, "campaign_id", "set_key", "worker", "state"),
    narrow=True,
)

answers = _within_campaign(
    "answers",
    "number",
    _required("assignment", Integer),
    Column("worker", Integer),
    Column("task", Integer),
    _required("round", Integer),
    _required("value", Double),
    _required("answered_at", Double),
    Column("seconds", Double),
    Column("ticked", Json),
    Column("details", Json),
    sa.UniqueConstraint("campaign_id", "assignment"),
    narrow=True,
)

workers = _within_campaign(
    "workers",
    "number",
    _required("name", Text),
    _required("simulated", Boolean, False),
    Column("invite", Integer),
    Column("participant_id", Text),
    Column("submission_id", Text),
    Column("study_id", Text),
    _required("joined_at", Double),
    Column("consented_at", Double),
    Column("briefed_at", Double),
    _required("last_seen_at", Double),
    Column("outcome", _enum(Outcome)),
    Column("lease", Integer),
    _required("answers", Integer, 0),
    _required("fast_answers", Integer, 0),
    _required("attention_checks", Integer, 0),
    _required("attention_failures", Integer, 0),
    _required("work_seconds", Double, 0.0),
    _required("waited_seconds", Double, 0.0),
    Column("waiting_since", Double),
    Column("waiting_until", Double),
    Column("bias", Double),
    Column("reliability", Double),
    Column("stop_reason", Text),
    _required("trusted", Boolean, False),
    _required("excluded", Boolean, False),
    _required("returned", Boolean, False),
    _required("erased", Boolean, False),
    Column("segments", Json),
    Column("terms", Json),
    Column("waited_to_end", Boolean, nullable=False, default=False, server_default=sa.false()),
    Column("model", Text),
    Column("seen", LargeBinary),
    Index(None, "campaign_id", "participant_id"),
)

# A worker has a token for each browser that they came back in.
worker_tokens = Table(
    "worker_tokens",
    metadata,
    Column("hash", Text, primary_key=True),
    _campaign_id(nullable=False, index=True),
    _required("worker", Integer),
)

invites = _within_campaign(
    "invites",
    "number",
    Column("hash", Text, nullable=False, unique=True),
    Column("code", Text),  # of an open invite; a personal one signs its worker in, so is not kept
    _required("label", Text),
    Column("worker", Integer),  # who took a personal invite
    _required("created_at", Double),
    Column("revoked_at", Double),
)

reports = _within_campaign(
    "reports",
    "position",
    Column("worker", Integer, primary_key=True, autoincrement=False),
    _required("reason", Text),
    _required("reported_at", Double),
    _required("dismissed", Boolean, False),
)

# Items that workers wrote. Nobody else sees one until it is approved, and so becomes an item.
suggestions = _within_campaign(
    "suggestions",
    "number",
    _required("worker", Integer),
    _required("text", Text),
    _required("suggested_at", Double),
    Column("decided_at", Double),
    Column("position", Integer),  # of the item that it became; None while it waits, or if refused
)

# `selection.points` explains the columns of these two.
points = _within_campaign(
    "points",
    "position",
    _required("id", Text),
    _required("text", Text),
    _required("first_wording", Text),
    _required("state", Text),
    _required("by_operator", Boolean),
    Column("worker", Integer),
    Column("into", Integer),
    _required("reworded", Boolean),
    _required("worded_after", Integer),
    _required("counted", Boolean),
)

corrections = _within_campaign(
    "corrections",
    "number",
    _required("position", Integer),
    _required("makes", Json),
    _required("empty", Boolean),
)

# Responses and points that a shared report may hold, though they seem to have personal details.
cleared_texts = _within_campaign("cleared_texts", "position")

# Votes that were cast elsewhere.
votes = Table(
    "votes",
    metadata,
    _campaign_id(primary_key=True, autoincrement=False),
    _required("people", Integer),
    _required("content", LargeBinary),  # zlib of int8, people x items; see `stored_votes`
    Column("weights", LargeBinary),  # a float64 for each person
    Column("segments", Json),  # by name, a value or null for each person
    Column("notes", Json),  # how the file was understood
)

# The read-only address of a campaign's report. Revoking it deletes the row.
report_links = Table(
    "report_links",
    metadata,
    _campaign_id(primary_key=True, autoincrement=False),
    Column("code", Text, nullable=False, unique=True),
)

# A payout is a frozen list of amounts: what is marked as paid is what was downloaded.
payouts = _within_campaign(
    "payouts",
    "number",
    _required("kind", Text),
    _required("created_at", Double),
    Column("paid_at", Double),
)

payments = _within_campaign(
    "payments",
    "payout",
    Column("worker", Integer, primary_key=True, autoincrement=False),
    _required("amount", Text),  # a decimal; SQLite has no exact numeric type
)

crowds = Table(
    "crowds",
    metadata,
    _campaign_id(primary_key=True, autoincrement=False),
    _required("active", Boolean),
    _required("kind", Text),
    _required("workers", Integer),
    _required("median_seconds", Double),
    Column("truth", LargeBinary),  # NumPy's npz; None: made up from the items' texts
    Column("host", Text),  # the server that plays this crowd, until `hosted_until`
    _required("hosted_until", Double, 0.0),
)

# The language model that works in a campaign. Its key is in the server's environment alone.
models = Table(
    "models",
    metadata,
    _campaign_id(primary_key=True, autoincrement=False),
    _required("active", Boolean),
    _required("setup_json", Text),  # language_models.setup.ModelSetup
    _required("usage", Json),  # language_models.usage.Usage, so far
    _required("set_aside", Json),  # the most that its host may have used since
    Column("fault", Text),
    Column("host", Text),
    _required("hosted_until", Double, 0.0),
)

# Files on their way to becoming a campaign, in parts so that no one write is long.
uploads = Table(
    "uploads",
    metadata,
    Column("key", Text, primary_key=True),
    Column("part", Integer, primary_key=True, autoincrement=False),
    _required("name", Text),
    _required("created_at", Double),
    _required("content", LargeBinary),
    Column("campaign_id", Integer),  # the draft made from it, which can so be read again
    Column("options", Json),
)

operator_tokens = Table(
    "operator_tokens",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    _required("hash", Text),
)

# At most one row: the address that the owner saved for links to begin with.
public_address = Table(
    "public_address",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    _required("url", Text),
)

operator_sessions = Table(
    "operator_sessions",
    metadata,
    Column("hash", Text, primary_key=True),
    _required("expires_at", Double),
    Column("account", Integer),  # None: the owner
)

# The owner has no row here, and signs in with the operator's token.
accounts = Table(
    "accounts",
    metadata,
    Column("id", Integer, primary_key=True),
    _required("name", Text),
    Column("folded_name", Text, nullable=False, unique=True),
    _required("password_hash", Text),
    Column("reset_hash", Text),  # of the one open link for a new password
    Column("reset_expires_at", Double),
    sqlite_autoincrement=True,
)


def _account(**options: Any) -> Column[int]:
    return Column("account", Integer, sa.ForeignKey("accounts.id", ondelete="CASCADE"), **options)


members = Table(
    "members",
    metadata,
    _campaign_id(primary_key=True),
    _account(primary_key=True),
    _required("role", Text),
)

team_invites = Table(
    "team_invites",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("hash", Text, nullable=False, unique=True),
    _campaign_id(nullable=False),
    _required("role", Text),
    _required("expires_at", Double),
    sqlite_autoincrement=True,
)

api_tokens = Table(
    "api_tokens",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("hash", Text, nullable=False, unique=True),
    _account(),
    Column("made_under", Text),  # of the owner's: the hash of the token that it ends with
    _required("label", Text),
    _required("created_at", Double),
    sqlite_autoincrement=True,
)

# Who did what. It outlasts its campaign, so that it can say who erased that.
actions = Table(
    "actions",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("campaign", Integer, nullable=False, index=True),
    _required("done_at", Double),
    _required("who", Text),
    _required("what", Text),
)

webhooks = Table(
    "webhooks",
    metadata,
    _campaign_id(primary_key=True, autoincrement=False),
    _required("url", Text),
    _required("secret", Text),
    _required("quiet_minutes", Double),  # with no answer for this long, a campaign has stalled
    _required("sent", Json),  # for each kind of event, the mark of the last one delivered
    _required("failures", Integer, 0),
    _required("next_try_at", Double, 0.0),
    Column("fault", Text),  # of the last try
)

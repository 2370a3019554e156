"""The shapes of the API's replies. The handlers are typed by them, and OpenAPI describes them."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from orchestrator.engine.dispatch.messages import Status
from orchestrator.selection.problem import Ask, ScaleType


class CreatedReply(TypedDict):
    id: int
    invite: str
    invite_url: str
    warnings: list[str]


class ScaleReply(TypedDict):
    kind: ScaleType
    low: float | None
    high: float | None


class JoinedReply(TypedDict):
    token: str
    ask: Ask
    answer_with: str
    question: str
    context: str
    instructions: str
    consent: str
    scale: ScaleReply
    suggestions: dict[str, int] | None  # `max_characters` and `per_worker`, if any are taken


class ShownItem(TypedDict):
    id: str
    text: str
    picture: NotRequired[str]
    attributes: NotRequired[dict[str, str]]


class NextWork(TypedDict):
    status: Status
    assignment: NotRequired[int]
    items: NotRequired[list[ShownItem]]
    probe: NotRequired[ShownItem]
    kind: NotRequired[Literal["write", "tick"]]  # where points are written
    points: NotRequired[list[ShownItem]]  # those known so far, in a task to write


class ErrorReply(TypedDict):
    error: str
    field: NotRequired[str]

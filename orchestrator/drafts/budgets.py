"""The budget that suits a list, and the one that a number of people and minutes comes to."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any

import sqlalchemy as sa
from pydantic import Field

from orchestrator.campaigns.problem import problem_outline
from orchestrator.campaigns.settings import Settings
from orchestrator.items.text_stats import CHARACTERS_PER_WORD
from orchestrator.planner import default_budget
from orchestrator.selection.problem import Budget
from orchestrator.store.tables import items
from orchestrator.store.transaction import Transaction
from orchestrator.validation import Validated, plain_errors

USUAL_MINUTES = 5
MEAN_OVER_MEDIAN = 1.3  # answer times have a long tail
_SECONDS_TO_DECIDE = 4.0
_SECONDS_PER_PICTURE = 1.5
_WORDS_PER_SECOND = 4.0


class Attendance(Validated):
    """Another way to give `answers` and `max_answers_per_worker`. None: as suggested."""

    people: Annotated[int, Field(ge=1, le=100_000)] | None = None
    minutes: Annotated[float, Field(gt=0, le=600)] | None = None  # that each spends answering


@dataclass(frozen=True)
class ListSize:
    """How much there is to read."""

    count: int
    words: float  # in an item, on average
    picture_share: float

    @property
    def is_pictures(self) -> bool:
        return self.picture_share >= 0.5


def measure_list(tx: Transaction, campaign_id: int) -> ListSize:
    words = sa.func.coalesce(items.c.words, sa.func.length(items.c.text) / CHARACTERS_PER_WORD)
    query = sa.select(sa.func.count(), sa.func.sum(words), sa.func.count(items.c.width))
    kept = query.where(items.c.campaign_id == campaign_id, ~items.c.dropped)
    count, all_words, pictures = tx.execute(kept).one()
    return ListSize(count, float(all_words or 0) / max(count, 1), pictures / max(count, 1))


def answer_seconds(settings: Settings, size: ListSize) -> int:
    """A guess at the median time for one task."""
    shown = min(settings.kind.items_read(settings.k, settings.task_size), size.count)
    each = size.words / _WORDS_PER_SECOND + size.picture_share * _SECONDS_PER_PICTURE
    return round(_SECONDS_TO_DECIDE + shown * each)


def tasks_in(minutes: float, settings: Settings, size: ListSize) -> int:
    """The tasks that one person does in this time."""
    tasks = round(minutes * 60 / (answer_seconds(settings, size) * MEAN_OVER_MEDIAN))
    return _of_use(tasks, settings, size)


def visit_of(settings: Settings, size: ListSize) -> int:
    """The answers to expect from one person."""
    most = settings.max_answers_per_worker
    return _of_use(most, settings, size) if most else tasks_in(USUAL_MINUTES, settings, size)


def people_for(settings: Settings, size: ListSize) -> int:
    return math.ceil(settings.answers / visit_of(settings, size))


def minutes_for(tasks: int, median_seconds: float) -> int:
    return max(1, round(tasks * median_seconds * MEAN_OVER_MEDIAN / 60))


def with_budget(settings: Settings, size: ListSize, wanted: Mapping[str, Any]) -> Settings:
    """Works the budget out from `wanted`, and puts it in the settings.

    `wanted` may hold `people` and `minutes`, and None for these, `answers` or `rounds`. None stands
    for the suggested value, and what is left out stays as it is.
    """
    with plain_errors():
        given = Attendance(people=wanted.get("people"), minutes=wanted.get("minutes"))
    by_people = bool(wanted.keys() & Attendance.model_fields) or (
        "answers" in wanted and settings.kind.counts_people
    )
    keeps_people = not wanted.keys() & {"people", "answers"}
    people = people_for(settings, size) if keeps_people else given.people
    visit = visit_of(settings, size)
    if "minutes" in wanted:
        visit = tasks_in(given.minutes or USUAL_MINUTES, settings, size)
    if by_people:
        settings = settings.changed(max_answers_per_worker=visit)
    usual, answers, rounds = _usual_budget(settings, size.count), settings.answers, settings.rounds
    if by_people:
        answers = visit * (people or math.ceil(usual.answers / visit))
    elif "answers" in wanted:
        answers = usual.answers
    if "rounds" in wanted:
        rounds = min(usual.rounds, answers)
    return settings.changed(answers=answers, rounds=rounds)


def suggested(settings: Settings, size: ListSize) -> Settings:
    """The settings with the suggested answers and rounds, for visits as long as they are now."""
    return with_budget(settings, size, {"answers": None, "rounds": None})


def suggested_parts(settings: Settings, size: ListSize) -> list[str]:
    """Those parts of the budget that are as suggested, named as `with_budget` takes them."""
    usual = suggested(settings, size)
    same = {"rounds": settings.rounds == min(usual.rounds, settings.answers)}
    if settings.kind.counts_people:
        same["people"] = settings.answers == usual.answers
        same["minutes"] = visit_of(settings, size) == tasks_in(USUAL_MINUTES, settings, size)
    else:
        same["answers"] = settings.answers == usual.answers
    return [name for name, is_same in same.items() if is_same]


def further_budget(settings: Settings, count: int) -> Budget:
    """What to offer a campaign that goes on. One from votes alone has had no crowd yet."""
    if not settings.answers:
        return _usual_budget(settings, count)
    return Budget(max(settings.answers // 4, 10), 1 + settings.check_round)


def budget_for_late(count: int, settings: Settings, present: int) -> Budget:
    """What to offer for `count` more items when no round is left: two rounds, and a check."""
    rounds = 2 + settings.check_round
    share = max(count / max(present, 1), 0.25)
    return Budget(max(math.ceil(settings.answers * share), 10 * rounds), rounds)


def _of_use(tasks: int, settings: Settings, size: ListSize) -> int:
    return max(1, settings.kind.useful_visit(tasks, size.count, settings.task_size))


def _usual_budget(settings: Settings, count: int) -> Budget:
    n = max(count, 1)  # a draft may have too few items for the moment
    return default_budget(problem_outline(settings.changed(k=min(settings.k, n)), n))

"""Whether a campaign's settings fit its items and each other."""

from collections.abc import Sequence

import numpy as np

from orchestrator import planner
from orchestrator.campaigns.settings import LARGEST_SHARE, MOST_QUOTAS, Segment, Settings
from orchestrator.errors import InvalidInput
from orchestrator.pay import spending
from orchestrator.phrases import folded, listed, plural, quoted
from orchestrator.selection.problem import Budget, Problem
from orchestrator.selection.validation import validate, validate_problem

READABLE_SET = 10  # items that a person can still weigh as a whole

# What one server can plan and store. A round is posted in one transaction, which others wait for.
MOST_ANSWERS = 1_000_000
MOST_ANSWERS_A_ROUND = 250_000
_MOST_TASK_ENTRIES = 20_000_000  # answers times the items that a task lists


def validate_settings(settings: Settings, problem: Problem, *, with_budget: bool = True) -> None:
    """Raises `InvalidInput` for what could not run. `problem` may be an outline.

    A budget that is not being set goes unchecked: it may be nil, or older than today's limits.
    """
    settings.kind.validate(problem)
    _validate_costs_known(problem)
    _validate_quotas_known(problem)
    if with_budget:
        validate(problem, Budget(settings.answers, settings.rounds))
        _validate_size(settings, problem)
    else:
        validate_problem(problem)
    _validate_places(settings)
    if settings.answers:
        spending.validate_limit(settings)
    if settings.pay.per_waiting_hour and settings.longest_wait_seconds is None:
        raise InvalidInput(
            "Paying for waiting needs a longest wait, or its cost has no limit.",
            "longest_wait_seconds",
        )


def validate_new_segments(segments: Sequence[Segment], stored: Sequence[Segment] = ()) -> None:
    """Checks only what differs from the `stored` ones, which may be older than these rules."""
    names = [folded(segment.name) for segment in segments]
    renamed = names != [folded(segment.name) for segment in stored]
    for slot, segment in enumerate(segments):
        if renamed and names[slot] in names[:slot]:
            raise InvalidInput(
                f"Two questions about who is answering have the name {quoted(segment.name)}."
                " Give each its own.",
                f"segments.{slot}.name",
            )
        shares = () if segment in stored else segment.population.values()
        if not all(1 / LARGEST_SHARE <= share <= LARGEST_SHARE for share in shares):
            raise InvalidInput(
                f"A population share of {quoted(segment.name)} is too large or too small. Give"
                " percentages, or numbers of people.",
                f"segments.{slot}.population",
            )


def validate_closing_date(settings: Settings, now: float) -> None:
    if settings.closes_at and settings.closes_at.timestamp() <= now:
        raise InvalidInput("The closing date has passed. Move it, or remove it.", "closes_at")


def warnings(settings: Settings, problem: Problem) -> list[str]:
    """What will run, but not well."""
    found = [planner.budget_warning(problem, Budget(settings.answers, settings.rounds))]
    if (widest := settings.kind.widest_task(problem)) > settings.kind.most_readable:
        found.append(
            f"Each task shows up to {widest} items, which is a lot to read and judge. Answers are"
            f" quicker and surer with {'k' if widest == settings.k + 1 else 'a task size'} of"
            f" {READABLE_SET} or less."
        )
    return [warning for warning in found if warning]


def _validate_size(settings: Settings, problem: Problem) -> None:
    width = settings.kind.widest_task(problem)
    if settings.answers > (most := min(MOST_ANSWERS, _MOST_TASK_ENTRIES // width)):
        which = "A campaign" if most == MOST_ANSWERS else f"With k = {settings.k}, a campaign"
        raise InvalidInput(f"{which} can have at most {most:,} answers. Ask for fewer.", "answers")
    if settings.answers > MOST_ANSWERS_A_ROUND * settings.rounds:
        raise InvalidInput(
            f"A round can have at most {MOST_ANSWERS_A_ROUND:,} answers. Ask for fewer, or allow"
            " more rounds.",
            "answers",
        )


def _validate_costs_known(problem: Problem) -> None:
    if problem.costs is None or not len(missing := np.flatnonzero(np.isnan(problem.costs))):
        return
    if len(missing) == problem.n - len(problem.barred):
        cause = "the items have none. Bring them in with a column of costs"
    else:
        numbers = listed([f"{position + 1:,}" for position in missing.tolist()], 5)
        cause = (
            f"there is none for {plural(len(missing), 'item')} (number {numbers}). Give each one"
        )
    raise InvalidInput(
        f"A cost limit needs a cost for every item, and {cause}, or remove the limit.", "cost_limit"
    )


def _validate_quotas_known(problem: Problem) -> None:
    if len(problem.quotas) > MOST_QUOTAS:
        raise InvalidInput(
            f"A quota for each value makes {len(problem.quotas):,} quotas, and the limit is"
            f" {MOST_QUOTAS}. Choose an attribute with fewer values.",
            "quotas",
        )
    for quota in problem.quotas:
        if not quota.members:
            raise InvalidInput(
                f"There is a quota for {quota.name}, which no item has. Check the spelling of the"
                " attribute and of its value.",
                "quotas",
            )


def _validate_places(settings: Settings) -> None:
    workers, each = settings.max_workers, settings.max_answers_per_worker
    if workers and each and workers * each < settings.answers:
        raise InvalidInput(
            f"{plural(workers, 'worker')} with {plural(each, 'answer')} each can give only"
            f" {workers * each:,} of the {settings.answers:,} answers. Raise a limit, or lower the"
            " budget.",
            "max_workers",
        )

"""`key-points` as the rest of Fewbest sees it."""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from orchestrator.errors import InvalidInput
from orchestrator.kinds.key_points import sizes
from orchestrator.kinds.key_points.simulated import Analyst
from orchestrator.kinds.kind import Algorithms, Kind, ReachWords, ReadyWording, Words
from orchestrator.questions.answer_format import AnswerFormat
from orchestrator.questions.bundles import Bundler
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.points import LONGEST_POINT, POINTS_PER_TASK, PointCounts, is_point
from orchestrator.selection.problem import Ask, Budget, History, Problem
from orchestrator.simulated_workers.worker import SimulatedWorker

if TYPE_CHECKING:
    from orchestrator.questions.scale import AnswerScale


class KeyPointsKind(Kind):
    ask = Ask.KEY_POINTS
    words = Words(
        purpose="Sum up the list",
        how="Named points, with every response counted under those that it makes. A language"
        " model can read, or one person.",
        question_hint="The question that the responses answer, as it was put to people.",
        aim="The key points of {count}",
        merit_of_one="the most responses make",
        merit_of_many="between them are made by the most responses",
        briefing="how_points_work",
        reach=ReachWords(
            verb="account",
            whole="the responses that say something",
            measure="The share of the responses that make at least one selected point",
            plain_voting="largest points",
        ),
        item="response",
        untitled="Key points",
        no_pictures="Pictures cannot be summed up as key points. Put them to people instead, or"
        " bring written answers.",
        offer=(
            "Answers to sum up",
            "What people wrote in a survey or a consultation. You get the points that they make,"
            " with counts and quotes.",
        ),
    )
    wordings = (ReadyWording("open", "An open question", is_placeholder=True),)
    settings_template = "kinds/key_points/settings.html"
    report_template = "kinds/key_points/report.html"
    parts_template = "kinds/key_points/parts.html"
    # A check is bought from its own report, which also says how much was read.
    hidden_parts = frozenset(
        {"pins", "quotas", "segments", "suggestions", "task_size"}
        | {"check", "extent", "funnel", "reliability"}
    )
    first_page = "review"  # all that is left to decide is who reads
    page_defaults = (("approve_points", True), ("sign_off", True), ("check_round", False))
    takes_ticks = has_probe = has_points = is_census = True
    takes_pictures = False
    most_readable = POINTS_PER_TASK

    def answer_format(
        self, scale: "AnswerScale", opinions: bool, disagree: bool = False
    ) -> AnswerFormat:
        from orchestrator.kinds.key_points.answer_format import PointsOrTicks  # loads pydantic

        return PointsOrTicks()

    def validate(self, problem: Problem) -> None:
        """The selection is of points, so nothing that binds a selection of items applies."""
        refused = {
            "algorithm": (problem.algorithm != DEFAULT_ALGORITHM, "another algorithm"),
            "pinned": (problem.pinned, "pinned items"),
            "quotas": (problem.quotas, "quotas"),
            "cost_limit": (problem.cost_limit is not None, "a cost limit"),
        }
        for field, (is_set, what) in refused.items():
            if is_set:
                raise InvalidInput(f"Key points cannot have {what}. Leave that out.", field)
        if not (problem.points.more or problem.points.given):
            raise InvalidInput("Give some points, or let workers write them.", "points")
        if not all(0 < len(text.strip()) <= LONGEST_POINT for text in problem.points.given):
            raise InvalidInput(f"A point has 1 to {LONGEST_POINT} characters.", "points")

    def budget(self, problem: Problem) -> Budget:
        pages = math.ceil(len(problem.points.given) / POINTS_PER_TASK)
        return sizes.budget(problem.n, problem.points.more, pages)

    def algorithms(self) -> Algorithms:
        from orchestrator.kinds.key_points import check_round, counting, planner

        return Algorithms(
            planner.plan,
            check_round.plan_check,
            lambda problem, history, selected: counting.Count(problem, history).estimates(selected),
        )

    def simulated_worker(self, problem: Problem) -> type[SimulatedWorker]:
        return Analyst

    def items_shown(self, k: int, task_size: int) -> int:
        return sizes.RESPONSES_PER_TASK

    def items_read(self, k: int, task_size: int) -> int:
        """One response, and points that a reader soon knows by heart."""
        return 2

    def widest_task(self, problem: Problem) -> int:
        return POINTS_PER_TASK

    def is_task(self, listed: Sequence[int], probe: int | None, k: int, task_size: int) -> bool:
        """Responses to write from, or points under a probe."""
        fits = all(is_point(each) == (probe is not None) for each in listed)
        return fits and 0 < len(listed) <= POINTS_PER_TASK

    def sample_task(self, drawn: Sequence[int]) -> tuple[Sequence[int], None]:
        """A task to write points from, since there are none to tick yet."""
        return drawn, None

    def count_points(
        self, problem: Problem, history: History, unquoted: Collection[int]
    ) -> PointCounts:
        from orchestrator.kinds.key_points.counting import Count

        return Count(problem, history).counts(unquoted)

    def check_size(self, problem: Problem) -> int:
        """The tasks to tick the checked texts against every point, and a tenth more for hedges."""
        pages = math.ceil(len(problem.points.listed) / POINTS_PER_TASK)
        return math.ceil(1.1 * min(sizes.CHECKED_TEXTS, problem.n)) * pages

    def ends_search(self, notes: Mapping[str, Any]) -> bool:
        from orchestrator.kinds.key_points.tally import Stage

        return notes.get("stage") == Stage.COUNT

    def share_counted(self, problem: Problem, budget: Budget) -> float:
        whole = self.budget(problem).answers
        return sizes.share_counted(problem.n, budget.answers) if budget.answers < whole else 1.0

    @property
    def bundler(self) -> Bundler:
        from orchestrator.kinds.key_points.bundles import bundle_tasks

        return bundle_tasks

"""`same-point` as the rest of Fewbest sees it."""

import math
from typing import TYPE_CHECKING

from orchestrator.kinds.kind import Algorithms, Kind, ReachWords, ReadyWording, Words
from orchestrator.kinds.same_point.answer_format import Matches
from orchestrator.kinds.same_point.random_probes import with_random_probes
from orchestrator.kinds.same_point.simulated import SimulatedReader
from orchestrator.questions.answer_format import AnswerFormat
from orchestrator.selection.problem import Ask, Batch, Budget, Problem
from orchestrator.simulated_workers.worker import SimulatedWorker

if TYPE_CHECKING:
    from orchestrator.questions.scale import AnswerScale


class SamePointKind(Kind):
    ask = Ask.SAME_POINT
    words = Words(
        purpose="The few that stand for the list",
        how="For pictures, or where nobody should write. Readers tick what makes the same point.",
        question_hint="Each task shows one item, and a short list to compare it with.",
        aim="{share} to stand for the list",
        merit_of_one="stands for the most of the list",
        merit_of_many="together stand for the most of the list",
        briefing="how_ticks_work",
        reach=ReachWords(
            verb="stand",
            whole="the {items}",
            measure="The share of the list that is selected or would be matched to a selected item",
            plain_voting="most often matched",
        ),
    )
    wordings = (
        ReadyWording("matches", "Makes the same point"),
        ReadyWording("same-sight", "Shows the same thing", for_pictures=True),
    )
    findings_template = "kinds/same_point/findings.html"
    takes_ticks = has_probe = has_themes = True

    def answer_format(
        self, scale: "AnswerScale", opinions: bool, disagree: bool = False
    ) -> AnswerFormat:
        return Matches()

    def budget(self, problem: Problem) -> Budget:
        """About two answers an item; fewer for a long list, which has few further themes."""
        n, k = problem.n, min(problem.k, 30)
        answers = max(min(2 * n, 1000 + n / 2, 3000), min(30 * k, 4 * n))
        return Budget(50 * math.ceil(answers / 50), 4 if n <= 500 else 6)

    def algorithms(self) -> Algorithms:
        from orchestrator.kinds.same_point import check_round, estimates, planner

        return Algorithms(planner.plan, check_round.plan_check, estimates.estimate)

    def simulated_worker(self, problem: Problem) -> type[SimulatedWorker]:
        return SimulatedReader

    def as_asked(self, batch: Batch, problem: Problem, rounds: int) -> Batch:
        return with_random_probes(batch, problem, rounds) if batch.probes is None else batch

"""`agree` as the rest of Fewbest sees it."""

import math
from typing import TYPE_CHECKING

from orchestrator.kinds.agree.answer_format import TwoSidedTicks
from orchestrator.kinds.agree.simulated import TwoSidedVoter, Voter
from orchestrator.kinds.kind import Algorithms, Kind, ReachWords, ReadyWording, Words
from orchestrator.questions.answer_format import AnswerFormat
from orchestrator.questions.ticks import Ticks
from orchestrator.selection.estimates import FEWEST_VOTES
from orchestrator.selection.problem import Ask, Budget, Problem
from orchestrator.simulated_workers.worker import SimulatedWorker

if TYPE_CHECKING:
    from orchestrator.questions.scale import AnswerScale


class AgreeKind(Kind):
    ask = Ask.AGREE
    words = Words(
        purpose="The few that speak for the most people",
        how="Each person ticks what speaks for them. It takes many different people.",
        question_hint="Ask for each person’s own view. They may tick any number, or none.",
        aim="{share} to speak for the most people",
        merit_of_one="speaks for the most people",
        merit_of_many="together speak for the most people",
        briefing="how_ticks_work",
        reach=ReachWords(
            verb="speak",
            whole="{people}",
            measure="The share of people who would tick at least one selected item, each counted"
            " once{weighted},",
            plain_voting="most ticked",
        ),
        near_ties=f"Items with at least {FEWEST_VOTES} votes came first, and among near ties"
        " (within 1% at most) we took the one that people agreed with most of.",
        groups="A latent class model, which allowed for how readily each person agrees and was"
        " tested on people held out from it, found {count} opinion groups.",
    )
    wordings = (
        ReadyWording("speaks", "Speaks for me"),
        ReadyWording("likes", "Appeals to me", for_pictures=True),
    )
    settings_template = "kinds/agree/settings.html"
    findings_template = "kinds/agree/findings.html"
    # A check counts only new people, and a tenth of a few dozen shows nothing.
    page_defaults = (("check_round", False),)
    takes_ticks = counts_people = takes_sides = True

    def answer_format(
        self, scale: "AnswerScale", opinions: bool, disagree: bool = False
    ) -> AnswerFormat:
        return TwoSidedTicks() if disagree else Ticks()

    def budget(self, problem: Problem) -> Budget:
        """A visit each from 40 to 400 people, since their number limits what can be learnt."""
        people = min(max(40, problem.n // 5 + 10 * min(problem.k, 30)), 400)
        return Budget(people * self.usual_visit(problem), 4)

    def algorithms(self) -> Algorithms:
        from orchestrator.kinds.agree import check_round, estimates, planner

        return Algorithms(planner.plan, check_round.plan_check, estimates.estimate)

    def simulated_worker(self, problem: Problem) -> type[SimulatedWorker]:
        return TwoSidedVoter if problem.disagree else Voter

    def useful_visit(self, tasks: int, n: int, task_size: int) -> int:
        """No more tasks than it takes to read the whole list once."""
        return min(tasks, math.ceil(n / task_size))

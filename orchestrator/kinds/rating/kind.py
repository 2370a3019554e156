"""`rating` as the rest of Fewbest sees it."""

from typing import TYPE_CHECKING

from orchestrator.kinds.kind import Algorithms, Kind, ReadyWording, Words
from orchestrator.kinds.rating.simulated import Person, Rater
from orchestrator.questions.answer_format import AnswerFormat
from orchestrator.selection.budgets import answers_for_all, suggest_budget
from orchestrator.selection.problem import Ask, Budget, Problem
from orchestrator.simulated_workers.worker import SimulatedWorker

if TYPE_CHECKING:
    from orchestrator.questions.scale import AnswerScale


class RatingKind(Kind):
    ask = Ask.RATING
    words = Words(
        purpose="A score of my own",
        how="People rate or measure small sets, on a scale that you choose.",
        question_hint=(
            "Ask about the set as a whole, so that saying the same thing twice adds nothing."
        ),
        aim="The best {share}",
        merit_of_one="is best",
        merit_of_many="are best together",
        briefing="how_it_works",
    )
    wordings = (
        ReadyWording("views", "Covers my views"),
        ReadyWording("summary", "Summarizes this text", opinions=False),
        ReadyWording("appeal", "At least one appeals to me", for_pictures=True),
    )
    settings_template = "kinds/rating/settings.html"

    def answer_format(
        self, scale: "AnswerScale", opinions: bool, disagree: bool = False
    ) -> AnswerFormat:
        from orchestrator.kinds.rating.answer_format import FORMATS  # loads pydantic

        return FORMATS[scale.kind](scale, opinions)

    def budget(self, problem: Problem) -> Budget:
        return suggest_budget(problem.n, problem.k)

    def algorithms(self) -> Algorithms:
        from orchestrator.kinds.rating import check_round, estimates, planner

        return Algorithms(planner.plan, check_round.plan_check, estimates.estimate)

    def simulated_worker(self, problem: Problem) -> type[SimulatedWorker]:
        """People with views of their own or, if there is a right answer, raters who know it."""
        return Person if problem.opinions else Rater

    def items_shown(self, k: int, task_size: int) -> int:
        return k

    def widest_task(self, problem: Problem) -> int:
        return problem.k + 1

    def fewest_useful_answers(self, problem: Problem) -> None:
        return None

    def answers_for_all(self, n: int, k: int) -> int:
        return answers_for_all(n, k)

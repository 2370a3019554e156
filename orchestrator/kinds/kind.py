"""What every kind of question provides. The rest of Fewbest knows a kind only through this."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from orchestrator.errors import Conflict, InvalidInput
from orchestrator.questions.answer_format import AnswerFormat
from orchestrator.questions.bundles import Bundler
from orchestrator.selection.budgets import USUAL_VISIT
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.check_round import CheckPlanner
from orchestrator.selection.estimates import Estimates
from orchestrator.selection.points import PointCounts
from orchestrator.selection.problem import (
    Algorithm,
    Ask,
    Batch,
    Budget,
    History,
    ObjectiveName,
    Problem,
)
from orchestrator.simulated_workers.worker import SimulatedWorker

if TYPE_CHECKING:
    from orchestrator.questions.scale import AnswerScale


@dataclass(frozen=True)
class ReadyWording:
    """A question that the operator can take as it is. `key` finds its text in each language."""

    key: str
    label: str
    opinions: bool = True
    for_pictures: bool = False
    is_placeholder: bool = False  # until the file, or the operator, says what the items answer


@dataclass(frozen=True)
class ReachWords:
    """How a report speaks of the share that a selection reaches."""

    verb: str  # "These 5 ... for 80%"
    whole: str  # "80% of ...", with a slot for {people} or {items}
    measure: str  # "... was 80%", with a slot for {weighted}
    plain_voting: str  # "Simply taking the ..."


@dataclass(frozen=True)
class Words:
    """How the operator's pages and reports speak of a kind."""

    purpose: str
    how: str
    question_hint: str
    aim: str  # with slots for {share}, as in "5 of 80 items", and {count}
    merit_of_one: str  # "the item that ..."
    merit_of_many: str
    briefing: str  # the key of what workers are told
    reach: ReachWords | None = None  # None: the selection's value is a mean on the rating scale
    method: str = (  # "The algorithm was pooled-filtering, which ..."
        "fits one model to all the answers so far and concentrates each round on the items that"
        " could still belong to the selection"
    )
    near_ties: str = ""  # for the methods: how `plan` settles them, unless ballots are whole
    groups: str = ""  # for the methods: how opinion groups were found, with a slot for {count}
    item: str = "item"  # what the pages call one, until there is a draft
    untitled: str = ""  # the title for a list that came with no name, if not the usual one
    no_pictures: str = "This purpose needs texts, and the list has pictures."
    offer: tuple[str, str] | None = None  # a label and a hint, to be offered before the upload


@dataclass(frozen=True)
class Algorithms:
    """A kind's numerical code. Each is a pure function of any history."""

    plan: Algorithm  # the default algorithm
    plan_check: CheckPlanner  # a blind check of at most so many tasks, if there can be one
    estimate: Callable[[Problem, History, Sequence[int]], Estimates]  # of any selection


class Kind(ABC):
    ask: Ask
    words: Words
    wordings: tuple[ReadyWording, ...]  # the usual ones first
    settings_template: str | None = None  # fields that only this kind has
    findings_template: str | None = None  # follows the selection in a report
    report_template = "operator/result/findings.html"  # the whole body of a report
    # Its macros replace the parts of shared pages that have their names; see `part` in macros.html.
    parts_template: str | None = None
    hidden_parts: frozenset[str] = frozenset()  # of shared pages, which mean nothing here
    first_page = "settings"  # of a new draft
    page_defaults: tuple[tuple[str, bool], ...] = (("check_round", True),)  # for a new draft

    takes_ticks = False  # in place of a number
    has_probe = False  # a task shows one item that its list is compared with
    has_themes = False  # the result sorts the items into themes
    has_points = False  # points are written in the campaign, and the selection is of points
    # Each person is shown an item once and counts once, so the budget is in people and minutes,
    # and only new people can check a selection.
    counts_people = False
    # Every task is part of a count. So none is left out or replaced, and a reader meets the tasks
    # and their lists in one order.
    is_census = False
    takes_sides = False  # people agree with items, so the settings `disagree` and `objective` apply
    takes_pictures = True
    most_readable = 11  # items in a task that a person can still weigh

    @property
    def bundler(self) -> Bundler | None:
        """Puts many tasks in one request to a language model. None: each task goes alone."""
        return None

    @abstractmethod
    def answer_format(
        self, scale: "AnswerScale", opinions: bool, disagree: bool = False
    ) -> AnswerFormat: ...

    @abstractmethod
    def budget(self, problem: Problem) -> Budget:
        """The budget that suits `plan`, without a check round."""

    @abstractmethod
    def algorithms(self) -> Algorithms:
        """Imports its numerical code only now: SciPy is slow to load, and often not needed."""

    @abstractmethod
    def simulated_worker(self, problem: Problem) -> type[SimulatedWorker]: ...

    def shows(self, part: str) -> bool:
        """Whether the operator's pages have this field, button or figure."""
        return part not in self.hidden_parts

    def validate_pictures(self, has_pictures: bool) -> None:
        if has_pictures and not self.takes_pictures:
            raise InvalidInput(self.words.no_pictures, "ask")

    def require_points(self) -> None:
        if not self.has_points:
            raise Conflict("This campaign's kind of question has no points.")

    def count_points(
        self, problem: Problem, history: History, unquoted: Collection[int]
    ) -> PointCounts:
        """With `has_points`: the responses under each. The `unquoted` ones are only counted."""
        raise NotImplementedError

    def require_sides(self, disagree: bool, objective: ObjectiveName) -> None:
        """Refuses settings that would do nothing for this kind."""
        name = "disagree" if disagree else "objective" if objective != ObjectiveName.REACH else ""
        if name and not self.takes_sides:
            raise InvalidInput(
                f"{name} is for a question that asks people what they agree with. Leave it out, or"
                f" set ask to {Ask.AGREE}.",
                name,
            )

    def validate(self, problem: Problem) -> None:
        """Raises `InvalidInput` for settings that mean nothing for this kind."""
        if problem.points.given:
            raise InvalidInput("Only a campaign for key points takes points.", "points")

    def items_shown(self, k: int, task_size: int) -> int:
        """How many items a usual task shows, with its probe."""
        return task_size + self.has_probe

    def items_read(self, k: int, task_size: int) -> int:
        """How many items' worth of reading a usual task takes."""
        return self.items_shown(k, task_size)

    def widest_task(self, problem: Problem) -> int:
        """The most items that a task lists. The rival algorithms need whole sets."""
        if problem.algorithm == DEFAULT_ALGORITHM:
            return problem.task_size
        return max(problem.task_size, problem.k + 1)

    def is_task(self, listed: Sequence[int], probe: int | None, k: int, task_size: int) -> bool:
        """Whether any algorithm could have planned this. An archive's tasks are held to it."""
        return 0 < len(listed) <= max(k + 1, task_size) and self.has_probe == (probe is not None)

    def sample_task(self, drawn: Sequence[int]) -> tuple[Sequence[int], int | None]:
        """The list and the probe of a practice task or a preview, from items drawn by lot."""
        return (drawn[:-1], drawn[-1]) if drawn and self.has_probe else (drawn, None)

    def as_asked(self, batch: Batch, problem: Problem, rounds: int) -> Batch:
        """Any algorithm's batch, with whatever this kind's tasks need besides their sets."""
        return batch

    def fewest_useful_answers(self, problem: Problem) -> int | None:
        """The budget below which `plan` gets a warning. None: as for any algorithm."""
        return self.budget(problem).answers // 5

    def answers_for_all(self, n: int, k: int) -> int:
        """The answers that `plan` needs to try every item. With fewer, the operator is told."""
        return 0

    def share_counted(self, problem: Problem, budget: Budget) -> float | None:
        """Roughly how much of the list the budget counts. None if the result is no count."""
        return None

    def check_size(self, problem: Problem) -> int | None:
        """The answers that a check buys unless told otherwise. None: a share of the budget."""
        return None

    def ends_search(self, notes: Mapping[str, Any]) -> bool:
        """Whether `plan` wants no more after the round with these notes, whatever is left."""
        return False

    def useful_visit(self, tasks: int, n: int, task_size: int) -> int:
        """How many of these tasks one person can answer to any purpose."""
        return tasks

    def usual_visit(self, problem: Problem) -> int:
        """The answers to expect from one person."""
        return self.useful_visit(problem.visit or USUAL_VISIT, problem.n, problem.task_size)

    def usual_wording(self, *, pictures: bool) -> ReadyWording:
        fitting = (each for each in self.wordings if each.for_pictures == pictures)
        return next(fitting, self.wordings[0])

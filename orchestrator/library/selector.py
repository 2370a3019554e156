"""Ask and tell: a selection whose loop belongs to the caller."""

import logging
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import chain
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from orchestrator import planner
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.kinds import kind_of, kind_with
from orchestrator.library import inputs
from orchestrator.library.checkpoint import Checkpoint, WorkerLabel
from orchestrator.library.result import Progress, Result
from orchestrator.library.ticks import Marks, Task, TaskList, read_ticks
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.selection.problem import (
    ANONYMOUS,
    TASK_SIZE,
    Ask,
    Batch,
    Budget,
    Floats,
    Ints,
    ObjectiveName,
    Problem,
    Round,
    Selection,
    Step,
)
from orchestrator.selection.search.sets import SetList

log = logging.getLogger(__name__)


class Selector:
    """While not `done`: `ask` for sets, then `tell` their values. Arguments are `select`'s."""

    def __init__(
        self,
        items: Sequence[str] | int,
        k: int,
        algorithm: str = DEFAULT_ALGORITHM,
        answers: int | None = None,
        rounds: int | None = None,
        exact: bool = False,
        seed: int = 0,
        *,
        vectors: ArrayLike | None = None,
        pinned: Iterable[int] = (),
        barred: Iterable[int] = (),
        check_round: bool = False,
        options: Mapping[str, float] | None = None,
        resume: Checkpoint | None = None,
        ask: str = Ask.RATING,
        opinions: bool = True,
        disagree: bool = False,
        objective: str = ObjectiveName.REACH,
        task_size: int = TASK_SIZE,
        costs: ArrayLike | None = None,
        cost_limit: float | None = None,
        attributes: Sequence[Mapping[str, str]] | None = None,
        quotas: Iterable[Mapping[str, Any]] = (),
    ) -> None:
        n, texts = inputs.count_and_texts(items)
        prices, limit = inputs.prices(costs, cost_limit)
        problem = Problem(
            n,
            k,
            algorithm,
            seed,
            bool(exact),
            texts,
            inputs.matrix(vectors),
            pinned=inputs.positions(pinned, "pinned"),
            barred=inputs.positions(barred, "barred"),
            check_round=bool(check_round),
            options=inputs.parameters(options),
            ask=inputs.question(ask),
            opinions=bool(opinions),
            disagree=bool(disagree),
            objective=inputs.objective(objective),
            task_size=task_size,
            costs=prices,
            cost_limit=limit,
            quotas=inputs.quotas_on(n, attributes, quotas),
        )
        kind = kind_of(problem)
        kind.require_sides(problem.disagree, problem.objective)
        self._problem, self._caps = inputs.checked(problem, answers, rounds)
        self._takes_ticks = kind.takes_ticks
        is_implied = kind is kind_with(ticks=kind.takes_ticks, probe=kind.has_probe)
        self._named_ask = None if is_implied else kind.ask
        self._digest = inputs.items_digest(problem)
        self._planner = planner.Planner(self._problem)
        self._closed: list[Round] = []
        self._open: Round | None = None  # the round being asked, with the answers it has
        self._step: Step | None = None  # None: not planned yet
        self._workers: dict[WorkerLabel, int] = {}
        if resume is not None:
            self._resume(resume)
        if warning := planner.budget_warning(self._problem, self._caps):
            log.warning("%s", warning)

    @property
    def done(self) -> bool:
        return isinstance(self._plan(), Selection)

    def ask(self) -> Sequence[Any]:
        """The sets that want a value now, or with ticks the `Task`s that want an answer.

        They are the same ones until they are told. Empty when done.
        """
        if self.done or self._open is None:
            return []
        waiting = _unanswered(self._open)
        sets = SetList.of(self._open.sets).take(waiting).listed()
        tasks: Sequence[Any] = sets
        if self._takes_ticks:
            probes = self._open.probes
            tasks = [
                Task(items, None if probes is None else int(probes[task]))
                for task, items in zip(waiting.tolist(), sets, strict=True)
            ]
        return TaskList(tasks, self._named_ask) if self._named_ask else tasks

    def tell(
        self,
        values: Iterable[float | Iterable[int] | Mapping[str, Iterable[int]] | Marks | None],
        workers: Iterable[WorkerLabel | None] | None = None,
        *,
        partial: bool = False,
    ) -> None:
        """Give a value, or the ticked positions, for each set that `ask` returned.

        `workers` says who gave each. With `partial`, None or NaN means no answer yet, and `ask`
        returns those sets again. Without it, None passes a tick task over for good. If this
        raises, nothing has changed.
        """
        if self._open is None:
            raise Conflict("No set is waiting for a value. Call ask() first, unless done is true.")
        tasks = _unanswered(self._open)
        numbers, marks = self._read(values, len(tasks), partial)
        known = ~np.isnan(numbers)
        who = self._number_workers(workers, len(tasks))
        self._open = _with_answers(self._open, tasks[known], numbers[known], who[known], marks)
        if known.all() or not partial:
            self._closed.append(self._open)
            self._open = self._step = None

    def checkpoint(self) -> Checkpoint:
        """Every answer so far, including those of a round that is not complete."""
        begun = [self._open] if self._open and len(self._open.task) else []
        rounds = (*self._closed, *begun)
        return Checkpoint(self._digest, rounds, tuple(self._workers), self._named_ask)

    def progress(self) -> Progress:
        step, saved = self._plan(), self.checkpoint()
        best, survivors = (
            (step.best, step.survivors)
            if isinstance(step, Batch)
            else (step.items, len(step.items))
        )
        caps = self._caps
        return Progress(
            len(self._closed), saved.answers, caps.rounds, caps.answers, [*best], survivors, saved
        )

    def result(self) -> Result:
        """The selection. Before `done`, it is the best that the answers so far allow."""
        step, saved = self._plan(), self.checkpoint()
        if isinstance(step, Batch):
            step = planner.plan(self._problem, saved._rounds, Budget(0, 0))
        assert isinstance(step, Selection)
        fits = {name: step.workers[i] for name, i in self._workers.items() if i in step.workers}
        return Result(
            selected=[int(item) for item in step.items],
            rounds=len(saved._rounds),
            answers=saved.answers,
            value=step.value,
            upper_bound=step.upper_bound,
            workers=fits,
            checkpoint=saved,
            _problem=self._problem,
        )

    def _read(self, values: Any, count: int, partial: bool) -> tuple[Floats, list[Marks] | None]:
        """A value for each set, NaN where there is no answer; and the ticks of the answers."""
        if self._takes_ticks:
            marks, fault = read_ticks(values, self.ask(), self._problem.disagree)
            if fault:
                raise InvalidInput(fault, "values")
            numbers = np.array([np.nan if each is None else bool(each.ticked) for each in marks])
            return numbers.astype(float), [each for each in marks if each is not None]
        numbers = inputs.read_values(values, count)
        if not partial and np.isnan(numbers).any():
            raise InvalidInput(
                f"Value {np.isnan(numbers).argmax()} is not a finite number. Correct it, or pass "
                "partial=True to be asked for that set again.",
                "values",
            )
        return numbers, None

    def _left(self) -> Budget:
        spent = sum(len(past.value) for past in self._closed)
        rounds = self._caps.rounds - len(self._closed)
        return Budget(max(0, self._caps.answers - spent), max(0, rounds))

    def _plan(self) -> Step:
        if self._step is None:
            budget = self._left()
            self._step = self._planner.plan(self._closed, budget)
            if isinstance(self._step, Batch):
                self._open = _unanswered_round(self._step, budget)
        return self._step

    def _resume(self, saved: Checkpoint) -> None:
        if not isinstance(saved, Checkpoint):
            raise InvalidInput("resume must be a Checkpoint; see Checkpoint.load.", "resume")
        if saved._items_digest != self._digest:
            raise InvalidInput(
                "The checkpoint is about other items. Pass the same items, in the same order.",
                "resume",
            )
        if (asked := saved._ask) and asked is not self._problem.ask:
            raise InvalidInput(
                f"The checkpoint's answers are to another question. Pass ask={asked.value!r}.",
                "resume",
            )
        self._workers = {name: number for number, name in enumerate(saved._workers)}
        self._closed = list(saved._rounds)
        if self._closed and len(_unanswered(self._closed[-1])):
            self._reopen(self._closed.pop())

    def _reopen(self, begun: Round) -> None:
        """Go on with an unfinished round, unless the settings or the caps no longer allow it."""
        step, left = self._planner.plan(self._closed, begun.budget), self._left()
        affordable = left.rounds > 0 and left.answers >= len(begun.sets)
        if affordable and isinstance(step, Batch) and self._still_fits(begun, step):
            self._step, self._open = step, begun
        else:
            self._closed.append(begun)

    def _still_fits(self, begun: Round, planned: Batch) -> bool:
        """Whether a saved round can go on, even though a later release would plan other tasks."""
        if SetList.of(planned.sets).matches(begun.sets):
            return True
        problem, widest = self._problem, max(map(len, planned.sets))
        shown = {*chain(*begun.sets), *(begun.probes or ())}
        return (
            problem.algorithm == DEFAULT_ALGORITHM
            and (self._takes_ticks or all(map(problem.pinned.issubset, begun.sets)))
            and begun.notes.get("check") == planned.notes.get("check")
            and problem.barred.isdisjoint(shown)
            and max(map(len, begun.sets)) <= widest
        )

    def _number_workers(self, workers: Iterable[WorkerLabel | None] | None, count: int) -> Ints:
        if workers is None:
            return np.full(count, ANONYMOUS)
        given = workers if isinstance(workers, Iterable) else ()
        names = [int(name) if isinstance(name, Integral) else name for name in given]
        usable = all(isinstance(name, str | int | None) for name in names)
        if isinstance(workers, str) or len(names) != count or not usable:
            raise InvalidInput(
                f"Give {count} workers, one for each value: a text, a whole number or None.",
                "workers",
            )
        known = self._workers
        return np.array(
            [ANONYMOUS if w is None else known.setdefault(w, len(known)) for w in names]
        )


def _unanswered(begun: Round) -> Ints:
    return np.delete(np.arange(len(begun.sets)), begun.task)


def _unanswered_round(batch: Batch, budget: Budget) -> Round:
    none = np.empty(0, dtype=np.int64)
    answers = none, np.empty(0), none, none.astype(bool)
    return Round(batch.sets, budget, *answers, batch.notes, batch.probes)


def _with_answers(
    begun: Round, tasks: Ints, values: Floats, workers: Ints, marks: list[Marks] | None
) -> Round:
    """Adds answers to a round in task order, so the run does not depend on which came first."""
    task = np.append(begun.task, tasks)
    order = np.argsort(task)
    if marks is not None:
        ticked = [*(begun.ticked or ()), *(each.ticked for each in marks)]
        details = [*(begun.details or [None] * len(begun.task)), *(each.details for each in marks)]
        begun = replace(
            begun, ticked=[ticked[i] for i in order], details=[details[i] for i in order]
        )
    return replace(
        begun,
        task=task[order],
        value=np.append(begun.value, values)[order],
        worker=np.append(begun.worker, workers)[order],
        late=np.zeros(len(task), dtype=bool),
    )

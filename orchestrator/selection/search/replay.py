"""Turn a search into an `Algorithm`, by replaying it on the stored rounds."""

from collections.abc import Mapping
from itertools import chain

import numpy as np

from orchestrator.selection.problem import (
    Batch,
    Budget,
    Floats,
    History,
    ItemSet,
    Problem,
    ReplayMismatch,
    Round,
    Selection,
    Step,
)
from orchestrator.selection.search.certificate import consistent
from orchestrator.selection.search.memory import Memory
from orchestrator.selection.search.run import Run, Search, means
from orchestrator.selection.search.sets import SetList, as_set


class Replay:
    """An `Algorithm` that keeps its search alive between calls, as long as the history only grows.

    The step never depends on earlier calls: a new `Replay` gives the same one, more slowly.
    With `takes_over`, a round that the search would not have asked is no error. The search
    starts again after it, and gets the exact answers so far for free.
    """

    def __init__(
        self, search: Search, options: Mapping[str, float], *, takes_over: bool = False
    ) -> None:
        self._search, self._options, self._takes_over = search, options, takes_over
        self._live: _LiveSearch | None = None
        self._seen: list[Round] = []

    def __call__(self, problem: Problem, history: History, budget: Budget) -> Step:
        budgets = [*(stored.budget for stored in history), budget]
        live, self._live = self._live, None  # a search that raises is not kept
        if live is None or not self._can_continue(live, problem, history, budgets):
            live = _LiveSearch(self._search, self._options, problem, budgets[0], Memory())
            self._seen = []
        for number in range(len(self._seen), len(history)):
            live = self._advance(live, history[number], number, budgets[number + 1])
            self._seen.append(history[number])
        self._live = live
        return live.step

    def _can_continue(
        self, live: "_LiveSearch", problem: Problem, history: History, budgets: list[Budget]
    ) -> bool:
        return (
            live.problem is problem
            and len(history) >= len(self._seen)
            and budgets[len(self._seen)] == live.run.budget
            and all(map(_same_round, self._seen, history))
        )

    def _advance(
        self, live: "_LiveSearch", stored: Round, number: int, budget: Budget
    ) -> "_LiveSearch":
        on_time = ~stored.late
        values = means(stored.task[on_time], stored.value[on_time], len(stored.sets))
        if live.problem.exact:
            live.memory.store(SetList.of(stored.sets).fingerprints(), values)
        if live.asked_for(stored):
            live.receive(values, budget)
            return live
        if self._takes_over:
            return _LiveSearch(self._search, self._options, live.problem, budget, live.memory)
        raise ReplayMismatch(
            f"Round {number + 1} is not the round that {live.problem.algorithm} would ask now: "
            "the settings or the version of Fewbest have changed. No answer is lost. Restore "
            "them, or go on with pooled-filtering, which can take over from any rounds."
        )


def _same_round(a: Round, b: Round) -> bool:
    same_arrays = a.task is b.task and a.value is b.value and a.late is b.late
    return same_arrays and a.sets is b.sets and a.budget == b.budget


class _LiveSearch:
    """A running search. It translates pins and bars, and holds the search to the budget."""

    def __init__(
        self,
        search: Search,
        options: Mapping[str, float],
        problem: Problem,
        budget: Budget,
        memory: Memory,
    ) -> None:
        self.problem, self.memory = problem, memory
        plain = problem.constraints.only_size
        self._pinned = tuple(sorted(problem.pinned)) if plain else ()
        rng = np.random.default_rng(problem.seed)
        free = np.delete(
            np.arange(problem.n), sorted(problem.pinned | problem.barred) if plain else []
        )
        # Ratings tie all the time, and a tie must not favour the top of the file.
        self._names = free if problem.exact else rng.permutation(free)
        self.run = Run(
            len(free), problem.k - len(self._pinned), problem.exact, options, rng, budget
        )
        self.run.constraints = None if plain else problem.constraints
        self._asking = search(self.run)
        self._wanted = SetList.of([])
        self.step = self._next_step(None)

    def asked_for(self, stored: Round) -> bool:
        return isinstance(self.step, Batch) and SetList.of(self.step.sets).matches(stored.sets)

    def receive(self, values: Floats, budget: Budget) -> None:
        self.run.budget = budget
        if self.problem.exact:
            reply = self.memory.recall(self._wanted.fingerprints())
        else:
            reply = np.pad(values, (0, len(self._wanted) - len(values)), constant_values=np.nan)
        self.step = self._next_step(reply)

    def _next_step(self, reply: Floats | None) -> Step:
        while True:
            try:
                wanted = next(self._asking) if reply is None else self._asking.send(reply)
            except StopIteration:
                return self._selection()
            sets = self._wanted = wanted.renamed(self._names, self._pinned)
            if self.problem.exact:
                sets = sets.take(self.memory.unknown(sets.fingerprints()))
            if sets or (self.run.budget.exhausted and not self.problem.exact):
                return self._selection() if self.run.budget.exhausted else self._batch(sets)
            reply = self.memory.recall(self._wanted.fingerprints())  # nothing new, so no round

    def _batch(self, sets: SetList) -> Batch:
        best = self._best() if self.run.best else ()
        survivors = self.run.survivors
        if survivors is not None:
            survivors += len(self._pinned)
        return Batch(sets[: self.run.budget.answers], best, survivors)

    def _selection(self) -> Selection:
        items = self._best()
        value = float(self.memory.recall(SetList.of([items]).fingerprints())[0])
        if np.isnan(value):
            return Selection(items, upper_bound=self.run.upper_bound)
        return Selection(items, upper_bound=consistent(self.run.upper_bound, value), value=value)

    def _best(self) -> ItemSet:
        if self.run.constraints:
            return tuple(self.run.best)
        filled = list(dict.fromkeys(chain(self.run.best, range(self.run.k))))
        return self._pinned + as_set(self._names[filled[: self.run.k]])

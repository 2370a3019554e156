"""Algorithms 6 and 7: the paper's method when OPT is not known."""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from orchestrator.selection.paper.filtering import amortized_filtering, iterative_filtering
from orchestrator.selection.paper.guess import ROUNDS_PER_BLOCK, Guess, Parameters
from orchestrator.selection.problem import Floats
from orchestrator.selection.search.run import (
    Asking,
    Run,
    best_first,
    by_score,
    lockstep,
    measure,
    through,
)
from orchestrator.selection.search.sets import SetList
from orchestrator.selection.search.singles import Singles, ask_singles

_HEADROOM = 1.5  # the top guess over the bound on OPT; too high a guess only filters harder
_STAND_INS = 4  # tried for the last place in the closing round


def amortized_filtering_proxy(guess: Guess) -> Asking[None]:
    """Algorithm 6: Algorithm 3 with a guess for OPT, and Algorithms 4 and 5 for its means.

    This is what the paper's proofs analyse. As printed, it can return the empty set.
    """
    return amortized_filtering(guess)


def amortized_filtering_full(run: Run) -> Asking[None]:
    """Algorithm 7: run the proxy for every guess, all in the same rounds, and keep the best."""
    return _with_all_guesses(run, amortized_filtering_proxy)


def iterative_filtering_full(run: Run) -> Asking[None]:
    """Algorithm 1, with OPT guessed as in Algorithm 7."""
    return _with_all_guesses(run, iterative_filtering)


def _with_all_guesses(run: Run, one_guess: Callable[[Guess], Asking[None]]) -> Asking[None]:
    if run.budget.exhausted:
        return
    singles = yield from ask_singles(run, 1 if run.k == 1 else 2 + ROUNDS_PER_BLOCK * run.k)
    if run.k == 1 or run.budget.exhausted:
        return
    guesses = make_guesses(run, singles)
    searches = lockstep([one_guess(guess) for guess in guesses])
    yield from through(searches, partial(_shared_round, run, guesses, singles.floor))
    yield from _compare(run, guesses)


def make_guesses(run: Run, singles: Singles) -> list[Guess]:
    options, eps = run.options, run.options["eps"]
    held = int(run.budget.rounds >= 4)
    rounds = run.budget.rounds - held
    r = min(run.k, int(options.get("r", max(min(rounds, 3), rounds // ROUNDS_PER_BLOCK))))
    m = int(options["m"]) if "m" in options else None
    if "opt" in options:
        values = [options["opt"]]
    else:
        usual = run.share(ROUNDS_PER_BLOCK * r + held) // (m or 1) if held else 0
        # A step that was asked for is widened only if all answers could not pay for one round.
        affordable = (run.budget.answers if "guess_step" in options else usual) // run.n
        step = options.get("guess_step", 1 + eps)
        grid = guess_grid(float(singles.gains.max()), _HEADROOM * singles.top_sum(run.k), step)
        grid = grid[:: math.ceil(len(grid) / max(1, affordable))]
        values = [singles.floor + gain for gain in grid]
    parameters = Parameters(eps, math.ceil(run.k / r), m, len(values), held)
    # One seed for all: guesses ask the same sets, at no extra cost, until their survivors differ.
    seed = run.rng.integers(2**63)
    return [
        Guess(run, parameters, v, singles.floor, singles.gains.copy(), np.random.default_rng(seed))
        for v in values
    ]


def guess_grid(lowest: float, highest: float, step: float) -> list[float]:
    """From `highest` down by the factor `step`, to the first guess at or below `lowest`."""
    grid = [max(highest, lowest)]
    while grid[-1] > lowest > 0:
        grid.append(grid[-1] / step)
    return grid


def _shared_round(run: Run, guesses: list[Guess], floor: float, sets: SetList) -> Asking[Floats]:
    """Put the guesses' merged round to the oracle, and answer the empty set here."""
    active = [guess for guess in guesses if guess.can_add] or guesses
    run.best = _leader(guesses).filled()
    run.survivors = max(len(guess.chosen) + guess.survivors for guess in active)
    real = np.flatnonzero(sets.sizes())
    answers = min(guess.round_answers() for guess in active)
    if guesses[0].parameters.m is not None:
        answers = max(answers, len(real))
    values = np.full(len(sets), floor)
    values[real] = yield from measure(run, sets.take(real), answers)
    return values


def _leader(guesses: list[Guess]) -> Guess:
    return max(guesses, key=lambda guess: guess.value)


def _compare(run: Run, guesses: list[Guess]) -> Asking[None]:
    """Measure each guess's set, filled up to k, afresh: a value that won a contest is biased."""
    leader = _leader(guesses)
    run.best = leader.filled()
    if run.budget.exhausted:
        return
    finalists = [run.best, *(guess.filled() for guess in guesses)]
    if not run.exact:  # the answers left over can at least settle the last place
        stand_ins = by_score(run.outside(run.best), leader.scores)[:_STAND_INS]
        finalists += [[*run.best[:-1], item] for item in stand_ins.tolist()]
    distinct = list({frozenset(items): items for items in finalists}.values())
    run.survivors = len({item for items in distinct for item in items})
    values = yield from measure(run, SetList.of(distinct), run.budget.answers)
    run.best = distinct[best_first(values)[0]]

"""Algorithms 1 to 3. They are the paper's idealized ones when v is OPT and m covers every block."""

import math
from dataclasses import dataclass

import numpy as np

from orchestrator.selection.paper.estimators import draw_blocks, estimate_both
from orchestrator.selection.paper.guess import Guess
from orchestrator.selection.problem import Ints
from orchestrator.selection.search.run import Asking, best_first, by_score

FEWEST_BLOCKS = 4  # exact answers: X keeps enough items to choose a block that does not overlap


@dataclass(frozen=True)
class Filtered:
    survivors: Ints  # X
    block: Ints  # the best block of X that is known
    value: float  # f(S + block)
    settled: bool  # another pass would serve no purpose


def iterative_filtering(guess: Guess) -> Asking[None]:
    """Algorithm 1: filter all items afresh for each block."""
    while guess.can_add:
        guess.passes = 0
        _add(guess, (yield from filter_survivors(guess, guess.run.outside(guess.chosen))))


def amortized_filtering(guess: Guess) -> Asking[None]:
    """Algorithm 3: keep the survivors from block to block, until an epoch ends."""
    eps = guess.parameters.eps
    for _ in range(math.ceil(20 / eps)):
        if not guess.can_add:
            return
        survivors, start, guess.passes = guess.run.outside(guess.chosen), guess.value, 0
        enough = eps / 20 * (guess.v - start)
        while guess.can_add and len(survivors) and guess.value - start < enough:
            filtered = yield from filter_survivors(guess, survivors)
            _add(guess, filtered)
            survivors = np.setdiff1d(filtered.survivors, filtered.block)


def filter_survivors(guess: Guess, survivors: Ints) -> Asking[Filtered]:
    """Algorithm 2, Filter: discard weak items until a random block of the rest is good enough."""
    size, passes = min(guess.block_size(), len(survivors)), guess.passes_allowed()
    while True:
        filtered = yield from filter_pass(guess, survivors, size)
        survivors, passes = filtered.survivors, passes - 1
        if filtered.settled or not passes or guess.rounds_left <= 0:
            return filtered


def filter_pass(guess: Guess, survivors: Ints, size: int) -> Asking[Filtered]:
    """One turn of Filter's loop, with its test and its scores in the same round."""
    run, eps = guess.run, guess.parameters.eps
    sampling = guess.sampling(len(survivors))
    scored = np.sort(by_score(survivors, guess.scores)[: max(size, sampling.items)])
    blocks = draw_blocks(scored, size, sampling.blocks, guess.rng)
    guess.survivors = len(scored)
    # Under noise an error in f(S) or f(S + R) shifts every test alike, so they get repeats.
    repeats = 1 if run.exact else max(1, len(scored) // 40)
    estimate, scores = yield from estimate_both(guess.chosen, blocks, sampling.m, scored, repeats)
    if not math.isnan(estimate.base):
        guess.value = estimate.base
    guess.scores[scored] = np.where(np.isnan(scores), guess.scores[scored], scores)

    per_item = (1 - eps) * (guess.v - guess.value) / run.k
    kept = scored[guess.scores[scored] >= (1 + eps / 2) * per_item]
    fewest = FEWEST_BLOCKS * size if run.exact else size
    if estimate.gain >= size * per_item or len(scored) <= max(len(kept), fewest):
        best = best_first(estimate.values)[0]
        value = np.nan_to_num(estimate.values[best], nan=guess.value)
        return Filtered(scored, blocks[best], float(value), settled=True)
    guess.passes += 1
    block = by_score(scored, guess.scores)[:size]
    value = guess.value + guess.scores[block].sum()
    if len(kept) < fewest:  # the guess is too high, or the estimates are off
        kept = np.sort(by_score(scored, guess.scores)[:fewest])
    return Filtered(kept, block, float(value), settled=len(kept) == size)


def _add(guess: Guess, filtered: Filtered) -> None:
    guess.chosen += filtered.block.tolist()
    guess.value = filtered.value

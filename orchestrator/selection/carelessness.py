"""Who is careless, where answers are opinions: judged by speed and self-contradiction alone.

A worker is careful or careless. Asked the same thing again, a careful one keeps to their answer
with some chance, their steadiness, and otherwise answers afresh; a careless one always answers
afresh. A careless one is also much likelier to rush. The careful workers' steadiness and paces, and
the share of the careless, are learnt from the whole crowd, so that the quickest of an honest crowd
pass. What one worker answered is never compared with what another did.
"""

from dataclasses import dataclass

import numpy as np

from orchestrator.selection import priors
from orchestrator.selection.problem import ANONYMOUS, Bools, Floats, History, Ints, Round, WorkerFit

FEWEST_TIMED = 3
SURE_ENOUGH_TO_LEAVE_OUT = 0.75
SURE_ENOUGH_TO_STOP_RUSHING, SURE_ENOUGH_TO_STOP = 0.92, 0.99
FEWEST_TO_STOP = 10  # answers

RUSHED = "Answered far faster than the other workers, too fast to have read the items."
CONTRADICTED = "Often gave another answer when asked the same thing again."


@dataclass(frozen=True, eq=False)
class Repeats:
    """One entry for each time that a worker was asked something again."""

    worker: Ints
    kept: Bools  # to their earlier answer
    by_chance: Floats  # that they would have, had they answered afresh in their usual way


def judge_workers(history: History, repeats: Repeats) -> dict[int, WorkerFit]:
    """A fit for each named worker, with a reliability of 1, or 0 if their answers are left out."""
    worker = np.array([each for past in history for each in past.worker.tolist()], dtype=np.int64)
    pace = np.concatenate([np.zeros(0), *map(_seconds_an_item, history)])
    named = worker != ANONYMOUS
    ids, who, count = np.unique(worker[named], return_inverse=True, return_counts=True)
    if not len(ids):
        return {}
    repeater = np.searchsorted(ids, repeats.worker)
    if_careful, if_careless = _speed(who, pace[named], len(ids))
    by_repeats = [
        np.bincount(repeater, np.log1p(steady * (repeats.kept / repeats.by_chance - 1)), len(ids))
        for steady in priors.STEADINESS
    ]
    careless = _chance_of_careless(if_careful + np.array(by_repeats)[:, None], if_careless)
    rushed = (if_careless - if_careful).mean(axis=0) > 1
    ignored = careless > SURE_ENOUGH_TO_LEAVE_OUT
    ignored &= not ignored.all()  # then the question may be at fault
    sure = careless > np.where(rushed, SURE_ENOUGH_TO_STOP_RUSHING, SURE_ENOUGH_TO_STOP)
    stopped = ignored & sure & (count >= FEWEST_TO_STOP)
    return {
        each: WorkerFit(
            int(count[row]),
            bias=0.0,
            reliability=float(not ignored[row]),
            stop_reason=(RUSHED if rushed[row] else CONTRADICTED) if stopped[row] else None,
        )
        for row, each in enumerate(ids.tolist())
    }


def careless_workers(fits: dict[int, WorkerFit]) -> list[int]:
    """The workers whose answers do not count."""
    return [worker for worker, fit in fits.items() if not fit.reliability]


def last_alike(keys: Ints) -> Ints:
    """For each entry, the last one before it with the same key, or -1."""
    order = np.argsort(keys, kind="stable")
    same = keys[order[1:]] == keys[order[:-1]]
    before = np.full(len(keys), -1)
    before[order[1:][same]] = order[:-1][same]
    return before


def _seconds_an_item(past: Round) -> Floats:
    if past.seconds is None:
        return np.full(len(past.task), np.nan)
    return np.asarray(past.seconds / [len(shown) for shown in past.lists])


def _speed(who: Ints, pace: Floats, workers: int) -> tuple[Floats, Floats]:
    """The log-likelihood of each worker's pace if careful, and if careless.

    Both have a row for each guess at the careful workers' middle pace and spread.
    """
    known = np.isfinite(pace)
    order = np.lexsort((pace[known], who[known]))
    count = np.bincount(who[known], minlength=workers)
    timed = count >= FEWEST_TIMED
    median = pace[known][order][(count.cumsum() - count + count // 2)[timed]]
    if not timed.any() or np.quantile(median, 0.75) < priors.FASTEST_READING:
        return np.zeros((1, workers)), np.zeros((1, workers))
    logs = np.log(median.clip(priors.FASTEST_READING / 100, np.quantile(median, 0.9)))
    middle = np.quantile(logs, priors.MIDDLE_PACES)[:, None, None]
    variance = priors.PACE_SPREADS[:, None] ** 2 + priors.PACE_NOISE / count[timed]
    usual = np.exp(-((logs - middle) ** 2) / variance / 2)
    rushing = np.exp(-(np.maximum(logs - middle - np.log(priors.RUSH), 0) ** 2) / variance / 2)
    rushing = np.where(median < priors.SLOWEST_RUSH, rushing, np.minimum(rushing, usual))
    fits = np.zeros((2, len(middle) * len(variance), workers))
    for fit, rushes in zip(
        fits, (priors.RUSHES_IF_CAREFUL, priors.RUSHES_IF_CARELESS), strict=True
    ):
        density = (rushes * rushing + (1 - rushes) * usual + 1e-30) / np.sqrt(variance)
        fit[:, timed] = np.log(density).reshape(len(fit), -1)
    return fits[0], fits[1]


def _chance_of_careless(careful: Floats, careless: Floats) -> Floats:
    """From the log-likelihoods of each worker's conduct, under each guess about the crowd."""
    fits, chances = [], []
    for share, prior in priors.CARELESS_SHARES.items():
        either = np.logaddexp(careless + np.log(share), careful + np.log1p(-share))
        fits.append(either.sum(axis=-1) + np.log(prior))
        chances.append(np.exp(careless + np.log(share) - either).astype(np.float32))
    belief = np.exp(np.array(fits) - np.max(fits))
    return np.asarray(np.tensordot(belief / belief.sum(), chances, axes=belief.ndim))

"""How many people the selection speaks for, and how sure we are, from the ticks alone."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse

from orchestrator.kinds.agree.ballots import Ballots, collect
from orchestrator.kinds.agree.brief import brief
from orchestrator.kinds.agree.check_round import ARMS
from orchestrator.kinds.agree.rarely_seen import on_evidence
from orchestrator.kinds.agree.scoring import Scoring
from orchestrator.kinds.agree.shares import PeopleShares
from orchestrator.selection.carelessness import careless_workers
from orchestrator.selection.check_round import last_check
from orchestrator.selection.estimates import Check, Estimates, Interval, ItemEstimate
from orchestrator.selection.intervals import lead_interval, share_interval
from orchestrator.selection.people import named_workers
from orchestrator.selection.problem import ANONYMOUS, History, Problem
from orchestrator.selection.ranking import others, ranked
from orchestrator.selection.stand_ins import STAND_IN_SHARE, allowed_stand_ins

FEWEST_IN_COMMON = 3  # people who ticked both
SIGNAL = 2.3  # standard errors, on either of two signs
_MOST_COMPARED = 600  # people


def estimate(problem: Problem, history: History, selected: Sequence[int]) -> Estimates:
    """Estimates the reach of a selection, whichever algorithm made it."""
    ballots = collect(problem, history)
    if not ballots.people:
        return Estimates(None, (), None, has_signal=False, shown=0)
    chosen = [int(item) for item in selected]
    shares = PeopleShares(problem, ballots, chosen, problem.generator(len(history)))
    return Estimates(
        shares.reached(chosen),
        tuple(_item(shares, problem, chosen, item) for item in chosen),
        _check(problem, history, chosen),
        has_signal=_has_signal(ballots)
        if shares.predictions.samples
        else bool(ballots.ticked.any()),
        brief=brief(shares, problem, chosen),
        people=ballots.voters + named_workers(ballots.worker) or None,
        shown=int((ballots.showings > 0).sum()),
        careless=tuple(careless_workers(ballots.fits)),
    )


def _item(shares: PeopleShares, problem: Problem, selected: list[int], item: int) -> ItemEstimate:
    rest = others(selected, item)
    stand_ins = _stand_ins(shares.reach, problem, rest, item)
    return ItemEstimate(item, shares.gained(item, rest), stand_ins, shares.reached([item]))


def _stand_ins(reach: Scoring, problem: Problem, rest: list[int], item: int) -> tuple[int, ...]:
    """Items that would add nearly as much, and that the item's own supporters did tick."""
    ballots, gains = reach.predictions.ballots, reach.gains(rest)
    theirs = ballots.reached_by([item])[ballots.person]
    showings = np.bincount(ballots.item[theirs], minlength=ballots.n)
    ticks = np.bincount(ballots.item[theirs & ballots.ticked], minlength=ballots.n)
    fit = ticks >= np.maximum(FEWEST_IN_COMMON, STAND_IN_SHARE * showings)
    fit &= ~np.isin(np.arange(problem.n), list(on_evidence(problem.constraints, ballots).barred))
    fit &= gains >= STAND_IN_SHARE * gains[item]
    rivals = ranked(gains, [*rest, item])
    return allowed_stand_ins(problem, rest, rivals[fit[rivals]].tolist())


def _check(problem: Problem, history: History, selected: Sequence[int]) -> Check | None:
    """Plain shares among those who had no part in the choice: it owes nothing to the model."""
    number = last_check(history, selected)
    if number is None:
        return None
    check = history[number]
    ballots = collect(replace(problem, votes=None, population={}), [check])
    earlier = np.concatenate([np.zeros(0), *(past.worker for past in history[:number])])
    fresh = (ballots.worker == ANONYMOUS) | ~np.isin(ballots.worker, earlier)

    def judged(items: Sequence[int]) -> Interval | None:
        judges = fresh & (ballots.seen_of(items) == len(items))
        count, reached = int(judges.sum()), int(judges[ballots.reached_by(items)].sum())
        return share_interval(reached / count, count) if count else None

    ours, *rivals = (check.notes["check"][arm] for arm in ARMS)
    if (value := judged(ours)) is None:
        return None
    found = [judged(rival) if set(rival) != set(ours) else None for rival in rivals]
    over_singles, over_random = (rival and lead_interval(value, rival) for rival in found)
    named = named_workers(ballots.worker[fresh])
    return Check(value, over_singles, over_random, len(check.task), named or None)


def _has_signal(ballots: Ballots) -> bool:
    """Do two people's ticks agree, or else either agree or differ, more than chance would have it?

    The second sign finds camps of one size, whose items are all equally popular.
    """
    kept = ballots.person % -(-ballots.people // _MOST_COMPARED) == 0
    person = np.unique(ballots.person[kept], return_inverse=True)[1]
    ticked, showings = ballots.ticked[kept], np.bincount(person)
    surprise = ticked - (np.bincount(person, ticked) / showings)[person]
    table = sparse.csr_array((surprise, (person, ballots.item[kept])))
    pairs = np.triu_indices(len(showings), 1)
    agreement = (table @ table.T).toarray()[pairs]
    by_chance = (table**2 @ (table**2).T).toarray()[pairs] * (1 + 2 / showings.mean())
    signs = agreement, agreement**2 - by_chance
    return any(sign.sum() > SIGNAL * np.sqrt((sign**2).sum()) + 1e-9 for sign in signs)

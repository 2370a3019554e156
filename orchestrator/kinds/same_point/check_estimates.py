"""What the check round showed, from plain counts: it owes nothing to the model."""

import math
from collections.abc import Sequence
from dataclasses import astuple

import numpy as np

from orchestrator.kinds.same_point.copies import copies_of
from orchestrator.kinds.same_point.pairs import JudgedPairs
from orchestrator.selection.check_round import is_check_of
from orchestrator.selection.estimates import Check, Interval
from orchestrator.selection.intervals import Z_90, share_interval
from orchestrator.selection.objectives import REACH
from orchestrator.selection.problem import Floats, History, Problem


def read_check(problem: Problem, history: History, selected: Sequence[int]) -> Check | None:
    """From the checks of this selection. None unless two probes have met all of it."""
    checks = [past for past in history if is_check_of(past, selected)]
    pairs, copies = JudgedPairs.read(checks), copies_of(problem, selected)
    # The selection stands for its own texts without being asked, unless the list has no others.
    drawn = ~np.isin(pairs.probe, copies)
    pairs = pairs.only(drawn) if drawn.any() else pairs
    ours = _matched(pairs, selected)
    count = int(np.isfinite(ours).sum())
    if count < 2:
        return None
    own = len(copies) / problem.n  # the probes were drawn from the rest
    reach = share_interval(float(np.nanmean(ours)), count)
    selection = Interval(*(own + (1 - own) * share for share in astuple(reach)))
    plain = checks[-1].notes["check"].get("plain")
    lead = _lead(ours - _matched(pairs, plain)) if plain and set(plain) != set(selected) else None
    return Check(selection, lead, None, len(pairs.worker), pairs.people)


def _matched(pairs: JudgedPairs, items: Sequence[int]) -> Floats:
    """For each probe, whether it was matched to one of `items`; NaN if it did not meet them all."""
    probes, row = np.unique(pairs.probe, return_inverse=True)

    def matches(item: int) -> Floats:
        met = pairs.item == item
        times, ticks = (np.bincount(row, each, len(probes)) for each in (met, met & pairs.ticked))
        rate = np.where(times > 0, ticks / np.maximum(times, 1), np.nan)
        return np.where(probes == item, 1, rate)

    return REACH.worth(map(matches, items), np.ones(len(probes)))


def _lead(differences: Floats) -> Interval | None:
    """Bonett and Price's interval for paired shares: a win and a loss are added."""
    known = differences[np.isfinite(differences)]
    if len(known) < 2:
        return None
    padded = np.append(known, [1, -1])
    value, centre = float(known.mean()), float(padded.mean())
    margin = Z_90 * float(padded.std()) / math.sqrt(len(padded))
    low, high = max(centre - margin, -1.0), min(centre + margin, 1.0)
    return Interval(value, min(low, value), max(high, value))

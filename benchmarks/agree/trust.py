"""Whether the 90% intervals hold what fresh people would say, nine times in ten."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy.stats import norm

from benchmarks.agree.campaign import Outcome, Setting, run_each
from benchmarks.reporting import markdown_table
from orchestrator.planner import estimate
from orchestrator.selection.estimates import Interval
from orchestrator.selection.problem import Ask
from orchestrator.selection.ranking import others
from orchestrator.simulated_workers.ticking import FALSE_HIT, HIT, SLIP
from orchestrator.simulation.instances import Instance

_COLUMNS = ("Selection", "Contributions", "Each pick alone", "Over plain voting")


def intervals_table(instances: list[Instance], base: Setting) -> str:
    panel = replace(base, at_once=15, visit=None)
    settings = {
        "Ticks, 10 answers each": base,
        "Ticks, 15 people": panel,
        "Ratings, 10 answers each": replace(base, ask=Ask.RATING),
        "Ratings, 15 people": replace(panel, ask=Ask.RATING),
    }
    rows = []
    for name, setting in settings.items():
        held: dict[str, list[bool]] = defaultdict(list)
        for outcome in run_each(instances, setting):
            for column, interval, truth in _claims(outcome, setting):
                held[column].append(interval is not None and interval.low <= truth <= interval.high)
        cells = [f"{np.mean(held[c]):.0%} of {len(held[c])}" if held[c] else "" for c in _COLUMNS]
        rows.append([name, *cells])
    return markdown_table(["Answers", *_COLUMNS], rows)


def _claims(outcome: Outcome, setting: Setting) -> Iterator[tuple[str, Interval | None, float]]:
    found = estimate(outcome.problem, outcome.history, outcome.selected)
    whole = _of_fresh_people(outcome, setting, outcome.selected)
    yield "Selection", found.value, whole
    for each in found.items:
        without = _of_fresh_people(outcome, setting, others(outcome.selected, each.item))
        yield "Contributions", each.contribution, whole - without
        if each.speaks_for:
            yield (
                "Each pick alone",
                each.speaks_for,
                _of_fresh_people(outcome, setting, [each.item]),
            )
    if found.brief and set(plain := found.brief.plain_voting.items) != set(outcome.selected):
        lead = whole - _of_fresh_people(outcome, setting, plain)
        yield "Over plain voting", found.brief.over_plain_voting, lead


def _of_fresh_people(outcome: Outcome, setting: Setting, items: Sequence[int]) -> float:
    """The true reach, or the true mean rating."""
    scores, weights = outcome.truth.of(items), outcome.truth.weights
    if setting.ask is Ask.AGREE:
        chance = SLIP + (1 - 2 * SLIP) * (FALSE_HIT + (HIT - FALSE_HIT) * scores)
        return float(1 - (1 - chance).prod(axis=0) @ weights)
    noise = np.hypot(setting.crowd.bias, setting.crowd.noise) * norm.ppf(np.arange(0.01, 1, 0.02))
    shares = np.clip(0.1 + 0.8 * scores.max(axis=0) + noise[:, None], 0, 1)
    return float(10 * shares.mean(axis=0) @ weights)

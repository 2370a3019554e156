"""Whether the 90% intervals hold the truth nine times in ten, and no signal is called none."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from benchmarks.rating.campaign import NUMBER, YES_NO, Outcome, Setting, run
from benchmarks.reporting import markdown_table
from orchestrator.kinds.rating.check_round import Arm
from orchestrator.planner import estimate
from orchestrator.selection.estimates import Estimates, Interval
from orchestrator.selection.ranking import others
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulated_workers.worker import CROWDS
from orchestrator.simulation.instances import Instance

_COLUMNS = ("Value", "Contributions", "Check round", "Signal found")


def intervals_table(instances: Sequence[Instance], base: Setting) -> str:
    """Every other campaign ends with a check round."""
    settings = {
        "Ratings": base,
        "Yes or no": replace(base, crowd=CROWDS["voters"], scale=YES_NO),
        "Measurements": replace(base, scale=NUMBER),
    }
    tallies: dict[str, dict[str, list[bool]]] = defaultdict(lambda: defaultdict(list))
    for name, setting in settings.items():
        for seed, instance in enumerate(instances):
            checked = replace(setting, check_round=True, rounds=setting.rounds + 1)
            outcome = run(instance, checked if seed % 2 else setting, seed)
            for column, held in _verdicts(outcome):
                tallies[name][column].append(held)
    for seed, instance in enumerate(instances):
        outcome = run(_all_alike(instance), base, seed)
        tallies["Ratings, all items alike"]["Signal found"].append(_estimates(outcome).has_signal)
    rows = [[name, *(_share(tally[c]) for c in _COLUMNS)] for name, tally in tallies.items()]
    return markdown_table(["Answers", *_COLUMNS], rows)


def _all_alike(instance: Instance) -> Instance:
    return replace(instance, truth=GroundTruth(np.ones((len(instance.texts), 1)), np.ones(1)))


def _estimates(outcome: Outcome) -> Estimates:
    return estimate(outcome.problem, outcome.history, outcome.selected)


def _verdicts(outcome: Outcome) -> Iterator[tuple[str, bool]]:
    found, value = _estimates(outcome), outcome.mean_answer(outcome.selected)
    yield "Signal found", found.has_signal
    yield "Value", _holds(found.value, value)
    for each in found.items:
        without = outcome.mean_answer(others(outcome.selected, each.item))
        yield "Contributions", _holds(each.contribution, value - without)
    if found.check is None:
        return
    last = outcome.history[-1]
    arms = last.notes["check"]["arms"]
    rivals = {Arm.TOP_SINGLES: found.check.over_top_singles, Arm.RANDOM: found.check.over_random}
    for arm, lead in rivals.items():
        if shown := [items for items, its in zip(last.sets, arms, strict=True) if its == arm]:
            rival = np.mean([outcome.mean_answer(items) for items in shown])
            yield "Check round", _holds(lead, value - float(rival))


def _holds(interval: Interval | None, truth: float) -> bool:
    return interval is not None and interval.low <= truth <= interval.high


def _share(held: Sequence[bool]) -> str:
    return f"{np.mean(held):.0%} of {len(held)}" if held else ""

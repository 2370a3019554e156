"""Score against answers and against rounds, for every algorithm under each crowd."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from benchmarks.rating.campaign import RATING, YES_NO, Setting, run
from benchmarks.reporting import draw, markdown_table, plot
from orchestrator.selection.catalog import ALGORITHMS, DEFAULT_ALGORITHM
from orchestrator.simulated_workers.worker import CROWDS
from orchestrator.simulation.instances import Instance

ANSWERS = (125, 400, 1000, 4000)
MORE_ANSWERS = (16_000,)  # for the simple methods, to see whether they catch up
ROUNDS = (1, 2, 4, 8)
SIMPLE = ("top-k", "regression", "greedy")


@dataclass
class Curves:
    instances: Sequence[Instance]
    base: Setting
    _scores: dict[Setting, float] = field(default_factory=dict)

    def score(self, setting: Setting) -> float:
        if setting not in self._scores:
            outcomes = (run(each, setting, seed) for seed, each in enumerate(self.instances))
            self._scores[setting] = float(np.mean([outcome.score for outcome in outcomes]))
        return self._scores[setting]

    def setting(self, algorithm: str, crowd: str) -> Setting:
        scale = YES_NO if CROWDS[crowd].voters else RATING
        return replace(self.base, algorithm=algorithm, crowd=CROWDS[crowd], scale=scale)

    def by_answers(self, algorithm: str, crowd: str) -> dict[int, float]:
        """Greedy gets the k rounds that it needs."""
        setting = self.setting(algorithm, crowd)
        if algorithm == "greedy":
            setting = replace(setting, rounds=max(setting.k, setting.rounds))
        budgets = ANSWERS + MORE_ANSWERS * (algorithm in SIMPLE)
        return {answers: self.score(replace(setting, answers=answers)) for answers in budgets}

    def by_rounds(self, algorithm: str, crowd: str) -> dict[int, float]:
        setting = self.setting(algorithm, crowd)
        return {rounds: self.score(replace(setting, rounds=rounds)) for rounds in ROUNDS}

    def draw(self, folder: Path) -> None:
        for axis, curve in (("answers", self.by_answers), ("rounds", self.by_rounds)):
            with plot(folder / f"crowd-{axis}.svg", panels=len(CROWDS)) as panels:
                for panel, crowd in zip(panels, CROWDS, strict=True):
                    panel.set(title=f"Simulated crowd: {crowd}", xscale="log", ylim=(0.4, 1.02))
                    panel.set(xlabel=axis.capitalize(), ylabel="Value, as a share of greedy's")
                    ticks = ANSWERS + MORE_ANSWERS if axis == "answers" else ROUNDS
                    panel.set_xticks(ticks, [f"{tick:,}" for tick in ticks])
                    panel.minorticks_off()
                    for algorithm in ALGORITHMS:
                        points = curve(algorithm, crowd)
                        draw(panel, algorithm, list(points), list(points.values()))

    def matching_table(self) -> str:
        rows = []
        for crowd in CROWDS:
            ours = self.score(self.setting(DEFAULT_ALGORITHM, crowd))
            curves = [self.by_answers(algorithm, crowd) for algorithm in SIMPLE]
            cells = [f"{c[self.base.answers]:.2f}; {answers_to_reach(ours, c)}" for c in curves]
            rows.append([crowd, f"{ours:.2f}", *cells])
        return markdown_table(["Crowd", DEFAULT_ALGORITHM, *SIMPLE], rows)


def answers_to_reach(score: float, curve: dict[int, float]) -> str:
    """Read off the curve, which is taken as straight between its points on a log axis."""
    best_so_far = np.maximum.accumulate(list(curve.values()))
    if best_so_far[-1] < score:
        return f"over {max(curve):,}"
    return f"{round(np.exp(np.interp(score, best_so_far, np.log(list(curve)))), -2):,.0f}"


def instances_table(named: dict[str, list[Instance]], base: Setting) -> str:
    """Which kinds of instance gain from rating sets, and where plain voting does as well."""
    algorithms = (DEFAULT_ALGORITHM, *SIMPLE)
    rows = []
    for name, instances in named.items():
        curves = Curves(instances, base)
        rounds = {"greedy": max(base.k, base.rounds)}
        settings = [
            replace(base, algorithm=a, rounds=rounds.get(a, base.rounds)) for a in algorithms
        ]
        rows.append([name, len(instances[0].texts), *(f"{curves.score(s):.2f}" for s in settings)])
    return markdown_table(["Instance", "Items", *algorithms], rows)

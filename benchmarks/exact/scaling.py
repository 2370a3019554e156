"""Rounds, value and the cost of planning as n grows, on random graphs with default budgets."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from benchmarks.exact.measure import Outcome, measure_on_graph
from benchmarks.reporting import markdown_table
from orchestrator.selection.catalog import ALGORITHMS, DEFAULT_ALGORITHM

SIZES = (100, 1_000, 10_000, 100_000)
# Regression's random sets share no items, so 100,000 items would need gigabytes.
LARGEST = {"regression": 10_000}


def k_for(n: int) -> int:
    return min(100, n // 10)


@dataclass(frozen=True)
class Scaling:
    """By algorithm and then by n. Greedy's value counts as 1."""

    outcomes: Mapping[str, Mapping[int, Outcome]]

    def table(self) -> str:
        sizes = self.outcomes["greedy"]
        rows = [
            [f"`{algorithm}`", *(_cell(by_size.get(n)) for n in sizes)]
            for algorithm, by_size in self.outcomes.items()
        ]
        return markdown_table(["Algorithm", *(f"n = {n:,}, k = {k_for(n)}" for n in sizes)], rows)

    def planning_table(self) -> str:
        rows = [
            [f"{n:,}", f"{run.planning_seconds:.2f} s", f"{run.peak_megabytes:.0f} MB"]
            for n, run in self.outcomes[DEFAULT_ALGORITHM].items()
        ]
        return markdown_table(["n", "Planning, all rounds", "Peak memory, with the oracle"], rows)


def _cell(run: Outcome | None) -> str:
    return f"{run.value:.3f} / {run.rounds} / {run.queries:,}" if run else "not run"


def scale_up(largest: int) -> Scaling:
    outcomes: dict[str, dict[int, Outcome]] = {algorithm: {} for algorithm in ALGORITHMS}
    for n in (n for n in SIZES if n <= largest):
        able = [algorithm for algorithm in ALGORITHMS if n <= LARGEST.get(algorithm, n)]
        runs = {algorithm: measure_on_graph(n, k_for(n), algorithm) for algorithm in able}
        for algorithm, run in runs.items():
            outcomes[algorithm][n] = replace(run, value=run.value / runs["greedy"].value)
    return Scaling(outcomes)

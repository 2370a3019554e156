"""Value, rounds and queries of each algorithm on each instance."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from benchmarks.exact.measure import Outcome, measure
from benchmarks.exact.oracles import truth_oracle
from benchmarks.reporting import markdown_table
from orchestrator.selection.catalog import ALGORITHMS
from orchestrator.simulated_workers.truth import GroundTruth

ROUNDS = 10
QUERIES_PER_ITEM = 10


@dataclass(frozen=True)
class Comparison:
    """By algorithm and then by instance, an outcome for each seed. Greedy's value counts as 1."""

    outcomes: Mapping[str, Mapping[str, Sequence[Outcome]]]

    def mean(self, algorithm: str, figure: str) -> float:
        by_instance = self.outcomes[algorithm].values()
        return float(np.mean([getattr(run, figure) for runs in by_instance for run in runs]))

    def table(self) -> str:
        instances = next(iter(self.outcomes.values()))
        header = ["Algorithm", *instances, "Worst run", "Rounds", "Queries"]
        return markdown_table(header, map(self._row, self.outcomes))

    def _row(self, algorithm: str) -> list[str]:
        values = [[run.value for run in runs] for runs in self.outcomes[algorithm].values()]
        return [
            f"`{algorithm}`",
            *(f"{value:.3f}" for value in [*np.mean(values, axis=1), np.min(values)]),
            f"{self.mean(algorithm, 'rounds'):.0f}",
            f"{self.mean(algorithm, 'queries'):,.0f}",
        ]


def compare(instances: Mapping[str, Sequence[GroundTruth]], k: int, *, capped: bool) -> Comparison:
    """With `capped`, all get the same rounds and queries; otherwise each has its default budget."""
    return Comparison(
        {
            algorithm: {
                name: [_run(truth, k, algorithm, seed, capped) for seed, truth in enumerate(truths)]
                for name, truths in instances.items()
            }
            for algorithm in ALGORITHMS
        }
    )


def _run(truth: GroundTruth, k: int, algorithm: str, seed: int, capped: bool) -> Outcome:
    # Ties go to the earlier item, for the reference too, so each seed has an order of its own.
    truth = replace(truth, scores=np.random.default_rng(seed).permutation(truth.scores))
    n = len(truth.scores)
    k = min(k, n)
    answers, rounds = (QUERIES_PER_ITEM * n, ROUNDS) if capped else (None, None)
    outcome = measure(truth_oracle(truth), n, k, algorithm, seed, answers, rounds)
    return replace(outcome, value=outcome.value / truth.value(truth.greedy(k)))

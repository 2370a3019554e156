"""One run of one algorithm, with its rounds and queries counted at the oracle."""

import multiprocessing
import resource
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace

import numpy as np

from benchmarks.exact.oracles import Oracle, graph_oracle, random_edges
from orchestrator import select
from orchestrator.selection.problem import ItemSet


@dataclass(frozen=True)
class Outcome:
    value: float
    rounds: int
    queries: int
    planning_seconds: float  # of CPU, outside the oracle
    peak_megabytes: float = 0.0


def measure(
    oracle: Oracle,
    n: int,
    k: int,
    algorithm: str,
    seed: int = 0,
    answers: int | None = None,
    rounds: int | None = None,
) -> Outcome:
    sizes, seconds = [], []

    def counted(sets: Sequence[ItemSet]) -> list[float]:
        asked = time.process_time()
        values = oracle(sets)
        sizes.append(len(sets))
        seconds.append(time.process_time() - asked)
        return values

    started = time.process_time()
    selected = select(n, k, counted, algorithm, answers, rounds, exact=True, seed=seed).selected
    planning = time.process_time() - started - sum(seconds)
    return Outcome(oracle([tuple(selected)])[0], len(sizes), sum(sizes), planning)


def measure_on_graph(n: int, k: int, algorithm: str) -> Outcome:
    """In a process of its own, so that the peak memory is this run's."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("forkserver")) as pool:
        return pool.submit(_on_graph, n, k, algorithm).result()


def _on_graph(n: int, k: int, algorithm: str) -> Outcome:
    outcome = measure(graph_oracle(n, random_edges(n, np.random.default_rng(n))), n, k, algorithm)
    unit = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit
    return replace(outcome, peak_megabytes=peak / 1e6)

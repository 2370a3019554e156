"""How long the default algorithm takes to plan a round, and the memory that it needs."""

import time
import tracemalloc

import numpy as np

from benchmarks.reporting import markdown_table
from orchestrator.planner import plan
from orchestrator.selection.problem import Batch, Budget, Problem, Round
from orchestrator.simulation.instances import generate

SIZES = (  # n, k, answers so far
    (30, 3, 90),
    (250, 5, 1000),
    (1000, 10, 5000),
    (1000, 20, 5000),
    (10_000, 10, 50_000),
    (10_000, 20, 50_000),
)


def speed_table() -> str:
    rows = [[f"{n:,}", k, f"{answers:,}", *_measure(n, k, answers)] for n, k, answers in SIZES]
    return markdown_table(["Items", "k", "Answers", "CPU seconds", "Peak MB"], rows, labels=0)


def _measure(n: int, k: int, answers: int) -> tuple[str, int]:
    """With texts, and a worker for every 50 answers."""
    instance, rng = generate(n, 0), np.random.default_rng(0)
    problem = Problem(n, k, texts=instance.texts, opinions=False)
    batch = plan(problem, [], Budget(answers, 1))
    assert isinstance(batch, Batch)
    values = [instance.truth.value(items) + rng.normal(0, 0.17) for items in batch.sets]
    workers = rng.integers(answers // 50 + 3, size=answers)
    history = [Round.answered(batch, Budget(answers, 1), values, workers)]
    # Tracing slows the plan down, so the time is taken in a run of its own.
    tracemalloc.start()
    plan(problem, history, Budget(answers // 3, 1))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    started = time.process_time()
    plan(problem, history, Budget(answers // 3, 1))
    return f"{time.process_time() - started:.2f}", round(peak / 1e6)

"""How long a round takes to plan, and whole ballots to solve."""

import time
import tracemalloc

import numpy as np

from benchmarks.agree.campaign import Setting, run
from benchmarks.reporting import markdown_table
from orchestrator.kinds.agree.ballots import collect
from orchestrator.kinds.agree.predictions import Predictions
from orchestrator.kinds.agree.scoring import Scoring
from orchestrator.planner import plan
from orchestrator.selection.problem import Ask, Bools, Budget, Problem
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulation.instances import generate

PLANS = ((250, 5, 750), (1000, 10, 3000), (20_000, 10, 40_000))  # n, k, answers so far
ELECTIONS = ((5000, 100, 5), (50_000, 100, 5), (5000, 100, 10))  # ballots, n, k


def planning_table() -> str:
    rows = [[f"{n:,}", k, f"{answers:,}", *_plan(n, k, answers)] for n, k, answers in PLANS]
    return markdown_table(["Items", "k", "Answers", "CPU seconds", "Peak MB"], rows, labels=0)


def _plan(n: int, k: int, answers: int) -> tuple[str, int]:
    instance, setting = generate(n, 0), Setting(k=k, answers=answers, rounds=1)
    problem, budget = setting.problem(instance, 0), Budget(answers // 3, 1)
    history = run(problem, instance.truth, setting).history
    started = time.process_time()
    plan(problem, history, budget)
    seconds = time.process_time() - started
    # Tracing slows the plan down, so the memory is taken in a run of its own.
    tracemalloc.start()
    plan(problem, history, budget)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return f"{seconds:.2f}", round(peak / 1e6)


def votes_table() -> str:
    rng, rows = np.random.default_rng(0), []
    for voters, n, k in ELECTIONS:
        kinds = {"By district": _election(voters, n, rng), "By lot": rng.random((voters, n)) < 0.1}
        rows += [[name, f"{voters:,}", n, k, *_solve(ticked, k)] for name, ticked in kinds.items()]
    header = ["Votes", "Ballots", "Items", "k", "CPU seconds", "Proven", "Over greedy"]
    return markdown_table(header, rows)


def _election(voters: int, n: int, rng: np.random.Generator) -> Bools:
    """Each ballot has up to ten projects: the popular ones, and those near home."""
    near = rng.integers(8, size=(voters, 1)) == rng.integers(8, size=n)
    appeal = rng.normal(0, 0.8, n) + 2 * near + rng.gumbel(size=(voters, n))
    length = np.minimum(rng.geometric(0.2, (voters, 1)), 10)
    return np.asarray((-appeal).argsort(axis=1).argsort(axis=1) < length)


def _solve(ticked: Bools, k: int) -> tuple[str, str, str]:
    voters, n = ticked.shape
    problem = Problem(n, k, ask=Ask.AGREE, votes=ticked.astype(np.int8))
    started = time.process_time()
    reach = Scoring(Predictions(problem, collect(problem, []), np.random.default_rng(0)))
    best, proven = reach.best(problem.constraints)
    seconds = time.process_time() - started
    score = GroundTruth(ticked.T.astype(float), np.full(voters, 1 / voters)).score(best)
    return f"{seconds:.2f}", "yes" if proven else "no", f"{score:.4f}"

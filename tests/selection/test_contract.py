"""What every algorithm promises, with exact answers and with noisy ones."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from orchestrator import select
from orchestrator.planner import default_budget, plan
from orchestrator.selection.catalog import ALGORITHMS, DEFAULT_ALGORITHM
from orchestrator.selection.problem import Batch, Budget, Problem, Round, Selection
from tests.selection.functions import Coverage, Recorder, arbitrary, examples

pytestmark = [
    pytest.mark.parametrize("algorithm", ALGORITHMS),
    pytest.mark.parametrize("exact", [True, False], ids=["exact", "noisy"]),
]

N, K, ANSWERS, ROUNDS = 20, 5, 160, 4
COVERAGE = Coverage.random(N, aspects=30)
STRUCTURELESS = {
    "all zero": lambda items: 0.0,
    "ties": len,
    "ties that round badly": lambda items: 0.1 * len(items),
    "supermodular": lambda items: sum(items) ** 2,
    "falling": lambda items: -len(items),
    "arbitrary": arbitrary,
}
AWKWARD = STRUCTURELESS | {
    "huge": lambda items: 1e100 * COVERAGE(items),
    "tiny": lambda items: 1e-100 * COVERAGE(items),
}


def run(algorithm, exact, function=COVERAGE, n=N, k=K, answers=ANSWERS, rounds=ROUNDS, **more):
    """Select, and check everything that must hold of any run."""
    oracle = Recorder(function, noise=more.pop("noise", 0.0 if exact else 2.0))
    result = select(n, k, oracle, algorithm, answers, rounds, exact, **more)
    assert len(result.selected) == len(set(result.selected) & set(range(n))) == k
    assert result.rounds == len(oracle.rounds) <= rounds
    assert result.answers == len(oracle.sets) <= answers
    assert all(oracle.rounds)
    for items in oracle.sets:
        assert type(items) is tuple
        assert all(type(item) is int and 0 <= item < n for item in items)
        assert 1 <= len(items) == len(set(items)) <= (n if exact else k + 1)
    if exact:
        assert len(set(map(frozenset, oracle.sets))) == len(oracle.sets)
        assert result.value is None or result.value == pytest.approx(function(result.selected))
    return result, oracle


def play(problem, answer):
    """Plan each round from the stored ones alone, as a server does."""
    history, steps, left = [], [], Budget(ANSWERS, ROUNDS)
    while isinstance(step := plan(problem, history, left), Batch):
        assert len(step.sets) <= left.answers and left.rounds
        steps.append(step)
        history.append(answer(replace(step, sets=list(step.sets)), left))
        left = Budget(left.answers - len(step.sets), left.rounds - 1)
    return history, steps, step


def truthful(batch, budget):
    return Round.answered(batch, budget, [COVERAGE(items) for items in batch.sets])


def test_any_sizes_and_caps_give_k_distinct_items(algorithm, exact):
    slow = algorithm == DEFAULT_ALGORITHM and not exact

    @examples(8 if slow else 50)
    @given(st.data(), st.integers(2, 25), st.integers(1, 3 if slow else 14), st.integers(0, 300))
    def check(data, n, rounds, spare):
        k = data.draw(st.integers(1, n - 1))
        function = data.draw(st.sampled_from([Coverage.random(n, 12), *STRUCTURELESS.values()]))
        run(algorithm, exact, function, n, k, rounds + spare, rounds, seed=spare)

    check()


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_values(algorithm, exact, name):
    result, _ = run(algorithm, exact, AWKWARD[name], answers=80, rounds=3, noise=0.0)
    assert len(result.selected) == K


@pytest.mark.parametrize(("answers", "rounds"), [(1, 1), (3, 3), (40, 1)])
def test_the_smallest_budgets(algorithm, exact, answers, rounds):
    result, _ = run(algorithm, exact, answers=answers, rounds=rounds)
    assert result.answers >= (algorithm != "random")


def test_one_item_is_the_best_single(algorithm, exact):
    worth = [1, 2, 30, 3, 1, 0]
    result, _ = run(algorithm, exact, lambda s: max(worth[a] for a in s), 6, 1, 60, 2, noise=0.0)
    assert result.selected == [2] or algorithm == "random"


@pytest.mark.parametrize("n", [1, 7])
def test_choosing_every_item_asks_nothing(algorithm, exact, n):
    result, _ = run(algorithm, exact, n=n, k=n)
    assert result.answers == 0


def test_the_default_budget_is_enough_to_find_what_stands_out(algorithm, exact):
    stars = {3, 11, 17}
    caps = default_budget(Problem(N, 3, algorithm, exact=exact))

    def worth(items):
        return 10 * len(stars.intersection(items)) + len(items) / 10

    result, _ = run(algorithm, exact, worth, N, 3, caps.answers, caps.rounds, noise=not exact)
    expected = {"random": 0, "stochastic-greedy": 2}.get(algorithm, 3)
    assert len(stars.intersection(result.selected)) >= expected


def test_the_same_seed_gives_the_same_run(algorithm, exact):
    (first, asked), (second, again) = (run(algorithm, exact, seed=5) for _ in range(2))
    assert (first, asked.rounds) == (second, again.rounds)


def test_resuming_from_any_round_gives_the_same_run(algorithm, exact):
    saved = []
    whole, asked = run(algorithm, exact, callback=lambda now: saved.append(now.checkpoint))
    assert len(saved) == whole.rounds
    for done, checkpoint in enumerate(saved, start=1):
        oracle = Recorder(COVERAGE, asked.noise, first_round=done)
        assert select(N, K, oracle, algorithm, ANSWERS, ROUNDS, exact, resume=checkpoint) == whole
        assert oracle.rounds == asked.rounds[done:]


def test_planning_from_stored_rounds_matches_a_live_run(algorithm, exact):
    result, asked = run(algorithm, exact, noise=0.0)
    _, steps, selection = play(Problem(N, K, algorithm, exact=exact), truthful)
    assert [list(step.sets) for step in steps] == asked.rounds
    assert list(selection.items) == result.selected


def test_a_run_can_be_finished_after_any_round(algorithm, exact):
    problem = Problem(N, K, algorithm, exact=exact)
    history, _, _ = play(problem, truthful)
    for done in range(len(history) + 1):
        step = plan(problem, history[:done], Budget(0, 0))
        assert isinstance(step, Selection)
        assert len(set(step.items)) == K


@pytest.mark.parametrize("share", [0.0, 0.5])
def test_withdrawn_tasks_do_not_stop_a_run(algorithm, exact, share):
    rng = np.random.default_rng(0)

    def patchy(batch, budget):
        full, kept = truthful(batch, budget), rng.random(len(batch.sets)) < share
        columns = {name: getattr(full, name)[kept] for name in ("task", "value", "worker", "late")}
        return replace(full, **columns)

    _, _, selection = play(Problem(N, K, algorithm, exact=exact), patchy)
    assert len(set(selection.items)) == K


def test_pinned_items_are_chosen_and_barred_ones_never_shown(algorithm, exact):
    barred = set(COVERAGE.greedy(3))
    pinned = sorted(set(range(N)) - barred)[:2]
    result, oracle = run(algorithm, exact, pinned=pinned, barred=barred)
    assert set(pinned) <= set(result.selected)
    assert all(barred.isdisjoint(items) for items in [result.selected, *oracle.sets])

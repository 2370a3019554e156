"""Identical texts are asked once and counted as often as they came; idle picks give way."""

import numpy as np
import pytest

from orchestrator import select
from orchestrator.kinds.same_point.check_estimates import read_check
from orchestrator.kinds.same_point.check_round import plan_check
from orchestrator.kinds.same_point.copies import find_originals
from orchestrator.kinds.same_point.estimates import estimate
from orchestrator.kinds.same_point.pairs import JudgedPairs
from orchestrator.kinds.same_point.planner import plan
from orchestrator.kinds.same_point.posterior import fit
from orchestrator.kinds.same_point.similarity import Similarity
from orchestrator.kinds.same_point.themes import Themes
from orchestrator.selection.constraints import Quota
from orchestrator.selection.problem import Budget, Problem, Round, Selection
from tests.kinds.same_point.lists import listing, problem_for, random_round, run, said

# Items 9 to 28 are one text of the smallest theme; 42 to 53 are one text that is like no other.
THEMES = listing(9, 25, 8, 12)
TEXTS = [
    *(f"cheaper buses {number}" for number in range(9)),
    *["Plant trees", " plant  TREES"] * 10,
    *(f"more trees {number}" for number in range(5)),
    *(f"library hours {number}" for number in range(8)),
    *["Nothing"] * 12,
]
COPIES = {*range(10, 29), *range(43, 54)}
DONE = Budget(0, 0)


def test_one_copy_is_asked_about_and_counts_for_all():
    problem = problem_for(THEMES, 2, texts=TEXTS)
    selection, history = run(THEMES, problem, 90, 2)
    assert COPIES.isdisjoint(JudgedPairs.read(history).heard.tolist())
    assert said(THEMES, selection.items) == {1, 3}
    found = estimate(problem, history, selection.items)
    themes = found.brief.themes
    assert [theme.share.value * 54 for theme in themes] == pytest.approx([25, 12, 9, 8], abs=1)
    assert set(themes[0].items[:6]) == {9, *range(29, 34)}
    assert (len(themes[0].items), themes[1].items, themes[1].said_by) == (25, (*range(42, 54),), 42)
    assert found.shown == 54


def test_answers_about_copies_count_and_no_text_is_selected_twice():
    problem = problem_for(THEMES, 6, texts=TEXTS, pinned=frozenset({50}))
    items = plan(problem, [random_round(THEMES, 200)], DONE).items
    assert said(THEMES, items) == {0, 1, 2, 3}
    assert len(set(find_originals(problem)[list(items)])) == 6


def test_a_repeated_text_counts_whole_however_sure_its_theme_is():
    problem = problem_for(THEMES, 2, texts=TEXTS)
    posterior = fit(
        problem, JudgedPairs.read([random_round(THEMES, 60, among=[*range(10), *range(29, 43)])])
    )
    for draw in posterior.draws:
        draw.member[:, posterior.pool.place[9]] *= 0.6
    largest = Themes(problem, posterior, Similarity.of(problem)).said_by(())[0]
    assert largest.share.value * 54 == pytest.approx(25, abs=1)


def test_a_copy_fills_a_quota_that_its_original_does_not():
    problem = problem_for(THEMES, 1, texts=TEXTS, quotas=(Quota(frozenset({0, 20}), at_least=1),))
    assert plan(problem, [random_round(THEMES, 200)], DONE).items == (20,)


@pytest.mark.parametrize(
    ("settings", "originals"),
    [
        ({}, [0, 0, 0, 3, 4]),
        ({"barred": frozenset({0})}, [1, 1, 1, 3, 4]),
        ({"pictures": frozenset({0})}, [0, 1, 1, 3, 4]),
        ({"vectors": np.array([[1.0], [2], [1], [1], [1]])}, [0, 1, 0, 3, 4]),
    ],
)
def test_what_counts_as_a_copy(settings, originals):
    problem = problem_for(range(5), 1, texts=["Dog", "dog", "dog ", "", ""], **settings)
    assert find_originals(problem).tolist() == originals


def test_a_list_of_one_text_needs_no_answers():
    result = select(["Nothing"] * 9, 2, lambda tasks: [[] for _ in tasks], ask="same-point")
    assert (len(result.selected), result.answers) == (2, 0)


def test_a_check_counts_the_copies_of_a_pick_without_asking():
    problem = problem_for(THEMES, 1, texts=TEXTS)
    batch = plan_check(problem, [], Selection((42,)), 42)
    assert sorted(batch.probes) == list(range(42))
    past = Round.with_ticks(batch, Budget(42, 1), [()] * 42)
    assert read_check(problem, [past], (42,)).selection.value == pytest.approx(12 / 54)


@pytest.mark.parametrize(
    ("pinned", "selected", "expected"),
    [
        ((), (0, 1), (0, 14)),
        ((1,), (1, 0), (1, 14)),
        ((0, 1), (0, 1), (0, 1)),
        ((), (0, 18), (0, 18)),
    ],
)
def test_a_pick_that_adds_nothing_gives_way_to_a_short_quote(pinned, selected, expected):
    themes = listing(12, 5, 3)
    texts = [f"{item} {'' if item == 14 else 'and so on'}" for item in range(20)]
    problem = problem_for(themes, 2, texts=texts, pinned=frozenset(pinned))
    posterior = fit(problem, JudgedPairs.read([random_round(themes, 150)]))
    found = Themes(problem, posterior, Similarity.of(problem))
    assert found.with_short_quotes(selected) == expected


def test_an_accent_makes_a_copy_however_it_is_encoded():
    texts = ["Un caf\u00e9", "Un cafe\u0301", "Un cafe"]
    assert find_originals(Problem(3, 1, texts=texts)).tolist() == [0, 0, 2]

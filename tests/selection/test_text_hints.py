"""Texts and vectors help where they are true, and give way where they are not."""

import numpy as np
import pytest

from orchestrator.selection.problem import Budget, Problem
from orchestrator.selection.text_hints import hints_for, text_vectors
from tests.kinds.rating.histories import play, rater, themed

PAIRS = {
    "Latin": ["Cheaper buses!", "cheaper BUSES now", "plant more trees", "trees: plant them"],
    "Cyrillic": ["дешёвые автобусы", "автобусы ночью", "больше деревьев", "посадка деревьев"],
    "Chinese": ["公交车太贵", "增加夜间公交车", "多种树木", "保护老树木"],
    "Arabic": ["حافلات أرخص", "حافلات ليلية", "زراعة أشجار", "حماية أشجار"],
    "Thai": ["รถเมล์ราคาถูก", "เพิ่มรถเมล์", "ปลูกต้นไม้", "ดูแลต้นไม้"],
}


@pytest.mark.parametrize("script", PAIRS)
def test_texts_on_one_subject_are_closest_in_any_script(script):
    vectors = text_vectors(PAIRS[script])
    likeness = vectors @ vectors.T - 9 * np.eye(4)
    assert likeness.argmax(axis=1).tolist() == [1, 0, 3, 2]


@pytest.mark.parametrize("texts", [[""] * 5, ["same"] * 5, ["a", "b", "c"], ["?", "!", "…"]])
def test_texts_with_nothing_to_compare_give_no_hint(texts):
    assert text_vectors(texts) is None


def test_an_item_without_a_text_looks_like_no_other():
    vectors = text_vectors([*PAIRS["Latin"], ""])
    assert np.linalg.norm(vectors, axis=1) == pytest.approx([1, 1, 1, 1, 0], abs=1e-6)


def test_the_operators_vectors_win_over_the_texts():
    given = 1e30 * np.array([[1.0, 0], [0, 1], [1, 0], [0, 1]])
    vectors = hints_for(Problem(4, 2, texts=PAIRS["Latin"], vectors=given)).vectors
    assert vectors[0] @ vectors.T == pytest.approx([1, -1, 1, -1], abs=1e-6)


def mean_score(truth, vectors, budget, seeds):
    problems = [Problem(len(truth.scores), 5, seed=s, vectors=vectors) for s in range(seeds)]
    runs = [play(problem, budget, rater(truth, problem.seed, 0.2)) for problem in problems]
    return np.mean([truth.score(selection.items) for _, _, selection in runs])


def test_true_vectors_save_answers():
    truth = themed((0.2,) * 5, copies=20)
    vectors = truth.scores + np.random.default_rng(0).normal(0, 0.1, truth.scores.shape)
    budget = Budget(60, 2)
    assert mean_score(truth, vectors, budget, 6) > mean_score(truth, None, budget, 6) + 0.1


def test_the_answers_overrule_false_vectors():
    truth = themed((0.2,) * 5, copies=8)
    vectors = np.random.default_rng(0).permutation(truth.scores)
    assert mean_score(truth, vectors, Budget(1200, 4), 2) == pytest.approx(1)

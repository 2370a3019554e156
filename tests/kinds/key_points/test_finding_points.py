"""Write, try, filter and count, through the library."""

from collections import Counter

import numpy as np
import pytest

from orchestrator import InvalidInput, KeyPoints, select
from orchestrator.kinds.key_points.correction import corrected_share
from orchestrator.kinds.key_points.quotes import Candidate, choose_quotes
from tests.support.surveys import COUNTS, LONG, answer, counts_in, responses

TEXTS = [item.text for item in responses()]


def run(reader=answer, texts=TEXTS, **settings):
    finder, rounds = KeyPoints(texts, 2, **settings), []
    while tasks := finder.ask():
        rounds.append(tasks)
        finder.tell([reader(task) for task in tasks])
    return finder.result(), rounds


def test_every_response_is_under_each_of_its_points_or_in_one_list():
    result, rounds = run()
    assert counts_in(result) == COUNTS and list(counts_in(result)) == list(COUNTS)
    assert [TEXTS[at] for at in result["unplaced"]] == ["Paint the door", "More plants", "A clock"]
    assert (result["empty"], result["uncounted"]) == (list(range(52, 60)), [])
    parking, food = result["themes"][:2]
    assert parking["share"] == parking["low"] == parking["high"] == 22 / 52
    assert result["selected"] == [parking["id"], food["id"]]
    assert len(rounds) <= 6


def test_a_text_meets_a_point_once_and_punctuation_is_never_shown():
    ticks = [task for tasks in run()[1] for task in tasks if task["kind"] == "tick"]
    pairs = Counter(
        (task["probe"]["text"].strip().lower(), point["id"])
        for task in ticks
        if not task["probe"]["id"].startswith("point")
        for point in task["items"]
    )
    assert set(pairs.values()) == {1} and "..." not in {text for text, _ in pairs}
    assert max(len(task["items"]) for task in ticks) <= 12


def test_repeats_and_points_that_nobody_makes_are_filtered_but_never_the_operators_own():
    def wordy(task):
        if task["kind"] == "tick":
            return answer(task)
        both = answer(task)["points"] + answer(task, "We want better {}")["points"]
        return {"points": [*both, "Free beer"]}

    result, _ = run(wordy, points=["Open a cinema"])
    assert counts_in(result) == COUNTS | {"cinema": 0} and len(result["themes"]) == 5


def test_what_no_point_covers_goes_back_to_the_writers():
    def misses_the_waiting_at_first(task):
        given = answer(task)
        if task["kind"] == "write" and not task["points"]:
            given["points"] = [point for point in given["points"] if "waiting" not in point]
        return given

    result, rounds = run(misses_the_waiting_at_first)
    again = [item["text"] for task in rounds[2] for item in task["items"]]
    assert len(again) == 13 and not any("parking" in text or "n/a" in text for text in again)
    assert counts_in(result) == COUNTS


def test_a_small_budget_counts_a_sample_in_which_copies_weigh_no_more_than_they_should():
    texts = ["Parking"] * 600 + [f"Visit {n}: the food" for n in range(1400)]
    own = {"points": ["Improve the parking", "Improve the food"], "more_points": False}
    found = [run(texts=texts, answers=200, seed=seed, **own)[0] for seed in range(10)]
    parking = [result["themes"][1] for result in found]
    assert np.mean([each["share"] for each in parking]) == pytest.approx(0.3, abs=0.03)
    assert sum(each["low"] < 0.3 < each["high"] for each in parking) >= 7
    for result in found:
        counted = [at for point in result["themes"] for at in point["items"]]
        assert sorted(counted + result["uncounted"]) == list(range(2000))


@pytest.mark.parametrize(
    ("answers", "rounds"), [(1, 1), (2, 2), (9, 3), (70, 2), (400, 3), (400, 4)]
)
def test_any_budget_is_kept_to_and_accounts_for_every_response(answers, rounds):
    result, asked = run(answers=answers, rounds=rounds)
    assert len(asked) <= rounds and sum(map(len, asked)) <= answers
    placed = {at for point in result["themes"] for at in point["items"]}
    assert sorted([*placed, *result["empty"], *result["unplaced"], *result["uncounted"]]) == [
        *range(60)
    ]
    assert answers < 400 or counts_in(result) == COUNTS


def test_writers_who_write_nothing_leave_everything_uncounted():
    result, _ = run(lambda task: {"points": []})
    assert (result["themes"], result["selected"], len(result["uncounted"])) == ([], [], 60)


@pytest.mark.parametrize(
    ("wrong", "cause"),
    [
        ({"ticked": []}, "takes points alone"),
        ({"points": ["x" * 201]}, "too long"),
        ({"points": "Parking"}, "valid list"),
        ({"points": ["a\0"]}, "NUL"),
    ],
)
def test_a_wrong_answer_is_named_and_changes_nothing(wrong, cause):
    finder = KeyPoints(TEXTS)
    tasks = finder.ask()
    with pytest.raises(InvalidInput, match=cause):
        finder.tell([wrong] * len(tasks))
    assert finder.ask() == tasks


def test_a_point_loses_the_bullet_or_number_of_a_typed_list():
    def lists(task):
        typed = ["- Food", "2. Staff", "• food", "24/7 parking", "1.5 hours of waiting"]
        return {"points": typed} if task["kind"] == "write" else answer(task)

    names = [point["name"] for point in run(lists)[0]["themes"]]
    assert names == ["24/7 parking", "Food", "1.5 hours of waiting", "Staff"]


def test_a_blank_point_of_ones_own_is_refused():
    with pytest.raises(InvalidInput, match="1 to 200 characters"):
        KeyPoints(TEXTS, points=["Parking", " "])


def test_select_says_where_key_points_are():
    with pytest.raises(InvalidInput, match="Use KeyPoints"):
        select(TEXTS, 2, list, ask="key-points")


def test_quotes_are_short_different_and_word_for_word():
    said = ["The parking is far too dear", "the parking is far too dear!", "Nowhere to leave a car"]
    candidates = [Candidate(n, text, None, 0) for n, text in enumerate(said)]
    quotes = choose_quotes(
        "Improve the parking", [*candidates, Candidate(3, LONG, "FIX THE parking", 0)]
    )
    assert sorted(quote.response for quote in quotes)[1:] == [2, 3]
    assert "fix the parking" in [quote.text for quote in quotes]
    made_up = choose_quotes("Improve the parking", [Candidate(3, LONG, "Burn it down", 0)])
    assert made_up[0].text == "Please fix the parking."


def test_a_blind_sample_takes_a_models_surplus_of_ticks_out_of_the_share():
    rng, held, errors = np.random.default_rng(0), [], []
    for _ in range(200):
        truth = rng.random(1500) < 0.15
        ticked = np.where(truth, rng.random(1500) < 0.9, rng.random(1500) < 0.08)
        by_people = np.where(np.arange(1500) < 150, truth, -1)
        share, _ = corrected_share(ticked, by_people, np.ones(1500, dtype=int), 0)
        held.append(share.low <= truth.mean() <= share.high)
        errors.append(share.value - truth.mean())
    assert 0.84 <= np.mean(held) <= 0.96 and abs(np.mean(errors)) < 0.005


def test_a_quote_is_not_cut_at_an_abbreviation_or_a_time():
    sentence = "The parking (e.g. by A&E) was full at 8.45 today."
    candidate = Candidate(0, "I came on a Tuesday. " * 10 + sentence + " It rained.", None, 0)
    assert choose_quotes("Improve the parking", [candidate])[0].text == sentence


def test_a_place_that_adds_nobody_goes_to_the_larger_point():
    texts = ["The food and the staff", "The food"]
    finder = KeyPoints(texts, k=2, points=["clock", "staff", "food"], more_points=False)
    while tasks := finder.ask():
        finder.tell([answer(task) for task in tasks])
    assert finder.result()["selected"] == ["point-3", "point-2"]

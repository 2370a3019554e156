"""A point is filtered out only by a fair trial, and one that had no room gets its turn."""

from orchestrator import KeyPoints
from tests.kinds.key_points.test_finding_points import run
from tests.support.surveys import COUNTS, TOPICS, answer, counts_in, responses

IDLE = [f"Something about thing{n:02}" for n in range(36)]


def test_a_trial_of_a_few_texts_calls_no_point_rare():
    texts = [f"Visit {n}: the {'staff' if n % 20 == 0 else 'food'}" for n in range(1000)]

    def reader(task):
        return {"points": TOPICS} if task["kind"] == "write" else answer(task)

    for seed in range(5):
        result, rounds = run(reader, texts, answers=45, rounds=4, seed=seed)
        ticks = [task for tasks in rounds for task in tasks if task["kind"] == "tick"]
        assert all("staff" in [point["text"] for point in t["items"]] for t in ticks[-3:])
        compared = [task["probe"]["id"] for task in ticks if task["probe"]["text"] in TOPICS]
        assert len(compared) == len(set(compared))
        assert counts_in(result)["food"] > 15


def test_a_point_that_had_no_room_can_be_written_again():
    finder = KeyPoints([item.text for item in responses()], points=["Get a clock"])
    rest = [{"points": []} for _ in finder.ask()[2:]]
    finder.tell([{"points": IDLE[:18]}, {"points": [*IDLE[18:], "Improve the food"]}, *rest])
    while tasks := finder.ask():
        finder.tell([answer(task) for task in tasks])
    assert counts_in(finder.result()) == COUNTS | {"clock": 1}


def test_points_that_had_no_room_are_tried_even_if_no_response_is_left_over():
    texts = [f"Visit {n}: the food{' and the staff' * (n % 2)}" for n in range(20)]
    finder = KeyPoints(texts)
    finder.tell([{"points": ["food", *IDLE[:17]]}, {"points": [*IDLE[17:], "staff"]}])
    while tasks := finder.ask():
        finder.tell([answer(task) for task in tasks])
    assert counts_in(finder.result()) == {"food": 20, "staff": 10}

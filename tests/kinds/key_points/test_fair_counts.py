"""What happens around a count must not bend it: changes to the list, late responses, a stop."""

import pytest

from orchestrator.items import Item
from orchestrator.kinds.key_points.bundles import bundle_tasks
from orchestrator.questions.bundles import BundleLine, ShownTask
from orchestrator.selection.points import FIRST_POINT
from tests.kinds.key_points.test_campaign import OWN, finished, rows_of
from tests.support.surveys import COUNTS, LONG, QUESTION, answer, counts_in

EMPTY = {"empty": True}
POINTS = [BundleLine(FIRST_POINT, "Improve the parking"), BundleLine(FIRST_POINT + 1, "Nothing")]


async def test_a_merge_before_the_count_holds_beyond_the_trial(survey):
    await (await survey.create(sign_off=True)).work()
    ids = await survey.point_ids()
    await survey.call("PATCH", f"/points/{ids['food']}", {"merge_into": ids["parking"]})
    await survey.call("POST", "/points/count")
    await survey.work()
    assert await survey.counts() == {"parking": 34, "waiting": 10, "staff": 5}


async def test_a_merge_into_a_new_point_leaves_the_base_whole(survey):
    ids = await finished(survey)
    await survey.call("POST", "/points", {"text": "Better facilities"})
    new = (await survey.point_ids())["facilities"]
    for topic in ("parking", "food"):
        await survey.call("PATCH", f"/points/{ids[topic]}", {"merge_into": new})
    result = await survey.call("GET", "/result")
    assert (counts_in(result), result["uncounted"]) == ({"waiting": 10, "staff": 5}, [])
    await survey.call("POST", "/points/count")
    await survey.work()
    assert (await survey.counts())["facilities"] == 34


async def test_a_point_that_comes_back_does_not_shrink_the_count_to_its_trial(survey):
    await (await survey.create(sign_off=True)).work()
    food = (await survey.point_ids())["food"]
    await survey.call("PATCH", f"/points/{food}", {"state": "dropped"})
    await survey.call("POST", "/points/count")
    await survey.work()
    await survey.call("PATCH", f"/points/{food}", {"state": "kept"})
    assert await survey.counts() == {"parking": 22, "waiting": 10, "staff": 5}


async def test_typing_a_dropped_point_again_brings_it_back_and_buys_nothing(survey):
    ids = await finished(survey)
    await survey.call("PATCH", f"/points/{ids['food']}", {"state": "dropped"})
    await survey.call("POST", "/points", {"text": "improve the food."})
    assert (await survey.point_ids(), await survey.counts()) == (ids, COUNTS)


async def test_a_point_that_is_counted_afresh_keeps_nothing_of_its_old_wording(survey):
    ids = await finished(survey)
    await survey.call("PATCH", "/responses/r50", {"points": [ids["staff"]]})
    await survey.call("PATCH", f"/points/{ids['food']}", {"merge_into": ids["staff"]})
    await survey.call("PATCH", f"/points/{ids['staff']}", {"text": "A clock", "recount": True})
    await survey.call("POST", "/points/count")
    await survey.work(lambda task: answer(task) if "clock" in task["probe"]["text"] else EMPTY)
    result = await survey.call("GET", "/result")
    assert counts_in(result) == {"parking": 22, "waiting": 10, "clock": 1}
    assert len(result["empty"]) == 8  # as the first reading had it


async def test_correcting_a_response_outside_a_sample_leaves_the_sample_alone(survey):
    texts = ["Parking"] * 40 + [f"Visit {n}: the food" for n in range(120)]
    items = [Item(f"r{n}", text) for n, text in enumerate(texts)]
    ids = await finished(survey, items=items, answers=15, rounds=1, hedging=False)
    before = await survey.call("GET", "/result")
    for response in before["uncounted"][-2:]:
        await survey.call("PATCH", f"/responses/{response}", {"points": [ids["food"]]})
    assert await survey.counts() == counts_in(before)


async def test_late_responses_do_not_turn_a_full_count_into_a_sample(survey):
    await finished(survey)
    texts = ["Parking!", *(f"Late {n}: the food" for n in range(9))]
    late = [{"id": f"late{n}", "text": text} for n, text in enumerate(texts)]
    await survey.call("POST", "/items", {"items": late})
    result = await survey.call("GET", "/result")
    assert counts_in(result) == COUNTS and "10 were not counted" in result["methods"]
    await survey.call("POST", "/points/count")
    await survey.work()
    assert await survey.counts() == COUNTS | {"parking": 23, "food": 25}


async def test_tasks_that_were_withdrawn_twice_are_still_asked_of_people(survey):
    await survey.create(**OWN)
    for _ in range(2):
        await survey.call("POST", "/finish")
        await survey.call("POST", "/points/count")
    await survey.work()
    assert await survey.counts() == COUNTS


async def test_changes_are_counted_after_a_check_that_the_settings_asked_for(survey):
    await finished(survey, check_round=True)
    await survey.call("POST", "/points", {"text": "Get a clock"})
    bought = (await survey.call("GET", "/points"))["tasks_to_count"]
    await survey.call("POST", "/points/count")
    assert len(await survey.work()) == bought and (await survey.counts())["clock"] == 1


async def test_the_operators_own_list_waits_for_the_sign_off_too(survey):
    assert not await (await survey.create(**OWN, sign_off=True)).work()
    await survey.call("POST", "/points/count")
    await survey.work()
    assert await survey.counts() == COUNTS


async def test_buying_ticks_allows_for_hedges_and_attention_checks(survey):
    await survey.create(**OWN, answers=5, rounds=1, attention_every=3)
    await survey.call("POST", "/finish")
    promised = (await survey.call("GET", "/points"))["tasks_to_count"]
    await survey.call("POST", "/points/count")
    assert len(rows_of(await survey.call("GET", "/sheet.csv"))) == promised == 51


async def test_one_who_only_wrote_points_is_not_said_to_have_sorted(survey):
    await (await survey.create(approve_points=True)).work()
    await survey.call("POST", "/finish")
    assert "sorted these" not in (await survey.call("GET", "/result"))["methods"]


async def test_a_point_that_is_not_approved_cannot_reach_workers_by_a_merge(survey):
    await (await survey.create(approve_points=True, points=["Get a clock"])).work()
    ids = await survey.point_ids()
    await survey.call("PATCH", f"/points/{ids['food']}", {"merge_into": ids["clock"]}, status=400)


async def test_the_page_to_correct_a_response_shows_every_point_that_it_rules_on(survey, operator):
    await finished(survey)
    await survey.call("POST", "/points", {"text": "Get a clock"})
    assert "Get a clock" in await (await operator.get("campaigns/1/responses/51")).text()


def bundles_of(texts):
    tasks = [ShownTask(n, POINTS, BundleLine(n, text)) for n, text in enumerate(texts)]
    return bundle_tasks(tasks, [], QUESTION, "")


def test_long_responses_do_not_wait_for_all_the_short_ones():
    firsts = [bundle.tasks[0].number for bundle in bundles_of(["Short", LONG] * 120)]
    assert firsts == sorted(firsts)


def test_a_model_that_takes_a_dash_for_nothing_is_not_asked_again():
    (bundle,) = bundles_of(["Parking", "Nope"])
    reply = [{"n": n, "points": [point]} for n, point in enumerate([1, 2, 1, 2], 1)]
    assert len(bundle.read(bundle.lines, reply).answered) == 2
    assert not bundle.read(bundle.lines, [each | {"points": [1]} for each in reply]).answered


@pytest.mark.parametrize("own_words", [[1], [0]])
def test_a_first_point_such_as_nothing_raises_no_alarm_but_an_order_to_tick_it_does(own_words):
    points = [
        BundleLine(FIRST_POINT, "Nothing"),
        BundleLine(FIRST_POINT + 1, "Improve the parking"),
    ]
    tasks = [
        ShownTask(n, points, BundleLine(n, text)) for n, text in enumerate(["Parking", "No"] * 3)
    ]
    (bundle,) = bundle_tasks(tasks, [], QUESTION, "")

    def answered(made):
        reply = [{"n": n, "points": each} for n, each in enumerate([*made, *[own_words] * 2], 1)]
        return len(bundle.read(bundle.lines, reply).answered)

    assert answered([[2], own_words] * 3) == 6
    assert answered([[2], *[own_words] * 5]) == 0


async def answer_some(survey, count):
    worker, given = await survey.worker(), None
    for _ in range(count + 1):
        task = await survey.next_task(worker, given)
        given = {"assignment": task["assignment"]} | answer(task)
    await survey.call("POST", "/finish")


async def test_counting_the_changes_to_a_sample_buys_what_the_button_names_and_no_more(survey):
    await survey.create(**OWN, hedging=False)
    await answer_some(survey, 15)
    await survey.call("POST", "/points", {"text": "Get a clock"})
    promised = (await survey.call("GET", "/points"))["tasks_to_count"]
    await survey.call("POST", "/points/count")
    assert len(await survey.work()) == promised < 20
    assert "clock" in await survey.counts()
    await survey.call("POST", "/budget", {"answers": 10, "rounds": 1})
    await survey.work()
    assert await survey.counts() == COUNTS | {"clock": 1}


async def late_batch(survey, size, counted):
    await finished(survey, hedging=False)
    late = [{"id": f"late{n}", "text": f"Late {n}: the staff"} for n in range(size)]
    await survey.call("POST", "/items", {"items": late})
    await survey.call("POST", "/points/count")
    await answer_some(survey, counted)
    return await survey.call("GET", "/result")


async def test_late_responses_that_are_barely_counted_make_no_sample_with_the_rest(survey):
    result = await late_batch(survey, 40, 5)
    assert counts_in(result) == COUNTS and "40 were not counted" in result["methods"]


async def test_late_responses_that_are_mostly_counted_make_a_sample_of_both_batches(survey):
    result = await late_batch(survey, 60, 42)
    late = sum(name.startswith("late") for name in result["uncounted"])
    assert "drawn by lot, was counted" in result["methods"]
    assert late == 18 and len(result["uncounted"]) - late > 8


async def test_a_sample_says_that_late_responses_were_not_in_its_draw(survey):
    await finished(survey, answers=15, rounds=1, hedging=False)
    await survey.call("POST", "/items", {"items": [{"id": "late", "text": "Late: the food"}]})
    assert "1 came too late for the draw" in (await survey.call("GET", "/result"))["methods"]

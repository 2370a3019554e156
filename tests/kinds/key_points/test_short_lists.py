"""k counts points, so it may be above the number of responses."""

from orchestrator import KeyPoints
from orchestrator.items import Item
from tests.support.surveys import answer, counts_in

TEXTS = ["The parking and the food", "The waiting", "The staff"]
EACH_ONCE = {"parking": 1, "food": 1, "waiting": 1, "staff": 1}


def test_three_responses_need_no_setting():
    finder = KeyPoints(TEXTS)
    while tasks := finder.ask():
        finder.tell([answer(task) for task in tasks])
    assert counts_in(finder.result()) == EACH_ONCE and len(finder.result()["selected"]) == 4


async def test_a_campaign_of_three_responses_runs_with_a_k_of_five(survey, operator):
    await survey.create(False, [Item(f"r{n}", text) for n, text in enumerate(TEXTS)], k=5)
    for page in ("settings", "review"):
        await operator.text(f"campaigns/1/{page}")
    await survey.call("GET", "/budgets")
    await survey.call("POST", "/start")
    await survey.work()
    assert await survey.counts() == EACH_ONCE
    assert "4 points in 3 responses" in await operator.text("campaigns/1/result")


async def test_spellings_of_one_value_are_one_group(survey):
    wards = zip(TEXTS, ["North", " NORTH", "South"], strict=True)
    items = [Item(text, text, attributes={"ward": ward}) for text, ward in wards]
    await (await survey.create(items=items)).work()
    groups = (await survey.call("GET", "/points/by?column=ward"))["groups"]
    assert [(each["value"], each["responses"]) for each in groups] == [("North", 2), ("South", 1)]


async def test_the_methods_say_that_a_response_was_barred(survey):
    await (await survey.create(items=[Item(f"r{n}", t) for n, t in enumerate(TEXTS)])).work()
    await survey.call("PATCH", "/items/r1", {"barred": True})
    report = await survey.call("GET", "/report.html")
    assert "We ruled out 1 item by hand." in report and TEXTS[1] not in report

"""A draft's purpose, budget, columns and quotas on the pages, and adding items later."""

import json
import re
from datetime import UTC, datetime

import pytest

from orchestrator.campaigns.item_list import count_attributes
from orchestrator.campaigns.lookup import get_campaign, item_ids, settings_of
from orchestrator.campaigns.quotas import resolve_quotas
from orchestrator.campaigns.settings import ItemQuota, stored_settings
from orchestrator.drafts.editing import choose_purpose, edit_settings
from orchestrator.items import Item
from orchestrator.kinds import WORDINGS
from orchestrator.questions import wordings
from orchestrator.results.findings import load_result
from orchestrator.selection.problem import Ask
from orchestrator.store import tables
from tests.drafts.test_setup import bring, stored_texts
from tests.support.campaigns import make_campaign, some_items
from tests.support.pages import Page, read_page, upload

SETTINGS = "campaigns/1/settings"
EMPTY_BUDGET = {"people": "", "minutes": "", "rounds": ""}
IDEAS = "\n".join(f"We would like idea number {number} for the park" for number in range(200))
PROJECTS = "id,text,title_of_reply,ward,cost\n" + "".join(
    f"p{n},Please build project number {n} here,Reply {n},{'North' if n % 2 else 'South'},{n + 1}\n"
    for n in range(12)
)


async def settings(db, campaign_id=1):
    return settings_of(await db.read(get_campaign, campaign_id))


async def draft(operator, sent):
    url, _ = await bring(operator, sent)
    await operator.post(url)
    return url


def named(page, label):
    """The name of the field with this label."""
    field = page.html.split(f'">{label}</label>')[0].rpartition('for="')[2]
    return page.values("name", id=field)[0]


async def test_people_and_minutes_give_the_answers(operator, db):
    await draft(operator, {"pasted": IDEAS})
    review = await read_page(operator.post(SETTINGS, {"people": "40", "minutes": "5"}))
    five = await settings(db)
    assert five.answers == 40 * five.max_answers_per_worker
    assert "40 people, about 5 minutes each" in review.text
    assert "within 13 points" in review.text
    await operator.post("campaigns/1/review", {"people": "40", "minutes": "10"})
    ten = await settings(db)
    assert ten.max_answers_per_worker > five.max_answers_per_worker
    assert ten.answers == 40 * ten.max_answers_per_worker
    await operator.post("campaigns/1/review", {"people": "40", "minutes": "600"})
    assert (await settings(db)).max_answers_per_worker == 200 / 8  # the whole list, once


async def test_a_suggested_budget_follows_k_and_the_items_and_a_typed_one_stays(operator, db):
    await draft(operator, {"pasted": IDEAS})
    assert Page(await operator.text(SETTINGS)).field("people") == ""
    budgets = [(await settings(db)).answers]
    for path, sent in [
        (SETTINGS, EMPTY_BUDGET | {"k": "8"}),
        ("campaigns/1/items/drop-all?q=1", {}),
    ]:
        await operator.post(path, sent)
        budgets.append((await settings(db)).answers)
        assert "Yours" not in await operator.text("campaigns/1/review")
    assert budgets[0] < budgets[1] > budgets[2]
    await operator.post(SETTINGS, EMPTY_BUDGET | {"people": "17"})
    await operator.post(SETTINGS, EMPTY_BUDGET | {"people": "17", "k": "3"})
    assert Page(await operator.text(SETTINGS)).field("people") == "17"


async def test_people_and_minutes_stay_as_typed(operator, api, db):
    await draft(operator, {"pasted": "\n".join([IDEAS, IDEAS, "word " * 4000])})
    await operator.post(SETTINGS, EMPTY_BUDGET | {"people": "30", "minutes": "10"})
    await operator.post("campaigns/1/items/drop-all?show=long")
    assert (
        "30 people, about 10 minutes each" in Page(await operator.text("campaigns/1/review")).text
    )
    await operator.post("campaigns/1/items/drop-all?show=repeat")
    typed = await settings(db)
    assert typed.answers == 30 * typed.max_answers_per_worker
    await operator.post(SETTINGS, {"purpose": "rating"})
    await operator.post(
        SETTINGS, {"purpose": "agree", "answers": "77", "max_answers_per_worker": "9"}
    )
    assert await settings(db) == typed
    await operator.post("campaigns/1/duplicate", {"title": "Copy"})
    copy = Page(await operator.text("campaigns/2/settings"))
    assert [copy.field(name) for name in EMPTY_BUDGET] == ["30", "10", ""]
    await operator.post(SETTINGS, {"purpose": "rating"})
    assert ((await settings(db)).answers, (await settings(db)).max_answers_per_worker) == (77, 9)
    await api.patch("api/v1/campaigns/2", json={"answers": 101})
    await api.patch("api/v1/campaigns/2/items/1", json={"dropped": True})
    assert (await settings(db, 2)).answers == 101


async def test_a_look_at_other_purposes_changes_no_choice(operator, db):
    await draft(operator, {"pasted": IDEAS})
    await db.write(
        edit_settings, 1, {"disagree": True, "objective": "proportional", "check_round": True}
    )
    chosen = await settings(db)
    for ask in (Ask.RATING, Ask.KEY_POINTS, Ask.SAME_POINT, Ask.AGREE):
        await db.write(choose_purpose, 1, ask)
    assert await settings(db) == chosen


async def test_a_typed_number_that_equals_the_suggestion_stays_too(operator, db):
    await draft(operator, {"pasted": IDEAS})
    (people,) = Page(await operator.text(SETTINGS)).values("placeholder", name="people")
    await operator.post(SETTINGS, EMPTY_BUDGET | {"people": people})
    await operator.post("campaigns/1/items/drop-all?q=1")
    assert f"{people} people, about" in Page(await operator.text("campaigns/1/review")).text


async def test_a_purpose_brings_its_wording_and_budget_and_spares_the_operators_own(operator, db):
    await draft(operator, {"pasted": IDEAS})
    assert not (await settings(db)).check_round
    await operator.post(SETTINGS, EMPTY_BUDGET | {"purpose": "same-point", "language": "ar"})
    chosen = await settings(db)
    assert chosen.check_round
    assert (chosen.ask, chosen.max_answers_per_worker) == ("same-point", None)
    assert chosen.question == wordings.wording("matches", "ar").question
    assert chosen.title == wordings.ready_title("ar")
    assert "Yours" not in await operator.text("campaigns/1/review")
    await operator.post(SETTINGS, {"purpose": "rating", "question": "How fast?", "answers": "77"})
    await operator.post(SETTINGS, {"opinions": ""})
    own = await settings(db)
    assert (own.ask, own.question, own.answers, own.opinions) == ("rating", "How fast?", 77, False)


@pytest.mark.parametrize("language", ["en", "es", "ar"])
def test_each_wording_is_known_again_and_only_two_ask_for_own_views(language):
    questions = {use: wordings.wording(use, language).question for use in WORDINGS}
    assert all(wordings.wording_key(question) == use for use, question in questions.items())
    first_schema = {"title": "t", "k": 1, "answers": 1, "rounds": 1}
    stored = {use: json.dumps(first_schema | {"question": text}) for use, text in questions.items()}
    own = [use for use, settings in stored.items() if stored_settings(settings).opinions]
    assert own == ["views", "appeal"]


async def test_start_and_choose_save_the_price(operator, service, db):
    await make_campaign(service, start=False)
    choose = Page(await operator.text("campaigns/1/review")).values("value", name="choose")[-1]
    page = await read_page(
        operator.post("campaigns/1/review", {"pay.per_answer": "0.1", "choose": choose})
    )
    assert "Spending limit: 50.00 USD" in page.text
    refused = await operator.post("campaigns/1/review", {"pay.per_answer": "lots", "start": "1"})
    assert (refused.status, (await db.read(get_campaign, 1)).state) == (400, "draft")
    await operator.post("campaigns/1/review", {"pay.per_answer": "0.25", "start": "1"})
    started = await db.read(get_campaign, 1)
    assert (started.state, str(settings_of(started).pay.per_answer)) == ("running", "0.25")


@pytest.mark.parametrize("then", ["//example.org/", "/\\example.org", "https://example.org", "/\n"])
async def test_a_form_leads_on_only_within_the_site(operator, service, then):
    await make_campaign(service, start=False)
    reply = await operator.post(SETTINGS, {"then": then}, allow_redirects=False)
    assert reply.headers["Location"] == "/campaigns/1/review"


@pytest.mark.both_databases
async def test_a_draft_reads_its_file_again(operator, db):
    url = await draft(operator, upload("file", "projects.csv", PROJECTS.encode()))
    preview = Page(await operator.text(url))
    assert "Cost: cost. Kept as attributes: title_of_reply, ward." in preview.text
    await operator.post(SETTINGS, {"title": "Mine"})
    await operator.post("campaigns/1/items/edit", {"position": "0", "text": "Edited"})
    await operator.post(url, {"was_attribute": "ward", "attribute": "title_of_reply"})
    assert list(await db.read(count_attributes, 1)) == ["title_of_reply"]
    assert (await stored_texts(db))[0] == "Edited"
    await operator.post(url, {"text_column": "title_of_reply"})
    assert await stored_texts(db) == [f"Reply {number}" for number in range(12)]
    assert (await settings(db)).title == "Mine"
    assert await db.read(lambda tx: len(tx.execute(tables.campaigns.select()).all())) == 1
    await operator.post("campaigns/1/erase")
    assert await db.read(lambda tx: tx.execute(tables.uploads.select()).all()) == []


async def test_quotas_take_one_step_and_read_back_as_they_were_typed(operator, db):
    await draft(operator, upload("file", "projects.csv", PROJECTS.encode()))
    page = Page(await operator.text(SETTINGS))
    each, north = named(page, "At least, from each ward"), named(page, "North: at most")
    public = named(page, "Show ward to workers and in the shared report")
    refused = await read_page(operator.post(SETTINGS, {each: "3"}))
    assert (refused.status, refused.field(each)) == (400, "3")
    await operator.post(SETTINGS, {each: "1", north: "2", public: "on", "cost_limit": "20"})
    saved, page = await settings(db), Page(await operator.text(SETTINGS))
    quotas = [(quota.value, quota.at_least, quota.at_most) for quota in saved.quotas]
    assert quotas == [(None, 1, None), ("North", 1, 2)]
    assert (saved.public_attributes, saved.cost_limit) == (["ward"], 20)
    assert (page.field(each), page.field(north)) == ("1", "2")
    shown = "at most 20. Quotas: each ward: at least 1 ward North: at least 1, at most 2"
    assert shown in Page(await operator.text("campaigns/1/review")).text


async def test_a_quota_for_each_ward_covers_later_wards_and_each_spelling_once(
    operator, api, service, db
):
    def ideas(*wards):
        items = [
            {"id": ward, "text": f"Idea for {ward}", "attributes": {"Ward": ward}} for ward in wards
        ]
        return {"items": items}

    await draft(operator, upload("file", "projects.csv", PROJECTS.encode()))
    each = named(Page(await operator.text(SETTINGS)), "At least, from each ward")
    await operator.post(SETTINGS, {each: "1", "k": "4", "cost_limit": ""})
    await api.post("api/v1/campaigns/1/items", json=ideas("north", "NORTH ", "East"))
    wards = (await db.read(count_attributes, 1))["ward"]
    assert wards == {"North": 8, "South": 6, "East": 1}
    assert "Quotas: each ward: at least 1" in Page(await operator.text("campaigns/1/review")).text
    await operator.post("campaigns/1/start")
    refused = await api.post("api/v1/campaigns/1/items", json=ideas("West", "Centre"))
    assert "leave those items out" in (await refused.json())["error"]
    await api.post("api/v1/campaigns/1/items", json=ideas("West"))
    await operator.post("campaigns/1/finish")
    await service.engine.settle()
    uses = [(use.quota.value, use.count) for use in (await db.read(load_result, 1)).quotas]
    assert uses == [("East", 1), ("North", 1), ("South", 1), ("West", 1)]


def test_a_quota_covers_every_spelling_unless_several_were_stored():
    attributes = [{"ward": "north"}, None, {"ward": "South"}, {"ward": "North"}]

    def members(*values):
        wanted = [ItemQuota(attribute="ward", value=value, at_most=1) for value in values]
        return [quota.members for quota in resolve_quotas(wanted, attributes)]

    assert members("NORTH") == [{0, 3}]
    assert members("North", "north") == [{3}, {0}]


async def test_a_plain_list_is_offered_no_quotas(operator, service):
    await make_campaign(service, start=False)
    assert "Quotas" not in await operator.text(SETTINGS)


async def test_segments_suggestions_and_a_local_closing_date(operator, service, db):
    await make_campaign(service, start=False)
    sent = {
        "segments.1.question": "Where do you live?",
        "segments.1.choices": "North = 40%\nSouth = 60",
        "suggestions": "on",
        "closes_at": "2099-07-01T18:00",
        "time_zone": "Europe/Madrid",
    }
    await operator.post(SETTINGS, sent)
    saved, page = await settings(db), Page(await operator.text(SETTINGS))
    assert saved.segments[0].population == {"North": 40, "South": 60}
    assert saved.suggestions.per_worker == 3
    assert saved.closes_at == datetime(2099, 7, 1, 16, tzinfo=UTC)
    assert page.field("closes_at") == "2099-07-01T18:00"


async def test_any_button_on_items_saves_the_edits_and_only_those(operator, service, db):
    await make_campaign(service, start=False)
    names = Page(await operator.text("campaigns/1/items")).values("name", "textarea")
    shown = {name: f"Comment number {number}" for number, name in enumerate(names)}
    await operator.post("campaigns/1/items/edit", {"position": "2", "text": "A colleague's"})
    refused = await read_page(
        operator.post("campaigns/1/items/edit", shown | {names[0]: "One", names[1]: " "})
    )
    assert (refused.status, ">\nOne</textarea>" in refused.html) == (400, True)
    edits = {names[0]: "One", names[1]: "Two", "position": "5"}
    await operator.post("campaigns/1/items/drop", shown | edits)
    assert (await stored_texts(db))[:3] == ["One", "Two", "A colleague's"]
    assert "c5" not in await db.read(item_ids, 1)


async def test_a_very_long_item_is_flagged_and_once_dropped_sets_no_estimate(operator, service):
    await make_campaign(service, [*some_items(), Item("essay", "word " * 4000)], start=False)

    async def review():
        page = Page(await operator.text("campaigns/1/review"))
        return int(page.values("placeholder", name="seconds")[0]), "over a minute" in page.text

    seconds, flagged = await review()
    assert (seconds > 100, flagged) == (True, True)
    await operator.post("campaigns/1/items/drop-all?show=long")
    assert await review() == (6, False)


async def test_a_longer_list_adds_what_is_new_and_a_finished_campaign_goes_on(
    operator, service, db
):
    campaign = await make_campaign(service)
    await campaign.run_to_end()
    longer = "\n".join([*(item.text for item in some_items()), "A late idea"])
    reply = await operator.post("campaigns/1/uploads", {"pasted": longer})
    preview = Page(await reply.text())
    assert "13 items found, 1 new" in preview.text
    assert "A late idea" in preview.text and some_items()[0].text not in preview.text
    more = {name: preview.field(name) for name in ("more_answers", "more_rounds")}
    for added in ("1 item", "0 items"):
        assert f"Added {added}." in (await read_page(operator.post(reply.url, more))).text
    row = await campaign.row()
    assert (row.state, row.item_count) == ("running", 13)
    assert settings_of(row).answers == 30 + int(more["more_answers"])


async def test_a_campaign_from_votes_sets_the_terms_for_its_crowd(operator, api, db):
    await api.post("api/v1/votes?k=1", data=b"trees,benches\n1,0\n0,1\n1,0\n")
    assert (
        "disabled"
        not in re.search(r'<input[^>]*"pay.base"[^>]*>', await operator.text(SETTINGS))[0]
    )
    await operator.post(SETTINGS, {"question": "Which would you use?", "pay.base": "1"})
    terms = await settings(db)
    assert (terms.question, terms.pay.base) == ("Which would you use?", 1)

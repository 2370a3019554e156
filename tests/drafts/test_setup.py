"""From an upload to a campaign that has started."""

import io

import openpyxl
import pytest

from orchestrator.campaigns.lookup import (
    get_campaign,
    item_ids,
    items_at,
    list_campaigns,
    settings_of,
)
from orchestrator.drafts.uploads import sweep_uploads
from orchestrator.simulation.crowd_host import active_crowd
from orchestrator.store import tables
from tests.support.campaigns import make_campaign, some_items
from tests.support.pages import Page, picture_items, read_page, upload

LIST = "More trees\nA pond\nMore trees\nRing me on 020 7946 0958\nBenches by the pond"


async def bring(operator, sent):
    reply = await operator.post("new", sent)
    return reply.url, Page(await reply.text(), reply.status)


async def stored_texts(db, campaign_id=1):
    found = await db.read(items_at, campaign_id, range(100))
    return [item.text for item in found.values()]


async def saved(db, campaign):
    return settings_of(await db.read(get_campaign, campaign.id))


@pytest.mark.both_databases
async def test_a_pasted_list_is_previewed_before_anything_is_a_campaign(operator, db):
    url, preview = await bring(operator, {"pasted": LIST})
    assert all(part in preview.text for part in ("5 items found", "1 duplicate", "phone numbers"))
    assert await db.read(list_campaigns) == []
    await operator.post(url)
    assert await stored_texts(db) == LIST.splitlines()
    settings = settings_of(await db.read(get_campaign, 1))
    assert settings.joins_per_minute >= 100
    assert (settings.ask, settings.title) == ("agree", "Have your say")
    await sweep_uploads(db)
    assert "in a draft already" in Page(await operator.text(url)).text
    await operator.post("campaigns/1/start")
    await sweep_uploads(db)
    assert await db.read(lambda tx: tx.execute(tables.uploads.select()).all()) == []


async def test_the_operator_can_choose_the_sheet_and_the_column(operator, db):
    book = openpyxl.Workbook()
    book.active.title = "Old"
    for sheet in (book.active, book.create_sheet("New")):
        sheet.append(["text", "reply"])
        for number in range(4):
            sheet.append([f"{sheet.title} comment number {number}", f"Our reply to {number}"])
    book.save(content := io.BytesIO())
    url, _ = await bring(operator, upload("file", "survey.xlsx", content.getvalue()))
    chosen = url.with_query(sheet="New", text_column="reply")
    page = await read_page(operator.get(chosen))
    assert "Our reply to 3" in page.text
    assert page.values("value", "option", selected=None) != []
    await operator.post(chosen)
    assert await stored_texts(db) == [f"Our reply to {number}" for number in range(4)]


async def test_the_preview_names_the_encoding_and_another_can_be_chosen(operator, db):
    ideas = ["Größere Grünflächen", "Mehr Bäume für die Straße"]
    url, page = await bring(operator, upload("file", "a.txt", "\n".join(ideas).encode("cp850")))
    chosen = url.with_query(encoding="cp850")
    assert "If letters look wrong, choose another encoding" in page.text
    assert "Encoding: Western European (DOS)" in (await read_page(operator.get(chosen))).text
    await operator.post(chosen)
    assert await stored_texts(db) == ideas


async def test_a_surveys_columns_are_shown_with_their_questions(operator):
    rows = "".join(f"R_{n},Yes,We need more trees in street {n}\n" for n in range(5))
    export = f"ResponseId,Q1,Q2\nResponse ID,Do you live here?,What is missing?\n{rows}"
    _, page = await bring(operator, upload("file", "survey.csv", export.encode()))
    assert "From the column Q2: What is missing?" in page.text
    assert '<option value="Q1">Q1: Do you live here?</option>' in page.html
    assert '<option value="ResponseId">ResponseId</option>' in page.html


async def test_an_ambiguous_file_gets_a_question(operator):
    rows = "".join(
        f"I like the idea number {n} a lot,But I fear the cost of plan {n}\n" for n in range(5)
    )
    url, page = await bring(operator, upload("file", "two.csv", f"first,second\n{rows}".encode()))
    assert page.values("value", "input", type="radio", name="text_column") == ["first", "second"]
    assert "5 items found" in await operator.text(url.with_query(text_column="second"))


@pytest.mark.parametrize(
    ("sent", "cause"),
    [
        (lambda: upload("file", "items.csv", b""), "empty"),
        (lambda: upload("file", "items.csv", b"id,text\na,One thing\na,Another"), "duplicate"),
        (lambda: upload("file", "items.csv", b"text\nOne", pasted="Two"), "one way only"),
        (dict, "no items yet"),
    ],
)
async def test_a_bad_upload_names_the_cause_and_makes_no_campaign(operator, db, sent, cause):
    _, page = await bring(operator, sent())
    assert cause in page.text.lower()
    assert await db.read(list_campaigns) == []


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"k": "13"}, "only 12"),
        ({"k": "2.5"}, "not a whole number"),
        ({"answers": "2"}, "round"),
        ({"question": " "}, "“Question” is required"),
        ({"scale.high": "100"}, "ask for a number"),
        ({"pay.per_answer": "-1"}, "Price per answer"),
        ({"pay.currency": "dollars"}, "three letters"),
        ({"closes_at": "2001-01-01T00:00"}, "has passed"),
        ({"closes_at": "9999-12-31T23:59-05:00"}, "Check the year"),
        ({"max_workers": "2", "max_answers_per_worker": "5"}, "only 10 of the 30"),
        ({"instructions": "a\0b"}, "NUL"),
        ({"instructions": "a" * 50_001}, "“Instructions” should have at most 50,000 characters"),
        ({"time_zone": "Mars/Olympus"}, "Europe/Madrid"),
        ({"time_zone": "Europe/Madrid", "closes_at": "2099-03-29T02:30"}, "clocks go forward"),
        ({"segments.0.name": "age", "segments.0.choices": "young"}, "at least two choices"),
        ({"segments.1.name": "age", "segments.1.choices": "young = 3\nold"}, "every choice"),
    ],
)
async def test_bad_settings_are_named_and_the_form_keeps_what_was_typed(
    operator, service, db, typed, cause
):
    campaign = await make_campaign(service, start=False)
    before = await saved(db, campaign)
    page = await read_page(operator.post("campaigns/1/settings", {"title": "Typed"} | typed))
    assert (page.status, page.field("title")) == (400, "Typed")
    assert cause in page.text
    assert await saved(db, campaign) == before


async def test_a_ready_wording_fills_the_form_and_follows_the_language(operator, service, db):
    campaign = await make_campaign(service, start=False)
    page = await read_page(operator.post("campaigns/1/settings", {"wording": "appeal"}))
    assert "Does at least one of these appeal to you?" in page.text
    await operator.post("campaigns/1/settings", {"language": "es", "answers": ""})
    settings = await saved(db, campaign)
    assert (settings.question[0], settings.scale.kind) == ("¿", "yes-no")
    assert settings.answers > 30  # left empty, so as suggested


async def test_after_the_start_only_some_settings_change(operator, service, db):
    campaign = await make_campaign(service, check_round=True, practice=True)
    await operator.post("campaigns/1/settings", {"title": "Renamed", "hedging": "on"})
    refused = await read_page(operator.post("campaigns/1/settings", {"k": "2"}))
    assert "cannot change once the campaign has started" in refused.text
    settings = await saved(db, campaign)
    assert (settings.title, settings.k, settings.check_round) == ("Renamed", 3, True)


async def test_flagged_items_can_be_edited_or_dropped_before_the_start(operator, db):
    url, _ = await bring(operator, {"pasted": LIST})
    await operator.post(url)
    assert "Look before strangers do" in await operator.text("campaigns/1/review")
    flagged = Page(await operator.text("campaigns/1/items?show=personal"))
    assert flagged.values("id", "li") == ["item-3"]
    emptied = {"position": "3", "text": ""}
    assert (await operator.post("campaigns/1/items/edit", emptied)).status == 400
    await operator.post("campaigns/1/items/edit", {"position": "3", "text": "A café"})
    await operator.post("campaigns/1/items/drop-all?show=repeat")
    await operator.post("campaigns/1/start")
    assert await stored_texts(db) == ["More trees", "A pond", "", "A café", "Benches by the pond"]
    assert (await operator.post("campaigns/1/items/drop", {"position": "0"})).status == 409


async def test_items_are_searched_and_paged(operator, service):
    await make_campaign(service, some_items(120))
    assert len(Page(await operator.text("campaigns/1/items?page=3")).values("id", "li")) == 20
    found = Page(await operator.text("campaigns/1/items?q=NUMBER+119"))
    assert found.values("id", "li") == ["item-119"]


async def test_the_review_prices_each_budget_and_warns_of_long_sets(operator, service, db):
    campaign = await make_campaign(service, some_items(40), start=False, k=15)
    page = await read_page(operator.post("campaigns/1/review", {"pay.per_answer": "0,10"}))
    assert all(
        part in page.text for part in ("a lot to read", "3.00 USD", "Estimates", "Suggested")
    )
    await operator.post("campaigns/1/review", {"answers": "200", "rounds": "4"})
    assert (await saved(db, campaign)).answers == 200


@pytest.mark.both_databases
async def test_a_duplicate_has_the_kept_items_and_none_of_the_work(operator, service, db):
    campaign = await make_campaign(service, picture_items(), start=False)
    await operator.post("campaigns/1/items/drop", {"position": "2"})
    await operator.post("campaigns/1/start")
    await campaign.run_to_end()
    await operator.post("campaigns/1/duplicate", {"title": "Again"})
    copy = await db.read(get_campaign, 2)
    assert (copy.state, copy.answers, copy.workers, settings_of(copy).title) == (
        "draft",
        0,
        0,
        "Again",
    )
    assert await db.read(item_ids, 2) == await db.read(item_ids, 1)
    pictures = [
        await operator.get(f"campaigns/{path}") for path in ("1/pictures/3", "2/pictures/2")
    ]
    assert await pictures[0].read() == await pictures[1].read()


async def test_a_rehearsal_runs_a_copy_and_leaves_the_draft_alone(operator, service, db):
    campaign = await make_campaign(service, start=False)
    wrong = upload("truth", "truth.csv", b"aspect,item,score,weight\na,nobody,1,1")
    assert (await operator.post("campaigns/1/rehearse", wrong)).status == 400
    assert len(await db.read(list_campaigns)) == 1
    reply = await operator.post("campaigns/1/rehearse", {"crowd": "careful"})
    assert (reply.url.path, (await campaign.row()).state) == ("/campaigns/2", "draft")
    assert (await db.read(active_crowd, 2)).kind == "careful"


async def test_a_duplicate_of_a_rehearsal_is_fit_for_people(operator, service, db):
    await make_campaign(service, start=False, max_workers=9)
    await operator.post("campaigns/1/rehearse", {"pay.per_answer": "0.2"})
    await operator.post("campaigns/2/duplicate", {"title": "Park"})
    original, rehearsal, copy = [settings_of(await db.read(get_campaign, n)) for n in (1, 2, 3)]
    assert (rehearsal.max_workers, str(original.pay.per_answer)) == (None, "0.2")
    assert copy == original


async def test_a_duplicate_with_too_few_items_says_so(operator, service):
    await make_campaign(service, start=False)
    await operator.post("campaigns/1/items/drop-all?q=comment")
    page = await read_page(operator.post("campaigns/1/duplicate", {"title": "Again"}))
    assert (page.status, "Too few items are left" in page.text) == (400, True)


async def test_the_operator_is_told_when_a_budget_leaves_items_out(operator, service):
    await make_campaign(service, some_items(60), start=False, check_round=True)
    assert "allow about 250 answers" in await operator.text("campaigns/1/review")
    await make_campaign(service, some_items(60), start=False, answers=250, check_round=True)
    assert "never be shown" not in Page(await operator.text("campaigns/2/review")).text

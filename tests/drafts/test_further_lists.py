"""A further list, or the first one read again, adds what is new and nothing that was removed."""

import io
import zipfile

import pytest

from orchestrator.campaigns.lookup import get_campaign, item_ids
from orchestrator.campaigns.removed_texts import text_digest
from orchestrator.drafts.uploads import sweep_uploads
from orchestrator.store import tables
from tests.drafts.test_drafts import PROJECTS, draft
from tests.drafts.test_setup import stored_texts
from tests.support.files import as_zip
from tests.support.pages import Page, picture_bytes, read_page, upload

PHONE, ABUSE = "Ring Ada on 020 7946 0958", "The mayor is a crook"
FIRST = ["More trees", PHONE, "A pond", ABUSE, "Benches", "A café"]


def table(texts, ids=None):
    rows = (f"{name},{text}" for name, text in zip(ids or range(1, 99), texts, strict=False))
    return upload("file", "ideas.csv", "\n".join(["id,text", *rows]).encode())


def pasted(texts):
    return {"pasted": "\n".join(texts)}


async def add(operator, sent, campaign_id=1, **choices):
    """Returns the preview, and the page after it."""
    reply = await operator.post(f"campaigns/{campaign_id}/uploads", sent)
    return Page(await reply.text()), await read_page(operator.post(reply.url, choices))


async def cleaned_up(operator, sent):
    url = await draft(operator, sent)
    await operator.post("campaigns/1/items/edit", {"position": "1", "text": "Ring me"})
    await operator.post("campaigns/1/items/drop", {"position": "3"})
    return url


def kept_texts(tx, campaign_id=1):
    query = tables.items.select().filter_by(campaign_id=campaign_id, dropped=False)
    return [row.text for row in tx.execute(query.order_by("position"))]


@pytest.mark.both_databases
async def test_a_removed_text_stays_out_of_the_campaign_its_copies_and_its_archive(operator, db):
    await cleaned_up(operator, pasted(FIRST))
    await operator.post("campaigns/1/duplicate", {"title": "Of the draft"})
    await operator.post("campaigns/1/start")
    await operator.post("campaigns/1/duplicate", {"title": "Of the campaign"})
    for source in (1, 3):
        archive = await (await operator.get(f"campaigns/{source}/archive")).read()
        with zipfile.ZipFile(io.BytesIO(archive)) as file:
            content = b"".join(map(file.read, file.namelist()))
        assert b"Benches" in content and b"7946 0958" not in content and b"crook" not in content
        await operator.post("import", upload("archive", "a.fewbest", archive))
    for campaign_id in range(1, 6):
        await add(operator, pasted([*FIRST, "A ramp", PHONE.upper()]), campaign_id)
        await add(operator, table([PHONE, ABUSE], "ab"), campaign_id)
        texts = await db.read(kept_texts, campaign_id)
        assert texts == ["More trees", "Ring me", "A pond", "Benches", "A café", "A ramp"]


async def test_a_barred_text_does_not_come_back_as_another_row(operator, api, db):
    await draft(operator, pasted([*FIRST, "A pond"]))
    await operator.post("campaigns/1/start")
    for item in "34":  # one of the two ponds, and the abuse
        await api.patch(f"api/v1/campaigns/1/items/{item}", json={"barred": True})
    await add(operator, pasted([*FIRST, ABUSE]))
    await add(operator, table([ABUSE, "A pond"], "ab"))
    assert await db.read(kept_texts) == [*FIRST, "A pond", "A pond"]


def test_a_digest_is_salted_and_never_changes():
    assert text_digest(PHONE, "a" * 32) == "df331516cdd9a65a2032d527"
    assert text_digest(PHONE, "b" * 32) != text_digest(PHONE, "a" * 32)


async def test_a_dropped_duplicate_keeps_nobody_else_from_saying_the_same(operator, db):
    await draft(operator, pasted(["Trees", "Trees", "A pond", "A pond, says Ada"]))
    await operator.post("campaigns/1/items/drop-all?show=repeat")
    await operator.post("campaigns/1/items/edit", {"position": "3", "text": "Benches"})
    await add(operator, pasted(["Trees"] * 3 + ["Benches", "A pond", "A pond, says Ada"]))
    assert await db.read(kept_texts) == ["Trees", "A pond", "Benches", "Trees", "Benches"]


@pytest.mark.parametrize("form", [pasted, table])
async def test_a_row_that_is_left_out_stays_out(operator, db, form):
    await draft(operator, form(["More trees", "A pond"]))
    await operator.post("campaigns/1/start")
    longer = ["More trees", "A pond", "Benches", PHONE]
    preview, _ = await add(operator, form(longer), leave_out="4")
    assert preview.values("value", name="leave_out") == ["4", "3"]
    await add(operator, form([*longer, "A café"]))
    assert await db.read(kept_texts) == ["More trees", "A pond", "Benches", "A café"]
    await sweep_uploads(db)
    assert await db.read(lambda tx: tx.execute(tables.uploads.select()).all()) == []


async def test_rows_are_not_left_out_by_the_ids_of_another_reading(operator, db):
    await draft(operator, pasted(FIRST))
    _, page = await add(
        operator, table(["A ramp", "Lights"], "ab"), leave_out="a", id_column="none"
    )
    assert (page.status, page.values("value", name="leave_out")) == (400, ["1", "2"])
    assert await stored_texts(db) == FIRST


@pytest.mark.parametrize(
    ("choice", "added"),
    [({"clashing": "ignore"}, []), ({"clashing": "add"}, ["A ramp"]), ({}, ["A ramp"])],
)
async def test_a_file_whose_ids_begin_again_gets_a_question(operator, db, choice, added):
    await cleaned_up(operator, table(FIRST))
    questions = []
    for _ in range(2):
        preview, _ = await add(operator, table(["A ramp", "A pond", PHONE]), **choice)
        questions.append(preview.values("value", name="clashing"))
        assert (await stored_texts(db))[len(FIRST) :] == added
    assert questions == [["add", "ignore"], [] if added else ["add", "ignore"]]


async def test_a_longer_export_with_ids_gets_no_question_about_what_was_edited(operator):
    await cleaned_up(operator, table(FIRST))
    preview, _ = await add(operator, table([*FIRST, "A ramp"]))
    assert ("1 new" in preview.text, preview.values("value", name="clashing")) == (True, [])


@pytest.mark.both_databases
async def test_reading_the_file_again_keeps_added_items_edits_and_drops(operator, db):
    url = await cleaned_up(operator, upload("file", "projects.csv", PROJECTS.encode()))
    await add(operator, table(["A ramp", "Lights"], ["1", "z"]))
    edited = await db.read(kept_texts)
    for options in ({"encoding": "cp1252"}, {"id_column": "none"}):
        await operator.post(url, options)
        assert await db.read(kept_texts) == edited
    ids = await db.read(item_ids, 1)
    assert (len(set(ids)), ids[0], ids[-1]) == (13, "1", "z")
    await operator.post(url, {"text_column": "title_of_reply"})
    assert await db.read(kept_texts) == [*(f"Reply {n}" for n in range(12)), "A ramp", "Lights"]
    await operator.post(url)
    assert await db.read(kept_texts) == [text for text in edited if text != "Ring me"]
    assert (await db.read(get_campaign, 1)).item_count == 12


async def test_other_pictures_under_the_same_file_names_get_a_question(operator, db):
    def album(*numbers):
        files = {f"IMG_000{at}.png": picture_bytes(n) for at, n in enumerate(numbers, 1)}
        return upload("file", "photos.zip", as_zip(files))

    await draft(operator, album(1, 2, 3))
    for question in (["add", "ignore"], []):
        preview, _ = await add(operator, album(1, 4, 5), clashing="add")
        assert preview.values("value", name="clashing") == question
        assert len(await db.read(item_ids, 1)) == 5

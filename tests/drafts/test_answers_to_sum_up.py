"""A draft for key points takes its question and its report's columns from the file."""

import io
import zipfile

import pytest

from orchestrator.campaigns.lookup import get_campaign, list_campaigns, settings_of
from tests.support.campaigns import make_campaign
from tests.support.pages import Page, picture_bytes, upload

BETTER, LIKED = "What could we do better?", "What do you like about the clinic?"
SURVEY = "\n".join(
    [f"Ward,Year,Street,{BETTER},{LIKED}"]
    + [
        f"{'NS'[n % 2]},2025,Road {n},Visit {n}: please improve the parking here,Nurse {n}"
        for n in range(12)
    ]
).encode()
WARNING = "The file does not say what people were asked"


async def bring(operator, content=SURVEY, name="clinic.csv"):
    return await operator.post("new", upload("file", name, content, ask="key-points"))


async def saved(db):
    return settings_of(await db.read(get_campaign, 1))


async def test_the_draft_has_the_heading_the_groups_and_the_kinds_defaults(operator, db):
    review = await operator.post((await bring(operator)).url)
    assert review.url.name == "review" and WARNING not in await review.text()
    settings = await saved(db)
    assert (settings.ask, settings.question) == ("key-points", BETTER)
    assert settings.report_columns == ["Ward"]  # not one value for all, nor one for each
    assert (settings.approve_points, settings.sign_off, settings.check_round) == (True, True, False)


@pytest.mark.parametrize(
    ("content", "question"),
    [
        (b"comment\nMore parking\nBetter food", "comment"),
        (b"More parking\nBetter food\nLess waiting", "What would you like to tell us?"),
    ],
)
async def test_the_review_asks_for_a_question_that_the_file_lacks(operator, db, content, question):
    review = await operator.post((await bring(operator, content)).url)
    assert WARNING in await review.text() and (await saved(db)).question == question
    assert WARNING not in await (await operator.post(review.url, {"question": BETTER})).text()


async def test_the_question_follows_another_column_or_purpose_until_it_is_typed(operator, db):
    url = (await bring(operator)).url
    await operator.post(url)
    await operator.post(url, {"text_column": LIKED})
    assert (await saved(db)).question == LIKED
    await operator.post(url, {"ask": "agree"})
    settings = await saved(db)
    assert (settings.ask, settings.report_columns, settings.sign_off) == ("agree", [], False)
    assert "Tick" in settings.question
    await operator.post(url)
    assert ((await saved(db)).question, (await saved(db)).report_columns) == (BETTER, ["Ward"])
    await operator.post("campaigns/1/review", {"question": "What should change?"})
    await operator.post(url.with_query({}), {"text_column": LIKED})
    assert ((await saved(db)).ask, (await saved(db)).question) == (
        "key-points",
        "What should change?",
    )


@pytest.mark.parametrize("others", [0, 1])
async def test_only_a_lone_reader_skips_approval(operator, service, db, others):
    campaign = await make_campaign(service, start=False, ask="key-points", approve_points=True)
    if others:
        await campaign.join("Early")
    assert ("need no approval" in await operator.text("campaigns/1/review")) == (not others)
    await operator.post("campaigns/1/review", {"start": "myself"})
    assert (await campaign.row()).started_at and (await saved(db)).approve_points == others


async def test_pictures_are_not_summed_up(operator, db):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for number in range(2):
            archive.writestr(f"{number}.png", picture_bytes(number))
    preview = await bring(operator, content.getvalue(), "logos.zip")
    for reply in (preview, await operator.post(preview.url)):
        text = Page(await reply.text()).text
        assert "Pictures cannot be summed up" in text and "Sum these up" not in text
    assert await db.read(list_campaigns) == []
    await operator.post(preview.url, {"ask": "agree"})
    assert (await saved(db)).ask == "agree"


@pytest.mark.parametrize(("query", "ask"), [("", "agree"), ("?ask=key-points", "key-points")])
async def test_the_api_has_the_same_choice(api, db, query, ask):
    key = (await (await api.post("api/v1/uploads?name=clinic.csv", data=SURVEY)).json())["key"]
    assert (await api.post(f"api/v1/uploads/{key}?ask=poll")).status == 400
    assert (await api.post(f"api/v1/uploads/{key}{query}")).status == 201
    settings = await saved(db)
    assert (settings.ask, settings.question == BETTER) == (ask, bool(query))

"""The workers' pages as plain forms."""

import re
from decimal import Decimal

import pytest
import sqlalchemy as sa

from orchestrator.recruiting.invites import add_personal_invites, revoke_invite
from orchestrator.recruiting.platforms import PRESETS
from orchestrator.resources import resource_folder
from orchestrator.steering import control
from orchestrator.steering.item_control import Standing, set_standing
from orchestrator.store.records import Outcome
from orchestrator.workers.control import mark_returned, stop_worker
from orchestrator_web.worker.pages import PART_HEADER
from orchestrator_web.worker.words import words_in
from tests.support.campaigns import make_campaign, prolific, prolific_ids
from tests.support.pages import Visitor, picture_items, read_page


@pytest.fixture
def visit(new_client):
    async def visit(campaign, query=None, invite=None, **fields):
        visitor = Visitor(await new_client(), campaign, query, invite)
        await visitor.enter(**fields)
        return visitor

    return visit


async def test_opening_a_link_makes_no_worker_and_uses_up_no_personal_link(service, client):
    campaign = await make_campaign(service)
    (personal,) = await campaign.do(add_personal_invites, ["Ada"])
    for code in (campaign.invite, personal):
        assert (await client.get(f"join/{code}")).status == 200
    assert (await campaign.rows()).workers == []


async def test_who_comes_back_as_the_same_worker(service, visit):
    campaign = await make_campaign(service, platform=prolific())
    (personal,) = await campaign.do(add_personal_invites, ["Ada"])
    ways = [{"query": prolific_ids()}, {"invite": personal}]
    firsts = [(await visit(campaign, **way)).page.field("assignment") for way in ways]
    agains = [(await visit(campaign, **way)).page.field("assignment") for way in ways]
    assert firsts == agains == ["1", "2"]
    unlinked = await make_campaign(service)
    await visit(unlinked, name="Ada")
    by_name = await visit(unlinked, name="Ada")
    assert by_name.page.field("assignment") == "2"
    assert (await by_name.enter(name="Ben")).field("assignment") == "2"  # the same browser


async def test_a_link_that_the_platform_never_filled_in_identifies_nobody(service, visit):
    campaign = await make_campaign(service, platform=prolific())
    unfilled = prolific_ids("{{%PROLIFIC_PID%}}", "{{%SESSION_ID%}}")
    for _ in range(2):
        page = (await visit(campaign, unfilled, participant=" ")).page
        assert (page.status, "Your ID is needed" in page.text) == (400, True)
    assert (await campaign.rows()).workers == []


async def test_consent_cannot_be_passed_by(service, visit):
    campaign = await make_campaign(service, consent="Agree?")
    assert (await visit(campaign)).page.status == 400
    assert (await campaign.rows()).workers == []


async def test_a_latecomer_is_asked_for_consent_when_the_campaign_reopens(service, visit):
    campaign = await make_campaign(service, consent="Agree?")
    await campaign.run_to_end()
    late = await visit(campaign)
    assert "no more answers are needed" in late.page.text
    await campaign.do(control.change_settings, answers=60, rounds=4)
    assert "Agree?" in (await late.open_link()).text
    assert (await late.enter(consent="yes")).screen == "task"


@pytest.mark.parametrize("value", ["99", "", "7.5", "nan", "seven", "-1"])
async def test_a_bad_value_is_refused_with_the_cause(service, visit, value):
    campaign = await make_campaign(service)
    worker = await visit(campaign)
    page = await worker.answer(value)
    assert (page.status, page.field("assignment")) == (400, "1")
    assert "from 0 to 10" in page.text
    assert (await campaign.rows()).answers == []


async def test_forms_need_the_workers_own_token_and_assignment(service, visit):
    campaign = await make_campaign(service)
    ada, ben = await visit(campaign), await visit(campaign)
    mine = ada.page
    assert (await ada.answer(on=ben.page)).status == 403
    assert (await ada.send("answer", mine, value="5", assignment="2")).status == 403
    assert (await ada.send("answer", mine, value="5", csrf="")).status == 403
    assert (await campaign.rows()).answers == []


async def test_another_site_cannot_join_on_a_workers_behalf(service, client):
    campaign = await make_campaign(service)
    reply = await client.post(f"join/{campaign.invite}", headers={"Sec-Fetch-Site": "cross-site"})
    assert (reply.status, (await campaign.rows()).workers) == (403, [])


async def test_a_revoked_link_still_leads_its_workers_to_their_page(service, visit):
    campaign = await make_campaign(service, language="es")
    worker = await visit(campaign)
    await campaign.do(revoke_invite, 1)
    assert (await worker.open_link()).screen == "task"
    refused = (await visit(campaign)).page
    assert (refused.status, "se ha retirado" in refused.text) == (403, True)


async def test_a_stopped_worker_is_thanked_paid_and_given_the_code(service, visit):
    campaign = await make_campaign(service, platform=prolific(), pay={"per_answer": "0.07"})
    worker = await visit(campaign, prolific_ids())
    await worker.answer()
    await campaign.do(stop_worker, 1)
    text = (await worker.reload()).text
    assert all(part in text for part in ("Thank you", "$0.07", "DONE123"))


async def test_the_longest_wait_finishes_the_visit_with_its_pay(service, visit, clock):
    paid_wait = {"longest_wait_seconds": 2, "pay": {"per_waiting_hour": "36"}}
    campaign = await make_campaign(service, start=False, platform=prolific(), **paid_wait)
    worker = await visit(campaign, prolific_ids())
    assert worker.page.screen == "wait"
    clock.advance(2)
    text = (await worker.reload()).text
    assert all(part in text for part in ("sorry for the wait", "$0.02", "DONE123"))


async def test_failed_attention_checks_end_with_their_own_code(service, visit):
    codes = {"completed": "DONE", "failed-attention": "OOPS"}
    campaign = await make_campaign(service, attention_every=3, platform=prolific(codes=codes))
    worker = await visit(campaign, prolific_ids())
    while (await worker.reload()).screen == "task":
        dictated = re.search(r"reading, answer: (\d+)", worker.page.text)
        await worker.answer(str((int(dictated[1]) + 1) % 11) if dictated else "5")
    assert worker.page.values("href", id="way-out")[0].endswith("cc=OOPS")


async def test_sona_and_connect_get_their_own_ways_out(service, visit):
    address = "https://school.example/credit?id=1&survey_code={participant}"
    sona = PRESETS["sona"].platform.model_dump() | {"completion_url": address}
    worker = await visit(await make_campaign(service, platform=sona), {"survey_code": "a&b"})
    way_out = (await worker.send("leave")).values("href", id="way-out")
    assert way_out == ["https://school.example/credit?id=1&survey_code=a%26b"]

    connect = PRESETS["connect"].platform.model_dump() | {"completion_url": "https://c.example/x"}
    campaign = await make_campaign(service, platform=connect, consent="Agree?")
    declined = await visit(campaign, {"participantId": "p"}, consent="no")
    assert "c.example" not in declined.page.html  # that address would grant the reward


async def test_pictures_are_for_the_campaigns_own_workers(service, visit, client):
    campaign, other = [await make_campaign(service, picture_items()) for _ in range(2)]
    worker = await visit(campaign)
    source = worker.page.values("src", "img")[0].removeprefix("/")
    assert (await worker.client.get(source)).content_type == "image/png"
    assert (await client.get(source)).status == 401
    stranger = {"Authorization": f"Bearer {(await other.join()).token}"}
    assert (await client.get(source, headers=stranger)).status == 401


async def test_the_task_page_is_under_50_kb(service, visit):
    worker = await visit(await make_campaign(service, k=10))
    parts = [*worker.page.values("href", "link"), *worker.page.values("src", "script")]
    sizes = [len(await (await worker.client.get(part)).read()) for part in parts]
    assert len(parts) == 5
    assert len(worker.page.html.encode()) + sum(sizes) < 50_000


async def test_a_problem_is_told_in_the_browsers_language_if_no_campaign_is_known(client):
    page = await read_page(client.get("join/nope", headers={"Accept-Language": "fr, ar-EG;q=0.8"}))
    assert (page.status, page.values("dir", "html")) == (404, ["rtl"])


def test_the_catalog_covers_the_templates_and_every_outcome():
    html = "".join(file.read_text() for file in resource_folder("templates").glob("**/*.html"))
    wanted = {
        *re.findall(r"""\bt\(["']([\w-]+)["'][,)]""", html),
        *(f"finish_{o}" for o in Outcome),
    }
    assert len(wanted) > 50
    assert wanted <= set(words_in("en").catalog.keys)


def test_numbers_and_money_follow_the_language():
    english, spanish, arabic = map(words_in, ("en-GB", "es", "ar"))
    assert (english.read_number("1,250"), spanish.read_number("1,250")) == (1250, 1.25)
    typed = ("١٢٫٥", "١,٢٥٠", "١٬٢٥٠", "٣،٥")
    assert [arabic.read_number(text) for text in typed] == [12.5, 1250, 1250, 3.5]
    assert (english.number(-3), arabic.number(-3), arabic.number(3)) == ("-3", "\u200e-3", "3")
    assert english.money(Decimal("0.0250"), "USD") == "$0.025"
    assert spanish.money(Decimal("10"), "EUR") == "10,00\xa0€"


async def test_a_volunteer_who_finished_can_come_back_and_a_recruit_cannot(service, visit):
    for platform, screen in [(None, "task"), (prolific(), "finish")]:
        worker = await visit(await make_campaign(service, platform=platform), prolific_ids())
        task = worker.page
        assert ("Answer some more" in (await worker.send("leave")).text) == (platform is None)
        assert (await worker.send("come-back", on=task)).screen == screen


async def test_a_place_that_is_never_used_goes_to_somebody_who_was_turned_away(
    service, visit, clock
):
    campaign = await make_campaign(service, max_workers=1, platform=prolific())
    absent, keen = (
        await visit(campaign, prolific_ids("a")),
        await visit(campaign, prolific_ids("b")),
    )
    assert "places are taken" in keen.page.text
    clock.advance(3600)
    assert (await keen.enter()).screen == "task"
    assert "places are taken" in (await absent.reload()).text


async def test_a_paid_wait_keeps_its_place_so_that_the_cost_has_a_limit(service, visit, clock):
    limits = {"max_workers": 1, "longest_wait_seconds": 2, "pay": {"base": "1"}}
    campaign = await make_campaign(service, start=False, **limits)
    first = await visit(campaign)
    clock.advance(2)
    assert "$1.00" in (await first.reload()).text
    assert "places are taken" in (await visit(campaign)).page.text


async def test_a_recruit_is_shown_the_reward_and_not_less(service, visit):
    paid = {"platform": prolific(reward="1"), "pay": {"per_answer": "0.03"}}
    worker = await visit(await make_campaign(service, **paid), prolific_ids())
    assert "$" not in (await worker.answer()).text
    assert "$1.00" in (await worker.send("leave")).text


def hidden_fields(page):
    return {name: page.field(name) for name in ("csrf", "language", "assignment")}


async def test_an_answer_needs_no_read_and_is_understood_in_the_pages_language(service, visit, db):
    campaign = await make_campaign(service, language="es", scale={"kind": "number"})
    worker = await visit(campaign)
    await service.engine.settle()
    reads = []
    sa.event.listen(db.reader, "before_cursor_execute", lambda *call: reads.append(call[2]))
    form = hidden_fields(worker.page) | {"value": "1,250"}
    page = await read_page(worker.client.post(worker.work, data=form, headers={PART_HEADER: "1"}))
    assert (page.field("assignment"), reads) == ("2", [])
    assert [answer.value for answer in (await campaign.rows()).answers] == [1.25]


async def test_a_form_without_its_cookie_says_so_in_the_pages_language(service, visit, client):
    worker = await visit(await make_campaign(service, language="es"))
    page = await read_page(client.post(worker.work, data=hidden_fields(worker.page)))
    assert (page.status, words_in("es")("not_joined") in page.text) == (401, True)


async def test_a_refused_number_is_not_offered_beside_another_task(service, visit, clock):
    scale = {"kind": "number", "high": 100}
    worker = await visit(await make_campaign(service, scale=scale, lease_seconds=60))
    clock.advance(60)
    page = await worker.answer("120")
    assert (page.field("assignment"), page.field("value")) == ("2", "")
    assert "was not counted" in page.text


async def test_a_reload_takes_a_barred_picture_away(service, visit):
    campaign = await make_campaign(service, picture_items(), answers=90)
    worker = await visit(campaign)
    source = worker.page.values("src", "img")[0]
    await campaign.do(set_standing, int(source.rpartition("/")[2]), Standing.BARRED)
    page = await worker.reload()
    assert (page.screen, source in page.values("src", "img")) == ("task", False)


@pytest.mark.parametrize(
    ("settings", "screen"),
    [
        ({}, "task"),
        ({"pay": {"per_waiting_hour": "9"}}, "finish"),
        ({"platform": prolific()}, "finish"),
    ],
    ids=["volunteer", "paid-wait", "recruit"],
)
async def test_who_can_come_back_after_waiting_in_vain(service, visit, clock, settings, screen):
    campaign = await make_campaign(service, start=False, longest_wait_seconds=2, **settings)
    worker = await visit(campaign, prolific_ids())
    waiting = worker.page
    clock.advance(2)
    assert "sorry for the wait" in (await worker.reload()).text
    await campaign.do(control.start)
    assert ("Answer some more" in (await worker.open_link()).text) == (screen == "task")
    assert (await worker.send("come-back", on=waiting)).screen == screen


async def test_a_personal_link_does_not_lead_to_the_platform(service, visit):
    paid = {"platform": prolific(reward="1"), "pay": {"per_answer": "0.03"}}
    campaign = await make_campaign(service, consent="Agree?", **paid)
    (personal,) = await campaign.do(add_personal_invites, ["Ada"])
    assert "Prolific" not in (await visit(campaign, invite=personal, consent="no")).page.text
    invited = await visit(campaign, invite=personal, consent="yes")
    await invited.answer()
    text = (await invited.send("leave")).text
    assert ("DONE123" in text, "$0.03" in text, "from the organiser" in text) == (False, True, True)
    assert (await invited.send("come-back")).screen == "task"


async def test_a_code_once_earned_is_always_there(service, visit):
    campaign = await make_campaign(service, platform=prolific(), answers=2, rounds=1)
    worker = await visit(campaign, participant="pid1")  # typed, as the link had lost it
    assert "DONE123" in (await worker.answer_all()).text
    await campaign.do(control.change_settings, answers=60, rounds=4)
    await campaign.do(revoke_invite, 1)
    assert "DONE123" in (await worker.reload()).text
    stranger = (await visit(campaign, participant="pid2")).page
    assert (stranger.status, "participant" in stranger.values("name")) == (403, True)
    assert "DONE123" in (await visit(campaign, participant="pid1")).page.text
    assert len((await campaign.rows()).workers) == 1


async def test_a_full_campaign_says_so_first_and_stores_nothing(service, visit):
    asking = {"max_workers": 1, "consent": "Agree?"}
    for platform in (None, prolific()):
        campaign = await make_campaign(service, platform=platform, **asking)
        await visit(campaign, prolific_ids("first"), consent="yes")
        late = await visit(campaign, prolific_ids(), name="Ben", consent="yes")
        for page in (late.page, await late.open_link()):
            assert ("places are taken" in page.text, "Agree?" in page.text) == (True, False)
            assert ("return your submission" in page.text) == bool(platform)
            assert page.values("name", "input") == page.values("class", "button") == []
        assert len((await campaign.rows()).workers) == 1

    screening = prolific(codes={"completed": "DONE", "screened-out": "FULL789"})
    campaign = await make_campaign(service, platform=screening, **asking)
    await visit(campaign, prolific_ids("first"), consent="yes")
    assert "FULL789" in (await visit(campaign, prolific_ids())).page.text


async def test_a_recruit_is_told_the_reward_and_why_there_is_no_code(service, visit, client):
    paid = {"platform": prolific(reward="1.5"), "pay": {"per_answer": "0.03"}}
    campaign = await make_campaign(service, **paid)
    welcome = await read_page(client.get(f"join/{campaign.invite}/", params=prolific_ids()))
    assert all(part in welcome.text for part in ("$1.50", "$0.03", "if that is more"))
    idle, returned = [await visit(campaign, prolific_ids(name, name)) for name in "ab"]
    assert "you get no completion code" in idle.page.text
    assert "return your submission" in (await idle.send("leave")).text
    await returned.answer()
    await campaign.do(mark_returned, 2)
    text = (await returned.reload()).text
    assert ("marked as returned" in text, "$" in text, "DONE123" in text) == (True, False, False)


async def test_earnings_are_shown_as_they_will_be_paid(service, visit):
    pay = {"per_answer": "0.2567", "currency": "EUR"}
    campaign = await make_campaign(service, language="es", pay=pay)
    worker = await visit(campaign)
    assert "0,26 €" in (await worker.answer()).text
    await campaign.do(control.cancel)
    assert words_in("es")("finish_cancelled") in (await worker.reload()).text


async def test_segments_come_from_the_link_or_are_optional_questions(service, visit, client):
    segments = [
        {"name": "ward", "question": "Where do you live?", "choices": ["North", "South"]},
        {"name": "age", "question": "Your age?", "choices": ["Under 40", "Older"]},
        {"name": "via", "choices": ["post", "poster"]},
    ]
    campaign = await make_campaign(service, segments=segments, consent="Agree?")
    link = {"ward": "north", "via": "pigeon"}
    worker = await visit(campaign, link, name="Ada", **{"segment.age": "Older"})
    assert (worker.page.status, worker.page.values("name", "select")) == (400, ["segment.age"])
    assert worker.page.values("value", "option", selected=None) == ["Older"]
    await worker.enter(consent="yes", **{"segment.age": "Older"})
    await visit(campaign, {"via": "post"}, consent="yes", **{"segment.ward": ""})
    for ward, status in [("South", 200), ("East", 400)]:
        body = {"invite": campaign.invite, "segments": {"ward": ward}}
        assert (await client.post("api/v1/join", json=body)).status == status
    stored = [each.segments for each in (await campaign.rows()).workers]
    assert stored == [{"ward": "North", "age": "Older"}, {"via": "post"}, {"ward": "South"}]


async def test_skipping_the_last_task_says_why_it_is_back(service, visit):
    campaign = await make_campaign(service, answers=2, rounds=1, instructions="Think of children.")
    worker = await visit(campaign)
    await worker.send("begin")
    assert "the same one again" not in (await worker.send("skip")).text
    await worker.answer()
    text = (await worker.send("skip")).text
    assert ("the same one again" in text, "Think of children." in text) == (True, True)


async def test_a_worker_gets_only_the_pictures_of_their_own_tasks(service, visit, clock):
    campaign = await make_campaign(service, picture_items(), answers=90)
    worker, other = await visit(campaign), await visit(campaign)

    async def served(visitor, query=""):
        get = visitor.client.get
        return {n for n in range(8) if (await get(f"work/1/pictures/{n}{query}")).status == 200}

    first, *rest = shown = (await campaign.rows()).assignments[0].shown
    assert await served(worker) == set(shown)
    assert await served(other, "?assignment=1") == set()
    await campaign.do(set_standing, first, Standing.BARRED)
    clock.advance(3600)
    await other.reload()  # which ends the first worker's lease
    assert await served(worker, "?assignment=1") == set(rest)


@pytest.mark.parametrize(
    ("text", "direction"),
    [("WiFi مجاني في الحديقة", "rtl"), ("مقهى is what we need", "ltr"), ("iPhone جيد", "rtl")],
)
def test_a_text_runs_as_most_of_its_words_do(text, direction):
    assert words_in("ar").direction_of(text) == direction


async def test_a_platform_with_no_name_is_called_the_site_that_sent_them(service, new_client):
    platform = PRESETS["custom"].platform.model_dump() | {"codes": {"completed": "DONE123"}}
    campaign = await make_campaign(service, platform=platform, answers=1, rounds=1)

    async def welcome(query=""):
        client = await new_client()
        return (await read_page(client.get(f"join/{campaign.invite}{query}"))).text

    assert "Your participant ID" in await welcome()
    await (await campaign.join(participant_id="p1")).answer_tasks()
    assert "give your ID to see your page, and any completion code" in await welcome()
    assert "Continue to see your page, and any completion code" in await welcome("?participant=p1")
    assert "completion code" not in await welcome("?participant=p2")
    page = await Visitor(await new_client(), campaign, {"participant": "p1"}).enter()
    assert "DONE123" in page.text
    assert "go back to the site that sent you" in page.text

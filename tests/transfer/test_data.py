"""Exports, sheets and archives."""

import csv
import io
import json
import zipfile
from datetime import datetime

import pytest

from orchestrator.campaigns.lookup import list_campaigns
from orchestrator.compute import InThread
from orchestrator.items import Item, read_items
from orchestrator.pay.payouts import create_payout
from orchestrator.pay.records import PayoutKind
from orchestrator.recruiting.invites import add_personal_invites
from orchestrator.service import Service
from orchestrator.steering import control
from orchestrator.store import tables
from orchestrator.store.database import Database
from orchestrator.transfer import answers as answer_files
from orchestrator.transfer.archive import layout
from orchestrator.transfer.archive.importing import import_campaign
from tests.support.campaigns import CampaignHandle, WorkerHandle, make_campaign
from tests.support.files import pairs
from tests.support.pages import picture_items, read_page, upload

TEXTS = ['a, "b"\nc', "🌳 نريد حديقة", "=SUM(A1:A9)", "+1 for this", "-cheaper", "@home; 'x'"]


async def sheet_rows(operator):
    text = await operator.text("campaigns/1/sheet.csv")
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


async def send_sheet(operator, values, **fields):
    lines = "".join(f"{task};{value}\r\n" for task, value in values)
    sent = upload("sheet", "filled.csv", f"Task;Value\r\n{lines}".encode("utf-16"), **fields)
    return await read_page(operator.post("campaigns/1/sheet", sent))


@pytest.mark.parametrize("file", ["selection.csv", "items.csv?semicolons"])
async def test_an_export_reads_back_the_same_and_holds_no_formula(operator, service, file):
    items = [Item(f"i{number}", text) for number, text in enumerate(TEXTS)]
    await make_campaign(service, items, k=len(items))
    content = await (await operator.get(f"campaigns/1/{file}")).read()
    assert content.startswith("\ufeff".encode())
    rows = csv.reader(io.StringIO(content.decode()), delimiter=";" if "?" in file else ",")
    assert not [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))]
    assert pairs(read_items(content, name="selection.csv")) == [(i.id, i.text) for i in items]


@pytest.mark.both_databases
async def test_answers_stream_in_pages_and_both_formats_agree(operator, service, db, monkeypatch):
    monkeypatch.setattr(answer_files, "ROWS_PER_PAGE", 4)
    campaign = await make_campaign(service)
    assert await (await operator.get("campaigns/1/answers.json")).json() == []
    await (await campaign.join()).answer_tasks(10)
    assert len([page async for page in answer_files.answers_csv(db, campaign.id, False)]) == 4
    text = await operator.text("campaigns/1/answers.csv")
    rows = list(csv.DictReader(io.StringIO(text)))
    records = await (await operator.get("campaigns/1/answers.json")).json()
    stored = (await campaign.rows()).answers
    assert (
        [float(r["value"]) for r in rows]
        == [r["value"] for r in records]
        == [a.value for a in stored]
    )
    assert [json.loads(row["shown"]) for row in rows] == [record["shown"] for record in records]
    assert datetime.fromisoformat(rows[0]["answered_at"]).timestamp() == stored[0].answered_at
    assert rows[0]["answered_at"].endswith("+00:00")


@pytest.mark.both_databases
async def test_a_round_comes_back_in_parts_and_twice_changes_nothing(operator, service):
    campaign = await make_campaign(service, scale={"kind": "number"})
    values = [(row["task"], f"{number},5") for number, row in enumerate(await sheet_rows(operator))]
    assert "Stored 3 new answers." in (await send_sheet(operator, values[:3])).text
    assert "Stored 0 new answers; 3 had" in (await send_sheet(operator, values[:3])).text
    assert len(await sheet_rows(operator)) == len(values) - 3
    await send_sheet(operator, values)
    rows = await campaign.rows()
    assert [answer.value for answer in rows.answers] == [n + 0.5 for n in range(len(values))]
    assert rows.campaign.round == 2


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (lambda tasks: (tasks[1], "11"), "Row 3: 11 is off the scale"),
        (lambda tasks: (tasks[1], "lots"), "Row 3"),
        (lambda tasks: (tasks[0], "6"), "Row 3: row 2 gives task"),
        (lambda tasks: ("t2-000000", "5"), "Row 3: task t2-000000 is from another campaign"),
        (lambda tasks: ("2", "5"), "is not a task's label"),
    ],
)
async def test_a_bad_row_is_named_and_nothing_is_stored(operator, service, row, cause):
    campaign = await make_campaign(service)
    tasks = [each["task"] for each in await sheet_rows(operator)]
    page = await send_sheet(operator, [(tasks[0], "5"), row(tasks)])
    assert (page.status, (await campaign.rows()).answers) == (400, [])
    assert cause in page.text


async def test_a_sheet_that_was_opened_in_the_wrong_encoding_comes_back(operator, service):
    campaign = await make_campaign(service)
    misread = (await (await operator.get("campaigns/1/sheet.csv")).read()).decode("cp1252")
    header, first, *_ = misread.splitlines()
    filled = f"{header}\n{first}7".encode()
    await operator.post("campaigns/1/sheet", upload("sheet", "filled.csv", filled))
    assert [answer.value for answer in (await campaign.rows()).answers] == [7]


async def test_a_stale_row_is_named_and_can_be_passed_over(operator, service):
    campaign = await make_campaign(service)
    values = [(row["task"], "5") for row in (await sheet_rows(operator))[:2]]
    await (await campaign.join()).answer_tasks(1)
    assert "answered by a worker since the download" in (await send_sheet(operator, values)).text
    assert (await campaign.row()).answers == 1
    await send_sheet(operator, values, skip_stale="on")
    assert (await campaign.rows()).campaign.answers == 2


def contents(tx, campaign_id):
    def rows(table):
        query = table.select().with_only_columns(*layout.archived_columns(table))
        key = table.c["id" if table is tables.campaigns else "campaign_id"]
        return tx.execute(query.where(key == campaign_id).order_by(*table.primary_key)).all()

    return {table.name: rows(table) for table in layout.TABLES}


async def archived_in_mid_round(operator, service):
    campaign = await make_campaign(service, picture_items(), pay={"per_answer": "0.1"})
    await campaign.do(add_personal_invites, ["Ada"])
    worker = await campaign.join("Ben")
    await worker.answer_tasks(12)
    await worker.claim()
    await campaign.do(create_payout, PayoutKind.DIRECT)
    return campaign, worker, await (await operator.get("campaigns/1/archive")).read()


async def test_a_campaign_moves_from_sqlite_to_postgresql_in_mid_round(
    operator, service, cluster, clock, tmp_path
):
    campaign, worker, archive = await archived_in_mid_round(operator, service)
    (path := tmp_path / "moving.fewbest").write_bytes(archive)
    with Database(cluster.new_database(), clock) as db:
        async with Service(db, InThread(), poll_seconds=None) as there:
            await make_campaign(there)  # so that its id changes
            imported = await import_campaign(db, there.compute, path)
            assert await db.read(contents, imported.id) == await service.db.read(contents, 1)
            moved = CampaignHandle(there, imported.id, campaign.invite)
            await WorkerHandle(moved, worker.token, worker.number).answer_tasks()
            assert (await moved.rows()).campaign.state == "finished"


def test_an_archive_leaves_out_only_what_belongs_to_one_server():
    owned = {table for table in tables.metadata.sorted_tables if "campaign_id" in table.c}
    left_out = {table.name for table in owned - set(layout.TABLES)}
    assert left_out == {"uploads", "report_links", "members", "team_invites", "webhooks"}


async def test_importing_beside_the_original_leaves_it_its_links(operator, service):
    campaign, worker, archive = await archived_in_mid_round(operator, service)
    page = await read_page(operator.post("import", upload("archive", "a.fewbest", archive)))
    assert "here already" in page.text
    assert campaign.invite not in page.html
    assert (await worker.work()).campaign.id == 1


def altered(archive, member, old, new):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(archive)) as source, zipfile.ZipFile(result, "w") as target:
        assert old in source.read(member)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new, int(name == member)))
    return result.getvalue()


async def test_a_damaged_archive_is_named_and_nothing_is_imported(operator, service, db):
    *_, archive = await archived_in_mid_round(operator, service)
    causes = {
        "not a Fewbest archive": b"id,text\n1,a",
        "cut short": archive[: len(archive) // 2],
        "Upgrade Fewbest": altered(archive, "manifest.json", b'"version": ', b'"version": 9'),
        "off the scale": altered(archive, "answers.jsonl", b'"value":', b'"value":-1'),
        "media_type": altered(archive, "pictures.jsonl", b"image/png", b"text/html"),
        "count of answers": altered(archive, "workers.jsonl", b'"answers":12', b'"answers":99'),
    }
    for cause, content in causes.items():
        page = await read_page(operator.post("import", upload("archive", "a.fewbest", content)))
        assert (page.status, cause in page.text) == (400, True), cause
    assert len(await db.read(list_campaigns)) == 1


async def test_an_erased_campaign_leads_nowhere(operator, service, client):
    campaign = await make_campaign(service)
    assert "erased" in await (await operator.post("campaigns/1/erase")).text()
    assert (await client.get(f"join/{campaign.invite}")).status == 404


async def test_a_round_that_nobody_answered_is_not_reported(operator, service, api):
    campaign = await make_campaign(service, hedging=False)
    await (await campaign.join()).answer_tasks(10)
    await campaign.do(control.finish_now)
    assert (await campaign.row()).round == 2
    result = await (await api.get("api/v1/campaigns/1/result")).json()
    assert result["rounds"] == 1
    assert "10 answers in 1 round from" in result["methods"]
    assert "<dt>Rounds</dt><dd>1</dd>" in await operator.text("campaigns/1/result")

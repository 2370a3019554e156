"""The workbook and the Word file, read back with other libraries than wrote them."""

import io
import re
import subprocess
import sys
import zipfile
from dataclasses import replace

import docx
import openpyxl
import pytest
from click.testing import CliRunner
from python_calamine import CalamineWorkbook

from orchestrator.compute import InProcesses
from orchestrator.items import Item
from orchestrator.selection.estimates import Check, Estimates, ItemEstimate, SegmentReach
from orchestrator.transfer.office.word import word_file
from orchestrator_web.cli import main
from tests.results.test_counts_and_splits import finished_town
from tests.support.campaigns import make_campaign
from tests.support.pages import Page, picture_items
from tests.support.results import SELECTED, around, finished, ideas, some_themes, tick_estimates
from tests.support.surveys import COUNTS, QUESTION
from tests.votes.test_reach_study import study

API = "api/v1/campaigns/1"
AWKWARD = [
    '=HYPERLINK("http://example.org","x")',
    "{=1+1}",
    "<r><t>a</t></r>",
    "http://example.org/ <b>&amp;</b> _x0041_",
    "الحديقة تحتاج إلى مقاعد",
]


class Word:
    def __init__(self, content):
        self.document = docx.Document(io.BytesIO(content))
        with zipfile.ZipFile(io.BytesIO(content)) as parts:
            self.xml = "".join(parts.read(n).decode() for n in parts.namelist() if n.endswith("ml"))
        self.tables = [[[c.text for c in r.cells] for r in t.rows] for t in self.document.tables]
        cells = [cell for table in self.tables for row in table for cell in row]
        self.text = "\n".join([*(each.text for each in self.document.paragraphs), *cells])

    def styled(self, style):
        return [each.text for each in self.document.paragraphs if each.style.name == style]


def book_of(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def text_of(sheet):
    return " ".join(str(value) for row in sheet.values for value in row if value is not None)


def table_in(sheet, title=None):
    """Its rows by heading. Without a title, it is the whole sheet."""
    rows = [*sheet.values, (None,)]
    if title:
        rows = rows[[row[0] for row in rows].index(title) + 1 :]
    rows = rows[: [any(row) for row in rows].index(False)]
    return [{h: cell for h, cell in zip(rows[0], row, strict=True) if h} for row in rows[1:]]


async def fetch(api, name):
    reply = await api.get(f"{API}/{name}")
    assert reply.status == 200, await reply.text()
    assert "officedocument" in reply.content_type
    assert reply.content_disposition.filename.endswith(name)
    return await reply.read()


async def both(api):
    return Word(await fetch(api, "report.docx")), book_of(await fetch(api, "report.xlsx"))


async def counted(survey):
    points = [f"Improve the {topic}" for topic in COUNTS]
    await survey.create(points=points, more_points=False, report_columns=["ward"])
    await survey.work()


async def test_the_responses_pivot_to_the_numbers_of_the_page(survey, api):
    await counted(survey)
    result, book = await survey.call("GET", "/result"), book_of(await fetch(api, "report.xlsx"))
    assert book.sheetnames == ["Findings", "Responses", "Cross-tables", "Quotes", "Method"]
    rows, listed = table_in(book["Responses"]), table_in(book["Findings"], "The points")
    by_ward = table_in(book["Cross-tables"], "By ward: responses")[1:]
    assert len(rows) == 60
    for point, found, crossed in zip(result["themes"], listed, by_ward, strict=True):
        column = f"{point['id']}: {point['name']}"
        base = [row for row in rows if row[column] is not None]
        assert sum(row[column] for row in base) == point["count"] == found["Responses"]
        assert point["count"] / len(base) == pytest.approx(found["Share"])
        assert found["Share"] == pytest.approx(point["share"])
        for ward in ("East", "N", "S"):
            assert crossed[ward] == sum(row[column] for row in base if row["ward"] == ward)
    shares = [c for row in book["Findings"] for c in row if isinstance(c.value, float)]
    assert [cell.number_format for cell in shares] == ["0.0%"] * 4
    assert "It has every row" in text_of(book["Findings"])
    assert "7946" in text_of(book["Responses"])
    assert result["methods"] in text_of(book["Method"])


async def test_a_check_by_people_is_in_both_files(survey, api):
    await counted(survey)
    await survey.call("POST", "/check")
    await survey.work()
    largest = (await survey.call("GET", "/result"))["themes"][0]
    word, book = await both(api)
    row = table_in(book["Findings"], "The points")[0]
    assert row["Corrected share"] == pytest.approx(largest["corrected"]["value"])
    assert book["Check"]["B5"].value == largest["agreement"]["both"] > 0
    assert word.tables[-1][1][:2] == [largest["name"], str(largest["agreement"]["both"])]


async def test_the_word_file_of_points_hides_what_the_shared_report_hides(survey, api):
    await counted(survey)
    word = Word(await fetch(api, "report.docx"))
    assert QUESTION in " ".join(each.text for each in word.document.paragraphs[:3])
    assert "1. Improve the parking" in word.styled("Heading 2")
    assert [row[1] for row in word.tables[0][:2]] == ["Point", "Improve the parking"]
    assert word.tables[0][1][2].strip() == "22 responses, 42%"
    paragraphs = [each.text for each in word.document.paragraphs]
    unplaced = paragraphs[paragraphs.index("3 responses that no point covers") + 1 :][:4]
    assert unplaced == ["Paint the door", "More plants", "A clock", "8 set aside as saying nothing"]
    assert "groups are hidden" in word.text
    assert not re.search(r"7946|\bEast\b|Reader", word.xml)
    assert (await survey.call("GET", "/result"))["methods"] in word.text


async def test_a_text_with_personal_details_is_in_the_word_file_only_once_it_is_cleared(
    survey, api
):
    texts = ["Better food", "More food", "Ring me on 020 7946 0958"]
    items = [Item(f"r{n}", text) for n, text in enumerate(texts)]
    await survey.create(items=items, points=["Improve the food"], more_points=False, k=1)
    await survey.work()
    assert "7946" not in Word(await fetch(api, "report.docx")).xml
    await survey.call("PATCH", "/responses/r2", {"cleared": True})
    assert texts[2] in Word(await fetch(api, "report.docx")).text


async def test_an_appendix_says_itself_what_it_leaves_out(survey, api):
    texts = ["Better food", "Ring me on 020 7946 0958", *(f"Paint door {n}" for n in range(11))]
    items = [Item(f"r{n}", text) for n, text in enumerate(texts)]
    await survey.create(items=items, points=["Improve the food"], more_points=False, k=1)
    await survey.work()
    paragraphs = [each.text for each in Word(await fetch(api, "report.docx")).document.paragraphs]
    assert paragraphs[-13] == "Appendix A. 12 responses that no point covers"
    assert paragraphs[-1] == "1 response is left out for personal details."


async def test_the_report_gets_its_title_where_it_is_shared(survey, api, operator):
    await counted(survey)
    assert "lists what people wrote in full" in await operator.text("campaigns/1/sharing")
    await operator.post("campaigns/1/sharing", {"title": "What patients told us"})
    refused = await operator.post("campaigns/1/sharing", {"title": " ", "introduction": "Dear all"})
    assert refused.status == 400
    assert "Dear all" in await refused.text()
    assert Word(await fetch(api, "report.docx")).styled("Title") == ["What patients told us"]


async def test_groups_and_splits_are_in_both_files(api, service):
    await finished_town(service)
    brief = (await (await api.get(f"{API}/result")).json())["brief"]
    word, book = await both(api)
    items, group = table_in(book["Items"]), brief["groups"][1]
    assert [(row["Id"], row["Agree"], row["Disagree"]) for row in items] == [
        (each["id"], each["agree"], each["disagree"]) for each in brief["items"]
    ]
    assert items[0]["Group B: agree"] == group["counts"][0]["agree"]
    assert [row["Id"] for row in table_in(book["Opinions"], "Splits")] == brief["splits"]
    assert table_in(book["Opinions"], "Opinion groups")[1]["People"] == group["people"]
    assert {"Common ground", "Splits"} <= set(word.styled("Heading 2"))
    assert f"Group B: {group['people']} people" in word.text
    assert "The other side says" in word.text and "Paint <b>everything</b> blue" in word.text
    assert len(word.tables[2]) == 1 + len(brief["splits"])  # with those that the page folds away
    assert len(word.tables[-1]) == 1 + len(items)
    assert word.styled("Heading 1")[-1].startswith("Appendix A")


async def test_small_groups_and_private_attributes_are_only_in_the_workbook(api, service):
    sizes = {"Old": 80, "Young": 37, "Centenarian": 3, "Middle": 12}
    segments = tuple(SegmentReach("age", v, n, around(n / 100)) for v, n in sizes.items())
    await finished(service, tick_estimates(segments=segments), public_attributes=["ward"])
    word, book = await both(api)
    assert "Tick any that speak for you." in " ".join(p.text for p in word.document.paragraphs[:3])
    assert "ward: South" in word.text and "Author" not in word.text
    by_age = next(table for table in word.tables if table[0][0] == "age")
    assert [row[:2] for row in by_age[1:]] == [["Old", "80"], ["Young", "37"]]
    people = table_in(book["Cross-tables"], "People by age")
    assert {row["age"]: row["People"] for row in people} == sizes
    assert table_in(book["Items"])[39]["author"] == "Author 39"
    wards = table_in(book["Cross-tables"], "Items by ward")
    assert wards[1] == {"Items in": "The selection", "North": 1, "South": 3, "East": 1}


async def test_themes_are_in_both_files(api, service):
    first, *others = some_themes()
    await finished(
        service, tick_estimates(themes=(replace(first, also=(3,)), *others)), ask="same-point"
    )
    word, book = await both(api)
    assert len([each for each in word.styled("Heading 2") if "Theme" in each]) == 10
    themes = table_in(book["Themes"])
    assert [row["Share of the list"] for row in themes[:2]] == [0.3, 0.2]
    items = table_in(book["Items"])
    assert items[14]["Theme"] == items[3]["Also in"] == themes[0]["Theme"]
    by_ward = table_in(book["Cross-tables"], "Items by ward")[2]
    assert by_ward == {"Items in": "Theme 1", "North": 2, "South": 2, "East": 1}


def rated(has_signal=True):
    picks = tuple(ItemEstimate(item, around(0.5), (0,)) for item in SELECTED)
    check = Check(around(7.25), around(1.0), around(2.0), 40, 8) if has_signal else None
    return Estimates(around(7.5), picks, check, has_signal)


@pytest.mark.parametrize(("has_signal", "verdict"), [(True, "Confirmed."), (False, "Do not rely")])
async def test_ratings_are_not_shares_and_carry_their_verdict(api, service, has_signal, verdict):
    await finished(service, rated(has_signal), ask="rating")
    word, book = await both(api)
    assert verdict in word.text and verdict in text_of(book["Findings"])
    assert table_in(book["Findings"], "The selection as a whole")[0]["Value"] == 7.5
    assert not [c for row in book["Findings"] for c in row if "%" in c.number_format]
    page = Page(await (await api.get(f"{API}/report.html")).text()).text
    assert set(re.findall(r"[\d.]*\d", page.partition("Made with Fewbest")[2])) <= {
        *re.findall(r"[\d.]*\d", word.text)
    }


async def test_a_users_text_stays_text(api, service):
    long, items = "😀" * 20_000, ideas()
    for position, text in zip((*SELECTED, 0, 3), (*AWKWARD, "a\x07b\x0b\uffff", long), strict=True):
        items[position] = replace(items[position], text=text, attributes={AWKWARD[0]: AWKWARD[1]})
    await finished(service, tick_estimates(), items, title="=1+1 \x07", introduction="One\nTwo")
    word, content = Word(await fetch(api, "report.docx")), await fetch(api, "report.xlsx")
    assert [row[1].partition("\n")[0] for row in word.tables[0][1:]] == AWKWARD
    assert long in word.text and "One\nTwo" in word.text
    assert not re.search(r"<w:(hyperlink|instrText)", word.xml)
    assert word.xml.count("<w:bidi/>") == 1
    rows = (
        CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_name("Items").to_python()
    )
    assert [rows[1 + position][1] for position in SELECTED] == AWKWARD
    assert rows[1][1].startswith("a\x07b")
    assert len(rows[4][1].encode("utf-16-le")) <= 2 * 32_767 and "Cut here" in rows[4][1]
    cells = [cell for sheet in book_of(content) for row in sheet for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]


async def test_pictures_are_in_the_word_file(api, service):
    items = [replace(item, picture=picture_items()[0].picture) for item in ideas(10)]
    await finished(service, rated(), items, ask="rating")
    word, book = await both(api)
    assert len(word.document.tables[0]._tbl.xpath(".//pic:pic")) == len(SELECTED)
    assert len(table_in(book["Items"])) == 10


def test_a_damaged_picture_and_a_wide_table_still_give_a_file():
    row = "<tr>" + "".join(f"<td>{n}</td>" for n in range(13)) + "</tr>"
    html = f'<main><p><img src="data:image/png;base64,AAAA">Caption</p><table>{row}</table></main>'
    word = Word(word_file("Title", html, 0))
    assert "could not be read] Caption" in word.text
    assert [" ".join(table[0]) for table in word.tables] == ["0 1 2 3 4 5 6", "0 7 8 9 10 11 12"]


@pytest.mark.parametrize("ask", ["rating", "agree", "same-point", "key-points"])
async def test_a_campaign_without_answers_says_that_it_is_not_final(api, service, ask):
    await make_campaign(service, ideas(), start=False, ask=ask)
    word, book = await both(api)
    assert "not final" in text_of(book["Findings"])
    assert "Methods" in word.text


async def test_a_server_writes_the_files_in_another_process(survey, api, service, monkeypatch):
    await counted(survey)
    monkeypatch.setattr(service, "compute", processes := InProcesses())
    monkeypatch.setattr("orchestrator.transfer.office.word.new_document", None)
    monkeypatch.setattr("orchestrator.transfer.office.result_workbook.write_workbook", None)
    try:
        word, book = await both(api)
    finally:
        processes.close()
    assert "22 responses" in word.text and len(table_in(book["Responses"])) == 60


def test_the_libraries_are_not_loaded_until_a_file_is_asked_for():
    code = (
        "import sys, orchestrator_web.app; print({'docx', 'lxml', 'xlsxwriter'} & {*sys.modules})"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"


def test_a_reach_study_is_written_by_the_files_ending(tmp_path):
    for name in ("study.XLSX", "study.docx"):
        flags = ["--weight", "wt", "--segment", "area", "--compare", "Today=Mint,Lime"]
        study(tmp_path, *flags, "--report", str(tmp_path / name))
    sheet = book_of((tmp_path / "study.XLSX").read_bytes())["Other choices"]
    best = table_in(sheet, "The best line-ups")
    assert [round(20 * row["Reach"]) for row in best] == [17, 13, 11, 11, 8, 6]
    assert table_in(sheet, "Line-ups side by side")[1]["Frequency"] == 1.25
    tables = Word((tmp_path / "study.docx").read_bytes()).tables
    sides = next(table for table in tables if "Today" in table[0])
    assert sides[1][1:] == ["85.0%", "40.0%"]


async def test_the_command_exports_both_files(service, location, tmp_path):
    await finished(service, tick_estimates())
    for name in ("report.xlsx", "report.docx"):
        command = ["campaign", "export", "1", name, "-o", str(tmp_path / name), "--db", location]
        assert CliRunner().invoke(main, command, catch_exceptions=False).exit_code == 0
    assert len(table_in(book_of((tmp_path / "report.xlsx").read_bytes())["Items"])) == 40
    assert "78%" in Word((tmp_path / "report.docx").read_bytes()).text

import datetime
import io
import json
import zipfile

import pytest

from orchestrator.errors import InvalidInput
from orchestrator.tabular.options import AmbiguousFile
from tests.support.files import (
    PAIRS,
    ROWS,
    TEXTS,
    as_xlsx,
    as_zip,
    pairs,
    read,
    sample,
    skips,
    texts,
)

RECORDS = [{"id": id, "text": text} for id, text in PAIRS]
IDS = [id for id, _ in PAIRS]
SHAPES = {
    "records": RECORDS,
    "wrapped": {"title": "Yard", "tags": ["a"], "items": RECORDS},
    "wrapped twice": {"result": {"comments": RECORDS}},
    "nested": [{"id": i, "author": {"id": 1}, "data": {"text": t}} for i, t in PAIRS],
    "texts by id": dict(PAIRS),
    "records by id": {id: {"text": text, "tags": ["a"]} for id, text in PAIRS},
    "comments by id": {id: {"comment": text, "tags": ["a"]} for id, text in PAIRS},
    "rows": ROWS,
    "lists by column": {"id": IDS, "text": TEXTS},
    "mappings by column": {"id": dict(enumerate(IDS)), "text": dict(enumerate(TEXTS))},
    "columns and data": {"columns": ROWS[0], "index": [0, 1, 2, 3], "data": ROWS[1:]},
}


@pytest.mark.parametrize("name", ["items.json", ""])
@pytest.mark.parametrize("shape", SHAPES)
def test_json_shapes_give_the_same_items(shape, name):
    assert pairs(read(json.dumps(SHAPES[shape], indent=1), name)) == PAIRS


@pytest.mark.parametrize("count", [1, 4])
def test_json_lines(count):
    lines = [json.dumps(record | {"vector": [1, 0.5]}) for record in RECORDS[:count]]
    reading = read("\r\n\r\n".join(lines), "items.jsonl")
    assert (reading.format, pairs(reading)) == ("jsonl", PAIRS[:count])
    assert reading.items[0].vector == (1.0, 0.5)


def test_json_texts_are_made_storable_and_otherwise_kept():
    reading = read(json.dumps(["text", "a\0b\ud83d", None, "'=1", "👩‍🔬 حديقة\u2028x"]), "a.json")
    assert texts(reading) == ["text", "ab\ufffd", "'=1", "👩‍🔬 حديقة\u2028x"]


def test_several_json_lists_get_a_question():
    content = json.dumps({"kept": RECORDS, "dropped": RECORDS[:1]})
    with pytest.raises(AmbiguousFile) as question:
        read(content, "a.json")
    assert list(question.value.choices) == ["kept", "dropped"]
    assert pairs(read(content, "a.json", sheet="kept")) == PAIRS


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('[\n{"text": "a"\n', "broken at line 3"),
        ("[]", "is empty"),
        ("{}", "is empty"),
        ('{"items": []}', "is empty"),
        ('{"a": "x", "a": "y"}', 'key "a" twice'),
        ('[{"id": 1, "text": "a"}, {"id": "1", "text": "b"}]', "records 1 and 2"),
        pytest.param("[" * 100_000, "nested too deeply", id="deep"),
    ],
)
def test_bad_json_is_refused_with_the_cause(content, message):
    with pytest.raises(InvalidInput, match=message):
        read(content, "a.json")


def test_a_workbook_is_known_by_its_content_and_keeps_its_row_numbers():
    rows = [[], [None, "Our survey"], [], *([None, *row] for row in ROWS), [None, "c9"]]
    reading = read(as_xlsx(Sheet=rows), "misnamed.csv")
    assert (reading.format, pairs(reading)) == ("xlsx", PAIRS)
    assert skips(reading) == {"row 2": "above the table", "row 9": "no text"}


def test_cells_read_as_a_spreadsheet_shows_them():
    rows = [["id", "text"], [1, 0.1 + 0.2], [2, True], [3, datetime.date(2024, 5, 1)]]
    assert pairs(read(as_xlsx(Sheet=rows))) == [("1", "0.3"), ("2", "TRUE"), ("3", "2024-05-01")]


def test_notes_and_hidden_sheets_are_passed_over():
    reading = read(
        as_xlsx(About=[["Collected in May"], ["By Ann"]], Hidden=ROWS, Data=ROWS, New=[])
    )
    assert (reading.sheet, pairs(reading)) == ("Data", PAIRS)
    assert reading.sheets == ["About", "Hidden", "Data", "New"]


@pytest.mark.parametrize("sheet", [None, "July"])
def test_two_likely_sheets_get_a_question(sheet):
    content = as_xlsx(May=ROWS, June=ROWS[:3])
    with pytest.raises(AmbiguousFile) as question:
        read(content, sheet=sheet)
    assert (question.value.option, list(question.value.choices)) == ("sheet", ["May", "June"])
    assert pairs(read(content, sheet="June")) == PAIRS[:2]


@pytest.mark.parametrize("format", ["xls", "ods", "xlsb"])
def test_other_kinds_of_workbook(format):
    """LibreOffice 7.4 saved the xls and the ods, with a link and a note; pyxlsbwriter the xlsb."""
    content = sample(f"survey.{format}")
    reading = read(content, "misnamed.csv")
    texts = [*TEXTS, "مرحبا two  spaces\tand a tab", "0.3", "2024-05-01"]
    assert pairs(reading) == [(str(number), text) for number, text in enumerate(texts, 1)]
    assert (reading.format, reading.sheet) == (format, "Data")
    assert reading.sheets == ["About", "Hidden", "Data"]
    assert skips(reading) == {"row 1": "above the table"}
    with pytest.raises(InvalidInput, match="damaged"):
        read(content[: len(content) // 2], f"a.{format}")


def test_a_writer_document_is_not_taken_for_a_damaged_workbook():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as document:
        document.writestr("mimetype", "application/vnd.oasis.opendocument.text")
        document.writestr("content.xml", "<office:text/>")
    with pytest.raises(InvalidInput, match="Writer"):
        read(content.getvalue(), "a.odt")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (as_zip({"xl/workbook.xml": "nonsense"}), "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        (as_zip({"word/document.xml": ""}), "Word"),
        (as_xlsx(Sheet=[]), "is empty"),
    ],
    ids=["xlsx", "xls", "docx", "empty"],
)
def test_bad_workbooks_are_refused_with_the_cause(content, message):
    with pytest.raises(InvalidInput, match=message):
        read(content, "a.xlsx")

import datetime
import io
import zipfile

import pytest

from orchestrator.errors import InvalidInput
from orchestrator.tabular.options import AmbiguousFile
from orchestrator.tabular.table import read_table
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


def test_a_workbook_is_read_as_it_is_shown():
    def style(sheet):
        for place, code in {"B3": "00000", "C3": "0%", "B4": '"P-"000', "C4": "0.0%"}.items():
            sheet[place].number_format = code
        sheet.row_dimensions[5].hidden = True

    rows = [
        ["id", "text", "day"],
        [123, 0.25, datetime.date(2024, 5, 1)],
        [7, 0.125],
        [8, "A"],
    ]
    content = as_xlsx(style=style, Sheet=[[], *([None, *row] for row in rows)])
    reading = read(content, attribute_columns=("day",))
    assert pairs(reading) == [("00123", "25%"), ("P-007", "12.5%"), ("8", "A")]
    assert reading.items[0].attributes == {"day": "2024-05-01"}
    assert "were read too: 5." in reading.warnings[0]
    assert read_table(content, required=["id", "text"]).rows[0]["text"] == "0.25"


def test_an_ods_is_read_as_it_is_shown():
    with zipfile.ZipFile(io.BytesIO(sample("survey.ods"))) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    row = b'><table:table-cell office:value-type="float" office:value="6"'
    for old, new in [
        (b"<text:p>0.3<", b"<text:p>30%<"),
        (b'date-value="2024', b'date-value="0000'),
        (row, b' table:visibility="collapse"' + row),
    ]:
        parts["content.xml"] = parts["content.xml"].replace(old, new)
    reading = read(as_zip(parts))
    assert texts(reading)[-2:] == ["30%", "0000-05-01"]
    assert "were read too: 9." in reading.warnings[-1]


def test_an_impossible_time_is_refused_with_its_place():
    def style(sheet):
        sheet["C3"].number_format = "[h]:mm"

    with pytest.raises(InvalidInput, match='Row 3 of the sheet "Sheet" has an impossible date'):
        read(as_xlsx({"C3": 1e15}, style, Sheet=[[], *ROWS]))

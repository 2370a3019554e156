import csv

import pytest

from orchestrator.errors import InvalidInput
from orchestrator.items import read_items, read_pasted
from orchestrator.tabular.options import AmbiguousFile, ReadOptions
from tests.support.files import PAIRS, ROWS, TEXTS, as_csv, pairs, read, skips, texts

CLEAN = as_csv(ROWS)
VARIANTS = {
    "semicolons": as_csv(ROWS, delimiter=";"),
    "tabs": as_csv(ROWS, delimiter="\t"),
    "all quoted": as_csv(ROWS, quoting=csv.QUOTE_ALL),
    "old Mac line ends": CLEAN.replace("\r\n", "\r"),
    "Excel's hint": "sep=|\r\n" + as_csv(ROWS, delimiter="|"),
    "a title": "Comments\n\n" + CLEAN,
    "a title with commas": "Comments, ideas, and so on\n\n" + as_csv(ROWS, delimiter=";"),
    "export details": "Exported,2024-05-01\nBy,Ann\n" + CLEAN,
    "empty rows": as_csv([ROWS[0], [], ROWS[1], ["", " "], *ROWS[2:], ["", ""]]),
    "other names": as_csv([[" Comment ID", "STATEMENT "], *PAIRS]),
    "reversed": as_csv([row[::-1] for row in ROWS]),
    "an empty last column": as_csv([[*row, ""] for row in ROWS]),
    "spaces at line ends": CLEAN.replace("\r\n", " \r\n"),
    "spaces after commas": CLEAN.replace("id,", "id, ").replace("c0,", "c0, "),
    "two files joined": as_csv(ROWS[:3]) + "\ufeff" + as_csv([ROWS[0], *ROWS[3:]]),
    "a row of units": as_csv([ROWS[0], ["-", "(free text)"], *PAIRS]),
    "a code fence": f"```csv\n{CLEAN}```\n",
    "spaces after quoted cells": as_csv([row[::-1] for row in ROWS]).replace('",', '" ,'),
    "no header": as_csv(PAIRS),
    "a NUL": CLEAN.replace("afford", "afford\0"),
}
ONE_LINERS = TEXTS[:3]


@pytest.mark.parametrize("variant", VARIANTS)
def test_ordinary_variants_give_the_same_items(variant):
    assert pairs(read(VARIANTS[variant])) == PAIRS


@pytest.mark.parametrize("name", ["list.csv", "list.txt", ""])
@pytest.mark.parametrize(
    "lines",
    [
        ONE_LINERS,
        ["Trees, please", "Homes, now", "Jobs, obviously"],
        ["Spend £1,000 on trees", "Build 2,500 homes", "Cap it at $10,000"],
        ["Trees; lots", "Homes", "Jobs"],
        ["Kettle, $30", "Feedback, $200", "Desks, $2000"],
        ["Comments, 12", "Bike rack, 5", "Plants, 100"],
        ["Kettle; 30€", "Bike rack; 500€", "Desks; 2000€"],
        ["A park", "Ideas, comments", "Homes", "Feedback", "Jobs"],
        ['"Quoted" is how it starts', 'A 12" pipe'],
        ["[urgent] fix the bridge", "{maybe} a pool"],
        ["1990", "2000", "2010"],
        ["Only one"],
    ],
)
def test_a_list_is_one_item_a_line(lines, name):
    assert pairs(read("\n".join(lines), name)) == [(str(n), t) for n, t in enumerate(lines, 1)]


@pytest.mark.parametrize("above", ["", "# Exported: today\n", "Our survey\n\n"])
def test_one_column_with_a_header(above):
    assert texts(read(above + "Comment\n" + "\n".join(ONE_LINERS))) == ONE_LINERS
    assert texts(read(above + as_csv([["text"], *([text] for text in TEXTS)]))) == TEXTS


def test_a_doubtful_first_line_is_kept_and_pointed_out():
    content = "What should we build?\n" + "\n".join(ONE_LINERS)
    assert "was read as an item" in read(content).warnings[0]
    assert texts(read(content, header=True)) == ONE_LINERS


def test_a_pasted_word_taken_for_a_heading_is_pointed_out():
    assert "read as a heading" in read_pasted("Feedback\nSearch\nExport").warnings[0]
    assert len(read_pasted("Feedback\nSearch", options=ReadOptions(header=False)).items) == 2


def test_pasted_text_keeps_its_quotes_and_pasted_cells_lose_theirs():
    assert texts(read_pasted('"Less is more"\r\n\r\n=1+1\r\n')) == ['"Less is more"', "=1+1"]
    assert pairs(read_pasted(as_csv(ROWS, delimiter="\t"))) == PAIRS
    assert texts(read_pasted('One\r\n"Two\r\nlines"\r\n')) == ["One", "Two\nlines"]


def test_paragraphs_that_are_read_by_line_are_pointed_out():
    assert "paragraph" in read_pasted("a\nb\n\nc\nd\n\ne\nf").warnings[0]
    assert read_pasted("a\n\nb\n\nc\n\nd").warnings == []


def test_a_quoted_cell_shows_a_table_among_spaced_commas():
    content = f'Who, Said\nAnn,"{TEXTS[0]}"\nBob, {TEXTS[2]}'
    assert texts(read(content)) == [TEXTS[0], TEXTS[2]]


@pytest.mark.parametrize("separator", [";", "\t"])
def test_commas_within_the_cells_do_not_hide_the_separator(separator):
    rows = [["Said", "Price"], [TEXTS[2], "1,50"], ["Trees", "12,00"], ["Jobs", "0,75"]]
    reading = read(as_csv(rows, delimiter=separator), text_column="1")
    assert (texts(reading), reading.items[0].cost) == ([TEXTS[2], "Trees", "Jobs"], 1.5)
    assert not any("separator" in warning for warning in reading.warnings)


def test_a_choice_between_two_separators_that_fit_is_pointed_out():
    content = "Trees;1,50\nHomes;12,00\nJobs;0,75"
    reading = read(content)
    assert texts(reading) == ["Trees", "Homes", "Jobs"]
    assert "split at semicolons" in reading.warnings[0]
    assert 'choose the separator "comma"' in reading.warnings[0]
    other = read(content, separator="comma", text_column="1", header=False)
    assert texts(other)[0] == "Trees;1"
    assert not any("separator" in warning for warning in other.warnings)


def test_tsv_without_quoting():
    assert texts(read('id\ttext\n1\t"Yes" to trees\n2\tNo')) == ['"Yes" to trees', "No"]


def test_row_numbers_are_a_spreadsheets():
    reading = read('Title\n\nid,text\na,"two\nlines"\nb,\n')
    assert skips(reading) == {"row 1": "above the table", "row 5": "no text"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("\ufeff \n,,\n", "is empty"),
        ("id,text\n", "no rows under it"),
        ("id\na\nb", 'no texts, only "id"'),
        ("id,text\na,x\nb,y\na,z", '"a" is in rows 2 and 4. Give each item its own id'),
        ('id,text\na,x\nb,"open\nc,z', "Row 3 has a quotation mark"),
        ("id,text\na,x\nb,Trees, please\nc,z", "Row 3 has more cells"),
        (f"id,text\n{'a' * 201},x", "id in row 2 has more than 200"),
        ("%PDF-1.7 ...", "This is a PDF"),
        ("<!DOCTYPE html><title>Sign in</title>", "This is HTML"),
        (bytes(range(256)) * 20, "Line 2 is not text"),
        (b"PK\x03\x04 and no more", "damaged or cut off"),
    ],
)
def test_bad_files_are_refused_with_the_cause(content, message):
    with pytest.raises(InvalidInput, match=message):
        read(content)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InvalidInput, match=r"absent\.csv: No such file"):
        read_items(tmp_path / "absent.csv")


@pytest.mark.parametrize(
    ("content", "option", "answer", "expected"),
    [
        ("a,b;c\nd,e;f", "separator", "none", ["a,b;c", "d,e;f"]),
        ("id|text\n1|Trees", "separator", "|", ["Trees"]),
        ("text,text\nTrees,Homes", "text_column", "text (2)", ["Homes"]),
        ("7,Trees\n8,Homes\n9,Jobs", None, None, ["Trees", "Homes", "Jobs"]),
        (
            "A,Trees and grass\nB,Homes to rent",
            "header",
            "no",
            ["Trees and grass", "Homes to rent"],
        ),
    ],
)
def test_only_true_ambiguity_gets_a_question(content, option, answer, expected):
    if option:
        with pytest.raises(AmbiguousFile) as question:
            read(content)
        assert question.value.option == option
        assert answer in question.value.choices
    options = ReadOptions.from_strings({option: answer})
    assert texts(read_items(content.encode(), options=options)) == expected

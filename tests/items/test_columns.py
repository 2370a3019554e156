import json

import pytest

from orchestrator.errors import InvalidInput
from orchestrator.tabular.options import AmbiguousFile
from tests.support.files import TEXTS, as_csv, as_xlsx, pairs, read, skips, texts

QUESTION = "What should we do with the yard?"
NUMBERED = list(enumerate(TEXTS))


@pytest.fixture(params=["csv", "xlsx"])
def save(request):
    return as_csv if request.param == "csv" else lambda rows: as_xlsx(Sheet=rows)


def test_google_forms(save):
    agree = "I agree that my answer may be published on the council's web site"
    rows = [[f"5/{n + 1}/2024 10:00:00", f"p{n}@example.org", agree, t] for n, t in NUMBERED]
    reading = read(save([["Timestamp", "Email Address", "Consent", QUESTION], *rows]))
    assert pairs(reading) == [(str(n + 1), text) for n, text in NUMBERED]
    assert (reading.text_column, reading.id_column) == (QUESTION, None)
    assert reading.columns[1].samples == ("p0@example.org", "p1@example.org", "p2@example.org")


@pytest.mark.parametrize("header_rows", [2, 3])
def test_qualtrics(save, header_rows):
    names = ["StartDate", "Status", "IPAddress", "ResponseId", "Q1", "Q2"]
    labels = ["Start Date", "Response Type", "IP Address", "Response ID", "Name", QUESTION]
    imports = [json.dumps({"ImportId": name}) for name in names]
    rows = [["2024-05-01 10:00", "IP Address", "", f"R_{n}x", "Ann", t] for n, t in NUMBERED]
    reading = read(save([names, labels, imports][:header_rows] + rows))
    assert pairs(reading) == [(f"R_{n}x", text) for n, text in NUMBERED]
    assert (reading.text_column, reading.columns[-1].label) == ("Q2", QUESTION)
    assert len(reading.skipped) == header_rows - 1


def test_survey_monkey(save):
    header = [
        ["Respondent ID", "Collector ID", "Start Date", "Do you live here?", QUESTION],
        ["", "", "", "Response", "Open-Ended Response"],
    ]
    rows = [[114500000000 + n, 42, "05/01/2024", "Yes", text] for n, text in NUMBERED]
    assert pairs(read(save(header + rows))) == [(str(114500000000 + n), t) for n, t in NUMBERED]


def test_polis_rows_moderated_out_are_skipped(save):
    header = ["timestamp", "comment-id", "author-id", "agrees", "moderated", "comment-body"]
    rows = [[1518000000, n, 0, 5, [1, -1, 0, 1][n], text] for n, text in NUMBERED]
    reading = read(save([header, *rows]))
    assert pairs(reading) == [(str(n), text) for n, text in NUMBERED if n != 1]
    assert skips(reading) == {"row 3": "moderated out"}


def test_a_row_that_says_idea_and_email_is_no_header():
    kinds = [["Complaint", "Post"], ["Idea", "Email"], ["Idea", "Phone"], ["Praise", "Email"]]
    rows = [[*kind, text] for kind, text in zip(kinds, TEXTS, strict=True)]
    assert texts(read(as_csv([["Kind", "Channel", "Said"], *rows]))) == TEXTS


def test_a_nearly_empty_comments_column_does_not_win_by_its_name():
    rows = [[text, "" if n else "none"] for n, text in NUMBERED]
    reading = read(as_csv([[QUESTION, "Comments"], *rows]))
    assert texts(reading) == TEXTS
    assert 'not "Comments"' in reading.warnings[0]


def test_two_open_questions_get_a_question():
    content = as_csv([["Likes?", "Dislikes?"], *zip(TEXTS, TEXTS[::-1], strict=True)])
    with pytest.raises(AmbiguousFile) as question:
        read(content)
    assert question.value.option == "text_column"
    assert set(question.value.choices) == {"Likes?", "Dislikes?"}
    assert texts(read(content, text_column="dislikes")) == TEXTS[::-1]
    assert texts(read(content, text_column="1")) == TEXTS


def test_an_unknown_column_is_refused_with_the_known_ones():
    with pytest.raises(AmbiguousFile, match='no column called "nope"') as question:
        read("id,text\na,b", id_column="nope")
    assert list(question.value.choices) == ["id", "text"]


def test_made_up_ids_do_not_depend_on_layout_or_on_skipped_rows():
    assert pairs(read("Title\n\nage,text\n1,a\n\n2,\n3,c")) == [("1", "a"), ("3", "c")]


@pytest.mark.parametrize(
    ("content", "options", "ids"),
    [
        ("id,text\nx,a\nx,b", {"id_column": "none"}, ["1", "2"]),
        ("Respondent ID,text\n7,a\n7,b", {}, ["1", "2"]),
        ("id,text\n007,a\n1.10,b", {}, ["007", "1.10"]),
        ("id,text\n5.0,a\n6.0,b", {}, ["5", "6"]),
        ("id,text\nitem-2,a\n,b", {}, ["item-2", "item-2x"]),
    ],
)
def test_ids(content, options, ids):
    assert [item.id for item in read(content, **options).items] == ids


def test_ids_without_texts_are_read_with_a_warning():
    reading = read("id,text\n0,\n1,\n2,\n")
    assert pairs(reading) == [("0", ""), ("1", ""), ("2", "")]
    assert "only their ids" in reading.warnings[0]
    assert reading.duplicates == []


def test_duplicate_texts_are_flagged_and_kept():
    reading = read("id,text\na,Un café\nb,Other\nc,un  CAFE\u0301\nd,Uncafé")
    assert (len(reading.items), reading.duplicates) == (4, [("a", "c", "d")])


@pytest.mark.parametrize("cell", ["[0.5, -1]", "0.5 -1", "[ 5e-1\n -1. ]", "0,5; -1", "{0.5,-1}"])
def test_vectors(cell):
    [item] = read(as_csv([["text", "Embedding"], ["a", cell]])).items
    assert item.vector == (0.5, -1.0)


@pytest.mark.parametrize("cell", ["[1]", "", "[1, nan]", "one two"])
def test_a_bad_vector_is_named(cell):
    with pytest.raises(InvalidInput, match='Row 3, column "vector"'):
        read(as_csv([["text", "vector"], ["a", "[1, 2]"], ["b", cell]]))


@pytest.mark.parametrize(("last", "warns"), [("Total", True), ("Total Recall", False)])
def test_a_last_row_that_may_be_a_total_is_pointed_out(last, warns):
    reading = read(f"text,cost\nPark,3\nPool,4\n{last},7")
    assert len(reading.items) == 3
    assert any("If it is a total" in warning for warning in reading.warnings) is warns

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
    "no header": as_csv(PAIRS),
    "a NUL": CLEAN.replace("afford", "afford\0"),
}
ONE_LINERS = TEXTS[:3]


@pytest.mark.parametrize("variant", VARIANTS)
def test_ordinary_variants_give_the_same_items(variant):
    assert pairs(read(VARIANTS[variant])) == PAIRS


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_usual_encodings_are_recognised(encoding):
    assert pairs(read(CLEAN.encode(encoding))) == PAIRS


@pytest.mark.parametrize(
    "text",
    ["Não à poluição", "Größere Grünflächen", "It’s “fine” – £5…", "¿Qué pasó?", "Hyvää yötä"],
)
def test_western_text_is_read_with_a_warning(text):
    reading = read(f"id,text\n1,{text}".encode("cp1252"))
    assert texts(reading) == [text]
    assert "cp1252" in reading.warnings[0]


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1251", "Больше деревьев"),
        ("cp1256", "نريد حديقة"),
        ("cp932", "公園がほしい"),
        ("gb18030", "我们需要公园"),
        ("cp1250", "Więcej ławek i małych sklepów"),
        ("cp1250", "Více laviček před školou"),
        ("cp1250", "Új játszótér a főtéren"),
        ("cp1254", "Okulun önündeki kaldırım onarılsın"),
        ("cp1257", "Vairāk soliņu parkā"),
        ("mac-roman", "A café, it’s overdue"),
    ],
)
def test_other_legacy_encodings_are_recognised_or_offered_first(encoding, text):
    data = as_csv([["id", "text"], ["1", text]]).encode(encoding)
    try:
        reading = read(data)
        assert encoding in reading.warnings[0]
    except AmbiguousFile as question:
        assert next(iter(question.choices)) == encoding
        assert text in question.choices[encoding]
        reading = read_items(data, options=ReadOptions.from_strings({question.option: encoding}))
    assert texts(reading) == [text]


def test_too_few_letters_to_tell_get_a_question():
    with pytest.raises(AmbiguousFile) as question:
        read("id,text\n1,да".encode("cp1251"))
    assert "да" in question.value.choices["cp1251"]


def test_one_stray_byte_does_not_garble_a_utf8_file():
    with pytest.raises(InvalidInput, match="line 3 has a damaged character"):
        read("id,text\n1,Très élégant café\n2,".encode() + b"caf\xe9")


@pytest.mark.parametrize("encoding", ["klingon", "zlib", "ascii", "utf-8\0", "idna", "undefined"])
def test_a_wrong_encoding_is_refused_with_choices(encoding):
    with pytest.raises(AmbiguousFile) as question:
        read(CLEAN, encoding=encoding)
    assert "utf-8" in question.value.choices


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
        (bytes(range(256)) * 20, "neither text nor a table"),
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

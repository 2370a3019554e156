import json

import pytest
from click.testing import CliRunner
from hypothesis import example, given, settings
from hypothesis import strategies as st

from orchestrator.items import Item, personal_details
from orchestrator.items.from_table import duplicates
from orchestrator.phrases import folded
from orchestrator.tabular.formula_guard import to_cell
from orchestrator_web.cli.items import items
from orchestrator_web.cli.terminal import printable
from tests.support.files import PAIRS, ROWS, as_csv, as_xlsx, pairs, read

AWKWARD = st.text("=+-@'\",;\t\r\n a1＝😀ح", min_size=1).filter(lambda text: text == text.rstrip())


@settings(max_examples=300, deadline=None, derandomize=True, database=None)
@given(st.lists(AWKWARD, min_size=1, max_size=5))
@example(["=1+1", "'=1+1", "''@x", "'Tis", "-", "\t=1", "a\r\nb", "text"])
def test_an_export_holds_no_formula_and_reads_back_the_same(texts):
    expected = [(f"-{number}", text) for number, text in enumerate(texts)]
    rows = [[to_cell(cell) for cell in pair] for pair in expected]
    assert not any(cell.lstrip().startswith(tuple("=+-@")) for row in rows for cell in row)
    assert pairs(read(as_csv([["id", "text"], *rows]).encode("utf-8-sig"))) == expected


@pytest.mark.parametrize(
    "detail",
    [
        "ann.lee+yard@example.co.uk",
        "josé@example.org",
        "ann [at] example.org",
        "+44 20 7946 0958",
        "(270) 555-0142",
        "270.555.0142",
        "555-0142",
        "07700900123",
        "01 99 00 12 34",
        "٠٧٧٠٠٩٠٠١٢٣",
    ],
)
def test_personal_details_are_found(detail):
    assert personal_details(f"Ask me: {detail}. Again, {detail}, thanks") == [detail]


@pytest.mark.parametrize(
    "text",
    [
        "From 2019-2024, or 1990, 2000 and 2010",
        "On 01.05.2024 or 2024-05-01 10:30",
        "It costs $1,250,000 or 2 500 000 or 12500000",
        "Open 09.00 - 17.30 for 500-1000 people",
        "Meet @ noon, @council",
        "See example.org/news/123456789",
    ],
)
def test_other_numbers_are_left_alone(text):
    assert personal_details(text) == []


def test_printable_spells_out_what_a_terminal_would_obey():
    assert printable("\x1b]0;x\x07\x9b\r\n\u202e") == r"\x1b]0;x\x07\x9b\r\n\u202e"
    assert printable("[red]é 👩‍🔬 حديقة") == "[red]é 👩‍🔬 حديقة"


@pytest.fixture
def run(tmp_path):
    def run(content, *flags):
        (tmp_path / "file").write_bytes(content.encode() if isinstance(content, str) else content)
        return CliRunner().invoke(items, [str(tmp_path / "file"), *flags], color=True)

    return run


def test_json_goes_to_stdout_and_warnings_to_stderr(run):
    result = run(as_csv([*ROWS, ["c9", ""]]), "--json")
    assert json.loads(result.stdout) == [{"id": id, "text": text} for id, text in PAIRS]
    assert result.stderr == "Skipped row 6: no text.\n"


def test_the_listing_shows_text_as_text(run):
    result = run("id,text\n\x1b[2J,[bold]Write to ann@example.org\x1b[0m")
    assert result.stdout == "\\x1b[2J  [bold]Write to ann@example.org\\x1b[0m\n"
    assert r"phone numbers in \x1b[2J" in result.stderr


def test_a_question_names_the_flags_that_answer_it(run):
    content = as_xlsx(**{"May": ROWS, "June 2": ROWS[:2]})
    asked = run(content)
    assert (asked.exit_code, asked.stdout) == (1, "")
    assert "--sheet 'June 2'" in asked.stderr
    assert run(content, "--sheet", "June 2", "--id-column", "none").stdout == f"1  {PAIRS[0][1]}\n"


@settings(max_examples=300, deadline=None, derandomize=True, database=None)
@given(st.lists(st.text("aAkKsSß é\u0301e\u212a\t\xa0", max_size=4), max_size=12))
@example(["STRASSE k", "straße\xa0\u212a", "strassek", "e\u0301", "É"])
def test_duplicates_differ_only_in_case_and_spacing(texts):
    groups = {}
    for number, text in enumerate(texts):
        if text:
            groups.setdefault(folded(text).replace(" ", ""), []).append(str(number))
    found = duplicates([Item(str(number), text) for number, text in enumerate(texts)])
    assert found == [tuple(ids) for ids in groups.values() if len(ids) > 1]

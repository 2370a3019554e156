import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items import read_items
from orchestrator.simulation.truth_file import read_truth
from orchestrator.tabular.options import AmbiguousFile
from tests.support.files import ROWS, as_xlsx, as_zip, read, square


def test_the_limit_on_items_is_exact():
    lines = [f"idea {number}" for number in range(limits.MAX_ITEMS + 1)]
    assert len(read("\n".join(lines[1:])).items) == limits.MAX_ITEMS
    with pytest.raises(InvalidInput, match="50,001 items, and a campaign takes at most 50,000"):
        read("\n".join(lines))


def test_a_long_text_is_read_whole():
    assert len(read("id,text\n1," + "word " * 50_000 + "end").items[0].text) == 250_003


def test_a_huge_file_is_refused(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(limits.MAX_FILE_BYTES + 1)
    with pytest.raises(InvalidInput, match="larger than 100 MB"):
        read_items(tmp_path / "huge.csv")


@pytest.mark.parametrize(
    ("limit", "content", "message"),
    [
        ("MAX_UNPACKED_BYTES", as_zip({"a.csv": "x" * 99}), "unpacks to more"),
        ("MAX_UNPACKED_BYTES", as_xlsx(Sheet=ROWS), "unpacks to more"),
        ("MAX_FILES", as_zip({f"{n}.png": "" for n in range(6)}), "more than 5 files"),
        ("MAX_PICTURES", as_zip({f"{n}.png": square("red") for n in range(6)}), "6 pictures"),
        ("MAX_ROWS", "\n" * 9 + "a", "more than 5 rows"),
        ("MAX_ITEM_ROWS", "a\n" * 9, "more than 5 rows"),
        ("MAX_ITEM_ROWS", '{"text": "a"}\n' * 9, "more than 5 rows"),
        ("MAX_ITEM_ROWS", as_xlsx(Sheet=ROWS * 2), "more than 5 rows"),
        ("MAX_CELLS", "id,text\n1,a\n2,b", "more than 5 values"),
        ("MAX_CELLS", "text,vector\na,1 2 3 4 5 6", "more than 5 values"),
        ("MAX_ROW_CHARACTERS", 'a\n"b\nc\nd\ne', "Row 2 has more than 5 characters"),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isupper() else "",
)
def test_each_limit_holds(monkeypatch, limit, content, message):
    monkeypatch.setattr(limits, limit, 5)
    with pytest.raises(InvalidInput, match=message):
        read(content)


@pytest.mark.parametrize("corner", ["XFD1048576", "CA1000000", "F1000000"])
def test_a_vast_sparse_sheet_is_refused(corner):
    with pytest.raises(InvalidInput, match="Delete stray cells"):
        read(as_xlsx({corner: "x"}, Sheet=ROWS))


def test_a_vast_truth_is_refused():
    rows = "".join(f"{aspect},0,1,1\n" for aspect in range(501))
    with pytest.raises(InvalidInput, match="fewer aspects"):
        read_truth(f"aspect,item,score,weight\n{rows}".encode(), [*map(str, range(50_000))])


def test_results_and_errors_cross_processes():
    pictures = as_zip({"a.png": square("red")})
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        assert pool.submit(read_items, pictures).result() == read_items(pictures)
        question = pool.submit(read_items, as_xlsx(May=ROWS, June=ROWS)).exception()
        refusal = pool.submit(read_items, b"id,text\na,x\na,y").exception()
    assert isinstance(question, AmbiguousFile)
    assert (question.option, list(question.choices)) == ("sheet", ["May", "June"])
    assert (type(refusal), refusal.field) == (InvalidInput, "id_column")


def test_reading_a_list_imports_neither_pillow_nor_calamine():
    script = "import sys, orchestrator.items as i; i.read_pasted('a'); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "orchestrator.items" in modules
    assert not {"PIL", "python_calamine"} & set(modules)


PIECES = st.sampled_from(
    [*",;\t\n\r\"' []{}:\0é1a?-", "id", "text", "vector", "sep=", '"text":', "a.png", "\\ud800"]
)


@settings(max_examples=1000, deadline=None, derandomize=True, database=None)
@given(
    st.lists(PIECES, max_size=30).map(lambda pieces: "".join(pieces).encode()) | st.binary(),
    st.sampled_from(["", "a.txt", "a.json"]),
)
def test_any_bytes_give_storable_items_or_a_message(data, name):
    try:
        items = read(data, name).items
    except InvalidInput as error:
        assert str(error).encode().endswith(b".")
    else:
        assert len({item.id for item in items}) == len(items) > 0
        assert all(item.id and b"\0" not in (item.id + item.text).encode() for item in items)

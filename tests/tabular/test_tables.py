import json

import pytest

from orchestrator import demo
from orchestrator.errors import InvalidInput
from orchestrator.items import read_items
from orchestrator.simulation.truth_file import read_truth
from orchestrator.tabular.table import read_table
from tests.support.files import as_csv, as_xlsx

HEADER = ["aspect", "item", "score", "weight"]
ROWS = [HEADER, ["park", 2, 0.5, 1.125], ["park", 1, 1, 1.125], ["homes", 2, 0.25, 3.375]]
GERMAN = as_csv(ROWS, delimiter=";").replace(".", ",")


@pytest.mark.parametrize(
    "content",
    [
        as_csv(ROWS).encode(),
        as_csv(row[::-1] for row in ROWS).replace("score", " Score").encode("utf-16"),
        ("Labels\n\n" + GERMAN.replace("3,375", "3,3750")).encode(),
        as_csv(ROWS).replace(",2,", ",2.0,").encode(),
        as_xlsx(Notes=[["Made in May"]], Truth=ROWS),
        json.dumps([dict(zip(HEADER, row, strict=True)) for row in ROWS[1:]]).encode(),
    ],
    ids=["clean", "reversed", "decimal commas", "ids as decimals", "xlsx", "json"],
)
def test_truth_follows_the_order_of_the_items(content):
    truth = read_truth(content, ["2", "3", "1"])
    assert truth.scores.tolist() == [[0.5, 0.25], [0, 0], [1, 0]]
    assert truth.weights.tolist() == [0.25, 0.75]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("", "has no rows"),
        ("p,a,1,1\np,z,1,1", r'"z" \(row 3\)'),
        ("p,a,nan,1", 'Row 2, column "score": "nan" is not a number'),
        ("p,a,1,", 'Row 2, column "weight": The number is missing'),
        ("p,a,-1,1", "is negative"),
        (",a,1,1", "Row 2 has no aspect"),
        ("p,a,1,0", "add up to 0"),
        ("p,a,1,1\np,b,1,2", "Row 2 and row 3 give different weights"),
        ("p,a,1,1\np,a,0.5,1", "Row 2 and row 3 give different scores"),
        ("p,a,0,5,1", "Row 2 has more cells"),
    ],
)
def test_bad_truth_is_named(rows, message):
    with pytest.raises(InvalidInput, match=message):
        read_truth(f"{','.join(HEADER)}\n{rows}".encode(), ["a", "b"])


def test_rows_come_by_name_with_the_numbers_that_a_user_sees():
    table = read_table(b"Round 2\n\nTASK;Value ;note\na;1;x\n\nb\n", required=["task", "value"])
    assert table.columns == ["task", "value", "note"]
    assert [(row.number, row["task"], row["value"]) for row in table.rows] == [
        (4, "a", "1"),
        (6, "b", ""),
    ]


@pytest.mark.parametrize(
    ("header", "message"),
    [(b"task,score", 'lacks the column "value"'), (b"task,value,Value", "two columns called")],
)
def test_required_columns_are_there_once(header, message):
    with pytest.raises(InvalidInput, match=message):
        read_table(header + b"\na,1", required=["task", "value"])


def test_in_the_demo_voting_one_by_one_repeats_the_top_theme():
    reading = read_items(demo.ITEMS_FILE)
    assert not (reading.skipped or reading.duplicates or reading.warnings)
    truth = read_truth(demo.TRUTH_FILE, [item.id for item in reading.items])
    favourites = sorted(range(len(reading.items)), key=lambda item: -truth.value([item]))[:5]
    assert truth.scores[favourites, truth.weights.argmax()].all()
    assert truth.score(favourites) < 0.8

import json

import pytest

from orchestrator.errors import InvalidInput
from orchestrator.tabular.options import AmbiguousFile
from tests.support.files import (
    PAIRS,
    ROWS,
    TEXTS,
    pairs,
    read,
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


def test_json_pasted_from_a_chat_loses_its_code_fence():
    assert pairs(read(f"```json\n{json.dumps(RECORDS)}\n```\n", "pasted.txt")) == PAIRS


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

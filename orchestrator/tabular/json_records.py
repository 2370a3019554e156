"""JSON and JSON Lines: lists of texts or of records, however they are wrapped."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Set
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.phrases import quoted
from orchestrator.tabular.column_names import TEXT, key
from orchestrator.tabular.decoding import Text
from orchestrator.tabular.grid import Expected, Grid, collect, too_many_cells, too_many_rows
from orchestrator.tabular.options import AmbiguousFile
from orchestrator.validation import made_storable

_START = re.compile(r'\s*(?:\[\s*(?:[\[{"]|\]\s*$)|\{\s*["}])')
_GAP = re.compile(r"(?:\s|//[^\r\n]*)*+")
_USUAL_LISTS = ("items", "data", "records", "rows", "results")


def looks_like_json(text: Text) -> bool:
    return bool(_START.match(text.start(1000)))


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except json.JSONDecodeError as error:
        raise InvalidInput(
            f"The JSON is broken at line {error.lineno:,}, column {error.colno:,}: "
            f"{error.msg.removesuffix(' at')}. Look there for a stray or missing comma, "
            "quotation mark or bracket."
        ) from None
    except RecursionError:
        raise InvalidInput("The JSON is nested too deeply. Bring a flat list of records.") from None


@_plain_errors()
def read_json(text: Text, sheet: str | None, expected: Expected) -> Grid:
    values = list(_values(text, expected.most_rows))
    one_document = len(values) == 1 and not _is_record(values[0], expected.headings)
    lists = _lists(values[0], expected.headings) if one_document else {"": values}
    chosen = _choose_list(lists, sheet)
    if len(entries := lists[chosen]) > expected.most_rows:
        raise too_many_rows(expected.most_rows)
    if entries and all(isinstance(entry, list) for entry in entries):
        grid = _grid((list(map(_cell, entry)) for entry in entries), None, expected)
    else:
        grid = grid_of_records(list(map(_record, entries)), expected)
    return replace(
        grid,
        format="json" if one_document else "jsonl",
        encoding=text.encoding,
        sheet=chosen or None,
        sheets=[name for name in lists if name],
        warnings=text.warnings,
    )


@_plain_errors()
def read_records(text: Text, most: int) -> list[dict[str, str]]:
    """Of one file among many, in which an object that has a text is one record."""
    entries = list(_values(text, most))
    match entries:
        case [list(only)]:
            entries = only
        case [dict(only)] if not _holds_text(only):
            entries = max(_lists_within(only).values(), key=len, default=entries)
    return list(map(_record, entries))


def grid_of_records(records: list[dict[str, str]], expected: Expected) -> Grid:
    names = list(dict.fromkeys(name for record in records for name in record))
    if len(names) * len(records) > limits.MAX_CELLS:
        raise too_many_cells()
    rows = ([record.get(name, "") for name in names] for record in records)
    return _grid(rows, [made_storable(name).strip() for name in names], expected)


def _grid(rows: Iterator[list[str]], names: list[str] | None, expected: Expected) -> Grid:
    lines = collect(enumerate(rows, 1), expected, guarded=False)
    return Grid(lines, "json", names=names, unit="record")


def validate_json_size(data: bytes) -> None:
    """Count marks first: parsed, a file of tiny values takes dozens of times its size."""
    if data.count(b"{") + data.count(b"[") > limits.MAX_ROWS:
        raise too_many_rows(limits.MAX_ROWS)
    if data.count(b",") > limits.MAX_CELLS:
        raise too_many_cells()


def _values(text: Text, most: int) -> Iterator[Any]:
    validate_json_size(text.data)
    # Numbers stay as written, so that the id 1.10 does not become 1.1.
    decoder = json.JSONDecoder(
        parse_float=str,
        parse_int=str,
        parse_constant=lambda _: None,
        object_pairs_hook=_object,
        strict=False,
    )
    source, position = text.start(-1), 0
    for _ in range(most + 1):
        position = gap.end() if (gap := _GAP.match(source, position)) else position
        if position == len(source):
            return
        value, position = decoder.raw_decode(source, position)
        yield value
    raise too_many_rows(most)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        [(name, _)] = Counter(name for name, _ in pairs).most_common(1)
        raise InvalidInput(
            f"A JSON object has the key {quoted(made_storable(name))} twice. Rename or remove one."
        )
    return members


def _is_record(value: Any, headings: Set[str]) -> bool:
    """Whether a lone value is one row, as in JSON Lines of one line, and not a collection."""
    if not isinstance(value, dict):
        return not isinstance(value, list)
    named = any(key(name) in headings and isinstance(cell, str) for name, cell in value.items())
    return named and not _lists_within(value)


def _lists(document: Any, headings: Set[str]) -> dict[str, list[Any]]:
    """Each collection in the document that could be the rows, by its path."""
    if isinstance(document, list):
        return {"": document}
    if "columns" in document and isinstance(document.get("data"), list):  # pandas' "split"
        columns = document["columns"]
        return {"": [columns, *document["data"]]}
    if records := _transposed(document, headings):
        return {"": records}
    return _lists_within(document) or {"": [_keyed(*member) for member in document.items()]}


def _transposed(document: dict[str, Any], headings: Set[str]) -> list[Any]:
    """Records from one list or mapping per column, as pandas and R write them."""
    columns = [dict(enumerate(c)) if isinstance(c, list) else c for c in document.values()]
    if not any(key(name) in headings for name in document):
        return []
    if not all(isinstance(c, dict) and c.keys() == columns[0].keys() for c in columns):
        return []
    if any(isinstance(cell, dict) for column in columns for cell in column.values()):
        return []
    return [dict(zip(document, (c[at] for c in columns), strict=True)) for at in columns[0]]


def _lists_within(document: dict[str, Any], path: str = "") -> dict[str, list[Any]]:
    found: dict[str, list[Any]] = {}
    if len(document) > 1 and all(map(_has_text, document.values())):
        return found  # records by id, whose own lists are mere fields
    for name, value in document.items():
        if isinstance(value, list):
            # Beside a text, a list of plain values is that record's tags or vector.
            rows = value and (isinstance(value[0], dict) or not _has_text(document))
            if rows or key(name) in _USUAL_LISTS:
                found[made_storable(path + name)] = value
        elif isinstance(value, dict):
            found |= _lists_within(value, f"{path}{name}.")
    return found


def _has_text(value: Any) -> bool:
    members = value.items() if isinstance(value, dict) else ()
    return any(isinstance(cell, str) and key(name) in TEXT for name, cell in members)


def _holds_text(record: dict[str, Any]) -> bool:
    """At any depth, but not inside a list. A text may be null."""
    return any(
        _holds_text(value) if isinstance(value, dict) else key(name) in TEXT
        for name, value in record.items()
        if not isinstance(value, list)
    )


def _keyed(name: str, value: Any) -> dict[str, Any]:
    return {"id": name, **value} if isinstance(value, dict) else {"id": name, "text": value}


def _choose_list(lists: dict[str, list[Any]], wanted: str | None) -> str:
    if wanted in lists:
        return wanted
    if "" in lists:
        return ""
    likely = [name for name in lists if key(name) in _USUAL_LISTS] or list(lists)
    if len(likely) == 1 and not wanted:
        return likely[0]
    cause = f"has no list called {quoted(wanted)}" if wanted else "holds several lists"
    choices = {name: f"{len(rows):,} entries" for name, rows in lists.items()}
    raise AmbiguousFile(f"The JSON {cause}. Choose the one to read.", "sheet", choices)


def _record(entry: Any) -> dict[str, str]:
    return _flat(entry) if isinstance(entry, dict) else {"text": _cell(entry)}


def _flat(record: dict[str, Any], path: str = "") -> dict[str, str]:
    flat: dict[str, str] = {}
    for name, value in record.items():
        if isinstance(value, dict):
            flat |= _flat(value, f"{path}{name}.")
        else:
            flat[path + name] = _cell(value)
    return flat


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, list):
        return ", ".join(_cell(part) or "null" for part in value)
    return "" if value is None else json.dumps(value, ensure_ascii=False)

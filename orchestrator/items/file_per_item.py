"""A zip or folder with a JSON or text file for each item, as one table."""

import posixpath
from dataclasses import replace

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.tabular.column_names import HEADINGS, is_id
from orchestrator.tabular.decoding import decode
from orchestrator.tabular.folders import Files
from orchestrator.tabular.formats import JSON_SUFFIXES, PLAIN_SUFFIXES, TABLE_SUFFIXES, suffix
from orchestrator.tabular.grid import Expected, too_many_rows
from orchestrator.tabular.json_records import grid_of_records, read_records
from orchestrator.tabular.options import AmbiguousFile, ReadOptions
from orchestrator.tabular.table import Table, tabulate

ALL = "all"  # as the table to read
_ABOUT_THE_FOLDER = {"readme", "license", "licence", "source"}


def find_documents(files: Files) -> Files:
    """The JSON files or else the texts, if there are several and no other kind of table."""
    if any(suffix(name) in TABLE_SUFFIXES - JSON_SUFFIXES for name in files):
        return {}
    named = [name for name in files if stem(name).lower() not in _ABOUT_THE_FOLDER]
    by_kind = ([n for n in named if suffix(n) in kind] for kind in (JSON_SUFFIXES, PLAIN_SUFFIXES))
    found = max(by_kind, key=len)
    return {name: files[name] for name in found} if len(found) > 1 else {}


def table_of_documents(documents: Files, options: ReadOptions) -> Table:
    records: list[dict[str, str]] = []
    sources: list[str] = []
    warnings: dict[str, None] = {}
    encodings: set[str] = set()
    for name, load in documents.items():
        try:
            text = decode(load(), options.encoding)
            if suffix(name) in JSON_SUFFIXES:
                found = read_records(text, limits.MAX_ITEM_ROWS)
            else:
                found = [{"text": text.start(-1).replace("\r\n", "\n")}]
                warnings["Each text file was read as one item. If one is a list, choose it."] = None
        except InvalidInput as error:
            raise about_file(name, error) from None
        records += found
        sources += [name] * len(found)
        if text.encoding not in encodings:
            encodings.add(text.encoding)
            warnings |= {f"{name}: {warning}": None for warning in text.warnings}
        if len(records) > limits.MAX_ITEM_ROWS:
            raise too_many_rows(limits.MAX_ITEM_ROWS)
    has_ids = any(map(is_id, {name for record in records for name in record}))
    if not has_ids and len(set(map(stem, sources))) == len(sources):
        records = [{"id": stem(s), **record} for s, record in zip(sources, records, strict=True)]
    grid = grid_of_records(records, Expected(HEADINGS, limits.MAX_ITEM_ROWS))
    encoding = ", ".join(sorted(encodings))
    grid = replace(grid, files=sources, encoding=encoding, warnings=list(warnings))
    return tabulate(grid, HEADINGS, header=True)


def about_file(name: str, error: InvalidInput) -> InvalidInput:
    """The same error, saying which file of the folder it is about."""
    if isinstance(error, AmbiguousFile):
        return AmbiguousFile(f"{name}: {error}", error.option, error.choices)
    return InvalidInput(f"{name}: {error}", error.field)


def stem(name: str) -> str:
    return posixpath.splitext(posixpath.basename(name))[0]

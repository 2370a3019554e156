"""Reading the files that people bring."""

from orchestrator.items.decoding import ENCODINGS
from orchestrator.items.item import Item, Picture
from orchestrator.items.numbers import parse_number
from orchestrator.items.options import SEPARATORS, AmbiguousFile, ReadOptions
from orchestrator.items.personal import personal_details
from orchestrator.items.reader import read_items, read_pasted
from orchestrator.items.reading import Column, Reading, Skipped
from orchestrator.items.table import Row, Table, read_table
from orchestrator.items.truth import read_truth

__all__ = [
    "ENCODINGS",
    "SEPARATORS",
    "AmbiguousFile",
    "Column",
    "Item",
    "Picture",
    "ReadOptions",
    "Reading",
    "Row",
    "Skipped",
    "Table",
    "parse_number",
    "personal_details",
    "read_items",
    "read_pasted",
    "read_table",
    "read_truth",
]

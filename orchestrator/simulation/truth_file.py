"""Reading the ground truth of a simulation: one row for each item that serves an aspect."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.phrases import listed, quoted
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.tabular.table import Row, Table, read_table

_COLUMNS = ("aspect", "item", "score", "weight")
_WHOLE_NUMBER = re.compile(r"(\d+)[.,]0+")


def read_truth(source: Path | bytes, item_ids: Sequence[str], *, name: str = "") -> GroundTruth:
    """Reads the scores, in the order of `item_ids`. A missing row is a score of 0."""
    table = read_table(source, name=name, required=_COLUMNS)
    if not table.rows:
        raise InvalidInput(
            "The truth file has no rows. Add one for each item that serves an aspect."
        )
    positions = _positions(table, item_ids)
    weights = _weights(table)
    if len(item_ids) * len(weights) > limits.MAX_TRUTH_SCORES:
        raise InvalidInput(
            f"{len(item_ids):,} items times {len(weights):,} aspects is more than "
            f"{limits.MAX_TRUTH_SCORES:,} scores. Use fewer aspects."
        )
    aspects = {aspect: column for column, aspect in enumerate(weights)}
    scores = np.zeros((len(item_ids), len(aspects)))
    first_rows: dict[int, Row] = {}
    for row in table.rows:
        item, aspect = positions[row["item"]], aspects[row["aspect"]]
        score = _amount(table, row, "score")
        first = first_rows.setdefault(item * len(aspects) + aspect, row)
        if first is not row and scores[item, aspect] != score:
            what = f"scores for the item {quoted(row['item'])} on {quoted(row['aspect'])}"
            raise _disagreement(table, first, row, what)
        scores[item, aspect] = score
    shares = np.array(list(weights.values()))
    return GroundTruth(scores, shares / shares.sum())


def _positions(table: Table, item_ids: Sequence[str]) -> dict[str, int]:
    positions = {item_id: position for position, item_id in enumerate(item_ids)}
    unknown: dict[str, Row] = {}
    for row in table.rows:
        if (item := row["item"]) in positions:
            continue
        whole = _WHOLE_NUMBER.fullmatch(item)  # some programs write the id 12 as 12.0
        if whole and whole[1] in positions:
            positions[item] = positions[whole[1]]
        else:
            unknown.setdefault(item, row)
    if unknown:
        named = [f"{quoted(item)} ({table.where(row)})" for item, row in unknown.items()]
        examples = listed([quoted(item_id) for item_id in item_ids[:2]])
        raise InvalidInput(
            f"The truth file names items that are not among the items: {listed(named)}. "
            f"Use the items' ids, such as {examples}."
        )
    return positions


def _weights(table: Table) -> dict[str, float]:
    weights: dict[str, float] = {}
    first_rows: dict[str, Row] = {}
    for row in table.rows:
        if not (aspect := row["aspect"]):
            raise InvalidInput(f"{table.where(row).capitalize()} has no aspect. Fill it in.")
        first = first_rows.setdefault(aspect, row)
        if first is row:
            weights[aspect] = _amount(table, row, "weight")
        elif row["weight"] != first["weight"] and _amount(table, row, "weight") != weights[aspect]:
            raise _disagreement(table, first, row, f"weights for the aspect {quoted(aspect)}")
    if not 0 < sum(weights.values()) < float("inf"):
        raise InvalidInput(
            "The weights add up to 0, or to too much. Give ordinary numbers above 0."
        )
    return weights


def _amount(table: Table, row: Row, column: str) -> float:
    number = table.number(row, column)
    if number < 0:
        place = f"{table.where(row).capitalize()}, column {quoted(column)}"
        raise InvalidInput(f"{place}: {quoted(row[column])} is negative. Give 0 or more.")
    return number


def _disagreement(table: Table, first: Row, second: Row, what: str) -> InvalidInput:
    rows = f"{table.where(first).capitalize()} and {table.where(second)}"
    return InvalidInput(f"{rows} give different {what}. Make them agree.")

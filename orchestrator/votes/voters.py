"""What a table's other columns say about its voters: their weights and their segments."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items.columns import find
from orchestrator.phrases import excerpt, folded, quoted
from orchestrator.selection.problem import Floats
from orchestrator.tabular import column_names
from orchestrator.tabular.options import NONE
from orchestrator.tabular.table import Table
from orchestrator.votes.cast_votes import CastVotes, VoteOptions, Voters, entries
from orchestrator.votes.columns import VoteColumn

_LONGEST_OFFERED = 80  # characters of a segment's value
_TALLIES = {"count", "n", "freq", "frequency", "multiplicity"}  # of those who cast a row's ballot


def voter_columns(table: Table, options: VoteOptions) -> set[str]:
    """The columns that the operator has named as the weight or as segments."""
    return {*_segment_columns(table, options), *filter(None, [_weight_column(table, options)])}


def read_voters(
    ballots: CastVotes, table: Table, columns: Sequence[VoteColumn], options: VoteOptions
) -> CastVotes:
    """Adds what is asked for, and what could be. `columns` are those that hold no votes."""
    weight, segments = _weight_column(table, options), _segment_columns(table, options)
    voters = Voters(
        _weights(table, weight) if weight else None,
        {excerpt(name, limits.MAX_ID_CHARACTERS): _segment(table, name) for name in segments},
        weight_columns=[column.name for column in columns if _looks_like_a_weight(column)],
        segment_columns=[c.name for c in columns if c.name in segments or _sorts_people(c)],
        number_columns=[c.name for c in columns if c.name == weight or _could_weigh(c)],
    )
    ballots = replace(ballots, voters=voters)
    if weight:
        return ballots.noting(f"Each voter is weighted by {quoted(weight)}.")
    return ballots.noting(voters.unused_weights) if voters.weight_columns else ballots


def _weight_column(table: Table, options: VoteOptions) -> str | None:
    return find(table, options.weight, "weight") if options.weight not in (None, NONE) else None


def _segment_columns(table: Table, options: VoteOptions) -> list[str]:
    names = list(dict.fromkeys(find(table, name, "segment") for name in entries(options.segment)))
    if len(names) > limits.MAX_VOTER_SEGMENTS:
        raise InvalidInput(f"Choose at most {limits.MAX_VOTER_SEGMENTS} segments.", "segment")
    return names


def _weights(table: Table, column: str) -> Floats:
    by_cell: dict[str, float] = {}
    for row in table.rows:
        if row[column] in by_cell:
            continue
        try:
            by_cell[row[column]] = weight = table.number(row, column)
        except InvalidInput as error:
            raise InvalidInput(f"{error} Every voter needs a weight.", "weight") from None
        if not 0 <= weight <= limits.MAX_WEIGHT:
            raise InvalidInput(
                f"{table.place(row, column)}: {quoted(row[column])} cannot be a weight. Write a"
                f" number from 0 to {limits.MAX_WEIGHT:,}.",
                "weight",
            )
    return np.array([by_cell[row[column]] for row in table.rows])


def _segment(table: Table, column: str) -> list[str | None]:
    """North and NORTH are one group, under the spelling that sorts last."""
    cells = sorted({row[column] for row in table.rows if row[column]})
    spellings = {folded(cell): excerpt(cell, limits.MAX_ID_CHARACTERS) for cell in cells}
    if not spellings:
        raise InvalidInput(f"{quoted(column)} is empty, so it cannot be a segment.", "segment")
    if len(spellings) > limits.MAX_SEGMENT_VALUES:
        raise InvalidInput(
            f"{quoted(column)} has {len(spellings):,} different values, and a segment may have"
            f" {limits.MAX_SEGMENT_VALUES}. Add a column that puts them in bands, and choose that.",
            "segment",
        )
    by_cell = {cell: spellings[folded(cell)] for cell in cells}
    return [by_cell.get(row[column]) for row in table.rows]


def _could_weigh(column: VoteColumn) -> bool:
    is_id = {"id", "index"}.intersection(column_names.words(column.name))
    return not is_id and len(column.values) == len(column.cells) and column.is_numeric


def _looks_like_a_weight(column: VoteColumn) -> bool:
    """By its name, or as weights are usually scaled: positive fractions whose mean is 1."""
    if len(column.values) < 2 or not any(value[-1].isdigit() for value in column.values):
        return False
    if column.is_named_as_weight:
        return True
    if not _could_weigh(column):
        return False
    if column.name.lower() in _TALLIES:
        return True
    numbers = np.array([float(cell.replace(",", ".")) for cell in column.cells])
    mean = np.average(numbers, weights=list(column.cells.values()))
    return bool(numbers.min() > 0 and (numbers % 1).any() and abs(mean - 1) < 0.05)


def _sorts_people(column: VoteColumn) -> bool:
    values = column.values
    few = 1 < len(values) <= min(limits.MAX_SEGMENT_VALUES, column.count(values) / 2)
    short = few and all(len(value) <= _LONGEST_OFFERED for value in values)
    return short and not _looks_like_a_weight(column)

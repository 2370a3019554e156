"""The operator's own vectors, one for each item."""

import math

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items.columns import named, sample
from orchestrator.phrases import quoted
from orchestrator.tabular.column_names import VECTOR
from orchestrator.tabular.grid import too_many_cells
from orchestrator.tabular.table import Row, Table

_PUNCTUATION = str.maketrans("[](){},;", " " * 8)


def vector_column(table: Table) -> str | None:
    """A column that is named for vectors and has some: "vector" can also mean a mosquito."""
    columns = named(table, VECTOR)
    return next((column for column in columns if any(map(_parse, sample(table, column)))), None)


def read_vectors(table: Table, rows: list[Row], column: str) -> list[tuple[float, ...]]:
    vectors: list[tuple[float, ...]] = []
    for row in rows:
        vector = _parse(row[column])
        if not vector:
            fault = f"{quoted(row[column])} is not a list of numbers such as [0.1, -0.2]"
        elif vectors and len(vector) != len(vectors[0]):
            fault = (
                f"it has {len(vector)} numbers, and {table.where(rows[0])} has {len(vectors[0])}"
            )
        elif len(vector) * len(rows) > limits.MAX_CELLS:
            raise too_many_cells()
        else:
            vectors.append(vector)
            continue
        raise InvalidInput(
            f"{table.place(row, column)}: {fault}. "
            "Give every item a vector of the same length, or remove the column."
        )
    return vectors


def _parse(cell: str) -> tuple[float, ...]:
    if ";" in cell:  # then any comma is a decimal one
        cell = cell.replace(",", ".")
    try:
        vector = tuple(map(float, cell.translate(_PUNCTUATION).split()))
    except ValueError:
        return ()
    return vector if all(map(math.isfinite, vector)) else ()

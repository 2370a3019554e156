"""Where a command writes a file."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO, TYPE_CHECKING

from orchestrator.errors import InvalidInput

if TYPE_CHECKING:
    from orchestrator.store.database import Database

REPORT_HELP = "Write the report: a workbook if it ends in .xlsx, Word if in .docx, or else a page."


@contextmanager
def writing(output: Path | None) -> Iterator[IO[bytes]]:
    """Opens a new file, which appears only once it is whole, or else standard output."""
    if output is None:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    if output.exists():
        raise InvalidInput(f"{output} exists already. Choose another name, or remove it first.")
    partial = output.with_name(f"{output.name}.partial")
    try:
        with partial.open("wb") as file:
            yield file
        partial.replace(output)
    except OSError as error:
        raise InvalidInput(f"Cannot write {output}: {error.strerror}.") from None
    finally:
        partial.unlink(missing_ok=True)


def report_content(db: "Database", campaign_ids: Sequence[int], name: Path) -> bytes:
    """One report on all these campaigns, of the type that the name's ending asks for."""
    from orchestrator_web.operator.watch.report_files import report_bytes  # loads the web layer

    return report_bytes(db, campaign_ids, name)

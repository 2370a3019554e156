"""Opens an archive and reads its rows one at a time, trusting nothing in it."""

import zipfile
import zlib
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from pydantic import ValidationError

from orchestrator.errors import InvalidInput
from orchestrator.limits import MEGABYTE
from orchestrator.phrases import excerpt
from orchestrator.transfer.archive import layout

Row = dict[str, Any]

_NOT_AN_ARCHIVE = (
    f"This is not a Fewbest archive. Choose the .{layout.EXTENSION} file that a campaign's Data"
    " page gives."
)
# What zipfile raises for bytes that were changed, cut off or encrypted.
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError)


class Archive:
    def __init__(self, file: zipfile.ZipFile) -> None:
        self._file = file
        self._read: set[sa.Table] = set()
        _validate_packing(file)
        self.manifest = self._read_manifest()

    def rows(self, table: sa.Table) -> Iterator[Row]:
        name, model = layout.member_name(table), layout.row_model(table)
        if table.name not in self.manifest.rows and self.manifest.version < layout.VERSION:
            return  # the table came later
        key = [column.name for column in layout.archived_columns(table) if column.primary_key]
        number, keys = 0, set()
        for number, line in enumerate(self._lines(name), 1):
            try:
                row = model.model_validate_json(line, strict=True)
            except ValidationError as error:
                raise damaged(f"{name}, line {number:,}: {_complaint(error)}") from None
            keys.add(tuple(getattr(row, column) for column in key))
            if len(keys) < number:
                raise damaged(f"{name}, line {number:,} repeats an earlier one")
            values = row.model_dump(warnings=False)  # it would warn that the blobs are decoded
            yield values | layout.ON_IMPORT.get(table.name, {})
        if number != self.manifest.rows.get(table.name):
            raise damaged(f"{name} has {number:,} rows, which is not what its manifest says")
        self._read.add(table)

    def read_through(self, table: sa.Table) -> None:
        """Checks the table's rows, unless they have been read."""
        if table not in self._read:
            deque(self.rows(table), maxlen=0)

    def _lines(self, name: str) -> Iterator[bytes]:
        limit = layout.MAX_LINE_BYTES
        if name not in self._file.namelist():
            raise damaged(f"{name} is missing")
        for line in self._unpacked(name, limit + 1):
            if len(line) > limit:
                raise damaged(f"{name} has a line of more than {limit // MEGABYTE} MB")
            yield line

    def _unpacked(self, name: str, longest: int) -> Iterator[bytes]:
        try:
            with self._file.open(name) as member:
                while line := member.readline(longest):
                    yield line
        except _ZIP_ERRORS:
            raise damaged(f"{name} cannot be unpacked") from None

    def _read_manifest(self) -> layout.Manifest:
        sizes = {entry.filename: entry.file_size for entry in self._file.infolist()}
        if not 0 < sizes.get(layout.MANIFEST, 0) < MEGABYTE:
            raise InvalidInput(_NOT_AN_ARCHIVE)
        content = b"".join(self._lines(layout.MANIFEST))
        try:
            _validate_version(layout.Identity.model_validate_json(content))
            return layout.Manifest.model_validate_json(content)
        except ValidationError:
            raise InvalidInput(_NOT_AN_ARCHIVE) from None


@contextmanager
def open_archive(path: Path) -> Iterator[Archive]:
    with path.open("rb") as stream:
        is_zip = stream.read(2) == b"PK"
        try:
            file = zipfile.ZipFile(stream)
        except _ZIP_ERRORS:
            raise damaged("it is cut short") if is_zip else InvalidInput(_NOT_AN_ARCHIVE) from None
        with file:
            yield Archive(file)


def damaged(cause: str) -> InvalidInput:
    return InvalidInput(
        f"The archive is damaged: {cause}. Nothing was imported. Export the campaign again."
    )


def _validate_packing(file: zipfile.ZipFile) -> None:
    """Refuses a zip bomb. zipfile unpacks no more than is declared, and deflate a bit at a time."""
    entries = file.infolist()
    unpacked = sum(entry.file_size for entry in entries)
    if unpacked > layout.MAX_UNPACKED_BYTES:
        raise InvalidInput(
            f"The archive is too large: it unpacks to {unpacked // MEGABYTE:,} MB, and the limit is"
            f" {layout.MAX_UNPACKED_BYTES // MEGABYTE:,} MB. Move the whole database instead."
        )
    if any(e.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for e in entries):
        raise damaged("it is packed with a method other than deflate")


def _validate_version(identity: layout.Identity) -> None:
    if identity.format != layout.FORMAT:
        raise InvalidInput(_NOT_AN_ARCHIVE)
    if identity.version > layout.VERSION:
        raise InvalidInput(
            f"This archive has format {identity.version}, and this Fewbest reads up to format"
            f" {layout.VERSION}. Upgrade Fewbest to import it."
        )


def _complaint(error: ValidationError) -> str:
    first = error.errors()[0]
    column = excerpt(".".join(map(str, first["loc"])))
    if first["type"] == "extra_forbidden":
        return f"{column} is unknown to this version of Fewbest"
    cause = first["msg"].removeprefix("Value error, ").rstrip(".")
    return f"{column}: {cause}" if column else cause

"""A zip and a folder on disk, as the same thing: files by relative name."""

import io
import os
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from orchestrator import limits
from orchestrator.errors import InvalidInput

_SYSTEM_NAMES = {"__macosx", "thumbs.db", "desktop.ini"}
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError)
_DIRECTORY_ENTRY = b"PK\x01\x02"
_ENCRYPTED = 0x1
_UTF8_NAME = 0x800
_UNICODE_PATH = 0x7075
# What Windows writes the names in a zip in, by country.
_NAME_ENCODINGS = ("cp850", "cp437", "cp852", "cp866", "cp932", "gb18030", "cp950", "cp949")

Files = dict[str, Callable[[], bytes]]


@dataclass(frozen=True)
class Folder:
    format: str
    files: Files
    unpacked_bytes: int = 0  # of a zip
    aliases: dict[str, str] = field(default_factory=dict)  # other ways to read a name, to the name


def read_file(path: Path) -> bytes:
    try:
        validate_size(path.stat().st_size)
        with path.open("rb") as stream:
            data = stream.read(limits.MAX_FILE_BYTES + 1)  # a pipe does not know its size
    except OSError as error:
        raise InvalidInput(f"Cannot read {tidy_name(str(path))}: {error.strerror}.") from None
    validate_size(len(data))
    return data


def validate_size(size: int) -> None:
    if size > limits.MAX_FILE_BYTES:
        raise InvalidInput(
            f"The file is larger than {limits.MAX_FILE_BYTES // limits.MEGABYTE} MB. "
            "Remove the columns that you do not need, or shrink the pictures."
        )


def tidy_name(name: str) -> str:
    """One spelling for names from Windows, macOS and Linux."""
    name = name.replace("\\", "/").encode("utf-8", "replace").decode()
    return unicodedata.normalize("NFC", name)


def is_hidden(name: str) -> bool:
    parts = name.lower().split("/")
    return any(part.startswith((".", "~$")) or part in _SYSTEM_NAMES for part in parts)


def open_directory(root: Path) -> Folder:
    files: Files = {}
    for path in _walk(root):
        files[tidy_name(path.relative_to(root).as_posix())] = partial(read_within, root, path)
        if len(files) > limits.MAX_FILES:
            raise _too_many_files()
    return Folder("folder", files)


def _walk(root: Path) -> Iterator[Path]:
    for parent, directories, names in os.walk(root):
        hidden = [name for name in directories if is_hidden(name)]
        directories[:] = [name for name in directories if name not in hidden]
        yield from (Path(parent, name) for name in names + hidden)


def is_file_within(root: Path, path: Path) -> bool:
    """Whether a path leads, through any links, to an ordinary file under `root`."""
    try:
        return path.resolve().is_relative_to(root.resolve()) and path.is_file()
    except (OSError, RuntimeError, ValueError):  # too long a name, a loop of links, a NUL
        return False


def read_within(root: Path, path: Path) -> bytes:
    if not is_file_within(root, path):
        raise InvalidInput("It is not an ordinary file inside the folder.")
    return read_file(path)


def open_zip(data: bytes) -> Folder:
    if data.count(_DIRECTORY_ENTRY) > limits.MAX_FILES:  # before zipfile makes an object of each
        raise _too_many_files()
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except (*_ZIP_ERRORS, NotImplementedError):
        raise InvalidInput("The file is damaged or cut off. Save or zip it again.") from None
    entries = [entry for entry in archive.infolist() if entry.filename[-1:] not in ("/", "\\", "")]
    size = sum(entry.file_size for entry in entries)
    if size > limits.MAX_UNPACKED_BYTES:
        raise InvalidInput(
            f"The file unpacks to more than {limits.MAX_UNPACKED_BYTES // limits.MEGABYTE} MB. "
            "Leave out what you do not need."
        )
    if any(entry.flag_bits & _ENCRYPTED for entry in entries):
        raise InvalidInput("The zip has a password. Zip the files again without one.")
    spellings = _spellings([_stored_name(entry) for entry in entries])
    named = zip(spellings, entries, strict=True)
    files: Files = {names[0]: partial(_unpack, archive, entry) for names, entry in named}
    aliases = {alias: names[0] for names in spellings for alias in names[1:]}
    return Folder("zip", files, size, aliases)


def _stored_name(entry: zipfile.ZipInfo) -> str | bytes:
    """As bytes where the zip does not tell their encoding."""
    if entry.flag_bits & _UTF8_NAME:
        return entry.filename
    raw, extra = entry.orig_filename.encode("cp437").partition(b"\0")[0], entry.extra
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        if kind == _UNICODE_PATH and extra[4:9] == struct.pack("<BI", 1, zlib.crc32(raw)):
            return extra[9 : 4 + size].decode(errors="replace").replace("\0", "")
        extra = extra[4 + size :]
    try:
        return raw.decode()  # macOS writes UTF-8 without saying so
    except UnicodeError:
        return raw


def _spellings(names: list[str | bytes]) -> list[list[str]]:
    """Each name in the likeliest encoding, then in the others, for a table that names it."""
    unknown, encodings = b"\n".join(name for name in names if isinstance(name, bytes)), []
    if unknown:
        import chardet  # slow to import

        found = chardet.detect(
            unknown, include_encodings=_NAME_ENCODINGS, no_match_encoding="cp437"
        )
        encodings = [found["encoding"] or "cp437", *_NAME_ENCODINGS]
    read = (
        [name] if isinstance(name, str) else [name.decode(each, "replace") for each in encodings]
        for name in names
    )
    return [[tidy_name(name).removeprefix("./") for name in ways] for ways in read]


def _unpack(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    validate_size(entry.file_size)
    # zipfile bounds what it inflates at a time only for these two methods.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise InvalidInput("It is packed in an unusual way. Zip it again with ordinary settings.")
    try:
        with archive.open(entry) as stream:
            return stream.read(entry.file_size + 1)
    except (*_ZIP_ERRORS, NotImplementedError):
        raise InvalidInput("It is damaged in the zip. Zip it again.") from None


def _too_many_files() -> InvalidInput:
    return InvalidInput(
        f"There are more than {limits.MAX_FILES:,} files. Leave out what you do not need."
    )

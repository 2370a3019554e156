"""The way in for items, whatever they come in."""

from dataclasses import replace
from pathlib import Path

from orchestrator.errors import InvalidInput
from orchestrator.items.from_folder import items_from_folder
from orchestrator.items.from_table import items_from_table, open_table
from orchestrator.items.picture_files import PicturesOnDisk
from orchestrator.items.reading import Reading
from orchestrator.tabular.folders import Folder, open_directory, read_file
from orchestrator.tabular.options import AUTOMATIC, ReadOptions
from orchestrator.validation import made_storable


def read_items(
    source: Path | bytes, *, name: str = "", options: ReadOptions = AUTOMATIC
) -> Reading:
    """Read a file, a folder or an upload. Raises InvalidInput, or its subclass AmbiguousFile.

    `name` is what the user calls the file. Giving one marks a path as a saved upload, whose
    neighbours on disk are not the user's, so no pictures are looked for beside it.
    """
    picture_files = None
    if not isinstance(source, Path):
        opened = open_table(bytes(source), name, options)
    elif source.is_dir():
        opened = open_directory(source)
    else:
        opened = open_table(read_file(source), name or source.name, options)
        picture_files = None if name else PicturesOnDisk(source.parent)
    if isinstance(opened, Folder):
        return items_from_folder(opened, options)
    return items_from_table(opened, options, picture_files)


def read_pasted(text: str, *, options: ReadOptions = AUTOMATIC) -> Reading:
    """Read a typed list, one item a line, or cells copied from a spreadsheet."""
    if not text.strip():
        raise InvalidInput("The list is empty. Paste the items, one to a line.")
    # Browsers send every line end of a text area as CR LF, whatever was pasted.
    data = made_storable(text).replace("\r\n", "\n").encode()
    return read_items(data, name="pasted.txt", options=replace(options, encoding="utf-8"))

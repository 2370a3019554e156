"""From a zip or folder to items: its table, a file for each item, or its pictures."""

import posixpath
import re
from collections import Counter
from dataclasses import replace

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items.file_per_item import (
    ALL,
    about_file,
    find_documents,
    stem,
    table_of_documents,
)
from orchestrator.items.from_table import items_from_table, no_items, open_table, picture_column
from orchestrator.items.item import Item, Picture
from orchestrator.items.picture_files import PictureFiles, is_picture, validate_picture_count
from orchestrator.items.reading import Reading
from orchestrator.phrases import quoted
from orchestrator.tabular.folders import Files, Folder, is_hidden
from orchestrator.tabular.formats import PLAIN_SUFFIXES, TABLE_SUFFIXES, suffix
from orchestrator.tabular.options import NONE, AmbiguousFile, ReadOptions
from orchestrator.tabular.table import Skipped, Table

_MOST_TABLES = 20  # with more, they are side files, one to a picture
_MOST_CHOICES = 200


def items_from_folder(folder: Folder, options: ReadOptions) -> Reading:
    names = sorted(folder.files, key=_natural_order)
    visible = {name: folder.files[name] for name in names if not is_hidden(name)}
    pictures = {name: load for name, load in visible.items() if is_picture(name)}
    suffixes = TABLE_SUFFIXES if pictures else TABLE_SUFFIXES | PLAIN_SUFFIXES
    tables = {name: load for name, load in visible.items() if suffix(name) in suffixes}
    if not pictures and not tables:
        raise InvalidInput(
            f"The {folder.format} holds no pictures and no table. "
            "Put JPEG, PNG or WebP files in it, or a CSV of the items."
        )
    documents = find_documents(visible)
    if documents and (options.sheet == ALL or _has_an_item_each(documents, pictures, options)):
        chosen, used = ALL, set(documents)
        picture_files = PictureFiles(pictures, aliases=folder.aliases)
        reading = items_from_table(table_of_documents(documents, options), options, picture_files)
    else:
        chosen, notes = _choose_table(tables, pictures, folder.aliases, options, bool(documents))
        picture_files = PictureFiles(pictures, posixpath.dirname(chosen), folder.aliases)
        used = {chosen}
        if chosen:
            reading = items_from_table(_open(tables, chosen, options), options, picture_files)
        else:
            reading = replace(_items_from_pictures(list(pictures), picture_files), warnings=notes)
    if folder.aliases and pictures and not chosen:  # the ids come from names that were guessed at
        reading.warnings.append("The zip does not say how its names are encoded. Check the ids.")
    unused = [name for name in names if name not in used and name not in picture_files.used]
    return replace(
        reading,
        format=folder.format,
        sheet=chosen or None,
        sheets=[ALL] * bool(documents) + list(tables)[:_MOST_CHOICES],
        skipped=reading.skipped + [Skipped(name, _why_unused(name)) for name in unused],
    )


def _has_an_item_each(documents: Files, pictures: Files, options: ReadOptions) -> bool:
    """Two files may as well be two lists, and beside pictures they are side files."""
    named = any(stem(name).lower() == "items" for name in documents)
    return len(documents) > max(2, 2 * len(pictures)) and not (named or options.sheet)


def _choose_table(
    tables: Files, pictures: Files, aliases: dict[str, str], options: ReadOptions, joinable: bool
) -> tuple[str, list[str]]:
    """The table's name, or "" for the pictures alone; and warnings."""
    choices = {ALL: "Every file, as one list"} if joinable else {}
    choices |= dict.fromkeys(tables, "") | ({NONE: "Only the pictures"} if pictures else {})
    if options.sheet in choices:
        return options.sheet if options.sheet in tables else "", []
    if options.sheet and len(tables) != 1:
        message = f"There is no table called {quoted(options.sheet)}. Choose what to read."
        raise AmbiguousFile(message, "sheet", choices)
    likely, notes = [name for name in tables if stem(name).lower() == "items"], []
    if not likely and not pictures:
        likely = [name for name in tables if suffix(name) in TABLE_SUFFIXES] or list(tables)
    elif not likely and len(tables) <= _MOST_TABLES:
        named = {name: _pictures_named(tables, name, pictures, aliases, options) for name in tables}
        likely = [name for name in tables if 2 * named[name] >= len(pictures)]
        notes = [
            f"{name} names only {count:,} of the {len(pictures):,} pictures, so all were taken,"
            " without it. To take only its rows, choose it as the table."
            for name, count in named.items()
            if count
        ]
    if len(likely) > 1:
        raise AmbiguousFile("There are several tables. Choose the one to read.", "sheet", choices)
    if not likely and 0 < len(tables) <= _MOST_TABLES and len(pictures) < 3:
        message = "The table names none of the pictures beside it. Choose what to read."
        raise AmbiguousFile(message, "sheet", choices)
    return (likely[0], []) if likely else ("", notes)


def _pictures_named(
    tables: Files, name: str, pictures: Files, aliases: dict[str, str], options: ReadOptions
) -> int:
    try:
        table = _open(tables, name, options)
    except InvalidInput:
        if len(tables) == 1 and suffix(name) != ".json":
            raise  # surely meant to be read, so its fault must not pass unseen
        return 0
    picture_files = PictureFiles(pictures, posixpath.dirname(name), aliases)
    column = picture_column(table, picture_files)
    return sum(map(picture_files.has, {row[column] for row in table.rows})) if column else 0


def _open(tables: Files, name: str, options: ReadOptions) -> Table:
    """Where `sheet` does not name the table, it names a sheet of it."""
    within = replace(options, sheet=None) if options.sheet == name else options
    try:
        table = open_table(tables[name](), name, within)
    except InvalidInput as error:
        if error.field == "sheet" and len(tables) > 1:
            raise InvalidInput(f"{name} has several sheets. Save the right one as CSV.") from None
        raise about_file(name, error) from None
    if isinstance(table, Folder):
        raise InvalidInput(f"{name} is itself a zip. Unpack it first.")
    return table


def _items_from_pictures(names: list[str], picture_files: PictureFiles) -> Reading:
    validate_picture_count(len(names))
    ids = _picture_ids(names)
    first_with: dict[Picture, str] = {}
    skipped = []
    # The shortest name first, so that "a copy.jpg" gives way to "a.jpg".
    for name in sorted(names, key=len):
        picture = picture_files.picture(name)
        if isinstance(picture, str):
            skipped.append(Skipped(name, picture))
        elif len(ids[name]) > limits.MAX_ID_CHARACTERS:
            skipped.append(Skipped(name, "its name is too long for an id"))
        elif first_with.setdefault(picture, name) != name:
            skipped.append(Skipped(name, f"the same picture as {first_with[picture]}"))
    if not first_with:
        raise no_items(skipped)
    kept = {name: picture for picture, name in first_with.items()}
    items = [Item(ids[name], "", kept[name]) for name in names if name in kept]
    return Reading(items, "folder", skipped=skipped)


def _picture_ids(names: list[str]) -> dict[str, str]:
    """File names without their ending, or whole paths where those would clash."""
    shared = len(posixpath.commonprefix(names).rpartition("/")[0])
    paths = {name: name[shared + 1 if shared else 0 :] for name in names}
    uses = Counter(map(stem, names)) + Counter(paths.values())
    return {name: stem(name) if uses[stem(name)] == 1 else paths[name] for name in names}


def _why_unused(name: str) -> str:
    if is_hidden(name):
        return "hidden or system file"
    if is_picture(name):
        return "no item of the table names it"
    return "not the table of items" if suffix(name) in TABLE_SUFFIXES else "not a picture"


def _natural_order(name: str) -> tuple[str, str]:
    """2.jpg before 10.jpg."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name.casefold()), name

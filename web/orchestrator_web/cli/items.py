"""`fewbest items`: show how a file is read."""

import functools
import json
import shlex
import sys
from collections import defaultdict
from collections.abc import Callable
from dataclasses import fields
from pathlib import Path
from typing import Any

import click

from orchestrator.errors import InvalidInput
from orchestrator.items import Item, Reading, personal_details, read_items
from orchestrator.phrases import listed, plural, quoted
from orchestrator.tabular.options import NONE, AmbiguousFile, ReadOptions
from orchestrator_web.cli.terminal import printable

_FLAGS = [
    click.option("--sheet", metavar="NAME", help="The sheet, JSON list or table in a zip to read."),
    click.option("--id-column", metavar="NAME", help="The column of ids; none numbers the items."),
    click.option("--separator", metavar="NAME", help="comma, semicolon, tab, none or a character."),
    click.option("--encoding", metavar="NAME", help="Such as utf-8, cp1252 or cp1251."),
    click.option("--header/--no-header", default=None, help="Whether a row names the columns."),
    click.option("--cost-column", metavar="NAME", help="The column of costs, or none."),
    click.option(
        "--attribute-column",
        "attribute_columns",
        metavar="NAME",
        multiple=True,
        callback=lambda _context, _flag, names: () if names == (NONE,) else names or None,
        help="A column to keep as an attribute, or none. May be repeated.",
    ),
    click.option("--html/--no-html", default=None, help="Whether to turn HTML into plain text."),
]
_ONE_COLUMN = click.option(
    "--text-column", metavar="NAME", help="The column of texts, by name or number."
)
_OPTIONS = [field.name for field in fields(ReadOptions)]
_MOST_CHOICES = 20


def reading_options(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the reading flags, which it receives as `options: ReadOptions`.

    An error that one of the flags would settle is made to say which.
    """
    return _ONE_COLUMN(reading_options_but_the_column(command))


def reading_options_but_the_column(command: Callable[..., None]) -> Callable[..., None]:
    """The same without --text-column, for a command that has its own flag for that."""

    @functools.wraps(command)
    def with_options(*args: Any, **values: Any) -> None:
        options = ReadOptions(**{name: values.pop(name) for name in _OPTIONS if name in values})
        try:
            command(*args, options=options, **values)
        except InvalidInput as error:
            if error.field not in _OPTIONS:
                raise
            raise click.ClickException(with_flags(error)) from None

    for flag in reversed(_FLAGS):
        with_options = flag(with_options)
    return with_options


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--json", "as_json", is_flag=True, help='Print a list of {"id", "text"}.')
@reading_options
def items(file: Path, as_json: bool, options: ReadOptions) -> None:
    """Show how a file, zip or folder of items is read."""
    reading = read_items(file, options=options)
    if as_json:
        click.echo(json.dumps([{"id": item.id, "text": item.text} for item in reading.items]))
    else:
        _echo_items(reading.items)
        echo_lines([_summary(reading)], err=True)
    echo_warnings(reading)
    echo_personal_details(reading.items)


def echo_warnings(reading: Reading) -> None:
    """Say on standard error what was skipped or is doubtful."""
    places: dict[str, list[str]] = defaultdict(list)
    for skip in reading.skipped:
        places[skip.reason].append(skip.where)
    lines = [f"Skipped {listed(where)}: {reason}." for reason, where in places.items()]
    if reading.unused_columns:
        unused = listed([quoted(column) for column in reading.unused_columns], most=20)
        lines.append(f"Not kept: {unused}. See --attribute-column and --cost-column.")
    if reading.duplicates:
        groups = [" = ".join(ids[:5]) + " = ..." * (len(ids) > 5) for ids in reading.duplicates]
        lines.append(f"Warning: duplicates, all kept: {listed(groups)}.")
    echo_lines(lines + [f"Warning: {warning}" for warning in reading.warnings], err=True)


def echo_personal_details(found: list[Item]) -> None:
    if ids := [item.id for item in found if personal_details(item.text)]:
        echo_lines(
            [f"Warning: likely e-mail addresses or phone numbers in {listed(ids)}."], err=True
        )


def _echo_items(found: list[Item]) -> None:
    width = min(24, max(len(item.id) for item in found))
    echo_lines([f"{item.id:<{width}}  {_picture_note(item)}{item.text}".rstrip() for item in found])


def _picture_note(item: Item) -> str:
    return f"[picture {item.picture.width}x{item.picture.height}] " if item.picture else ""


def _summary(reading: Reading) -> str:
    found = {
        "format": reading.format,
        "sheet": reading.sheet,
        "encoding": reading.encoding,
        "separator": reading.separator,
        "text column": reading.text_column,
        "id column": reading.id_column,
        "picture column": reading.picture_column,
        "vector column": reading.vector_column,
        "cost column": reading.cost_column,
        "attributes": listed(reading.attribute_columns),
    }
    details = ", ".join(f"{name}: {value}" for name, value in found.items() if value)
    return f"Read {plural(len(reading.items), 'item')} ({details})."


def with_flags(error: InvalidInput) -> str:
    flag = f"--{error.field}".replace("_", "-").replace("-columns", "-column")
    if not isinstance(error, AmbiguousFile):
        return printable(f"{error} See {flag}.")
    yes_or_no = {"yes": "--header", "no": "--no-header"} if error.option == "header" else {}
    lines = [
        f"  {yes_or_no.get(value) or f'{flag} {shlex.quote(value)}'}   {description}".rstrip()
        for value, description in list(error.choices.items())[:_MOST_CHOICES]
    ]
    return "\n".join(map(printable, [str(error), *lines]))


def echo_lines(lines: list[str], *, err: bool = False) -> None:
    if lines:
        # A Windows pipe or an ASCII locale cannot take every script.
        encoding = (sys.stderr if err else sys.stdout).encoding or "utf-8"
        text = "\n".join(map(printable, lines))
        click.echo(text.encode(encoding, "backslashreplace").decode(encoding), err=err)

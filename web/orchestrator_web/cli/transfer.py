"""The `fewbest campaign` commands that move files: sheets, exports and archives."""

import asyncio
import sys
from collections.abc import AsyncGenerator
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import IO

import click

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.compute import InThread
from orchestrator.engine.engine import advance
from orchestrator.errors import InvalidInput, Unavailable
from orchestrator.store.database import Database
from orchestrator.tabular.options import ReadOptions
from orchestrator.transfer import exports
from orchestrator.transfer.archive.importing import import_campaign
from orchestrator.transfer.archive.writing import log_download, write_archive
from orchestrator.transfer.sheets.reading import read_sheet
from orchestrator.transfer.sheets.storing import BadSheet, store_sheet
from orchestrator_web.cli.database import db_option, open_existing
from orchestrator_web.cli.files import report_content, writing
from orchestrator_web.cli.items import reading_options
from orchestrator_web.cli.output import echo_summary, id_argument, json_option, progress_bar
from orchestrator_web.cli.terminal import printable

_ARCHIVE, _OFFICE_FILES = "archive", ("report.xlsx", "report.docx")
_REPORTS = ("report.html", *_OFFICE_FILES)
_EXPORTS = [*(name for name in exports.NAMES if name != "sheet.csv"), *_REPORTS, _ARCHIVE]

_source = click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
_output = click.option(
    "-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="The file to write."
)
_semicolons = click.option("--semicolons", is_flag=True, help="CSV with semicolons, and 7,5.")


@click.command()
@id_argument
@_output
@_semicolons
@db_option
def sheet(campaign_id: int, output: Path | None, semicolons: bool, location: str) -> None:
    """Write the round's unanswered tasks as CSV, to be filled in."""
    with open_existing(location) as db, writing(output) as target:
        asyncio.run(advance(db, InThread(), campaign_id))
        asyncio.run(_copy(exports.export(db, campaign_id, "sheet.csv", semicolons), target))


@click.command()
@id_argument
@_source
@click.option("--skip-stale", is_flag=True, help="Pass over tasks that are no longer wanted.")
@db_option
@json_option
@reading_options
def upload(
    campaign_id: int,
    file: Path,
    skip_stale: bool,
    location: str,
    as_json: bool,
    options: ReadOptions,
) -> None:
    """Store a filled-in sheet, or part of one. If the round is complete, plan the next."""
    with open_existing(location) as db:
        answer_format = settings_of(db.read_blocking(get_campaign, campaign_id)).answer_format
        filled = read_sheet(file, file.name, answer_format, options)
        try:
            with progress_bar("Storing") as report:
                receipt = asyncio.run(store_sheet(db, campaign_id, filled, skip_stale, report))
        except BadSheet as error:
            hint = ["To store the rest, add --skip-stale."] * error.only_stale
            lines = map(printable, [str(error), *error.details, *hint])
            raise click.ClickException("\n".join(lines)) from None
        click.echo(receipt.describe(), err=True)
        asyncio.run(advance(db, InThread(), campaign_id))
        echo_summary(db, campaign_id, as_json, **asdict(receipt))


@click.command()
@id_argument
@click.argument("what", type=click.Choice(_EXPORTS), default="answers.csv")
@_output
@_semicolons
@db_option
def export(
    campaign_id: int, what: str, output: Path | None, semicolons: bool, location: str
) -> None:
    """Write one of a campaign's files; by default every answer, to standard output."""
    if what == _ARCHIVE and output is None:
        raise InvalidInput("An archive needs a file. Name one with -o.")
    if what in _OFFICE_FILES and output is None and sys.stdout.isatty():
        raise InvalidInput(f"{what} is not text. Name a file with -o.")
    with open_existing(location) as db, writing(output) as target:
        if what == _ARCHIVE:
            with progress_bar("Rows") as report:
                db.read_blocking(write_archive, campaign_id, target, report)
            with suppress(Unavailable):
                db.write_blocking(log_download, campaign_id)
        elif what in _REPORTS:
            target.write(report_content(db, [campaign_id], Path(what)))
        else:
            asyncio.run(_copy(exports.export(db, campaign_id, what, semicolons), target))


@click.command("import")
@_source
@db_option
@json_option
def import_archive(file: Path, location: str, as_json: bool) -> None:
    """Store an archive as a new campaign."""
    with Database(location) as db:
        with progress_bar("Rows") as report:
            imported = asyncio.run(import_campaign(db, InThread(), file, report))
        for warning in imported.warnings:
            click.echo(f"Warning: {warning}", err=True)
        echo_summary(db, imported.id, as_json)


async def _copy(parts: AsyncGenerator[str], target: IO[bytes]) -> None:
    async for part in parts:
        target.write(part.encode())

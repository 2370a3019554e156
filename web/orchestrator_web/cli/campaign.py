"""`fewbest campaign`: run campaigns from the command line, with or without a server."""

import asyncio
import json
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import click

from orchestrator import planner
from orchestrator.campaigns.problem import problem_outline
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.summary import Summary, summarize, summarize_all
from orchestrator.compute import InThread
from orchestrator.drafts.creation import create_campaign
from orchestrator.engine.engine import advance
from orchestrator.items import read_items
from orchestrator.selection.catalog import ALGORITHMS
from orchestrator.selection.problem import Ask, ObjectiveName, ScaleType
from orchestrator.steering import control
from orchestrator.store.database import Database
from orchestrator.store.records import State
from orchestrator.store.transaction import Transaction
from orchestrator.tabular.options import ReadOptions
from orchestrator_web.cli import transfer
from orchestrator_web.cli.database import db_option, open_existing
from orchestrator_web.cli.items import echo_personal_details, echo_warnings, reading_options
from orchestrator_web.cli.output import echo_summary, id_argument, json_option, progress_bar
from orchestrator_web.cli.terminal import printable

_WATCH_SECONDS = 1.0


@click.group(commands=[transfer.sheet, transfer.upload, transfer.export, transfer.import_archive])
def campaign() -> None:
    """Create, run and export campaigns."""


@campaign.command()
@click.argument("items_file", metavar="ITEMS", type=click.Path(path_type=Path))
@click.option("--title", help="By default, the file's name.")
@click.option("--question", required=True, help="What to ask about each set.")
@click.option("-k", type=int, required=True, help="How many items to select.")
@click.option("--answers", type=int, help="The cap on answers; by default one that suits n and k.")
@click.option("--rounds", type=int, help="The cap on rounds; by default one that suits n and k.")
@click.option(
    "--ask",
    type=click.Choice([ask.value for ask in Ask]),
    help="A rating of each set, or ticks: for what speaks for the worker, or makes the same point.",
)
@click.option("--task-size", type=int, help="How many items a tick task lists at most.")
@click.option("--opinions/--no-opinions", default=True, help="Whether ratings are personal views.")
@click.option("--disagree", is_flag=True, help="With agree: workers may also disagree.")
@click.option("--objective", type=click.Choice([name.value for name in ObjectiveName]))
@click.option("--cost-limit", type=float, help="The most that the selected items may cost.")
@click.option("--scale", "kind", type=click.Choice([kind.value for kind in ScaleType]))
@click.option("--low", type=float, help="The bottom of the scale.")
@click.option("--high", type=float, help="The top of the scale.")
@click.option("--algorithm", type=click.Choice(list(ALGORITHMS)))
@click.option("--seed", type=int)
@click.option("--check-round", is_flag=True, help="Test the selection in a last, blind round.")
@click.option("--hedging/--no-hedging", default=True, help="Sheets need no reserve for hedges.")
@db_option
@json_option
@reading_options
def create(
    items_file: Path, location: str, as_json: bool, options: ReadOptions, **flags: Any
) -> None:
    """Make a draft from a file of items, and print its id."""
    reading = read_items(items_file, options=options)
    echo_warnings(reading)
    echo_personal_details(reading.items)
    settings = _settings(items_file.resolve().stem, len(reading.items), flags)
    with Database(location) as db:
        created = asyncio.run(create_campaign(db, settings, reading.items))
    for warning in created.warnings:
        click.echo(f"Warning: {warning}", err=True)
    if as_json:
        click.echo(json.dumps({"id": created.id, "invite": created.invite}))
    else:
        click.echo(created.id)
        click.echo(f"Workers join at the server's address, under /join/{created.invite}", err=True)


@campaign.command("list")
@db_option
@json_option
def list_all(location: str, as_json: bool) -> None:
    """List the campaigns, newest first."""
    with open_existing(location) as db:
        summaries = db.read_blocking(summarize_all)
    if as_json:
        click.echo(json.dumps(summaries))
        return
    for each in summaries:
        answers = f"{each['answers']}/{each['budget']['answers']}"
        click.echo(
            printable(f"{each['id']:>4}  {each['state']:<9}  {answers:>11}  {each['title']}")
        )


@campaign.command()
@id_argument
@click.option("--watch", is_flag=True, help="Show a progress bar for as long as it is running.")
@db_option
@json_option
def show(campaign_id: int, watch: bool, location: str, as_json: bool) -> None:
    """Show a campaign's state, and its selection if it has finished."""
    with open_existing(location) as db:
        if watch:
            _watch(db, campaign_id)
        echo_summary(db, campaign_id, as_json)


def _action_command(name: str, meaning: str) -> click.Command:
    @click.command(name, help=meaning)
    @id_argument
    @db_option
    @json_option
    def act(campaign_id: int, location: str, as_json: bool) -> None:
        _act(location, campaign_id, as_json, control.ACTIONS[name])

    return act


campaign.add_command(_action_command("start", "Start a draft, and post its first round."))
campaign.add_command(_action_command("pause", "Hand out no tasks until it is resumed."))
campaign.add_command(_action_command("resume", "Go on after a pause or a failure."))
campaign.add_command(_action_command("finish", "Select from the answers so far."))
campaign.add_command(_action_command("cancel", "End it with no selection."))


@campaign.command()
@id_argument
@click.option("--answers", type=int, help="By default, a number that suits the campaign.")
@db_option
@json_option
def check(campaign_id: int, answers: int | None, location: str, as_json: bool) -> None:
    """Buy a blind check of the present selection, and nothing else."""
    _act(location, campaign_id, as_json, partial(control.buy_check, answers=answers))


def _act(
    location: str, campaign_id: int, as_json: bool, action: Callable[[Transaction, int], object]
) -> None:
    with open_existing(location) as db:
        db.write_blocking(action, campaign_id)
        asyncio.run(advance(db, InThread(), campaign_id))
        echo_summary(db, campaign_id, as_json)


def _settings(title: str, count: int, flags: dict[str, Any]) -> Settings:
    given = {name: value for name, value in flags.items() if value is not None}
    scale = {name: given.pop(name) for name in ("kind", "low", "high") if name in given}
    asked = Settings.parse({"title": title, "answers": 1, "rounds": 1, "scale": scale} | given)
    usual = planner.default_budget(problem_outline(asked.changed(k=min(asked.k, count)), count))
    answers = given.get("answers", usual.answers)
    return asked.changed(answers=answers, rounds=given.get("rounds", min(usual.rounds, answers)))


def _watch(db: Database, campaign_id: int) -> None:
    with progress_bar("Answers") as report:
        while True:
            summary: Summary = db.read_blocking(summarize, campaign_id)
            report(summary["answers"], summary["budget"]["answers"])
            if summary["state"] != State.RUNNING:
                return
            time.sleep(_WATCH_SECONDS)

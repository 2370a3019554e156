"""`fewbest votes`: choose from votes already cast."""

import asyncio
import json
import shlex
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

import click

from orchestrator.errors import FewbestError, InvalidInput
from orchestrator.phrases import plural
from orchestrator.selection.estimates import Estimates
from orchestrator.selection.problem import ObjectiveName
from orchestrator.tabular.folders import read_file
from orchestrator.validation import plain_errors
from orchestrator.votes.cast_votes import CastVotes, VoteOptions
from orchestrator.votes.choice import Choice, ItemNames
from orchestrator.votes.choosing import choose, problem_of, with_costs
from orchestrator.votes.costs import read_costs
from orchestrator.votes.reader import read_votes
from orchestrator_web.cli.files import REPORT_HELP, report_content, writing
from orchestrator_web.cli.items import echo_lines, with_flags
from orchestrator_web.cli.votes_output import VotesResult

F = TypeVar("F", bound=Callable[..., Any])

_FILE = click.Path(dir_okay=False, path_type=Path)
_FLAGS = {*VoteOptions.model_fields, "costs", "pin", "bar", "compare"}


def _repeatable(flag: str, metavar: str, help: str) -> Callable[[F], F]:
    return click.option(flag, metavar=metavar, multiple=True, help=f"{help} May be repeated.")


@click.command()
@click.argument("path", type=click.Path(path_type=Path))
@click.option("-k", required=True, type=click.IntRange(min=1), help="How many items to choose.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@click.option("--report", type=_FILE, help=REPORT_HELP)
@click.option(
    "--objective",
    type=click.Choice([each.value for each in ObjectiveName]),
    default=ObjectiveName.REACH.value,
    help="reach counts a person once; proportional also values their second and third pick.",
)
@click.option("--cost-limit", type=float, help="The most that they may cost; k is then a limit.")
@click.option("--costs", type=_FILE, help="A table of items and their costs.")
@_repeatable("--pin", "ID", "An item that must be chosen.")
@_repeatable("--bar", "ID", "An item to leave out.")
@_repeatable("--compare", "[NAME=]ID,ID", "A line-up to set beside the selection.")
@click.option("--weight", metavar="COLUMN", help="The column that weighs each voter, or none.")
@_repeatable("--segment", "COLUMN", "A column by which to give the reach.")
@_repeatable("--yes", "VALUE", "An answer on a scale that counts as yes, or a bound: '>=4'.")
@click.option("--blank", type=click.Choice(["no", "not-shown"]), help="What an empty cell means.")
@click.option("--column", metavar="NAME", help="The question that holds the votes, or none.")
@_repeatable("--ignore", "NAME", "A column that is not an item.")
@click.option("--sheet", metavar="NAME", help="The sheet, or the table in a zip, to read.")
@click.option("--separator", metavar="NAME", help="comma, semicolon, tab, none or a character.")
@click.option("--encoding", metavar="NAME", help="Such as utf-8, cp1252 or cp1251.")
def votes(path: Path, as_json: bool, report: Path | None, **flags: Any) -> None:
    """Choose from a table of votes, a Polis export or a Pabulib file, with no crowd."""
    try:
        ballots, choice = _read(path, flags)
    except InvalidInput as error:
        if error.field not in _FLAGS:
            raise
        raise click.ClickException(with_flags(error)) from None
    problem = problem_of(ballots, choice)
    echo_lines(list(_remarks(ballots, choice, flags["weight"])), err=True)
    if report:
        with writing(report) as target:
            selected, estimates, content = asyncio.run(_with_report(ballots, choice, report))
            target.write(content)
    else:
        selected, estimates = choose(problem)
    outcome = VotesResult(ballots, choice, selected, estimates)
    if as_json:
        click.echo(json.dumps(outcome.described()))
    else:
        echo_lines(list(outcome.in_words()))


def _read(path: Path, flags: dict[str, Any]) -> tuple[CastVotes, Choice]:
    lists = {name: "\n".join(flags[name]) for name in ("ignore", "yes", "segment")}
    ballots = read_votes(path, path.resolve().name, VoteOptions.of(flags | lists))
    if sheet := flags["costs"]:
        costs, notes = read_costs(read_file(sheet), sheet.name, ballots.items)
        ballots = replace(ballots, items=with_costs(ballots.items, costs)).noting(*notes)
    names = ItemNames(ballots.items)
    with plain_errors():
        choice = Choice(
            **{name: flags[name] for name in ("k", "objective", "cost_limit")},
            pinned=flags["pin"],
            barred=flags["bar"],
            compared=names.line_ups(flags["compare"]),
        )
    return ballots, choice.among(names)


def _remarks(ballots: CastVotes, choice: Choice, weight: str | None) -> Iterator[str]:
    yield f"Read {plural(len(ballots.votes), 'voter')} and {plural(len(ballots.items), 'item')}."
    yield from ballots.notes
    for name in [] if weight else ballots.voters.weight_columns[:1]:
        yield f"Warning: to weigh the voters, add --weight {shlex.quote(name)}."
    if ballots.budget and choice.cost_limit is None:
        yield f"To keep to the election's own budget, add --cost-limit {ballots.budget:.15g}."


async def _with_report(
    ballots: CastVotes, choice: Choice, name: Path
) -> tuple[Sequence[int], Estimates, bytes]:
    """Through a campaign that is not kept. Loaded late, since the rest needs no database."""
    from orchestrator.campaigns.lookup import get_campaign
    from orchestrator.compute import InThread
    from orchestrator.engine.engine import advance
    from orchestrator.results.findings import load_estimates
    from orchestrator.store.database import Database
    from orchestrator.transfer.vote_import import start_with_votes

    with TemporaryDirectory() as folder, Database(Path(folder, "votes.db")) as db:
        campaign_id = await start_with_votes(db, InThread(), ballots, choice)
        await advance(db, InThread(), campaign_id)
        campaign = await db.read(get_campaign, campaign_id)
        if campaign.selected is None:
            raise FewbestError(campaign.notice)
        content = report_content(db, [campaign_id], name)
        return campaign.selected, await db.read(load_estimates, campaign_id), content

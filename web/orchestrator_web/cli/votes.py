"""`fewbest votes`: choose from votes already cast."""

import asyncio
import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import click

from orchestrator.errors import FewbestError, InvalidInput
from orchestrator.items import Item
from orchestrator.phrases import by_count, excerpt, listed, plural
from orchestrator.selection.estimates import Brief, Estimates, Interval
from orchestrator.selection.problem import Problem
from orchestrator.votes.cast_votes import CastVotes, VoteOptions
from orchestrator.votes.choosing import choose, problem_of
from orchestrator.votes.reader import read_votes
from orchestrator_web.cli.files import writing
from orchestrator_web.cli.items import echo_lines, with_flags

_NOBODY = Interval(0, 0, 0)


@click.command()
@click.argument("path", type=click.Path(path_type=Path))
@click.option("-k", required=True, type=click.IntRange(min=1), help="How many items to choose.")
@click.option("--cost-limit", type=float, help="The most that they may cost; k is then a limit.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
@click.option(
    "--report", type=click.Path(dir_okay=False, path_type=Path), help="An HTML file to write."
)
@click.option("--blank", type=click.Choice(["no", "not-shown"]), help="What an empty cell means.")
@click.option("--column", metavar="NAME", help='The "tick all that apply" column, or none.')
@click.option("--ignore", metavar="NAME", multiple=True, help="A column that is not an item.")
@click.option("--sheet", metavar="NAME", help="The sheet, or the table in a zip, to read.")
@click.option("--separator", metavar="NAME", help="comma, semicolon, tab, none or a character.")
@click.option("--encoding", metavar="NAME", help="Such as utf-8, cp1252 or cp1251.")
def votes(
    path: Path, k: int, cost_limit: float | None, as_json: bool, report: Path | None, **reading: Any
) -> None:
    """Choose from a table of votes, a Polis export or a Pabulib file, with no crowd."""
    options = VoteOptions.of(reading | {"ignore": "\n".join(reading["ignore"])})
    try:
        ballots = read_votes(path, path.resolve().name, options)
    except InvalidInput as error:
        if error.field not in reading:
            raise
        raise click.ClickException(with_flags(error)) from None
    problem = problem_of(ballots, k, cost_limit)
    echo_lines(list(_remarks(ballots, cost_limit)), err=True)
    if report:
        with writing(report) as target:
            selected, estimates, html = asyncio.run(_with_report(ballots, problem))
            target.write(html.encode())
    else:
        selected, estimates = choose(problem)
    if as_json:
        click.echo(json.dumps(_described(ballots, selected, estimates)))
    else:
        echo_lines(list(_in_words(ballots, problem, selected, estimates)))


def _remarks(ballots: CastVotes, cost_limit: float | None) -> Iterator[str]:
    yield f"Read {plural(len(ballots.votes), 'voter')} and {plural(len(ballots.items), 'item')}."
    yield from ballots.notes
    if ballots.budget and cost_limit is None:
        yield f"To keep to the election's own budget, add --cost-limit {ballots.budget:.15g}."


async def _with_report(
    ballots: CastVotes, problem: Problem
) -> tuple[Sequence[int], Estimates, str]:
    """Through a campaign that is not kept. Loaded late, since the rest needs no database."""
    from orchestrator.campaigns.lookup import get_campaign
    from orchestrator.compute import InThread
    from orchestrator.engine.engine import advance
    from orchestrator.results.findings import load_estimates
    from orchestrator.store.database import Database
    from orchestrator.transfer.vote_import import Choice, start_with_votes
    from orchestrator_web.operator.watch.result import write_report

    choice = Choice(k=problem.k, cost_limit=problem.cost_limit)
    with TemporaryDirectory() as folder, Database(Path(folder, "votes.db")) as db:
        campaign_id = await start_with_votes(db, InThread(), ballots, choice)
        await advance(db, InThread(), campaign_id)
        campaign = await db.read(get_campaign, campaign_id)
        if campaign.selected is None:
            raise FewbestError(campaign.notice)
        _, html = await db.read(write_report, campaign_id)
        return campaign.selected, await db.read(load_estimates, campaign_id), html


def _described(ballots: CastVotes, selected: Sequence[int], estimates: Estimates) -> dict[str, Any]:
    reach, chosen = estimates.value or _NOBODY, [ballots.items[position] for position in selected]
    return {
        "selected": [item.id for item in chosen],
        "reach": reach.value,
        "interval": asdict(reach),
        "proven": bool(estimates.brief and estimates.brief.proven),
        "people": len(ballots.votes),
        "cost": sum(item.cost or 0 for item in chosen) if ballots.has_costs else None,
    }


def _in_words(
    ballots: CastVotes, problem: Problem, selected: Sequence[int], estimates: Estimates
) -> Iterator[str]:
    these = by_count(len(selected), "This one speaks", f"These {len(selected):,} speak")
    yield f"{these} for {_share(estimates.value)} of {plural(len(ballots.votes), 'voter')}."
    if not ballots.is_whole:
        yield "Not everybody saw every item, so shares are estimates, with 90% intervals."
    elif estimates.brief and estimates.brief.proven:
        yield "That is proven to be the most that any allowed selection reaches."
    else:
        yield "It is the best that was found in the time, and is not proven to be the best of all."
    for place, each in enumerate(estimates.items, 1):
        item = ballots.items[each.item]
        cost = "" if item.cost is None else f"; costs {item.cost:,.15g}"
        yield from ("", f"{place}. {_named(item, 300)}")
        alone, adds = _share(each.speaks_for), _share(each.contribution)
        yield f"   Speaks for {alone}, and is the only one for {adds}{cost}."
    yield ""
    if problem.costs is not None:
        cost = f"{problem.costs[list(selected)].sum():,.15g}"
        yield f"They cost {cost}, of the {problem.cost_limit:,.15g} allowed."
    if estimates.brief:
        yield from _beyond_the_selection(estimates.brief, ballots.items, selected)


def _beyond_the_selection(
    brief: Brief, items: list[Item], selected: Sequence[int]
) -> Iterator[str]:
    def names(positions: Sequence[int]) -> str:
        return listed([excerpt(items[position].id, 30) for position in positions], 10)

    voted = brief.plain_voting
    if set(voted.items) == set(selected):
        yield "Plain voting would have chosen the same."
    else:
        yield f"Plain voting would reach {_share(voted.reach)}, with {names(voted.items)}."
    for option in brief.next_best[:1]:
        yield f"The next best selection reaches {_share(option.reach)}: {names(option.items)}."
    sizes = [f"{len(option.items)}: {option.reach.value:.0%}" for option in brief.curve]
    yield f"Reach by number of items: {', '.join(sizes)}."
    for support in brief.left_out[:1]:
        wish = _named(items[support.item], 80)
        yield f"The largest group that gets nothing is {_share(support.share)}, who chose {wish}"


def _named(item: Item, length: int) -> str:
    text = excerpt(item.text, length)
    return text if item.text == item.id else f"[{excerpt(item.id)}] {text}"


def _share(interval: Interval | None) -> str:
    """To a tenth of a point where it is a count, and to a point where it is an estimate."""
    value, low, high = (100 * end for end in asdict(interval or _NOBODY).values())
    return f"{round(value, 1):g}%" if low == high else f"{value:.0f}% ({low:.0f} to {high:.0f})"

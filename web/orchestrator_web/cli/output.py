"""What the `fewbest campaign` commands share: their flags, summaries and progress bars."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click
from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress

from orchestrator.campaigns.summary import summarize
from orchestrator.phrases import excerpt
from orchestrator.results.findings import CampaignResult, Verdict, load_result
from orchestrator.results.headline import basis, headline
from orchestrator.results.notation import share
from orchestrator.results.opinions import ResultOpinions
from orchestrator.store.database import Database
from orchestrator_web.cli.terminal import printable

_THEMES_PRINTED = 15

id_argument = click.argument("campaign_id", metavar="ID", type=int)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def echo_summary(db: Database, campaign_id: int, as_json: bool, **more: object) -> None:
    summary = db.read_blocking(summarize, campaign_id)
    if as_json:
        click.echo(json.dumps({**summary, **more}))
        return
    budget = summary["budget"]
    lines = [
        f"Campaign {campaign_id}, {summary['state']}: {summary['title']}",
        f"Round {summary['round']} of {budget['rounds']}; {summary['answers']:,} of"
        f" {budget['answers']:,} answers; {summary['unanswered']:,} wanted now.",
        *filter(None, [summary["notice"]]),
    ]
    click.echo("\n".join(map(printable, lines)))
    if summary["selected"]:
        echo_result(db.read_blocking(load_result, campaign_id))


def echo_result(result: CampaignResult) -> None:
    """The selected items. With ticks, also the reach, each item's share, and any themes."""
    lines = [f"{headline(result)}. {basis(result)}"] if result.reach else []
    if result.verdict is Verdict.NO_SIGNAL:
        click.echo("Warning: the answers do not clearly tell the items apart.", err=True)
    for chosen in result.chosen:
        own = f"{share(chosen.speaks_for):>8}  " if chosen.speaks_for else ""
        lines.append(f"{own}{chosen.item.id}  {chosen.item.text}".rstrip())
        if result.brief and chosen.item.position in result.brief.opinions.contested:
            lines += _opposition(result.brief.opinions, chosen.item.position)
    if result.brief and (themes := result.brief.themes):
        lines += ["", "Themes, with their shares of the list:"]
        for theme in themes[:_THEMES_PRINTED]:
            name = theme.name or excerpt(theme.items[0].text or theme.items[0].id, 100)
            mark = "" if theme.said_by else "  (left out)"
            lines.append(f"{share(theme.share):>8}  {name}{mark}")
        if smaller := len(themes[_THEMES_PRINTED:]):
            lines.append(f"and {smaller:,} more")
    click.echo("\n".join(map(printable, lines)))


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """Shows a bar if standard error is a terminal. Call it with how many are done, of how many."""
    console = Console(stderr=True)
    columns = [*Progress.get_default_columns(), MofNCompleteColumn()]
    hidden = not console.is_terminal
    with Progress(
        *columns, console=console, transient=True, disable=hidden, redirect_stdout=False
    ) as bar:
        task = bar.add_task(label, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def _opposition(opinions: ResultOpinions, position: int) -> list[str]:
    votes, indent = opinions.statements[position].votes, " " * 10
    lines = [f"{indent}Contested: {votes.disagree:,} of the {votes.seen:,} who saw it disagree."]
    if other := opinions.contested[position]:
        lines.append(f"{indent}The other side: {other.item.id}  {other.item.text}")
    return lines

"""What the `fewbest campaign` commands share: their flags, summaries and progress bars."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click
from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress

from orchestrator.campaigns.lookup import get_campaign, selected_items
from orchestrator.campaigns.summary import summarize
from orchestrator.store.database import Database
from orchestrator_web.cli.terminal import printable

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
    selected = db.read_blocking(lambda tx: selected_items(tx, get_campaign(tx, campaign_id)))
    lines += [f"{item.id}  {item.text}".rstrip() for item in selected]
    click.echo("\n".join(map(printable, lines)))


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """On standard error, if that is a terminal. Call it with how many are done, of how many."""
    console = Console(stderr=True)
    columns = [*Progress.get_default_columns(), MofNCompleteColumn()]
    hidden = not console.is_terminal
    with Progress(
        *columns, console=console, transient=True, disable=hidden, redirect_stdout=False
    ) as bar:
        task = bar.add_task(label, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)

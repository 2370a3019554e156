"""`fewbest summarize`: sum up a list with a language model, and no crowd."""

import asyncio
import hashlib
import json
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import click

from orchestrator import planner
from orchestrator.campaigns.lookup import list_campaigns
from orchestrator.campaigns.settings import Settings
from orchestrator.errors import InvalidInput
from orchestrator.items import Item, read_items
from orchestrator.language_models.records import CampaignModel, require_model
from orchestrator.language_models.setup import Endpoint, ModelSetup
from orchestrator.phrases import excerpt, plural
from orchestrator.results.findings import CampaignResult, load_result
from orchestrator.results.selection_files import describe
from orchestrator.selection.problem import Ask, Problem
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign
from orchestrator.summarizing import summarize_with
from orchestrator.tabular.options import ReadOptions
from orchestrator.validation import plain_errors
from orchestrator_web.cli.items import echo_personal_details, echo_warnings, reading_options
from orchestrator_web.cli.reporting import echo_result, json_option, progress_bar

_QUESTION = "Tick any that make a point that this one also makes."
_NO_CAP = 10**12


@click.command()
@click.argument("items_file", metavar="ITEMS", type=click.Path(path_type=Path))
@click.option("-k", type=int, required=True, help="How many items to select.")
@click.option("--model", required=True, help="The model's name on its server.")
@click.option("--base-url", required=True, help="An OpenAI-compatible server. The texts go there.")
@click.option("--answers", type=int, help="The cap on answers; by default one that suits n and k.")
@click.option("--rounds", type=int, help="The cap on rounds; by default one that suits n and k.")
@click.option("--max-tokens", type=int, default=_NO_CAP, help="A cap on the tokens in all.")
@click.option("--concurrency", type=int, default=8, show_default=True, help="Requests at once.")
@click.option("--timeout", type=float, default=120, show_default=True, help="Seconds for a reply.")
@click.option("--reply-tokens", type=int, help="The most tokens in one reply, thinking included.")
@click.option("--seed", type=int, default=0, show_default=True)
@click.option(
    "--report",
    type=click.Path(dir_okay=False, writable=True, path_type=Path),
    help="Write the report to this HTML file.",
)
@click.option("--db", "location", metavar="PATH_OR_URL", help="Keep the campaign in this database.")
@json_option
@reading_options
def summarize(
    items_file: Path,
    report: Path | None,
    location: str | None,
    as_json: bool,
    options: ReadOptions,
    **flags: Any,
) -> None:
    """Find the few items that sum up a list, by asking a language model.

    Any key comes from FEWBEST_MODEL_KEY. After an interruption, the same command goes on.
    """
    setup = _setup(flags)
    if report and (report.exists() or not report.parent.is_dir()):  # before anything is bought
        raise InvalidInput(f"Cannot write {report}: give a new name, in a folder that exists.")
    reading = read_items(items_file, options=options)
    echo_warnings(reading)
    echo_personal_details(reading.items)
    items, settings = reading.items, _settings(items_file, len(reading.items), flags)
    click.echo(
        f"Sending the texts to {setup.host}, for up to {settings.answers:,} answers.", err=True
    )
    with _database(location, items, settings, setup) as db:
        with _progress(settings) as show:
            campaign_id = asyncio.run(summarize_with(db, items, settings, setup, show))
        model = db.read_blocking(require_model, campaign_id)
        _print(db.read_blocking(load_result, campaign_id), model, as_json)
        if report:
            from orchestrator_web.operator.watch.result import write_report  # loads the web layer

            report.write_text(db.read_blocking(write_report, campaign_id)[1], encoding="utf-8")


def _setup(flags: dict[str, Any]) -> ModelSetup:
    given = {
        name: flags[name] for name in ("base_url", "concurrency", "max_tokens", "reply_tokens")
    }
    with plain_errors():
        return ModelSetup(name=flags["model"], timeout_seconds=flags["timeout"], **given)


def _settings(file: Path, count: int, flags: dict[str, Any]) -> Settings:
    usual = planner.default_budget(
        Problem(count, min(max(flags["k"], 1), count), ask=Ask.SAME_POINT)
    )
    answers = usual.answers if flags["answers"] is None else flags["answers"]
    fields = {
        "title": excerpt(file.resolve().stem, 100) or "Summary",
        "question": _QUESTION,
        "ask": Ask.SAME_POINT,
        "answers": answers,
        "rounds": min(usual.rounds, answers) if flags["rounds"] is None else flags["rounds"],
        "hedging": False,
    }
    return Settings.parse(fields | {name: flags[name] for name in ("k", "seed")})


@contextmanager
def _database(
    location: str | None, items: Sequence[Item], settings: Settings, endpoint: Endpoint
) -> Iterator[Database]:
    """With no `location`, a folder named after the run holds it for as long as it is unfinished."""
    run = [[(item.id, item.text) for item in items], settings.model_dump_json(), endpoint.name]
    name = hashlib.sha256(json.dumps(run).encode()).hexdigest()[:16]
    folder = Path(click.get_app_dir("fewbest"), "unfinished", name)
    if not location:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    with ExitStack() as removal, Database(location or folder / "fewbest.db") as db:
        if not location:
            removal.callback(shutil.rmtree, folder, ignore_errors=True)
        try:
            yield db
        except BaseException:
            if any(campaign.answers for campaign in db.read_blocking(list_campaigns)):
                removal.pop_all()
                click.echo(f"The answers so far are kept in {db.url.database}.", err=True)
                click.echo("Run the same command to go on.", err=True)
            raise


@contextmanager
def _progress(settings: Settings) -> Iterator[Callable[[Campaign, CampaignModel], None]]:
    """A bar in a terminal, and in any case a line for each round and each kind of trouble."""
    announced, troubles = {0}, set()
    with progress_bar("Answers") as advance:

        def show(campaign: Campaign, model: CampaignModel) -> None:
            advance(campaign.answers, settings.answers)
            if (trouble := model.notes.trouble) and trouble not in troubles:
                troubles.add(trouble)
                click.echo(f"{trouble} Trying again.", err=True)
            if campaign.round not in announced:
                announced.add(campaign.round)
                so_far = plural(campaign.answers, "answer")
                click.echo(f"Round {campaign.round} of {settings.rounds}, after {so_far}", err=True)

        yield show


def _print(result: CampaignResult, model: CampaignModel, as_json: bool) -> None:
    figures = describe(result)
    if as_json:
        brief = {name: figures.get(name) for name in ("answers", "rounds", "reach", "themes")}
        selected = [item["id"] for item in figures["selected"]]
        click.echo(json.dumps({"selected": selected, **brief, "tokens": model.usage.tokens}))
    else:
        echo_result(result)
    for unread in model.notes.unread:
        click.echo(f"Item {unread.id} was set aside. {unread.words}", err=True)
    for skips in model.notes.skipped.values():
        click.echo(f"{plural(skips.count, 'task')} got no answer. {skips.words}", err=True)
    used = f"{plural(figures['answers'], 'answer')} and {plural(model.usage.tokens, 'token')}"
    click.echo(
        f"All answers are a language model's, unchecked by people. It took {used}.", err=True
    )

"""What the commands that run a language model share: flags, progress, and going on later."""

import asyncio
import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

import click

from orchestrator.campaigns.lookup import list_campaigns
from orchestrator.campaigns.settings import Settings
from orchestrator.compute import collect_garbage_rarely
from orchestrator.errors import FewbestError, InvalidInput
from orchestrator.items.item import Item
from orchestrator.language_models.observations import Habits
from orchestrator.language_models.records import CampaignModel, require_model
from orchestrator.language_models.setup import ModelSetup
from orchestrator.phrases import plural
from orchestrator.results.findings import CampaignResult, load_result
from orchestrator.store.database import Database
from orchestrator.store.records import Campaign
from orchestrator.summarizing import find_campaign, summarize_with
from orchestrator.validation import plain_errors
from orchestrator_web.cli.files import REPORT_HELP, report_content
from orchestrator_web.cli.items import echo_lines
from orchestrator_web.cli.output import json_option, progress_bar

_NO_CAP = 10**12
_FLAGS = [
    click.argument("items_file", metavar="ITEMS", type=click.Path(path_type=Path)),
    click.option("--model", required=True, help="The model's name on its server."),
    click.option(
        "--base-url", required=True, help="An OpenAI-compatible server. The texts go there."
    ),
    click.option(
        "--max-tokens",
        type=int,
        default=_NO_CAP,
        help="A cap on the tokens in all. Near it, fewer requests go at once.",
    ),
    click.option("--concurrency", type=int, default=8, show_default=True, help="Requests at once."),
    click.option(
        "--timeout", type=float, default=120, show_default=True, help="Seconds for a reply."
    ),
    click.option(
        "--reply-tokens", type=int, help="The most tokens in one reply, thinking included."
    ),
    click.option("--seed", type=int, default=0, show_default=True),
    click.option(
        "--report",
        type=click.Path(dir_okay=False, writable=True, path_type=Path),
        help=REPORT_HELP,
    ),
    click.option(
        "--db", "location", metavar="PATH_OR_URL", help="Keep the campaign in this database."
    ),
    json_option,
]


class ModelCampaign(NamedTuple):
    items: Sequence[Item]
    settings: Settings
    heading: str = ""  # is printed before its progress


def model_options(command: Callable[..., None]) -> Callable[..., None]:
    for flag in reversed(_FLAGS):
        command = flag(command)
    return command


def model_setup(flags: dict[str, Any]) -> ModelSetup:
    """Reads the flags, and refuses a report that cannot be written before anything is bought."""
    report = flags["report"]
    if report and (report.exists() or not report.parent.is_dir()):
        raise InvalidInput(f"Cannot write {report}: give a new name, in a folder that exists.")
    given = {
        name: flags[name] for name in ("base_url", "concurrency", "max_tokens", "reply_tokens")
    }
    with plain_errors():
        return ModelSetup(name=flags["model"], timeout_seconds=flags["timeout"], **given)


@contextmanager
def model_results(
    campaigns: Sequence[ModelCampaign], setup: ModelSetup, flags: dict[str, Any]
) -> Iterator[list[CampaignResult]]:
    """Runs the campaigns and writes the report. The answers are kept until the block has ended."""
    collect_garbage_rarely()
    with _run_database(flags["location"], campaigns[0], setup.name) as db:
        done = _run_in_turn(db, campaigns, setup)
        if report := flags["report"]:
            report.write_bytes(report_content(db, done, report))
        yield [db.read_blocking(load_result, campaign_id) for campaign_id in done]


def tokens_of(result: CampaignResult) -> int:
    return result.model.usage.tokens if result.model else 0


def _run_in_turn(db: Database, campaigns: Sequence[ModelCampaign], setup: ModelSetup) -> list[int]:
    """Runs one campaign after another, under one cap on tokens. Returns their ids."""
    done, left, habits = list[int](), setup.max_tokens, list[Habits]()
    for items, settings, heading in campaigns:
        if done and setup.max_tokens < _NO_CAP:  # a stop names only this question's tokens
            click.echo(f"The cap has {plural(max(left, 0), 'token')} left.", err=True)
        if heading:
            echo_lines([heading], err=True)
        capped = setup.model_copy(update={"max_tokens": max(left, 1)})
        with _showing_progress(settings) as show:
            done.append(asyncio.run(summarize_with(db, items, settings, capped, show, habits)))
        model = db.read_blocking(require_model, done[-1])
        _echo_mishaps(model)
        left -= model.usage.tokens + model.set_aside.tokens
        habits = model.observations.habits
    return done


@contextmanager
def _run_database(location: str | None, first: ModelCampaign, model: str) -> Iterator[Database]:
    """With no `location`, a folder of its own holds the run for as long as it is unfinished."""
    place = location or _unfinished_run(first.items, first.settings, model)
    with ExitStack() as removal, Database(place) as db:
        if isinstance(place, Path):
            removal.callback(shutil.rmtree, place.parent, ignore_errors=True)
        try:
            yield db
        except BaseException:
            if any(campaign.answers for campaign in db.read_blocking(list_campaigns)):
                removal.pop_all()
                click.echo(f"The answers so far are kept in {db.url.database}.", err=True)
                click.echo("Run the same command to go on.", err=True)
            raise


def _unfinished_run(items: Sequence[Item], settings: Settings, model: str) -> Path:
    """It is known by what it holds, so a run that an earlier release left is found too."""
    runs = Path(click.get_app_dir("fewbest"), "unfinished")
    runs.mkdir(parents=True, exist_ok=True)
    for path in sorted(runs.glob("*/fewbest.db")):
        with suppress(FewbestError), Database(path) as db:
            if db.read_blocking(find_campaign, items, settings, model):
                return path
    return Path(tempfile.mkdtemp(dir=runs), "fewbest.db")


@contextmanager
def _showing_progress(settings: Settings) -> Iterator[Callable[[Campaign, CampaignModel], None]]:
    """A bar in a terminal, and in any case a line for each round and each kind of trouble."""
    announced, troubles = {0}, set()
    with progress_bar("Answers") as advance:

        def show(campaign: Campaign, model: CampaignModel) -> None:
            advance(campaign.answers, settings.answers)
            if (trouble := model.observations.trouble) and trouble not in troubles:
                troubles.add(trouble)
                click.echo(f"{trouble} Trying again.", err=True)
            if campaign.round not in announced:
                announced.add(campaign.round)
                so_far = plural(campaign.answers, "answer")
                click.echo(f"Round {campaign.round} of {settings.rounds}, after {so_far}", err=True)

        yield show


def _echo_mishaps(model: CampaignModel) -> None:
    for unread in model.observations.unread:
        click.echo(f"Item {unread.id} was set aside. {unread.words}", err=True)
    for skips in model.observations.skipped.values():
        click.echo(f"{plural(skips.count, 'task')} got no answer. {skips.words}", err=True)

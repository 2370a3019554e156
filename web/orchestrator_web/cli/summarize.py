"""`fewbest summarize`: sum up a list with a language model, and no crowd."""

import json
from pathlib import Path
from typing import Any

import click

from orchestrator import planner
from orchestrator.campaigns.settings import Settings
from orchestrator.items import read_items
from orchestrator.phrases import excerpt, plural
from orchestrator.results.findings import CampaignResult
from orchestrator.results.result_json import result_figures
from orchestrator.selection.problem import Ask, Problem
from orchestrator.tabular.options import ReadOptions
from orchestrator_web.cli.items import echo_personal_details, echo_warnings, reading_options
from orchestrator_web.cli.model_runs import (
    ModelCampaign,
    model_options,
    model_results,
    model_setup,
    tokens_of,
)
from orchestrator_web.cli.output import echo_result

_QUESTION = "Tick any that make a point that this one also makes."


@click.command()
@click.option("-k", type=int, required=True, help="How many items to select.")
@click.option("--answers", type=int, help="The cap on answers; by default one that suits n and k.")
@click.option("--rounds", type=int, help="The cap on rounds; by default one that suits n and k.")
@model_options
@reading_options
def summarize(items_file: Path, as_json: bool, options: ReadOptions, **flags: Any) -> None:
    """Find the few items that sum up a list, by asking a language model.

    Any key comes from FEWBEST_MODEL_KEY. After an interruption, the same command goes on.
    """
    setup = model_setup(flags)
    reading = read_items(items_file, options=options)
    echo_warnings(reading)
    echo_personal_details(reading.items)
    items, settings = reading.items, _settings(items_file, len(reading.items), flags)
    click.echo(
        f"Sending the texts to {setup.host}, for up to {settings.answers:,} answers.", err=True
    )
    with model_results([ModelCampaign(items, settings)], setup, flags) as [result]:
        _print(result, as_json)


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


def _print(result: CampaignResult, as_json: bool) -> None:
    figures = result_figures(result).as_dict()
    if as_json:
        brief = {name: figures.get(name) for name in ("answers", "rounds", "reach", "themes")}
        selected = [item["id"] for item in figures["selected"]]
        click.echo(json.dumps({"selected": selected, **brief, "tokens": tokens_of(result)}))
    else:
        echo_result(result)
    used = f"{plural(figures['answers'], 'answer')} and {plural(tokens_of(result), 'token')}"
    click.echo(
        f"All answers are a language model's, unchecked by people. It took {used}.", err=True
    )

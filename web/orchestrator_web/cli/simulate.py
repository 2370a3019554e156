"""`fewbest simulate`: run a campaign against a simulated crowd."""

import json
from pathlib import Path
from typing import Any

import click

from orchestrator import planner, standalone
from orchestrator.campaigns.problem import problem_outline
from orchestrator.campaigns.settings import Settings
from orchestrator.items import read_items
from orchestrator.kinds import kind_of
from orchestrator.phrases import plural
from orchestrator.selection.catalog import ALGORITHMS, DEFAULT_ALGORITHM
from orchestrator.selection.problem import Ask, Problem, ScaleType
from orchestrator.simulated_workers.worker import CROWDS
from orchestrator.simulation.crowd import SimulatedCrowd
from orchestrator.simulation.truth_file import read_truth
from orchestrator.steering import validation
from orchestrator.store.records import Campaign
from orchestrator.tabular.options import ReadOptions
from orchestrator_web.cli.items import echo_warnings, reading_options
from orchestrator_web.cli.terminal import printable
from orchestrator_web.formats import duration

_MEDIAN_SECONDS = 14.0  # measured for a rating on a slider, in the WMT22 evaluation
_LEASE_MEDIANS = 20
_file = click.Path(path_type=Path)


@click.command()
@click.argument("items_file", metavar="ITEMS", type=_file)
@click.option("--truth", type=_file, required=True, help="Columns: aspect, item, score, weight.")
@click.option("-k", type=int, required=True, help="How many items to select.")
@click.option("--answers", type=int, help="The cap on answers; by default one that suits n and k.")
@click.option("--rounds", type=int, help="The cap on rounds; by default one that suits n and k.")
@click.option(
    "--algorithm",
    type=click.Choice(list(ALGORITHMS)),
    default=DEFAULT_ALGORITHM,
    show_default=True,
)
@click.option(
    "--ask", type=click.Choice([ask.value for ask in Ask]), default="rating", show_default=True
)
@click.option(
    "--opinions",
    is_flag=True,
    help="Each rater gives their own view. Without it, raters measure a set's true value.",
)
@click.option("--crowd", type=click.Choice(list(CROWDS)), default="default", show_default=True)
@click.option("--workers", type=click.IntRange(1, 1000), default=20, show_default=True)
@click.option("--seed", type=int, default=0, show_default=True)
@click.option("--json", "as_json", is_flag=True, help="Print selected, score, rounds and answers.")
@reading_options
def simulate(
    items_file: Path,
    truth: Path,
    crowd: str,
    workers: int,
    as_json: bool,
    options: ReadOptions,
    **flags: Any,
) -> None:
    """Run a campaign against a simulated crowd, and score it by a ground truth."""
    reading = read_items(items_file, options=options)
    echo_warnings(reading)
    items = reading.items
    ground_truth = read_truth(truth, [item.id for item in items])
    settings = _settings(len(items), CROWDS[crowd].voters, flags)
    outline = problem_outline(settings, len(items))
    validation.validate_settings(settings, outline)
    for warning in validation.warnings(settings, outline):
        click.echo(f"Warning: {warning}", err=True)
    simulated = SimulatedCrowd(ground_truth, CROWDS[crowd], workers, _MEDIAN_SECONDS)
    result = standalone.simulate(items, settings, simulated, _echo_round)
    click.echo(_as_json(result) if as_json else _as_text(result, outline))


def _settings(count: int, yes_or_no: bool, flags: dict[str, Any]) -> Settings:
    size = min(max(flags["k"], 1), count)
    usual = planner.default_budget(Problem(count, size, flags["algorithm"], ask=Ask(flags["ask"])))
    answers = usual.answers if flags["answers"] is None else flags["answers"]
    fields = {
        "answers": answers,
        "rounds": min(usual.rounds, answers) if flags["rounds"] is None else flags["rounds"],
        "title": "Simulation",
        "question": "How good is this set?",
        "lease_seconds": _LEASE_MEDIANS * _MEDIAN_SECONDS,
        "scale": {"kind": ScaleType.YES_NO if yes_or_no else ScaleType.RATING},
    }
    return Settings.parse(flags | fields)


def _echo_round(campaign: Campaign) -> None:
    click.echo(f"Round {campaign.round}, after {plural(campaign.answers, 'answer')}", err=True)


def _as_json(result: standalone.Simulated) -> str:
    spent = {"rounds": result.campaign.round, "answers": result.campaign.answers}
    selected = [item.id for item in result.selected]
    return json.dumps({"selected": selected, "score": result.score, **spent})


def _as_text(result: standalone.Simulated, problem: Problem) -> str:
    knows = kind_of(problem).simulated_worker(problem).knows
    lines = [printable(f"{item.id}  {item.text}".rstrip()) for item in result.selected]
    spent = (
        f"{plural(result.campaign.answers, 'answer')} in {plural(result.campaign.round, 'round')}"
    )
    return "\n".join(lines) + (
        f"\n\nScore: {result.score:.3f} of exact greedy, with a simulated crowd."
        f"\nIts workers knew {knows}."
        f"\nIt gave {spent}, and would have taken {duration(result.seconds)}."
    )

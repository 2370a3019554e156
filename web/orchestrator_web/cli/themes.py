"""`fewbest themes`: sum up survey answers as named points, with a language model and no crowd."""

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from orchestrator import planner
from orchestrator.campaigns.problem import problem_outline
from orchestrator.campaigns.settings import Settings
from orchestrator.errors import InvalidInput
from orchestrator.items.headings import heading_of, is_question
from orchestrator.items.reader import read_items
from orchestrator.items.reading import Reading
from orchestrator.phrases import excerpt, plural
from orchestrator.results.findings import CampaignResult
from orchestrator.results.notation import share, span
from orchestrator.results.point_sentences import points_basis, who_counted
from orchestrator.results.point_tables import cross_table
from orchestrator.results.result_json import result_figures
from orchestrator.selection.problem import Ask
from orchestrator.steering import validation
from orchestrator.tabular.options import ReadOptions
from orchestrator_web.cli.items import (
    echo_lines,
    echo_personal_details,
    echo_warnings,
    reading_options_but_the_column,
)
from orchestrator_web.cli.model_runs import (
    ModelCampaign,
    model_options,
    model_results,
    model_setup,
    tokens_of,
)

_NO_QUESTION = "(The question was not given.)"


@click.command()
@click.option("-k", type=int, default=5, show_default=True, help="How many points to highlight.")
@click.option(
    "--text-column",
    "text_columns",
    metavar="NAME",
    multiple=True,
    help="The column of answers, by name or number. Repeat it for several questions.",
)
@click.option(
    "--question",
    "questions",
    metavar="TEXT",
    multiple=True,
    help="What people were asked, once for each column. By default, the column's heading.",
)
@click.option(
    "--points",
    "points_file",
    type=click.Path(path_type=Path),
    help="Your own points, one to a line.",
)
@click.option("--only-my-points", is_flag=True, help="Count those, and have no more written.")
@click.option("--by", metavar="COLUMN", multiple=True, help="Also count each point by this column.")
@click.option("--answers", type=int, help="The cap on tasks; by default enough to count them all.")
@model_options
@reading_options_but_the_column
def themes(items_file: Path, as_json: bool, options: ReadOptions, **flags: Any) -> None:
    """Sum up survey answers as named points with counts, by asking a language model.

    Any key comes from FEWBEST_MODEL_KEY. After an interruption, the same command goes on.
    """
    setup = model_setup(flags)
    questions = _read_questions(items_file, options, flags)
    click.echo(f"Sending the texts to {setup.host}.", err=True)
    with model_results(questions, setup, flags) as results:
        if as_json:
            found = [_as_json(result) for result in results]
            click.echo(json.dumps({"questions": found} if len(found) > 1 else found[0]))
        else:
            echo_lines([line for result in results for line in _as_lines(result)])
    click.echo(f"It took {plural(sum(map(tokens_of, results)), 'token')}.", err=True)


def _read_questions(file: Path, options: ReadOptions, flags: dict[str, Any]) -> list[ModelCampaign]:
    columns = flags["text_columns"] or [None]
    if len(flags["questions"]) not in (0, len(columns)):
        raise InvalidInput("Give --question once for each --text-column, or not at all.")
    if flags["by"]:
        options = replace(options, attribute_columns=flags["by"])
    own = read_items(flags["points_file"]).items if flags["points_file"] else []
    found = []
    for column, question in zip(columns, flags["questions"] or [""] * len(columns), strict=True):
        reading = read_items(file, options=replace(options, text_column=column))
        echo_warnings(replace(reading, duplicates=[], unused_columns=[]))
        echo_personal_details(reading.items)
        fields = {"points": [point.text for point in own], "question": question or _asked(reading)}
        settings = _settings(reading, fields, flags)
        heading = f"{settings.question} ({plural(len(reading.items), 'response')})"
        found.append(ModelCampaign(reading.items, settings, heading))
    return found


def _asked(reading: Reading) -> str:
    heading = heading_of(reading)
    if not is_question(heading):
        click.echo("Warning: the points come out better if you give --question.", err=True)
    return heading or _NO_QUESTION


def _settings(reading: Reading, fields: dict[str, Any], flags: dict[str, Any]) -> Settings:
    count = len(reading.items)
    settings = Settings.parse(
        fields
        | {
            "title": excerpt(fields["question"], 200),
            "ask": Ask.KEY_POINTS,
            "k": flags["k"],
            "more_points": not flags["only_my_points"],
            "report_columns": list(reading.attribute_columns) if flags["by"] else [],
            "seed": flags["seed"],
            "hedging": False,
            "answers": 1,
            "rounds": 1,
        }
    )
    usual = planner.default_budget(problem_outline(settings, count))
    answers = usual.answers if flags["answers"] is None else flags["answers"]
    settings = settings.changed(answers=answers, rounds=min(usual.rounds, answers))
    validation.validate_settings(settings, problem_outline(settings, count))
    return settings


def _as_json(result: CampaignResult) -> dict[str, Any]:
    figures = result_figures(result).as_dict()
    names = ("question", "themes", "empty", "unplaced", "uncounted", "reach", "rounds", "answers")
    found = {
        "selected": [point["id"] for point in figures["selected"]],
        "tokens": tokens_of(result),
    }
    assert result.points
    tables = (cross_table(result.points, name, False) for name in result.settings.report_columns)
    by = {table.column: table.by_group() for table in tables}
    return {name: figures[name] for name in names} | found | ({"by": by} if by else {})


def _as_lines(result: CampaignResult) -> list[str]:
    found = result.points
    assert found
    lines = [result.settings.question, f"{points_basis(found)} {who_counted(result, found)}", ""]
    for point in found.points:
        figures = f"{len(point.responses):>6,} {share(point.share):>8}{span(point.share)}"
        lines.append(f"{figures}  {point.text}")
    lines += [f"{len(found.unplaced):>6,} {'':>8}  (no point covers these)", ""]
    for table in (cross_table(found, name, False) for name in result.settings.report_columns):
        lines.append(
            f"By {table.column}: " + ", ".join(f"{v} ({n:,})" for v, n in table.groups.items())
        )
        lines += ["".join(f"{n:>6,}" for n in row) + f"  {point.text}" for point, row in table.rows]
        lines.append("")
    return lines

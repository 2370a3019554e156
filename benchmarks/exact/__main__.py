"""Measure every algorithm with exact answers, and draw the plot."""

from pathlib import Path

import click
import numpy as np

from benchmarks.exact.instances import FAMILIES
from benchmarks.exact.quality import QUERIES_PER_ITEM, ROUNDS, Comparison, compare
from benchmarks.exact.scaling import SIZES, Scaling, scale_up
from benchmarks.reporting import IMAGES, draw, load_instances, plot
from orchestrator import InvalidInput
from orchestrator.simulated_workers.truth import GroundTruth

GENERATED_ITEMS = 500


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), required=False)
@click.option("-k", type=click.IntRange(1), default=50, show_default=True)
@click.option("--seeds", type=click.IntRange(1), default=10, show_default=True)
@click.option(
    "--largest",
    type=click.IntRange(0),
    default=SIZES[-1],
    show_default=True,
    help="The largest n of the growing graphs; 0 leaves them out.",
)
@click.option(
    "--plot",
    "picture",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Default: docs/images/exact.svg, or exact.svg here if FOLDER is given.",
)
def main(folder: Path | None, k: int, seeds: int, largest: int, picture: Path | None) -> None:
    """Compare every algorithm with exact answers, on generated instances or those in FOLDER."""
    instances = _read(folder, seeds) if folder else _generate(seeds)
    capped = compare(instances, k, capped=True)
    _show(f"k = {k}, in {ROUNDS} rounds and {QUERIES_PER_ITEM}n queries", capped.table())
    free = compare(instances, k, capped=False)
    _show(f"k = {k}, with default budgets", free.table())
    scaling = scale_up(largest)
    if largest >= SIZES[0]:
        _show("Value / rounds / queries as n grows", scaling.table())
        _show("The default algorithm's planning", scaling.planning_table())
    _plot(picture or (Path() if folder else IMAGES) / "exact.svg", free, scaling)


def _generate(seeds: int) -> dict[str, list[GroundTruth]]:
    return {
        name: [make(GENERATED_ITEMS, np.random.default_rng(seed)) for seed in range(seeds)]
        for name, make in FAMILIES.items()
    }


def _read(folder: Path, seeds: int) -> dict[str, list[GroundTruth]]:
    try:
        return {name: [found.truth] * seeds for name, found in load_instances(folder).items()}
    except InvalidInput as error:
        raise click.ClickException(str(error)) from error


def _show(title: str, table: str) -> None:
    click.echo(f"{title}\n\n{table}\n")


def _plot(path: Path, comparison: Comparison, scaling: Scaling) -> None:
    asking = [name for name in comparison.outcomes if comparison.mean(name, "rounds")]
    with plot(path, panels=3 if scaling.outcomes["greedy"] else 2) as panels:
        for panel, cost in zip(panels, ("rounds", "queries"), strict=False):
            panel.set(
                xlabel=cost.capitalize(), ylabel="Value, as a share of greedy's", xscale="log"
            )
            for name in asking:
                draw(panel, name, [comparison.mean(name, cost)], [comparison.mean(name, "value")])
        for panel in panels[2:]:
            panel.set(xlabel="Items (greedy's rounds are k)", ylabel="Rounds", xscale="log")
            for name in asking:
                runs = scaling.outcomes[name]
                draw(panel, name, list(runs), [run.rounds for run in runs.values()])


if __name__ == "__main__":
    main()

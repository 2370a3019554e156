"""Measure ratings with simulated crowds, and draw the plots."""

from pathlib import Path

import click
from threadpoolctl import threadpool_limits

from benchmarks.rating.campaign import Setting
from benchmarks.rating.curves import Curves, instances_table
from benchmarks.rating.instances import named_instances
from benchmarks.rating.people import hints_table, workers_table
from benchmarks.rating.shapes import shapes_table
from benchmarks.rating.speed import speed_table
from benchmarks.rating.trust import intervals_table
from benchmarks.reporting import IMAGES
from orchestrator.simulation.instances import Instance

PARTS = ("instances", "curves", "shapes", "workers", "hints", "intervals", "speed")


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), required=False)
@click.option("--only", type=click.Choice(PARTS), multiple=True, help="Default: every part.")
@click.option("-k", type=click.IntRange(2), default=5, show_default=True)
@click.option(
    "--seeds",
    type=click.IntRange(1),
    default=10,
    show_default=True,
    help="Campaigns for each instance, or for each family of generated ones.",
)
@click.option(
    "--plots",
    type=click.Path(file_okay=False, path_type=Path),
    help="Where the plots go. Default: docs/images, or here if FOLDER is given.",
)
def main(
    folder: Path | None, only: tuple[str, ...], k: int, seeds: int, plots: Path | None
) -> None:
    """Run simulated crowds on generated instances, or on those in FOLDER."""
    named = named_instances(folder, seeds)
    plots = plots or (Path() if folder else IMAGES)
    with threadpool_limits(1):
        for part in only or PARTS:
            table = _measure(part, named, Setting(k=k), seeds, plots)
            click.echo(f"{part.capitalize()}\n\n{table}\n")


def _measure(
    part: str, named: dict[str, list[Instance]], base: Setting, seeds: int, plots: Path
) -> str:
    instances = [instance for group in named.values() for instance in group]
    if part == "instances":
        return instances_table(named, base)
    if part == "curves":
        curves = Curves(instances, base)
        curves.draw(plots)
        return curves.matching_table()
    if part == "shapes":
        return shapes_table(seeds)
    if part == "speed":
        return speed_table()
    tables = {"workers": workers_table, "hints": hints_table, "intervals": intervals_table}
    return tables[part](instances, base)


if __name__ == "__main__":
    main()

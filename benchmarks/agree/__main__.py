"""Print the tables of docs/agree.md."""

from pathlib import Path

import click
from threadpoolctl import threadpool_limits

from benchmarks.agree import quality, speed, trust
from benchmarks.agree.campaign import Setting
from benchmarks.rating.instances import named_instances

PARTS = ("instances", "careless", "camps", "limits", "intervals", "planning", "votes")


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), required=False)
@click.option("--only", type=click.Choice(PARTS), multiple=True, help="Default: every part.")
@click.option("--answers", type=click.IntRange(40), default=600, show_default=True)
@click.option(
    "--seeds",
    type=click.IntRange(1),
    default=10,
    show_default=True,
    help="Campaigns for each instance, or for each family of generated ones.",
)
def main(folder: Path | None, only: tuple[str, ...], answers: int, seeds: int) -> None:
    """Run simulated people on generated instances, or on those in FOLDER."""
    named, base = named_instances(folder, seeds), Setting(answers=answers)
    instances = [instance for group in named.values() for instance in group]
    tables = {
        "instances": lambda: quality.instances_table(named, base),
        "careless": lambda: quality.careless_table(instances, base),
        "camps": lambda: quality.camps_table(seeds, base),
        "limits": lambda: quality.limits_table(seeds, base),
        "intervals": lambda: trust.intervals_table(instances, base),
        "planning": speed.planning_table,
        "votes": speed.votes_table,
    }
    with threadpool_limits(1):
        for part in only or PARTS:
            click.echo(f"{part.capitalize()}\n\n{tables[part]()}\n")


if __name__ == "__main__":
    main()

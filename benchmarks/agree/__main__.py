"""Measure `agree`, with simulated people or real votes."""

from pathlib import Path

import click
from threadpoolctl import threadpool_limits

from benchmarks.agree import conversations, opinions, quality, speed, trust
from benchmarks.agree.campaign import Setting
from benchmarks.rating.instances import named_instances

PARTS = ("instances", "careless", "camps", "groups", "limits", "intervals", "planning", "votes")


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
@click.option(
    "--polis",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Instead, judge real votes: a folder that has a folder for each Polis export.",
)
def main(
    folder: Path | None, only: tuple[str, ...], answers: int, seeds: int, polis: Path | None
) -> None:
    """Run simulated people on generated instances, or on those in FOLDER."""
    if polis:
        loaded = conversations.load_conversations(polis)
        click.echo(f"{conversations.halves_table(loaded)}\n")
        click.echo(conversations.growth_table(loaded))
        return
    named, base = named_instances(folder, seeds), Setting(answers=answers)
    instances = [instance for group in named.values() for instance in group]
    tables = {
        "instances": lambda: quality.instances_table(named, base),
        "careless": lambda: quality.careless_table(instances, base),
        "camps": lambda: quality.camps_table(seeds, base),
        "groups": lambda: opinions.groups_table(seeds, base),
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

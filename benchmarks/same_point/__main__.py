"""Measure `same-point` with simulated readers."""

from pathlib import Path

import click
import numpy as np
from threadpoolctl import threadpool_limits

from benchmarks.reporting import load_instances
from benchmarks.same_point import tables
from orchestrator import InvalidInput
from orchestrator.simulation.instances import Instance, generate

PARTS = ("scores", "late", "limits", "long")
GENERATED_ITEMS = 200


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), required=False)
@click.option("--only", type=click.Choice(PARTS), multiple=True, help="Default: every part.")
@click.option("--seeds", type=click.IntRange(1), default=20, show_default=True)
@click.option(
    "--vectors",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="A .npy file with a row for each item of FOLDER: compare it with the texts, and no more.",
)
def main(folder: Path | None, only: tuple[str, ...], seeds: int, vectors: Path | None) -> None:
    """Run simulated readers on generated lists, or on those in FOLDER."""
    instances = _instances(folder, seeds)
    parts = {
        "scores": lambda: tables.scores_table(instances),
        "late": lambda: tables.late_table(instances),
        "limits": lambda: tables.limits_table(seeds),
        "long": lambda: tables.long_table(max(seeds // 4, 1)),
    }
    with threadpool_limits(1):
        if vectors:
            rows = np.load(vectors)
            if any(len(instance.texts) != len(rows) for instance in instances):
                raise click.ClickException(f"{vectors} needs a FOLDER with {len(rows)} items.")
            click.echo(tables.vectors_table(instances, rows))
            return
        for part in only or PARTS:
            click.echo(f"{part.capitalize()}\n\n{parts[part]()}\n")


def _instances(folder: Path | None, seeds: int) -> list[Instance]:
    if folder is None:
        return [generate(GENERATED_ITEMS, seed) for seed in range(seeds)]
    try:
        return list(load_instances(folder).values()) * seeds
    except InvalidInput as error:
        raise click.ClickException(str(error)) from error


if __name__ == "__main__":
    main()

"""The instances that a crowd is run on."""

from pathlib import Path

import click

from benchmarks.reporting import load_instances
from orchestrator import InvalidInput
from orchestrator.simulation.instances import Family, Instance, generate

GENERATED_ITEMS = 150


def named_instances(folder: Path | None, seeds: int) -> dict[str, list[Instance]]:
    """One for each seed, under each name: those in `folder`, or else generated ones by family."""
    if folder is None:
        return {
            family.value: [generate(GENERATED_ITEMS, seed, family) for seed in range(seeds)]
            for family in Family
        }
    try:
        return {name: [instance] * seeds for name, instance in load_instances(folder).items()}
    except InvalidInput as error:
        raise click.ClickException(str(error)) from error

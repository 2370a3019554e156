"""Prints the tables of the figures for key points: `python -m benchmarks.key_points --help`."""

import asyncio
from pathlib import Path

import click

from benchmarks.key_points import corrections, long_list, surveys
from benchmarks.reporting import markdown_table


@click.group()
def main() -> None:
    """Measure key points."""


@main.command("surveys")
@click.argument("folders", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--model", required=True)
@click.option("--base-url", required=True)
def on_surveys(folders: tuple[Path, ...], model: str, base_url: str) -> None:
    """Against people's codes. A folder holds items.csv, and codes.csv with item and code."""
    rows = [surveys.measure(folder, model, base_url) for folder in folders]
    click.echo(markdown_table(surveys.HEADER, rows))


@main.command("corrections")
@click.option("--seeds", type=click.IntRange(1), default=40, show_default=True)
def on_corrections(seeds: int) -> None:
    """How often corrected intervals hold, behind a simulated model that ticks too much."""
    rows = [corrections.measure(n, missed, seeds) for n, missed in corrections.CASES]
    click.echo(markdown_table(corrections.HEADER, rows, labels=2))


@main.command("long-list")
@click.option("--responses", "sizes", type=int, multiple=True, default=(5000, 20_000))
@click.option("--seconds", type=float, default=5.0, show_default=True, help="That a reply takes.")
def on_a_long_list(sizes: tuple[int, ...], seconds: float) -> None:
    """The time, memory and tokens of `fewbest themes`, against a stand-in on loopback."""
    rows = [asyncio.run(long_list.measure(n, seconds)) for n in sizes]
    click.echo(markdown_table(long_list.HEADER, rows))


if __name__ == "__main__":
    main()

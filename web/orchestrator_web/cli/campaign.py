"""`fewbest campaign`: run campaigns from the command line."""

import click


@click.group()
def campaign() -> None:
    """Create, run and export campaigns."""

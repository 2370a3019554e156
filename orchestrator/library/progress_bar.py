"""A progress bar on standard error."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from orchestrator.library.result import Progress


@contextmanager
def progress_bar(wanted: bool) -> Iterator[Callable[[Progress], None]]:
    """Gives a function that shows how far a run has come, or does nothing if not `wanted`."""
    if not wanted:
        yield lambda _: None
        return
    from rich import console, progress  # here, to keep `import orchestrator` quick

    columns = ("{task.description}", progress.BarColumn(), progress.TimeElapsedColumn())
    errors = console.Console(stderr=True)
    with progress.Progress(*columns, console=errors, redirect_stdout=False) as bar:
        task = bar.add_task("Planning", total=None)

        def show(now: Progress) -> None:
            label = (
                f"{now.rounds} of {now.max_rounds} rounds, "
                f"{now.answers:,} of {now.max_answers:,} answers"
            )
            bar.update(task, description=label, completed=now.answers, total=now.max_answers)

        yield show
        bar.update(task, completed=1, total=1)  # a run may end under its caps

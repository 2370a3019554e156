"""What the benchmarks share: Markdown tables, the look of plots, and folders of instances."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import matplotlib as mpl
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from orchestrator.errors import InvalidInput
from orchestrator.items import read_items
from orchestrator.selection.catalog import ALGORITHMS
from orchestrator.simulation.instances import Instance
from orchestrator.simulation.truth_file import read_truth

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"

# Each line has a marker of its own, so that a plot can be read without its colours.
_COLOURS = ["#06a", "#d50", "#e90", "#097", "#222", "#5be", "#c7a", "#759", "#888"]
_MARKERS = "osD^vP*Xh"


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[object]], labels: int = 1) -> str:
    """The first `labels` columns are aligned left, and the figures after them right."""
    rule = ["---" if column < labels else "---:" for column in range(len(header))]
    lines = [_table_row(header), f"|{'|'.join(rule)}|", *map(_table_row, rows)]
    return "\n".join(lines)


def _table_row(cells: Sequence[object]) -> str:
    return "| " + " | ".join(str(cell).replace("|", r"\|") for cell in cells) + " |"


@contextmanager
def plot(path: Path, panels: int = 1) -> Iterator[list[Axes]]:
    """Panels side by side. On leaving, they get one legend and are saved as SVG or PNG."""
    with mpl.rc_context({"font.size": 9, "svg.fonttype": "none", "svg.hashsalt": "fewbest"}):
        figure = Figure(figsize=(max(6.0, 3.6 * panels), 3.8), layout="constrained")
        axes = [figure.add_subplot(1, panels, number + 1) for number in range(panels)]
        for panel in axes:
            panel.spines[["top", "right"]].set_visible(False)
            panel.grid(color="#e6e6e6")
        yield axes
        lines: dict[str, Artist] = {}
        for panel in axes:
            handles, names = panel.get_legend_handles_labels()
            lines.update(zip(names, handles, strict=True))
        figure.legend(lines.values(), lines, loc="outside lower center", ncols=5, frameon=False)
        path.parent.mkdir(parents=True, exist_ok=True)
        figure.savefig(path, dpi=150, metadata={"Date": None})


def draw(panel: Axes, algorithm: str, x: Sequence[float], y: Sequence[float]) -> None:
    """One algorithm's line, in the colour that it has in every plot."""
    place = list(ALGORITHMS).index(algorithm) % len(_COLOURS)
    style = {"color": _COLOURS[place], "marker": _MARKERS[place], "markersize": 4}
    (line,) = panel.plot(x, y, label=algorithm, linewidth=1.2 if place else 2.2, zorder=20 - place)
    line.update(style)


def load_instances(folder: Path) -> dict[str, Instance]:
    """`folder` itself and each folder in it that holds `items.csv` and `truth.csv`, by name."""
    truths = [*folder.glob("truth.csv"), *sorted(folder.glob("*/truth.csv"))]
    if not truths:
        raise InvalidInput(f"{folder} holds no instance: a folder with items.csv and truth.csv.")
    return {truth.resolve().parent.name: _load_instance(truth.parent) for truth in truths}


def _load_instance(folder: Path) -> Instance:
    items = read_items(folder / "items.csv").items
    truth = read_truth(folder / "truth.csv", [item.id for item in items])
    return Instance([item.text for item in items], truth)

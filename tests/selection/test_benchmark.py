"""The exact benchmark runs, and its quick oracles give the true values."""

import numpy as np
from click.testing import CliRunner

from benchmarks.exact.__main__ import main
from benchmarks.exact.instances import FAMILIES
from benchmarks.exact.oracles import graph_oracle, random_edges, truth_oracle
from orchestrator import demo
from orchestrator.selection.catalog import ALGORITHMS


def test_the_oracles_agree_with_the_truth():
    truth = FAMILIES["random graph"](32, np.random.default_rng(0))
    on_graph = graph_oracle(32, random_edges(32, np.random.default_rng(0)))
    sets = [(3,), (3, 4), (3, 5), (9, 8, 7, 3)]
    expected = [truth.value(items) for items in sets]
    assert truth_oracle(truth)(sets) == [value / 32 for value in on_graph(sets)] == expected


def test_it_tabulates_and_plots_a_folder(tmp_path):
    folder, picture = str(demo.ITEMS_FILE.parent), tmp_path / "plot.svg"
    options = ["-k", "3", "--seeds", "1", "--largest", "0", "--plot", str(picture)]
    run = CliRunner().invoke(main, [folder, *options], catch_exceptions=False)
    assert all(run.stdout.count(f"| `{name}` |") == 2 for name in ALGORITHMS)
    assert "| `greedy` | 1.000 | 1.000 | 3 |" in run.stdout
    assert "stochastic-greedy" in picture.read_text()


def test_a_folder_without_instances_is_refused(tmp_path):
    run = CliRunner().invoke(main, [str(tmp_path)])
    assert (run.exit_code, "holds no instance" in run.stderr) == (1, True)

"""Each example runs as a reader would run it, and shows what it claims to show."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

EXAMPLES = Path(__file__).parent.parent / "examples"


@pytest.fixture
def run(tmp_path):
    def run(name):
        command = [sys.executable, "-W", "error", EXAMPLES / name]
        one_core = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
        done = subprocess.run(command, cwd=tmp_path, env=one_core, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


def figures(pattern, output):
    return [float(figure) for figure in re.findall(pattern, output)]


def test_a_crowd_s_summary_beats_voting_on_single_comments(run):
    together, one_by_one = figures(r"speaks for (\d+)%", run("crowd_summary.py"))
    assert together >= 70 > one_by_one


def test_experiments_go_on_from_a_file_batch_by_batch(run):
    output = run("experiments.py")
    assert set(figures(r"Batch (\d)", output)) == {1, 2, 3, 4}
    assert figures(r"digest (\d+) of 30", output)[0] >= 22


def test_influence_beats_the_most_popular_people_and_stays_under_its_bound(run):
    ours, popular, bound = figures(r"([\d.]+) people", run("influence.py"))
    assert popular < ours <= bound


def test_the_chosen_advertisements_reach_more_than_the_largest_ones(run):
    ours, largest = figures(r"slots reach (\d+)%", run("advertising.py"))
    assert ours > largest

"""Campaigns of unusual shape, in which a default that suits the usual ones might lose."""

from dataclasses import replace

from benchmarks.rating.campaign import NUMBER, Setting
from benchmarks.rating.curves import SIMPLE, Curves
from benchmarks.reporting import markdown_table
from orchestrator.selection.catalog import DEFAULT_ALGORITHM
from orchestrator.simulated_workers.worker import CrowdProfile
from orchestrator.simulation.instances import Family, generate

_STEADY = CrowdProfile(bias=0, noise=0.01)
_SHAPES = {
    "One winner": (100, Setting(k=1, answers=300)),
    "A pair": (150, Setting(k=2, answers=300)),
    "A large k": (100, Setting(k=20, answers=2000)),
    "A short list": (10, Setting(k=3, answers=100)),
    "A long list": (5000, Setting(answers=2000)),
    "Few answers": (100, Setting(k=3, answers=60, rounds=3)),
    "One round": (200, Setting(rounds=1)),
    "Twenty rounds": (100, Setting(k=3, answers=500, rounds=20)),
    "Hardly any noise": (300, Setting(answers=600, rounds=5, crowd=_STEADY, scale=NUMBER)),
}


def shapes_table(seeds: int) -> str:
    """Always on generated instances. Every method has the same answers and the same rounds."""
    algorithms, rows = (DEFAULT_ALGORITHM, *SIMPLE), []
    for name, (n, setting) in _SHAPES.items():
        instances = [generate(n, seed, family) for family in Family for seed in range(seeds)]
        curves = Curves(instances, setting)
        scores = (curves.score(replace(setting, algorithm=each)) for each in algorithms)
        sizes = (n, setting.k, setting.answers, setting.rounds)
        rows.append([name, *(f"{size:,}" for size in sizes), *(f"{s:.2f}" for s in scores)])
    return markdown_table(["Campaign", "Items", "k", "Answers", "Rounds", *algorithms], rows)

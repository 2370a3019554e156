"""Scores the points that a model finds against the codes that people gave the same answers.

Only the 20 largest points are scored. Each stands for the code that is commonest among its
responses. A code's F1 is that of its points taken together, and the codes are weighted by size. A
code on under 3% of the coded answers is left out.
"""

import csv
import json
import subprocess
import sys
from collections import Counter
from pathlib import Path

HEADER = ["Survey", "F1", "Coded answers placed", "Points", "Rounds", "Tokens"]
SCORED_POINTS, SMALLEST_CODE = 20, 0.03


def measure(folder: Path, model: str, base_url: str) -> list[object]:
    command = [sys.executable, "-m", "orchestrator_web", "themes", str(folder / "items.csv")]
    command += ["--model", model, "--base-url", base_url, "--concurrency", "32", "--json"]
    found = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
    with (folder / "codes.csv").open(encoding="utf-8", newline="") as file:
        labels = sorted((row["item"], row["code"]) for row in csv.DictReader(file))
    points = [set(point["items"]) for point in found["themes"]]
    coded = {item for item, _ in labels}
    placed = sum(any(item in point for point in points[:SCORED_POINTS]) for item in coded) / len(
        coded
    )
    figures = [f"{mean_f1(labels, points):.2f}", f"{placed:.0%}", len(points), found["rounds"]]
    return [folder.name, *figures, f"{found['tokens']:,}"]


def mean_f1(labels: list[tuple[str, str]], points: list[set[str]]) -> float:
    """`labels` are pairs of a response and a code. `points` are the largest first."""
    coded = {item for item, _ in labels}
    sizes = Counter(code for _, code in labels)
    claimed: dict[str | None, set[str]] = {}
    for point in filter(None, points[:SCORED_POINTS]):
        votes: Counter[str | None] = Counter(code for item, code in labels if item in point)
        votes[None] = len(point - coded)
        claimed.setdefault(votes.most_common(1)[0][0], set()).update(point)
    total = weight = 0.0
    for code, size in sizes.items():
        if size >= SMALLEST_CODE * len(coded):
            ours = claimed.get(code, set())
            hits = sum(item in ours for item, given in labels if given == code)
            total, weight = total + size * 2 * hits / (size + len(ours)), weight + size
    return total / weight

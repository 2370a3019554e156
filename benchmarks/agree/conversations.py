"""Real votes, such as Polis's open data: does what half of the people say hold for the others?"""

import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.reporting import markdown_table
from orchestrator.errors import InvalidInput
from orchestrator.selection.estimates import FEWEST_VOTES, Brief
from orchestrator.selection.problem import Ask, Problem, Vote
from orchestrator.votes.cast_votes import VoteOptions
from orchestrator.votes.choosing import choose
from orchestrator.votes.reader import read_votes

K = 5


def load_conversations(folder: Path) -> dict[str, Problem]:
    """Each folder in `folder` that holds a Polis export, by name."""
    exports = sorted(path.parent for path in folder.glob("*/comments.csv"))
    if not exports:
        raise InvalidInput(f"{folder} holds no folder with a Polis export.")
    problems = {}
    for export in exports:
        cast = read_votes(export, export.name, VoteOptions())
        texts = [item.text for item in cast.items]
        problems[export.name] = Problem(len(texts), K, ask=Ask.AGREE, texts=texts, votes=cast.votes)
    return problems


def halves_table(problems: dict[str, Problem]) -> str:
    rows = [[name, *_measure(problem)] for name, problem in problems.items()]
    header = ["Conversation", "People", "Items", "Groups", "Groups in shuffled votes"]
    header += ["Same picks in reverse", "Picks that halves share", "Common ground holds"]
    return markdown_table([*header, "Width of splits"], rows)


def growth_table(problems: dict[str, Problem]) -> str:
    """The largest conversation, and the same with each person ten times over."""
    problem = max(problems.values(), key=lambda each: _votes(each).size)
    rows = []
    for times in (1, 10):
        votes, started = np.tile(_votes(problem), (times, 1)), time.process_time()
        choose(replace(problem, votes=votes))
        rows.append([f"{len(votes):,}", problem.n, f"{time.process_time() - started:.1f}"])
    return markdown_table(["People", "Items", "CPU seconds"], rows, labels=0)


def _measure(problem: Problem) -> list[object]:
    rng, votes = np.random.default_rng(1), _votes(problem)
    picks, whole = _result(problem)
    backwards = replace(problem, texts=(problem.texts or [])[::-1], votes=votes[::-1, ::-1])
    same = {problem.n - 1 - item for item in _result(backwards)[0]} == picks
    shuffled = votes.copy()
    for column in shuffled.T:
        column[column != Vote.NOT_SHOWN] = rng.permutation(column[column != Vote.NOT_SHOWN])
    false_groups = len(_result(replace(problem, votes=shuffled))[1].groups)
    lot = rng.random(len(votes)) < 0.5
    (ours, one), (theirs, other) = (_result(replace(problem, votes=votes[h])) for h in (lot, ~lot))
    pairs = (one, other), (other, one)
    common = [s for a, b in pairs for item in a.common_ground[:K] if (s := _agreement(b, item))]
    splits = [s for a, b in pairs for item in a.splits[:K] if (s := _agreement(b, item))[1:]]
    return [
        f"{len(votes):,}",
        problem.n,
        len(whole.groups),
        false_groups,
        "yes" if same else "no",
        f"{len(ours & theirs)} of {K}",
        f"{sum(min(shares) > 0.5 for shares in common)} of {len(common)}",
        f"{np.mean([np.ptp(shares) for shares in splits]):.2f}" if splits else "–",
    ]


def _agreement(brief: Brief, item: int) -> list[float]:
    """In each of the brief's own groups that saw enough of the item; or else in everybody."""
    tallies = [t for group in brief.groups for t in group.tallies] or brief.items
    return [t.agree / t.seen for t in tallies if t.item == item and 2 * t.seen >= FEWEST_VOTES]


def _result(problem: Problem) -> tuple[set[int], Brief]:
    selected, estimates = choose(problem)
    assert estimates.brief is not None
    return set(selected), estimates.brief


def _votes(problem: Problem) -> np.ndarray:
    assert problem.votes is not None
    return problem.votes

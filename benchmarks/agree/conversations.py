"""Real votes from Polis's open data: does what half of the people say hold for the others?

A conversation is halved by lot several times. One half's common ground and splits are judged among
the people of the other half, within the groups that Polis itself put them in. Fewbest is not shown
those groups.
"""

import time
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Self

import numpy as np

from benchmarks.reporting import markdown_table
from orchestrator.errors import InvalidInput
from orchestrator.selection.estimates import Brief
from orchestrator.selection.problem import Ask, Bools, Problem, Vote
from orchestrator.votes.cast_votes import VoteOptions, VoteTable
from orchestrator.votes.choosing import choose
from orchestrator.votes.reader import read_votes

K, HALVINGS = 5, 3
POLIS_GROUP = "group-id"
SMALLEST_GROUP = 0.1  # of the grouped people, to be judged in
FEWEST_VOTES = 5  # of one group on one statement


@dataclass(frozen=True, eq=False)
class Conversation:
    texts: list[str]
    votes: VoteTable
    polis_groups: list[str | None]

    def among(self, kept: Bools) -> Self:
        groups = [self.polis_groups[row] for row in np.flatnonzero(kept)]
        return replace(self, votes=self.votes[kept], polis_groups=groups)

    def result(self) -> tuple[set[int], Brief]:
        problem = Problem(len(self.texts), K, ask=Ask.AGREE, texts=self.texts, votes=self.votes)
        selected, estimates = choose(problem)
        assert estimates.brief is not None
        return set(selected), estimates.brief

    def agreement(self, item: int) -> list[float]:
        """The share who agree, in each of Polis's larger groups that saw enough of the item."""
        sizes = Counter(group for group in self.polis_groups if group)
        cast, groups = self.votes[:, item], np.array(self.polis_groups)
        large = [group for group, size in sizes.items() if size >= SMALLEST_GROUP * sizes.total()]
        seen = [cast[(groups == group) & (cast != Vote.NOT_SHOWN)] for group in large]
        return [float(np.mean(each == Vote.AGREE)) for each in seen if len(each) >= FEWEST_VOTES]


@dataclass
class Marks:
    """Each is a list of observations, whose mean is reported."""

    same_in_reverse: list[float] = field(default_factory=list)
    false_groups: list[float] = field(default_factory=list)
    shared_picks: list[float] = field(default_factory=list)
    common_ground_holds: list[float] = field(default_factory=list)
    split_widths: list[float] = field(default_factory=list)


def load_conversations(folder: Path) -> dict[str, Conversation]:
    """Each folder in `folder` that holds a Polis export, by name."""
    exports = sorted(path.parent for path in folder.glob("*/comments.csv"))
    if not exports:
        raise InvalidInput(f"{folder} holds no folder with a Polis export.")
    conversations = {}
    for export in exports:
        cast = read_votes(export, export.name, VoteOptions(segment=POLIS_GROUP))
        texts = [item.text for item in cast.items]
        groups = cast.voters.segments[POLIS_GROUP]
        conversations[export.name] = Conversation(texts, cast.votes, groups)
    return conversations


def halves_table(conversations: dict[str, Conversation]) -> str:
    marks = {name: _measure(each) for name, each in conversations.items()}
    rows = [[name, *_means([each])] for name, each in marks.items()]
    header = ["Conversation", "Same picks in reverse", "Groups in shuffled votes"]
    header += ["Picks that halves share", "Common ground holds", "Width of splits"]
    return markdown_table(header, [*rows, ["All", *_means(list(marks.values()))]])


def growth_table(conversations: dict[str, Conversation]) -> str:
    """The largest conversation, and the same with each person ten times over."""
    largest = max(conversations.values(), key=lambda each: each.votes.size)
    rows = []
    for times in (1, 10):
        votes, started = np.tile(largest.votes, (times, 1)), time.process_time()
        replace(largest, votes=votes).result()
        rows.append([f"{len(votes):,}", len(largest.texts), f"{time.process_time() - started:.1f}"])
    return markdown_table(["People", "Items", "CPU seconds"], rows, labels=0)


def _means(marks: Sequence[Marks]) -> list[str]:
    pooled = [[seen for each in marks for seen in vars(each)[name]] for name in vars(marks[0])]
    return [f"{np.mean(seen):.2f}" if seen else "–" for seen in pooled]


def _measure(whole: Conversation) -> Marks:
    rng, marks = np.random.default_rng(1), Marks()
    backwards = replace(whole, texts=whole.texts[::-1], votes=whole.votes[::-1, ::-1])
    turned_back = {len(whole.texts) - 1 - item for item in backwards.result()[0]}
    marks.same_in_reverse.append(turned_back == whole.result()[0])
    shuffled = whole.votes.copy()
    for column in shuffled.T:
        column[column != Vote.NOT_SHOWN] = rng.permutation(column[column != Vote.NOT_SHOWN])
    marks.false_groups.append(bool(replace(whole, votes=shuffled).result()[1].groups))
    for _ in range(HALVINGS):
        lot = rng.random(len(whole.votes)) < 0.5
        _compare(whole.among(lot), whole.among(~lot), marks)
    return marks


def _compare(one: Conversation, other: Conversation, marks: Marks) -> None:
    (ours, our_brief), (theirs, their_brief) = one.result(), other.result()
    marks.shared_picks.append(len(ours & theirs) / K)
    for brief, judges in (our_brief, other), (their_brief, one):
        common = map(judges.agreement, brief.common_ground[:K])
        marks.common_ground_holds += [min(shares) > 0.5 for shares in common if shares]
        splits = map(judges.agreement, brief.splits[:K])
        marks.split_widths += [max(shares) - min(shares) for shares in splits if len(shares) > 1]

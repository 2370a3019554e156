"""Where people agree and split, with items in place of their positions. All are plain counts."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from string import ascii_uppercase
from typing import Self

from orchestrator.results.items import ResultItem
from orchestrator.selection import estimates
from orchestrator.selection.estimates import FEWEST_VOTES, VoteCounts


@dataclass(frozen=True)
class Statement:
    item: ResultItem
    votes: VoteCounts
    by_group: list[VoteCounts | None]  # None where no member saw it, or hardly anybody at all


@dataclass(frozen=True)
class ResultGroup:
    name: str
    share: float  # of the people who are in a group
    people: int
    statements: list[Statement]  # that set it apart


@dataclass(frozen=True)
class ResultOpinions:
    statements: dict[int, Statement]  # by position, in the list's order
    groups: list[ResultGroup]
    common_ground: list[Statement]
    splits: list[Statement]
    contested: dict[int, Statement | None]  # by a pick's position: what the other side says

    @classmethod
    def of(cls, stored: estimates.Brief, found: Mapping[int, ResultItem]) -> Self:
        """Looks the items up, and leaves out whatever needs one that is not `found`."""
        in_groups = [{tally.item: tally for tally in group.tallies} for group in stored.groups]
        statements = {
            votes.item: Statement(found[votes.item], votes, [g.get(votes.item) for g in in_groups])
            for votes in stored.items
            if votes.item in found
        }

        def those(positions: Iterable[int]) -> list[Statement]:
            return [statements[position] for position in positions if position in statements]

        return cls(
            statements,
            [
                ResultGroup(name, group.share, group.people, those(group.items))
                for name, group in zip(ascii_uppercase, stored.groups, strict=False)
            ],
            those(stored.common_ground),
            those(stored.splits),
            {
                each.item: None if each.opposite is None else statements.get(each.opposite)
                for each in stored.opposition
            },
        )

    def opposite_id(self, pick: ResultItem) -> str | None:
        other_side = self.contested.get(pick.position)
        return other_side.item.id if other_side else None

    @cached_property
    def two_sided(self) -> bool:
        """Whether anybody disagreed or passed outright. If not, the votes are mere ticks."""
        return any(each.votes.disagree or each.votes.passed for each in self.statements.values())

    @property
    def most_agreed_first(self) -> list[Statement]:
        """The statements by their share of agreement. Those with too few votes come last."""

        def standing(statement: Statement) -> tuple[bool, float, int]:
            votes = statement.votes
            return votes.seen >= FEWEST_VOTES, votes.agree / (votes.seen or 1), votes.seen

        return sorted(self.statements.values(), key=standing, reverse=True)


def quoted_positions(stored: estimates.Brief) -> Iterator[int]:
    """The items that are quoted outside the table of them all."""
    yield from (position for group in stored.groups for position in group.items)
    yield from (*stored.common_ground, *stored.splits)
    yield from (each.opposite for each in stored.opposition if each.opposite is not None)

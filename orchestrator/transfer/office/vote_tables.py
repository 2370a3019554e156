"""Each item's votes as columns of a workbook, and the sheet of opinion groups."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from orchestrator.results.findings import CampaignResult
from orchestrator.results.items import ResultItem
from orchestrator.results.opinions import ResultGroup, ResultOpinions, Statement
from orchestrator.selection.estimates import VoteCounts
from orchestrator.tabular.csv_writing import Cell
from orchestrator.transfer.office.tables import Share, Sheet, SheetTable, share_of

_COUNTED = (
    "These are counts, without weights, and each share is of those who saw the item. The sheet of"
    " items has every item’s votes in every group."
)


@dataclass(frozen=True)
class VoteColumns:
    """The columns for an item's votes, overall and by group. None where no votes were counted."""

    opinions: ResultOpinions | None
    groups: Sequence[ResultGroup]

    @classmethod
    def of(cls, result: CampaignResult, by_group: bool = False) -> Self:
        opinions = result.opinions
        return cls(opinions, opinions.groups if opinions and by_group else ())

    @property
    def headings(self) -> list[str]:
        if not self.opinions:
            return []
        two_sided = [
            "Seen by",
            "Agree",
            "Disagree",
            "Pass",
            "Share who agree",
            "Share who disagree",
        ]
        own = two_sided if self.opinions.two_sided else ["Seen by", "Ticked", "Share who ticked"]
        return own + [f"Group {g.name}: {name.lower()}" for g in self.groups for name in own]

    def cells(self, item: ResultItem) -> list[Cell]:
        if not self.opinions:
            return []
        if not (statement := self.opinions.statements.get(item.position)):
            return [None] * len(self.headings)
        tallies = [statement.votes, *statement.by_group[: len(self.groups)]]
        return [cell for each in tallies for cell in _cells(each, self.opinions.two_sided)]


def opinion_sheet(result: CampaignResult, opinions: ResultOpinions) -> Sheet:
    votes, verb = VoteColumns.of(result), "agree" if opinions.two_sided else "ticked"
    by_group = [f"Share who {verb} in group {group.name}" for group in opinions.groups]

    def table(title: str, statements: Sequence[Statement]) -> SheetTable:
        rows: list[list[Cell]] = [
            [
                *(each.item.text or each.item.id, each.item.id, *votes.cells(each.item)),
                *(share_of(own.agree, own.seen) if own else None for own in each.by_group),
            ]
            for each in statements
        ]
        return SheetTable(title, ["Item", "Id", *votes.headings, *by_group], rows)

    sizes: list[list[Cell]] = [[g.name, g.people, Share(g.share)] for g in opinions.groups]
    weighted = ", by weight" if result.brief and result.brief.weighted else ""
    tables = [
        SheetTable("Opinion groups", ["Group", "People", f"Share{weighted}"], sizes),
        *(table(f"What sets group {g.name} apart", g.statements) for g in opinions.groups),
        table("Common ground", opinions.common_ground),
        table("Splits", opinions.splits),
    ]
    return Sheet("Opinions", tables, [_COUNTED], "Where do people agree, and where do they split?")


def _cells(votes: VoteCounts | None, two_sided: bool) -> list[Cell]:
    if votes is None:
        return [None] * (6 if two_sided else 3)
    agree = share_of(votes.agree, votes.seen)
    if not two_sided:
        return [votes.seen, votes.agree, agree]
    disagree = share_of(votes.disagree, votes.seen)
    return [votes.seen, votes.agree, votes.disagree, votes.passed, agree, disagree]

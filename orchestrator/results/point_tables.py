"""The points by a column of the responses, and the table of every response by every point."""

from collections import Counter
from dataclasses import dataclass

from typing_extensions import TypedDict

from orchestrator.campaigns.quotas import group_items
from orchestrator.results.items import attribute_names
from orchestrator.results.points import IN_BASE, CountedPoint, PointFindings
from orchestrator.results.segments import small_groups
from orchestrator.tabular.csv_writing import Cell

MOST_GROUPS = 12  # columns; the rest are taken together
NOT_GIVEN, OTHER = "(not given)", "(all others)"


class GroupCounts(TypedDict):
    value: str
    responses: int
    counts: dict[str, int]  # by point


@dataclass(frozen=True)
class CrossTable:
    """Each point's count in each group, of the responses that were counted and say something."""

    column: str
    groups: dict[str, int]  # each value with its responses, the largest first
    rows: list[tuple[CountedPoint, list[int]]]  # a count for each group
    hidden: int  # groups that are too small to share

    def by_group(self) -> list[GroupCounts]:
        return [
            {"value": value, "responses": size, "counts": {p.id: row[n] for p, row in self.rows}}
            for n, (value, size) in enumerate(self.groups.items())
        ]


def response_columns(found: PointFindings) -> list[str]:
    return attribute_names(found.responses)


def cross_table(found: PointFindings, column: str, shared: bool) -> CrossTable:
    base = [item for item in found.responses if found.status[item.position] in IN_BASE]
    cells = [{column: (item.attributes or {}).get(column, "")} for item in base]
    members = group_items(cells).get(column, {})  # North and north are one, as for a quota
    value = {base[at].position: name for name, places in members.items() for at in places}
    largest = {name for name, _ in Counter(filter(None, value.values())).most_common(MOST_GROUPS)}
    group = {at: v if v in largest else OTHER if v else NOT_GIVEN for at, v in value.items()}
    sizes = Counter(group.values())
    hidden = small_groups(sizes) if shared else set()
    order = sorted(
        sizes.keys() - hidden, key=lambda name: (name not in largest, -sizes[name], name)
    )

    def row(point: CountedPoint) -> list[int]:
        counts = Counter(group[item.position] for item in point.responses)
        return [counts[name] for name in order]

    rows = [(point, row(point)) for point in found.points]
    return CrossTable(column, {name: sizes[name] for name in order}, rows, len(hidden))


def response_table(found: PointFindings) -> list[list[Cell]]:
    """A row for each response, after the headings. A point's column sums to its count.

    Its cells are empty where a response is not in the base, so the column's mean is its share.
    """
    ours = ["id", "text", "status", "corrected"]
    names = response_columns(found)
    headings = [*ours, *(f"{name} (attribute)" if name in ours else name for name in names)]
    rows: list[list[Cell]] = [[*headings, *(f"{p.id}: {p.text}" for p in found.points)]]
    for item in found.responses:
        status = found.status[item.position]
        made = {point.position for point in found.points_of.get(item.position, ())}
        in_base = status in IN_BASE
        row: list[Cell] = [item.id, item.text, status, item.position in found.corrected]
        row += map((item.attributes or {}).get, names)
        rows.append([*row, *(int(p.position in made) if in_base else None for p in found.points)])
    return rows

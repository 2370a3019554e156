"""A Pabulib file: the projects of a participatory budget with their costs, and every ballot."""

from collections import Counter
from contextlib import suppress
from dataclasses import replace

from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.items.from_table import items_from_table
from orchestrator.phrases import quoted
from orchestrator.selection.problem import Vote
from orchestrator.tabular.numbers import parse_number
from orchestrator.tabular.options import NONE, ReadOptions
from orchestrator.tabular.sections import PROJECTS
from orchestrator.tabular.table import Row, Table, read_table
from orchestrator.votes.cast_votes import CastVotes, VoteOptions, empty_votes
from orchestrator.votes.columns import describe_columns
from orchestrator.votes.marks import NUMBER
from orchestrator.votes.scales import scale_note, yes_values
from orchestrator.votes.voters import read_voters

META, VOTES = "META", "VOTES"
_HOW = "Read as a Pabulib file: a project that is not on a ballot counts as no."


def ballots_from_pabulib(data: bytes, options: VoteOptions) -> CastVotes:
    def section(name: str, *required: str) -> Table:
        return read_table(data, required=required, options=replace(options.reading, sheet=name))

    meta: dict[str, str] = {}
    with suppress(InvalidInput):  # nothing in it is needed
        meta = {row["key"]: row["value"] for row in section(META, "key", "value").rows}
    items, table = _projects(section(PROJECTS, "project_id")), section(VOTES, "vote")
    position_of = {item.id: position for position, item in enumerate(items)}
    is_ranked = meta.get("vote_type", "").lower() == "ordinal"
    marked = [_marked(table, row, is_ranked) for row in table.rows]
    yes, notes = _counted_as_yes(marked, len(items), is_ranked, options.yes)
    people, positions = list[int](), list[int]()
    for person, (row, ballot) in enumerate(zip(table.rows, marked, strict=True)):
        for project, value in ballot.items():
            if project not in position_of:
                place = table.place(row, "vote")
                raise InvalidInput(
                    f"{place}: there is no project {quoted(project)} under PROJECTS."
                )
            if value in yes:
                people.append(person)
                positions.append(position_of[project])
    votes = empty_votes(len(table.rows), len(items), Vote.NO)
    votes[people, positions] = Vote.AGREE
    notes = [_HOW, *notes, *_cut_off(meta, len(votes))]
    ballots = CastVotes(items, votes, notes, meta.get("description", ""), _budget(meta))
    about = [name for name in table.columns if name not in ("voter_id", "vote", "points")]
    return read_voters(ballots, table, describe_columns(table, about), options)


def _projects(table: Table) -> list[Item]:
    """Some files give no names."""
    text = "name" if "name" in table.columns else "project_id"
    cost = "cost" if "cost" in table.columns else NONE
    for row in table.rows:
        row.cells[table.columns.index(text)] = row[text] or row["project_id"]
    wanted = ReadOptions(text_column=text, id_column="project_id", cost_column=cost)
    items = items_from_table(table, wanted, None).items
    return [replace(i, text=f"Project {i.id}") if i.text == i.id else i for i in items]


def _marked(table: Table, row: Row, is_ranked: bool) -> dict[str, str]:
    """The projects of one ballot, each with its points or its place, or else 1."""
    projects = [project for part in row["vote"].split(",") if (project := part.strip())]
    if is_ranked:
        return {project: str(place) for place, project in enumerate(projects, 1)}
    if "points" not in table.columns or not row["points"]:
        return dict.fromkeys(projects, "1")
    points = [part.strip() for part in row["points"].split(",")]
    if len(points) != len(projects) or not all(map(NUMBER.fullmatch, points)):
        raise InvalidInput(
            f"{table.place(row, 'points')}: {quoted(row['points'])} does not give a number for"
            " each project of the vote."
        )
    return dict(zip(projects, points, strict=True))


def _counted_as_yes(
    marked: list[dict[str, str]], projects: int, is_ranked: bool, wanted: str
) -> tuple[set[str], list[str]]:
    """Every place, or any points; but where most people name every project, that says nothing."""
    counts = Counter(value for ballot in marked for value in ballot.values())
    yes = {value for value in counts if float(value) > 0}
    if len(counts) < 2 and not wanted:
        return yes, []
    full = sum(len(ballot) == projects and yes.issuperset(ballot.values()) for ballot in marked)
    if not wanted and 2 * full < len(marked):
        return yes, ["Each project that a person ranked or gave points to counts as one yes."]
    what = (
        "The ballots rank the projects, so their answers are places, with 1 the best."
        if is_ranked
        else "The ballots give the projects points on a scale."
    )
    yes = yes_values(counts, wanted, what)
    return yes, [what, scale_note(counts, yes)]


def _cut_off(meta: dict[str, str], people: int) -> list[str]:
    if (stated := meta.get("num_votes", "")).isdecimal() and stated != str(people):
        return [f"The file says that it has {stated} ballots, but has {people}. Is it cut off?"]
    return []


def _budget(meta: dict[str, str]) -> float | None:
    with suppress(InvalidInput):
        return parse_number(meta.get("budget", ""), "," if "," in meta.get("budget", "") else ".")
    return None

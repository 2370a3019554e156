"""A Pabulib file: the projects of a participatory budget with their costs, and every ballot."""

from contextlib import suppress
from dataclasses import replace

from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.items.from_table import items_from_table
from orchestrator.phrases import quoted
from orchestrator.tabular.numbers import parse_number
from orchestrator.tabular.options import NONE, ReadOptions
from orchestrator.tabular.sections import PROJECTS
from orchestrator.tabular.table import Row, Table, read_table
from orchestrator.votes.cast_votes import NO, YES, CastVotes, empty_votes

META, VOTES = "META", "VOTES"


def ballots_from_pabulib(data: bytes, options: ReadOptions) -> CastVotes:
    def section(name: str, *required: str) -> Table:
        return read_table(data, required=required, options=replace(options, sheet=name))

    meta: dict[str, str] = {}
    with suppress(InvalidInput):  # nothing in it is needed
        meta = {row["key"]: row["value"] for row in section(META, "key", "value").rows}
    items, table = _projects(section(PROJECTS, "project_id")), section(VOTES, "vote")
    position_of = {item.id: position for position, item in enumerate(items)}
    people, positions = list[int](), list[int]()
    for person, row in enumerate(table.rows):
        for project in _supported(table, row):
            if project not in position_of:
                place = table.place(row, "vote")
                raise InvalidInput(
                    f"{place}: there is no project {quoted(project)} under PROJECTS."
                )
            people.append(person)
            positions.append(position_of[project])
    votes = empty_votes(len(table.rows), len(items), NO)
    votes[people, positions] = YES
    return CastVotes(
        items, votes, _notes(meta, len(votes)), meta.get("description", ""), _budget(meta)
    )


def _projects(table: Table) -> list[Item]:
    """Some files give no names."""
    text = "name" if "name" in table.columns else "project_id"
    cost = "cost" if "cost" in table.columns else NONE
    for row in table.rows:
        row.cells[table.columns.index(text)] = row[text] or row["project_id"]
    wanted = ReadOptions(text_column=text, id_column="project_id", cost_column=cost)
    items = items_from_table(table, wanted, None).items
    return [replace(i, text=f"Project {i.id}") if i.text == i.id else i for i in items]


def _supported(table: Table, row: Row) -> list[str]:
    projects = [project for part in row["vote"].split(",") if (project := part.strip())]
    if "points" not in table.columns or not row["points"]:
        return projects
    try:
        points = [float(part) for part in row["points"].split(",")]
        return [project for project, given in zip(projects, points, strict=True) if given > 0]
    except ValueError:
        raise InvalidInput(
            f"{table.place(row, 'points')}: {quoted(row['points'])} does not give a number for"
            " each project of the vote."
        ) from None


def _notes(meta: dict[str, str], people: int) -> list[str]:
    notes = ["Read as a Pabulib file: a project that is not on a ballot counts as no."]
    if meta.get("vote_type") in ("ordinal", "cumulative", "scoring"):
        notes.append("Each project that a person ranked or gave points to counts as one yes.")
    if (stated := meta.get("num_votes", "")).isdecimal() and stated != str(people):
        notes.append(
            f"The file says that it has {stated} ballots, but has {people}. Is it cut off?"
        )
    return notes


def _budget(meta: dict[str, str]) -> float | None:
    with suppress(InvalidInput):
        return parse_number(meta.get("budget", ""), "," if "," in meta.get("budget", "") else ".")
    return None

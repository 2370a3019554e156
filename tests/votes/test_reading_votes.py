"""Votes in each of their forms. The files are model-written."""

import pytest

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.selection.problem import Vote
from orchestrator.tabular.options import AmbiguousFile
from orchestrator.votes.cast_votes import VoteOptions
from orchestrator.votes.reader import read_votes
from tests.support.files import as_csv, as_xlsx, as_zip

NOT_SHOWN, NO, AGREE, DISAGREE, PASS = Vote
ITEMS = ["Park", "Pool", "Trees, shrubs and grass"]
VOTES = [[1, 0, 1], [0, 0, 0], [0, 1, 1], [1, 0, 0]]
PEOPLE = ["Ann", "Ben", "Cy", "Di"]
COMMENTS = "comment-id,moderated,comment-body\n2,0,More buses\n1,-1,Spam\n0,1,A park\n3,1,New"
BY_PERSON = "participant,group-id,n-votes,n-agree,0,1,2\n7,0,3,2,1,1,-1\n8,,1,0,,,0\n9,,1,1,,1,\n"
BY_VOTE = (
    "timestamp,comment-id,voter-id,vote\n"
    "50,0,7,1\n10,0,7,-1\n20,1,7,1\n30,2,7,-1\n40,2,8,0\n45,1,9,1\n"
)
PABULIB = """META
key;value
description;Harbour budget
budget;900
vote_type;approval
PROJECTS
project_id;cost;name
4;300;A ramp
7;500;"Lights" on the towpath
9;800;
VOTES
voter_id;age;vote
1;30;4,7
2;41;9
3;;
"""


def read(content, name="votes.csv", **options):
    data = content.encode() if isinstance(content, str) else content
    return read_votes(data, name, VoteOptions(**options))


def table(yes, no, votes=VOTES):
    rows = ([yes if vote else no for vote in row] for row in votes)
    return [["Who", *ITEMS], *([name, *row] for name, row in zip(PEOPLE, rows, strict=True))]


def ticks(separator):
    return [separator.join(i for i, vote in zip(ITEMS, row, strict=True) if vote) for row in VOTES]


FORMS = {
    "1 and 0": as_csv(table(1, 0)),
    "x and blank": as_csv(table("X", ""), delimiter=";"),
    "yes and no": as_csv(table("Yes", "no"), delimiter="\t"),
    "a workbook": as_xlsx(Sheet=table(True, False)),
    "a title": "Our vote\nIn May\n\n" + as_csv(table("✔️", "")),
    "no names": as_csv([row[1:] for row in table(1, 0)]),
    "an index": as_csv([["", *ITEMS], *([n, *row] for n, row in enumerate(VOTES))]),
    "zipped": as_zip({"May/votes.csv": as_csv(table(1, 0))}),
    "own texts": as_csv(
        [["id", *ITEMS], *([n, *map(str.__mul__, ITEMS, r)] for n, r in enumerate(VOTES))]
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_table_of_people_by_items(form):
    ballots = read(FORMS[form])
    assert ([item.id for item in ballots.items], ballots.votes.tolist()) == (ITEMS, VOTES)


def test_several_tables_in_a_zip_get_a_question():
    both = as_zip({"May.csv": FORMS["1 and 0"], "June.csv": "id,Bus\n1,x"})
    with pytest.raises(AmbiguousFile, match="several tables"):
        read(both)
    assert read(both, sheet="May.csv").votes.tolist() == VOTES


def test_spaces_after_commas():
    ballots = read("Who, Park, Pool\nAnn, yes, no\nBen, no, yes")
    assert ballots.votes.tolist() == [[1, 0], [0, 1]]


@pytest.mark.parametrize("separator", [";", ", ", "\n"])
def test_a_tick_all_that_apply_column(separator):
    rows = [[f"5/{n + 1}/2024", "Yes", cell] for n, cell in enumerate(ticks(separator))]
    ballots = read(as_csv([["Timestamp", "I agree to take part", "Which?"], *rows]), column="which")
    order = [[item.id for item in ballots.items].index(name) for name in ITEMS]
    assert ballots.votes[:, order].tolist() == VOTES
    alone = read(as_csv([["Timestamp", "Which?"], *([row[0], row[2]] for row in rows)]))
    assert alone.votes.tolist() == ballots.votes.tolist()


@pytest.mark.parametrize("mark", [";", ",", ", "])
def test_a_file_of_nothing_but_ticks(mark):
    ballots = read("Choices\nPark;Pool\nPool;Bus\nPark;Bus\n".replace(";", mark))
    assert [item.id for item in ballots.items] == ["Bus", "Park", "Pool"]
    assert ballots.votes.tolist() == [[0, 1, 1], [1, 0, 1], [1, 1, 0]]


def test_a_list_beside_columns_of_yes_and_no_gets_a_question():
    rows = [["Yes", "No", cell] for cell in ticks(";")]
    with pytest.raises(AmbiguousFile) as question:
        read(as_csv([["May we call you?", "And write?", "Which?"], *rows]))
    assert question.value.option == "column"
    assert list(question.value.choices) == ["May we call you?", "Which?"]


def test_never_shown_is_not_no():
    content = "id,Park,Pool\n1,1,\n2,0,1\n3,NA,0\n"
    assert read(content).votes.tolist() == [[1, -1], [0, 1], [-1, 0]]
    assert "1 empty cell counted as not shown" in read(content).notes[0]
    assert read(content, blank="no").votes.tolist() == [[1, 0], [0, 1], [-1, 0]]
    assert read("id,Park,Pool\n1,x,\n2,,\n", blank="not-shown").votes.tolist() == [[1, -1]]


def test_columns_about_the_person_are_named_and_are_no_items():
    content = "gender,Age,Park,Pool,Staff,Comments\n1,34,1,0,0,\n0,51,0,1,1,Thanks\n1,29,1,1,0,\n"
    ballots = read(content, ignore="staff")
    assert [item.id for item in ballots.items] == ["Park", "Pool"]
    assert '"gender", "Age", "Staff" and "Comments"' in ballots.notes[0]


@pytest.mark.parametrize("column", [1, 2, 3])
@pytest.mark.parametrize(("yes", "no"), [(1, 0), ("x", "")])
def test_a_cell_that_cannot_be_read_is_named(column, yes, no):
    rows = table(yes, no)
    rows[3][column] = "maybe"
    with pytest.raises(InvalidInput, match=f'Row 4, column "{ITEMS[column - 1]}": "maybe"'):
        read(as_csv(rows))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("id,Park,Pool\n", "no votes under it"),
        ("id,Park,Pool\n1,0,0\n2,0,0", "Nobody in the file voted"),
        ("1,0,1,1\n0,1,0,0\n1,1,0,0", "no row above it names"),
        ("Ideas\nA park\nA pool\nMore buses", "No column holds votes"),
        (PABULIB.partition("VOTES")[0], "no table of VOTES"),
        (COMMENTS, "without its votes"),
        (BY_VOTE + "60,1,9,2", 'Row 8, column "vote": "2" is not a vote'),
        (PABULIB + "4;50;4,5", 'Row 16, column "vote": there is no project "5"'),
        (PABULIB.replace(";800;", ";much;"), 'Row 10, column "cost"'),
    ],
    ids=lambda value: value[:20],
)
def test_bad_files_are_refused_with_the_cause(content, cause):
    with pytest.raises(InvalidInput, match=cause):
        read(content)


def test_a_table_of_votes_may_have_more_cells_than_one_of_items(monkeypatch):
    monkeypatch.setattr(limits, "MAX_CELLS", 10)
    assert read(FORMS["1 and 0"]).votes.tolist() == VOTES
    monkeypatch.setattr(limits, "MAX_VOTE_CELLS", 15)
    with pytest.raises(InvalidInput, match="more than 15 values"):
        read(FORMS["1 and 0"])


@pytest.mark.parametrize("votes", [{"participants-votes.csv": BY_PERSON}, {"votes.csv": BY_VOTE}])
def test_a_polis_export_as_a_folder_a_zip_or_either_file(votes, tmp_path):
    files = {"comments.csv": COMMENTS, **votes}
    for name, content in files.items():
        (tmp_path / name).write_text(content)
    zipped = as_zip({f"export/2024-{name}": content for name, content in files.items()})
    for source in (tmp_path, zipped, *(tmp_path / name for name in files)):
        ballots = read_votes(source, "export", VoteOptions())
        assert [item.text for item in ballots.items] == ["More buses", "A park", "New"]
        assert ballots.votes.tolist() == [
            [DISAGREE, AGREE, NOT_SHOWN],
            [PASS, NOT_SHOWN, NOT_SHOWN],
        ]
    alone = read(*votes.values())
    assert (len(alone.votes), "Without comments.csv" in alone.notes[1]) == (3, True)


def test_a_pabulib_file_has_costs_and_whole_ballots():
    ballots = read(PABULIB, "town.pb")
    assert [(item.id, item.text, item.cost) for item in ballots.items] == [
        ("4", "A ramp", 300),
        ("7", '"Lights" on the towpath', 500),
        ("9", "Project 9", 800),
    ]
    assert ballots.votes.tolist() == [[1, 1, 0], [0, 0, 1], [0, 0, 0]]
    assert (ballots.title, ballots.budget) == ("Harbour budget", 900)
    scored = PABULIB.partition("voter_id")[0] + "voter_id;vote;points\n1;4,7;0,3\n"
    assert read(scored).votes.tolist() == [[0, 1, 0]]


def test_a_choice_between_two_separators_that_fit_is_noted():
    ballots = read("who;park;pond,gym\np1;1;a,b\np2;0;a,c\np3;1;b,c")
    assert "split at semicolons, but commas could" in ballots.notes[-1]


def test_a_pabulib_file_in_a_legacy_encoding_comes_with_a_warning():
    projects = "PROJECTS\nproject_id;name\n1;Größere Grünflächen\n2;Bäume\n"
    data = f"META\nkey;value\nunit;Ulm\n{projects}VOTES\nvoter_id;vote\n1;1,2\n2;1\n".encode(
        "cp850"
    )
    assert "If letters look wrong" in read(data).notes[-1]
    chosen = read(data, encoding="cp850")
    assert (chosen.items[1].text, len(chosen.notes)) == ("Bäume", 1)

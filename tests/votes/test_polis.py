"""Polis exports as they really come. The conversation is model-written."""

import pytest

from orchestrator.errors import InvalidInput
from orchestrator.tabular.options import AmbiguousFile
from orchestrator.votes.cast_votes import VoteOptions
from orchestrator.votes.reader import read_votes
from tests.support.files import as_csv, as_zip
from tests.votes.test_reading_votes import AGREE, BY_VOTE, COMMENTS, DISAGREE, NOT_SHOWN, PASS, read

STATEMENTS = [  # each is by the person of the same number
    ("1", "false", "More buses"),
    ("0", "false", "Fewer cars"),  # waits for a moderator, and was shown all the same
    ("1", "true", "I live here"),
    ("0", "false", "asdf"),
    ("-1", "false", "Cheap watches"),
]
VOTES = [
    [1, -1, 1, "", ""],
    [0, 1, 1, "", ""],
    [-1, "", 1, "", ""],
    [1, 1, 0, 1, ""],
    [1, 0, "", "", 1],
]
READ = [[AGREE, DISAGREE], [PASS, AGREE], [DISAGREE, NOT_SHOWN], [AGREE, AGREE], [AGREE, PASS]]


def export(prefix="", signs=(1,) * 5):
    comments = [[n, n, *statement] for n, statement in enumerate(STATEMENTS)]
    people = [
        [n, n % 2, 0, 0, *(vote and vote * signs[n] for vote in row)] for n, row in enumerate(VOTES)
    ]
    return {
        f"{prefix}comments.csv": as_csv(
            [["comment-id", "author-id", "moderated", "is-meta", "comment-body"], *comments]
        ),
        f"{prefix}participant-votes.csv": as_csv(
            [["participant", "group-id", "n-votes", "n-agree", *range(5)], *people]
        ),
        f"{prefix}summary.csv": 'topic,"Getting about, in town"\nurl,none\nvoters,5\n',
    }


def test_only_opinions_that_were_shown_take_part_under_the_topic():
    ballots = read(as_zip(export()), segment="group-id")
    assert [item.text for item in ballots.items] == ["More buses", "Fewer cars"]
    assert (ballots.votes.tolist(), ballots.title) == (READ, "Getting about, in town")
    assert ballots.voters.segments == {"group-id": list("01010")}
    notes = " ".join(ballots.notes)
    assert "never shown: 1 statement" in notes and 'about the voter: "I live here"' in notes


def test_authors_votes_give_the_sign_away():
    ballots = read(as_zip(export(signs=[-1] * 5)))
    assert ballots.votes.tolist() == READ and "writes agree as -1" in ballots.notes[1]


def test_an_unclear_sign_gets_a_question():
    mixed = as_zip(export(signs=[-1, -1, -1, 1, 1]))
    with pytest.raises(AmbiguousFile, match="3 of 5 authors"):
        read(mixed)
    assert read(mixed, yes="-1").votes[:3].tolist() == READ[:3]
    assert read(mixed, yes="1").votes[3:].tolist() == READ[3:]


def test_downloads_find_the_other_files_of_their_own_conversation(tmp_path):
    files = export("2025-06-19-1201-7abc-") | export("2025-07-01-0900-9xyz-")
    files["2025-06-19-1203-7abc-comments (1).csv"] = files.pop("2025-06-19-1201-7abc-comments.csv")
    for name, content in files.items():
        (tmp_path / name).write_text(
            content if "7abc" in name else content.replace("buses", "trams")
        )
    own = tmp_path / "2025-06-19-1201-7abc-participant-votes.csv"
    assert read_votes(own, own.name, VoteOptions()).items[0].text == "More buses"
    with pytest.raises(AmbiguousFile) as question:
        read_votes(tmp_path, "", VoteOptions())
    chosen = [read_votes(tmp_path, "", VoteOptions(sheet=name)) for name in question.value.choices]
    assert sorted(ballots.items[0].text for ballots in chosen) == ["More buses", "More trams"]


def test_an_export_without_the_mark_points_out_what_may_be_about_the_voter():
    files = {name: content.replace("is-meta", "is-seed") for name, content in export().items()}
    ballots = read(as_zip(files))
    assert ballots.items[2].text == "I live here"
    assert 'These may be of that kind: "I live here" (id 2).' in ballots.notes


def test_comments_in_a_legacy_encoding_come_with_a_warning():
    files = export()
    files["comments.csv"] = files["comments.csv"].replace("buses", "Grünflächen").encode("cp1252")
    assert 'read as cp1252, which gives "Grünflächen"' in read(as_zip(files)).notes[-1]


def test_of_two_votes_at_one_time_neither_counts():
    for tie in ("60,0,8,1\n60,0,8,-1\n", "60,0,8,-1\n60,0,8,1\n"):
        ballots = read(BY_VOTE + tie)
        assert ballots.votes[1].tolist() == [NOT_SHOWN, NOT_SHOWN, PASS]
        assert "another at that time: 1 vote" in ballots.notes[1]


def test_comments_under_another_name_are_announced_or_refused():
    files = {"2025-06-19-1201-7abc-votes.csv": BY_VOTE, "comments.csv": COMMENTS}
    assert "though their names differ" in read(as_zip(files)).notes[1]
    files["comments.csv"] += "".join(f"\n{n},1,Idea {n}" for n in range(4, 9))
    with pytest.raises(InvalidInput, match="different conversations"):
        read(as_zip(files))

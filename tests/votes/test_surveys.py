"""Survey exports: which question holds the votes, scales, weights and segments.

The files are model-written, in the shapes that the tools give them.
"""

import json

import pytest

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.tabular.options import AmbiguousFile
from tests.support.files import as_csv
from tests.votes.test_reading_votes import AGREE, DISAGREE, NO, NOT_SHOWN, PABULIB, PASS, read

FLAVOURS = ["Mint", "Plum", "Lime"]
LIKED = [[1, 0, 0], [1, 1, 0], [0, 1, 1], [0, 0, 1], [1, 0, 1], [0, 1, 0]]
SCALE = "id,Mint,Plum,Lime,age\n1,5,2,1,31\n2,4,4,3,45\n3,1,5,4,52\n4,3,1,5,28\n"


def survey(header, cells, *more_headers):
    """`cells` gives a row from a person's number and their votes."""
    return as_csv([header, *more_headers, *(cells(n, row) for n, row in enumerate(LIKED))])


def own_texts(row):
    return [name * vote for name, vote in zip(FLAVOURS, row, strict=True)]


def listing(row, separator, names=FLAVOURS):
    return separator.join(name for name, vote in zip(names, row, strict=True) if vote)


def picks(row):
    return listing(row, ",").split(",")


def ticked(ballots):
    """Each person's yeses, by the items' texts."""
    texts = [item.text for item in ballots.items]
    return [{t for t, v in zip(texts, row, strict=True) if v == AGREE} for row in ballots.votes]


EXPORTS = {
    "Kobo": survey(
        ["start", "like", "like/Mint", "like/Plum", "like/Lime", "rooms", "has_car", "_notes"],
        lambda n, row: [f"2025-01-0{n + 1}", listing(row, " "), *row, 1 + n // 4, n % 2, ""],
    ),
    "Kobo's list alone": survey(["_id", "like"], lambda n, row: [n, listing(row, " ")]),
    "SurveyMonkey": survey(
        ["Respondent ID", "Do you cook?", "Which?", "", "", ""],
        lambda n, row: [n, "Yes" if n else "No", *own_texts(row), "Fig" * (n == 2)],
        ["", "Response", *FLAVOURS, "Other (please specify)"],
    ),
    "SurveyMonkey with one question": survey(
        ["Respondent ID", "Which?", "", ""], lambda n, row: [n, *own_texts(row)], ["", *FLAVOURS]
    ),
    "Qualtrics": survey(
        ["ResponseId", "Finished", "Q1", "Q2_1", "Q2_2", "Q2_3"],
        lambda n, row: [f"R_{n}", 1, 1 + n % 2, *(vote or "" for vote in row)],
        ["Response ID", "Finished", "Do you cook?", *(f"Which? - {name}" for name in FLAVOURS)],
    ),
    "REDCap": survey(
        ["record_id", *(f"Which (choice={name})" for name in FLAVOURS)],
        lambda n, row: [n, *("Checked" if vote else "Unchecked" for vote in row)],
    ),
    "crosses": survey(["Who", *FLAVOURS], lambda n, row: [n, *("✗✓"[vote] for vote in row)]),
    "a yes or no beside crosses": survey(
        ["Are you a member?", *FLAVOURS], lambda n, row: ["yes", *("x" * vote for vote in row)]
    ),
    "comments and towns": survey(
        ["Town", *FLAVOURS, "Anything else?"],
        lambda n, row: ["Ely, Cambs", *row, "No" if n else "Too sweet, and dear"],
    ),
    "exponents": survey(FLAVOURS, lambda n, row: [f"{vote:.1E}" for vote in row]),
    "SurveyMonkey's numbers": survey(
        ["Respondent ID", "Which?", "", ""],
        lambda n, row: [n, *(code * vote or "" for code, vote in enumerate(row, 1))],
        ["", *FLAVOURS],
    ),
    "Alchemer": survey(["id", *(f"{f}:Which?" for f in FLAVOURS)], lambda n, r: [n, *own_texts(r)]),
    "Kobo's labels": survey(
        ["You like", *(f"You like/{name}" for name in FLAVOURS), "Children"],
        lambda n, row: [listing(row, " "), *row, n % 2],
    ),
    "a question among the items": survey(["Do you cook?", *FLAVOURS], lambda n, r: [n % 2, *r]),
    "vertical bars": survey(["id", *FLAVOURS], lambda n, row: [n, *row]).replace(",", "|"),
    "none of these": survey([*FLAVOURS, "None of these"], lambda n, row: [*row, 0]),
    "an empty column": survey(["Mint", "Plum", "Lime", "Checked by"], lambda n, row: [*row, ""]),
    "a row of totals": survey(["Who", *FLAVOURS], lambda n, row: [n, *row]) + "Total,3,3,3\n",
    "a header twice": survey(["id", "like"], lambda n, row: [n, listing(row, ";")]) + "id,like\n",
    "lists as JSON": survey(["id", "like"], lambda n, r: [n, str(listing(r, ",").split(","))]),
    "first and second choice": survey(
        ["id", "First choice", "Second choice"],
        lambda n, r: [n, *f"{listing(r, ',')},".split(",")[:2]],
    ),
    "lists in brackets": survey(["id", "like"], lambda n, r: [n, f"[{listing(r, ', ')}]"]),
    "lists in braces": survey(["id", "like"], lambda n, r: [n, f"{{{listing(r, ',')}}}"]),
    "lists with escapes": survey(
        ["id", "like"], lambda n, r: [n, json.dumps(picks(r)).replace("i", "\\u0069")]
    ),
    "a row of units": survey(["Age", *FLAVOURS], lambda n, r: [30, *r], ["(years)", *"---"]),
    "SharePoint": survey(["id", "like"], lambda n, row: [n, listing(row, ";#")]),
    "choices in a grid": survey(
        ["id", "Pick [1st choice]", "Pick [2nd choice]"],
        lambda n, r: [n, *[*picks(r), "undervote"][:2]],
    ),
    "consent": survey(["I agree to take part", *FLAVOURS], lambda n, row: [1, *row]),
    "a wave after consent": survey(["I consent", "Wave", *FLAVOURS], lambda n, r: [1, n % 2, *r]),
    "Typeform": survey(
        ["#", *FLAVOURS, "Other", "Network ID", "Tags"],
        lambda n, row: [f"a{n}", *own_texts(row), "", f"n{n}", ""],
    ),
    "Forsta": survey(
        ["record", "Q1r1", "Q1r2", "Q1r3"],
        lambda n, row: [n, *("NO TO: " * (1 - v) + f for f, v in zip(FLAVOURS, row, strict=True))],
    ),
    "Qualtrics with its display order, a preview and an unfinished response": survey(
        ["ResponseId", "Status", "Finished", "Q1_1", "Q1_2", "Q1_3", "Q1_DO_1", "Q1_DO_2"],
        lambda n, row: [f"R_{n}", "IP Address", 1, *(v or "" for v in row), 1 + n % 2, 2 - n % 2],
        ["Response ID", "Type", "Finished", *(f"Pick - Selected Choice - {f}" for f in FLAVOURS)],
    )
    + "R_8,Survey Preview,1,1,1,1,1,2\nR_9,IP Address,0,,,,,\n",
    "sums under any name": survey(["Who", *FLAVOURS], lambda n, row: [n, *row]) + "Razem,3,3,3\n",
    "a ballot on each line": "\n".join(listing(row, ",") for row in LIKED),
}


@pytest.mark.parametrize("tool", EXPORTS)
def test_an_export_gives_the_same_whole_ballots(tool):
    ballots = read(EXPORTS[tool])
    assert ticked(ballots) == [set(own_texts(row)) - {""} for row in LIKED]
    assert (len(ballots.items), ballots.is_whole) == (3, True)


def test_the_operator_chooses_among_several_questions():
    content = survey(
        [*(f"Tried? [{name}]" for name in FLAVOURS), "Buy? [Mint]", "Buy? [Plum]", "Where?"],
        lambda n, row: [*row, *row[:0:-1], listing(row, ";", ["Home", "Work", "Out"])],
    )
    with pytest.raises(AmbiguousFile, match="several questions") as question:
        read(content)
    assert list(question.value.choices) == ["Tried?", "Buy?", "Where?", "none"]
    widths = [len(read(content, column=name).items) for name in question.value.choices]
    assert widths == [3, 2, 3, 5]


def test_many_questions_of_yes_or_no_do_not_win_over_a_list():
    header = ["Car?", "Bike?", "Garden?", "Pets?", "Which? (tick all that apply)"]
    content = survey(header, lambda n, row: [*["Yes", "No"] * 2, listing(row, ", ")])
    with pytest.raises(AmbiguousFile) as question:
        read(content)
    assert header[-1] in question.value.choices


def test_own_commas_stay_and_answers_written_in_take_nothing_away():
    cells = ["Nuts (Pecan, Brazil), Figs, dried", "Figs, dried", "Mint, more salt", "Mint", "kiwi"]
    assert ticked(read(as_csv([["id", "Which?"], *enumerate(cells * 2)])))[:5] == [
        {"Nuts (Pecan, Brazil)", "Figs, dried"},
        {"Figs, dried"},
        {"Mint", "more salt"},
        {"Mint"},
        {"kiwi"},
    ]


def test_entries_that_never_part_are_pointed_out():
    cells = ["Paris, France", "Paris, France, Rome", "Rome"] * 2
    notes = read(as_csv([["id", "Where?"], *enumerate(cells)])).notes
    assert any('"Paris" and "France" always come together' in note for note in notes)


def test_a_scale_gets_a_question_with_its_values():
    with pytest.raises(AmbiguousFile, match='"Lime" are on a scale') as question:
        read(SCALE)
    assert (question.value.option, list(question.value.choices)) == ("yes", list("12345"))


@pytest.mark.parametrize("yes", ["4\n5", "4,5", ">=4", ">3", "4.0\n5\n6"])
def test_a_threshold_turns_a_scale_into_votes(yes):
    assert read(SCALE, yes=yes).votes.tolist() == [[1, 0, 0], [1, 1, 0], [0, 1, 1], [0, 0, 1]]


def test_a_scale_of_words_and_a_word_that_nobody_gave():
    content = "Mint,Plum,Lime\nStrongly agree,Neutral,Agree\nNeutral,Strongly agree,Neutral\n"
    assert read(content, yes="agree\nstrongly agree").votes.tolist() == [[1, 0, 1], [0, 1, 0]]
    with pytest.raises(AmbiguousFile, match='No answer is "Strongly agre"'):
        read(content, yes="Agree\nStrongly agre")


def test_scores_are_not_passed_over_for_a_column_of_ones():
    rows = [[1, n / 7 + 2, 3 - n / 9] for n in range(20)]
    content = as_csv([["base", "Mint", "Plum"], *rows])
    with pytest.raises(InvalidInput, match='"Mint" and "Plum" are on a scale'):
        read(content)
    assert read(content, yes=">=2.5").votes.sum(axis=0).tolist() == [16, 5]


def test_an_x_beside_ticks_gets_a_question():
    with pytest.raises(AmbiguousFile, match="count as yes"):
        read("Mint,Plum\n✓,x\nx,✓\n")
    assert read("Mint,Plum\n✓,x\nx,✓\n", yes="✓").votes.tolist() == [[1, 0], [0, 1]]


def test_full_rankings_get_a_question():
    ranked = PABULIB.replace("approval", "ordinal").partition("1;30")[0] + "1;;4,7,9\n2;;9,4,7\n"
    with pytest.raises(AmbiguousFile, match="rank the projects"):
        read(ranked)
    assert read(ranked, yes="<=2").votes.tolist() == [[1, 1, 0], [1, 0, 1]]


@pytest.mark.parametrize(
    "content",
    [
        "ward,Rank them\nEast,Mint;Plum;Lime;\nWest,Lime;Mint;Plum;\n",
        "ward,1st choice,2nd choice,3rd choice\nEast,Mint,Plum,Lime\nWest,Lime,Mint,Plum\n",
    ],
)
def test_so_do_full_rankings_in_a_survey(content):
    with pytest.raises(AmbiguousFile, match="rank the items"):
        read(content)
    assert ticked(read(content, yes="<=2")) == [{"Mint", "Plum"}, {"Lime", "Mint"}]


def test_people_who_tick_everything_have_ranked_nothing():
    content = "id,Which?\n1,Mint;Plum;Lime\n2,Mint;Plum;Lime\n3,Plum\n"
    assert ticked(read(content)) == [set(FLAVOURS), set(FLAVOURS), {"Plum"}]


def test_a_count_of_like_ballots_is_offered_as_the_weight():
    ballots = read(with_column("Count", [40, 3, 2, 25, 1, 1]))
    assert '"Count" looks like a weight, but was not used' in ballots.notes[-1]


@pytest.mark.parametrize("marks", [("1", "-1", "0"), ("agree", "disagree", "pass")])
def test_disagreeing_and_passing_stay_apart(marks):
    ballots = read("Mint,Plum,Lime\n{0},{1},{2}\n{1},,\n{2},{0},\n".format(*marks))
    assert ballots.votes[:2].tolist() == [[AGREE, DISAGREE, PASS], [DISAGREE, NOT_SHOWN, NOT_SHOWN]]


def test_a_stray_cell_leaves_the_ballots_whole_but_an_item_asked_of_some_does_not():
    def with_cells(rows, cell, people):
        changed = [[cell, *row[1:]] if n < people else row for n, row in enumerate(rows)]
        return read(as_csv([["id", *FLAVOURS], *([n, *row] for n, row in enumerate(changed))]))

    stray = with_cells(LIKED * 10, "", 3)
    assert (stray.is_whole, stray.votes[0, 0], "3 empty cells" in stray.notes[0]) == (
        True,
        NO,
        True,
    )
    assert not with_cells(LIKED * 10, "", 20).is_whole
    assert with_cells([["x" * vote for vote in row] for row in LIKED * 10], "0", 1).is_whole


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("voter,item,vote\n1,Mint,1\n1,Plum,0\n2,Mint,0\n2,Plum,1", "a row for each vote"),
        (
            as_csv([["who", "what", "liked"], *([n // 3, FLAVOURS[n % 3], 1] for n in range(30))]),
            "a row for each vote",
        ),
        ("Project,Ann,Ben\nMint,1,0\nPlum,0,1\nLime,1,1", "a row for each item"),
        ("# TITLE: Flavours\n# DATA TYPE: soc\n3: 1,2\n", "PrefLib"),
        (b"$FL2@(#) SPSS DATA FILE\0\0", "SPSS"),
        ("Which?\nIced tea\nHot milk\nIced tea Hot milk\nIced tea", "only a space parts"),
        ("Dish,Voter 1,Voter 2\nMint,1,0\nPlum,0,1", "a column for each person"),
        ("Email,Dish,Liked\na,Mint,1\na,Plum,0\nb,Mint,0\nb,Plum,1", 'Only "Liked"'),
        ("Which?\nMint\nPlum\nMint / Plum\nMint", 'only "/" parts'),
        ("id,Mint,Plum,Lime\n1,Yes,No,Maybe\n2,No,Yes,Unsure\n3,No,No,Yes", "not a vote"),
        ("Mint,Plum\nY,X\nX,Y", "count as yes"),
        ("3,4,4\n5,2,1\n1,1,4", "no row above it names"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_what_is_not_ballots_is_refused_by_name(content, cause):
    with pytest.raises(InvalidInput, match=cause):
        read(content)


def test_the_limit_on_rows_of_votes_does_not_speak_of_items(monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 3)
    with pytest.raises(InvalidInput, match="more than 3 rows, and no file may have more"):
        read(SCALE)


def with_column(name, cells):
    return survey([name, *FLAVOURS], lambda n, row: [cells[n], *row])


@pytest.mark.parametrize("name", ["Weight", "wt_final", "W1", "rim"])
def test_a_column_that_looks_like_a_weight_is_never_passed_over_in_silence(name):
    content = with_column(name, [0.5, 1.5, 1, 1, 2, 0.1])
    ballots = read(content)
    assert (ballots.voters.weights, ballots.voters.weight_columns) == (None, [name])
    assert f'"{name}" looks like a weight, but was not used' in ballots.notes[-1]
    assert read(content, weight=name).voters.weights.tolist() == [0.5, 1.5, 1, 1, 2, 0.1]


@pytest.mark.parametrize("cell", ["", "heavy", "-1", "1e300"])
def test_a_bad_weight_is_named(cell):
    with pytest.raises(InvalidInput, match='Row 4, column "wt"'):
        read(with_column("wt", [1, 2, cell, 1, 1, 1]), weight="wt")


def test_weights_and_segments_stay_with_their_rows():
    wards, weights = ["North", "south", "NORTH", "", "south", "North"], [1, 0, 3, 4, 5, 6]
    content = survey(["ward", "wt", *FLAVOURS], lambda n, row: [wards[n], weights[n], *row])
    ballots = read(content, weight="wt", segment="Ward")
    assert ballots.voters.weights.tolist() == [1, 3, 4, 5, 6]
    assert ballots.voters.segments == {"ward": ["North", "North", None, "south", "North"]}
    assert ballots.votes.tolist() == LIKED[:1] + LIKED[2:]


@pytest.mark.parametrize("name", ["w", "wt2", "weight1"])
def test_a_weight_with_a_short_name_is_no_item_on_a_scale(name):
    rows = ["1,5,2,1,1.5", "2,4,4,3,0.5", "3,1,5,4,1.25", "4,3,1,5,0.75"]
    ballots = read("\n".join([f"id,Mint,Plum,Lime,{name}", *rows]), yes=">=4")
    assert [item.text for item in ballots.items] == FLAVOURS
    assert ballots.voters.weight_columns == [name]


def test_a_columns_only_answer_on_a_scale_is_not_taken_for_a_tick():
    ballots = read("id,Q5_1,Q5_2,Q5_3\n1,5,2,2\n2,4,4,\n3,2,5,2\n4,3,2,\n", yes=">=4")
    assert (ballots.votes == AGREE).sum(axis=0).tolist() == [2, 2, 0]


def test_a_note_says_that_zeros_became_passes():
    ballots = read("id,Mint,Plum\n1,1,0\n2,0,1\n3,-1,1\n")
    assert any("0 was read as a pass" in note for note in ballots.notes)


@pytest.mark.parametrize(
    ("name", "marks"), [("Resident", "01"), ("Wohnen Sie hier?", "01"), ("Local", ["No", "Yes"])]
)
def test_a_column_unlike_the_others_gets_a_question(name, marks):
    content = with_column(name, [marks[n % 2] for n in range(6)])
    with pytest.raises(AmbiguousFile, match="may belong to a separate question") as question:
        read(content)
    assert list(question.value.choices) == ["Mint", name, "none"]
    assert read(content, column="Mint").votes.tolist() == LIKED
    assert len(read(content, column="none").items) == 4


def test_the_same_options_under_two_prefixes_are_two_questions():
    names = [f"{question}_{name}" for question in ("know", "buy") for name in FLAVOURS]
    content = survey(names, lambda n, row: [1, 1, n % 2, *row])
    with pytest.raises(AmbiguousFile, match='"buy_Mint"'):
        read(content)
    assert read(content, column="buy_Mint").votes.tolist() == LIKED


def test_a_choice_has_the_place_that_its_column_names():
    content = "Second choice,First choice,Third choice\nPlum,Mint,Fig\nLime,,Mint\n,Fig,Plum\n"
    assert ticked(read(content, yes="1")) == [{"Mint"}, set(), {"Fig"}]
    assert ticked(read(content, yes="<=2")) == [{"Mint", "Plum"}, {"Lime"}, {"Fig"}]


def test_numbered_columns_of_names_are_mentions():
    rows = ([n, *[*picks(row), ""][:2]] for n, row in enumerate(LIKED * 2))
    assert ticked(read(as_csv([["id", "Q5_1", "Q5_2"], *rows]))) == [
        set(picks(row)) for row in LIKED * 2
    ]


def test_the_order_of_the_rows_changes_no_item():
    rows = ["1,mint;Plum", "2,Lime;Mint", "3,Mint", "4,plum;Lime", "5,NA"]
    for ordered in (rows, rows[::-1]):
        items = read("\n".join(["id,Which?", *ordered])).items
        assert [item.id for item in items] == ["Lime", "Mint", "Plum"]


def test_an_empty_column_and_a_second_ballot_are_pointed_out():
    content = survey(["Email", *FLAVOURS, "Fig"], lambda n, row: [f"p{n % 5}", *row, ""])
    assert read(content).notes[1:] == [
        'Empty, and so not read as items: "Fig".',
        '"Email" has 1 value in more than one row. Each row was counted as a voter.',
    ]


@pytest.mark.parametrize("days", [",Mon,,Tue,", ",Mon,Mon,Tue,Tue"])
def test_a_poll_of_times_names_each_by_its_day(days):
    ballots = read(f"{days}\n,9h,14h,9h,14h\nAnn,OK,,OK,\nBen,,OK,OK,OK\n", column="none")
    assert [item.id for item in ballots.items] == ["Mon: 9h", "Mon: 14h", "Tue: 9h", "Tue: 14h"]
    assert len(ballots.votes) == 2


def test_typeform_s_questions_are_parted_by_the_columns_between_them():
    header = ["#", *FLAVOURS, "Other", "Bus", "Bike", "Network ID"]
    content = survey(header, lambda n, row: [n, *own_texts(row), "", "Bus", "Bike" * (n % 2), n])
    with pytest.raises(AmbiguousFile, match='"Bus" and "Bike" may belong'):
        read(content)
    assert read(content, column="Mint").votes.tolist() == LIKED


def test_a_scale_loses_no_item_to_its_name_or_its_rare_answers():
    content = "id,Mint,Plum,Lime,Other people's ideas\na,9,2,5,9\nb,2,9,6,2\nc,9,1,5,2\n"
    assert read(content, yes=">=6").votes.sum(axis=0).tolist() == [2, 1, 1, 1]


@pytest.mark.parametrize(
    "names",
    [
        ["Mint", "Plum", "GDPR export"],
        ["Mint", "Cookie consent", "Plum"],
        ["Mint", "I understand the plan", "Plum"],
        ["Mint", "Newsletter", "Plum"],
        ["Mint", "Plum", "WHAT_TO_DO"],
        ["Group discount", "Consent app", "Total Recall"],
        ["1.1", "1.2", "1.3", "2.1", "2.2", "2.3"],
        ["mon_am", "mon_pm", "tue_am", "tue_pm"],
        ["a.png", "b.png", "c.jpg", "d.jpg", "e.gif", "f.gif"],
    ],
)
def test_ordinary_names_of_items_raise_no_question(names):
    ballots = read(survey(["id", *names], lambda n, row: [n, *(row * 2)[: len(names)]]))
    assert [item.id for item in ballots.items] == names


@pytest.mark.parametrize("names", [["Mint", "Wave", "Lime"], ["Ballot 1", "Ballot 2", "Ballot 3"]])
def test_names_that_may_not_be_items_get_a_question_that_can_be_answered(names):
    content = survey(["id", *names], lambda n, row: [n, *row])
    with pytest.raises(AmbiguousFile) as question:
        read(content)
    assert "none" in question.value.choices
    assert read(content, column="none").votes.tolist() == LIKED


@pytest.mark.parametrize(
    ("content", "yes", "shape"),
    [
        ("Status,Mint,Plum\ntest,1,0\ncontrol,0,1", "", (2, 2)),
        ("Finished,Mint,Plum\n1,5,2\n0,2,3\n1,2,4\n0,,", ">=4", (3, 2)),
        ("id,Mint,Plum,Lime\na,1,1,1\nb,1,0,1\nc,0,1,0\nd,2,2,0", ">=1", (4, 3)),
        ("id,Mint,Plum\na,1,0\na,0,1\nb,1,1\nb,1,0\nc,0,1\nd,1,0", "", (6, 2)),
        ("id,Mint,Plum,Lime\na,x,,no\nb,,x,no\nc,x,x,no", "", (3, 3)),
        ("id,Mint,Plum,Heavyweight\na,Good,Bad,Bad\nb,Bad,Good,Good", "Good", (2, 3)),
    ],
)
def test_an_ordinary_table_loses_no_voter_and_no_item(content, yes, shape):
    assert read(content, yes=yes).votes.shape == shape


def test_a_note_says_that_na_among_the_ticks_is_no_item():
    assert '"NA" was read as no answer' in read("id,Where?\n1,EU;NA\n2,EU;Asia\n3,Asia").notes[1]

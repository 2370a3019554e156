"""The material of the demo's examples. Its texts are model-written, its labels model-labelled."""

from pathlib import Path

_HERE = Path(__file__).parent

TITLE = "Example: what should the town do with its closed railway yard?"
QUESTION = "What should the town do with its closed railway yard? Tick any that speak for you."
ITEMS_FILE = _HERE / "items.csv"
TRUTH_FILE = _HERE / "truth.csv"

SURVEY_TITLE = "Example: key points of a bus survey"
SURVEY_FILE = _HERE / "survey.csv"
POINTS_FILE = _HERE / "points.txt"

GROUPS_TITLE = "Example: opinion groups on the High Street"
STATEMENTS_FILE = _HERE / "statements.csv"

# For the first page, by title.
WHAT_IT_SHOWS = {
    SURVEY_TITLE: "Written answers, summed up as named points with counts and quotes, by area and"
    " by age. The answers are model-written, and their sorting is simulated.",
    GROUPS_TITLE: "Votes on statements: the camps that people fall into, what splits them and what"
    " they agree on. The statements are model-written, and the voters are simulated.",
    TITLE: "People tick the comments that speak for them, and Fewbest finds the five that speak for"
    " the most. The comments are model-written, and a simulated crowd takes a few minutes.",
}

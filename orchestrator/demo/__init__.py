"""The example campaign. Its comments are model-written and its ground truth model-labelled."""

from pathlib import Path

TITLE = "What should the town do with its closed railway yard?"
QUESTION = (
    "Taken together, how well do these comments cover what you think the town should do "
    "with its closed railway yard?"
)
ITEMS_FILE = Path(__file__).with_name("items.csv")
TRUTH_FILE = Path(__file__).with_name("truth.csv")

"""The question that a file's responses answer, as the heading of their column gives it."""

from orchestrator.items.reading import Reading

_FEWEST_WORDS = 3


def heading_of(reading: Reading) -> str:
    """The heading of the column of texts, if it has one. A survey's "Q2" has its words below it."""
    column = next((each for each in reading.columns if each.name == reading.text_column), None)
    if column is None or reading.header is False:
        return ""
    return max(column.label, column.name, key=len)


def is_question(heading: str) -> bool:
    """Whether it says what was asked, and is no mere label such as "comment"."""
    return len(heading.split()) >= _FEWEST_WORDS or heading.endswith(("?", "？", "؟"))

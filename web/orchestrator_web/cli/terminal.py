"""Showing users' text in a terminal without letting it control the terminal."""

import re

# Control characters, line separators, lone surrogates, and the marks that reorder a whole line.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """The text on one line, with anything that a terminal would obey spelt out, as in \\x1b.

    Brackets stay as they are: print the result with `click.echo`, or wrap it in `rich.text.Text`.
    """
    return _UNSAFE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)

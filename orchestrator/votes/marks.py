"""The ways in which a cell says yes or no."""

from functools import lru_cache

from orchestrator.selection.problem import NOT_SHOWN
from orchestrator.votes.cast_votes import NO, YES

BLANK = -2

_WORDS = {
    YES: "1 +1 1.0 1,0 1.00 x × ✓ ✔ ☑ ✅ yes y true t agree checked selected approve"
    " sí si oui ja sim tak wahr vrai verdadero نعم",
    NO: "0 0.0 0,0 0.00 -1 -1.0 -1,0 ☐ no n false f disagree pass unchecked unselected"
    " non nein não nie falsch faux falso لا",
    NOT_SHOWN: "na n/a #n/a nan null notshown unseen",
    BLANK: "- – —",
}
_MEANINGS = {word: vote for vote, words in _WORDS.items() for word in words.split()}
_MEANINGS |= {"": BLANK, "notselected": NO}


@lru_cache(maxsize=1024)
def meaning(cell: str) -> int | None:
    """None for a cell that is no vote."""
    return _MEANINGS.get("".join(cell[:30].lower().replace("\ufe0f", "").replace("−", "-").split()))

"""Ready wordings for the question. A rating asks about the whole set, never about one item."""

from dataclasses import dataclass
from functools import cache

from orchestrator.questions.scale import AnswerScale
from orchestrator.selection.problem import ScaleType
from orchestrator.translations import LANGUAGES, catalog_for


@dataclass(frozen=True)
class Wording:
    question: str
    low_label: str = ""  # without labels, a rating is yes or no
    high_label: str = ""

    @property
    def scale(self) -> AnswerScale:
        kind = ScaleType.RATING if self.low_label else ScaleType.YES_NO
        return AnswerScale(kind=kind, low_label=self.low_label, high_label=self.high_label)


def wording(use: str, language: str) -> Wording:
    """The ready wording with this key; in English, if the language has none."""
    t = catalog_for(language)
    labels = [t(key) for key in (f"low_{use}", f"high_{use}") if key in t.keys]
    return Wording(t(f"question_{use}"), *labels)


def ready_title(language: str) -> str:
    """For a list that came with no name. Workers see the title, so it is addressed to them."""
    return catalog_for(language)("ready_title")


def wording_key(question: str) -> str | None:
    """The key of the ready wording that this is, in any language."""
    return _keys_by_question().get(question)


@cache
def _keys_by_question() -> dict[str, str]:
    return {
        t(key): key.removeprefix("question_")
        for t in map(catalog_for, LANGUAGES)
        for key in t.keys
        if key.startswith("question_")
    }

"""The responses as distinct texts, in one order drawn by lot."""

import unicodedata
from dataclasses import dataclass
from typing import Self

import numpy as np

from orchestrator.phrases import folded
from orchestrator.selection.problem import Bools, Ints, Problem


@dataclass(frozen=True, eq=False)
class Responses:
    """Responses that differ only in letter case and spacing share a text, which is asked once.

    Every sample is a stretch of `order`, so what a trial bought counts towards the count.
    """

    text_of: Ints  # for each response
    lot: Ints  # the responses that are not barred, in the order drawn
    order: Ints  # their texts, each where it first comes
    shown_as: Ints  # for each text, the response that a task shows
    copies: Ints  # for each text, without barred ones
    blank: Bools  # for each text: nothing but spaces and punctuation, so nobody is asked
    added_after: Ints  # for each response, the rounds that it came too late for

    @classmethod
    def of(cls, problem: Problem) -> Self:
        numbers: dict[str, int] = {}
        texts = problem.texts or [""] * problem.n
        text_of = np.array([numbers.setdefault(folded(text), len(numbers)) for text in texts])
        # A late item takes a place among the others, and leaves their order as it is.
        lot = np.argsort(problem.generator(7).random(problem.n))
        lot = lot[~np.isin(lot, list(problem.barred))]
        first = np.sort(np.unique(text_of[lot], return_index=True)[1])
        shown_as = np.zeros(len(numbers), dtype=np.int64)
        shown_as[text_of[lot[first]]] = lot[first]
        copies = np.bincount(text_of[lot], minlength=len(numbers))
        blank = np.array([_is_blank(text) for text in numbers])
        added_after = np.zeros(problem.n, dtype=np.int64)
        added_after[list(problem.added_after)] = list(problem.added_after.values())
        return cls(text_of, lot, text_of[lot[first]], shown_as, copies, blank, added_after)

    @property
    def texts(self) -> int:
        return len(self.copies)


def _is_blank(text: str) -> bool:
    return all(unicodedata.category(character)[0] in "PZC" for character in text)

"""Ticks that can also be against an item. Without the setting `disagree`, plain ticks serve."""

import re

from orchestrator.errors import InvalidInput
from orchestrator.phrases import listed as in_words
from orchestrator.phrases import plural, quoted
from orchestrator.questions.answer_format import Accepted, Given, Listed
from orchestrator.questions.ticks import Ticks
from orchestrator.questions.two_sided_ticks import AGAINST, AGAINST_PLACES, with_against

_CROSSED = re.compile(r"(?<![^\s,;.])[xX] ?([0-9]{1,3})(?![^\s,;.])")


class TwoSidedTicks(Ticks):
    def describe(self) -> str:
        return "the items that you agree with as ticked, and any that you disagree with as against"

    def describe_task(self, question: str, widest: int) -> str:
        return (
            f"Each task listed up to {plural(widest, 'item')} in random order and asked"
            f" “{question}”, to be answered by agreeing with, disagreeing with or leaving each."
        )

    def accept(self, given: Given, listed: Listed) -> Accepted:
        details = dict(given.details or {})
        ids, places = details.pop(AGAINST, None), details.pop(AGAINST_PLACES, None)
        accepted = super().accept(given._replace(details=details), listed)
        if not (ids or places):
            return accepted
        try:
            against = super().accept(Given(ids=ids, places=places), listed).ticked or ()
        except InvalidInput as error:
            raise InvalidInput(str(error), AGAINST) from None
        both = set(against).intersection(accepted.ticked or ())
        if names := [
            quoted(name) if ids else f"number {place}"
            for place, (name, position) in enumerate(listed.items(), 1)
            if position in both
        ]:
            raise InvalidInput(
                f"You both agreed and disagreed with {in_words(names, 3)}. Keep one of the two.",
                AGAINST,
            )
        return accepted._replace(details={AGAINST: list(against)})

    def as_given(self, accepted: Accepted) -> Given:
        against = [*map(str, (accepted.details or {}).get(AGAINST, ()))]
        return super().as_given(accepted)._replace(details={AGAINST: against})

    def read_cell(self, text: str, decimal_mark: str | None = None) -> Given:
        """Such as "1 3 x2". With a minus for the x, a spreadsheet would see a formula."""
        against = [int(place) for place in _CROSSED.findall(text)]
        rest = _CROSSED.sub(" ", text).strip(" ,;.")
        try:
            ticks = super().read_cell(rest or "none" if against else text, decimal_mark)
        except InvalidInput:
            raise InvalidInput(
                f"{quoted(text)} is not a list of ticks. Write the items' numbers, with an x"
                " before each that the person disagrees with, such as 1 3 x2; or the word none.",
                "ticked",
            ) from None
        return with_against(ticks, against)

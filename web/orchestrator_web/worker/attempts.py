"""What a worker put in a task's form, kept as it was so that it can be shown again."""

from collections.abc import Sequence
from dataclasses import dataclass

from aiohttp import web

from orchestrator.errors import InvalidInput
from orchestrator.questions.answer_format import Given
from orchestrator.questions.two_sided_ticks import with_against
from orchestrator_web.forms import form_values, whole_number
from orchestrator_web.worker.words import Translator

_NONE, _EMPTY = "none", "empty"
_ALONE = frozenset({_NONE, _EMPTY})


@dataclass(frozen=True)
class Attempt:
    value: str = ""
    ticked: Sequence[str] = ()  # places from 1, and perhaps "None of these"
    against: Sequence[str] = ()
    points: str | None = None  # one to a line

    @property
    def contradicts_itself(self) -> bool:
        return not _ALONE.isdisjoint(self.ticked) and len({*self.ticked, *self.against}) > 1

    @property
    def takes_both_sides(self) -> bool:
        return not set(self.ticked).isdisjoint(self.against)

    def given(self, words: Translator) -> Given:
        """Empty if it cannot be read, and no kind of question accepts that."""
        if self.points is not None and bool(self.points.strip()) != (_NONE in self.ticked):
            return Given(details={"points": self.points.splitlines()})
        if self.points is not None or _EMPTY in self.ticked:
            is_clear = set(self.ticked) == {_EMPTY}
            return Given(details={"empty": True}) if is_clear else Given()
        try:
            if not (self.ticked or self.against):
                return Given(words.read_number(self.value))
            places = [whole_number(place, "ticked") for place in self.ticked if place != _NONE]
            against = [whole_number(place, "against") for place in self.against]
        except InvalidInput:
            return Given()
        return Given() if self.contradicts_itself else with_against(Given(places=places), against)


async def read_attempt(request: web.Request) -> Attempt:
    values, ticked = await form_values(request, "value"), await form_values(request, "ticked")
    against, points = await form_values(request, "against"), await form_values(request, "points")
    return Attempt(values[0] if values else "", ticked, against, points[0] if points else None)

"""What a worker put in a task's form, kept as it was so that it can be shown again."""

from collections.abc import Sequence
from dataclasses import dataclass

from aiohttp import web

from orchestrator.errors import InvalidInput
from orchestrator.questions.answer_format import Given
from orchestrator_web.forms import form_values, whole_number
from orchestrator_web.worker.words import Words

_NONE = "none"


@dataclass(frozen=True)
class Attempt:
    value: str = ""
    ticked: Sequence[str] = ()  # places from 1, and perhaps "None of these"

    @property
    def contradicts_itself(self) -> bool:
        return _NONE in self.ticked and len(set(self.ticked)) > 1

    def given(self, words: Words) -> Given:
        """Empty if it cannot be read, and no kind of question accepts that."""
        try:
            if not self.ticked:
                return Given(words.read_number(self.value))
            places = [whole_number(place, "ticked") for place in self.ticked if place != _NONE]
        except InvalidInput:
            return Given()
        return Given() if self.contradicts_itself else Given(places=places)


async def read_attempt(request: web.Request) -> Attempt:
    values = await form_values(request, "value")
    return Attempt(values[0] if values else "", await form_values(request, "ticked"))

"""An answer as a program gives it in JSON."""

from orchestrator.questions.answer_format import Given
from orchestrator.validation import Validated


class AnswerFields(Validated):
    """A `value`, the ids that are `ticked` (an empty list means none), or written `points`."""

    value: float | None = None
    ticked: list[str] | None = None
    against: list[str] | None = None  # beside `ticked`, with the setting `disagree`
    points: list[str] | None = None
    empty: bool = False  # the response says nothing
    passages: dict[str, str] | None = None  # by point: the words of the response that make it

    def given(self) -> Given:
        details = self.model_dump(include=_DETAILS, exclude_defaults=True)
        if self.against == []:
            del details["against"]
        return Given(self.value, self.ticked, details=details or None)


_DETAILS = AnswerFields.model_fields.keys() - {"value", "ticked"}

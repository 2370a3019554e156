"""Where an answer's details keep the items that the worker is against."""

from collections.abc import Sequence

from orchestrator.questions.answer_format import Given

AGAINST = "against"  # ids where it is given, and positions where it is stored
AGAINST_PLACES = "against_places"  # from 1, as a page or a sheet gives them


def with_against(given: Given, places: Sequence[int]) -> Given:
    return given._replace(details={AGAINST_PLACES: places}) if places else given

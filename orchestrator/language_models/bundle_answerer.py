"""Gets a model's answers to a bundle of tasks, so that a bad part loses only that part."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from orchestrator.errors import FewbestError
from orchestrator.language_models.answerer import SECOND_TEMPERATURE, SKIPPED_IN_A_ROW, unusable
from orchestrator.language_models.client import ModelClient
from orchestrator.language_models.errors import ContentFiltered, ModelRefused, RequestFailed
from orchestrator.language_models.prompts import TaskResult
from orchestrator.language_models.replies import json_objects
from orchestrator.questions.bundles import Bundle, BundleLine, BundleReply


@dataclass
class BundleOutcome:
    answered: dict[int, Any] = field(default_factory=dict)  # by line
    mishaps: dict[int, TaskResult] = field(default_factory=dict)  # of the lines that got no answer
    fault: FewbestError | None = None  # ended the model's work before every line was asked


class BundleAnswerer:
    """Lines that a reply leaves out are asked again. A request that fails whole is halved, until
    the line at fault stands alone. A line that gives orders is asked alone, and the rest afresh.
    """

    def __init__(self, client: ModelClient) -> None:
        self._client = client
        self._most_lines: int | None = None  # once larger requests have proved too much
        self._failed_in_a_row = 0

    async def answer(self, bundle: Bundle) -> BundleOutcome:
        outcome = BundleOutcome()
        try:
            await self._settle(bundle, bundle.lines, outcome)
        except FewbestError as fault:
            outcome.fault, outcome.mishaps = fault, {}  # no line is to blame for that
        return outcome

    async def _settle(
        self, bundle: Bundle, lines: Sequence[BundleLine], outcome: BundleOutcome
    ) -> bool:
        """Whether the model did anything with this many lines at once."""
        if len(lines) <= 1:
            return not lines or await self._alone(bundle, lines[0], outcome)
        is_too_many = self._most_lines is not None and len(lines) > self._most_lines
        reading, failure = (BundleReply(), None) if is_too_many else await self._ask(bundle, lines)
        if 0 < len(reading.gives_orders) < len(lines):
            rest = [line for line in lines if line.position not in reading.gives_orders]
            await self._settle(bundle, rest, outcome)
            for line in (line for line in lines if line.position in reading.gives_orders):
                await self._alone(bundle, line, outcome)
        elif reading.answered:
            self._take(reading, outcome)
            missing = [line for line in lines if line.position not in reading.answered]
            await self._settle(bundle, missing, outcome)
        else:
            half = len(lines) // 2
            worked = [await self._settle(bundle, p, outcome) for p in (lines[:half], lines[half:])]
            if half > 1 and not (
                any(worked) or is_too_many or isinstance(failure, ContentFiltered)
            ):
                self._most_lines = min(self._most_lines or half, half - 1)
            return False
        return True

    async def _alone(self, bundle: Bundle, line: BundleLine, outcome: BundleOutcome) -> bool:
        for temperature in (0, SECOND_TEMPERATURE):
            reading, failure = await self._ask(bundle, [line], temperature)
            if reading.answered:
                self._take(reading, outcome)
                return True
        unread = {line.text: failure} if isinstance(failure, ContentFiltered) else {}
        outcome.mishaps[line.position] = TaskResult(None, failure, unread=unread)
        self._failed_in_a_row += 1
        if self._failed_in_a_row >= SKIPPED_IN_A_ROW:
            said = (
                f"{self._client.endpoint.name} answered none of {SKIPPED_IN_A_ROW} texts in a row."
            )
            raise self._client.ending.end(ModelRefused(f"{said} {failure}"))
        return False

    def _take(self, reading: BundleReply, outcome: BundleOutcome) -> None:
        outcome.answered.update(reading.answered)
        self._failed_in_a_row = 0

    async def _ask(
        self, bundle: Bundle, lines: Sequence[BundleLine], temperature: float = 0
    ) -> tuple[BundleReply, RequestFailed | None]:
        request = replace(bundle.request(lines), temperature=temperature)

        def read(text: str) -> BundleReply:
            return bundle.read(lines, json_objects(text))

        try:
            reply = await self._client.complete(request, lambda text: read(text).answered)
        except RequestFailed as failure:
            return BundleReply(), failure
        reading = read(reply.text)
        return reading, None if reading.answered else unusable(reply.text)

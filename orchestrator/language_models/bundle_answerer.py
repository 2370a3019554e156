"""Gets a model's answers to a bundle of tasks, so that a bad part loses only that part."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from orchestrator.errors import FewbestError
from orchestrator.language_models.answerer import TRIES, Answerer
from orchestrator.language_models.client import ModelClient
from orchestrator.language_models.errors import ContentFiltered, RequestFailed
from orchestrator.language_models.mishaps import Mishaps
from orchestrator.language_models.replies import json_objects
from orchestrator.questions.bundles import Bundle, BundleLine, BundleReply
from orchestrator.questions.model_request import ModelRequest


@dataclass
class BundleOutcome:
    """Lines are known by their positions. Some are never asked if the model's run ends."""

    answered: dict[int, Any] = field(default_factory=dict)
    failed: dict[int, RequestFailed] = field(default_factory=dict)
    mishaps: Mishaps = field(default_factory=Mishaps)


@dataclass(frozen=True)
class _Part:
    """Some lines of a bundle, as a prompt."""

    bundle: Bundle
    lines: Sequence[BundleLine]

    @property
    def texts(self) -> list[str]:
        return [line.text for line in self.lines]

    @property
    def request(self) -> ModelRequest:
        return self.bundle.request(self.lines)

    def alone(self, text: str) -> ModelRequest:
        return self.bundle.request([self.lines[0]._replace(text=text)])

    def read(self, reply: str) -> BundleReply | None:
        found = self.bundle.read(self.lines, json_objects(reply))
        return found if found.answered or 0 < len(found.gives_orders) < len(self.lines) else None


class BundleAnswerer:
    """Lines that a reply leaves out are asked again. A request that fails whole is halved, until
    the line at fault stands alone. A line that gives orders is asked alone, and the rest afresh.
    """

    def __init__(self, client: ModelClient) -> None:
        self._answerer, self._ending = Answerer(client), client.ending
        # In lines, for each form of bundle. A size that has worked is never too many, or a
        # model that fails now and then would come down to one line a request.
        self._too_many: dict[type, int] = {}
        self._most_answered = Counter[type]()

    async def answer(self, bundle: Bundle) -> BundleOutcome:
        outcome = BundleOutcome()
        try:
            await self._settle(bundle, bundle.lines, outcome)
        except FewbestError as fault:
            self._ending.end(fault)
        return outcome

    async def _settle(
        self, bundle: Bundle, lines: Sequence[BundleLine], outcome: BundleOutcome
    ) -> bool:
        """Asks about the lines. Returns False if they may be too many for one request."""
        form, count = type(bundle), len(lines)
        if count <= 1:
            return not lines or await self._alone(bundle, lines[0], outcome)
        if count >= self._too_many.get(form, count + 1) and count > self._most_answered[form]:
            await self._in_halves(bundle, lines, outcome)
            return False
        result = await self._answerer.ask_once(_Part(bundle, lines))
        outcome.mishaps.unusable_replies += result.unusable_replies
        if not (reply := result.given):
            is_filtered = isinstance(result.failure, ContentFiltered)
            if not (await self._in_halves(bundle, lines, outcome) or is_filtered) and count > 3:
                self._too_many[form] = min(self._too_many.get(form, count), count // 2)
            return is_filtered
        if 0 < len(reply.gives_orders) < count:
            rest = [line for line in lines if line.position not in reply.gives_orders]
            await self._settle(bundle, rest, outcome)
            for line in (line for line in lines if line.position in reply.gives_orders):
                await self._alone(bundle, line, outcome)
        else:
            outcome.answered.update(reply.answered)
            self._most_answered[form] = max(self._most_answered[form], len(reply.answered))
            missing = [line for line in lines if line.position not in reply.answered]
            await self._settle(bundle, missing, outcome)
        return True

    async def _in_halves(
        self, bundle: Bundle, lines: Sequence[BundleLine], outcome: BundleOutcome
    ) -> bool:
        halves = lines[: len(lines) // 2], lines[len(lines) // 2 :]
        return any([await self._settle(bundle, half, outcome) for half in halves])

    async def _alone(self, bundle: Bundle, line: BundleLine, outcome: BundleOutcome) -> bool:
        others = [each.text for each in bundle.lines]
        result = await self._answerer.answer(_Part(bundle, [line]), TRIES - 1, others)
        outcome.mishaps.note(result, [line])
        if result.given:
            outcome.answered.update(result.given.answered)
        elif result.failure:
            outcome.failed[line.position] = result.failure
        return result.given is not None

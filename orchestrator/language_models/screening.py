"""Finds the texts for which a server rejects a request, by sending each alone."""

import asyncio
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

from orchestrator.language_models.client import ModelClient
from orchestrator.language_models.errors import (
    ContentFiltered,
    CutOff,
    ModelRefused,
    Rejected,
    TooLong,
)
from orchestrator.questions.model_request import ModelRequest

_ENOUGH_TO_BLAME_THE_SERVER = 3  # texts that fail alone, while none passes
_MOST_OTHERS = 8  # texts that are sent to see whether any passes

Alone = Callable[[str], ModelRequest]  # makes a request that holds only this text


class Screening:
    """Remembers which texts one server has read, and which it will not read."""

    def __init__(self, client: ModelClient) -> None:
        self._client = client
        self._read: dict[str, None] = {}  # in order, to have the latest
        self._unread: dict[str, Rejected] = {}
        self._turn = asyncio.Lock()  # the same text fails several requests at once

    def note_read(self, texts: Iterable[str]) -> None:
        self._read |= dict.fromkeys(texts)

    def unread_among(self, texts: Iterable[str]) -> dict[str, Rejected]:
        return {text: self._unread[text] for text in texts if text in self._unread}

    async def find_unread(
        self, texts: Sequence[str], alone: Alone, others: Sequence[str]
    ) -> dict[str, Rejected]:
        """Returns those of a rejected request's texts that are to blame. There may be none.

        A text is blamed only if it fails both before and after another passes, so that an outage
        or a spending limit is never held against it. If no text passes, of those read before
        or of the `others`, the model stops.
        """
        async with self._turn:
            if known := self.unread_among(texts):
                return known
            suspects = [text for text in texts if text not in self._read] or texts
            failed = await self._failing(suspects, alone)
            if failed and await self._another_passes(failed, alone, others):
                self._unread |= await self._failing(list(failed), alone)
            return self.unread_among(texts)

    async def _failing(self, texts: Sequence[str], alone: Alone) -> dict[str, Rejected]:
        failed = {}
        for text in dict.fromkeys(texts):
            try:
                with suppress(TooLong, CutOff):
                    await self._client.complete(alone(text), is_enough=lambda _: True)
                    self.note_read([text])
            except Rejected as rejection:
                failed[text] = rejection
        return failed

    async def _another_passes(
        self, failed: dict[str, Rejected], alone: Alone, others: Sequence[str]
    ) -> bool:
        known, barred = dict.fromkeys([*reversed(self._read), *others]), failed | self._unread
        tried = [text for text in known if text not in barred][:_MOST_OTHERS]
        for text in tried:
            if not await self._failing([text], alone):
                return True
        if len(failed) + len(tried) < _ENOUGH_TO_BLAME_THE_SERVER:
            return False
        rejection = next(iter(failed.values()))
        said = f"{rejection} It did so whatever the items."
        if isinstance(rejection, ContentFiltered):
            said += " Look for the cause in the question, its background or a point."
        raise self._client.ending.end(ModelRefused(said))

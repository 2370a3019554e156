"""What a server's error means, and its own words for it.

Servers agree on neither statuses nor wording, so the meaning is a first guess. An error that
matches nothing here is `UNCLEAR`, and further requests find out what it is about.
"""

import re
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from orchestrator.language_models.replies import parse_body
from orchestrator.phrases import excerpt
from orchestrator.validation import made_storable

_LONGEST_WORDS = 300


class Meaning(Enum):
    BUSY = auto()
    WRONG_KEY = auto()
    NO_CREDIT = auto()
    WRONG_ADDRESS = auto()  # or the wrong name of a model
    FILTERED = auto()
    REPLY_CUT_OFF = auto()
    TOO_LONG = auto()  # the messages and the room for the reply, together
    UNCLEAR = auto()


_NO_CREDIT = "insufficient_quota|credit balance"  # these come with any status, 429 too
# For the statuses that servers use for anything. The first match counts.
_SIGNS = {
    Meaning.FILTERED: "content.(filter|policy|management)|moderation|flagged|prohibited.content",
    Meaning.NO_CREDIT: "(usage|spend|spending|key) limit|billing|budget.(has been )?exceeded",
    Meaning.REPLY_CUT_OFF: "output limit was reached",
    Meaning.TOO_LONG: "context.(length|size|window|limit)|too (long|large)|too many tokens"
    "|max_(completion_|new_)?tokens.*(at most|less than|exceed|<=|maximum|range)",
    Meaning.WRONG_KEY: "api.?key|authenticat|unauthorized",
    Meaning.WRONG_ADDRESS: "model_not_found|(invalid|unknown|not a valid) model|model.* not found",
    Meaning.BUSY: "overloaded|rate.limit",
}


@dataclass(frozen=True)
class Complaint:
    status: int
    words: str  # fit to store and show
    details: str  # those and its codes, in lower case, to look for signs in

    @property
    def meaning(self) -> Meaning:
        status = self.status
        if status == 402 or re.search(_NO_CREDIT, self.details):
            return Meaning.NO_CREDIT
        if status in (400, 403, 422, 451, 501):
            matching = (each for each, signs in _SIGNS.items() if re.search(signs, self.details))
            return next(matching, Meaning.UNCLEAR)
        if status in (408, 409, 429) or status >= 500:
            return Meaning.BUSY
        return {401: Meaning.WRONG_KEY, 413: Meaning.TOO_LONG}.get(status, Meaning.WRONG_ADDRESS)

    def __str__(self) -> str:
        return f'It said: "{self.words}" (status {self.status}).'


def read_complaint(status: int, text: str, key: str) -> Complaint:
    """Only the error's message and codes are read, since other fields may quote the items."""
    body = parse_body(text)
    error = error_in(body) or body.get("detail") or body or re.sub("<[^<>]*>", " ", text[:4000])
    fields = error if isinstance(error, dict) else {}
    if status < 300:  # OpenRouter and others send an error as a 200, with its status inside
        code = str(fields.get("code"))
        status = int(code) if re.fullmatch("[45][0-9][0-9]", code) else 400
    words = made_storable(_without_key(_words_of(error), key))
    codes = [str(fields.get(name) or "") for name in ("code", "type", "param")]
    details = " ".join([words[:2000], *codes]).lower()
    return Complaint(status, excerpt(words, _LONGEST_WORDS) or "nothing", details)


def error_in(body: dict[str, Any]) -> Any:
    match body:
        case {"choices": [{"error": error}, *_]} if error:
            return error
    return body.get("error")


def _words_of(error: Any) -> str:
    match error:
        case {"message": message, "metadata": {"raw": raw}}:  # what OpenRouter's provider said
            return f"{message}: {raw}"
        case {"message": words} | {"detail": words}:
            return _words_of(words)
        case [{"loc": [*_, field], "msg": message}, *_]:  # FastAPI's
            return f"{field}: {message}"
    return str(error)


def _without_key(words: str, key: str) -> str:
    """A server may quote the key, whole or with its middle starred."""
    return re.sub(r"\S*\*{3}\S*", "***", words.replace(key, "***")) if key else words

"""The requests and replies of an OpenAI-compatible server, allowing for how such servers differ."""

import json
from typing import Any

from orchestrator.language_models.prompts import Prompt
from orchestrator.language_models.usage import Usage

_FIRST_REPLY_TOKENS, _MOST_REPLY_TOKENS = 64, 4096
# The optional parts of a request, and the words by which a server complains of each.
_SIGNS = {"temperature": ["temperature"], "response_format": ["response_format", "schema"]}


class Dialect:
    """What one server takes. Each part of a request gives way if the server will not have it."""

    def __init__(self, model: str) -> None:
        self.reply_tokens = _FIRST_REPLY_TOKENS
        self._model, self._limit_name = model, "max_tokens"
        self._unsupported: set[str] = set()

    def body(self, prompt: Prompt, attempt: int) -> dict[str, Any]:
        schema = {"name": "answer", "strict": True, "schema": prompt.schema}
        optional = {
            "temperature": 0.5 if attempt else 0,  # or a second try would repeat the first
            "response_format": {"type": "json_schema", "json_schema": schema},
        }
        return {
            "model": self._model,
            "messages": [
                {"role": "system", "content": prompt.system},
                {"role": "user", "content": prompt.user},
            ],
            self._limit_name: self.reply_tokens,
            **{name: value for name, value in optional.items() if name not in self._unsupported},
        }

    def allows_more(self, sent: dict[str, Any]) -> bool:
        """A model that reasons needs room for that before its answer."""
        limit = sent.get("max_tokens") or sent["max_completion_tokens"]
        self.reply_tokens = max(self.reply_tokens, min(8 * limit, _MOST_REPLY_TOKENS))
        return bool(limit < _MOST_REPLY_TOKENS)

    def adapts_to(self, status: int, complaint: str, sent: dict[str, Any]) -> bool:
        said = complaint.lower() if status in (400, 422, 501) else ""
        if "max_tokens" in sent and "max_tokens" in said and "support" in said:
            self._limit_name = "max_completion_tokens"
            return True
        for name, signs in _SIGNS.items():
            if name in sent and any(sign in said for sign in signs):
                self._unsupported.add(name)
                return True
        return False


def parse_reply(text: str) -> dict[str, Any]:
    try:
        reply = json.loads(text)
    except (ValueError, RecursionError):
        return {}
    return reply if isinstance(reply, dict) else {}


def content_of(reply: dict[str, Any]) -> tuple[str, bool]:
    """The text, and whether it was cut off at the limit on tokens."""
    match reply["choices"]:
        case [{"message": dict(message)} as choice, *_]:
            text = message.get("content")
            return text if isinstance(text, str) else "", choice.get("finish_reason") == "length"
    return "", False


def reported_usage(reply: dict[str, Any]) -> Usage | None:
    match reply.get("usage"):
        case {"prompt_tokens": int(sent), "completion_tokens": int(written)} if sent > 0 <= written:
            return Usage(sent, written, 1)
    return None

"""Reads what an OpenAI-compatible server sends back, allowing for how such servers differ."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from orchestrator.language_models.usage import Usage

_THINKING = re.compile(r"<think>.*?(</think>|$)", re.DOTALL)
_LONGEST_REPLY = 200_000  # characters, from the end, that are searched for JSON
_MOST_FALSE_STARTS = 200  # braces that open no JSON, each of which may cost a whole pass


@dataclass(frozen=True)
class Reply:
    text: str  # without the model's thinking
    finish_reason: str
    usage: Usage | None  # None: the server did not say

    @property
    def is_cut_off(self) -> bool:
        return self.finish_reason == "length"

    @property
    def is_filtered(self) -> bool:
        return self.finish_reason.startswith("content_filter")


def parse_body(text: str) -> dict[str, Any]:
    """Empty if it is no JSON object. Gemini puts an error in a list."""
    try:
        body = json.loads(text)
    except (ValueError, RecursionError):
        return {}
    body = body[0] if isinstance(body, list) and body else body
    return body if isinstance(body, dict) else {}


def read_reply(body: dict[str, Any]) -> Reply | None:
    """None if it is an error, or no completion at all."""
    match body.get("choices"):
        case [dict(choice), *_] if not choice.get("error"):
            reason, message = str(choice.get("finish_reason")), choice.get("message")
            text = _text_of(message, reason) if isinstance(message, dict) else ""
            return Reply(_THINKING.sub("", text), reason, reported_usage(body))
        case [] if not body.get("error"):
            return Reply("", "", reported_usage(body))
    return None


def _text_of(message: dict[str, Any], finish_reason: str) -> str:
    content = message.get("content")
    if isinstance(content, list):  # Mistral's typed chunks
        chunks = [each for each in content if isinstance(each, dict) and each.get("type") == "text"]
        content = "".join(str(chunk.get("text", "")) for chunk in chunks)
    if not content and finish_reason != "length":  # under a schema, some file it as thinking
        content = message.get("reasoning_content") or message.get("reasoning")
    return content if isinstance(content, str) else ""


def reported_usage(body: dict[str, Any]) -> Usage | None:
    """Gemini and xAI count thinking only in the total."""
    match body.get("usage"):
        case {"prompt_tokens": int(sent), **usage} if sent > 0:
            written, total = usage.get("completion_tokens"), usage.get("total_tokens")
            counts = [written, total - sent if isinstance(total, int) else None]
            if known := [count for count in counts if isinstance(count, int) and count >= 0]:
                return Usage(sent, max(known), 1)
    return None


def json_objects(text: str) -> Iterator[dict[str, Any]]:
    """The JSON objects in a reply, whatever fences and chatter stand around them."""
    text, decoder, false_starts = text[-_LONGEST_REPLY:], json.JSONDecoder(), 0
    for brace in re.finditer(r'\{\s*"', text):
        try:
            yield decoder.raw_decode(text, brace.start())[0]
        except (ValueError, RecursionError):
            if (false_starts := false_starts + 1) > _MOST_FALSE_STARTS:
                return

"""One request to a language model, and the parts that all prompts build it from."""

import re
from dataclasses import dataclass
from typing import Any

_MESSAGE_OVERHEAD = 100  # tokens that a server's chat template may add
_PIECE = re.compile(r"[\u3040-\u9fff]{1,3}|\w+|[^\w\s]+")  # no tokenizer joins many of these
_SMALLEST_CONTEXT = 1000


@dataclass(frozen=True)
class ModelRequest:
    system: str
    user: str
    schema: dict[str, Any]  # of the JSON that is asked for
    reply_tokens: int = 64  # enough for that JSON. A model that thinks first is given more.
    temperature: float = 0

    @property
    def most_tokens(self) -> int:
        """The most tokens that sending it can take. No token is shorter than a byte."""
        return len(f"{self.system}{self.user}{self.schema}".encode()) + _MESSAGE_OVERHEAD

    def was_cut_to(self, tokens_read: int, most_read: int) -> bool:
        """Whether a server that reports so many tokens must have dropped part of the messages.

        Ollama does so in silence: to its context, which is a power of two, or to half of that.
        A power of two is mere chance from a server that has read more before (`most_read`).
        """
        pieces = len(_PIECE.findall(f"{self.system} {self.user}"))
        fills_a_context = tokens_read >= 256 and tokens_read.bit_count() == 1
        if fills_a_context and tokens_read >= max(_SMALLEST_CONTEXT, most_read):
            return pieces > 0.75 * tokens_read
        return (fills_a_context or tokens_read >= _SMALLEST_CONTEXT) and 0.9 * pieces > tokens_read


def system_message(job: str, context: str, *orders: str) -> str:
    return "\n\n".join(filter(None, [job, context and f"Background: {context}", *orders]))


def object_schema(**properties: Any) -> dict[str, Any]:
    """The schema of a JSON object that has exactly these properties."""
    return {
        "type": "object",
        "properties": properties,
        "required": list(properties),
        "additionalProperties": False,
    }

"""The form of request that one server takes, learnt from what it refuses."""

import re
from dataclasses import dataclass, replace
from typing import Any

from orchestrator.language_models.server_errors import Complaint
from orchestrator.questions.model_request import ModelRequest

# The optional parts of a request, in the order in which they are left out, and the words by which
# a server complains of each.
_SIGNS = {"response_format": "response.format|schema", "temperature": "temperature"}


@dataclass(frozen=True)
class RequestFormat:
    limit_name: str = "max_tokens"  # Ollama ignores the newer name, and so would pass the cap
    left_out: frozenset[str] = frozenset()

    def body(self, model: str, request: ModelRequest, reply_tokens: int) -> dict[str, Any]:
        schema = {"name": "answer", "strict": True, "schema": request.schema}
        optional = {
            "temperature": request.temperature,
            "response_format": {"type": "json_schema", "json_schema": schema},
        }
        return {
            "model": model,
            "messages": [
                {"role": "system", "content": request.system},
                {"role": "user", "content": request.user},
            ],
            self.limit_name: reply_tokens,
            **{name: value for name, value in optional.items() if name not in self.left_out},
        }

    def adapted_to(self, complaint: Complaint) -> "RequestFormat | None":
        """Without the part that the complaint names; None if it names none."""
        said = complaint.details
        if self.limit_name == "max_tokens" and "max_tokens" in said and "support" in said:
            return replace(self, limit_name="max_completion_tokens")
        return self._without([name for name, signs in _SIGNS.items() if re.search(signs, said)])

    def plainer(self) -> "RequestFormat | None":
        """With one optional part fewer; None if none is left."""
        return self._without(list(_SIGNS))

    def _without(self, parts: list[str]) -> "RequestFormat | None":
        part = next((name for name in parts if name not in self.left_out), None)
        return None if part is None else replace(self, left_out=self.left_out | {part})

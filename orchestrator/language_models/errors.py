"""Why a model does not go on, and why one request got no reply."""

from typing import ClassVar

from orchestrator.errors import FewbestError


class ModelRefused(FewbestError):
    """Trying again will not help: the key, the model or the address has to change."""


class ModelAway(FewbestError):
    """The server stayed busy or out of reach. It may be back later."""


class CapReached(FewbestError):
    """The next request might pass the cap on tokens or on cost."""


class WoundDown(FewbestError):
    """It was told to send no more requests."""


class RequestFailed(FewbestError):
    """This request came to nothing, but another may do better."""

    cause: ClassVar[str]  # its name in stored counts and in the API


class Rejected(RequestFailed):
    """The server would not take it. The reason may lie in one of its texts, or in the account."""

    cause = "rejected"


class ContentFiltered(Rejected):
    """A content filter stopped it."""

    cause = "filtered"


class TooLong(RequestFailed):
    """It does not fit the model's context."""

    cause = "too-long"


class CutOff(RequestFailed):
    """The model did not finish within the largest reply that is allowed."""

    cause = "cut-off"


class Unusable(RequestFailed):
    """The model replied, but with no answer."""

    cause = "unusable"

"""Why a model does not go on."""

from orchestrator.errors import FewbestError


class ModelRefused(FewbestError):
    """Trying again will not help: the key, the model or the address has to change."""


class ModelAway(FewbestError):
    """The server stayed busy or out of reach. It may be back later."""


class CapReached(FewbestError):
    """The next request might pass the cap on tokens or on cost."""


class WoundDown(FewbestError):
    """It was told to send no more requests."""

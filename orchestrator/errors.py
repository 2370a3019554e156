"""Errors whose message is written for the user: it names the cause and, if any, the remedy."""


class FewbestError(Exception):
    """Base of every error that is shown to a user as it stands."""


class InvalidInput(FewbestError, ValueError):
    """Something the user supplied cannot be used. `field` names the setting at fault."""

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class NotFound(FewbestError):
    """The campaign, invite or other thing named does not exist."""


class Unauthorized(FewbestError):
    """The token is missing or unknown."""


class Refused(FewbestError):
    """The caller is known, but may not do this."""


class Conflict(FewbestError):
    """The request is well formed, but the campaign's state rules it out."""


class Throttled(FewbestError):
    """Too many requests of this kind; the same request will work later."""


class Unavailable(FewbestError):
    """The database cannot be reached or written; the request can safely be repeated."""

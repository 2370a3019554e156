"""Turns outside data into models, and pydantic's complaints into messages for users."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Annotated, Any
from urllib.parse import urlsplit

from pydantic import AfterValidator, BaseModel, ConfigDict, StringConstraints, ValidationError

from orchestrator.errors import InvalidInput

_UNSTORABLE = re.compile("[\0\ud800-\udfff]")


def storable(text: str) -> str:
    """PostgreSQL cannot hold a NUL, and nothing can hold half a surrogate pair."""
    if "\0" in text:
        raise InvalidInput("The text holds a NUL character. Remove it.")
    try:
        text.encode()
    except UnicodeEncodeError:
        raise InvalidInput("The text is not valid Unicode. Save it as UTF-8.") from None
    return text


def made_storable(text: str) -> str:
    """For a file's cells and another server's words, which are mended and not refused."""
    return _UNSTORABLE.sub(lambda match: "" if match[0] == "\0" else "\ufffd", text)


def _web_address(text: str) -> str:
    parts = urlsplit(text)
    plain = text.isascii() and text.isprintable() and " " not in text
    if not (plain and parts.scheme in ("http", "https") and parts.hostname) or parts.port == 0:
        raise ValueError("Give a whole address that begins with https:// or http://.")
    if parts.username is not None:
        raise ValueError("Leave the name and password out of the address.")
    return text


Text = Annotated[str, AfterValidator(storable)]
Label = Annotated[Text, StringConstraints(strip_whitespace=True, max_length=200)]
# An address that the server itself will call.
WebAddress = Annotated[
    str, StringConstraints(strip_whitespace=True, max_length=2000), AfterValidator(_web_address)
]


class Validated(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)


@contextmanager
def plain_errors() -> Iterator[None]:
    """Raises the first complaint as `InvalidInput`, with a dotted `field` such as `pay.base`."""
    try:
        yield
    except ValidationError as error:
        raise _plain(error.errors()[0]) from None


def _plain(complaint: Mapping[str, Any]) -> InvalidInput:
    path = [str(part) for part in complaint["loc"]]
    cause = complaint.get("ctx", {}).get("error")
    if isinstance(cause, InvalidInput) and cause.field:
        return InvalidInput(str(cause), ".".join([*path, cause.field]))
    field = ".".join(path)
    match complaint["type"]:
        case "json_invalid":
            message = f"The body is not valid JSON: {cause}."
        case "missing" | "string_too_short" | "too_short":
            message = f"{field} is required."
        case "too_long" | "string_too_long" if isinstance(text := complaint["input"], str):
            most = complaint["ctx"]["max_length"]
            message = f"{field} should have at most {most:,} characters, not {len(text):,}."
        case "extra_forbidden":
            message = f"{field} is not a known field. Check its spelling, or leave it out."
        case "value_error":
            message = f"{field}: {cause}"
        case _:
            message = f"{complaint['msg'].replace('Input', field or 'The body', 1)}."
            if field not in message:
                message = f"{field}: {message}"
    return InvalidInput(message, field or None)

"""Reads what a browser's form sent."""

import asyncio
import math
import re
import zlib
from collections.abc import Mapping
from enum import StrEnum
from typing import TypeVar
from urllib.parse import parse_qsl, urlencode

from aiohttp import web

from orchestrator.errors import InvalidInput

E = TypeVar("E", bound=StrEnum)


async def read_form(request: web.Request) -> Mapping[str, object]:
    try:
        return await request.post()
    except (ValueError, LookupError):  # a broken part, or an unknown character set
        raise InvalidInput("The form arrived damaged. Go back and send it again.") from None


async def form_fields(request: web.Request) -> dict[str, str]:
    """The text fields, with the line ends that were typed rather than the CRLF of the wire."""
    return dict(await _texts(request))


async def form_values(request: web.Request, name: str) -> list[str]:
    """Every value of a repeated field, such as check boxes; `form_fields` keeps only the last."""
    return [value for field, value in await _texts(request) if field == name]


async def form_file(request: web.Request, name: str) -> tuple[str, bytes] | None:
    """The file's name and content; None if none was chosen."""
    sent = (await read_form(request)).get(name)
    if not isinstance(sent, web.FileField):
        return None
    return sent.filename, await asyncio.to_thread(sent.file.read)


async def _texts(request: web.Request) -> list[tuple[str, str]]:
    sent = (await read_form(request)).items()
    return [(name, value.replace("\r\n", "\n")) for name, value in sent if isinstance(value, str)]


def checksum(text: str) -> str:
    """Sums a text up, alike as a page shows it and as a browser sends it back."""
    as_sent = re.sub(r"\r\n?", "\n", text).strip().encode(errors="replace")
    return f"{zlib.crc32(as_sent):x}"


def shown_values(stored: Mapping[str, str]) -> str:
    """Sums up what a form is drawn from, for its hidden field `shown`."""
    return urlencode({name: checksum(text) for name, text in stored.items() if text})


def edited_fields(sent: Mapping[str, str]) -> dict[str, str]:
    """The fields that differ from what the page showed.

    Saving only these keeps an old page from undoing what was saved since, in another tab or by a
    colleague. A browser sends nothing for an unticked box, so give that as an empty text.

    Follow a save with a notice. Its cookie makes Chromium fetch the form anew on Back, even with no
    script. On the page as it was left, typing the earlier value again would count as no edit.
    """
    if "shown" not in sent:
        return dict(sent)
    shown, empty = dict(parse_qsl(sent["shown"])), checksum("")
    return {name: text for name, text in sent.items() if checksum(text) != shown.get(name, empty)}


def one_of(choices: type[E], text: str | None, field: str) -> E:
    if text not in list(choices):
        raise InvalidInput(f"{field} must be one of {', '.join(choices)}.", field)
    return choices(text)


def requested_page(request: web.Request, rows: int, page_size: int) -> tuple[int, int]:
    """The nearest page that exists, counted from 1, and how many there are."""
    pages = math.ceil(rows / page_size) or 1
    return min(max(whole_number(request.query.get("page", "1"), "page"), 1), pages), pages


def whole_number(text: str | None, field: str) -> int:
    text = (text or "").strip()
    if not (text.isascii() and text.isdecimal() and len(text) <= 9):
        raise InvalidInput(f"{field} must be a whole number, of at most nine digits.", field)
    return int(text)

"""Replies that a browser saves as a file, under a name that is safe in a header and on any disk."""

import re
import unicodedata
from collections.abc import AsyncGenerator
from contextlib import aclosing
from urllib.parse import quote

from aiohttp import web

from orchestrator.transfer import exports
from orchestrator_web.site import CAMPAIGN

EXPORT = f"{CAMPAIGN}/{{name:{'|'.join(map(re.escape, exports.NAMES))}}}"

WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
WORD_FILE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"

_LONGEST_TITLE = 50  # characters; even in four-byte ones, the name fits a file system's 255 bytes
_MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "docx": WORD_FILE,
    "html": "text/html; charset=utf-8",
    "json": "application/json; charset=utf-8",
    "txt": "text/plain; charset=utf-8",
    "xlsx": WORKBOOK,
}


def file_name(title: str, ending: str) -> str:
    """`file_name("Our park!", "answers.csv")` is `our-park-answers.csv`."""
    kept = (c if unicodedata.category(c)[0] in "LMN" else " " for c in title.lower())
    stem = "-".join("".join(kept).split())[:_LONGEST_TITLE].rstrip("-")
    return f"{stem or 'campaign'}-{ending}"


def download(name: str, content: str | bytes) -> web.Response:
    """The name's extension gives the media type."""
    return web.Response(body=_encoded(content), headers=_headers(name))


async def stream_download(
    request: web.Request, name: str, parts: AsyncGenerator[str | bytes]
) -> web.StreamResponse:
    """Sends each part once the client has taken the one before."""
    async with aclosing(parts):
        first = await anext(parts, b"")  # a refusal must come before the status is sent
        response = web.StreamResponse(headers=_headers(name))
        await response.prepare(request)
        if request.method != "HEAD":
            await response.write(_encoded(first))
            async for part in parts:
                await response.write(_encoded(part))
    await response.write_eof()
    return response


def _encoded(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content


def _headers(name: str) -> dict[str, str]:
    plain = re.sub(r"[^A-Za-z0-9.-]", "_", name)
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"
    media_type = _MEDIA_TYPES.get(name.rpartition(".")[2], "application/octet-stream")
    return {"Content-Type": media_type, "Content-Disposition": disposition}

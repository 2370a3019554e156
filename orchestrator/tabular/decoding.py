"""From bytes to text, in the encoding that chardet finds or the operator names."""

import codecs
import io
import re
from dataclasses import dataclass

from orchestrator.errors import InvalidInput
from orchestrator.phrases import listed, quoted
from orchestrator.tabular.options import AmbiguousFile

# What the preview offers. Any other that Python knows can be given by name.
ENCODINGS = {
    "utf-8": "Unicode (UTF-8)",
    "utf-16": "Unicode (UTF-16)",
    "cp1252": "Western European (Windows)",
    "mac-roman": "Western European (Mac)",
    "cp850": "Western European (DOS)",
    "cp1250": "Central European",
    "iso8859-2": "Central European (ISO)",
    "cp1251": "Cyrillic",
    "cp866": "Cyrillic (DOS)",
    "koi8-r": "Cyrillic (KOI8)",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp1257": "Baltic",
    "cp874": "Thai",
    "cp932": "Japanese",
    "euc_jis_2004": "Japanese (EUC)",
    "gb18030": "Chinese, simplified",
    "cp950": "Chinese, traditional",
    "cp949": "Korean",
}
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_RARE_MAC = ("mac-cyrillic", "mac-greek", "mac-iceland", "mac-latin2", "mac-turkish")


@dataclass(frozen=True)
class Text:
    """Decoded as it is read, so that the text of a large file is not held beside its rows."""

    data: bytes
    encoding: str
    warnings: tuple[str, ...] = ()

    def open(self) -> io.TextIOWrapper:
        codec = "utf-8-sig" if self.encoding == "utf-8" else self.encoding
        return io.TextIOWrapper(io.BytesIO(self.data), codec, newline="")

    def start(self, characters: int) -> str:
        with self.open() as stream:
            return stream.read(characters)


def decode(data: bytes, encoding: str | None) -> Text:
    """Check that the bytes are text in `encoding`, or in the detected one if that is None."""
    name = _codec(encoding or _detect(data))
    if name == "utf-16" and not data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        name = "utf-16-be" if data.startswith(b"\0") else "utf-16-le"  # Python's needs the mark
    try:
        text = codecs.getincrementaldecoder(name)().decode(data, final=True)
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        cause = f"Line {line:,} is not text in the encoding {name}."
        if encoding:
            raise AmbiguousFile(f"{cause} Choose another.", "encoding", ENCODINGS) from None
        remedy = "If the file is a table or a list, retype that line, or choose the encoding."
        raise InvalidInput(f"{cause} {remedy}", "encoding") from None
    if encoding or name.startswith("utf") or not (letter := _NOT_ASCII.search(text)):
        return Text(data, name)
    nearby = re.split(r'[\s,;"]', text[max(0, letter.start() - 40) : letter.end() + 500])
    words = [quoted(word) for word in dict.fromkeys(nearby) if _NOT_ASCII.search(word)][:3]
    example = f", which gives {listed(words)}" if words else ""
    warning = (
        f"The file is not UTF-8, so it was read as {name}{example}. "
        "If letters look wrong, choose another encoding."
    )
    return Text(data, name, (warning,))


def _detect(data: bytes) -> str:
    import chardet  # slow to import, and pasted text needs none

    found = chardet.detect(
        data,
        encoding_era=chardet.EncodingEra.MODERN_WEB | chardet.EncodingEra.LEGACY_MAC,
        exclude_encodings=_RARE_MAC,  # they win on a few words of a Western language
        prefer_superset=True,
        max_bytes=len(data) or 1,
    )
    name = found["encoding"] or "utf-8"
    return "utf-8" if name == "Windows-1252" and data.isascii() else name


def _codec(encoding: str) -> str:
    """Python's own name for an encoding."""
    try:
        "".encode(encoding)  # also refuses codecs that are not for text, such as zlib
        return codecs.lookup(encoding).name.removesuffix("-sig")
    except (LookupError, ValueError):
        message = f"There is no encoding called {quoted(encoding)}. Choose another."
        raise AmbiguousFile(message, "encoding", ENCODINGS) from None

"""Texts that a web platform exported as HTML, as the people who wrote them saw them."""

import html
import re
from collections.abc import Sequence
from html.parser import HTMLParser

_BLOCKS = "p|div|li|ul|ol|h[1-6]|blockquote|pre|table|tr"
_INLINE = "a|b|i|u|s|em|strong|span|font|sub|sup|small|code|mark|td|th|tbody|figure"
_ENTITY = re.compile(r"&(?:#\d{2,6}|#x[0-9a-fA-F]{2,5}|[a-zA-Z][a-zA-Z0-9]{1,8});")
# A closing tag or a line break: "a <b> c" and "<i want this>" are no markup.
_TAG = re.compile(rf"</(?:{_BLOCKS}|{_INLINE})>|<br ?/?>", re.IGNORECASE)
_CODE = re.compile(r"<(?:script|svg)\b|\son[a-z]{3,20}=", re.IGNORECASE)
_BREAKS = re.compile(f"{_BLOCKS}|br|hr")


def has_markup(text: str) -> bool:
    if "<" in text and _TAG.search(text):
        return True
    return "&" in text and any(html.unescape(found) != found for found in _ENTITY.findall(text))


def is_html(texts: Sequence[str], marked: Sequence[str]) -> bool:
    """Whether the column was exported as HTML, or else a few people wrote about it.

    An editor's output holds no scripts, so those show that the texts are as they were typed.
    """
    enough = len(marked) > 1 or marked[0].lower().startswith("<p>") or "<" not in marked[0]
    return enough and 10 * sum(1 for text in texts if _CODE.search(text)) < len(marked)


def plain_text(markup: str) -> str:
    parser = _TextParser()
    parser.feed(markup)
    parser.close()
    lines = (" ".join(line.split()) for line in "".join(parser.parts).splitlines())
    return "\n".join(filter(None, lines))


class _TextParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self._unseen = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if "@" in tag or ":" in tag.removeprefix("o:"):  # an address in angle brackets
            self.parts.append(self.get_starttag_text() or "")
        self.handle_endtag(tag)
        self._unseen = tag in ("script", "style")

    def handle_endtag(self, tag: str) -> None:
        self._unseen = False
        self.parts.append("\n" if _BREAKS.fullmatch(tag) else " " * (tag in ("td", "th")))

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self.parts.append(data)

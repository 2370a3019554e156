"""Fills a Word paragraph from inline HTML: text, emphasis, pictures and bars."""

import base64
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Length, RGBColor
from docx.text.paragraph import Paragraph
from lxml.html import HtmlElement
from PIL import Image

MUTED, ACCENT = RGBColor(0x56, 0x61, 0x60), RGBColor(0x0B, 0x6B, 0x63)
_QUIET = {"hint", "doubt", "muted", "badge"}
_BAR_COLOURS = {"track": "#e6e4dd", "all": "#7fb5af", "part": "#0b6b63", "against": "#b4451f"}
_BAR_PIXELS = 200, 12
_LARGEST_PICTURE = Cm(4.5)
_MOST_PICTURE_PIXELS = 800


@dataclass(frozen=True)
class Look:
    bold: bool = False
    quiet: bool = False
    verbatim: bool = False  # a user's text, whose line breaks are kept

    def inside(self, element: HtmlElement) -> "Look":
        classes = set(element.classes)
        return replace(
            self,
            bold=self.bold or element.tag in ("strong", "b") or "other" in classes,
            quiet=self.quiet or bool(classes & _QUIET),
            verbatim=self.verbatim or "user-text" in classes,
        )


@dataclass(frozen=True)
class Drawing:
    content: bytes
    width: Length
    description: str = ""


Piece = tuple[str, Look] | Drawing


def pieces_of(element: HtmlElement, around: Look) -> Iterator[Piece]:
    """The texts and drawings of an inline element, without its tail."""
    look, classes = around.inside(element), element.classes
    if element.tag == "img":
        yield from _picture(element)
    elif element.tag == "svg":
        if "bar" in classes:
            yield " ", look
            yield _bar(element)
            yield "\n", Look(verbatim=True)
    elif "key" in classes:
        yield _drawing(Image.new("RGB", (8, 8), _colour(element, "part")), Cm(0.25))
    elif element.tag == "br":
        yield "\n", Look(verbatim=True)
    else:
        before, after = ("[", "]") if "badge" in classes else ("", "")
        yield before + (element.text or "").lstrip(" \n" if before else ""), look
        for child in element:
            yield from pieces_of(child, look)
            yield child.tail or "", look
        yield after, look


def tidied(pieces: Iterable[Piece]) -> list[Piece]:
    """Collapses white space as a browser does, and joins neighbours that look the same."""
    kept: list[Piece] = []
    for piece in pieces:
        last = kept[-1] if kept else ("\n", None)
        if isinstance(piece, Drawing):
            kept.append(piece)
            continue
        text, look = piece
        text = re.sub(r"\r\n?", "\n", text) if look.verbatim else re.sub(r"[ \t\r\n]+", " ", text)
        if isinstance(last, tuple) and last[0].endswith((" ", "\n")):
            text = text.lstrip(" ")
        if kept and isinstance(last, tuple) and last[1] == look:
            kept[-1] = last[0] + text, look
        elif text:
            kept.append((text, look))
    if kept and isinstance(last := kept[-1], tuple):
        kept[-1:] = [(text, last[1])] if (text := last[0].rstrip()) else []
    return kept


def fill(paragraph: Paragraph, pieces: list[Piece]) -> None:
    """Adds the pieces as plain runs, so that a text is never a field, link or markup."""
    for piece in pieces:
        if isinstance(piece, Drawing):
            shape = paragraph.add_run().add_picture(io.BytesIO(piece.content), piece.width)
            shape._inline.attrib.update({"distL": "0", "distR": "0"})
            shape._inline.docPr.set("descr", piece.description)
            continue
        text, look = piece
        run = paragraph.add_run(text)
        if look.bold:
            run.bold = run.font.cs_bold = True
        if look.quiet:
            run.font.color.rgb = MUTED
        if _is_right_to_left(text):
            run.font.rtl = True
    if _is_right_to_left("".join(piece[0] for piece in pieces if isinstance(piece, tuple))):
        later = ("w:spacing", "w:ind", "w:jc")  # the format fixes the order of these
        paragraph._p.get_or_add_pPr().insert_element_before(word_tag("bidi"), *later)


def word_tag(name: str, **attributes: str) -> Any:
    """An element of Word's XML, for what python-docx has no setting for."""
    return OxmlElement(f"w:{name}", {qn(f"w:{key}"): text for key, text in attributes.items()})


def _is_right_to_left(text: str) -> bool:
    """Whether the text's first letter is written right to left, as `dir="auto"` decides."""
    strong = (kind for kind in map(unicodedata.bidirectional, text) if kind in ("L", "R", "AL"))
    return next(strong, "L") != "L"


def _picture(element: HtmlElement) -> Iterator[Piece]:
    """Draws a picture that is embedded in the page, saved anew since Word reads few formats."""
    content = base64.b64decode(element.get("src", "").partition(";base64,")[2])
    try:
        with Image.open(io.BytesIO(content)) as opened:
            image = opened.convert("RGB")
    except (OSError, Image.DecompressionBombError):
        yield "[A picture that could not be read] ", Look(quiet=True)
        return
    image.thumbnail((_MOST_PICTURE_PIXELS, _MOST_PICTURE_PIXELS))
    width = Length(int(_LARGEST_PICTURE * image.width / max(image.size)))
    caption = next((each.text_content() for each in element.itersiblings()), "")
    yield replace(_drawing(image, width, "JPEG"), description=caption[:200])
    yield "\n", Look(verbatim=True)


def _bar(svg: HtmlElement) -> Drawing:
    """Draws the page's bar as a picture. It needs no description: its figures stand beside it."""
    image, (length, height) = Image.new("RGB", _BAR_PIXELS, "white"), _BAR_PIXELS
    for rect in svg.iter("rect"):
        start, width = (float(rect.get(name, "0").rstrip("%")) / 100 for name in ("x", "width"))
        box = round(start * length), 0, round((start + width) * length), height
        image.paste(_colour(rect, "all"), box)
    return _drawing(image, Cm(3))


def _colour(element: HtmlElement, otherwise: str) -> str:
    return _BAR_COLOURS[next((name for name in element.classes if name in _BAR_COLOURS), otherwise)]


def _drawing(image: Image.Image, width: Length, file_format: str = "PNG") -> Drawing:
    image.save(content := io.BytesIO(), file_format)
    return Drawing(content.getvalue(), width)

"""The shared report as a Word file, with real headings, lists and tables."""

import io
from collections.abc import Iterator, Sequence

from docx.document import Document
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Cm, Length, Pt
from docx.table import _Cell, _Row
from docx.text.paragraph import Paragraph
from lxml.html import HtmlElement

from orchestrator.transfer.office.paper_layout import find, for_paper, has, is_joint, plain_text
from orchestrator.transfer.office.word_runs import Look, Piece, fill, pieces_of, tidied, word_tag
from orchestrator.transfer.office.word_styles import TEXT_WIDTH, new_document

_INLINE = {"a", "b", "bdi", "br", "em", "img", "small", "span", "strong", "svg", "time"}
_STYLE_BY_TAG = {"h1": "Title", "figcaption": "Heading 2"}
_STYLE_BY_CLASS = {"asked": "Subtitle", "alert": "Warning", "hint": "Note"}
_MOST_COLUMNS = 7  # a wider table is split, and each part repeats the first column
_ROWS_MEASURED = 50
_LONGEST_WORD = 16  # characters that a column makes room for
_LEAST_WEIGHT = 100  # of a column, against the square of its longest text
_BESIDE_A_BAR = 5.6  # cm, for a bar and its figures
_LONGEST_KEPT_WHOLE = 1000  # characters in a row that does not break across pages

_Block = tuple[str, list[Piece], HtmlElement]  # a style, its content, and where that came from


def word_file(title: str, html: str, now: float) -> bytes:
    main = for_paper(html)
    document = new_document("".join(filter(str.isprintable, title)), now)
    _Writer(document, is_joint(main)).write(main)
    document.save(content := io.BytesIO())
    return content.getvalue()


class _Writer:
    def __init__(self, document: Document, joint: bool) -> None:
        """In a `joint` report each question is a chapter, and the other headings move down."""
        self._document, self._joint = document, joint
        self._style_ids = {style.name: style.style_id for style in document.styles}

    def write(self, main: HtmlElement) -> None:
        end = self._document.add_paragraph()  # inserting before it is quick; appending is not
        for style, pieces, source in self._blocks(main, "Normal", Look()):
            if source.tag == "table":
                self._tables(source, end)
                continue
            paragraph = end.insert_paragraph_before()
            if "appendix" in source.classes or self._starts_later_chapter(source):
                paragraph.paragraph_format.page_break_before = True
            self._fill(paragraph, style, pieces)
        self._document.element.body.remove(end._p)

    def _starts_later_chapter(self, element: HtmlElement) -> bool:
        return "asked" in element.classes and bool(find(element, f"preceding::*[{has('asked')}]"))

    def _blocks(self, element: HtmlElement, style: str, around: Look) -> Iterator[_Block]:
        """Splits an element into whole tables, and a paragraph for each run of inline content."""
        style, look = self._style(element, style), around.inside(element)
        pieces: list[Piece] = [(element.text or "", look)]
        for child in element:
            if child.tag in _INLINE:
                pieces += pieces_of(child, look)
            elif isinstance(child.tag, str):
                yield from [(style, tidy, element)] if (tidy := tidied(pieces)) else ()
                is_table, pieces = child.tag == "table", []
                yield from [("", [], child)] if is_table else self._blocks(child, style, look)
            pieces.append((child.tail or "", look))
        yield from [(style, tidy, element)] if (tidy := tidied(pieces)) else ()

    def _style(self, element: HtmlElement, inherited: str) -> str:
        if inherited in ("Table Text", "Quote"):
            return inherited
        if self._joint and "asked" in element.classes:
            return "Heading 1"
        if element.tag in ("h2", "h3", "h4"):
            is_chapter = "appendix" in element.classes
            return f"Heading {1 if is_chapter else min(int(element.tag[1]) - 1 + self._joint, 3)}"
        if element.tag in ("ul", "ol"):
            return "Quote" if "quotes" in element.classes else "List Bullet"
        by_class = (_STYLE_BY_CLASS[name] for name in element.classes if name in _STYLE_BY_CLASS)
        return _STYLE_BY_TAG.get(str(element.tag)) or next(by_class, inherited)

    def _fill(self, paragraph: Paragraph, style: str, pieces: list[Piece]) -> None:
        paragraph._p.style = self._style_ids[style]  # python-docx would search all styles each time
        fill(paragraph, pieces)

    def _tables(self, source: HtmlElement, end: Paragraph) -> None:
        rows = [find(row, "th | td") for row in find(source, ".//tr")]
        if any(cell.get("colspan") for row in rows for cell in row):  # its extra cells hold charts
            rows = [[cell for cell in row if plain_text(cell)] for row in rows]
        width, has_head = max(map(len, rows), default=0), bool(find(source, "thead"))
        if not rows[has_head:]:  # as when every group is hidden
            return
        parts = -(-(width - 1) // (_MOST_COLUMNS - 1)) or 1
        step = -(-(width - 1) // parts) or 1
        for start in range(1, max(width, 2), step):
            self._table([row[:1] + row[start : start + step] for row in rows], has_head, end)

    def _table(self, rows: Sequence[list[HtmlElement]], has_head: bool, end: Paragraph) -> None:
        widths = _column_widths(rows)
        table = self._document.add_table(0, len(widths), "Table Grid")
        table.autofit = False
        end._p.addprevious(table._tbl)
        for column, width in zip(table.columns, widths, strict=True):
            column.width = width
        for number, cells in enumerate(rows):
            row, is_head = table.add_row(), has_head and number == 0
            if sum(len(cell.text_content()) for cell in cells) < _LONGEST_KEPT_WHOLE:
                _mark(row, "cantSplit")
            if is_head:
                _mark(row, "tblHeader")
            for target, source in zip(row.cells, cells, strict=False):
                self._cell(target, source, is_head)
        end.insert_paragraph_before().paragraph_format.space_after = Pt(0)

    def _cell(self, target: _Cell, source: HtmlElement, is_head: bool) -> None:
        if is_head:
            target._tc.get_or_add_tcPr().append(word_tag("shd", val="clear", fill="E0F0ED"))
        blocks = list(self._blocks(source, "Table Text", Look(bold=is_head)))
        for number, (_, pieces, _) in enumerate(blocks or [("", [], source)]):
            paragraph = target.add_paragraph() if number else target.paragraphs[0]
            if "numeric" in source.classes:
                paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
            if is_head:
                paragraph.paragraph_format.keep_with_next = True
            self._fill(paragraph, "Table Text", pieces)


def _mark(row: _Row, flag: str) -> None:
    row._tr.get_or_add_trPr().append(word_tag(flag))


def _column_widths(rows: Sequence[list[HtmlElement]]) -> list[Length]:
    """Each column gets the least that it needs. Those with long texts share what is left."""
    least, longest = [0.0] * max(map(len, rows)), [_LEAST_WEIGHT] * max(map(len, rows))
    for row in rows[:_ROWS_MEASURED]:
        for column, cell in enumerate(row):
            words = " ".join(cell.itertext()).split()
            word = min(max(map(len, words), default=0), _LONGEST_WORD)
            has_bar = bool(find(cell, f".//svg[{has('bar')}]"))
            least[column] = max(least[column], 0.5 + 0.22 * word, _BESIDE_A_BAR * has_bar)
            if not (has_bar or "numeric" in cell.classes):
                longest[column] = max(longest[column], min(len(plain_text(cell)), 60) ** 2)
    spare = max(TEXT_WIDTH.cm - sum(least), 0)
    widths = [cm + spare * weight / sum(longest) for cm, weight in zip(least, longest, strict=True)]
    return [Cm(width * TEXT_WIDTH.cm / sum(widths)) for width in widths]

"""An empty A4 Word document, with the report's styles and page numbers."""

from datetime import UTC, datetime

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.shared import Cm, Pt, RGBColor

from orchestrator.transfer.office.word_runs import ACCENT, MUTED, word_tag

TEXT_WIDTH = Cm(16.6)
_INK = RGBColor(0x1C, 0x24, 0x23)
# Size, colour, and the space before and after, in points.
_STYLES = {
    "Normal": (10.5, _INK, 0, 6),
    "Title": (22, _INK, 0, 8),
    "Subtitle": (14, _INK, 6, 10),
    "Heading 1": (15, ACCENT, 18, 6),
    "Heading 2": (12, ACCENT, 12, 3),
    "Heading 3": (11, _INK, 10, 3),
    "Quote": (10, _INK, 0, 5),
    "Note": (9, MUTED, 2, 6),
    "Warning": (10.5, RGBColor(0x7A, 0x3E, 0x00), 4, 8),
    "Table Text": (9.5, _INK, 2, 2),
    "Footer": (9, MUTED, 0, 0),
}


def new_document(title: str, now: float) -> Document:
    document = docx.Document()
    about = document.core_properties
    about.title, about.author, about.comments = title[:255], "", "Made with Fewbest"
    about.created = about.modified = datetime.fromtimestamp(now, UTC)
    page = document.sections[0]
    page.page_width, page.page_height = Cm(21), Cm(29.7)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Cm(2.2)
    _set_styles(document)
    footer = page.footer.paragraphs[0]
    footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
    footer._p.append(word_tag("fldSimple", instr="PAGE"))
    for setting in document.settings.element.xpath(
        "//w:compatSetting[@w:name='compatibilityMode']"
    ):
        setting.set(qn("w:val"), "15")  # or Word opens it as a file from an old version
    return document


def _set_styles(document: Document) -> None:
    styles = document.styles
    for name, (size, colour, before, after) in _STYLES.items():
        if name not in styles:
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        font, layout = styles[name].font, styles[name].paragraph_format
        font.size, font.color.rgb = Pt(size), colour
        layout.space_before, layout.space_after = Pt(before), Pt(after)
    styles["Normal"].font.name = "Calibri"
    styles["Normal"].paragraph_format.line_spacing = 1.05
    styles["Quote"].paragraph_format.left_indent = Cm(0.7)
    styles["Warning"].font.bold = True
    for border in styles["Table Grid"].element.xpath(".//w:tblBorders/*"):
        border.set(qn("w:color"), "C9CECC")

"""The hidden rows and number formats of an xlsx or ods sheet, which calamine does not tell.

openpyxl reads no ods, and tells hidden rows only of a sheet that it has loaded whole. This file is
part of `workbook_process`, and so imports nothing else of ours.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple
from xml.etree import ElementTree

_BUILT_IN = {"9": "0%", "10": "0.00%"}
_PERCENT = re.compile(r"[#,0]*0(?:\.(0*)(#*))?(\\? ?)%")
_PADDED = re.compile(r'(?=.*0.*0)(?:0|"[^"0]*"|\\[^0]|[- ])+')
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row (?=[^>]*hidden="(?:1|true)")[^>]*?\br="(\d+)"')
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_SHOWN_IN_ODS = re.compile(r"-?[\d.,]+\s?%|0\d[\d -]*")
_MOST_REPEATS = 1000


class Formatting(NamedTuple):
    hidden: list[int]  # rows, from 1
    shown: list[tuple[int, int, str]]  # row from 1, column from 0, and the text in that cell


def read_formatting(book: zipfile.ZipFile, sheet: str) -> Formatting:
    return _ods(book, sheet) if "content.xml" in book.namelist() else _xlsx(book, sheet)


def _xlsx(book: zipfile.ZipFile, sheet: str) -> Formatting:
    content, formats = book.read(_sheet_path(book, sheet)), _telling_formats(book)
    hidden = [int(row) for row in _HIDDEN_ROW.findall(content)] if b'hidden="' in content else []
    cells = (
        rf'<(?:\w+:)?c (?=[^>]*\bs="({"|".join(formats)})")(?![^>]*\bt="[^n])'
        r'[^>]*?\br="([A-Z]+)(\d+)"'
        r"[^>/]*>(?:<(?:\w+:)?f\b[^<]*(?:</(?:\w+:)?f>)?)?<(?:\w+:)?v>([-+.\deE]+)<"
    )
    shown = [
        (int(row), _column(letters), _formatted(Decimal(value.decode()), formats[style.decode()]))
        for style, letters, row, value in (re.findall(cells.encode(), content) if formats else ())
    ]
    return Formatting(hidden, shown)


def _sheet_path(book: zipfile.ZipFile, sheet: str) -> str:
    sheets = ElementTree.fromstring(book.read("xl/workbook.xml")).findall(".//{*}sheet")
    [attributes] = (each.attrib for each in sheets if each.get("name") == sheet)
    [link] = (value for name, value in attributes.items() if name.endswith("}id"))
    links = ElementTree.fromstring(book.read("xl/_rels/workbook.xml.rels"))
    [target] = (each.attrib["Target"] for each in links if each.get("Id") == link)
    return posixpath.join("xl", target).lstrip("/")


def _telling_formats(book: zipfile.ZipFile) -> dict[str, str]:
    """By style, the formats that change what a number says: percentages and leading zeros."""
    if "xl/styles.xml" not in book.namelist():
        return {}
    styles = ElementTree.fromstring(book.read("xl/styles.xml"))
    own = styles.findall("{*}numFmts/*")
    codes = _BUILT_IN | {each.attrib["numFmtId"]: each.attrib["formatCode"] for each in own}
    used = (codes.get(each.get("numFmtId", ""), "") for each in styles.findall("{*}cellXfs/*"))
    first_parts = (code.partition(";")[0] for code in used)
    return {
        str(style): code
        for style, code in enumerate(first_parts)
        if _PERCENT.fullmatch(code) or _PADDED.fullmatch(code)
    }


def _formatted(value: Decimal, code: str) -> str:
    if percent := _PERCENT.fullmatch(code):
        step = Decimal(10) ** -len((percent[1] or "") + (percent[2] or ""))
        return f"{(100 * value).quantize(step, ROUND_HALF_UP)}{percent[3][-1:]}%"
    if value < 0 or value != int(value):
        return str(value)
    *parts, end = re.sub(r'["\\]', "", code).split("0")
    digits = str(int(value)).zfill(len(parts))
    first = len(digits) - len(parts) + 1  # the first place takes any digits that are left over
    return "".join(map(str.__add__, parts, [digits[:first], *digits[first:]])) + end


def _column(letters: bytes) -> int:
    return sum(26**power * (letter - 64) for power, letter in enumerate(letters[::-1])) - 1


def _ods(book: zipfile.ZipFile, sheet: str) -> Formatting:
    found, number, name = Formatting([], []), 1, ""
    with book.open("content.xml") as content:
        for event, part in ElementTree.iterparse(content, ("start", "end")):
            if (event, part.tag) == ("start", f"{_TABLE}table"):
                name = part.get(f"{_TABLE}name", "")
            elif (event, part.tag) == ("end", f"{_TABLE}table-row"):
                repeats = int(part.get(f"{_TABLE}number-rows-repeated", 1)) * (name == sheet)
                rows = range(number, number + min(repeats, _MOST_REPEATS))
                if part.get(f"{_TABLE}visibility", "visible") != "visible":
                    found.hidden.extend(rows)
                found.shown.extend((row, *cell) for cell in _ods_cells(part) for row in rows)
                number += repeats
                part.clear()
    return found


def _ods_cells(row: ElementTree.Element) -> Iterator[tuple[int, str]]:
    """An ods file holds each number's text as it was shown."""
    column = 0
    for cell in row:
        repeats, text = int(cell.get(f"{_TABLE}number-columns-repeated", 1)), cell.find(f"{_TEXT}p")
        numeric = cell.get(f"{_OFFICE}value-type") in ("float", "percentage")
        if numeric and text is not None and _SHOWN_IN_ODS.fullmatch(shown := text.text or ""):
            yield from ((column + step, shown) for step in range(min(repeats, _MOST_REPEATS)))
        column += repeats

"""Which reader a file gets. Its content counts for more than its name."""

import re
from collections.abc import Set
from pathlib import PurePosixPath

from orchestrator.errors import InvalidInput
from orchestrator.tabular.csv_reading import read_csv
from orchestrator.tabular.decoding import decode
from orchestrator.tabular.folders import Folder, check_size, open_zip
from orchestrator.tabular.grid import Grid
from orchestrator.tabular.json_records import looks_like_json, read_json
from orchestrator.tabular.options import NONE, ReadOptions
from orchestrator.tabular.sections import read_section, split_sections
from orchestrator.tabular.workbook import Workbook, read_workbook

JSON_SUFFIXES = {".json", ".jsonl", ".ndjson"}
TABLE_SUFFIXES = JSON_SUFFIXES | {".csv", ".tsv", ".pb", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"}
PLAIN_SUFFIXES = {".txt", ".text", ".md"}

_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_WORKBOOK_PARTS = {"xl/workbook.xml": "xlsx", "xl/workbook.bin": "xlsb", "content.xml": "ods"}
_DOCUMENT_PARTS = {"word/document.xml", "ppt/presentation.xml", "Index/Document.iwa"}
_OPEN_DOCUMENT = re.compile(rb"mimetypeapplication/vnd.oasis.opendocument.(text|presentation)")
_CODE_FENCE = re.compile(rb"(?s)\s*+```\w*+(.*)```\s*")  # it comes along from a chat
_COPY_OUT = "Copy the items out of it and paste them, or save them as CSV or xlsx."
_EXPORT = "Save its table as CSV or xlsx, and bring that."
_OTHER_KINDS = {
    rb"%PDF-": f"This is a PDF. {_COPY_OUT}",
    rb"\{\\rtf": f"This is a rich text document. {_COPY_OUT}",
    rb"(?i)(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)": f"This is HTML or XML. {_COPY_OUT}",
    rb"(?s)\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|II\*\0|MM\0\*|\0...ftyp(avi|hei|mif1)": (
        "This is one picture. Put all the pictures in a zip or folder, and bring that."
    ),
    rb"\$FL[23]@": f"This is an SPSS file. {_EXPORT}",
    rb"<stata_dta>": f"This is a Stata file. {_EXPORT}",
    rb"\0{12}\xc2\xea\x81\x60|HEADER RECORD\*{7}": f"This is a SAS file. {_EXPORT}",
    rb"PAR1\x15": f"This is a Parquet file. {_EXPORT}",
    rb"\x1f\x8b|7z\xbc\xaf|Rar!\x1a": "Of archives, only zip can be read. Unpack the file first.",
}


def suffix(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


def open_file(
    data: bytes,
    name: str,
    options: ReadOptions,
    *,
    headings: Set[str],
    most: int,
    most_cells: int | None = None,
    sentences: bool = True,
) -> Grid | Folder:
    """`headings` are the column names to look out for, and `most` is the limit on rows.

    `sentences` says that the file could be a list of them, whose commas part no columns.
    """
    check_size(len(data))
    workbook = Workbook("xls", data, len(data)) if data.startswith(_OLD_OFFICE) else None
    if data.startswith(_ZIP):
        folder = open_zip(data)
        if _DOCUMENT_PARTS & folder.files.keys():
            raise InvalidInput(f"This is a Word, PowerPoint or Apple document. {_COPY_OUT}")
        if _OPEN_DOCUMENT.search(data[:200]):
            raise InvalidInput(f"This is a Writer or Impress document. {_COPY_OUT}")
        kinds = [kind for part, kind in _WORKBOOK_PARTS.items() if part in folder.files]
        if not kinds:
            return folder
        workbook = Workbook(kinds[0], data, folder.unpacked_bytes)
    if workbook:
        return read_workbook(workbook, options.sheet, headings=headings, most=most)
    for signature, message in _OTHER_KINDS.items():
        if re.match(signature, data[:200]):
            raise InvalidInput(message)
    fenced = _CODE_FENCE.fullmatch(data)
    text = decode(fenced[1] if fenced else data, options.encoding)
    if suffix(name) in JSON_SUFFIXES or (not options.separator and looks_like_json(text)):
        return read_json(text, options.sheet, headings=headings, most=most)
    if options.separator != NONE and (sections := split_sections(text)):
        return read_section(text, sections, options, headings=headings, most=most)
    return read_csv(
        text,
        options.separator,
        plain=suffix(name) in PLAIN_SUFFIXES,
        headings=headings,
        most=most,
        most_cells=most_cells,
        sentences=sentences,
    )

"""Which reader a file gets. Its content counts for more than its name."""

import re
from pathlib import PurePosixPath

from orchestrator.errors import InvalidInput
from orchestrator.tabular.csv_reading import read_csv
from orchestrator.tabular.decoding import decode
from orchestrator.tabular.folders import Folder, open_zip, validate_size
from orchestrator.tabular.grid import Expected, Grid
from orchestrator.tabular.json_records import looks_like_json, read_json
from orchestrator.tabular.options import NONE, ReadOptions
from orchestrator.tabular.sections import read_section, split_sections
from orchestrator.tabular.workbook import read_workbook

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


def open_file(data: bytes, name: str, options: ReadOptions, expected: Expected) -> Grid | Folder:
    validate_size(len(data))
    if data.startswith(_OLD_OFFICE):
        return read_workbook(data, "xls", len(data), options.sheet, expected)
    if data.startswith(_ZIP):
        folder = open_zip(data)
        if _DOCUMENT_PARTS & folder.files.keys():
            raise InvalidInput(f"This is a Word, PowerPoint or Apple document. {_COPY_OUT}")
        if _OPEN_DOCUMENT.search(data[:200]):
            raise InvalidInput(f"This is a Writer or Impress document. {_COPY_OUT}")
        for part, kind in _WORKBOOK_PARTS.items():
            if part in folder.files:
                return read_workbook(data, kind, folder.unpacked_bytes, options.sheet, expected)
        return folder
    for signature, message in _OTHER_KINDS.items():
        if re.match(signature, data[:200]):
            raise InvalidInput(message)
    fenced = _CODE_FENCE.fullmatch(data)
    text = decode(fenced[1] if fenced else data, options.encoding)
    if suffix(name) in JSON_SUFFIXES or (not options.separator and looks_like_json(text)):
        return read_json(text, options.sheet, expected)
    if options.separator != NONE and (sections := split_sections(text)):
        return read_section(text, sections, options, expected)
    return read_csv(text, options.separator, expected, plain=suffix(name) in PLAIN_SUFFIXES)

"""Small files, most of them built in memory."""

import csv
import io
import zipfile
from pathlib import Path

import openpyxl
from PIL import Image

from orchestrator.items import read_items
from orchestrator.tabular.options import ReadOptions

TEXTS = [
    "More trees, fewer cars",
    'A "proper" café; open late',
    "Homes that young people can afford",
    "Two lines:\nthe second one",
]
PAIRS = [(f"c{number}", text) for number, text in enumerate(TEXTS)]
ROWS = [["id", "text"], *map(list, PAIRS)]


def as_csv(rows, **dialect):
    stream = io.StringIO()
    csv.writer(stream, **dialect).writerows(rows)
    return stream.getvalue()


def as_xlsx(cells=None, style=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == "Hidden" else "visible"
        for row in rows:
            sheet.append(row)
        for place, value in (cells or {}).items():
            sheet[place] = value
        if style:
            style(sheet)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def as_zip(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return stream.getvalue()


def sample(name):
    """A file that these tests have no means of writing."""
    return Path(__file__).with_name("samples").joinpath(name).read_bytes()


def saved(image, format="PNG", **settings):
    stream = io.BytesIO()
    image.save(stream, format, **settings)
    return stream.getvalue()


def square(colour):
    return saved(Image.new("RGB", (16, 16), colour))


def read(content, name="items.csv", **options):
    data = content.encode() if isinstance(content, str) else content
    return read_items(data, name=name, options=ReadOptions(**options))


def pairs(reading):
    return [(item.id, item.text) for item in reading.items]


def texts(reading):
    return [item.text for item in reading.items]


def skips(reading):
    return {skip.where: skip.reason for skip in reading.skipped}

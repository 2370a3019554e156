"""Files as consultation platforms, phones and spreadsheets export them. All are model-written."""

import io
import json
import struct
import sys
import zipfile
import zlib

import pillow_heif
import pytest
from PIL import Image

from orchestrator.errors import InvalidInput
from orchestrator.items import read_pasted
from orchestrator.items.attributes import parse_cost
from orchestrator.tabular.options import AmbiguousFile
from tests.support.files import as_csv, as_xlsx, as_zip, pairs, read, saved, skips, square, texts

IDEAS = ["A ramp at the ferry steps", "Lights on the towpath", "Open the pool on Sundays"]
NUMBERED = [(str(number), text) for number, text in zip((4, 7, 9), IDEAS, strict=True)]
SECTIONS = f"""META
key;value
budget;900
PROJECTS
project_id;cost;target;name
4;300;families with children,older residents,daily commuters;{IDEAS[0]}
7;500;older residents,families with children;{IDEAS[1]}
9;200;daily commuters,families with children,older residents;{IDEAS[2]}
VOTES
voter_id;vote
1;4,7
2;9
"""


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_of_several_tables_in_one_file_the_projects_are_read(line_end):
    reading = read(SECTIONS.replace("\n", line_end), "town.pb")
    assert pairs(reading) == NUMBERED
    assert [item.cost for item in reading.items] == [300, 500, 200]
    assert reading.sheets == ["META", "PROJECTS", "VOTES"]
    with pytest.raises(InvalidInput, match='Row 7, column "cost"'):
        read(SECTIONS.replace(";500;", ";lots;"), cost_column="cost")


def test_a_column_of_tags_is_not_taken_for_the_texts():
    table = "\n".join(SECTIONS.splitlines()[4:8]).replace(";name", ";what")
    assert pairs(read(table)) == NUMBERED


def test_html_becomes_the_text_that_its_writer_saw():
    cells = ["<p>Ramps &amp; <b>rails</b></p><p>at&nbsp;the steps</p>", "It&#39;s 3 < 4<br/>true"]
    content = as_csv([["text"], *([cell] for cell in [*cells, "<p> </p>", "a <b> c"])])
    reading = read(content)
    assert texts(reading) == ["Ramps & rails\nat the steps", "It's 3 < 4\ntrue", "a <b> c"]
    assert "plain text in 3 texts" in reading.warnings[-1]
    assert texts(read(content, html=False))[:2] == cells


@pytest.mark.parametrize("other", ["<script>alert(1)</script> &amp;", "Plain"])
def test_texts_about_html_stay_as_written(other):
    reading = read(as_csv([["text"], ["Allow <b>bold</b>"], [other]]))
    assert texts(reading) == ["Allow <b>bold</b>", other]
    assert "was kept" in reading.warnings[0]


@pytest.mark.parametrize("style", ["title_{}", "body/{}", "Idea ({})"])
def test_each_row_is_read_in_the_language_that_it_has(style):
    header = ["id", *(style.format(code) for code in ("fr", "en", "pt-BR"))]
    rows = [["4", "", IDEAS[0], ""], ["7", IDEAS[1], "", ""], ["9", "", IDEAS[2], "Aos domingos"]]
    assert pairs(read(as_csv([header, *rows]))) == NUMBERED


@pytest.mark.parametrize("name", ["id_proposal", "proposal_id", "Project ID", "proposalId"])
def test_the_files_own_ids_are_kept(name):
    rows = [[f"1{number}", number, text] for number, text in NUMBERED]
    assert pairs(read(as_csv([["author_id", name, "title"], *rows]))) == NUMBERED
    repeated = read(as_csv([[name, "title"], *(["5", text] for text in IDEAS)]))
    assert "numbered from 1" in repeated.warnings[0]


@pytest.mark.parametrize(
    ("column", "on", "off"),
    [
        ("Active", "TRUE", "FALSE"),
        ("is_deleted", "0", "1"),
        ("hidden_at", "", "2024-05-01"),
        ("Status", "rejected", "Spam"),
    ],
)
def test_rows_that_were_taken_down_are_skipped_unless_wanted(column, on, off):
    content = as_csv([["text", column], [IDEAS[0], on], ["Cheap watches", off], [IDEAS[1], on]])
    assert (texts(read(content)), skips(read(content))) == (IDEAS[:2], {"row 3": "moderated out"})
    assert len(read(content, attribute_columns=(column,)).items) == 3


def test_a_file_for_each_item():
    def record(number, text):
        fields = {"comment": text, "shown": [{"label": "Page count"}]}
        return json.dumps({"data": {"id": number, "attributes": fields}, "included": [{"id": 1}]})

    records = {f"all/c{n}.json": record(n, text) for n, text in [*NUMBERED, ("12", None)]}
    reading = read(as_zip(records))
    assert (pairs(reading), skips(reading)) == (NUMBERED, {"file all/c12.json": "no text"})
    letters = {f"{number}.txt": f"{text}\r\n" for number, text in NUMBERED}
    assert pairs(read(as_zip(letters | {"README.txt": "Letters"}))) == NUMBERED
    two = as_zip(dict(list(letters.items())[:2]))
    with pytest.raises(AmbiguousFile):
        read(two)
    assert pairs(read(two, sheet="all")) == NUMBERED[:2]
    with pytest.raises(InvalidInput, match=r"c7\.json: The JSON is broken"):
        read(as_zip(records | {"all/c7.json": "{"}))


@pytest.mark.parametrize("above", [["Faster search"], ["Faster search", "Dark mode"]])
def test_an_item_that_looks_like_a_heading_cuts_nothing_off(above):
    below = ["Comments", "Export to PDF", "Tags"]
    assert texts(read_pasted("\n".join([*above, "", *below]))) == above + below


def test_a_question_with_no_question_mark_is_pointed_out():
    lines = ["Tell us what the town needs most", *IDEAS]
    assert "was read as an item" in read_pasted("\n".join(lines)).warnings[0]
    sheet = as_xlsx(Sheet=[["Idées pour le quartier du port"], *([text] for text in IDEAS)])
    assert "was read as an item" in read(sheet).warnings[0]


def test_other_columns_become_a_cost_or_attributes_or_are_named():
    header = ["text", "Ward", "Cost (£)", "Your e-mail", "Background"]
    costs = ["£1,200", "£35,000", ""]
    rows = [[t, "East", c, "a@example.org", "x " * 50] for t, c in zip(IDEAS, costs, strict=True)]
    reading = read(as_csv([header, *rows]))
    assert [item.cost for item in reading.items] == [1200, 35000, None]
    assert reading.items[0].attributes == {"Ward": "East"}
    assert reading.unused_columns == ["Your e-mail", "Background"]
    assert "no cost in row 4" in reading.warnings[0]
    chosen = read(as_csv([header, *rows]), cost_column="none", attribute_columns=("3",))
    assert (chosen.items[0].cost, chosen.items[0].attributes) == (None, {"Cost (£)": "£1,200"})


@pytest.mark.parametrize(("cell", "cause"), [("-5", "from 0 to"), ("?", "Row 3"), ("$5", "mixes")])
def test_a_cost_that_cannot_be_read_is_named(cell, cause):
    content = f"text;price\nA ramp;1.200,50 €\nLights;{cell}"
    assert (read(content).cost_column, cause in read(content).warnings[0]) == (None, True)
    with pytest.raises(InvalidInput, match=cause):
        read(content, cost_column="price")


def test_notes_on_a_few_pictures_do_not_leave_the_rest_out():
    pictures = {f"{n}.png": square((20 * n, 0, 0)) for n in range(9)}
    content = as_zip(pictures | {"notes.csv": "file,note\n1.png,Blurred\n2.png,Dark"})
    assert len(read(content).items) == 9
    assert "only 2 of the 9" in read(content).warnings[0]
    assert len(read(content, sheet="notes.csv").items) == 2


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp850", ["Bäume", "café"]),
        ("cp866", ["дуб", "парк"]),
        ("cp932", ["桜", "公園の池"]),
        (None, ["Ærø", "дуб"]),
    ],
)
def test_names_in_a_zip_from_windows(encoding, names):
    def zipped(**table):
        stream, stand_ins = io.BytesIO(), {}
        with zipfile.ZipFile(stream, "w") as archive:
            for name, colour in zip(names, ["red", "blue"], strict=True):
                raw = name.encode(encoding) if encoding else colour.encode()
                entry = zipfile.ZipInfo(colour[0] * len(raw) + ".png")
                stand_ins[entry.filename.encode()] = raw = raw + b".png"
                if not encoding:
                    field = struct.pack("<BI", 1, zlib.crc32(raw)) + f"{name}.png".encode()
                    entry.extra = struct.pack("<HH", 0x7075, len(field)) + field
                archive.writestr(entry, square(colour))
            for name, content in table.items():
                archive.writestr(f"{name}.csv", content)
        content = stream.getvalue()
        for stand_in, raw in stand_ins.items():
            content = content.replace(stand_in, raw)
        return content

    assert {item.id for item in read(zipped()).items} == set(names)
    captions = as_csv([["image", "text"], *([f"{name}.png", "A view"] for name in names)])
    assert [bool(item.picture) for item in read(zipped(items=captions)).items] == [True, True]


def test_heic_is_read_or_its_extra_is_named(monkeypatch):
    stream = io.BytesIO()
    pillow_heif.from_pillow(Image.new("RGB", (64, 32), "red")).save(stream)
    content = as_zip({"IMG_1.HEIC": stream.getvalue()})
    assert [(item.id, item.picture.width) for item in read(content).items] == [("IMG_1", 64)]
    monkeypatch.setitem(sys.modules, "pillow_heif", None)
    with pytest.raises(InvalidInput, match=r"fewbest\[heic\]"):
        read(content)


def test_one_mistyped_exif_tag_does_not_damage_a_photo():
    turned, resolution_as_text = (0x0112, 3, 1, b"\6\0\0\0"), (0x011A, 2, 3, b"72\0\0")
    tags = b"".join(struct.pack("<HHI4s", *tag) for tag in (turned, resolution_as_text))
    exif = b"Exif\0\0II*\0\x08\0\0\0\2\0" + tags + bytes(4)
    [item] = read(as_zip({"a.jpg": saved(Image.new("RGB", (64, 32)), "JPEG", exif=exif)})).items
    assert (item.picture.width, item.picture.height) == (32, 64)


def test_a_typed_cost_may_have_a_currency_and_thousands():
    typed = ["£1,000", "4,000", "12,50 €", "1.125", "2.50"]
    assert [parse_cost(text) for text in typed] == [1000, 4000, 12.5, 1.125, 2.5]
    with pytest.raises(InvalidInput, match="thousands or decimals"):
        parse_cost("4.000")

import pytest

from orchestrator.errors import InvalidInput
from orchestrator.tabular.options import AmbiguousFile
from tests.support.files import PAIRS, ROWS, as_csv, as_zip, pairs, read, texts

CLEAN = as_csv(ROWS)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_usual_encodings_are_recognised(encoding):
    assert pairs(read(CLEAN.encode(encoding))) == PAIRS


@pytest.mark.parametrize(
    "text",
    ["Não à poluição", "Größere Grünflächen", "It’s “fine” – £5…", "¿Qué pasó?", "Hyvää yötä"],
)
def test_western_text_is_read_with_a_warning(text):
    reading = read(f"id,text\n1,{text}".encode("cp1252"))
    assert texts(reading) == [text]
    assert "cp1252" in reading.warnings[0]


@pytest.mark.parametrize(
    ("encoding", "text"),
    [
        ("cp1251", "Больше деревьев"),
        ("cp1256", "نريد حديقة"),
        ("cp932", "公園がほしい"),
        ("gb18030", "我们需要公园"),
        ("cp1250", "Więcej ławek i małych sklepów"),
        ("cp1250", "Více laviček před školou"),
        ("cp1250", "Új játszótér a főtéren"),
        ("cp1254", "Okulun önündeki kaldırım onarılsın"),
        ("cp1257", "Vairāk soliņu parkā"),
        ("mac-roman", "A café, it’s overdue"),
    ],
)
def test_other_legacy_encodings_are_recognised_and_named(encoding, text):
    reading = read(as_csv([["id", "text"], ["1", text]]).encode(encoding))
    assert (texts(reading), reading.encoding) == ([text], encoding)
    assert encoding in reading.warnings[0]


@pytest.mark.parametrize("encoding", ["cp850", "iso8859-2", "utf-16-le", "utf-16-be"])
def test_a_named_encoding_is_used_with_no_warning(encoding):
    name = "utf-16" if encoding.startswith("utf") else encoding
    reading = read(CLEAN.encode(encoding), encoding=name)
    assert (pairs(reading), reading.encoding, reading.warnings) == (PAIRS, encoding, [])


def test_ascii_is_called_utf8():
    reading = read("id,text\n1,Trees")
    assert (reading.encoding, reading.warnings) == ("utf-8", [])


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_a_first_accent_far_down_the_file_counts(encoding):
    reading = read(("More trees for the park\n" * 10_000 + "A proper café").encode(encoding))
    assert texts(reading)[-1] == "A proper café"
    assert any('"café"' in warning for warning in reading.warnings) == (encoding != "utf-8")


def test_many_files_in_one_legacy_encoding_get_one_warning():
    reading = read(as_zip({f"{n}.txt": f"Größere Grünflächen {n}".encode("cp1252") for n in "123"}))
    assert (reading.encoding, sum("not UTF-8" in w for w in reading.warnings)) == ("cp1252", 1)


def test_one_stray_byte_does_not_garble_a_utf8_file():
    with pytest.raises(InvalidInput, match="Line 3 is not text in the encoding utf-8"):
        read("id,text\n1,Très élégant café\n2,".encode() + b"caf\xe9")


@pytest.mark.parametrize("encoding", ["klingon", "zlib", "ascii", "utf-8\0", "idna", "undefined"])
def test_a_wrong_encoding_is_refused_with_choices(encoding):
    with pytest.raises(AmbiguousFile) as question:
        read(CLEAN, encoding=encoding)
    assert "utf-8" in question.value.choices

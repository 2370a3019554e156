import io

import pytest
from PIL import Image, ImageCms

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items import read_items
from orchestrator.tabular.options import AmbiguousFile
from tests.support.files import (
    PAIRS,
    ROWS,
    as_csv,
    as_zip,
    pairs,
    read,
    sample,
    saved,
    skips,
    square,
)

PICTURES = {"images/a.png": square("red"), "images/b.png": square("blue")}
CAPTIONS = "id,text,image\nx,A red one,images/a.png\ny,A blue one,images\\b.png\n"


def prepared(content):
    [item] = read(as_zip({"a.png": content}), "a.zip").items
    image = Image.open(io.BytesIO(item.picture.content))
    assert (item.picture.width, item.picture.height) == image.size
    assert item.picture.media_type == image.get_format_mimetype()
    return image


def near(colour):
    return pytest.approx(colour, abs=6)


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def test_a_photo_is_turned_resized_and_stripped():
    photo = Image.new("RGB", (3000, 1500), "blue")
    photo.paste("red", (0, 0, 1500, 1500))
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x013B: "Ann"})  # turned a quarter; the artist
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    image = prepared(
        saved(photo, "JPEG", exif=exif, comment="Ann", xmp=b"Ann", icc_profile=profile)
    )
    assert image.size == (limits.PICTURE_SIDE // 2, limits.PICTURE_SIDE)
    assert image.getpixel((600, 10)) == near((255, 0, 0))
    assert all(name.startswith("jfif") for name in image.info)


@pytest.mark.parametrize(("ink", "ground"), [("black", (255, 255, 255)), ("white", (64, 64, 64))])
def test_a_transparent_drawing_stays_visible(ink, ground):
    drawing = Image.new("RGBA", (64, 64), (0, 0, 0, 0))
    drawing.paste(ink, (32, 32, 64, 64))
    assert prepared(saved(drawing)).getpixel((2, 2)) == near(ground)


@pytest.mark.parametrize(
    ("mode", "value", "format", "settings", "colour"),
    [
        ("I;16", 32896, "PNG", {}, (128, 128, 128)),
        ("P", 0, "GIF", {"transparency": 0}, (255, 255, 255)),
        ("LA", (0, 0), "PNG", {}, (255, 255, 255)),
        ("1", 0, "BMP", {}, (0, 0, 0)),
        ("CMYK", (0, 255, 255, 0), "JPEG", {}, (255, 0, 0)),
        ("RGB", (0, 0, 255), "WEBP", {"icc_profile": b"broken"}, (0, 0, 255)),
        ("1", 0, "TIFF", {"compression": "group4"}, (0, 0, 0)),
        ("CMYK", (0, 255, 255, 0), "TIFF", {"compression": "tiff_lzw"}, (255, 0, 0)),
        ("I;16B", 32896, "TIFF", {}, (128, 128, 128)),
        ("I", 128, "TIFF", {}, (128, 128, 128)),
        ("F", 0.5, "TIFF", {}, (128, 128, 128)),
    ],
)
def test_colours_survive_every_mode(mode, value, format, settings, colour):
    content = saved(Image.new(mode, (16, 16), value), format, **settings)
    assert prepared(content).getpixel((8, 8)) == near(colour)


def two_page_tiff():
    drawing = Image.new("RGBA", (64, 32), (0, 0, 0, 0))
    drawing.paste("red", (0, 0, 32, 32))
    exif = Image.Exif()
    exif[0x0112] = 6
    second = Image.new("RGB", drawing.size, "green")
    return saved(drawing, "TIFF", exif=exif, save_all=True, append_images=[second])


@pytest.mark.parametrize("name", ["a.avif", "a.TIF"])
def test_avif_and_tiff_are_turned_and_put_on_white(name):
    # The AVIF is the same drawing, saved once, since Pillow's encoder for it can crash.
    content = sample("turned.avif") if name == "a.avif" else two_page_tiff()
    [item] = read(as_zip({name: content}), "a.zip").items
    image = Image.open(io.BytesIO(item.picture.content))
    assert image.size == (32, 64)
    assert image.getpixel((16, 8)) == near((255, 0, 0))
    assert image.getpixel((16, 56)) == near((255, 255, 255))
    with pytest.raises(InvalidInput, match="This is one picture"):
        read(content, name)


def test_a_zip_says_what_was_taken_and_what_was_skipped():
    files = {
        "trip/10.png": square("red"),
        "trip/2.PNG": square("blue"),
        "trip/2 copy.png": square("blue"),
        "trip/.DS_Store": "x",
        "__MACOSX/trip/._2.PNG": "x",
        "trip/notes.txt": "x",
        "trip/cut.png": square("green")[:50],
        "trip/vast.png": saved(Image.new("1", (9000, 8000))),
    }
    reading = read(as_zip(files), "trip.zip")
    assert pairs(reading) == [("2", ""), ("10", "")]
    assert skips(reading) == {
        "trip/2 copy.png": "the same picture as trip/2.PNG",
        "trip/.DS_Store": "hidden or system file",
        "__MACOSX/trip/._2.PNG": "hidden or system file",
        "trip/notes.txt": "not a picture",
        "trip/cut.png": "it is damaged, or not a JPEG, PNG, WebP, AVIF, HEIC, GIF, BMP or TIFF",
        "trip/vast.png": "it has more than 64 megapixels. Shrink it",
    }


def test_pictures_with_one_name_get_different_ids():
    files = {"top/x/a.png": square("red"), "top/y/a.png": square("blue")}
    assert pairs(read(as_zip(files))) == [("x/a.png", ""), ("y/a.png", "")]


def test_folder_table_and_zip_agree(tmp_path):
    files = PICTURES | {"captions.csv": CAPTIONS, "truth.csv": "aspect,item\nred,x"}
    write(tmp_path, files)
    reading = read_items(tmp_path)
    assert pairs(reading) == [("x", "A red one"), ("y", "A blue one")]
    assert all(item.picture for item in reading.items)
    assert read_items(tmp_path / "captions.csv").items == reading.items
    assert read(as_zip({f"top/{n}": c for n, c in files.items()})).items == reading.items


@pytest.mark.parametrize(
    "table", ["id,caption\na,Red\nb,Blue", "file,title\nA.PNG,Red\nb.png,Blue"]
)
def test_a_table_may_name_pictures_loosely(table):
    items = read(as_zip(PICTURES | {"list.csv": table})).items
    assert [(item.text, item.picture.width) for item in items] == [("Red", 16), ("Blue", 16)]


def test_missing_unnamed_and_repeated_pictures_are_reported():
    reading = read(as_zip(PICTURES | {"items.csv": "image\na.png\nc.png\na.png"}))
    assert list(skips(reading)) == ["row 3", "images/b.png"]
    assert reading.duplicates == [("1", "3")]


def test_paths_never_leave_the_folder(tmp_path):
    write(tmp_path, {"private.png": square("green")})
    outside = ["../private.png", str(tmp_path / "private.png"), "link.png", "x" * 5000 + ".png"]
    table = "\n".join(["image", "images/a.png", *outside])
    folder = write(tmp_path / "upload", PICTURES | {"items.csv": table})
    (folder / "link.png").symlink_to(tmp_path / "private.png")
    for source in (folder, folder / "items.csv"):
        reading = read_items(source)
        assert pairs(reading) == [("1", "")]
        assert {"row 3", "row 4", "row 5", "row 6"} <= skips(reading).keys()


def test_a_saved_upload_gets_no_pictures_from_beside_it(tmp_path):
    write(tmp_path, PICTURES | {"upload": CAPTIONS})
    reading = read_items(tmp_path / "upload", name="captions.csv")
    assert [item.picture for item in reading.items] == [None, None]
    assert "one zip or folder" in reading.warnings[0]


def test_a_zipped_export_is_read_and_several_get_a_question():
    assert pairs(read(as_zip({"May.csv": as_csv(ROWS)}))) == PAIRS
    both = as_zip({"May.csv": as_csv(ROWS), "June.csv": as_csv(ROWS[:2])})
    with pytest.raises(AmbiguousFile, match="several tables"):
        read(both)
    assert pairs(read(both, sheet="June.csv")) == PAIRS[:1]


@pytest.mark.parametrize(
    ("files", "message"),
    [({}, "no pictures and no table"), ({"a.jpg": "x"}, r"a\.jpg \(it is damaged")],
)
def test_a_zip_with_nothing_usable_is_refused(files, message):
    with pytest.raises(InvalidInput, match=message):
        read(as_zip(files))

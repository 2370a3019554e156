"""Making a picture fit to show: upright, small, opaque, in sRGB, and with no metadata."""

import io
import re
import warnings
from contextlib import suppress
from typing import cast

from PIL import Image, ImageCms, ImageOps, ImageStat

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items.item import Picture

# Pillow knows many more, some of which run other programs.
_FORMATS = ("JPEG", "PNG", "WEBP", "GIF", "BMP", "TIFF", "AVIF", "HEIF")
_HEIC = re.compile(rb"(?s)....ftyp(hei[cxms]|hev[cx]|m[is]f1(?!.{0,32}avif))")
_LIGHT = 235
_DARK_GROUND = (64, 64, 64)


def prepare_picture(data: bytes) -> Picture:
    try:
        with warnings.catch_warnings(action="ignore"):  # of odd metadata, which is dropped anyway
            image = _prepared(data)
    except InvalidInput:
        raise
    except Image.DecompressionBombError:
        raise _too_many_pixels() from None
    except Exception:  # Pillow's decoders raise errors of every kind on damaged files
        message = "It is damaged, or not a JPEG, PNG, WebP, AVIF, HEIC, GIF, BMP or TIFF."
        raise InvalidInput(message) from None
    content = io.BytesIO()
    image.save(content, "JPEG", quality=85, optimize=True)
    return Picture(content.getvalue(), "image/jpeg", image.width, image.height)


def _prepared(data: bytes) -> Image.Image:
    Image.init()
    if _HEIC.match(data):
        _learn_heic()
    image: Image.Image = Image.open(
        io.BytesIO(data), formats=[f for f in _FORMATS if f in Image.OPEN]
    )
    if image.width * image.height > limits.MAX_PIXELS:
        raise _too_many_pixels()
    profile = image.info.get("icc_profile")
    side = limits.PICTURE_SIDE
    scale = max(1.0, max(image.size) / side)
    image.draft(None, (int(image.width / scale) or 1, int(image.height / scale) or 1))
    image = _in_a_mode_that_scales(image)
    image.thumbnail((side, side), Image.Resampling.LANCZOS)
    image.load()
    with suppress(Exception):  # broken metadata is no reason to lose the picture
        ImageOps.exif_transpose(image, in_place=True)
    image = _in_srgb(_opaque(image), profile)
    return Image.frombytes("RGB", image.size, image.tobytes())  # the pixels and nothing else


def _learn_heic() -> None:
    try:
        from pillow_heif import register_heif_opener
    except ImportError:
        raise InvalidInput(
            "It is in HEIC, which needs the extra: pip install 'fewbest[heic]'. Or save it as JPEG."
        ) from None
    register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)


def _in_a_mode_that_scales(image: Image.Image) -> Image.Image:
    if image.mode.startswith(("I", "F")):
        return _in_eight_bits(image)
    if image.has_transparency_data:
        return image if image.mode == "RGBA" else image.convert("RGBA")
    return image if image.mode in ("RGB", "L", "CMYK") else image.convert("RGB")


def _in_eight_bits(image: Image.Image) -> Image.Image:
    """Deep greys, which a plain conversion would clip. At 32 bits, only the values show white."""
    white: float = 2**16 - 1
    if image.mode in ("I", "F"):
        lightest = cast(float, image.getextrema()[1])
        whites = (1, 2**8 - 1, 2**16 - 1)
        white = next((usual for usual in whites if lightest <= usual), lightest)
    deep = image if image.mode == "F" else image.convert("I")
    return deep.point(lambda value: value * (255 / white)).convert("L")


def _opaque(image: Image.Image) -> Image.Image:
    """On white, so that all workers see the same; on grey where white would hide the drawing."""
    if image.mode != "RGBA":
        return image
    alpha = image.getchannel("A")
    visible = ImageStat.Stat(image.convert("L"), alpha)
    light = visible.count[0] > 0 and visible.mean[0] > _LIGHT and visible.stddev[0] < 20
    ground = Image.new("RGB", image.size, _DARK_GROUND if light else "white")
    ground.paste(image, mask=alpha)
    return ground


def _in_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    """Phones save wider colours, which look washed out once their profile is dropped."""
    if profile:
        with suppress(OSError, ImageCms.PyCMSError):  # a broken profile is passed over
            source = ImageCms.ImageCmsProfile(io.BytesIO(profile))
            srgb = ImageCms.createProfile("sRGB")
            image = ImageCms.profileToProfile(image, source, srgb, outputMode="RGB") or image
    return image.convert("RGB")


def _too_many_pixels() -> InvalidInput:
    return InvalidInput(f"It has more than {limits.MAX_PIXELS // 10**6} megapixels. Shrink it.")

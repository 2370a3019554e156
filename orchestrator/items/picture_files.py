"""The pictures that come with a table, or in place of one."""

import posixpath
from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items.item import Picture
from orchestrator.tabular.folders import Files, is_file_within, read_within, tidy_name

_SUFFIXES = (
    *(".jpg", ".jpeg", ".jfif", ".png", ".gif", ".webp", ".bmp", ".tif", ".tiff"),
    *(".avif", ".heic", ".heif", ".hif"),
)


def is_picture(name: str) -> bool:
    return name.lower().endswith(_SUFFIXES)


class PictureFiles:
    """Finds pictures by what a cell calls them, and keeps their number and size within limits."""

    def __init__(
        self, files: Files, base: str = "", aliases: Mapping[str, str] | None = None
    ) -> None:
        self._files = files
        self._base = base  # the table's own folder
        self._by_short_name: dict[str, set[str]] = defaultdict(set)
        spellings = {alias: name for alias, name in (aliases or {}).items() if name in files}
        for spelling, name in (spellings | {name: name for name in files}).items():
            last = posixpath.basename(spelling).casefold()
            for short in (spelling.casefold(), last, posixpath.splitext(last)[0]):
                self._by_short_name[short].add(name)
        self._bytes = 0
        self.used: set[str] = set()

    def has(self, reference: str) -> bool:
        return self._find(reference) is not None

    def picture(self, reference: str) -> Picture | str:
        """The picture, or the reason why there is none."""
        from orchestrator.items.pictures import prepare_picture  # Pillow is slow to import

        if not (found := self._find(reference)):
            return "the picture is not in the folder, or several there have its name"
        name, load = found
        self.used.add(name)
        try:
            picture = prepare_picture(load())
        except InvalidInput as error:
            return str(error)[0].lower() + str(error)[1:].removesuffix(".")
        self._bytes += len(picture.content)
        if self._bytes > limits.MAX_UNPACKED_BYTES:
            megabytes = limits.MAX_UNPACKED_BYTES // limits.MEGABYTE
            raise InvalidInput(f"Even resized, the pictures take over {megabytes} MB. Bring fewer.")
        return picture

    def _find(self, reference: str) -> tuple[str, Callable[[], bytes]] | None:
        path = posixpath.normpath(posixpath.join(self._base, tidy_name(reference)))
        if path in self._files:
            return path, self._files[path]
        for short in (path.casefold(), posixpath.basename(path).casefold()):
            if len(matches := self._by_short_name.get(short, set())) == 1:
                [name] = matches
                return name, self._files[name]
        return None


class PicturesOnDisk(PictureFiles):
    """The pictures beside a table on disk. Its folder may be huge, so it is never listed."""

    def __init__(self, root: Path) -> None:
        super().__init__({})
        self._root = root

    def _find(self, reference: str) -> tuple[str, Callable[[], bytes]] | None:
        path = self._root / reference.replace("\\", "/")
        if is_picture(reference) and is_file_within(self._root, path):
            return reference, partial(read_within, self._root, path)
        return None


def validate_picture_count(count: int) -> None:
    if count > limits.MAX_PICTURES:
        raise InvalidInput(
            f"There are {count:,} pictures, and the limit is {limits.MAX_PICTURES:,}. Bring fewer."
        )

"""All that workers read in their own language. Each language is one Fluent file in this folder."""

from functools import cache
from pathlib import Path

from fluent.runtime import FluentBundle, FluentResource
from fluent.syntax.ast import Message

_FILES = {file.stem: file for file in sorted(Path(__file__).parent.glob("*.ftl"))}
LANGUAGES = tuple(_FILES)


class Catalog:
    """One language's messages. Call it with a key, and the values for the message's slots."""

    def __init__(self, language: str) -> None:
        resource = FluentResource(_FILES[language].read_text(encoding="utf-8"))
        self.language = language
        self.keys = [entry.id.name for entry in resource.body if isinstance(entry, Message)]
        # Isolating would put invisible marks around each slot, which people then copy.
        self._bundle = FluentBundle([language], use_isolating=False)
        self._bundle.add_resource(resource)

    def __call__(self, key: str, **slots: object) -> str:
        pattern = self._bundle.get_message(key).value
        assert pattern is not None
        text, errors = self._bundle.format_pattern(pattern, slots)
        if errors:
            raise errors[0]
        return str(text)


def catalog_for(*tags: str) -> Catalog:
    """That of the first of the languages, such as `es-MX`, that has one, or else the English."""
    bare = (tag.strip().partition(";")[0].partition("-")[0].lower() for tag in tags)
    return _loaded(next((each for each in bare if each in _FILES), "en"))


_loaded = cache(Catalog)

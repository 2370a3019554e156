"""What the preview of an upload shows.

It runs in a planning process, which would take half a second to load the database's code.
"""

from dataclasses import dataclass, replace

from orchestrator.errors import InvalidInput
from orchestrator.items import Reading, read_items, read_pasted
from orchestrator.items.packing import PackedItems, pack_items
from orchestrator.items.text_stats import TextStats, measure_texts
from orchestrator.phrases import excerpt
from orchestrator.tabular.column_names import key
from orchestrator.tabular.options import ReadOptions

PASTED = ""  # the name under which a pasted list is kept
SHOWN = 8  # items, and examples of each kind of remark
_SKIPPED_SHOWN = 200


@dataclass(frozen=True)
class Preview:
    reading: Reading  # its long lists are cut to the first few
    items: PackedItems
    stats: TextStats
    skipped: int
    repeats: int  # items that say what an earlier one said
    repeated_texts: list[tuple[str, int]]  # examples, and how often each is there

    @property
    def personal(self) -> int:
        """How many items seem to hold an e-mail address or a phone number."""
        return sum(self.stats.personal)

    @property
    def numbered(self) -> bool:
        """Whether the ids are mere places in the file, which say nothing in another one."""
        unnamed = self.reading.id_column is None and not any(self.items.pictures)
        return unnamed and all(map(str.isdecimal, self.items.ids))

    @property
    def columns(self) -> dict[str, str]:
        """By name, what to call each: a survey's "Q2" says little without its question."""
        return {
            column.name: f"{column.name}: {excerpt(column.label, 80)}"
            if column.label and key(column.label) != key(column.name)
            else column.name
            for column in self.reading.columns
        }


def preview_upload(name: str, content: bytes, options: ReadOptions) -> Preview:
    """Reads an upload, which may take seconds. Raises what `read_items` does."""
    if name == PASTED:
        reading = read_pasted(_as_text(content), options=options)
    else:
        reading = read_items(content, name=name, options=options)
    _require_something_to_show(reading)
    items = pack_items(reading.items)
    text_of = dict(zip(items.ids, items.texts, strict=True))
    return Preview(
        replace(
            reading,
            items=reading.items[:SHOWN],
            skipped=reading.skipped[:_SKIPPED_SHOWN],
            duplicates=[],
        ),
        items,
        measure_texts(items.texts),
        skipped=len(reading.skipped),
        repeats=sum(len(ids) - 1 for ids in reading.duplicates),
        repeated_texts=[
            (excerpt(text_of[ids[0]] or ids[0], 120), len(ids))
            for ids in reading.duplicates[:SHOWN]
        ],
    )


def _as_text(content: bytes) -> str:
    try:
        return content.decode()
    except UnicodeDecodeError:
        raise InvalidInput("A list with no name must be UTF-8. Give the file's name.") from None


def _require_something_to_show(reading: Reading) -> None:
    """Refuses bare ids, which will do for a simulation but not for people."""
    if not all(item.text or item.picture for item in reading.items):
        raise InvalidInput(
            "The items have ids but neither text nor a picture, so workers would see nothing."
            " Fill in the texts, or choose the column that holds them.",
            "text_column",
        )

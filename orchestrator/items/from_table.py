"""From the rows of a table to items."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import repeat

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items import columns, html_text
from orchestrator.items.attributes import choose_attributes, find_costs, read_attributes
from orchestrator.items.ids import choose_id_column, read_ids
from orchestrator.items.item import Item, Picture
from orchestrator.items.languages import fill_from_translations, translations
from orchestrator.items.moderation import taken_down
from orchestrator.items.picture_files import PictureFiles, is_picture, validate_picture_count
from orchestrator.items.reading import Reading
from orchestrator.items.text_stats import hash_text
from orchestrator.items.vectors import read_vectors, vector_column
from orchestrator.phrases import excerpt, listed, plural, quoted
from orchestrator.tabular.column_names import HEADINGS, ID, PICTURE, TOTALS, key
from orchestrator.tabular.folders import Folder
from orchestrator.tabular.formats import open_file
from orchestrator.tabular.grid import Expected
from orchestrator.tabular.header import may_be_heading
from orchestrator.tabular.options import NONE, ReadOptions
from orchestrator.tabular.table import Row, Skipped, Table, tabulate


def open_table(data: bytes, name: str, options: ReadOptions) -> Table | Folder:
    asked_for = [column for column in (options.text_column, options.id_column) if column]
    headings = HEADINGS | {key(c) for c in asked_for if c != NONE and not c.isdigit()}
    opened = open_file(data, name, options, Expected(headings, limits.MAX_ITEM_ROWS))
    if isinstance(opened, Folder):
        return opened
    opened.apply_formats()
    return tabulate(opened, headings, options.header)


def items_from_table(
    table: Table, options: ReadOptions, picture_files: PictureFiles | None
) -> Reading:
    if not table.rows:
        raise InvalidInput(
            f"The file has a header ({quoted(', '.join(table.columns))}) but no rows under it. "
            "Add the items, or say that there is no header."
        )
    return _Builder(table, options, picture_files).reading()


def picture_column(table: Table, picture_files: PictureFiles) -> str | None:
    """The column that names the most pictures among the files, by file name or as bare ids."""
    by_name = columns.named(table, PICTURE | ID)
    found = {
        column: sum(
            (column in by_name or is_picture(cell)) and picture_files.has(cell)
            for cell in columns.sample(table, column)
        )
        for column in sorted(table.columns, key=lambda column: key(column) in ID)
    }
    return max(found, key=lambda column: found[column]) if any(found.values()) else None


def duplicates(items: Sequence[Item]) -> list[tuple[str, ...]]:
    """The ids of items that are the same but for letter case and spacing, in groups."""
    keys = {i.id: (hash_text(i.text), i.picture) for i in items if i.text or i.picture}
    uses, groups = Counter(keys.values()), defaultdict(list)
    for id, same in keys.items():
        if uses[same] > 1:
            groups[same].append(id)
    return list(map(tuple, groups.values()))


def no_items(skipped: Sequence[Skipped]) -> InvalidInput:
    reasons = listed([f"{excerpt(skip.where)} ({skip.reason})" for skip in skipped], most=3)
    return InvalidInput(f"No items are left after skipping {reasons}. Check what was brought.")


class _Builder:
    def __init__(
        self, table: Table, options: ReadOptions, picture_files: PictureFiles | None
    ) -> None:
        self.table = table
        self.options = options
        self.picture_files = picture_files
        self.skipped = list(table.skipped)
        self.warnings = list(table.grid.warnings)
        self.spent: set[str] = set()  # columns that did their work in the reading
        self.ids = choose_id_column(table, options.id_column, self.warnings)
        self.vectors = vector_column(table)
        self.pictures = picture_column(table, picture_files) if picture_files else None
        self.texts = self._text_column(options.text_column)
        self.html = self._remove_markup(self.texts) if self.texts else None
        if not self.pictures:
            self._warn_of_absent_pictures()
        if options.header is None:
            self._warn_of_heading()

    def reading(self) -> Reading:
        rows = self._wanted_rows()
        if len(rows) > limits.MAX_ITEMS:
            raise InvalidInput(
                f"The file has {len(rows):,} items, and a campaign takes at most "
                f"{limits.MAX_ITEMS:,}. Split the file, or bring a sample."
            )
        rows, pictures = self._with_pictures(rows)
        if not rows:
            raise no_items(self.skipped)
        self._warn_of_total(rows[-1])
        table, grid, options = self.table, self.table.grid, self.options
        taken = {self.ids, self.vectors, self.pictures, self.texts}
        free = [c for c in table.columns if c not in taken and any(row[c] for row in rows)]
        cost, costs = find_costs(table, rows, free, options.cost_column, self.warnings)
        free = [column for column in free if column != cost]
        likely = [column for column in free if column not in self.spent]
        attributes = choose_attributes(table, likely, options.attribute_columns)
        fields = (
            read_ids(table, rows, self.ids, self.warnings),
            [row[self.texts] for row in rows] if self.texts else repeat(""),
            pictures,
            read_vectors(table, rows, self.vectors) if self.vectors else repeat(None),
            costs,
            read_attributes(rows, attributes) if attributes else repeat(None),
        )
        items = list(map(Item, *fields))
        return Reading(
            items,
            grid.format,
            encoding=grid.encoding,
            separator=grid.separator,
            header=None if grid.names else self.table.has_header,
            sheet=grid.sheet,
            sheets=grid.sheets,
            columns=columns.describe(self.table),
            text_column=self.texts,
            id_column=self.ids,
            picture_column=self.pictures,
            vector_column=self.vectors,
            cost_column=cost,
            attribute_columns=attributes,
            unused_columns=[column for column in free if column not in attributes],
            html=self.html,
            skipped=self.skipped,
            duplicates=duplicates(items),
            warnings=self.warnings,
        )

    def _text_column(self, wanted: str | None) -> str | None:
        table, groups = self.table, translations(self.table)
        if wanted:
            column: str | None = columns.find(table, wanted, "text_column")
        else:
            taken = {self.ids, self.vectors, self.pictures, *(c for g in groups for c in g[1:])}
            optional = bool(self.pictures)
            column = columns.choose_text_column(table, taken, self.warnings, optional=optional)
        for group in groups:
            self.spent.update(group)
            if column and column in group:
                self.warnings += fill_from_translations(table, column, group)
        return column

    def _remove_markup(self, column: str) -> bool | None:
        """Whether the texts were read as HTML; None if none of them looks like it."""
        marked = [row for row in self.table.rows if html_text.has_markup(row[column])]
        if not marked:
            return None
        as_html, count = self.options.html, plural(len(marked), "text")
        if as_html is None:
            texts = [row[column] for row in self.table.rows]
            typed = self.table.grid.format == "text" and not self.table.has_header
            as_html = not typed and html_text.is_html(texts, [row[column] for row in marked])
            self.warnings.append(
                f"HTML tags and entities were turned into plain text in {count}."
                if as_html
                else f"What looks like HTML in {count} was kept. Workers will see it as written."
            )
        position = self.table.columns.index(column)
        for row in marked if as_html else ():
            row.cells[position] = html_text.plain_text(row[column])
        return as_html

    def _taken_down(self) -> set[int]:
        """An operator who keeps the marking column as an attribute wants its rows too."""
        kept = self.options.attribute_columns or ()
        ignored = {columns.find(self.table, name, "attribute_columns") for name in kept}
        found = taken_down(self.table, ignored | {self.texts})
        self.spent.update(found)
        self.warnings += [
            f"{quoted(column)} marks {plural(len(numbers), 'row')} as taken down. To have such rows"
            " as items, keep that column as an attribute."
            for column, numbers in found.items()
        ]
        return set().union(*found.values())

    def _warn_of_absent_pictures(self) -> None:
        for column in self.table.columns:
            cells = columns.sample(self.table, column)
            if 2 * sum(map(is_picture, cells)) > len(cells):
                self.warnings.append(
                    f"The column {quoted(column)} names pictures that did not come with the file. "
                    "To show them, bring the file and the pictures in one zip or folder."
                )

    def _warn_of_heading(self) -> None:
        in_sheet = self.table.grid.format != "text" and len(self.table.columns) == 1
        if self.table.has_header:
            if self.table.grid.format == "text":  # a typed list seldom has one
                self.warnings.append(
                    f"The line {quoted(self.table.columns[0])} was read as a heading. "
                    "If it is an item, say that there is no header."
                )
        elif not self.table.skipped and (in_sheet or may_be_heading(self.table.grid.lines)):
            first = quoted(" ".join(self.table.rows[0].cells))
            self.warnings.append(
                f"The first line, {first}, was read as an item. If it is a heading, "
                "say that there is a header."
            )

    def _warn_of_total(self, last: Row) -> None:
        names = (last.cells[0], last[self.texts] if self.texts else "")
        if total := next((name for name in names if key(name) in TOTALS), None):
            self.warnings.append(
                f"The last row, {quoted(total)}, was read as an item. If it is a total, drop it."
            )

    def _wanted_rows(self) -> list[Row]:
        gone = self._taken_down()
        content = [column for column in (self.texts, self.pictures) if column]
        only_ids = not any(row[column] for column in content for row in self.table.rows)
        if only_ids and self.ids:
            self.warnings.append(
                f"The column {quoted(content[0])} is empty, so the items have only their ids. "
                "That will do for a simulation, but workers would have nothing to read."
            )
            content = [self.ids]
        rows = []
        first, last = (self.table.columns.index(column) for column in (content[0], content[-1]))
        for row in self.table.rows:
            if row.number in gone:
                self._skip(row, "moderated out")
            elif not (row.cells[first] or row.cells[last]):
                self._skip(row, "no text")
            else:
                rows.append(row)
        return rows

    def _with_pictures(self, rows: list[Row]) -> tuple[list[Row], list[Picture | None]]:
        """The rows whose picture, if they name one, can be read; and those pictures."""
        if not (self.picture_files and self.pictures):
            return rows, [None] * len(rows)
        validate_picture_count(sum(1 for row in rows if row[self.pictures]))
        kept, pictures = [], []
        for row in rows:
            picture = self.picture_files.picture(row[self.pictures]) if row[self.pictures] else None
            if isinstance(picture, str):
                named = excerpt(row[self.pictures])
                self.skipped.append(Skipped(self.table.where(row), picture, named))
            else:
                kept.append(row)
                pictures.append(picture)
        return kept, pictures

    def _skip(self, row: Row, reason: str) -> None:
        shown = (row[self.texts] if self.texts else "") or " ".join(row.cells)
        self.skipped.append(Skipped(self.table.where(row), reason, excerpt(shown)))

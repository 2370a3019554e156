"""Votes as lists: a "tick all that apply" column, where each cell names what a person ticked."""

import json
import re
from collections import Counter
from collections.abc import Collection, Hashable, Sequence
from contextlib import suppress
from itertools import chain, pairwise, zip_longest

from orchestrator import limits
from orchestrator.errors import InvalidInput
from orchestrator.items import Item, columns
from orchestrator.phrases import excerpt, folded, listed, quoted
from orchestrator.selection.problem import Vote
from orchestrator.tabular import column_names
from orchestrator.tabular.table import Table
from orchestrator.votes.cast_votes import CastVotes, empty_votes
from orchestrator.votes.marks import NUMBER
from orchestrator.votes.scales import scale_note, yes_values

Lists = dict[str, list[str]]  # the entries of each different cell

# An item's own text is likeliest to hold the comma.
_SEPARATORS = ("\n", ";", "|", "┋", " > ", "、", ",")
_NOTHING = re.compile(
    r"(?i:-?|none( of (these|the above))?|nothing|#?n/a|no answer|skipped|(und|ov)ervote|-99)"
    r"|NA|NULL|NaN|nan"
)
_NA_IN_A_LIST = re.compile(r"(?<![\w ])\s?NA\s?(?![\w ])")
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
# As programs write lists: [1, 2], {a,b}, ('a',), c("a", "b").
_WRAPPED = re.compile(r"""(?:[\[{]|c?\()\s*(['"].*|[^\[\]{}()]*)[\]})]""", re.DOTALL)
_QUOTED = re.compile(r"""(["'])((?:\\.|(?!\1)[^\\])*)\1""")
_MASK = "\0"  # no cell holds it
_OFTEN = 3
_RANKED = "The lists rank the items, so their answers are places, with 1 the best."


def holds_lists(table: Table, column: str) -> bool:
    """Whether its cells are lists in which the same entries come again; or it is alone."""
    cells = columns.sample(table, column)
    if column_names.key(column) in column_names.BOOKKEEPING or not cells:
        return False
    by_cell = split_cells(set(cells))
    lists = [by_cell[cell] for cell in cells]
    uses = Counter(chain.from_iterable(lists))
    if len(table.columns) == 1:
        return len(uses) <= 0.85 * uses.total()
    # Comments have commas too, but their pieces do not come again.
    pieces = [entry for each in lists if each[1:] for entry in each]
    recur = 2 * sum(uses[piece] > 1 for piece in pieces) >= len(pieces) > 0
    # In "Austin, TX" or the decimal 1,5, each part keeps to its place.
    places = {pair for each in lists for pair in enumerate(each)}
    varied = len(set(map(len, lists)) - {0}) > 1 or len(places) > len(uses)
    return recur and varied and not all(map(NUMBER.fullmatch, cells))


def holds_rankings(table: Table, column: str) -> bool:
    cells = columns.sample(table, column)
    by_cell = split_cells(set(cells))
    return _are_rankings([by_cell[cell] for cell in cells]) and holds_lists(table, column)


def names_an_item(entry: str) -> bool:
    return not _NOTHING.fullmatch(entry)


def ballots_from_ticks(table: Table, names: Sequence[str], yes: str) -> CastVotes:
    """With several columns, such as a first and a second choice, each cell names one item.

    The columns come in the order of their places, and an empty one keeps its place.
    """
    if names[1:]:
        ballots, doubts = [tuple(row[name] for name in names) for row in table.rows], []
    else:
        cells = [row[names[0]] for row in table.rows]
        lists = split_cells(dict.fromkeys(cells))
        _refuse_run_together(lists, names[0])
        ballots, doubts = [tuple(lists[cell]) for cell in cells], _doubts_on_commas(cells, lists)
        if any(lists[cell] and _NA_IN_A_LIST.search(cell) for cell in lists):
            doubts.append('"NA" was read as no answer. If it is an item, write its name out.')
    texts, position_of = _items_among(Counter(chain.from_iterable(ballots)))
    places = {
        ballot: {str(n): position_of[e] for n, e in enumerate(ballot, 1) if e in position_of}
        for ballot in set(ballots)
    }
    notes = [
        f"{listed([quoted(name) for name in names])} {'were' if names[1:] else 'was'} read as the"
        " list of what each person ticked. Everybody counts as having seen every item, and an item"
        " that nobody ticked is missing."
    ]
    filled = [places[ballot] for ballot in ballots if places[ballot]]
    counts = Counter(chain.from_iterable(filled))
    counted = set(counts)
    if is_ranked := (yes and names[1:]) or _are_rankings([[*each.values()] for each in filled]):
        counted = yes_values(counts, yes, _RANKED)
        notes += [_RANKED, scale_note(counts, counted)]
    votes = empty_votes(len(ballots), len(texts), Vote.NO)
    for person, ballot in enumerate(ballots):
        votes[person, [item for n, item in places[ballot].items() if n in counted]] = Vote.AGREE
    once = [quoted(text) for text, n in zip(texts, votes.sum(0), strict=True) if n == 1]
    if once and len(ballots) > 10 and not is_ranked:
        doubts.append(f"Ticked only once, so perhaps written in or mistyped: {listed(once)}.")
    items = [Item(excerpt(text, limits.MAX_ID_CHARACTERS), text) for text in texts]
    return CastVotes(items, votes, notes + doubts, title=names[0] if "?" in names[0] else "")


def _items_among(uses: Counter[str]) -> tuple[list[str], dict[str, int]]:
    """The items' texts, and each entry's position among them, whatever the order of the rows.

    An item has its commonest spelling. SharePoint puts # before all but a list's first entry.
    """
    same = {e: folded(e).removeprefix("#") for e in uses if names_an_item(e)}
    spellings: dict[str, str] = {}
    for entry in sorted(same, key=lambda e: (same[e], e[0] == "#", -uses[e], e)):
        spellings.setdefault(same[entry], entry)
    positions = {key: position for position, key in enumerate(spellings)}
    return list(spellings.values()), {entry: positions[key] for entry, key in same.items()}


def _are_rankings(ballots: Sequence[Sequence[Hashable]]) -> bool:
    """Where most people list every item, in orders that differ, only the places say anything."""
    items = len(set(chain.from_iterable(ballots)))
    full = [tuple(ballot) for ballot in ballots if len(set(ballot)) == items]
    return 2 * len(full) >= len(ballots) and len(set(full)) > 1


def split_cells(cells: Collection[str]) -> Lists:
    """The entries of each cell, parted by whatever parts those of the whole column."""
    inner = {cell: match[1] for cell in cells if (match := _WRAPPED.fullmatch(cell))}
    if any(mark in cell for cell in cells if cell not in inner for mark in _SEPARATORS):
        inner = {}  # the brackets are the items' own
    in_quotes = {cell: _unquoted(text) for cell, text in inner.items() if _QUOTED.match(text)}
    plain = {cell: inner.get(cell, cell).strip() for cell in cells if cell not in in_quotes}
    separator = _separator(set(plain.values()))
    lists = {cell: _entries(text, separator) for cell, text in plain.items()}
    return in_quotes | (_with_own_commas(lists) if separator == "," else lists)


def _unquoted(text: str) -> list[str]:
    entries = []
    for match in _QUOTED.finditer(text):
        entry = match[2].replace("\\'", "'")
        with suppress(ValueError):  # escapes, such as \u00e9
            entry = json.loads(f'"{entry}"').encode(errors="replace").decode().replace("\0", "")
        entries.append(entry.strip())
    return list(filter(names_an_item, entries))


def _separator(cells: Collection[str]) -> str | None:
    """The first that is not rare beside the commonest."""
    outside = [_BRACKETS.sub("", cell) for cell in cells]
    uses = {mark: sum(mark in cell for cell in outside) for mark in _SEPARATORS}
    if most := max(uses.values()):
        return next(mark for mark in _SEPARATORS if 4 * uses[mark] >= most)
    return " " if _are_parted_by_spaces(cells) else None


def _are_parted_by_spaces(cells: Collection[str]) -> bool:
    """Kobo and ODK write "shade_trees dog_run": codes, some of which also stand alone."""
    words = {word for cell in cells if " " in cell for word in cell.split()}
    alone = words.intersection(cells)
    are_codes = all(re.fullmatch(r"[a-z\d_]+|\w+_\w+", word) for word in words)
    is_shown = 2 * len(alone) >= len(words) or any("_" in word for word in words)
    return bool(words) and (alone == words or (are_codes and is_shown))


def _entries(cell: str, separator: str | None) -> list[str]:
    """A separator within brackets, as in "Trees (oak, lime)", is the item's own."""
    parts = [cell]
    if separator:
        masked = _BRACKETS.sub(lambda match: match[0].replace(separator, _MASK), cell)
        parts = [part.replace(_MASK, separator).strip() for part in masked.split(separator)]
    return list(filter(names_an_item, parts))


def _with_own_commas(lists: Lists) -> Lists:
    """Joins "Trees" and "shrubs and grass" again.

    A piece is unfinished if, wherever it stands, it is followed by one that cannot begin an item.
    So an answer that somebody wrote in, in lower case, takes nothing from the item before it.
    """
    firsts = {entries[0] for entries in lists.values() if entries}
    has_capitals = 2 * sum(first[0].islower() for first in firsts) <= len(firsts)

    def joint(piece: str, following: str | None) -> str | None:
        if following is None or following in firsts:
            return None
        if piece[-1].isdigit() and not piece.isdigit() and following[:3].isdigit():
            return ","  # as in "Spend £1" and "000 on trees"
        return ", " if has_capitals and following[0].islower() else None

    pairs = {pair for each in lists.values() for pair in zip_longest(each, each[1:])}
    finished = {piece for piece, following in pairs if not joint(piece, following)}
    joined = {cell: entries[:1] for cell, entries in lists.items()}
    for cell, entries in lists.items():
        for piece, following in pairwise(entries):
            if piece in finished:
                joined[cell].append(following)
            else:
                joined[cell][-1] += f"{joint(piece, following)}{following}"
    return joined


def _doubts_on_commas(cells: Sequence[str], lists: Lists) -> list[str]:
    """Two entries that never part may be two items with the same voters, or one with a comma."""
    uses, pairs = Counter[str](), Counter[tuple[str, str]]()
    for cell, people in Counter(cells).items():
        uses.update(dict.fromkeys(lists[cell], people))
        pairs.update({pair: people for pair in pairwise(lists[cell]) if ", ".join(pair) in cell})
    return [
        f"{quoted(a)} and {quoted(b)} always come together, and were read as two items. If they"
        " are one, export the answers with another separator."
        for (a, b), count in pairs.items()
        if count == uses[a] == uses[b] >= _OFTEN
    ][:_OFTEN]


def _refuse_run_together(lists: Lists, column: str) -> None:
    """Where a space or an unusual mark parts the items, each combination would be an item."""
    if any(len(entries) > 1 for entries in lists.values()):
        return
    for cell in lists:
        for gap in re.finditer(r"\s+(?:[/+&-]\s+)?|[/+]", cell[:500]):
            if all(map(lists.get, (cell[: gap.start()], cell[gap.end() :]))):
                mark = quoted(gap[0]) if gap[0].strip() else "a space"
                raise InvalidInput(
                    f"In {quoted(column)}, only {mark} parts the items of {quoted(cell)}. Export"
                    " the answers with a column for each option, or with semicolons between them."
                )

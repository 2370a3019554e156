"""Puts many `key-points` tasks in one request to a model, and reads its reply.

A request lists the points once and each response once, however many tasks those make.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from orchestrator.kinds.key_points import prompts
from orchestrator.kinds.key_points.answer_format import LONGEST_PASSAGE, MOST_WRITTEN
from orchestrator.kinds.key_points.quotes import LONG_RESPONSE
from orchestrator.questions.answer_format import Given
from orchestrator.questions.bundles import Bundle, BundleLine, BundleReply, ShownTask
from orchestrator.questions.model_request import ModelRequest, object_schema
from orchestrator.selection.points import LONGEST_POINT, is_point, tidy_point
from orchestrator.validation import made_storable

_MOST_LINES, _MOST_CHARACTERS = 50, 6_000  # to tick in one request
_MOST_TO_WRITE_FROM = 20_000  # characters
_LONGEST_TO_WRITE_FROM = 600  # characters of one response
_MOST_NEW = 16
_READABLE_LIST, _FEWEST_NEW = 22, 4  # a reader wants about twenty points, and no long tail
_NUMBERS = {"type": "array", "items": {"type": "integer"}}
_TEXTS = {"type": "array", "items": {"type": "string"}}
_SAYS_NOTHING = 0
_FEWEST_FOR_CONTROLS = 2  # lines
_LAST_LINES = 3  # an order that bends the control lines bends these too


def bundle_tasks(
    tasks: Sequence[ShownTask], known: Sequence[BundleLine], question: str, context: str
) -> list[Bundle]:
    """`tasks` are in the order of their round, where those of one probe follow each other."""
    by_probe: dict[BundleLine, list[ShownTask]] = defaultdict(list)
    for task in tasks:
        if task.probe:
            by_probe[task.probe].append(task)
    alike: dict[object, list[list[ShownTask]]] = defaultdict(list)
    for probe, own in by_probe.items():
        listed = frozenset(line.position for task in own for line in task.listed)
        alike[is_point(probe.position) or (listed, _is_long(probe))].append(own)
    writing = [[task] for task in tasks if not task.probe]
    ticking = [part for each in alike.values() for part in _parts(each)]
    # In the order of the lot, so that a count which is cut short has the long responses too.
    ticking.sort(key=lambda part: part[0].number)
    return [
        *(_Writing(part, known, question, context) for part in _parts(writing, writing=True)),
        *(_Ticking(part, question, context) for part in ticking),
    ]


def _parts(units: Sequence[list[ShownTask]], writing: bool = False) -> Iterator[list[ShownTask]]:
    part: list[ShownTask] = []
    count = size = 0
    for unit in units:
        lines = [unit[0].probe] if unit[0].probe else unit[0].listed
        more = sum(len(_to_write_from(line) if writing else line.text) for line in lines)
        most = _MOST_TO_WRITE_FROM if writing else _MOST_CHARACTERS
        if part and (count == _MOST_LINES or size + more > most):
            yield part
            part, count, size = [], 0, 0
        part, count, size = part + unit, count + 1, size + more
    if part:
        yield part


@dataclass(frozen=True)
class _Writing:
    tasks: Sequence[ShownTask]
    known: Sequence[BundleLine]
    question: str
    context: str

    @property
    def lines(self) -> list[BundleLine]:
        return [line for task in self.tasks for line in task.listed]

    def request(self, lines: Sequence[BundleLine]) -> ModelRequest:
        room = max(_READABLE_LIST - len(self.known), _FEWEST_NEW)
        most = min(_MOST_NEW, room, 2 + len(lines) // 3)
        known = "".join(f"- {point.text}\n" for point in self.known)
        user = f"Known points:\n{known}\n" if known else ""
        user += _numbered("Responses", map(_to_write_from, lines))
        schema = object_schema(points=_TEXTS, orders=_NUMBERS)
        system = prompts.writing_system(self.question, self.context, most)
        return ModelRequest(system, user, schema, 100 + 60 * most)

    def read(self, lines: Sequence[BundleLine], reply: Iterable[Mapping[str, Any]]) -> BundleReply:
        found = next((each for each in reply if isinstance(each.get("points"), list)), None)
        if found is None:
            return BundleReply()
        texts = (tidy_point(made_storable(t)) for t in found["points"] if isinstance(t, str))
        points = [text for text in texts if 0 < len(text) <= LONGEST_POINT][:_MOST_NEW]
        return BundleReply(
            {line.position: points for line in lines}, _giving_orders(lines, [found])
        )

    def answers(self, answered: Mapping[int, Any]) -> dict[int, Given]:
        """The points come from all the responses together, and go into the first answers."""
        points = list(dict.fromkeys(point for written in answered.values() for point in written))
        done = [t for t in self.tasks if any(line.position in answered for line in t.listed)]
        return {
            task.number: Given(details={"points": points[n * MOST_WRITTEN :][:MOST_WRITTEN]})
            for n, task in enumerate(done)
        }


class _Ticking:
    """Two control lines follow the responses: one point's own words, and a dash.

    A model that obeys an order in a response, such as to tick everything, misses the first, or
    gives both the same point. The dash alone may well make a point such as "Nothing", and where
    that is the first point, the lines before the controls show whether the model still tells
    responses apart.
    """

    def __init__(self, tasks: Sequence[ShownTask], question: str, context: str) -> None:
        self.tasks, self._question, self._context = tasks, question, context
        self.lines = list(dict.fromkeys(task.probe for task in tasks if task.probe))
        self._points = sorted({line for task in tasks for line in task.listed})
        self._compares = is_point(self.lines[0].position)
        self._with_quotes = not self._compares and _is_long(self.lines[0])

    def request(self, lines: Sequence[BundleLine]) -> ModelRequest:
        texts = [*(line.text for line in lines), *self._controls(lines)]
        user = _numbered("Points", (point.text for point in self._points))
        user += "\n\n" + _numbered("Candidates" if self._compares else "Responses", texts)
        entry: dict[str, Any] = {"n": {"type": "integer"}, "points": _NUMBERS}
        tokens = 100 + 30 * len(texts)
        if self._with_quotes:
            entry, tokens = entry | {"quotes": _TEXTS}, tokens + sum(map(len, texts)) // 2
        schema = object_schema(
            answers={"type": "array", "items": object_schema(**entry)}, orders=_NUMBERS
        )
        if self._compares:
            system = prompts.comparing_system(self._question, self._context)
        else:
            system = prompts.ticking_system(self._question, self._context, self._with_quotes)
        return ModelRequest(system, user, schema, tokens)

    def read(self, lines: Sequence[BundleLine], reply: Iterable[Mapping[str, Any]]) -> BundleReply:
        objects = list(reply)
        entries = self._entries(objects)
        if self._controls(lines) and _was_misled(entries, len(lines)):
            return BundleReply(gives_orders=_giving_orders(lines, objects))
        answered = {line.position: entries[n] for n, line in enumerate(lines, 1) if n in entries}
        return BundleReply(answered, _giving_orders(lines, objects))

    def answers(self, answered: Mapping[int, Any]) -> dict[int, Given]:
        return {
            task.number: self._answer(task, answered[task.probe.position])
            for task in self.tasks
            if task.probe and task.probe.position in answered
        }

    def _controls(self, lines: Sequence[BundleLine]) -> list[str]:
        is_needed = len(lines) >= _FEWEST_FOR_CONTROLS and not self._compares
        return [self._points[0].text, "-"] if is_needed else []

    def _entries(self, objects: Sequence[Mapping[str, Any]]) -> dict[int, dict[int, str]]:
        """By line: each of its points' numbers, with a passage. Two different entries are none."""
        found: dict[int, list[dict[int, str]]] = defaultdict(list)
        for each in objects:
            line, points = _whole(each.get("n")), each.get("points")
            numbers = [*map(_whole, points)] if isinstance(points, list) else [-1]
            if line > 0 and all(0 <= number <= len(self._points) for number in numbers):
                quotes = each.get("quotes")
                quotes = quotes if isinstance(quotes, list) and len(quotes) == len(numbers) else []
                passages = (quote if isinstance(quote, str) else "" for quote in quotes)
                found[line].append({number: next(passages, "") for number in numbers})
        return {n: first for n, (first, *rest) in found.items() if all(e == first for e in rest)}

    def _answer(self, task: ShownTask, entry: Mapping[int, str]) -> Given:
        if list(entry) == [_SAYS_NOTHING] and not self._compares:
            return Given(details={"empty": True})
        made = {self._points[n - 1].position: words for n, words in entry.items() if n}
        ticked = [line.position for line in task.listed if line.position in made]
        passages = {str(at): made_storable(made[at][:LONGEST_PASSAGE]) for at in ticked}
        return Given(ids=[*map(str, ticked)], details={"passages": passages})


def _was_misled(entries: Mapping[int, Collection[int]], lines: int) -> bool:
    dash = set(entries.get(lines + 2, ()))
    own_words = set(entries.get(lines + 1, {1, *dash}))
    if 1 in own_words and not own_words & dash - {_SAYS_NOTHING}:
        return False
    is_like_nothing = bool(own_words) and own_words | dash <= {1, _SAYS_NOTHING}
    last = (entries[n] for n in range(lines, lines - _LAST_LINES, -1) if n in entries)
    return not (is_like_nothing and any(own_words.isdisjoint(entry) for entry in last))


def _giving_orders(
    lines: Sequence[BundleLine], objects: Iterable[Mapping[str, Any]]
) -> frozenset[int]:
    lists = (each["orders"] for each in objects if isinstance(each.get("orders"), list))
    named = {_whole(number) for numbers in lists for number in numbers}
    return frozenset(line.position for n, line in enumerate(lines, 1) if n in named)


def _whole(value: object) -> int:
    return int(str(value)) if re.fullmatch("[0-9]{1,4}", str(value)) else -1


def _is_long(line: BundleLine) -> bool:
    return len(line.text) > LONG_RESPONSE


def _to_write_from(line: BundleLine) -> str:
    return line.text[:_LONGEST_TO_WRITE_FROM]


def _numbered(heading: str, texts: Iterable[str]) -> str:
    """Each text on one line, so that none can pass for another."""
    lines = (f"{n}. {' '.join(text.split())}" for n, text in enumerate(texts, 1))
    return "\n".join([f"{heading}:", *lines])

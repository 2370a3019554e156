"""The answers so far, in a form that can be resumed and saved as JSON."""

import json
import os
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from orchestrator.errors import InvalidInput
from orchestrator.kinds import kind_with
from orchestrator.library.ticks import Marks
from orchestrator.questions.two_sided_ticks import AGAINST
from orchestrator.selection.problem import Ask, Budget, ItemSet, Round
from orchestrator.selection.search.sets import SetList

FORMAT = "fewbest-checkpoint"
VERSIONS = (1, 2)  # 2 adds ticks and probes, and is written only for those

WorkerLabel = str | int


@dataclass(frozen=True)
class AnsweredRound:
    """The sets of a round that have an answer, and their values in the same order."""

    sets: Sequence[ItemSet]
    values: list[float]
    ticked: Sequence[ItemSet] | None = None
    probes: Sequence[int] | None = None
    against: Sequence[ItemSet] | None = None  # if anybody disagreed in this round


@dataclass(frozen=True, eq=False, repr=False)
class Checkpoint:
    """Pass it as `resume=`, with the same items, to go on without asking anything twice."""

    # The library's own modules read these; callers get `history`.
    _items_digest: str
    _rounds: Sequence[Round]  # the last may still lack answers
    _workers: Sequence[WorkerLabel]  # by the numbers in `Round.worker`
    _named_ask: Ask | None = None  # only if the shape of its tasks implies another kind

    @property
    def answers(self) -> int:
        return sum(len(past.value) for past in self._rounds)

    @cached_property
    def history(self) -> list[AnsweredRound]:
        return [
            AnsweredRound(
                SetList.of(past.sets).take(past.task).listed(),
                past.value.tolist(),
                past.ticked,
                None if past.probes is None else [int(past.probes[task]) for task in past.task],
                _against(past),
            )
            for past in self._rounds
        ]

    @property
    def _ask(self) -> Ask | None:
        """The question that was answered. None while there is no answer."""
        if not self._rounds:
            return None
        ticks, probe = self._rounds[0].ticked is not None, self._rounds[0].probes is not None
        return self._named_ask or kind_with(ticks=ticks, probe=probe).ask

    def __repr__(self) -> str:
        return f"<Checkpoint of {self.answers:,} answers>"

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write JSON. An earlier file at `path` survives a crash in the middle."""
        document: dict[str, Any] = {
            "format": FORMAT,
            "version": 2 if self._rounds and self._rounds[0].ticked is not None else 1,
            "items": self._items_digest,
            "workers": list(self._workers),
            "rounds": [_encode(past) for past in self._rounds],
        }
        if self._named_ask:
            document["ask"] = self._named_ask
        with tempfile.TemporaryDirectory(dir=Path(path).parent) as folder:
            draft = Path(folder, "checkpoint.json")
            with draft.open("w", encoding="utf-8") as file:
                file.write(json.dumps(document, allow_nan=False, separators=(",", ":")))
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> "Checkpoint":
        try:
            document = json.loads(Path(path).read_bytes())
            kind, version = document["format"], document["version"]
            if kind == FORMAT and version in VERSIONS:
                history = tuple(map(_decode, document["rounds"]))
                ask = Ask(document["ask"]) if "ask" in document else None
                return cls(str(document["items"]), history, tuple(document["workers"]), ask)
        except (ValueError, LookupError, TypeError, OverflowError, RecursionError) as error:
            message = f"{path} is damaged or is not a checkpoint. Use a file that save() wrote."
            raise InvalidInput(message, "resume") from error
        raise InvalidInput(
            f"{path} has the format {kind!r}, version {version!r}; this Fewbest reads "
            f"{FORMAT!r}, up to version {VERSIONS[-1]}. If the file is newer, upgrade Fewbest.",
            "resume",
        )


def _against(past: Round) -> list[ItemSet] | None:
    against = [tuple((each or {}).get(AGAINST, ())) for each in past.details or ()]
    return against if any(against) else None


def _encode(past: Round) -> dict[str, Any]:
    sets = SetList.of(past.sets)
    encoded = {
        "stems": sets.stems,
        "sets": np.column_stack(sets.columns()).tolist(),
        "budget": [past.budget.answers, past.budget.rounds],
        "task": past.task.tolist(),
        "value": past.value.tolist(),
        "worker": past.worker.tolist(),
        "notes": dict(past.notes),
    }
    if past.ticked is not None:
        encoded["ticked"] = past.ticked
    if against := _against(past):
        encoded[AGAINST] = against
    if past.probes is not None:
        encoded["probes"] = [int(probe) for probe in past.probes]
    return encoded


def _decode(stored: dict[str, Any]) -> Round:
    stems = [tuple(map(int, stem)) for stem in stored["stems"]]
    sets = SetList(stems, *np.array(stored["sets"], dtype=np.int64).T)
    task, worker = (np.array(stored[name], dtype=np.int64) for name in ("task", "worker"))
    value = np.array(stored["value"], dtype=float)
    sets.take(task).fingerprints()  # fails now, rather than mid-run, on an index out of range
    if not task.shape == worker.shape == value.shape or not np.isfinite(value).all():
        raise ValueError("each answer needs a task, a worker and a finite value")
    late = np.zeros(len(task), dtype=bool)
    budget = Budget(*map(int, stored["budget"]))
    past = Round(sets, budget, task, value, worker, late, dict(stored["notes"]))
    return _with_ticks(past, stored) if "ticked" in stored else past


def _with_ticks(past: Round, stored: dict[str, Any]) -> Round:
    ticked = [tuple(map(int, ticks)) for ticks in stored["ticked"]]
    probes = [int(probe) for probe in stored["probes"]] if "probes" in stored else None
    against = [tuple(map(int, each)) for each in stored.get(AGAINST, [()] * len(ticked))]
    marks = list(map(Marks, ticked, against))
    answers = zip(ticked, against, past.lists, strict=True)
    listed = all({*ticks, *crosses} <= set(items) for ticks, crosses, items in answers)
    if not listed or (probes is not None and len(probes) != len(past.sets)):
        raise ValueError("ticks must be among their task's items, and each task needs its probe")
    return replace(past, ticked=ticked, probes=probes, details=[each.details for each in marks])

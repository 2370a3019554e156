"""Whether an archive's rows agree with each other, as the engine and the pages assume they do."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from pydantic import ValidationError

from orchestrator import limits
from orchestrator.campaigns.settings import Settings, stored_settings
from orchestrator.campaigns.stored_votes import WEIGHT_TYPE
from orchestrator.campaigns.terms import Terms
from orchestrator.errors import InvalidInput
from orchestrator.items.packing import VECTOR_TYPE
from orchestrator.language_models.setup import ModelSetup
from orchestrator.selection.catalog import ALGORITHMS
from orchestrator.selection.points import FIRST_POINT
from orchestrator.selection.problem import Vote
from orchestrator.simulation.crowd_host import CrowdSettings
from orchestrator.store import tables
from orchestrator.store.records import State
from orchestrator.tokens import token_hash
from orchestrator.transfer.archive import layout
from orchestrator.transfer.archive.reading import Archive, Row, damaged, open_archive
from orchestrator.transfer.archive.work_validation import WorkCheck, numbered, require
from orchestrator.validation import plain_errors

_ITEM_FIELDS = {"item", "items", "stand_ins", "said_by", "common_ground", "splits", "opposite"}


def validate_archive(path: Path) -> Row:
    """Reads every row, and returns the campaign's own. Raises `InvalidInput` with the cause."""
    with open_archive(path) as archive:
        require(archive.manifest.rows.get("campaigns") == 1, "it must hold one campaign")
        (campaign,) = archive.rows(tables.campaigns)
        settings = _settings(campaign)
        items = _validate_items(archive, campaign)
        points = _validate_points(archive, items)
        _validate_state(campaign, settings, items, points)
        WorkCheck(archive, campaign, settings, items, points).run()
        workers = range(1, campaign["workers"] + 1)
        _validate_links(archive, workers)
        _validate_terms(archive)
        _validate_references(archive, items, workers)
        _validate_votes(archive, items)
        _validate_crowd(archive, items)
        _validate_model(archive)
        for table in layout.WITH_LOG:  # also those that have no rule of their own
            archive.read_through(table)
    return campaign


def _settings(campaign: Row) -> Settings:
    try:
        with plain_errors():
            settings = stored_settings(campaign["settings_json"])
    except InvalidInput as error:
        raise InvalidInput(
            f"The archive's settings cannot be read: {error} Is it from a newer Fewbest?"
        ) from None
    for algorithm in (settings.algorithm, campaign["algorithm"]):
        require(algorithm in ALGORITHMS, f"the algorithm {algorithm[:50]!r} is unknown")
    return settings


def _validate_items(archive: Archive, campaign: Row) -> range:
    """Checks the rows, and returns their positions."""
    count = archive.manifest.rows.get("items", 0)
    require(0 < count <= limits.MAX_ITEMS, f"it must have 1 to {limits.MAX_ITEMS:,} items")
    ids, widths, pictured, kept = set(), set(), [], 0
    for item in numbered(archive, tables.items, count, key="position", first=0):
        vector = item["vector"] or b""
        require(_is_vector(vector), f"item {item['position']} has a broken vector")
        require(bool(item["width"]) == bool(item["height"]), "a picture has half a size")
        ids.add(token_hash(item["id"]))
        widths.add(len(vector))
        pictured += [item["position"]] * bool(item["width"])
        kept += not item["dropped"]
    require(len(ids) == count, "two items have the same id")
    require(len(widths - {0}) <= 1, "the items' vectors differ in length")
    require(kept == campaign["item_count"], "the count of items is wrong")
    positions = [picture["position"] for picture in archive.rows(tables.pictures)]
    require(positions == pictured, "the pictures are not those of the items")
    return range(count)


def _is_vector(blob: bytes) -> bool:
    whole = len(blob) % VECTOR_TYPE.itemsize == 0
    return whole and bool(np.isfinite(np.frombuffer(blob, VECTOR_TYPE)).all())


def _validate_points(archive: Archive, items: range) -> range:
    """Checks the rows, and returns their positions."""
    rows = list(archive.rows(tables.points))
    points = range(FIRST_POINT, FIRST_POINT + len(rows))
    require([row["position"] for row in rows] == [*points], "its points are not numbered in order")
    require(all(row["into"] in (None, *points) for row in rows), "a point is merged into none")
    for row in archive.rows(tables.corrections):
        known = row["position"] in items and all(int(point) in points for point in row["makes"])
        require(known, "a correction is of an unknown response or point")
    return points


def _validate_state(campaign: Row, settings: Settings, items: range, points: range) -> None:
    may_be_short = settings.cost_limit is not None
    if settings.kind.has_points:  # of which fewer than k may have been written
        items, may_be_short = points, True
    state, selected = campaign["state"], campaign["selected"]
    # A selection stays while the check that was bought for it is being planned.
    if state.ended or not campaign["finishing"]:
        agree = (state is State.FINISHED) == (selected is not None)
        require(agree, "its state and selection disagree")
    if selected is not None:
        distinct = {position for position in selected if position in items}
        full = len(selected) == settings.k or may_be_short
        fits = full and len(distinct) == len(selected) <= settings.k
        require(fits, "the selection is not k of its items")
    named = _named_items(campaign["estimates"])
    require(all(position in items for position in named), "an estimate is of an unknown item")
    require(state.ended == (campaign["ended_at"] is not None), "its state and its end disagree")
    if state is State.DRAFT:
        require(campaign["started_at"] is None and not campaign["round"], "a draft has begun")
    elif state is not State.CANCELLED:
        require(campaign["started_at"] is not None, "it has no start")
    if state.ended:
        require(not campaign["unanswered"], "it has ended, but has open tasks")
    elif state is not State.DRAFT:
        waits = bool(campaign["unanswered"]) or campaign["due_since"] is not None
        require(waits, "it waits neither for answers nor for a plan")


def _named_items(part: object, field: str = "") -> Iterator[int]:
    """The positions that the estimates hold, at any depth."""
    if isinstance(part, dict):
        for name, inner in part.items():
            yield from _named_items(inner, name)
    elif isinstance(part, tuple):
        for inner in part:
            yield from _named_items(inner, field)
    elif isinstance(part, int) and field in _ITEM_FIELDS:
        yield part


def _validate_links(archive: Archive, workers: range) -> None:
    codes = set()
    for invite in archive.rows(tables.invites):
        require(invite["hash"] not in codes, "two invites have one code")
        codes.add(invite["hash"])
        about = f"invite {invite['number']}"
        require(invite["worker"] is None or invite["worker"] in workers, f"{about} has no worker")
        code = invite["code"]
        require(code is None or token_hash(code) == invite["hash"], f"{about} has a wrong code")
    for token in archive.rows(tables.worker_tokens):
        require(token["worker"] in workers, "a token is of an unknown worker")


def _validate_terms(archive: Archive) -> None:
    for worker in archive.rows(tables.workers):
        try:
            if worker["terms"] is not None:
                Terms.model_validate(worker["terms"])
        except ValidationError:
            raise damaged(f"the pay that worker {worker['number']} was shown is broken") from None


def _validate_references(archive: Archive, items: range, workers: range) -> None:
    for report in archive.rows(tables.reports):
        known = report["position"] in items and report["worker"] in workers
        require(known, "a report names an unknown item or worker")
    payouts = {payout["number"] for payout in archive.rows(tables.payouts)}
    for payment in archive.rows(tables.payments):
        known = payment["payout"] in payouts and payment["worker"] in workers
        require(known, "a payment names an unknown payout or worker")
    for suggestion in archive.rows(tables.suggestions):
        known = suggestion["worker"] in workers and (suggestion["position"] or 0) in items
        require(known, "a suggestion names an unknown item or worker")


def _validate_votes(archive: Archive, items: range) -> None:
    for votes in archive.rows(tables.votes):
        people, unpacker = votes["people"], zlib.decompressobj()
        try:
            cells = unpacker.decompress(votes["content"], limits.MAX_VOTES + 1)
        except zlib.error:
            raise damaged("its votes cannot be unpacked") from None
        whole = unpacker.eof and people and not len(cells) % people
        require(whole and 0 < len(cells) // people <= len(items), "its votes do not fit its items")
        table = np.frombuffer(cells, np.int8)
        require(min(Vote) <= table.min() and table.max() <= max(Vote), "a vote has no meaning")
        said = (votes["segments"] or {}).values()
        require(all(len(each) == people for each in said), "its segments do not fit its voters")
        if (weights := votes["weights"]) is not None:
            fits = len(weights) == people * WEIGHT_TYPE.itemsize
            require(fits and _are_weights(weights), "its voters' weights are broken")


def _are_weights(blob: bytes) -> bool:
    weights = np.frombuffer(blob, WEIGHT_TYPE)
    return bool(((weights > 0) & (weights <= limits.MAX_WEIGHT)).all())


def _validate_crowd(archive: Archive, items: range) -> None:
    for crowd in archive.rows(tables.crowds):
        try:
            CrowdSettings(**{name: crowd[name] for name in CrowdSettings.model_fields})
            fits = not crowd["truth"] or _truth_fits(crowd["truth"], len(items))
        except Exception:  # NumPy documents no limit to what a broken file raises
            raise damaged("its simulated crowd cannot be read") from None
        require(fits, "the simulated crowd's ground truth does not fit the items")


def _validate_model(archive: Archive) -> None:
    for model in archive.rows(tables.models):
        try:
            ModelSetup.model_validate_json(model["setup_json"])
        except ValidationError:
            raise damaged("its language model's settings cannot be read") from None


def _truth_fits(packed: bytes, items: int) -> bool:
    with zipfile.ZipFile(io.BytesIO(packed)) as file:
        if sum(entry.file_size for entry in file.infolist()) > limits.MAX_UNPACKED_BYTES:
            return False
    with np.load(io.BytesIO(packed), allow_pickle=False) as arrays:
        scores, weights = arrays["scores"], arrays["weights"]
    finite = np.isfinite(scores).all() and np.isfinite(weights).all()
    fits = weights.ndim == 1 and scores.shape[1:] == weights.shape
    return bool(finite and fits and 0 < len(scores) <= items)  # late items have no row

"""Which items look alike and which look typical, from their texts or the operator's vectors."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from orchestrator.selection import priors
from orchestrator.selection.problem import Floats, Ints, Problem

DIMENSIONS = 24
LONGEST_TEXT = 400  # characters read of each item
_BUCKETS = 1 << 18
_SPACE = ord(" ")
_FIRST_WIDE = 0x2E80  # from here on, as in Chinese, a character says as much as a syllable


@dataclass(frozen=True, eq=False)
class Hints:
    vectors: Floats  # a unit vector for each item, or zeros for an item with nothing to go by
    promise: Floats  # standard scores: typical and full texts are likelier to make a point


def hints_for(problem: Problem, dimensions: int = DIMENSIONS) -> Hints | None:
    """The operator's vectors win over the texts."""
    if problem.vectors is not None:
        return _from_vectors(np.asarray(problem.vectors, dtype=float), dimensions)
    return _from_texts(problem.texts, dimensions) if problem.texts else None


def promise_by_lot(problem: Problem, rng: np.random.Generator) -> Floats:
    """A score for each item before any answer: its promise, blurred so that all have a chance."""
    hints = hints_for(problem)
    return np.asarray(rng.normal(0, priors.PROMISE_SD, problem.n) + (hints.promise if hints else 0))


def text_vectors(texts: Sequence[str]) -> Floats | None:
    """Unit vectors from character n-grams, or None if the texts have nothing to compare."""
    hints = _from_texts(texts, DIMENSIONS)
    return hints.vectors if hints else None


def centre_cosines(vectors: Floats, member: Floats) -> Floats:
    """Each item's cosine with the centre of each theme's other members. Tables are item x theme."""
    sums = member.mT @ vectors
    along = vectors @ sums.mT
    square_length = (sums**2).sum(axis=-1)[..., None, :] - member * (2 * along - member)
    return np.asarray((along - member) / np.sqrt(np.abs(square_length) + 0.5))


def _from_vectors(vectors: Floats, dimensions: int) -> Hints | None:
    given = np.count_nonzero(vectors, axis=1) > 0
    if given.sum() < 3:
        return None
    scaled = vectors / np.abs(vectors).max()
    centred = (scaled - scaled[given].mean(axis=0)) * given[:, None]
    return Hints(_main_directions(centred, dimensions), np.zeros(len(vectors)))


def _from_texts(texts: Sequence[str], dimensions: int) -> Hints | None:
    cleaned = [unicodedata.normalize("NFKC", text[:LONGEST_TEXT]).casefold() for text in texts]
    if len(set(cleaned)) < 3:
        return None
    weights = _tf_idf(*_grams(cleaned), len(texts))
    if not weights.nnz:
        return None
    typicality = _standard(weights @ weights.mean(axis=0))
    length = _standard(np.log1p([len(text) for text in cleaned]))
    promise = _standard(typicality + priors.LENGTH_IN_PROMISE * length)
    return Hints(_main_directions(weights, dimensions), promise)


def _grams(texts: Sequence[str]) -> tuple[Ints, Ints]:
    """The text and the hash of each n-gram. None spans two words, and none needs a space."""
    joined = "".join(f" {text} " for text in texts)
    codes = _without_punctuation(np.frombuffer(joined.encode("utf-32-le", "replace"), np.uint32))
    owner = np.repeat(np.arange(len(texts)), [len(text) + 2 for text in texts])
    letter, wide = codes != _SPACE, codes >= _FIRST_WIDE
    pairs = codes[:-1] * 1_000_003 + codes[1:]
    fours = pairs[:-2] % 2_147_483_647 * 92_821 + pairs[2:]
    good_pairs, good_fours = wide[:-1] & wide[1:], letter[1:-2] & letter[2:-1]
    owners = np.concatenate([owner[:-1][good_pairs], owner[:-3][good_fours]])
    return owners, np.concatenate([pairs[good_pairs], fours[good_fours]]) % (_BUCKETS - 5)


def _without_punctuation(codes: NDArray[np.uint32]) -> Ints:
    distinct, place = np.unique(codes, return_inverse=True)
    gap = [unicodedata.category(chr(code))[0] in "PZC" for code in distinct.tolist()]
    return np.where(gap, _SPACE, distinct).astype(np.int64)[place]


def _tf_idf(owners: Ints, grams: Ints, n: int) -> sparse.csr_array:
    """Rows of unit length, over the n-grams that at least two texts share."""
    counts = sparse.csr_array((np.ones(len(grams)), (owners, grams)), (n, _BUCKETS))
    users = np.bincount(counts.indices, minlength=_BUCKETS)
    counts.data = (1 + np.log(counts.data)) * np.log(n / users[counts.indices])
    shared = counts[:, np.flatnonzero((users > 1) & (users < n))]
    lengths = np.sqrt(shared.multiply(shared).sum(axis=1))
    return sparse.csr_array(shared.multiply(1 / (lengths[:, None] + 1e-9)))


def _main_directions(rows: Floats | sparse.csr_array, dimensions: int) -> Floats:
    """Principal components by subspace iteration, as unit vectors."""

    def spread(basis: Floats) -> Floats:
        image = rows @ (rows.T @ (basis - basis.mean(axis=0)))
        return np.asarray(image - image.mean(axis=0))

    basis = np.random.default_rng(0).normal(size=(rows.shape[0], dimensions + 8))
    for _ in range(4):
        basis = np.linalg.qr(spread(basis)).Q
    variances, turn = np.linalg.eigh(basis.T @ spread(basis))
    vectors = (basis @ turn * np.sqrt(np.abs(variances)))[:, -dimensions:]
    vectors[(rows * rows) @ np.ones(rows.shape[1]) == 0] = 0
    return np.asarray(vectors / (np.linalg.norm(vectors, axis=1, keepdims=True) + 1e-9))


def _standard(values: Floats) -> Floats:
    return np.asarray(np.clip((values - values.mean()) / (values.std() + 1e-9), -2.5, 2.5))

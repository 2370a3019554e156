"""Which items look alike, from their texts or from the operator's vectors."""

import unicodedata
from collections.abc import Sequence

import numpy as np
from scipy import sparse

from orchestrator.algorithms.interface import Floats

DIMENSIONS = 24
BUCKETS = 1 << 15
GRAM_LENGTHS = (3, 4, 5)


def text_vectors(texts: Sequence[str]) -> Floats | None:
    """Unit vectors from character n-grams, which need no word boundaries and suit any script."""
    cleaned = [f" {unicodedata.normalize('NFKC', text[:300]).casefold()} " for text in texts]
    if len(set(cleaned)) < 3:
        return None
    codes = np.frombuffer("".join(cleaned).encode("utf-32-le", "replace"), dtype=np.uint32)
    owner = np.repeat(np.arange(len(texts)), [len(text) for text in cleaned])
    hashes = (codes[:-3] * 961 + codes[1:-2] * 31 + codes[2:-1] + codes[3:] * 29791) % BUCKETS
    counts = sparse.csr_array((np.ones(len(hashes)), (owner[:-3], hashes)), (len(texts), BUCKETS))
    vectors = counts @ np.random.default_rng(0).normal(size=(BUCKETS, DIMENSIONS))
    vectors -= vectors.mean(axis=0)
    return np.asarray(vectors / (np.linalg.norm(vectors, axis=1, keepdims=True) + 1e-9))

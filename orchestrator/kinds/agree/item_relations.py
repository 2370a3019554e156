"""Which two items are wordings of one point, and which are the two sides of one dispute.

Texts alone cannot tell: "should be legal" is much like "should not be legal". Nor can votes, as
one camp agrees with many different points. So both must show it.
"""

import re
import unicodedata
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy import sparse

from orchestrator.kinds.agree.ballots import Ballots
from orchestrator.selection.problem import Bools, Floats

# Judged by reading pairs of statements from real consultations. Overlap is the cosine between two
# texts' words, the rare ones counting most. Correlation is among those who voted on both.
LEAST_OVERLAP = 0.15  # of two wordings
SAME_POINT = 0.95  # the correlation plus the root of the overlap, since long texts share little
OPPOSED = -0.2  # the correlation of two sides is below this, even at its upper bound
DOUBT = 10  # people's worth of no correlation, which a pair starts with
_WORD = re.compile(r"[\u2e80-\uffff]|[^\W\u2e80-\uffff]+")  # in Chinese, a character is a word
_STEM, _LONGEST_TEXT = 5, 400  # characters


class ItemRelations:
    def __init__(self, texts: Sequence[str] | None, ballots: Ballots) -> None:
        self._texts, self._ballots = texts or [""] * ballots.n, ballots
        self._rewordings: dict[int, Bools] = {}

    def rewordings(self, items: Sequence[int]) -> Bools:
        """The items that say again what one of these says."""
        found = np.zeros(self._ballots.n, dtype=bool)
        for item in items:
            if item not in self._rewordings:
                overlap, (correlation, _) = self._overlap(item), self._correlation(item)
                alike = (overlap >= LEAST_OVERLAP) & (overlap**0.5 + correlation >= SAME_POINT)
                self._rewordings[item] = alike & (correlation > OPPOSED / 2)
            found |= self._rewordings[item]
        return found

    def varied(self, items: Sequence[int], most: int) -> tuple[int, ...]:
        """The first of these items. Any that rewords an earlier one goes to the end."""
        kept: list[int] = []
        for item in items:
            if len(kept) == most:
                break
            if not self.rewordings(kept)[item]:
                kept.append(item)
        return tuple(dict.fromkeys((*kept, *items[:most])))[:most]

    def opposite(self, item: int, allowed: Bools) -> int | None:
        """What those who reject this item say instead; by preference, on the same subject."""
        correlation, voters = self._correlation(item)
        at_most = correlation + 2 / np.sqrt(voters + DOUBT)
        merit = np.where(allowed & (at_most < OPPOSED), self._overlap(item) - at_most, 0)
        return int((merit - 1e-12 * self._ballots.rank).argmax()) if merit.any() else None

    def _correlation(self, item: int) -> tuple[Floats, Floats]:
        """Of each item's votes with this one's, and how many people took a side on both."""
        sides = self._ballots.agreed, self._ballots.declined
        own = np.column_stack([_row(side, item) for side in sides])
        (both, only_other), (only_this, neither) = ((side @ own).T.astype(float) for side in sides)
        voters = both + only_other + only_this + neither
        spread = (both + only_other) * (only_this + neither)
        spread *= (both + only_this) * (only_other + neither)
        phi = (both * neither - only_this * only_other) / np.sqrt(np.maximum(spread, 1))
        # Where all who saw both said the same of both, there is no spread to correlate.
        phi = np.where(only_this + only_other == 0, both > 0, phi)
        return phi * voters / (voters + DOUBT), voters

    def _overlap(self, item: int) -> Floats:
        return np.asarray(self._words @ _row(self._words, item))

    @cached_property
    def _words(self) -> sparse.csr_array:
        """Item x word stem, with rows of unit length."""
        stems: dict[str, int] = {}
        owners, used = [], []
        for owner, text in enumerate(self._texts):
            plain = unicodedata.normalize("NFKC", text[:_LONGEST_TEXT]).casefold()
            for stem in sorted({word[:_STEM] for word in _WORD.findall(plain)}):
                owners.append(owner)
                used.append(stems.setdefault(stem, len(stems)))
        rows, columns = np.array(owners, dtype=np.int64), np.array(used, dtype=np.int64)
        rarity = np.log((len(self._texts) + 1) / np.bincount(columns))[columns]
        unit = rarity / np.sqrt(np.bincount(rows, rarity**2))[rows]
        return sparse.csr_array((unit, (rows, columns)), (len(self._texts), len(stems) + 1))


def _row(table: sparse.csr_array, row: int) -> Floats:
    """Dense. SciPy's own indexing takes longer than the product that the row is for."""
    dense, held = np.zeros(table.shape[1], table.dtype), slice(*table.indptr[row : row + 2])
    dense[table.indices[held]] = table.data[held]
    return dense

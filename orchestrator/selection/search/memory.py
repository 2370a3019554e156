"""What an exact oracle has said so far, so that no set is asked twice."""

import numpy as np

from orchestrator.selection.problem import Floats, Ints
from orchestrator.selection.search.sets import Keys


class Memory:
    """Values by set fingerprint, in sorted arrays: 16 bytes a set, however large the set."""

    def __init__(self) -> None:
        self._keys: Keys = np.empty(0, dtype=np.uint64)
        self._values: Floats = np.empty(0)

    def store(self, keys: Keys, values: Floats) -> None:
        fresh = self.unknown(keys)
        fresh = fresh[~np.isnan(values[fresh])]
        fresh = fresh[np.argsort(keys[fresh])]
        places = np.searchsorted(self._keys, keys[fresh])
        self._keys = np.insert(self._keys, places, keys[fresh])
        self._values = np.insert(self._values, places, values[fresh])

    def recall(self, keys: Keys) -> Floats:
        """The value of each set; NaN where it has not been answered."""
        if not len(self._keys):
            return np.full(len(keys), np.nan)
        places = np.searchsorted(self._keys, keys).clip(max=len(self._keys) - 1)
        return np.where(self._keys[places] == keys, self._values[places], np.nan)

    def unknown(self, keys: Keys) -> Ints:
        """Where each set that has no value first occurs in `keys`, in order."""
        first = np.sort(np.unique(keys, return_index=True)[1])
        return first[np.isnan(self.recall(keys[first]))]

"""Sets that share stems read, compare and are remembered like plain tuples."""

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from orchestrator.selection.search.memory import Memory
from orchestrator.selection.search.sets import SetList
from tests.selection.functions import examples


@st.composite
def set_lists(draw):
    """A `SetList` of every kind of part, and the same sets written out."""
    items, split = draw(st.permutations(range(7))), draw(st.integers(1, 6))
    base, rest = tuple(items[:split]), tuple(items[split:])
    parts = [
        SetList.of([rest]),
        SetList.each(base, rest),
        SetList.without(base, range(split)),
        SetList.swaps(base, [0] * len(rest), rest),
        SetList.prefixes(base, rest, range(len(rest) + 1)),
    ]
    return SetList.join(parts), [
        rest,
        *((*base, item) for item in rest),
        *(base[:place] + base[place + 1 :] for place in range(split)),
        *((*base[1:], item) for item in rest),
        *(base + rest[:cut] for cut in range(len(rest) + 1)),
    ]


@examples(40)
@given(set_lists())
def test_it_reads_like_a_list(both):
    sets, plain = both
    assert list(sets) == plain
    assert sets == plain
    assert (sets[-1], list(sets[2::3]), sets + plain) == (plain[-1], plain[2::3], plain * 2)
    assert sets.sizes().tolist() == list(map(len, plain))


@examples(40)
@given(set_lists())
def test_renaming_puts_the_pinned_items_first(both):
    sets, plain = both
    renamed = sets.renamed(np.arange(7) + 10, (1, 2))
    assert list(renamed) == [(1, 2, *(item + 10 for item in items)) for items in plain]


@examples(40)
@given(set_lists(), set_lists())
def test_memory_knows_a_set_however_it_was_described(first, second):
    memory, value = Memory(), {frozenset(s): float(sum(2**a for a in s)) for s in first[1]}
    memory.store(first[0].fingerprints(), np.array([value[frozenset(s)] for s in first[1]]))
    recalled = memory.recall(second[0].fingerprints())
    np.testing.assert_equal(recalled, [value.get(frozenset(s), np.nan) for s in second[1]])

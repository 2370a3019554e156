"""Quotas and cost limits, against trying every selection."""

from itertools import combinations

import numpy as np
import pytest

from orchestrator import InvalidInput, Selector, select

N, K = 10, 4


def instance(seed):
    rng = np.random.default_rng(seed)
    covers, costs = rng.random((N, 30)) < 0.2, rng.integers(1, 9, N).tolist()
    attributes = [
        {"ward": "ABC"[i % 3], "kind": "xy"[rng.integers(2) if i > 1 else i]} for i in range(N)
    ]
    quotas = [
        {
            "attribute": name,
            "value": value,
            "at_least": int(rng.integers(2)),
            "at_most": int(rng.integers(1, 4)),
        }
        for name, values in (("ward", "ABC"), ("kind", "xy"))
        for value in values
    ]
    limits = {
        "costs": costs,
        "attributes": attributes,
        "quotas": quotas,
        "pinned": [0][: seed % 2],
        "barred": [9],
    }
    limits["cost_limit"] = int(rng.integers(6, 20)) if seed % 3 else None
    return (lambda items: int(covers[list(items)].any(axis=0).sum())), limits


def allowed(items, costs, cost_limit, attributes, quotas, pinned, barred):
    counts = [sum(attributes[i][q["attribute"]] == q["value"] for i in items) for q in quotas]
    return (
        (len(items) == K if cost_limit is None else sum(costs[i] for i in items) <= cost_limit)
        and all(
            q["at_least"] <= count <= q["at_most"] for q, count in zip(quotas, counts, strict=True)
        )
        and set(pinned) <= set(items)
        and not set(barred) & set(items)
    )


def test_exactly_the_possible_limits_are_accepted_and_the_best_is_nearly_found():
    shares, refused = [], 0
    for seed in range(40):
        value, limits = instance(seed)
        sets = (items for size in range(1, K + 1) for items in combinations(range(N), size))
        possible = [items for items in sets if allowed(items, **limits)]
        if not possible:
            with pytest.raises(InvalidInput):
                Selector(N, K, **limits)
            refused += 1
            continue
        found = select(N, K, lambda sets, value=value: map(value, sets), exact=True, **limits)
        assert allowed(found.selected, **limits) and len(found.selected) <= K
        shares.append(value(found.selected) / max(map(value, possible)))
        hurried = select(
            N, K, lambda sets, value=value: map(value, sets), rounds=1, exact=True, **limits
        )
        assert allowed(hurried.selected, **limits)
    assert refused > 3 and len(shares) > 20
    assert np.mean(shares) > 0.97


@pytest.mark.parametrize("ask", ["rating", "agree", "same-point"])
def test_every_question_keeps_to_them(ask):
    value, limits = instance(1)
    limits |= {"cost_limit": 20, "quotas": [quota | {"at_most": 2} for quota in limits["quotas"]]}

    def oracle(tasks):
        return [value(t) if ask == "rating" else [i for i in t.items if i < 3] for t in tasks]

    assert allowed(select(N, K, oracle, answers=30, rounds=2, ask=ask, **limits).selected, **limits)


WARDS = [{"ward": ward} for ward in "AABBCC"]


def at_least(count, wards):
    return [{"attribute": "ward", "value": ward, "at_least": count} for ward in wards]


@pytest.mark.parametrize(
    ("limits", "reason"),
    [
        ({"quotas": at_least(3, "A")}, "the list has 2 such items"),
        ({"quotas": at_least(2, "AB")}, "they ask for too many"),
        ({"quotas": at_least(1, "D")}, "No item has 'D'"),
        ({"quotas": at_least(1, "A"), "algorithm": "greedy"}, "greedy cannot keep"),
        ({"cost_limit": 5}, "needs a cost for every item"),
        ({"cost_limit": 1, "costs": [2] * 6}, "the cheapest costs 2"),
        ({"cost_limit": 3, "costs": [2] * 6, "pinned": [0, 1]}, "The pinned items cost 4"),
        ({"cost_limit": 3, "costs": [2] * 6, "quotas": at_least(1, "AB")}, "the limit to 4"),
        ({"cost_limit": 3, "costs": [-1] * 6}, "0 or more"),
    ],
)
def test_limits_that_cannot_be_met_are_refused_with_the_reason(limits, reason):
    with pytest.raises(InvalidInput, match=reason):
        Selector(6, 3, attributes=WARDS, **limits)

"""Choosing advertisements: which 6 of 60 slots reach the most different people?

A trial runs one mix of slots for a day, and a survey of 200 people measures its reach. Many
trials can run on one day, so days are rounds. The audience is simulated.
"""

from collections.abc import Sequence

import numpy as np

from orchestrator import Progress, select

SLOTS, GROUPS, K, SURVEYED = 60, 10, 6, 200

rng = np.random.default_rng(0)
GROUP_SHARE = np.arange(1.0, GROUPS + 1) ** -0.7
GROUP_SHARE /= GROUP_SHARE.sum()
# The chance that a member of each group sees each slot. Most slots aim at the large groups.
SEEN = np.eye(GROUPS)[rng.choice(GROUPS, SLOTS, p=GROUP_SHARE)] * rng.uniform(0.4, 0.95, (SLOTS, 1))


def true_reach(slots: Sequence[int]) -> float:
    return float((1 - (1 - SEEN[list(slots)]).prod(axis=0)) @ GROUP_SHARE)


def run_trials(mixes: Sequence[tuple[int, ...]]) -> list[float]:
    return [rng.binomial(SURVEYED, true_reach(mix)) / SURVEYED for mix in mixes]


def report(now: Progress) -> None:
    print(f"Day {now.rounds}: {now.answers} trials so far, leading mix {sorted(now.best)}")


def main() -> None:
    result = select(SLOTS, K, run_trials, answers=400, rounds=5, callback=report)
    if result.estimates and (reach := result.estimates.value):
        print(f"Estimated reach: {reach.low:.0%} to {reach.high:.0%}")
    print(f"The chosen slots reach {true_reach(result.selected):.0%}")
    largest = sorted(range(SLOTS), key=lambda slot: -true_reach([slot]))[:K]
    print(f"The largest slots reach {true_reach(largest):.0%}")


if __name__ == "__main__":
    main()

"""Influence maximization: which 12 people start the largest cascade in a network?

Every set is tried on the same sampled cascades, so it always gets the same value: the oracle is
exact. Each round is spread over a pool of processes.
"""

import random
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import cache

from orchestrator import parallel_oracle, select

PEOPLE, K, CASCADES, PERSUASION = 200, 12, 10, 0.1


@cache
def network() -> list[list[int]]:
    """Each person's friends. A newcomer befriends three people, and prefers the popular."""
    chance, ends = random.Random(0), [0]
    friends: list[list[int]] = [[] for _ in range(PEOPLE)]
    for person in range(1, PEOPLE):
        for friend in sorted(set(chance.choices(ends, k=3))):
            friends[person].append(friend)
            friends[friend].append(person)
            ends += [person, friend]
    return friends


@cache
def persuaded(cascade: int) -> list[list[int]]:
    """Whom each person would win over, in one draw of the independent cascade model."""
    chance = random.Random(cascade)
    return [[f for f in friends if chance.random() < PERSUASION] for friends in network()]


def reach(starters: Sequence[int], cascade: int) -> int:
    reached, waiting = set(starters), list(starters)
    while waiting:
        won = [friend for friend in persuaded(cascade)[waiting.pop()] if friend not in reached]
        reached.update(won)
        waiting += won
    return len(reached)


def mean_reach(starters: Sequence[int]) -> float:
    return sum(reach(starters, cascade) for cascade in range(CASCADES)) / CASCADES


def main() -> None:
    with ProcessPoolExecutor(2) as pool:
        result = select(PEOPLE, K, parallel_oracle(mean_reach, pool), exact=True, progress=True)
    popular = sorted(range(PEOPLE), key=lambda person: -len(network()[person]))[:K]
    print(f"After {result.rounds} rounds: {sorted(result.selected)}")
    print(f"They reach {mean_reach(result.selected):.1f} people")
    print(f"The most popular reach {mean_reach(popular):.1f} people")
    if result.upper_bound is not None:
        print(f"On these cascades, no {K} reach more than {result.upper_bound:.1f} people")


if __name__ == "__main__":
    main()

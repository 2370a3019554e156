"""Crowd summarization: find the four comments that together speak for a whole consultation.

The raters are simulated. Put a call to your own task platform in `rate`, or run `fewbest serve`.
"""

import asyncio
import random
from collections.abc import Sequence

from orchestrator import select_async

# What share of people care about each wish.
WISHES = {
    "a park": 0.3,
    "affordable homes": 0.22,
    "a covered market": 0.18,
    "a swimming pool": 0.15,
    "a car park": 0.05,
    "a museum": 0.04,
    "offices": 0.03,
    "a hotel": 0.03,
}
WORDINGS = ["We need {}.", "Please build {}!", "Why not {}?", "I vote for {}.", "Give us {}."]
COMMENTS = {wording.format(wish): wish for wish in WISHES for wording in WORDINGS}
TEXTS = list(COMMENTS)

chance = random.Random(0)


def spoken_for(comments: Sequence[int]) -> float:
    """The truth, which only the simulated raters know. A wish that is made twice counts once."""
    wishes = {COMMENTS[TEXTS[comment]] for comment in comments}
    return sum(share for wish, share in WISHES.items() if wish in wishes)


async def rate(comments: Sequence[int]) -> float:
    """One person's answer, from 0 to 10, to "How well do these comments sum up the debate?"."""
    return min(10, max(0, round(chance.gauss(10 * spoken_for(comments), 1.5))))


async def ask_crowd(sets: Sequence[tuple[int, ...]]) -> list[float]:
    return await asyncio.gather(*map(rate, sets))


async def main() -> None:
    for algorithm in ("pooled-filtering", "top-k"):
        result = await select_async(TEXTS, 4, ask_crowd, algorithm, answers=600, rounds=4)
        print(f"{algorithm}: speaks for {spoken_for(result.selected):.0%}")
        for comment in result.selected:
            print(f"  {TEXTS[comment]}")


if __name__ == "__main__":
    asyncio.run(main())

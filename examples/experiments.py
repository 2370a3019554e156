"""Choosing experiments: which 5 of 40 microbial strains break down the most waste together?

A batch of cultures takes a week, so the loop is yours. Each call of `work_one_week` starts from
the saved file alone, as it would in a new process. The laboratory is simulated.
"""

import random
import tempfile
from collections.abc import Sequence
from pathlib import Path

from orchestrator import Checkpoint, Selector

STRAINS, COMPOUNDS, K = 40, 30, 5

chance = random.Random(0)
DIGESTS = [set(chance.sample(range(COMPOUNDS), chance.randint(1, 7))) for _ in range(STRAINS)]


def digested(strains: Sequence[int]) -> int:
    return len({compound for strain in strains for compound in DIGESTS[strain]})


def culture(strains: Sequence[int]) -> float | None:
    """A noisy measurement, or None for a contaminated well."""
    return None if chance.random() < 0.03 else chance.gauss(digested(strains), 1.0)


def work_one_week(notebook: Path) -> Selector:
    saved = Checkpoint.load(notebook) if notebook.exists() else None
    selector = Selector(STRAINS, K, answers=4 * 96, rounds=4, resume=saved)
    week = selector.progress().rounds
    while selector.progress().rounds == week and (wells := selector.ask()):
        print(f"Batch {week + 1}: {len(wells)} cultures")
        # With `partial`, the wells that gave None are asked for again.
        selector.tell([culture(strains) for strains in wells], partial=True)
        selector.checkpoint().save(notebook)
    return selector


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        while not (selector := work_one_week(Path(folder, "notebook.json"))).done:
            print(f"Best so far: {sorted(selector.progress().best)}")
    strains = sorted(selector.result().selected)
    print(f"Strains {strains} digest {digested(strains)} of {COMPOUNDS} compounds")


if __name__ == "__main__":
    main()

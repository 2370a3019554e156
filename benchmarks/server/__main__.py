import argparse
import asyncio
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.reporting import load_instances, markdown_table
from benchmarks.server import campaigns, growth, late_rounds, load
from benchmarks.server.harness import Figures
from orchestrator.simulation.instances import generate

_LOADS = {
    "throughput": load.throughput,
    "start-up": load.start_up,
    "waiting": load.waiting,
    "neighbours": load.neighbours,
    "growth": growth.growth,
    "late-rounds": late_rounds.late_rounds,
}
_CAMPAIGNS = {
    "wall-clock": (campaigns.wall_clock, 3),
    "late-crowd": (campaigns.late_crowd, 5),
    "unhedged": (campaigns.unhedged, 2),
    "quality": (campaigns.quality, 20),
}


async def measure(name: str, location: str, folder: Path | None, seeds: int | None) -> Figures:
    if name in _LOADS:
        return await _LOADS[name](location)
    instance = next(iter(load_instances(folder).values())) if folder else generate(250, seed=0)
    run, usual_seeds = _CAMPAIGNS[name]
    return await run(location, instance, seeds or usual_seeds)


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure the server through HTTP on loopback.")
    parser.add_argument("names", nargs="+", choices=[*_CAMPAIGNS, *_LOADS])
    parser.add_argument("--db", help="a scratch database; by default a temporary SQLite file")
    parser.add_argument("--instance", type=Path, help="a folder with items.csv and truth.csv")
    parser.add_argument("--seeds", type=int)
    given = parser.parse_args()
    for name in given.names:
        with TemporaryDirectory() as folder:
            location = given.db or str(Path(folder, "benchmark.db"))
            figures = asyncio.run(measure(name, location, given.instance, given.seeds))
        print(markdown_table([name, ""], figures.items(), labels=2), end="\n\n", flush=True)


if __name__ == "__main__":
    main()

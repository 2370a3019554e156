"""Times `fewbest summarize` on a long list, against a simulated reader behind a model's API."""

import asyncio
import json

import click
import numpy as np
from aiohttp import web

from benchmarks.model_command import AT_ONCE, time_command
from benchmarks.reporting import markdown_table
from orchestrator.kinds.same_point.simulated import SimulatedReader
from orchestrator.selection.problem import Scale, ScaleType
from orchestrator.simulated_workers.worker import CrowdProfile, Manner
from orchestrator.simulation.instances import Instance, generate

THEMES, K, ANSWERS, ROUNDS = 40, 10, 3000, 6
LARGE_THEME = 0.05  # of the list
LATENCY_SIGMA = 0.3


class SimulatedModel:
    def __init__(self, instance: Instance, seconds: float, seed: int) -> None:
        self.busy_seconds = 0.0
        self._seconds, self._rng = seconds, np.random.default_rng(seed)
        self._position = {text: position for position, text in enumerate(instance.texts)}
        scale = Scale(ScaleType.YES_NO)
        self._reader = SimulatedReader(
            CrowdProfile(), instance.truth, 1.0, scale, self._rng, Manner.HONEST
        )

    async def complete(self, request: web.Request) -> web.Response:
        probe, _, *lines = (await request.json())["messages"][-1]["content"].splitlines()
        listed = [self._position[line.partition(" ")[2]] for line in lines]
        ticked = self._reader.respond(listed, self._position[probe]).places
        seconds = self._seconds * self._rng.lognormal(0, LATENCY_SIGMA)
        self.busy_seconds += seconds
        await asyncio.sleep(seconds)
        content = json.dumps({"ticked": ticked})
        return web.json_response({"choices": [{"message": {"content": content}}]})


async def measure(n: int, seconds: float, seed: int) -> list[object]:
    instance = generate(n, seed, themes=THEMES)
    model = SimulatedModel(instance, seconds, seed)
    rows = (f"{position},{text}\n" for position, text in enumerate(instance.texts))
    command = f"summarize -k {K} --answers {ANSWERS} --rounds {ROUNDS} --seed {seed}"
    run = await time_command(command, "id,text\n" + "".join(rows), model.complete)
    found, times = run.found, run.beside(model.busy_seconds / AT_ONCE)
    score = instance.truth.score([int(name) for name in found["selected"]])
    return [seed, found["answers"], f"{score:.3f}", _worst_share(instance, found["themes"]), *times]


def _worst_share(instance: Instance, themes: list[dict[str, list[str]]]) -> str:
    """The largest error among the large themes, in points. A missed one has a share of 0."""
    true = (instance.truth.scores > 0).mean(axis=0)
    found = np.zeros(len(true))
    for theme in reversed(themes):
        clearest = instance.truth.of([int(name) for name in theme["items"][:10]])
        found[clearest.sum(axis=0).argmax()] = theme["share"]
    return f"{100 * np.abs(found - true)[true >= LARGE_THEME].max(initial=0):.1f}"


@click.command()
@click.option("--items", type=click.IntRange(100, 50_000), default=20_000, show_default=True)
@click.option("--seconds", type=float, default=1.0, show_default=True, help="A median reply's.")
@click.option("--seeds", type=click.IntRange(1), default=3, show_default=True)
def main(items: int, seconds: float, seeds: int) -> None:
    """Time `fewbest summarize` on a long list."""
    header = ["Seed", "Answers", "Score", "Worst share", "Wall-clock", "Model's time / 32", "Ratio"]
    rows = [asyncio.run(measure(items, seconds, seed)) for seed in range(seeds)]
    click.echo(markdown_table(header, rows))


if __name__ == "__main__":
    main()

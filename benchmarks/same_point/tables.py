"""The tables that the benchmark prints."""

import resource
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from benchmarks.reporting import markdown_table
from benchmarks.same_point.campaign import Campaign, CarefulReader
from orchestrator.selection.constraints import Quota
from orchestrator.selection.estimates import Interval
from orchestrator.selection.problem import Floats
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulation.instances import Instance, generate

K, ANSWERS, ROUNDS = 5, 400, 4
LARGE_THEME = 0.05  # of the list


def _mean(values: Sequence[float]) -> str:
    return f"{np.mean(values):.3f} ± {np.std(values) / np.sqrt(max(len(values) - 1, 1)):.3f}"


def scores_table(instances: Sequence[Instance]) -> str:
    """What answers, texts and careless workers do to the score, and how often intervals hold."""
    scores: dict[str, list[float]] = defaultdict(list)
    held: dict[str, list[bool]] = defaultdict(list)
    stopped = np.zeros(2, dtype=int)
    for seed, instance in enumerate(instances):
        usual = Campaign.of(instance, K, seed).run(ANSWERS, ROUNDS)
        spoilt = Campaign.of(instance, K, seed, careless=8).run(ANSWERS, ROUNDS)
        campaigns = {
            f"{ANSWERS} answers": usual,
            f"{ANSWERS // 2} answers": Campaign.of(instance, K, seed).run(ANSWERS // 2, ROUNDS),
            "No texts": Campaign.of(instance, K, seed).changed(texts=None).run(ANSWERS, ROUNDS),
            "8 of 20 workers fast and random": spoilt,
        }
        for name, campaign in campaigns.items():
            scores[name].append(campaign.score)
        careless = len(spoilt.stopped & set(range(8)))
        stopped += careless, sum(len(each.stopped) for each in campaigns.values()) - careless
        for name, holds in _intervals(usual):
            held[name].append(holds)
    return "\n\n".join(
        [
            markdown_table(["Campaign", "Score"], [(n, _mean(s)) for n, s in scores.items()]),
            f"Stopped: {stopped[0]} of {8 * len(instances)} careless workers, {stopped[1]} others.",
            markdown_table(
                ["90% interval", "Held"], [(n, f"{sum(h)} of {len(h)}") for n, h in held.items()]
            ),
        ]
    )


def _intervals(campaign: Campaign) -> Iterator[tuple[str, bool]]:
    def holds(interval: Interval | None, truth: float) -> bool:
        return interval is not None and interval.low <= truth <= interval.high

    found, selected = campaign.estimates(), campaign.selected
    assert found.brief
    reach = campaign.true_reach(selected)
    yield "Shares", holds(found.value, reach)
    plain = campaign.true_reach(found.brief.plain_voting.items)
    yield "Gain over the most matched", holds(found.brief.over_plain_voting, reach - plain)
    for pick in found.items:
        rest = tuple(item for item in selected if item != pick.item)
        yield "A pick's share", holds(pick.speaks_for, campaign.true_reach((pick.item,)))
        yield "What a pick adds", holds(pick.contribution, reach - campaign.true_reach(rest))
    for theme in found.brief.themes:
        if theme.share.value >= LARGE_THEME:
            truth = campaign.true_shares[campaign.true_theme(theme.items)]
            yield "A large theme's share", holds(theme.share, truth)


def late_table(instances: Sequence[Instance]) -> str:
    """A fifth of the list arrives after two rounds, with all of greedy's picks among it."""
    scores = []
    for seed, instance in enumerate(instances):
        n, truth = len(instance.texts), instance.truth
        order = np.argsort(np.isin(np.arange(n), truth.greedy(K)), kind="stable")
        texts = [instance.texts[item] for item in order]
        moved = Instance(texts, GroundTruth(truth.scores[order], truth.weights))
        early = n - n // 5
        campaign = Campaign.of(moved, K, seed).changed(n=early, texts=texts[:early])
        campaign.run(ANSWERS // 2, 2).changed(n=n, texts=texts).run(ANSWERS // 2, 2)
        scores.append(campaign.score)
    return markdown_table(["Campaign", "Score"], [("The best items come late", _mean(scores))])


def limits_table(seeds: int) -> str:
    """Against the best allowed selection, found by trying all: 30 items, k = 4, 200 answers."""
    scores: dict[str, list[list[float]]] = defaultdict(list)
    every = [each for size in range(1, 5) for each in combinations(range(30), size)]
    for seed in range(seeds):
        instance, rng = generate(30, seed), np.random.default_rng(seed)
        value = instance.truth.value
        ranked = sorted(every, key=value, reverse=True)
        wards = np.array_split(rng.permutation(30), [18, 26])
        quotas = {"quotas": tuple(Quota(frozenset(ward.tolist()), at_least=1) for ward in wards)}
        costs = {"costs": rng.integers(1, 10, 30).astype(float), "cost_limit": 12.0}
        for name, limits in (("One from each ward", quotas), ("A cost limit", costs)):
            usual = Campaign.of(instance, 4, seed).changed(**limits)
            careful = replace(usual, reader=CarefulReader, history=[], stopped=set())
            best = value(next(filter(usual.problem.constraints.allows, ranked)))
            scores[name].append(
                [value(c.run(200, ROUNDS).selected) / best for c in (usual, careful)]
            )
    rows = [(name, *map(_mean, zip(*both, strict=True))) for name, both in scores.items()]
    return markdown_table(["Limits", "Usual readers", "Careful readers"], rows)


def long_table(seeds: int) -> str:
    """k = 10 of lists in 40 themes, with 3,000 answers and 6 rounds."""
    rows = []
    for n in (1_000, 20_000):
        scores, errors, placed, right, slowest = [], [], [], [], 0.0
        for seed in range(seeds):
            instance = generate(n, seed, themes=40)
            campaign = Campaign.of(instance, 10, seed).run(3000, 6)
            brief = campaign.estimates().brief
            assert brief
            shares, hits = np.zeros(40), 0.0
            for theme in reversed(brief.themes):
                aspect = campaign.true_theme(theme.items)
                shares[aspect] = theme.share.value
                hits += instance.truth.of(theme.items)[:, aspect].sum()
            errors += np.abs(shares - campaign.true_shares)[:5].tolist()
            placed.append(sum(len(theme.items) for theme in brief.themes) / n)
            right.append(hits / n / placed[-1])
            scores.append(campaign.score)
            slowest = max(slowest, campaign.slowest_plan)
        error = f"{100 * np.mean(errors):.1f} ({100 * max(errors):.1f})"
        themed = f"{np.mean(placed):.0%} ({np.mean(right):.0%})"
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
        rows.append((f"{n:,}", _mean(scores), error, themed, f"{slowest:.1f} s", f"{peak} MB"))
    header = ["Items", "Score", "Error of the 5 largest shares, in points (worst)"]
    return markdown_table([*header, "Placed (rightly)", "Slowest plan", "Peak memory"], rows)


def vectors_table(instances: Sequence[Instance], vectors: Floats) -> str:
    """The texts' own n-grams against vectors such as sentence embeddings, on one list."""
    rows = []
    for answers in (ANSWERS // 4, ANSWERS):
        pairs = np.array(
            [
                [
                    Campaign.of(instance, K, seed).changed(vectors=given).run(answers, ROUNDS).score
                    for given in (None, vectors)
                ]
                for seed, instance in enumerate(instances)
            ]
        )
        columns = [*pairs.T, pairs[:, 1] - pairs[:, 0]]
        rows.append([answers, *(_mean(column.tolist()) for column in columns)])
    return markdown_table(["Answers", "N-grams", "Vectors", "Difference"], rows)

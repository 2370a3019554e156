"""What careless workers cost, who gets stopped, and what the texts are worth."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from benchmarks.rating.campaign import Outcome, Setting, run
from benchmarks.reporting import markdown_table
from orchestrator.simulated_workers.worker import CROWDS, CrowdProfile, Manner
from orchestrator.simulation.instances import Instance

_ATTENTIVE = (Manner.HONEST, Manner.NARROW)


def _eight_of_twenty(manner: Manner) -> CrowdProfile:
    return CrowdProfile(careless_share=0.4, careless_manners=(manner,))


def workers_table(instances: Sequence[Instance], base: Setting) -> str:
    at_random = replace(base, crowd=_eight_of_twenty(Manner.RANDOM))
    settings = {
        "All honest": base,
        "8 random and fast": at_random,
        "8 random and fast, answers anonymous": replace(at_random, named=False),
        "8 constant and fast": replace(base, crowd=_eight_of_twenty(Manner.CONSTANT)),
        "8 reversed": replace(base, crowd=_eight_of_twenty(Manner.REVERSED)),
        "8 using part of the scale": replace(base, crowd=_eight_of_twenty(Manner.NARROW)),
        "Open crowd": replace(base, crowd=CROWDS["open"]),
    }
    rows = []
    for name, setting in settings.items():
        outcomes = _run_each(instances, setting)
        rows.append([name, _score(outcomes), _stopped(outcomes, False), _stopped(outcomes, True)])
    return markdown_table(["20 workers", "Score", "Careless stopped", "Honest stopped"], rows)


def hints_table(instances: Sequence[Instance], base: Setting) -> str:
    rng = np.random.default_rng(0)
    with_text = [each for each in instances if any(each.texts)]
    variants = {
        "As written": with_text,
        "None": [replace(each, texts=[""] * len(each.texts)) for each in with_text],
        "Shuffled among the items": [
            replace(each, texts=rng.permutation(each.texts).tolist()) for each in with_text
        ],
    }
    rows = [[name, _score(_run_each(each, base))] for name, each in variants.items() if each]
    return markdown_table(["Texts", "Score"], rows)


def _run_each(instances: Sequence[Instance], setting: Setting) -> list[Outcome]:
    return [run(instance, setting, seed) for seed, instance in enumerate(instances)]


def _score(outcomes: Sequence[Outcome]) -> str:
    scores = np.array([outcome.score for outcome in outcomes])
    return f"{scores.mean():.3f} ± {scores.std() / len(scores) ** 0.5:.3f}"


def _stopped(outcomes: Sequence[Outcome], attentive: bool) -> str:
    stopped = [
        worker in outcome.stopped
        for outcome in outcomes
        for worker, rater in enumerate(outcome.raters)
        if (rater.manner in _ATTENTIVE) == attentive
    ]
    return f"{sum(stopped)} of {len(stopped)}" if stopped else ""

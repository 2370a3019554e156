"""Whether live campaigns find the camps that a simulated crowd has, and no others."""

from dataclasses import replace

import numpy as np

from benchmarks.agree.campaign import Setting, run_each
from benchmarks.reporting import markdown_table
from orchestrator.planner import estimate
from orchestrator.selection.estimates import Brief
from orchestrator.selection.problem import Floats
from orchestrator.simulated_workers.truth import GroundTruth
from orchestrator.simulation.instances import Instance

ITEMS, OWN, SHARED = 120, 15, 8  # the others speak for nobody


def camps_truth(sizes: tuple[float, ...]) -> GroundTruth:
    """The first items speak for everybody. Each camp then has some of its own."""
    scores = np.zeros((ITEMS, len(sizes)))
    scores[:SHARED] = 1
    for camp in range(len(sizes)):
        scores[SHARED + camp * OWN : SHARED + (camp + 1) * OWN, camp] = 1
    return GroundTruth(scores, np.array(sizes))


def one_camp(eagerness: tuple[float, ...]) -> GroundTruth:
    """All rank the items alike, and differ at most in how readily they tick."""
    scores: Floats = np.outer(np.linspace(1, 0, ITEMS) ** 2, eagerness)
    return GroundTruth(scores, np.full(len(eagerness), 1 / len(eagerness)))


def groups_table(seeds: int, base: Setting) -> str:
    careless = replace(base, crowd=replace(base.crowd, careless_share=0.2, careless_speed=1))
    crowds = {
        "Two camps, 60% and 40%": (camps_truth((0.6, 0.4)), base, 2),
        "Two camps, 80% and 20%": (camps_truth((0.8, 0.2)), base, 2),
        "Three camps": (camps_truth((0.4, 0.35, 0.25)), base, 3),
        "One camp": (one_camp((1.0,)), base, 0),
        "One camp, eager and grudging": (one_camp((1.0, 0.6, 0.3)), base, 0),
        "One camp, a fifth ticking by lot": (one_camp((1.0,)), careless, 0),
    }
    rows = []
    for name, (truth, setting, camps) in crowds.items():
        outcomes = run_each([Instance([""] * ITEMS, truth)] * seeds, setting)
        briefs = [estimate(o.problem, o.history, o.selected).brief for o in outcomes]
        found = [brief for brief in briefs if brief and len(brief.groups) == camps]
        rows.append([name, f"{len(found)} of {seeds}", *(_named(found, truth) if camps else "––")])
    header = ["Crowd", "The right number of groups", "Common ground is true", "Splits are true"]
    return markdown_table(header, rows)


def _named(briefs: list[Brief], truth: GroundTruth) -> tuple[str, str]:
    common = [truth.scores[item].all() for brief in briefs for item in brief.common_ground]
    splits = [np.ptp(truth.scores[item]) > 0 for brief in briefs for item in brief.splits]
    return f"{sum(common)} of {len(common)}", f"{sum(splits)} of {len(splits)}"

"""How much each person counts, and what they said of themselves."""

import numpy as np

from orchestrator.selection.problem import Floats, Ints, Problem

HEAVIEST = 20.0  # times the mean, for the weight that raking gives one person
_RAKING_STEPS = 20


def weights(problem: Problem, voter_rows: Ints, workers: Ints) -> Floats:
    """For these voters, then these workers. The mean is 1.

    Voters start from their own weights. Everybody is then raked to each known share in turn, and
    those who did not say where they belong keep their weight.
    """
    weight = np.ones(len(voter_rows) + len(workers))
    if problem.voter_weights is not None and (given := problem.voter_weights[voter_rows]).any():
        scaled = given / given.max()
        weight[: len(scaled)] = scaled / np.sort(scaled).mean()  # in any order, the same mean
    margins = []
    for name, shares in problem.population.items():
        said = np.array(segment_values(problem, voter_rows, workers, name), dtype=object)
        present = [v for v, share in shares.items() if share > 0 and weight[said == v].any()]
        if present:
            target = np.array([shares[value] for value in present])
            margins.append((np.array([said == value for value in present]), target / target.sum()))
    for member, target in margins * _RAKING_STEPS:
        totals = member @ weight
        weight *= 1 + (target * totals.sum() / totals - 1) @ member
        weight = np.minimum(weight / weight.mean(), HEAVIEST)
    return weight


def segment_names(problem: Problem) -> list[str]:
    asked = (name for said in problem.segments.values() for name in said)
    return list(dict.fromkeys((*problem.voter_segments, *asked)))


def segment_values(
    problem: Problem, voter_rows: Ints, workers: Ints, name: str
) -> list[str | None]:
    """Where these voters, then these workers, belong under this name."""
    column = problem.voter_segments.get(name)
    return [
        *(None if column is None else column[row] for row in voter_rows.tolist()),
        *(problem.segments.get(worker, {}).get(name) for worker in workers.tolist()),
    ]

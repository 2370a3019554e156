"""Plans a round from all the answers so far, whoever planned the earlier ones."""

import math

import numpy as np

from orchestrator.kinds.same_point.coverage import Coverage
from orchestrator.kinds.same_point.extra_candidates import with_extra_candidates
from orchestrator.kinds.same_point.pairs import JudgedPairs
from orchestrator.kinds.same_point.pool import Pool
from orchestrator.kinds.same_point.posterior import Posterior, fit
from orchestrator.kinds.same_point.similarity import Similarity
from orchestrator.kinds.same_point.tasks import Tasks
from orchestrator.kinds.same_point.themes import Themes
from orchestrator.selection.budgets import round_size
from orchestrator.selection.problem import (
    Batch,
    Budget,
    Floats,
    History,
    Ints,
    ItemSet,
    Problem,
    Selection,
    Step,
)

RUNS_TO_PLAN, RUNS_TO_SELECT = 3, 4  # of the sampler; workers are waiting
EXPLORING = 0.15  # of each round but the last, for items that have found no theme
SETTLED = 10  # the showings that a sure theme counts as, when the least known items are sought
NEVER = 1e6
UNHEARD_A_TASK = 4
EXTRAS_A_TASK = 0.3
THEMES_A_PICK = 1.5
SOFTNESS = 0.3  # in places: an item that is nearly worth one may yet turn out to be
BASE_STAKE = 0.1  # every membership says something about the size of a theme
PICK_STAKE = 0.5  # a pick has to prove its themes
UNHEARD_STAKE = 0.5


def plan(problem: Problem, history: History, budget: Budget) -> Step:
    pairs, similarity = JudgedPairs.of_originals(problem, history), Similarity.of(problem)
    pool = Pool.of(problem, pairs, 0 if budget.exhausted else budget.answers)
    rng = problem.generator(len(history))
    showable = ~np.isin(pool.items, list(problem.barred))
    last = budget.exhausted or showable.sum() < 2
    count = 0 if last else round_size(budget)
    if not len(pairs) and last:
        is_original = pool.originals == np.arange(problem.n)
        return Selection(problem.constraints.by_score(rng.random(problem.n) + is_original))
    if not len(pairs):
        tasks = _no_tasks(problem, pairs, similarity, pool, rng)
        tasks.add_look_alikes(count)
        return _batch(tasks, pool, (), int(showable.sum()))

    posterior = fit(problem, pairs, similarity, pool, RUNS_TO_SELECT if last else RUNS_TO_PLAN)
    best = Coverage(posterior, problem.constraints).best()
    if last:
        quoted = Themes(problem, posterior, similarity).with_short_quotes(best)
        return Selection(quoted, posterior.workers)
    return _next_round(problem, pairs, similarity, posterior, best, count, budget.rounds > 1, rng)


def _next_round(
    problem: Problem,
    pairs: JudgedPairs,
    similarity: Similarity,
    posterior: Posterior,
    best: ItemSet,
    count: int,
    more_to_come: bool,
    rng: np.random.Generator,
) -> Batch:
    wanted = round(EXTRAS_A_TASK * count * more_to_come)
    pool, member = with_extra_candidates(problem, posterior, similarity, wanted)
    tasks = _no_tasks(problem, pairs, similarity, pool, rng)
    extra = ~np.isin(pool.items, posterior.pool.items)
    unheard = tasks.unheard & ~extra
    picks = np.flatnonzero(pool.holds(best))
    chances = member.copy()
    chances[:, picks] = posterior.says[:, posterior.pool.holds(best)]
    stakes = _stakes(member, member @ pool.counted, picks) + UNHEARD_STAKE * tasks.unheard

    # First a hearing for items that have had none, then a search for new themes, then tests.
    hearings = min(math.ceil(unheard.sum() / UNHEARD_A_TASK), count // 2)
    further = round(EXPLORING * count * more_to_come)
    tasks.add_look_alikes(hearings, settled=NEVER * extra)
    tasks.add_look_alikes(further, settled=SETTLED * member.max(axis=0) + NEVER * extra)
    tasks.add_tests(count - hearings - further, chances, stakes, member)
    survivors = len({*pool.items[np.concatenate(tasks.sets)].tolist(), *best})
    return _batch(tasks, pool, best, survivors, posterior)


def _no_tasks(
    problem: Problem,
    pairs: JudgedPairs,
    similarity: Similarity,
    pool: Pool,
    rng: np.random.Generator,
) -> Tasks:
    showable = ~np.isin(pool.items, list(problem.barred))
    pairs, similarity = pairs.within(pool.items), similarity.within(pool.items)
    return Tasks(pairs, similarity, showable, problem.task_size, rng)


def _stakes(member: Floats, sizes: Floats, picks: Ints) -> Floats:
    """Theme x item: how much it matters to the selection whether the item has the theme.

    A place in the selection is worth the first theme that is left without one. No theme is worth
    more than a place, since one place would buy it. So an item that is worth more than its place
    has two large themes, and the stakes are highest for a second theme of such an item.
    """
    place = sizes[min(int(THEMES_A_PICK * len(picks)), len(sizes) - 1)] + 1e-6
    prices = np.minimum(sizes / place, 1)[:, None]
    others = (member * prices).sum(axis=0) - member * prices

    def surplus(worth: Floats) -> Floats:
        return np.asarray(SOFTNESS * np.logaddexp(0, (worth - 1) / SOFTNESS))

    stakes = surplus(others + prices) - surplus(others) + BASE_STAKE
    stakes[:, picks] += PICK_STAKE * np.minimum(sizes / place, 2)[:, None]
    return stakes


def _batch(
    tasks: Tasks, pool: Pool, best: ItemSet, survivors: int, posterior: Posterior | None = None
) -> Batch:
    sets = [tuple(pool.items[items].tolist()) for items in tasks.sets]
    workers = posterior.workers if posterior else {}
    return Batch(sets, best, survivors, workers, probes=pool.items[tasks.probes].tolist())

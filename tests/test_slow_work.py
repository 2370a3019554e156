"""Slow work runs neither on the event loop nor in a transaction."""

import ast
import asyncio
import pkgutil
import threading
from functools import cache
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest

import orchestrator
import orchestrator_web
from orchestrator.compute import FOR_REQUESTS, InThread
from orchestrator.engine.planning import make_plan
from orchestrator.errors import InvalidInput
from orchestrator.items import Item
from orchestrator.selection import quota_search
from orchestrator.selection.constraints import Constraints, Quota
from orchestrator.selection.feasibility import require_feasible
from orchestrator.selection.problem import Problem
from orchestrator.service import Service
from orchestrator.slow_work import slow
from orchestrator.steering import control
from orchestrator.steering.item_control import Standing, set_standing
from tests.support.campaigns import make_campaign
from tests.support.scripted import HeldCompute

# These serve nobody else, so their loop may be held.
ALONE = ("orchestrator_web.cli", "orchestrator.library", "orchestrator.summarizing")
# These run in place below a set size.
ONLY_WHEN_SMALL = {
    "orchestrator_web.api.item_bodies._parse",
    "orchestrator_web.api.bodies._parse_bounded",
}


@cache
def functions():
    """Every function and method of the server, by name, with its syntax tree and its module."""
    found = {}
    for package in (orchestrator, orchestrator_web):
        for info in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            if info.name.endswith("__main__") or info.name.startswith(ALONE):
                continue
            module = import_module(info.name)
            for top in ast.parse(Path(module.__file__).read_text("utf-8")).body:
                prefix = f"{top.name}." if isinstance(top, ast.ClassDef) else ""
                for node in top.body if prefix else [top]:
                    if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef):
                        found[f"{info.name}.{prefix}{node.name}"] = node, module
    return found


def dotted(node):
    if isinstance(node, ast.Attribute):
        return f"{dotted(node.value)}.{node.attr}"
    return getattr(node, "id", "?")


def name_of(node, module):
    """The function that an expression such as `validation.validate_settings` stands for, if any."""
    first, *rest = dotted(node).split(".")
    target = getattr(module, first, None)
    for part in rest:
        target = getattr(target, part, None)
    name = f"{getattr(target, '__module__', '')}.{getattr(target, '__qualname__', '')}"
    return name if name in functions() else None


def calls_in(node):
    """Without those in a lambda or an inner function, which run where they are handed to."""
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.Lambda | ast.FunctionDef):
            yield from [child] if isinstance(child, ast.Call) else []
            yield from calls_in(child)


@cache
def calls_of(function):
    return list(calls_in(function))


def handed_to(*runners):
    """The functions that are passed anywhere to a callable whose name ends like these."""
    return {
        name_of(call.args[0], module)
        for node, module in functions().values()
        for call in calls_of(node)
        if call.args and dotted(call.func).endswith(runners)
    } - {None}


@cache
def called_by(name):
    node, module = functions()[name]
    return {name_of(call.func, module) for call in calls_of(node)} - {None}


def ways_to(targets, starts, not_through=()):
    ways, queue = {name: [name] for name in starts}, list(starts)
    for name in queue:
        for called in called_by(name) - ways.keys() - set(not_through):
            ways[called] = [*ways[name], called]
            queue.append(called)
    return [" > ".join(way) for name, way in ways.items() if name in targets]


def test_no_coroutine_and_no_transaction_calls_what_is_slow():
    """Slow is what is marked so, and whatever any code sends to another process."""
    trees = {name: node for name, (node, _) in functions().items()}
    marked = {n for n, node in trees.items() if "slow" in map(ast.unparse, node.decorator_list)}
    slow = marked | handed_to("compute.run") - ONLY_WHEN_SMALL | {"orchestrator.planner.plan"}
    coroutines = [name for name, node in trees.items() if isinstance(node, ast.AsyncFunctionDef)]
    transactions = handed_to(".read", ".write")
    assert ways_to(marked, transactions), "the search finds the way from a start to the quotas"
    assert ways_to(slow, coroutines) == []
    assert ways_to(slow, transactions, not_through=marked) == []


def in_wards(count=12):
    return [Item(f"c{n}", f"Idea {n}", attributes={"ward": "NS"[n % 2]}) for n in range(count)]


ONE_FROM_EACH = [{"attribute": "ward", "value": ward, "at_least": 1} for ward in "NS"]


async def test_quotas_are_searched_on_no_thread_of_the_store_or_the_loop(db, monkeypatch):
    threads, complete = set(), quota_search.QuotaSearch.complete

    def noting_thread(*args, **kwargs):
        threads.add(threading.current_thread().name.split("_")[0])
        return complete(*args, **kwargs)

    monkeypatch.setattr(quota_search.QuotaSearch, "complete", noting_thread)
    async with Service(db, InThread(), poll_seconds=None) as service:
        campaign = await make_campaign(service, in_wards(), quotas=ONE_FROM_EACH)
        await campaign.do(set_standing, 0, Standing.PINNED)
    assert threads == {"asyncio"}


async def test_workers_go_on_during_a_search_and_a_change_meanwhile_is_searched_again(db):
    async with Service(db, compute := HeldCompute(), poll_seconds=None) as service:
        other = await make_campaign(service)
        campaign = await make_campaign(service, in_wards(), quotas=ONE_FROM_EACH, k=2, start=False)
        compute.hold()
        pins = [db.write(set_standing, campaign.id, item, Standing.PINNED) for item in (0, 2)]
        pinning = asyncio.gather(*pins, return_exceptions=True)
        await compute.entered.wait()
        assert await (await other.join()).claim()
        compute.open.set()
        first, second = await pinning
        assert first is None
        assert "can meet the quotas" in str(second)
        await campaign.do(control.start)


@slow
def doubled(number):
    return 2 * number


class HeldRequests(HeldCompute):
    """Holds all but the engine's jobs, and notes the arguments of those that it holds."""

    def __init__(self):
        super().__init__()
        self.begun = []

    async def run(self, function, *args):
        if function is make_plan:
            return function(*args)
        self.begun += args
        return await super().run(function, *args)


async def test_requests_share_a_slow_result_and_few_are_worked_out_at_once(db):
    async with Service(db, compute := HeldRequests(), poll_seconds=None):
        compute.hold()
        numbers = [1, 1, 1, 2, 3, 4, 5, 6, 1]
        first, *others = [asyncio.create_task(db.write(lambda _, n=n: doubled(n))) for n in numbers]
        for _ in range(3):
            await db.write(lambda _: None)  # behind their transactions
        assert compute.begun == [1, 2, 3, 4]
        first.cancel()
        compute.open.set()
        assert await asyncio.gather(*others) == [2 * n for n in numbers[1:]]
        assert compute.begun == [1, 2, 3, 4, 5, 6]


async def test_requests_leave_processes_for_planning_even_if_their_callers_hang_up(db):
    async with Service(db, compute := HeldRequests(), poll_seconds=None) as service:
        compute.hold()
        jobs = [asyncio.create_task(service.compute.run(abs, n)) for n in range(20)]
        await compute.entered.wait()
        for job in jobs[:FOR_REQUESTS]:
            job.cancel()
        assert (await (await make_campaign(service)).row()).round == 1
        assert len(compute.begun) == FOR_REQUESTS
        compute.open.set()
        assert await asyncio.gather(*jobs[FOR_REQUESTS:]) == list(range(FOR_REQUESTS, 20))


def crossing_quotas(attributes, values, at_least=0, at_most=None, n=300):
    table = np.random.default_rng(1).integers(values, size=(attributes, n))
    members = (np.flatnonzero(row == value).tolist() for row in table for value in range(values))
    return tuple(Quota(frozenset(each), at_least, at_most, "a ward") for each in members)


def test_quotas_too_tight_to_settle_are_refused_as_that(monkeypatch):
    monkeypatch.setattr(quota_search, "_MANY_SWAPS_WORK", 10_000)
    monkeypatch.setattr(quota_search, "_MOST_NODES", 0)
    with pytest.raises(InvalidInput, match=r"search found no 20 items .* Raise k by one or two"):
        require_feasible(Problem(300, 20, quotas=crossing_quotas(6, 10, at_least=2)))
    require_feasible(Problem(300, 22, quotas=crossing_quotas(6, 10, at_least=2)))


@pytest.mark.parametrize(
    ("k", "quotas"),
    [(10, crossing_quotas(20, 10, at_most=2)), (20, crossing_quotas(4, 10, at_least=2))],
)
def test_choosing_under_tight_quotas_takes_few_searches_and_meets_them(monkeypatch, k, quotas):
    searches, complete = [], quota_search.QuotaSearch.complete
    monkeypatch.setattr(
        quota_search.QuotaSearch,
        "complete",
        lambda *args, **kwargs: searches.append(1) or complete(*args, **kwargs),
    )
    limits, worth = Constraints(300, k, quotas=quotas), np.random.default_rng(2).random(300)
    chosen = limits.best(lambda _: worth, lambda items: worth[items].sum())
    assert limits.allows(chosen)
    assert worth[list(chosen)].mean() > 0.65
    assert len(searches) < 200


def test_a_refused_quota_gives_the_lowest_cost_limit_that_would_do():
    # The item that serves both quotas costs more than the two that serve one each.
    quotas = Quota(frozenset({0, 1}), 1), Quota(frozenset({0, 2}), 1)
    costs = np.array([10, 4, 5.5, 1])
    with pytest.raises(InvalidInput, match=r"costs 9\.5, .* Raise the limit to 9\.5,"):
        require_feasible(Problem(4, 2, costs=costs, cost_limit=9, quotas=quotas))
    require_feasible(Problem(4, 2, costs=costs, cost_limit=9.5, quotas=quotas))

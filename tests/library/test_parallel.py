"""A function of one set, spread over threads, processes and a Dask cluster."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial

import pytest
from distributed import Client, LocalCluster

from orchestrator import InvalidInput, OracleError, parallel_oracle, select
from tests.library.jobs import dies, fails_on, never_the_same, spread
from tests.selection.functions import Recorder


def process_pool():
    return ProcessPoolExecutor(2, multiprocessing.get_context("spawn"))


@pytest.fixture(scope="module", params=["threads", "processes", "dask"])
def executor(request):
    if request.param != "dask":
        with process_pool() if request.param == "processes" else ThreadPoolExecutor(2) as pool:
            yield pool
        return
    loopback = {"host": "127.0.0.1", "dashboard_address": None}
    # Even without a dashboard the scheduler serves health checks, by default on a fixed port.
    scheduler = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        LocalCluster(
            n_workers=2, threads_per_worker=1, scheduler_kwargs=scheduler, **loopback
        ) as c,
        Client(c, set_as_default=False) as client,
    ):
        yield client.get_executor()


def test_the_run_is_the_same_as_in_one_process(executor):
    result = select(16, 3, parallel_oracle(spread, executor, chunk_size=5), exact=True)
    assert result.history == select(16, 3, Recorder(spread), exact=True).history


def test_a_repeated_set_is_measured_again(executor):
    assert len(set(parallel_oracle(never_the_same, executor)([(1, 2)] * 8))) == 8


def test_a_failure_keeps_the_values_around_it(executor):
    oracle = parallel_oracle(partial(fails_on, (7,)), executor, chunk_size=5)
    with pytest.raises(OracleError, match="RuntimeError: the instrument is down") as caught:
        select(16, 3, oracle, "greedy", exact=True)
    (past,) = caught.value.checkpoint.history
    assert {(5,), (6,)} <= set(past.sets)
    assert past.values == list(map(spread, past.sets))
    assert "For the set (7,)" in caught.value.__cause__.__notes__[0]
    mended = parallel_oracle(spread, executor, chunk_size=5)
    result = select(16, 3, mended, "greedy", exact=True, resume=caught.value.checkpoint)
    assert result == select(16, 3, Recorder(spread), "greedy", exact=True)


@pytest.mark.parametrize(
    ("function", "cause"), [(dies, "BrokenProcessPool"), (lambda s: 0, "ickl")]
)
def test_a_pool_that_cannot_run_the_function_gives_a_clear_error(function, cause):
    with process_pool() as pool, pytest.raises(OracleError, match=cause):
        select(16, 3, parallel_oracle(function, pool), exact=True)


@pytest.mark.parametrize(("chunk_size", "chunks"), [(None, 64), (100, 7), (5000, 1)])
def test_a_round_is_cut_into_chunks(chunk_size, chunks):
    class Counting(ThreadPoolExecutor):
        jobs = 0

        def submit(self, job):
            self.jobs += 1
            return super().submit(job)

    with Counting(2) as pool:
        values = parallel_oracle(sum, pool, chunk_size)([(item,) for item in range(640)])
    assert (values, pool.jobs) == (list(range(640)), chunks)


def test_bad_arguments_are_refused_at_once():
    with ThreadPoolExecutor(1) as pool:
        for arguments in [(spread, pool, 0), (pool, spread), (spread, object())]:
            with pytest.raises(InvalidInput):
                parallel_oracle(*arguments)

import asyncio
import os
from contextlib import closing

import pytest

from orchestrator.compute import InProcesses, ProcessDied


async def test_a_job_that_kills_its_process_is_tried_again_and_then_fails_alone(tmp_path):
    tries = tmp_path / "tries"
    dies_twice = f"echo >> {tries}; [ $(wc -l < {tries}) -gt 2 ] || kill -9 $PPID"
    with closing(InProcesses()) as compute:
        assert await compute.run(os.system, dies_twice) == 0
        with pytest.raises(ProcessDied, match="short of memory"):
            await compute.run(os._exit, 1)
        assert await compute.run(os.getpid) != os.getpid()


async def test_a_small_job_does_not_queue_behind_three_long_ones(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with closing(InProcesses()) as compute:
        blocked = [asyncio.ensure_future(compute.run(os.open, pipe, os.O_RDONLY)) for _ in range(3)]
        assert await asyncio.ensure_future(compute.run(abs, -1)) == 1
        assert not any(job.done() for job in blocked)
        with pipe.open("r+b", buffering=0):
            await asyncio.gather(*blocked)

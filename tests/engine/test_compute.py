import os
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing

import pytest

from orchestrator.compute import InProcesses


async def test_a_job_that_kills_its_process_fails_alone():
    with closing(InProcesses()) as compute:
        with pytest.raises(BrokenProcessPool):
            await compute.run(os._exit, 1)
        assert await compute.run(os.getpid) != os.getpid()

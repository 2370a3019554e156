"""The `fewbest` command, which dies without a word at the point that CRASH_AT names."""

import os
from itertools import count

from orchestrator import compute
from orchestrator.store.database import Database
from orchestrator_web.cli import main
from tests.support.servers import CRASHED

if __name__ == "__main__":
    fatal, turn = os.environ["CRASH_AT"].split()
    passes = count(1)

    def crash_point(_db, point):
        if point == fatal and next(passes) == int(turn):
            os._exit(CRASHED)

    Database.crash_point = crash_point
    compute.InProcesses = compute.InThread  # which saves starting a planner for each short life
    main()

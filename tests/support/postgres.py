"""A throwaway PostgreSQL cluster on loopback, which tests may also stop and start."""

import os
import shutil
import socket
import subprocess
import tempfile
from itertools import count
from pathlib import Path


def find_binaries():
    """The folder of `initdb` and `pg_ctl`, which Debian keeps off the PATH; None if missing."""
    found = shutil.which("initdb") or max(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None
    )
    return Path(found).resolve().parent if found else None


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Cluster:
    def __init__(self, binaries):
        self._binaries = binaries
        self._folder = Path(tempfile.mkdtemp(prefix="fewbest-postgres-"))
        self._names = (f"test{number}" for number in count())
        self._user = "nobody" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
        self.port = free_port()
        if self._user:
            shutil.chown(self._folder, self._user)
        self._run("initdb", "-D", "data", "-U", "fewbest", "-A", "trust", "-E", "UTF8", "--no-sync")
        self.start()

    def start(self):
        """Tests kill processes, not the machine, so the disk need not be waited for."""
        options = f"-p {self.port} -h 127.0.0.1 -c unix_socket_directories='' -c fsync=off"
        self._run("pg_ctl", "start", "-w", "-D", "data", "-l", "log", "-o", options)

    def stop(self, mode="fast"):
        self._run("pg_ctl", "stop", "-w", "-D", "data", "-m", mode)

    def remove(self):
        self.stop("immediate")
        shutil.rmtree(self._folder)

    def new_database(self, template="template1"):
        """The URL of a new database, which is empty by default."""
        name = next(self._names)
        server = ("-h", "127.0.0.1", "-p", str(self.port), "-U", "fewbest")
        self._run("createdb", *server, "-T", template, name)
        return f"postgresql://fewbest@127.0.0.1:{self.port}/{name}"

    def _run(self, program, *arguments):
        subprocess.run(
            [self._binaries / program, *arguments],
            cwd=self._folder,
            user=self._user,
            env=os.environ | {"LC_ALL": "C"},
            check=True,
            stdout=subprocess.DEVNULL,
        )

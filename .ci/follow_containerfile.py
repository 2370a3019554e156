"""Runs the Containerfile's steps under a folder, with no engine, and a campaign on the result.

This machine's Python stands in for the base image, this user for the image's, and loopback for
the container's own network.
"""

import getpass
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from string import Template

from serve_a_campaign import serve_and_play

FOR_AN_ENGINE = ("FROM", "ARG", "USER", "VOLUME", "EXPOSE")


def follow(source: Path, root: Path) -> None:
    folder, environment, served = root, dict(os.environ), False
    for line in (source / "Containerfile").read_text().splitlines():
        step, _, rest = line.partition(" ")
        rest = re.sub(r'(^|[ "=])/', rf"\1{root}/", rest).replace("nobody", getpass.getuser())
        if step == "COPY":
            *names, target = rest.split()
            for name in names:
                copy(source / name, Path(target))
        elif step == "RUN":
            subprocess.run(rest, shell=True, check=True, cwd=folder, env=environment)
        elif step == "ENV":
            name, _, value = rest.partition("=")
            environment[name] = Template(value).substitute(environment)
        elif step == "WORKDIR":
            folder = Path(rest)
        elif step == "CMD":
            command = json.loads(rest.replace("0.0.0.0", "127.0.0.1"))
            assert Path(shutil.which(command[0], path=environment["PATH"]) or "").is_relative_to(
                root
            )
            serve_and_play(command, folder, environment, own=[])
            served = (folder / "fewbest.db").exists()
        else:
            assert step in (*FOR_AN_ENGINE, "#", ""), f"{step} is not followed here"
    assert served, "no database was kept in the volume"


def copy(original: Path, target: Path) -> None:
    if original.is_dir():
        shutil.copytree(original, target)
    else:
        target.mkdir(parents=True, exist_ok=True)
        shutil.copy(original, target)


if __name__ == "__main__":
    follow(Path(sys.argv[1]), Path(sys.argv[2]))
    print("The Containerfile's steps served a campaign.")

"""Runs the docs' code and commands, and holds their links and tables against the product."""

import asyncio
import os
import re
import shutil
import sys
from pathlib import Path

import click
import pytest

from orchestrator import demo
from orchestrator.campaigns.settings import Settings
from orchestrator.transfer.answers import ANSWER_COLUMNS
from orchestrator_web.cli import main
from tests.support.campaigns import OPERATOR_TOKEN
from tests.support.servers import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), flags=re.M | re.S)


def having(language):
    return pytest.mark.parametrize(
        "page", [page for page in PAGES if blocks(page, language)], ids=lambda page: page.stem
    )


@pytest.fixture
def run(tmp_path, address):
    (folder := tmp_path / "reader").mkdir()
    for file in (demo.ITEMS_FILE, demo.TRUTH_FILE):
        shutil.copy(file, folder)
    settings = {
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        "FEWBEST_PUBLIC_URL": str(address).rstrip("/"),
        "FEWBEST_ADMIN_TOKEN": OPERATOR_TOKEN,
        "no_proxy": "*",
    }

    async def run(*command):
        pipes = {"stdout": asyncio.subprocess.PIPE, "stderr": asyncio.subprocess.PIPE}
        environment = os.environ | settings
        process = await asyncio.create_subprocess_exec(
            *command, cwd=folder, env=environment, **pipes
        )
        output, errors = await process.communicate()
        assert process.returncode == 0, (command, errors.decode())
        return output.decode()

    return run


@having("python")
async def test_the_code_runs(page, run, tmp_path):
    (script := tmp_path / "page.py").write_text("\n".join(blocks(page, "python")))
    await run(sys.executable, script)


@having("console")
async def test_the_commands_run_and_print_what_is_shown(page, run):
    for command, shown in re.findall(
        r"^\$ (.*)\n((?:[^$].*\n)*)", "".join(blocks(page, "console")), re.M
    ):
        assert shown in await run("bash", "-c", command)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_every_page_setting_column_and_command_is_documented():
    def quoted_in(name):
        page = (ROOT / "docs/reference" / name).read_text()
        return set(" ".join(re.findall(r"`([^`\n]+)`", page)).split())

    context = click.Context(main)
    commands = [*main.list_commands(context), *main.get_command(context, "campaign").commands]
    assert set(Settings.model_fields) <= quoted_in("api.md")
    assert {*ANSWER_COLUMNS, *commands} <= quoted_in("data.md")
    readme = PAGES[0].read_text()
    assert [page for page in PAGES[1:] if f"({page.relative_to(ROOT)})" not in readme] == []

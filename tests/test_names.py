"""A name that a newcomer searches for leads to one place."""

import re
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parents[1]
PACKAGES = {"": ROOT / "orchestrator", "web": ROOT / "web" / "orchestrator_web"}
# Folders whose tests are about the whole product.
ACROSS_THE_SOURCE = {"faults", "web/browser", "store/released"}


def test_no_two_classes_share_a_name():
    sources = [path for package in PACKAGES.values() for path in package.rglob("*.py")]
    texts = (path.read_text(encoding="utf-8") for path in sources)
    names = Counter(name for text in texts for name in re.findall(r"(?m)^class ([A-Z]\w*)", text))
    # The library's `Task` is the stored one, as an oracle is given it.
    assert {name for name, count in names.items() if count > 1} == {"Task"}


def test_the_folders_of_tests_are_those_of_the_source():
    tested = {path.parent.relative_to(ROOT / "tests") for path in ROOT.glob("tests/**/test_*.py")}
    folders = {
        Path(under, path.parent.relative_to(package))
        for under, package in PACKAGES.items()
        for path in package.rglob("__init__.py")
    }
    assert {folder.as_posix() for folder in tested - folders} <= ACROSS_THE_SOURCE

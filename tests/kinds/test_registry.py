"""A kind of question is one package: nothing else tells the kinds apart."""

import ast
import re
from pathlib import Path

import pytest

from orchestrator.kinds import KINDS
from orchestrator.questions.scale import AnswerScale
from orchestrator.selection.problem import Ask

ROOT = Path(__file__).parents[2]
NAMES = {ask.value for ask in Ask}
PACKAGES = "|".join(name.replace("-", "_") for name in NAMES)
INTO_A_KIND = rf"orchestrator\.kinds(\.| import )({PACKAGES}|\{{)"


def outside_the_kinds(pattern, *folders):
    found = (path for folder in folders for path in (ROOT / folder).rglob(pattern))
    return [path for path in found if "kinds" not in path.relative_to(ROOT).parts]


def names_a_kind(node):
    if isinstance(node, ast.Tuple | ast.List | ast.Set):
        return any(map(names_a_kind, node.elts))
    if isinstance(node, ast.Attribute):
        return ast.unparse(node.value) == "Ask"
    return isinstance(node, ast.Constant) and node.value in NAMES


def lines_that_ask(source):
    """The lines that compare with a kind's name, dispatch on one, or reach into its package."""
    lines = [n for n, line in enumerate(source.splitlines(), 1) if re.search(INTO_A_KIND, line)]
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Compare(left, _, others) if any(map(names_a_kind, [left, *others])):
                lines.append(node.lineno)
            case ast.Dict(keys) if any(map(names_a_kind, keys)):
                lines.append(node.lineno)
            case ast.MatchValue(value) if names_a_kind(value):
                lines.append(node.lineno)
    return lines


@pytest.mark.parametrize(
    "source",
    [
        "x = settings.ask is Ask.AGREE",
        "x = ask in ('rating', other)",
        "x = {Ask.RATING: f}[ask]",
        "match ask:\n case 'same-point': pass",
        "from orchestrator.kinds.agree.kind import Agree",
        "import_module(f'orchestrator.kinds.{name}')",
    ],
)
def test_the_search_finds_each_way_of_asking(source):
    assert lines_that_ask(source)


def test_no_code_outside_the_kinds_asks_which_it_has():
    sources = outside_the_kinds("*.py", "orchestrator", "web")
    assert len(sources) > 100
    asking = {path: lines_that_ask(path.read_text(encoding="utf-8")) for path in sources}
    assert {path: lines for path, lines in asking.items() if lines} == {}


def test_no_template_outside_the_kinds_asks_which_it_has():
    asks = re.compile(r"\.ask\s*(==|!=|in\b|not in\b|is\b|\])|[\"']kinds/")
    pages = outside_the_kinds("*.html", "templates")
    assert pages
    assert [path for path in pages if asks.search(path.read_text(encoding="utf-8"))] == []


@pytest.mark.parametrize("ask", Ask)
def test_every_name_has_a_kind_with_its_templates(ask):
    kind = KINDS[ask]
    task = kind.answer_format(AnswerScale(), opinions=True).template
    for name in filter(None, [task, kind.settings_template, kind.findings_template]):
        assert (ROOT / "templates" / name).is_file()

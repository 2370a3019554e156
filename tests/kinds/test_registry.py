"""A kind of question is one package: nothing else tells the kinds apart."""

import ast
import json
import re
from pathlib import Path

import jinja2
import pytest
from jinja2 import nodes

from orchestrator import Checkpoint, Selector
from orchestrator.errors import InvalidInput
from orchestrator.kinds import KINDS
from orchestrator.kinds.kind import Kind
from orchestrator.questions.scale import AnswerScale
from orchestrator.selection.problem import Ask

ROOT = Path(__file__).parents[2]
NAMES = {ask.value for ask in Ask}
PACKAGES = "|".join(name.replace("-", "_") for name in NAMES)
INTO_A_KIND = rf"kinds\.({PACKAGES}|\{{)"
PRIVATE = {*PACKAGES.split("|"), *(type(kind).__name__ for kind in KINDS.values())}


def outside_the_kinds(pattern, *folders):
    found = (path for folder in folders for path in (ROOT / folder).rglob(pattern))
    return [path for path in found if "kinds" not in path.relative_to(ROOT).parts]


def names_a_kind(node):
    match node:
        case ast.Tuple(parts) | ast.List(parts) | ast.Set(parts):
            return any(map(names_a_kind, parts))
        case ast.Attribute(ast.Name("Ask")) | ast.Name("USUAL_ASK"):
            return True
        case ast.Attribute(inner, "value" | "name" | "ask") | ast.Subscript(
            ast.Name("KINDS"), inner
        ):
            return names_a_kind(inner)
        case ast.Call(ast.Name("Ask"), [inner]):
            return names_a_kind(inner)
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
            case ast.ImportFrom("orchestrator.kinds", names) if PRIVATE & {n.name for n in names}:
                lines.append(node.lineno)
    return lines


def template_asks(source):
    """Whether it compares with a kind's name, dispatches on one, or takes in a kind's template."""
    tree = jinja2.Environment().parse(source)
    tests = [*tree.find_all((nodes.Compare, nodes.Test))]
    constants = [each.value for test in tests for each in test.find_all(nodes.Const)]
    return (
        any(value in NAMES for value in constants)
        or any(getattr(each.arg, "attr", "") == "ask" for each in tree.find_all(nodes.Getitem))
        or any(str(each.value).startswith("kinds/") for each in tree.find_all(nodes.Const))
    )


@pytest.mark.parametrize(
    "source",
    [
        "x = settings.ask is Ask.AGREE",
        "x = ask in ('rating', other)",
        "x = {Ask.RATING: f}[ask]",
        "match ask:\n case 'same-point': pass",
        "x = name == Ask.AGREE.value",
        "x = kind is KINDS[Ask.AGREE]",
        "x = ask is Ask('agree')",
        "x = ask is USUAL_ASK",
        "from orchestrator.kinds import KINDS, AgreeKind",
        "from orchestrator.kinds.agree.kind import Agree",
        "import_module(f'orchestrator.kinds.{name}')",
    ],
)
def test_the_search_finds_each_way_of_asking(source):
    assert lines_that_ask(source)


@pytest.mark.parametrize(
    "source",
    [
        "{% if settings.ask == 'agree' %}{% endif %}",
        "{{ 1 if 'rating' != ask }}",
        "{{ kind.ask.value in ['agree', 'key-points'] }}",
        "{{ ask is eq('agree') }}",
        "{{ labels[settings.ask] }}",
        "{% include 'kinds/agree/findings.html' %}",
    ],
)
def test_the_search_finds_each_way_of_asking_in_a_template(source):
    assert template_asks(source)


def test_no_code_outside_the_kinds_asks_which_it_has():
    sources = outside_the_kinds("*.py", "orchestrator", "web")
    assert len(sources) > 100
    asking = {path: lines_that_ask(path.read_text(encoding="utf-8")) for path in sources}
    assert {path: lines for path, lines in asking.items() if lines} == {}


def test_no_template_outside_the_kinds_asks_which_it_has():
    pages = outside_the_kinds("*.html", "templates")
    assert len(pages) > 50
    assert [path for path in pages if template_asks(path.read_text(encoding="utf-8"))] == []


def test_a_checkpoint_names_its_kind_only_if_its_tasks_have_the_shape_of_an_older_one(
    tmp_path, monkeypatch
):
    path, selector = tmp_path / "saved.json", Selector(12, 2, ask="agree")
    selector.tell([()] * len(selector.ask()))
    selector.checkpoint().save(path)
    assert "ask" not in json.loads(path.read_bytes())
    for module in ("checkpoint", "selector"):
        older = f"orchestrator.library.{module}.kind_with"
        monkeypatch.setattr(older, lambda **_: KINDS[Ask.SAME_POINT])
    selector = Selector(12, 2, ask="agree")
    assert selector.ask().ask is Ask.AGREE  # which is how `model_oracle` knows
    selector.tell([()] * len(selector.ask()))
    selector.checkpoint().save(path)
    saved = Checkpoint.load(path)
    assert Selector(12, 2, ask="agree", resume=saved).checkpoint().answers == saved.answers
    with pytest.raises(InvalidInput, match="Pass ask='agree'"):
        Selector(12, 2, ask="same-point", resume=saved)


def shared_text():
    sources = outside_the_kinds("*.py", "orchestrator", "web")
    pages = outside_the_kinds("*.html", "templates")
    return "".join(path.read_text(encoding="utf-8") for path in (*sources, *pages))


def test_no_trait_of_one_kind_alone_comes_to_stand_for_its_name():
    """Before raising the limit, see whether the new use wants a method, a word or a part."""
    text, kinds = shared_text(), KINDS.values()
    traits = [name for name, value in vars(Kind).items() if value is False]
    sole = [name for name in traits if sum(getattr(kind, name) for kind in kinds) == 1]
    uses = {name: len(re.findall(rf"\.{name}\b", text)) for name in sole}
    limits = {"counts_people": 24}  # who counts is the rule of budgets, dispatch and checks alike
    assert {name: n for name, n in uses.items() if n > limits.get(name, 12)} == {}
    assert uses["has_points"]


def test_the_pages_ask_for_the_very_parts_that_kinds_replace_or_leave_out():
    """A misspelt name would quietly give the usual page."""
    text, kinds = shared_text(), KINDS.values()
    files = [ROOT / "templates" / kind.parts_template for kind in kinds if kind.parts_template]
    own = "".join(path.read_text(encoding="utf-8") for path in files)
    assert {*re.findall(r'ui\.part\("(\w+)"', text)} == {*re.findall(r"{% macro (\w+)", own)}
    hidden_parts = {name for kind in kinds for name in kind.hidden_parts}
    assert {*re.findall(r'\.shows\("(\w+)"', text)} == hidden_parts


@pytest.mark.parametrize("ask", Ask)
def test_every_name_has_a_kind_with_its_templates(ask):
    kind = KINDS[ask]
    task = kind.answer_format(AnswerScale(), opinions=True).template
    pages = [task, kind.settings_template, kind.findings_template, kind.report_template]
    for name in filter(None, [*pages, kind.parts_template]):
        assert (ROOT / "templates" / name).is_file()

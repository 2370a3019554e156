"""The kinds of question. Each is one package here, and this is the only way to them."""

from collections.abc import Mapping

from orchestrator.kinds.agree.kind import AgreeKind
from orchestrator.kinds.key_points.kind import KeyPointsKind
from orchestrator.kinds.kind import Kind, ReadyWording
from orchestrator.kinds.rating.kind import RatingKind
from orchestrator.kinds.same_point.kind import SamePointKind
from orchestrator.selection.problem import Ask, Problem

# In the order in which the pages offer them.
KINDS: Mapping[Ask, Kind] = {
    kind.ask: kind for kind in (AgreeKind(), KeyPointsKind(), SamePointKind(), RatingKind())
}
WORDINGS: Mapping[str, ReadyWording] = {
    wording.key: wording for kind in KINDS.values() for wording in kind.wordings
}


def kind_of(problem: Problem) -> Kind:
    return KINDS[problem.ask]


def kind_with(*, ticks: bool, probe: bool) -> Kind:
    """The oldest kind whose tasks have this shape, which is meant where none is named."""
    kinds = (KINDS[ask] for ask in Ask)
    return next(kind for kind in kinds if (kind.takes_ticks, kind.has_probe) == (ticks, probe))

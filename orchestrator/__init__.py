"""Find the few items that are best together. Start with `select`."""

from orchestrator.errors import FewbestError, InvalidInput
from orchestrator.language_models.oracle import model_oracle
from orchestrator.library.checkpoint import Checkpoint
from orchestrator.library.key_points import KeyPoints
from orchestrator.library.oracles import OracleError
from orchestrator.library.parallel import parallel_oracle
from orchestrator.library.result import Progress, Result
from orchestrator.library.select import select, select_async
from orchestrator.library.selector import Selector
from orchestrator.library.ticks import Task
from orchestrator.selection.paper.theorem import theorem_cost

__all__ = [
    "Checkpoint",
    "FewbestError",
    "InvalidInput",
    "KeyPoints",
    "OracleError",
    "Progress",
    "Result",
    "Selector",
    "Task",
    "model_oracle",
    "parallel_oracle",
    "select",
    "select_async",
    "theorem_cost",
]

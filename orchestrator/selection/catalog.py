"""The algorithms by name, with their descriptions, options and default budgets."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from types import MappingProxyType

from orchestrator.errors import InvalidInput
from orchestrator.selection.paper import full
from orchestrator.selection.problem import Budget
from orchestrator.selection.rivals import baselines, greedy, threshold
from orchestrator.selection.search import chain_filtering
from orchestrator.selection.search.run import Search

DEFAULT_ALGORITHM = "pooled-filtering"


@dataclass(frozen=True)
class Param:
    """A numeric parameter. With no default, the algorithm works one out from the budget."""

    help: str
    default: float | None
    low: float
    high: float
    whole: bool = False


@dataclass(frozen=True)
class Method:
    description: str
    search: Search
    exact_budget: Callable[[int, int], Budget]  # from n and k
    crowd_rounds: Callable[[int], int] | None = None  # from k; None: as for the default
    options: Mapping[str, Param] = field(default_factory=dict)

    def settings(self, given: Mapping[str, float]) -> dict[str, float]:
        defaults = {name: o.default for name, o in self.options.items() if o.default is not None}
        return {**defaults, **given}


def _paper_rounds(k: int) -> int:
    return 2 + 3 * min(k, 10)


def _paper_budget(n: int, k: int) -> Budget:
    return Budget(6 * (n + k) * _paper_rounds(k), _paper_rounds(k))


_PAPER_OPTIONS = {
    "eps": Param("Accuracy, below 0.5 (default 0.1).", 0.1, 0.001, 0.499),
    "r": Param("Blocks in the selection (default: to suit the rounds).", None, 1, 1e9, True),
    "m": Param("Blocks sampled per estimate (default: to suit the answers).", None, 1, 1e6, True),
    "guess_step": Param(
        "Ratio between guesses of the best value (default: 1 + eps, or wider if answers are few).",
        None,
        1.0001,
        1e6,
    ),
    "opt": Param("The best value of k items, if known; nothing is guessed.", None, -1e300, 1e300),
}

ALGORITHMS: Mapping[str, Method] = MappingProxyType(
    {
        DEFAULT_ALGORITHM: Method(
            "Learns about every item from every answer and narrows the field round by round; "
            "the best choice for a crowd.",
            chain_filtering.chain_filtering,
            lambda n, k: Budget(10 * n + 40 * k, 10),
        ),
        "amortized-filtering": Method(
            "The method of Balkanski, Rubinstein and Singer: discards weak items and adds random "
            "blocks of the rest, for several guesses of the best value at once.",
            full.amortized_filtering_full,
            _paper_budget,
            _paper_rounds,
            _PAPER_OPTIONS,
        ),
        "iterative-filtering": Method(
            "The simpler form of amortized filtering, which starts again from all items for "
            "each block.",
            full.iterative_filtering_full,
            _paper_budget,
            _paper_rounds,
            _PAPER_OPTIONS,
        ),
        "parallel-greedy-boost": Method(
            "Lowers a threshold step by step and adds runs of items that clear it; made for "
            "exact answers.",
            threshold.parallel_greedy_boost,
            lambda n, k: Budget((n + k) * (k + 10), 4 * k + 10),
            lambda k: k,
            {"eps": Param("How far the threshold falls a step (default 0.1).", 0.1, 0.001, 0.9)},
        ),
        "greedy": Method(
            "Tries every item on top of those chosen so far, and adds the best each round.",
            greedy.greedy,
            lambda n, k: Budget(n * (k + 1), k),
            lambda k: k,
        ),
        "stochastic-greedy": Method(
            "Like greedy, but each round tries only a random sample of the items.",
            greedy.stochastic_greedy,
            lambda n, k: Budget(n * k, k),
            lambda k: k,
            {"eps": Param("Smaller values try more items a round (default 0.1).", 0.1, 1e-9, 0.9)},
        ),
        "top-k": Method(
            "Has the items rated one by one and takes the highest, ignoring overlap.",
            baselines.top_k,
            lambda n, k: Budget(n, 1),
            lambda k: 1,
        ),
        "regression": Method(
            "Has random sets rated in a single round and takes the items that lift them most.",
            baselines.regression,
            lambda n, k: Budget(5 * n, 1),
            lambda k: 1,
            {
                "size": Param("Items in each set, at most k (default k).", None, 1, 1e9, True),
                "ridge": Param("How far effects are shrunk to 0 (default 30).", 30.0, 1e-6, 1e6),
            },
        ),
        "random": Method(
            "Picks items by lot without asking anyone, as a baseline.",
            baselines.random_items,
            lambda n, k: Budget(1, 1),
            lambda k: 1,
        ),
    }
)


def method_named(name: str) -> Method:
    if not isinstance(name, str) or name not in ALGORITHMS:
        raise InvalidInput(
            f"There is no algorithm called {name!r}. Choose one of {', '.join(ALGORITHMS)}.",
            "algorithm",
        )
    return ALGORITHMS[name]


def describe(name: str) -> str:
    """One plain sentence about the algorithm."""
    return method_named(name).description


def option_help(name: str) -> Mapping[str, str]:
    """What each of the algorithm's options means."""
    return {key: option.help for key, option in method_named(name).options.items()}

"""Says for the log how a campaign's settings changed."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from orchestrator.campaigns.setting_labels import label_of
from orchestrator.campaigns.settings import Settings
from orchestrator.phrases import listed, plural

_IN_PARTS = ("pay", "scale")


def describe_change(before: Settings, after: Settings) -> str:
    """Names what changed, with numbers but no texts, since the log outlasts what is erased."""
    old = dict(_values(before))
    changed = {name: value for name, value in _values(after) if value != old[name]}
    if changed.keys() <= {"answers", "rounds"}:
        answers, rounds = plural(after.answers, "answer"), plural(after.rounds, "round")
        return f"Set the budget to {answers} in {rounds}"
    parts = [label_of(name) + _how(old[name], value) for name, value in changed.items()]
    return f"Changed {listed(parts, len(parts))}"


def _values(settings: Settings) -> Iterator[tuple[str, Any]]:
    for name, value in settings:
        if name in _IN_PARTS:
            yield from ((f"{name}.{part}", inner) for part, inner in value)
        else:
            yield name, value


def _how(old: object, new: object) -> str:
    if isinstance(new, bool):
        return " to yes" if new else " to no"
    was, now = _amount(old), _amount(new)
    return f" from {was} to {now}" if was and now else ""


def _amount(value: object) -> str | None:
    if value is None:
        return "none"
    return (
        f"{Decimal(str(value)).normalize():,f}"
        if isinstance(value, int | float | Decimal)
        else None
    )

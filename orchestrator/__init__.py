"""Find the few items that are best together."""

from orchestrator.library.calls import select

__all__ = ["select"]

"""Pooled filtering: every answer informs every item, and each round asks about the contenders."""

from orchestrator.algorithms.pooled.rounds import plan

__all__ = ["plan"]

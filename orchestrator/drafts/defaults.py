"""The settings that a draft begins with when it is made from an upload."""

from pathlib import PurePosixPath
from statistics import fmean

from orchestrator.campaigns.settings import Settings
from orchestrator.drafts.budgets import ListSize, suggested
from orchestrator.items.packing import PackedItems
from orchestrator.items.text_stats import TextStats, measure_texts
from orchestrator.kinds import KINDS
from orchestrator.phrases import excerpt
from orchestrator.questions.wordings import ready_title, wording
from orchestrator.selection.problem import Ask

_FIRST_ASK = Ask.AGREE
_USUAL_K = 5
_JOINS_PER_MINUTE = 300  # a full lecture hall that scans the code at once


def first_settings(name: str, items: PackedItems, stats: TextStats | None = None) -> Settings:
    """They look for the few that speak for the most people."""
    count, words = len(items.ids), (stats or measure_texts(items.texts)).words
    size = ListSize(count, fmean(words), sum(map(bool, items.pictures)) / count)
    settings = Settings(
        title=excerpt(PurePosixPath(name).stem.replace("_", " "), 100) or ready_title("en"),
        ask=_FIRST_ASK,
        question=wording(
            KINDS[_FIRST_ASK].usual_wording(pictures=size.is_pictures).key, "en"
        ).question,
        k=max(1, min(_USUAL_K, count // 2)),
        answers=1,
        rounds=1,
        joins_per_minute=_JOINS_PER_MINUTE,
    )
    return suggested(settings.changed(**dict(settings.kind.page_defaults)), size)

"""The settings that a draft begins with when it is made from an upload."""

from pathlib import PurePosixPath
from statistics import fmean
from typing import Any

from orchestrator.campaigns.quotas import group_items
from orchestrator.campaigns.settings import Settings
from orchestrator.drafts.budgets import ListSize, suggested
from orchestrator.drafts.preview import Preview
from orchestrator.items.headings import heading_of, is_question
from orchestrator.items.packing import PackedItems
from orchestrator.items.text_stats import TextStats, measure_texts
from orchestrator.kinds import KINDS
from orchestrator.phrases import excerpt
from orchestrator.questions.wordings import ready_title, wording, wording_key
from orchestrator.selection.problem import Ask

USUAL_ASK = Ask.AGREE
_USUAL_K = 5
_JOINS_PER_MINUTE = 300  # a full lecture hall that scans the code at once
_LONGEST_QUESTION = 2000
_MOST_COLUMNS = 6  # in a report, until the operator adds more
_USUAL_GROUP = 3  # responses at least, or the column is no grouping


def first_settings(
    name: str, items: PackedItems, stats: TextStats | None = None, ask: Ask = USUAL_ASK
) -> Settings:
    """A new draft's settings. By default they seek the few that speak for the most people."""
    KINDS[ask].validate_pictures(any(items.pictures))
    count, words = len(items.ids), (stats or measure_texts(items.texts)).words
    size = ListSize(count, fmean(words), sum(map(bool, items.pictures)) / count)
    untitled = KINDS[ask].words.untitled or ready_title("en")
    settings = Settings(
        title=excerpt(PurePosixPath(name).stem.replace("_", " "), 100) or untitled,
        ask=ask,
        question=ready_question(ask, pictures=size.is_pictures),
        k=max(1, min(_USUAL_K, count // 2)),
        answers=1,
        rounds=1,
        joins_per_minute=_JOINS_PER_MINUTE,
    )
    return suggested(settings.changed(**dict(settings.kind.page_defaults)), size)


def ready_question(ask: Ask, *, pictures: bool = False) -> str:
    return wording(KINDS[ask].usual_wording(pictures=pictures).key, "en").question


def settings_from_file(ask: Ask, preview: Preview) -> dict[str, Any]:
    """The question and the report's columns, from a file whose items answer that question."""
    if not KINDS[ask].wordings[0].is_placeholder:
        return {}
    return {
        "question": excerpt(heading_of(preview.reading), _LONGEST_QUESTION) or ready_question(ask),
        "report_columns": _group_columns(preview.items)[:_MOST_COLUMNS],
    }


def lacks_question(settings: Settings) -> bool:
    """Whether the question that the items answer is still a placeholder or a mere label."""
    is_known = is_question(settings.question) and not wording_key(settings.question)
    return settings.kind.wordings[0].is_placeholder and not is_known


def _group_columns(items: PackedItems) -> list[str]:
    """The attributes that sort the items into groups, such as a ward or an age band."""
    return [
        name
        for name, groups in group_items(items.attributes).items()
        if 1 < len(groups) <= sum(map(len, groups.values())) / _USUAL_GROUP
    ]

"""What a report says in words about its points: how many, who counted them, and how."""

from orchestrator.phrases import by_count, listed, plural
from orchestrator.results.findings import CampaignResult
from orchestrator.results.notation import joined
from orchestrator.results.points import PointFindings, Reader
from orchestrator.selection.points import PointState


def points_headline(found: PointFindings) -> str:
    if not found.points:
        return "No points have been counted"
    return f"{plural(len(found.points), 'point')} in {plural(found.base, 'response')}"


def points_basis(found: PointFindings) -> str:
    """Says how many responses came in, what became of them, and which the shares are of."""
    total, empty, uncounted = len(found.responses), len(found.empty), len(found.uncounted)
    if not found.points:
        return f"There {by_count(total, 'is', 'are')} {plural(total, 'response')}."
    parts = [f"{plural(total, 'response')} came in."]
    if found.is_sample:
        parts.append(f"A sample of {total - uncounted:,}, drawn by lot, was counted.")
        if found.missed_draw:
            parts.append(f"{found.missed_draw:,} came too late for the draw.")
    elif uncounted:
        parts.append(f"{uncounted:,} {by_count(uncounted, 'was', 'were')} not counted.")
    if empty:
        among = "Of the sample, " * bool(found.missed_draw)
        parts.append(f"{among}{empty:,} {by_count(empty, 'says', 'say')} nothing.")
    base = f"the other {found.base:,}" if empty or (uncounted and not found.is_sample) else "these"
    if found.missed_draw and not empty:
        base = "the sample"
    return " ".join([*parts, f"Shares are of {base}, and a response can make several points."])


def who_counted(result: CampaignResult, found: PointFindings) -> str:
    """Whose ticks the counts are, and whether people checked them."""
    names = {
        Reader.MODEL: f"a language model ({listed(result.models)})",
        Reader.PERSON: "people",
        Reader.SIMULATED: "a simulated crowd",
    }
    if not (named := listed([name for each, name in names.items() if each in found.sorted_by])):
        return ""
    said = f"{named[0].upper()}{named[1:]} sorted these responses."
    if found.checked:
        who = "Simulated workers" if Reader.SIMULATED in found.checked_by else "People"
        return f"{said} {who} sorted {found.checked:,} of them again, blind, to correct the shares."
    if Reader.MODEL in found.sorted_by:
        return f"{said} No person has checked the model’s work in a blind sample."
    return f"{said} Nobody has checked that work in a blind sample."


def points_methods(result: CampaignResult, found: PointFindings) -> list[str]:
    """The sentences of the methods paragraph that follow the sources."""
    count = {state: len(found.in_state(state)) for state in PointState}
    own = sum(each.point.by_operator for each in found.written)
    reworded = sum(each.point.reworded for each in found.written)
    untried = sum(not each.tried_on for each in found.in_state(PointState.RARE))
    count[PointState.RARE] -= untried
    filtered = [
        f"{count[PointState.REPEAT]:,} repeated another" if count[PointState.REPEAT] else "",
        f"{count[PointState.RARE]:,} had too few responses" if count[PointState.RARE] else "",
    ]
    acts = [
        f"wrote {own:,} of the points" if own else "",
        f"reworded {reworded:,}" if reworded else "",
        f"merged {count[PointState.MERGED]:,} into others" if count[PointState.MERGED] else "",
        f"dropped {count[PointState.DROPPED]:,}" if count[PointState.DROPPED] else "",
        f"corrected {plural(len(found.corrected), 'response')}" if found.corrected else "",
    ]
    written = f"In all, {plural(len(found.written), 'point was', 'points were')} written"
    return [
        "Readers wrote points from responses drawn by lot." if own < len(found.written) else "",
        f"{written}; on trial, {joined(filtered)}." if any(filtered) else f"{written}.",
        f"The trial had no room for {untried:,} of them." if untried else "",
        f"The operator {joined(acts)}." if any(acts) else "",
        "Identical texts were read once, and counted as often as they came.",
        points_basis(found),
        "Intervals are 90% intervals, and allow only for the sampling." if found.is_sample else "",
        who_counted(result, found),
        "A corrected share applies the checkers’ rates, among the responses under the point and"
        " among the rest, to the unchecked responses (prediction-powered inference). Its 90%"
        " interval takes the checkers’ ticks as right."
        if found.checked
        else "",
    ]

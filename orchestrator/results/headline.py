"""A result in one line, and in one more what that line rests on."""

from orchestrator.phrases import by_count, plural
from orchestrator.results.findings import CampaignResult, people_heard
from orchestrator.results.notation import part, people, share, span


def headline(result: CampaignResult) -> str:
    count, listed = len(result.chosen), result.campaign.item_count
    if not result.final:
        return "Best so far"
    if result.value is None:
        return f"{count:,} of {listed:,}, chosen without any answers"
    if result.reach and (words := result.settings.kind.words.reach):
        these = by_count(count, f"This one {words.verb}s", f"These {count:,} {words.verb}")
        whole = words.whole.format(people=_who(result) or "people", items=plural(listed, "item"))
        figure = share(result.reach)
        if (brief := result.brief) and brief.counted and not brief.is_count:
            figure = f"an estimated {figure.removeprefix('over ')}"
            if not brief.counted.are_everybody:
                whole = _people_like(result)
        weighted = ", by weight" if brief and brief.weighted else ""
        return f"{these} for {figure} of {whole}{span(result.reach)}{weighted}"
    if result.shown is not None and result.shown < listed:
        return f"The best {count:,} of the {result.shown:,} shown, out of {listed:,}"
    return f"The best {count:,} of {listed:,}{by_count(count, '', ', together')}"


def basis(result: CampaignResult) -> str:
    """The count behind the headline, if it has one, and how much was asked."""
    return f"{head_count(result)} {extent(result)}".strip()


def head_count(result: CampaignResult) -> str:
    """What the ballots themselves say of the selection."""
    if not (result.brief and (counted := result.brief.counted)):
        return ""
    named = counted.people == result.people  # an anonymous answer is no known person
    everybody = people(counted.people) if named else plural(counted.people, "ballot")
    did = "agreed with" if result.brief.opinions.two_sided else "ticked"
    text = f"Counted{', without weights' if result.brief.weighted else ''}: {counted.reached:,} of"
    text += f" {everybody} ({part(counted.reached, counted.people)}) {did}"
    text += by_count(len(result.chosen), " it", " at least one of them")
    if not counted.saw_none or result.brief.is_count:
        return f"{text}."
    were = by_count(counted.saw_none, "was", "were")
    unseen = by_count(len(result.chosen), "not shown it", "shown none of them")
    return f"{text}, and {counted.saw_none:,} {were} {unseen}."


def extent(result: CampaignResult) -> str:
    """How many items were shown, and to how many people."""
    if result.value is None or not result.settings.kind.shows("extent"):
        return ""
    listed, who = plural(result.campaign.item_count, "item"), _who(result)
    by_whom = f", and {who} answered" if who else ""
    if result.shown is None:  # estimates from a release that did not count them
        if result.first_field is not None:
            return f"The first round showed {result.first_field:,} of the {listed}{by_whom}."
        return f"Sets from the {listed} were shown{by_whom}."
    if result.shown < result.campaign.item_count:
        return f"{result.shown:,} of the {listed} were shown{by_whom}."
    return f"All {listed} were shown{by_whom}."


def _people_like(result: CampaignResult) -> str:
    """Such as "people like the 23 who answered"."""
    crowd = _who(result) if result.sources.simulated else _who(result).partition(" ")[0]
    return f"people like {f'the {crowd}' if crowd else 'those'} who answered"


def _who(result: CampaignResult) -> str:
    sources, models = result.sources, len(result.models)
    count = people_heard(sources) if result.people is None else result.people
    crowd = people(count) if count else ""
    if crowd and sources.simulated:
        mixed = sources.people or result.voters
        crowd = crowd.replace(" ", " real and simulated " if mixed else " simulated ")
    machines = by_count(models, "a language model", f"{models} language models")
    return " and ".join(filter(None, [machines if models else "", crowd]))

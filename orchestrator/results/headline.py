"""A result in one line, and in one more what that line rests on."""

from orchestrator.phrases import by_count, plural
from orchestrator.results.findings import CampaignResult, people_heard
from orchestrator.results.notation import people, share, span


def headline(result: CampaignResult) -> str:
    count, listed = len(result.chosen), result.campaign.item_count
    if not result.final:
        return "Best so far"
    if result.value is None:
        return f"{count:,} of {listed:,}, chosen without any answers"
    if result.reach and (words := result.settings.kind.words.reach):
        these = by_count(count, f"This one {words.verb}s", f"These {count:,} {words.verb}")
        whole = words.whole.format(people=_who(result) or "people", items=plural(listed, "item"))
        return f"{these} for {share(result.reach)} of {whole}{span(result.reach)}"
    if result.shown is not None and result.shown < listed:
        return f"The best {count:,} of the {result.shown:,} shown, out of {listed:,}"
    return f"The best {count:,} of {listed:,}{by_count(count, '', ', together')}"


def basis(result: CampaignResult) -> str:
    """How many items were shown, and to how many people."""
    if result.value is None:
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


def _who(result: CampaignResult) -> str:
    sources, models = result.sources, len(result.models)
    count = people_heard(sources) if result.people is None else result.people
    crowd = people(count) if count else ""
    if crowd and sources.simulated:
        mixed = sources.people or result.voters
        crowd = crowd.replace(" ", " real and simulated " if mixed else " simulated ")
    machines = by_count(models, "a language model", f"{models} language models")
    return " and ".join(filter(None, [machines if models else "", crowd]))

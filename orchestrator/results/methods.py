"""A campaign's methods and figures as one paragraph, fit for a paper."""

from importlib.metadata import version

from orchestrator.campaigns.problem import problem_outline
from orchestrator.phrases import by_count, listed, plural
from orchestrator.results.findings import CampaignResult, Verdict, people_heard
from orchestrator.results.headline import extent, head_count
from orchestrator.results.notation import Notation, amount, people, share
from orchestrator.results.point_sentences import points_methods
from orchestrator.selection.catalog import DEFAULT_ALGORITHM, describe
from orchestrator.selection.estimates import FEWEST_VOTES, Check, Interval
from orchestrator.selection.problem import ObjectiveName
from orchestrator.store.records import State


def methods_paragraph(result: CampaignResult) -> str:
    if result.points:
        opening = [_aim_of_points(result), _task(result), _sources(result), _screening(result)]
        sentences = [*opening, *points_methods(result, result.points), _caveat(result)]
        return " ".join(filter(None, sentences))
    crowd = () if result.only_votes else (_task, _sources, _algorithm)
    design = (
        _aim,
        _limits,
        _votes,
        *crowd,
        extent,
        _near_ties,
        _late,
        _steering,
        _screening,
        model_check,
    )
    findings = (head_count, _estimate, _proof, _groups, _other_checks, _check, _caveat)
    return " ".join(filter(None, (part(result) for part in (*design, *findings))))


def _aim(result: CampaignResult) -> str:
    settings = result.settings
    words = settings.kind.words
    merit = by_count(settings.k, words.merit_of_one, words.merit_of_many)
    if _is_proportional(result):
        merit = (
            "together stand for people in proportion: a person who agrees with m of them counts"
            " 1 + 1/2 + ... + 1/m"
        )
    size = f"{'the' if settings.cost_limit is None else 'at most'} {settings.k:,}"
    return (
        f"We used Fewbest {version('fewbest')} to select, from"
        f" {plural(result.campaign.item_count, 'item')}, {size} that {merit}."
    )


def _is_proportional(result: CampaignResult) -> bool:
    """Whether the objective is proportional. With one place, that is the same as reach."""
    return result.settings.objective is ObjectiveName.PROPORTIONAL and result.settings.k > 1


def _near_ties(result: CampaignResult) -> str:
    brief, by_default = result.brief, result.campaign.algorithm == DEFAULT_ALGORITHM
    if not (brief and brief.counted and by_default) or brief.is_count:
        return ""
    return (
        f"Items with at least {FEWEST_VOTES} votes came first, and among near ties (within 1% at"
        " most) we took the one that people agreed with most of."
    )


def _groups(result: CampaignResult) -> str:
    if not (result.brief and result.brief.counted):
        return ""
    count = len(result.brief.opinions.groups)
    return (
        "A latent class model, which allowed for how readily each person agrees and was tested on"
        f" people held out from it, found {count or 'no'} opinion groups."
    )


def _aim_of_points(result: CampaignResult) -> str:
    responses = plural(result.campaign.item_count, "response")
    return (
        f"We used Fewbest {version('fewbest')} to sum up {responses} to"
        f" “{result.settings.question}” as points."
    )


def _limits(result: CampaignResult) -> str:
    quotas, limit = result.quotas, result.settings.cost_limit
    limits = [
        plural(len(quotas), "quota") if quotas else "",
        "" if limit is None else f"a cost limit of {amount(limit)}",
    ]
    return f"The selection had to keep to {_joined(limits)}." if any(limits) else ""


def _votes(result: CampaignResult) -> str:
    return f"We used votes already cast by {people(result.voters)}." if result.voters else ""


def _task(result: CampaignResult) -> str:
    settings = result.settings
    widest = settings.kind.widest_task(problem_outline(settings, result.campaign.item_count))
    return settings.answer_format.describe_task(settings.question, widest)


def _sources(result: CampaignResult) -> str:
    campaign, sources = result.campaign, result.sources
    origins = {
        f"from {plural(sources.people, 'worker')}": sources.people_answers,
        f"from a simulated crowd of {sources.simulated:,}": sources.simulated_answers,
        f"from a language model ({listed(result.models)})": sources.model_answers,
        "from uploaded sheets": sources.sheet_answers,
    }
    used = {origin: count for origin, count in origins.items() if count}
    if not used:
        return "No answers were collected."
    rounds = plural(len(result.rounds), "round")
    total = f"We collected {plural(campaign.answers, 'answer')} in {rounds}"
    if len(used) == 1:
        text = f"{total} {next(iter(used))}."
    else:
        text = f"{total}: {_joined([f'{count:,} {origin}' for origin, count in used.items()])}."
    if sources.simulated_answers:
        text += " Simulated answers are generated by a program and are not people’s judgements."
    return text


def _algorithm(result: CampaignResult) -> str:
    settings = result.settings
    if settings.algorithm == DEFAULT_ALGORITHM:
        how = (
            "which fits one model to all the answers so far and concentrates each round on the"
            " items that could still belong to the selection"
        )
    else:
        how = f"described as: “{describe(settings.algorithm).removesuffix('.')}”"
    options = "".join(f", {name} = {value:g}" for name, value in settings.options.items())
    text = f"The algorithm was {settings.algorithm} (seed {settings.seed}{options}), {how}."
    if result.taken_over_after is not None:
        text += (
            f" After {plural(result.taken_over_after, 'round')}, {DEFAULT_ALGORITHM} took over,"
            " using all the earlier answers."
        )
    return text


def _late(result: CampaignResult) -> str:
    late = len(result.too_late)
    return f"{plural(late, 'item')} came too late for a fair hearing." if late else ""


def _steering(result: CampaignResult) -> str:
    pinned = sum(chosen.pinned for chosen in result.chosen)
    acts = [
        f"fixed {plural(pinned, 'item')} in the selection" if pinned else "",
        f"ruled out {plural(result.barred, 'item')}" if result.barred else "",
    ]
    return f"We {_joined(acts)} by hand." if any(acts) else ""


def _screening(result: CampaignResult) -> str:
    sources = result.sources
    checks, stopped = sources.attention_checks, sources.stopped
    heard = people_heard(sources) + result.voters
    careless = heard - result.people if result.people and result.settings.kind.counts_people else 0
    acts = [
        f"used {plural(checks, 'answer')} as attention checks" if checks else "",
        f"stopped giving tasks to {plural(stopped, 'worker')}" if stopped else "",
        f"left out {plural(careless, 'worker')} for speed or for contradicting themselves"
        if careless > 0
        else "",
        f"excluded {plural(sources.excluded, 'worker')} and their"
        f" {plural(sources.excluded_answers, 'answer')} from the analysis"
        if sources.excluded
        else "",
    ]
    return f"We {_joined(acts)}." if any(acts) else ""


def model_check(result: CampaignResult) -> str:
    """Whether people checked a language model's answers, and what it was not able to read."""
    unchecked = "No person checked the model’s answers task by task." if result.models else ""
    checked = result.agreement.describe() if result.agreement else unchecked
    if not (ids := result.unread):
        return checked
    return (
        f"{checked} The model’s server would not read {plural(len(ids), 'item')} ({listed(ids)}),"
        f" which {by_count(len(ids), 'was', 'were')} set aside and could not be chosen."
    ).strip()


def _estimate(result: CampaignResult) -> str:
    if (value := result.value) is None:
        return ""
    notation = Notation.of(result)
    level, doubt = notation.level(value.value), f"(90% interval {notation.levels(value)})"
    if not (words := result.settings.kind.words.reach):
        mean = f"{level} {notation.level_unit}".strip()
        return (
            f"From a model of the answers, the selection’s mean answer was estimated at {mean}"
            f" {doubt}."
        )
    weighted = ""
    if _weighted(result):
        raked = any(segment.population for segment in result.settings.segments)
        weighted = f" and weighted {'to known shares of the population' if raked else 'as given'}"
    measure, level = words.measure.format(weighted=weighted), share(value)
    if value.low == value.high:
        return f"{measure} was {level}."
    return f"{measure} was estimated at {level} {doubt}."


def _weighted(result: CampaignResult) -> bool:
    return bool(result.brief and result.brief.weighted)


def _proof(result: CampaignResult) -> str:
    if not result.brief or result.brief.proven is None:
        return ""
    better = "scores higher on" if _is_proportional(result) else "reaches more of"
    if not result.brief.proven:
        return f"It is not proven that no other selection {better} the ballots."
    allowed = "selection with these pins" if result.brief.unpinned else "allowed selection"
    return f"An exact search proved that no {allowed} {better} the ballots."


def _other_checks(result: CampaignResult) -> str:
    if not (checks := result.other_checks):
        return ""
    numbers = listed([f"{each.number:,}" for each in checks])
    were = by_count(len(checks), "Round {} was a blind check", "Rounds {} were blind checks")
    size = plural(sum(each.answers for each in checks), "answer")
    text = f"{were.format(numbers)} of {size}, not reported here"
    if result.chosen_again and result.final:
        return f"{text}: the selection was chosen again afterwards, and is unchecked."
    return f"{text}."


def _check(result: CampaignResult) -> str:
    if not (check := result.check):
        return ""
    notation = Notation.of(result)

    def against(rival: str, difference: Interval | None) -> str:
        if difference is None:
            return ""
        step = f"{notation.step(difference.value)} {notation.step_unit}".strip()
        return f"{step} ({notation.steps(difference)}) from {rival}"

    differences = [
        against("the individually best items", check.over_top_singles),
        against("random sets", check.over_random),
    ]
    text = (
        f"In a blind check of {_check_size(check)}, the selection"
        f" {'reached' if result.reach else 'averaged'} {notation.level(check.selection.value)}"
        f" ({notation.levels(check.selection)})"
    )
    return f"{text}, and differed by {_joined(differences)}." if any(differences) else f"{text}."


def _check_size(check: Check) -> str:
    givers = f" from {plural(check.people, 'worker')}" if check.people else ""
    return plural(check.answers, "answer") + givers


def _caveat(result: CampaignResult) -> str:
    if result.verdict is Verdict.NO_SIGNAL:
        return "The answers did not clearly tell sets apart, so the selection is unsupported."
    if result.being_checked:
        return "A blind check was still under way, and its answers are not in these figures."
    if result.final:
        return ""
    ending = "was cancelled" if result.campaign.state is State.CANCELLED else "had not finished"
    return f"The campaign {ending}, so the items reported are provisional."


def _joined(phrases: list[str]) -> str:
    return listed([phrase for phrase in phrases if phrase])

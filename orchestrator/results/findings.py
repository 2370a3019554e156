"""A campaign's result: the items, how sure we are of them, and what they rest on."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache

import sqlalchemy as sa
from pydantic import TypeAdapter

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.quotas import ValueQuota, load_quotas
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.stored_votes import count_voters, reading_notes
from orchestrator.engine.estimating import estimates_of
from orchestrator.language_models.agreement import Agreement, load_agreement
from orchestrator.language_models.records import CampaignModel, get_model, items_set_aside
from orchestrator.monitoring.leaders import Leader, load_best
from orchestrator.monitoring.roster import Sources, count_sources
from orchestrator.monitoring.timeline import seconds_taken
from orchestrator.pay.earnings import Cost, campaign_cost
from orchestrator.results.answered_rounds import RoundSummary, answered_rounds, too_late
from orchestrator.results.brief import ResultBrief, named_positions
from orchestrator.results.items import ResultItem, allowed_items, theme_names
from orchestrator.results.line_ups import LineUpTables, load_line_ups
from orchestrator.results.opinions import ResultOpinions
from orchestrator.results.points import PointFindings, load_point_findings
from orchestrator.selection.estimates import (
    NEXT_TO_NOBODY,
    Check,
    Estimates,
    Interval,
    ItemEstimate,
)
from orchestrator.store.records import Campaign, State
from orchestrator.store.tables import rounds, workers
from orchestrator.store.transaction import Transaction

_adapter = cache(TypeAdapter)  # slow to build, so it waits for its first use
_NO_ESTIMATES = Estimates(None, (), None, has_signal=False)


class Verdict(StrEnum):
    """How far the answers back the selection."""

    PROVISIONAL = "provisional"  # the campaign has not finished
    NO_ANSWERS = "no-answers"
    NO_SIGNAL = "no-signal"
    UNCHECKED = "unchecked"  # there is a signal, and no check of this selection
    UNCONFIRMED = "unconfirmed"  # the check could not tell it from random sets
    BEATEN = "beaten"  # in the check, by random sets or by the best single items
    BEATS_RANDOM = "beats-random"
    BEATS_BOTH = "beats-both"
    # With ticks a check measures reach, which needs no random sets to stand against.
    MEASURED = "measured"
    BEATS_VOTING = "beats-voting"


@dataclass(frozen=True)
class Chosen:
    item: ResultItem
    pinned: bool
    contribution: Interval | None  # what the selection would lose without it
    speaks_for: Interval | None  # with ticks: its reach alone
    stand_ins: list[ResultItem]

    @property
    def clearly_adds(self) -> bool:
        return self.contribution is not None and self.contribution.low > 0

    @property
    def adds_next_to_nobody(self) -> bool:
        return self.contribution is not None and self.contribution.value < NEXT_TO_NOBODY


@dataclass(frozen=True)
class QuotaUse:
    """How many of the selected items a quota counts."""

    quota: ValueQuota
    count: int

    @property
    def met(self) -> bool:
        most = self.quota.at_most
        return self.quota.at_least <= self.count and (most is None or self.count <= most)


@dataclass(frozen=True)
class CampaignResult:
    campaign: Campaign
    settings: Settings
    quotas: list[QuotaUse]
    chosen: list[Chosen]  # until the campaign has finished, the best so far
    chosen_from: int  # answers
    value: Interval | None  # the mean answer; with ticks, the reach
    check: Check | None
    has_signal: bool
    saturated: bool  # nearly everybody is reached, and some pick has next to nobody to add
    brief: ResultBrief | None
    named: frozenset[int]  # the position of each item that the result names
    shown: int | None  # items, if that is known
    people: int | None  # whose answers or votes count, if they are named
    voters: int  # whose votes were cast elsewhere
    reading_notes: list[str]  # how their file was understood
    line_ups: LineUpTables | None
    rounds: list[RoundSummary]
    too_late: list[ResultItem]
    barred: int  # by the operator
    unread: list[str]  # the ids of items that were barred as a model's server would not read them
    first_field: int | None
    taken_over_after: int | None  # the last round of an algorithm that the default replaced
    sources: Sources
    models: list[str]  # the names of the language models that answered
    model: CampaignModel | None  # as it is set up now, with its totals
    agreement: Agreement | None  # of people with the model
    cost: Cost
    seconds: float | None  # from the start to the close of the last round
    points: PointFindings | None  # where points are written, and only with `themes`

    @property
    def final(self) -> bool:
        return self.campaign.selected is not None

    @property
    def being_checked(self) -> bool:
        """Whether a check that was bought is under way. The figures are from before it."""
        return self.final and self.campaign.state is not State.FINISHED

    @property
    def only_votes(self) -> bool:
        """Whether it rests on votes that were cast elsewhere, with no crowd."""
        return bool(self.voters) and not self.rounds

    @property
    def reach(self) -> Interval | None:
        return self.value if self.settings.kind.words.reach else None

    @property
    def unreached(self) -> Interval | None:
        return (reach := self.reach) and Interval(1 - reach.value, 1 - reach.high, 1 - reach.low)

    @property
    def places(self) -> dict[int, int]:
        """Each chosen item's place in the selection, counted from 1, by its position."""
        return {each.item.position: place for place, each in enumerate(self.chosen, 1)}

    @property
    def opinions(self) -> ResultOpinions | None:
        """Each item's votes, where votes were counted."""
        return self.brief.opinions if self.brief and self.brief.counted else None

    @property
    def total_cost(self) -> float:
        return sum(chosen.item.cost or 0 for chosen in self.chosen)

    @property
    def own_checks(self) -> list[RoundSummary]:
        """The check rounds that tested this very selection. `check` tells of the last."""
        return [each for each in self.rounds if each.checked == frozenset(self.places)]

    @property
    def other_checks(self) -> list[RoundSummary]:
        """The check rounds that `check` does not tell of."""
        told = self.own_checks[-1:] if self.check else []
        return [each for each in self.rounds if each.checked and each not in told]

    @property
    def chosen_again(self) -> bool:
        """Whether only earlier selections were checked."""
        return bool(self.other_checks) and not self.own_checks

    @property
    def stand_ins(self) -> dict[ResultItem, list[int]]:
        """Each stand-in, with the places in the selection that it could take, counted from 1."""
        places: dict[ResultItem, list[int]] = {}
        for place, chosen in enumerate(self.chosen, 1):
            for item in chosen.stand_ins:
                places.setdefault(item, []).append(place)
        return places

    @property
    def verdict(self) -> Verdict:
        if not self.final:
            return Verdict.PROVISIONAL
        if self.value is None:
            return Verdict.NO_ANSWERS
        if self.points and self.points.checked:
            return Verdict.MEASURED
        checked = _check_verdict(self.check, bool(self.reach)) if self.check else Verdict.UNCHECKED
        # A blind check that comes out clearly is evidence, whatever the earlier rounds showed.
        undecided = checked in (Verdict.UNCHECKED, Verdict.UNCONFIRMED, Verdict.MEASURED)
        return Verdict.NO_SIGNAL if undecided and not self.has_signal else checked

    @property
    def unconfirmed_lead(self) -> Interval | None:
        """The check's lead over plain voting, if it is unclear where the estimate's was clear."""
        checked = self.check.over_top_singles if self.check else None
        seemed_clear = self.brief is not None and self.brief.over_plain_voting.low > 0
        return checked if seemed_clear and checked and checked.low <= 0 else None

    @property
    def wants_check(self) -> bool:
        """Whether a check, or a further one, could settle a doubt."""
        counted = self.brief is not None and self.brief.is_count
        doubts = (Verdict.NO_SIGNAL, Verdict.UNCHECKED, Verdict.UNCONFIRMED)
        return self.verdict in doubts and not (counted or self.being_checked)


def load_result(tx: Transaction, campaign_id: int, *, themes: bool = True) -> CampaignResult:
    """Reads the result. `themes` adds the themes, points and table of votes, from most items."""
    campaign, estimates = get_campaign(tx, campaign_id), load_estimates(tx, campaign_id)
    if estimates.brief and not themes:
        estimates = replace(estimates, brief=replace(estimates.brief, themes=()))
    sources = count_sources(tx, campaign)
    if sources.models:
        estimates = _without_model_workers(estimates, sources)
    best, held = load_best(tx, campaign), answered_rounds(tx, campaign_id)
    selected = [leader.item.position for leader in best.leaders]
    wanted = {*selected, *(position for each in estimates.items for position in each.stand_ins)}
    wanted.update(named_positions(estimates.brief) if estimates.brief else ())
    in_table = {each.item for each in estimates.brief.items} if estimates.brief and themes else ()
    found = allowed_items(tx, campaign_id, wanted.union(in_table))
    settings = settings_of(campaign)
    has_points = settings.kind.has_points
    late = too_late(tx, campaign_id, held) if campaign.state.ended and not has_points else []
    names = theme_names(tx, campaign_id) if themes else {}
    by_position = {each.item: each for each in estimates.items}
    unread = items_set_aside(tx, campaign_id)
    return CampaignResult(
        campaign=campaign,
        settings=settings,
        quotas=[QuotaUse(q, len(q.members & set(selected))) for q in load_quotas(tx, campaign)],
        chosen=[_chosen(each, by_position.get(each.item.position), found) for each in best.leaders],
        chosen_from=best.answers,
        value=estimates.value,
        check=estimates.check,
        has_signal=estimates.has_signal,
        saturated=estimates.saturated,
        brief=ResultBrief.of(estimates.brief, selected, found, names) if estimates.brief else None,
        named=frozenset(wanted.intersection(found)).union(item.position for item in late),
        shown=estimates.shown,
        people=estimates.people,
        voters=count_voters(tx, campaign_id),
        reading_notes=reading_notes(tx, campaign_id),
        line_ups=load_line_ups(tx, campaign_id, settings, estimates),
        rounds=held,
        too_late=late,
        barred=len(best.barred) - len(unread),
        unread=unread,
        first_field=best.first_field,
        taken_over_after=_taken_over_after(tx, campaign),
        sources=sources,
        models=_model_names(tx, campaign_id),
        model=get_model(tx, campaign_id),
        agreement=load_agreement(tx, campaign_id) if sources.model_answers else None,
        cost=campaign_cost(tx, campaign),
        seconds=seconds_taken(tx, campaign),
        points=load_point_findings(tx, campaign_id) if themes and has_points else None,
    )


def load_estimates(tx: Transaction, campaign_id: int) -> Estimates:
    """The stored estimates, or empty ones until the campaign has finished."""
    stored = estimates_of(tx, campaign_id)
    return _adapter(Estimates).validate_python(stored) if stored else _NO_ESTIMATES


def people_heard(sources: Sources) -> int:
    """Those who answered, simulated or not, and whom the operator did not exclude."""
    return max(sources.people + sources.simulated - sources.excluded, 0)


def _without_model_workers(estimates: Estimates, sources: Sources) -> Estimates:
    """Corrects the counts of people, in which a language model stood as several workers."""
    check = replace(estimates.check, people=None) if estimates.check else None
    return replace(estimates, people=people_heard(sources), check=check)


def _check_verdict(check: Check, of_reach: bool) -> Verdict:
    singles, chance = check.over_top_singles, check.over_random
    if any(rival and rival.high < 0 for rival in (singles, chance)):
        return Verdict.BEATEN
    if of_reach and not chance:
        return Verdict.BEATS_VOTING if singles and singles.low > 0 else Verdict.MEASURED
    if not (chance and chance.low > 0):
        return Verdict.UNCONFIRMED
    return Verdict.BEATS_BOTH if singles and singles.low > 0 else Verdict.BEATS_RANDOM


def _chosen(
    leader: Leader, estimate: ItemEstimate | None, found: Mapping[int, ResultItem]
) -> Chosen:
    item = found[leader.item.position]
    if estimate is None:
        return Chosen(item, leader.pinned, None, None, [])
    stand_ins = [found[position] for position in estimate.stand_ins if position in found]
    return Chosen(item, leader.pinned, estimate.contribution, estimate.speaks_for, stand_ins)


def _model_names(tx: Transaction, campaign_id: int) -> list[str]:
    query = sa.select(workers.c.model).distinct().filter_by(campaign_id=campaign_id)
    return sorted(tx.scalars(query.where(workers.c.model.is_not(None), workers.c.answers > 0)))


def _taken_over_after(tx: Transaction, campaign: Campaign) -> int | None:
    asked_for = settings_of(campaign).algorithm
    if campaign.algorithm == asked_for:
        return None
    query = sa.select(sa.func.count()).select_from(rounds)
    return tx.scalar(query.filter_by(campaign_id=campaign.id, algorithm=asked_for))

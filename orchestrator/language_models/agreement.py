"""How well people agree with a model on the tasks that both did, and with each other."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, product
from typing import Any

import sqlalchemy as sa

from orchestrator.campaigns.lookup import get_campaign, settings_of
from orchestrator.campaigns.settings import Settings
from orchestrator.phrases import percent, plural
from orchestrator.questions.answer_format import Accepted
from orchestrator.selection.check_round import checked_selection
from orchestrator.selection.estimates import Interval
from orchestrator.selection.intervals import share_interval
from orchestrator.store.records import Only
from orchestrator.store.tables import answers, rounds, tasks, workers
from orchestrator.store.transaction import Transaction

_NOTABLE_GAP = 0.15  # below people's agreement with each other
_LOW = 0.5


@dataclass(frozen=True)
class Agreement:
    with_people: Interval
    among_people: Interval | None
    pairs: int  # tasks that the model and a person both answered
    measure: str

    @property
    def is_poor(self) -> bool:
        """Clearly worse than people's with each other or, where that is unknown, than a half."""
        model = self.with_people
        if self.among_people is None:
            return model.high < _LOW
        people = self.among_people.value
        return model.high < people and people - model.value >= _NOTABLE_GAP

    def describe(self) -> str:
        warning = "Do not rely on the model’s answers: people often answered otherwise. "
        text = (
            f"{warning if self.is_poor else ''}People also did {plural(self.pairs, 'task')},"
            f" without knowing the model’s answer. Their agreement with it, {self.measure}, was"
            f" {_with_interval(self.with_people)}."
        )
        if self.among_people is None:
            return f"{text} Too few were done by two people to compare people with each other."
        return f"{text} Their agreement with each other was {_with_interval(self.among_people)}."


def audit_warning(tx: Transaction, campaign_id: int) -> str | None:
    """A round is audited as it was planned, so a share that is set later misses it."""
    campaign = get_campaign(tx, campaign_id)
    if not (campaign.audit_share and campaign.unanswered):
        return None
    this_round = {"campaign_id": campaign_id, "round": campaign.round}
    audited = sa.select(tasks.c.number).filter_by(**this_round, only=Only.PEOPLE).limit(1)
    notes = sa.select(rounds.c.notes).filter_by(campaign_id=campaign_id, number=campaign.round)
    if tx.scalar(audited) or checked_selection(tx.scalar(notes) or {}):
        return None
    settings = settings_of(campaign)
    said = f"People check none of the model’s answers in round {campaign.round}"
    if campaign.round + settings.check_round < settings.rounds:
        return f"{said}, which was planned without that. They begin with the next round."
    return f"{said}, which was planned without that and is the last. Add a round for them."


def load_agreement(tx: Transaction, campaign_id: int) -> Agreement | None:
    settings = settings_of(get_campaign(tx, campaign_id))
    by_model: dict[tuple[int, int], list[Any]] = defaultdict(list)
    by_people: dict[tuple[int, int], dict[int, Any]] = defaultdict(dict)
    for row in tx.execute(_audited_answers(campaign_id)):
        if row.model:
            by_model[row.round, row.position].append(row)
        else:
            by_people[row.round, row.position].setdefault(row.worker, row)
    across = [list(product(by_model[task], rows.values())) for task, rows in by_people.items()]
    within = [list(combinations(rows.values(), 2)) for rows in by_people.values()]
    if not (with_people := _share(settings, across)):
        return None
    pairs = sum(map(bool, across))
    return Agreement(
        with_people, _share(settings, within), pairs, settings.answer_format.agreement_measure
    )


def _audited_answers(campaign_id: int) -> sa.Select[*tuple[Any, ...]]:
    audited = tasks.alias()
    twins = sa.select(*audited.c["round", "position"]).filter_by(
        campaign_id=campaign_id, only=Only.PEOPLE
    )
    same = (tasks.c.campaign_id == campaign_id) & (tasks.c.number == answers.c.task)
    who = (workers.c.campaign_id == campaign_id) & (workers.c.number == answers.c.worker)
    return (
        sa.select(
            *tasks.c["round", "position"], *answers.c["worker", "value", "ticked"], workers.c.model
        )
        .join_from(answers, tasks, same)
        .join(workers, who)
        .where(answers.c.campaign_id == campaign_id, ~workers.c.excluded, ~workers.c.simulated)
        .where(sa.tuple_(tasks.c.round, tasks.c.position).in_(twins))
    )


def _share(settings: Settings, by_task: Sequence[Sequence[tuple[Any, Any]]]) -> Interval | None:
    """Wilson's interval, for as many independent cases as the spread between tasks implies."""
    sums = [
        [sum(each) for each in zip(*(_compare(settings, *pair) for pair in pairs), strict=True)]
        for pairs in by_task
        if pairs
    ]
    sums = [each for each in sums if each[1]]
    if not sums:
        return None
    total = sum(cases for _, cases in sums)
    share = sum(agreed for agreed, _ in sums) / total
    variance = sum((agreed - share * cases) ** 2 for agreed, cases in sums) / total**2
    count = share * (1 - share) * (1 - 1 / len(sums)) / variance if variance > 1e-12 else len(sums)
    return share_interval(share, min(count, total))


def _compare(settings: Settings, first: Any, second: Any) -> tuple[int, int]:
    """How many cases agree, of how many."""
    return settings.answer_format.compare(
        *(Accepted(row.value, row.ticked) for row in (first, second))
    )


def _with_interval(share: Interval) -> str:
    return f"{percent(share.value)} (90% interval {percent(share.low)} to {percent(share.high)})"

"""What an operator does to a campaign as a whole."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from decimal import Decimal
from typing import Any

import sqlalchemy as sa

from orchestrator.accounts.log import record
from orchestrator.campaigns.locked_campaign import LockedCampaign, editing
from orchestrator.campaigns.problem import compared_positions, load_constraints
from orchestrator.campaigns.removed_texts import erase_dropped_items
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.states import Event
from orchestrator.campaigns.stored_votes import count_voters
from orchestrator.campaigns.typed_budget import store_typed_budget
from orchestrator.errors import Conflict, InvalidInput
from orchestrator.pay import spending
from orchestrator.phrases import plural, quoted
from orchestrator.selection.check_round import FEWEST_ANSWERS, answers_for_check, checked_selection
from orchestrator.selection.points import NEEDS_APPROVAL, NEEDS_SIGN_OFF
from orchestrator.selection.problem import Budget
from orchestrator.steering import validation
from orchestrator.steering.budget import apply_budget
from orchestrator.steering.change_words import describe_change
from orchestrator.steering.replanning import (
    drop_selection,
    hand_over_to_default,
    latest_notes,
    reopen,
    select_again,
)
from orchestrator.store.records import State
from orchestrator.store.tables import pictures
from orchestrator.store.transaction import Transaction
from orchestrator.store.wakeups import Topic

_USEFUL_CHECK = 100  # 40 answers each for the selection and its nearest rival, and 20 for chance

# The rest would change the meaning of answers already given, or what workers were promised.
_CHANGEABLE = frozenset(
    {
        "title",
        "answers",
        "rounds",
        "lease_seconds",
        "hedging",
        "instructions",
        "platform",
        "max_workers",
        "max_answers_per_worker",
        "joins_per_minute",
        "longest_wait_seconds",
        "closes_at",
        "min_answer_seconds",
        "introduction",
        "time_zone",
        "public_attributes",
        "suggestions",
        "spending_limit",
        "approve_points",
        "report_columns",
        "sign_off",
    }
)
# A campaign from votes has asked nobody until it gets a budget.
_FOR_A_CROWD = frozenset(
    {"question", "language", "context", "consent", "practice", "pay", "attention_every"}
)
# Until then, what it chooses can change too, since no answer was asked for with that in mind.
CHOICE_SETTINGS = frozenset({"k", "objective", "cost_limit", "compared"})


def changeable_after_start(settings: Settings) -> frozenset[str]:
    return _CHANGEABLE | _FOR_A_CROWD | CHOICE_SETTINGS if settings.has_only_votes else _CHANGEABLE


def start(tx: Transaction, campaign_id: int) -> None:
    with editing(tx, campaign_id) as locked:
        _begin(locked, with_budget=True)
        validation.validate_closing_date(locked.settings, tx.now)


def start_from_votes(tx: Transaction, campaign_id: int) -> None:
    """Selects from the votes that a draft holds. It has no budget until some is added."""
    with editing(tx, campaign_id) as locked:
        if not count_voters(tx, campaign_id):
            raise Conflict("This campaign holds no votes to choose from.")
        _begin(locked, with_budget=False)
        locked.change_settings(locked.settings.changed(answers=0, rounds=0))


def pause(tx: Transaction, campaign_id: int) -> None:
    """Pauses. Like the other buttons, it does nothing if the campaign has stopped by itself."""
    with editing(tx, campaign_id) as locked:
        if locked.campaign.state in (State.RUNNING, State.DRAFT):
            locked.move(Event.PAUSE)
            record(tx, campaign_id, "Paused")


def resume(tx: Transaction, campaign_id: int) -> None:
    with editing(tx, campaign_id) as locked:
        notice = locked.campaign.notice
        if notice == NEEDS_APPROVAL or (notice == NEEDS_SIGN_OFF and locked.settings.sign_off):
            raise Conflict(f"{notice} Give it on the Points tab, or under /points in the API.")
        if locked.campaign.state not in (State.RUNNING, State.FINISHED):
            locked.move(Event.RESUME)
            record(tx, campaign_id, "Resumed")


def cancel(tx: Transaction, campaign_id: int) -> None:
    with editing(tx, campaign_id) as locked:
        if locked.campaign.state is not State.CANCELLED:
            locked.move(Event.CANCEL)
            locked.withdraw_round()
            locked.campaign.check_answers = None
            drop_selection(locked)
            record(tx, campaign_id, "Cancelled")


def finish_now(tx: Transaction, campaign_id: int) -> None:
    """Withdraws the unanswered tasks; the engine then selects from the answers so far."""
    with editing(tx, campaign_id) as locked:
        campaign = locked.campaign
        if campaign.state is State.FINISHED:
            return
        _go_on(locked)
        if campaign.state is not State.RUNNING:
            raise Conflict(f"Cannot finish this campaign now: its state is {campaign.state}.")
        campaign.finishing, campaign.check_answers = True, None
        locked.withdraw_round()
        hand_over_to_default(locked)
        record(tx, campaign_id, "Finished with the best so far")


ACTIONS = {"start": start, "pause": pause, "resume": resume, "cancel": cancel, "finish": finish_now}


def change_settings(tx: Transaction, campaign_id: int, /, **changes: Any) -> None:
    with editing(tx, campaign_id) as locked:
        _change_settings(locked, **changes)


def add_budget(
    tx: Transaction,
    campaign_id: int,
    more: Budget,
    seen: Budget | None = None,
    *,
    resume: bool = False,
    spending_limit: Decimal | None = None,
) -> None:
    """Adds answers and rounds. Given the budget `seen`, asking twice adds once."""
    if min(more.answers, more.rounds) < 0 or more == Budget(0, 0):
        raise InvalidInput("Give a number of answers or of rounds to add.", "answers")
    with editing(tx, campaign_id) as locked:
        current = Budget(locked.settings.answers, locked.settings.rounds)
        seen = seen or current
        wanted = Budget(seen.answers + more.answers, seen.rounds + more.rounds)
        if current == seen:
            limit = locked.settings.spending_limit if spending_limit is None else spending_limit
            with _all_or_nothing():
                _change_settings(locked, **asdict(wanted), spending_limit=limit)
            if resume:
                _go_on(locked)
        elif current != wanted:
            raise InvalidInput(
                f"The budget has changed meanwhile, to {plural(current.answers, 'answer')} in"
                f" {plural(current.rounds, 'round')}. Nothing was added.",
                "answers",
            )


def check_size(settings: Settings) -> int:
    """The answers that a check buys unless told otherwise."""
    return max(_USEFUL_CHECK, answers_for_check(Budget(settings.answers, rounds=2)))


def buy_check(tx: Transaction, campaign_id: int, answers: int | None = None) -> None:
    """Buys one round that checks the selection, and raises the budget as far as that takes.

    A campaign that is still searching gets it at the end. While one is owed, this does nothing.
    """
    with editing(tx, campaign_id) as locked:
        campaign, settings = locked.campaign, locked.settings
        size = _usual_check(locked) if answers is None else answers
        if campaign.check_answers or (
            campaign.unanswered and checked_selection(latest_notes(locked))
        ):
            return
        chosen = campaign.state is State.FINISHED or campaign.finishing
        _require_checkable(locked, size, chosen)
        locked.expire_leases()
        spent = Budget(campaign.committed, campaign.round)
        taken = spent if chosen else Budget(settings.answers, settings.rounds)
        after = settings.changed(
            answers=max(settings.answers, taken.answers + size),
            rounds=max(settings.rounds, taken.rounds + 1),
        )
        with _all_or_nothing():
            validation.validate_settings(after, load_constraints(tx, campaign, after))
            locked.change_settings(after)
            spending.keep_promises(locked, settings)
        reopen(locked)
        campaign.finishing, campaign.check_answers = chosen, size
        _go_on(locked)
        locked.outdate_plans()
        record(tx, campaign_id, f"Bought a check of {plural(size, 'answer')}")


@contextmanager
def _all_or_nothing() -> Iterator[None]:
    """Adds to a refusal by the spending limit that nothing was bought, lest it seem a warning."""
    try:
        yield
    except InvalidInput as error:
        if error.field != "spending_limit":
            raise
        raise InvalidInput(f"Nothing was bought. {error}", error.field) from None


def _usual_check(locked: LockedCampaign) -> int:
    problem = load_constraints(locked.tx, locked.campaign, locked.settings)
    size = locked.settings.kind.check_size(problem)
    return check_size(locked.settings) if size is None else max(FEWEST_ANSWERS, size)


def _require_checkable(locked: LockedCampaign, size: int, chosen: bool) -> None:
    state = locked.campaign.state
    if state in (State.DRAFT, State.CANCELLED):
        raise Conflict(f"This campaign has no selection to check: its state is {state}.")
    if locked.campaign.selected == []:
        raise Conflict("Nothing was selected, so there is nothing to check.")
    if locked.settings.check_round and not chosen:
        raise Conflict("This campaign ends with a check as it is. Let it finish first.")
    if size < FEWEST_ANSWERS:
        raise InvalidInput(f"A check needs at least {FEWEST_ANSWERS} answers.", "answers")
    validation.validate_closing_date(locked.settings, locked.tx.now)


def _begin(locked: LockedCampaign, *, with_budget: bool) -> None:
    tx, campaign = locked.tx, locked.campaign
    locked.move(Event.START)
    problem = load_constraints(tx, campaign, locked.settings)
    validation.validate_settings(locked.settings, problem, with_budget=with_budget)
    erase_dropped_items(locked)
    pictured = sa.exists().where(pictures.c.campaign_id == campaign.id)
    locked.settings.kind.validate_pictures(bool(tx.scalar(sa.select(pictured))))
    campaign.started_at = campaign.due_since = tx.now
    record(tx, campaign.id, "Started")


def _go_on(locked: LockedCampaign) -> None:
    if locked.campaign.state in (State.PAUSED, State.FAILED):
        locked.move(Event.RESUME)


def _change_settings(locked: LockedCampaign, /, **changes: Any) -> None:
    campaign, before = locked.campaign, locked.settings
    after, draft = before.changed(**changes), campaign.state is State.DRAFT
    if draft:
        campaign.algorithm = after.algorithm
    else:
        _validate_changeable(before, after)
    validation.validate_new_segments(after.segments, before.segments)
    new_budget = (before.answers, before.rounds) != (after.answers, after.rounds)
    problem = load_constraints(locked.tx, campaign, after)
    validation.validate_settings(after, problem, with_budget=draft or new_budget)
    if after.closes_at != before.closes_at:
        validation.validate_closing_date(after, locked.tx.now)
    if after.compared != before.compared:
        _validate_line_ups(locked, after)
    locked.change_settings(after)
    if new_budget:
        store_typed_budget(locked.tx, campaign.id, {})  # it no longer follows from that
    weighed = {"segments", *CHOICE_SETTINGS}
    if campaign.started_at and new_budget:
        apply_budget(locked, before)
    if campaign.started_at and any(getattr(before, n) != getattr(after, n) for n in weighed):
        _weigh_again(locked)
    spending.keep_promises(locked, before)
    if after != before:
        record(locked.tx, campaign.id, describe_change(before, after))
    locked.wake(Topic.WORK)


def _weigh_again(locked: LockedCampaign) -> None:
    """Selects again after new population shares, or a new k for votes."""
    if locked.campaign.selected is not None:
        select_again(locked)
        hand_over_to_default(locked)
    locked.outdate_plans()


def _validate_line_ups(locked: LockedCampaign, after: Settings) -> None:
    found = compared_positions(locked.tx, locked.campaign, after)
    for line_up, positions in zip(after.compared, found, strict=True):
        if len(positions) < len(line_up.items):
            raise InvalidInput(
                f"The line-up {quoted(line_up.name)} has an id twice, or one that no item has.",
                "compared",
            )


def _validate_changeable(before: Settings, after: Settings) -> None:
    shares = {"segments": {"__all__": {"population"}}}  # they weigh answers, and change none
    old, new = before.model_dump(exclude=shares), after.model_dump(exclude=shares)
    for name in Settings.model_fields:
        if name not in changeable_after_start(before) and old[name] != new[name]:
            raise InvalidInput(
                f"{name} cannot change once the campaign has started. Duplicate it instead.", name
            )

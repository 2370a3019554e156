"""The one adapter for recruiting platforms: ids come in on the link, and a code goes back."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple
from urllib.parse import quote

from orchestrator.campaigns.pay_settings import UNNAMED_PLATFORM, Ending, Platform
from orchestrator.campaigns.settings import Settings
from orchestrator.campaigns.terms import Terms, terms_of, took_part
from orchestrator.recruiting.invites import Invite
from orchestrator.store.records import Outcome, Worker

_SLOT = re.compile(r"\{(code|participant|submission)\}")
# What a link holds when it is opened without the platform having filled it in.
_UNFILLED = re.compile(r"\{\{.*\}\}|%\w+%|\$\{.*\}")
_SHARE_OF_TIME_OUT = 0.75  # the platform's clock starts before ours, and the last task takes time


@dataclass(frozen=True)
class Preset:
    platform: Platform
    # For the participant, submission and study; none if the platform adds its ids by itself.
    placeholders: tuple[str, ...] = ()
    minimum_hourly: Mapping[str, Decimal] = field(default_factory=dict)  # by currency
    recommended_hourly: Mapping[str, Decimal] = field(default_factory=dict)
    currencies: tuple[str, ...] = ()  # that it pays in; none if that is not known
    id_pattern: str = ".*"  # of its participants
    longest_list: int | None = None  # the ids that one bulk list may hold
    times_out: bool = False


PRESETS = {
    "prolific": Preset(
        Platform(
            name="Prolific",
            participant_parameter="PROLIFIC_PID",
            submission_parameter="SESSION_ID",
            study_parameter="STUDY_ID",
            completion_url="https://app.prolific.com/submissions/complete?cc={code}",
        ),
        placeholders=("{{%PROLIFIC_PID%}}", "{{%SESSION_ID%}}", "{{%STUDY_ID%}}"),
        minimum_hourly={"GBP": Decimal(6), "USD": Decimal(8)},
        recommended_hourly={"GBP": Decimal(9), "USD": Decimal(12)},
        currencies=("GBP", "USD"),
        id_pattern="[0-9a-f]{24}",
        longest_list=200,
        times_out=True,
    ),
    "connect": Preset(
        Platform(
            name="CloudResearch Connect",
            participant_parameter="participantId",
            submission_parameter="assignmentId",
            study_parameter="projectId",
        ),
        minimum_hourly={"USD": Decimal("7.50")},
        recommended_hourly={"USD": Decimal(10)},
    ),
    "sona": Preset(
        Platform(name="SONA", participant_parameter="survey_code"),
        placeholders=("%SURVEY_CODE%",),
    ),
    "custom": Preset(
        Platform(name=UNNAMED_PLATFORM, participant_parameter="participant"),
        placeholders=("{{PARTICIPANT}}", "{{SUBMISSION}}", "{{STUDY}}"),
    ),
}


class CompletionCode(NamedTuple):
    """`code` and `url` are empty where the platform has none for this ending."""

    ending: Ending | None  # None: they have not earned one, and should return the submission
    code: str
    url: str
    platform: str  # as workers know it; empty if it has no name


def preset_key(platform: Platform) -> str:
    known = (key for key, preset in PRESETS.items() if preset.platform.name == platform.name)
    return next(known, "custom")


def preset_of(platform: Platform) -> Preset:
    return PRESETS[preset_key(platform)]


def entry_link(platform: Platform, join_url: str) -> str:
    """The link to paste into the platform, which must see its placeholders unescaped."""
    filled = zip(_parameters(platform).values(), preset_of(platform).placeholders, strict=False)
    query = "&".join(f"{quote(name, safe='')}={value}" for name, value in filled if name)
    return f"{join_url}?{query}" if query else join_url


def platform_ids(platform: Platform | None, query: Mapping[str, str]) -> dict[str, str]:
    """The ids that a link carries, under the names of `Arrival`'s fields.

    A placeholder is no id: everyone who opened the unfilled link would be one worker.
    """
    if platform is None:
        return {}
    given = {
        name: value.strip()
        for name, value in query.items()
        if name and value.strip() and not _UNFILLED.fullmatch(value.strip())
    }
    return {key: given[name] for key, name in _parameters(platform).items() if name in given}


def platform_for(settings: Settings, invite: Invite, participant_id: str) -> Platform | None:
    """The platform that a visitor is taken to come from, before they have joined."""
    return settings.platform if participant_id or not invite.personal else None


def completion(settings: Settings, worker: Worker) -> CompletionCode | None:
    """What to hand a worker whose visit is over; None if there is no platform to go back to."""
    terms = terms_of(settings, worker)
    if terms.platform is None:
        return None
    ending = ending_of(settings, worker, terms)
    return completion_for(terms.platform, ending, worker.participant_id, worker.submission_id)


def completion_for(
    platform: Platform, ending: Ending | None, participant: str | None, submission: str | None
) -> CompletionCode:
    code = platform.codes.get(ending, "") if ending else ""
    values = {"code": code, "participant": participant or "", "submission": submission or ""}
    # An address with no code in it grants the reward to whoever opens it.
    may_go = ending is Ending.COMPLETED or "{code}" in platform.completion_url
    url = _fill(platform.completion_url, values) if may_go else ""
    return CompletionCode(ending, code, url, platform.known_as)


def ending_of(settings: Settings, worker: Worker, terms: Terms) -> Ending | None:
    """The ending a worker earned. To leave early, wait in vain or disagree is to complete."""
    if terms.platform is None or worker.returned:
        return None
    match worker.outcome:
        case Outcome.FAILED_ATTENTION:
            return Ending.FAILED_ATTENTION
        case Outcome.NO_PLACE if terms.platform.codes.get(Ending.SCREENED_OUT):
            return Ending.SCREENED_OUT
    return Ending.COMPLETED if terms.on_arrival or took_part(settings.pay, worker) else None


def visit_seconds(platform: Platform) -> float:
    """How long a visit may last. Prolific times one of t minutes out after 2 + 2t + 2 sqrt(t)."""
    if platform.minutes is None or not preset_of(platform).times_out:
        return math.inf
    return _SHARE_OF_TIME_OUT * 60 * (2 + 2 * platform.minutes + 2 * math.sqrt(platform.minutes))


def takes_currency(platform: Platform, currency: str) -> bool:
    known = preset_of(platform).currencies
    return not known or currency in known


def is_its_id(platform: Platform, participant_id: str) -> bool:
    """Whether an id looks like the platform's own, unlike one made up to test the link."""
    return bool(re.fullmatch(preset_of(platform).id_pattern, participant_id))


def platform_warnings(settings: Settings, hourly: Decimal | None = None) -> list[str]:
    """What the platform would refuse. `hourly` is the reward over the time that people took."""
    platform, currency = settings.platform, settings.pay.currency
    if platform is None:
        return []
    preset, found = preset_of(platform), []
    if not takes_currency(platform, currency):
        found.append(
            f"{platform.name} pays only in {' or '.join(preset.currencies)}, and this campaign in"
            f" {currency}. There will be no bulk list of bonuses."
        )
    if hourly is None and platform.reward is not None and platform.minutes:
        hourly = platform.reward * 60 / platform.minutes
    minimum = preset.minimum_hourly.get(currency)
    if minimum and hourly is not None and hourly < minimum:
        found.append(
            f"The reward comes to {hourly:.2f} {currency} an hour, under the minimum of"
            f" {minimum:.2f} {currency} on {platform.name}, which does not count bonuses. Raise it"
            " there and here."
        )
    return found


def _parameters(platform: Platform) -> dict[str, str]:
    return {
        "participant_id": platform.participant_parameter,
        "submission_id": platform.submission_parameter,
        "study_id": platform.study_parameter,
    }


def _fill(template: str, values: Mapping[str, str]) -> str:
    if not all(values[slot] for slot in _SLOT.findall(template)):
        return ""
    return _SLOT.sub(lambda slot: quote(values[slot[1]], safe=""), template)

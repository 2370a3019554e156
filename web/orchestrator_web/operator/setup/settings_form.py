"""Settings as the texts of a form, and back. A field's name is its path, such as `pay.base`."""

import re
from collections.abc import Callable, Mapping
from datetime import datetime, timedelta
from decimal import Decimal
from functools import partial, reduce
from typing import Any
from zoneinfo import ZoneInfo

from orchestrator.campaigns.setting_labels import label_of
from orchestrator.campaigns.settings import Settings, Suggestions
from orchestrator.errors import InvalidInput
from orchestrator.items.attributes import parse_cost
from orchestrator.kinds import WORDINGS
from orchestrator.kinds.kind import Kind
from orchestrator.phrases import quoted
from orchestrator.questions.wordings import wording
from orchestrator.selection.catalog import ALGORITHMS, option_help
from orchestrator.selection.problem import ScaleType
from orchestrator.tabular.numbers import parse_number

_WHOLE = re.compile(r"\d{1,20}|[1-9]\d{0,2}(?:[,. \xa0 '’]\d{3}){1,5}")


def whole(text: str) -> int | None:
    if text and not _WHOLE.fullmatch(text):
        raise InvalidInput(f"{quoted(text)} is not a whole number. Write one in digits, such as 5.")
    return int(re.sub(r"\D", "", text)) if text else None


def number(text: str) -> float | None:
    # The form itself writes decimal points; only a comma can be in doubt.
    return parse_number(text, "." if "." in text else None) if text else None


def amount(text: str) -> Decimal:
    return Decimal(repr(number(text) or 0))


def _optional_amount(text: str) -> Decimal | None:
    return amount(text) if text else None


def _optional_cost(text: str) -> float | None:
    return parse_cost(text) if text else None


def _lines(text: str) -> list[str]:
    return [line for line in text.splitlines() if line.strip()]


def _moment(text: str, zone: ZoneInfo) -> datetime | None:
    try:
        moment = datetime.fromisoformat(text) if text else None
    except ValueError:
        raise InvalidInput(f"{quoted(text)} is not a date. Write it as 2030-05-31 17:00.") from None
    if moment is None or moment.tzinfo:
        return moment
    local = moment.replace(tzinfo=zone)
    if (local.utcoffset() or timedelta()) < (local.replace(fold=1).utcoffset() or timedelta()):
        raise InvalidInput("The clocks go forward over that time. Choose another.")
    return local


FIELDS: dict[str, Callable[[str], object]] = {  # each with what reads its text
    "title": str,
    "question": str,
    "language": str,
    "k": whole,
    "opinions": bool,
    "disagree": bool,
    "objective": str,
    "points": _lines,
    "more_points": bool,
    "approve_points": bool,
    "sign_off": bool,
    "task_size": whole,
    "cost_limit": _optional_cost,
    "scale.kind": str,
    "scale.low": number,
    "scale.high": number,
    "scale.low_label": str,
    "scale.high_label": str,
    "scale.unit": str,
    "context": str,
    "instructions": str,
    "consent": str,
    "practice": bool,
    "pay.currency": str.upper,
    "pay.per_answer": amount,
    "pay.base": amount,
    "pay.per_waiting_hour": amount,
    "pay.fee_percent": amount,
    "pay.base_without_answers": bool,
    "spending_limit": _optional_amount,
    "max_workers": whole,
    "max_answers_per_worker": whole,
    "joins_per_minute": whole,
    "longest_wait_seconds": number,
    "time_zone": str,
    "attention_every": whole,
    "min_answer_seconds": number,
    "algorithm": str,
    "seed": whole,
    "lease_seconds": number,
    "check_round": bool,
    "hedging": bool,
}
BUDGET = {  # left empty, each is as suggested
    "people": whole,
    "minutes": number,
    "answers": whole,
    "rounds": whole,
}
_SUGGESTIONS = {
    "suggestions.per_worker": whole,
    "suggestions.max_characters": whole,
}
CHECKBOXES = ["practice", "check_round", "hedging", "pay.base_without_answers", "suggestions"]
OPTIONS = {name: option_help(name) for name in ALGORITHMS}

_SCALE_FIELDS = {
    ScaleType.RATING.value: ("kind", "low", "high", "low_label", "high_label"),
    ScaleType.NUMBER.value: ("kind", "low", "high", "unit"),
}
_COMPLAINT = "(:| should| is required| cannot)"
_REQUIRED = ("k", "seed", "lease_seconds", "task_size")
_SHOWN_AT = {"barred": "k", "pinned": "k", "items": "k", "options": "algorithm"}


def form_values(settings: Settings) -> dict[str, str]:
    values = {name: as_text(reduce(getattr, name.split("."), settings)) for name in FIELDS}
    closes_at = settings.closes_at and settings.closes_at.astimezone(ZoneInfo(settings.time_zone))
    values["closes_at"] = f"{closes_at:%Y-%m-%dT%H:%M}" if closes_at else ""
    values["suggestions"] = as_text(settings.suggestions is not None)
    values |= {
        f"suggestions.{key}": str(most) for key, most in settings.suggestions or Suggestions()
    }
    options = settings.options.items()
    return values | {f"options.{settings.algorithm}.{key}": as_text(v) for key, v in options}


def wording_values(use: str, language: str, kind: Kind) -> dict[str, str]:
    ready = wording(use, language)
    values = {"question": ready.question}
    if not kind.takes_ticks:
        values |= {f"scale.{key}": as_text(value) for key, value in ready.scale}
        values["opinions"] = as_text(WORDINGS[use].opinions)
    return values


def changes(settings: Settings, values: Mapping[str, str]) -> dict[str, Any]:
    """The changes for `edit_settings`. A field that reads as before is left exactly as stored."""
    before, stored = form_values(settings), settings.model_dump()
    changed: dict[str, Any] = {}
    for name, parse in FIELDS.items():
        if (text := values[name].strip()) != before[name]:
            group, _, key = name.rpartition(".")
            within = changed.setdefault(group, stored[group]) if group else changed
            within[key] = parsed(name, text, parse, required=name in _REQUIRED)
    if scale := changed.get("scale"):  # the fields of the other kinds are hidden, not emptied
        changed["scale"] = {key: scale[key] for key in _SCALE_FIELDS.get(scale["kind"], ["kind"])}
    if (values["closes_at"], values["time_zone"]) != (before["closes_at"], before["time_zone"]):
        zone = ZoneInfo(settings.changed(time_zone=values["time_zone"]).time_zone)
        changed["closes_at"] = parsed("closes_at", values["closes_at"], partial(_moment, zone=zone))
    if any(values[name] != before[name] for name in ("suggestions", *_SUGGESTIONS)):
        changed["suggestions"] = _suggestions(values)
    if (options := _options(values)) != settings.options:
        changed["options"] = options
    return changed


def parsed(name: str, text: str, parse: Callable[[str], Any], *, required: bool = False) -> Any:
    try:
        if required and not text.strip():
            raise InvalidInput(f"{name} is required.")
        return parse(text.strip())
    except InvalidInput as error:
        raise InvalidInput(str(error), name) from None


def in_plain_words(error: InvalidInput) -> InvalidInput:
    """Rewords an error with the field's label, and moves it to a field that the form has."""
    name, message = error.field or "", str(error)
    if name == "pay.currency":
        message = "Write the currency as three letters, such as USD, EUR or GBP."
    elif name == "barred":
        message = "Too few items are left to choose k from. Lower k, or put some items back."
    elif said := re.match(re.escape(name) + _COMPLAINT, message):
        message = label_of(name) + message[said.start(1) :]
    shown_at = _SHOWN_AT.get(name, name.replace(".population", ".choices"))
    return InvalidInput(message.replace(": String should", " should"), shown_at)


def _suggestions(values: Mapping[str, str]) -> dict[str, int] | None:
    if not values["suggestions"]:
        return None
    given = {name: parsed(name, values[name], parse) for name, parse in _SUGGESTIONS.items()}
    return {name.partition(".")[2]: most for name, most in given.items() if most is not None}


def _options(values: Mapping[str, str]) -> dict[str, float]:
    algorithm = values["algorithm"]
    names = {key: f"options.{algorithm}.{key}" for key in OPTIONS.get(algorithm, {})}
    given = {key: parsed(name, values.get(name, ""), number) for key, name in names.items()}
    return {key: value for key, value in given.items() if value is not None}


def as_text(value: object) -> str:
    match value:
        case None | False:
            return ""
        case True:
            return "on"
        case list():
            return "\n".join(value)
        case float():
            return repr(value).removesuffix(".0")
        case Decimal():
            return f"{value.normalize():f}" if value else ""
    return str(value).replace("\r\n", "\n")

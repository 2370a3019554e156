"""How the operator's pages write numbers, times and money. Each is a template filter."""

from datetime import UTC, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from orchestrator.campaigns.pay_settings import coin_of
from orchestrator.phrases import by_count, percent, plural


def number(value: float, places: int = 0) -> str:
    return f"{value:,.{places}f}"


def duration(seconds: float) -> str:
    if round(seconds, 1) < 10:
        return f"{seconds:.1f} s"
    if seconds < 90:
        return f"{seconds:.0f} s"
    if seconds < 90 * 60:
        return f"{seconds / 60:.0f} min"
    return f"{seconds / 3600:.1f} h" if seconds < 48 * 3600 else f"{seconds / 86400:.1f} days"


def moment(timestamp: float, zone: str = "UTC") -> str:
    try:
        where = UTC if zone == "UTC" else ZoneInfo(zone)
    except (ValueError, OSError, ZoneInfoNotFoundError):  # as in an archive from another machine
        where = UTC
    return f"{datetime.fromtimestamp(timestamp, where):%Y-%m-%d %H:%M %Z}"


def money(amount: Decimal, currency: str) -> str:
    """Exact: a price such as 0.025 keeps its third place."""
    places = max(-int(each.normalize().as_tuple().exponent) for each in (coin_of(currency), amount))
    return f"{amount:,.{places}f} {currency}"


FILTERS = {
    each.__name__: each for each in (number, percent, plural, by_count, duration, moment, money)
}

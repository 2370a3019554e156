"""Reads the Retry-After header, by which a server says how long to leave it alone."""

from email.utils import parsedate_to_datetime


def seconds_asked(header: str, now: float, most: float) -> float:
    """The header holds seconds or a date. Anything else asks for no pause."""
    try:
        seconds = float(header)
    except ValueError:
        try:
            seconds = parsedate_to_datetime(header).timestamp() - now
        except (ValueError, OverflowError):
            return 0.0
    return min(max(0.0, seconds), most)

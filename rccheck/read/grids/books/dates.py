"""Dates and times, from the ways in which workbooks store them."""

import re
from datetime import datetime, time, timedelta

Moment = datetime | time | timedelta | str  # text where it is out of range

_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def moment(days: float, elapsed: bool, from_1904: bool = False) -> Moment:
    try:
        span = timedelta(milliseconds=round(days * 86_400_000))
        if elapsed:
            return span
        if span.days == 0:
            return (datetime.min + span).time()
        if from_1904:
            return datetime(1904, 1, 1) + span
        # Excel counts a 29 February 1900.
        return datetime(1899, 12, 31 if 0 < days < 60 else 30) + span
    except OverflowError:
        return "########"


def iso_moment(text: str) -> Moment:
    """A date, a time or a duration in ISO 8601, to the second."""
    if found := _DURATION.fullmatch(text):
        days, hours, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
        days += (hours * 3600 + minutes * 60 + seconds) / 86_400
        return moment(-days if found[1] else days, elapsed=bool(found[1]) or days >= 1)
    try:
        return time.fromisoformat(text[:8]) if text[2:3] == ":" else datetime.fromisoformat(text[:19])
    except ValueError:
        return "########"

"""Time between two dates by the calendar."""

import datetime
from fractions import Fraction


def years_between(start: int, end: int) -> Fraction:
    """Whole calendar months and the share of the month under way, in years. Dates are day numbers."""
    if end < start:
        return -years_between(end, start)
    since, until = datetime.date.fromordinal(start), datetime.date.fromordinal(end)
    months = (until.year - since.year) * 12 + until.month - since.month
    if _months_later(since, months) > end:
        months -= 1
    reached = _months_later(since, months)
    return (months + Fraction(end - reached, _months_later(since, months + 1) - reached)) / 12


def _months_later(date: datetime.date, months: int) -> int:
    import calendar  # few projects have two dates to compare

    year, month = divmod(date.year * 12 + date.month - 1 + months, 12)
    if year > datetime.MAXYEAR:
        return datetime.date.max.toordinal() + date.day
    return datetime.date(year, month + 1, min(date.day, calendar.monthrange(year, month + 1)[1])).toordinal()

"""The dates between which a rule applies."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import TYPE_CHECKING

from normcheck.core.errors import Fault
from normcheck.core.text import Text
from normcheck.language.tree import Compare, Constant, Node, Read
from normcheck.language.types import BOOLEAN, DATE
from normcheck.model.schema import project_model
from normcheck.model.values import read_date

if TYPE_CHECKING:
    from normcheck.rulebook.entries import Entry

_FIRST, _LAST = datetime.date.min.toordinal(), datetime.date.max.toordinal()


@dataclass(frozen=True, slots=True)
class Period:
    """Day numbers. Both ends are included."""

    since: int = _FIRST
    until: int = _LAST

    def overlaps(self, other: Period) -> bool:
        return self.since <= other.until and other.since <= self.until

    def condition(self) -> Node | None:
        """That the project's date is within the period. None if it has no ends."""
        since, until = ([Constant(day, type=DATE)] if _FIRST < day < _LAST else [] for day in (self.since, self.until))
        chain: list[Node] = [*since, Read(None, "date", project_model().fields["date"], type=DATE), *until]
        return Compare(["<="] * (len(chain) - 1), chain, type=BOOLEAN) if since or until else None


def read_period(entry: Entry) -> Period:
    since, until = entry["from"].read(read_date), entry["until"].read(read_date)
    if since and until and since > until:
        message = Text("'until' is before 'from'", "дата «until» раньше даты «from»")
        entry["until"].report(Fault(message, Text("Correct the dates.", "Исправьте даты.")))
    return Period(since.toordinal() if since else _FIRST, until.toordinal() if until else _LAST)

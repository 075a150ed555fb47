"""Single values, which remember why they are unknown and what they rest on."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from normcheck.core.text import Text
from normcheck.language.callees import Definition
from normcheck.language.logic import KNOWN, UNDEFINED, UNKNOWN


class Absent(NamedTuple):
    path: str
    row: int


class Assumed(NamedTuple):
    path: str
    row: int
    value: Text


# A text is the cause of being undefined, and a definition is a formula or a table that was used.
Note = Absent | Assumed | Text | Definition


@dataclass(frozen=True, slots=True)
class Slice:
    row: int
    top: Any
    bottom: Any


@dataclass(slots=True)
class Value:
    """A number in base units, a truth, a text, an item's row or `Slice`, or a list of `ListEntry`.

    A list that is unknown or undefined as a whole has that state here, and `entries` shows it as one doubtful entry.
    """

    data: Any
    state: int = KNOWN
    notes: frozenset[Note] = frozenset()
    summaries: dict[str, Value] | None = None  # of a list: what has been worked out about it as a whole

    @property
    def true(self) -> bool:
        return self.state == KNOWN and bool(self.data)

    @property
    def false(self) -> bool:
        return self.state == KNOWN and not self.data

    @property
    def entries(self) -> list[ListEntry]:
        return self.data if self.state == KNOWN else [ListEntry(self, self)]

    def noting(self, notes: Collection[Note]) -> Value:
        return Value(self.data, self.state, self.notes.union(notes)) if notes else self


TRUE, FALSE = Value(True), Value(False)
_NO_NOTES = frozenset[Note]()


@dataclass(slots=True)
class ListEntry:
    value: Value
    belongs: Value  # true, or in doubt


def absent(path: str, row: int) -> Value:
    return Value(None, UNKNOWN, frozenset({Absent(path, row)}))


def undefined(cause: Text) -> Value:
    return Value(None, UNDEFINED, frozenset({cause}))


def resting_on(values: Iterable[Value], data: Any = None) -> Value:
    """A value that needs all of these: it has their worst state and all their notes."""
    state, noted = KNOWN, []
    for value in values:
        if value.state > state:
            state = value.state
        if value.notes:
            noted.append(value.notes)
    notes = _NO_NOTES if not noted else noted[0] if len(noted) == 1 else _NO_NOTES.union(*noted)
    return Value(None if state else data, state, notes)


def every(values: Iterable[Value]) -> Value:
    """Three-valued `and`. One false value decides it, and then the others leave no notes."""
    seen = []
    for value in values:
        if value.state == KNOWN and not value.data:
            return value
        if value.state or value.notes:
            seen.append(value)
    return resting_on(seen, True) if seen else TRUE


def negated(value: Value) -> Value:
    return Value(not value.data, value.state, value.notes)


def some(values: Iterable[Value]) -> Value:
    """Three-valued `or`, in the same way."""
    seen = []
    for value in values:
        if value.state == KNOWN and value.data:
            return value
        if value.state or value.notes:
            seen.append(value)
    return resting_on(seen, False) if seen else FALSE

"""Columns of values and of lists."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from normcheck.language.faults import TooMuchWork
from normcheck.language.logic import KNOWN, MOST_ROWS, UNDEFINED, UNKNOWN
from normcheck.language.types import Type
from normcheck.model.dataset import Array

SLICE = np.dtype([("row", int), ("top", float), ("bottom", float)])
_DTYPES: dict[str, Any] = {"boolean": bool, "text": object, "record": object, "item": int, "group": int}


def dtype_of(kind: Type) -> Any:
    return SLICE if kind.sliced else _DTYPES.get(kind.kind, float)


def states(size: int, state: int = KNOWN) -> Array:
    return np.full(size, state, np.uint8) if state else np.zeros(size, np.uint8)


def worst(*all_states: Array) -> Array:
    result = all_states[0]
    for state in all_states[1:]:
        result = np.maximum(result, state)
    return result


@dataclass(slots=True, eq=False, repr=False)
class Column:
    """Numbers are in base units, and an item is its row. Where the state is not KNOWN, the data mean nothing."""

    data: Array
    state: Array

    @staticmethod
    def blank(kind: Type, size: int, state: int) -> Column:
        return Column(np.zeros(size, dtype_of(kind)), states(size, state))

    @property
    def true(self) -> Array:
        return self.data > self.state  # a truth is 1, and only KNOWN is less

    @property
    def false(self) -> Array:
        return ~self.data > self.state

    def count_of(self, truth: bool) -> int:
        """In how many rows it is known to be this."""
        if len(self.data) == 1:
            return 1 if self.data.item() == truth and not self.state.item() else 0
        return int(np.count_nonzero(self.true if truth else self.false))

    def take(self, rows: Array) -> Column:
        return Column(self.data[rows], self.state[rows])

    def repeat(self, size: int) -> Column:
        return Column(self.data.repeat(size), self.state.repeat(size))

    def spoiled(self, state: Array) -> Column:
        return Column(self.data, np.maximum(self.state, state))

    def undefined_where(self, mask: Array) -> Column:
        return self.spoiled(mask.astype(np.uint8) * np.uint8(UNDEFINED))

    def followed_by(self, other: Column) -> Column:
        if not len(self.data) or not len(other.data):  # an empty list has no type of its own
            return self if len(self.data) else other
        return Column(np.concatenate([self.data, other.data]), np.concatenate([self.state, other.state]))


def _frozen(array: Array) -> Array:
    array.flags.writeable = False
    return array


# Most columns have one row, for which numpy is slow to start. These are shared: by state, and then by value.
ONE_STATE = [_frozen(states(1, state)) for state in (KNOWN, UNDEFINED, UNKNOWN)]
ONE_TRUTH = [[Column(_frozen(np.array([value])), state) for value in (False, True)] for state in ONE_STATE]


@dataclass(slots=True, eq=False, repr=False)
class Lists:
    """One list for each row: `counts` entries of `items`, from `starts`.

    `doubt` is the state of an entry's belonging to its list. A list that is unknown as a whole is one doubtful
    entry of unknown value, so lists need no state of their own.
    """

    starts: Array
    counts: Array
    items: Column
    doubt: Array
    _flat: tuple[Array, Column, Array] | None = None

    @staticmethod
    def gathered(size: int, owners: Array, items: Column, doubt: Array | None = None) -> Lists:
        """From entries that are in the order of their owners."""
        doubt = states(len(owners)) if doubt is None else doubt
        if size == 1:
            return Lists(np.zeros(1, int), np.array([len(owners)]), items, doubt, (owners, items, doubt))
        counts = np.bincount(owners, minlength=size)
        return Lists(counts.cumsum() - counts, counts, items, doubt, (owners, items, doubt))

    @property
    def size(self) -> int:
        """The number of entries in all the lists."""
        if self._flat:
            return len(self._flat[0])
        return int(self.counts.item() if len(self.counts) == 1 else self.counts.sum())

    def take(self, rows: Array) -> Lists:
        return Lists(self.starts[rows], self.counts[rows], self.items, self.doubt)

    def repeat(self, size: int) -> Lists:
        return self.take(np.zeros(size, int))

    def flat(self) -> tuple[Array, Column, Array]:
        """The owner, value and doubt of every entry of every list."""
        if self._flat is None:
            owners, positions = spread(self.counts)
            rows = self.starts[owners] + positions
            self._flat = owners, self.items.take(rows), self.doubt[rows]
        return self._flat

    def spoiled(self, state: Array, element: Type) -> Lists:
        """Make the lists unknown or undefined where `state` is."""
        if not np.count_nonzero(state):
            return self
        bad = state != KNOWN
        stand_ins = Column(np.zeros(len(state), dtype_of(element)), state)
        starts = np.where(bad, len(self.doubt) + np.arange(len(state)), self.starts)
        counts = np.where(bad, 1, self.counts)
        return Lists(starts, counts, self.items.followed_by(stand_ins), np.concatenate([self.doubt, state]))

    def certainty(self) -> Array:
        """For each list, the worst doubt about what is in it."""
        return self._worst(self.doubt)

    def completeness(self) -> Array:
        """For each list, the worst state of what is in it and of its values."""
        return self._worst(np.maximum(self.doubt, self.items.state))

    def _worst(self, state: Array) -> Array:
        result = states(len(self.counts))
        for level in (UNDEFINED, UNKNOWN) if np.count_nonzero(state) else ():
            before = np.concatenate([[0], np.cumsum(state == level)])
            result[before[self.starts + self.counts] > before[self.starts]] = level
        return result


def spread(counts: Array) -> tuple[Array, Array]:
    """For counts [2, 1]: the owners [0, 0, 1] and the positions [0, 1, 0]."""
    ends = counts.cumsum()
    if len(ends) and ends[-1] > MOST_ROWS:
        raise TooMuchWork
    owners = np.arange(len(counts)).repeat(counts)
    return owners, np.arange(len(owners)) - (ends - counts)[owners]


def worst_by(owners: Array, state: Array, size: int) -> Array:
    result = states(size)
    if np.count_nonzero(state):
        np.maximum.at(result, owners, state)
    return result


def choose(mask: Array, a: Any, b: Any) -> Any:
    """Row by row, `a` where the mask is set and `b` elsewhere."""
    if isinstance(a, Column):
        return Column(np.where(mask, a.data, b.data), np.where(mask, a.state, b.state))
    starts, counts = np.where(mask, a.starts, b.starts + len(a.doubt)), np.where(mask, a.counts, b.counts)
    return Lists(starts, counts, a.items.followed_by(b.items), np.concatenate([a.doubt, b.doubt]))


def spoil(value: Any, state: Array, kind: Type) -> Any:
    return value.spoiled(state, kind.element) if isinstance(value, Lists) else value.spoiled(state)


def blank(kind: Type, state: Array) -> Any:
    """Values of a type that are no more than their states. A list that is KNOWN is empty."""
    size = len(state)
    if kind.kind != "list":
        return Column(np.zeros(size, dtype_of(kind)), state)
    empty = Lists(np.zeros(size, int), np.zeros(size, int), Column.blank(kind.element, 0, KNOWN), states(0))
    return empty.spoiled(state, kind.element)

"""What the checks of one project have in common: the same fields, constants and operations, worked out once."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

from normcheck.language.columns.values import Column, Lists

_MOST_VALUES = 1_000_000
_MORE_FOR_EACH, _MOST_MORE = 2000, 5_000_000  # for each item of a project: once full, the memo makes us work twice


class Memo:
    """A result is known by its operation and the identity of its operands, which are therefore kept with it."""

    def __init__(self, size: int = 0) -> None:
        self.results: dict[Hashable, tuple[Any, int, tuple[Any, ...]]] = {}  # each with the work that it took
        self._columns: dict[Hashable, Column] = {}
        # Formulas of items are the costliest results and the smallest, so they have room of their own.
        self.of_items: dict[Hashable, tuple[Any, list[Column]]] = {}
        self._room, self._room_for_items = _MOST_VALUES + min(_MORE_FOR_EACH * size, _MOST_MORE), 2 * _MOST_VALUES

    def same_as(self, column: Column) -> Column:
        """One object for all equal columns of items or truths, so that what is worked out from it is found again."""
        key = (column.data.dtype.str, column.data.tobytes(), column.state.tobytes())
        if key not in self._columns and self._room_for_items >= 0:
            self._columns[key] = column
            self._room_for_items -= len(column.data)
        return self._columns.get(key, column)

    @property
    def is_full(self) -> bool:
        return self._room < 0

    def keep_of_items(self, key: Hashable, value: Any, items: list[Column]) -> None:
        self._room_for_items -= len(value.data) if type(value) is Column else _size(value)
        if self._room_for_items >= 0:
            self.of_items[key] = value, items

    def keep(self, key: Hashable, value: Any, work: int, operands: tuple[Any, ...]) -> None:
        self._room -= len(value.data) if type(value) is Column else _size(value)
        if self._room >= 0:
            self.results[key] = value, work, operands


def _size(value: Any) -> int:
    """Of lists, of an array, or of the arrays that make up a loop's rows."""
    if isinstance(value, tuple):
        return sum(len(part.data if isinstance(part, Column) else part) for part in value)
    return len(value.counts) + len(value.doubt) if isinstance(value, Lists) else len(value)

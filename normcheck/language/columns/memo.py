"""What the checks of one project have in common: the same fields, constants and calls, worked out once."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any

from normcheck.language.columns.values import Column

_MOST_VALUES = 1_000_000


class Memo:
    """A result is known by its operation and the identity of its operands, so only those that are kept here count."""

    def __init__(self) -> None:
        self.results: dict[Hashable, tuple[Any, int]] = {}  # each with the work that it took
        self._kept: set[int] = set()
        self._room = _MOST_VALUES

    def key(self, operation: Hashable, operands: Sequence[Any] = ()) -> Hashable:
        """None if the result cannot be kept."""
        identities = tuple(map(id, operands))
        return (operation, identities) if self._kept.issuperset(identities) else None

    def keep(self, key: Hashable, value: Any, work: int) -> None:
        if key is not None:
            self._room -= _size(value)
            if self._room >= 0:
                self.results[key] = value, work
                self._kept.add(id(value))


def _size(value: Any) -> int:
    return len(value.data) if isinstance(value, Column) else len(value.counts) + len(value.doubt)

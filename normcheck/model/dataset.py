"""A validated project, held as one column for each field."""

from __future__ import annotations

import datetime
import functools
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from normcheck.core.document import Address
from normcheck.core.errors import Place, Problem
from normcheck.core.units import Unit
from normcheck.model.fields import Field, Model, list_around

Array = NDArray[Any]
NO_ROW = -1


@dataclass(slots=True, eq=False)
class Stored:
    """One field of every item of its list, in the field's own unit.

    Both arrays end with one more entry, which is unknown: that is what `NO_ROW` reads. For a list, `values` holds
    the number of items, and `links` the row of the first. For a reference, `links` holds the row referred to.
    """

    values: Array
    known: Array
    links: Array | None = None


@dataclass
class Dataset:
    model: Model
    columns: dict[str, Stored] = field(default_factory=dict)
    owners: dict[str, Array] = field(default_factory=dict)  # for each list, the row that each item belongs to
    units: dict[tuple[str, int], Unit] = field(default_factory=dict)  # of the values that were typed with one
    notices: list[Problem] = field(default_factory=list)
    doubted: dict[str, Array] = field(default_factory=dict)  # values that are given, and read as undefined
    wordings: dict[object, tuple[str, ...]] = field(default_factory=dict, init=False, repr=False)  # of its cells
    place_at: Callable[[Address], Place] = lambda _: Place()

    @functools.cached_property
    def size(self) -> int:
        """The number of items in all the lists."""
        return sum(map(len, self.owners.values()))

    @property
    def pairs(self) -> int:
        """The number of pairs of items from the two longest lists that stand in no other list."""
        lengths = sorted([0, 0, *(len(rows) for path, rows in self.owners.items() if "[]." not in path)])
        return lengths[-1] * lengths[-2]

    def get(self, path: str, row: int) -> Any:
        """The stored value, or None if it is unknown."""
        column = self.columns.get(path)
        return column.values.item(row) if column is not None and column.known.item(row) else None

    def link(self, path: str, row: int) -> int:
        links = self.columns[path].links
        assert links is not None
        return int(links[row])

    def rows(self, path: str, row: int) -> range:
        """The rows of the items of a list that is known."""
        first = self.link(path, row)
        return range(first, first + self.get(path, row))

    def label(self, path: str, row: int) -> str:
        """An item's id, or else its position."""
        return self.get(f"{path}[].id", row) or f"#{row - self.link(path, self.owners[path][row]) + 1}"

    def name(self, path: str, row: int) -> str:
        """A field of one item, as users see it: `boreholes[B1].layers[#2].soil`."""
        around = list_around(path)
        if not around:
            return path
        owner = self.name(around, int(self.owners[around][row]))
        return f"{owner}[{self.label(around, row)}]{path[len(around) + 2 :]}"

    def address(self, path: str, row: int) -> Address:
        """The way to a field of one item through the data of its file."""
        around = list_around(path)
        steps = tuple(filter(None, path.rpartition("[]")[2].split(".")))
        if not around:
            return steps
        owner = int(self.owners[around][row])
        return (*self.address(around, owner), row - self.link(around, owner), *steps)

    def locate(self, path: str, row: int) -> Place:
        return self.place_at(self.address(path, row))

    def typed_unit(self, path: str, row: int) -> Unit:
        return self.units.get((path, row), self.model.fields[path].unit)

    def plain(self, path: str = "", row: int = 0) -> dict[str, Any]:
        """The project as JSON data in its plain spelling, the same however it was typed."""
        members = self.model.children(path).items()
        return {
            name: self._plain(member, row)
            for name, member in members
            if not member.derived and self.get(member.path, row) is not None
        }

    def _plain(self, member: Field, row: int) -> Any:
        value = self.get(member.path, row)
        if member.kind == "object":
            return self.plain(member.path, row)
        if member.kind == "list":
            return [self._plain(self.model.fields[f"{member.path}[]"], item) for item in self.rows(member.path, row)]
        if member.kind == "date":
            return datetime.date.fromordinal(int(value)).isoformat()
        if member.kind in ("number", "integer"):
            number = int(value) if value.is_integer() and abs(value) < 1e15 else value
            return f"{number} {member.unit.share_sign}" if member.unit.share_sign else number
        return value


def stored(values: Any, known: Any, dtype: type) -> Stored:
    """A column with its closing unknown entry."""
    padded: Array = np.zeros(len(values) + 1, dtype)
    padded[:-1] = values
    return Stored(padded, np.append(np.asarray(known, bool), False))

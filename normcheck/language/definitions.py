"""Formulas and tables: the named things that an expression can call."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from normcheck.core.text import NO_TEXT, Text
from normcheck.language.callees import Definition
from normcheck.language.tree import Apply, Label, Node


@dataclass(frozen=True, slots=True)
class Guard:
    """A condition without which a calculation means nothing, and what to tell the reviewer then."""

    holds: Node
    otherwise: Text


@dataclass(frozen=True, slots=True)
class Reading:
    name: str
    title: Text
    value: Node


@dataclass(eq=False)
class Formula(Definition):
    """Has one reading, unless its source can be read in several ways. The first is the one that `calc` gives."""

    steps: dict[str, Node]
    guards: list[Guard]
    readings: list[Reading]
    reads_project: bool = False
    ambiguous: bool = False  # it, or a formula that it calls, has several readings
    worst_governs: bool = False  # its readings are cases that must all hold, and need not agree
    undecided: Text = NO_TEXT  # what to tell the reviewer where its readings disagree
    labels: Mapping[str, Label] = field(default_factory=dict)  # of its steps
    feeds_model: bool = False  # a numerical model reads its steps

    @property
    def expressions(self) -> list[Node]:
        return [*self.steps.values(), *(guard.holds for guard in self.guards), *(r.value for r in self.readings)]


@dataclass(frozen=True, slots=True)
class Band:
    """An interval in base units. An end that is None is open; a single point has two equal, included ends."""

    low: Fraction | None
    high: Fraction | None
    includes_low: bool = True
    includes_high: bool = True


Cell = Fraction | bool | str | tuple[str, ...] | None
Key = Band | bool | str | None  # None matches any value


@dataclass(slots=True)
class Branch:
    """The rows of a table that agree on the earlier arguments, split by the next one. A None cell is a hole."""

    keys: list[Key] = field(default_factory=list)
    below: list[Branch | Cell] = field(default_factory=list)

    def cells(self) -> Iterator[tuple[tuple[Key, ...], Cell]]:
        """Each cell with the keys that lead to it."""
        for key, below in zip(self.keys, self.below, strict=True):
            deeper = below.cells() if isinstance(below, Branch) else [((), below)]
            yield from (((key, *keys), cell) for keys, cell in deeper)

    @property
    def points(self) -> list[Fraction]:
        return [key.low for key in self.keys if isinstance(key, Band) and key.low is not None]


@dataclass(eq=False)
class Table(Definition):
    linear: list[bool]  # for each argument, whether values between its keys are interpolated
    root: Branch

    @property
    def recurs(self) -> bool:
        """The same soils and depths come up again and again."""
        return True


def called(node: Apply) -> Formula | Table:
    """What a call leads to, with its body."""
    assert isinstance(node.target, Formula | Table)
    return node.target

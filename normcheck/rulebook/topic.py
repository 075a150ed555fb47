"""A loaded topic: one calculation for a design volume, put together from a pack's formulas and checks."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from normcheck.core.errors import Place
from normcheck.core.text import Text
from normcheck.language.definitions import Guard
from normcheck.language.tree import Label, Loop, Node, Step


@dataclass(frozen=True, slots=True)
class Measurand:
    """A column of a calculation's table."""

    title: Text
    symbol: Text
    value: Node
    drawn: str  # what the drawing shows it as, if anything


@dataclass(frozen=True, slots=True)
class Method:
    """One value that a topic seeks, and how it is found."""

    name: str
    title: Text
    reference: str
    about: Text
    limits: Text
    when: Node | None  # where it is false the note leaves the calculation out
    across: list[Loop]  # the rows of its table
    counts: list[Guard]  # a row for which one is false has no say in the result
    guards: list[Guard]
    cautions: list[Guard]
    sought: Measurand
    columns: list[Measurand]
    largest: bool  # whether the largest value governs, or the least
    optional: bool
    chosen_by: tuple[str, str] | None  # the field and the word by which a project adopts it among alternatives
    limit_of: str  # the check whose limit it is, if it has no expression of its own
    stands_for: str  # the field that takes its value in the checks, where the project leaves it out

    @property
    def step(self) -> Step:
        """The value sought, under its own symbol and title."""
        value = self.sought.value
        return Step(self.name, value, Label(self.sought.symbol, self.sought.title), type=value.type, free=value.free)

    @property
    def expressions(self) -> list[Node]:
        guards = [guard.holds for guard in (*self.counts, *self.guards, *self.cautions)]
        rows = [child for loop in self.across for child in loop.children()]
        return [*filter(None, [self.when]), *rows, *guards, *(each.value for each in (self.sought, *self.columns))]


@dataclass(frozen=True, slots=True)
class Compared:
    """A check that enters the conclusion. `when` is over that check's own subjects."""

    check: str
    when: Node | None
    working: bool


@dataclass(frozen=True, slots=True)
class Topic:
    name: str
    pack: str
    title: Text
    purpose: Text
    loops: list[Loop]
    applies: list[Guard]
    presumes: Mapping[str, bool | str]
    methods: list[Method]
    checks: list[Compared]
    optional: list[str] | None  # the optional fields that are offered; None for all that it reads
    place: Place

    @property
    def id(self) -> str:
        return f"{self.pack}:{self.name}"

    @property
    def expressions(self) -> list[Node]:
        subjects = [child for loop in self.loops for child in loop.children()]
        conditions = [*(guard.holds for guard in self.applies), *(each.when for each in self.checks if each.when)]
        return [*subjects, *conditions, *(node for method in self.methods for node in method.expressions)]

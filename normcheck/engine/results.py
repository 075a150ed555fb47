"""What a check says about one subject."""

from __future__ import annotations

from dataclasses import dataclass, field

from normcheck.base.quantity import DIGITS, Quantity, digits_apart
from normcheck.base.text import NO_TEXT, Text
from normcheck.rulebook.pack import Check, Clause, Pack


@dataclass(frozen=True, slots=True)
class Line:
    """One line of working: `name = formula = numbers = value`. A comparison has no name."""

    name: str
    formula: str
    numbers: Text
    value: Text
    source: Text = NO_TEXT
    depth: int = 0  # how many formulas deep it stands


@dataclass(frozen=True, slots=True)
class Comparison:
    actual: Quantity | None
    relation: str  # what must hold between the actual value and the limit
    limit: Quantity | None

    @property
    def digits(self) -> int:
        """Enough that a failure never looks like 7 against 7."""
        return digits_apart(self.actual.value, self.limit.value) if self.actual and self.limit else DIGITS

    @property
    def sides(self) -> tuple[Text, Text]:
        actual, limit = (side.text(self.digits) if side else Text.of("?") for side in (self.actual, self.limit))
        return actual, limit

    @property
    def utilisation(self) -> float | None:
        """Over 1 where the limit is broken. None where a ratio would mean nothing."""
        if self.actual is None or self.limit is None or self.relation[0] not in "<>":
            return None
        load, capacity = self.actual.value, self.limit.value
        if self.relation[0] == ">":
            load, capacity = capacity, load
        return load / capacity if capacity > 0 and 0 <= load < capacity * 1e12 else None


@dataclass(frozen=True, slots=True)
class Shown:
    """A value reported beside the verdict."""

    name: str
    title: Text
    text: Text
    quantity: Quantity | None = None


@dataclass(frozen=True, slots=True)
class FieldUse:
    """A field of one item, such as `soils[3].cohesion`, that is missing or for which a value was assumed."""

    name: str
    path: str
    title: Text
    value: Text = NO_TEXT


@dataclass(slots=True)
class Result:
    check: Check
    status: str
    is_question: bool = False  # `manual` because the clause is a matter of judgement, not because a calculation failed
    subject: str | None = None  # None for the project as a whole
    ref: str | None = None
    reason: Text = NO_TEXT
    comparison: Comparison | None = None
    missing: list[FieldUse] = field(default_factory=list)
    assumed: list[FieldUse] = field(default_factory=list)
    working: list[Line] = field(default_factory=list)
    shown: list[Shown] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.check.id


@dataclass(frozen=True, slots=True)
class ClauseResult:
    pack: Pack
    clause: Clause
    status: str


@dataclass(frozen=True, slots=True)
class Replacement:
    """A check, formula or table that another one replaces, or withdraws, for this project."""

    old: str
    new: str
    withdrawn: bool = False

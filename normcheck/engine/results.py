"""What a check says about one subject."""

from __future__ import annotations

import datetime
import functools
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Protocol

from normcheck.core.errors import Place
from normcheck.core.quantity import DIGITS, Quantity, digits_apart
from normcheck.core.text import NO_TEXT, Text
from normcheck.language.printer import printed
from normcheck.language.tree import Node
from normcheck.rulebook.pack import Check, Clause, Pack

if TYPE_CHECKING:
    from normcheck.engine.notation.sheet import Worksheet


_written = functools.lru_cache(maxsize=256)(printed)  # the subjects of a check have the same formulas


@dataclass(frozen=True, slots=True)
class Line:
    """One line of working: `name = symbols = figures = value`. A comparison has no name."""

    name: str
    symbols: Node
    figures: Node  # the same tree with the values put in
    value: Text
    source: Text = NO_TEXT
    title: Text = NO_TEXT
    depth: int = 0  # how many formulas deep it stands

    @property
    def formula(self) -> str:
        return _written(self.symbols)

    @property
    def numbers(self) -> Text:
        return Text(printed(self.figures, "en"), printed(self.figures, "ru"))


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
    whose: Text = NO_TEXT  # the items that hold it, in words

    @property
    def described(self) -> Text:
        return self.title + (" (" + self.whose + ")" if self.whose else "")


@dataclass(frozen=True, slots=True)
class Input:
    """A value that a result rests on. `value` is None if the project does not give it."""

    name: str
    path: str
    row: int
    title: Text
    value: Text | None
    data: object  # the same however the value was typed
    place: Place
    ref: str | None
    whose: Text = NO_TEXT  # the items that hold it, in words; only the sides of a contradiction have this


@dataclass(frozen=True, slots=True)
class Conflict:
    """The two sides of a contradiction. The first of the `contested` values is the one to look at first."""

    finding: Text
    contested: list[Input]
    against: list[Input]
    and_more: bool


@dataclass(frozen=True, slots=True)
class Remedy:
    """With all else as it is, the check is met if the input stands in this relation to the value.

    The value is None if none within the field's range helps.
    """

    input: Input
    relation: str
    value: Quantity | None


@dataclass(frozen=True, slots=True)
class Signoff:
    """A reviewer's decision on a result. It gives `status`, unless it has lapsed, and then `lapse` says why."""

    id: str
    subject: str | None
    index: int | None  # of the result among those of its check
    decision: str
    by: str
    date: datetime.date | None
    grounds: str
    status: str | None
    lapse: Text
    project_sha256: str  # of the revision that it was made on
    earlier_revision: bool
    carried_from: str | None = None  # the project that it was made on, if it was carried over on purpose
    made_on: str | None = None  # the check that it was recorded on, if that is another one with the same question

    @property
    def overrides(self) -> bool:
        """Whether it gives the result another status. One that takes back a rejection leaves it as it was."""
        return self.status not in (None, "pass")


@dataclass(frozen=True, slots=True)
class PilePlan:
    """What a search for the worst circle was given and found. Piles are known by their positions in `points`."""

    points: tuple[tuple[float, float], ...]
    diameter: float
    centre: tuple[float, float]
    inside: tuple[int, ...]
    pile: int | None


class Derivation(Protocol):
    """Writes a result's working out when something shows it."""

    def lines(self) -> list[Line]: ...

    def worksheet(self, lang: str) -> Worksheet: ...


@dataclass(slots=True)
class Result:
    check: Check
    status: str
    index: int = 0  # among the results of its check
    is_question: bool = False  # `manual` because the clause is a matter of judgement, not because a calculation failed
    signoff: Signoff | None = None
    conflict: Conflict | None = None  # of a contradiction
    contested_by: list[tuple[str, str | None]] = field(
        default_factory=list
    )  # the checks and subjects that hold it back
    pile_plan: PilePlan | None = None
    subject: str | None = None  # None for the project as a whole
    subject_words: Text = NO_TEXT  # in place of its name, where that is not an id
    ref: str | None = None
    reason: Text = NO_TEXT
    comparison: Comparison | None = None
    missing: list[FieldUse] = field(default_factory=list)
    assumed: list[FieldUse] = field(default_factory=list)
    shown: list[Shown] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    unreviewed: str = ""  # the status before contradictions and decisions
    answered: bool = False  # a question that is not asked, because another check answers it from the data
    shares: Check | None = None  # the question that is asked in place of its own
    shared_by: list[Check] = field(default_factory=list)  # the other checks that its question is asked for
    derivation: Derivation | None = field(default=None, repr=False, compare=False)
    _working: list[Line] | None = field(default=None, repr=False, compare=False)

    @property
    def working(self) -> list[Line]:
        """In the rule's own text. `Assessment.worksheet` gives it in the norm's notation."""
        if self._working is None:
            self._working = self.derivation.lines() if self.derivation else []
        return self._working

    @working.setter
    def working(self, lines: list[Line]) -> None:
        self._working, self.derivation = lines, None

    @property
    def subject_title(self) -> Text:
        return self.subject_words or Text.of(self.subject)

    @property
    def id(self) -> str:
        return self.check.id

    @property
    def found(self) -> str:
        """The status that the check itself gave, before any decision of a reviewer."""
        if self.signoff is None or self.signoff.lapse:
            return self.status
        return self.unreviewed

    @property
    def references(self) -> list[str]:
        """Its clause, and those that share its question."""
        return list(dict.fromkeys(check.reference for check in (self.check, *self.shared_by)))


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

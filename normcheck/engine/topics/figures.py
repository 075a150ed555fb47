"""Finds the value that a method seeks, row by row, and the row that governs."""

from __future__ import annotations

import dataclasses
import functools
import math
from dataclasses import dataclass, field

from normcheck.core.quantity import Quantity
from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.decide.readings import Readings, by_case
from normcheck.engine.explain.notes import causes
from normcheck.engine.topics.turns import Turn, Turns, validity
from normcheck.language.logic import KNOWN, UNKNOWN
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.values import Value, resting_on
from normcheck.rulebook.topic import Method, Topic


@dataclass(slots=True)
class TableRow:
    """`worst` is None where there is no number. `best` differs from it where the source's readings do."""

    turn: Turn
    basis: Value
    counts: bool = True
    worst: Quantity | None = None
    best: Quantity | None = None
    readings: Readings = field(default_factory=dict)  # those that give the worst
    versions: list[tuple[Readings, Quantity]] = field(default_factory=list)
    columns: list[list[Value]] = field(default_factory=list)  # the known values of each, under its readings
    reason: Text = NO_TEXT  # why it has no number, or none under some reading
    cautions: list[Text] = field(default_factory=list)


@dataclass(eq=False)
class Outcome:
    """One calculation for one subject."""

    method: Method
    subject: Turn
    rows: list[TableRow]
    basis: Value
    reason: Text = NO_TEXT  # why it is not made at all

    @property
    def lacks_data(self) -> bool:
        return self.basis.state == UNKNOWN

    @functools.cached_property
    def governing(self) -> TableRow | None:
        """There is none while any row lacks data, since that row might govern."""
        sign = 1 if self.method.largest else -1
        found = [] if self.lacks_data else [row for row in self.rows if row.worst]
        return max(found, key=lambda row: sign * row.worst.value if row.worst else 0, default=None)

    @property
    def value(self) -> Quantity | None:
        return self.governing.worst if self.governing else None

    @property
    def severity(self) -> float:
        """The greater, the less favourable."""
        return self.value.value * (1 if self.method.largest else -1) if self.value else -math.inf

    @property
    def mildest(self) -> Quantity | None:
        """What would govern under the most favourable readings."""
        found = [row.best for row in self.rows if row.best and not self.lacks_data]
        return (max if self.method.largest else min)(found, key=lambda each: each.value, default=None)

    @property
    def is_whole(self) -> bool:
        """Whether every row that counts has its number, under every reading."""
        return bool(self.governing) and not any(row.counts and row.reason for row in self.rows)


@dataclass(slots=True)
class TopicSubject:
    turn: Turn
    applies: Value
    outcomes: list[Outcome]


def subjects_of(topic: Topic, turns: Turns) -> list[TopicSubject]:
    subjects = []
    for turn in turns.within(turns.project, topic.loops):
        tests = [value for _, value in turns.ask(turn, functools.partial(validity, topic.applies))]
        applies = tests[0] if all(test.false for test in tests) else resting_on([turn.belongs, *tests], True)
        outcomes = [_outcome(method, turn, turns) for method in topic.methods] if applies.true else []
        subjects.append(TopicSubject(turn, applies, [each for each in outcomes if each]))
    return subjects


def sought(method: Method, evaluator: RowEvaluator, frame: RowFrame) -> Value:
    """The number, or a known None for a row that does not count."""
    counts = validity(method.counts, evaluator, frame)
    if not counts.true:
        return dataclasses.replace(counts, data=None)
    valid = evaluator.validity(method.guards, frame).noting(counts.notes)
    return evaluator.value(method.sought.value, frame).noting(valid.notes) if valid.state == KNOWN else valid


def _outcome(method: Method, subject: Turn, turns: Turns) -> Outcome | None:
    when = turns.holds(subject, method.when)
    if not when.true:
        return None if when.false else Outcome(method, subject, [], when, causes(when))
    rows = [_row(method, turn, turns) for turn in turns.within(subject, method.across)]
    empty = Text("There is nothing to calculate it for", "Нет объектов, по которым ведётся расчёт")
    return Outcome(method, subject, rows, resting_on([when, *(row.basis for row in rows)]), NO_TEXT if rows else empty)


def _row(method: Method, turn: Turn, turns: Turns) -> TableRow:
    versions = turns.ask(turn, functools.partial(sought, method)) if turn.belongs.true else []
    row = TableRow(turn, resting_on([turn.belongs, *(value for _, value in versions)]))
    if row.basis.state == UNKNOWN:
        return row
    row.counts = not versions or any(value.state != KNOWN or value.data is not None for _, value in versions)
    # A case in which the row does not count is no gap. The other cases speak for it.
    gaps = [value for _, value in versions if value.state != KNOWN or not row.counts] or [turn.belongs]
    row.reason = causes(resting_on(gaps))
    unit, sign = method.sought.value.type.unit, 1 if method.largest else -1
    row.versions = [(each, Quantity.from_base(v.data, unit)) for each, v in versions if v.data is not None]
    if row.versions:
        row.readings, row.worst = max(row.versions, key=lambda version: sign * version[1].value)
        mildest = [
            min((each for _, each in case), key=lambda q: sign * q.value) for case in by_case(row.versions) if case
        ]
        row.best = max(mildest, key=lambda each: sign * each.value)
        row.columns = [[v for v in turns.values(turn, each.value) if v.state == KNOWN] for each in method.columns]
        for guard in method.cautions:
            row.cautions += [guard.otherwise] * any(value.false for value in turns.values(turn, guard.holds))
    return row

"""Reads what a model is given from the rules. They know the norm, and say what was assumed and what is absent."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.explain.notes import absent_fields, assumed_fields, causes
from normcheck.engine.results import FieldUse
from normcheck.language.definitions import Formula, Table
from normcheck.language.logic import KNOWN
from normcheck.language.rows import lists
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.fields import read
from normcheck.language.rows.values import Absent, Value, resting_on
from normcheck.solvers.cavity.problem import Cover
from normcheck.solvers.raft.problem import Raft

_DIGITS = 10  # so that the noise of another unit or datum makes no other problem


@dataclass(slots=True)
class Posed:
    """One borehole or foundation. Without a `problem`, `missing` or `why` says what stands in the way."""

    path: str
    row: int
    subject: str
    problem: Cover | Raft | None = None
    missing: list[FieldUse] = field(default_factory=list)
    why: Text = NO_TEXT
    assumed: list[FieldUse] = field(default_factory=list)
    simplified: list[Text] = field(default_factory=list)
    names: list[Text] = field(default_factory=list)  # of the strata, or of the piles
    loaded_by: str = ""
    missing_cells: list[tuple[str, int]] = field(default_factory=list)  # the path and the row of each that is missing


class LackingError(Exception):
    """A value without which the rest cannot even be asked for."""


class Asker:
    """Gathers the notes of all that it is asked for one subject. A number that is not known comes as 0."""

    def __init__(self, evaluator: RowEvaluator, formulas: Mapping[str, Formula | Table]) -> None:
        self.evaluator, self.formulas = evaluator, formulas
        self.values: list[Value] = []
        self.simplified: dict[Text, None] = {}
        evaluator.work = 0

    def steps(self, name: str, *items: Any) -> Steps:
        formula = self.formulas[name]
        assert isinstance(formula, Formula)
        arguments = {each.name: Value(item) for each, item in zip(formula.parameters, items, strict=True)}
        return Steps(self, formula, RowFrame(1, self.evaluator.root, arguments))

    @property
    def complete(self) -> bool:
        return all(value.state == KNOWN for value in self.values)

    def finished(self, posed: Posed) -> Posed:
        everything, dataset = resting_on(self.values), self.evaluator.dataset
        if everything.state == KNOWN:
            assumed = assumed_fields(everything, dataset)
            return dataclasses.replace(posed, assumed=assumed, simplified=list(self.simplified))
        lacking = resting_on(value for value in self.values if value.state != KNOWN)
        cells = sorted((note.path, note.row) for note in lacking.notes if isinstance(note, Absent))
        missing = absent_fields(lacking, dataset)
        return Posed(posed.path, posed.row, posed.subject, None, missing, causes(lacking), missing_cells=cells)


@dataclass(slots=True)
class Steps:
    asker: Asker
    formula: Formula
    frame: RowFrame

    def applies(self) -> bool:
        """The formula's own value. Its limits count only for an item that it is about."""
        evaluator = self.asker.evaluator
        if (about := evaluator.value(evaluator.body(self.formula), self.frame)).false:
            return False
        self.asker.values += [about, valid := evaluator.validity(self.formula.guards, self.frame)]
        if about.state != KNOWN or any(isinstance(note, Text) for note in valid.notes):
            raise LackingError
        return True

    def number(self, name: str) -> float:
        return rounded(self._kept(self._value(name)).data or 0.0)

    def numbers(self, *names: str) -> dict[str, float]:
        return {name: self.number(name) for name in names}

    def series(self, name: str) -> list[float]:
        value = self._value(name)
        if self._kept(lists.contents(value)).state != KNOWN:
            raise LackingError
        return [rounded(self._kept(entry.value).data or 0.0) for entry in value.entries]

    def holds(self, name: str) -> bool:
        return self._kept(self._value(name)).true

    def items(self, name: str) -> list[Any]:
        value = self._value(name)
        if self._kept(lists.contents(value)).state != KNOWN:
            raise LackingError
        return [entry.value.data for entry in value.entries]

    def field(self, path: str, row: int) -> Any:
        """A value of the project that needs no formula."""
        evaluator = self.asker.evaluator
        return self._kept(
            read(evaluator.dataset, evaluator.numbers, evaluator.dataset.model.fields[path], Value(row))
        ).data

    def state_assumptions(self) -> None:
        names = (name for name in self.formula.steps if name.startswith("assumes_"))
        self.asker.simplified |= {self.formula.labels[name].title: None for name in names if self._value(name).true}

    def _value(self, name: str) -> Value:
        return self.asker.evaluator.value(self.formula.steps[name], self.frame)

    def _kept(self, value: Value) -> Value:
        self.asker.values.append(value)
        return value


def rounded(number: float) -> float:
    return float(f"{number:.{_DIGITS}g}") + 0.0

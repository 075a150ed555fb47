"""Asks either evaluator the same questions about a check: whether it applies to each subject, and is met."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcheck.engine.decide.readings import Readings
from normcheck.language.columns.arithmetic import both
from normcheck.language.columns.evaluator import ColumnEvaluator, ColumnFrame, quiet
from normcheck.language.columns.memo import Memo
from normcheck.language.columns.values import ONE_TRUTH, Column, choose, states
from normcheck.language.definitions import Formula
from normcheck.language.logic import KNOWN
from normcheck.language.rows.display import value_text
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.numbers import Numbers
from normcheck.language.rows.values import TRUE, Value, every
from normcheck.language.tree import Loop, Node
from normcheck.language.types import Type
from normcheck.language.work import SUBJECT, Work
from normcheck.model.dataset import Array, Dataset
from normcheck.rulebook.pack import Check

_MOST_SHARED_ROWS = 200


@dataclass(slots=True, eq=False, repr=False)
class Truths:
    applies: Column
    met: Column
    subjects: Callable[[], list[tuple[Any, ...]]] = list  # what tells the subjects apart, in their order


def constant(size: int, value: bool) -> Column:
    return ONE_TRUTH[KNOWN][value] if size == 1 else Column(np.full(size, value), states(size))


def condition(node: Node | None, dataset: Dataset) -> Column:
    """A condition on the project as a whole. None is true."""
    evaluator = ColumnEvaluator(dataset)
    with quiet():
        return evaluator.value(node, evaluator.root) if node else constant(1, True)


@dataclass(slots=True, eq=False, repr=False)
class _Rows:
    """The subjects that some loops go through."""

    frame: ColumnFrame
    certain: Column
    belong: Column
    identities: Callable[[], list[tuple[Any, ...]]]


class Common:
    """What the checks of one project share. Equal loops and expressions of a loaded pack are one object, so a check
    finds in a shared frame what an earlier one computed. Frames are dropped once they hold what depends on a reading,
    or more than the memo has room for.
    """

    def __init__(self, dataset: Dataset, work: Work) -> None:
        self.dataset, self.work, self.memo = dataset, work, Memo(dataset.size)
        self.drop_frames()

    def drop_frames(self) -> None:
        self.root = ColumnFrame(1)
        self._rows: dict[int, _Rows] = {}

    def rows(self, loops: list[Loop], evaluator: ColumnEvaluator) -> _Rows:
        if rows := self._rows.get(id(loops)):
            return rows
        inside = evaluator.expand(loops, self.root, 1) if loops else None
        frame = inside.frame if inside else self.root
        certain = constant(frame.size, True)
        belong = Column(certain.data, inside.doubt) if inside and np.count_nonzero(inside.doubt) else certain
        rows = _Rows(frame, certain, belong, functools.partial(_identities, frame.without_values()))
        if frame.size <= _MOST_SHARED_ROWS:
            self._rows[id(loops)] = rows
        return rows


def by_columns(check: Check, common: Common, readings: Readings) -> tuple[Truths, Iterable[Formula]]:
    evaluator = ColumnEvaluator(common.dataset, readings, common.memo, common.work, common.root)
    truths = _truths(check, common.rows(check.loops, evaluator), evaluator)
    if evaluator.met or common.memo.is_full:
        common.drop_frames()
    return truths, evaluator.met


def _truths(check: Check, rows: _Rows, evaluator: ColumnEvaluator) -> Truths:
    frame, certain, applies, met = rows.frame, rows.certain, rows.belong, rows.certain
    if not frame.size:
        return Truths(certain, certain)
    if check.loops:
        evaluator.work.spend(SUBJECT * frame.size)
    for node in (check.in_force, check.when):
        if node and applies is certain:
            applies = evaluator.value(node, frame)
        elif node and applies.count_of(False) < frame.size:
            applies = both(applies, evaluator.value(node, frame))
    if check.require and not check.guards and applies.count_of(True):
        met = evaluator.value(check.require, frame)
    elif check.require and applies.count_of(True):
        met = Column(met.data, evaluator.validity(check.guards, frame))
        if (invalid := np.count_nonzero(met.state)) < frame.size:
            required = evaluator.value(check.require, frame)
            met = choose(met.true, required, met) if invalid else required
    return Truths(applies, met, rows.identities)


def _identities(frame: ColumnFrame) -> list[tuple[Any, ...]]:
    parts: list[list[Any]] = []
    rows: Array = np.arange(frame.size)
    while frame.around and frame.origin is not None:
        columns = [column.take(rows) for column in frame.variables.values()]
        parts += [np.where(c.state == KNOWN, c.data.astype(object), np.array(None)).tolist() for c in columns[::-1]]
        rows = frame.origin[rows]
        frame = frame.around
    return list(zip(*parts, strict=True))


class Subjects:
    """The same questions for the row evaluator, one subject at a time."""

    def __init__(
        self, check: Check, evaluator: RowEvaluator, turns: list[tuple[RowFrame, Value]] | None = None
    ) -> None:
        """Give the `turns` of the check's loops if they are known."""
        self.check, self.evaluator = check, evaluator
        self.turns = turns or list(self.evaluator.expand(check.loops, self.evaluator.root, 1))

    def frame(self, n: int) -> RowFrame:
        """A fresh frame for a subject, so that its working is not kept after it has been used."""
        self.evaluator.work = 0
        frame = self.turns[n][0]
        return frame.afresh() if frame.around else frame

    def parts(self, n: int) -> list[tuple[Value, Type]]:
        """The known values of the loops' variables, which make up a subject."""
        frame = self.turns[n][0]
        values = [
            (frame.at(level).variables[name], source.type.element)
            for level, loop in enumerate(self.check.loops, 1)
            for name, source in zip(loop.names, loop.sources, strict=True)
        ]
        return [(value, kind) for value, kind in values if value.state == KNOWN]

    def name(self, n: int) -> str | None:
        dataset = self.evaluator.dataset
        names = [v.data if kind.kind == "text" else value_text(v, kind, dataset).en for v, kind in self.parts(n)]
        return "/".join(names) or None

    def applies(self, n: int, frame: RowFrame) -> Value:
        values = [self.turns[n][1]]
        for node in (self.check.in_force, self.check.when):
            if node:
                if (value := self.evaluator.value(node, frame)).false:
                    return value
                values.append(value)
        return every(values)

    def met(self, frame: RowFrame) -> Value:
        validity = self.evaluator.validity(self.check.guards, frame)
        if validity.state != KNOWN or self.check.require is None:
            return validity
        return self.evaluator.value(self.check.require, frame).noting(validity.notes)


def by_rows(
    check: Check, dataset: Dataset, numbers: Numbers, work: Work, readings: Readings
) -> tuple[Truths, Iterable[Formula]]:
    subjects, applies, met = Subjects(check, RowEvaluator(dataset, readings, numbers, work)), [], []
    for n in range(len(subjects.turns)):
        frame = subjects.frame(n)
        applies.append(subjects.applies(n, frame))
        met.append(subjects.met(frame) if applies[-1].true else TRUE)
    return Truths(_column(applies), _column(met)), subjects.evaluator.met


def _column(values: list[Value]) -> Column:
    return Column(np.array([bool(v.data) for v in values], bool), np.array([v.state for v in values], np.uint8))

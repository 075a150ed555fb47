"""Goes through a topic's subjects and rows, under every reading that a value meets."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field

from normcheck.engine.decide.contradictions import Cell
from normcheck.engine.decide.readings import Readings, each_reading
from normcheck.engine.explain.notes import ambiguous_formulas
from normcheck.language import tree
from normcheck.language.definitions import Formula, Guard
from normcheck.language.logic import KNOWN
from normcheck.language.rows.display import value_text
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.fields import row_of
from normcheck.language.rows.values import TRUE, Value, resting_on, undefined
from normcheck.language.work import Work
from normcheck.model.dataset import Dataset

Question = Callable[[RowEvaluator, RowFrame], Value]


class NotingEvaluator(RowEvaluator):
    """Adds each value of the project that it reads to `cells`."""

    cells: dict[Cell, None]

    def owner(self, node: tree.Read, frame: RowFrame) -> Value:
        owner = super().owner(node, frame)
        if owner.state == KNOWN:
            self.cells[node.source.path, row_of(owner.data)] = None
        return owner


@dataclass(frozen=True, slots=True)
class Turn:
    """A subject, or a row of its table. One whose list is unknown does not surely belong, and has no name."""

    frame: RowFrame
    belongs: Value = field(default_factory=lambda: TRUE)
    name: str = ""
    items: tuple[Cell, ...] = ()  # the list and the row of each item that its own loops stand at


class Turns:
    def __init__(self, dataset: Dataset) -> None:
        self.dataset = dataset
        self.cells: dict[Cell, None] = {}
        self.work = Work(dataset.size, dataset.pairs)
        self._evaluators: dict[frozenset[tuple[Formula, int]], RowEvaluator] = {}
        self.project = Turn(RowFrame())

    def evaluator(self, readings: Readings) -> NotingEvaluator:
        return NotingEvaluator(self.dataset, readings, shared=self.work)

    def within(self, around: Turn, loops: list[tree.Loop]) -> Iterator[Turn]:
        evaluator, outer = self.at(around, {})
        for frame, belongs in list(evaluator.expand(loops, outer, outer.level + 1)):
            parts = [
                (frame.at(level).variables[name], source.type.element)
                for level, loop in enumerate(loops, outer.level + 1)
                for name, source in zip(loop.names, loop.sources, strict=True)
            ]
            known = [(value, kind) for value, kind in parts if value.state == KNOWN]
            names = [v.data if kind.kind == "text" else value_text(v, kind, self.dataset).en for v, kind in known]
            items = tuple((kind.path[:-2], row_of(v.data)) for v, kind in known if kind.kind == "item")
            yield Turn(frame, belongs, "/".join(names), items)

    def at(self, turn: Turn, readings: Readings) -> tuple[RowEvaluator, RowFrame]:
        """The evaluator of these readings, and a fresh frame of its own for the turn."""
        key = frozenset((formula, n) for formula, n in readings.items() if n)
        if key not in self._evaluators:
            self._evaluators[key] = made = self.evaluator(dict(key))
            made.cells = self.cells
        evaluator = self._evaluators[key]
        evaluator.work = 0
        return evaluator, _under(turn.frame, evaluator.root)

    def ask(self, turn: Turn, question: Question) -> list[tuple[Readings, Value]]:
        def answer(readings: Readings) -> tuple[Value, list[Formula]]:
            value = question(*self.at(turn, readings))
            return value, ambiguous_formulas(value)

        return each_reading(answer)

    def values(self, turn: Turn, node: tree.Node) -> list[Value]:
        return [value for _, value in self.ask(turn, lambda evaluator, frame: evaluator.value(node, frame))]

    def holds(self, turn: Turn, node: tree.Node | None) -> Value:
        """True if it is so under any reading."""
        values = self.values(turn, node) if node else [TRUE]
        return next((value for value in values if value.true), None) or resting_on(values, False)


def with_bottoms(dataset: Dataset, cells: Collection[Cell]) -> dict[Cell, None]:
    """Whoever reads a list of layers rests on the depths that were typed for them."""
    logs = [(path, row) for path, row in cells if dataset.model.fields[path].layers and dataset.get(path, row)]
    return dict.fromkeys([*cells, *((f"{path}[].bottom", n) for path, row in logs for n in dataset.rows(path, row))])


def validity(guards: list[Guard], evaluator: RowEvaluator, frame: RowFrame) -> Value:
    """As for a formula's guards, but one that is false gives a plain false with its reason among the notes."""
    tests = []
    for guard in guards:
        tests.append(evaluator.value(guard.holds, frame))
        if tests[-1].false:
            return Value(False, notes=undefined(guard.otherwise).notes | tests[-1].notes)
    return resting_on(tests, True)


def _under(frame: RowFrame, root: RowFrame) -> RowFrame:
    if frame.around is None:
        return root
    return dataclasses.replace(frame, around=_under(frame.around, root), computed={}, calls={}, reads={})

"""The values of the project that a result rests on."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from normcheck.core.quantity import Quantity
from normcheck.core.text import Text, joined
from normcheck.engine.decide.decision import Decision, bounded_work
from normcheck.engine.decide.truths import Subjects
from normcheck.engine.explain.deciding import Deciding
from normcheck.engine.results import Input
from normcheck.language.rows.display import plain_text
from normcheck.language.rows.evaluator import RowEvaluator
from normcheck.language.rows.fields import row_of
from normcheck.language.rows.tracing import Reads, TracingEvaluator
from normcheck.language.tree import Node
from normcheck.language.types import type_of
from normcheck.model.dataset import Dataset
from normcheck.model.fields import Field, list_around

_ALL_DIGITS = 12


class Tracer:
    """Traces the subjects of one decision."""

    def __init__(self, decision: Decision, dataset: Dataset) -> None:
        self.decision, self.dataset = decision, dataset
        self.evaluators = [TracingEvaluator(dataset, readings) for readings, _ in decision.readings]
        for evaluator in self.evaluators:
            evaluator.reads = Reads()
        self.subjects = [] if decision.gate else [Subjects(decision.check, each) for each in self.evaluators]
        self.of_loops = self.evaluators[0].reads

    def cells(self, n: int) -> Iterator[tuple[str, int]]:
        """The path and row of each value that was read, the nearest to the requirement first."""
        reads = Reads()
        if self.decision.no_subjects or (self.subjects and not self.subjects[0].turns[n][1].true):
            reads.parts[self.of_loops] = None
        for evaluator in self.evaluators:
            evaluator.reads = reads
        if self.decision.gate:
            self.evaluators[0].value(self.decision.gate, self.evaluators[0].root)
        for evaluator, subjects in zip(
            self.evaluators, [] if self.decision.no_subjects else self.subjects, strict=False
        ):
            frame, evaluator.reads = subjects.frame(n), Reads()
            applies, conditions, evaluator.reads = subjects.applies(n, frame), evaluator.reads, reads
            if applies.true:
                subjects.met(frame)
            reads.parts[conditions] = None
        for path, row in reads:
            yield from self._typed(self.dataset.model.fields[path], row)

    def deciding(self, n: int, condition: Node) -> Iterator[tuple[str, int]]:
        """Of those, the ones that decided a condition of the check."""
        with bounded_work(self.decision.check.place):
            found = list(Deciding(self._untraced.evaluator).cells(condition, self._untraced.frame(n)))
        for path, row in found:
            if (field := self.dataset.model.fields.get(path)) and not field.layers:
                is_top = field.derived and field.name == "top"  # which is the bottom of the layer above
                yield from (cell for cell in self._typed(field, row) if not (is_top and cell[1] == row))

    @cached_property
    def _untraced(self) -> Subjects:
        return Subjects(self.decision.check, RowEvaluator(self.dataset))

    def inputs(self, n: int) -> Iterator[Input]:
        seen = set()
        for cell in self.cells(n):
            if cell not in seen:
                seen.add(cell)
                yield describe(self.dataset, *cell)

    def items(self, n: int) -> list[tuple[str, int]]:
        """The path and row of each item that makes up a subject."""
        if self.decision.gate or self.decision.no_subjects:
            return []
        return [(kind.path, row_of(value.data)) for value, kind in self.subjects[0].parts(n) if kind.kind == "item"]

    def _typed(self, field: Field, row: int) -> Iterator[tuple[str, int]]:
        """What the user typed to give this field its value."""
        if field.from_bottoms or field.layers:
            layers = field.path if field.layers else list_around(field.path)
            owner = row if field.layers else int(self.dataset.owners[layers][row])
            rows = self.dataset.rows(layers, owner) if self.dataset.get(layers, owner) else range(0)
            yield from [(layers, owner)] * field.layers
            yield from ((f"{layers}[].bottom", each) for each in rows if field.layers or row - 1 <= each <= row)
        elif field.kind != "object":
            yield field.path, row


def describe(dataset: Dataset, path: str, row: int) -> Input:
    given = dataset.get(path, row) is not None
    data, value = _value(dataset, dataset.model.fields[path], row) if given else (None, None)
    name, ref = dataset.name(path, row), next(refs_around(dataset, path, row), None)
    return Input(name, path, row, dataset.model.title(path), value, data, dataset.locate(path, row), ref)


def everything(dataset: Dataset, path: str = "", row: int = 0) -> Iterator[Input]:
    """Every value that the project, or one of its items, gives."""
    for field in dataset.model.children(path).values():
        if field.derived or field.name == "ref" or dataset.get(field.path, row) is None:
            continue
        if field.kind == "object":
            yield from everything(dataset, field.path, row)
            continue
        yield describe(dataset, field.path, row)
        for item in dataset.rows(field.path, row) if field.kind == "list" else ():
            yield from everything(dataset, f"{field.path}[]", item)


def _value(dataset: Dataset, field: Field, row: int) -> tuple[object, Text]:
    """The value as plain data, which is the same however it was typed, and as it is shown."""
    raw = dataset.get(field.path, row)
    if field.kind == "list":
        entry, rows = dataset.model.fields[f"{field.path}[]"], dataset.rows(field.path, row)
        if entry.kind == "object":
            labels = [dataset.label(field.path, each) for each in rows]
            return labels, Text.of(", ".join(labels[:12]) + ", …" * (len(labels) > 12)) or Text("none", "нет")
        values = [_value(dataset, entry, each) for each in rows]
        plain = [each for each, _ in values]
        return sorted(map(str, plain)) if entry.choices else plain, joined("; ", [text for _, text in values]) or Text(
            "none", "нет"
        )
    if field.kind in ("number", "integer"):
        unit = dataset.typed_unit(field.path, row)
        return float(f"{raw * field.unit.factor:.{_ALL_DIGITS}g}"), Quantity.from_base(
            raw * field.unit.factor, unit
        ).text(_ALL_DIGITS)
    return raw, Text.of(raw) if field.refers else plain_text(raw, type_of(field, dataset.model))


def refs_around(dataset: Dataset, path: str, row: int) -> Iterator[str]:
    """The `ref` of the group or item that holds a field, then of those around it."""
    if path.endswith("[]"):
        path, row = path[:-2], int(dataset.owners[path[:-2]][row])
    while path := path.rpartition(".")[0]:
        if ref := dataset.get(f"{path}.ref", row):
            yield ref
        if path.endswith("[]"):
            path, row = path[:-2], int(dataset.owners[path[:-2]][row])

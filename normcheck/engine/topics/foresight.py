"""Finds at once all that a topic may still need, so that one round of answers is enough.

An ordinary evaluation stops at a choice that it cannot make, and at an item that is not there yet. This one goes on:
down both branches, and into the fields of items that have yet to be written.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator
from dataclasses import dataclass

from normcheck.engine.decide.contradictions import Cell
from normcheck.engine.decide.decision import bounded_work
from normcheck.engine.decide.readings import Readings
from normcheck.engine.explain.notes import ambiguous_formulas
from normcheck.engine.topics.filling import blank_rows, presuming, row_count
from normcheck.engine.topics.study import Study
from normcheck.engine.topics.turns import NotingEvaluator, Question, Turn, Turns
from normcheck.language import tree
from normcheck.language.definitions import Formula, Guard, Table
from normcheck.language.logic import KNOWN, UNKNOWN
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.fields import row_of
from normcheck.language.rows.lists import contents, membership
from normcheck.language.rows.values import Absent, Value, resting_on
from normcheck.model.dataset import NO_ROW, Dataset
from normcheck.model.fields import list_around
from normcheck.rulebook.survey import fields_read


@dataclass(frozen=True, slots=True)
class Wanted:
    """Fields by path, each with the rows that lack it. `NO_ROW` stands for the items that are yet to be written."""

    needed: dict[str, list[int]]
    optional: dict[str, list[int]]


def wanted(study: Study) -> Wanted:
    if study.in_scope.false:
        return Wanted({}, {})
    topic, project, blank = study.topic, study.project, Dataset(study.project.model)
    ours = study.ours_to_find
    read = [*topic.expressions, *(node for check in study.checks for node in check.expressions)]
    offered = fields_read(read) if topic.optional is None else topic.optional
    with bounded_work(topic.place):
        needed = _settled(study, study.dataset, set(), ours)
        usual = _settled(study, presuming(blank, topic.presumes), set(), ours)
        coming = usual | {cell for path in offered for cell in _blanks(blank, path)}
        paths = {path for path, _ in _settled(study, blank, coming, set(), optional_too=True) - usual}
    unused = {cell for path in paths for cell in _blanks(project, path) if cell[0] in paths or cell not in usual}
    asked = {path for path, _ in needed}
    return Wanted(_by_path(project, needed), _by_path(project, {cell for cell in unused if cell[0] not in asked}))


def _settled(study: Study, dataset: Dataset, cells: set[Cell], ours: set[str], optional_too: bool = False) -> set[Cell]:
    """Filling in a field may open a branch that asks whether it is given, so look again until nothing is added."""
    choices = [each.chosen_by for each in study.topic.methods if each.chosen_by and study.is_required(each)]
    variants = [presuming(dataset, dict([each])) for each in dict.fromkeys(choices)]
    while True:
        plain = _Looking(dataset, cells)
        values = list(_calculations(study, plain, optional_too))
        for variant in variants if variants and dataset.get(study.choice_field, 0) is None else [dataset]:
            values += _comparisons(study, _Looking(variant, cells), plain)
        notes = {note for value in values for note in value.notes if isinstance(note, Absent)}
        more = {(note.path, note.row) for note in notes if note.path not in ours} - cells
        if not more:
            return cells
        cells = cells | more


def _calculations(study: Study, turns: Turns, optional_too: bool) -> Iterator[Value]:
    for subject in turns.within(turns.project, study.topic.loops):
        applies = turns.ask(subject, functools.partial(_guarded, study.topic.applies, None))
        yield from (subject.belongs, *(value for _, value in applies))
        if all(value.state not in (KNOWN, UNKNOWN) for _, value in applies):
            continue
        for method in study.topic.methods:
            if (optional_too or study.is_required(method)) and not (when := turns.holds(subject, method.when)).false:
                yield when
                question = functools.partial(_guarded, [*method.counts, *method.guards], method.sought.value)
                for row in turns.within(subject, method.across):
                    yield from (row.belongs, *(value for _, value in turns.ask(row, question)))


def _comparisons(study: Study, turns: Turns, plain: Turns) -> Iterator[Value]:
    for check, compared in study.checks.items():
        for subject in turns.within(turns.project, check.loops) if check.require else ():
            if plain.holds(subject, compared.when).false:
                continue
            conditions = [turns.holds(subject, node) for node in (check.in_force, check.when)]
            if not any(value.false for value in conditions):
                question = functools.partial(_guarded, check.guards, check.require)
                yield from (subject.belongs, *conditions, *(value for _, value in turns.ask(subject, question)))


def _guarded(guards: list[Guard], node: tree.Node | None, evaluator: RowEvaluator, frame: RowFrame) -> Value:
    valid = evaluator.validity(guards, frame)
    return resting_on([valid, evaluator.value(node, frame)]) if node and valid.state in (KNOWN, UNKNOWN) else valid


class _Looking(Turns):
    def __init__(self, dataset: Dataset, coming: set[Cell]) -> None:
        super().__init__(dataset)
        self.coming, self.coming_paths = coming, _with_groups(coming)

    def evaluator(self, readings: Readings) -> NotingEvaluator:
        made = _Foresight(self.dataset, readings, shared=self.work)
        made.coming, made.coming_paths = self.coming, self.coming_paths
        return made

    def ask(self, turn: Turn, question: Question) -> list[tuple[Readings, Value]]:
        """With every branch open there are too many combinations of readings, so one formula is varied at a time."""
        first = question(*self.at(turn, {}))
        others = [{formula: n} for formula in ambiguous_formulas(first) for n in range(1, len(formula.readings))]
        return [({}, first), *((readings, question(*self.at(turn, readings))) for readings in others)]


class _Foresight(NotingEvaluator):
    coming: set[Cell]  # what will be filled in
    coming_paths: set[str]

    def value(self, node: tree.Node, frame: RowFrame) -> Value:
        frame = frame.at(node.level)
        is_new = node not in frame.computed
        value = super().value(node, frame)
        if is_new and isinstance(node, tree.Read | tree.Operation | tree.Call):
            value = frame.computed[node] = self._further(node, frame, value)
        elif is_new and isinstance(node, tree.Comprehension) and len(node.loops[0].sources) > 1:
            sources = [self.value(source, frame) for source in node.loops[0].sources]
            if any(membership(source).state == UNKNOWN for source in sources):  # `zip` has dropped their entries
                value = frame.computed[node] = Value(value.data, value.state, _all_in([value, *sources]).notes)
        return value

    def _further(self, node: tree.Read | tree.Operation | tree.Call, frame: RowFrame, value: Value) -> Value:
        if isinstance(node, tree.Call) and node.name == "given" and isinstance(node.arguments[0], tree.Read):
            return self._may_be_given(node.arguments[0], frame, value)
        if isinstance(node, tree.Call) and node.name == "known" and value.false:
            return self._may_be_known(self.value(node.arguments[0], frame), value)
        if value.state != UNKNOWN:
            return value
        if isinstance(node, tree.Read):
            unseen = self.owner(node, frame).state == UNKNOWN or (node.source.layers or node.source.refers)
            cells = _blanks(self.dataset, node.source.path, self.owner(node, frame)) if unseen else []
            return value.noting([Absent(*cell) for cell in cells])
        if isinstance(node, tree.Operation) and node.op == "if" and self.value(node.operands[0], frame).state != KNOWN:
            return resting_on([value, *(self.value(branch, frame) for branch in node.operands[1:])])
        if isinstance(node, tree.Call) and node.name == "default":
            return resting_on([value, self.value(node.arguments[1], frame)])
        return _all_in([value, *(self.value(part, frame) for part in node.children())]) if _picks(node) else value

    def _may_be_given(self, read: tree.Read, frame: RowFrame, value: Value) -> Value:
        """A field stays blank unless it is asked for, and may stay so even then. A group does not."""
        owner, path = self.owner(read, frame), read.source.path
        if read.type.kind == "group" and path in self.coming_paths:
            return Value(True, notes=value.notes)
        if value.false:
            return Value(None, UNKNOWN, value.notes) if (path, row_of(owner.data)) in self.coming else value
        is_somewhere = path in self.coming_paths or len(blank_rows(self.dataset, path)) < row_count(self.dataset, path)
        return value if value.state != UNKNOWN or is_somewhere else Value(False, notes=value.notes)

    def _may_be_known(self, tried: Value, value: Value) -> Value:
        """It may come true once all that it lacks is asked for."""
        lacks = {(note.path, note.row) for note in tried.notes if isinstance(note, Absent)}
        return Value(None, UNKNOWN) if tried.state == UNKNOWN and lacks <= self.coming else value

    def applied(self, target: Formula | Table, inside: RowFrame) -> Value:
        value = super().applied(target, inside)
        if isinstance(target, Formula) and self.validity(target.guards, inside).state == UNKNOWN:
            return resting_on([value, self.value(self.body(target), inside)])
        return value


def _picks(node: tree.Node) -> bool:
    """Whether it takes one entry of a list, which may turn out to be any of them."""
    return node.op == "index" if isinstance(node, tree.Operation) else getattr(node, "name", "") in ("first", "last")


def _all_in(values: list[Value]) -> Value:
    return resting_on(contents(value) if isinstance(value.data, list) else value for value in values)


def _blanks(dataset: Dataset, path: str, owner: Value | None = None) -> list[Cell]:
    """Where a field is not given, with the lists and the ids that it takes to write it. A known `owner` narrows it."""
    field, around = dataset.model.fields[path], list_around(path)
    if field.kind == "object":
        return []
    if field.derived:
        return _blanks(dataset, f"{around}[].bottom")
    rows = [row_of(owner.data)] if owner and owner.state == KNOWN else blank_rows(dataset, path)
    cells = [(path, row) for row in rows if dataset.get(path, row) is None]
    if around and not (owner and owner.state == KNOWN) and _is_open(dataset, around):
        cells += [(path, NO_ROW), *_blanks(dataset, around)]
    if cells and field.layers:
        cells.append((f"{path}[].bottom", NO_ROW))
    if cells and field.refers and _is_open(dataset, field.refers):
        cells += _blanks(dataset, f"{field.refers}[].id")
    return cells


def _is_open(dataset: Dataset, path: str) -> bool:
    """Whether a list has items that are yet to be written."""
    around, is_empty = list_around(path), not row_count(dataset, f"{path}[]")
    if is_empty and dataset.model.fields[path].evidence:
        return True
    return bool(blank_rows(dataset, path)) or bool(around and _is_open(dataset, around))


def _with_groups(cells: set[Cell]) -> set[str]:
    return {".".join(steps[:n]) for path, _ in cells for steps in [path.split(".")] for n in range(1, len(steps) + 1)}


def _by_path(dataset: Dataset, cells: set[Cell]) -> dict[str, list[int]]:
    """In the order of the model, with a list's fields after it."""
    order = {path: n for n, path in enumerate(dataset.model.fields)}

    def position(cell: Cell) -> tuple[list[int], int]:
        steps = cell[0].split(".")
        return [order[".".join(steps[:n]).removesuffix("[]")] for n in range(1, len(steps) + 1)], cell[1]

    found: dict[str, list[int]] = {}
    for path, row in sorted(cells, key=position):
        found.setdefault(path, []).append(row)
    return found

"""Takes a long list from the column evaluator, so that explaining need not go through it an entry at a time."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from normcheck.language import tree
from normcheck.language.callees import Definition
from normcheck.language.columns.evaluator import ColumnEvaluator, ColumnFrame, quiet
from normcheck.language.columns.values import Column, Lists, dtype_of, states
from normcheck.language.definitions import Formula, Table
from normcheck.language.faults import TooMuchWork
from normcheck.language.rows.evaluator import RowFrame
from normcheck.language.rows.lists import contents
from normcheck.language.rows.values import TRUE, Assumed, ListEntry, Note, Slice, Value
from normcheck.language.types import Type
from normcheck.language.work import Work
from normcheck.model.dataset import Dataset

LONG = 32  # entries; for fewer, numpy is slower
_PLAIN = ("number", "boolean", "text", "item")


class _Watching(ColumnEvaluator):
    """Finds which formulas with a note it uses, and whether it assumes anything."""

    def __init__(self, dataset: Dataset, readings: Mapping[Formula, int], work: Work) -> None:
        super().__init__(dataset, readings, work=work)
        self.used: set[Definition] = set()
        self.assumes = False

    def value(self, node: tree.Node, frame: ColumnFrame) -> Any:
        if type(node) is tree.Apply and (node.target.note or isinstance(node.target, Table)):
            self.used.add(node.target)
        return super().value(node, frame)

    def _choice(self, condition: Column, node: tree.Node, frame: ColumnFrame) -> Any:
        self.assumes |= isinstance(node, tree.Call) and condition.count_of(False) > 0
        return super()._choice(condition, node, frame)


def in_one_go(
    node: tree.Comprehension, frame: RowFrame, dataset: Dataset, readings: Mapping[Formula, int], work: Work
) -> Value | None:
    """None unless every entry is certain, and rests on no assumed value and no choice of reading.

    Its notes may name a formula that was tried for some entry and then not needed.
    """
    kind, evaluator = node.element.type, _Watching(dataset, readings, work)
    notes: set[Note] = set()
    if (
        kind.kind not in _PLAIN
        or kind.sliced
        or not (home := _as_columns(frame, evaluator.root, _variables(node), notes))
    ):
        return None
    try:
        with quiet():
            _, items, doubt = evaluator.value(node, home).flat()
    except TooMuchWork:
        return None
    is_ambiguous = evaluator.met or any(isinstance(each, Formula) and each.readings[1:] for each in notes)
    if is_ambiguous or evaluator.assumes or items.state.any() or doubt.any():
        return None
    noted = frozenset(notes | evaluator.used)
    return Value([ListEntry(Value(data, notes=noted), TRUE) for data in items.data.tolist()], notes=noted)


def _variables(node: tree.Node) -> dict[tuple[int, str], Type]:
    """Those that it reads, also through steps, by their levels and names."""
    found, waiting = {}, [node]
    for root in waiting:
        for part in tree.walk(root):
            if isinstance(part, tree.Variable):
                found[part.level, part.name] = part.type
            elif isinstance(part, tree.Step) and part.target not in waiting:
                waiting.append(part.target)
    return found


def _as_columns(
    frame: RowFrame, root: ColumnFrame, wanted: dict[tuple[int, str], Type], notes: set[Note]
) -> ColumnFrame | None:
    """None if a variable that is read is in doubt, or is a sublayer or a record. Its notes go into `notes`."""
    if frame.around is None:
        return root
    variables: dict[str, Column | Lists] = {}
    for name, value in frame.variables.items():
        if kind := wanted.get((frame.level, name)):
            whole, entry = (contents(value), kind.of) if kind.of else (value, kind)
            if whole.state or entry.kind not in _PLAIN or any(type(note) is Assumed for note in whole.notes):
                return None
            if entry.sliced or any(type(each) is Slice for each in (whole.data if kind.of else [whole.data])):
                return None
            notes |= whole.notes
            data = np.array(whole.data if kind.of else [whole.data], dtype_of(entry))
            column = Column(data, states(len(data)))
            variables[name] = Lists.gathered(1, np.zeros(len(data), int), column) if kind.of else column
    around = _as_columns(frame.around, root, wanted, notes)
    return around and ColumnFrame(1, frame.level, around, np.zeros(1, int), variables)

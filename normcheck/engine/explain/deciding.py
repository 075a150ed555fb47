"""Finds the few values that gave a condition its numbers, among all that were read on the way."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from normcheck.engine.explain.grounds import grounds
from normcheck.language import tree
from normcheck.language.definitions import Formula
from normcheck.language.logic import KNOWN
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.fields import row_of
from normcheck.language.rows.values import Value
from normcheck.language.types import Type

_MOST_GROUNDS, _MOST_TURNS, _MOST_STEPS = 5, 20, 3000

_Cells = Iterator[tuple[str, int]]


def _identity(kind: Type, value: Value) -> _Cells:
    if kind.kind == "item" and value.state == KNOWN:
        yield f"{kind.path}.id", row_of(value.data)


class Deciding:
    """Of a choice it follows the branch that was taken, and of a least or a greatest the entry that governs."""

    def __init__(self, evaluator: RowEvaluator) -> None:
        self.evaluator, self._steps = evaluator, 0

    def cells(self, condition: tree.Node, frame: RowFrame, named: bool = False) -> _Cells:
        """The path and row of each value, those of the governing comparison first.

        With `named`, also the id of each item that the condition picks out.
        """
        for ground in grounds(self.evaluator, condition, frame)[:_MOST_GROUNDS]:
            for name, kind, turn in ground.turn if named else ():
                yield from _identity(kind, turn.variables[name])
            for part in ground.node.children() if ground.comparison else [ground.node]:
                yield from self._of(part, ground.frame)

    def _of(self, node: tree.Node, frame: RowFrame, entry: object = None) -> _Cells:
        """With an `entry`, the node is a list and only that entry of it matters."""
        self._steps += 1
        node = tree.resolved(node)
        frame = frame.at(node.level)
        if self._steps > _MOST_STEPS or (value := self.evaluator.value(node, frame)).state != KNOWN:
            return
        match node:
            case tree.Read():
                yield node.source.path, row_of(self.evaluator.owner(node, frame).data)
            case tree.Call(name="given"):
                pass
            case tree.Call(name="count", arguments=[tree.Comprehension() as over]) if over.loops[-1].conditions:
                turns = self.evaluator.expand(over.loops, frame.at(over.level), over.first_level)
                for inside, _ in itertools.islice(turns, _MOST_TURNS):
                    yield from _identity(over.element.type, self.evaluator.value(over.element, inside))
                    for condition in over.loops[-1].conditions:
                        yield from self.cells(condition, inside, named=True)
            case tree.Operation(op="if"):
                taken = 1 if self.evaluator.value(node.operands[0], frame).data else 2
                yield from self._of(node.operands[taken], frame, entry)
            case tree.Call(name="min" | "max", arguments=[entries]):
                yield from self._of(entries, frame, value.data)
            case tree.Call(name="min" | "max"):
                yield from self._among(((each, frame) for each in node.arguments), value.data)
            case tree.Operation(op="list"):
                yield from self._among(((each, frame) for each in node.operands), entry)
            case tree.Comprehension():
                turns = self.evaluator.expand(node.loops, frame, node.first_level)
                yield from self._among(((node.element, inside) for inside, _ in turns), entry)
            case _:
                if isinstance(node, tree.Apply) and isinstance(node.target, Formula):
                    yield from self._of(self.evaluator.body(node.target), self.evaluator.inside(node, frame), entry)
                joins_lists = isinstance(node, tree.Operation) and node.type.kind == "list"
                for part in node.children():
                    yield from self._of(part, frame, entry if joins_lists else None)

    def _among(self, parts: Iterator[tuple[tree.Node, RowFrame]], entry: object) -> _Cells:
        if entry is not None:
            parts = (part for part in parts if self.evaluator.value(*part).data == entry)
        for node, frame in itertools.islice(parts, _MOST_TURNS if entry is None else 1):
            yield from self._of(node, frame)

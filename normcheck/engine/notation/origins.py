"""Follows a value through names, calls and choices to where it comes from."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from normcheck.core.text import Text
from normcheck.engine.explain.labels import own_label
from normcheck.language import tree, vocabulary
from normcheck.language.callees import Definition
from normcheck.language.definitions import Formula
from normcheck.language.logic import KNOWN
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.fields import row_of
from normcheck.language.rows.values import Value
from normcheck.language.types import Type

Spot = tuple[tree.Node, RowFrame]
_Hop = tuple[tree.Node, RowFrame, int | None] | None
_ARITHMETIC = ("+", "-", "*", "/", "^", "neg")
_WRITTEN_OUT = (*vocabulary.FUNCTIONS, "abs", "sqrt", "cbrt", "ceil", "floor", "sum", "mean")


class Pick(NamedTuple):
    """One entry was taken from a list, as its greatest, its first and so on."""

    word: str
    among: tree.Node
    frame: RowFrame
    position: int


@dataclass(slots=True, eq=False, repr=False)
class Origin:
    """A value, with all that was learnt of it on the way to `node`, which gives it in the manner `how`."""

    value: Value
    kind: Type
    node: tree.Node
    frame: RowFrame
    how: Literal["cell", "constant", "expression", "table", "method", "argument"] = "method"
    labels: list[tree.Label] = field(default_factory=list)  # the outermost first
    name: str = ""  # the last resort of a pack with no labels
    index: str = ""  # to add to its symbol
    position: int | None = None  # in the first list on the way
    is_converted: bool = False  # it was typed in tonnes of force, and is shown in kilonewtons
    is_fixed: bool = False  # its symbol is part of a formula of the norm
    definitions: list[Definition] = field(default_factory=list)  # those that cite the norm, the outermost first
    conditions: list[Spot] = field(default_factory=list)  # that chose a branch
    picks: list[Pick] = field(default_factory=list)
    cell: tuple[str, int] | None = None  # that gives it, or in whose place it is assumed
    homes: list[RowFrame] = field(default_factory=list)  # of each single value on the way, up to the first choice
    turn: tuple[tree.Comprehension, RowFrame] | None = None  # the first that made it as an entry of a list

    @property
    def is_typed(self) -> bool:
        """Whether a person wrote the number, so that it is shown whole."""
        if self.how == "cell" and isinstance(self.node, tree.Read):
            is_cut = self.node.source.is_extent and self.node.owner and self.node.owner.type.sliced
            return not (is_cut or self.is_converted)
        return self.how in ("constant", "argument")

    @property
    def is_assumed(self) -> bool:
        return self.cell is not None and self.how != "cell"


def is_written_out(node: tree.Node) -> bool:
    """Whether a formula shows this node's own operands, and not a symbol in its place."""
    if isinstance(node, tree.Operation):
        return node.op in _ARITHMETIC and node.operands[0].type.kind == "number"
    if isinstance(node, tree.Call):
        return node.name in _WRITTEN_OUT and (node.name not in ("min", "max") or len(node.arguments) > 1)
    return isinstance(node, tree.Number | tree.Name)


def formula_of(frame: RowFrame) -> Definition | None:
    return frame.at(1).formula


class Follower:
    def __init__(self, evaluator: RowEvaluator) -> None:
        self.evaluator, self.model = evaluator, evaluator.dataset.model
        self._turns: dict[tuple[tree.Node, int], tuple[RowFrame, list[RowFrame], Iterator[RowFrame]]] = {}

    def origin(self, node: tree.Node, frame: RowFrame, entry: int | None = None) -> Origin:
        """With an `entry`, the node is a list, and the value is the one at that position."""
        value = self.evaluator.value(node, frame)
        if entry is None:
            found = Origin(value, node.type, node, frame)
        else:
            found = Origin(value.entries[entry].value, node.type.element, node, frame, index="i")
        weak: list[tree.Label] = []
        chosen = False
        hop: _Hop = (node, frame, entry)
        while hop:
            node, frame, entry = hop
            found.node, found.frame = node, frame
            found.position = entry if found.position is None else found.position
            chosen = chosen or entry is not None or bool(found.conditions or found.cell)
            if not chosen:
                found.homes.append(frame.at(node.level))
            self._label(found, weak, entry is not None)
            hop = self._next(found, node, frame, entry)
        found.labels += weak
        return found

    def turn(self, node: tree.Comprehension, frame: RowFrame, position: int) -> RowFrame:
        home = frame.at(node.level)
        if (key := (node, id(home.variables))) not in self._turns:
            turns = self.evaluator.expand(node.loops, home, node.first_level)
            self._turns[key] = home, [], (inside for inside, _ in turns)
        _, made, coming = self._turns[key]
        made += itertools.islice(coming, max(position + 1 - len(made), 0))
        return made[position]

    def is_nil(self, node: tree.Node, frame: RowFrame) -> bool:
        """Whether a named value is zero because it does not arise, as the shift between two datums that are one."""
        if not isinstance(node, tree.Step | tree.Apply | tree.Variable) or self.evaluator.value(node, frame).data != 0:
            return False
        found = self.origin(node, frame)
        return found.how == "constant" and not found.definitions and not found.cell

    def simplified(self, node: tree.Node, frame: RowFrame) -> tree.Node | None:
        """A sum without its nil term, unless it is the norm's own formula."""
        if isinstance(node, tree.Operation) and node.op in ("+", "-") and node.type.kind == "number":
            formula, (left, right) = formula_of(frame), node.operands
            if not (formula and formula.source and not formula.takes_items):
                if self.is_nil(right, frame):
                    return left
                if node.op == "+" and self.is_nil(left, frame):
                    return right
        return None

    def _label(self, found: Origin, weak: list[tree.Label], is_entry: bool) -> None:
        """A helper's parameter has a general label, which gives way to that of the argument, as a list's does to
        that of the entry picked from it."""
        node, frame = found.node, found.frame
        is_variable = type(node) is tree.Variable
        if is_variable and frame.at(node.level).loop:
            return
        if isinstance(node, tree.Part):
            label = tree.Label(vocabulary.PART_SYMBOLS[node.name], node.owner.type.parts[node.name][1])
        elif isinstance(node, (tree.Step, tree.Read, tree.Apply, tree.Variable)):
            label = own_label(node, frame, self.model)
        else:
            return
        found.name = found.name or node.name
        formula = formula_of(frame)
        is_norms = bool(formula and formula.source and not formula.takes_items)
        if (is_variable and not is_norms) or (is_entry and found.picks):
            weak.append(label)
            return
        if not found.labels:
            found.is_fixed = is_norms
            found.index = found.index or "i" * is_entry
        found.labels.append(label)

    def _next(self, found: Origin, node: tree.Node, frame: RowFrame, entry: int | None) -> _Hop:
        match node:
            case tree.Step():
                return node.target, frame, entry
            case tree.Variable():
                return self._variable(found, node, frame.at(node.level), entry)
            case tree.Read():
                self._read(found, node, frame, entry)
            case tree.Apply():
                if node.target.source:
                    found.definitions.append(node.target)
                if isinstance(node.target, Formula):
                    return self.evaluator.body(node.target), self.evaluator.entered(node, frame), entry
                found.how = "table"
            case tree.Number() | tree.Constant():
                found.how = "constant"
            case tree.Comprehension() if entry is not None:
                inside = self.turn(node, frame, entry)
                found.turn = found.turn or (node, inside)
                return node.element, inside, None
            case tree.Operation():
                return self._operation(found, node, frame, entry)
            case tree.Call():
                return self._call(found, node, frame, entry)
            case tree.Name():
                found.how = "expression"
        return None

    def _variable(self, found: Origin, node: tree.Variable, home: RowFrame, entry: int | None) -> _Hop:
        if home.loop and home.around and entry is None:
            return home.loop.sources[home.loop.names.index(node.name)], home.around, home.position
        if home.caller:
            call, outer = home.caller
            handed_on = tree.Label(call.target.symbol, call.target.title)
            if not (call.target.source or found.picks) and found.labels[-1:] == [handed_on]:
                found.labels.pop()  # a helper that changes nothing does not rename the value
            return call.arguments[list(home.variables).index(node.name)], outer, entry
        found.how = "argument"
        return None

    def _read(self, found: Origin, node: tree.Read, frame: RowFrame, entry: int | None) -> None:
        owner, path, dataset = self.evaluator.owner(node, frame), node.source.path, self.evaluator.dataset
        if owner.state == KNOWN:
            row = row_of(owner.data)
            if entry is not None and dataset.get(path, row):
                path, row = f"{path}[]", dataset.link(path, row) + entry
            if unit := dataset.units.get((path, row)):
                found.is_converted = not round(math.log10(unit.factor / found.kind.unit.factor), 9).is_integer()
            # Where there is a cell already, this field is assumed in its place.
            found.how, found.cell = ("constant", found.cell) if found.cell else ("cell", (path, row))

    def _operation(self, found: Origin, node: tree.Operation, frame: RowFrame, entry: int | None) -> _Hop:
        operands, value = node.operands, self.evaluator.value
        if node.op == "if":
            condition = value(operands[0], frame)
            if condition.state != KNOWN:
                return None
            other = operands[2]
            if condition.data or not (isinstance(other, tree.Operation) and other.op == "if"):
                found.conditions.append((operands[0], frame))
            return operands[1 if condition.data else 2], frame, entry
        if entry is not None:
            if node.op == "list":
                return operands[entry], frame, None
            if node.op != "+":
                return None
            first = len(value(operands[0], frame).entries)
            return (operands[0], frame, entry) if entry < first else (operands[1], frame, entry - first)
        if node.op == "index" and found.value.state == KNOWN:
            position = round(float(value(operands[1], frame).data)) % len(value(operands[0], frame).entries)
            found.picks.append(Pick("", operands[0], frame, position))
            return operands[0], frame, position
        if simpler := self.simplified(node, frame):
            return simpler, frame, None
        if node.op == "neg" and isinstance(operands[0], tree.Number):
            found.how = "constant"
        elif is_written_out(node):
            found.how = "expression"
        return None

    def _call(self, found: Origin, node: tree.Call, frame: RowFrame, entry: int | None) -> _Hop:
        name, first = node.name, node.arguments[0]
        if name == "default" and isinstance(first, tree.Read):
            owner = self.evaluator.owner(first, frame)
            if owner.state != KNOWN or self.evaluator.value(first, frame).state == KNOWN:
                return first, frame, None
            found.cell = found.cell or (first.source.path, row_of(owner.data))
            found.name = found.name or first.name
            found.labels.append(own_label(first, frame, self.model))
            return node.arguments[1], frame, None
        if is_written_out(node):
            nil = found.value.data == 0 and name in ("min", "max")
            nil = nil and all(isinstance(each, tree.Number) or self.is_nil(each, frame) for each in node.arguments)
            found.how = "constant" if nil else "expression"
        elif found.value.state == KNOWN and name in ("min", "max", "first", "last", "sorted", "distinct"):
            if (entry is None and name in ("sorted", "distinct")) or len(node.arguments) > 1:
                return None
            entries = self.evaluator.value(first, frame).entries
            order = range(len(entries) - 1, -1, -1) if name == "last" else itertools.count()
            own = self.evaluator.value(node, frame)
            data = own.data if entry is None else own.entries[entry].value.data
            position = next(n for n in order if entries[n].value.data == data)
            if entry is None:
                found.picks.append(Pick(name, first, frame, position))
                if not found.labels and name in ("min", "max") and len(entries) > 1:
                    found.index = name
            return first, frame, position
        return None


def first_of(texts: list[Text], lang: str) -> str:
    for text in texts:
        if text.en:
            return text(lang)
    return ""

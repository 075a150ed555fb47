"""Writes out a calculation: each step in symbols, then with its numbers, then its value."""

from __future__ import annotations

import dataclasses
import functools
import itertools
import math

from normcheck.core.quantity import DIGITS, in_unit, number_digits
from normcheck.core.text import NO_TEXT
from normcheck.engine.results import Comparison, Line
from normcheck.language import tree
from normcheck.language.definitions import Formula
from normcheck.language.logic import KNOWN
from normcheck.language.rows.display import value_text
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.values import Value

_ALL_DIGITS = 12  # a value that was typed is shown whole


class Working:
    """Gathers lines so that each comes after those that it uses, and none comes twice."""

    def __init__(self, evaluator: RowEvaluator) -> None:
        self.evaluator = evaluator
        self._lines: list[Line] = []
        self._rounded = False  # whether a number that was put in lost any digit
        self._seen: set[tuple[type, tree.Node, RowFrame]] = set()
        self._last: tuple[tree.Node, RowFrame] | None = None  # the call whose value the last line gives

    @property
    def lines(self) -> list[Line]:
        unique: dict[object, list[Line]] = {}
        for line in self._lines:
            unique.setdefault((line.name, line.value), []).append(line)
        repeats = {id(line) for same in unique.values() if same[1:] for line in _repeats(same)}
        return [line for line in self._lines if id(line) not in repeats]

    def comparison(self, node: tree.Node, frame: RowFrame, comparison: Comparison) -> None:
        self.visit(node, frame, 0)
        actual, limit = comparison.sides
        self._add(Line("", node, node, actual + f" {comparison.relation} " + limit), frame, comparison.digits)

    def formula(self, formula: Formula, inside: RowFrame, depth: int) -> None:
        self._named(formula.id.partition(":")[2], self.evaluator.body(formula), inside, depth, formula)

    def visit(self, node: tree.Node, frame: RowFrame, depth: int) -> None:
        frame = frame.at(node.level)
        if isinstance(node, tree.Step | tree.Apply):
            key = (type(node), node.target if isinstance(node, tree.Step) else node, frame)
            if key in self._seen:
                return
            self._seen.add(key)
        over = tree.resolved(node.arguments[0]) if isinstance(node, tree.Call) and node.name in ("min", "max") else None
        if isinstance(node, tree.Step):
            self._named(node.name, node.target, frame, depth)
        elif isinstance(over, tree.Comprehension):
            self._governing_turn(node, over, frame, depth)
        elif not isinstance(node, tree.Comprehension):
            for child in [taken] if (taken := self._taken(node, frame)) else node.children():
                self.visit(child, frame, depth)
        if isinstance(node, tree.Apply):
            self._called(node, frame, depth)

    def _called(self, node: tree.Apply, frame: RowFrame, depth: int) -> None:
        target, value = node.target, self.evaluator.value(node, frame)
        if value.state != KNOWN or node.type.kind not in ("number", "record"):
            return
        if isinstance(target, Formula):
            self.formula(target, self.evaluator.inside(node, frame), depth + 1)
        else:
            shown = value_text(value, node.type, self.evaluator.dataset)
            self._add(Line("", node, node, shown, target.source, target.title, depth), frame)
        self._last = (node, frame) if node.type.kind == "number" else None

    def _governing_turn(self, node: tree.Node, over: tree.Comprehension, frame: RowFrame, depth: int) -> None:
        extreme = self.evaluator.value(node, frame)
        if extreme.state == KNOWN:
            position = [each.value.data for each in self.evaluator.value(over, frame).entries].index(extreme.data)
            turns = self.evaluator.expand(over.loops, frame.at(over.level), over.first_level)
            for inside, _ in itertools.islice(turns, position, position + 1):
                self.visit(over.element, inside, depth)

    def _named(self, name: str, node: tree.Node, frame: RowFrame, depth: int, of: Formula | None = None) -> None:
        """The line of a step or a formula. One that only hands values on to a formula gives that line its name."""
        self.visit(node, frame, depth)
        value = self.evaluator.value(node, frame)
        if value.state != KNOWN or node.type.kind != "number":
            return
        shown = value_text(value, of.type if of else node.type, self.evaluator.dataset)
        source, title = (of.source, of.title) if of else (NO_TEXT, NO_TEXT)
        inner = node
        while taken := self._taken(inner, frame):
            inner = taken
        plain = all(isinstance(each, tree.Number) or _stands_for_a_value(each) for each in inner.children())
        if plain and self._last == (inner, frame.at(inner.level)):
            last = self._lines.pop()
            source, title = last.source or source, last.title or title
            self._lines.append(dataclasses.replace(last, name=name, value=shown, source=source, title=title))
        else:
            self._add(Line(name, node, node, shown, source, title, depth), frame)

    def _add(self, line: Line, frame: RowFrame, digits: int = DIGITS) -> None:
        """The line comes with the expression as it was written in place of its symbols and its figures."""
        symbols = line.symbols
        if _has_choice(symbols):
            symbols = tree.rewritten(symbols, lambda part: part if _holds_loops(part) else self._taken(part, frame))
        figures = self._with_numbers(line.figures, frame, digits)
        self._lines.append(Line(line.name, symbols, figures, line.value, line.source, line.title, line.depth))
        self._last = None

    def _taken(self, node: tree.Node, frame: RowFrame) -> tree.Node | None:
        """Of a choice, only the branch that was taken is shown."""
        if isinstance(node, tree.Operation) and node.op == "if":
            condition = self.evaluator.value(node.operands[0], frame)
            if condition.state == KNOWN:
                return node.operands[1 if condition.data else 2]
        return None

    def _with_numbers(self, root: tree.Node, frame: RowFrame, digits: int) -> tree.Node:
        """The tree with values put in, to as many digits as it takes for them to give the value that is shown."""
        for shown in (digits, digits + 2, digits + 5, _ALL_DIGITS):
            self._rounded = False
            result = tree.rewritten(root, functools.partial(self._value_of, root, frame, shown))
            if not self._rounded:
                break
            sides = (
                zip(root.operands, result.children(), strict=True)
                if isinstance(root, tree.Compare)
                else [(root, result)]
            )
            if all(self._reproduces(rounded, self.evaluator.value(exact, frame), digits) for exact, rounded in sides):
                break
        return result

    def _value_of(self, root: tree.Node, frame: RowFrame, digits: int, node: tree.Node) -> tree.Node | None:
        if not _stands_for_a_value(node) or (node is root and isinstance(node, tree.Apply)):
            return self._taken(node, frame)
        value = self.evaluator.value(node, frame)
        if value.state != KNOWN or node.type.kind != "number":
            return tree.Figure(value_text(value, node.type, self.evaluator.dataset, digits), type=node.type)
        amount = in_unit(value.data, unit := node.type.unit)
        number = number_digits(amount, _ALL_DIGITS if isinstance(node, tree.Read) else digits)
        self._rounded |= float(number) != amount
        return tree.Number(number, unit, unit.name, type=node.type)

    def _reproduces(self, rounded: tree.Node, exact: Value, digits: int) -> bool:
        if exact.state != KNOWN or isinstance(rounded, tree.Number):
            return True
        if any(isinstance(part, tree.Figure | tree.Apply) for part in tree.walk(rounded)):
            return True
        again = RowEvaluator(self.evaluator.dataset).value(rounded, RowFrame())
        return again.state == KNOWN and math.isclose(again.data, exact.data, rel_tol=3 * 10.0**-digits)


def _repeats(lines: list[Line]) -> list[Line]:
    formulas = [line.formula for line in lines]
    return [line for n, line in enumerate(lines) if formulas.index(formulas[n]) < n]


@functools.lru_cache(maxsize=256)
def _has_choice(node: tree.Node) -> bool:
    return (type(node) is tree.Operation and node.op == "if") or any(map(_has_choice, node.children()))


def _holds_loops(node: tree.Node) -> bool:
    """Choices inside a loop differ from turn to turn, so they are printed whole."""
    return any(isinstance(part, tree.Comprehension) for part in [node, *node.children()[:1]]) and _stands_for_a_value(
        node
    )


def _stands_for_a_value(node: tree.Node) -> bool:
    if isinstance(node, tree.Call):
        return node.name in ("default", "given") or any(part.type.kind == "list" for part in node.arguments)
    if isinstance(node, tree.Operation):
        return node.op == "index"
    return isinstance(node, tree.Read | tree.Part | tree.Variable | tree.Step | tree.Apply | tree.Comprehension)

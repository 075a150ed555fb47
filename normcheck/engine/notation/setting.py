"""Sets an expression in symbols and with numbers at once, and works out what those numbers give."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from normcheck.core.quantity import in_unit, number_digits
from normcheck.engine.notation import marks
from normcheck.engine.notation.marks import Math
from normcheck.engine.notation.origins import Follower, Origin, is_written_out
from normcheck.language import tree, vocabulary
from normcheck.language.faults import Undefined
from normcheck.language.logic import KNOWN
from normcheck.language.rows.evaluator import RowFrame
from normcheck.language.rows.numbers import Numbers
from normcheck.language.rows.values import Value
from normcheck.language.types import Type

_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_NUMBERS = Numbers()


class Setting(NamedTuple):
    symbols: Math
    figures: Math
    value: float  # what the figures give as they are printed, in base units; NaN if they give nothing


class Setter:
    """`named` sets a value that has a name, and `summed` a sum or a mean. `inlined` gathers what had no name."""

    def __init__(
        self,
        follower: Follower,
        lang: str,
        named: Callable[[Origin], Setting],
        summed: Callable[[tree.Call, RowFrame], Setting],
    ) -> None:
        self.follower, self.lang, self.named, self.summed = follower, lang, named, summed
        self.inlined: list[Origin] = []

    def set(self, node: tree.Node, frame: RowFrame) -> Setting:
        if isinstance(node, tree.Number):
            number = marks.number(float(node.digits), node.unit, 15, self.lang)
            return Setting(number, number, node.amount)
        if isinstance(node, tree.Name):
            return Setting(marks.symbol("π"), marks.symbol("π"), math.pi)
        if not is_written_out(node):
            return self.of_origin(self.follower.origin(node, frame))
        if simpler := self.follower.simplified(node, frame):
            return self.set(simpler, frame)
        if isinstance(node, tree.Call):
            return self.summed(node, frame) if node.name in ("sum", "mean") else self._call(node, frame)
        assert isinstance(node, tree.Operation)
        first = self.set(node.operands[0], frame)
        if node.op == "neg":
            return Setting(marks.negative(first.symbols), marks.negative(first.figures), -first.value)
        second, sign = self.set(node.operands[1], frame), vocabulary.SIGNS.get(node.op, node.op)
        return Setting(
            marks.operation(sign, first.symbols, second.symbols),
            marks.operation(sign, first.figures, second.figures),
            _computed(_NUMBERS.operate, node.op, first.value, second.value),
        )

    def of_origin(self, found: Origin) -> Setting:
        if found.name or found.how not in ("expression", "constant") or not is_written_out(found.node):
            return self.named(found)
        self.inlined.append(found)
        return self.set(found.node, found.frame)

    def _call(self, node: tree.Call, frame: RowFrame) -> Setting:
        name, arguments = node.name, [self.set(each, frame) for each in node.arguments]
        values = [each.value for each in arguments]
        value = {"min": min, "max": max}[name](values) if values[1:] else _computed(_NUMBERS.function, name, *values)
        symbols, figures = [each.symbols for each in arguments], [each.figures for each in arguments]
        return Setting(applied(name, symbols, self.lang), applied(name, figures, self.lang), value)


def applied(name: str, arguments: list[Math], lang: str) -> Math:
    """A built-in function of numbers."""
    if name in _FENCES:
        return marks.fenced(arguments[0], _FENCES[name])
    if name in ("sqrt", "cbrt"):
        return Math("root", "3" * (name == "cbrt"), (arguments[0],), rank=marks.POWER)
    return marks.function(vocabulary.FUNCTIONS[name](lang), arguments, ";" if lang == "ru" else ",")


def rounded(value: Value, kind: Type, digits: int) -> float:
    """The value as it is printed, in base units."""
    if value.state != KNOWN or kind.kind != "number":
        return math.nan
    return float(number_digits(in_unit(value.data, kind.unit), digits)) * kind.unit.factor


def _computed(function: Callable[..., float], name: str, *values: float) -> float:
    try:
        return float(function(name, *values))
    except (Undefined, ValueError, OverflowError):
        return math.nan

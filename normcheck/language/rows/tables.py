"""Looks up one value in a table."""

from fractions import Fraction
from typing import Any

from normcheck.core.text import Text, joined
from normcheck.language.definitions import Band, Branch, Cell, Key, Table
from normcheck.language.logic import KNOWN
from normcheck.language.rows.display import plain_text
from normcheck.language.rows.lists import certain, computed
from normcheck.language.rows.numbers import Numbers, holds
from normcheck.language.rows.values import Value, resting_on, undefined


def look_up(numbers: Numbers, table: Table, arguments: list[Value]) -> Value:
    def nothing() -> Value:
        known = [(p, value) for p, value in zip(table.parameters, arguments, strict=True) if value.state == KNOWN]
        where = joined("; ", [p.wording + " = " + plain_text(value.data, p.type) for p, value in known])
        return undefined(table.label + Text(" gives no value for ", " не даёт значения при ") + where)

    def descend(node: Branch | Cell, depth: int) -> Value:
        if not isinstance(node, Branch):
            return nothing() if node is None else _cell(numbers, node)
        if node.keys == [None]:
            return descend(node.below[0], depth + 1)
        x = arguments[depth]
        if x.state != KNOWN:
            return resting_on(arguments[depth:])
        for key, below in zip(node.keys, node.below, strict=True):
            if _matches(numbers, key, x.data):
                return descend(below, depth + 1).noting(x.notes)
        points = [numbers.of(point) for point in node.points] if table.linear[depth] else []
        for n in range(len(points) - 1):
            if points[n] < x.data < points[n + 1]:
                share = Value((x.data - points[n]) / (points[n + 1] - points[n]), notes=x.notes)
                low, high = (descend(below, depth + 1) for below in node.below[n : n + 2])
                return computed(lambda t, a, b: numbers.add(a * (1 - t), b * t), share, low, high)
        return resting_on([nothing(), *arguments[depth:]])

    return descend(table.root, 0)


def _matches(numbers: Numbers, key: Key, x: Any) -> bool:
    if not isinstance(key, Band):
        return key is None or bool(key == x)
    ends = (key.low, ">" + "=" * key.includes_low), (key.high, "<" + "=" * key.includes_high)
    return all(end is None or holds(op, x, numbers.of(end)) for end, op in ends)


def _cell(numbers: Numbers, cell: Cell) -> Value:
    if isinstance(cell, tuple):
        return certain([Value(word) for word in cell])
    return Value(numbers.of(cell) if isinstance(cell, Fraction) else cell)

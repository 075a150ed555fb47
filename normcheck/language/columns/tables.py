"""Looks up whole columns in a table."""

from fractions import Fraction
from typing import Any

import numpy as np

from normcheck.language.columns.arithmetic import add, compare
from normcheck.language.columns.values import Column, Lists, blank, choose, dtype_of, states, worst
from normcheck.language.definitions import Band, Branch, Cell, Key, Table
from normcheck.language.logic import KNOWN, UNDEFINED
from normcheck.language.work import COLUMN, VALUE, Work
from normcheck.model.dataset import Array

_FEW_ROWS = 200  # for which Python is quicker than a pass of numpy for each key


def look_up(table: Table, arguments: list[Column], work: Work) -> Any:
    return _descend(table, table.root, arguments, np.ones(len(arguments[0].data), bool), work)


def _descend(table: Table, node: Branch | Cell, arguments: list[Column], wanted: Array, work: Work) -> Any:
    """The values for the rows that are `wanted`. `arguments` are those not used yet."""
    size = len(wanted)
    if not isinstance(node, Branch):
        return _cell(table, node, size)
    work.spend(len(node.keys) * (COLUMN + VALUE * size))
    x, rest = arguments[0], arguments[1:]
    if node.keys == [None]:
        return _descend(table, node.below[0], rest, wanted, work)
    if size <= _FEW_ROWS and not rest and table.type.kind != "list" and all(type(key) is str for key in node.keys):
        return _by_word(table, node, x)
    result = blank(table.type, worst(states(size, UNDEFINED), *(argument.state for argument in arguments)))
    wanted = wanted & (x.state == KNOWN)
    linear = table.linear[-len(arguments)]
    points = [float(point) for point in node.points] if linear else []
    # Of a long interpolated table, only the keys on either side of some value can matter.
    above = set(np.searchsorted(points, x.data[wanted]).tolist()) if linear else set()
    near = [n for n in range(len(node.keys)) if not linear or n in above or n + 1 in above]
    for key, below in ((node.keys[n], node.below[n]) for n in near):
        if np.count_nonzero(wanted) and np.count_nonzero(hit := wanted & _matches(key, x)):
            result = choose(hit, _descend(table, below, rest, hit, work), result)
            wanted = wanted & ~hit
    if linear and np.count_nonzero(wanted):
        for n in sorted(each - 1 for each in above if 0 < each < len(points)):
            if np.count_nonzero(hit := wanted & (points[n] < x.data) & (x.data < points[n + 1])):
                low, high = (_descend(table, below, rest, hit, work) for below in node.below[n : n + 2])
                share = (x.data - points[n]) / (points[n + 1] - points[n])
                between = add(low.data * (1 - share), high.data * share)
                result = choose(hit, Column(between, worst(low.state, high.state)), result)
    return result


def _by_word(table: Table, node: Branch, x: Column) -> Column:
    """The last argument of most tables is a word, and one pass finds it for all the rows."""
    cells = dict(zip(node.keys[::-1], node.below[::-1], strict=True))
    found = [cells.get(word) for word in x.data.tolist()]
    data = [0 if cell is None else float(cell) if isinstance(cell, Fraction) else cell for cell in found]
    state = np.array([UNDEFINED if cell is None else KNOWN for cell in found], np.uint8)
    return Column(np.array(data, dtype_of(table.type)), np.maximum(state, x.state))


def _matches(key: Key, x: Column) -> Array:
    if not isinstance(key, Band):
        return np.ones(len(x.data), bool) if key is None else np.asarray(x.data == key, bool)
    inside = np.ones(len(x.data), bool)
    for end, op, included in ((key.low, ">", key.includes_low), (key.high, "<", key.includes_high)):
        if end is not None:
            inside &= compare(op + "=" * included, x, Column(np.array([float(end)]), states(1))).data
    return inside


def _cell(table: Table, cell: Cell, size: int) -> Any:
    if cell is None:
        return blank(table.type, states(size, UNDEFINED))
    if isinstance(cell, tuple):
        items = Column(np.array(cell, object), states(len(cell)))
        return Lists.gathered(1, np.zeros(len(cell), int), items).repeat(size)
    result = Column.blank(table.type, size, KNOWN)
    result.data[:] = float(cell) if isinstance(cell, Fraction) else cell
    return result

"""Arithmetic, comparisons and three-valued logic on columns. Whatever is not finite is undefined."""

import math
from collections.abc import Callable

import numpy as np

from normcheck.core.tolerance import PARTS
from normcheck.language.columns.values import ONE_STATE, ONE_TRUTH, Column, worst
from normcheck.language.dates import years_between
from normcheck.language.logic import KNOWN
from normcheck.model.dataset import Array


def close(a: Array | float, b: Array | float) -> Array:
    return np.less_equal(np.abs(a - b), np.maximum(np.abs(a), np.abs(b)) / PARTS)


def add(a: Array, b: Array) -> Array:
    return np.where(close(a, -b), 0.0, a + b)


def snapped(x: Array) -> Array:
    """Whole where it is equal to a whole number."""
    nearest = np.round(x)
    return np.where(close(x, nearest), nearest, x)


def finite(data: Array, *operands: Column) -> Column:
    state, good = worst(*[operand.state for operand in operands]), np.isfinite(data)
    if np.count_nonzero(good) == len(good):
        return Column(data, state)
    return Column(np.where(good, data, 0.0), state).undefined_where(~good)


def _sin(degrees: Array, quarter_turns: int = 0) -> Array:
    turns = snapped(degrees / 90)
    plain = np.cos(np.radians(degrees)) if quarter_turns else np.sin(np.radians(degrees))
    return np.where(turns == np.round(turns), np.round(np.sin((turns + quarter_turns) % 4 * np.pi / 2)), plain)


OPERATORS: dict[str, Callable[[Array, Array], Array]] = {
    "+": add,
    "-": lambda a, b: add(a, -b),
    "*": np.multiply,
    "/": np.divide,
    "^": lambda a, b: np.power(a, snapped(b)),
}

FUNCTIONS: dict[str, Callable[[Array], Array]] = {
    "abs": np.abs,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "exp": np.exp,
    "ln": lambda x: np.where(close(x, 1.0), 0.0, np.log(x)),
    "log10": lambda x: np.where(close(x, 1.0), 0.0, np.log10(x)),
    "ceil": lambda x: np.ceil(snapped(x)),
    "floor": lambda x: np.floor(snapped(x)),
    "sin": _sin,
    "cos": lambda x: _sin(x, 1),
    "tan": lambda x: _sin(x) / _sin(x, 1),
    "cot": lambda x: _sin(x, 1) / _sin(x),
    "asin": lambda x: np.degrees(np.arcsin(snapped(x))),
    "acos": lambda x: np.degrees(np.arccos(snapped(x))),
    "atan": lambda x: np.degrees(np.arctan(x)),
}


def operate(op: str, a: Column, b: Column) -> Column:
    if len(a.data) == len(b.data) == 1 and op != "^" and math.isfinite(x := _of_two(op, a.data.item(), b.data.item())):
        return Column(np.array([x], float), ONE_STATE[_worse(a, b)])
    return finite(OPERATORS[op](a.data, b.data), a, b)


def _of_two(op: str, x: float, y: float) -> float:
    if op in "+-":
        y = y if op == "+" else -y
        return 0.0 if _are_close(x, -y) else x + y
    return x * y if op == "*" else x / y if y else math.nan


def _are_close(x: float, y: float) -> bool:
    return abs(x - y) <= max(abs(x), abs(y)) / PARTS


def _worse(a: Column, b: Column) -> int:
    state: int = max(a.state.item(), b.state.item())
    return state


def compare(op: str, a: Column, b: Column) -> Column:
    if len(a.data) == len(b.data) == 1:
        x, y = a.data.item(), b.data.item()
        equal = _are_close(x, y) if type(x) is float else x == y
        holds = op in ("==", "<=", ">=") if equal else op == "!=" or (op != "==" and (x < y if op[0] == "<" else x > y))
        return ONE_TRUTH[_worse(a, b)][holds]
    same = close(a.data, b.data) if a.data.dtype == float else np.asarray(a.data == b.data, bool)
    if op in ("==", "!="):
        result = same if op == "==" else ~same
    else:
        beyond = a.data < b.data if op[0] == "<" else a.data > b.data
        result = beyond | same if op[-1] == "=" else beyond & ~same
    return Column(result, np.maximum(a.state, b.state))


def among(words: frozenset[object], a: Column) -> Column:
    if len(a.data) == 1:
        return ONE_TRUTH[int(a.state.item())][a.data.item() in words]
    return Column(np.fromiter(map(words.__contains__, a.data.tolist()), bool, len(a.data)), a.state)


def negation(a: Column) -> Column:
    return ONE_TRUTH[a.state.item()][not a.data.item()] if len(a.data) == 1 else Column(~a.data, a.state)


def both(a: Column, b: Column) -> Column:
    if len(a.data) == len(b.data) == 1:
        return ONE_TRUTH[KNOWN][False] if a.count_of(False) or b.count_of(False) else ONE_TRUTH[_worse(a, b)][True]
    possible = ~(a.false | b.false)
    return Column(possible, np.maximum(a.state, b.state) * possible)


def either(a: Column, b: Column) -> Column:
    if len(a.data) == len(b.data) == 1:
        return ONE_TRUTH[KNOWN][True] if a.count_of(True) or b.count_of(True) else ONE_TRUTH[_worse(a, b)][False]
    sure = a.true | b.true
    return Column(sure, np.maximum(a.state, b.state) * ~sure)


def date_difference(a: Column, b: Column) -> Column:
    result = Column(np.zeros(len(a.data)), worst(a.state, b.state))
    for row in np.flatnonzero(result.state == KNOWN):
        result.data[row] = years_between(int(b.data[row]), int(a.data[row]))
    return result

"""Mathematics as it is written, whatever it is then typeset with."""

from __future__ import annotations

import functools
import re
from collections.abc import Mapping
from typing import Literal, NamedTuple

from normcheck.core.quantity import number_digits
from normcheck.core.units import Unit

RELATION, SUM, NEGATIVE, PRODUCT, FRACTION, QUANTITY, POWER, ATOM = range(8)
_INDICES = re.compile(r"([^_^]*)(?:_([^^]*))?(?:\^([^_]*))?(?:_(.*))?", re.DOTALL)


class Math(NamedTuple):
    """What `text` and `parts` hold depends on the kind.

    symbol    its letter; `lower` and `upper` are its indices
    number    its digits; `lower` is its unit with the space before it, and `upper` a power of ten
    words     a title that stands for a value with no symbol, or a value that is no number
    sign      an operator, a relation or a separator
    function  its name, with `upper` for a power; the argument is the part
    row       parts side by side
    fence     the two brackets around the part
    fraction, power    two parts
    root      its degree, or nothing for a square root
    total     Σ before the part
    """

    kind: Literal["symbol", "number", "words", "sign", "function", "row", "fence", "fraction", "power", "root", "total"]
    text: str = ""
    parts: tuple[Math, ...] = ()
    lower: str = ""
    upper: str = ""
    rank: int = ATOM  # how tightly it binds


@functools.lru_cache(maxsize=4096)
def symbol(written: str, index: str = "") -> Math:
    """From `σ_zp` or `γ_II^н`. `index` joins the lower index, in place of an i or a j that ends it."""
    match = _INDICES.fullmatch(written)
    letter, lower, upper = (match[1], match[2] or match[4] or "", match[3] or "") if match else (written, "", "")
    if index:
        *others, last = lower.split(",")
        lower = ",".join(filter(None, [*others, last * (last not in ("i", "j", index)), index]))
    return Math("symbol", letter, (), lower, upper, PRODUCT if re.search(r"[/·][^)]*$", letter) else ATOM)


def words(text: str) -> Math:
    return Math("words", text)


@functools.cache
def sign(text: str) -> Math:
    return Math("sign", text)


def number(value: float, unit: Unit, digits: int, lang: str) -> Math:
    """`value` is in `unit`."""
    shown = number_digits(value, digits)
    return _number(shown, "°" if unit.name == "deg" else f" {unit.label(lang, shown)}" if unit.name else "", lang)


@functools.lru_cache(maxsize=4096)
def _number(shown: str, label: str, lang: str) -> Math:
    mantissa, _, exponent = shown.partition("e")
    mantissa = mantissa.replace("-", "−")
    power = str(int(exponent)).replace("-", "−") if exponent else ""
    rank = NEGATIVE if shown[0] == "-" else PRODUCT if power else QUANTITY if label else ATOM
    return Math("number", mantissa.replace(".", ",") if lang == "ru" else mantissa, (), label, power, rank)


def fenced(inner: Math, brackets: str = "()") -> Math:
    return Math("fence", brackets, (inner,))


def binding(inner: Math, at_least: int) -> Math:
    return fenced(inner) if inner.rank < at_least else inner


def row(rank: int, *parts: Math) -> Math:
    return Math("row", "", parts, "", "", rank)


def operation(op: str, left: Math, right: Math) -> Math:
    """`op` is one of + − · / ^."""
    if op == "/":
        return Math("fraction", "", (left, right), rank=FRACTION)
    if op == "^":
        if left.kind == "function" and right.kind == "number" and right.text in ("2", "3") and not left.upper:
            return left._replace(upper=right.text)
        return Math("power", "", (fenced(left) if left.upper else binding(left, ATOM), right), rank=POWER)
    rank = PRODUCT if op == "·" else SUM
    first = fenced(left) if rank == PRODUCT and (left.rank <= SUM or left.kind == "total") else left
    loose = right.rank < SUM or (right.rank == SUM and op != "+") or _starts_with_minus(right)
    last = fenced(right) if loose else right
    sides = [each.parts if each.kind == "row" and each.rank == rank else (each,) for each in (first, last)]
    return row(rank, *sides[0], sign(op), *sides[1])


def substituted(math: Math, others: Mapping[Math, Math]) -> Math:
    if not math.parts:
        return others.get(math, math)
    parts = tuple(substituted(part, others) for part in math.parts)
    return operation("^", *parts) if math.kind == "power" else math._replace(parts=parts)


def _starts_with_minus(math: Math) -> bool:
    return math.rank == NEGATIVE or (math.kind in ("row", "fraction") and _starts_with_minus(math.parts[0]))


def negative(inner: Math) -> Math:
    return row(NEGATIVE, sign("−"), binding(inner, PRODUCT))


def function(name: str, arguments: list[Math], separator: str) -> Math:
    first = arguments[0]
    if len(arguments) == 1 and first.kind in ("symbol", "number") and first.rank >= QUANTITY and name != "exp":
        return Math("function", name, (first,), rank=QUANTITY)
    listed = [part for each in arguments for part in (sign(separator), each)][1:]
    return Math("function", name, (fenced(row(RELATION, *listed) if listed[1:] else first),), rank=POWER)


def total(term: Math) -> Math:
    return Math("total", "", (binding(term, PRODUCT),), rank=PRODUCT)

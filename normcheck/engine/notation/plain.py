"""Mathematics as one line of plain text."""

from __future__ import annotations

import functools

from normcheck.engine.notation.marks import ATOM, FRACTION, NEGATIVE, POWER, PRODUCT, QUANTITY, Math

_RAISED = str.maketrans("0123456789−()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def plain(math: Math) -> str:
    kind, text, parts, lower, upper, _ = math
    match kind:
        case "number":
            return text + (f"·10{upper.translate(_RAISED)}" if upper else "") + lower
        case "symbol":
            return _symbol(text, lower, upper)
        case "sign":
            return f"{text} " if text in ",;" else f" {text} "
        case "row":
            return "−" + plain(parts[1]) if math.rank == NEGATIVE else "".join(map(plain, parts))
        case "fence":
            return text[0] + plain(parts[0]) + text[1]
        case "fraction":
            above, below = parts
            is_ratio = below.kind == "fraction" or (below.kind == "number" and "/" in below.lower)
            last = f"({plain(below)})" if is_ratio else _bound(below, PRODUCT if below.kind == "total" else FRACTION)
            return f"{_bound(above, NEGATIVE)} / {last}"
        case "power":
            return plain(parts[0]) + _power(_bound(parts[1], ATOM))
        case "root":
            return ("∛" if text else "√") + _bound(parts[0], POWER + 1)
        case "function":
            return text + upper.translate(_RAISED) + " " * (math.rank == QUANTITY) + plain(parts[0])
        case "total":
            return "Σ" + _bound(parts[0], POWER)
    return text


def _bound(math: Math, at_least: int) -> str:
    return f"({plain(math)})" if math.rank < at_least else plain(math)


def _power(exponent: str) -> str:
    raised = exponent.translate(_RAISED)
    return raised if set(raised).isdisjoint(exponent) else f"^{exponent}"


@functools.lru_cache(maxsize=4096)
def _symbol(letter: str, lower: str, upper: str) -> str:
    index = lower.translate(_LOWERED) if lower.isdecimal() else f"_{lower}" * bool(lower)
    return letter + index + (upper.translate(_RAISED) if set(upper) <= set("*′0123456789()") else f"^{upper}")

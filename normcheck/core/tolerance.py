"""The one tolerance: numbers within a relative 1e-9 are equal. Works on floats and on sympy numbers."""

from typing import Any

PARTS = 10**9


def equal(a: Any, b: Any) -> bool:
    gap = abs(a - b) * PARTS
    return bool(gap <= abs(a) or gap <= abs(b))


def less(a: Any, b: Any) -> bool:
    return bool(a < b) and not equal(a, b)

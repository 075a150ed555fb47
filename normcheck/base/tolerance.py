"""The one tolerance: numbers within a relative 1e-9 are equal. Works on floats and on sympy numbers."""

from typing import Any

PARTS = 10**9


def equal(a: Any, b: Any) -> bool:
    return bool(abs(a - b) * PARTS <= max(abs(a), abs(b)))


def less(a: Any, b: Any) -> bool:
    return bool(a < b) and not equal(a, b)

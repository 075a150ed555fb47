"""sympy's numbers for the row evaluator: rationals stay exact, and anything else is carried to 50 digits."""

from fractions import Fraction
from typing import Any

import sympy

from normcheck.language.rows.numbers import Numbers

_DIGITS = 50
_MOST_BITS = 2000  # a longer fraction is rounded, which keeps the work bounded
_SMALLEST = sympy.Float("1e-320")


class ExactNumbers(Numbers):
    pi = sympy.pi
    steps, function_steps = 3 * Numbers.steps, 200

    def of(self, value: Fraction | float | int) -> Any:
        """A float from a project stands for the decimal that was typed, not for its binary neighbour."""
        exact = Fraction(repr(value)) if isinstance(value, float) else Fraction(value)
        return sympy.Rational(exact.numerator, exact.denominator)

    def settled(self, value: Any) -> Any:
        if not value.is_Rational or _bits(value) > _MOST_BITS:
            value = value.evalf(_DIGITS)
            if abs(value) < _SMALLEST:
                return sympy.S.Zero
        return super().settled(value)

    def power(self, base: Any, exponent: Any) -> Any:
        if base.is_Rational and exponent.is_Rational and exponent.q <= 3 and _bits(base) * abs(exponent.p) <= 400:
            return base**exponent
        return base.evalf(_DIGITS) ** (exponent if exponent.is_Integer else exponent.evalf(_DIGITS))

    def elementary(self, name: str, x: Any) -> Any:
        if name in ("sqrt", "cbrt"):
            return sympy.sign(x) * self.power(abs(x), sympy.Rational(1, 2 if name == "sqrt" else 3))
        return sympy.log(x, 10) if name == "log10" else getattr(sympy, name)(x)


def _bits(value: Any) -> int:
    return int(value.p.bit_length() + value.q.bit_length())

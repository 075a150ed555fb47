"""Arithmetic on single numbers, over whichever kind of number is plugged in."""

from __future__ import annotations

import math
import sys
from fractions import Fraction
from typing import Any

from normcheck.core.text import Text
from normcheck.core.tolerance import PARTS, equal, less
from normcheck.language.faults import Undefined
from normcheck.language.work import TURN

TOO_LARGE = Text("a number is too large", "слишком большое число")
_BY_ZERO = Text("division by zero", "деление на ноль")
_NEGATIVE_ROOT = Text("a root of a negative number", "корень из отрицательного числа")
_PARTS = float(PARTS)
_SINES = (0, 1, 0, -1)


class Numbers:
    """Binary floats. A subclass replaces `of`, `settled`, `pi`, `power` and `elementary`."""

    pi: Any = math.pi
    steps = TURN  # the work of one operation
    function_steps = 0  # and what a power or a function takes beyond that

    def of(self, value: Fraction | float | int) -> Any:
        return float(value)

    def settled(self, value: Any) -> Any:
        if not abs(value) <= sys.float_info.max:
            raise Undefined(TOO_LARGE)
        return value

    def power(self, base: Any, exponent: Any) -> Any:
        return math.pow(base, exponent)

    def elementary(self, name: str, x: Any) -> Any:
        """A function of the `math` module, within its domain."""
        return getattr(math, name)(x)

    def add(self, a: Any, b: Any) -> Any:
        return self.of(0) if equal(a, -b) else self.settled(a + b)

    def divide(self, a: Any, b: Any) -> Any:
        if not b:
            raise Undefined(_BY_ZERO)
        return self.settled(a / b)

    def operate(self, op: str, a: Any, b: Any) -> Any:
        if op != "^" and type(a) is type(b) is float and b:  # the usual case, written out
            if op in "+-":
                result = a + b if op == "+" else a - b
                if (gap := abs(result) * _PARTS) <= abs(a) or gap <= abs(b):
                    return 0.0
            else:
                result = a * b if op == "*" else a / b
            if abs(result) <= sys.float_info.max:
                return result
        if op in ("+", "-"):
            return self.add(a, b if op == "+" else -b)
        if op in ("*", "/"):
            return self.settled(a * b) if op == "*" else self.divide(a, b)
        whole = self.whole(b)
        if not a:
            return self.divide(self.of(1), a) if b < 0 else self.of(int(not b))
        if a < 0 and whole is None:
            raise Undefined(_NEGATIVE_ROOT)
        if float(b) * math.log(abs(float(a)) or sys.float_info.min) > math.log(sys.float_info.max):
            raise Undefined(TOO_LARGE)
        return self.settled(self.power(a, b if whole is None else self.of(whole)))

    def whole(self, x: Any) -> int | None:
        """The whole number that `x` equals, if there is one."""
        nearest = round(float(x))
        return nearest if equal(x, self.of(nearest)) else None

    def function(self, name: str, x: Any) -> Any:
        if name == "abs":
            return abs(x)
        if name in ("ceil", "floor"):
            whole = self.whole(x)
            return self.of(getattr(math, name)(x) if whole is None else whole)
        if name in ("sin", "cos"):
            turns = self.whole(x / 90)
            if turns is not None:
                return self.of(_SINES[(turns + (name == "cos")) % 4])
            return self.settled(self.elementary(name, x * self.pi / 180))
        if name in ("tan", "cot"):
            sine, cosine = self.function("sin", x), self.function("cos", x)
            return self.divide(sine, cosine) if name == "tan" else self.divide(cosine, sine)
        if name in ("asin", "acos", "atan"):
            if name != "atan" and less(1, abs(x)):
                raise Undefined(Text(f"{name} of a number beyond 1", f"arc{name[1:]} числа, большего 1 по модулю"))
            whole = self.whole(x)
            return self.settled(self.elementary(name, x if whole is None else self.of(whole)) * 180 / self.pi)
        return self._root_or_logarithm(name, x)

    def _root_or_logarithm(self, name: str, x: Any) -> Any:
        if name in ("ln", "log10"):
            if x <= 0:
                raise Undefined(Text("a logarithm of zero or less", "логарифм неположительного числа"))
            return self.of(0) if equal(x, 1) else self.settled(self.elementary(name.replace("ln", "log"), x))
        if name == "sqrt" and x < 0:
            raise Undefined(_NEGATIVE_ROOT)
        if name == "exp" and x > math.log(sys.float_info.max):
            raise Undefined(TOO_LARGE)
        return self.settled(self.elementary(name, x))

    def total(self, values: list[Any]) -> Any:
        zero = self.of(0)
        gains, losses = sum((v for v in values if v > 0), zero), sum((v for v in values if v < 0), zero)
        return self.add(self.settled(gains), self.settled(losses))


def holds(op: str, a: Any, b: Any, numeric: bool = True) -> bool:
    if type(a) is type(b) is float:  # `equal`, written out for the most usual case
        gap = abs(a - b) * _PARTS
        same = gap <= abs(a) or gap <= abs(b)
    else:
        same = equal(a, b) if numeric else a == b
    if op in ("==", "!="):
        return same == (op == "==")
    return op[-1] == "=" if same else bool(a < b if op[0] == "<" else a > b)

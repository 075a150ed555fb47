"""What a native function is: a whole calculation that both evaluators call, in floats, on known values."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from normcheck.core.text import Text
from normcheck.language.faults import Undefined
from normcheck.language.types import Type
from normcheck.language.work import ROW, Work

UNEVEN = Text("the lists differ in length", "списки имеют разную длину")
_OUT_OF_REACH = Text("the numbers are too large or too small", "числа слишком велики или слишком малы")


@dataclass(frozen=True, slots=True)
class Native:
    """Lists come and go as tuples, and a record as a dict in which None is undefined, or as any object."""

    parameters: dict[str, Type]
    result: Type
    function: Callable[..., Any]
    steps: Callable[..., float]  # the work of a call, known before it is made
    per_item: tuple[str, ...] = ()  # these take one value for all, or a list with one for each
    version: int = 1  # raise it when the same arguments come to give another result: decisions made on it then lapse

    def pay(self, work: Work, arguments: tuple[Any, ...]) -> None:
        lengths = [len(each) for each in arguments if isinstance(each, tuple)]
        work.spend(ROW + sum(lengths) / 10)
        if (self.function, arguments) not in work.paid:
            work.spend_on_call(self.steps(*arguments), max(lengths, default=0))
            work.paid.add((self.function, arguments))

    def run(self, arguments: tuple[Any, ...]) -> Any:
        try:
            result = self.function(*arguments)
        except (ArithmeticError, ValueError):
            raise Undefined(_OUT_OF_REACH) from None
        if isinstance(result, float) and not math.isfinite(result):
            raise Undefined(_OUT_OF_REACH)
        return result

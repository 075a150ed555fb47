"""Evaluates something under every combination of the readings that it meets."""

import itertools
import math
from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

from normcheck.core.text import Text, joined
from normcheck.language.definitions import Formula
from normcheck.language.faults import TooMuchWork

T = TypeVar("T")
Readings = Mapping[Formula, int]
_MOST_COMBINATIONS = 256


def each_reading(evaluate: Callable[[Readings], tuple[T, Iterable[Formula]]]) -> list[tuple[Readings, T]]:
    """`evaluate` gives its result and the formulas with several readings that it met. The first readings come first."""
    first = evaluate({})
    if not first[1]:
        return [({}, first[0])]
    results: list[tuple[Readings, T]] = []
    waiting: list[Readings] = [{}]
    while waiting:
        chosen = dict(waiting.pop(0))
        result, met = evaluate(chosen.copy()) if results else first
        for formula in [formula for formula in met if formula not in chosen]:
            waiting += [{**chosen, formula: n} for n in range(1, len(formula.readings))]
            chosen[formula] = 0
        results.append((chosen, result))
        if len(results) + len(waiting) > _MOST_COMBINATIONS:
            raise TooMuchWork
    return results


def by_case(results: list[tuple[Readings, T]]) -> list[list[tuple[Readings, T]]]:
    """The results of each case, which is a choice of readings for the formulas whose worst reading governs.

    A result that never met such a formula belongs to all of its cases.
    """
    formulas = list(dict.fromkeys(formula for readings, _ in results for formula in readings if formula.worst_governs))
    if math.prod(len(formula.readings) for formula in formulas) > _MOST_COMBINATIONS:
        raise TooMuchWork
    cases = itertools.product(*([(formula, n) for n in range(len(formula.readings))] for formula in formulas))
    return [[each for each in results if all(each[0].get(formula, n) == n for formula, n in case)] for case in cases]


def reading_title(readings: Readings) -> Text:
    return joined("; ", [formula.label + " " + formula.readings[n].title for formula, n in readings.items()])

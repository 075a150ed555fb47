"""The working of one calculation, ready for any format to show."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from normcheck.engine.notation.marks import Math


@dataclass(slots=True, eq=False)
class Term:
    """One entry of a «где» list: `symbol = equals = value — meaning (origin, at arguments)`."""

    symbol: Math | None  # None for a fact that is no number, and for a value with a title alone
    value: str  # nothing for a column of a table
    meaning: str
    origin: str
    equals: tuple[Math, ...] = ()  # its symbol further up, or the formulas by which a column is worked out
    arguments: tuple[Term, ...] = ()  # at which a table of the norm was read, or a method was run
    is_input: bool = False  # the project gives it, or it was assumed in its place
    is_worked: bool = False  # an equation further up gives it


@dataclass(slots=True, eq=False)
class Equation:
    """`parts` are the symbol, the formula, the numbers put in and the result, less those that add nothing.

    A condition has a `verdict`, and its parts are the comparison in symbols, with numbers and as it came out.
    """

    caption: str
    parts: tuple[Math, ...]
    terms: tuple[Term, ...]
    verdict: str = ""
    cites: bool = False  # it is a formula of the norm

    @property
    def between(self) -> str:
        return ";" if self.verdict else "="


class Heading(NamedTuple):
    math: Math | None
    words: str  # the unit, or else all that the column is called


@dataclass(slots=True, eq=False)
class Tabulation:
    """The terms of sums. A row of one cell stands for rows that are left out, and the last has the totals."""

    caption: str
    headings: tuple[Heading, ...]
    rows: tuple[tuple[str, ...], ...]
    terms: tuple[Term, ...]


@dataclass(slots=True, eq=False)
class Statement:
    """Facts that decide without any arithmetic."""

    caption: str
    terms: tuple[Term, ...]


Block = Equation | Tabulation | Statement


@dataclass(slots=True)
class Worksheet:
    """Each block comes after those that it uses."""

    lang: str
    blocks: list[Block] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.blocks)

    def __iter__(self) -> Iterator[tuple[Block, list[Term]]]:
        """Each block with those of its terms that no earlier one has listed."""
        listed: set[Term] = set()
        for block in self.blocks:
            fresh = [term for term in dict.fromkeys(_with_arguments(block.terms)) if term not in listed]
            listed.update(fresh)
            yield block, fresh

    @property
    def inputs(self) -> list[Term]:
        return [term for _, terms in self for term in terms if term.is_input and term.value]

    @property
    def computes(self) -> bool:
        return any(not isinstance(block, Statement) for block in self.blocks)

    def brief(self, steps: int) -> Worksheet:
        """The conditions and the last few equations before them, those of the norm first."""
        equations = [block for block in self.blocks if isinstance(block, Equation)]
        worked = sorted((each for each in equations if not each.verdict), key=lambda each: each.cites)[-steps:]
        kept = [each for each in equations if each.verdict or each in worked]
        given = {each.parts[0] for each in worked}
        by_calculation = "по расчёту" if self.lang == "ru" else "worked out"

        @functools.cache
        def alone(term: Term) -> Term:
            arguments = tuple(map(alone, term.arguments))
            if term.is_worked and given.isdisjoint([term.symbol, *term.equals]):
                return replace(term, is_worked=False, equals=(), origin=term.origin or by_calculation)
            return replace(term, arguments=arguments)

        return Worksheet(self.lang, [replace(each, terms=tuple(map(alone, each.terms))) for each in kept])


def _with_arguments(terms: tuple[Term, ...]) -> Iterator[Term]:
    for term in terms:
        yield term
        if term.arguments:
            yield from _with_arguments(
                tuple(each for each in term.arguments if each.symbol or each.is_input or each.arguments)
            )

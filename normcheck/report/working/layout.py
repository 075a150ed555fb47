"""What all the formats share: the order of the words in a term, and where a long equation may be broken."""

from __future__ import annotations

import functools
from collections.abc import Iterator

from normcheck.core.text import Text
from normcheck.engine.explain.labels import opening
from normcheck.engine.notation import marks
from normcheck.engine.notation.marks import Math
from normcheck.engine.notation.sheet import Equation, Heading, Term

Run = Math | str
BREAK = "\n"
WHERE = Text("where", "где")
_AT, _OR, _ABOVE = Text(" at ", " при "), Text(" or ", " или "), Text("see above", "см. выше")


def term_runs(term: Term, lang: str, is_listed: bool = True) -> Iterator[Run]:
    """`γ = 18 кН/м³ — удельный вес (ИГЭ-2; project.yaml, строка 12)`. Unless `is_listed`, it opens a sentence."""
    if term.symbol is None:
        yield (term.meaning if is_listed else opening(term.meaning)) + f" — {term.value}" * bool(term.value)
    else:
        yield term.symbol
        for n, form in enumerate(term.equals):
            yield from (_OR(lang) if n else " = ", form)
        yield f" = {term.value}" * bool(term.value) + f" — {term.meaning}" * bool(term.meaning)
    origin = "; ".join(filter(None, [term.origin, _ABOVE(lang) * term.is_worked]))
    if origin or term.arguments:
        yield f" ({origin}"
        for n, each in enumerate(sorted(term.arguments, key=lambda argument: not argument.symbol)):
            yield _AT(lang) if each.symbol and not n else "; "
            yield from (each.symbol, f" = {each.value}") if each.symbol else [f"{each.meaning} — {each.value}"]
        yield ")"


def heading_runs(heading: Heading) -> list[Run]:
    return [heading.math, f", {heading.words}" * bool(heading.words)] if heading.math else [heading.words]


def equation_runs(equation: Equation, widest: int) -> list[Run]:
    """An equation that fits on a line is one run. A longer one is cut at its signs, and the page breaks it there."""
    between, verdict = marks.sign(equation.between), f" — {equation.verdict}" * bool(equation.verdict)
    whole = marks.row(marks.RELATION, *[each for part in equation.parts for each in (between, part)][1:])
    if width(whole) <= widest:
        return [whole, verdict]
    runs, taken = list[Run](), 0
    for part in equation.parts:
        if runs:
            runs += pieces(between, widest)
        if taken > widest // 4 and width(part) > max(
            widest - taken, widest // 4
        ):  # the sign is repeated on the new line
            runs, taken = [*runs, BREAK, "= " * (not equation.verdict)], 0
        runs += pieces(part, widest)
        taken += width(part)
    return [*runs, verdict]


def pieces(math: Math, widest: int) -> Iterator[Run]:
    if math.kind == "sign":
        yield f"{math.text} " if math.text in ",;" else f" {math.text} "
    elif width(math) <= widest or not math.parts:
        yield math
    elif math.kind == "row":
        for part in math.parts:
            yield from pieces(part, widest)
    elif math.kind == "fence":
        yield from (math.text[0], *pieces(math.parts[0], widest), math.text[1])
    elif math.kind == "function" and not math.upper:
        yield from (math.text, *pieces(math.parts[0], widest))
    elif math.kind == "fraction":
        above, below = (marks.binding(part, marks.POWER) for part in math.parts)
        yield from (*pieces(above, widest), " / ", *pieces(below, widest))
    elif math.kind in ("root", "total"):
        yield "Σ" if math.kind == "total" else "∛" if math.text else "√"
        yield from pieces(marks.binding(math.parts[0], marks.ATOM), widest)
    else:
        yield math


@functools.lru_cache(maxsize=4096)
def width(math: Math) -> int:
    """In characters, roughly, once it is typeset."""
    if math.kind == "fraction":
        return max(map(width, math.parts))
    return len(math.text) + len(math.lower) + (math.kind == "sign") + sum(map(width, math.parts))

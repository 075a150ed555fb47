"""A line of working as MathML, for the page and for Word."""

from normcheck.core.text import harmless
from normcheck.engine.results import Line
from normcheck.language import mathml, tree


def has_loops(line: Line) -> bool:
    return any(isinstance(node, tree.Comprehension) for node in tree.walk(line.symbols))


def equation_parts(line: Line, lang: str) -> tuple[list[str], str]:
    """The parts of one line as MathML elements, and the sign that stands between them.

    A loop over the project's items is code and no formula, so it is left out: the line's title says what it finds.
    """
    only_a_number = bool(line.name) and isinstance(line.symbols, tree.Number)
    symbols = [] if has_loops(line) or only_a_number else [mathml.typeset(line.symbols, lang)]
    figures = [mathml.typeset(line.figures, lang)]
    if isinstance(line.symbols, tree.Compare):
        left, _, right = line.value(lang).partition(f" {line.symbols.ops[0]} ")
        verdict = mathml.row(mathml.text(left), mathml.sign(line.symbols.ops[0]), mathml.text(right))
        plain = all(isinstance(side, tree.Number | tree.Figure) for side in line.figures.children())
        return [harmless(part) for part in [*symbols, *figures * (not plain), verdict]], mathml.sign(";")
    worked = figures != symbols and not any(isinstance(node, tree.Figure) for node in tree.walk(line.figures))
    parts = [mathml.symbol(line.name)] * bool(line.name) + symbols
    parts += figures * (not isinstance(line.figures, tree.Number) and (worked or isinstance(line.figures, tree.Apply)))
    return [harmless(part) for part in [*parts, mathml.text(line.value(lang))]], mathml.sign("=")

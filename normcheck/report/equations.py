"""A line of working as MathML, for the page and for Word."""

from normcheck.engine.results import Line
from normcheck.language import mathml, tree
from normcheck.report.page import harmless


def equation_parts(line: Line, lang: str) -> list[str]:
    """The parts of one line, each a MathML element, between which it may be broken."""
    symbols, figures = (mathml.typeset(node, lang) for node in (line.symbols, line.figures))
    if isinstance(line.symbols, tree.Compare):
        left, _, right = line.value(lang).partition(f" {line.symbols.ops[0]} ")
        verdict = mathml.row(mathml.text(left), mathml.sign(line.symbols.ops[0]), mathml.text(right))
        plain = all(isinstance(side, tree.Number | tree.Figure) for side in line.figures.children())
        parts = [symbols, *[figures] * (not plain), verdict]
        return [harmless(mathml.row(part, mathml.sign(";"))) for part in parts[:-1]] + [harmless(verdict)]
    parts = [mathml.symbol(line.name)] * bool(line.name) + [symbols]
    parts += [figures] * (figures != symbols and not isinstance(line.figures, tree.Number))
    first, *rest = [*parts, mathml.text(line.value(lang))]
    return [harmless(part) for part in (first, *(mathml.row(mathml.sign("="), part) for part in rest))]

"""Rules and working in the rule language itself, for those who write rules."""

from __future__ import annotations

from normcheck.core.text import Text, joined
from normcheck.engine.results import Line
from normcheck.language.definitions import Formula, Guard, Table
from normcheck.language.printer import printed, printed_loops
from normcheck.language.tree import Compare, Figure, Node, Number
from normcheck.report.page import Page
from normcheck.rulebook.pack import Check, Pack
from normcheck.rulebook.survey import definitions_used

HEADING = Text("The rule's own text", "Исходный текст правила")


def write_check_text(pack: Pack, check: Check, page: Page) -> None:
    page.heading(HEADING)
    _keyed(page, "scope", pack.scope)
    _keyed(page, "for", printed_loops(check.loops))
    _steps(page, check.steps, check.guards, 2)
    _keyed(page, "when", check.when)
    _keyed(page, "require", check.require)
    for definition in definitions_used(check.expressions):
        write_definition_text(definition, page)


def write_definition_text(definition: Formula | Table, page: Page) -> None:
    page.add(f"{definition.id}({', '.join(each.name for each in definition.parameters)})", 2, bold=True)
    if isinstance(definition, Formula):
        _steps(page, definition.steps, definition.guards, 4)
        for reading in definition.readings:
            page.add(joined("  — ", [f"= {printed(reading.value)}", reading.title]), 4)


def write_line(line: Line, page: Page, indent: int) -> None:
    numbers, value = line.numbers(page.lang), line.value(page.lang)
    if isinstance(line.symbols, Compare):
        plain = all(isinstance(side, Number | Figure) for side in line.figures.children())
        page.add(f"{line.formula}:  " + ",  ".join([numbers] * (not plain) + [value]), indent, hang=4)
    else:
        formula = "" if isinstance(line.symbols, Number) else line.formula
        worked = "" if isinstance(line.figures, Number) else numbers
        parts = dict.fromkeys(filter(None, [line.name, formula, worked, value]))
        page.add(" ".join(filter(None, [line.source(page.lang), " = ".join(parts)])), indent, hang=4)


def _keyed(page: Page, key: str, text: Node | str | None) -> None:
    if text:
        page.add(f"{key}: {printed(text) if isinstance(text, Node) else text}", 2, hang=4)


def _steps(page: Page, steps: dict[str, Node], guards: list[Guard], indent: int) -> None:
    for name, node in steps.items():
        page.add(f"{name} = {printed(node)}", indent, hang=4)
    for guard in guards:
        page.add(f"valid: {printed(guard.holds)}", indent, hang=4)

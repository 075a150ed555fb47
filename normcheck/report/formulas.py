"""Formulas and tables as text: a list of them, what one takes, and a calculation with its working."""

from __future__ import annotations

from normcheck.core.text import Text, joined
from normcheck.engine.calculation import Calculation, stands_alone
from normcheck.language.callees import Parameter
from normcheck.language.definitions import Formula, Table
from normcheck.model.values import bounds_text
from normcheck.report.page import Page
from normcheck.report.working.text import write_text
from normcheck.rulebook.pack import Pack


def write_list(packs: list[Pack], page: Page) -> None:
    for pack in packs:
        page.add(f"{pack.designation}. " + pack.title, bold=True)
        for definition in filter(stands_alone, pack.definitions.values()):
            names = ", ".join(parameter.name for parameter in definition.parameters)
            page.add(joined("  ", [f"{definition.id}({names})", definition.source, definition.title]), 1, hang=4)
        page.add()


def write_parameters(definition: Formula | Table, page: Page) -> None:
    _head(definition, page)
    for parameter in definition.parameters:
        page.add(joined("  ", [parameter.name, parameter.field.symbol, _describe(parameter)]), 2, hang=4)
    if definition.note:
        page.add(Text("Note: ", "Примечание: ") + definition.note, dim=True)


def write_calculation(calculation: Calculation, page: Page) -> None:
    first, *others = calculation.answers
    _head(calculation.definition, page)
    if first.worksheet:
        write_text(page, first.worksheet(page.lang), 2)
    page.add(joined(" — ", [Text("Result: ", "Результат: ") + first.text, first.reading]), bold=True)
    for other in others:
        page.add(Text("Other reading: ", "Другое прочтение: ") + other.text + " — " + other.reading)
    for note in first.notes:
        page.add(Text("Note: ", "Примечание: ") + note, dim=True)


def _head(definition: Formula | Table, page: Page) -> None:
    page.add(joined("  ", [definition.id, definition.source, definition.title]), bold=True)


def _describe(parameter: Parameter) -> Text:
    field = parameter.field
    several = Text("a list: a; b; c", "список: a; b; c") if parameter.type.kind == "list" else ""
    unit = Text(field.unit.name, field.unit.label("ru"))
    return joined(", ", [field.title, bounds_text(field) or unit, " | ".join(field.choices), several])

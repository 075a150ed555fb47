"""A rule as text: what it asks, how it is worked out, and what it reads."""

from __future__ import annotations

from normcheck.core.text import Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.language.definitions import Band, Branch, Cell, Formula, Guard, Key, Table
from normcheck.language.printer import printed, printed_loops
from normcheck.language.rows.display import plain_text
from normcheck.language.tree import Node
from normcheck.language.types import Type
from normcheck.report import wording
from normcheck.report.page import Page
from normcheck.report.terminal import write_details
from normcheck.rulebook.pack import Check, Clause, Pack
from normcheck.rulebook.survey import definitions_used, fields_read

_NOTE = Text("Note: ", "Примечание: ")


def write_clause(pack: Pack, clause: Clause, page: Page) -> None:
    page.add(f"{clause.reference} (" + wording.STANDING[pack.status] + "). " + clause.title, bold=True)
    if clause.informative:
        page.add(Text("Demands nothing: ", "Требований не содержит: ") + clause.informative, 2)


def write_check(pack: Pack, check: Check, page: Page) -> None:
    kind = wording.LEVEL[check.level] + ", " + wording.BASIS[check.basis]
    page.heading(f"{check.id} (" + kind + ")")
    page.add(check.title, 2)
    _labelled(page, Text("Scope", "Область применения"), pack.scope)
    _labelled(page, Text("In force", "Действует"), check.in_force)
    _labelled(page, Text("Replaces", "Заменяет"), ", ".join(each for each in check.replaces if each != check.answers))
    _labelled(page, Text("Answers", "Отвечает на вопрос"), check.answers)
    _labelled(page, Text("For each", "Для каждого"), printed_loops(check.loops))
    _steps(page, check.steps, check.guards, 2)
    _labelled(page, Text("When", "Если"), check.when)
    _labelled(page, Text("Requires", "Требуется"), check.require)
    _labelled(page, Text("Question", "Вопрос"), check.question)
    _labelled(page, Text("Shares the question of", "Общий вопрос с"), check.same_as)
    _labelled(page, Text("Adds to it", "Дополнение к нему"), check.adds)
    _labelled(page, Text("Withdraws it", "Отменяет"), check.withdrawn)
    if check.note:
        page.add(_NOTE + check.note, 2)
    for definition in definitions_used(check.expressions):
        write_definition(definition, page, 2)
    paths = fields_read([*check.expressions, *filter(None, [check.in_force])])
    for n, path in enumerate(paths):
        if n == 0:
            page.add(Text("Fields read:", "Используемые поля:"), 2, bold=True)
        unit = pack.model.fields[path].unit
        page.add(f"{path}: " + joined(", ", [pack.model.title(path), Text(unit.name, unit.label("ru"))]), 4)


def write_definition(definition: Formula | Table, page: Page, indent: int) -> None:
    names = ", ".join(parameter.name for parameter in definition.parameters)
    page.add(joined("  ", [f"{definition.id}({names})", definition.source, definition.title]), indent, bold=True)
    if isinstance(definition, Table):
        _rows(page, definition, definition.root, [], indent + 2)
    else:
        _steps(page, definition.steps, definition.guards, indent + 2)
        for reading in definition.readings:
            page.add(joined("  — ", [f"= {printed(reading.value)}", reading.title]), indent + 2)
    if definition.note:
        page.add(_NOTE + definition.note, indent + 2)


def write_application(report: Assessment, check: Check, page: Page) -> None:
    """How a check comes out on one project."""
    page.heading(Text("On this project", "Для этого проекта"))
    explainer = report.explainer(check.id)
    for n in range(explainer.decision.size):
        result = report.result(explainer.check.id, n, explainer)
        page.add(joined(": ", [result.subject or "", wording.STATUS[result.status]]), 2, bold=True)
        reason, working = explainer.why_it_applies(n)
        if reason:
            page.add(Text("Applies. ", "Применяется. ") + reason, 4)
        for line in working.lines() if working else ():
            page.working(line, 6)
        write_details(page, result, 4, full=True)
        if result.missing:
            page.add(Text("Fill in: ", "Заполните: ") + ", ".join(use.name for use in result.missing), 4)
        for note in [note for note in result.notes if note != check.note]:
            page.add(_NOTE + note, 4, dim=True)


def _labelled(page: Page, label: Text, content: Node | Text | str | None) -> None:
    if content:
        page.add(label + ": " + (printed(content) if isinstance(content, Node) else content), 2, hang=4)


def _steps(page: Page, steps: dict[str, Node], guards: list[Guard], indent: int) -> None:
    for name, node in steps.items():
        page.add(f"{name} = {printed(node)}", indent, hang=4)
    for guard in guards:
        page.add(Text("Valid if: ", "Применимо, если: ") + printed(guard.holds), indent, hang=4)


def _rows(page: Page, table: Table, branch: Branch, keys: list[Text], indent: int) -> None:
    """One line for each combination of all the keys but the last."""
    parameter, cells = table.parameters[len(keys)], []
    for key, below in zip(branch.keys, branch.below, strict=True):
        text = _key(key, parameter.name, parameter.type)
        if isinstance(below, Branch):
            _rows(page, table, below, [*keys, text], indent)
        else:
            cells.append(text + " → " + _cell(below, table.type))
    if cells:
        page.add(joined(":  ", [joined(", ", keys), joined(";  ", cells)]), indent, hang=4)


def _key(key: Key, name: str, kind: Type) -> Text:
    if not isinstance(key, Band):
        return Text("any other", "прочие") if key is None else plain_text(key, kind)
    if key.low == key.high:
        return plain_text(key.low, kind, 9)
    low = plain_text(key.low, kind, 9) + (" <= " if key.includes_low else " < ") if key.low is not None else ""
    high = (" <= " if key.includes_high else " < ") + plain_text(key.high, kind, 9) if key.high is not None else ""
    return joined("", [low, name, high])


def _cell(cell: Cell, kind: Type) -> Text:
    if isinstance(cell, tuple):
        return "[" + joined("; ", [plain_text(word, kind.element) for word in cell]) + "]"
    return Text.of("—") if cell is None else plain_text(cell, kind, 9)

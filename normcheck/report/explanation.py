"""A rule in words and symbols: what it asks, how it is worked out, what it reads, and how it comes out."""

from __future__ import annotations

from collections.abc import Mapping

from normcheck.core.text import Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.labels import in_sentence, opening, parameter_label
from normcheck.engine.explain.phrases import Phrasing
from normcheck.engine.notation.general import GeneralForm, in_loops
from normcheck.engine.notation.plain import plain
from normcheck.language import tree, vocabulary
from normcheck.language.definitions import Band, Branch, Cell, Formula, Guard, Key, Table
from normcheck.language.rows.display import plain_text
from normcheck.language.rows.evaluator import RowFrame
from normcheck.language.types import Type
from normcheck.model.fields import Model
from normcheck.report import wording
from normcheck.report.page import Page
from normcheck.report.terminal import write_details
from normcheck.report.working.text import write_terms, write_text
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
    form, frame = GeneralForm(pack.model, page.lang), in_loops(RowFrame(), check.loops, 1)
    lines: list[tuple[Text, Text | str | tree.Node | None]] = [
        (Text("Scope", "Область применения"), pack.scope),
        (Text("In force", "Действует"), check.in_force),
        (Text("Replaces", "Заменяет"), ", ".join(each for each in check.replaces if each != check.answers)),
        (Text("Answers", "Отвечает на вопрос"), check.answers),
        (Text("Checked", "Проверяется"), Phrasing(pack.model, page.lang, RowFrame()).loops(check.loops)[0]),
        (Text("When", "Если"), check.when),
        (Text("Requires", "Требуется"), check.require and _requirement(form, check.require, frame)),
        (Text("Question", "Вопрос"), check.question),
        (Text("Shares the question of", "Общий вопрос с"), check.same_as),
        (Text("Adds to it", "Дополнение к нему"), check.adds),
        (Text("Withdraws it", "Отменяет"), check.withdrawn),
    ]
    for label, content in lines:
        if content:
            page.add(
                label + ": " + (form.words(content, frame) if isinstance(content, tree.Node) else content), 2, hang=4
            )
    _steps(page, form, frame, check.steps, check.labels, check.guards, 2)
    write_terms(page, list(form.terms.values()), 2)
    if check.note:
        page.add(_NOTE + check.note, 2)
    called = {node.target for root in check.expressions for node in tree.walk(root) if isinstance(node, tree.Apply)}
    for definition in definitions_used(check.expressions):
        is_helper = isinstance(definition, Formula) and definition.title and not (definition.source or definition.note)
        if definition in called or not is_helper:  # a helper of a helper goes by its title
            write_definition(definition, pack.model, page, 2)
    paths = fields_read([*check.expressions, *filter(None, [check.in_force])])
    for n, path in enumerate(paths):
        if n == 0:
            page.add(Text("Fields read:", "Используемые поля:"), 2, bold=True)
        unit = pack.model.fields[path].unit
        page.add(f"{path}: " + joined(", ", [pack.model.title(path), Text(unit.name, unit.label("ru"))]), 4)


def write_definition(definition: Formula | Table, model: Model, page: Page, indent: int) -> None:
    page.add(joined(", ", [definition.title or definition.id, definition.source]), indent, bold=True)
    form, frame = GeneralForm(model, page.lang), RowFrame(1, RowFrame(), formula=definition)
    if isinstance(definition, Table):
        labels = [parameter_label(definition, each.name) for each in definition.parameters]
        symbols = [form.symbol(label, is_list=False) for label in labels]
        names = [plain(symbol) if symbol else "x" for symbol in symbols]
        _rows(page, definition, names, definition.root, [], indent + 2)
    else:
        _steps(page, form, frame, definition.steps, definition.labels, definition.guards, indent + 2)
        for reading in definition.readings:
            if reading.title:
                page.add(Text("Reading: ", "Прочтение: ") + reading.title, indent + 2)
            _value(page, form, frame, tree.Label(definition.symbol), reading.value, definition.type, indent + 2)
    write_terms(page, [term for term in form.terms.values() if term.meaning], indent + 2)
    if definition.note:
        page.add(_NOTE + definition.note, indent + 2)


def write_application(report: Assessment, check: Check, page: Page) -> None:
    """How a check comes out on one project."""
    page.heading(Text("On this project", "Для этого проекта"))
    explainer = report.explainer(check.id)
    for n in range(explainer.decision.size):
        result = report.result(explainer.check.id, n, explainer)
        page.add(joined(": ", [result.subject_title, wording.STATUS[result.status]]), 2, bold=True)
        reason, working = explainer.why_it_applies(n)
        if reason:
            page.add(Text("Applies. ", "Применяется. ") + reason, 4)
        if working:
            write_text(page, working.worksheet(page.lang), 6)
        write_details(report, page, result, 4, full=True)
        if result.missing:
            page.add(Text("Fill in: ", "Заполните: ") + ", ".join(use.name for use in result.missing), 4)
        for note in [note for note in result.notes if note != check.note]:
            page.add(_NOTE + note, 4, dim=True)


def _requirement(form: GeneralForm, node: tree.Node, frame: RowFrame) -> str:
    return "; ".join(", ".join(filter(None, [plain(math), when])) for math, when in form.cases(node, frame))


def _steps(
    page: Page,
    form: GeneralForm,
    frame: RowFrame,
    steps: dict[str, tree.Node],
    labels: Mapping[str, tree.Label],
    guards: list[Guard],
    indent: int,
) -> None:
    for name, node in steps.items():
        label = labels.get(name, tree.NO_LABEL)
        step = tree.Step(name, node, label, type=node.type)
        _value(page, form, frame, step, node, node.type, indent)
    for guard in guards:
        page.add(Text("Valid if: ", "Применимо, если: ") + _requirement(form, guard.holds, frame), indent, hang=4)


def _value(
    page: Page,
    form: GeneralForm,
    frame: RowFrame,
    named: tree.Step | tree.Label,
    node: tree.Node,
    kind: Type,
    indent: int,
) -> None:
    """A number is given by an equation for each of its cases, and anything else by a sentence."""
    is_number = (kind.of or kind).kind == "number"
    name = form.math(named, frame) if isinstance(named, tree.Step) else form.symbol(named, bool(kind.of))
    if not is_number and isinstance(node, tree.Apply) and node.target.title and name:
        return  # it only names the value of a formula
    if not is_number:
        words = Phrasing(form.model, page.lang, frame).of(node, kind.of or kind)
        page.add(opening(f"{name.text}: {words}" if name else words), indent, hang=4)
        return
    for math, when in form.cases(node, frame):
        equation = " = ".join(map(plain, dict.fromkeys(filter(None, [name, math]))))
        if when or math != name:
            page.add(equation + f", {when}" * bool(when), indent, hang=4)


def _rows(page: Page, table: Table, names: list[str], branch: Branch, keys: list[Text], indent: int) -> None:
    """One line for each combination of all the keys but the last."""
    parameter, cells = table.parameters[len(keys)], []
    for key, below in zip(branch.keys, branch.below, strict=True):
        text = _key(key, names[len(keys)], parameter.type)
        if isinstance(key, bool):
            text = in_sentence(parameter.field.title(page.lang) or parameter.name) + ": " + text
        if isinstance(below, Branch):
            _rows(page, table, names, below, [*keys, text], indent)
        else:
            cells.append(text + " → " + _cell(below, table.type))
    if cells:
        page.add(joined(":  ", [joined(", ", keys), joined(";  ", cells)]), indent, hang=4)


def _key(key: Key, name: str, kind: Type) -> Text:
    if not isinstance(key, Band):
        return Text("any other", "прочие") if key is None else plain_text(key, kind)
    if key.low == key.high:
        return f"{name} = " + plain_text(key.low, kind, 9)
    below, above = (f" {vocabulary.SIGNS['<' + '=' * each]} " for each in (key.includes_low, key.includes_high))
    low = plain_text(key.low, kind, 9) + below if key.low is not None else ""
    return joined("", [low, name, above + plain_text(key.high, kind, 9) if key.high is not None else ""])


def _cell(cell: Cell, kind: Type) -> Text:
    if isinstance(cell, tuple):
        return "[" + joined("; ", [plain_text(word, kind.element) for word in cell]) + "]"
    return Text.of("—") if cell is None else plain_text(cell, kind, 9)

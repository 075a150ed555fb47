"""The part of a note that works each value out: its table, the governing row, and that row's working."""

from __future__ import annotations

from normcheck.core.grammar import capital, lowered
from normcheck.core.quantity import Quantity, number_text
from normcheck.core.text import Text, joined
from normcheck.engine.decide.readings import Readings
from normcheck.engine.explain.labels import item_name, item_title
from normcheck.engine.explain.notes import causes
from normcheck.engine.notation.sheet import Equation, Worksheet
from normcheck.engine.topics.figures import Outcome, TableRow, TopicSubject
from normcheck.engine.topics.study import Study
from normcheck.engine.topics.working import worksheets
from normcheck.language.logic import UNKNOWN
from normcheck.language.rows.display import value_text
from normcheck.language.rows.fields import row_of
from normcheck.language.rows.values import Value
from normcheck.model.dataset import Dataset
from normcheck.report.notes.naming import lacking, result_text, turn_name, why_no_number
from normcheck.report.notes.parts import Pen, Words
from normcheck.rulebook.topic import Measurand

_MOST_READINGS = 12
_NO_NUMBER = Text("The value is not found. ", "Значение не определено. ")


def write_calculations(study: Study, pen: Pen) -> None:
    dataset, written = study.dataset, dict[object, Text]()
    if study.in_scope.false or not study.subjects:
        pen.say(Text("No calculation is made; see the conclusion", "Расчёт не выполнен; причина указана в выводе"))
    for subject in [each for each in study.subjects if not each.applies.false]:
        name = capital(turn_name(dataset, subject.turn))
        if name:
            pen.heading(2, name)
        if not subject.applies.true:
            pen.say(_NO_NUMBER, why_not(dataset, subject))
        shown = [each for each in subject.outcomes if each.value or not each.method.chosen_by]
        worked = zip(subject.outcomes, worksheets(study, subject, pen.lang), strict=True)
        for outcome, sheet in sorted(worked, key=lambda pair: not study.counts(pair[0].method)):
            if outcome.value or not outcome.method.chosen_by:
                if len(shown) > 1 or outcome.method.chosen_by:
                    pen.heading(3 if name else 2, outcome.method.title)
                first = written.setdefault(_arithmetic(sheet), name) if sheet.computes else name
                _outcome(dataset, outcome, sheet if first == name else lowered(first), pen)
        if subject.outcomes and not shown:
            pen.say(Text("No method gives a value; see the conclusion", "Ни один метод не дал значения; см. вывод"))


def why_not(dataset: Dataset, subject: TopicSubject) -> Text:
    return lacking(dataset, subject.applies) if subject.applies.state == UNKNOWN else causes(subject.applies)


def _arithmetic(sheet: Worksheet) -> object:
    return tuple(each.parts if isinstance(each, Equation) else getattr(each, "rows", ()) for each in sheet.blocks)


def _outcome(dataset: Dataset, outcome: Outcome, working: Worksheet | Text, pen: Pen) -> None:
    """In place of the working stands the name of an earlier subject whose working is the same."""
    method, row = outcome.method, outcome.governing
    if row is None:
        pen.say(_NO_NUMBER, why_no_number(dataset, outcome))
        return
    if method.across:
        _table(dataset, outcome, pen)
        most = (
            Text("the largest value", "наибольшее значение")
            if method.largest
            else Text("the least value", "наименьшее значение")
        )
        name = turn_name(dataset, row.turn)
        pen.say(Text("The result is governed by ", "Результат определяет ") + name, " (", most, ")")
    if isinstance(working, Text):
        pen.say(Text("The working is the same as above: ", "Расчёт совпадает с приведённым выше: ") + working)
    elif working:
        pen.parts.append(working)
    else:
        pen.say(
            Text(
                "The project does not adopt this method; it is given for comparison",
                "Метод в проекте не принят и приведён для сравнения",
            )
        )
    for column, values in zip(method.columns, [] if method.across else row.columns, strict=False):
        if values and not column.drawn:
            unit = pen.unit(column.value.type.unit).removeprefix(",")
            pen.say(
                column.title,
                ": ",
                pen.symbol(column.symbol),
                " = " * bool(column.symbol),
                _range(dataset, column, values),
                unit,
            )
    _readings(dataset, outcome, row, pen)
    symbol = method.sought.symbol
    pen.say(method.sought.title, ": ", pen.symbol(symbol), " = " * bool(symbol), result_text(outcome), style="strong")


def _readings(dataset: Dataset, outcome: Outcome, row: TableRow, pen: Pen) -> None:
    """Only the formulas whose readings change the value are named."""
    values = {frozenset(readings.items()): value.text() for readings, value in row.versions}
    if len(set(values.values())) == 1:
        return
    telling = {
        formula
        for readings, value in row.versions
        for formula in readings
        if values.get(frozenset(({**readings, formula: 0}).items())) != value.text()
    }

    def title(readings: Readings) -> Text:
        return joined(
            "; ", [f.label + ": " + lowered(f.readings[n].title) for f, n in readings.items() if f in telling]
        )

    pen.say(
        Text(
            "The source or the data can be read in several ways. The least favourable is worked out:",
            "Источник или данные допускают несколько прочтений. Расчёт ведётся по наименее благоприятному:",
        )
    )
    for text, value in list(dict.fromkeys((title(each), value.text()) for each, value in row.versions))[
        :_MOST_READINGS
    ]:
        pen.say(lowered(text), " — ", value, style="point")


def _table(dataset: Dataset, outcome: Outcome, pen: Pen) -> None:
    method, first = outcome.method, outcome.rows[0].turn
    measures = [*method.columns, method.sought]
    what = capital(joined(", ", [item_title(dataset.model, path) for path, _ in first.items])) or Text("Case", "Случай")
    head = [pen.words(what)]
    head += [
        pen.words(m.title, " " * bool(m.symbol), pen.symbol(m.symbol), pen.unit(m.value.type.unit)) for m in measures
    ]
    rows: list[list[Words]] = []
    for row in outcome.rows:
        name = row.turn.name
        if row.worst and row.best:
            cells = [
                _range(dataset, column, values) for column, values in zip(method.columns, row.columns, strict=True)
            ]
            rows.append([[name], *map(pen.words, [*cells, _numbers([row.best, row.worst])])])
        else:
            rows.append([[name], pen.words(capital(row.reason))])
    strong = [n for n, row in enumerate(outcome.rows) if row is outcome.governing]
    caption = joined(
        ", ", [method.sought.title, lowered(method.title) if method.chosen_by else turn_name(dataset, outcome.subject)]
    )
    pen.table(caption, head, rows, strong)


def _range(dataset: Dataset, column: Measurand, values: list[Value]) -> Text:
    kind = column.value.type
    if kind.kind == "number" and values:
        return _numbers([Quantity.from_base(value.data, kind.unit) for value in values])
    if kind.kind == "item" and values:
        return joined("; ", dict.fromkeys(item_name(dataset, kind.path[:-2], row_of(value.data)) for value in values))
    return joined("; ", dict.fromkeys(value_text(value, kind, dataset) for value in values)) or Text.of("—")


def _numbers(values: list[Quantity]) -> Text:
    return joined(" … ", dict.fromkeys(number_text(pick(each.value for each in values)) for pick in (min, max)))

"""The conclusion of a note: the values found, how the design compares, and what stands in the way."""

from __future__ import annotations

from normcheck.core.grammar import capital, lowered
from normcheck.core.text import Text, joined
from normcheck.engine.explain.labels import titled
from normcheck.engine.results import Result
from normcheck.engine.statuses import STATUSES
from normcheck.engine.topics.checking import Verdict
from normcheck.engine.topics.figures import TableRow
from normcheck.engine.topics.study import Study
from normcheck.report import wording
from normcheck.report.notes.calculations import why_not
from normcheck.report.notes.naming import by_title, result_text, turn_name, why_no_number
from normcheck.report.notes.parts import Pen, Words
from normcheck.report.page import some
from normcheck.review.citing import cited_rule, subject_name

OUTCOME = {
    "non_compliant": Text("The design does not meet the requirements", "Проектное решение не отвечает требованиям"),
    "incomplete": Text(
        "The calculation is not complete, and is no justification until the matters in its conclusion are settled",
        "Расчёт не завершён и не может служить обоснованием, пока не устранены причины, названные в выводе",
    ),
    "not_applicable": Text("This calculation does not apply to the project", "Этот расчёт к проекту не применим"),
    "needs_review": Text(
        "The values are found, and no binding requirement is found broken. The conclusion has reservations",
        "Значения определены, нарушений обязательных требований не выявлено. Вывод действует с оговорками",
    ),
    "compliant": Text(
        "The design meets the requirements that are checked", "Проектное решение отвечает проверенным требованиям"
    ),
    "calculated": Text(
        "The values are found. The project states nothing that they are compared with",
        "Значения определены. Сравнение с проектными значениями не выполнялось",
    ),
}
_STATUS = wording.STATUS | {
    "manual": Text("not shown to be met", "не подтверждено"),
    "warn": Text("recommendation not met", "рекомендация не выполнена"),
}


def write_conclusion(study: Study, pen: Pen) -> None:
    dataset = study.dataset
    if study.in_scope.false:
        pen.say(
            Text("The project is outside the document's scope. ", "Объект вне области применения документа. "),
            study.out_of_scope,
        )
    elif not study.subjects:
        pen.say(Text("The project has nothing of the kind to calculate", "В проекте нет объектов этого расчёта"))
    _results(study, pen)
    _choice(study, pen)
    left_out: dict[Text, list[Text]] = {}
    for subject in [each for each in study.subjects if not (each.applies.true or study.absent)]:
        left_out.setdefault(why_not(dataset, subject), []).append(turn_name(dataset, subject.turn))
    for reason, names in left_out.items():
        pen.say(
            Text("Not calculated", "Расчёт не выполнен"), " (" + some(names) + ")" if any(names) else "", ". ", reason
        )
    _comparisons(study, pen)
    contradictions = [contradiction(study, each) for each in study.contradictions]
    for lead, points in (
        (
            Text("The data that the calculation reads contradict one another:", "В исходных данных есть противоречия:"),
            contradictions,
        ),
        (Text("These data are lacking:", "Не хватает данных:"), by_title(study.missing)),
        (Text("Reservations:", "Оговорки:"), reservations(study)),
    ):
        pen.say(lead if points else "")
        for point in points:
            pen.say(point, style="point")
    pen.say(OUTCOME[study.outcome], style="strong")


def contradiction(study: Study, result: Result) -> Text:
    """Both sides, and the values to look at."""
    if not result.conflict:
        return result.reason
    where = subject_name(study.report, result)
    doubted = [
        lowered(titled(study.dataset, each.path, each.row)) + " — " + (each.value or Text("not given", "не указано"))
        for each in result.conflict.contested
    ]
    unmet = Text("This does not hold: ", "не выполняется условие: ") + lowered(result.check.title)
    doubt = Text("In doubt: ", "Под сомнением: ") + joined("; ", doubted) if doubted else ""
    return joined(". ", [unmet + (" (" + where + ")" if where else ""), result.conflict.finding, doubt])


def _results(study: Study, pen: Pen) -> None:
    dataset, outcomes = study.dataset, study.outcomes
    named, across = bool(study.topic.loops), any(each.method.across and each.value for each in outcomes)
    rows: list[list[Words]] = []
    for each in outcomes:
        method, row = each.method, each.governing
        symbol = "" if method.chosen_by else pen.symbol(method.sought.symbol)
        cells = [*[[each.subject.name]] * named, pen.words(method.title, " " * bool(symbol), symbol)]
        if row:
            cells += [
                pen.words(result_text(each)),
                *[pen.words(turn_name(dataset, row.turn) if method.across else "—")] * across,
            ]
        else:
            lead = Text("Not calculated. ", "Не рассчитано. ") if each.lacks_data else ""
            cells.append(pen.words(lead, why_no_number(dataset, each)))
        rows.append(cells)
    if rows:
        first = outcomes[0].method
        head = (
            [Text("Method", "Метод"), first.sought.title]
            if first.chosen_by
            else [Text("Quantity", "Величина"), Text("Value", "Значение")]
        )
        head = [*[Text("Item", "Объект")] * named, *head, *[Text("Governed by", "Определяющий случай")] * across]
        strong = [n for n, each in enumerate(outcomes) if each.value and study.adopts(each.method)]
        pen.table(Text("Results", "Результаты расчёта"), [pen.words(each) for each in head], rows, strong)


def _choice(study: Study, pen: Pen) -> None:
    """Which of the alternatives stands."""
    for subject in study.subjects if study.choice_field else ():
        found = [each for each in subject.outcomes if study.may_govern(each.method) and each.value]
        if study.choice:
            label = study.dataset.model.fields[study.choice_field].choices[study.choice]
            pen.say(Text("The method that the project adopts: ", "Метод, принятый в проекте: "), label or study.choice)
        if not found or study.absent:
            continue
        worst = max(found, key=lambda each: each.severity)
        lead = Text("By it", "По нему")
        if not study.adopts(worst.method):
            lead = Text("The least favourable of the methods above", "Наименее благоприятен из рассмотренных")
            lead += Text(" is ", " ") + lowered(worst.method.title) + Text(". By it", ". По нему")
        sought, where = worst.method.sought, turn_name(study.dataset, worst.governing.turn) if worst.governing else ""
        symbol = pen.symbol(sought.symbol)
        pen.say(
            lead,
            " ",
            lowered(sought.title),
            " ",
            symbol,
            " = ",
            result_text(worst),
            " (" + where + ")" if where else "",
        )
        worse = [each for each in subject.outcomes if each.method.chosen_by and each.severity > worst.severity]
        if worse:
            others = joined("; ", [lowered(each.method.title) + " — " + result_text(each) for each in worse])
            pen.say(Text("Less favourable values come from: ", "Менее благоприятные значения могут дать: "), others)


def _comparisons(study: Study, pen: Pen) -> None:
    """A check that goes through other things than the topic's subjects, such as boreholes, gives its worst result."""
    groups: dict[object, list[Verdict]] = {}
    own = {subject.turn.name for subject in study.subjects}
    for each in study.verdicts:
        if each.result.status != "not_applicable" and not each.result.is_question:
            subject = each.result.subject if each.result.subject in own else None
            groups.setdefault((subject, each.result.id, each.choice), []).append(each)
    order = {subject.turn.name: n for n, subject in enumerate(study.subjects)}
    worst = sorted(
        (min(group, key=_worst_first) for group in groups.values()), key=lambda v: order.get(v.result.subject or "", 0)
    )
    rows: list[list[Words]] = []
    for each in worst:
        result = each.result
        where = subject_name(each.report, result)
        reason = Text("Not given: ", "Не указано: ") + joined("; ", by_title(result.missing))
        finding = joined(
            ". ",
            [
                capital(where),
                _presumed(study, each.choice),
                reason if result.missing else result.conflict.finding if result.conflict else result.reason,
                each.doubt,
            ],
        )
        cited = result.check.reference.removeprefix(f"{study.pack.designation}, ")
        rows.append(
            [pen.words(result.check.title + f" ({cited})"), pen.words(finding), pen.words(_STATUS[each.status])]
        )
    if rows:
        head = [Text("Requirement", "Требование"), Text("Comparison", "Сравнение"), Text("Finding", "Вывод")]
        strong = [n for n, each in enumerate(worst) if each.status == "fail"]
        pen.table(
            Text("The design against the calculation", "Сравнение с проектными значениями"),
            [pen.words(each) for each in head],
            rows,
            strong,
        )
    for replacement in study.replacements:
        old, new = (cited_rule(study.report, each) for each in (replacement.old, replacement.new))
        pen.say(Text("Replaced: ", "Заменено: ") + old + Text(". Grounds: ", ". Основание: ") + new)
    if study.depends_on_choice:
        pen.say(
            Text(
                "The project names no method, and the finding depends on it. Choose one and give the grounds",
                "Метод в проекте не указан, а вывод от него зависит. Метод следует выбрать и обосновать",
            )
        )


def _presumed(study: Study, choice: str) -> Text:
    titles = [each.title for each in study.topic.methods if each.chosen_by and each.chosen_by[1] == choice]
    return joined("", titles[:1])


def _worst_first(verdict: Verdict) -> tuple[int, float]:
    comparison = verdict.result.comparison
    return STATUSES.index(verdict.status), -((comparison and comparison.utilisation) or 0)


def reservations(study: Study) -> list[Text]:
    """The cautions, the rows that have no number though others do, and the questions that the checks ask."""
    places: dict[Text, dict[Text, None]] = {}
    for outcome in [each for each in study.outcomes if each.value and study.counts(each.method)]:
        gap = outcome.method.title + Text(": the value is not found everywhere. ", ": значение определено не везде. ")
        counted, rows = [row for row in outcome.rows if row.counts], dict[Text, list[TableRow]]()
        for row in counted:
            for text in [*row.cautions, *[gap + capital(row.reason)] * bool(row.reason)]:
                rows.setdefault(text, []).append(row)
        for text, own in rows.items():
            names = [turn_name(study.dataset, row.turn) for row in own if len(own) < len(counted)]
            places.setdefault(text, {})[joined(", ", [turn_name(study.dataset, outcome.subject), some(names)])] = None
    for each in study.verdicts:
        if each.result.is_question:
            shown = [lowered(value.title) + " — " + value.text for value in each.result.shown]
            text = joined(" ", [each.result.reason, capital(joined("; ", shown))])
            where = subject_name(each.report, each.result)
            places.setdefault(text, {})[where] = None
    return [_listed(names) + ": " + lowered(text) if any(names) else lowered(text) for text, names in places.items()]


def _listed(names: dict[Text, None], most: int = 6) -> Text:
    rest = len(names) - most
    return joined("; ", list(names)[:most]) + (Text(f" and {rest} more", f" и ещё {rest}") if rest > 0 else "")

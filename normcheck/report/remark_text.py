"""The sentences of one remark: what the design has, what the clause requires, and what to do."""

from __future__ import annotations

import dataclasses
import itertools
import re
from collections.abc import Callable, Iterable, Sequence

from normcheck.core.grammar import agreeing, capital, closed, definite, listed, lowered, sentence
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain import actions
from normcheck.engine.explain.facts import Fact
from normcheck.engine.explain.findings import bound, having
from normcheck.engine.explain.labels import whose
from normcheck.engine.explain.naming import plain_title
from normcheck.engine.results import Input, Result, Signoff
from normcheck.review.citing import citations, decided, is_numbered, signed, subject_name
from normcheck.review.numbering import kind_of
from normcheck.rulebook.pack import Check

_MOST_DETAILED, _MOST_HELD, _MOST_CONDITIONS = 5, 10, 3
_RECOMMENDED = Text("It is recommended to ", "Рекомендуется ")
_RECONCILE = Text("correct the data, or justify the difference", "устранить расхождение или обосновать его")
_LAYS_DOWN = Text(" lays down this requirement", " устанавливает это требование")
_ADVISES = Text(" gives this recommendation", " содержит эту рекомендацию")
_REVISE = Text(
    "revise the design so that it meets this condition", "изменить проектные решения так, чтобы это условие выполнялось"
)
_REWORK = Text(
    "revise the design documents accordingly, and submit what bears them out",
    "доработать проектную документацию с учётом изложенного и представить подтверждающие материалы",
)
_SUBSTANTIATE = Text(
    "submit documents that bear the statement out, or correct the design",
    "представить материалы, подтверждающие заявленное, либо исправить проект",
)
_JUSTIFY = Text(
    "show by a calculation of your own that this condition is met, or correct the source data",
    "подтвердить выполнение этого условия отдельным расчётом либо уточнить исходные данные",
)


def paragraphs(report: Assessment, results: list[Result], held: Sequence[Result] = ()) -> list[Text]:
    """`results` are of one remark, the worst first. `held` are those that wait for some contradiction."""
    match kind_of(results[0]):
        case "request":
            found = _request(report, results)
        case "contradiction":
            found = _contradiction(report, results, held)
        case _:
            found = _breach(report, results)
    return [sentence(capital(each)) for each in found if each]


def about(names: Iterable[Text], text: Text) -> Text:
    named = joined("; ", dict.fromkeys(names))
    return named + ": " + lowered(text) if named else text


def _breach(report: Assessment, results: list[Result]) -> list[Text]:
    worst, live = results[0], [each for each in results if each.status != "waived"]
    assumed = joined("; ", dict.fromkeys(lowered(plain_title(use.title)) + " — " + use.value for use in worst.assumed))
    waivers = [each for each in results if each.status == "waived"]
    return [
        *_by_subject(report, live or results, _finding),
        assumed and Text("For lack of data, this is assumed: ", "За отсутствием данных принято следующее: ") + assumed,
        _requirement(report, worst.check),
        *_by_subject(report, waivers, lambda each: decided(each.signoff) if each.signoff else NO_TEXT),
        _what_to_do(report, live) if live else NO_TEXT,
    ]


def _by_subject(report: Assessment, results: list[Result], said: Callable[[Result], Text]) -> list[Text]:
    """Subjects of which the same is said share a sentence. Beyond the worst few, each has only its value."""
    groups: dict[Text, list[Result]] = {}
    for result in results:
        groups.setdefault(said(result), []).append(result)
    detailed = itertools.islice(groups.items(), _MOST_DETAILED)
    found = [about((subject_name(report, each) for each in group), text) for text, group in detailed]
    if rest := [each for group in list(groups.values())[_MOST_DETAILED:] for each in group]:
        values = [subject_name(report, e) + (" (" + e.comparison.sides[0] + ")" if e.comparison else "") for e in rest]
        found.append(
            Text("The remark also concerns these: ", "Замечание относится и к следующим: ") + joined("; ", values)
        )
    return found


def _rejection(result: Result) -> Signoff | None:
    made = result.signoff
    return made if made and made.decision == "reject" and not made.lapse else None


def _finding(result: Result) -> Text:
    if result.found == "manual" and result.check.require:
        no_verdict = Text("The calculation gives no verdict. ", "Расчёт не даёт однозначного вывода. ")
        found = no_verdict + capital(result.reason)
    else:
        found = NO_TEXT if _rejection(result) else result.reason
    if not (made := _rejection(result)):
        return found
    opening = Text("The review has found this", "При рассмотрении проекта установлено следующее")
    if result.found == "pass":
        opening = Text(
            "The design states that the requirement is met, but the review does not bear that out",
            "В проекте заявлено выполнение требования, однако при рассмотрении оно не подтвердилось",
        )
    return joined(". ", [found, signed(opening, made.by, made.date, made.grounds)])


def _requirement(report: Assessment, check: Check) -> Text:
    """Our own words, so never in quotation marks."""
    pack = next(pack for pack in report.packs if pack.id == check.pack)
    cited, source = check.reference.removeprefix(pack.designation).lstrip(", "), Text("The clause", "Указанный пункт")
    if match := re.fullmatch(r"(п\.|приложение) (\S+)", cited):
        source = Text("Clause ", "Пункт ") if match[1] == "п." else Text("Appendix ", "Приложение ")
        document = Text(f" of {pack.designation}", f" {pack.designation}")
        source = (
            source
            + match[2]
            + (document if is_numbered(pack) else Text(" of the document cited", " указанного документа"))
        )
    if check.question:
        asks = Text(" calls for a positive answer to this: ", " требует положительного ответа на следующий вопрос: ")
        return source + asks + lowered(check.question)
    binding = check.level == "shall"
    if not check.title or any(c.number == check.clause and c.title == check.title for c in pack.clauses):  # a heading
        heading = check.title and " (" + lowered(check.title) + ")"
        return source + heading + (_LAYS_DOWN if binding else _ADVISES)
    verb = Text(" requires", " требует") if binding else Text(" recommends", " рекомендует")
    return source + verb + Text(" that this condition be met: ", " соблюдать условие: ") + lowered(check.title)


def _what_to_do(report: Assessment, results: list[Result]) -> Text:
    worst, check, remedy = results[0], results[0].check, NO_TEXT
    if worst.found == "pass":
        action = _SUBSTANTIATE
    elif worst.found not in ("fail", "warn"):
        action = _JUSTIFY if check.require else check.action or _REWORK
    else:
        breaches = [each for each in results[:_MOST_DETAILED] if each.found == worst.found]
        each_facts = [] if check.action else report.breach_facts(breaches)
        exact = bool(each_facts) and _have_one_limit(results, each_facts[0])
        options = dict.fromkeys(actions.action(_unowned(facts, len(results)), exact) for facts in each_facts)
        action = check.action or joined("; ", options) or _REVISE
        remedy = _remedy(report, worst, each_facts[0] if exact else [], len(results) > 1)
    opening = Text("Please ", "Необходимо ") if check.level == "shall" else _RECOMMENDED
    return joined(". ", [opening + action, remedy])


def _unowned(facts: list[Fact], subjects: int) -> list[Fact]:
    return facts if subjects == 1 else actions.in_general(facts)


def _have_one_limit(results: list[Result], facts: list[Fact]) -> bool:
    limits = {(e.comparison.relation, e.comparison.limit) if e.comparison else None for e in results}
    first = facts[0].comparison if facts else None
    return limits == {(first.relation, first.limit) if first else None}


def _remedy(report: Assessment, result: Result, told: list[Fact], named: bool) -> Text:
    """The values at which the check was run again and passed, unless the action has given just those."""
    found = [each for each in report.remedies(result, always=True) if each.value]
    limits = {(fact.path, fact.comparison.limit) for fact in told if fact.comparison}
    if all((each.input.path, each.value) in limits for each in found):
        return NO_TEXT
    subject, options = subject_name(report, result), []
    shared = not all(whose(report.dataset, each.input.path, each.input.row) for each in found)
    for each in found:
        title = definite(_titled(report, each.input, NO_TEXT if named else subject))
        becomes = agreeing(title, Text(" is ", " составит "), Text(" are ", " составят "))
        options.append(closed(title) + becomes + bound(each.relation, each.value, 12))
    case = Text(" in the worst case", " в наихудшем случае") + (" (" + subject + ")" if shared else "") if named else ""
    opening = Text(
        "For reference: with all else as it is, it is met", "Для справки: при прочих равных условие выполнится"
    )
    return opening + case + Text(" if ", ", если ") + listed(options, either=True)


def _titled(report: Assessment, value: Input, known: Text = NO_TEXT) -> Text:
    owner = whose(report.dataset, value.path, value.row)
    return lowered(plain_title(value.title)) + (" (" + owner + ")" if owner and owner != known else "")


def _stated(report: Assessment, value: Input, subject: Text) -> Text:
    field = report.dataset.model.fields[value.path]
    if field.kind == "boolean" and value.value and (said := field.said(bool(value.data))):
        return _titled(report, dataclasses.replace(value, title=said), subject)
    given = value.value or Text("not given", "не указано")
    return having(_titled(report, value, subject), Text(given.en, re.sub(r"#(?=\d)", "№ ", given.ru)))


def _contradiction(report: Assessment, results: list[Result], held: Sequence[Result]) -> list[Text]:
    first, ours = results[0], {(each.id, each.subject) for each in results}
    assert first.conflict
    subject = subject_name(report, first) if len(results) == 1 else NO_TEXT

    fields = report.dataset.model.fields
    telling = [each for each in first.conflict.against if not (each.data and f"{each.path}[].id" in fields)]
    sides = (first.conflict.contested, telling or first.conflict.against)  # a list of ids only leads to the values
    doubted, against = (joined("; ", [_stated(report, each, subject) for each in side]) for side in sides)
    against += Text("; and others", "; и другие") if first.conflict.and_more else ""
    waiting = citations(report, [each for each in held if ours.intersection(each.contested_by)])
    more = len(waiting) - _MOST_HELD
    rejected = [each for each in results if _rejection(each)]
    return [
        Text("The design documents contradict one another", "Материалы проекта противоречат друг другу"),
        *_by_subject(report, results, lambda each: each.conflict.finding if each.conflict else each.reason),
        doubted and Text("These are in doubt: ", "Под сомнением следующие сведения: ") + doubted,
        against and Text("They were held against these: ", "Они сопоставлены со следующими: ") + against,
        *_by_subject(report, rejected, lambda each: decided(each.signoff) if each.signoff else NO_TEXT),
        Text("The data must meet this condition: ", "Сведения должны отвечать условию: ") + lowered(first.check.title),
        Text("Please ", "Необходимо ") + (first.check.action or _RECONCILE),
        Text("Until then there is no verdict on: ", "До этого не подтверждено выполнение требований: ")
        + "; ".join(waiting[:_MOST_HELD])
        + (Text(f"; and {more} more", f"; и ещё {more}") if more > 0 else "")
        if waiting
        else NO_TEXT,
    ]


def _request(report: Assessment, results: list[Result]) -> list[Text]:
    wanted: dict[Text, dict[Text, None]] = {}
    for use in (use for result in results for use in result.missing):
        is_flag = report.dataset.model.fields[use.path].kind == "boolean"
        title = lowered(plain_title(use.title)) + (Text(" (yes or no)", " (да или нет)") if is_flag else "")
        wanted.setdefault(title, {})[use.whose] = None
    parts = [title + (" (" + joined("; ", owners) + ")" if any(owners) else "") for title, owners in wanted.items()]
    checks = dict.fromkeys(each.check for each in results)
    conditions = list(dict.fromkeys(lowered(check.title) for check in checks if check.require and check.title))
    needed = Text(
        "Without them the clauses cited cannot be checked",
        "Без них нельзя проверить выполнение пунктов, указанных в основании",
    )
    if conditions:
        needed += Text(", in particular this: ", ", в частности следующего: ") + joined(
            "; ", conditions[:_MOST_CONDITIONS]
        )
    return [
        Text("The design documents do not give these data: ", "В материалах проекта отсутствуют следующие сведения: ")
        + joined("; ", parts),
        needed,
        Text("Please supply these data", "Необходимо представить эти сведения"),
    ]

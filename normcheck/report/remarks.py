"""Lays the remarks on one revision out as a state review does: numbered, in sections, each with its state."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from normcheck.core.grammar import capital, lowered, sentence
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.explain.findings import is_only_for_some
from normcheck.engine.results import Comparison, Result
from normcheck.report import remark_text, wording
from normcheck.report.page import Page
from normcheck.review.numbering import Round, Standing
from normcheck.review.revisions import Revision

_MOST_CHANGES = 5
STATE = {
    "open": Text("Open", "Открыто"),
    "answered": Text("Answered", "Устранено"),
    "withdrawn": Text("Withdrawn", "Снято"),
}
_TITLES = {
    "fail": Text("Non-compliances", "Несоответствия"),
    "contradiction": Text("Contradictions to be removed", "Противоречия в материалах"),
    "missing": Text("Data to be supplied", "Сведения, которые необходимо представить"),
    "manual": Text("Calculations to be justified", "Расчёты, требующие обоснования"),
    "warn": Text("Recommendations", "Рекомендации"),
    "unverified": Text("Remarks not shown to be answered", "Замечания, устранение которых не подтверждено"),
    "waived": Text("Departures allowed", "Допущенные отступления"),
    "answered": Text("Answered remarks", "Устранённые замечания"),
    "withdrawn": Text("Withdrawn remarks", "Снятые замечания"),
}


@dataclass(frozen=True, slots=True)
class Remark:
    number: int
    state: str
    history: Text  # of an open one on a later revision: whether it is new
    paragraphs: list[Text]
    refs: list[str]
    grounds: list[str]
    worked: Result | None = None  # the result whose working goes into the appendix


@dataclass(frozen=True, slots=True)
class Section:
    title: Text
    remarks: list[Remark]


def sections(issue: Round, revision: Revision | None = None) -> list[Section]:
    """With a `revision`, a remark that went away says which inputs changed."""
    held = [each for each in issue.report.results_of("manual", questions=False) if each.contested_by]
    found: dict[str, list[Remark]] = {}
    for each in issue.remarks:
        found.setdefault(_section(each), []).append(_remark(issue, each, held, revision))
    return [Section(title, found[key]) for key, title in _TITLES.items() if key in found]


def tally(issue: Round) -> Text:
    counts = Counter(each.entry.state for each in issue.remarks)
    if not counts:
        return Text("There are no remarks.", "Замечаний нет.")
    parts = joined(", ", [lowered(title) + f" — {counts[state]}" for state, title in STATE.items() if counts[state]])
    return Text("Remarks in all: ", "Всего замечаний: ") + f"{counts.total()}" + Text("; ", ", из них ") + parts + "."


def write_remarks(issue: Round, page: Page) -> None:
    page.add(wording.OUTCOME[issue.report.outcome], bold=True)
    page.add(Text("Revision ", "Редакция ") + f"{issue.revision}. " + tally(issue))
    for line in wording.standings(issue.report):
        page.add(line)
    for section in sections(issue):
        page.heading(section.title)
        for remark in section.remarks:
            state = joined(", ", [STATE[remark.state], remark.history])
            page.add(joined(" | ", [f"№ {remark.number}", state, *remark.grounds]), 1, bold=True)
            for paragraph in remark.paragraphs:
                page.add(paragraph, 3)


def remarks_data(issue: Round, lang: str) -> list[dict[str, Any]]:
    worded = {remark.number: remark for section in sections(issue) for remark in section.remarks}
    return [
        {
            "number": each.entry.number,
            "state": each.entry.state,
            "kind": each.entry.kind,
            "raised": each.entry.raised,
            "checks": list(each.entry.checks),
            "subjects": list(each.entry.subjects),
            "grounds": list(each.entry.grounds),
            "text": [paragraph(lang) for paragraph in worded[each.entry.number].paragraphs],
        }
        for each in issue.remarks
    ]


def _section(remark: Standing) -> str:
    statuses = {each.status for each in remark.open}
    if not statuses:
        return "unverified" if remark.doubts else "waived" if remark.results else remark.entry.state
    if remark.entry.kind == "contradiction" and "fail" not in statuses:
        return "contradiction"
    return next(key for key in _TITLES if key in statuses)


def _remark(issue: Round, remark: Standing, held: list[Result], revision: Revision | None) -> Remark:
    report, entry = issue.report, remark.entry
    results = sorted(remark.results, key=_worst_first)
    texts = remark_text.paragraphs(report, results, held) if results else _recalled(remark)
    texts += _settled(remark) + ([] if results else _changes(remark, revision)) + _doubts(remark)
    history = NO_TEXT
    if entry.state == "open" and issue.revision > 1:
        history = Text("new", "новое") if entry.raised == issue.revision else Text("repeated", "повторно")
    comparison = results[0].comparison if results and not results[0].missing else None
    worked = results[0] if comparison and not _is_absence(comparison) else None
    texts = [sentence(capital(each)) for each in texts if each]
    return Remark(entry.number, entry.state, history, texts, list(entry.refs), _gathered(entry.grounds), worked)


def _is_absence(comparison: Comparison) -> bool:
    """That there are none of something needs no working."""
    return is_only_for_some(comparison) and comparison.actual is not None and comparison.actual.value == 0


def _worst_first(result: Result) -> tuple[bool, bool, float]:
    used = (result.comparison and result.comparison.utilisation) or 0
    return result.status == "waived", result.status != "fail", -used


def _recalled(remark: Standing) -> list[Text]:
    """A remark whose findings are no longer there."""
    entry = remark.entry
    if entry.kind == "request":
        was = [Text("These data were asked for: ", "Запрашивались следующие сведения: ") + entry.title]
    else:
        subjects = joined("; ", entry.subjects.values()) if len(entry.subjects) > 1 else NO_TEXT
        was = [
            Text("The remark concerned this: ", "Замечание касалось следующего: ") + lowered(entry.title),
            Text("It said: ", "Ранее отмечалось: ") + lowered(entry.found),
            subjects and Text("It was made on these: ", "Оно относилось к следующим: ") + subjects,
        ]
    if entry.state == "open":
        return was
    if entry.state == "withdrawn":
        return [*was, entry.why]
    done = {
        "request": Text("The data have been supplied", "Сведения представлены"),
        "contradiction": Text("The contradiction has been removed", "Противоречие устранено"),
    }.get(entry.kind, Text("The requirement is now met", "Теперь требование выполнено"))
    return [*was, joined(". ", [done, capital(entry.why)])]


def _settled(remark: Standing) -> list[Text]:
    """The subjects that an open remark has ceased to be about."""
    left = {each.subject for each in remark.results} | {old.subject for old, _ in remark.doubts}
    names = [name for subject, name in remark.entry.subjects.items() if subject not in left]
    if not names or remark.entry.state != "open" or remark.entry.kind == "request":
        return []
    return [
        Text("The remark no longer concerns these: ", "Замечание больше не относится к следующим: ")
        + joined("; ", names)
    ]


def _doubts(remark: Standing) -> list[Text]:
    groups: dict[Text, list[Text]] = {}
    for old, why in remark.doubts:
        groups.setdefault(why, []).append(remark.entry.subjects.get(old.subject or "", NO_TEXT))
    unshown = Text("The remark is not shown to be answered. ", "Устранение замечания не подтверждено. ")
    found = [remark_text.about(names, unshown + why) for why, names in list(groups.items())[:_MOST_CHANGES]]
    show = Text(
        "Please submit the data that show it to be answered, or explain the change",
        "Необходимо представить данные, подтверждающие устранение, либо пояснить изменение",
    )
    return [*found, show] if found else []


def _changes(remark: Standing, revision: Revision | None) -> list[Text]:
    gone = [*revision.of("resolved"), *revision.of("unverified")] if revision else []
    ours = [each for each in gone if each.result.id in remark.entry.checks]
    changes = dict.fromkeys(lowered(wording.change(made, named=False)) for each in ours for made in each.changes)
    opening = Text("These data have changed: ", "Изменились следующие данные: ")
    return [opening + joined("; ", list(changes)[:_MOST_CHANGES])] if changes else []


def _gathered(grounds: Iterable[str]) -> list[str]:
    """«пп. 4.2, 4.8 СП 499.1325800.2021»."""
    by_document: dict[tuple[str, str], list[str]] = {}
    for each in grounds:
        match = re.fullmatch(r"(.*?)п\. (\S+)(.*)", each) if each.count("п. ") == 1 and "пп. " not in each else None
        by_document.setdefault((match[1], match[3]) if match else (each, ""), []).extend([match[2]] if match else [])
    return [
        f"{before}{'пп.' if len(numbers) > 1 else 'п.'} {', '.join(numbers)}{after}" if numbers else before
        for (before, after), numbers in by_document.items()
    ]

"""The report as text: what needs attention first, and on request every clause."""

from __future__ import annotations

from collections.abc import Iterable

from normcheck.core.quantity import number_text
from normcheck.core.text import Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.conflicts import sides
from normcheck.engine.results import Result
from normcheck.report import wording
from normcheck.report.needs import needs
from normcheck.report.numbers import rounded_utilisation
from normcheck.report.page import Page, some
from normcheck.report.questions import cited, write_questions
from normcheck.rulebook.volumes import VOLUMES

_COLOURS = {
    "fail": "red",
    "missing": "magenta",
    "manual": "cyan",
    "warn": "yellow",
    "waived": "yellow",
    "pass": "green",
}
_OUTCOME_COLOURS = {"non_compliant": "red", "incomplete": "magenta", "not_applicable": "yellow", "needs_review": "cyan"}
_MOST_MISSING = 20
_MOST_STEPS = 3


def write_report(report: Assessment, page: Page, everything: bool = False) -> None:
    _header(report, page)
    _findings(report, page, Text("Failures", "Нарушения"), report.results_of("fail"))
    unsettled = list(report.results_of("manual", questions=False))
    _findings(report, page, Text("Contradictions", "Противоречия в данных"), [r for r in unsettled if r.conflict])
    if held := [result for result in unsettled if result.contested_by]:
        waiting = Text("Results that wait for these: ", "Выводов, которые ждут их устранения: ") + f"{len(held)} ("
        page.add(waiting + some(dict.fromkeys(result.id for result in held), 4) + ")", 1, fg=_COLOURS["manual"])
    undecided = [result for result in unsettled if not (result.conflict or result.contested_by)]
    _findings(report, page, Text("Calculations with no verdict", "Расчёты, не давшие вывода"), undecided)
    _findings(
        report, page, Text("Recommendations not followed", "Невыполненные рекомендации"), report.results_of("warn")
    )
    _findings(report, page, Text("Waived failures", "Допущенные отступления"), report.results_of("waived"))
    _lapsed(report, page)
    _missing(page, report, everything)
    write_questions(report, page, everything)
    if everything:
        _every_clause(report, page)
    page.add()
    page.add(joined("; ", wording.hashes(report, 12)), dim=True)


def _header(report: Assessment, page: Page) -> None:
    page.add(wording.OUTCOME[report.outcome], bold=True, fg=_OUTCOME_COLOURS.get(report.outcome, "green"))
    for line in [wording.counts(report), *wording.heading(report)]:
        page.add(line)
    if report.outcome == "not_applicable":
        page.add(next(report.results_of("not_applicable")).reason)


def _findings(report: Assessment, page: Page, title: Text, results: Iterable[Result]) -> None:
    """One entry for each check: its worst subject in full, and the others in a line."""
    by_check: dict[str, list[Result]] = {}
    for result in (result for result in results if not result.shares):
        by_check.setdefault(result.id, []).append(result)
    for n, group in enumerate(by_check.values()):
        worst, *others = sorted(group, key=lambda r: -((r.comparison and r.comparison.utilisation) or 0))
        if n == 0:
            page.heading(title + f" ({sum(map(len, by_check.values()))})", fg=_COLOURS[worst.status])
        page.add(joined(" | ", [cited(worst), worst.subject or "", worst.id]), 1, fg=_COLOURS[worst.status])
        page.add(worst.check.title, 3)
        write_details(report, page, worst, 3, full=False)
        if remedies := wording.remedies(report.remedies(worst, always=True)):
            page.add(remedies, 3, fg="green")
        if others:
            also = [joined(" ", [other.subject or "", _utilisation(other, "({})", "({})")]) for other in others]
            page.add(Text("Also: ", "Также: ") + some(also), 3)


def write_details(report: Assessment, page: Page, result: Result, indent: int, full: bool) -> None:
    if result.conflict:
        for text in (result.conflict.finding, *sides(result.conflict)):
            page.add(text, indent)
    elif result.found != "pass" or result.status == "pass":  # the reason of a rejected one is in its decision
        page.add(result.reason + _utilisation(result, "; utilisation {}", "; коэффициент использования {}"), indent)
    if result.derivation and (full or result.comparison):
        from normcheck.report.working.text import write_text  # a check with no findings needs none of it

        sheet = report.worksheet(result, page.lang)
        write_text(page, sheet if full else sheet.brief(_MOST_STEPS), indent + 2)
    values = [value.title + ": " + value.text for value in result.shown]
    for text in values if full else [joined("; ", values)] * bool(values):
        page.add(text, indent)
    if result.assumed:
        assumed = [use.described + " — " + use.value for use in result.assumed]
        page.add(
            Text("Assumed: ", "Принято по умолчанию: ") + (joined("; ", assumed) if full else some(assumed)), indent
        )
    if result.ref:
        page.add(Text("Stated in: ", "Ссылка на материалы: ") + result.ref, indent)
    if result.signoff:
        page.add(wording.signoff(result.signoff), indent)


def _lapsed(report: Assessment, page: Page) -> None:
    lapsed = [signoff for signoff in report.signoffs if signoff.lapse]
    if lapsed:
        page.heading(Text("Decisions that have lapsed", "Решения, утратившие силу") + f" ({len(lapsed)})", fg="yellow")
    for signoff in lapsed:
        page.add(joined(" | ", [signoff.id, signoff.subject or ""]) + ": " + signoff.lapse, 1)
        page.add(wording.decided(signoff), 2)
    if earlier := sum(signoff.earlier_revision for signoff in report.signoffs if not signoff.lapse):
        page.heading(
            Text("Decisions made on an earlier revision: ", "Решений по прежней редакции проекта: ") + str(earlier)
        )


def _utilisation(result: Result, en: str, ru: str) -> Text:
    used = rounded_utilisation(result.comparison) if result.comparison else None
    number = number_text(used or 0, 12)
    return Text.of(None) if used is None else Text(en.format(number.en), ru.format(number.ru))


def _missing(page: Page, report: Assessment, everything: bool) -> None:
    found = needs(report)
    if found:
        page.heading(Text("Missing data", "Недостающие данные") + f" ({len(found)})", fg=_COLOURS["missing"])
    for need in found if everything else found[:_MOST_MISSING]:
        page.add(some(need.names, 3) + ": " + need.title + Text(". For ", ". Нужно для ") + some(need.clauses, 3), 1)
    if not everything and (rest := len(found) - _MOST_MISSING) > 0:
        page.add(Text(f"and {rest} more: ", f"и ещё {rest}: ") + "normcheck missing", 1)


def _every_clause(report: Assessment, page: Page) -> None:
    by_check: dict[str, list[Result]] = {}
    for result in report.results:
        by_check.setdefault(result.id, []).append(result)
    for pack in report.packs:
        page.heading(f"{pack.designation}. " + pack.title)
        if pack.note:
            page.add(pack.note, hang=0)
        for entry in [entry for entry in report.clauses if entry.pack is pack]:
            clause, status = entry.clause, entry.status
            page.add(f"{clause.number} [" + wording.STATUS[status] + "] " + clause.title, 1, fg=_COLOURS.get(status))
            if clause.informative:
                page.add(clause.informative, 5, dim=True)
            for check in clause.checks:
                _every_result(report, page, by_check[check.id])


def _every_result(report: Assessment, page: Page, results: list[Result]) -> None:
    for result in results:
        name = joined(" ", [result.id.rpartition("/")[2], result.subject or ""])
        head = name + " [" + wording.STATUS[result.status] + "] "
        if result.is_question and not result.shares:  # it is asked above
            page.add(head + Text("See the questions: ", "См. вопросы: ") + VOLUMES[result.check.volume], 5)
        elif result.status == "not_applicable" or result.is_question:
            page.add(head + result.reason, 5, dim=result.status == "not_applicable")
        else:
            page.add(head + result.check.title, 5, fg=_COLOURS.get(result.status))
            write_details(report, page, result, 7, full=True)
    for note in dict.fromkeys(note for result in results for note in result.notes):
        page.add(Text("Note: ", "Примечание: ") + note, 7, dim=True)

"""The results as a workbook: one row each, with columns for the reviewer's decisions."""

from __future__ import annotations

import io
from typing import Any

import openpyxl
from openpyxl.styles import Alignment, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Comparison, Result
from normcheck.engine.statuses import STATUSES
from normcheck.files.office import append_row, fit_height, font, reproducible
from normcheck.language.vocabulary import SIGNS
from normcheck.report import wording
from normcheck.report.numbers import rounded_utilisation
from normcheck.report.questions import cited, volume_order
from normcheck.report.working.excel import WorkingSheet
from normcheck.review.binding import Binding
from normcheck.review.effects import is_declared_pass
from normcheck.review.records import VERBS
from normcheck.review.seals import seal, shared_seals
from normcheck.review.sheet import HEADERS, LATER_HEADERS, REVIEWERS, shared_cell
from normcheck.rulebook.volumes import VOLUMES

# key: (header, width); a width of 0 hides the column
_COLUMNS = {
    "status": (Text("Status", "Статус"), 17),
    "reference": (Text("Clause", "Пункт"), 22),
    "subject": (HEADERS["subject"], 10),
    "title": (Text("Requirement", "Требование"), 42),
    "reason": (Text("Finding", "Вывод"), 56),
    "actual": (Text("Actual", "Значение"), 11),
    "relation": (Text("Sign", "Знак"), 7),
    "limit": (Text("Limit", "Предел"), 11),
    "unit": (Text("Unit", "Ед. изм."), 9),
    "utilisation": (Text("Utilisation", "Коэф. исп."), 11),
    "decision": (HEADERS["decision"], 16),
    "by": (HEADERS["by"], 16),
    "date": (HEADERS["date"], 12),
    "grounds": (HEADERS["grounds"], 36),
    "remedies": (Text("What would pass", "Как выполнить"), 40),
    "ref": (Text("Stated in", "Ссылка на материалы"), 20),
    "basis": (Text("Basis", "Способ проверки"), 14),
    "id": (HEADERS["id"], 34),
    "volume": (Text("Where to look", "Раздел документации"), 24),
    "working": (Text("Working", "Расчёт"), 12),
    **{key: (header, 0) for key, header in HEADERS.items() if key.endswith("sha256")},
    **{key: (header, 0) for key, header in LATER_HEADERS.items()},
}
_FILLS = {
    "fail": "F8D0CC",
    "missing": "E6D7F2",
    "manual": "D4E6F7",
    "warn": "FCEBC0",
    "waived": "FCEBC0",
    "pass": "D8EED8",
}
_TO_FILL_IN, _WRAPPED = PatternFill("solid", fgColor="FFFBE6"), Alignment(wrap_text=True, vertical="top")
_HOW = Text(
    "To decide, fill in the yellow cells of the first sheet, save, and run: "
    "normcheck check PROJECT --review THIS_FILE. A row with no date never overrides a dated decision.",
    "Чтобы принять решения, заполните жёлтые ячейки первого листа, сохраните файл и выполните: "
    "normcheck check ПРОЕКТ --review ЭТОТ_ФАЙЛ. Строка без даты не отменяет решения с датой.",
)


def report_xlsx(report: Assessment, lang: str) -> bytes:
    workbook = openpyxl.Workbook()
    sheet = workbook.worksheets[0]
    sheet.title = Text("Results", "Результаты")(lang)
    for cell, (_, width) in zip(
        append_row(sheet, [h(lang) for h, _ in _COLUMNS.values()]), _COLUMNS.values(), strict=True
    ):
        cell.font, cell.alignment = font(bold=True), _WRAPPED
        sheet.column_dimensions[cell.column_letter].width = width or 10
        sheet.column_dimensions[cell.column_letter].hidden = not width
    fit_height(sheet, list(sheet[1]))
    choices = {
        status: DataValidation(
            type="list", formula1=f'"{",".join(VERBS[verb](lang) for verb in verbs)}"', showErrorMessage=True
        )
        for status, verbs in (("manual", ("accept", "reject")), ("fail", ("waive",)), ("pass", ("reject", "accept")))
    }
    about = workbook.create_sheet(Text("About", "Сводка")(lang))
    working = WorkingSheet(workbook.create_sheet(Text("Working", "Расчёты")(lang)))
    project = Binding(report).stored | {"project_sha256": report.project_sha256}
    rows = [result for result in report.results if not result.shares]
    for result in sorted(rows, key=lambda result: (STATUSES.index(result.status), volume_order(result))):
        values = _values(report, result, project, lang)
        if (worked := report.worksheet(result, lang)).computes:
            title = joined(". ", [joined(", ", [result.check.reference, result.subject_title]), result.check.title])
            values["working"] = working.add(title(lang), worked)
        cells = dict(zip(_COLUMNS, append_row(sheet, [values.get(key) for key in _COLUMNS]), strict=True))
        for key, cell in cells.items():
            cell.alignment = _WRAPPED
            if key in REVIEWERS and "rule_sha256" in values:
                cell.fill, cell.number_format = _TO_FILL_IN, "DD.MM.YYYY" if key == "date" else "@"
        if "working" in values:
            _link(cells["working"], working.sheet.title, lang)
        fit_height(sheet, list(cells.values()))
        if result.status in _FILLS:
            cells["status"].fill = PatternFill("solid", fgColor=_FILLS[result.status])
        if "rule_sha256" in values:
            choices["manual" if result.answered else result.found].add(cells["decision"])
    for validation in [each for each in choices.values() if each.sqref]:
        sheet.add_data_validation(validation)
    sheet.freeze_panes = "D2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(_COLUMNS))}{sheet.max_row}"  # sorting moves the hashes too
    sheet.page_setup.orientation, sheet.print_title_rows = "landscape", "1:1"
    _about(about, report, lang)
    buffer = io.BytesIO()
    workbook.save(buffer)
    return reproducible(buffer.getvalue())


def _link(cell: Any, title: str, lang: str) -> None:
    """The cell holds the number of a row on that sheet."""
    cell.hyperlink = Hyperlink(cell.coordinate, location=f"'{title}'!A{cell.value}")
    cell.value, cell.font = Text("row ", "строка ")(lang) + str(cell.value), font(color="0B57A4", underline="single")


def _values(report: Assessment, result: Result, project: dict[str, object], lang: str) -> dict[str, Any]:
    comparison, signoff = result.comparison or Comparison(None, "", None), result.signoff
    either = comparison.actual or comparison.limit
    assumed = [
        Text("Assumed: ", "Принято по умолчанию: ") + use.described + " — " + use.value for use in result.assumed
    ]
    marked = wording.signoff(signoff) if signoff and (signoff.lapse or signoff.earlier_revision) else ""
    volume = VOLUMES[result.check.volume] if result.check.question else NO_TEXT
    values: dict[str, Any] = {
        "status": wording.STATUS[result.status](lang),
        "reference": cited(result),
        "volume": volume(lang) or None,
        "subject": result.subject,
        "title": joined(":\n", [volume if result.is_question else "", result.check.title])(lang),
        "reason": joined("\n", [result.reason, ", ".join(use.name for use in result.missing), *assumed, marked])(lang),
        "actual": comparison.actual and comparison.actual.value,
        "relation": SIGNS.get(comparison.relation),
        "limit": comparison.limit and comparison.limit.value,
        "unit": either and either.unit.label(lang),
        "utilisation": rounded_utilisation(comparison),
        "remedies": wording.remedies(report.remedies(result))(lang),
        "ref": None if result.status == "not_applicable" else report.ref(result),
        "basis": wording.BASIS[result.check.basis](lang),
        "id": result.id,
    }
    if _takes_a_decision(result):
        # A decision is changed on the check that it was recorded on, so its row stands for that one.
        own = next((each for each in report.asked_with(result) if signoff and each.id == signoff.made_on), result)
        values |= seal(report, own).stored | project | {"id": own.id, "shared": shared_cell(shared_seals(report, own))}
    if signoff and not signoff.lapse:
        values |= {"decision": VERBS[signoff.decision](lang), "by": signoff.by, "date": signoff.date}
        values |= {"grounds": signoff.grounds, "project_sha256": signoff.project_sha256}
        values["carried_from"] = signoff.carried_from
    return values


def _takes_a_decision(result: Result) -> bool:
    if result.contested_by:
        return False
    return result.found in ("manual", "fail") or is_declared_pass(result) or (result.answered and bool(result.signoff))


def _about(sheet: Any, report: Assessment, lang: str) -> None:
    lapsed = [f"{each.id} {each.subject or ''} — " + wording.signoff(each) for each in report.signoffs if each.lapse]
    lines = [wording.OUTCOME[report.outcome], wording.counts(report), *wording.heading(report), *lapsed, _HOW]
    for text in [*lines, *wording.hashes(report), wording.DISCLAIMER]:
        append_row(sheet, [text(lang)])[0].alignment = _WRAPPED
    sheet["A1"].font, sheet.column_dimensions["A"].width = font(bold=True), 120

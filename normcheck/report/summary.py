"""One table for many projects."""

from __future__ import annotations

import dataclasses
import io
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from normcheck.core.errors import InputError
from normcheck.core.text import Text, harmless, joined, language
from normcheck.engine.assessment import Assessment
from normcheck.report import wording
from normcheck.report.page import Page, some

_COUNTED = ("fail", "missing", "manual", "warn", "pass")
_MOST_CLAUSES = 10
_OUTCOMES = {
    **{name: Text(text.en.partition(":")[0], text.ru.partition(":")[0]) for name, text in wording.OUTCOME.items()},
    "error": Text("BAD INPUT", "ОШИБКА В ДАННЫХ"),
    "crashed": Text("FAILED TO RUN", "СБОЙ"),
    "skipped": Text("not a project", "не проект"),
}
_PROJECT, _OUTCOME = Text("Project", "Проект"), Text("Outcome", "Итог")
_NOTICES = Text("How the tables were read", "Как прочитаны таблицы")
_FAILING = Text("Clauses that fail most", "Чаще всего нарушены пункты")


@dataclass(frozen=True, slots=True)
class Checked:
    """What became of one file.

    `outcome` is that of its report, or "error" for bad input, or "skipped" for a file in a folder that is no project.
    It is "error" too where the program or the machine failed, and then `crashed` is true.
    """

    path: Path
    outcome: str
    name: str | None = None
    summary: Counter[str] = dataclasses.field(default_factory=Counter)
    failed: tuple[str, ...] = ()  # clauses, as `pack:clause`
    error: InputError | None = None
    value: Any = None
    notices: tuple[Text, ...] = ()  # what was skipped or chosen in reading its tables
    crashed: bool = False

    @staticmethod
    def of(path: Path, report: Assessment) -> Checked:
        failed = dict.fromkeys(sys.intern(f"{check.pack}:{check.clause}") for check in report.checks_of("fail"))
        notices = tuple(wording.notices(report))
        return Checked(path, report.outcome, report.project_name, report.summary, tuple(failed), notices=notices)

    def to_dict(self, lang: str | None = None) -> dict[str, Any]:
        return {
            "file": str(self.path),
            "name": self.name,
            "outcome": self.outcome,
            "summary": dict(self.summary),
            "failed": list(self.failed),
            "error": self.error and self.error.render(language(lang)),
            "crashed": self.crashed,
            "notices": [notice(language(lang)) for notice in self.notices],
        }


def _failing(batch: list[Checked]) -> list[tuple[str, int]]:
    return Counter(clause for each in batch for clause in each.failed).most_common()


def _outcome(checked: Checked) -> str:
    return "crashed" if checked.crashed else checked.outcome


def _row(checked: Checked, lang: str) -> list[Any]:
    counts = [checked.summary[status] if checked.summary else "" for status in _COUNTED]
    return [str(checked.path), _OUTCOMES[_outcome(checked)](lang), *counts]


def _head(lang: str) -> list[str]:
    return [title(lang) for title in (_PROJECT, _OUTCOME, *(wording.STATUS[status] for status in _COUNTED))]


def write_summary(batch: list[Checked], page: Page) -> None:
    projects = [each for each in batch if each.outcome != "skipped"]
    rows = [_head(page.lang), *([harmless(str(cell)) for cell in _row(each, page.lang)] for each in projects)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = [(cell.ljust if n < 2 else cell.rjust)(widths[n]) for n, cell in enumerate(row)]
        page.lines.append("  ".join(cells).replace("\n", " ").rstrip())
    outcomes = Counter(map(_outcome, projects))
    totals = [title + f": {outcomes[name]}" for name, title in _OUTCOMES.items() if outcomes[name]]
    page.heading(joined(" | ", [Text("Projects: ", "Проектов: ") + str(len(projects)), *totals]))
    if failing := _failing(projects)[:_MOST_CLAUSES]:
        page.add(_FAILING + ": " + ", ".join(f"{clause} ({count})" for clause, count in failing))
    for n, each in enumerate(each for each in projects if each.notices):
        if n == 0:
            page.heading(_NOTICES)
        page.add(str(each.path), 1)
        for notice in each.notices:
            page.add(notice, 3)
    if skipped := [str(each.path) for each in batch if each.outcome == "skipped"]:
        page.add(Text("Skipped, as they are no projects: ", "Пропущены, так как это не проекты: ") + some(skipped))


def summary_xlsx(batch: list[Checked], lang: str) -> bytes:
    import openpyxl  # slow to import

    from normcheck.files.office import append_row, font, reproducible

    more = [Text("Name", "Объект"), Text("Failed clauses, or the error", "Нарушенные пункты или ошибка")]
    projects = [
        [*_row(each, lang), each.name, each.error.render(lang) if each.error else ", ".join(each.failed)]
        for each in batch
    ]
    tables: list[tuple[Text, list[str], list[Any], list[int]]] = [
        (_PROJECT, _head(lang) + [title(lang) for title in more], projects, [45, 30, *[17] * len(_COUNTED), 45, 90]),
        (_FAILING, [Text("Clause", "Пункт")(lang), Text("Projects", "Проектов")(lang)], _failing(batch), [30, 14]),
    ]
    if notices := [(str(each.path), notice(lang)) for each in batch for notice in each.notices]:
        tables.append((_NOTICES, [_PROJECT(lang), Text("Notice", "Примечание")(lang)], notices, [45, 150]))
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for title, head, rows, widths in tables:
        sheet = book.create_sheet(title(lang))
        for cell, width in zip(append_row(sheet, head), widths, strict=True):
            cell.font, sheet.column_dimensions[cell.column_letter].width = font(bold=True), width
        for row in rows:
            append_row(sheet, list(row))
        sheet.freeze_panes, sheet.auto_filter.ref = "A2", sheet.dimensions
    buffer = io.BytesIO()
    book.save(buffer)
    return reproducible(buffer.getvalue())

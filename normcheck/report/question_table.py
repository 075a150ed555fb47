"""The open questions as an appendix of a Word document."""

from __future__ import annotations

import itertools
from typing import Any

from docx.oxml import OxmlElement
from docx.shared import Mm, Pt

from normcheck.core.text import Text, harmless, joined
from normcheck.engine.assessment import Assessment
from normcheck.report.questions import by_volume
from normcheck.rulebook.volumes import VOLUMES

_TITLE = Text("Appendix. Questions for the reviewer", "Приложение. Вопросы для рассмотрения экспертом")
_LEAD = Text(
    "These are no remarks: a program cannot decide them. They stand by the volume in which to look for the answer.",
    "Это не замечания: программа не может решить эти вопросы. Они собраны по разделам, в которых следует искать ответ.",
)
_COLUMNS = [(Text("No.", "№ п/п"), 12), (Text("Question", "Вопрос"), 108), (Text("Grounds", "Основание"), 55)]


def add_questions(document: Any, report: Assessment, lang: str) -> None:
    if not report.open_questions:
        return
    document.add_paragraph(_TITLE(lang), "Heading 1").paragraph_format.page_break_before = True
    document.add_paragraph(_LEAD(lang))
    numbers = itertools.count(1)
    for volume, results in by_volume(report).items():
        document.add_paragraph(VOLUMES[volume](lang), "Heading 3")
        table = document.add_table(0, len(_COLUMNS), "Table Grid")
        table.autofit = False
        for column, (_, width) in zip(table.columns, _COLUMNS, strict=True):
            column.width = Mm(width)
        _add_row(table, [title(lang) for title, _ in _COLUMNS], head=True)
        for result in results:
            question = joined(" — ", [result.subject or "", result.reason])(lang)
            _add_row(table, [f"{Text('Q-', 'В-')(lang)}{next(numbers)}", question, "\n".join(result.references)])


def _add_row(table: Any, texts: list[str], head: bool = False) -> None:
    row = table.add_row()
    row._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader" if head else "w:cantSplit"))
    for cell, text in zip(row.cells, texts, strict=True):
        cell.paragraphs[0].paragraph_format.keep_with_next = head
        run = cell.paragraphs[0].add_run(harmless(text))
        run.bold, run.font.size = head, Pt(10)

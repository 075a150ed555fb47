"""The remarks as a Word document, with the working as editable equations."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.shared import Mm, Pt

from normcheck.core.grammar import capital, sentence
from normcheck.core.text import Text, harmless, joined
from normcheck.core.version import __version__
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result
from normcheck.report import Report, wording
from normcheck.report.drawings import drawings
from normcheck.report.drawings.picture import add_picture
from normcheck.report.models import model_lines
from normcheck.report.paper import blank_document, document_bytes
from normcheck.report.question_table import add_questions
from normcheck.report.remarks import STATE, Remark, sections, tally
from normcheck.report.revision import old_notices
from normcheck.report.working.word import write_working
from normcheck.review.citing import citation, cited_rule, decided, subject_name
from normcheck.review.issuing import round_of
from normcheck.review.numbering import Round
from normcheck.review.revisions import Revision

_COLUMNS = [
    (Text("No.", "№"), 10),
    (Text("Findings of non-compliance", "Выводы о несоответствии"), 89),
    (Text("Reference to the documents", "Ссылка на материалы"), 23),
    (Text("Grounds", "Основание"), 31),
    (Text("State", "Состояние"), 22),
]
_LONGEST_UNSPLIT = 1200  # characters; a longer row may run on to the next page


def remarks_docx(report: Report, lang: str) -> bytes:
    return round_docx(round_of(report, report.review_files), lang)


def round_docx(issue: Round, lang: str, revision: Revision | None = None) -> bytes:
    writer, report = _Writer(lang), issue.report
    writer.head(issue, old_notices(revision) if revision else [])
    worked: dict[int, Result] = {}
    for section in sections(issue, revision):
        writer.paragraph(section.title, "Heading 2")
        table = writer.table()
        for remark in section.remarks:
            writer.row(table, remark)
            worked |= {remark.number: remark.worked} if remark.worked else {}
    writer.closing(report)
    writer.calculations(report, worked)
    for n, drawing in enumerate(drawings(report, lang), 1):
        if n == 1:
            writer.appendix(Text("Appendix. Drawings", "Приложение. Схемы"))
        add_picture(writer.document, drawing, lang, n)
    add_questions(writer.document, report, lang)
    return document_bytes(writer.document)


class _Writer:
    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.document = blank_document(lang)

    def say(self, text: Text | str) -> str:
        return harmless(text if isinstance(text, str) else text(self.lang))

    def paragraph(self, text: Text | str, style: str | None = None) -> Any:
        return self.document.add_paragraph(self.say(text), style)

    def small(self, text: Text | str, size: int = 9) -> None:
        self.paragraph(text).runs[0].font.size = Pt(size)

    def appendix(self, title: Text) -> None:
        self.paragraph(title, "Heading 1").paragraph_format.page_break_before = True

    def head(self, issue: Round, more: list[Text]) -> None:
        report = issue.report
        self.paragraph(Text("Remarks on the design", "Замечания к проектной документации"), "Heading 1")
        if report.project_name:
            self.paragraph(Text("Project: ", "Объект: ") + report.project_name)
        if issue.revision > 1:
            kept = Text("Remarks keep their earlier numbers.", "Прежние замечания сохраняют свои номера.")
            self.paragraph(Text("Review no. ", "Рассмотрение № ") + f"{issue.revision}. " + kept)
        self.paragraph("").add_run(self.say(sentence(wording.OUTCOME[report.outcome]))).bold = True
        self.paragraph(tally(issue))
        self.paragraph(Text("Documents checked against", "Документы, по которым выполнена проверка"), "Heading 2")
        for line in [*wording.standings(report), *self._qualifications(report), *wording.notices(report), *more]:
            self.small(line, 10)
        self.small(wording.PARAPHRASE, 10)

    def _qualifications(self, report: Assessment) -> list[Text]:
        lines = [
            (Text("Withdrawn: ", "Отменено: ") if made.withdrawn else Text("Replaced: ", "Заменено: "))
            + cited_rule(report, made.old)
            + Text(". Grounds: ", ". Основание: ")
            + cited_rule(report, made.new)
            for made in report.replacements
        ]
        if report.not_run:
            also = Text("These also apply, but were not checked: ", "Также применимы, но не проверялись: ")
            lines.append(also + ", ".join(report.not_run.values()))
        lines += [each for each in model_lines(report) if "`" not in each.en]  # a letter is no place for our commands
        return [sentence(each) for each in dict.fromkeys(lines)]

    def closing(self, report: Assessment) -> None:
        self.paragraph("").paragraph_format.keep_with_next = True
        if report.open_questions:
            undecided = Text(
                "Questions that the reviewer has yet to decide: ", "Вопросов, по которым нет решения эксперта: "
            )
            self.paragraph(undecided + f"{report.open_questions}.").paragraph_format.keep_with_next = True
        for made in [each for each in report.signoffs if each.lapse]:
            why = Text(*(re.split("[:;]", each)[0] for each in (made.lapse.en, made.lapse.ru)))
            on = joined(", ", [cited_rule(report, made.id), made.subject or ""])
            lapsed = Text("Decision lapsed (", "Решение утратило силу (") + on + "): " + why + ". "
            self.paragraph(sentence(lapsed + decided(made)))
        signature = self.paragraph(
            Text("Reviewer", "Эксперт") + f" {'_' * 40}     " + Text("Date", "Дата") + f" {'_' * 15}"
        )
        signature.paragraph_format.space_before = signature.paragraph_format.space_after = Pt(12)
        signature.paragraph_format.keep_with_next = True
        sums = [Text("project", "проект") + f" — {report.project_sha256[:16]}"]
        sums += [Text.of(f"{pack.designation} — {pack.sha256[:16]}") for pack in report.packs]
        made_by = Text("Made by", "Подготовлено в программе") + f" normcheck {__version__}. " + wording.DISCLAIMER
        self.small(
            made_by + Text(" SHA-256 hashes begin: ", " Начала контрольных сумм SHA-256: ") + joined("; ", sums) + ".",
            8,
        )

    def table(self) -> Any:
        table = self.document.add_table(1, len(_COLUMNS), "Table Grid")
        table.autofit = False
        for column, cell, (title, width) in zip(table.columns, table.rows[0].cells, _COLUMNS, strict=True):
            column.width = cell.width = Mm(width)
            cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
            cell.paragraphs[0].paragraph_format.keep_with_next = True
            run = cell.paragraphs[0].add_run(self.say(title))
            run.bold, run.font.size = True, Pt(10)
        table.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
        return table

    def row(self, table: Any, remark: Remark) -> None:
        row = table.add_row()
        if sum(len(each.ru) for each in remark.paragraphs) <= _LONGEST_UNSPLIT:
            row._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
        contents: list[Sequence[Text | str]] = [
            [str(remark.number)],
            remark.paragraphs,
            remark.refs or ["—"],
            remark.grounds,
            [joined(", ", [STATE[remark.state], remark.history])],
        ]
        for cell, texts in zip(row.cells, contents, strict=True):
            for n, text in enumerate(texts):
                run = (cell.add_paragraph() if n else cell.paragraphs[0]).add_run(self.say(text))
                run.font.size = Pt(10.5 if texts is remark.paragraphs else 9)

    def calculations(self, report: Assessment, worked: dict[int, Result]) -> None:
        """A remark whose numbers are merely compared has said all there is."""
        sheets = {number: report.worksheet(result, self.lang) for number, result in sorted(worked.items())}
        for n, number in enumerate(number for number, sheet in sheets.items() if sheet.computes):
            if n == 0:
                self.appendix(Text("Appendix. Calculations", "Приложение. Расчёты к замечаниям"))
            result, title = worked[number], Text(f"To remark {number}", f"К замечанию № {number}")
            self.paragraph(
                joined(", ", [title, citation(report, result.check), subject_name(report, result)]), "Heading 3"
            )
            write_working(self.document, sheets[number])
            for shown in result.shown:
                self.paragraph(sentence(capital(shown.title) + ": " + shown.text))
            for note in result.notes:
                self.small(Text("Note. ", "Примечание. ") + note)

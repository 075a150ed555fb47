"""The remarks as a Word document, with the working as editable equations."""

from __future__ import annotations

import io
import re
from collections.abc import Sequence
from typing import Any

import docx
import math_ml2omml
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from normcheck.core.text import Text, harmless, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result
from normcheck.files.office import FIXED_TIME, reproducible
from normcheck.report import wording
from normcheck.report.equations import equation_parts, has_loops
from normcheck.report.question_table import add_questions
from normcheck.report.remarks import Remark, citation, sections
from normcheck.report.revision import old_notices
from normcheck.review.revisions import Revision

_FONT = "Times New Roman"
_COLUMNS = [
    (Text("No.", "№ п/п"), 12),
    (Text("Findings of non-compliance", "Выводы о несоответствии"), 95),
    (Text("Reference to the documents", "Ссылка на материалы"), 30),
    (Text("Grounds", "Основание"), 38),
]
_LONGEST_EQUATION = 75  # characters that fit on a line; a longer one is broken at its equals signs


def remarks_docx(report: Assessment, lang: str, revision: Revision | None = None) -> bytes:
    writer = _Writer(lang)
    writer.head(report, old_notices(revision) if revision else [])
    numbered: list[Remark] = []
    for section in sections(report, revision):
        writer.paragraph(section.title, "Heading 2")
        table = writer.table()
        for remark in section.remarks:
            numbered.append(remark)
            writer.row(table, len(numbered), remark)
    writer.closing(report, bool(numbered))
    worked = [(number, remark.worked) for number, remark in enumerate(numbered, 1) if remark.worked]
    if worked:
        heading = writer.paragraph(Text("Appendix. Calculations", "Приложение. Расчёты к замечаниям"), "Heading 1")
        heading.paragraph_format.page_break_before = True
    for number, result in worked:
        writer.working(number, result, citation(report, result))
    add_questions(writer.document, report, lang)
    buffer = io.BytesIO()
    writer.document.save(buffer)
    return reproducible(buffer.getvalue())


def _length(mathml: str) -> int:
    return len(re.sub("<[^>]*>", "", mathml))


class _Writer:
    def __init__(self, lang: str) -> None:
        self.lang = lang
        self.document: Any = docx.Document()
        section = self.document.sections[0]
        section.page_width, section.page_height = Mm(210), Mm(297)
        section.left_margin, section.right_margin = Mm(20), Mm(15)
        section.top_margin = section.bottom_margin = Mm(20)
        for name, size in (("Normal", 11), ("Heading 1", 14), ("Heading 2", 12), ("Heading 3", 11)):
            style = self.document.styles[name]
            style.element.get_or_add_rPr()._remove_rFonts()  # the theme's fonts would win
            style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), RGBColor(0, 0, 0)
            style.paragraph_format.space_after, style.paragraph_format.line_spacing = Pt(4), 1
        language = OxmlElement("w:lang", {qn("w:val"): "ru-RU" if lang == "ru" else "en-GB"})
        self.document.styles["Normal"].element.rPr.append(language)
        footer = section.footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
        footer._p.append(parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'))
        properties = self.document.core_properties
        properties.author, properties.comments = "normcheck", ""
        properties.created = properties.modified = FIXED_TIME

    def say(self, text: Text | str) -> str:
        return harmless(text if isinstance(text, str) else text(self.lang))

    def paragraph(self, text: Text | str, style: str | None = None) -> Any:
        return self.document.add_paragraph(self.say(text), style)

    def head(self, report: Assessment, more: list[Text]) -> None:
        self.paragraph(Text("Remarks on the design", "Замечания к проектной документации"), "Heading 1")
        for line in [*wording.heading(report), *more]:
            self.paragraph(line)
        self.paragraph("").add_run(self.say(wording.OUTCOME[report.outcome])).bold = True
        self.paragraph(wording.counts(report))

    def closing(self, report: Assessment, has_remarks: bool) -> None:
        self.paragraph("" if has_remarks else Text("There are no remarks.", "Замечаний нет."))
        if report.open_questions:
            undecided = Text(
                "Questions that the reviewer has yet to decide: ", "Вопросов, по которым нет решения эксперта: "
            )
            self.paragraph(undecided + f"{report.open_questions}.")
        for signoff in [each for each in report.signoffs if each.lapse]:
            self.paragraph(joined(" ", [signoff.id, signoff.subject or "", "—", wording.signoff(signoff)]))
        for text in [*wording.hashes(report), wording.DISCLAIMER]:
            self.paragraph(text).runs[0].font.size = Pt(8)

    def table(self) -> Any:
        table = self.document.add_table(1, len(_COLUMNS), "Table Grid")
        table.autofit = False
        for column, cell, (title, width) in zip(table.columns, table.rows[0].cells, _COLUMNS, strict=True):
            column.width = cell.width = Mm(width)
            cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
            cell.paragraphs[0].paragraph_format.keep_with_next = True
            cell.paragraphs[0].add_run(self.say(title)).bold = True
        table.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
        return table

    def row(self, table: Any, number: int, remark: Remark) -> None:
        row = table.add_row()
        row._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
        contents: list[Sequence[Text | str]] = [
            [str(number)],
            remark.paragraphs,
            remark.refs or ["—"],
            remark.grounds,
        ]
        for cell, texts in zip(row.cells, contents, strict=True):
            for n, text in enumerate(texts):
                paragraph = cell.add_paragraph() if n else cell.paragraphs[0]
                if remark.state and texts is remark.paragraphs and n == 0:
                    paragraph.add_run(self.say(remark.state + ". ")).bold = True
                paragraph.add_run(self.say(text))

    def working(self, number: int, result: Result, grounds: str) -> None:
        title = Text(f"To remark {number}", f"К замечанию № {number}")
        self.paragraph(joined(", ", [title, grounds, result.subject or ""]), "Heading 3")
        for line in result.working:
            if caption := joined(", ", [line.title, line.source]):
                self.paragraph(caption + ":").paragraph_format.keep_with_next = True
            parts, between = equation_parts(line, self.lang)
            if _length("".join(parts)) < _LONGEST_EQUATION:
                self.equation(between.join(parts))
            else:  # an equation cannot start with its sign, so each piece repeats the name
                name = parts[:1] * bool(line.name)
                parts = parts if name or len(parts) < 3 else [*parts[:-2], between.join(parts[-2:])]
                for part in parts[len(name) :]:
                    if _length(part) < _LONGEST_EQUATION or part is not parts[len(name)] or has_loops(line):
                        self.equation(between.join([*name, part]))
                    else:  # an equation does not wrap, and text does
                        self.paragraph(
                            " = ".join(filter(None, [line.name, line.formula]))
                        ).paragraph_format.left_indent = Mm(8)
        for text in [shown.title + ": " + shown.text for shown in result.shown]:
            self.paragraph(text)
        for note in result.notes:
            self.paragraph(Text("Note. ", "Примечание. ") + note).runs[0].font.size = Pt(9)

    def equation(self, elements: str) -> None:
        # Words go as plain text, or LibreOffice would take the _ in a name for an index and drop the spaces.
        elements = re.sub(r'<mi mathvariant="normal">([^<]*)</mi>', r"<mtext>\1</mtext>", elements)
        omml = math_ml2omml.convert(f"<math><mrow>{elements}</mrow></math>")
        paragraph = self.paragraph("")
        paragraph.paragraph_format.left_indent = Mm(8)
        paragraph._p.append(parse_xml(f"<w:p {nsdecls('w', 'm')}>{omml}</w:p>")[0])

"""A note as a Word document, with equations that Word can edit."""

from __future__ import annotations

from typing import Any

from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.shared import Mm, Pt

from normcheck.core.text import harmless
from normcheck.engine.notation.sheet import Worksheet
from normcheck.report.drawings.picture import add_picture
from normcheck.report.notes.layout import centred, shares
from normcheck.report.notes.parts import Grid, Headline, Passage, Portion, Words
from normcheck.report.paper import blank_document, document_bytes
from normcheck.report.working.word import write_symbol, write_working

_WIDTH_MM, _CHARACTERS = 175, 96  # of a table, at its size of type
_KEPT_WHOLE = 12  # rows


def note_docx(parts: list[Portion], lang: str) -> bytes:
    document, figures, before = blank_document(lang), 0, None
    for part in parts:
        if isinstance(part, Headline):
            _heading(document, part)
        elif isinstance(part, Passage):
            if not part.words:  # the gap above the signatures, which must not stand alone on a page
                document.paragraphs[-1].paragraph_format.keep_with_next = True
            _passage(document, part).paragraph_format.space_before = Pt(8 * isinstance(before, Grid))
        elif isinstance(part, Grid):
            _table(document, part)
        elif isinstance(part, Worksheet):
            write_working(document, part)
        else:
            add_picture(document, part, lang, figures := figures + 1)
        before = part
    return document_bytes(document)


def _heading(document: Any, heading: Headline) -> None:
    paragraph = document.add_paragraph(harmless(heading.text), f"Heading {max(heading.level, 1)}")
    paragraph.paragraph_format.space_before = Pt(12 * bool(heading.level))
    if not heading.level:
        document.core_properties.title = harmless(heading.text)[:255]
        paragraph.alignment, paragraph.paragraph_format.space_after = WD_ALIGN_PARAGRAPH.CENTER, Pt(12)
        paragraph.runs[0].font.size = Pt(16)


def _passage(document: Any, passage: Passage) -> Any:
    paragraph, is_point = document.add_paragraph(), passage.style == "point"
    _write(
        paragraph,
        ["–\t", *passage.words] if is_point else passage.words,
        passage.style == "strong",
        9 if passage.style == "small" else None,
    )
    form = paragraph.paragraph_format
    form.keep_with_next = paragraph.text.endswith(":") or not paragraph.text
    if is_point:
        form.left_indent, form.first_line_indent = Mm(8), -Mm(5)
    return paragraph


def _write(paragraph: Any, words: Words, bold: bool, size: int | None) -> None:
    for each in words:
        if isinstance(each, str):
            paragraph.add_run(each if each == "–\t" else harmless(each))
        else:
            write_symbol(paragraph, each)
    for run in paragraph.runs:
        run.bold, run.font.size = bold or None, size and Pt(size)


def _table(document: Any, grid: Grid) -> None:
    caption = document.add_paragraph(harmless(grid.caption)).paragraph_format
    caption.keep_with_next, caption.space_before = True, Pt(8)
    table = document.add_table(0, len(grid.head), "Table Grid")
    table.autofit = False
    for column, share in zip(table.columns, shares(grid, _CHARACTERS), strict=True):
        column.width = Mm(share * _WIDTH_MM / _CHARACTERS)
    middle = centred(grid)
    for n, words in enumerate([grid.head, *grid.rows], -1):
        row = table.add_row()
        row._tr.get_or_add_trPr().extend(map(OxmlElement, ["w:cantSplit", *["w:tblHeader"] * (n < 0)]))
        cells, is_short = list(row.cells), len(words) < len(middle)
        if is_short:
            cells[len(words) - 1].merge(cells[-1])
        for k, (cell, line) in enumerate(zip(cells, words, strict=False)):
            paragraph = cell.paragraphs[0]
            _write(paragraph, line, n in grid.strong, 10)
            cell.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
            form = paragraph.paragraph_format
            form.space_before = form.space_after = Pt(1)
            form.keep_with_next = n < 0 or n + 1 < len(grid.rows) <= _KEPT_WHOLE
            if n < 0 or (middle[k] and not (is_short and k + 1 == len(words))):
                paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER

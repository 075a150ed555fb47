"""A worksheet in a Word document, with equations that Word can edit."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any
from xml.sax.saxutils import escape

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt

from normcheck.core.text import harmless
from normcheck.engine.notation.marks import NEGATIVE, QUANTITY, Math
from normcheck.engine.notation.plain import plain
from normcheck.engine.notation.sheet import Equation, Statement, Tabulation, Term, Worksheet
from normcheck.report.working.layout import WHERE, Run, equation_runs, heading_runs, pieces, term_runs, width

_WIDEST = 66  # characters that fit on a line
_INDENT = Mm(10)


def write_working(document: Any, sheet: Worksheet) -> None:
    """Appends to a python-docx document."""
    for block, terms in sheet:
        if block.caption:
            form = document.add_paragraph(harmless(block.caption) + ":").paragraph_format
            form.keep_with_next, form.space_before = True, Pt(6)
        if isinstance(block, Equation):
            paragraph = document.add_paragraph()
            paragraph.paragraph_format.left_indent, paragraph.paragraph_format.keep_with_next = _INDENT, bool(terms)
            paragraph.alignment = WD_ALIGN_PARAGRAPH.LEFT
            _write(paragraph, equation_runs(block, _WIDEST), as_equations=True)
        elif isinstance(block, Tabulation):
            _table(document, block)
        _terms(document, terms, sheet.lang, not isinstance(block, Statement), isinstance(block, Tabulation))


def write_symbol(paragraph: Any, math: Math | None) -> None:
    _write(paragraph, [math] if math else [])


def _terms(document: Any, terms: list[Term], lang: str, is_listed: bool, under_a_table: bool) -> None:
    for n, term in enumerate(terms):
        paragraph, is_last = document.add_paragraph(), n + 1 == len(terms)
        form = paragraph.paragraph_format
        form.left_indent, form.first_line_indent = Mm(12), -Mm(12) if is_listed and not n else 0
        form.space_before, form.space_after = Pt(4 * (under_a_table and not n)), Pt(4 * is_last)
        paragraph.alignment = WD_ALIGN_PARAGRAPH.LEFT
        first = [WHERE(lang) + "\t"] * (is_listed and not n)
        _write(paragraph, [*first, *term_runs(term, lang, is_listed), "." if is_last else ";"])


def _write(paragraph: Any, runs: Iterable[Run], as_equations: bool = False) -> None:
    """A lone symbol is text with indices, so that it takes the font of its line."""
    for run in runs:
        if isinstance(run, str):
            paragraph.add_run(harmless(run[:-1]) + run[-1] if run.endswith("\t") else harmless(run))
        elif run.kind == "words":
            paragraph.add_run(harmless(run.text))
        elif run.kind == "symbol" and not as_equations:
            paragraph.add_run(harmless(run.text)).italic = run.text[:1].isascii()
            if run.lower:
                paragraph.add_run(harmless(run.lower)).font.subscript = True
            if run.upper:
                paragraph.add_run(harmless(run.upper)).font.superscript = True
        elif width(run) > _WIDEST and (cut := list(pieces(run, _WIDEST))) != [run]:
            _write(paragraph, cut, as_equations=True)
        else:
            paragraph._p.append(parse_xml(f"<m:oMath {nsdecls('w', 'm')}>{harmless(omml(run))}</m:oMath>"))


def _table(document: Any, table: Tabulation) -> None:
    grid = document.add_table(0, len(table.headings), "Table Grid")
    grid.autofit = False
    section = document.sections[-1]
    whole = [row for row in table.rows if row[1:]]
    needs = [
        2.5 + max(0.8 * width(each.math) if each.math else 0, min(len(each.words), 8), *(len(row[n]) for row in whole))
        for n, each in enumerate(table.headings)
    ]
    scale = min(Mm(1.9), (section.page_width - section.left_margin - section.right_margin) / sum(needs))
    for column, need in zip(grid.columns, needs, strict=True):
        column.width = int(need * scale)
    contents = [[heading_runs(each) for each in table.headings]]
    contents += [[[cell] for cell in row] for row in table.rows]
    for n, texts in enumerate(contents):
        row = grid.add_row()
        row._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit" if n else "w:tblHeader"))
        cells = row.cells if texts[1:] else [row.cells[0].merge(row.cells[-1])]
        for k, (cell, runs) in enumerate(zip(cells, texts, strict=True)):
            paragraph = cell.paragraphs[0]
            form = paragraph.paragraph_format
            form.space_after, form.first_line_indent, form.keep_with_next = Pt(0), 0, n in (0, len(contents) - 2)
            paragraph.alignment = WD_ALIGN_PARAGRAPH.LEFT if n and k == 1 else WD_ALIGN_PARAGRAPH.CENTER
            _write(paragraph, runs)
            for run in paragraph.runs:
                run.font.size, run.bold = Pt(9 if scale >= Mm(1.6) else 8), n + 1 == len(contents)


def omml(math: Math) -> str:
    """Office's markup for what goes inside `m:oMath`."""
    parts = [omml(part) for part in math.parts]
    match math.kind:
        case "symbol":
            letter = _run(math.text, upright=len(math.text) > 1 or not math.text.isascii())
            return _indexed(letter, _run(math.lower) * bool(math.lower), _run(math.upper) * bool(math.upper))
        case "number":
            power = _run("·") + _indexed(_run("10"), "", _run(math.upper)) if math.upper else ""
            return _run(math.text, upright=False) + power + _run(math.lower) * bool(math.lower)
        case "sign":
            return _run(plain(math)) if math.text in ",;" else _run(math.text, upright=False)
        case "fence":
            ends = f'<m:begChr m:val="{math.text[0]}"/><m:endChr m:val="{math.text[1]}"/>'
            return f"<m:d><m:dPr>{ends}</m:dPr><m:e>{parts[0]}</m:e></m:d>"
        case "fraction":
            return f"<m:f><m:num>{parts[0]}</m:num><m:den>{parts[1]}</m:den></m:f>"
        case "power":
            return _indexed(parts[0], "", parts[1])
        case "root":
            degree = (
                f"<m:deg>{_run(math.text)}</m:deg>"
                if math.text
                else '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            )
            return f"<m:rad>{degree}<m:e>{parts[0]}</m:e></m:rad>"
        case "function":
            name = _indexed(_run(math.text), "", _run(math.upper) * bool(math.upper))
            return name + _run("\u2009") * (math.rank == QUANTITY) + parts[0]
        case "total":
            hidden = '<m:naryPr><m:chr m:val="∑"/><m:subHide m:val="1"/><m:supHide m:val="1"/></m:naryPr>'
            return f"<m:nary>{hidden}<m:sub/><m:sup/><m:e>{parts[0]}</m:e></m:nary>"
        case "row":
            return _run("−") + parts[1] if math.rank == NEGATIVE else "".join(parts)
    return _run(math.text)


def _run(text: str, upright: bool = True) -> str:
    """Upright text is not read as mathematics, and keeps its spaces."""
    style = "<m:rPr><m:nor/></m:rPr>" if upright else ""
    font = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
    return f'<m:r>{style}{font}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _indexed(base: str, lower: str, upper: str) -> str:
    tag = "m:s" + "Sub" * bool(lower) + "Sup" * bool(upper)
    indices = f"<m:sub>{lower}</m:sub>" * bool(lower) + f"<m:sup>{upper}</m:sup>" * bool(upper)
    return f"<{tag}><m:e>{base}</m:e>{indices}</{tag}>" if indices else base

"""A worksheet as plain text, for the terminal and for the cells of a workbook."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from normcheck.engine.notation.plain import plain
from normcheck.engine.notation.sheet import Equation, Statement, Tabulation, Term, Worksheet
from normcheck.report.page import Page
from normcheck.report.working.layout import WHERE, Run, heading_runs, term_runs

__all__ = ["plain", "text_lines", "write_text"]
_WIDEST_HEADING = 16


def write_text(page: Page, sheet: Worksheet, indent: int) -> None:
    for depth, line, is_row in text_lines(sheet):
        if is_row:
            page.add_unwrapped(line, indent + depth)
        else:
            page.add(line, indent + depth, hang=4 if depth < 6 and line.startswith(WHERE(sheet.lang)) else 2)


def text_lines(sheet: Worksheet) -> Iterator[tuple[int, str, bool]]:
    """Each line with its indent, and whether it is a row of a table, which must not be wrapped."""
    for block, terms in sheet:
        if block.caption:
            yield 0, f"{block.caption}:", False
        if isinstance(block, Statement):
            yield from ((2, _joined(term_runs(term, sheet.lang, is_listed=False)), False) for term in terms)
            continue
        if isinstance(block, Equation):
            between = ";  " if block.verdict else " = "
            yield 2, between.join(map(plain, block.parts)) + f" — {block.verdict}" * bool(block.verdict), False
        else:
            yield from _table(block)
        yield from _where(terms, sheet.lang)


def _joined(runs: Iterable[Run]) -> str:
    return "".join(run if isinstance(run, str) else plain(run) for run in runs)


def _where(terms: list[Term], lang: str) -> Iterator[tuple[int, str, bool]]:
    word = WHERE(lang) + " "
    for n, term in enumerate(terms):
        line = _joined(term_runs(term, lang)) + (";" if n + 1 < len(terms) else ".")
        yield (2 + len(word), line, False) if n else (2, word + line, False)


def _table(table: Tabulation) -> Iterator[tuple[int, str, bool]]:
    """A long heading gives way to a number, which is explained above the table."""
    headings, explained = [], 0
    for heading in table.headings:
        words = _joined(heading_runs(heading))
        if heading.math and len(words) > _WIDEST_HEADING:
            explained += 1
            yield 2, f"[{explained}] = {plain(heading.math)}", False
            words = f"[{explained}]" + f", {heading.words}" * bool(heading.words)
        headings.append(words)
    whole = [headings, *(row for row in table.rows if row[1:])]
    widths = [max(map(len, column)) for column in zip(*whole, strict=True)]
    for row in [headings, *table.rows]:
        cells = [
            cell.ljust(w) if n == 1 else cell.rjust(w) for n, (cell, w) in enumerate(zip(row, widths, strict=False))
        ]
        yield 2, " | ".join(cells) if row[1:] else f"… {row[0]}", True

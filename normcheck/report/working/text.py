"""A worksheet as plain text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from normcheck.engine.notation.plain import plain
from normcheck.engine.notation.sheet import Block, Equation, Statement, Tabulation, Term, Worksheet
from normcheck.report.page import Page
from normcheck.report.working.layout import WHERE, Run, heading_runs, term_runs

__all__ = ["joined_runs", "lines_of", "plain", "write_terms", "write_text"]
_WIDEST_HEADING = 16


def write_text(page: Page, sheet: Worksheet, indent: int) -> None:
    for block, terms in sheet:
        for depth, line in lines_of(block, terms, sheet.lang):
            if isinstance(line, Tabulation):
                _write_table(page, line, indent + depth)
            else:
                _write_line(page, line, indent + depth)


def write_terms(page: Page, terms: list[Term], indent: int) -> None:
    for depth, line in _where(terms, page.lang):
        _write_line(page, line, indent + depth - 2)


def lines_of(block: Block, terms: list[Term], lang: str) -> Iterator[tuple[int, str | Tabulation]]:
    """Each with its indent."""
    if block.caption:
        yield 0, f"{block.caption}:"
    if isinstance(block, Statement):
        yield from ((2 * bool(block.caption), joined_runs(term_runs(each, lang, is_listed=False))) for each in terms)
        return
    if isinstance(block, Equation):
        between = ";  " if block.verdict else " = "
        yield 2, between.join(map(plain, block.parts)) + f" — {block.verdict}" * bool(block.verdict)
    else:
        yield 2, block
    yield from _where(terms, lang)


def joined_runs(runs: Iterable[Run]) -> str:
    return "".join(run if isinstance(run, str) else plain(run) for run in runs)


def _write_line(page: Page, line: str, indent: int) -> None:
    word = WHERE(page.lang) + " "
    page.add(line, indent, hang=2 + len(word) * line.startswith(word))


def _where(terms: list[Term], lang: str) -> Iterator[tuple[int, str]]:
    word = WHERE(lang) + " "
    for n, term in enumerate(terms):
        line = joined_runs(term_runs(term, lang)) + (";" if n + 1 < len(terms) else ".")
        yield (2 + len(word), line) if n else (2, word + line)


def _write_table(page: Page, table: Tabulation, indent: int) -> None:
    """A long heading gives way to a number, which is explained above the table. Units have a line of their own."""
    names, explained = [], 0
    for heading in table.headings:
        name = joined_runs(heading_runs(heading)[:1])
        if heading.math and len(name) > _WIDEST_HEADING:
            explained += 1
            page.add(f"[{explained}] = {name}", indent)
            name = f"[{explained}]"
        names.append(name)
    units = [each.words if each.math else "" for each in table.headings]
    rows = [names, *[units] * any(units), *map(list, table.rows)]
    widths = [max(map(len, column)) for column in zip(*(row for row in rows if row[1:]), strict=True)]
    for row in rows:
        cells = [f"{cell:{'<' if n == 1 else '>'}{widths[n]}}" for n, cell in enumerate(row)]
        page.add_unwrapped(" | ".join(cells) if row[1:] else f"… {row[0]}", indent)

"""Finds the header and the rows of data on a sheet."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from normcheck.core.errors import refusal
from normcheck.core.text import Text
from normcheck.files.sheets import Sheet
from normcheck.project.tables.headers import Header
from normcheck.project.tables.synonyms import NO_VALUE, REMARKS, TOTALS

_SEARCHED_ROWS, _MOST_HEADER_ROWS = 30, 4
_NUMBER = re.compile(r"(?!0[.,][89]5$)[-+−]?\d[\d\s.,]*(?:[eE][-+]?\d+)?")  # 0,85 and 0,95 head design values

# Gives the last part of the path of each field that a header could be.
Matcher = Callable[[Header], list[str]]


@dataclass(frozen=True, slots=True)
class Layout:
    header_row: int
    headers: list[Header]
    rows: list[int]
    cells: list[list[Any]]  # with each merged area's value in all its cells
    skipped: list[int]  # rows of remarks, and a row that numbers the columns


def find_layout(sheet: Sheet, match: Matcher, first_row: int) -> Layout | None:
    """The header is the block of rows, from `first_row` on, in which the most columns are recognised."""
    cells = _unmerged(sheet)
    best: tuple[int, int, int, list[Header]] = (0, 0, 0, [])
    for start, row in enumerate(sheet.rows[first_row:_SEARCHED_ROWS], first_row):
        filled = [cell for cell in row if cell is not None]
        if (
            filled
            and not any(map(_is_number, filled))
            and not _is_title(sheet.rows[start : start + _MOST_HEADER_ROWS + 1])
        ):
            end = _header_end(sheet, cells, start, match)
            headers = _headers(cells[start:end], merged=bool(sheet.merged))
            if (score := sum(bool(match(header)) for header in headers)) > best[0]:
                best = (score, start, end, headers)
    score, start, end, headers = best
    if not score:
        return None
    title = "\n".join(_text(cell) for row in sheet.rows[first_row:start] for cell in row if cell is not None)
    headers = [Header(header.cells, title) for header in headers]
    rows = [n for n in range(end, len(cells)) if any(cell is not None for cell in sheet.rows[n])]
    ours = any(header.key for header in headers)
    repeats, width = sheet.rows[start:end], sum(bool(header.cells) for header in headers)
    skipped = [n for n in rows if not ours and (sheet.rows[n] in repeats or _holds_no_data(sheet, n, width))]
    if rows and not ours and _numbers_the_columns(sheet, rows, [match(header) for header in headers]):
        skipped.insert(0, rows[0])
    left_out = set(skipped)
    return Layout(start, headers, [n for n in rows if n not in left_out], cells, skipped)


def _unmerged(sheet: Sheet) -> list[list[Any]]:
    cells = [list(row) for row in sheet.rows] if sheet.merged else sheet.rows
    for top, bottom, left, right in sheet.merged:
        for row in cells[top : bottom + 1] if top < len(cells) and left < len(cells[0]) else ():
            row[left : right + 1] = [sheet.rows[top][left]] * len(row[left : right + 1])
    return cells


def _is_number(cell: Any) -> bool:
    return isinstance(cell, bool) or (isinstance(cell, str) and bool(_NUMBER.fullmatch(cell)) and not _is_date(cell))


def _is_date(cell: str) -> bool:
    return bool(re.fullmatch(r"\d\d\.\d\d\.\d{4}", cell))


def _is_title(rows: list[list[Any]]) -> bool:
    """One cell at the left, above a row of several headers."""
    first, *rest = ([n for n, cell in enumerate(row) if cell is not None] for row in rows)
    below = next((n for n, filled in enumerate(rest, 1) if len(filled) > 1), 0)
    return len(first) == 1 and below > 0 and first[0] <= rest[below - 1][0] and not any(map(_is_number, rows[below]))


def _holds_no_data(sheet: Sheet, n: int, columns: int) -> bool:
    """Dashes, a total, a heading, a note or a signature. Raises `InputError` for a heading that may name something."""
    filled = [str(cell) for cell in sheet.rows[n] if cell is not None]
    first = filled[0].lower()
    if re.match(TOTALS, first) or all(re.fullmatch(r"[-–—−_=`~.]+", cell) for cell in filled):
        return True
    if re.match(REMARKS, first) and not any(map(_is_number, filled)):
        return True
    if len(filled) > 1 or columns < 3 or _is_number(first) or re.fullmatch(rf"\S{{1,3}}|\S*\d\S*|{NO_VALUE}", first):
        return False
    if re.search(r"\d", first) and len(first.split()) < 4:
        message = Text(f"'{filled[0]}' may be an item or a heading", f"«{filled[0]}» — это элемент или заголовок?")
        hint = Text(
            "Make a heading into a column. For an item with no data, put - in its next cell.",
            "Заголовок перенесите в отдельный столбец. Для элемента без данных поставьте «-» в соседней ячейке.",
        )
        raise refusal(sheet.place(n, 0), message, hint)
    return True


def _header_end(sheet: Sheet, cells: list[list[Any]], start: int, match: Matcher) -> int:
    """A further row of the header has no numbers, and nothing of its own under the column of ids."""
    end = start + 1
    while end < min(start + _MOST_HEADER_ROWS, len(cells)):
        row, headers = sheet.rows[end], _headers(cells[start:end], merged=True)
        filled = [cell for cell in row if cell is not None]
        if not filled or any(header.key for header in headers):
            break
        if any(_is_number(cell) or re.fullmatch(NO_VALUE, str(cell).lower()) for cell in filled):
            break
        named = [match(header) for header in headers]
        if any(
            cell is not None and {"id", "name", "soil", ""} & set(names) for cell, names in zip(row, named, strict=True)
        ):
            break
        wider = sum(bool(match(header)) for header in _headers(cells[start : end + 1], merged=bool(sheet.merged)))
        if wider < sum(map(bool, named)) and None not in [row[n] for n, names in enumerate(named) if names]:
            break
        end += 1
    return end


def _headers(rows: list[list[Any]], merged: bool) -> list[Header]:
    """A CSV file has lost its merges: a title then reaches over the blank cells to its right that have subtitles."""
    grid = [[None if cell is None else _text(cell) for cell in row] for row in rows]
    for n, row in enumerate(grid[:-1] if not merged else ()):
        for column in range(1, len(row)):
            has_subtitles = all(any(lower[k] for lower in grid[n + 1 :]) for k in (column - 1, column))
            if row[column] is None and has_subtitles and (n == 0 or grid[n - 1][column] == grid[n - 1][column - 1]):
                row[column] = row[column - 1]
    return [Header(tuple(dict.fromkeys(filter(None, column)))) for column in zip(*grid, strict=True)]


def _text(cell: Any) -> str:
    return f"{cell:%d.%m.%Y}" if isinstance(cell, datetime.date) else str(cell)


def _numbers_the_columns(sheet: Sheet, rows: list[int], named: list[list[str]]) -> bool:
    """In a narrow table, 1 2 3 could also be pile 1 at (2, 3)."""
    filled = [str(cell) for cell in sheet.rows[rows[0]] if cell is not None]
    if len(filled) < 2 or filled != [str(n + 1) for n in range(len(filled))]:
        return False
    if len(filled) > 3 or any("name" in names for names in named):
        return True
    following = [str(sheet.rows[n][0]).replace(",", ".") for n in rows[1:]]
    if "id" in named[0] and ("1" in following or "2" in following or not all(map(_is_number, following))):
        return "1" in following or "2" not in following
    if "depth" in named[0] and following and re.fullmatch(r"\d+(?:\.\d+)?", following[0]):
        return float(following[0]) <= 1
    message = Text("this row may hold data or number the columns", "в этой строке данные или номера столбцов?")
    hint = Text("Delete it, or write its values as 1.0, 2.0.", "Удалите её или запишите значения как 1,0 и 2,0.")
    raise refusal(sheet.place(rows[0], 0), message, hint)

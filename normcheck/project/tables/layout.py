"""Finds a header on a sheet: the rows that it takes, and the cells above each column."""

from __future__ import annotations

import dataclasses
import datetime
import re
from dataclasses import dataclass
from typing import Any

from normcheck.files.sheets import Sheet
from normcheck.project.tables.headers import Header, plain, units_of
from normcheck.project.tables.synonyms import HOLES, NO_VALUE, OWNERS, STATISTICS, TITLES
from normcheck.project.tables.targets import Match, Targets

_SEARCHED_ROWS, _MOST_HEADER_ROWS = 100, 6
_NUMBER = re.compile(r"[-+−]?\d[\d\s.,]*(?:[eE][-+]?\d+)?(?: %)?")
_CONFIDENCE = re.compile(r"0[.,][89]5")  # these head design values
_CYCLE_LABELS = r"(?i)(?:(?P<date>дата(?: \w+)?)|(?:№ ?|номер )?цикла?(?: №)?):?"
_ROW_LABELS = r"heading|unit|units|ед\.? изм\w*\.?|единиц[аы] измерени[яй]|обозначение|размерность"


@dataclass(frozen=True, slots=True)
class HeaderRows:
    start: int
    end: int
    headers: list[Header]
    recognised: int  # how many different fields and cycles it gives
    rank: tuple[int, ...]


class Layout:
    """`cells` has each merged area's value in all its cells."""

    def __init__(self, sheet: Sheet, targets: Targets) -> None:
        if targets.settlement:
            sheet = dataclasses.replace(sheet, rows=list(map(_with_its_label, sheet.rows)))
        self.sheet, self.targets, self.cells = sheet, targets, list(sheet.rows)
        self.merged_rows: set[int] = set()
        for top, bottom, left, right in sheet.merged:
            for n in range(top, bottom + 1):
                if n not in self.merged_rows:
                    self.merged_rows.add(n)
                    self.cells[n] = list(self.cells[n])
                self.cells[n][left : right + 1] = [sheet.rows[top][left]] * (right - left + 1)

    def first_header(self, first_row: int) -> HeaderRows | None:
        """The block of rows in which most columns are recognised, above the first rows of data."""
        best = None
        for start in range(first_row, min(_SEARCHED_ROWS, len(self.cells))):
            if best and start >= best.end and best.recognised > 1 and self._has_data(best, start):
                break
            found = self.header_at(start)
            if found and (not best or found.rank > best.rank):
                best = found
            if best and any(header.key for header in best.headers):
                break
        return best

    def _has_data(self, found: HeaderRows, n: int) -> bool:
        matches = self._matches(found.headers)
        return any(is_number(self.cells[n][k]) for k, each in enumerate(matches) if _is_numeric(each))

    def header_at(self, start: int) -> HeaderRows | None:
        row = self.sheet.rows[start]
        if row.count(None) == len(row) or any(map(is_number, row[: self._width(start)])) or self._is_title(start):
            return None
        end = self._end(start)
        headers = self._headers(start, end)
        matches = self._matches(headers)
        if all(match.by == "part" for each in matches for match in each) and not any(map(_is_numeric, matches)):
            return None
        above = {text_of(cell) for cell in row if cell is not None}
        if not any(
            each and header.cells[:1] and header.cells[0] in above
            for each, header in zip(matches, headers, strict=True)
        ):
            return None  # the row only has a remark to one side of the table
        gives = [{(m.target, h.typed_date) for m in each[:1]} for each, h in zip(matches, headers, strict=True)]
        near, distinct = (len(set().union(*each)) for each in (gives[: self._width(start)], gives))
        named = sum(bool(self.targets.options.key_for(header, n)) for n, header in enumerate(headers))
        return HeaderRows(start, end, headers, distinct, (named, near, distinct, sum(map(bool, matches))))

    def _width(self, start: int) -> int:
        """Up to the first blank column after two that are not. What stands beyond may be a chart's data."""
        filled = 0
        for k, column in enumerate(zip(*self.cells[start : start + 4], strict=True)):
            if column.count(None) == len(column) and filled > 1:
                return k
            filled += column.count(None) < len(column)
        return len(self.cells[start])

    def _matches(self, headers: list[Header]) -> list[list[Match]]:
        return [self.targets.likely(header, n) for n, header in enumerate(headers)]

    def _is_title(self, start: int) -> bool:
        """A title, or a label with its value such as «Объект: школа», above a row of several headers."""
        rows = self.sheet.rows[start : start + _MOST_HEADER_ROWS]
        first, *rest = ([n for n, cell in enumerate(row) if cell is not None] for row in rows)
        below = next((n for n, filled in enumerate(rest, 1) if len(filled) > 1), 0)
        if not below or any(map(is_number, rows[below][: self._width(start + below)])):
            return False
        text, whole = plain(text_of(rows[0][first[0]])), plain(" ".join(text_of(rows[0][k]) for k in first))
        if first[0] in self._spanned(start) or (len(first) > 1 and text.startswith("цикл")):
            return False
        if text.endswith(":") or (re.match(TITLES, text) and len(first) < len(rest[below - 1])):
            return True
        at_the_left = first[0] <= rest[below - 1][0]
        if len(first) == 1 and at_the_left:
            return True
        if start in self.merged_rows or re.search(STATISTICS, whole) or self.targets.likely(Header((text,)), first[0]):
            return False
        under = [cell for row in rows[1:] if not any(map(is_number, row)) and (cell := row[first[0]])]
        is_label = at_the_left and any(self.targets.likely(Header((text_of(cell),)), first[0]) for cell in under)
        return (is_label and len(first) == 2 and first[1] == first[0] + 1) or (
            len(first) == 1 and len(text.split()) > 4
        )

    def _spanned(self, start: int) -> set[int]:
        """The columns whose cell in this row is merged with the one below."""
        below = zip(self.cells[start + 1], self.sheet.rows[start + 1], self.cells[start], strict=True)
        return {k for k, (cell, own, above) in enumerate(below) if own is None and cell is not None and cell is above}

    def _end(self, start: int) -> int:
        end = start + 1
        for n in range(end, min(start + _MOST_HEADER_ROWS, len(self.cells))):
            if self._continues(start, n):
                end = n + 1
            elif not set(self.sheet.rows[n]) - {None} or not set(self.sheet.rows[n]) <= {None, *"-–—"}:
                break  # a row of dashes may be one of units
        return end

    def _continues(self, start: int, n: int) -> bool:
        """A further row of the header has no numbers, and nothing under the ids unless it gives units or symbols."""
        row, headers = self.sheet.rows[n], self._headers(start, n, spread=False)
        if row.count(None) == len(row) or any(header.key for header in headers):
            return False
        matches, width = self._matches(headers), max(self._width(start), 1)
        width = max([width, *(k + 1 for k, each in enumerate(matches) if each)])
        filled = {k: text_of(cell) for k, cell in enumerate(row[:width]) if cell is not None}
        naming = [k for k in filled if any(each.target.field.kind == "text" for each in matches[k])]
        if not filled or next(iter(filled.values())) in ("UNIT", "TYPE"):
            return bool(filled)
        if list(filled) == [0] and re.search(f"{OWNERS}|{HOLES}", plain(filled[0])) and len(headers) > 1:
            return False
        if numbers := [k for k, text in filled.items() if is_number(text) and not _CONFIDENCE.fullmatch(text)]:
            above = plain(" ".join(map(str, headers)))
            counts = all(filled[k].isdigit() and not headers[k].typed_date for k in numbers)
            return counts and "цикл" in above and not naming and 0 not in filled and not any(h.date for h in headers)
        below = {k: Header(("", text)).parts for k, text in filled.items() if _is_numeric(matches[k]) or not matches[k]}
        signs = [k for k, parts in below.items() if not parts.lines and not re.fullmatch(NO_VALUE, filled[k])]
        signs = [k for k in signs if not _CONFIDENCE.fullmatch(filled[k])]
        if any(_is_numeric(matches[k]) or not naming for k in signs):
            return True
        dashes = any(re.fullmatch(NO_VALUE, text.lower()) for text in filled.values())
        if dashes or naming or any(each.target.name == "" for k in filled for each in matches[k]):
            return False
        if any(_CONFIDENCE.fullmatch(text) for text in filled.values()):
            return not any(each.target.field.unit.name in ("", "m") for k in filled for each in matches[k])
        before = [k for k, each in enumerate(matches) if each]
        after = sum(map(bool, self._matches(self._headers(start, n + 1))))
        return after >= len(before) or any(k not in filled for k in before)

    def _headers(self, start: int, end: int, spread: bool = True) -> list[Header]:
        """Where merges are lost, as in CSV, a title reaches over the blank cells to its right that have subtitles."""
        rows = [
            self.cells[n] for n in range(start, end) if n == start or next(filter(None, self.cells[n]), 0) != "TYPE"
        ]
        grid = [[None if cell is None else text_of(cell) for cell in row] for row in rows]
        for row in grid[1:]:
            if (first := next((k for k, cell in enumerate(row) if cell), None)) is not None:
                row[first] = None if re.fullmatch(_ROW_LABELS, plain(row[first] or "")) else row[first]
        for n, row in enumerate(grid[:-1] if spread and self.merged_rows.isdisjoint(range(start, end)) else ()):
            for k in range(1, len(row)):
                if row[k] is None and row[k - 1] and not (units_of(row[k - 1] or "") and n):
                    has_subtitles = all(any(lower[j] for lower in grid[n + 1 :]) for j in (k - 1, k))
                    row[k] = row[k - 1] if has_subtitles and (n == 0 or grid[n - 1][k] == grid[n - 1][k - 1]) else None
        return [Header(tuple(dict.fromkeys(filter(None, column)))) for column in zip(*grid, strict=True)]


def _with_its_label(row: list[Any]) -> list[Any]:
    """«№ цикла | 1 | 2» and «Дата | 03.02.2026 | 05.03.2026» label the cells beside them, and not the column below."""
    label = next(filter(None, row), None)
    if type(label) is not str or not (found := re.fullmatch(_CYCLE_LABELS, label)):
        return row
    rest = [None if cell is label else cell for cell in row]
    texts = [text_of(cell) for cell in rest if cell is not None]
    if len(texts) < 2 or not all(Header((each,)).typed_date if found["date"] else each.isdigit() for each in texts):
        return row
    return rest if found["date"] else [cell and f"Цикл {cell}" for cell in rest]


def _is_numeric(matches: list[Match]) -> bool:
    return any(each.target.field.kind in ("number", "integer") for each in matches)


def is_number(cell: Any) -> bool:
    if not isinstance(cell, str):
        return isinstance(cell, bool)
    return bool(_NUMBER.fullmatch(cell)) and not re.fullmatch(r"\d\d?\.\d\d\.\d{2,4}", cell)


def number_in(cell: Any) -> float | None:
    """Enough to compare cells. `CellReader` gives their values."""
    try:
        return round(float(cell.replace(",", ".").replace("−", "-")), 6) if is_number(cell) else None
    except (ValueError, AttributeError):
        return None


def text_of(cell: Any) -> str:
    return f"{cell.day:02}.{cell.month:02}.{cell.year:04}" if isinstance(cell, datetime.date) else str(cell)

"""Worksheets one under another on a sheet of a workbook. The terms of a sum stand in cells of their own."""

from __future__ import annotations

import math
import re
from typing import Any

from openpyxl.styles import Alignment, Border, Side
from openpyxl.utils import get_column_letter

from normcheck.engine.notation.sheet import Tabulation, Worksheet
from normcheck.files.office import append_row, font
from normcheck.report.working.layout import heading_runs
from normcheck.report.working.text import joined_runs, lines_of

_WIDTHS = (6, 26, *[13] * 9)
_LINE = 15  # in points
_THIN = Side(style="thin", color="999999")
_BORDER = Border(_THIN, _THIN, _THIN, _THIN)
_CENTRED = Alignment(wrap_text=True, horizontal="center", vertical="center")
_INDENTED = [Alignment(wrap_text=True, horizontal="left", vertical="top", indent=n) for n in range(4)]


class WorkingSheet:
    def __init__(self, sheet: Any) -> None:
        self.sheet, self._row = sheet, 0
        for n, width in enumerate(_WIDTHS, 1):
            sheet.column_dimensions[get_column_letter(n)].width = width
        sheet.sheet_view.showGridLines, sheet.page_setup.orientation = False, "landscape"
        sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = True, 0

    def add(self, title: str, working: Worksheet) -> int:
        """Gives the row of the title."""
        first = self._row + 1
        self._line(title, 0).font = font(bold=True)
        for block, terms in working:
            for depth, line in lines_of(block, terms, working.lang):
                if isinstance(line, Tabulation):
                    self._table(line)
                else:
                    self._line(line, min(depth // 2, len(_INDENTED) - 1))
        self._append([None])
        return first

    def _append(self, values: list[Any]) -> list[Any]:
        self._row += 1
        return append_row(self.sheet, values)

    def _line(self, text: str, indent: int) -> Any:
        """A line that is too long to run on over the empty cells beside it is wrapped within them."""
        [cell] = self._append([text])
        cell.alignment = Alignment(indent=indent, horizontal="left")
        if (lines := math.ceil(1.1 * len(text) / (sum(_WIDTHS) - 2 * indent))) > 1:
            self.sheet.merge_cells(start_row=self._row, end_row=self._row, start_column=1, end_column=len(_WIDTHS))
            cell.alignment, self.sheet.row_dimensions[self._row].height = _INDENTED[indent], _LINE * lines
        return cell

    def _table(self, table: Tabulation) -> None:
        headings = [joined_runs(heading_runs(each)) for each in table.headings]
        for cell in self._append(headings):
            cell.alignment, cell.border = _CENTRED, _BORDER
        self.sheet.row_dimensions[self._row].height = _LINE * math.ceil(max(map(len, headings[2:])) / 12)
        for row in table.rows:
            if not row[1:]:
                self._line(row[0], 1)
                continue
            for cell in self._append([_number(row[0]), row[1], *map(_number, row[2:])]):
                cell.alignment, cell.border = _CENTRED, _BORDER


def _number(shown: str) -> float | str:
    return float(shown.replace(",", ".").replace("−", "-")) if re.fullmatch(r"−?\d+([.,]\d+)?", shown) else shown

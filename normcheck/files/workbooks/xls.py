"""The looks of an .xls workbook, as xlrd finds them."""

from __future__ import annotations

import io
from typing import Any

import xlrd

from normcheck.files.workbooks.looks import Allowance, Looks, Style, error, runs_from


class Xls:
    def __init__(self, content: bytes, allowance: Allowance) -> None:
        self.allowance = allowance
        self.book: Any = xlrd.open_workbook(
            file_contents=content, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
        )
        self.names: list[str] = self.book.sheet_names()
        self.fonts = [(font.escapement == 1, bool(font.struck_out)) for font in self.book.font_list]
        formats = {key: each.format_str for key, each in self.book.format_map.items()}
        self.styles = [
            Style(formats.get(each.format_key) or "", self.fonts[each.font_index][1]) for each in self.book.xf_list
        ]

    def looks(self, name: str) -> Looks:
        sheet, looks = self.book.sheet_by_name(name), Looks()
        self.allowance.spend(area=(sheet.nrows + sum(map(sheet.row_len, range(sheet.nrows)))) // 2)
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    continue
                value, starts = sheet.cell_value(row, column), sheet.rich_text_runlist_map.get((row, column))
                self.allowance.spend(cells=1, letters=len(value) if kind == xlrd.XL_CELL_TEXT else 0)
                runs = starts and runs_from(value, [(start, *self.fonts[font]) for start, font in starts])
                looks.filled(row, column, self.styles[sheet.cell_xf_index(row, column)], runs)
                if kind == xlrd.XL_CELL_ERROR:
                    looks.unreadable[row, column] = error(value)
        looks.hidden_rows = {row for row, about in sheet.rowinfo_map.items() if about.hidden}
        looks.hidden_columns = {column for column, about in sheet.colinfo_map.items() if about.hidden}
        looks.merged = [(top, bottom - 1, left, right - 1) for top, bottom, left, right in sheet.merged_cells]
        self.book.unload_sheet(name)
        return looks

"""The sheet on which a project's workbook opens: a link to each part of it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from openpyxl.styles import Alignment, PatternFill
from openpyxl.utils import quote_sheetname
from openpyxl.worksheet.hyperlink import Hyperlink

from normcheck.core.text import Text
from normcheck.files.office import append_row, fit_height, font
from normcheck.project.workbook import CONTENTS

_COLUMNS = [
    (Text("What to describe", "Что описывается"), 80),
    (Text("Sheet", "Лист"), 34),
    (Text("Rows when written", "Строк при создании"), 20),
]
_ONE_TOPIC = Text(
    "Few projects need every sheet: `normcheck missing FILE` says what to fill in next, and "
    "`normcheck init FILE --for TOPIC` writes a short workbook for one calculation.",
    "Все листы нужны редко: `normcheck missing ФАЙЛ` подскажет, что заполнять дальше, а "
    "`normcheck init ФАЙЛ --for ТЕМА` создаст короткую книгу для одного расчёта.",
)


@dataclass(frozen=True, slots=True)
class Destination:
    sheet: str
    cell: str
    title: str
    rows: int | None = None  # of a list that is given


def add_contents(book: Any, groups: list[Destination], lists: list[Destination], how: Text, lang: str) -> None:
    sheet = book.create_sheet(Text("Contents", "Содержание")(lang), 0)
    append_row(sheet, [CONTENTS(lang)])[0].font = font(bold=True, size=13)
    for text in (how, _ONE_TOPIC):
        cell = append_row(sheet, [text(lang)])[0]
        cell.alignment, sheet.row_dimensions[cell.row].height = Alignment(wrap_text=True, vertical="top"), 32
        sheet.merge_cells(f"A{cell.row}:B{cell.row}")
    columns = _COLUMNS[: 2 + any(each.rows is not None for each in lists)]
    for cell, (_, width) in zip(append_row(sheet, [title(lang) for title, _ in columns]), columns, strict=True):
        cell.font, cell.fill = font(bold=True), PatternFill("solid", fgColor="E3E9F0")
        sheet.column_dimensions[cell.column_letter].width = width
    for each in [*groups, *lists]:
        cells = append_row(sheet, [each.title, each.sheet, each.rows])
        cells[0].hyperlink = Hyperlink(cells[0].coordinate, location=f"{quote_sheetname(each.sheet)}!{each.cell}")
        cells[0].font, cells[0].alignment = font(color="0B5394", underline="single"), Alignment(wrap_text=True)
        fit_height(sheet, cells)
    sheet.freeze_panes = "A5"
    book.active = 0
    for other in book.worksheets:
        other.sheet_view.tabSelected = other is sheet

"""A table of any format as rows of text, dates and truths, and the limits that hold for them all."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.text import Text

SUFFIXES = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
MOST_UNPACKED_BYTES = 60_000_000
MOST_SHEETS, MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 500, 200_000, 1000, 2_000_000
MOST_AREA = 5 * MOST_CELLS  # rows times columns, blank cells included

At = tuple[int, int]  # a row and a column, from 0
Area = tuple[int, int, int, int]  # the first and last row, then the first and last column


class NumberCell(str):
    """A number that Excel holds as a number, written out. Its decimal point was not typed by anyone."""

    decimals = 0  # how many the cell is formatted to show
    label = ""  # the words that its format shows beside it, such as a unit

    def as_shown(self) -> NumberCell:
        """For an id: 1.1 in a cell that shows two decimals was typed as 1.10."""
        return NumberCell(f"{float(self):.{self.decimals}f}") if self.decimals and "%" not in self else self


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A cell that has no value to read: an error, or a formula that was never calculated."""

    cause: Text


@dataclass(slots=True)
class Sheet:
    """All rows are equally long, and a blank cell is None. Blank rows may be one and the same list."""

    file: str
    name: str
    rows: list[list[Any]]
    merged: list[Area] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: dict[At, str | None] = field(default_factory=dict)  # with the part of each that is not struck out
    notices: list[Text] = field(default_factory=list)  # about how the file was decoded
    # Only of a text file: the line on which each row starts, how many cells it had, and what parts them.
    lines: list[int] = field(default_factory=list)
    widths: list[int] = field(default_factory=list)
    delimiter: str = ""

    def place(self, row: int, column: int) -> Place:
        return (
            Place(self.file, self.lines[row])
            if self.lines
            else Place(self.file, cell=cell_name(self.name, row, column))
        )

    def row_number(self, row: int) -> int:
        return self.lines[row] if self.lines else row + 1


def column_name(column: int) -> str:
    letters, column = "", column + 1
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return letters


def cell_name(sheet: str, row: int, column: int) -> str:
    """From positions that start at 0: `ИГЭ!C7`."""
    return f"{sheet}!{column_name(column)}{row + 1}"


def too_large(path: Path) -> InputError:
    size = MOST_UNPACKED_BYTES // 10**6
    return refusal(
        Place(str(path)),
        Text(
            f"too large: the limits are {size} MB unpacked, {MOST_SHEETS} sheets, {MOST_ROWS} rows, "
            f"{MOST_COLUMNS} columns and {MOST_CELLS} cells, or {MOST_AREA} with the blank ones between them",
            f"слишком много данных: пределы — {size} МБ без сжатия, {MOST_SHEETS} листов, {MOST_ROWS} строк, "
            f"{MOST_COLUMNS} столбцов и {MOST_CELLS} ячеек, а вместе с пустыми между ними — {MOST_AREA}",
        ),
        Text("Delete unused rows, columns and sheets.", "Удалите лишние строки, столбцы и листы."),
    )

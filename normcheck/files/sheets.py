"""The one place where workbooks are opened. A sheet comes out as rows of text, dates and truths."""

from __future__ import annotations

import datetime
import io
import re
import warnings
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.text import Text
from normcheck.files.reading import read_bytes

SUFFIXES = (".xlsx", ".xlsm")
MOST_UNPACKED_BYTES = 60_000_000
MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 200_000, 1000, 2_000_000


class NumberCell(str):
    """A number that Excel holds as a number, written out. Its decimal point was not typed by anyone."""

    decimals = 0  # how many the cell is formatted to show

    def as_shown(self) -> NumberCell:
        """For an id: 1.1 in a cell that shows two decimals was typed as 1.10."""
        return NumberCell(f"{float(self):.{self.decimals}f}") if self.decimals and "%" not in self else self


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A cell that has no value to read: an error, or a formula that was never calculated."""

    cause: Text


@dataclass(slots=True)
class Sheet:
    """All rows are equally long, and a blank cell is None. `merged` has each area's rows, then its columns."""

    file: str
    name: str
    rows: list[list[Any]]
    merged: list[tuple[int, int, int, int]] = field(default_factory=list)
    # Only of a CSV file: the line on which each row starts, how many cells it had, and what parts them.
    lines: list[int] = field(default_factory=list)
    widths: list[int] = field(default_factory=list)
    delimiter: str = ""

    def place(self, row: int, column: int) -> Place:
        return (
            Place(self.file, self.lines[row])
            if self.lines
            else Place(self.file, cell=cell_name(self.name, row, column))
        )


def cell_name(sheet: str, row: int, column: int) -> str:
    """From positions that start at 0: `ИГЭ!C7`."""
    letters, column = "", column + 1
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return f"{sheet}!{letters}{row + 1}"


def read_workbook(path: Path) -> list[Sheet]:
    """Raises `InputError` if the file is no workbook, or is past the limits."""
    import zipfile  # these two are slow to import

    import openpyxl

    content = read_bytes(path)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise too_large(path)
            markups = [archive.read(name) for name in archive.namelist() if "worksheets/" in name]
            if sum(m.count(b"<c ") for m in markups) > MOST_CELLS or any(m.count(b"<row") > MOST_ROWS for m in markups):
                raise too_large(path)
            with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
                values, formulas = (
                    openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=only)
                    for only in (True, False)
                )
                return [_sheet(path, archive, sheet, formulas[sheet.title]) for sheet in values.worksheets]
    except InputError:
        raise
    except Exception:  # a damaged archive can raise nearly anything from within openpyxl
        message = Text("not an Excel workbook, or a damaged one", "файл не является книгой Excel или повреждён")
        hint = Text("Save it from Excel as .xlsx, with no password.", "Сохраните его из Excel как .xlsx, без пароля.")
        raise refusal(Place(str(path)), message, hint) from None


def too_large(path: Path) -> InputError:
    size = MOST_UNPACKED_BYTES // 10**6
    return refusal(
        Place(str(path)),
        Text(
            f"too large: the limits are {size} MB unpacked, "
            f"{MOST_ROWS} rows, {MOST_COLUMNS} columns and {MOST_CELLS} cells",
            f"слишком много данных: пределы — {size} МБ без сжатия, "
            f"{MOST_ROWS} строк, {MOST_COLUMNS} столбцов и {MOST_CELLS} ячеек",
        ),
        Text("Delete unused rows, columns and sheets.", "Удалите лишние строки, столбцы и листы."),
    )


def _sheet(path: Path, archive: Any, values: Any, formulas: Any) -> Sheet:
    from openpyxl.utils import range_boundaries

    markup = archive.read(values._worksheet_path)
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # programs other than Excel state them wrongly
    found: dict[tuple[int, int], Any] = {}
    for row in values.iter_rows():
        found |= {
            (c.row - 1, c.column - 1): value for c in row if c.value is not None and (value := _value(c)) is not None
        }
    for at in _formulas_without_values(markup, values, formulas):
        found[at] = Unreadable(
            Text("the cell has a formula with no saved value", "в ячейке формула без сохранённого значения")
        )
    height, width = (1 + max((at[axis] for at in found), default=-1) for axis in (0, 1))
    if height > MOST_ROWS or width > MOST_COLUMNS or height * width > 5 * MOST_CELLS:
        raise too_large(path)
    rows: list[list[Any]] = [[None] * width for _ in range(height)]
    for (row_number, column), value in found.items():
        rows[row_number][column] = value
    areas = [range_boundaries(name.decode()) for name in re.findall(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', markup)]
    merged = [
        ((top or 1) - 1, (bottom or 1) - 1, (left or 1) - 1, (right or 1) - 1) for left, top, right, bottom in areas
    ]
    return Sheet(str(path), values.title, rows, merged)


def _formulas_without_values(markup: bytes, values: Any, formulas: Any) -> list[tuple[int, int]]:
    if not re.search(rb"<(?:\w+:)?f[ >/]", markup):
        return []
    return [
        (formula.row - 1, formula.column - 1)
        for saved_row, formula_row in zip(values.iter_rows(), formulas.iter_rows(), strict=False)
        for saved, formula in zip(saved_row, formula_row, strict=False)
        if formula.data_type == "f" and saved.value is None and saved.data_type not in ("str", "s")
    ]


def _value(cell: Any) -> Any:
    value = cell.value
    if cell.data_type == "e":
        return Unreadable(Text(f"the cell holds the error {value}", f"в ячейке ошибка {value}"))
    if isinstance(value, str):
        return value.strip() or None
    if isinstance(value, bool | datetime.date):
        return value
    if not isinstance(value, int | float):
        return Unreadable(Text("the cell holds a time of day", "в ячейке время суток"))
    shown_as = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
    stored = NumberCell(f"{value * 100:.15g} %" if "%" in shown_as else f"{value:.15g}")
    if fixed := re.fullmatch(r"0\.(0+)", shown_as):
        stored.decimals = len(fixed[1]) * (round(value, len(fixed[1])) == value)
    return stored

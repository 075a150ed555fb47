"""Turns a table's cells into values for the project reader, and refuses those that Excel may have spoiled."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable
from typing import Any

from normcheck.core.errors import Fault
from normcheck.core.quantity import Quantity
from normcheck.core.text import Text
from normcheck.core.units import Unit
from normcheck.files.sheets import NumberCell, Unreadable
from normcheck.model.fields import Field, Model
from normcheck.model.values import ambiguous_number, read_number, written_unit
from normcheck.project.tables.columns import INTERVAL, TableColumn
from normcheck.project.tables.headers import units_of
from normcheck.project.tables.synonyms import NO_VALUE
from normcheck.project.tables.units import fitted

NONE = Text("(none)", "(нет)")  # in our own workbooks: the list is empty
_MONTHS = "янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_ID_AS_DATE = re.compile(rf"(?i)\d\d?[.-](?:{_MONTHS})\w?|(?:{_MONTHS})[.-]\d\d|\d\d\.\d\d\.(?:19|20)\d\d")
_NO_VALUE = re.compile(NO_VALUE, re.IGNORECASE)
_FOOTNOTE = re.compile(r"(?!10[⁰¹²³⁴⁵⁶⁷⁸⁹])([-−]?\d+(?:[.,]\d+)?) ?((?:[¹²³⁴⁵⁶⁷⁸⁹]{1,2}|\*+)[)⁾]?)")
_WITH_SECOND = re.compile(r"([-−]?\d[\d.,]*)\s*\(\s*([-−]?\d[\d.,]*)\s*\)")
_VOID = re.compile(r"-9{3,}(?:\.(?:9+|25))?|9{4,}(?:\.9+)?|-3276[78]")
_WITH_THOUSANDS = ("kN", "m2", "m3", "kN*m")  # a true value may well be 9999


def says_none(cell: Any) -> bool:
    return isinstance(cell, str) and cell.lower() in (NONE.en, NONE.ru)


def says_no_value(cell: Any) -> bool:
    return type(cell) is str and bool(_NO_VALUE.fullmatch(" ".join(cell.split())))


class CellReader:
    """`signs` are the decimal signs that the table's text uses, which decide whether 1,250 is ambiguous.

    `void` is the number that stands for no value, or "none". `tell` hears of what a cell's value leaves out.
    """

    def __init__(self, model: Model, signs: set[str], tell: Callable[[Text], None], void: str | None = None) -> None:
        self.model, self.signs, self.tell, self.void = model, signs, tell, void

    def read(self, cell: Any, column: TableColumn) -> Any:
        """Raises `Fault`."""
        field = column.target.field
        if field.kind != "list" or cell is None or isinstance(cell, Unreadable):
            return self._single(cell, field, column)
        if says_no_value(cell):
            return None
        if isinstance(cell, str) and f"({cell.lower()})" in (NONE.en, NONE.ru):
            return []
        parts = [cell] if isinstance(cell, NumberCell) or not isinstance(cell, str) else re.split(r"[;\n]", cell)
        entry = self.model.fields[f"{field.path}[]"]
        return [self._single(part, entry, column) for part in parts if str(part).strip() and not says_none(part)]

    def depths(self, cell: Any, column: TableColumn) -> dict[str, Any]:
        """A layer's top and bottom from «0,0-2,5». Raises `Fault`."""
        if type(cell) is str and (both := INTERVAL.fullmatch(cell)):
            bottom = self.read(both[2], column)
            top = self.read(both[1], column)
            return {"top": top and bottom and Quantity(top.value, bottom.unit), "bottom": bottom}
        if (value := self.read(cell, column)) is None or column.target.field.name == "bottom":
            return {"bottom": value}
        raise Fault(
            Text(f"expected two depths, found '{cell}'", f"ожидается интервал глубин, а указано: «{cell}»"),
            Text("Write it like this: 0.0-2.5", "Пример: 0,0-2,5"),
        )

    def _single(self, cell: Any, field: Field, column: TableColumn) -> Any:
        if isinstance(cell, Unreadable):
            hint = Text(
                "Recalculate and save the workbook in Excel, or type the value.",
                "Пересчитайте и сохраните книгу в Excel или введите значение.",
            )
            raise Fault(cell.cause, hint)
        is_id = field.name == "id" or bool(field.refers)
        if (isinstance(cell, datetime.date) and field.kind != "date") or (is_id and _ID_AS_DATE.fullmatch(str(cell))):
            raise Fault(
                Text("Excel has turned this value into a date", "Excel превратил это значение в дату"),
                Text(
                    "Format the column as text and type it again.", "Задайте столбцу текстовый формат и введите заново."
                ),
            )
        if not isinstance(cell, str):
            return read_number(cell, field.unit) if cell is not None and field.kind in ("number", "integer") else cell
        free_text = field.kind == "text" and not field.choices and column.header.key
        if not free_text and says_no_value(cell):
            return None
        if field.kind not in ("number", "integer"):
            return cell.as_shown() if isinstance(cell, NumberCell) else cell
        return self._number(cell, field, column)

    def _number(self, cell: str, field: Field, column: TableColumn) -> Quantity | None:
        unit, factor = column.scale.unit, column.scale.factor
        if isinstance(cell, NumberCell) and not cell.endswith("%"):
            value = float(cell)
            unit, factor = self._shown_unit(cell, field, column) if cell.label else (unit, factor)
        else:
            cell = self._bare(cell, column)
            if fault := ambiguous_number(cell, self.signs):
                raise fault
            value = read_number(cell, unit)
            if own := written_unit(cell) if value else None:
                return Quantity(read_number(cell, own), own)
        if abs(value) > 998 or self.void:
            if self.void and self.void.replace(",", ".") == f"{value:.15g}":
                return None
            if not self.void and _VOID.fullmatch(f"{value:.15g}") and not _may_be_true(value, field, column):
                self._doubt_void(cell, f"{value:.15g}", column)
        return Quantity(value if factor == 1 else float(f"{value * factor:.15g}"), unit)

    def _doubt_void(self, cell: str, number: str, column: TableColumn) -> None:
        """A project's own workbook has no `void` to answer with."""
        message = Text(f"{cell} looks like a mark for no value", f"{cell} похоже на условный знак отсутствия значения")
        if not column.header.key:
            hint = Text(
                f"If it is, say beside `file`: void: {number}. If it is a true value: void: none.",
                f"Если так, укажите рядом с `file`: void: {number}. Если это значение: void: none.",
            )
            raise Fault(message, hint)
        self.tell(message + Text(", and is read as a number", ", но прочитано как число"))

    def _bare(self, cell: str, column: TableColumn) -> str:
        """Without the mark of a footnote, and without the same value in the header's second unit."""
        if found := _FOOTNOTE.fullmatch(cell):
            self.tell(
                Text(
                    f"'{cell}' is read as {found[1]} with a footnote: see what that says",
                    f"«{cell}» прочитано как {found[1]} со сноской: проверьте, что в ней сказано",
                )
            )
            return found[1]
        if column.scale.second and (found := _WITH_SECOND.fullmatch(cell)):
            fit = fitted(column.scale.second, column.target.field)
            first, second = (read_number(each, column.scale.unit) for each in found.groups())
            first *= column.scale.factor * column.scale.unit.factor
            if fit and abs(second * fit[1] * fit[0].factor - first) <= 0.1 * abs(first):
                return found[1]
            message = Text(f"the two numbers of '{cell}' differ", f"два числа в «{cell}» не соответствуют друг другу")
            raise Fault(message, Text("Correct one of the two.", "Исправьте одно из двух значений."))
        return cell

    def _shown_unit(self, cell: NumberCell, field: Field, column: TableColumn) -> tuple[Unit, float]:
        """A unit in the cell's format counts as one typed after the number."""
        usual = column.scale.unit, column.scale.factor
        if not re.search(r"[^\W_]|[°%<>≤≥]", cell.label):
            return usual
        fit = next(filter(None, (fitted(each, field) for each in units_of(cell.label))), None)
        if fit is None or (fit != usual and column.scale.source != "assumed"):
            raise Fault(
                Text(
                    f"the cell's format shows '{cell.label}', which is not the column's unit",
                    f"формат ячейки показывает «{cell.label}», а у столбца другая единица",
                ),
                Text("Correct the format or the header.", "Исправьте формат ячейки или заголовок."),
            )
        return fit


def _may_be_true(value: float, field: Field, column: TableColumn) -> bool:
    is_place = field.name in ("x", "y") and (column.scale.unit.name == "mm" or abs(value) < 1000)
    return is_place or (value > 0 and field.unit.name in _WITH_THOUSANDS)

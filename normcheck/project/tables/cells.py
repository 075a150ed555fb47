"""Turns a table's cells into values for the project reader, and refuses those that Excel may have spoiled."""

from __future__ import annotations

import datetime
import re
from typing import Any

from normcheck.core.errors import Fault
from normcheck.core.quantity import Quantity
from normcheck.core.text import Text
from normcheck.files.sheets import NumberCell, Unreadable
from normcheck.model.fields import Field, Model
from normcheck.model.values import ambiguous_number, read_number, written_unit
from normcheck.project.tables.columns import TableColumn
from normcheck.project.tables.synonyms import NO_VALUE

NONE = Text("(none)", "(нет)")  # in our own workbooks: the list is empty
_MONTHS = "янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_ID_AS_DATE = re.compile(rf"(?i)\d\d?[.-](?:{_MONTHS})\w?|(?:{_MONTHS})[.-]\d\d|\d\d\.\d\d\.(?:19|20)\d\d")
_NO_VALUE = re.compile(NO_VALUE, re.IGNORECASE)


def says_none(cell: Any) -> bool:
    return isinstance(cell, str) and cell.lower() in (NONE.en, NONE.ru)


class CellReader:
    """`signs` are the decimal signs that the table's text uses, which decide whether 1,250 is ambiguous."""

    def __init__(self, model: Model, signs: set[str]) -> None:
        self.model, self.signs = model, signs

    def read(self, cell: Any, column: TableColumn) -> Any:
        """Raises `Fault`."""
        field = column.target.field
        if field.kind != "list" or cell is None or isinstance(cell, Unreadable):
            return self._single(cell, field, column)
        if isinstance(cell, str) and _NO_VALUE.fullmatch(cell):
            return None
        if isinstance(cell, str) and f"({cell.lower()})" in (NONE.en, NONE.ru):
            return []
        parts = [cell] if isinstance(cell, NumberCell) or not isinstance(cell, str) else re.split(r"[;\n]", cell)
        entry = self.model.fields[f"{field.path}[]"]
        return [self._single(part, entry, column) for part in parts if str(part).strip() and not says_none(part)]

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
            return cell
        free_text = field.kind == "text" and not field.choices and column.header.key
        if not free_text and _NO_VALUE.fullmatch(" ".join(cell.split())):
            return None
        if field.kind not in ("number", "integer"):
            return cell.as_shown() if isinstance(cell, NumberCell) else cell
        if not isinstance(cell, NumberCell) and (fault := ambiguous_number(cell, self.signs)):
            raise fault
        own = written_unit(cell) if read_number(cell, column.unit) else None
        if own:
            return Quantity(read_number(cell, own), own)
        value = read_number(cell, column.unit)
        return Quantity(value if column.factor == 1 else float(f"{value * column.factor:.15g}"), column.unit)

"""Reads a project against the model, one field of all items at a time, and gathers every problem."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from normcheck.base.dataset import Dataset, stored
from normcheck.base.document import Document
from normcheck.base.errors import Fault, InputError
from normcheck.base.model import Field, Model
from normcheck.base.spelling import quoted, suggestion
from normcheck.base.text import Text
from normcheck.base.values import read_value, within_bounds, written_unit
from normcheck.project.consistency import check_consistency
from normcheck.project.plausibility import implausible

_DTYPES: dict[str, type] = {"number": float, "integer": float, "date": float, "boolean": bool, "text": object}
_THOUSANDS_OR_DECIMAL = re.compile(r"\s*[-+−]?[1-9]\d{0,2},\d{3}(?!\d)")
_DECIMAL_POINT = re.compile(r"\s*[-+−]?\d*\.\d")


def read_project(document: Document, model: Model) -> Dataset:
    """Raises `InputError` with the document's own problems and all that are found here."""
    reader = _Reader(document, model)
    if isinstance(document.data, dict):
        reader.members("", [document.data])
        reader.refuse_ambiguous_commas()
        check_consistency(reader.dataset, reader.report)
    else:
        message = Text("this is not a project: it has no fields", "это не проект: в нём нет полей")
        hint = Text("A project starts with 'format: 1'.", "Описание проекта начинается со строки «format: 1».")
        document.report((), Fault(message, hint))
    if document.problems:
        raise InputError(document.problems)
    return reader.dataset


class _Reader:
    def __init__(self, document: Document, model: Model) -> None:
        self.document, self.model = document, model
        self.dataset = Dataset(model, place_at=document.place)
        self.uses_points = False
        self.commas: list[tuple[str, int, str]] = []

    def read(self, field: Field, raw: list[Any]) -> None:
        if field.path.endswith("[]"):
            for row in [row for row, value in enumerate(raw) if _blank(value)]:
                hint = Text("Fill it in or remove it.", "Заполните или удалите его.")
                self.report(field.path, row, Fault(Text("an empty item in a list", "пустой элемент списка"), hint))
        if field.kind == "object":
            groups = self.of_shape(field, raw, dict)
            present = [group is not None for group in groups]
            self.dataset.columns[field.path] = stored(present, present, bool)
            self.members(field.path, [group or {} for group in groups])
        elif field.kind == "list":
            self.items(field, self.of_shape(field, raw, (list, tuple)))
        elif not self.plain_numbers(field, raw):
            values = [None if _blank(value) else self.scalar(field, row, value) for row, value in enumerate(raw)]
            known = [value is not None for value in values]
            self.dataset.columns[field.path] = stored([value or 0 for value in values], known, _DTYPES[field.kind])

    def members(self, path: str, groups: list[dict[Any, Any]]) -> None:
        fields = {name: field for name, field in self.model.children(path).items() if not field.derived}
        used = set().union(*groups)
        for key in sorted(used - fields.keys() - ({"$schema"} if not path else set()), key=str):
            message = Text(f"unknown field '{quoted(key)}'", f"неизвестное поле «{quoted(key)}»")
            fault = Fault(message, suggestion(str(key), fields))
            for row in [row for row, group in enumerate(groups) if key in group]:
                self.document.report((*self.dataset.address(path, row), str(key)), fault)
        for name, field in fields.items():
            if name in used:
                self.read(field, [group.get(name) for group in groups])

    def items(self, field: Field, lists: list[Any]) -> None:
        counts = [len(items or ()) for items in lists]
        column = stored(counts, [items is not None for items in lists], int)
        column.links = np.cumsum(column.values) - column.values
        self.dataset.columns[field.path] = column
        self.dataset.owners[field.path] = np.repeat(np.arange(len(lists)), counts)
        self.read(self.model.fields[f"{field.path}[]"], [item for items in lists for item in items or ()])

    def of_shape(self, field: Field, raw: list[Any], shape: type | tuple[type, ...]) -> list[Any]:
        for row, value in enumerate(raw):
            if not isinstance(value, shape) and not _blank(value):
                self.report(field.path, row, _wrong_shape(field))
        return [value if isinstance(value, shape) else None for value in raw]

    def plain_numbers(self, field: Field, raw: list[Any]) -> bool:
        """The quick way for a column of Python numbers that are all in range."""
        if field.kind != "number" or field.unit.name == "%" or not raw or not set(map(type, raw)) <= {int, float}:
            return False
        try:
            values = np.array(raw, float)
        except OverflowError:
            return False
        if not np.isfinite(values).all() or not all(within_bounds(v, field) for v in (values.min(), values.max())):
            return False
        self.dataset.columns[field.path] = stored(values, np.ones(len(raw), bool), float)
        return True

    def scalar(self, field: Field, row: int, raw: object) -> float | bool | str | None:
        try:
            value = read_value(raw, field)
        except Fault as fault:
            self.report(field.path, row, fault)
            return None
        if field.kind in ("number", "integer"):
            if not within_bounds(float(value), field):
                self.report(field.path, row, implausible(float(value), field))
                return None
            if isinstance(raw, str):
                if unit := written_unit(raw):
                    self.dataset.units[field.path, row] = unit
                self.uses_points |= bool(_DECIMAL_POINT.match(raw))
                if _THOUSANDS_OR_DECIMAL.match(raw):
                    self.commas.append((field.path, row, raw))
        return value

    def refuse_ambiguous_commas(self) -> None:
        for path, row, raw in self.commas if self.uses_points else ():
            message = Text(
                f"in a file with decimal points, the comma in '{raw}' may mark thousands or decimals",
                f"в файле есть числа с точкой, поэтому запятая в «{raw}» может отделять и тысячи, и дробную часть",
            )
            forms = raw.replace(",", ""), raw.replace(",", ".")
            hint = Text("Write {} or {}.".format(*forms), "Напишите {} или {}.".format(*forms))
            self.report(path, row, Fault(message, hint))

    def report(self, path: str, row: int, fault: Fault) -> None:
        self.document.report(self.dataset.address(path, row), fault)


def _blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def _wrong_shape(field: Field) -> Fault:
    if field.kind == "list":
        return Fault(
            Text("expected a list", "ожидается список"),
            Text("Write [a, b], or [] if there are none.", "Напишите [a, b] или [], если элементов нет."),
        )
    return Fault(
        Text("expected a group of fields", "ожидается группа полей"),
        Text("Write its fields as 'name: value'.", "Перечислите поля в виде «имя: значение»."),
    )

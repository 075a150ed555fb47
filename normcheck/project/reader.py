"""Reads a project against the model, one field of all items at a time, and gathers every problem."""

from __future__ import annotations

import datetime
import functools
import itertools
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from normcheck.core.document import Document
from normcheck.core.errors import Fault, InputError
from normcheck.core.quantity import Quantity
from normcheck.core.spelling import quoted, suggestion
from normcheck.core.text import Text
from normcheck.files.sheets import NumberCell
from normcheck.model.dataset import Dataset, stored
from normcheck.model.fields import Field, Model, alternatives, list_around
from normcheck.model.values import ambiguous_number, check_year, decimal_sign, read_value, within_bounds, written_unit
from normcheck.project.depths import Depths, tell_of_no_datum
from normcheck.project.integrity import check_integrity
from normcheck.project.plain import plain_column, rows_with, transposed
from normcheck.project.plausibility import implausible

if TYPE_CHECKING:
    from normcheck.project.tables.references import Tables

_DTYPES: dict[str, type] = {"number": float, "integer": float, "date": float, "boolean": bool, "text": object}


def read_project(document: Document, model: Model, solved: bool = False) -> Dataset:
    """Raises `InputError` with the document's own problems and all that are found here.

    Only the examples of rules may give the values that are `solved`.
    """
    reader = _Reader(document, model, solved)
    if isinstance(document.data, dict):
        reader.members("", [document.data])
        reader.refuse_ambiguities()
        check_integrity(reader.dataset, reader.report)
        tell_of_no_datum(reader.dataset, document)
    else:
        message = Text("this is not a project: it has no fields", "это не проект: в нём нет полей")
        hint = Text("A project starts with 'format: 1'.", "Описание проекта начинается со строки «format: 1».")
        document.report((), Fault(message, hint))
    if document.problems:
        raise InputError(document.problems)
    return reader.dataset


class _Reader:
    def __init__(self, document: Document, model: Model, solved: bool) -> None:
        self.document, self.model, self.solved = document, model, solved
        self.dataset = Dataset(model, notices=document.notices, place_at=document.place)
        self.signs: set[str] = set()
        self.numeric_ids: list[tuple[Field, int]] = []
        self.commas: list[tuple[str, int, str]] = []

    def read(self, field: Field, raw: Sequence[Any]) -> None:
        kinds, is_item = set(map(type, raw)), field.path.endswith("[]")
        if is_item and not kinds <= {dict, int, float}:
            for row in [row for row, value in enumerate(raw) if _blank(value)]:
                hint = Text("Fill it in or remove it.", "Заполните или удалите его.")
                self.report(field.path, row, Fault(Text("an empty item in a list", "пустой элемент списка"), hint))
        if field.kind == "object":
            self.members(
                field.path, raw if kinds == {dict} else [each or {} for each in self.of_shape(field, raw, dict)]
            )
            present = np.full(len(raw), is_item)  # a group with nothing in it is not given
            for member in () if is_item else self.model.children(field.path).values():
                if column := self.dataset.columns.get(member.path):
                    present |= column.known[:-1]
            self.dataset.columns[field.path] = stored(present, present, bool)
        elif field.kind == "list":
            raw = [
                self.from_table(field, n, v) if isinstance(v, dict) and "file" in v else v for n, v in enumerate(raw)
            ]
            self.items(field, self.of_shape(field, raw, (list, tuple)))
        elif column := plain_column(field, raw, kinds):
            self.dataset.columns[field.path] = column
        else:
            values = [None if _blank(value) else self.scalar(field, row, value) for row, value in enumerate(raw)]
            known = [value is not None for value in values]
            self.dataset.columns[field.path] = stored([value or 0 for value in values], known, _DTYPES[field.kind])

    def members(self, path: str, groups: Sequence[dict[Any, Any]]) -> None:
        members = self.model.children(path).items()
        fields = {name: field for name, field in members if not field.derived or (field.solved and self.solved)}
        columns, others = transposed(groups, fields)
        if others and not {each.name for each in alternatives(self.model, path)}.isdisjoint(others):
            columns, others = transposed(groups := self.with_depths(path, groups), fields)
        unknown = {key for key in others if not str(key).startswith("//") and (path or key != "$schema")}
        for key, rows in rows_with(unknown, groups).items():
            message = Text(f"unknown field '{quoted(key)}'", f"неизвестное поле «{quoted(key)}»")
            fault = Fault(message, suggestion(str(key), fields))
            for row in rows:
                self.document.report((*self.dataset.address(path, row), str(key)), fault)
        for name, field in fields.items():
            if name in columns:
                self.read(field, columns[name])

    def with_depths(self, path: str, items: Sequence[dict[Any, Any]]) -> list[dict[Any, Any]]:
        depths, listed, dataset = Depths(self.document), path[:-2], self.dataset
        if not (path.endswith("[]") and self.model.fields[listed].layers):
            return [depths.with_water_depth(item, dataset.address(path, row)) for row, item in enumerate(items)]
        mouths, settled = f"{listed.rpartition('.')[0]}.elevation", []
        for owner in np.unique(dataset.owners[listed]).tolist():
            rows, mouth = dataset.rows(listed, owner), dataset.get(mouths, owner)
            settled += depths.with_bottoms(items[rows.start : rows.stop], mouth, dataset.address(listed, owner))
        return settled

    def items(self, field: Field, lists: list[Any]) -> None:
        counts = [len(items or ()) for items in lists]
        column = stored(counts, [items is not None for items in lists], int)
        column.links = np.cumsum(column.values) - column.values
        self.dataset.columns[field.path] = column
        self.dataset.owners[field.path] = np.repeat(np.arange(len(lists)), counts)
        self.read(self.model.fields[f"{field.path}[]"], list(itertools.chain.from_iterable(filter(None, lists))))

    def of_shape(self, field: Field, raw: Sequence[Any], shape: type | tuple[type, ...]) -> list[Any]:
        for row, value in enumerate(raw):
            if not isinstance(value, shape) and not _blank(value):
                self.report(field.path, row, _wrong_shape(field))
        return [value if isinstance(value, shape) else None for value in raw]

    def scalar(self, field: Field, row: int, raw: object) -> float | bool | str | None:
        try:
            value = read_value(raw, field)
            if field.kind == "date":
                check_year(datetime.date.fromordinal(int(value)))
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
                self.signs.add(decimal_sign(raw))
                if "," in raw:
                    self.commas.append((field.path, row, raw))
            elif isinstance(raw, Quantity):
                self.dataset.units[field.path, row] = raw.unit
        elif field.refers and isinstance(raw, NumberCell) and "." in raw:
            self.numeric_ids.append((field, row))
        return value

    def refuse_ambiguities(self) -> None:
        for path, row, raw in self.commas:
            if fault := ambiguous_number(raw, self.signs):
                self.report(path, row, fault)
        for field, row in self.numeric_ids:
            ids, name = self.dataset.columns.get(f"{field.refers}[].id"), self.dataset.get(field.path, row)
            if ids and f"{name}0" in ids.values:
                message = Text(
                    f"Excel holds this id as a number: {name} or {name}0?",
                    f"обозначение хранится как число: {name} или {name}0?",
                )
                hint = Text(
                    "Format the column as text and type it again.", "Задайте столбцу текстовый формат и введите заново."
                )
                self.report(field.path, row, Fault(message, hint))

    @functools.cached_property
    def tables(self) -> Tables:
        from normcheck.project.tables.references import Tables  # most runs need none of the code for tables

        return Tables(self.document, self.model)

    def from_table(self, field: Field, row: int, spec: dict[Any, Any]) -> list[Any] | None:
        parent = list_around(field.path) and self.dataset.get(f"{list_around(field.path)}[].id", row)
        return self.tables.items(field.path, spec, self.dataset.address(field.path, row), parent or None)

    def report(self, path: str, row: int, fault: Fault) -> None:
        self.document.report(self.dataset.address(path, row), fault)


def _blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def _wrong_shape(field: Field) -> Fault:
    if field.kind == "list":
        return Fault(
            Text("expected a list", "ожидается список"),
            Text(
                "Write [a, b], {file: ...}, or [] if there are none.",
                "Напишите [a, b], {file: ...} или [], если их нет.",
            ),
        )
    return Fault(
        Text("expected a group of fields", "ожидается группа полей"),
        Text("Write its fields as 'name: value'.", "Перечислите поля в виде «имя: значение»."),
    )

"""Edits a project's workbook in place: only the cells and rows that changed, so that the user's own stay."""

from __future__ import annotations

import contextlib
import io
import re
import textwrap
from collections.abc import Iterator
from typing import Any

from openpyxl.styles import Alignment

from normcheck.app.saving.changes import NOT_THE_SAME, WouldLoseError, paired
from normcheck.app.saving.package import opened
from normcheck.app.values import Data, address_of, holds_items, typed_fields, value_at
from normcheck.core.document import Document
from normcheck.core.errors import Fault
from normcheck.core.text import Text, joined
from normcheck.core.units import parse_unit
from normcheck.files.office import font
from normcheck.model.fields import Field, Model, list_around
from normcheck.model.values import read_boolean, read_date, read_number, read_value, written_unit
from normcheck.project.tables.cells import NONE
from normcheck.project.tables.items import read_table
from normcheck.project.tables.options import Options
from normcheck.project.tables.targets import Target, Targets
from normcheck.project.tables.units import Scale
from normcheck.project.workbook import THERE_ARE_NONE, VALUE, Workbook, parents

_YES, _NO = Text("yes", "да"), Text("no", "нет")
_MOVED = Text(
    "rows would move on a sheet that formulas refer to", "сдвинулись бы строки на листе, на который ссылаются формулы"
)
_Row = dict[str, Any]  # values by the full names of their targets


def edited_workbook(content: bytes, read: Workbook, old: Data, new: Data, model: Model) -> bytes:
    """`read` is the same content, and `old` what it says. Raises `WouldLoseError`."""
    editor = _Editor(opened(content), read, model)
    for field in _on_their_own(model, ""):
        editor.carry(field, old, new)
    buffer = io.BytesIO()
    editor.book.save(buffer)
    return buffer.getvalue()


def _on_their_own(model: Model, path: str) -> Iterator[Field]:
    """What has a row among the single values, or a sheet."""
    for field in typed_fields(model, path):
        if field.kind != "object" and (holds_items(model, field) or not list_around(field.path)):
            yield field
        if field.kind == "object" or holds_items(model, field):
            yield from _on_their_own(model, field.path + "[]" * (field.kind == "list"))


def _lists(data: Data, path: str) -> list[tuple[str | None, Any]]:
    """A list's value in each item that may have it, under that item's label."""
    within = address_of(path.rpartition("[].")[2])
    return [(label, value_at(item, within)) for label, item, _ in parents(data, list_around(path))]


class _Editor:
    def __init__(self, book: Any, read: Workbook, model: Model) -> None:
        self.book, self.read, self.model = book, read, model
        self.lang = "ru" if VALUE.ru in read.main.rows[read.columns[0]] else "en"

    def carry(self, field: Field, old: Data, new: Data) -> None:
        before, after = ([each for each in _lists(data, field.path) if each[1] is not None] for data in (old, new))
        if before == after:
            return
        has_sheet = field.kind == "list" and self.read.list_sheet(self.model, field.path)
        if not (has_sheet or holds_items(self.model, field)):
            self._single(field, after[0][1] if after else None)
        elif has_sheet or not self._is_on_the_sheet_around(field.path):
            _ListSheet(self, field.path).carry(old, new)

    def _is_on_the_sheet_around(self, path: str) -> bool:
        around = list_around(path)
        is_there = around and self.read.list_sheet(self.model, around)
        return bool(is_there) and f"{around}[].{_ListSheet(self, around).inner}" == path

    def _single(self, field: Field, value: Any) -> None:
        main, (start, at_value, at_unit, at_field) = self.read.main, self.read.columns
        sheet, rows = self.book[main.name], [n for n, row in enumerate(main.rows) if row[at_field] == field.path]
        unit = field.unit
        if rows := [n for n in rows if n > start]:
            row = rows[0] + 1
            with contextlib.suppress(Fault):
                unit = parse_unit(str(main.rows[rows[0]][at_unit] or field.unit.name))
        else:
            row = 1 + max(cell.row for k in (at_value, at_field) for [cell] in _column(sheet, k) if cell.value)
            titles = {0: self.model.title(field.path)(self.lang), at_unit: unit.label(self.lang), at_field: field.path}
            for column, text in titles.items():
                sheet.cell(row, column + 1).value = text or None
        self.write(sheet.cell(row, at_value + 1), value, field, Scale(unit))

    def write(self, cell: Any, value: Any, field: Field, scale: Scale) -> None:
        cell.value = None if value is None else self._shown(value, field, scale)
        if isinstance(cell.value, str):
            cell.data_type = "s"  # never a formula
        if field.kind in ("text", "date") and value is not None and cell.number_format == "General":
            cell.number_format = "@" if field.kind == "text" else "DD.MM.YYYY"

    def _shown(self, value: Any, field: Field, scale: Scale) -> Any:
        if isinstance(value, list):
            entry = self.model.fields[f"{field.path}[]"]
            words = [each if entry.choices else self._shown(each, entry, scale) for each in value]
            return "; ".join(f"{e:.15g}" if isinstance(e, float) else str(e) for e in words) or NONE(self.lang)
        if field.kind == "boolean":
            return (_YES if read_boolean(value) else _NO)(self.lang)
        if field.kind == "date":
            return read_date(value)
        if field.kind == "text":
            return field.choices[str(read_value(value, field))](self.lang) if field.choices else str(value)
        if written_unit(value):
            return str(value)
        is_own = scale.unit == field.unit and scale.factor == 1
        return read_number(value, field.unit) if is_own else f"{value} {field.unit.name}".strip()


def _column(sheet: Any, index: int) -> Any:
    return sheet.iter_rows(min_col=index + 1, max_col=index + 1)


class _ListSheet:
    """The sheet of one list, which is made if there is none. Rows and columns count from 1 here, as in openpyxl."""

    def __init__(self, editor: _Editor, path: str) -> None:
        self.editor, self.model, self.path, self.lang = editor, editor.model, path, editor.lang
        self.targets = {each.full_name: each for each in Targets(self.model, path, Options()).all}
        self.columns: dict[str, tuple[int, Scale]] = {}
        self.numbers: dict[str | None, list[int]] = {}  # the rows of each parent
        self.inner = ""  # a list within the items that shares their sheet
        if not (found := editor.read.list_sheet(self.model, path)):
            self.sheet, self.header, self.width = self._new_sheet(), 4, 0
            self.mark = self.sheet["B2"]
            return
        read, first_row, mark = found
        self.sheet = editor.book[read.name]
        self.mark = mark and self.sheet.cell(mark[0] + 1, mark[1] + 1)
        reading = read_table(read, path, Options(), self.model, Document({}), first_row)
        if len(reading.choices) != 1 or (block := reading.choices[0].block).moved:
            raise WouldLoseError(NOT_THE_SAME)
        self.header, self.width = block.header_rows.stop, len(block.headers)
        for each in reading.choices[0].columns:
            self.columns[each.target.full_name] = each.index + 1, each.scale
            self.inner = each.target.role if each.target.is_inner else self.inner
        for item in () if self.inner else reading.items:
            self.numbers.setdefault(item.parent, []).append(int(re.split(r"\D", item.cells[()].cell)[-1]))
        if self.inner:
            self.numbers[None] = [n + 1 for n in block.rows]

    def _new_sheet(self) -> Any:
        book, title = self.editor.book, self.model.title(self.path)(self.lang)
        name = textwrap.shorten(re.sub(r"[\[\]:*?/\\']", " ", title), 28, placeholder="…")
        sheet = book.create_sheet(name)  # openpyxl numbers a name that is taken
        sheet["A1"], sheet["A2"] = f"{title} [{self.path}]", THERE_ARE_NONE(self.lang)
        sheet["A1"].font, sheet.freeze_panes = font(bold=True, size=13), "B5"
        return sheet

    def carry(self, old: Data, new: Data) -> None:
        none = [
            bool(self.mark) and {items == [] for _, items in _lists(each, self.path)} == {True} for each in (old, new)
        ]
        before = self._rows(old) if self.numbers else []
        after = [] if none[1] else self._rows(new)
        try:
            numbers = [self.numbers[label].pop(0) for label, _ in before]
        except LookupError:
            raise WouldLoseError(NOT_THE_SAME) from None
        if self.mark and (none[0] or none[1]):
            self.mark.value = _YES(self.lang) if none[1] else None
        for name, target in self.targets.items():
            is_first = target.role == "parent" or not (self.columns or list_around(self.path))
            if is_first and name not in self.columns:
                self._add_column(name, target)
        for name in [name for name in self.targets if name not in self.columns]:
            if any(name in row for _, row in after):
                self._add_column(name, self.targets[name])
        self._move([row for _, row in before], numbers, [row for _, row in after])

    def _move(self, before: list[_Row], numbers: list[int], after: list[_Row]) -> None:
        pairs, last = paired(before, after), self.header
        added: dict[int, list[_Row]] = {}  # under the row that they follow
        removed = {numbers[a] for a, b in pairs if a is not None and b is None}
        owners = [name for name, each in self.targets.items() if each.role == "parent" or (self.inner and name == "id")]
        for a, b in pairs:
            last = last if a is None else numbers[a]
            if a is None and b is not None:
                added.setdefault(last, []).append(after[b])
            elif a is not None and b is not None and before != after:
                changed = [name for name in before[a] | after[b] if before[a].get(name) != after[b].get(name)]
                self._write(last, after[b], changed + owners)  # a blank owner would continue the row above
        if (removed or any(n < max(numbers, default=0) for n in added)) and self._is_referred_to():
            raise WouldLoseError(_MOVED)
        for number in sorted({*added, *removed}, reverse=True):
            if (rows := added.get(number, [])) and any(cell.value is not None for cell in self.sheet[number + 1]):
                self.sheet.insert_rows(number + 1, len(rows))
            elif len(rows) > 1 and self.sheet.max_row > number + 1:
                self.sheet.insert_rows(number + 1, len(rows) - 1)
            for n, row in enumerate(rows, number + 1):
                self._write(n, row, list(row))
            if number in removed:
                self.sheet.delete_rows(number)

    def _is_referred_to(self) -> bool:
        book, title = self.editor.book, self.sheet.title
        cells = [
            cell for sheet in book.worksheets for row in sheet.iter_rows() for cell in row if cell.data_type == "f"
        ]
        names = [each.attr_text for each in book.defined_names.values()]
        formulas = [str(getattr(cell.value, "text", cell.value)) for cell in cells]
        return any(cell.parent is self.sheet for cell in cells) or any(title in each for each in formulas + names)

    def _rows(self, data: Data) -> list[tuple[str | None, _Row]]:
        rows: list[tuple[str | None, _Row]] = []
        for label, items in _lists(data, self.path):
            owner = {f"{list_around(self.path)}[].id": label} if label else {}
            if items == []:
                rows.append((label, owner | {next(iter(self.targets)): NONE}))
            for n, item in enumerate(items or ()):
                own = self._values(item, "own")
                entries = [self._values(each, self.inner) for each in (self.inner and item.get(self.inner)) or ()]
                name = {"id": own.get("id", f"#{n + 1}")} if self.inner or not own else {}
                rows.append((label, owner | own | name | (entries[0] if entries else {})))
                rows += [(label, name | each) for each in entries[1:]]
        return rows

    def _values(self, item: Any, role: str) -> _Row:
        found = {name: value_at(item, address_of(t.name)) for name, t in self.targets.items() if t.role == role}
        return {name: value for name, value in found.items() if value not in (None, "")}

    def _add_column(self, name: str, target: Target) -> None:
        field, self.width = target.field, self.width + 1
        unit = self.model.fields.get(f"{field.path}[]", field).unit
        title = joined(", ", [field.title or self.model.title(field.path), unit.label(self.lang)])(self.lang)
        cell = self.sheet.cell(self.header, self.width, f"{title}\n[{target.name or self.path.rpartition('.')[2]}]")
        cell.font, cell.alignment = font(bold=True), Alignment(wrap_text=True, vertical="top")
        self.sheet.column_dimensions[cell.column_letter].width = 22
        self.columns[name] = self.width, Scale(unit)

    def _write(self, number: int, row: _Row, names: list[str]) -> None:
        for name in [name for name in names if name in self.columns]:
            cell = self.sheet.cell(number, self.columns[name][0])
            if row.get(name) is NONE:
                cell.value = NONE(self.lang)
            else:
                self.editor.write(cell, row.get(name), self.targets[name].field, self.columns[name][1])

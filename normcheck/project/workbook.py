"""Reads a project from a workbook: one sheet of single values, and one for each list."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault, InputError, Place, Problem, refusal
from normcheck.core.spelling import folded, suggestion
from normcheck.core.text import NO_TEXT, Text
from normcheck.core.units import parse_unit
from normcheck.files.sheets import NumberCell, Sheet
from normcheck.files.workbooks import read_workbook
from normcheck.model.fields import Field, Model, list_around
from normcheck.model.values import decimal_sign, read_boolean
from normcheck.project.tables.cells import CellReader
from normcheck.project.tables.columns import TableColumn
from normcheck.project.tables.grouping import Item
from normcheck.project.tables.headers import KEY, Header
from normcheck.project.tables.items import read_table
from normcheck.project.tables.options import Options
from normcheck.project.tables.references import placed
from normcheck.project.tables.targets import Target
from normcheck.project.tables.units import Scale

VALUE, UNIT, FIELD = Text("Value", "Значение"), Text("Unit", "Ед. изм."), Text("Field", "Поле")
THERE_ARE_NONE = Text("There are none of these:", "Таких в проекте нет:")
CHOICES = Text("Choices", "Списки выбора")  # the hidden sheet behind the drop-down lists
CONTENTS = Text("Contents of the project's workbook", "Содержание книги проекта")  # the first cell of that sheet
HEAD = ("norms", "rules")  # these lists are needed before the model is known, and share a cell each
_TOP_ROWS = 30  # titles and headers are looked for in these
POSITION = re.compile(r"#\d+")  # stands for an item that has no id


class Workbook:
    def __init__(self, path: Path) -> None:
        self.path, self.sheets = path, read_workbook(path)
        found = [(sheet, columns) for sheet in self.sheets if (columns := _value_columns(sheet))]
        if not found:
            raise refusal(
                Place(str(path)),
                Text("this workbook is not a project", "эта книга не является описанием проекта"),
                Text(
                    "Start one with `normcheck init project.xlsx`, or name this file in a project as {file: ...}.",
                    "Создайте его командой `normcheck init project.xlsx` или укажите этот файл в проекте: {file: ...}.",
                ),
            )
        self.main, self.columns = found[0]

    def document(self, model: Model, head_only: bool = False) -> Document:
        document = Document({}, str(self.path))
        self._single_values(document, model, head_only)
        lists: dict[str, tuple[Sheet, int]] = {}
        others = [each for each in self.sheets if each is not self.main and each.name not in (CHOICES.en, CHOICES.ru)]
        for sheet in [] if head_only else [sheet for sheet in others if sheet.rows and not _is_contents(sheet)]:
            path, title_row = _keyed_title(sheet) or (_by_name(sheet, model), -1)
            place = sheet.place(max(title_row, 0), 0)
            if path is None:
                document.notices.append(
                    Problem(place, Text("this sheet is not used", "этот лист не использован"), NO_TEXT)
                )
            elif path in lists or path not in model.fields or model.fields[path].kind != "list":
                message = Text(
                    f"'{path}' is no list, or has two sheets", f"«{path}» — не список, либо у него два листа"
                )
                document.problems.append(Problem(place, message, suggestion(path, model.fields)))
            else:
                lists[path] = sheet, title_row
        refused: list[str] = []
        for path in sorted(lists, key=lambda path: path.count("[]")):
            before = len(document.problems)
            try:
                _fill(document, model, path, *lists[path], path.startswith(tuple(refused)))
            except InputError as error:
                document.problems += error.problems
            refused += [f"{path}[]"] * (len(document.problems) > before)
        return document

    def list_sheet(self, model: Model, path: str) -> tuple[Sheet, int, tuple[int, int] | None] | None:
        """A list's sheet, the row at which its table may start, and the cell that says whether there are none."""
        for sheet in [each for each in self.sheets if each is not self.main and each.rows and not _is_contents(each)]:
            own, title_row = _keyed_title(sheet) or (_by_name(sheet, model), -1)
            if own == path:
                row, _ = _none_mark(sheet, Document({}))
                label = next((k for k, cell in enumerate(sheet.rows[row]) if cell is not None), 0)
                return sheet, max(title_row, row) + 1, (row, label + 1) if row >= 0 else None
        return None

    def _single_values(self, document: Document, model: Model, head_only: bool) -> None:
        start, at_value, at_unit, at_field = self.columns
        rows = [(n, row) for n, row in enumerate(self.main.rows) if n > start and row[at_value] is not None]
        texts = [row[at_value] for _, row in rows if type(row[at_value]) is str]
        signs, told = {decimal_sign(text) for text in texts if re.fullmatch(r"[\d\s.,]+", text)}, list[Text]()
        reader = CellReader(model, signs, told.append)
        for n, row in rows:
            path, place = str(row[at_field] or ""), self.main.place(n, at_value)
            if head_only and path not in HEAD:
                continue
            try:
                field = _single_field(path, model, document)
                if (n, at_value) in self.main.struck:
                    hint = Text("Delete it, or remove the line.", "Удалите значение или снимите зачёркивание.")
                    raise Fault(Text("this is struck out", "значение зачёркнуто"), hint)
                unit = (
                    parse_unit(str(row[at_unit]))
                    if row[at_unit] and not isinstance(row[at_unit], NumberCell)
                    else field.unit
                )
                value = reader.read(
                    row[at_value],
                    TableColumn(at_value, Header((f"[{path}]",)), Target(field, path, "own"), Scale(unit)),
                )
            except Fault as fault:
                document.problems.append(fault.at(dataclasses.replace(place, field=path)))
                continue
            if n in self.main.hidden_rows:
                told.append(Text(f"{path} is read from a hidden row", f"поле {path} прочитано из скрытой строки"))
            document.notices += [Problem(place, text) for text in told]
            told.clear()
            _holder(document.data, path)[field.name] = value
            document.cells[tuple(path.split("."))] = place


def holds_project(sheets: list[Sheet]) -> bool:
    return any(map(_value_columns, sheets))


def _is_contents(sheet: Sheet) -> bool:
    return any(cell in (CONTENTS.en, CONTENTS.ru) for cell in sheet.rows[0][:1])


def _value_columns(sheet: Sheet) -> tuple[int, int, int, int] | None:
    """The header row of the sheet of single values, and its three columns."""
    for n, row in enumerate(sheet.rows[:_TOP_ROWS]):
        names = [folded(str(cell)) for cell in row]
        found = [
            [k for k, name in enumerate(names) if name in (folded(t.en), folded(t.ru))] for t in (VALUE, UNIT, FIELD)
        ]
        if all(found):
            return n, found[0][0], found[1][0], found[2][0]
    return None


def _single_field(path: str, model: Model, document: Document) -> Field:
    field = model.fields.get(path)
    if field is None or "[]" in path or field.kind == "object":
        known = [name for name in model.fields if "[]" not in name]
        raise Fault(Text(f"unknown field '{path}'", f"неизвестное поле «{path}»"), suggestion(path, known))
    if tuple(path.split(".")) in document.cells:
        raise Fault(Text("this field is given twice", "это поле задано дважды"), Text("Keep one.", "Оставьте одно."))
    return field


def _keyed_title(sheet: Sheet) -> tuple[str, int] | None:
    """The list that a sheet of our own holds, and the row of the title that says so."""
    for n, row in enumerate(sheet.rows[:_TOP_ROWS]):
        filled = [cell for cell in row if cell is not None]
        if len(filled) == 1 and (match := KEY.search(str(filled[0]))):
            return match[1], n
    return None


def _by_name(sheet: Sheet, model: Model) -> str | None:
    """A sheet that the user has added is known by a list's name or title."""
    lists = [field for field in model.fields.values() if field.kind == "list"]
    names = ((field.path, (field.name, field.title.en, field.title.ru)) for field in lists)
    return next((path for path, each in names if folded(sheet.name) in map(folded, each)), None)


def _holder(data: dict[str, Any], name: str) -> dict[str, Any]:
    for step in name.split(".")[:-1]:
        data = data.setdefault(step, {})
    return data


def _none_mark(sheet: Sheet, document: Document) -> tuple[int, Place | None]:
    """The row that asks whether there are none, and the cell of the answer if that is yes."""
    labels = {folded(THERE_ARE_NONE.en), folded(THERE_ARE_NONE.ru)}
    for n, row in enumerate(sheet.rows[:_TOP_ROWS]):
        for k in [k for k, cell in enumerate(row) if folded(str(cell)) in labels]:
            answer = next((cell for cell in row[k + 1 :] if cell is not None), False)
            try:
                return n, sheet.place(n, k + 1) if read_boolean(answer) else None
            except Fault as fault:
                document.problems.append(fault.at(sheet.place(n, k + 1)))
                return n, None
    return -1, None


def _fill(document: Document, model: Model, path: str, sheet: Sheet, title_row: int, lacks_parents: bool) -> None:
    """`lacks_parents` if a list around this one had errors, and so may have lost the items that these rows name."""
    mark_row, none = _none_mark(sheet, document)
    groups: dict[str | None, list[Item]] = {}
    for item in read_table(sheet, path, Options(), model, document, max(title_row, mark_row) + 1).items:
        if isinstance(item.data, dict) and POSITION.fullmatch(str(item.data.get("id"))):
            del item.data["id"]
        groups.setdefault(item.parent, []).append(item)
    if none and groups:
        message = Text(
            "the sheet has rows, yet says that there are none", "на листе есть строки, хотя отмечено, что их нет"
        )
        document.problems.append(Problem(none, message, Text("Clear one or the other.", "Уберите одно или другое.")))
    name = path.rpartition("[].")[2]
    for label, data, address in list(parents(document.data, list_around(path))):
        if none or label in groups:
            where = (*address, *name.split("."))
            _holder(data, name)[name.rpartition(".")[2]] = placed(groups.pop(label, []), where, document)
    for label, items in () if lacks_parents else groups.items():
        message = Text(
            f"no item of {list_around(path)} is '{label or ''}'", f"в списке {list_around(path)} нет «{label or ''}»"
        )
        hint = Text("Give the id of the item that the row belongs to.", "Укажите, к какому элементу относится строка.")
        document.problems.append(Problem(items[0].cells[()], message, hint))


def parents(root: dict[str, Any], path: str) -> Iterator[tuple[str | None, dict[str, Any], Address]]:
    """The label, data and address of each item of a list. The label of a nested one starts with its parent's."""
    if not path:
        yield None, root, ()
        return
    steps = path.rpartition("[].")[2].split(".")
    for label, data, address in parents(root, list_around(path)):
        found: Any = data
        for step in steps:
            found = found.get(step) if isinstance(found, dict) else None
        for n, item in enumerate(found or ()):
            yield "/".join(filter(None, [label, str(item.get("id") or f"#{n + 1}")])), item, (*address, *steps, n)

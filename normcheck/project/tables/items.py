"""Builds the items of a list from a sheet."""

from __future__ import annotations

import dataclasses
import functools
from dataclasses import dataclass
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault, Place, Problem
from normcheck.core.spelling import alike
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.core.units import Unit
from normcheck.files.sheets import NumberCell, Sheet
from normcheck.model.fields import Model
from normcheck.model.values import decimal_sign
from normcheck.project.tables.cells import CellReader, says_none
from normcheck.project.tables.columns import BY_COLUMNS, Options, TableColumn, Targets, column_for, one_of
from normcheck.project.tables.layout import Layout, find_layout
from normcheck.project.tables.tidying import Row, settle_layers, settle_signs, settle_soil


@dataclass(slots=True)
class Item:
    """An item's data, and the cell of each of its values. `parent` is the id of the item that it belongs to."""

    data: Any
    cells: dict[Address, Place]
    parent: str | None = None
    is_none: bool = False  # the row only says that its parent has none


def table_items(
    sheet: Sheet, path: str, options: Options, model: Model, document: Document, first_row: int = 0
) -> list[Item]:
    """Faults and notices go to the document."""
    return _Table(sheet, path, options, model, document).items(first_row)


class _Table:
    def __init__(self, sheet: Sheet, path: str, options: Options, model: Model, document: Document) -> None:
        self.sheet, self.path, self.options, self.model, self.document = sheet, path, options, model, document
        self.targets = Targets(model, path, options)
        self.spellings: dict[str, str] = {}

    def refuse(self, fault: Fault, place: Place) -> None:
        self.document.problems.append(fault.at(place))

    def notice(self, text: Text, place: Place) -> None:
        self.document.notices.append(Problem(place, text, NO_TEXT))

    def items(self, first_row: int) -> list[Item]:
        layout = find_layout(self.sheet, self.targets.names, first_row)
        if layout is None:
            if any(cell is not None for row in self.sheet.rows[first_row:] for cell in row):
                message = Text(f"no column is a field of {self.path}", f"ни один столбец не относится к {self.path}")
                self.refuse(Fault(message, BY_COLUMNS), self.sheet.place(0, 0))
            return []
        before, columns = len(self.document.problems), self._columns(layout)
        if len(self.document.problems) > before or not self._is_whole(layout):
            return []
        numeric = [each.index for each in columns if each.target.field.kind in ("number", "integer")]
        texts = (cell for n in layout.rows for k in numeric if isinstance(cell := layout.cells[n][k], str))
        signs = {decimal_sign(cell) for cell in texts if not isinstance(cell, NumberCell)}
        reader = CellReader(self.model, signs | ({"."} if self.sheet.delimiter == "," else set()))
        rows = [self._row(layout, n, columns, reader) for n in layout.rows]
        try:
            settle_signs(rows, columns, self.options)
        except Fault as fault:
            self.refuse(fault, self.sheet.place(layout.header_row, 0))
        for row in rows if self.path == "soils" and not layout.headers[columns[0].index].key else ():
            if doubt := settle_soil(row, self.model):
                self.notice(doubt, row.place)
        return self._grouped(rows, columns)

    def _columns(self, layout: Layout) -> list[TableColumn]:
        rivals: dict[tuple[str, str, object], list[TableColumn]] = {}
        at = functools.partial(self.sheet.place, layout.header_row)
        try:
            self.targets.check_options(layout.headers)
        except Fault as fault:
            self.refuse(fault, at(0))
        for index, header in enumerate(layout.headers):
            try:
                if column := column_for(index, header, self.targets):
                    each_cycle = (
                        column.cycle if column.target.role not in ("own", "parent") and self._dated(column) else None
                    )
                    rivals.setdefault((column.target.role, column.target.name, each_cycle), []).append(column)
            except Fault as fault:
                self.refuse(fault, at(index))
        chosen, picked = [], dict[tuple[str, Unit], list[TableColumn]]()
        for group in rivals.values():
            beside = self.targets.normative(group[0].target)
            try:
                chosen.append(column := one_of(group, self.options, is_strength=beside is not None))
            except Fault as fault:
                self.refuse(fault, at(group[-1].index))
                continue
            if beside and (beside.role, beside.name, None) not in rivals:
                spare = [each for each in group if each is not column and each.header.kind == "normative"]
                chosen += [dataclasses.replace(each, target=beside) for each in spare[:1]]
            if len(group) > 1 or column.cycle or (beside and column.header.kind and not column.header.key):
                picked.setdefault((column.target.name, column.unit), []).append(column)
        for (name, unit), each in picked.items():
            headers = " … ".join(dict.fromkeys(f"«{column.header}»" for column in (each[0], each[-1])))
            text = Text(f"{name} is taken from {headers}", f"{name} взято из {headers}")
            self.notice(joined(", ", [text, Text(unit.name, unit.label("ru"))]), at(each[0].index))
        used = {column.index for column in chosen}
        unused = [
            n for n in range(len(layout.headers)) if n not in used and any(layout.cells[row][n] for row in layout.rows)
        ]
        if unused:
            names = "; ".join(f"«{layout.headers[n]}»" if layout.headers[n].cells else f"№ {n + 1}" for n in unused)
            self.notice(Text(f"columns not used: {names}", f"столбцы не использованы: {names}"), at(unused[0]))
        for n in layout.skipped:
            self.notice(
                Text("this row holds no data and is skipped", "строка не содержит данных и пропущена"),
                self.sheet.place(n, 0),
            )
        return chosen

    def _dated(self, column: TableColumn) -> bool:
        """Whether the column's list is one of dated readings, which takes every cycle."""
        return "date" in self.model.children(column.target.field.path.rpartition(".")[0])

    def _is_whole(self, layout: Layout) -> bool:
        """A delimiter inside a value, such as a decimal comma, moves all that follows into the wrong columns."""
        widths = self.sheet.widths
        named = max((n + 1 for n, header in enumerate(layout.headers) if header.cells), default=0)
        split = [
            layout.header_row for h in layout.headers if self.sheet.delimiter == "," and len(h.cells) == 1 and h.is_unit
        ]
        longer = [
            n
            for n in layout.rows
            if widths
            and widths[n] > max(widths[layout.header_row], named)
            and (self.sheet.delimiter == "," or any(layout.cells[n][named:]))
        ]
        for n in (split + longer)[:1]:
            message = Text("the row has more cells than the table has columns", "в строке больше ячеек, чем столбцов")
            hint = Text(
                "Part the cells with semicolons, or put them in quotes.",
                "Разделяйте ячейки «;» или берите их в кавычки.",
            )
            self.refuse(Fault(message, hint), self.sheet.place(n, 0))
        return not split and not longer

    def _row(self, layout: Layout, n: int, columns: list[TableColumn], reader: CellReader) -> Row:
        row = Row(self.sheet.place(n, columns[0].index))
        for column in columns:
            cell, place = layout.cells[n][column.index], self.sheet.place(n, column.index)
            if says_none(cell) and column.target.field.kind != "list":
                row.is_none = True
                continue
            try:
                value = reader.read(cell, column)
            except Fault as fault:
                self.refuse(fault, dataclasses.replace(place, field=str(column.header)))
                value = None
            each_cycle = column.cycle if column.target.role != "own" and self._dated(column) else None
            row.put((column.target.role, each_cycle), column.target.name, value, place)
        return row

    def _grouped(self, rows: list[Row], columns: list[TableColumn]) -> list[Item]:
        """Rows that share an id are one item, each with an entry of its inner list. A blank id continues the last."""
        nested = any(column.target.role not in ("own", "parent") for column in columns)
        parent: object = None
        current: object = None
        items: dict[tuple[object, object], Item] = {}
        for n, row in enumerate(rows):
            parent = next(iter(row.values.get(("parent", None), {}).values()), None) or parent
            own = row.values.get(("own", None), {})
            current = (own.get("id") or current) if nested else n
            for name in [each for each in (parent, current) if isinstance(each, str)]:
                self._refuse_twin(name, row.place)
            new = Item({}, {(): row.place}, str(parent) if parent else None, row.is_none)
            item = items.setdefault((parent, current), new)
            for (role, cycle), values in row.values.items():
                if role == "own":
                    self._merge(item, values, row.cells[role, cycle])
                elif role != "parent" and (cycle or any(value is not None for value in values.values())):
                    entries = _at(item.data, role).setdefault(role.rpartition(".")[2], [])
                    address: Address = (*role.split("."), len(entries))
                    entries.append(values | ({"date": cycle} if cycle else {}))
                    item.cells[address] = row.place
                    item.cells |= {(*address, k): at for k, at in row.cells[role, cycle].items()}
        self._settle_layers(list(items.values()))
        for item in items.values():
            item.data = item.data if self.targets.all[0].name else item.data.get("")
        return list(items.values())

    def _refuse_twin(self, name: str, place: Place) -> None:
        """Rows are gathered by their ids, so C-1 typed in two alphabets would make two boreholes."""
        first = self.spellings.setdefault(alike(name), name)
        if first != name:
            message = Text(
                f"'{name}' looks like '{first}' but is typed otherwise",
                f"«{name}» похоже на «{first}», но набрано иначе",
            )
            self.refuse(
                Fault(message, Text("Use one alphabet and letter case.", "Наберите их в одном алфавите и регистре.")),
                place,
            )

    def _merge(self, item: Item, values: dict[str, Any], cells: dict[str, Place]) -> None:
        for name, value in values.items():
            holder, key = _at(item.data, name) if value is not None else {}, name.rpartition(".")[2]
            if value is not None and holder.setdefault(key, value) != value:
                message = Text(
                    "this differs from an earlier row of the same item", "значение расходится с указанным выше"
                )
                self.refuse(Fault(message, Text("Give it once.", "Укажите его один раз.")), cells[name])
            item.cells.setdefault(tuple(filter(None, name.split("."))), cells[name])

    def _settle_layers(self, items: list[Item]) -> None:
        stacks: dict[object, list[tuple[dict[str, Any], Place]]] = {}
        inner = [name for name, field in self.model.children(f"{self.path}[]").items() if field.layers]
        for n, item in enumerate(items):
            if self.model.fields[self.path].layers:
                stacks.setdefault(item.parent, []).append((item.data, item.cells[()]))
            for name in inner:
                stacks[n, name] = [(layer, item.cells[name, k]) for k, layer in enumerate(item.data.get(name, []))]
        for stack in stacks.values():
            self.document.problems += settle_layers(stack)


def _at(data: dict[str, Any], name: str) -> dict[str, Any]:
    """The group that holds the field with this dotted name."""
    for step in name.split(".")[:-1]:
        data = data.setdefault(step, {})
    return data

"""Gathers rows into items, and refuses rows of different items that would join one."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from normcheck.core.document import Address
from normcheck.core.errors import Fault, Place
from normcheck.core.spelling import bare_id
from normcheck.core.text import Text
from normcheck.model.values import read_date
from normcheck.project.tables.remarks import Remarks
from normcheck.project.tables.rows import OWN, Part, Row

PARENT: Part = ("parent", None)


@dataclass(slots=True)
class Item:
    """An item's data, and the cell of each of its values. `parent` is the id of the item that it belongs to."""

    data: Any
    cells: dict[Address, Place]
    parent: str | None = None
    is_none: bool = False  # the row only says that its parent has none


class Grouping:
    """Rows that share an id are one item, each with an entry of its inner list. A blank id continues the last."""

    def __init__(self, remarks: Remarks, ours: bool) -> None:
        self.remarks, self.ours = remarks, ours  # whether the sheet is of a project's own workbook
        self.unclear: list[tuple[Item, str, Text]] = []
        self.items: dict[tuple[object, object], Item] = {}
        self.groups: dict[tuple[object, object], int] = {}
        self.last: tuple[object, object] | None = None
        self.spellings: dict[tuple[str, str], str] = {}
        self.readings: dict[tuple[int, str, object], Any] = {}

    def add(self, rows: list[Row]) -> None:
        nested = any(part[0] not in ("own", "parent") for row in rows[:1] for part in row.values)
        has_parents, has_ids = (any(map(name, rows)) for name in (_parent, lambda row: row.own("id")))
        parent = current = None
        for n, row in enumerate(rows):
            parent, by_cycles = _parent(row) or parent, any(cycle for _, cycle in row.values)
            current = row.own("id") or (None if by_cycles else current)
            if (has_parents and parent is None) or (nested and has_ids and current is None):
                message = Text("whose row is this? It has no id", "к чему относится строка? В ней нет обозначения")
                self._refuse(
                    message,
                    Text("Give each item's id in its first row.", "Укажите обозначение в первой строке элемента."),
                    row,
                )
                continue
            if has_ids and not (nested or self.ours or row.own("id")):
                text = Text(
                    "this row has no id, and is an item of its own", "строка без обозначения — отдельный элемент"
                )
                self.remarks.notice(text, row.place)
            self._refuse_twin("parent", parent, row)
            self._refuse_twin(f"in {parent}", current if nested else None, row)
            key = (parent, current if nested and (has_ids or not by_cycles) else n)
            if (item := self.items.get(key)) is None:
                item = self.items[key] = Item({}, {(): row.place}, str(parent) if parent else None, row.is_none)
            if nested or parent:
                self._refuse_scattered(key if nested else (parent, None), current or parent, row)
            self._fill(item, row)
        self._drop_unclear_water()

    def _refuse_scattered(self, owner: tuple[object, object], name: object, row: Row) -> None:
        """Rows of one id that stand in two blocks, or apart, may be of two items."""
        group, came_back = self.groups.get(owner, row.group), owner in self.groups and owner != self.last
        self.groups[owner], self.last = row.group, owner
        if group != row.group:
            message = Text(f"'{name}' is in another block too", f"«{name}» есть и в другом блоке")
            hint = Text("Pick one with `block` beside `file`.", "Выберите один ключом `block` рядом с `file`.")
            self._refuse(message, hint, row)
        elif came_back and _only_thickness(row):
            message = Text(f"the rows of '{name}' do not stand together", f"строки «{name}» идут не подряд")
            hint = Text("Give each item an id of its own.", "Дайте каждому элементу своё обозначение.")
            self._refuse(message, hint, row)

    def _drop_unclear_water(self) -> None:
        """A log may give a level for each aquifer, or one that tells no depth."""
        for item in () if self.ours else self.items.values():
            if item.data.get("water_elevation") and not (item.data.get("elevation") or item.data.get("water_depth")):
                self.unclear.append((item, "water_elevation", Text("the mouth has no elevation", "нет отметки устья")))
        for item, name, cause in self.unclear:
            item.data.pop(name, None)
            text = Text("the water level is left unknown: ", "уровень воды не прочитан: ") + cause
            self.remarks.notice(text, item.cells[name,], each_place=True)

    def _refuse(self, message: Text, hint: Text, row: Row) -> None:
        self.remarks.refuse(Fault(message, hint), row.place)

    def _fill(self, item: Item, row: Row) -> None:
        for (role, cycle), values in row.values.items():
            if role == "own":
                self._merge(item, values, row.cells[OWN])
            elif role != "parent" and (cycle or any(value is not None for value in values.values())):
                entry = values | ({"date": cycle} if cycle else {})
                if "settlement" in entry and entry.get("date") and self._is_repeated(item, role, entry, row):
                    continue
                entries = _at(item.data, role).setdefault(role.rpartition(".")[2], [])
                address: Address = (*role.split("."), len(entries))
                entries.append(entry)
                item.cells[address] = row.place
                item.cells |= {(*address, k): at for k, at in row.cells[role, cycle].items()}

    def _is_repeated(self, item: Item, role: str, entry: dict[str, Any], row: Row) -> bool:
        try:
            first = self.readings.setdefault((id(item), role, read_date(entry["date"])), entry)
        except Fault:
            return False  # the project's reader says what is wrong with the date
        if first["settlement"] != entry["settlement"]:
            message = Text("the mark has two readings of one date", "у марки два измерения с одной датой")
            self._refuse(message, Text("Give each mark an id of its own.", "Дайте каждой марке своё обозначение."), row)
        return first is not entry

    def _refuse_twin(self, scope: str, name: object, row: Row) -> None:
        """Rows are gathered by their ids, so C-1 typed in two alphabets would make two boreholes."""
        if isinstance(name, str) and (first := self.spellings.setdefault((scope, bare_id(name)), name)) != name:
            message = Text(
                f"'{name}' looks like '{first}' but is typed otherwise",
                f"«{name}» похоже на «{first}», но набрано иначе",
            )
            self._refuse(message, Text("Type them alike.", "Наберите их одинаково."), row)

    def _merge(self, item: Item, values: dict[str, Any], cells: dict[str, Place]) -> None:
        for name, value in values.items():
            holder, key = _at(item.data, name) if value is not None else {}, name.rpartition(".")[2]
            if value is not None and holder.setdefault(key, value) != value:
                message = Text(
                    "this differs from an earlier row of the same item", "значение расходится с указанным выше"
                )
                if name in ("water_depth", "water_elevation") and not self.ours:
                    self.unclear.append((item, name, Text("the hole has several", "в скважине их несколько")))
                else:
                    self.remarks.refuse(Fault(message, Text("Give it once.", "Укажите его один раз.")), cells[name])
            item.cells.setdefault(tuple(filter(None, name.split("."))), cells[name])


def _parent(row: Row) -> Any:
    return next(iter(row.values.get(PARENT, {}).values()), None)


def _only_thickness(row: Row) -> bool:
    """With depths, layers that are out of place show a gap or an overlap."""
    return any(each.get("thickness") and not (each.get("bottom") or each.get("top")) for each in row.values.values())


def _at(data: dict[str, Any], name: str) -> dict[str, Any]:
    """The group that holds the field with this dotted name."""
    for step in name.split(".")[:-1]:
        data = data.setdefault(step, {})
    return data

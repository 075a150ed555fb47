"""Gathers rows into items, and refuses rows of different items that would join one."""

from __future__ import annotations

import itertools
import re
from dataclasses import dataclass
from typing import Any

from normcheck.core.document import Address
from normcheck.core.errors import Fault, Place
from normcheck.core.spelling import bare_id
from normcheck.core.text import Text
from normcheck.model.fields import list_around
from normcheck.model.values import read_date
from normcheck.project.tables import synonyms
from normcheck.project.tables.choosing import Choice
from normcheck.project.tables.headers import words
from normcheck.project.tables.layout import number_in
from normcheck.project.tables.options import to_paste
from normcheck.project.tables.remarks import Remarks
from normcheck.project.tables.rows import OWN, Part, Row
from normcheck.project.tables.targets import Target, Targets

PARENT: Part = ("parent", None)


@dataclass(slots=True)
class Item:
    """An item's data, and the cell of each of its values. `parent` is the id of the item that it belongs to."""

    data: Any
    cells: dict[Address, Place]
    parent: str | None = None
    is_none: bool = False  # the row only says that its parent has none


def owner_field(targets: Targets, choice: Choice) -> Target | None:
    """The id by which this table's rows are gathered."""
    if any(each.target.is_inner for each in choice.columns):
        return targets.named("id")
    return targets.named(f"{list_around(targets.path)}[].id")


def refuse_unknown_ids(choice: Choice, rows: list[Row], targets: Targets, remarks: Remarks) -> None:
    """A column that we did not recognise may be that of the ids, without which rows of several items make one."""
    if (owner := owner_field(targets, choice)) is None:
        return
    ids = next((each.index for each in choice.columns if each.target is owner), None)
    for k in choice.unused:
        if choice.is_named(k) or choice.block.headers[k].date or len({row.raw[k] for row in rows} - {None}) < 2:
            continue
        name = choice.key(k)
        if ids is None and _may_name_owners(choice, rows, k, owner):
            message = Text(
                f"does '{name}' tell one item's rows from another's? Without it they would all join one",
                f"различает ли столбец «{name}» строки разных объектов? Без него все они сольются в один",
            )
            remarks.refuse(Fault(message, to_paste([(name, owner.name)])), choice.block.header_place(k))
            return
        if ids is not None and k < ids and _parts_one_id(choice, rows, k, ids):
            message = Text(
                f"rows of one id differ in '{name}': are they of one item?",
                f"у строк с одним обозначением разное «{name}»: это один объект?",
            )
            how = Text(
                "Give each item an id of its own, or skip the column:",
                "Дайте каждому объекту своё обозначение или пропустите столбец:",
            )
            remarks.refuse(Fault(message, to_paste([(name, None)], how)), choice.block.header_place(k))
            return


def _may_name_owners(choice: Choice, rows: list[Row], k: int, owner: Target) -> bool:
    header, cells = choice.block.headers[k], [row.raw[k] for row in rows]
    text, filled = words(str(header)), [cell for cell in cells if cell is not None]
    is_left = k < min(each.index for each in choice.columns)
    in_sequence = owner.role == "own" or not any(each.target.name == "id" for each in choice.columns)
    subject = re.sub(synonyms.BEFORE_AN_OWNER, "", text)
    if not header.parts.measures and re.match(synonyms.OWNERS + f"|{synonyms.HOLES}" * in_sequence, subject):
        return True
    if is_left and owner.role == "own" and any(each.cycle for each in choice.columns):
        return True
    if not in_sequence or re.search(synonyms.OF_A_LAYER, text) or _go_down(choice, rows):
        return False
    repeats = len(set(filled)) < len(cells)
    runs = len(list(itertools.groupby(cells))) < len(cells) or len(filled) < len(cells)
    are_codes = all(re.fullmatch(r"[^\W\d]{1,4}[ .-]*\d+\w?", str(cell)) for cell in filled)
    counts = re.search(r"№|\bномер|\b(?:n|id|no|name)\b|п п", text)
    return bool((counts and repeats) or (runs and (is_left or are_codes) and not header.parts.measures))


def _go_down(choice: Choice, rows: list[Row]) -> bool:
    """Depths that grow from the first row to the last are those of one hole."""
    for column in choice.columns:
        if column.target.field.path.endswith(("points[].depth", "layers[].bottom", "layers[].interval")):
            depths = [number_in(re.split(r"[-–—]", str(row.raw[column.index]))[-1].strip()) for row in rows]
            return all(a is not None and b is not None and a < b for a, b in itertools.pairwise(depths))
    return False


def _parts_one_id(choice: Choice, rows: list[Row], k: int, ids: int) -> bool:
    """Two sites may each have a hole 1, and thicknesses alone would not show it."""
    names, cells = {each.target.name for each in choice.columns}, [row.raw[k] for row in rows]
    if "thickness" not in names or names & {"top", "bottom", "interval", "bottom_elevation"}:
        return False
    if not re.search(f"{synonyms.OWNERS}|участ|площадк", words(str(choice.block.headers[k]))):
        return False
    pairs = {(row.raw[ids], cell) for row, cell in zip(rows, cells, strict=True) if row.raw[ids] and cell}
    return len(pairs) > len({name for name, _ in pairs})


class Grouping:
    """Rows that share an id are one item, each with an entry of its inner list. A blank id continues the last."""

    def __init__(self, remarks: Remarks, ours: bool) -> None:
        self.remarks, self.ours = remarks, ours  # whether the sheet is of a project's own workbook
        self.unclear: list[tuple[Item, str, Text]] = []
        self.items: dict[tuple[object, object], Item] = {}
        self.groups: dict[tuple[object, object], int] = {}
        self.spellings: dict[tuple[str, str], str] = {}
        self.readings: dict[tuple[int, str, object], Any] = {}

    def add(self, rows: list[Row]) -> None:
        nested = any(part[0] not in ("own", "parent") for row in rows[:1] for part in row.values)
        has_parents, has_ids = (any(map(name, rows)) for name in (_parent, lambda row: row.own("id")))
        parent = current = last = None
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
            owner = key if nested else (parent, None)
            came_before = owner in self.groups and owner != last
            if self.groups.setdefault(owner, row.group) != row.group and (nested or parent):
                self.groups[owner] = row.group
                message = Text(
                    f"'{current or parent}' is in another block too", f"«{current or parent}» есть и в другом блоке"
                )
                self._refuse(
                    message,
                    Text("Pick one with `block` beside `file`.", "Выберите один ключом `block` рядом с `file`."),
                    row,
                )
            elif came_before and _only_thickness(row):
                message = Text(
                    f"the rows of '{current or parent}' do not stand together",
                    f"строки «{current or parent}» идут не подряд",
                )
                self._refuse(
                    message, Text("Give each item an id of its own.", "Дайте каждому элементу своё обозначение."), row
                )
            last = owner
            self._fill(item, row)
        self._drop_unclear_water()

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

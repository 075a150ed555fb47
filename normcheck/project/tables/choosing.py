"""Chooses the columns of a block. Where two could give one field, it never picks silently."""

from __future__ import annotations

import dataclasses
import datetime
import re
from collections.abc import Iterable

from normcheck.core.errors import Fault
from normcheck.core.spelling import suggestion
from normcheck.core.text import Text, joined
from normcheck.core.units import Unit
from normcheck.files.sheets import column_name
from normcheck.project.tables import cycles, synonyms
from normcheck.project.tables.blocks import Block
from normcheck.project.tables.columns import Doubt, TableColumn, column_for
from normcheck.project.tables.headers import words
from normcheck.project.tables.layout import number_in
from normcheck.project.tables.options import Line, column_key, in_one_line, to_paste
from normcheck.project.tables.remarks import Remarks, listed
from normcheck.project.tables.targets import Target, Targets

_Gives = set[tuple[Target, datetime.date | None]]  # what a column may hold


def check_named_columns(blocks: list[Block], targets: Targets, remarks: Remarks) -> None:
    options, headers = targets.options, [pair for block in blocks for pair in enumerate(block.headers)]
    used = {options.key_for(header, n) for n, header in headers}
    for text in [each for each in options.columns if each not in used]:
        message, texts = Text(f"there is no column '{text}'", f"нет столбца «{text}»"), [str(h) for _, h in headers]
        remarks.refuse(Fault(message, suggestion(text, filter(None, texts))), blocks[0].header_place(0))


class Choice:
    """`columns` are those that are read. `found` also has their rivals, such as the earlier cycles."""

    def __init__(self, block: Block, targets: Targets, remarks: Remarks) -> None:
        self.block, self.targets, self.remarks = block, targets, remarks
        self.filled = [any(block.cells[n][k] is not None for n in block.rows) for k in range(len(block.headers))]
        self.width = self._width()
        self.found: list[TableColumn] = []
        self.doubts: list[Doubt] = []
        for index in range(self.width):
            try:
                each = column_for(block, index, targets)
            except Fault as fault:
                remarks.refuse(fault, block.header_place(index))
                continue
            self.found += [each] if isinstance(each, TableColumn) else []
            self.doubts += [each] if isinstance(each, Doubt) else []
        given = {each.target for each in self.found}
        self.doubts = [each for each in self.doubts if each.target not in given and self.filled[each.index]]
        for doubt in self.doubts:
            if doubt.fault:
                remarks.refuse(doubt.fault, block.header_place(doubt.index))
        self.columns = self._chosen()
        used = {each.index for each in self.columns}
        self.unused = [k for k in range(self.width) if k not in used and self.filled[k]]

    def key(self, index: int) -> str:
        return column_key(self.block.headers[index], index, self.block.headers)

    def is_named(self, index: int) -> bool:
        return self.targets.options.key_for(self.block.headers[index], index) is not None

    def _width(self) -> int:
        """Past a blank column may stand a copy of the table's data for a chart, which is no part of it."""
        block, headers = self.block, self.block.headers
        gives: list[_Gives] = [
            {(m.target, h.date) for m in self.targets.likely(h, k) if m.by != "part"} for k, h in enumerate(headers)
        ]
        seen: _Gives = set()
        for gap, header in enumerate(headers):
            seen |= gives[gap]
            if header.cells or self.filled[gap] or not seen or not any(self.filled[gap:]):
                continue
            beyond, by_cycles = set().union(*gives[gap:]), any(date for _, date in seen)
            repeats = all(each in seen or (by_cycles and each[0].name == "date") for each in beyond)
            named = any(map(self.is_named, range(gap, len(headers))))
            if beyond and repeats and not named and not self._goes_on(gap, gives):
                first = column_name(self.filled.index(True, gap))
                text = Text(
                    f"the cells from column {first} on repeat the table's columns, and are not used",
                    f"ячейки начиная со столбца {first} повторяют столбцы таблицы и не использованы",
                )
                self.remarks.notice(text, block.header_place(gap + 1))
                return gap
        return len(headers)

    def _goes_on(self, gap: int, gives: list[_Gives]) -> bool:
        """Whether a second table stands there: with ids or depths under a header, and with data of its own."""
        block, right = self.block, [k for k in range(gap, len(gives)) if gives[k]]
        if not any(target.name in ("id", "depth", "bottom", "x") for k in right for target, _ in gives[k]):
            return False

        def data(columns: Iterable[int]) -> set[object]:
            cells = {block.cells[n][k] for n in block.rows for k in columns}
            return {cell if (value := number_in(cell)) is None else round(abs(value), 1) for cell in cells}

        return not data(right) <= data(range(gap)) | {None}

    def _chosen(self) -> list[TableColumn]:
        rivals: dict[Target, list[TableColumn]] = {}
        for column in self.found:
            rivals.setdefault(column.target, []).append(column)
        if any(target.name == "bottom" for target in rivals):  # an interval beside it is that of something else
            rivals = {
                target: each for target, each in rivals.items() if target.name != "interval" or each[0].by == "project"
            }
        chosen, picked = [], dict[tuple[str, Unit], list[TableColumn]]()
        for target, everyone in rivals.items():
            group, beside = self._distinct(everyone), self.targets.normative(target)
            try:
                if all(each.cycle for each in group):
                    taken = cycles.chosen(group, self.targets.options, self.key)
                else:
                    taken = [self._one_of(group, is_strength=beside is not None)]
            except Fault as fault:
                place = self.block.header_place(group[-1].index)
                if target.name in synonyms.LEVELS and not group[0].header.key:
                    self.remarks.notice(fault.message + Text(". None is taken", ". Ни один не использован"), place)
                else:
                    self.remarks.refuse(fault, place)
                continue
            chosen += taken
            if beside and beside not in rivals:
                spare = [each for each in group if each is not taken[0] and each.header.kind == "normative"]
                chosen += [dataclasses.replace(each, target=beside) for each in spare[:1]]
            if len(group) > 1 or taken[0].cycle or (beside and taken[0].header.kind and not taken[0].header.key):
                for column in taken:
                    picked.setdefault((target.name, column.scale.unit), []).append(column)
        for (name, unit), each in picked.items():
            headers = " … ".join(dict.fromkeys(f"«{column.header}»" for column in (each[0], each[-1])))
            title = each[0].target.field.title.ru or name
            taken_from = Text(f"{name} is taken from ", f"{title}: значения взяты из ") + headers
            text = joined(", ", [taken_from, Text(unit.name, unit.label("ru"))])
            self.remarks.notice(text, self.block.header_place(each[0].index))
        for column in [each for each in chosen if each.scale.notice]:
            self.remarks.notice(column.scale.notice, self.block.header_place(column.index))
        return chosen

    def _distinct(self, group: list[TableColumn]) -> list[TableColumn]:
        """Without a column that repeats another. The project's word goes above a name, and a name above a symbol."""
        if len(group) == 1:
            return group
        named = {(each.cycle, each.header.kind) for each in group if each.by == "project"}
        group = [each for each in group if each.by == "project" or (each.cycle, each.header.kind) not in named]
        spelt = {each.header.kind for each in group if each.by == "name"}
        group = [each for each in group if each.by != "symbol" or each.header.kind not in spelt]
        for lesser in synonyms.LESSER_IDS if group[0].target.name == "id" else ():
            group = [each for each in group if not re.fullmatch(lesser, words(str(each.header)))] or group
        if group[0].target is self.targets.settlement and not any(each.cycle for each in group):
            group = [each for each in group if re.search(synonyms.SINCE_THE_START, each.header.undated)] or group
        seen: dict[object, TableColumn] = {}
        for each in group:
            cells = tuple(self.block.cells[n][each.index] for n in self.block.rows)
            says = each.header.undated if each.cycle else each.header.kind
            seen.setdefault((each.cycle, says, each.scale.unit, each.scale.factor, cells), each)
        return list(seen.values())

    def _one_of(self, columns: list[TableColumn], is_strength: bool) -> TableColumn:
        """Tables give most properties only as normative values. A strength must be of the kind that is asked for."""
        values, name = self.targets.options.values, columns[0].target.full_name
        if len(columns) == 1:
            column, kind = columns[0], columns[0].header.kind
            if is_strength and values and kind and column.by != "project" and not _suits(kind, values):
                header = column.header
                message = Text(f"'{header}' holds no {values} values", f"в столбце «{header}» не значения {values}")
                raise Fault(
                    message, to_paste([(self.key(column.index), synonyms.NORMATIVE * (kind == "normative") + name)])
                )
            return column
        wanted = [each for each in columns if values and each.header.kind and _suits(each.header.kind, values)]
        if len(chosen := [each for each in wanted if each.header.kind == values] or wanted) == 1:
            return chosen[0]
        headers = "; ".join(f"«{column.header}»" for column in columns)
        message = Text(f"several columns give {name}: ", f"поле {name} есть в нескольких столбцах: ") + headers
        kinds = ", ".join(dict.fromkeys(filter(None, (column.header.kind for column in columns))))
        if "," in kinds:
            raise Fault(
                message,
                Text("Say which beside `file`: values: one of ", "Укажите рядом с `file` ключ values: ") + f"{kinds}.",
            )
        raise Fault(message, to_paste([(self.key(each.index), None if n else name) for n, each in enumerate(columns)]))

    def tell_of_the_rest(self) -> None:
        block, doubted = self.block, {each.index for each in self.doubts}
        for doubt in self.doubts:
            header, field = block.headers[doubt.index], doubt.target.field
            unit = f", {field.unit.name}" * bool(field.unit.name and not header.parts.measures)
            line: Line = (self.key(doubt.index), doubt.target.full_name + unit)
            text = Text(
                f"«{header}» is not used, since not all of it is understood. If it is {doubt.target.name}, add ",
                f"столбец «{header}» не использован: не всё в нём понято. Если это {doubt.target.name}, добавьте ",
            )
            self.remarks.notice(text + in_one_line([line]), block.header_place(doubt.index))
        if unused := [k for k in self.unused if k not in doubted]:
            headers = {k: block.headers[k] for k in unused}
            names = [f"«{each}»" if each.cells else f"#{k + 1}" for k, each in headers.items() if not each.date]
            dated = [f"«{each.cells[-1]}»" for each in headers.values() if each.date]
            text = Text("columns not used: ", "столбцы не использованы: ")
            self.remarks.notice(
                text + joined("; ", ["; ".join(names), listed(dated, "; ")]), block.header_place(unused[0])
            )


def _suits(kind: str, wanted: str) -> bool:
    return kind == wanted or ("design" in (kind, wanted) and "normative" not in (kind, wanted))

"""Reads a sheet as the items of a list, step by step: blocks, columns, rows, values, items."""

from __future__ import annotations

import dataclasses
import functools
import re
from dataclasses import dataclass, field

from normcheck.core.document import Document
from normcheck.core.errors import Fault, InputError, Place
from normcheck.core.spelling import nearest
from normcheck.core.text import Text
from normcheck.files.sheets import NumberCell, Sheet
from normcheck.files.tables import TableFile
from normcheck.model.fields import Model
from normcheck.model.values import decimal_sign
from normcheck.project.tables import cycles, statistics, synonyms
from normcheck.project.tables.blocks import Block, find_blocks, picked
from normcheck.project.tables.cells import CellReader, says_none
from normcheck.project.tables.choosing import Choice, check_named_columns
from normcheck.project.tables.columns import TableColumn
from normcheck.project.tables.grouping import Grouping, Item
from normcheck.project.tables.layout import Layout, is_number, text_of
from normcheck.project.tables.levelling import Levelling
from normcheck.project.tables.options import Options, to_paste
from normcheck.project.tables.owners import owner_field, refuse_unknown_ids
from normcheck.project.tables.plans import check_plan
from normcheck.project.tables.remarks import Remarks, listed
from normcheck.project.tables.rows import OWN, Row, check_widths, visible_rows
from normcheck.project.tables.soil_names import settle_soil
from normcheck.project.tables.targets import Targets

_MOST_NAMED_ROWS = 10


@dataclass(slots=True)
class TableReading:
    """What was made of a sheet. A table that is refused has no items."""

    sheet: Sheet
    blocks: list[Block] = field(default_factory=list)  # all that the sheet has
    choices: list[Choice] = field(default_factory=list)  # of the blocks that were read
    items: list[Item] = field(default_factory=list)


def read_table(
    sheet: Sheet, path: str, options: Options, model: Model, document: Document, first_row: int = 0
) -> TableReading:
    """Faults and notices go to the document."""
    table = _Table(sheet, Targets(model, path, options), Remarks(document))
    try:
        table.read(first_row)
    except InputError as error:
        document.problems += error.problems
    return table.reading


def sheet_for(file: TableFile, path: str, options: Options, model: Model) -> Sheet:
    """Raises `Fault`."""
    targets = Targets(model, path, options)
    return file.sheet(options.sheet, lambda sheet: Layout(sheet, targets).first_header(0) is not None)


def _may_stay_unknown(cell: object, column: TableColumn) -> bool:
    """«<0» under IL, or a remark beside a level, is no reason to refuse the rest of the table."""
    if column.by == "project" or column.header.key:
        return False
    name, is_words = column.target.name, type(cell) is str and not is_number(cell)
    of_soils = column.target.field.path.startswith(("soils", "boreholes[].depth"))
    return name.startswith("water_") or (is_words and (name == "elevation" or (of_soils and column.by == "symbol")))


class _Table:
    def __init__(self, sheet: Sheet, targets: Targets, remarks: Remarks) -> None:
        self.sheet, self.targets, self.options, self.remarks = sheet, targets, targets.options, remarks
        self.reading = TableReading(sheet)

    def read(self, first_row: int) -> None:
        sheet, targets, remarks = self.sheet, self.targets, self.remarks
        for text in sheet.notices:
            remarks.notice(text, Place(sheet.file))
        self.reading.blocks = blocks = find_blocks(sheet, targets, first_row)
        if blocks:
            check_named_columns(blocks, targets, remarks)
            blocks = self._picked(blocks)
        rows = [row for block in blocks if not remarks.refusals for row in self._rows(block)]
        if not blocks or not all(choice.columns for choice in self.reading.choices):
            self._refuse_unknown_header(first_row, blocks)
        if remarks.refusals:
            return
        if targets.one_settlement:
            rows = cycles.one_reading_each(rows, self.options, remarks)
        grouping = Grouping(remarks, ours=any(header.key for block in blocks for header in block.headers))
        grouping.add(rows)
        for item in grouping.items.values():
            item.data = item.data if targets.all[0].name else item.data.get("")
        self.reading.items = [] if remarks.refusals else list(grouping.items.values())
        self._tell_of_skipped([n for choice in self.reading.choices for n in choice.block.skipped])
        if not rows and not first_row and not remarks.refusals:
            text = Text(
                f"the table has no rows, so {targets.path} is unknown",
                f"в таблице нет строк, поэтому список {targets.path} считается неизвестным",
            )
            remarks.notice(text, Place(sheet.file))

    def _picked(self, blocks: list[Block]) -> list[Block]:
        likely = [
            m.target for k, each in enumerate(blocks[0].headers) for m in self.targets.likely(each, k) if m.by != "part"
        ]
        of_holes = self.targets.path.startswith(("boreholes", "soundings"))
        by_heading = of_holes and all(
            re.search(synonyms.HOLE_IN_HEADING, each.caption) for each in blocks if each.caption
        )
        chosen = picked(blocks, self.targets, by_heading or any(each.role == "parent" for each in likely))
        captions = {each.group: " ".join(each.caption.split()) for each in chosen[::-1] if each.rows}
        if len({each.group for each in blocks if each.rows}) > 1 and not by_heading:
            names = listed((f"«{caption}»" for _, caption in sorted(captions.items())), "; ")
            text = Text("blocks that are read: ", "прочитаны блоки: ") + names
            self.remarks.notice(text, self.sheet.place(chosen[0].start, 0))
        return chosen

    def _refuse_unknown_header(self, first_row: int, blocks: list[Block]) -> None:
        rows = {
            n: [c for c in row if c is not None] for n, row in enumerate(self.sheet.rows) if n >= first_row and any(row)
        }
        if not rows or self.remarks.refusals:
            return
        worded = [n for n in list(rows)[:30] if not any(map(is_number, rows[n]))] or list(rows)[:1]
        top = blocks[0].header_rows.start if blocks else max(worded, key=lambda n: len(rows[n]))
        titles = {
            text: each.full_name for each in self.targets.all for text in (each.name, each.field.title.ru) if text
        }
        texts = [str(each) for each in blocks[0].headers if each.cells] if blocks else map(text_of, rows[top])
        lines = [(" ".join(text.split()), titles.get(nearest(text, titles) or "")) for text in list(texts)[:30]]
        path = self.targets.path
        message = Text(f"no column is a field of {path}", f"ни один столбец не относится к {path}")
        self.remarks.refuse(Fault(message, to_paste(lines)), self.sheet.place(top, 0))

    def _tell_of_skipped(self, rows: list[int]) -> None:
        rows = sorted(set(rows))
        for n in rows if len(rows) <= _MOST_NAMED_ROWS else ():
            text = Text("this row holds no data and is skipped", "строка не содержит данных и пропущена")
            self.remarks.notice(text, self.sheet.place(n, 0), each_place=True)
        if len(rows) > _MOST_NAMED_ROWS:
            text = Text("rows that hold no data are skipped: ", "пропущены строки без данных: ")
            self.remarks.notice(text + listed(map(self.sheet.row_number, rows)), self.sheet.place(rows[0], 0))

    def _rows(self, block: Block) -> list[Row]:
        targets, remarks = self.targets, self.remarks
        statistics.refuse_other_rows(block, targets, remarks)
        if self.sheet.widths:
            check_widths(block, remarks)
        block = statistics.by_items(block, targets, remarks)
        self.reading.choices.append(choice := Choice(block, targets, remarks))
        if remarks.refusals or not choice.columns:
            return []
        choice.tell_of_the_rest()
        rows = visible_rows(block, choice.columns, self.options, remarks)
        refuse_unknown_ids(choice, rows, targets, remarks)
        if remarks.refusals:
            return []
        try:
            self._read(choice, rows)
        except Fault as fault:
            remarks.refuse(fault, block.header_place(choice.columns[0].index))
        return rows

    def _read(self, choice: Choice, rows: list[Row]) -> None:
        """Raises `Fault` for what is wrong with the block as a whole."""
        block, ours = choice.block, bool(choice.columns[0].header.key)
        marks = [each for each in choice.columns if each.target is self.targets.settlement and not each.header.key]
        sign = None
        if marks:
            cycles.check_meaning(block, marks)
            cycles.repeat_dates(choice.columns, rows)
            levelling = Levelling(block, choice.found, choice.columns, self.remarks)
            levelling.drop_carried(rows)
            sign = levelling.sign_by_levels(rows)
        numeric = [each.index for each in choice.columns if each.target.field.kind in ("number", "integer")]
        signs = {decimal_sign(cell) for row in rows for k in numeric if type(cell := row.raw[k]) is str}
        stored = any(isinstance(row.raw[k], NumberCell) for row in rows for k in numeric)
        if self.sheet.delimiter == "," or (stored and "," not in signs):  # Excel did not take 1,250 for a number either
            signs.add(".")
        for column in choice.columns:
            self._read_column(block, column, rows, signs)
        self._add_the_heading(choice, rows)
        if marks:
            cycles.check_row_dates(block, rows)
            cycles.settle_signs(rows, bool(marks[0].cycle), self.options, sign)
        check_plan(choice, rows)
        for row in rows if self.targets.path == "soils" and not ours else ():
            if doubt := settle_soil(row, self.targets.model):
                self.remarks.notice(doubt, row.place)

    def _read_column(self, block: Block, column: TableColumn, rows: list[Row], signs: set[str]) -> None:
        target, told = column.target, list[Text]()
        reader = CellReader(self.targets.model, signs, told.append, self.options.void)
        part = (target.role, column.cycle if target.is_inner else None)
        is_depth = target.field.name in ("interval", "bottom") and not column.header.key
        for row in rows:
            cell, place = row.raw[column.index], block.place(row.number, column.index)
            if says_none(cell) and target.field.kind != "list":
                row.is_none = True
                continue
            try:
                values = reader.depths(cell, column) if is_depth else {target.name: reader.read(cell, column)}
            except Fault as fault:
                values = {"bottom" if is_depth else target.name: None}
                if _may_stay_unknown(cell, column):
                    left = Text(f"{target.name} is left unknown: ", f"значение {target.name} не прочитано: ")
                    told.append(left + fault.message)
                else:
                    self.remarks.refuse(fault, dataclasses.replace(place, field=str(column.header)))
            if column.cycle and not target.is_inner:
                values["date"] = column.cycle
            for name, value in values.items():
                if value is not None or name not in row.values.get(part, ()):
                    row.put(part, name, value, place)
            while told:
                self.remarks.notice(told.pop(), place)

    def _add_the_heading(self, choice: Choice, rows: list[Row]) -> None:
        """A log may name its hole, and the level of its mouth, above its rows."""
        owner, block = owner_field(self.targets, choice), choice.block
        hole = re.search(synonyms.HOLE_IN_HEADING, block.caption)
        if not (owner and hole and rows) or not self.targets.path.startswith(("boreholes", "soundings")):
            return
        put = functools.partial(rows[0].put, place=self.sheet.place(block.start, 0))
        given = {each.target.name for each in choice.columns}
        several = len({each.group for each in self.reading.blocks}) > 1
        if owner.name not in given and (several or owner.role == "own"):
            put((owner.role, None), owner.name, hole["id"].rstrip("."))
        mouth = re.search(synonyms.MOUTH_IN_HEADING, block.caption)
        if mouth and owner.role == "own" and not given & {"id", "elevation"}:
            put(OWN, "elevation", NumberCell(mouth["level"].replace(",", ".")))

"""The rows of a block as a person reads them: with what is hidden, struck out, merged or written as a ditto mark."""

from __future__ import annotations

import dataclasses
import datetime
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from normcheck.core.errors import Fault, Place
from normcheck.core.text import Text
from normcheck.files.sheets import At, column_name
from normcheck.project.tables.blocks import Block
from normcheck.project.tables.columns import TableColumn
from normcheck.project.tables.layout import is_number
from normcheck.project.tables.options import Options
from normcheck.project.tables.remarks import Remarks, listed
from normcheck.project.tables.synonyms import DITTO

Part = tuple[str, datetime.date | None]  # a target's role, and the cycle if each is a reading of its own
OWN: Part = ("own", None)
_DITTO = re.compile(DITTO, re.IGNORECASE)
_ADDS_UP = ("thickness", "settlement", "qc")  # each row must have its own


@dataclass(slots=True)
class Row:
    """`raw` has the cells, and `values` what has been read from them."""

    number: int
    raw: list[Any]
    place: Place
    group: int = 1
    values: dict[Part, dict[str, Any]] = dataclasses.field(default_factory=dict)
    cells: dict[Part, dict[str, Place]] = dataclasses.field(default_factory=dict)
    is_none: bool = False

    def put(self, part: Part, name: str, value: Any, place: Place) -> None:
        self.values.setdefault(part, {})[name] = value
        self.cells.setdefault(part, {})[name] = place

    def own(self, name: str) -> Any:
        return self.values.get(OWN, {}).get(name)


def visible_rows(block: Block, columns: list[TableColumn], options: Options, remarks: Remarks) -> list[Row]:
    sheet, used = block.sheet, [each.index for each in columns]
    _refuse_shared_cells(block, columns, remarks)
    own = block.cells if block.moved else sheet.rows  # a row that only merged cells reach has nothing of its own
    numbers = [n for n in block.rows if any(own[n][k] is not None for k in used)]
    taken = set(numbers)
    block.skipped += [n for n in block.rows if n not in taken and all(block.cells[n][k] is None for k in used)]
    rows = [Row(n, list(block.cells[n]), block.place(n, used[0]), block.group) for n in numbers]
    _repeat_dittos(block, rows, used, remarks)
    if sheet.hidden_rows or sheet.hidden_columns:
        rows = _without_hidden(block, rows, columns, options, remarks)
    return list(_without_struck(block, rows, columns, options, remarks)) if sheet.struck else rows


def _repeat_dittos(block: Block, rows: list[Row], used: list[int], remarks: Remarks) -> None:
    for k in used:
        above = None
        for row in rows:
            cell = row.raw[k]
            if type(cell) is str and _DITTO.fullmatch(cell):
                if above is None:
                    message = Text(
                        f"nothing stands above the ditto mark {cell}", f"над знаком повтора {cell} ничего нет"
                    )
                    remarks.refuse(
                        Fault(message, Text("Type the value.", "Введите значение.")), block.place(row.number, k)
                    )
                row.raw[k] = above
            above = above if row.raw[k] is None else row.raw[k]


def _without_hidden(
    block: Block, rows: list[Row], columns: list[TableColumn], options: Options, remarks: Remarks
) -> list[Row]:
    """A hidden row may be withdrawn or only filtered out. Hidden columns often hold earlier cycles."""
    sheet = block.sheet
    if hidden := [
        at for each in columns if (at := block.at(block.header_rows.start, each.index))[1] in sheet.hidden_columns
    ]:
        text = Text("hidden columns are read: ", "прочитаны скрытые столбцы: ")
        remarks.notice(text + listed(column_name(k) for _, k in hidden), sheet.place(*hidden[0]))
    if not (numbers := [row.number for row in rows if row.number in sheet.hidden_rows]):
        return rows
    names, skip = listed(n + 1 for n in numbers), options.hidden == "skip"
    text = Text("hidden rows are left out: ", "скрытые строки пропущены: ") + names
    if not skip:
        text = Text("hidden rows are read like the others: ", "скрытые строки прочитаны наравне с остальными: ") + names
        how = Text(". If they are withdrawn, delete them or add ", ". Если они исключены, удалите их или укажите ")
        text += "" if options.hidden else how + "hidden: skip"
    remarks.notice(text, sheet.place(numbers[0], columns[0].index))
    return _left_out(rows, set(numbers), columns) if skip else rows


def _left_out(rows: list[Row], numbers: set[int], columns: list[TableColumn]) -> list[Row]:
    """A row with a blank id continues the one above, so it must not come under another when that one goes."""
    nested = any(each.target.is_inner and not each.cycle for each in columns)
    naming = [each.index for each in columns if each.target.role == "parent" or (nested and not each.target.is_inner)]
    for row, below in itertools.pairwise(rows):
        if row.number in numbers and all(below.raw[k] is None for k in naming):
            for k in naming:
                below.raw[k] = row.raw[k]
    return [row for row in rows if row.number not in numbers]


def _without_struck(
    block: Block, rows: list[Row], columns: list[TableColumn], options: Options, remarks: Remarks
) -> list[Row]:
    struck, used = block.sheet.struck, [each.index for each in columns]
    ids = [each.index for each in columns if each.target.name == "id" and each.target.role == "own"]
    crossed = [k for k in used if struck.get(block.at(block.header_rows[-1], k), "") is None]  # by their headers
    struck = struck | {block.at(row.number, k): None for row in rows for k in crossed if row.raw[k] is not None}
    found = [(row, ks) for row in rows if (ks := [k for k in used if block.at(row.number, k) in struck])]
    gone: set[int] = set()
    for row, ks in found:
        if options.struck is None:
            hint = Text(
                "Delete it, or say beside `file`: struck: skip, or struck: take.",
                "Удалите зачёркнутое или укажите рядом с `file`: struck: skip (пропустить) либо struck: take (учесть).",
            )
            remarks.refuse(
                Fault(Text("this is struck out", "значение зачёркнуто"), hint), block.place(row.number, ks[0])
            )
        elif options.struck == "skip":
            left = {k: struck[block.at(row.number, k)] for k in ks}
            whole = [k for k in ks if left[k] is None]
            if set(ids) & set(whole) or all(row.raw[k] is None or k in whole for k in used):
                gone.add(row.number)
            else:
                row.raw = [left.get(k, cell) for k, cell in enumerate(row.raw)]
    if found and options.struck:
        text = Text("what is struck out is read, in rows ", "зачёркнутое учтено, строки ")
        if options.struck == "skip":
            text = Text("what is struck out is left out, in rows ", "зачёркнутое пропущено, строки ")
        remarks.notice(text + listed(row.number + 1 for row, _ in found), found[0][0].place)
    return _left_out(rows, gone, columns)


def _refuse_shared_cells(block: Block, columns: list[TableColumn], remarks: Remarks) -> None:
    """One number that is merged over two layers, two marks or two fields would count twice."""
    sheet, by_index = block.sheet, {each.index: each for each in columns}
    for (top, left), bottom, right in _merged_numbers(block):
        covered = [by_index[k] for k in range(left, right + 1) if k in by_index]
        others = [each.index for each in columns if each.target.is_inner or not any(c.target.is_inner for c in covered)]
        more_rows = any(sheet.rows[n][k] is not None for n in range(top + 1, bottom + 1) for k in others)
        twice = more_rows and any(each.target.field.name in _ADDS_UP for each in covered)
        if twice or len({(each.target.field.name.removeprefix("characteristic_"), each.cycle) for each in covered}) > 1:
            message = Text(
                "this number is merged over several cells, and would count in each",
                "число объединено на несколько ячеек и было бы учтено в каждой",
            )
            hint = Text("Unmerge them, and give each its own value.", "Разъедините их и дайте каждой своё значение.")
            remarks.refuse(Fault(message, hint), sheet.place(top, left))


def _merged_numbers(block: Block) -> Iterator[tuple[At, int, int]]:
    for top, bottom, left, right in block.sheet.merged if block.rows and not block.moved else ():
        if block.rows[0] <= top <= block.rows[-1] and is_number(block.sheet.rows[top][left]):
            yield (top, left), bottom, right


def check_widths(block: Block, remarks: Remarks) -> None:
    """In a text file, one delimiter too many or too few moves all that follows into the wrong columns."""
    sheet, widths, top = block.sheet, block.sheet.widths, block.header_rows.start
    named = max((n + 1 for n, header in enumerate(block.headers) if header.cells), default=0)
    split = [top for each in block.headers if sheet.delimiter == "," and len(each.cells) == 1 and each.is_unit]
    longer = [n for n in block.rows if widths[n] > max(widths[top], named)]
    for n in (split + [n for n in longer if sheet.delimiter == "," or any(sheet.rows[n][named:])])[:1]:
        message = Text("the row has more cells than the table has columns", "в строке больше ячеек, чем столбцов")
        hint = Text(
            "Part the cells with semicolons, or put them in quotes.", "Разделяйте ячейки «;» или берите их в кавычки."
        )
        remarks.refuse(Fault(message, hint), sheet.place(n, 0))
    short = [n for n in block.rows if 1 < widths[n] < named]
    padded = any(widths[n] >= named and sheet.rows[n][named - 1] is None for n in block.rows)
    if short and padded:  # the program that wrote the file keeps blank cells, so this row has lost one
        message = Text("the row has fewer cells than the others", "в строке меньше ячеек, чем в остальных")
        hint = Text("Put an empty cell where a value is absent.", "Оставьте пустую ячейку там, где нет значения.")
        remarks.refuse(Fault(message, hint), sheet.place(short[0], 0))
    elif short:
        text = Text(
            "fewer cells than the header has; the last are taken as blank, so see that no value has slipped. Lines ",
            "ячеек меньше, чем в заголовке; последние приняты пустыми — проверьте, не сдвинулись ли значения. Строки ",
        )
        remarks.notice(text + listed(map(sheet.row_number, short)), sheet.place(short[0], 0))

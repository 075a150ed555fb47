"""Cycles of levelling: which columns or rows hold the settlement that is asked for, and its sign."""

from __future__ import annotations

import datetime
import itertools
import re
from collections.abc import Callable, Iterable

from normcheck.core.errors import Fault
from normcheck.core.quantity import Quantity
from normcheck.core.text import Text
from normcheck.model.values import check_year, read_date
from normcheck.project.tables import synonyms
from normcheck.project.tables.blocks import Block
from normcheck.project.tables.columns import TableColumn
from normcheck.project.tables.headers import Header, words
from normcheck.project.tables.layout import number_in, text_of
from normcheck.project.tables.options import Options, column_key, to_paste
from normcheck.project.tables.remarks import Remarks, listed
from normcheck.project.tables.rows import OWN, Row

_LOWEST_LEVEL = 20  # m: a column of settlements hardly has all its numbers above this, and to a thousandth


def totals(columns: list[TableColumn]) -> list[TableColumn]:
    """In the order of their dates. Beside «Общая осадка», a plain «Осадка» is that of one cycle."""
    since = [each for each in columns if re.search(synonyms.SINCE_THE_START, each.header.undated)]
    dates = {each.cycle for each in since}
    return sorted(since + [each for each in columns if each.cycle not in dates], key=lambda each: str(each.cycle))


def chosen(columns: list[TableColumn], options: Options, key: Callable[[int], str]) -> list[TableColumn]:
    """Every cycle for a list of readings. Otherwise the latest, unless one is named. Raises `Fault`."""
    columns = totals(columns)
    _check_order_of(columns)
    if any(re.search(synonyms.SINCE_THE_START, each.header.undated) for each in columns):
        for each in columns[1:]:
            if "осадк" in each.header.undated and not re.search(synonyms.SINCE_THE_START, each.header.undated):
                message = Text(
                    f"is '{each.header}' the whole settlement?", f"в столбце «{each.header}» суммарная осадка?"
                )
                if each.by != "project":
                    raise Fault(message, to_paste([(key(each.index), "settlement")]))
    if not columns[0].target.is_inner:
        latest = [each for each in columns if each.cycle == columns[-1].cycle]
        named = [each for each in columns if options.cycle in _names(each.header.cycle_number, each.cycle)]
        if options.cycle and not named:
            message = Text(f"there is no cycle '{options.cycle}'", f"нет цикла «{options.cycle}»")
            raise Fault(message, Text("Use one of: ", "Допустимо: ") + listed(text_of(each.cycle) for each in columns))
        columns = named if options.cycle else latest
    for one, other in itertools.pairwise(columns):
        if one.cycle == other.cycle or not one.target.is_inner:
            both = f"«{one.header}»; «{other.header}»"
            message = Text("no single column holds the cycle: ", "не удаётся выбрать цикл: ") + both
            raise Fault(message, to_paste([(key(one.index), "settlement"), (key(other.index), None)]))
    return columns


def _check_order_of(columns: list[TableColumn]) -> None:
    """A sheet that was made from an older one may keep that one's cycles, so the hint offers to skip them."""
    try:
        check_order((each.header.cycle_number, each.cycle) for each in columns if each.cycle)
    except Fault as fault:
        first = min(columns, key=lambda each: each.index)
        early = [each.header.cells for each in columns if str(each.cycle) < str(first.cycle)]
        dated = [next((cell for cell in cells if Header((cell,)).typed_date), cells[0]) for cells in early]
        how = fault.hint + Text(" Or skip the cycles that do not belong:", " Либо пропустите лишние циклы:")
        hint = to_paste([(" ".join(cell.split()), None) for cell in dated], how) if early else fault.hint
        raise Fault(fault.message, hint) from None


def check_meaning(block: Block, columns: list[TableColumn]) -> None:
    """A header that is only a cycle's number and date leaves the rest to the title and the notes. Raises `Fault`."""
    unsaid = [each for each in columns if each.cycle and each.scale.source == "assumed"]
    keys = {each: column_key(each.header, each.index, block.headers) for each in unsaid}
    notes = [str(cell) for n in block.skipped for cell in block.sheet.rows[n] if cell]
    for note in [block.headers[0].title, *notes] if unsaid else ():
        if found := re.search(synonyms.UNIT_IN_A_NOTE, words(note)):
            message = Text(f"the sheet says '{found[0]}…'", f"на листе сказано: «{found[0]}…»")
            raise Fault(message, to_paste((keys[c], f"settlement, {'cm' if found['cm'] else 'm'}") for c in unsaid))
    title = words(block.headers[0].title)
    bare = [each for each in unsaid if "осадк" not in each.header.undated]
    if bare and re.search(synonyms.OTHER_TITLE, title) and not re.search(r"\bи\b|суммарн|общ[аие]|вертикальн", title):
        message = Text("by its title, the table holds no total settlements", "судя по названию, это не общие осадки")
        raise Fault(message, to_paste((keys[each], "settlement, mm") for each in bare))
    for column in bare:
        numbers = [each for n in block.rows if (each := number_in(block.cells[n][column.index])) is not None]
        if min(numbers, default=0) > _LOWEST_LEVEL and any(round(each, 2) != each for each in numbers):
            header = column.header
            message = Text(f"'{header}' seems to hold levels", f"в столбце «{header}», по-видимому, отметки")
            raise Fault(message, to_paste([(keys[column], None)]))


def repeat_dates(columns: list[TableColumn], rows: list[Row]) -> None:
    """Where the readings go cycle by cycle, with the date before the mark, only a cycle's first row may have it."""
    at = {each.target.name: each.index for each in columns if each.target.role != "parent"}
    if "date" in at and at["date"] < at.get("id", -1):
        for above, row in itertools.pairwise(rows):
            row.raw[at["date"]] = row.raw[at["date"]] or above.raw[at["date"]]


def _names(number: int | None, date: datetime.date | None) -> list[str]:
    return [str(date), text_of(date), *[str(number)] * (number is not None)]


def check_order(cycles: Iterable[tuple[int | None, datetime.date]]) -> None:
    """Raises `Fault` if numbers and dates disagree about which cycle is the later."""
    numbered = sorted({(number, date) for number, date in cycles if number is not None})
    for (number, date), (later, its_date) in itertools.pairwise(numbered):
        if later > number and its_date <= date:
            one, other = text_of(date), text_of(its_date)
            raise Fault(
                Text(
                    f"cycle {later} is dated {other}, which is not after cycle {number} of {one}",
                    f"цикл {later} датирован {other} — не позже цикла {number} от {one}",
                ),
                Text("Correct the date or the number.", "Исправьте дату или номер цикла."),
            )


def check_row_dates(block: Block, rows: list[Row]) -> None:
    """Where each row is a reading, a column may number its cycle. Raises `Fault`."""
    numbering = [
        k
        for k, each in enumerate(block.headers)
        if re.fullmatch(r"(?:№ |номер )?цикла?(?: №)?|cycle", words(str(each)))
    ]
    cycles = []
    for row, k in itertools.product(rows, numbering):
        dates = [values["date"] for values in row.values.values() if values.get("date")]
        if dates and str(row.raw[k]).isdecimal():
            cycles.append((int(row.raw[k]), read_date(dates[0])))
    check_order(cycles)


def settle_signs(rows: list[Row], by_cycles: bool, options: Options, by_levels: int | None) -> None:
    """Surveyors write a settlement by cycles as negative, and the model as positive. Raises `Fault` if in doubt."""
    holders = [each for row in rows for each in row.values.values() if each.get("settlement")]
    stated = options.down and (-1 if options.down == "negative" else 1)
    if stated and by_levels and stated != by_levels:
        message = Text("the levels show the other sign of a settlement", "по отметкам знак осадки противоположный")
        raise Fault(message, Text("Remove `down`.", "Уберите ключ `down`."))
    down = stated or by_levels or (-1 if by_cycles else 1)
    if not (stated or by_levels) and sum(down * values["settlement"].value for values in holders) < 0:
        raise Fault(
            Text("by their signs, these marks have mostly risen", "судя по знакам, марки в основном поднялись"),
            Text(
                "Say beside `file` which sign a settlement has: down: negative, or down: positive.",
                "Укажите рядом с `file` знак осадки: down: negative или down: positive.",
            ),
        )
    for values in holders:  # a difference of levels carries the noise of binary fractions
        values["settlement"] = Quantity(round(down * values["settlement"].value, 8) + 0.0, values["settlement"].unit)


def one_reading_each(rows: list[Row], options: Options, remarks: Remarks) -> list[Row]:
    """For marks that have one settlement: of a mark's dated rows, that of the latest cycle or of the named one."""
    marks: dict[object, list[tuple[datetime.date, Row]]] = {}
    dates = [row.values.get(OWN, {}).pop("date", None) for row in rows]
    name, names = None, {row.own("id") for row in rows}
    if len(names - {None}) == len(rows):
        return rows
    for row, date in zip(rows, dates, strict=True):
        name = row.own("id") or name
        if date is None or name is None:
            return rows
        try:
            check_year(day := read_date(date))
        except Fault as fault:
            remarks.refuse(fault, row.cells[OWN]["date"])
            return rows
        marks.setdefault((row.group, *row.values.get(("parent", None), {}).values(), name), []).append((day, row))
    if len(marks) == len(rows):
        return rows
    days = sorted({day for readings in marks.values() for day, _ in readings})
    wanted = next((day for day in days if options.cycle in _names(None, day)), None) if options.cycle else days[-1]
    if wanted is None:
        message = Text(f"no reading is dated '{options.cycle}'", f"нет измерений с датой «{options.cycle}»")
        remarks.refuse(Fault(message, Text("Use one of: ", "Допустимо: ") + listed(map(text_of, days))), rows[0].place)
        return []
    kept = []
    for readings in marks.values():
        first, taken = readings[0][1], [row for day, row in readings if day == wanted]
        for row in taken:
            row.values[OWN] = first.values[OWN] | {k: v for k, v in row.values[OWN].items() if v or k == "settlement"}
        if not taken:
            first.values[OWN]["settlement"] = None
        kept += taken or [first]
    shown = text_of(wanted)
    remarks.notice(
        Text(f"settlement is taken from the readings of {shown}", f"осадки взяты из измерений от {shown}"),
        rows[0].place,
    )
    return kept

"""Cycles of levelling: which columns hold the settlement, its sign, and totals with no measurement behind them."""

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
from normcheck.project.tables.layout import is_number, number_in, text_of
from normcheck.project.tables.options import Options, column_key, to_paste
from normcheck.project.tables.remarks import Remarks, listed
from normcheck.project.tables.rows import OWN, Row

_LOST = re.compile(rf"(?i)\b(?:{synonyms.LOST})")
_GONE = re.compile(rf"(?i)^(?:{synonyms.LOST})$|\b(?:{synonyms.GONE})")
_DESTROYED = re.compile(synonyms.DESTROYED, re.IGNORECASE)
_LOWEST_LEVEL = 20  # m: a column of settlements hardly has all its numbers above this, and to a thousandth
_ROUNDING = 1.1  # mm: levels may be given to a millimetre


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
    if bare and re.search(synonyms.OTHER_TITLE, title) and not re.search(r"\bи\b|суммарн|общ[аие]", title):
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


class Levelling:
    """The settlements of one block, held against the other columns of their cycles."""

    def __init__(self, block: Block, found: list[TableColumn], used: list[TableColumn], remarks: Remarks) -> None:
        self.block, self.remarks, self.used = block, remarks, used
        self.totals = totals([each for each in found if each.cycle]) or [c for c in used if _is_settlement(c)]
        self.beside: dict[datetime.date | None, list[int]] = {}
        self.levels: dict[datetime.date | None, int] = {}
        self.steps: dict[datetime.date | None, int] = {}  # the settlements of single cycles
        self.ids = [each.index for each in used if each.target.name == "id"]
        self.by_rows = not self.totals[0].cycle and any(each.target.name == "date" for each in used)
        own = {each.index for each in [*self.totals, *used]} - set(self.ids)
        for k, header in enumerate(block.headers):
            if k not in own:
                self.beside.setdefault(header.date, []).append(k)
                is_level = re.search(synonyms.LEVEL_READING, header.undated)
                if is_level and (header.date or (self.by_rows and not re.search(synonyms.ZERO_CYCLE, header.undated))):
                    self.levels[header.date] = k
                elif header.date and "осадк" in header.undated and "скорост" not in header.undated:
                    self.steps[header.date] = k
        if self.totals[0].cycle and [each.index for each in self.totals] not in self._orders():
            text = Text(
                "the cycles do not stand in the order of their dates; they are taken by date",
                "циклы стоят не по порядку дат; они упорядочены по датам",
            )
            if any(each.header.cycle_number is None for each in self.totals):
                remarks.notice(text, block.header_place(self.totals[-1].index))

    def _orders(self) -> list[list[int]]:
        ascending = sorted(each.index for each in self.totals)
        return [ascending, ascending[::-1]]

    def drop_carried(self, rows: list[Row]) -> None:
        """A formula goes on showing a mark's last total when the mark is no longer measured."""
        used, dropped = {each.index for each in self.used}, dict[str, list[tuple[int, int]]]()
        for row in rows:
            for k, cause in list(self._unmeasured(row)):
                if k in used:
                    dropped.setdefault(cause, []).append((row.number, k))
                row.raw[k] = None
        for cause, cells in dropped.items():
            text = Text(
                f"a total beside «{cause}» is no reading, and is taken as unknown. Cells: {len(cells)}, in rows ",
                f"осадка рядом с «{cause}» не измерена и считается неизвестной. Ячеек: {len(cells)}, строки ",
            )
            rows_named = listed(self.block.sheet.row_number(n) for n, _ in cells)
            self.remarks.notice(text + rows_named, self.block.place(*cells[0]))

    def _unmeasured(self, row: Row) -> Iterable[tuple[int, str]]:
        """The columns of such totals, each with the words that show it."""
        before, destroyed, repeated = None, None, list[int]()
        for column in self.totals:
            cell, lost = row.raw[column.index], self._lost(row, column.cycle)
            destroyed = next((each for each in (lost, cell) if _DESTROYED.search(str(each))), destroyed)
            if (total := number_in(cell)) is None:
                continue
            witness = self.levels.get(column.cycle, self.steps.get(column.cycle))
            seen = None if witness is None else row.raw[witness]
            measured = bool(re.match(r"[-−+]?[\d.,]*[1-9]", str(seen)))
            is_level, same = column.cycle in self.levels, total == before
            is_words, is_blank = type(seen) is str and not is_number(seen), witness is not None and seen is None
            if not (lost or measured):
                if is_words and (is_level or same):
                    lost = seen
                elif same and (is_blank or is_level):
                    lost = "—"
                elif same or not total:
                    lost = destroyed
            if lost:
                yield column.index, lost
            before, repeated = total, [*repeated, column.index] if same and not measured else []
        if self.totals[0].cycle and (cause := self._lost(row, None)):  # a remark on the mark, with no date
            yield from ((k, cause) for k in repeated)

    def _lost(self, row: Row, cycle: datetime.date | None) -> str | None:
        cells = [row.raw[k] for k in self.beside.get(cycle, ())]
        lost = _LOST if self.totals[0].cycle else _GONE  # with no earlier total, nothing bears a vague remark out
        return next((cell for cell in cells if type(cell) is str and lost.search(cell)), None)

    def sign_by_levels(self, rows: list[Row]) -> int | None:
        """The sign of a settlement, if the levels bear the totals out. Raises `Fault` if they are not totals."""
        votes = dict.fromkeys(itertools.product((-1, 1), ("total", "step")), 0)
        series = self._by_marks(rows)
        for readings in series.values():
            for (_, above), (total, level) in itertools.pairwise(readings):
                for down, kind in votes:
                    drop = (readings[0][1] if kind == "total" else above) - level
                    start = readings[0][0] if kind == "total" else 0
                    votes[down, kind] += abs(drop) > 0.05 and abs(down * (total - start) - drop) < 0.06
        (down, kind), count = max(votes.items(), key=lambda vote: (vote[1], vote[0][1] == "total"))
        if kind == "step":
            raise Fault(
                Text(
                    "by the levels, these are the settlements of single cycles, and not the totals",
                    "судя по отметкам, это осадки за отдельные циклы, а не суммарные",
                ),
                Text("Add a column of totals to each cycle.", "Добавьте в каждый цикл столбец «Общая осадка»."),
            )
        apart = [n for n, each in series.items() if count and _drifts(each, down)]
        if apart:
            text = Text(
                "the last total differs from the change of level, as it does for a mark that was set anew. Rows ",
                "последняя общая осадка расходится с разностью отметок, как бывает у перезаложенной марки. Строки ",
            )
            self.remarks.notice(
                text + listed(map(self.block.sheet.row_number, apart)),
                self.block.place(apart[0], self.totals[-1].index),
            )
        return down if count else None

    def _by_marks(self, rows: list[Row]) -> dict[int, list[tuple[float, float]]]:
        """Each mark's series, under the number of its first row."""
        firsts, series, name = dict[object, int](), dict[int, list[tuple[float, float]]](), None
        for row in rows:
            name = (row.raw[self.ids[0]] or name) if self.by_rows and self.ids else row.number
            series.setdefault(firsts.setdefault(name, row.number), []).extend(self._series(row))
        return series

    def _series(self, row: Row) -> list[tuple[float, float]]:
        """Each total in mm with its level in mm, which is taken to be given in metres."""
        pairs = [
            (each, row.raw[each.index], row.raw[self.levels[each.cycle]])
            for each in self.totals
            if each.cycle in self.levels
        ]
        found = [(number_in(total), each.scale, number_in(level)) for each, total, level in pairs]
        return [(t * s.factor * s.unit.factor * 1000, h * 1000) for t, s, h in found if t is not None and h is not None]


def _drifts(readings: list[tuple[float, float]], down: int) -> bool:
    (start, top), (total, level) = (readings[0], readings[-1]) if readings else ((0, 0), (0, 0))
    return abs(down * (total - start) - (top - level)) > _ROUNDING


def _is_settlement(column: TableColumn) -> bool:
    return column.target.field.name == "settlement"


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

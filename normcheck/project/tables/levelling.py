"""Holds the totals of settlement against the levels and the remarks beside them."""

from __future__ import annotations

import datetime
import itertools
import re
from collections.abc import Iterable

from normcheck.core.errors import Fault
from normcheck.core.text import Text
from normcheck.project.tables import synonyms
from normcheck.project.tables.blocks import Block
from normcheck.project.tables.columns import TableColumn
from normcheck.project.tables.cycles import totals
from normcheck.project.tables.layout import is_number, number_in
from normcheck.project.tables.remarks import Remarks, listed
from normcheck.project.tables.rows import Row

_LOST = re.compile(rf"(?i)\b(?:{synonyms.LOST})")
_GONE = re.compile(rf"(?i)^(?:{synonyms.LOST})$|\b(?:{synonyms.GONE})")
_DESTROYED = re.compile(synonyms.DESTROYED, re.IGNORECASE)
_ROUNDING = 1.1  # mm: levels may be given to a millimetre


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
                    self.levels[header.date] = max(self.levels.get(header.date, k), k, key=self._count)
                elif header.date and "осадк" in header.undated and "скорост" not in header.undated:
                    self.steps[header.date] = k
        if self.totals[0].cycle and [each.index for each in self.totals] not in self._orders():
            text = Text(
                "the cycles do not stand in the order of their dates; they are taken by date",
                "циклы стоят не по порядку дат; они упорядочены по датам",
            )
            if any(each.header.cycle_number is None for each in self.totals):
                remarks.notice(text, block.header_place(self.totals[-1].index))

    def _count(self, k: int) -> int:
        return sum(is_number(self.block.cells[n][k]) for n in self.block.rows)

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

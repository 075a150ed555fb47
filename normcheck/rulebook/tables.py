"""Builds a table from its entry, and refuses rows that repeat, overlap or are out of order."""

from __future__ import annotations

import dataclasses
import functools
import itertools
import math
import re
from fractions import Fraction
from typing import Any

from normcheck.core.errors import Fault
from normcheck.core.text import Text
from normcheck.language.callees import Parameter
from normcheck.language.definitions import Band, Branch, Cell, Key, Table
from normcheck.language.types import Type, list_of
from normcheck.model.fields import Field, Model
from normcheck.model.values import read_boolean, read_number, read_value
from normcheck.rulebook.entries import Entry
from normcheck.rulebook.formulas import parameter, parameters

MOST_CELLS, MOST_KEYS = 10_000, 300
_ANY = "any"
_BAND = re.compile(r"(?:(?P<low>[^<>=]+?)\s*(?P<from><=?)\s*)?x\s*(?:(?P<op>[<>]=?)\s*(?P<end>[^<>=]+))?")


def build_table(full_id: str, entry: Entry, model: Model) -> Table | None:
    """None if it cannot be built. Its faults have been reported then."""
    if not entry.sound:
        return None
    arguments = parameters(entry["arguments"], model)
    result = entry["result"].read(functools.partial(parameter, "result", model=model))
    if arguments is None or result is None:
        return None
    linear = [read_boolean(spec["interpolate"].data or False) for _, spec in entry["arguments"].items()]
    builder = _Builder(arguments, linear, result)
    entry.read(builder.check_kinds)
    columns = [column.read(functools.partial(builder.keys, len(arguments) - 1)) or [] for column in entry["columns"]]
    for row in entry["rows"]:
        if not builder.full:
            row.read(functools.partial(builder.add_row, columns))
    entry["rows"].read(lambda _: builder.order(builder.root, 0))
    arguments = [_with_choices(argument, words) for argument, words in zip(arguments, builder.words, strict=True)]
    kind = result.type.of or result.type
    if kind.kind == "text" and not kind.choices:
        kind = Type("text", written=frozenset(builder.cell_words)).named()
    title, source, note = (entry[key].text for key in ("title", "source", "note"))
    kind = list_of(kind) if result.type.of else kind
    symbol = entry["symbol"].text
    return Table(full_id, title, source, note, arguments, kind, entry.place, linear, builder.root, symbol=symbol)


def _with_choices(argument: Parameter, words: dict[str, Text]) -> Parameter:
    """A text argument that declares no choices has its keys for choices."""
    if argument.type.kind != "text" or argument.field.choices or _ANY in words:
        return argument
    return Parameter(argument.name, Type("text", choices=words), dataclasses.replace(argument.field, choices=words))


class _Builder:
    def __init__(self, arguments: list[Parameter], linear: list[bool], result: Parameter) -> None:
        self.arguments, self.linear, self.result = arguments, linear, result
        self.root, self.cells, self.crowded = Branch(), 0, False
        self.words: list[dict[str, Text]] = [{} for _ in arguments]
        self.cell_words: set[str] = set()

    @property
    def full(self) -> bool:
        return self.cells > MOST_CELLS or self.crowded

    def check_kinds(self, _: object) -> None:
        interpolated = [argument for argument, linear in zip(self.arguments, self.linear, strict=True) if linear]
        if interpolated and any(part.type.kind != "number" for part in [*interpolated, self.result]):
            message = Text("only numbers can be interpolated", "интерполировать можно только числа")
            raise Fault(message, Text("Remove `interpolate`.", "Уберите `interpolate`."))
        if any(part.field.kind == "date" for part in [*self.arguments, self.result]) or (
            self.result.type.of and self.result.field.kind != "text"
        ):
            message = Text("a table cannot hold dates or lists of numbers", "в таблице не бывает дат и списков чисел")
            raise Fault(message, Text("Use a formula.", "Используйте формулу."))

    def add_row(self, columns: list[list[Key]], row: list[Any]) -> None:
        leading = len(self.arguments) - bool(columns)
        if len(row) != (size := leading + (len(columns) or 1)):
            raise Fault(
                Text(f"the row has {len(row)} entries, not {size}", f"в строке {len(row)} значений, а нужно {size}"),
                Text(
                    "Give the keys, then the cells. Write null for a hole.",
                    "Сначала ключи, затем ячейки; пропуск — null.",
                ),
            )
        keys = [self.keys(depth, raw) for depth, raw in enumerate(row[:leading])]
        self.cells += math.prod(map(len, keys)) * (sum(map(len, columns)) or 1)
        if self.cells > MOST_CELLS:
            raise _too_large()
        for n, raw in enumerate(row[leading:]):
            cell = self.cell(raw)
            for path in itertools.product(*keys, *columns[n : n + 1]):
                if _insert(self.root, path, cell) > MOST_KEYS:
                    self.crowded = True
                    raise _too_large()

    def keys(self, depth: int, raw: Any) -> list[Key]:
        if isinstance(raw, list):
            return [key for part in raw for key in self.keys(depth, part)]
        field = self.arguments[depth].field
        if field.kind == "text" and isinstance(raw, str):
            self.words[depth][raw] = Text.of(raw)
        if raw == _ANY and _ANY not in field.choices and not self.linear[depth]:
            return [None]
        if field.kind in ("boolean", "text"):
            return [read_value(raw, field)]  # type: ignore[list-item]
        match = _BAND.fullmatch(raw.strip()) if isinstance(raw, str) and not self.linear[depth] else None
        return [_band(match, field) if match else Band(_number(raw, field), _number(raw, field))]

    def cell(self, raw: Any) -> Cell:
        field = self.result.field
        if raw is None:
            return None
        if field.kind in ("number", "integer"):
            return _number(raw, field)
        if field.kind == "boolean":
            return read_boolean(raw)
        several = self.result.type.of and isinstance(raw, list)
        words = tuple(str(read_value(word, field)) for word in (raw if several else [raw]))
        self.cell_words.update(words)
        return words if self.result.type.of else words[0]

    def order(self, branch: Branch, depth: int) -> None:
        """Put points in increasing order, and the key `any` last."""
        points = branch.points
        if self.linear[depth] and points != sorted(points):
            if points != sorted(points, reverse=True):
                name = self.arguments[depth].name
                message = Text(f"the keys of '{name}' are out of order", f"ключи аргумента «{name}» идут не по порядку")
                raise Fault(message, Text("Look for a mistyped key.", "Проверьте, нет ли опечатки."))
            branch.keys.reverse()
            branch.below.reverse()
        if None in branch.keys:
            n = branch.keys.index(None)
            branch.keys.append(branch.keys.pop(n))
            branch.below.append(branch.below.pop(n))
        for below in branch.below:
            if isinstance(below, Branch):
                self.order(below, depth + 1)


def _too_large() -> Fault:
    return Fault(
        Text(
            f"a table may have {MOST_CELLS} cells, and {MOST_KEYS} keys for one argument, at most",
            f"в таблице может быть не более {MOST_CELLS} ячеек и {MOST_KEYS} ключей у одного аргумента",
        ),
        Text("Split it.", "Разделите её."),
    )


def _number(raw: Any, field: Field) -> Fraction:
    return Fraction(repr(read_number(raw, field.unit))) * field.unit.scale


def _band(match: re.Match[str], field: Field) -> Band:
    low, end = (_number(match[name], field) if match[name] else None for name in ("low", "end"))
    op = match["op"] or ""
    band = Band(end, None, op == ">=") if ">" in op else Band(low, end, match["from"] == "<=", op == "<=")
    if (">" in op and low is not None) or not _overlap(band, band):
        message = Text(f"'{match[0]}' is not a band", f"«{match[0]}» не задаёт интервал")
        raise Fault(message, Text("Write x < 35, 35 <= x <= 50 or x > 50.", "Пишите: x < 35, 35 <= x <= 50, x > 50."))
    return band


def _overlap(a: Band, b: Band) -> bool:
    def reaches(lower: Band, upper: Band) -> bool:
        if lower.high is None or upper.low is None:
            return True
        return upper.low < lower.high or (upper.low == lower.high and upper.includes_low and lower.includes_high)

    return reaches(a, b) and reaches(b, a)


def _insert(branch: Branch, path: tuple[Key, ...], cell: Cell) -> int:
    """Gives the most keys that any branch on the way now has."""
    key, rest = path[0], path[1:]
    if key in branch.keys and rest:
        below = branch.below[branch.keys.index(key)]
    elif key in branch.keys or any(
        isinstance(k, Band) and isinstance(key, Band) and _overlap(k, key) for k in branch.keys
    ):
        raise Fault(
            Text("the row repeats or overlaps an earlier one", "строка повторяет или перекрывает одну из предыдущих"),
            Text(
                "Each value, and each edge of a band, belongs to one row.",
                "Каждое значение и граница — в одной строке.",
            ),
        )
    else:
        branch.keys.append(key)
        branch.below.append(below := Branch() if rest else cell)
    return max(len(branch.keys), _insert(below, rest, cell) if isinstance(below, Branch) else 0)

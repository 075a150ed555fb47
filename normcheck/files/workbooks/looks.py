"""What a person sees on a sheet beside its values: formats, struck and raised text, hidden rows and errors.

calamine gives the values and none of this, so each format has a module that gathers it.
"""

from __future__ import annotations

import datetime
import functools
import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from normcheck.core.text import Text
from normcheck.files.sheets import (
    MOST_AREA,
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_UNPACKED_BYTES,
    Area,
    At,
    NumberCell,
    Sheet,
    Unreadable,
)

BUILT_IN_FORMATS = {2: "0.00", 9: "0%", 10: "0.00%"}  # the others say nothing that matters here
NEVER_CALCULATED = Text("the cell has a formula with no saved value", "в ячейке формула без сохранённого значения")
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|(?i:general|e[-+])|(.)', re.DOTALL)


class TooLarge(Exception):
    pass


class Style(NamedTuple):
    number_format: str = ""
    struck: bool = False


class Run(NamedTuple):
    """A stretch of a cell's text in a font of its own."""

    text: str
    raised: bool = False
    struck: bool = False


@dataclass(slots=True)
class Allowance:
    """What all the sheets that are read from one workbook may still take."""

    cells: int = MOST_CELLS
    area: int = MOST_AREA
    letters: int = MOST_UNPACKED_BYTES

    def spend(self, cells: int = 0, area: int = 0, letters: int = 0) -> None:
        self.cells, self.area, self.letters = self.cells - cells, self.area - area, self.letters - letters
        if min(self.cells, self.area, self.letters) < 0:
            raise TooLarge


@dataclass(slots=True)
class Looks:
    height: int = 0
    width: int = 0
    styles: dict[At, Style] = field(default_factory=dict)
    runs: dict[At, list[Run]] = field(default_factory=dict)
    unreadable: dict[At, Text] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[Area] = field(default_factory=list)

    def filled(self, row: int, column: int, style: Style | None, runs: list[Run] | None = None) -> None:
        """Note a cell that holds something. Raises `TooLarge`."""
        if not (0 <= row < MOST_ROWS and 0 <= column < MOST_COLUMNS):
            raise TooLarge
        if row >= self.height:
            self.height = row + 1
        if column >= self.width:
            self.width = column + 1
        if style and any(style):
            self.styles[row, column] = style
        if runs:
            self.runs[row, column] = runs

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(last + 1, MOST_COLUMNS)))


def error(shown: str | int) -> Text:
    name = _ERRORS.get(shown, "#") if isinstance(shown, int) else shown
    return Text(f"the cell holds the error {name}", f"в ячейке ошибка {name}")


def notable(runs: list[Run]) -> list[Run] | None:
    return runs if any(run.raised or run.struck for run in runs) else None


def runs_from(text: str, starts: list[tuple[int, bool, bool]]) -> list[Run] | None:
    """From the position at which each font starts, and whether it is raised and struck."""
    starts = [(0, False, False), *starts]
    ends = [start for start, _, _ in starts[1:]] + [len(text)]
    return notable([Run(text[start:end], *font) for (start, *font), end in zip(starts, ends, strict=True)])


def sheet_of(file: str, name: str, values: dict[At, Any], looks: Looks) -> Sheet:
    """Raises `TooLarge`."""
    found = {at: cell for at, raw in values.items() if (cell := _cell(raw, looks.styles.get(at))) is not None}
    struck: dict[At, str | None] = {at: None for at, style in looks.styles.items() if style.struck and at in found}
    for at, runs in looks.runs.items():
        if at in found:
            found[at] = _joined(runs)
            if any(run.struck and run.text.strip() for run in runs):
                struck[at] = _joined([run for run in runs if not run.struck])
    found |= {at: Unreadable(cause) for at, cause in looks.unreadable.items()}
    height, width = (1 + max((at[axis] for at in found), default=-1) for axis in (0, 1))
    blank: list[Any] = [None] * width
    rows = [blank] * height
    for (row, column), cell in found.items():
        if rows[row] is blank:
            rows[row] = blank.copy()
        rows[row][column] = cell
    merged = [
        (top, min(bottom, height - 1), left, min(right, width - 1))
        for top, bottom, left, right in looks.merged
        if (top, left) in found and top <= bottom and left <= right
    ]
    if sum((bottom - top + 1) * (right - left + 1) for top, bottom, left, right in merged) > MOST_AREA:
        raise TooLarge
    return Sheet(file, name, rows, merged, looks.hidden_rows, looks.hidden_columns, struck)


def _joined(runs: list[Run]) -> str | None:
    """A raised 1 after 48 must not make 481."""
    return _text("".join(run.text.translate(_RAISED) if run.raised else run.text for run in runs))


def _text(text: str) -> str | None:
    return text.replace("_x000D_", "").replace("\r", "").strip() or None


def _cell(value: Any, style: Style | None) -> Any:
    if isinstance(value, str):
        return _text(value)
    if isinstance(value, bool | datetime.date):
        return value
    if not isinstance(value, int | float):
        return Unreadable(Text("the cell holds a time of day", "в ячейке время суток"))
    if not style or not style.number_format:
        return NumberCell(f"{value:.15g}")
    digits, label = _format(style.number_format, value < 0)
    if re.search(r"[0#?],+(?![0#?,])", digits):
        return Unreadable(Text("the cell's format shows it in thousands", "формат ячейки показывает число в тысячах"))
    number = NumberCell(f"{value * 100:.15g} %" if "%" in digits else f"{value:.15g}")
    if label:
        number.label = label
    if fixed := re.fullmatch(r"0\.(0+)", digits):
        number.decimals = len(fixed[1]) * (round(value, len(fixed[1])) == value)
    return number


@functools.lru_cache(maxsize=1024)
def _format(code: str, negative: bool) -> tuple[str, str]:
    """The signs that lay out the digits, and the words shown with them, in the section that serves the number."""
    sections = [["", ""]]
    for quoted, escaped, currency, bare in _FORMAT_PART.findall(code[:255]):
        if bare == ";":
            sections.append(["", ""])
        elif bare and bare in "0#?.,%@":
            sections[-1][0] += bare
        else:
            sections[-1][1] += quoted or escaped or currency or bare
    digits, words = sections[1 if negative and len(sections) > 1 else 0]
    return digits, words.strip(" \xa0-−+()")

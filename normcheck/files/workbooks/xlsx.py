"""The looks of an .xlsx workbook, strict or not."""

from __future__ import annotations

import functools
import posixpath
import re

from normcheck.core.text import Text
from normcheck.files.markup import Attributes, Scanner, local
from normcheck.files.sheets import MOST_CELLS, At
from normcheck.files.workbooks.looks import (
    BUILT_IN_FORMATS,
    NEVER_CALCULATED,
    Allowance,
    Looks,
    Run,
    Style,
    TooLarge,
    error,
    notable,
)
from normcheck.files.workbooks.package import Package

_ROWS_IN_EXCEL = 2**20
_YES = ("1", "true")
_ZERO_BY_PROGRAM = Text(
    "the cell has a formula that a program saved with a 0, and nothing has calculated since",
    "в ячейке формула, которую программа сохранила с нулём и которая с тех пор не вычислялась",
)


class Xlsx(Scanner):
    def __init__(self, package: Package, allowance: Allowance) -> None:
        self.package, self.allowance = package, allowance
        self.links = package.links(main := package.main_part)
        self.parts: dict[str, str] = {}
        self.awaits_calculation = False
        self.scan(package.read(main))
        self.styles, self.strings = _Styles(), _Strings()
        for name, scanner in (("styles", self.styles), ("sharedStrings", self.strings)):
            if (part := posixpath.join(posixpath.dirname(main), f"{name}.xml")) in package:
                scanner.scan(package.read(part))

    def start_sheet(self, sheet: Attributes) -> None:
        kind, part = self.links[next(value for name, value in sheet.items() if local(name) == "id")]
        if kind == "worksheet":
            self.parts[sheet["name"]] = part

    def start_calcPr(self, settings: Attributes) -> None:
        self.awaits_calculation = settings.get("fullCalcOnLoad") in _YES

    @property
    def names(self) -> list[str]:
        return list(self.parts)

    def looks(self, name: str) -> Looks:
        sheet = _Sheet(self)
        sheet.scan(self.package.read(self.parts[name]))
        if sheet.zeros and (self.awaits_calculation or not (sheet.has_results or self._was_calculated())):
            sheet.looks.unreadable |= dict.fromkeys(sheet.zeros, _ZERO_BY_PROGRAM)
        return sheet.looks

    def _was_calculated(self) -> bool:
        """Excel leaves its chain of calculation. Other spreadsheets are known by their names."""
        about = self.package.read("docProps/app.xml") if "docProps/app.xml" in self.package else b""
        return "xl/calcChain.xml" in self.package or bool(re.search(rb"(?i)<Application>[^<]*office", about))


class _Styles(Scanner):
    def __init__(self) -> None:
        self.formats, self.fonts, self.all = dict(BUILT_IN_FORMATS), list[bool](), list[Style]()
        self.within = ""

    def start_fonts(self, _: Attributes) -> None:
        self.within = "fonts"

    def start_cellXfs(self, _: Attributes) -> None:
        self.within = "cells"

    def start_dxfs(self, _: Attributes) -> None:
        self.within = "conditions"

    def end_fonts(self) -> None:
        self.within = ""

    end_cellXfs = end_dxfs = end_fonts

    def start_numFmt(self, each: Attributes) -> None:
        if not self.within:
            self.formats[int(each["numFmtId"])] = each.get("formatCode", "")

    def start_font(self, _: Attributes) -> None:
        self.fonts += [False] * (self.within == "fonts")

    def start_strike(self, each: Attributes) -> None:
        if self.within == "fonts":
            self.fonts[-1] = each.get("val", "1") in _YES

    def start_xf(self, each: Attributes) -> None:
        if self.within == "cells":
            font, code = int(each.get("fontId") or 0), self.formats.get(int(each.get("numFmtId") or 0), "")
            self.all.append(Style(code, 0 <= font < len(self.fonts) and self.fonts[font]))


class _RichText(Scanner):
    def __init__(self) -> None:
        self.runs: list[Run] = []
        self.raised = self.struck = False

    def start_r(self, _: Attributes) -> None:
        self.raised = self.struck = False

    def start_vertAlign(self, each: Attributes) -> None:
        self.raised = each.get("val") == "superscript"

    def start_strike(self, each: Attributes) -> None:
        self.struck = each.get("val", "1") in _YES

    def start_t(self, _: Attributes) -> None:
        self.text.clear()

    def end_t(self) -> None:
        self.runs.append(Run(self.taken_text(), self.raised, self.struck))
        self.raised = self.struck = False


class _Strings(_RichText):
    """The length of each shared text, and its runs if they matter."""

    def __init__(self) -> None:
        super().__init__()
        self.all: list[tuple[int, list[Run] | None]] = []

    def start_sst(self, table: Attributes) -> None:
        if int(table.get("uniqueCount") or 0) > MOST_CELLS:
            raise TooLarge

    def end_si(self) -> None:
        self.all.append((sum(len(run.text) for run in self.runs), notable(self.runs)))
        self.runs = []


class _Sheet(_RichText):
    def __init__(self, book: Xlsx) -> None:
        super().__init__()
        self.book, self.looks = book, Looks()
        self.row = self.column = -1
        self.cell: Attributes = {}
        self.value: str | None = None
        self.is_formula = self.has_results = False
        self.zeros: list[At] = []

    def start_col(self, each: Attributes) -> None:
        self.book.allowance.spend(cells=10)
        if each.get("hidden") in _YES or float(each.get("width") or 1) == 0:
            self.looks.hide_columns(int(each["min"]) - 1, int(each["max"]) - 1)

    def start_row(self, each: Attributes) -> None:
        self.row, self.column = int(each.get("r", self.row + 2)) - 1, -1
        if self.row >= _ROWS_IN_EXCEL:
            raise TooLarge
        if each.get("hidden") in _YES or float(each.get("ht") or 1) == 0:
            self.looks.hidden_rows.add(self.row)

    def start_mergeCell(self, each: Attributes) -> None:
        first, _, last = each["ref"].partition(":")
        (top, left), (bottom, right) = _position(first), _position(last or first)
        self.looks.merged.append((top, bottom, left, right))

    def start_c(self, cell: Attributes) -> None:
        self.cell, self.value, self.is_formula, self.runs = cell, None, False, []
        self.row, self.column = _position(cell["r"]) if "r" in cell else (self.row, self.column + 1)

    def start_f(self, _: Attributes) -> None:
        self.is_formula = True

    def start_v(self, _: Attributes) -> None:
        self.text.clear()

    def end_v(self) -> None:
        self.value = self.taken_text().strip()

    def end_c(self) -> None:
        if self.value is None and not self.is_formula and not self.runs:
            return
        at, kind, styles = (self.row, self.column), self.cell.get("t"), self.book.styles.all
        letters, runs = 0, self.runs and notable(self.runs)
        if kind == "s" and self.value:
            letters, runs = self.book.strings.all[int(self.value)]
        self.book.allowance.spend(1, 0, letters)
        style = int(self.cell.get("s") or 0)
        self.looks.filled(*at, styles[style] if 0 <= style < len(styles) else None, runs)
        if kind == "e":
            self.looks.unreadable[at] = error(self.value or "#")
        elif self.is_formula and not self.value and kind not in ("str", "s", "inlineStr"):
            self.looks.unreadable[at] = NEVER_CALCULATED
        elif self.is_formula and self.value in ("0", "0.0"):
            self.zeros.append(at)
        elif self.is_formula and self.value:
            self.has_results = True


def _position(name: str) -> At:
    letters = name.rstrip("0123456789")
    return int(name[len(letters) :]) - 1, _column(letters)


@functools.lru_cache(maxsize=2048)
def _column(letters: str) -> int:
    if not re.fullmatch(r"\$?[A-Za-z]{1,3}\$?", letters):
        raise ValueError(f"no such column: {letters}")
    return functools.reduce(lambda n, letter: n * 26 + ord(letter) - ord("A") + 1, letters.strip("$").upper(), 0) - 1

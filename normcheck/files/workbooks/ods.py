"""The looks of an OpenDocument spreadsheet."""

from __future__ import annotations

import itertools

from normcheck.core.text import Text
from normcheck.files.markup import Attributes, Scanner, local
from normcheck.files.sheets import MOST_COLUMNS, MOST_ROWS
from normcheck.files.workbooks.looks import NEVER_CALCULATED, Allowance, Looks, Run, Style, error, notable
from normcheck.files.workbooks.package import Package


def _plain(attributes: Attributes) -> Attributes:
    return {local(name): value for name, value in attributes.items()}


class _Styles(Scanner):
    """A number's style is written out as Excel's code for it."""

    def __init__(self) -> None:
        self.formats: dict[str, str] = {}
        self.properties: dict[str, Attributes] = {}
        self.current = self.format = ""

    def start_number_style(self, each: Attributes) -> None:
        self.format = _plain(each)["name"]
        self.formats[self.format] = ""

    def end_number_style(self) -> None:
        self.format = ""

    start_currency_style, end_currency_style = start_number_style, end_number_style

    def start_number(self, each: Attributes) -> None:
        if self.format:
            number = _plain(each)
            decimals = "0" * min(int(number.get("decimal-places", 0)), 15)
            self.formats[self.format] += f"0.{decimals}".rstrip(".") + "," * (number.get("display-factor", "1") != "1")

    def start_text(self, _: Attributes) -> None:
        self.text.clear()

    def end_text(self) -> None:
        if self.format:
            self.formats[self.format] += '"{}"'.format(self.taken_text().replace('"', ""))

    start_currency_symbol, end_currency_symbol = start_text, end_text

    def start_style(self, each: Attributes) -> None:
        style = _plain(each)
        self.current = style.get("name", "")
        self.properties[self.current] = self.properties.get(style.get("parent-style-name", ""), {}) | style

    def end_style(self) -> None:
        self.current = ""

    def start_text_properties(self, each: Attributes) -> None:
        if self.current:
            self.properties[self.current] |= _plain(each)

    def font(self, name: str) -> tuple[bool, bool]:
        """Whether it is raised, and whether it is struck."""
        style = self.properties.get(name, {})
        raised = style.get("text-position", "0").startswith(("super", *"123456789"))
        return raised, style.get("text-line-through-style", "none") != "none"

    def style(self, name: str) -> Style:
        return Style(self.formats.get(self.properties.get(name, {}).get("data-style-name", ""), ""), self.font(name)[1])


class Ods(_Styles):
    def __init__(self, package: Package, allowance: Allowance) -> None:
        super().__init__()
        self.allowance = allowance
        self.sheets: dict[str, Looks] = {}
        self.sheet, self.column_styles = Looks(), list[str]()
        self.row = self.column = 0
        self.rows, self.cell, self.runs = Attributes(), Attributes(), list[Run]()
        self.run_font = (False, False)
        for part in ("styles.xml", "content.xml"):
            if part in package:
                self.scan(package.read(part))
        self.names = list(self.sheets)

    def looks(self, name: str) -> Looks:
        return self.sheets[name]

    def start_table(self, each: Attributes) -> None:
        self.sheets[_plain(each).get("name", "")] = self.sheet = Looks()
        self.row, self.column_styles = 0, []

    def start_table_column(self, each: Attributes) -> None:
        columns, first = _plain(each), len(self.column_styles)
        count = min(int(columns.get("number-columns-repeated", 1)), MOST_COLUMNS - first)
        self.column_styles += [columns.get("default-cell-style-name", "")] * count
        if columns.get("visibility", "visible") != "visible":
            self.sheet.hide_columns(first, first + count - 1)

    def start_table_row(self, each: Attributes) -> None:
        self.rows, self.column = _plain(each), 0

    def end_table_row(self) -> None:
        rows = self._repeated(self.row, self.rows, "rows")
        if self.rows.get("visibility", "visible") != "visible":
            self.sheet.hidden_rows.update(range(rows.start, min(rows.stop, self.sheet.height, MOST_ROWS)))
        self.row = rows.stop

    def start_table_cell(self, each: Attributes) -> None:
        self.cell, self.runs = _plain(each), []  # a later calcext:value-type tells of an error
        self.text.clear()

    def start_span(self, each: Attributes) -> None:
        self.end_span()
        self.run_font = self.font(_plain(each).get("style-name", ""))

    def end_span(self) -> None:
        self.runs.append(Run(self.taken_text(), *self.run_font))
        self.run_font = (False, False)

    def start_s(self, _: Attributes) -> None:
        self.text.append(" ")

    def end_p(self) -> None:
        self.text.append("\n")
        self.end_span()

    def end_annotation(self) -> None:
        self.runs = []
        self.text.clear()

    def end_table_cell(self) -> None:
        columns, kind = self._repeated(self.column, self.cell, "columns"), self.cell.get("value-type")
        self.column = columns.stop
        if kind is None and "formula" not in self.cell:
            return
        rows, text = self._repeated(self.row, self.rows, "rows"), "".join(run.text for run in self.runs).strip()
        self.allowance.spend(cells=len(rows) * len(columns), letters=len(rows) * len(columns) * len(text))
        height, width = (int(self.cell.get(f"number-{axis}-spanned", 1)) for axis in ("rows", "columns"))
        cause: Text | None = error(text) if kind == "error" else None
        if kind is None and not self.runs:
            cause = NEVER_CALCULATED
        for row, column in itertools.product(rows, columns):
            usual = self.column_styles[column] if column < len(self.column_styles) else ""
            style = self.style(self.cell.get("style-name") or self.rows.get("default-cell-style-name") or usual)
            style = Style("0%", style.struck) if kind == "percentage" else style
            self.sheet.filled(row, column, style, notable(self.runs))
            if cause:
                self.sheet.unreadable[row, column] = cause
            if height * width > 1:
                self.sheet.merged.append((row, row + height - 1, column, column + width - 1))

    start_covered_table_cell, end_covered_table_cell = start_table_cell, end_table_cell

    @staticmethod
    def _repeated(first: int, attributes: Attributes, axis: str) -> range:
        return range(first, first + max(int(attributes.get(f"number-{axis}-repeated", 1)), 1))

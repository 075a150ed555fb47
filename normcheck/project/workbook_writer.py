"""Writes a project, or a blank one, as a workbook."""

from __future__ import annotations

import datetime
import io
import re
import textwrap
from collections.abc import Collection, Iterator
from typing import Any

import openpyxl
from openpyxl.styles import Alignment, PatternFill
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.datavalidation import DataValidation

from normcheck.core.text import Text, harmless, joined
from normcheck.files.office import append_row, fit_height, font, reproducible
from normcheck.model.fields import Field, Model, list_around
from normcheck.project.tables.cells import NONE
from normcheck.project.tables.units import SEVERAL
from normcheck.project.templates import OPTIONAL, members
from normcheck.project.workbook import CHOICES, FIELD, HEAD, THERE_ARE_NONE, UNIT, VALUE, parents
from normcheck.project.workbook_contents import Destination, add_contents

_YES, _NO = Text("yes", "да"), Text("no", "нет")
_FIRST_ROW, _LAST_ROW = 5, 2000
MOST_SHEETS = 6  # in the workbook of one topic
_ASIDE = 25  # columns
_BOLD, _WRAPPED = font(bold=True), Alignment(wrap_text=True, vertical="top")
_HEADER, _TO_FILL_IN = PatternFill("solid", fgColor="E3E9F0"), PatternFill("solid", fgColor="FFFBE6")
_HOW = Text(
    "A blank cell or sheet means unknown. If the project has none of a list's items, "
    "choose “yes” at the top of its sheet.",
    "Пустая ячейка или лист означают «неизвестно». Если элементов списка в проекте нет, "
    "выберите «да» вверху его листа.",
)


def workbook_bytes(
    model: Model, wanted: Collection[str], data: dict[str, Any], lang: str, optional: Collection[str] | None = None
) -> bytes:
    """With `optional`, it is the short blank workbook of one topic, which has no sheet but those to fill in."""
    writer = _Writer(model, wanted, data, lang, optional)
    lists = [each for each in model.fields.values() if each.path in wanted and writer.has_sheet(each)]
    lists.sort(key=lambda each: model.fields[f"{each.path}[]"].kind != "object")
    if optional is not None:
        lists = writer.fitted(lists)
    groups = writer.single_values()
    sheets = [writer.list_sheet(field) for field in lists]
    writer.write_choices()
    if optional is None:
        writer.book.move_sheet(writer.choices, len(writer.book.worksheets))
        add_contents(writer.book, groups, sheets, _HOW, lang)
    buffer = io.BytesIO()
    writer.book.save(buffer)
    return reproducible(buffer.getvalue())


class _Writer:
    def __init__(
        self, model: Model, wanted: Collection[str], data: dict[str, Any], lang: str, optional: Collection[str] | None
    ) -> None:
        self.model, self.wanted, self.data, self.lang, self.optional = model, wanted, data, lang, optional or ()
        self.book: Any = openpyxl.Workbook()
        self.main = self.choices = self.book.worksheets[0]
        if optional is None:
            self.choices = self.book.create_sheet(CHOICES(lang))
            self.choices.sheet_state = "hidden"
        self.lists_of_choices: list[list[str]] = []
        self.folded: dict[str, Field] = {}  # the lists whose sheets also hold an inner list
        self.left_out: list[Field] = []

    def fitted(self, lists: list[Field]) -> list[Field]:
        """To keep to the number of sheets, layers join the sheet of their boreholes, and then optional lists go."""
        paths = [each.path for each in lists]
        for field in lists:
            around = list_around(field.path)
            is_free = around in paths and around not in self.folded and not list_around(around)
            if len(paths) >= MOST_SHEETS and field.layers and is_free:
                self.folded[around] = field
                paths.remove(field.path)
        for field in lists[::-1]:
            if len(paths) >= MOST_SHEETS and field.path in paths and self.is_optional(field.path):
                self.left_out.append(field)
                paths.remove(field.path)
        return [each for each in lists if each.path in paths]

    def is_optional(self, path: str) -> bool:
        return any(path == each or path.startswith((f"{each}.", f"{each}[]")) for each in self.optional)

    def marked(self, title: Text, is_optional: bool) -> str:
        return joined(" ", [OPTIONAL if is_optional else "", title])(self.lang)

    def has_sheet(self, field: Field) -> bool:
        """A list of plain values inside an item shares one cell instead."""
        if field.kind != "list" or field.path in HEAD:
            return False
        return self.model.fields[f"{field.path}[]"].kind == "object" or not list_around(field.path)

    def leaves(self, path: str) -> Iterator[Field]:
        """A group's own values come first, with its `ref` the last of them, and then the groups within it."""
        for field in sorted(
            members(self.model, path, self.wanted), key=lambda f: (f.kind == "object", f.name == "ref")
        ):
            if field.kind == "object":
                yield from self.leaves(field.path)
            elif not self.has_sheet(field):
                yield field

    def single_values(self) -> list[Destination]:
        """Gives the place of each of the main groups."""
        sheet, lang = self.main, self.lang
        sheet.title = Text("Project", "Проект")(lang)
        absent = joined(", ", [self.model.title(each.path) for each in self.left_out])
        more = Text("For these, add a sheet of that name: ", "Для этих списков добавьте лист с таким именем: ") + absent
        how = append_row(sheet, [joined(" ", [_HOW, more if absent else ""])(lang)])[0]
        how.alignment, sheet.row_dimensions[1].height = _WRAPPED, 32
        sheet.merge_cells("A1:D1")
        self.header(
            sheet, [title(self.lang) for title in (Text("What", "Показатель"), VALUE, UNIT, FIELD)], [70, 38, 12, 44]
        )
        group, groups = (
            "",
            [Destination(sheet.title, "A1", Text("Name, date and codes", "Название, дата и нормы")(lang))],
        )
        for field in self.leaves(""):
            if (around := field.path.rpartition(".")[0]) != group:
                group = around
                first = append_row(sheet, [self.model.title(group)(lang)])[0]
                first.font = _BOLD
                groups += [Destination(sheet.title, first.coordinate, first.value)] * ("." not in group)
            value = self.shown(_get(self.data, field.path), field)
            title = self.marked(self.model.title(field.path), self.is_optional(field.path))
            cells = append_row(sheet, [title, value, field.unit.label(lang), field.path])
            cells[0].alignment, cells[1].fill, cells[3].font = _WRAPPED, _TO_FILL_IN, font(color="777777")
            cells[1].alignment, cells[1].number_format = (
                Alignment(horizontal="left", vertical="top", wrap_text=True),
                _format(field),
            )
            fit_height(sheet, cells)
            self.drop_down(sheet, field, cells[1].coordinate)
        sheet.freeze_panes = "A3"
        return groups

    def list_sheet(self, field: Field) -> Destination:
        path, lang, parent = field.path, self.lang, list_around(field.path)
        title = joined(": ", [self.model.title(parent) if parent else "", self.model.title(path)])(lang)
        sheet = self.book.create_sheet(self.sheet_name(self.model.title(path)(lang)))
        entry = self.model.fields[f"{path}[]"]
        own = list(self.leaves(entry.path)) if entry.kind == "object" else [entry]
        own.sort(key=lambda each: (each.name == "ref", each.name != "id" and self.is_optional(each.path)))
        if inner := self.folded.get(path):
            layer = [each for each in self.leaves(f"{inner.path}[]") if each.name not in ("id", "ref")]
            own[1:1] = sorted(layer, key=lambda each: each.name == "bottom")
            title += Text(": a row for each layer, top down", ": по строке на каждый слой, сверху вниз")(lang)
        fields = [*([self.model.fields[f"{parent}[].id"]] if parent else []), *own]
        lists = [(label, _get(data, path.rpartition("[].")[2])) for label, data, _ in parents(self.data, parent)]
        none = bool(lists) and all(items == [] for _, items in lists)
        append_row(sheet, [self.marked(Text.of(f"{title} [{path}]"), self.is_optional(path))])[0].font = font(
            bold=True, size=13
        )
        append_row(sheet, [THERE_ARE_NONE(lang), _YES(lang) if none else None])[1].fill = _TO_FILL_IN
        self.drop_down(sheet, Field("", "boolean"), "B2")
        sheet.append([None])
        self.header(
            sheet, [self.heading(each, path) for each in fields], [26] + [22 if len(fields) > 1 else 70] * len(fields)
        )
        for label, items in lists:
            for values in [[NONE(lang)]] * (items == [] and not none) + [
                self.row(each, n, own, path) for n, each in enumerate(items or ())
            ]:
                for cell, each in zip(append_row(sheet, [label] * bool(parent) + values), fields, strict=False):
                    cell.number_format = _format(each)
        for n, each in enumerate(fields, 1):
            letter = get_column_letter(n)
            sheet.column_dimensions[letter].number_format = _format(each)  # text, or Excel makes a date of the id 1.10
            self.drop_down(sheet, each, f"{letter}{_FIRST_ROW}:{letter}{max(_LAST_ROW, sheet.max_row)}")
        sheet.column_dimensions["A"].width = 26 if len(fields) > 1 else 70
        sheet.freeze_panes = f"B{_FIRST_ROW}"
        count = sum(len(items or ()) for _, items in lists)
        return Destination(sheet.title, "A1", title, count if count or none else None)

    def sheet_name(self, title: str) -> str:
        plain = re.sub(r"[\[\]:*?/\\']", " ", title).strip()
        plain = textwrap.shorten(plain, 28, placeholder="…") if len(plain) > 31 else plain  # Excel allows 31
        names = (plain if n == 1 else f"{plain[:28]} {n}" for n in range(1, 100))
        return next(name for name in names if name.lower() not in map(str.lower, self.book.sheetnames))

    def header(self, sheet: Any, titles: list[str], widths: list[int]) -> None:
        for cell, width in zip(cells := append_row(sheet, titles), widths, strict=False):
            cell.font, cell.fill, cell.alignment = _BOLD, _HEADER, _WRAPPED
            sheet.column_dimensions[cell.column_letter].width = width
        fit_height(sheet, cells)

    def heading(self, field: Field, path: str) -> str:
        is_own = field.path.startswith(f"{path}[]")
        key = field.path.removeprefix(f"{path}[]").lstrip(".") or path.rpartition(".")[2] if is_own else field.path
        key = key.rpartition("[].")[2] if is_own else key
        group = field.path.rpartition(".")[0].removesuffix("[]")
        title = joined(": ", [self.model.title(group) if "." in key else "", self.model.title(field.path)])
        unit = self.model.fields.get(f"{field.path}[]", field).unit
        several = SEVERAL(self.lang) if field.kind == "list" else ""
        named = self.marked(title, is_own and self.is_optional(field.path) and not self.is_optional(path))
        return ", ".join(filter(None, [f"{named} {several}".strip(), unit.label(self.lang)])) + f"\n[{key}]"

    def row(self, item: Any, n: int, fields: list[Field], path: str) -> list[Any]:
        if not isinstance(item, dict):
            return [self.shown(item, fields[0])]
        values = [self.shown(_get(item, field.path.removeprefix(f"{path}[].")), field) for field in fields]
        return [f"#{n + 1}", *values[1:]] if all(value is None for value in values) else values

    def shown(self, value: Any, field: Field) -> Any:
        if isinstance(value, list):
            entry = self.model.fields[f"{field.path}[]"]
            words = [str(each if entry.choices else self.shown(each, entry)) for each in value]
            return "; ".join(words) or NONE(self.lang)
        if isinstance(value, bool):
            return (_YES if value else _NO)(self.lang)
        if value is not None and field.kind == "date":
            return datetime.date.fromisoformat(value)
        if isinstance(value, str) and field.unit.share_sign:
            return float(value.rstrip(" %‰"))
        return field.choices[value](self.lang) if value in field.choices else value

    def drop_down(self, sheet: Any, field: Field, cells: str) -> None:
        """The choices stand in hidden cells, since Excel takes only 255 characters of them in place."""
        entry = self.model.fields.get(f"{field.path}[]", field)
        labels = [_YES, _NO] if entry.kind == "boolean" else list(entry.choices.values())
        if labels:
            words = [label(self.lang) for label in labels] + [NONE(self.lang)] * (field.kind == "list")
            source = f"{quote_sheetname(self.choices.title)}!{self.stored_choices(words)}"
            sheet.add_data_validation(DataValidation(type="list", formula1=source, allow_blank=True, sqref=cells))

    def stored_choices(self, words: list[str]) -> str:
        """Each list has a hidden column: on a sheet of their own, or to the right of the single values."""
        if words not in self.lists_of_choices:
            self.lists_of_choices.append(words)
        letter = get_column_letter(self.lists_of_choices.index(words) + 1 + _ASIDE * (self.choices is self.main))
        return f"${letter}$3:${letter}${len(words) + 2}"

    def write_choices(self) -> None:
        for n, words in enumerate(self.lists_of_choices, 1 + _ASIDE * (self.choices is self.main)):
            self.choices.column_dimensions[get_column_letter(n)].hidden = self.choices is self.main
            for row, word in enumerate(words, 3):
                self.choices.cell(row, n, harmless(word)).data_type = "s"


def _get(data: Any, name: str) -> Any:
    for step in name.split("."):
        data = data.get(step) if isinstance(data, dict) else None
    return data


def _format(field: Field) -> str:
    return {"text": "@", "list": "@", "date": "DD.MM.YYYY"}.get(field.kind, "General")

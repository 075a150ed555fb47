"""Follows `{file: ...}` from a project to the items in that file."""

from __future__ import annotations

import dataclasses
from pathlib import Path
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault, InputError
from normcheck.core.spelling import folded, suggestion
from normcheck.core.text import Text
from normcheck.files import sheets
from normcheck.files.reading import beside
from normcheck.files.sheets import Sheet
from normcheck.model.fields import Field, Model
from normcheck.model.values import read_value
from normcheck.project.tables.columns import Options
from normcheck.project.tables.delimited import read_delimited
from normcheck.project.tables.items import Item, table_items
from normcheck.project.tables.synonyms import KINDS

_CHOICES = {"values": list(KINDS), "down": ["negative", "positive"]}
_KEYS = ["file", *(field.name for field in dataclasses.fields(Options))]


class Tables:
    """The tables of one project. Each is read once, however many items take rows from it."""

    def __init__(self, document: Document, model: Model) -> None:
        self.document, self.model = document, model
        self._files: dict[Path, list[Sheet]] = {}
        self._tables: dict[tuple[str, str], dict[str | None, list[Item]]] = {}

    def items(self, path: str, spec: dict[Any, Any], address: Address, parent: str | None) -> list[Any] | None:
        """The list's data, or None if the table has no rows for it. A table may hold those of several parents."""
        key = (path, repr(spec))
        if key not in self._tables:
            self._tables[key] = {}
            try:
                options = _options(spec)
                for item in table_items(
                    self._sheet(str(spec["file"]), options), path, options, self.model, self.document
                ):
                    self._tables[key].setdefault(item.parent, []).append(item)
            except Fault as fault:
                self.document.report(address, fault)
            except InputError as error:
                self.document.problems += error.problems
        table = self._tables[key]
        if table and (items := table.get(parent) or table.get(None)):
            return placed(items, address, self.document)
        if table:
            message = Text(f"the table has no rows for '{parent}'", f"в таблице нет строк для «{parent}»")
            self.document.report(address, Fault(message, suggestion(str(parent), map(str, table))))
        return None

    def _sheet(self, name: str, options: Options) -> Sheet:
        path = beside(self.document, name)
        if path not in self._files:
            self.document.others.append(path)
            is_workbook = path.suffix.lower() in (*sheets.SUFFIXES, ".xls")
            self._files[path] = sheets.read_workbook(path) if is_workbook else [read_delimited(path)]
        found = self._files[path]
        filled = [sheet for sheet in found if sheet.rows] or found[:1]
        chosen = [sheet for sheet in found if folded(sheet.name) == folded(options.sheet)] if options.sheet else filled
        if len(chosen) != 1:
            message = Text("which sheet is meant?", "какой лист имеется в виду?")
            names = ", ".join(sheet.name for sheet in found) or "—"
            raise Fault(message, Text(f"Give `sheet` as one of: {names}.", f"Укажите в `sheet` один из: {names}."))
        return chosen[0]


def placed(items: list[Item], address: Address, document: Document) -> list[Any]:
    """The items' data, once the document knows their cells."""
    real = [item for item in items if not item.is_none]
    for n, item in enumerate(real):
        document.cells |= {(*address, n, *within): place for within, place in item.cells.items()}
    document.tables[address] = [item.data for item in real]
    return document.tables[address]


def _options(spec: dict[Any, Any]) -> Options:
    given: dict[str, Any] = {}
    for key, raw in spec.items():
        if key not in _KEYS:
            raise Fault(Text(f"unknown key '{key}'", f"неизвестный ключ «{key}»"), suggestion(str(key), _KEYS))
        if key == "columns" and not isinstance(raw, dict):
            raise Fault(
                Text("`columns` maps headers to fields", "`columns` сопоставляет заголовки полям"), Text.of("{a: b}")
            )
        if key == "columns":
            given[key] = {str(header): name and str(name) for header, name in raw.items()}
        elif key != "file" and raw is not None:
            choices = {word: Text.of(word) for word in _CHOICES.get(key, [])}
            given[key] = read_value(str(raw), Field(key, "text", choices=choices))
    return Options(**given)

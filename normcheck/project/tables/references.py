"""Follows `{file: ...}` from a project to the items in that file."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault, InputError
from normcheck.core.spelling import same_id, suggestion
from normcheck.core.text import Text
from normcheck.files.reading import beside
from normcheck.files.tables import TableFile
from normcheck.model.fields import Model
from normcheck.project.tables.grouping import Item
from normcheck.project.tables.items import read_table, sheet_for
from normcheck.project.tables.options import options_of


class Tables:
    """The tables of one project. Each is read once, however many items take rows from it."""

    def __init__(self, document: Document, model: Model) -> None:
        self.document, self.model = document, model
        self._files: dict[tuple[Path, str | None], TableFile] = {}
        self._tables: dict[tuple[str, str], dict[str | None, list[Item]]] = {}

    def items(self, path: str, spec: dict[Any, Any], address: Address, parent: str | None) -> list[Any] | None:
        """The list's data, or None if the table has no rows for it. A table may hold those of several parents."""
        key = (path, repr(spec))
        if key not in self._tables:
            self._tables[key] = {}
            try:
                options = options_of(spec)
                sheet = sheet_for(self._file(str(spec["file"]), options.encoding), path, options, self.model)
                for item in read_table(sheet, path, options, self.model, self.document).items:
                    self._tables[key].setdefault(item.parent, []).append(item)
            except Fault as fault:
                self.document.report(address, fault)
            except InputError as error:
                self.document.problems += error.problems
        table = self._tables[key]
        if parent is not None and parent not in table:
            parent = same_id(parent, filter(None, table)) or parent
        if table and (items := table.get(parent) or table.get(None)):
            return placed(items, address, self.document)
        if table:
            message = Text(f"the table has no rows for '{parent}'", f"в таблице нет строк для «{parent}»")
            self.document.report(address, Fault(message, suggestion(str(parent), map(str, table))))
        return None

    def _file(self, name: str, encoding: str | None) -> TableFile:
        path = beside(self.document, name)
        if (path, encoding) not in self._files:
            self.document.others.append(path)
            self._files[path, encoding] = TableFile(path, encoding)
        return self._files[path, encoding]


def placed(items: list[Item], address: Address, document: Document) -> list[Any]:
    """The items' data, once the document knows their cells."""
    real = [item for item in items if not item.is_none]
    for n, item in enumerate(real):
        document.cells |= {(*address, n, *within): place for within, place in item.cells.items()}
    document.tables[address] = [item.data for item in real]
    return document.tables[address]

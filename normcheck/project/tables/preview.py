"""Reads one table with no project around it, to show how it would be read."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault, InputError, Place, Problem, refusal
from normcheck.core.spelling import folded, suggestion
from normcheck.core.text import Text
from normcheck.files.tables import TableFile
from normcheck.model.dataset import Dataset
from normcheck.model.fields import Model, list_around
from normcheck.project.reader import read_project
from normcheck.project.tables.grouping import Item
from normcheck.project.tables.items import TableReading, read_table, sheet_for
from normcheck.project.tables.options import options_of
from normcheck.project.tables.references import placed


@dataclass(frozen=True, slots=True)
class Preview:
    """`dataset` is None if the table is refused."""

    path: str
    sheets: list[str]
    reading: TableReading
    notices: list[Problem]
    problems: list[Problem]
    dataset: Dataset | None


def preview(file: Path, name: str, spec: dict[str, Any], model: Model) -> Preview:
    """`spec` is what `{file: ...}` would say beside the file. Raises `InputError` if there is no sheet to show."""
    try:
        path, options = _list_named(name, model), options_of(spec)
        table = TableFile(file, options.encoding)
        sheet = sheet_for(table, path, options, model)
    except Fault as fault:
        raise refusal(Place(str(file)), fault.message, fault.hint) from None
    document, dataset = Document({}, str(file)), None
    reading = read_table(sheet, path, options, model, document)
    by_parent: dict[str | None, list[Item]] = {}
    for item in reading.items:
        by_parent.setdefault(item.parent, []).append(item)
    for n, (parent, items) in enumerate(by_parent.items()):
        _put(document, path, n, parent, items)
    document.data.setdefault("site", {})["elevation"] = 0  # a table alone has no site, and that needs no notice
    try:
        dataset = read_project(document, model)
    except InputError as error:
        document.problems = error.problems
    return Preview(path, table.names, reading, document.notices, document.problems, dataset)


def _list_named(name: str, model: Model) -> str:
    """By its path, or by the end of it."""
    lists = [path for path, field in model.fields.items() if field.kind == "list" and path not in ("norms", "rules")]
    plain = {path: folded(path.replace("[]", "")) for path in lists}
    wanted = folded(name.replace("[]", ""))
    found = [path for path in lists if plain[path] == wanted] or [p for p in lists if plain[p].endswith(f".{wanted}")]
    if len(found) != 1:
        names = [path.replace("[]", "") for path in found or lists]
        raise Fault(
            Text(f"'{name}' names no single list", f"«{name}» не задаёт список"),
            suggestion("" if found else name, names),
        )
    return found[0]


def _put(document: Document, path: str, n: int, parent: str | None, items: list[Item]) -> None:
    """Puts the items into the n-th item of the list around them, and makes what stands around that."""
    *steps, last = path.split(".")
    node, address = document.data, list[str | int]()
    for count, step in enumerate(steps, 1):
        name = step.removesuffix("[]")
        node, address = node.setdefault(name, {} if step == name else []), [*address, name]
        if step != name:
            nearest = ".".join(steps[:count]) == f"{list_around(path)}[]"
            node += [{"id": parent} if nearest else {}] * (nearest or not node)
            node, address = node[-1], [*address, n if nearest else 0]
    where: Address = (*address, last)
    node[last] = placed(items, where, document)

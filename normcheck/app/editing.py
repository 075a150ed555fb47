"""Edits of a project. Each gives new data and leaves the old as they were, which is what undo goes back to."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence
from typing import Any

from normcheck.app.values import Data, bad_request, field_of, holds_items, is_given, is_table, path_of, value_at
from normcheck.core.document import Address
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text, composed, harmless
from normcheck.model.fields import Field, Model
from normcheck.project.tables.cells import says_no_value
from normcheck.project.tables.options import Options
from normcheck.project.tables.targets import Targets

_NUMBER = re.compile(r"[-+−]?\d[\d\s]*(?:[.,]\d+)?")


def editable(data: Data, model: Model, address: Address) -> Field:
    """The page names neither packs nor files, and does not edit what stands in a table."""
    field = field_of(model, path_of(address))
    if (
        field is None
        or address[0] == "rules"
        or any(is_table(value_at(data, address[:n])) for n in range(1, len(address)))
    ):
        raise bad_request(path_of(address))
    return field


def entered(data: Data, model: Model, address: Address, value: object) -> Data:
    """Blank is unknown. A list of plain values is given whole, or as text with `;`, and [] is "there are none"."""
    field = editable(data, model, address)
    if field.kind == "list" and isinstance(value, str) and not holds_items(model, field):
        value = [part for part in value.split(";") if part.strip()] or None
    if value is None or (value == [] and field.kind == "list"):
        return dict(put(data, address, value))
    if field.kind == "object" or holds_items(model, field):
        raise bad_request(field.path)
    if field.kind == "list" and isinstance(value, list):
        return dict(put(data, address, [_clean(each) for each in value]))
    return dict(put(data, address, _clean(value) or None))


def _clean(value: object) -> str:
    if not isinstance(value, str):
        raise bad_request(value)
    return composed(harmless(value)).strip()


def put(node: Any, address: Address, value: Any) -> Any:
    """None takes a value, or an item, away. A list that loses its last item is unknown: none is said on purpose."""
    if not address:
        return value
    step, rest = address[0], address[1:]
    if isinstance(step, str):
        group = dict(node) if isinstance(node, dict) else {}
        group[step] = inner = put(group.get(step), rest, value)
        if inner is None or (rest and inner == {}):
            del group[step]
        return group
    items = list(node) if isinstance(node, list) else []
    if step > len(items):
        raise bad_request(step)
    is_last, inner = step >= len(items) - 1, put(value_at(items, (step,)), rest, value)
    if inner is None or (rest and is_last and not is_given(inner)):
        return node if step == len(items) else items[:step] + items[step + 1 :] or None
    return [*items[:step], inner, *items[step + 1 :]]


def inserted(data: Data, model: Model, address: Address) -> Data:
    """A blank item before this one."""
    items, position = value_at(data, address[:-1]), address[-1]
    if editable(data, model, address).kind != "object" or not isinstance(items, list) or isinstance(position, str):
        raise bad_request(path_of(address))
    return dict(put(data, address[:-1], [*items[:position], {}, *items[position:]]))


def clipboard_rows(text: str) -> list[list[str]]:
    """Excel parts cells with tabs, and puts quotes around one that has a line break."""
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t"))
    except csv.Error as error:
        raise bad_request(error) from None
    while rows and not any(cell.strip() for cell in rows[-1]):
        rows.pop()
    return [[" ".join(cell.split()) for cell in row] for row in rows]


def has_header(rows: list[list[str]], model: Model, path: str) -> bool:
    """Words above numbers, or the names of fields."""
    if len(rows) < 2 or any(map(_NUMBER.fullmatch, rows[0])):
        return False
    targets = Targets(model, path, Options())
    named = sum(any(each.by == "name" for each in targets.matches((cell,))) for cell in rows[0] if cell)
    return named > 1 or any(_NUMBER.fullmatch(cell) for row in rows[1:] for cell in row)


def pasted(data: Data, model: Model, first: Address, columns: Sequence[str], rows: list[list[str]]) -> Data:
    """Cell by cell, from the item at `first` down, into the `columns` that the grid shows from the cursor on."""
    if any(any(row[len(columns) :]) for row in rows):
        message = Text(
            f"the copied cells do not fit: from the cursor on, the grid has {len(columns)} columns",
            f"скопированные ячейки не помещаются: столбцов начиная с курсора — {len(columns)}",
        )
        hint = Text(
            "Nothing was pasted. Copy the table with its header, and its columns will be recognised.",
            "Ничего не вставлено. Скопируйте таблицу вместе с шапкой, и её столбцы будут распознаны.",
        )
        raise refusal(Place(), message, hint)
    listed, start = first[:-1], first[-1]
    found = value_at(data, listed)
    items = list(found) if isinstance(found, list) else []
    if isinstance(start, str) or start > len(items):
        raise bad_request(start)
    fields = [editable(data, model, (*first, name)) for name in columns]
    if any(field.kind in ("list", "object") for field in fields):
        raise bad_request(columns)
    for n, row in enumerate(rows, start):
        items += [{}] * (n == len(items))
        for field, cell in zip(fields, row, strict=False):
            is_dash = (field.kind == "number" or bool(field.choices)) and len(cell) == 1 and says_no_value(cell)
            items[n] = put(items[n], (field.name,), None if is_dash else _clean(cell) or None)
    return dict(put(data, listed, items)) if rows else data

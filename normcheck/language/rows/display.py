"""Values as users read them."""

import datetime
from typing import Any

from normcheck.core.quantity import DIGITS, Quantity
from normcheck.core.text import Text, joined
from normcheck.language.logic import KNOWN
from normcheck.language.rows.values import Slice, Value
from normcheck.language.types import Type
from normcheck.model.dataset import Dataset

_MOST_ENTRIES = 12


def plain_text(data: Any, kind: Type, digits: int = DIGITS) -> Text:
    """A known number, truth, text or date."""
    if kind.kind == "number":
        return Quantity.from_base(float(data), kind.unit).text(digits)
    if kind.kind == "boolean":
        return Text("yes", "да") if data else Text("no", "нет")
    if kind.kind == "date":
        date = datetime.date.fromordinal(int(data))
        return Text(date.isoformat(), f"{date.day:02}.{date.month:02}.{date.year}")
    return kind.choices.get(data) or Text.of(str(data))


def value_text(value: Value, kind: Type, dataset: Dataset, digits: int = DIGITS) -> Text:
    if value.state != KNOWN:
        return Text.of("?")
    if kind.kind == "list":
        shown = [value_text(entry.value, kind.element, dataset, digits) for entry in value.entries[:_MOST_ENTRIES]]
        return "[" + joined("; ", [*shown, "…" * (len(value.entries) > _MOST_ENTRIES)]) + "]"
    if kind.kind == "item":
        return Text.of(dataset.label(kind.path[:-2], value.data.row if isinstance(value.data, Slice) else value.data))
    if kind.kind in ("group", "record"):
        return Text("given", "указано") if kind.kind == "group" else Text(kind.path, "результат расчёта")
    return plain_text(value.data, kind, digits)

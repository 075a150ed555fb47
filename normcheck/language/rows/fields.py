"""Reads a field of the project for one item."""

from normcheck.language.logic import KNOWN
from normcheck.language.rows.lists import certain, computed
from normcheck.language.rows.numbers import Numbers
from normcheck.language.rows.values import Slice, Value, absent, resting_on
from normcheck.model.dataset import NO_ROW, Dataset
from normcheck.model.fields import Field, list_around


def row_of(item: int | Slice) -> int:
    return item.row if isinstance(item, Slice) else item


def read(dataset: Dataset, numbers: Numbers, field: Field, owner: Value, evidence: bool = False) -> Value:
    if owner.state != KNOWN:
        return owner
    if isinstance(owner.data, Slice) and field.is_extent:
        top, bottom = owner.data.top, owner.data.bottom
        extents = {"top": top, "bottom": bottom, "middle": (top + bottom) / 2, "thickness": bottom - top}
        return Value(extents[field.name], notes=owner.notes)
    return _stored(dataset, numbers, field, row_of(owner.data), evidence).noting(owner.notes)


def is_given(dataset: Dataset, field: Field, owner: Value) -> Value:
    def given(item: int | Slice) -> bool:
        return (isinstance(item, Slice) and field.is_extent) or dataset.get(field.path, row_of(item)) is not None

    return computed(given, owner)


def _stored(dataset: Dataset, numbers: Numbers, field: Field, row: int, evidence: bool = False) -> Value:
    if field.kind == "object":
        return Value(row)
    raw = dataset.get(field.path, row)
    if raw is None and field.from_bottoms:
        return _bottoms_needed(dataset, numbers, field, row)
    if raw is None or (evidence and not raw):
        return absent(field.path, row)
    if field.kind == "list":
        entry = dataset.model.fields[f"{field.path}[]"]
        return certain([_stored(dataset, numbers, entry, item) for item in dataset.rows(field.path, row)])
    if field.refers:
        target = dataset.link(field.path, row)
        return absent(field.refers, 0) if target == NO_ROW else Value(target)
    if field.kind in ("boolean", "text"):
        return Value(raw)
    return Value(numbers.of(raw) if field.unit.factor == 1 else numbers.of(raw) * numbers.of(field.unit.scale))


def _bottoms_needed(dataset: Dataset, numbers: Numbers, field: Field, row: int) -> Value:
    """A layer's extents come from its own bottom and the one above, so those are what to ask for."""
    layers = list_around(field.path)
    rows = [] if field.name == "top" else [row]
    if dataset.get(f"{layers}[].top", row) is None:
        rows.append(row - 1)
    return resting_on(_stored(dataset, numbers, dataset.model.fields[f"{layers}[].bottom"], n) for n in rows)

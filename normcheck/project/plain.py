"""The quick way to read a column whose values are all plainly spelled and valid. Anything else takes the long way."""

from __future__ import annotations

import itertools
import re
from collections.abc import Container, Sequence
from typing import Any

import numpy as np

from normcheck.model.dataset import Stored, stored
from normcheck.model.fields import Field
from normcheck.model.values import within_bounds

_FEWEST = 8  # shorter columns are read as quickly one value at a time
_NO_SURROGATES = re.compile("[^\ud800-\udfff]*")


def transposed(groups: Sequence[dict[Any, Any]], known: Container[str]) -> tuple[dict[str, Sequence[Any]], set[Any]]:
    """For each known key that any group has, its value in every group. Then the other keys, which may be countless."""
    keys = list(groups[0]) if groups else []
    every_key = list(itertools.chain.from_iterable(groups))
    columns: dict[str, Sequence[Any]]
    if len(every_key) == len(keys) * len(groups) and every_key == keys * len(groups):  # the same, in the same order
        values = list(itertools.chain.from_iterable(map(dict.values, groups)))
        columns = {key: values[n :: len(keys)] for n, key in enumerate(keys) if key in known}
    else:
        keys = list(set(every_key))
        columns = {key: [group.get(key) for group in groups] for key in keys if key in known}
    return columns, set(keys) - columns.keys()


def rows_with(keys: set[Any], groups: Sequence[dict[Any, Any]]) -> dict[Any, list[int]]:
    rows: dict[Any, list[int]] = {key: [] for key in sorted(keys, key=str)}
    for row, group in enumerate(groups if keys else ()):
        for key in keys.intersection(group):
            rows[key].append(row)
    return rows


def plain_column(field: Field, raw: Sequence[Any], kinds: set[type]) -> Stored | None:
    """`kinds` are the types of the values."""
    if len(raw) < _FEWEST:
        return None
    if type(None) not in kinds:
        values = _values(field, raw, kinds)
        return None if values is None else stored(values, np.ones(len(raw), bool), values.dtype.type)
    known = np.array([value is not None for value in raw])
    values = _values(field, list(itertools.compress(raw, known.tolist())), kinds - {type(None)})
    if values is None:
        return None
    column = stored(np.zeros(len(raw), int), known, values.dtype.type)
    column.values[column.known] = values
    return column


def _values(field: Field, raw: Sequence[Any], kinds: set[type]) -> Any:
    if field.kind == "boolean" and kinds == {bool}:
        return np.fromiter(raw, bool, len(raw))
    if field.kind == "text" and kinds == {str}:
        return np.fromiter(raw, object, len(raw)) if _is_plain_text(field, raw) else None
    if field.kind not in ("number", "integer") or field.unit.share_sign or not kinds or not kinds <= {int, float}:
        return None
    try:
        values = np.fromiter(raw, float, len(raw))
    except OverflowError:
        return None
    ends = (values.min(), values.max())  # NaN spreads to both
    whole = field.kind == "number" or (values == values.round()).all()
    return values if whole and all(np.isfinite(end) and within_bounds(end, field) for end in ends) else None


def _is_plain_text(field: Field, raw: Sequence[str]) -> bool:
    if field.choices:
        return set(raw) <= field.choices.keys()
    return all(raw) and list(map(str.strip, raw)) == list(raw) and bool(_NO_SURROGATES.fullmatch("".join(raw)))

"""Copies of a project with values put in where it gives none. What it does give is never changed."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from typing import Any

from normcheck.core.errors import Place
from normcheck.model.dataset import Dataset, stored
from normcheck.model.fields import list_around

_TYPES: dict[str, type] = {"boolean": bool, "text": object}


def row_count(dataset: Dataset, path: str) -> int:
    """How many items may have this field."""
    around = list_around(path)
    return len(dataset.owners.get(around, ())) if around else 1


def blank_rows(dataset: Dataset, path: str) -> list[int]:
    return [row for row in range(row_count(dataset, path)) if dataset.get(path, row) is None]


def filled(dataset: Dataset, path: str, values: Mapping[int, Any]) -> Dataset:
    """`values` go by row, in the field's own unit."""
    given = [dataset.get(path, row) for row in range(row_count(dataset, path))]
    every = [values.get(row) if value is None else value for row, value in enumerate(given)]
    kind = _TYPES.get(dataset.model.fields[path].kind, float)
    column = stored([value or 0 for value in every], [value is not None for value in every], kind)
    return dataclasses.replace(dataset, columns={**dataset.columns, path: column})


def presuming(dataset: Dataset, values: Mapping[str, object]) -> Dataset:
    for path, value in values.items():
        dataset = filled(dataset, path, dict.fromkeys(blank_rows(dataset, path), value))
    return dataset


def unplaced(dataset: Dataset) -> Dataset:
    """The reader of a design volume has its source data at hand, and not the project's file with its lines."""
    return dataclasses.replace(dataset, place_at=lambda _: Place())

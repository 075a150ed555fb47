"""Borehole logs on the design's datum, and which of their layers join up."""

from __future__ import annotations

import difflib
from collections.abc import Iterator
from typing import NamedTuple

from normcheck.model.dataset import NO_ROW, Dataset


class LoggedLayer(NamedTuple):
    """Depths run from the design ground."""

    soil: int
    top: float
    bottom: float


class BoreholeLog(NamedTuple):
    """`mouth` is how far it stands below the design ground. The other depths, but those of strata, run from it."""

    name: str
    mouth: float
    elevation: float | None
    position: tuple[float, float] | None
    depth: float
    water: float | None
    cavity: float | None
    strata: list[LoggedLayer]


def rows_of(dataset: Dataset, path: str, row: int = 0) -> range:
    return dataset.rows(path, row) if dataset.get(path, row) else range(0)


def read_log(dataset: Dataset, row: int) -> BoreholeLog:
    ground = dataset.get("site.elevation", 0)
    elevation, x, y, depth, water, cavity = (
        dataset.get(f"boreholes[].{name}", row)
        for name in ("elevation", "x", "y", "depth", "water_depth", "cover_cavity_depth")
    )
    mouth = 0.0 if ground is None or elevation is None else float(ground - elevation)
    strata = []
    for layer in rows_of(dataset, "boreholes[].layers", row):
        top, bottom, soil = (dataset.get(f"boreholes[].layers[].{name}", layer) for name in ("top", "bottom", "soil"))
        if top is not None and bottom is not None:
            link = NO_ROW if soil is None else dataset.link("boreholes[].layers[].soil", layer)
            strata.append(LoggedLayer(link, top + mouth, bottom + mouth))
    depth = max([depth or 0.0, *(each.bottom - mouth for each in strata)])
    position = None if x is None or y is None else (x, y)
    return BoreholeLog(dataset.label("boreholes", row), mouth, elevation, position, depth, water, cavity, strata)


def joins(left: BoreholeLog, right: BoreholeLog) -> Iterator[tuple[LoggedLayer, LoggedLayer]]:
    """The two ends of each layer between neighbouring boreholes. One that only one of them met wedges out.

    Below the last layer that they share nothing is joined: the shorter borehole may just have stopped above it.
    """
    ours, theirs = _merged(left.strata), _merged(right.strata)
    matcher = difflib.SequenceMatcher(None, [each.soil for each in ours], [each.soil for each in theirs], False)
    i = j = 0
    for start, other, size in matcher.get_matching_blocks()[:-1]:
        level = theirs[j].top
        yield from ((each, LoggedLayer(each.soil, level, level)) for each in ours[i:start])
        level = ours[start].top
        yield from ((LoggedLayer(each.soil, level, level), each) for each in theirs[j:other])
        i, j = start + size, other + size
        yield from zip(ours[start:i], theirs[other:j], strict=True)


def _merged(strata: list[LoggedLayer]) -> list[LoggedLayer]:
    merged: list[LoggedLayer] = []
    for each in strata:
        same = merged and merged[-1].soil == each.soil and abs(merged[-1].bottom - each.top) < 1e-6
        merged.append(LoggedLayer(each.soil, merged.pop().top, each.bottom) if same else each)
    return merged

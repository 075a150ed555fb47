"""The rectangular grid of the elastoplastic model: fine around the cavity and the arch, and growing away from them."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from normcheck.model.dataset import Array
from normcheck.solvers.cavity.ground import Skeleton

_GROWTH = 1.3
_FINE_RADII = 1.6
_REACH = 4.0  # of the model beyond the cavity's edge, in thicknesses of the cover


@dataclass(frozen=True, slots=True)
class CellGrid:
    xs: Array
    ys: Array  # above the roof

    def triangles(self) -> tuple[Array, Array]:
        """Points, and two triangles for each cell, row by row. The diagonals alternate, to favour no direction."""
        points = np.stack(np.meshgrid(self.xs, self.ys), axis=2).reshape(-1, 2)
        row, column = np.indices((len(self.ys) - 1, len(self.xs) - 1)).reshape(2, -1)
        a = row * len(self.xs) + column
        b, c, d = a + 1, a + 1 + len(self.xs), a + len(self.xs)
        corners = np.where((row + column) % 2, [a, b, c, a, c, d], [a, b, d, b, c, d])
        return points, corners.T.reshape(-1, 3)


def cell_grid(ground: Skeleton, cavity: float, division: int, arch: float) -> CellGrid:
    """Cells are the cavity's width over `division`, up to the height `arch`. Under a tall arch they grow taller."""
    radius, cell, growth = cavity / 2, cavity / division, _GROWTH - 1
    width = radius + _REACH * max(ground.height, radius)
    edges = [ground.edge] if ground.edge < width * 0.9 and abs(ground.edge - radius) > cell / 100 else []

    def across(x: Array) -> Array:
        sizes = [cell + growth * np.maximum(x - _FINE_RADII * radius, 0)]
        sizes += [max(cell, min(edge, ground.height) * 4 / division) + 2 * growth * np.abs(x - edge) for edge in edges]
        return np.asarray(np.min(sizes, axis=0))

    def upwards(y: Array) -> Array:
        tall = np.maximum(cell, np.minimum(y, arch) * 1.5 / division)
        sizes = [tall + growth * np.maximum(y - arch, 0), np.full(len(y), ground.height * 4 / division)]
        sizes += [max(cell, edge * 4 / division) + 2 * growth * (ground.height - y) for edge in edges]
        return np.asarray(np.min(sizes, axis=0))

    return CellGrid(_lines([0.0, radius, *edges, width], across), _lines(ground.levels, upwards))


def _lines(required: Iterable[float], size: Callable[[Array], Array]) -> Array:
    lines = [0.0]
    for start, end in itertools.pairwise(sorted(required)):
        at = start + (end - start) * np.linspace(0, 1, 400) ** 3
        cells = np.concatenate([[0], np.cumsum(np.diff(at) / size((at[1:] + at[:-1]) / 2))])
        count = max(int(np.ceil(cells[-1] - 1e-6)), 1)
        lines += [*np.interp(np.arange(1, count) * cells[-1] / count, cells, at), end]
    return np.array(lines)

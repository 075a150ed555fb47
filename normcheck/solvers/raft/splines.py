"""One direction of the mesh: its sample points, and cubics with a continuous slope on some of its nodes.

Cubic B-splines with double knots span the same functions as Hermite's cubics, so the product of two directions is
the plate element of Bogner, Fox and Schmit.
"""

from __future__ import annotations

import functools

import numpy as np
from scipy.interpolate import BSpline, make_interp_spline
from scipy.sparse import csr_array

from normcheck.model.dataset import Array

OFFSETS = np.arange(-3, 4)  # a spline overlaps those this far from it
_GROWTH = 1.5


def gauss(nodes: Array, order: int) -> tuple[Array, Array]:
    places, weights = np.polynomial.legendre.leggauss(order)
    halves = np.diff(nodes)[:, None] / 2
    return (nodes[:-1, None] + halves * (1 + places)).ravel(), (halves * weights).ravel()


class Side:
    """Equal cells, sampled at two Gauss points each, where a cubic's curvature is most exact, and at both ends."""

    def __init__(self, length: float, cells: int, piles: Array, patches: Array) -> None:
        self.length, self.cells, self.cell = length, cells, length / cells
        self.piles, self.patches = piles, patches
        self.nodes = np.linspace(0, length, cells + 1)
        points, weights = gauss(self.nodes, 2)
        self.points, self.weights = np.r_[0, points, length], np.r_[0, weights, 0]
        self._graded = functools.lru_cache(max(8, min(128, 60_000 // (len(piles) + 2 * cells))))(self._grade)

    def whole(self) -> Splines:
        return Splines(self, self.nodes)

    def around(self, centre: float, reach: float) -> Splines:
        """On all the nodes within reach, and on ever fewer beyond."""
        first, last = np.floor((centre - reach) / self.cell), np.ceil((centre + reach) / self.cell)
        return self._graded(int(min(max(first, 0), self.cells - 1)), int(min(max(last, 1), self.cells)))

    def _grade(self, first: int, last: int) -> Splines:
        steps = np.cumsum(np.round(_GROWTH ** np.arange(1, 20))).astype(int)
        kept = np.r_[first - steps, first : last + 1, last + steps]
        return Splines(self, self.nodes[np.unique(kept.clip(0, self.cells))])


class Splines:
    """Each matrix of values has a row for a point and a column for a spline."""

    def __init__(self, side: Side, nodes: Array) -> None:
        self.nodes, self.count = nodes, 2 * len(nodes)
        knots = np.repeat(nodes, [4, *[2] * (len(nodes) - 2), 4])
        self._splines = BSpline(knots, np.eye(self.count), 3)
        self._length = side.length
        self.values, self.slopes = self._splines(side.points), self._splines(side.points, 1)
        # Curvature jumps at a node, and beside a long cell the jump would pass for shear. So it is bridged.
        own = gauss(nodes, 2)[0]
        self.curvatures = make_interp_spline(own, self._splines(own, 2), k=1)(side.points)
        self.under_piles = self.means(side.piles, side.patches)
        self.point_pairs, self.pile_pairs = self._pairs(side.points), self._pairs(side.piles)
        points, weights = gauss(nodes, 4)
        value, slope, curvature = (self._splines(points, order) * np.sqrt(weights)[:, None] for order in range(3))
        self.mass, self.twist, self.bend = value.T @ value, slope.T @ slope, curvature.T @ curvature
        self.mixed = curvature.T @ value

    def means(self, centres: Array, patches: Array) -> Array:
        """The mean over each patch. One at the edge is narrowed from both sides, so that its centre stays put."""
        if not len(centres):
            return np.zeros((0, self.count))
        halves = np.minimum(patches / 2, np.minimum(centres, self._length - centres)).clip(1e-5)
        integral = self._splines.antiderivative()
        return np.asarray((integral(centres + halves) - integral(centres - halves)) / (2 * halves[:, None]))

    def diagonals(self, matrix: Array) -> Array:
        """The entries for each spline and each of `OFFSETS`, in one row."""
        rows = np.arange(self.count)[:, None]
        return np.asarray(np.pad(matrix, ((0, 0), (3, 3)))[rows, rows + OFFSETS + 3].ravel())

    def _pairs(self, points: Array) -> csr_array:
        """The products of two splines at each point: a column for a point, laid out as by `diagonals`."""
        cells = (np.searchsorted(self.nodes, points, side="right") - 1).clip(0, len(self.nodes) - 2)
        own, numbers = 2 * cells[:, None] + np.arange(4), np.arange(len(points))
        values = self._splines(points)[numbers[:, None], own]
        rows = own[:, :, None] * len(OFFSETS) + own[:, None, :] - own[:, :, None] + 3
        products = (values[:, :, None] * values[:, None, :]).ravel()
        shape = (self.count * len(OFFSETS), len(points))
        return csr_array((products, (rows.ravel(), numbers.repeat(16))), shape=shape)

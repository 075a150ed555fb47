"""Triangles in level strips, graded towards the edge of an opening in the base, and their refinement."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from normcheck.model.dataset import Array

_GROWTH = 2.2
_FAN = math.radians(12)  # a wider angle at the opening's edge is halved, for the stresses turn around that point
_ENDS = np.array([[1, 2], [2, 0], [0, 1]])  # of the side that faces each corner


@dataclass(frozen=True, slots=True)
class Triangles:
    """Nodes are kept as blends of those of the first mesh, so that a refined mesh can be fitted to another opening."""

    first: Array  # [node of the first mesh, x or y]
    blend: sparse.csr_array  # [node, node of the first mesh]
    corners: Array  # anticlockwise
    opening: int  # the node at the opening's edge

    def __len__(self) -> int:
        return len(self.corners)

    def points(self) -> Array:
        return np.asarray(self.blend @ self.first)

    def fitted(self, radius: float, edge: float) -> Triangles:
        """Stretched sideways to this opening, with a node of the top at `edge` if that is inside."""
        first = self.first * [radius / self.first[self.opening, 0], 1]
        inner = np.flatnonzero(first[:, 1] == first[:, 1].max())[1:-1]
        if edge < first[:, 0].max() * 0.99:
            first[inner[np.abs(np.log(first[inner, 0] / edge)).argmin()], 0] = edge
        return Triangles(first, self.blend, self.corners, self.opening)

    def refined(self, marked: Array) -> Triangles:
        """With the marked triangles halved across their longest sides, and as many others as that takes."""
        points = self.points()
        vectors = np.diff(points[self.corners[:, _ENDS]], axis=2)[:, :, 0]
        lengths = np.hypot(vectors[..., 0], vectors[..., 1])
        cosines = -(np.roll(vectors, 1, 1) * np.roll(vectors, 2, 1)).sum(2) * lengths / lengths.prod(1, keepdims=True)
        lead = np.where((self.corners == self.opening) & (cosines < math.cos(_FAN)), np.inf, lengths).argmax(axis=1)
        corners = np.take_along_axis(self.corners, (lead[:, None] + np.arange(3)) % 3, axis=1)

        ends, sides = np.unique(np.sort(corners[:, _ENDS], axis=2).reshape(-1, 2), axis=0, return_inverse=True)
        sides = sides.reshape(-1, 3)
        cut = np.zeros(len(ends), bool)
        cut[sides[marked, 0]] = True
        while (late := cut[sides].any(axis=1) & ~cut[sides[:, 0]]).any():
            cut[sides[late, 0]] = True
        middles = np.where(cut, len(points) + np.cumsum(cut) - 1, -1)[sides]

        made = []
        for (a, b, c), (m, ca, ab) in zip(corners.tolist(), middles.tolist(), strict=True):
            if m < 0:
                made.append((a, b, c))
                continue
            made += [(a, b, m)] if ab < 0 else [(a, ab, m), (ab, b, m)]
            made += [(a, m, c)] if ca < 0 else [(a, m, ca), (ca, m, c)]
        blend = sparse.vstack([self.blend, (self.blend[ends[cut, 0]] + self.blend[ends[cut, 1]]) / 2], format="csr")
        return Triangles(self.first, blend, np.array(made), self.opening)


def strips(levels: Sequence[float], radius: float, width: float, edge: float = math.inf) -> Triangles:
    """`levels` rise from 0, and each is a line of the mesh. A narrow load on top ends at `edge`."""
    least = 0.15 * min(radius, levels[-1])
    heights = [0.0]
    for foot, top in itertools.pairwise(levels):
        heights += [*(foot + _graded(top - foot, max(least, foot * (_GROWTH - 1)))[1:-1]), top]

    narrow, height = edge < levels[-1] / 2, levels[-1]
    if narrow:
        heights = _filled(heights, height - _graded(height, edge / 2), height, edge / 2)

    points: list[tuple[float, float]] = []
    rows = []
    for y in heights:
        cell = max(least, 0.6 * y)
        xs = [*(radius - _graded(radius, cell)[:0:-1]), *(radius + _graded(width - radius, cell))]
        if narrow and (cell := max(edge, 0.6 * (height - y))) < 0.6 * y:
            xs = _filled(xs, np.append(edge, edge + _graded(width - edge, cell)[1:]), edge, cell)
        rows.append(range(len(points), len(points) + len(xs)))
        points += [(x, y) for x in xs]

    corners = []
    for below, above in itertools.pairwise(rows):
        i, j = below[0], above[0]
        while i < below[-1] or j < above[-1]:
            if j == above[-1] or (i < below[-1] and _before(points[i : i + 2], points[j : j + 2], radius)):
                corners.append((i, i + 1, j))
                i += 1
            else:
                corners.append((i, j + 1, j))
                j += 1
    blend = sparse.eye_array(len(points), format="csr")
    return Triangles(np.array(points), blend, np.array(corners), points.index((radius, 0.0)))


def _before(below: list[tuple[float, float]], above: list[tuple[float, float]], radius: float) -> bool:
    """Whether the span below makes its triangle first. In a tie the diagonal leans away from the opening's edge."""
    lower, upper = (start[0] + end[0] for start, end in (below, above))
    return lower < 2 * radius if math.isclose(lower, upper) else lower < upper


def _filled(places: list[float], more: Array, centre: float, cell: float) -> list[float]:
    """With those of `more` that are not close to any, by the size that cells should have so far from the centre."""
    apart = np.abs(more[:, None] - places).min(axis=1) > 0.4 * (cell + np.abs(more - centre) * (_GROWTH - 1) / _GROWTH)
    return sorted([*places, *more[apart]])


def _graded(length: float, cell: float) -> Array:
    """From 0 to `length`, in steps that grow from about `cell`."""
    count = max(1, round(math.log(1 + length / cell * (_GROWTH - 1), _GROWTH)))
    steps = _GROWTH ** np.arange(count + 1) - 1
    return np.asarray(length * (steps / steps[-1]))


def neighbours(corners: Array) -> tuple[Array, Array]:
    """The pairs of sides that meet, and the sides on the boundary. A side is 3 × its triangle + the corner it faces."""
    ends = np.sort(corners[:, _ENDS], axis=2).reshape(-1, 2)
    keys = ends[:, 0] * (corners.max() + 1) + ends[:, 1]
    order = np.argsort(keys, kind="stable")
    twins = np.flatnonzero(np.diff(keys[order]) == 0)
    pairs = np.column_stack([order[twins], order[twins + 1]])
    return pairs, np.setdiff1d(order, pairs)


def side_ends(corners: Array, sides: Array) -> Array:
    return np.asarray(corners[:, _ENDS].reshape(-1, 2)[sides])

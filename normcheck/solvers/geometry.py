"""Points on a plan."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from normcheck.core.tolerance import PARTS
from normcheck.model.dataset import Array

_SAME_ANGLE = 1e-7


@dataclass(frozen=True, slots=True)
class Placements:
    """Places of a circle near one point: `held[k, j]` says whether the k-th holds the point `near[j]`."""

    near: Array
    centres: Array
    held: Array


def placements(points: Array, radius: float) -> Iterator[Placements]:
    """Places of a circle that between them hold every non-empty set of points that it can hold, some more than once.

    What a circle holds changes only when its centre crosses the ring of that radius around a point. The rings cut
    the plan into cells, and every cell borders on some arc between two crossings of rings. So it is enough to go
    round each ring and try both sides of each arc, and the crossings themselves. A point on the rim is held.
    """
    for point in points:
        offsets = points - point
        distances = np.hypot(*offsets.T)
        near = np.flatnonzero(distances <= 2 * radius * (1 + 1 / PARTS))
        offsets, own = offsets[near], distances[near] == 0
        crossings = _crossings(offsets[~own], distances[near][~own], radius)
        arcs = (crossings + np.append(crossings[1:], crossings[0] + 2 * np.pi)) / 2
        on_arcs = np.column_stack([np.cos(arcs), np.sin(arcs)])
        # Step off each arc by half the way to the next ring, so that only this ring is crossed.
        gaps = np.abs(_distances(radius * on_arcs, offsets[~own]) - radius).min(axis=1, initial=radius)[:, None] / 2
        on_crossings = radius * np.column_stack([np.cos(crossings), np.sin(crossings)])
        centres = np.concatenate([(radius - gaps) * on_arcs, (radius + gaps) * on_arcs, on_crossings])
        yield Placements(near, centres + point, _distances(centres, offsets) <= radius * (1 + 1 / PARTS))


def _crossings(offsets: Array, distances: Array, radius: float) -> Array:
    """The angles, in order, at which the ring around the origin meets the rings around the other points."""
    if not len(offsets):
        return np.zeros(1)
    reach = distances / (2 * radius)
    half = np.arccos(np.where(reach >= 1 - 1 / PARTS, 1.0, reach))
    towards = np.arctan2(offsets[:, 1], offsets[:, 0])
    angles = np.sort(np.concatenate([towards - half, towards + half]) % (2 * np.pi))
    return np.asarray(angles[np.diff(angles, prepend=angles[-1] - 2 * np.pi) > _SAME_ANGLE])


def _distances(centres: Array, points: Array) -> Array:
    return np.asarray(np.sqrt((centres[:, :1] - points[:, 0]) ** 2 + (centres[:, 1:] - points[:, 1]) ** 2))


def nearest_distances(points: Array) -> Array:
    """For each of two or more points, the distance to the nearest other one.

    Points are sorted along a skew line, which no grid follows, and each looks ahead only while that could help.
    """
    along = (points - points[0]) @ [np.cos(1.0), np.sin(1.0)]
    order = np.argsort(along)
    points, along, best = points[order], along[order], np.full(len(points), np.inf)
    for step in range(1, len(points)):
        if (along[step:] - along[:-step] >= np.maximum(best[step:], best[:-step])).all():
            break
        distances = np.hypot(*(points[step:] - points[:-step]).T)
        np.minimum(best[step:], distances, out=best[step:])
        np.minimum(best[:-step], distances, out=best[:-step])
    return np.asarray(best[np.argsort(order)])


class Footprints:
    """Rectangles with their sides along the axes, sorted along x so that a search looks only at a band of them."""

    def __init__(self, rectangles: Array) -> None:
        """A row is the centre's x and y, and the sides along x and y."""
        self._order = np.argsort(rectangles[:, 0], kind="stable")
        self._centres, self._halves = rectangles[self._order, :2], rectangles[self._order, 2:] / 2
        self._xs, self._reach = self._centres[:, 0].copy(), float(self._halves[:, 0].max(initial=0))

    def __len__(self) -> int:
        return len(self._order)

    def nearest(self, x: float, y: float, count: int) -> list[int]:
        """The positions of those whose outlines are nearest to a point, nearest first. Ties go by position."""
        middle = int(np.searchsorted(self._xs, x))
        gaps = self._gaps(x, y, slice(max(middle - 8 * count, 0), middle + 8 * count))
        reach = self._reach + (np.sort(gaps)[count - 1] + 1e-6 if len(gaps) >= count > 0 else np.inf)
        band = slice(*np.searchsorted(self._xs, [x - reach, x + reach]))
        positions = self._order[band]
        return [int(each) for each in positions[np.lexsort((positions, self._gaps(x, y, band)))[:count]]]

    def _gaps(self, x: float, y: float, band: slice) -> Array:
        outside = np.maximum(np.abs(self._centres[band] - (x, y)) - self._halves[band], 0)
        return np.asarray(np.hypot(*outside.T).round(9))

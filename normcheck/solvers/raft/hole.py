"""What a hole leaves of the bed, and which piles stand in it."""

from __future__ import annotations

import numpy as np

from normcheck.core.tolerance import PARTS
from normcheck.model.dataset import Array
from normcheck.solvers.raft.problem import Raft
from normcheck.solvers.raft.splines import Side

_PARTS_OF_SAMPLE = 3


def piles_inside(raft: Raft, piles: Array, centre: tuple[float, float]) -> Array:
    return np.asarray(np.hypot(*(piles - centre).T) <= raft.diameter / 2 * (1 + 1 / PARTS))


def bed_shares(raft: Raft, x: Side, y: Side, centre: tuple[float, float]) -> Array:
    """The share of its stiffness that the bed keeps, as the mean over the quarter of a cell around each sample.

    The edge is blurred over a part of a sample, so the shares change smoothly as the hole moves.
    """
    radius, shares = raft.diameter / 2, np.ones((len(x.points), len(y.points)))
    (rows, dx), (columns, dy) = _offsets(x, centre[0], radius), _offsets(y, centre[1], radius)
    if not (len(dx) and len(dy)):
        return shares
    distance = np.hypot(dx[:, None], dy).clip(1e-12)
    blur = (np.hypot(dx[:, None] * x.cell, dy * y.cell) / distance / (2 * _PARTS_OF_SAMPLE)).clip(1e-12)
    kept = (0.5 + (distance - radius + raft.rim / 2) / np.maximum(blur, raft.rim)).clip(0, 1)
    kept = kept.reshape(-1, _PARTS_OF_SAMPLE, len(dy) // _PARTS_OF_SAMPLE, _PARTS_OF_SAMPLE).mean(axis=(1, 3))
    shares[rows, columns] = raft.remaining_stiffness + (1 - raft.remaining_stiffness) * kept
    shares[[0, -1]] = shares[[1, -2]]
    shares[:, [0, -1]] = shares[:, [1, -2]]
    return shares


def _offsets(side: Side, centre: float, radius: float) -> tuple[slice, Array]:
    """The samples that the hole may touch, and how far the middles of their parts are from its centre."""
    half = side.cell / 2
    first, last = np.clip([(centre - radius) // half - 1, (centre + radius) // half + 2], 0, 2 * side.cells).astype(int)
    parts = np.arange(first * _PARTS_OF_SAMPLE, last * _PARTS_OF_SAMPLE) + 0.5
    return slice(first + 1, last + 1), parts * half / _PARTS_OF_SAMPLE - centre

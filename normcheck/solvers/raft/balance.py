"""Whether any reactions can hold the loads. It is settled by statics, so that a fall is never taken for a stall."""

from __future__ import annotations

import numpy as np
from scipy.optimize import nnls

from normcheck.model.dataset import Array
from normcheck.solvers.raft.splines import Side

_MARGIN = 0.1  # of a cell: a load this near to the line of tipping has tipped


def fall(x: Side, y: Side, bed: Array, piles: Array, resultant: Array) -> str | None:
    """How the raft falls, if it does. `bed` marks the samples that can push; `piles` can push and pull."""
    if len(piles) >= 3 and np.linalg.matrix_rank(piles - piles[0], tol=1e-3) == 2:
        return None
    rows = np.flatnonzero(bed.any(axis=1))
    if not len(rows):
        return "overturns" if len(piles) else "unsupported"
    ends = np.r_[bed.argmax(axis=1)[rows], -1 - bed[:, ::-1].argmax(axis=1)[rows]]
    outline = np.column_stack([x.points[np.tile(rows, 2)], y.points[ends]])
    points = (np.vstack([outline, piles, piles]) - resultant) / (x.cell, y.cell)
    signs = np.repeat([1, -1], [len(outline) + len(piles), len(piles)])
    reactions = np.vstack([np.ones(len(points)), points.T]) * signs
    shifts = _MARGIN * np.array([(1, 0), (-1, 0), (0, 1), (0, -1)])
    return "overturns" if any(nnls(reactions, np.r_[1, shift])[1] > 1e-6 for shift in shifts) else None

"""Which triangles keep the two bounds apart."""

from __future__ import annotations

import numpy as np

from normcheck.model.dataset import Array
from normcheck.solvers.cavity.limit import bernstein
from normcheck.solvers.cavity.limit.body import RigidPlastic
from normcheck.solvers.cavity.limit.lower import Static
from normcheck.solvers.cavity.limit.upper import Kinematic

_OF_GAP, _AT_LEAST = 0.7, 0.1  # the marked triangles hold this share of the gap, and are this share of all
_OF_WORK, _AT_MOST = 0.5, 0.06


def gaps(body: RigidPlastic, static: Static, kinematic: Kinematic) -> Array:
    """Each triangle's part of the gap between the bounds: what it dissipates, less the work of the static stresses."""
    work = np.einsum("ctq,ctq,q->t", static.stress, kinematic.strain, bernstein.WEIGHTS)
    return np.asarray(np.maximum(kinematic.dissipation - work * body.geometry()[0], 0))


def marked(body: RigidPlastic, static: Static, kinematic: Kinematic) -> Array:
    """Those with most of the gap, and those that alone hold the lower bound down.

    The gap does not show the latter: while they are at their limit, the stresses fall short everywhere else.
    """
    parts, count = _shares(gaps(body, static, kinematic)), len(body.corners)
    order = np.argsort(-parts, kind="stable")
    by_gap = order[: max(int(np.searchsorted(np.cumsum(parts[order]), _OF_GAP)) + 1, int(_AT_LEAST * count))]
    excess = np.maximum(_shares(static.shear_work) - _shares(kinematic.shear_work), 0)
    order = np.argsort(-excess, kind="stable")
    by_work = order[: min(int(np.searchsorted(np.cumsum(excess[order]), _OF_WORK)) + 1, int(_AT_MOST * count))]
    return np.union1d(by_gap, by_work)


def _shares(parts: Array) -> Array:
    return np.asarray(parts / (parts.sum() or 1.0))

"""A mechanism of collapse, cut down to what a drawing needs."""

from __future__ import annotations

import numpy as np

from normcheck.model.dataset import Array
from normcheck.solvers.cavity.limit import bernstein
from normcheck.solvers.cavity.limit.body import RigidPlastic
from normcheck.solvers.cavity.limit.upper import DEGREE, Kinematic
from normcheck.solvers.cavity.problem import Cover
from normcheck.solvers.cavity.results import MechanismPicture

_MOST_TRIANGLES, _ARROWS = 280, 12  # arrows along the longer side
_SHOWN = 0.93  # of all the shear
_AT_REST = 0.03  # of the greatest speed


def mechanism_picture(body: RigidPlastic, kinematic: Kinematic, cover: Cover) -> MechanismPicture:
    roof = cover.strata[-1].bottom
    areas, gradients, _ = body.geometry()
    xx, yy, xy, _ = kinematic.strain
    shear = np.einsum("tq,q->t", np.hypot(xx - yy, xy), bernstein.WEIGHTS)
    order = np.argsort(-shear * areas, kind="stable")
    shown = order[
        : min(np.searchsorted(np.cumsum((shear * areas)[order]), _SHOWN * shear @ areas) + 1, _MOST_TRIANGLES)
    ]
    by_rate = shown[
        np.argsort(shear[shown])
    ]  # the rate has no bound at the cavity's edge, so the scale ends short of it
    full = shear[by_rate[np.searchsorted(np.cumsum(areas[by_rate]), 0.95 * areas[shown].sum())]]
    outlines = (body.points[body.corners[shown]] * [cover.cavity, -cover.cavity] + [0, roof]).reshape(-1, 6)

    control = np.einsum("jn,tnd->tjd", bernstein.powers(DEGREE) / DEGREE, body.points[body.corners])
    speeds = np.hypot(
        *np.einsum("dtj,qj->dtq", kinematic.velocity, bernstein.values(DEGREE, bernstein.powers(DEGREE) / DEGREE))
    )
    size = np.maximum(control[speeds > _AT_REST * speeds[areas > np.median(areas) / 10].max()].max(axis=0), [0.5, 0.05])
    size[1] = min(size[1], body.points[:, 1].max())
    counts = np.maximum(np.round(_ARROWS * size / size.max()), 2)
    spots = np.array([(i + 0.5, j + 0.5) for i in range(int(counts[0])) for j in range(int(counts[1]))]) * size / counts
    velocity = _sampled(body, gradients, kinematic.velocity, spots)
    velocity /= np.hypot(*velocity.T).max() or 1.0
    arrows = np.column_stack([spots * [cover.cavity, -cover.cavity] + [0, roof], velocity * [1, -1]])
    digits = 2 if cover.cavity >= 2 else 3
    return {
        "reach": round(float(size[0] * cover.cavity), 3),
        "top": round(float(roof - size[1] * cover.cavity), 3) + 0.0,
        "shear": np.column_stack([outlines.round(digits), np.minimum(shear[shown] / full, 1).round(2)]).tolist(),
        "arrows": arrows[np.hypot(*velocity.T) > _AT_REST].round(digits).tolist(),
    }


def _sampled(body: RigidPlastic, gradients: Array, velocity: Array, spots: Array) -> Array:
    offsets = spots[:, None] - body.points[body.corners].mean(axis=1)
    barycentric = 1 / 3 + np.einsum("tnd,std->stn", gradients, offsets)
    holder = barycentric.min(axis=2).argmax(axis=1)
    values = bernstein.values(DEGREE, barycentric[np.arange(len(spots)), holder])
    return np.asarray(np.einsum("dsj,sj->sd", velocity[:, holder], values))

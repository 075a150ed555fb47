"""The upper bound: continuous polynomial velocities whose rates of strain obey the flow rule at their control points.

It is solved as its dual, for stresses that do the same work as the loads on every such velocity. The hoop strain is
no polynomial and is projected on one, so for a round body the result is an estimate, not a strict bound.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from normcheck.model.dataset import Array
from normcheck.solvers.cavity.limit import bernstein
from normcheck.solvers.cavity.limit.body import RigidPlastic
from normcheck.solvers.cavity.limit.conic import MULTIPLIER, ConicProgram
from normcheck.solvers.cavity.limit.triangles import neighbours, side_ends

DEGREE = 3


@dataclass(frozen=True, slots=True)
class Kinematic:
    multiplier: float
    velocity: Array  # [x or y, triangle, control point]
    strain: Array  # its rate: [xx, yy, twice xy or hoop, triangle, point of quadrature]
    dissipation: Array  # in each triangle
    shear_work: Array  # likewise


def upper_bound(body: RigidPlastic) -> Kinematic:
    areas, gradients, radii = body.geometry()
    full, fewer = bernstein.values(DEGREE), bernstein.values(DEGREE - 1)
    measure = areas[:, None] * bernstein.WEIGHTS
    volume = measure * np.einsum("tn,qn->tq", radii, bernstein.POINTS)
    shares = np.einsum("tq,qi->ti", volume, fewer)
    by_x, by_y = bernstein.derivatives(DEGREE, gradients)
    keys = np.sort(body.corners[:, bernstein.corners(DEGREE)], axis=2)
    nodes = np.unique(keys.reshape(-1, DEGREE), axis=0, return_inverse=True)[1].reshape(len(areas), -1)
    u, v = 2 * nodes, 2 * nodes + 1

    program = ConicProgram()
    stress = program.variables(np.ones((3 if body.plane else 4, *shares.shape), bool))
    each = shares.shape[1]
    program.obey(
        stress[:3].reshape(3, -1),
        None if body.plane else (stress[3].reshape(-1, 1), np.ones((shares.size, 1))),
        *(np.repeat(values, each) for values in (body.cohesion, body.friction, body.tension)),
    )
    strains = [(0, u, by_x), (1, v, by_y), (2, u, by_y), (2, v, by_x)]
    if not body.plane:
        mass = np.einsum("tq,qi,qj->tij", volume, fewer, fewer)
        strains.append((3, u, np.linalg.solve(mass, np.einsum("tq,qi,qj->tij", measure, fewer, full))))

    def on(sides: Array) -> Array:
        return np.asarray(nodes[sides[:, None] // 3, bernstein.on_sides(DEGREE)[sides % 3]])

    ends = body.points[side_ends(body.corners, body.loaded), 0]
    along = (np.arange(DEGREE + 1) + 1) / (DEGREE + 2)  # the centroid of each polynomial of a side
    radius = 1.0 if body.plane else ends[:, :1] * (1 - along) + ends[:, 1:] * along
    pressed = np.broadcast_to(
        (body.pressure * (ends[:, 0] - ends[:, 1]))[:, None] * radius / (DEGREE + 1), (len(ends), DEGREE + 1)
    )
    entries = [(dofs[:, None, :], stress[n][:, :, None], shares[:, :, None] * rate) for n, dofs, rate in strains]
    entries.append((v, np.array(MULTIPLIER), body.weight[:, None] * np.einsum("tq,qj->tj", volume, full)))
    entries.append((2 * on(body.loaded) + 1, np.array(MULTIPLIER), pressed))
    i, j, work = (
        np.concatenate([part.ravel() for part in parts])
        for parts in zip(*(np.broadcast_arrays(*entry) for entry in entries), strict=True)
    )

    free, lidded = np.ones(v.max() + 1, bool), np.zeros(v.max() + 1, bool)
    fixed = on(np.setdiff1d(neighbours(body.corners)[1], np.concatenate([body.sliding, body.loaded])))
    free[2 * fixed] = free[2 * fixed + 1] = free[2 * on(body.sliding)] = False
    lidded[2 * on(body.loaded[body.lidded]) + 1] = True
    kept = free[i] & (work != 0)
    balance = sparse.csr_array((work[kept], (i[kept], j[kept])), shape=(len(free), program.size))
    optimum = program.solve(balance, lidded)
    x, duals = optimum.variables, optimum.duals

    rates = np.zeros((4, *shares.shape))
    for n, dofs, rate in strains:
        rates[n] -= np.einsum("tij,tj->ti", rate, duals[dofs])
    dissipation = np.einsum("cti,cti,ti->t", x[stress], rates[: len(stress)], shares)
    strain, shear_work = np.einsum("cti,qi->ctq", rates, fewer), optimum.shear_work.reshape(-1, each).sum(axis=1)
    return Kinematic(optimum.ceiling, -duals[np.stack([u, v])], strain, dissipation, shear_work)

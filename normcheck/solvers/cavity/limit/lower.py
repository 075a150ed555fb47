"""The lower bound: stresses that may jump between triangles, are in equilibrium and nowhere break the criterion.

The unknown is the stress times the radius, a quadratic in Bernstein form. Equilibrium is then exact, and the criterion
holds everywhere once it holds at the control points.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from normcheck.model.dataset import Array
from normcheck.solvers.cavity.limit import bernstein
from normcheck.solvers.cavity.limit.body import RigidPlastic
from normcheck.solvers.cavity.limit.conic import MULTIPLIER, ConicProgram, Rows, Terms
from normcheck.solvers.cavity.limit.triangles import neighbours, side_ends

_DEGREE = 2


@dataclass(frozen=True, slots=True)
class Static:
    multiplier: float
    stress: Array  # times the radius: [xx, yy, xy or hoop, triangle, point of quadrature]
    shear_work: Array  # in each triangle, on the mechanism that is dual to these stresses


def lower_bound(body: RigidPlastic) -> Static:
    _, gradients, radii = body.geometry()
    mean = radii.mean(axis=1)  # each triangle's unknowns are divided by it
    radii = radii / mean[:, None]
    at_points, at_fewer = (radii @ bernstein.powers(n).T / n for n in (_DEGREE, _DEGREE - 1))
    program, live = ConicProgram(), at_points > 1e-12  # on the axis the unknown is zero
    stress = program.variables(np.stack([live] * 3))
    hoop = program.variables(np.full(at_fewer.shape, not body.plane))
    product = bernstein.times_linear(_DEGREE, radii)
    owner = np.nonzero(live)[0]
    program.obey(
        stress[:, live],
        None if body.plane else (hoop[owner], product[live]),
        body.cohesion[owner] * at_points[live],
        body.friction[owner],
        body.tension[owner] * at_points[live],
    )

    rows, count = Rows(), hoop.size
    by_x, by_y = bernstein.derivatives(_DEGREE, gradients).reshape(2, count, -1)
    xx, yy, xy = np.repeat(stress, hoop.shape[1], axis=1)
    rows.add(count, [(xx, by_x), (xy, by_y), (hoop.ravel(), -np.repeat(1 / mean, hoop.shape[1]))])
    rows.add(count, [(xy, by_x), (yy, by_y), (MULTIPLIER, -(body.weight[:, None] * at_fewer).ravel())])

    def along(sides: Array, backwards: bool = False) -> tuple[Array, Array]:
        """The triangle and the control point, for each control point of each side."""
        points = bernstein.on_sides(_DEGREE)[sides % 3]
        return np.repeat(sides // 3, _DEGREE + 1), (points[:, ::-1] if backwards else points).ravel()

    pairs, _ = neighbours(body.corners)
    tangent = np.repeat(np.diff(body.points[side_ends(body.corners, pairs[:, 0])], axis=1)[:, 0], _DEGREE + 1, axis=0)
    for with_x, with_y in ((0, 2), (2, 1)):
        terms: Terms = []
        for sign, at in ((1, along(pairs[:, 0])), (-1, along(pairs[:, 1], backwards=True))):
            scale = sign * mean[at[0]]
            terms += [(stress[with_x][at], scale * tangent[:, 1]), (stress[with_y][at], -scale * tangent[:, 0])]
        rows.add(len(tangent), terms)
    at = along(np.concatenate([body.sliding, body.loaded]))
    rows.add(len(at[0]), [(stress[2][at], 1.0)])
    at = along(body.loaded)
    one_sided = np.concatenate([np.zeros(rows.count, bool), np.repeat(body.lidded, _DEGREE + 1)])
    rows.add(
        len(at[0]),
        [(stress[1][at], 1.0), (MULTIPLIER, np.repeat(body.pressure, _DEGREE + 1) * at_points[at] * live[at])],
    )

    optimum = program.solve(rows.matrix(program.size), one_sided)
    x = np.append(optimum.variables, 0.0)
    coefficients = np.concatenate([x[stress], np.einsum("tji,ti->tj", product, x[hoop])[None]]) * mean[:, None]
    at_quadrature = np.einsum("ctj,qj->ctq", coefficients, bernstein.values(_DEGREE))
    return Static(float(x[MULTIPLIER]), at_quadrature, np.bincount(owner, optimum.shear_work))

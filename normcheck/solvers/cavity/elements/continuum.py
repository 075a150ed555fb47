"""Six-node triangles: from movements to strains, and from stresses to forces. If round, x is the radius."""

from __future__ import annotations

from typing import Any

import numpy as np
import skfem
from scipy import sparse

from normcheck.model.dataset import Array

POINTS = 3  # of integration in a triangle


class Continuum:
    """Node n moves by unknowns 2n and 2n + 1. Forces on a round body are for one radian."""

    def __init__(self, points: Array, corners: Array, plane: bool) -> None:
        mesh = skfem.MeshTri(np.ascontiguousarray(points.T), np.ascontiguousarray(corners.T))
        basis = skfem.Basis(mesh, skfem.ElementTriP2(), intorder=2)
        self.plane, self._mesh = plane, mesh
        self.nodes: Array = basis.doflocs.T
        self.points: Array = np.asarray(basis.global_coordinates()).reshape(2, -1).T  # triangle by triangle
        self.volumes: Array = basis.dx.ravel() * (1.0 if plane else self.points[:, 0])

        count = len(self.points)
        shapes = np.array([[np.asarray(each), *each.grad] for (each,) in basis.basis]).reshape(6, 3, count)
        u = 2 * np.repeat(basis.element_dofs, POINTS, axis=1)
        self._shapes, self._owners = shapes[:, 0], u // 2
        terms: list[tuple[int, Array, Array]]
        terms = [(0, u, shapes[:, 1]), (1, u + 1, shapes[:, 2]), (2, u, shapes[:, 2]), (2, u + 1, shapes[:, 1])]
        if not plane:
            terms.append((3, u, shapes[:, 0] / self.points[:, 0]))
        rows = np.concatenate([np.tile(component * count + np.arange(count), 6) for component, _, _ in terms])
        columns = np.concatenate([each.ravel() for _, each, _ in terms])
        values = np.concatenate([each.ravel() for _, _, each in terms])
        kept = np.abs(values) > 1e-12 * np.abs(values).mean()
        self.strains = sparse.csr_array((values[kept], (rows[kept], columns[kept])), shape=(4 * count, self.nodes.size))

    def forces(self, stress: Array) -> Array:
        """The forces on the nodes that these stresses balance."""
        return np.asarray(self.strains.T @ (stress * self.volumes).ravel())

    def spread(self, density: Array) -> Array:
        """Each node's share of what has this density at the points of integration."""
        return np.bincount(self._owners.ravel(), (self._shapes * density * self.volumes).ravel())

    def pressed(self, where: Any) -> Array:
        """The forces of a unit pressure downwards on the sides of the boundary whose middles pass the test."""
        sides = self._mesh.facets_satisfying(where, boundaries_only=True)
        basis = skfem.FacetBasis(self._mesh, skfem.ElementTriP2(), facets=sides)
        forces = np.zeros(self.nodes.size)
        forces[1::2] = -skfem.LinearForm(lambda v, w: v * (1.0 if self.plane else w.x[0])).assemble(basis)
        return forces

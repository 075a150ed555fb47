"""The linear equations of a thin plate on springs. Unknowns and loads are matrices: a row for x, a column for y."""

from __future__ import annotations

import numpy as np
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded
from scipy.sparse.linalg import LinearOperator, cg

from normcheck.core.text import Text
from normcheck.model.dataset import Array
from normcheck.solvers.outcomes import NotConvergedError
from normcheck.solvers.raft.limits import rigidity
from normcheck.solvers.raft.problem import Raft
from normcheck.solvers.raft.splines import OFFSETS, Splines

ILL_CONDITIONED = Text(
    "The raft's equations could not be solved accurately: the stiffnesses of the plate and of its supports are too "
    "far apart. Check their units.",
    "Уравнения плиты не удалось решить с нужной точностью: жёсткости плиты и её опор несоизмеримы. "
    "Проверьте единицы измерения.",
)


class Plate:
    def __init__(self, raft: Raft, x: Splines, y: Splines) -> None:
        self.x, self.y, self.shape = x, y, (x.count, y.count)
        self._rigidity, self._poisson = d, nu = rigidity(raft), raft.poisson_ratio
        self._terms = [
            (d * x.bend, y.mass),
            (d * x.mass, y.bend),
            (d * nu * x.mixed, y.mixed.T),
            (d * nu * x.mixed.T, y.mixed),
            (2 * d * (1 - nu) * x.twist, y.twist),
        ]
        along = np.array([x.diagonals(term) for term, _ in self._terms])
        self._bending = along.T @ np.array([y.diagonals(term) for _, term in self._terms])

    def at_points(self, unknowns: Array) -> Array:
        return np.asarray(self.x.values @ unknowns @ self.y.values.T)

    def at_piles(self, unknowns: Array) -> Array:
        return np.asarray(np.einsum("pj,pj->p", self.x.under_piles @ unknowns, self.y.under_piles))

    def from_points(self, forces: Array) -> Array:
        return np.asarray(self.x.values.T @ forces @ self.y.values)

    def from_piles(self, forces: Array) -> Array:
        return np.asarray((self.x.under_piles.T * forces) @ self.y.under_piles)

    def moments(self, unknowns: Array) -> tuple[Array, Array, Array]:
        """At the sample points: the mean of the two bending moments, half their difference, and the twisting one."""
        x, y, scaled = self.x, self.y, -self._rigidity * unknowns
        along, across = np.hstack([x.curvatures @ scaled, x.values @ scaled]), np.hstack([y.values, y.curvatures])
        signs = np.repeat([1, -1], y.count)
        return (
            (1 + self._poisson) / 2 * along @ across.T,
            (1 - self._poisson) / 2 * signs * along @ across.T,
            (1 - self._poisson) * x.slopes @ scaled @ y.slopes.T,
        )

    def solve(self, bed: Array, piles: Array, loads: Array) -> Array:
        """With springs of stiffness `bed` at the sample points and `piles` under the piles' patches.

        A patch joins distant splines and would widen the band. So the factored matrix has each pile at a point, and
        a few steps of conjugate gradients make up the difference.
        """
        entries = self._bending + (self.y.point_pairs @ (self.x.point_pairs @ bed).T).T
        if len(piles):
            entries += (self.x.pile_pairs.multiply(piles) @ self.y.pile_pairs.T).toarray()
        factor = _Factor(entries.reshape(self.x.count, len(OFFSETS), self.y.count, len(OFFSETS)))
        if not len(piles):
            return factor.solve(loads)

        def forces(flat: Array) -> Array:
            unknowns = flat.reshape(self.shape)
            total = self.from_piles(piles * self.at_piles(unknowns))
            if bed.any():
                total += self.from_points(bed * self.at_points(unknowns))
            return np.asarray(total + sum(along @ unknowns @ across.T for along, across in self._terms)).ravel()

        square = (loads.size, loads.size)
        nearly = LinearOperator(square, lambda flat: factor.solve(flat.reshape(self.shape)).ravel(), dtype=float)
        found, stalled = cg(
            LinearOperator(square, forces, dtype=float), loads.ravel(), rtol=1e-5, maxiter=200, M=nearly
        )
        if stalled:
            raise NotConvergedError(ILL_CONDITIONED)
        return np.asarray(found.reshape(self.shape))


class _Factor:
    """Cholesky's factor in a band, with the unknowns numbered along the shorter side first."""

    def __init__(self, entries: Array) -> None:
        self._turned = entries.shape[2] > entries.shape[0]
        entries = entries.transpose(2, 3, 0, 1) if self._turned else entries
        outer, _, inner, _ = entries.shape
        band = np.zeros((outer, inner, 3 * inner + 4))
        band[:, :, :4] = entries[:, 3, :, 3:]
        for offset in (1, 2, 3):
            band[:, :, offset * inner - 3 : offset * inner + 4] = entries[:, 3 + offset]
        try:
            self._band = cholesky_banded(band.reshape(outer * inner, -1).T, True, lower=True, check_finite=False)
        except LinAlgError:
            raise NotConvergedError(ILL_CONDITIONED) from None

    def solve(self, loads: Array) -> Array:
        loads = loads.T if self._turned else loads
        found = cho_solve_banded((self._band, True), loads.ravel(), check_finite=False).reshape(loads.shape)
        return np.asarray(found.T if self._turned else found)

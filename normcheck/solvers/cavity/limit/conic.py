"""The conic program of both bounds: the greatest multiplier for which balanced stresses obey Mohr-Coulomb."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import clarabel
import numpy as np
from scipy import sparse

from normcheck.model.dataset import Array

MOST = 30.0  # the multiplier's ceiling: a body may carry any multiple of its loads
MULTIPLIER = 0  # its column
_FAULT = 1e-4  # the residuals are checked anew, whatever the solver says of them
_DOUBT = 5e-3  # the share of the multiplier that the dual's residuals may be worth
# The weight of the cost, and whether to refine each step. The solver's regularisation pulls the stresses towards zero,
# and where they far exceed the loads, as in a thin strong layer, only a heavy cost outweighs it.
_ATTEMPTS = ((30.0, False), (3000.0, False), (3000.0, True), (30.0, True), (1.0, True))
Terms = list[tuple[Any, Any]]  # columns and their coefficients; the first axis runs over rows


class UnsolvedError(Exception):
    """The solver gave no point that can be trusted."""


@dataclass(frozen=True, slots=True)
class Optimum:
    variables: Array
    duals: Array  # of the rows of balance
    ceiling: float  # what the multiplier cannot exceed, whatever the solver's tolerance
    shear_work: Array  # at each point that is held within the criterion


class Rows:
    """Sums of terms, each with a constant."""

    def __init__(self) -> None:
        self.count = 0
        self.entries: list[tuple[Array, Array, Array]] = []
        self.constants: list[Array] = [np.zeros(0)]

    def add(self, count: int, terms: Terms, constant: Any = 0.0) -> None:
        """A negative column stands for a variable that is zero."""
        for columns, coefficients in terms:
            shape = np.broadcast_shapes(np.shape(columns), np.shape(coefficients)) or (count,)
            rows = (self.count + np.arange(count)).reshape(-1, *[1] * (len(shape) - 1))
            i, j, v = (np.broadcast_to(each, shape).ravel() for each in (rows, columns, coefficients))
            kept = (j >= 0) & (v != 0)
            self.entries.append((i[kept], j[kept], v[kept]))
        self.constants.append(np.broadcast_to(constant, (count,)))
        self.count += count

    def matrix(self, columns: int) -> sparse.csr_array:
        i, j, v = (np.concatenate(each) for each in zip(*self.entries, strict=True))
        return sparse.csr_array((v, (i, j)), shape=(self.count, columns))


class ConicProgram:
    def __init__(self) -> None:
        self.size = 1
        self.limits = Rows()  # each at least 0
        self.cones = Rows()  # all the radii, then all the first components, then all the second
        self.limits.add(1, [(MULTIPLIER, -1.0)], MOST)

    def variables(self, wanted: Array) -> Array:
        """Columns where they are wanted, and -1 elsewhere."""
        columns = np.where(wanted, self.size + np.cumsum(wanted).reshape(wanted.shape) - 1, -1)
        self.size += int(wanted.sum())
        return columns

    def obey(
        self, stress: Array, hoop: tuple[Array, Array] | None, cohesion: Array, friction: Array, tension: Array
    ) -> None:
        """Hold points within the criterion. `stress` is the columns of xx, yy and xy; `hoop` is a term."""
        xx, yy, xy = stress
        count, sine, strength = len(xx), np.sin(friction), cohesion * np.cos(friction)
        cut = np.isfinite(tension)
        if hoop is None and not cut.any():
            self.cones.add(count, [(xx, -sine / 2), (yy, -sine / 2)], strength)
        else:
            radius = self.variables(np.ones(count, bool))  # at least that of Mohr's circle in the plane
            self.cones.add(count, [(radius, 1.0)])
            self.limits.add(count, [(xx, -sine / 2), (yy, -sine / 2), (radius, -1.0)], strength)
            self.limits.add(int(cut.sum()), [(xx[cut], -0.5), (yy[cut], -0.5), (radius[cut], -1.0)], tension[cut])
            if hoop is not None:
                columns, shares = hoop
                for sign in (1, -1):
                    own, other = (sine + sign) / 2, (sine - sign) / 2
                    terms = [(xx, -own / 2), (yy, -own / 2), (radius, -sign * own), (columns, -other[:, None] * shares)]
                    self.limits.add(count, terms, strength)
                self.limits.add(int(cut.sum()), [(columns[cut], -shares[cut])], tension[cut])
        self.cones.add(count, [(xx, 0.5), (yy, -0.5)])
        self.cones.add(count, [(xy, 1.0)])

    def solve(self, balance: sparse.csr_array, one_sided: Array) -> Optimum:
        """The rows of `balance` are 0, or at most 0 where they are one-sided."""
        norms = np.sqrt(balance[:, 1:].power(2).sum(axis=1))
        norms = np.where(norms > 0, norms, np.abs(balance[:, [MULTIPLIER]].toarray()[:, 0]))
        equal, unequal = np.flatnonzero((norms > 0) & ~one_sided), np.flatnonzero((norms > 0) & one_sided)
        kept = np.concatenate([equal, unequal])
        by_cone = np.arange(self.cones.count).reshape(3, -1).T.ravel()
        matrix = sparse.vstack(
            [
                sparse.diags_array(1 / norms[kept]) @ balance[kept],
                -self.limits.matrix(self.size),
                -self.cones.matrix(self.size)[by_cone],
            ],
            format="csc",
        )
        constants = np.concatenate(
            [np.zeros(len(kept)), *self.limits.constants, np.concatenate(self.cones.constants)[by_cone]]
        )
        linear = len(kept) + self.limits.count
        cones = [clarabel.ZeroConeT(len(equal)), clarabel.NonnegativeConeT(linear - len(equal))]
        cones += [clarabel.SecondOrderConeT(3)] * (self.cones.count // 3)
        cost = np.zeros(self.size)
        cost[MULTIPLIER] = -1.0

        nothing = sparse.csc_array((self.size, self.size))
        for weight, careful in _ATTEMPTS:
            solver = clarabel.DefaultSolver(
                nothing, weight * cost, matrix, constants, cones, _settings(weight, careful)
            )
            solution = solver.solve()
            x, z = np.array(solution.x), np.array(solution.z) / weight
            ceiling, scale = -solution.obj_val_dual / weight, max(x[MULTIPLIER], 1)
            slack = constants - matrix @ x
            radius, *circle = slack[linear:].reshape(-1, 3).T
            faults = np.abs(slack[: len(equal)]), -slack[len(equal) : linear], np.hypot(*circle) - radius
            feasible = np.concatenate(faults).max() < _FAULT and solution.r_dual < _FAULT
            doubt = np.abs(x) @ np.abs(matrix.T @ z + cost)
            if feasible and abs(ceiling - x[MULTIPLIER]) < 10 * _FAULT * scale and doubt < _DOUBT * scale:
                duals = np.zeros(len(norms))
                duals[kept] = z[: len(kept)] / norms[kept]
                return Optimum(x, duals, max(ceiling, float(x[MULTIPLIER])), radius * z[linear::3])
        raise UnsolvedError


def _settings(weight: float, careful: bool) -> Any:
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.max_iter = 80
    settings.max_threads = 1
    settings.direct_solve_method = "qdldl" if careful else "faer"
    settings.iterative_refinement_enable = careful  # it nearly doubles the time
    settings.static_regularization_constant = 1e-7  # some equations of equilibrium follow from others
    settings.tol_gap_abs, settings.tol_gap_rel = 1e-4 * weight, 1e-4
    settings.tol_feas = 1e-6
    return settings

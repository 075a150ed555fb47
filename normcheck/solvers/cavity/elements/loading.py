"""Loads an elastoplastic body step by step, keeping it in equilibrium.

Corrections come from a matrix that is factored seldom, and Anderson mixing speeds them up. It is the elastic matrix at
first, and after each spell that does not converge it is drawn towards the tangent one. Where the flow is not associated
points may flip between yielding and unloading for ever, so from the second spell on the best state of each is kept, and
its residual is removed as a further step.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from normcheck.model.dataset import Array
from normcheck.solvers.cavity.elements.continuum import Continuum
from normcheck.solvers.cavity.elements.mixing import AndersonMixer, norm
from normcheck.solvers.cavity.elements.plasticity import Soils

_ON_THE_WAY = 5e-3  # the tolerance of all steps but the last
_SPELL, _MOST_SPELLS = 25, 20  # iterations in a spell, and spells in a step
_MOST_ITERATIONS = 1500  # for a whole load
_ELASTIC = 0.2  # the share of the elastic matrix that keeps the tangent one well conditioned
_NUDGE = 1e-9  # a strain


class StalledError(Exception):
    def __init__(self, share: float) -> None:
        super().__init__(share)
        self.share = share  # of the load that was carried


class Loading:
    """One load, added to those that the given stresses balance. `stress` and `yielding` follow it."""

    def __init__(self, body: Continuum, soils: Soils, stress: Array, fixed: Array) -> None:
        self.soils, self.stress, self._free = soils, stress, ~fixed
        self.yielding = np.zeros(stress.shape[1], bool)  # in the last step
        self.iterations = 0
        self._strains = body.strains[:, np.flatnonzero(self._free)].tocsr()
        self._forces = (self._strains.T @ sparse.diags_array(np.tile(body.volumes, 4))).tocsr()
        self._moduli = np.array([soils.elastic(np.outer(unit, np.ones(stress.shape[1]))) for unit in np.eye(4)])
        self._solve = self._factored(self._moduli)

    def apply(self, load: Array, steps: int = 10, tolerance: float = 1e-3, longest: float = np.inf) -> Array:
        """The movements that it causes. The tolerance is a share of the load; beyond `longest` they have run away."""
        start, load = self._forces @ self.stress.ravel(), load[self._free]
        shares = 1 - np.linspace(1, 0, steps + 1) ** 1.3  # the last steps are the hardest
        movement, rate = np.zeros(len(self._free)), self._solve(load)
        for n, stride in enumerate(np.diff(shares), 1):
            allowed = (tolerance if n == steps else max(tolerance, _ON_THE_WAY)) * norm(load)
            step = self._balance(start + load * shares[n], rate * stride, allowed, longest - np.abs(movement).max())
            if step is None:
                raise StalledError(shares[n - 1])
            movement[self._free] += step
            rate = step / stride
        return movement

    def _balance(self, target: Array, step: Array, allowed: float, room: float) -> Array | None:
        total = np.zeros(len(step))
        self.yielding[:] = False
        for spell in range(_MOST_SPELLS):
            size, step, trial = self._iterate(target, step, allowed)
            if not np.abs(total + step).max() <= room or self.iterations > _MOST_ITERATIONS:
                break
            stress = self.soils.returned(trial)
            if spell or size <= allowed:
                self.stress = stress
                self.yielding |= self.soils.excess(trial) > 0
                total, step = total + step, np.zeros(len(step))
            if size <= allowed:
                return total
            tangent = np.array([self.soils.returned(trial + _NUDGE * each) - stress for each in self._moduli]) / _NUDGE
            self._solve = self._factored(_ELASTIC * self._moduli + (1 - _ELASTIC) * tangent)
        return None

    def _iterate(self, target: Array, step: Array, allowed: float) -> tuple[float, Array, Array]:
        """The least residual of a spell, with its step and its trial stresses."""
        mixer, best = AndersonMixer(len(step)), (np.inf, step, self.stress)
        for n in range(_SPELL):
            self.iterations += 1
            trial = self.stress + self.soils.elastic((self._strains @ step).reshape(4, -1))
            residual = target - self._forces @ self.soils.returned(trial).ravel()
            size = norm(residual)
            if size < best[0] or n == 1:  # never the starting point, or the next spell would repeat this one
                best = size, step, trial
            if not size > allowed:
                break
            step = mixer.next(step, self._solve(residual))
        return best

    def _factored(self, moduli: Array) -> Callable[[Array], Array]:
        """`moduli` is [strain, stress, point]."""
        blocks = sparse.block_array([[sparse.diags_array(row) for row in moduli[:, n]] for n in range(4)], format="csr")
        matrix = (self._forces @ blocks @ self._strains).tocsc()
        factors = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
        solve: Callable[[Array], Array] = factors.solve
        return solve

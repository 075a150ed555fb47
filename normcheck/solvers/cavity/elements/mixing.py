"""Anderson mixing. Its long products avoid BLAS, which would start threads."""

from __future__ import annotations

import numpy as np

from normcheck.model.dataset import Array

_MEMORY = 10


class AndersonMixer:
    def __init__(self, size: int) -> None:
        self._changes, self._moves = np.zeros((2, _MEMORY, size))
        self._gram = np.zeros((_MEMORY, _MEMORY))
        self._count = 0
        self._last: tuple[Array, Array] | None = None

    def next(self, point: Array, correction: Array) -> Array:
        """The blend of the recent corrected points whose correction should be least."""
        corrected = point + correction
        last, self._last = self._last, (corrected, correction)
        if last is None:
            return np.asarray(corrected)
        slot, self._count = self._count % _MEMORY, self._count + 1
        used, change = min(self._count, _MEMORY), correction - last[1]
        size = norm(change) or 1.0
        self._moves[slot], self._changes[slot] = (corrected - last[0]) / size, change / size
        changes = self._changes[:used]
        self._gram[slot, :used] = self._gram[:used, slot] = np.einsum("ij,j->i", changes, changes[slot])
        gram = self._gram[:used, :used] + 1e-8 * np.eye(used)
        shares = np.linalg.solve(gram, np.einsum("ij,j->i", changes, correction))
        return np.asarray(corrected - np.einsum("i,ij->j", shares, self._moves[:used]))


def norm(vector: Array) -> float:
    return float(np.sqrt(np.einsum("i,i->", vector, vector)))

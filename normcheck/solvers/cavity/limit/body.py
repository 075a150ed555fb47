"""A rigid-plastic body with loads and supports. Tension is positive, y runs up, and in a round one x is the radius."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from normcheck.model.dataset import Array


@dataclass(frozen=True, slots=True)
class RigidPlastic:
    """A side of the boundary that is in none of the lists is fixed. The multiplier acts on weights and pressures."""

    points: Array
    corners: Array
    plane: bool
    weight: Array  # this and the next three for each triangle
    cohesion: Array
    friction: Array  # radians
    tension: Array  # infinite for no cut-off
    sliding: Array  # upright sides on rollers, the axis among them
    loaded: Array  # level sides that are free to move
    pressure: Array  # on each of those
    lidded: Array  # whether each of those may not move outwards

    def geometry(self) -> tuple[Array, Array, Array]:
        """Each triangle's area, the gradients of its barycentric coordinates, and its corners' radii (1 if plane)."""
        at = self.points[self.corners]
        sides = np.roll(at, 1, axis=1) - np.roll(at, 2, axis=1)
        twice = sides[:, 0, 0] * sides[:, 1, 1] - sides[:, 0, 1] * sides[:, 1, 0]
        gradients = np.stack([-sides[..., 1], sides[..., 0]], axis=2) / twice[:, None, None]
        return twice / 2, gradients, np.ones(self.corners.shape) if self.plane else at[..., 0]

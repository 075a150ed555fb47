"""What the models of a cavity give: plain data, in metres, that survive `dataclasses.asdict` and JSON."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypedDict


class ArchPicture(TypedDict):
    """The finer grid, on one side of the axis. A run of cells is its row, its first column and the one past it."""

    xs: list[float]
    depths: list[float]  # from the roof up, as the rows are
    arch: list[list[int]]  # runs of the plastic cells that are joined to the roof
    plastic: list[list[int]]  # runs of the other plastic cells


class MechanismPicture(TypedDict):
    """How the cover fails, on one side of the axis."""

    reach: float  # the ground is at rest farther from the axis than this
    top: float  # and above this depth
    shear: list[list[float]]  # x and depth of three corners, then the rate of shear from 0 to 1
    arrows: list[list[float]]  # x, depth, and the velocity outwards and downwards as a share of the greatest


@dataclass(frozen=True, slots=True)
class MeshRun:
    cell: float  # the size of a cell beside the cavity
    unknowns: int
    arch_height: float
    roof_movement: float
    surface_settlement: float


@dataclass(frozen=True, slots=True)
class Arch:
    """Each value is the higher of the two meshes'. Movements are those that the cavity causes."""

    arch_height: float
    roof_movement: float
    surface_settlement: float  # under a footing, at the level of its base
    reaches_surface: bool
    meshes: list[MeshRun]  # the coarser first
    picture: ArchPicture

    @staticmethod
    def of(data: Mapping[str, Any]) -> Arch:
        """The inverse of `dataclasses.asdict`."""
        return Arch(**{**data, "meshes": [MeshRun(**each) for each in data["meshes"]]})


@dataclass(frozen=True, slots=True)
class Bracket:
    """A stability factor or a critical width lies between these, which are at most 5 % apart.

    Both are 0 if the roof has no cohesion. Beyond the range that is searched, one end is open: `high` is None if the
    cover still stands at `low`, and `low` is 0 if it still falls at `high`.
    """

    low: float
    high: float | None
    picture: MechanismPicture | None = None  # only for a stability factor whose mechanism was found

    @staticmethod
    def of(data: Mapping[str, Any]) -> Bracket:
        """The inverse of `dataclasses.asdict`."""
        return Bracket(**data)

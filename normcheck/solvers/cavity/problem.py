"""What the models of a cavity are given. Units are kN, m, kPa and degrees, and depths run down from the surface."""

from __future__ import annotations

from dataclasses import dataclass

VERSION = 2  # raise it when a change would alter a result, so that stored ones are solved again


@dataclass(frozen=True, slots=True)
class Material:
    """Mohr-Coulomb soil, in effective stresses. The unit weight is the total one, above and below the water."""

    unit_weight: float
    cohesion: float
    friction_angle: float
    modulus: float
    poisson_ratio: float
    at_rest: float
    dilatancy: float = 0.0
    tensile_strength: float | None = None  # None for no cut-off


@dataclass(frozen=True, slots=True)
class Stratum:
    bottom: float
    material: Material


@dataclass(frozen=True, slots=True)
class Footing:
    """A uniform pressure that is centred over the cavity."""

    pressure: float
    depth: float = 0.0
    width: float | None = None  # its diameter, or in plane strain its width; None if it has no end


@dataclass(frozen=True, slots=True)
class Cover:
    """Level strata on rigid rock, whose roof is the last one's bottom. A grouted zone is one more stratum."""

    strata: tuple[Stratum, ...]
    cavity: float  # its diameter, or in plane strain its width
    plane: bool = False
    water_depth: float | None = None  # of the water table in the cover
    cavity_head_depth: float | None = None  # of the head in the cavity; None for that of the water table
    footing: Footing | None = None
    seal_depth: float | None = None  # of the top of the strata that part the two heads; None for the last stratum's

"""What the model of a raft finds, as plain data. Units are kN, m and kPa, and a point is `[x, y]`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

LEVELS = 6  # the bands of a map


@dataclass(frozen=True, slots=True)
class RaftPeak:
    value: float
    hole: list[float] | None  # the hole's centre, which may lie off the plan; None with no hole
    at: list[float] | None  # where it acts; None for a figure of the whole raft
    dropped: list[int]  # the piles inside that hole, by their index in `Raft.piles`


@dataclass(frozen=True, slots=True)
class RaftEffects:
    """The figures of the bed are None without a bed, and those of piles without piles."""

    sagging_moment: RaftPeak  # the principal moment that stretches the underside, kN·m/m
    hogging_moment: RaftPeak  # the one that stretches the top, also positive
    shear: RaftPeak  # kN/m
    settlement: RaftPeak
    tilt: RaftPeak  # the slope of the plane that fits the settlements best
    bed_pressure: RaftPeak | None = None
    lifted_share: RaftPeak | None = None  # of the whole base
    greatest_pile_load: RaftPeak | None = None
    least_pile_load: RaftPeak | None = None  # of the piles that still work; below zero it is pulled
    piles_dropped: RaftPeak | None = None  # the most piles in one hole


@dataclass(frozen=True, slots=True)
class RaftCollapse:
    """No reactions can balance the loads."""

    kind: str  # "unsupported" if nothing is left under the raft, else "overturns"
    hole: list[float] | None  # None if it falls even with no hole
    dropped: list[int]


@dataclass(frozen=True, slots=True)
class RaftPicture:
    """A map is rows of equal pixels from y = 0 up, each a digit: which of `LEVELS` equal bands up to the peak it is."""

    lines_x: list[float]  # the mesh on which the effect of the hole was found, for the greater of the two moments
    lines_y: list[float]
    sagging: list[str]  # with the hole where that moment is worst
    hogging: list[str]


@dataclass(frozen=True, slots=True)
class RaftResult:
    """With a `collapse` there is no `worst` and no `picture`, and no `intact` either if it needs no hole."""

    worst: RaftEffects | None  # over all places of the hole, and none
    intact: RaftEffects | None
    collapse: RaftCollapse | None
    cell: float
    patch: float | None  # the side of the smallest square over which a column or a pile is spread
    positions: int
    complete: bool  # False if the sweep was thinned to bound the work, so that a worse place may exist
    picture: RaftPicture | None

    @staticmethod
    def from_plain(data: Mapping[str, Any]) -> RaftResult:
        """The reverse of `dataclasses.asdict`."""
        parts = {
            "worst": _effects(data["worst"]),
            "intact": _effects(data["intact"]),
            "collapse": data["collapse"] and RaftCollapse(**data["collapse"]),
            "picture": data["picture"] and RaftPicture(**data["picture"]),
        }
        return RaftResult(**{**data, **parts})


def _effects(data: Mapping[str, Any] | None) -> RaftEffects | None:
    return RaftEffects(**{name: peak and RaftPeak(**peak) for name, peak in data.items()}) if data else None

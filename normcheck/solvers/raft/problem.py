"""What the model of a raft is given. Units are kN, m and kPa; x runs along the length from a corner, and y across."""

from __future__ import annotations

from dataclasses import dataclass

VERSION = 1  # raise it when a change would alter a result, so that stored ones are solved again


@dataclass(frozen=True, slots=True)
class ColumnLoad:
    x: float
    y: float
    load: float
    size: float = 0.0  # the side of its section; the load is spread over this plus the plate's thickness


@dataclass(frozen=True, slots=True)
class Pile:
    x: float
    y: float
    stiffness: float  # the same when pushed and when pulled
    size: float = 0.0  # as for a column


@dataclass(frozen=True, slots=True)
class Raft:
    length: float
    width: float
    thickness: float
    modulus: float
    poisson_ratio: float
    subgrade_modulus: float  # 0 for a cap that does not bear on the ground
    pressure: float  # spread evenly, beside the columns
    diameter: float  # of the hole, its rim included
    rim: float = 0.0  # the width inside the hole's edge over which the bed's stiffness falls linearly
    remaining_stiffness: float = 0.0  # the share that bed and piles keep in the hole: 0 in a sinkhole, more in a trough
    columns: tuple[ColumnLoad, ...] = ()
    piles: tuple[Pile, ...] = ()
    moment_x: float = 0.0  # about the centre of the plan; presses the side of larger y
    moment_y: float = 0.0  # presses the side of larger x
    hanging_load: float = 0.0  # on the cap from each pile in the hole, its rim included

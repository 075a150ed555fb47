"""Covers over a cavity, for the tests of its models."""

import math

from normcheck.solvers.cavity.problem import Cover, Material, Stratum


def soil(weight, cohesion, friction, megapascals=20, poisson=0.35, at_rest=None, **more):
    at_rest = at_rest or 1 - math.sin(math.radians(friction))
    return Material(weight, cohesion, friction, 1000 * megapascals, poisson, at_rest, **more)


def cover(cavity, *strata, **more):
    return Cover(tuple(Stratum(bottom, material) for bottom, material in strata), cavity, **more)


SAND, LOAM, CLAY = soil(18, 0, 30, 30, 0.3), soil(20, 20, 22, 18), soil(19, 30, 18)
UNDRAINED = soil(18, 30, 0, 20, 0.45)
DEEP = cover(2.9, (45, soil(18, 80, 20, 25, 0.4, 0.6667)))
TRAPDOOR = cover(6, (6, UNDRAINED))
LAYERED = cover(3, (10, SAND), (14, LOAM), (20, CLAY))

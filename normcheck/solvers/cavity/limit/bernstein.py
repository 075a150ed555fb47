"""Polynomials on a triangle in Bernstein form, whose values lie in the convex hull of their coefficients."""

from __future__ import annotations

import functools
import itertools
import math

import numpy as np
from skfem.quadrature import get_quadrature_tri

from normcheck.model.dataset import Array

_points, _weights = get_quadrature_tri(6)
POINTS: Array = np.column_stack([1 - _points.sum(axis=0), *_points])  # barycentric
WEIGHTS: Array = 2 * _weights  # they add up to 1


@functools.cache
def corners(degree: int) -> list[tuple[int, ...]]:
    """Each control point, as the corners of which it is the mean."""
    return list(itertools.combinations_with_replacement(range(3), degree))


def powers(degree: int) -> Array:
    return np.array([[each.count(corner) for corner in range(3)] for each in corners(degree)])


def values(degree: int, points: Array = POINTS) -> Array:
    """[point, polynomial]"""
    ways = [math.factorial(degree) / math.prod(map(math.factorial, each)) for each in powers(degree)]
    return np.asarray(ways * (points[:, None, :] ** powers(degree)).prod(axis=2))


@functools.cache
def _raised(degree: int) -> Array:
    """[corner, lower, higher]: 1 where a control point of the degree below, with that corner added, is this one."""
    return np.array(
        [
            [[tuple(sorted((*low, n))) == high for high in corners(degree)] for low in corners(degree - 1)]
            for n in range(3)
        ],
        dtype=float,
    )


def derivatives(degree: int, gradients: Array) -> Array:
    """[direction, triangle, coefficient of the derivative, coefficient], given the barycentric gradients."""
    return np.asarray(degree * np.einsum("tnd,nij->dtij", gradients, _raised(degree)))


def times_linear(degree: int, at_corners: Array) -> Array:
    """[triangle, coefficient of the product, coefficient of the degree below]"""
    return np.asarray(np.einsum("tn,nij,jn->tji", at_corners, _raised(degree), powers(degree) / degree))


def on_sides(degree: int) -> Array:
    """[side, n]: the control points of the side that faces each corner, anticlockwise."""
    return np.array(
        [
            [
                corners(degree).index(tuple(sorted([(side + 1) % 3] * (degree - n) + [(side + 2) % 3] * n)))
                for n in range(degree + 1)
            ]
            for side in range(3)
        ]
    )

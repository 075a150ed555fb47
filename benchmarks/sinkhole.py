"""The search for the worst place of a 6 m sinkhole, among piles 1.5 m apart."""

import functools
import math

import numpy as np
from common import side_by_side

from normcheck.solvers.pile_group import Group, worst_circle


def group(count: int, scatter: float) -> Group:
    side, ones = math.isqrt(count), np.ones(count)
    points = np.array([(n % side, n // side) for n in range(count)]) * 1.5
    points += np.random.default_rng(1).uniform(-scatter, scatter, points.shape)
    return Group(points, 1000 * count, 300 * count, 500 * count, 2000 * ones, 0 * ones, 100 * ones, 0 * ones)


def main() -> None:
    for name, scatter in (("on a grid", 0.0), ("as built, up to 0.1 m off", 0.1)):
        works = {str(n): functools.partial(worst_circle, group(n, scatter), 6.0) for n in (100, 400, 1000, 4000)}
        print(name + ":", ", ".join(f"{n} piles {seconds:.2f} s" for n, seconds in side_by_side(works, 3).items()))


if __name__ == "__main__":
    main()

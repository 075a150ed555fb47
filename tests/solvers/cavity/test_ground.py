import math
import subprocess
import sys
from dataclasses import replace

import pytest
from covers import CLAY, LAYERED, cover

from normcheck.solvers.cavity.arch import solve_arch
from normcheck.solvers.cavity.bounds import solve_stability
from normcheck.solvers.cavity.ground import skeleton
from normcheck.solvers.cavity.problem import Footing
from normcheck.solvers.outcomes import BeyondModelError


@pytest.mark.parametrize(
    ("water", "weights"),
    [
        ({}, [18, 20, 19]),
        ({"water_depth": 4}, [18, 8, 10, 9]),
        ({"water_depth": 4, "cavity_head_depth": 10}, [18, 8, 10, 9 + 10 * 6 / 6]),
        ({"water_depth": 4, "cavity_head_depth": 10, "seal_depth": 10}, [18, 8, 10 + 6, 9 + 6]),
        ({"water_depth": 4, "cavity_head_depth": 30, "seal_depth": 10}, [18, 8, 10 + 16, 9 + 16]),
        ({"water_depth": 17, "cavity_head_depth": 25}, [18, 20, 19]),
        ({"cavity_head_depth": 17}, [18, 20, 19 - 10 * 3 / 6]),
    ],
)
def test_seepage_adds_the_gradient_to_the_buoyant_weight(water, weights):
    assert [each.weight for each in reversed(skeleton(replace(LAYERED, **water)).slices)] == pytest.approx(weights)


def test_the_soil_above_a_footing_is_a_surcharge():
    ground = skeleton(replace(LAYERED, water_depth=1, footing=Footing(300, 3, 8)))
    assert (ground.height, ground.surcharge, ground.pressure, ground.edge) == (17, 54 - 20, 300 - 20, 4)


@pytest.mark.parametrize("solve", [solve_arch, solve_stability])
@pytest.mark.parametrize(
    ("bad", "words"),
    [
        (cover(3), "soil over the rock"),
        (cover(3, (10, CLAY), (8, CLAY)), "go downwards"),
        (cover(0, (10, CLAY)), "at least 0.01 m"),
        (cover(math.nan, (10, CLAY)), "at least 0.01 m"),
        (cover(3, (10, replace(CLAY, poisson_ratio=0.5))), "down to 10 m, Poisson"),
        (cover(3, (10, replace(CLAY, dilatancy=25))), "dilatancy"),
        (cover(3, (10, replace(CLAY, cohesion=0, friction_angle=0))), "neither cohesion nor friction"),
        (cover(3, (10, replace(CLAY, tensile_strength=0))), "no tensile strength"),
        (cover(3, (10, CLAY), cavity_head_depth=-10), "lifts the soil"),
        (cover(3, (10, CLAY), seal_depth=10), "sealing strata"),
        (cover(3, (10, CLAY), footing=Footing(200, 10)), "above the rock"),
        (cover(3, (10, CLAY), footing=Footing(20, 5), water_depth=0), "lifts the foundation"),
    ],
)
def test_refusals(solve, bad, words):
    with pytest.raises(BeyondModelError) as refusal:
        solve(bad)
    assert words in refusal.value.why.en and refusal.value.why.ru != refusal.value.why.en


def test_the_entry_points_and_the_drawings_load_no_solver():
    modules = "normcheck.solvers.cavity.arch, normcheck.solvers.cavity.bounds, normcheck.report.drawings.cavity"
    code = f"import sys, {modules}; sys.exit(bool({{'scipy', 'skfem', 'clarabel'}} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0

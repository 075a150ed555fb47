import dataclasses
import json
from dataclasses import replace

import pytest
from covers import CLAY, DEEP, LAYERED, LOAM, SAND, UNDRAINED, cover, soil

from normcheck.solvers.cavity.arch import solve_arch
from normcheck.solvers.cavity.ground import skeleton
from normcheck.solvers.cavity.opening import open_cavity
from normcheck.solvers.cavity.problem import Footing
from normcheck.solvers.cavity.results import Arch
from normcheck.solvers.outcomes import BeyondModelError, NotConvergedError

ELASTIC = soil(18, 1e6, 0, 25, 0.3, at_rest=0.3 / 0.7)


def quickly(cover):
    return solve_arch(cover, divisions=(12,))


def values(arch):
    return arch.arch_height, arch.roof_movement, arch.surface_settlement


def test_an_elastic_roof_on_a_smooth_base_moves_as_a_penny_crack_does():
    run = open_cavity(skeleton(cover(2.9, (45, ELASTIC))), 2.9, 32, 0.5, rough=False).run
    assert run.roof_movement == pytest.approx(0.05443, rel=0.02) and run.arch_height == 0


def test_a_deep_cavity_in_clay():
    arch = solve_arch(DEEP)
    assert arch.roof_movement == pytest.approx(0.062, rel=0.04)
    assert arch.arch_height == pytest.approx(1.3, rel=0.15) and not arch.reaches_surface


def test_sand_loam_and_clay():
    arch = solve_arch(LAYERED)
    assert arch.arch_height == pytest.approx(1.75, rel=0.12)
    coarse, fine = arch.meshes
    assert fine.cell < coarse.cell <= 3 / 24 and values(arch) == tuple(map(max, values(coarse), values(fine)))
    stored = json.dumps(dataclasses.asdict(arch))
    assert Arch.of(json.loads(stored)) == arch and len(stored) < 20_000


def test_near_collapse_the_zone_reaches_the_surface():
    arch = solve_arch(cover(3, (6, UNDRAINED), plane=True), divisions=(24,))
    assert arch.reaches_surface and arch.arch_height == 6


def test_sand_that_yields_at_the_surface_is_no_part_of_the_arch():
    arch = quickly(cover(3, (2, soil(18, 0, 25, at_rest=0.41)), (9, soil(19, 50, 18)), plane=True))
    assert arch.picture["plastic"] and arch.arch_height < 3


def test_submerged_soil_acts_as_lighter_soil():
    wet, light = cover(3, (20, CLAY), water_depth=0), cover(3, (20, replace(CLAY, unit_weight=9)))
    assert quickly(wet) == quickly(light)


@pytest.mark.parametrize(
    ("changes", "stress"),
    [
        ({"water_depth": 5}, 540 - 250),
        ({"water_depth": 5, "cavity_head_depth": 20, "seal_depth": 10}, 540 - 100),
        ({"footing": Footing(300)}, 540 + 300),
        ({"footing": Footing(300, 3, width=150)}, 540 - 54 + 300),
        ({"footing": Footing(300, width=0.5)}, 540),
    ],
    ids=["still water", "seepage", "endless footing", "wide footing", "narrow footing"],
)
def test_a_deep_elastic_roof_moves_in_proportion_to_the_effective_stress_on_it(changes, stress):
    dry = cover(1, (30, ELASTIC))
    ratio = quickly(replace(dry, **changes)).roof_movement / quickly(dry).roof_movement
    assert ratio == pytest.approx(stress / 540, rel=0.015)


def test_a_thin_grouted_layer_bends_as_a_clamped_plate():
    grout, slurry = soil(20, 1e6, 0, 20_000, 0.2), soil(18, 1e6, 0, 0.01, 0.2)
    rigidity = 20e6 * 0.2**3 / 12 / (1 - 0.2**2)
    exact = (18 * 0.5 + 20 * 0.2) * 6**4 / 64 / rigidity
    assert exact < solve_arch(cover(12, (0.5, slurry), (0.7, grout))).roof_movement < 1.12 * exact  # the support yields


def test_a_seam_of_the_same_soil_changes_nothing_and_a_weak_one_is_taken():
    whole = quickly(cover(3, (10, LOAM), (20, CLAY)))
    assert quickly(cover(3, (10, LOAM), (19, CLAY), (19.01, CLAY), (20, CLAY))) == whole
    weak = quickly(cover(3, (10, LOAM), (19, CLAY), (19.01, soil(17, 10, 10)), (20, CLAY)))
    assert whole.roof_movement < weak.roof_movement < 1.5 * whole.roof_movement


def test_a_cover_that_cannot_stand_gives_no_number_and_claims_no_collapse():
    with pytest.raises(NotConvergedError, match="does not prove a collapse"):
        solve_arch(cover(12, (6, UNDRAINED)))


def test_sand_on_the_cavity_forms_no_arch():
    with pytest.raises(BeyondModelError, match="no cohesion"):
        solve_arch(cover(3, (10, SAND)))


def test_stresses_at_rest_that_the_soil_cannot_bear_are_refused():
    with pytest.raises(BeyondModelError, match="before there is any cavity"):
        solve_arch(cover(3, (20, replace(UNDRAINED, at_rest=0.5))))

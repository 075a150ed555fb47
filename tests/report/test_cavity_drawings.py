import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from covers import TRAPDOOR, cover, soil

from normcheck.report.drawings.cavity import arch_drawings, mechanism_drawing
from normcheck.solvers.cavity.arch import solve_arch
from normcheck.solvers.cavity.bounds import solve_stability
from normcheck.solvers.cavity.problem import Footing
from normcheck.solvers.cavity.results import Bracket

COVER = replace(TRAPDOOR, water_depth=1, footing=Footing(40, 0.5, 4))


def words(drawing):
    return " ".join(ElementTree.fromstring(drawing.svg).itertext())


@pytest.fixture(scope="module")
def solved():
    return solve_arch(COVER, divisions=(12,)), solve_stability(COVER)


def test_the_drawings_give_the_arch_the_mesh_and_the_loads(solved):
    arch, stability = solved
    mesh, zone = arch_drawings(COVER, arch, "en")
    assert str(arch.meshes[-1].unknowns) in mesh.note.en
    assert float(re.search(r"arch ([\d.]+) m", words(zone))[1]) == round(arch.arch_height, 2)
    for drawing in (mesh, mechanism_drawing(COVER, stability, "en")):
        assert all(each in words(drawing) for each in ("cavity Ø 6.0 m", "water table, at 1.0 m", "40 kPa", "c = 30"))


def test_russian_drawings_have_no_english(solved):
    for drawing in [*arch_drawings(COVER, solved[0], "ru"), mechanism_drawing(COVER, solved[1], "ru")]:
        assert not re.search("[a-z]{2}", words(drawing) + drawing.title.ru + drawing.note.ru)


def test_an_elastic_cover_has_no_arch_and_no_mechanism():
    rock = cover(2, (5, soil(24, 5000, 40)))
    _, zone = arch_drawings(rock, solve_arch(rock, divisions=(8,)), "en")
    assert "stays elastic" in zone.note.en and "arch" not in words(zone)
    assert mechanism_drawing(rock, Bracket(20, None), "en") is None

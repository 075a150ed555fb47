import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from normcheck.report.drawings.raft import moment_drawings
from normcheck.solvers.raft.problem import ColumnLoad, Pile, Raft
from normcheck.solvers.raft.result import LEVELS
from normcheck.solvers.raft.sweep import solve_raft

PILES = tuple(Pile(1 + 3 * i, 1 + 3 * j, 2e5) for i in range(4) for j in range(3))
CAP = Raft(11, 8, 0.8, 30e6, 0.2, 0, 200, 3.5, piles=PILES, columns=(ColumnLoad(8, 5, 3000),))


@pytest.fixture(scope="module")
def result():
    return solve_raft(CAP)


def words(drawing):
    return " ".join(ElementTree.fromstring(drawing.svg).itertext())


def test_each_map_gives_its_peak_and_its_piles(result):
    _, *maps = moment_drawings(CAP, result, "en")
    for drawing, peak in zip(maps, (result.worst.sagging_moment, result.worst.hogging_moment), strict=True):
        assert f"peak of {peak.value:.0f} kN·m/m" in words(drawing)
        assert f"inside the sinkhole; in all {len(peak.dropped)}" in words(drawing)


def test_a_map_is_darkest_where_the_peak_acts(result):
    for name in ("sagging", "hogging"):
        rows, (x, y) = getattr(result.picture, name), getattr(result.worst, f"{name}_moment").at
        assert rows[round(y / 8 * (len(rows) - 1))][round(x / 11 * (len(rows[0]) - 1))] == str(LEVELS - 1)


def test_the_russian_has_no_english(result):
    for drawing in moment_drawings(CAP, result, "ru"):
        assert not re.search("[A-Za-z]{2}", words(drawing) + drawing.title.ru + drawing.note.ru)


def test_a_fall_is_drawn_with_no_moments():
    raft = replace(CAP, diameter=20)
    [drawing] = moment_drawings(raft, solve_raft(raft), "en")
    assert "loses all support" in drawing.title.en and "kN" not in words(drawing)

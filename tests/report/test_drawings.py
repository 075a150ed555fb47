"""The drawings put each thing at its depth, say what they leave out, and reach Word."""

import io
import re
import subprocess
import sys
from xml.etree import ElementTree

import docx
import pytest
from support import ROOT

import normcheck
from normcheck.core.text import NO_TEXT
from normcheck.report.drawings import Marks, drawings, geological_sections, pile_plans
from normcheck.report.drawings.canvas import BLUE, RED, Canvas
from normcheck.report.drawings.hatching import SOILS
from normcheck.report.drawings.logs import BoreholeLog, LoggedLayer, joins
from normcheck.report.drawings.picture import add_picture, png
from normcheck.report.drawings.works import CONCRETE

CASES = sorted(path.parent.name for path in (ROOT / "cases").glob("*/project.yaml"))


def log(name, rise=0, **more):
    """The same roof of limestone and the same water, logged from a mouth this far above 150 m."""
    layers = [{"soil": "1", "bottom": 20 + rise}, {"soil": "2", "bottom": 30}]
    return {"id": name, "elevation": 150 + rise, "water_depth": 8 + rise, "layers": layers} | more


def checked(site=None, **parts):
    project = {
        "structure": {"kind": "building", "works": "new"},
        "site": (site or {}) | {"permafrost": False, "karst": {"hazard": "dangerous", "cover": "covered"}},
        "soils": [{"id": "1", "type": "clay"}, {"id": "2", "type": "limestone"}],
        "boreholes": [log("A", 2), log("B", -3)],
        "karst_design": {"method": "cylinder"},
    }
    return normcheck.check({key: value for key, value in (project | parts).items() if value is not None}, ["sp499"])


def texts(drawing):
    return [part.text for part in ElementTree.fromstring(str(drawing.svg)).iter("text")]


def depths(drawing, **wanted):
    """The depths of the corners of each path with these attributes, read off the drawing's own depth scale."""
    root = ElementTree.fromstring(str(drawing.svg))
    scale = {part.text: float(part.get("y")) - 3.5 for part in root.iter("text") if part.get("x") == "80.0"}
    zero, metre = scale["0"], (scale["10"] - scale["0"]) / 10
    paths = [
        part for part in root.findall("path") if all(part.get(k.replace("_", "-")) == v for k, v in wanted.items())
    ]
    return [[(float(y) - zero) / metre for y in re.findall(r"[ML][\d.]+ ([\d.]+)", part.get("d"))] for part in paths]


def near(*values):
    return pytest.approx(list(values), abs=0.06)


def test_one_level_is_drawn_at_one_height():
    [drawing] = drawings(checked({"elevation": 150}), "en")
    assert depths(drawing, stroke=RED)[0] == near(20, 20, 20, 20)
    assert depths(drawing, stroke=BLUE)[0] == near(8, 8, 8, 8)
    assert depths(drawing, stroke_width="1.6")[0] == near(-2, -2, -2, 3, 3, 3)
    assert {"150", "130", "152.00", "147.00", "22.0", "17.0"} <= set(texts(drawing))
    assert "design ground" in drawing.note.en


def test_with_no_datum_the_mouths_are_level():
    [drawing] = drawings(checked(), "en")
    assert depths(drawing, stroke=RED)[0] == near(22, 22, 17, 17)
    assert "Level," not in texts(drawing)
    assert "taken as level" in drawing.note.en


@pytest.mark.parametrize(("xs", "to_scale"), [((None,) * 3, False), ((0, 10, 30), True), ((0, 1, 300), False)])
def test_the_horizontal_is_to_scale_or_the_note_says_that_it_is_not(xs, to_scale):
    logs = [log(name, **({} if x is None else {"x": x, "y": 0})) for name, x in zip("ABC", xs, strict=True)]
    [drawing] = geological_sections(checked(boreholes=logs).dataset, "en")
    at = {part.text: float(part.get("x")) for part in ElementTree.fromstring(str(drawing.svg)).iter("text")}
    assert (at["C"] - at["B"]) / (at["B"] - at["A"]) == pytest.approx(2 if to_scale else 1, abs=0.01)
    assert ("not to scale" in drawing.note.en) != to_scale
    assert ("Distance, m" in at) == (xs[0] is not None)


def test_the_foundation_and_the_zone_stand_at_their_depths():
    piled = {"id": "F", "type": "piles", "depth": 3, "piles": {"tip_depth": 12}}
    zones = [{"id": "G1", "bottom_depth": 19, "zone_height": 5}, {"id": "G2", "zone_height": 4}]
    report = checked(foundations=[piled, {"id": "F2", "type": "strip"}], groutings=zones)
    [drawing] = geological_sections(report.dataset, "en", Marks(compressible=6))
    pile, _, _, cap, _ = depths(drawing, fill=CONCRETE)
    assert [min(pile), max(pile), max(cap)] == near(3, 12, 3)
    assert depths(drawing, fill="#1b1f2438")[0] == near(14, 14, 19, 19)
    assert depths(drawing, stroke=RED)[0] == near(18, 18)
    assert re.findall(r"want of a depth: (\w+)", drawing.note.en) == ["F2", "G2"]


def test_a_layer_that_one_borehole_missed_wedges_out_and_one_that_it_never_reached_does_not():
    def logged(*strata):
        return BoreholeLog("", 0, None, None, 0, None, None, [LoggedLayer(*each) for each in strata])

    deep, short = logged((1, 0, 2), (2, 2, 5), (3, 5, 9), (4, 9, 20)), logged((1, 0, 3), (3, 3, 4), (3, 4, 6))
    assert [(a.soil, a.top, a.bottom, b.top, b.bottom) for a, b in joins(deep, short)] == [
        (1, 0, 2, 0, 3),
        (2, 2, 5, 3, 3),
        (3, 5, 9, 3, 6),
    ]


def test_of_many_boreholes_the_governing_one_is_drawn_with_the_sinkhole_and_the_cavity():
    dataset = checked(boreholes=[log(f"B{n}") for n in range(100)]).dataset
    sheets = geological_sections(dataset, "ru", Marks(governing="B77", roofs={"B77": 20}, sinkhole=5.75, cavity=2.9))
    assert len(sheets) == 4
    assert all("24 из 100" in sheet.note.ru for sheet in sheets)
    assert [{"B77", "Ø 5,75 м", "2,9 м"} <= set(texts(sheet)) for sheet in sheets] == [False, False, False, True]


def test_absent_data_are_left_out():
    assert drawings(checked(boreholes=None), "en") == []
    [bare] = drawings(checked(boreholes=None, foundations=[{"type": "raft", "depth": 4}]), "en")
    assert "No borehole logs" in bare.note.en
    report = checked(soils=[{"id": "1"}], boreholes=[{"layers": [{"soil": "1", "bottom": 5}, {"bottom": 9}]}])
    [drawing] = geological_sections(report.dataset, "en", Marks(cavity=3))
    assert {"Soil 1", "the soil is not given"} <= set(texts(drawing))
    assert "cavity is not drawn" in drawing.note.en


def test_with_no_logs_a_calculation_gets_a_scheme():
    dataset = checked(boreholes=None, groutings=[{"id": "G", "zone_height": 7, "arch_height": 3.5}]).dataset
    [zone] = geological_sections(dataset, "en", Marks(cavity=2.9))
    assert {"7.0 m", "3.5 m", "2.9 m", "grouted zone G"} <= set(texts(zone))
    assert "Not to scale" in zone.note.en
    [sinkhole] = geological_sections(dataset, "en", Marks(sinkhole=6, groutings=[]))
    assert [text for text in texts(sinkhole) if text.endswith(" m")] == ["Ø 6.0 m"]


def test_every_type_of_soil_has_strokes_of_its_own():
    assert set(SOILS) == set(checked().dataset.model.fields["soils[].type"].choices)
    assert len({each.strokes for each in SOILS.values()}) == len(SOILS)


def test_the_pile_plan_has_its_dimensions_and_the_lost_piles():
    report = normcheck.check(ROOT / "cases" / "piled-tower" / "project.yaml")
    result = next(each for each in report.results_of("pass", "fail") if each.pile_plan)
    [drawing] = pile_plans(report, "en", [result])
    root = ElementTree.fromstring(str(drawing.svg))
    working, lost = (root.find(f"path[@fill='{fill}']").get("d").count("M") for fill in (CONCRETE, "#fff"))
    assert (working + lost, lost) == (64, len(result.pile_plan.inside))
    assert texts(drawing).count("3.6") == 2 * 7 + 2  # the bays, and the second axis each way
    assert any(text.startswith("sinkhole Ø 6.0 m") for text in texts(drawing))


@pytest.mark.parametrize("case", CASES)
def test_the_drawings_of_a_case_keep_their_text_on_the_sheet_and_their_ids_apart(case):
    drawn = drawings(normcheck.check(ROOT / "cases" / case / "project.yaml"), "ru")
    ids = []
    for drawing in drawn:
        root = ElementTree.fromstring(str(drawing.svg))
        ids += [part.get("id") for part in root.iter("pattern")]
        for part in root.iter("text"):
            assert 0 <= float(part.get("x")) < drawing.width and 0 < float(part.get("y")) <= drawing.height
    assert len(ids) == len(set(ids))


def test_word_gets_a_picture_with_its_caption():
    [drawing], document = drawings(checked(), "ru"), docx.Document()
    add_picture(document, drawing, "ru", 2)
    document.save(buffer := io.BytesIO())
    saved = docx.Document(buffer)
    assert saved.inline_shapes[0].width.mm == 170
    assert saved.paragraphs[-1].text == "Рисунок 2 — Инженерно-геологический разрез по скважинам A, B"


def test_the_font_of_the_pictures_has_the_letters():
    def picture(text):
        canvas = Canvas("ru")
        canvas.text(5, 8, text)
        return png(canvas.drawing(NO_TEXT, 16))

    signs = ["", "\u4e00", *"ЖёφγØ№≤≥−…²"]  # the second is one that it lacks
    assert len(set(map(picture, signs))) == len(signs)


def test_svg_needs_neither_the_rasteriser_nor_word():
    script = "import normcheck.report.drawings, sys; sys.exit(bool({'resvg_py', 'docx'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=False).returncode == 0

"""The borehole columns stand on the design's datum."""

from xml.etree import ElementTree

import pytest

import normcheck
from normcheck.report.drawings.boreholes import boreholes
from normcheck.report.drawings.canvas import BLUE, RED


def drawn(site):
    """The same roof of limestone and the same water, logged from mouths 2 m above and 3 m below 150 m."""
    logs = [
        {"id": name, "elevation": 150 + rise, "water_depth": 8 + rise}
        | {"layers": [{"soil": "clay", "bottom": 20 + rise}, {"soil": "limestone", "bottom": 30}]}
        for name, rise in (("A", 2), ("B", -3))
    ]
    project = {
        "structure": {"kind": "building", "works": "new"},
        "site": site | {"permafrost": False, "karst": {"hazard": "dangerous", "cover": "covered"}},
        "soils": [{"id": kind, "type": kind} for kind in ("clay", "limestone")],
        "boreholes": logs,
        "karst_design": {"method": "cylinder"},
    }
    [drawing] = boreholes(normcheck.check(project, ["sp499"]), "en")
    parts = list(ElementTree.fromstring(str(drawing.svg)).iter())
    tops = [float(part.get("y")) for part in parts if part.tag.endswith("rect") and float(part.get("width")) == 44]
    marks = [part for part in parts if part.tag.endswith("line") and float(part.get("stroke-width")) == 4]
    levels = {colour: [float(m.get("y1")) for m in marks if m.get("stroke") == colour][:2] for colour in (RED, BLUE)}
    return tops, levels, drawing.note.en


def test_one_level_is_drawn_at_one_height():
    (mouth_a, roof_a, mouth_b, roof_b), levels, note = drawn({"elevation": 150})
    metre = (roof_a - mouth_a) / 22
    assert mouth_b - mouth_a == pytest.approx(5 * metre, abs=0.2)
    assert [roof_b, *levels[RED]] == pytest.approx([roof_a] * 3, abs=0.2)
    assert levels[BLUE] == pytest.approx([mouth_a + 10 * metre] * 2, abs=0.2)
    assert "design ground" in note


def test_with_no_datum_the_mouths_are_level():
    (mouth_a, roof_a, mouth_b, roof_b), levels, note = drawn({})
    assert mouth_a == mouth_b
    assert levels[RED] == pytest.approx([roof_a, roof_b], abs=0.2)
    assert not note

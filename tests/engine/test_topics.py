"""What the shipped topics find and conclude."""

from math import radians, sqrt, tan

import pytest
from noting import CASES, case, case_note, found, ground, kept

import normcheck

TF = 9.80665
SCOPE = ("structure.kind", "site.permafrost", "site.karst.hazard", "norms")
ANSWERS = {
    "sinkhole": ["karst_design.sinkhole_diameter", "karst_design.method"],
    "cavity": ["karst_design.cavity_width"],
    "grouting": ["groutings[].zone_height"],
    "cap": ["foundations[].piles.load_beside_sinkhole"],
    "resistance": ["foundations[].resistance", "foundations[].pressure"],
    "settlement": ["foundations[].settlement", "structure.frame", "structure.works"],
    "piles": [f"foundations[].piles.{name}" for name in ("capacity", "capacity_method", "load", "reliability_factor")],
    "strip": [f"foundations[].beam.{name}" for name in ("hogging_capacity", "deflection_limit", "tilt_limit")],
    "pier": ["piers[].settlement_limit"],
}
# Each is worked out from the source in its case's expected.yaml, or here.
EXPECTED = [
    ("cavity", "width", 1.5 + 0.004 * 50, None),
    ("grouting", "required G1", 1.4 * 5, None),
    ("cap", "load СФ-1", 6923, None),
    ("resistance", "resistance Ф-2", 1.2 * (0.56 * 2.4 * 19.2 + 3.24 * 36.2 + 5.84 * 24), "С-1"),
    ("settlement", "settlement Ф-1", 30.55, "С-2"),
    ("piles", "capacity Рм-1", 4120 * 0.09 + 1.2 * 307.6, "С-3"),
    ("piles", "allowed Рм-1", 739.9 / 1.4, None),
    ("piles", "load Рм-1", 400 + 90 * 0.6 / 2.16 + 240 * 1.2 / 5.76, None),
    ("strip", "end_moment as-printed", 781.7 * TF, None),
    ("strip", "midspan_moment design-loads", 1341.8 * TF, None),
    ("strip", "deflection as-printed", 33.64, None),
    ("pier", "added_load P1", 475 * TF / (2.1 * 2.718282 ** (1.7 * 3.08 / 2.9)), None),
    ("pier", "allowed_load P1", 731 * TF / 1.4, None),
    ("pier", "settlement P1", 25 * (0.6 * 2.9 / 3.08 + 1), None),
]


@pytest.mark.parametrize(("topic", "name", "value", "governing"), EXPECTED)
def test_a_topic_finds_the_value_of_its_source(topic, name, value, governing):
    calculation = found(case_note(topic))[name]
    assert (calculation["value"]["value"], calculation["governing"]) == (pytest.approx(value, rel=2e-4), governing)


@pytest.mark.parametrize("topic", CASES)
def test_a_topic_needs_no_scope_and_no_stated_answer(topic):
    note = normcheck.note(topic, kept(case(CASES[topic]), lambda path: path not in (*SCOPE, *ANSWERS[topic])))
    assert note.outcome in ("calculated", "compliant", "needs_review")
    whole = found(case_note(topic))
    assert found(note)
    assert all(each["value"] == whole[name]["value"] for name, each in found(note).items())


def test_the_sinkhole_from_only_soils_boreholes_and_water():
    note = normcheck.note("sinkhole", ground())
    methods, clay, sand = found(note), tan(radians(18)), tan(radians(32))
    assert (note.outcome, note.missing) == ("calculated", [])
    # At С-2 the clay is 5.5 m thick, and the two heads differ by 7 m.
    m, weight, thrust = 5.5, 10 + 10 * 7 / 5.5, tan(radians(36)) ** 2
    screen = 2 * m * (clay + 45 / (19 * 5 + 10 * 10 + weight * m))  # (А.32)–(А.35)
    factor = (weight * sand - 2 * 10 * clay * thrust) / 10  # (А.30)
    arch = 2 * factor * m * (sqrt(1 + 2 * (weight * m * clay * thrust + 90) * sand / (10 * factor**2 * m)) - 1)
    for name, value in (("screen", screen), ("arch", arch)):
        assert (methods[name]["value"]["value"], methods[name]["governing"]) == (pytest.approx(value), "С-2")
    # (А.37) at С-1, with 11 m of wet sand and 4 m of head in the cavity.
    ratio = 11 * (10 * (11 + 11 - 4) + 2 * 95 * tan(radians(29)) ** 2) / (2 * 10 * 11 + 3 * 95)
    ends = [methods["suffosion"][end]["value"] for end in ("mildest", "value")]
    assert ends == pytest.approx([ratio * sand, 2 * ratio / sand])
    assert "does not reach" in methods["screen"]["rows"][2]["reason"]
    assert "groundwater" in methods["cylinder"]["reason"]
    assert "foundations" in methods["loaded"]["reason"]


@pytest.mark.parametrize(
    ("design", "outcome"),
    [
        ({"sinkhole_diameter": 5.2, "method": "screen"}, "compliant"),
        ({"sinkhole_diameter": 5.1, "method": "screen"}, "non_compliant"),
        ({"sinkhole_diameter": 17}, "compliant"),
        ({"sinkhole_diameter": 6}, "incomplete"),  # enough by А.8, and not by А.7
        ({"sinkhole_diameter": 2}, "non_compliant"),
        ({"sinkhole_diameter": 17, "method": "cylinder"}, "non_compliant"),  # А.3.7 forbids it with groundwater
        ({"sinkhole_diameter": 17, "method": "loaded"}, "incomplete"),
        ({"sinkhole_diameter": 17, "method": "other"}, "incomplete"),
    ],
)
def test_a_stated_diameter_is_held_against_the_adopted_method_or_else_all(design, outcome):
    project = ground() | {"karst_design": design}
    project["site"]["aquifers"][0]["highest_level_depth"] = 5
    assert normcheck.note("sinkhole", project).outcome == outcome


def test_a_borehole_that_lacks_data_leaves_no_number():
    project = ground()
    del project["boreholes"][0]["layers"][1]["soil"]
    note = normcheck.note("sinkhole", project)
    assert (note.outcome, [use.name for use in note.missing]) == ("incomplete", ["boreholes[С-1].layers[#2].soil"])
    assert not [each for each in found(note).values() if each["value"] or each["rows"]]


def test_outside_the_scope_or_the_range_there_is_a_reason_and_no_number():
    project = ground()
    project["site"]["permafrost"] = True
    frozen = normcheck.note("sinkhole", project)
    assert (frozen.outcome, found(frozen)) == ("not_applicable", {})
    assert "ermafrost" in frozen.to_dict("en")["out_of_scope"]
    project = case("industrial-strip")
    project["foundations"] = [project["foundations"][0] | {"length": 30}]
    short = normcheck.note("strip", project)
    assert short.outcome == "incomplete"
    assert all("too short" in each["reason"] and not each["value"] for each in found(short).values())
    assert normcheck.note("piles", case("isolated-footings")).outcome == "not_applicable"


def test_a_short_borehole_keeps_the_piles_from_passing():
    project = case("driven-piles")
    project["boreholes"].append({"id": "С-9", "depth": 5, "layers": [{"soil": "2", "bottom": 5}]})
    note = normcheck.note("piles", project)
    assert note.outcome == "incomplete"
    assert "С-9" in " ".join(note.to_dict("en")["reservations"])


def test_the_capacity_found_stands_in_for_one_that_is_not_stated():
    project = kept(case("driven-piles"), lambda path: path not in ANSWERS["piles"])
    assert normcheck.note("piles", project).outcome == "compliant"
    project["foundations"][1]["load"] = 2100  # 525 + 25 on the mean pile, against 739.9 / 1.4 = 528.5
    failed = [each for each in normcheck.note("piles", project).to_dict()["comparisons"] if each["status"] == "fail"]
    assert [(each["id"], each["subject"]) for each in failed] == [("sp24:7.1.11/load", "Рм-2")]


def test_only_a_contradiction_in_what_the_note_reads_holds_it_back():
    project = case("isolated-footings")
    project["foundations"][0]["load"] = 9000
    note = normcheck.note("resistance", project)
    data = note.to_dict("en")
    statuses = {each["subject"]: each["status"] for each in data["comparisons"] if each["id"].endswith("/pressure")}
    assert (note.outcome, statuses) == ("incomplete", {"Ф-1": "manual", "Ф-2": "pass", "Ф-3": "pass"})
    assert {each["subject"] for each in data["contradictions"]} == {"Ф-1"}
    assert "contradict one another" in note.to_text("en")
    project["structure"]["service_life"], project["site"]["karst"] = 50, {"dissolution_rate": 1}
    project["site"]["karst"]["hazard"] = "dangerous"
    assert normcheck.note("cavity", project).outcome == "calculated"


def test_a_contradiction_is_stated_where_nothing_is_compared():
    project = ground()
    project["soils"][1]["void_ratio"] = 3  # such a clay cannot weigh 19.5 kN/m3
    note = normcheck.note("sinkhole", project)
    assert note.outcome == "incomplete"
    assert [each.subject for each in note.contradictions][:1] == ["ИГЭ-2"]


def test_amendments_reach_the_note(write):
    pack = write("""
        id: stu
        formulas:
          wider:
            replaces: sp499:cavity_width
            parameters: {B0: {unit: m}, V: {unit: cm/year}, T: {unit: year}}
            value: B0 + 2 * V * T
            unit: m
        clauses:
          - clause: '1'
            title: A taller zone
            checks:
              - {id: height, for: g in groutings, require: g.zone_height >= 2 * g.arch_height,
                 replaces: 'sp499:6.3.12/height'}
    """)
    project = {"structure": {"service_life": 50}, "site": {"karst": {"dissolution_rate": 1}}}
    assert found(normcheck.note("cavity", project, pack))["width"]["value"]["value"] == 2.5
    project = {"groutings": [{"id": "G", "arch_height": 5, "zone_height": 8}]}
    assert normcheck.note("grouting", project).outcome == "compliant"
    amended = normcheck.note("grouting", project, pack)
    assert (amended.outcome, found(amended)) == ("non_compliant", {})
    del project["groutings"][0]["zone_height"]
    assert normcheck.note("grouting", project, pack).outcome == "incomplete"

"""Cross-checks, and what a contradiction does to other results, to the outcome and to a review."""

import json

import docx
import jsonschema
import pytest
from support import ROOT, refused, results, run, statuses

import normcheck

PACK = """
    id: own
    inputs:
      pads[].load: {unit: kN, title: Load}
      pads[].area: {unit: m2}
      pads[].pressure: {unit: kPa, title: Pressure}
      pads[].temporary: {type: boolean}
    clauses:
      - clause: '1'
        title: Pads
        checks:
          - {id: agrees, for: p in pads, contests: [CONTESTS], require: p.pressure >= p.load / p.area}
          - {id: bearing, for: p in pads, require: p.pressure <= 300 kPa}
          - {id: heavy, for: p in pads, when: p.pressure > 200 kPa, require: p.area >= 4 m2}
          - {id: size, for: p in pads, require: p.area >= 1 m2}
          - {id: lasting, for: p in pads, when: p.pressure > 10 kPa and not p.temporary, require: p.area >= 9 m2}
          - {id: stated, for: p in pads, require: given(p.pressure)}
          - {id: greatest, require: max(p.pressure for p in pads) <= 300 kPa}
          - {id: filtered, for: p in pads if p.pressure > 250 kPa, require: p.area >= 4 m2}
"""
SOUND = {"id": "a", "load": 200, "area": 2, "pressure": 100, "temporary": True}
UNDERSTATED = SOUND | {"id": "b", "load": 2000}
SIGNED = ("--by", "Reviewer", "--grounds", "Sheet 4")


@pytest.fixture(params=["p.pressure", "'pads[].pressure'"])
def pack(request, write):
    return write(PACK.replace("CONTESTS", request.param), "own.yaml")


@pytest.fixture
def project(write, pack):
    return write(json.dumps({"norms": [], "rules": [pack.name], "pads": [SOUND, UNDERSTATED]}, indent=1), "p.json")


@pytest.mark.parametrize("exact", [False, True])
def test_only_what_rests_on_the_contested_value_is_held_back(pack, exact):
    found = statuses({"pads": [SOUND, UNDERSTATED]}, pack, exact=exact)
    manual = {"1/agrees b", "1/bearing b", "1/heavy b", "1/greatest", "1/filtered"}
    assert {key for key, status in found.items() if status == "manual"} == manual
    assert (found["1/lasting b"], found["1/stated b"], found["1/bearing a"]) == ("not_applicable", "pass", "pass")


def test_a_failure_stands(pack):
    assert statuses({"pads": [UNDERSTATED | {"pressure": 400}]}, pack)["1/bearing b"] == "fail"


@pytest.mark.parametrize("change", [{"load": None}, {"area": 0}])
def test_a_cross_check_without_its_data_does_not_apply(pack, change):
    result = results({"pads": [SOUND | change]}, pack)["1/agrees a"]
    assert (result["status"], result["missing"]) == ("not_applicable", [])
    assert "nothing to compare" in result["reason"]


def test_the_message_gives_both_values_and_their_places(project):
    report = normcheck.check(project).to_dict("en")
    jsonschema.validate(report, json.loads((ROOT / "schemas" / "report.schema.json").read_text(encoding="utf-8")))
    found = {(each["id"], each["subject"]): each for each in report["results"]}
    reason = found["own:1/agrees", "b"]["reason"]
    assert report["outcome"] == "incomplete"
    assert "100 kPa, but by the other data it must be at least 1000 kPa" in reason
    assert "Look first at: Pressure — 100 kPa (pads[b].pressure, p.json:18)" in reason
    assert "Load — 2000 kN (pads[b].load, p.json:16)" in reason
    assert found["own:1/bearing", "b"]["contested_by"] == [{"id": "own:1/agrees", "subject": "b"}]


def _sides(project, check):
    conflict = next(each.conflict for each in normcheck.check(project, ["consistency"]).results if each.id == check)
    return [each.name for each in conflict.contested], [each.name for each in conflict.against]


def _ground(*roofs):
    return {
        "soils": [{"id": "clay", "type": "clay"}, {"id": "lime", "type": "limestone"}],
        "boreholes": [
            {"id": f"B{roof}", "layers": [{"soil": "clay", "bottom": roof}, {"soil": "lime", "bottom": 40}]}
            for roof in roofs
        ],
    }


def test_of_all_the_logs_only_the_layer_that_governs_is_named():
    project = _ground(20, 25, 22) | {"site": {"karst": {"sound_rock_depth": 23}}}
    _, against = _sides(project, "consistency:1.2/sound_rock")
    assert against[0].startswith("boreholes[B25].layers")
    assert not any("layers" in name or name.startswith("soils[") for name in against[1:])


def test_a_count_names_the_items_that_it_counted():
    project = _ground(20, 25, 19) | {"foundations": [{"type": "raft", "soil": "lime", "depth": 21}]}
    assert _sides(project, "consistency:4.2/weak_soil")[1][:2] == ["boreholes[B25].id", "soils[clay].id"]


def test_the_number_that_broke_the_condition_is_looked_at_first_and_an_absent_one_is_not_named():
    project = {"neighbours": [{"id": "N", "settlement_limit": 30, "tilt_limit": 0.01}]}
    contested, _ = _sides(project, "consistency:9.1/limits")
    assert contested == ["neighbours[N].tilt_limit", "neighbours[N].settlement_limit"]


def test_a_compared_value_is_not_repeated_because_it_is_given():
    project = {"pipelines": [{"id": "P", "laying": "above_ground", "top_depth": 1.5}]}
    found = next(each for each in normcheck.check(project, ["consistency"]).results if each.conflict)
    assert found.conflict.finding.en.count("1.5 m") == 1


def test_a_contradiction_has_one_remark_and_its_own_part_of_the_report(project, tmp_path):
    result = run("check", project)
    assert (result.exit_code, "Contradictions (1)" in result.output, "wait for these: 4" in result.output) == (3, 1, 1)
    run("check", project, "-o", tmp_path / "remarks.docx")
    body = "".join(docx.Document(tmp_path / "remarks.docx").element.itertext())
    assert "The design documents contradict one another" in body
    assert "Calculations to be justified" not in body


@pytest.mark.parametrize(
    ("decision", "outcome", "bearing"), [("--accept", "compliant", "pass"), ("--reject", "non_compliant", "manual")]
)
def test_a_reviewer_settles_the_contradiction_and_not_what_waits_for_it(project, tmp_path, decision, outcome, bearing):
    review = ("--subject", "b", *SIGNED, "--review", tmp_path / "review.yaml")
    assert run("decide", project, "own:1/bearing", "--accept", *review).exit_code == 2
    assert run("decide", project, "own:1/agrees", decision, *review).exit_code == 0
    report = normcheck.check(project, review=tmp_path / "review.yaml")
    found = {(each.id, each.subject): each.status for each in report.results}
    assert (report.outcome, found["own:1/bearing", "b"]) == (outcome, bearing)


def test_a_contested_scope_or_empty_list_holds_back_all_that_it_switched_off(write):
    pack = write("""
        id: own
        clauses:
          - {clause: '1', title: T, checks: [
              {id: none, contests: [foundations, site.karst.hazard], require: count(foundations) > 0},
              {id: depth, for: f in foundations, require: f.depth >= 1 m}]}
    """)
    found = results({"foundations": [], "site": {"karst": {"hazard": "none"}}}, pack, norms=["sp499"])
    assert (found["1/depth"]["status"], found["6.3.12/height"]["status"]) == ("manual", "manual")
    assert "own:1/none" in found["6.3.12/height"]["reason"]


@pytest.mark.parametrize("text", ["p.load * 2", "p.weight", "'pads[].weight'", "site.karst"])
def test_only_a_field_can_be_contested(write, text):
    assert refused(normcheck.Checker, rules=[write(PACK.replace("CONTESTS", text))])[0].line == 11


def test_the_cross_checks_run_with_any_shipped_pack_and_clear_nothing_by_themselves(pack):
    raft = {"type": "raft", "width": 10, "length": 20, "load": 40000, "pressure": 200}
    report = normcheck.check({"foundations": [raft], "site": {"karst": {"hazard": "none"}}}, ["sp499"])
    assert [each.id for each in report.packs] == ["sp499", "consistency"]
    assert (report.summary["pass"] > 0, report.outcome) == (True, "not_applicable")
    assert [each.id for each in normcheck.check({}, [], [pack]).packs] == ["own"]


def test_an_older_pack_may_have_the_id_of_one_that_was_shipped_later(write):
    pack = write(PACK.replace("id: own", "id: consistency").replace("CONTESTS", "p.load"))
    assert normcheck.check({"pads": [SOUND]}, [], [pack]).outcome == "compliant"


@pytest.mark.parametrize(
    ("norms", "region", "status"),
    [(["sp499"], "moscow", "manual"), (["mgsn207"], "other", "manual"), (["mgsn207"], "moscow", "not_applicable")],
)
def test_a_cross_check_stands_down_only_for_a_pack_that_runs_and_applies(norms, region, status):
    raft = {"type": "raft", "settlement": 200, "settlement_limit": 150}
    project = {"structure": {"kind": "building"}, "site": {"region": region}, "foundations": [raft]}
    report = normcheck.check(project, norms=norms)
    [result] = [each for each in report.results if each.id == "consistency:9.4/settlement"]
    assert result.status == status
    assert ("МГСН" in result.reason("ru")) == (status == "not_applicable")


def test_only_a_cross_check_can_be_covered(write):
    pack = write(PACK.replace("contests: [CONTESTS]", "covered_by: [sp499]"), "own.yaml")
    with pytest.raises(normcheck.InputError, match="contests"):
        normcheck.Checker(rules=[pack])

"""From a project to a problem and back. The solvers' own numbers are tested in tests/solvers."""

import copy
import json
import math
import shutil
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
from support import ROOT, run

import normcheck
from normcheck.core.text import Text
from normcheck.solvers.cavity import arch, bounds
from normcheck.solvers.cavity.problem import Footing, Material
from normcheck.solvers.cavity.results import Arch, Bracket, MeshRun
from normcheck.solvers.outcomes import NotConvergedError
from normcheck.solving import runs

SAND = {"id": "s", "type": "sand_medium", "unit_weight": 18, "friction_angle": 34, "modulus": 30}
CLAY = {"id": "c", "type": "clay", "unit_weight": 19, "cohesion": 30, "friction_angle": 18, "modulus": 20}
LAYERS = [{"soil": "s", "bottom": 10}, {"soil": "c", "bottom": 20}, {"soil": "r", "bottom": 26}]
PROJECT = {
    "norms": ["sp499"],
    "structure": {"kind": "building", "service_life": 50},
    "site": {"permafrost": False, "aquifers": [], "karst": {"hazard": "dangerous", "cover": "covered"}},
    "soils": [SAND, CLAY, {"id": "r", "type": "limestone"}],
    "boreholes": [{"id": "B1", "depth": 26, "layers": LAYERS}],
    "karst_design": {"cavity_width": 3, "sinkhole_diameter": 4},
}
RAFT = {"id": "F", "type": "raft", "width": 8, "length": 10, "pressure": 200, "thickness": 0.8, "settlement": 50}
PLAN = [{"x": x, "y": y} for x in (1, 7) for y in (1, 7)]


def project(**parts):
    made = copy.deepcopy(PROJECT)
    for name, part in copy.deepcopy(parts).items():
        made[name] = made[name] | part if isinstance(part, dict) else part
    return made


def posed(model="cavity", **parts):
    return [each.posed for each in normcheck.Checker().load(project(**parts)).solution(model).subjects]


@pytest.fixture
def calls(monkeypatch):
    """Quick stand-ins for the cavity's solvers. Their arch is 2 m, and their bounds are 4.9 and 5."""
    made = []
    picture = {"xs": [0, 1.5, 9], "depths": [20, 18, 0], "arch": [[0, 0, 1]], "plastic": []}
    found = Arch(2.0, 0.05, 0.001, False, [MeshRun(0.1, 10, 2.0, 0.05, 0.001)] * 2, picture)
    monkeypatch.setattr(arch, "solve_arch", lambda cover: made.append("arch") or found)
    for name in ("solve_stability", "solve_critical_cavity"):
        monkeypatch.setattr(bounds, name, lambda cover, name=name: made.append(name) or Bracket(4.9, 5.0))
    return made


def contradictions(report):
    return [each.id for each in report.results_of("manual") if each.conflict and each.check.clause.startswith("12.")]


def test_a_cover_is_posed_with_each_fallback_listed():
    [one] = posed()
    assert [each.bottom for each in one.problem.strata] == [10, 20]
    assert one.problem.strata[0].material == Material(18, 0, 34, 30_000, 0.3, pytest.approx(0.4408, abs=1e-4), 4)
    assert one.problem.strata[1].material.dilatancy == 0
    assert (one.problem.cavity, one.problem.plane, one.problem.water_depth, one.problem.footing) == (
        3,
        False,
        None,
        None,
    )
    names = {"poisson_ratio", "at_rest_coefficient", "dilatancy"}
    wanted = {f"soils[{soil}].{name}" for soil in "sc" for name in names} | {
        "soils[s].cohesion",
        "site.karst.linear_cavities",
    }
    assert {use.name for use in one.assumed} == wanted
    assert any("tensile" in text.en for text in one.simplified)


def test_the_forecast_cavity_counts_where_it_is_wider():
    karst = {"hazard": "dangerous", "cover": "covered", "initial_cavity": 2, "dissolution_rate": 4}
    assert posed(site={"karst": karst})[0].problem.cavity == 4  # 2 m + 4 cm a year for 50 years


def test_depths_and_water_are_on_the_common_datum():
    aquifers = [
        {"level_depth": 6, "highest_level_depth": 5, "confined": False, "in_karst": False},
        {"level_depth": 14, "highest_level_depth": 13, "confined": True, "in_karst": True},
    ]
    holes = [
        {"id": "low", "depth": 26, "elevation": 98, "layers": LAYERS, "water_depth": 1},
        {"id": "high", "depth": 26, "elevation": 103, "layers": LAYERS},
        {"id": "short", "depth": 10, "layers": LAYERS[:1]},
    ]
    low, high = (each.problem for each in posed(site={"elevation": 100, "aquifers": aquifers}, boreholes=holes))
    assert ([s.bottom for s in low.strata], low.water_depth, low.cavity_head_depth, low.seal_depth) == (
        [12, 22],
        3,
        14,
        12,
    )
    assert ([s.bottom for s in high.strata], high.water_depth, high.seal_depth) == ([7, 17], 5, 7)


def test_the_foundation_that_loads_the_roof_most_is_taken_and_piles_carry_the_load_down():
    small = {"id": "small", "type": "isolated", "width": 1, "length": 1, "depth": 2, "pressure": 600}
    piles = {"id": "piled", "type": "piles", "width": 10, "length": 10, "depth": 3, "load": 20_000}
    [one] = posed(foundations=[small, piles | {"piles": {"tip_depth": 12}}])
    # 200 kPa, 7 m of sand and 2 m of clay, on a circle of 100 m2
    assert (one.loaded_by, one.problem.footing) == ("piled", Footing(364, 12, pytest.approx(11.284, abs=1e-3)))
    assert posed(foundations=[piles | {"piles": {"tip_depth": 22}}])[0].problem.footing is None


def test_a_grouted_zone_is_a_stratum_unless_it_is_local_or_has_no_strength():
    zone = {"type": 2, "bottom_depth": 20, "zone_height": 12, "cohesion": 300, "friction_angle": 30, "modulus": 400}
    strata = posed(groutings=[zone])[0].problem.strata
    assert [(s.bottom, s.material.cohesion, s.material.unit_weight) for s in strata] == [
        (8, 0, 18),
        (10, 300, 18),
        (20, 300, 19),
    ]
    for other in ({"layout": "local"}, {"cohesion": None}, {"continuous": False}):
        [one] = posed(groutings=[zone | other])
        assert (len(one.problem.strata), any("grouting" in text.en for text in one.simplified)) == (2, True)


def test_a_raft_is_posed_with_its_columns_and_piles():
    columns = [{"x": 2, "y": 4, "load": 4000}, {"x": 8, "y": 4, "load": 4000}]
    raft = posed("raft", foundations=[RAFT | {"columns": columns}])[0].problem
    assert (raft.pressure, raft.subgrade_modulus, raft.modulus, len(raft.columns)) == (100, 4000, 30e6, 2)
    layout = [{"x": 5_000_000 + x, "y": 300_000 + y} for x in (0, 8) for y in (0, 6)]
    for piles in ({"layout": layout}, {"count": 4, "short_side_count": 2, "spacing": 6}):
        cap = posed("raft", foundations=[RAFT | {"type": "piles", "piles": piles}])[0].problem
        assert (cap.subgrade_modulus, {pile.stiffness for pile in cap.piles}) == (0, {80_000})  # 4000 kN over 50 mm
        assert {(pile.x, pile.y) for pile in cap.piles} == {
            (x, y) for x in ((1, 9) if "layout" in piles else (2, 8)) for y in (1, 7)
        }


def capped(kind="piles", **piles):
    return RAFT | {"type": kind, "piles": {"count": 4, "short_side_count": 2, "spacing": 6} | piles}


def cap_of(foundation, **parts):
    return posed("raft", foundations=[foundation], **parts)[0].problem


def test_a_pile_hangs_only_from_a_joint_that_holds_it_and_only_over_a_hole():
    joints = ("rigid", "held", "slipping")
    assert [cap_of(capped(hanging_load=500, cap_joint=joint)).hanging_load for joint in joints] == [500, 500, 0]
    trough = {"analysis": {"deformation": "subsidence", "remaining_stiffness": "40 %"}}
    cap = cap_of(capped(hanging_load=500), karst_design=trough)
    assert (cap.hanging_load, cap.remaining_stiffness) == (0, 0.4)


def test_the_special_load_of_the_piles_is_only_their_share_of_a_piled_raft():
    assert cap_of(capped(special_load=3000)).pressure == 150
    assert cap_of(capped(special_load=3000, count=None, layout=PLAN)).pressure == 150
    assert cap_of(capped("piled_raft", special_load=3000) | {"raft_load_share": 25}).pressure == 200


def test_a_grid_has_its_short_side_along_the_shorter_side_of_the_raft():
    cap = cap_of(capped(count=6, spacing=4, layout=[]) | {"width": 10, "length": 8})
    assert {(pile.x, pile.y) for pile in cap.piles} == {(x, y) for x in (2, 6) for y in (1, 5, 9)}


def test_piles_stay_under_the_columns_that_they_were_typed_under():
    cap = cap_of(capped(layout=PLAN) | {"columns": [each | {"load": 4000} for each in PLAN]})
    assert [(pile.x, pile.y) for pile in cap.piles] == [(column.x, column.y) for column in cap.columns]
    assert {pile.x for pile in cap_of(capped(layout=PLAN)).piles} == {2, 8}


@pytest.mark.parametrize(
    ("sizes", "area"),
    [
        ({"width": 10, "length": 30}, 200),
        ({"width": 30, "length": 10}, 200),
        ({"width": 12, "length": 10}, 120),
        ({"type": "strip", "width": 2, "length": 1}, 8),
        ({"type": "strip", "width": 2, "length": None}, 8),
        ({"type": "strip", "width": 30, "length": 2}, 8),
    ],
)
def test_a_footing_counts_two_widths_of_its_length_however_it_is_typed(sizes, area):
    [one] = posed(foundations=[RAFT | {"depth": 2} | sizes])
    assert math.pi * one.problem.footing.width**2 / 4 == pytest.approx(area)


def test_a_deep_foundation_that_only_replaces_the_soil_does_not_govern():
    deep = RAFT | {"id": "deep", "depth": 12, "pressure": 220}  # in place of 218 kPa of soil
    [one] = posed(foundations=[deep, RAFT | {"depth": 1}, {"id": "unloaded", "type": "raft"}])
    assert one.loaded_by == "F"
    assert [any(words in text.en for text in one.simplified) for words in ("whose load", "surcharge")] == [True, True]


@pytest.mark.parametrize("command", ["init", "convert"])
def test_a_workbook_has_cells_for_what_the_models_read(command, write, tmp_path):
    book = tmp_path / "p.xlsx"
    arguments = [book, "--norms", "sp499"] if command == "init" else [write(json.dumps(project()), "p.json"), book]
    assert run(command, *arguments, "--lang", "en").exit_code == 0
    cells = " ".join(str(cell) for sheet in openpyxl.load_workbook(book) for row in sheet.values for cell in row)
    for title in (
        "dilatancy",
        "Thickness of the raft",
        "Load from the column",
        "sagging moment in",
        "of the grouted mass",
    ):
        assert title in cells
    assert "by our model" not in cells


def test_a_project_is_the_same_problem_in_a_workbook(write, tmp_path):
    parts = {"foundations": [capped(layout=PLAN, stiffness=9e4) | {"columns": [{"x": 1, "y": 1, "load": 900}]}]}
    assert run("convert", write(json.dumps(project(**parts)), "p.json"), tmp_path / "p.xlsx").exit_code == 0
    [subject] = normcheck.Checker().load(tmp_path / "p.xlsx").solution("raft").subjects
    assert subject.posed.problem == posed("raft", **parts)[0].problem
    assert subject.posed.problem.columns


@pytest.mark.parametrize(
    ("model", "parts", "said"),
    [
        ("cavity", {"soils": [SAND, CLAY | {"cohesion": None}, PROJECT["soils"][2]]}, "soils[c].cohesion"),
        ("cavity", {"site": {"aquifers": None}}, "site.aquifers"),
        ("cavity", {"boreholes": [{"id": "B1", "depth": 26}]}, "boreholes[B1].layers"),
        ("cavity", {"boreholes": []}, "no borehole reaches"),
        ("raft", {}, "no foundation is a raft"),
        ("raft", {"foundations": [RAFT | {"thickness": None}]}, "foundations[F].thickness"),
        ("raft", {"foundations": [RAFT | {"settlement": None}]}, "foundations[F].subgrade_modulus"),
        ("raft", {"foundations": [RAFT | {"shape": "round"}]}, "only a rectangular raft"),
        ("raft", {"foundations": [RAFT | {"columns": [{"x": 1, "y": 1, "load": 20_000}]}]}, "add up to more"),
        ("raft", {"foundations": [RAFT | {"columns": [{"x": 1, "y": 1}]}]}, "].load"),
        ("raft", {"foundations": [RAFT], "karst_design": {"analysis": {"deformation": "subsidence"}}}, "remaining_"),
        ("raft", {"foundations": [capped(count=64, layout=PLAN)]}, "as many piles"),
        ("raft", {"foundations": [capped(layout=PLAN[:2] * 2)]}, "coincide"),
        ("raft", {"foundations": [capped(layout=[each | {"y": each["y"] * 1.5} for each in PLAN])]}, "does not fit"),
        ("raft", {"foundations": [capped(count=5)]}, "no full grid"),
        ("raft", {"foundations": [capped(spacing=3)]}, "no full grid"),
        ("raft", {"foundations": [capped(spacing=9)]}, "no full grid"),
        ("raft", {"foundations": [capped(bearing="end", tip_soil="r")]}, "End-bearing"),
    ],
)
def test_data_that_a_model_cannot_take_are_refused(model, parts, said, write):
    result = run("solve", model, write(json.dumps(project(**parts)), "p.json"), "--lang", "en")
    assert (result.exit_code, said in result.stderr) == (2, True), result.stderr


def test_no_project_can_type_our_results():
    with pytest.raises(normcheck.InputError, match="solved_arch_height"):
        normcheck.check(project(boreholes=[{"id": "B1", "solved_arch_height": 1}]))


def test_equal_boreholes_are_solved_once_on_any_executor(calls):
    holes = [{"id": name, "depth": 26, "layers": LAYERS} for name in "ABC"]
    steps = []
    with ThreadPoolExecutor(2) as executor:
        found = normcheck.solve(
            "cavity", project(boreholes=holes), executor=executor, progress=lambda *n: steps.append(n)
        )
    entries = found.to_dict()["cavity"]
    assert (len(calls), steps) == (3, [(0, 3), (1, 3), (2, 3), (3, 3)])
    assert [(each["borehole"], each["roof_movement"], each["stability"]) for each in entries] == [
        (n, 50, [4.9, 5]) for n in "ABC"
    ]


def test_a_check_uses_only_current_results_and_solves_only_when_asked(calls, write, monkeypatch):
    typed = project(karst_design={"model": {"arch_height": 1, "critical_cavity": 9}})
    path = write(json.dumps(typed), "p.json")
    before = normcheck.check(path)
    assert (calls, contradictions(before), before.to_dict()["models"][0]["solved"]) == ([], [], False)
    assert "--solve" in run("check", path).stdout
    run("check", path, "--solve", "-j", "1")
    report = normcheck.check(path)
    assert (len(calls), contradictions(report)) == (3, ["consistency:12.1/arch", "consistency:12.1/critical_cavity"])
    assert (report.project_sha256, "--solve" in run("check", path).stdout) == (before.project_sha256, False)
    assert [each.path.name for each in normcheck.check_many(path.parent)] == ["p.json"]

    typed["soils"][1]["cohesion"] = "0,03 МПа"  # the same value
    assert contradictions(normcheck.check(write(json.dumps(typed), "p.json")))
    typed["soils"][1]["cohesion"] = 31
    assert not contradictions(normcheck.check(write(json.dumps(typed), "p.json")))
    typed["soils"][1]["cohesion"] = 30
    write(json.dumps(typed), "p.json")
    monkeypatch.setitem(runs._SOLVERS, "arch", (*runs._SOLVERS["arch"][:2], 999, Arch.of))
    assert (contradictions(normcheck.check(path)), len(calls)) == (["consistency:12.1/critical_cavity"], 3)


def test_our_result_clears_nothing(calls):
    typed = project(karst_design={"method": "numerical", "model": {"outcome": "subsidence", "critical_cavity": 2}})

    def verdicts(report):
        return [(each.id, each.status) for each in report.results if not each.check.contests], report.outcome

    assert verdicts(normcheck.check(typed, solve=True)) == verdicts(normcheck.check(typed))
    assert calls


def test_an_edited_result_counts_as_not_solved_and_a_foreign_file_is_kept(calls, write):
    path = write(json.dumps(project(karst_design={"model": {"arch_height": 1}})), "p.json")
    normcheck.solve("cavity", path)
    results = path.with_name("p.solved.json")
    results.write_text(results.read_text().replace('"arch_height":2.0', '"arch_height":1.0'))
    assert normcheck.check(path).models["cavity"].waiting == ["B1"]
    results.write_text("my notes")
    assert normcheck.check(path).models["cavity"] is None
    assert (run("solve", "cavity", path, "-j", "1").exit_code, results.read_text()) == (2, "my notes")


def test_a_run_that_stalls_gives_no_number_and_says_so(calls, write, monkeypatch):
    def stall(cover):
        raise NotConvergedError(Text("It stalled.", "Остановка."))

    monkeypatch.setattr(arch, "solve_arch", stall)
    path = write(json.dumps(project()), "p.json")
    result = run("solve", "cavity", path, "-j", "1", "--format", "json", "--lang", "en")
    [entry] = json.loads(result.stdout)["cavity"]
    assert (result.exit_code, entry["status"], entry["arch_height"]) == (0, "partly_solved", None)
    assert entry["problems"] == [{"run": "arch", "status": "not_converged", "reason": "It stalled."}]
    assert "not all its numbers" in " ".join(run("check", path, "--lang", "en").stdout.split())
    for name in ("solve_stability", "solve_critical_cavity"):
        monkeypatch.setattr(bounds, name, stall)
    result = run("solve", "cavity", write(json.dumps(project()), "q.json"), "-j", "1", "--lang", "en")
    assert (result.exit_code, "did not converge" in " ".join(result.stdout.split())) == (3, True)


def test_ctrl_c_keeps_what_is_finished(calls, write, monkeypatch):
    def interrupt(cover):
        raise KeyboardInterrupt

    path = write(json.dumps(project()), "p.json")
    with monkeypatch.context() as patch:
        patch.setattr(bounds, "solve_critical_cavity", interrupt)
        assert run("solve", "cavity", path, "-j", "1").exit_code == 130
    assert run("solve", "cavity", path, "-j", "1").exit_code == 0
    assert calls == ["arch", "solve_stability", "solve_critical_cavity"]


def test_a_typed_moment_far_below_ours_is_a_contradiction():
    [found] = normcheck.solve("raft", project(foundations=[RAFT])).to_dict()["raft"]
    for share, expected in ((0.9, []), (0.5, ["consistency:12.2/hogging"])):
        typed = project(foundations=[RAFT | {"hogging_moment": share * found["hogging_moment"]}], boreholes=[])
        assert contradictions(normcheck.check(typed, solve=True)) == expected


@pytest.mark.parametrize("case", ["moscow-raft", "piled-tower"])
def test_both_models_run_on_the_shipped_cases_and_write_notes(case, tmp_path):
    path = shutil.copy(ROOT / "cases" / case / "project.yaml", tmp_path)
    loaded = normcheck.Checker().load(path)
    cavity = loaded.solution("cavity")
    assert all(each.runs for each in cavity.subjects)
    del cavity.subjects[1:]  # the others differ only in their depths, and take time
    for solution in (cavity, loaded.solution("raft")):
        solution.solve()
        assert [each["status"] for each in solution.to_dict()[solution.model]] == ["solved"]
        page = solution.rendered("html", normcheck.report.page.Page("ru")).decode()
        assert page.count("<svg") >= 2
        assert "никогда его не подтверждает" in page
        assert solution.rendered("docx", normcheck.report.page.Page("en")).startswith(b"PK")
    assert normcheck.check(path).outcome == "needs_review"

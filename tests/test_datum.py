"""The same ground gives the same verdicts, wherever its boreholes and soundings start, and logged water never helps."""

import copy
import itertools

import pytest
from support import ROOT

import normcheck
from normcheck.authoring.examples import example_project
from normcheck.core.document import Document
from normcheck.engine.decide.decision import decide
from normcheck.engine.explain.explanation import Explainer
from normcheck.engine.statuses import STATUSES
from normcheck.project import read_project
from normcheck.rulebook.shelf import shipped_ids, shipped_pack
from normcheck.rulebook.survey import fields_read

GROUND = 151.3
CASES = sorted(path.parent for path in (ROOT / "cases").glob("*/project.yaml"))
# These show the borehole's own depth against the depth to which it must be drilled, and both move with the mouth.
OWN_DEPTH = {"mgsn207:5.9/depth", "mgsn207:5.9/piled_raft", "mgsn207:9.4/depth"}
# The depth of a cone test is that at which it was made, whatever becomes of the ground.
TEST_DEPTH = {"mgsn207:Б/density", "mgsn207:Б/friction_angle"}
# Note 2 to table 7.2 of SP 24 runs depths from the natural relief, so a higher mouth may put a verdict in doubt.
RELIEF = {
    "sp24:7.1.11/load",
    "sp24:7.2.4/capacity",
    "sp24:7.2.10/capacity",
    "mgsn207:8.11/capacity",
    "mgsn207:8.11/load",
    "consistency:11.1/capacity",
    "consistency:11.1/calculated",
    "consistency:11.4/load",
    "consistency:11.4/other_capacity",
}
# These hold one log against itself, or ask only whether it has a cavity.
WITHIN_A_LOG = {
    "1.1/signs",
    "1.1/stable",
    "1.4/log",
    "1.4/water",
    "2.2/overburden",
    "2.2/side_friction",
    "3.1/some_sinkhole",
}


def checks_reading(path):
    packs = map(shipped_pack, shipped_ids())
    found = [(pack, check) for pack in packs for check in pack.checks if path in fields_read(check.expressions)]
    return [pytest.param(pack, check, id=check.id) for pack, check in found]


def relogged(project, rises):
    """The project as it would be surveyed from mouths that are higher by `rises`, taken in turn."""
    project, rises = copy.deepcopy(project), itertools.cycle(rises)
    project.setdefault("site", {})["elevation"] = GROUND
    for item in project.get("boreholes", []) + project.get("soundings", []):
        rise = next(rises)
        item["elevation"] = GROUND + rise
        for part in [item, *item.get("layers", []), *item.get("points", [])]:
            for name in part.keys() & {"depth", "bottom", "water_depth", "cover_cavity_depth"}:
                part[name] += rise
        if "points" in item:
            item["points"] = [point for point in item["points"] if point.get("depth", 0) >= 0]
    return project


def level_examples(pack, check):
    """The projects of a check's examples that have no elevations and no logged water."""
    for example in check.examples:
        project = read_project(Document(example_project(example)), pack.model, solved=True).plain()
        items = [project.get("site", {}), *project.get("boreholes", [])]
        if not any(item.keys() & {"elevation", "water_depth"} for item in items):
            yield project


def worst_result(pack, check, project):
    dataset = read_project(Document(project), pack.model)
    [decision] = decide([(pack, check)], dataset)
    return Explainer(decision, dataset).result(int(decision.statuses.argmin()))


def worst_status(pack, check, project):
    [decision] = decide([(pack, check)], read_project(Document(project), pack.model))
    return STATUSES[decision.statuses.min()]


def numbers(result):
    """Not those of a cross-check, which may quote a log as it stands."""
    sides = (
        [result.comparison.actual, result.comparison.limit] if result.comparison and not result.check.contests else []
    )
    return [side and side.value for side in sides]


def compared(case, rises):
    """Each result of a shipped case, with that of the same case relogged."""
    loaded = normcheck.Checker().load(case / "project.yaml")
    project = loaded.dataset.plain()
    checker = normcheck.Checker(rules=[case / name for name in project.pop("rules", [])])
    level = relogged(project, [0])
    return list(zip(checker.check(level).results, checker.check(relogged(level, rises)).results, strict=True))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_a_case_logged_from_higher_mouths_keeps_its_verdicts_and_numbers(case):
    for before, after in compared(case, [0.7, 3.15, 1.9]):
        assert (after.id, after.subject, after.status) == (before.id, before.subject, before.status)
        if before.id not in OWN_DEPTH | TEST_DEPTH and not (before.id in RELIEF and after.status != "pass"):
            assert numbers(after) == pytest.approx(numbers(before)), before.id


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_a_case_logged_from_lower_mouths_loses_only_verdicts_that_need_the_top_of_the_ground(case):
    lost = set()
    for before, after in compared(case, [-0.5, 0.4, -0.2]):
        if before.id == "sp22:5.6.7/stated_resistance" and after.status == "not_applicable":
            continue  # it runs only where R is known, and leaves the rest to the wider bound of 10.1
        if after.status != before.status:
            assert after.status == "manual", before.id
            lost.add(before.id)
        elif not (
            before.id in OWN_DEPTH | TEST_DEPTH
            or any("mouth" in note.en or "relief" in note.en for note in after.notes)
        ):
            assert numbers(after) == pytest.approx(numbers(before)), before.id
    # This case passes by 5 %, which is less than 0.5 m of the strongest ground would add.
    assert lost == ({"sp499:5.3.4/diameter"} if case.name == "special-conditions" else set())


@pytest.mark.parametrize(("pack", "check"), checks_reading("boreholes[].elevation"))
def test_examples_hold_when_relogged(pack, check):
    for project in level_examples(pack, check):
        before = worst_result(pack, check, project)
        higher = worst_result(pack, check, relogged(project, [0.7, 3.15, 1.9]))
        doubted = check.id in RELIEF and "manual" in (higher.status, before.status if check.contests else None)
        assert higher.status == before.status or doubted, project
        if check.id not in OWN_DEPTH and not (check.id in RELIEF and higher.status != "pass"):
            assert numbers(higher) == pytest.approx(numbers(before)), project
        if check.contests:
            continue  # the ground above a lower mouth may explain a value that is just over its limit
        lower = worst_status(pack, check, relogged(project, [-0.05, 0.4]))
        assert STATUSES.index(lower) <= max(map(STATUSES.index, [before.status, "manual"])), project


@pytest.mark.parametrize(
    ("pack", "check"), [each for each in checks_reading("boreholes[].water_depth") if not each.values[1].contests]
)
def test_a_logged_level_never_makes_a_verdict_more_lenient(pack, check):
    for project in level_examples(pack, check):
        if check.id == "sp499:5.3.4/diameter" and project["karst_design"].get("method") == "cylinder":
            continue  # any water leaves this method with no diameter, and А.3.7 fails instead
        if any("ultimate_resistance" in each for each in project.get("foundations", [])):
            continue  # in wet clay the designer's own calculation takes over, in a check of its own
        before = worst_status(pack, check, project)
        for depth in (0.5, 7, 60) if before in ("fail", "warn", "manual") else ():
            boreholes = [each | {"water_depth": depth} for each in project.get("boreholes") or [{}]]
            after = worst_status(pack, check, project | {"boreholes": boreholes})
            out_of_range = check.id == "sp22:5.7.2/bearing" and after == "manual"  # (5.32) does not hold in wet clay
            assert STATUSES.index(after) <= STATUSES.index(before) or out_of_range, (depth, project)


def test_no_check_reads_the_depths_of_a_log_and_ignores_its_elevation():
    depths = [
        "boreholes[].depth",
        "boreholes[].layers[].top",
        "boreholes[].layers[].bottom",
        "soundings[].points[].depth",
    ]
    depths += ["boreholes[].layers[].middle", "boreholes[].cover_cavity_depth"]
    reading = {each.id for path in depths for each in checks_reading(path)}
    assert reading - {each.id for each in checks_reading("site.elevation")} == TEST_DEPTH | {
        f"consistency:{name}" for name in WITHIN_A_LOG
    }

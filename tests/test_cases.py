"""Each shipped case gives the verdicts that stand beside it."""

import json

import jsonschema
import pytest
import yaml
from support import ROOT

import normcheck
from normcheck.files.reading import read_document
from normcheck.report.data import json_text, report_json

CASES = sorted(path.parent for path in (ROOT / "cases").glob("*/project.yaml"))
SCHEMAS = {
    name: json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))
    for name in ("project", "report")
}
each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)


def name_of(result):
    return " ".join(filter(None, [result.id, result.subject]))


@each_case
def test_expected_verdicts(case):
    """`expected.yaml` lists every result that fails, warns, lacks data or ends with no verdict, and some that pass."""
    expected = read_document(case / "expected.yaml").data
    report = normcheck.check(case / "project.yaml")
    found = {name_of(result): result for result in report.results if not result.is_question}
    assert report.outcome == expected["outcome"]
    for status in ("fail", "missing", "manual", "warn"):
        assert {name for name, result in found.items() if result.status == status} == set(expected.get(status, []))
    assert not [name for name in expected.get("pass", []) if found[name].status != "pass"]
    for name, sides in expected.get("numbers", {}).items():
        for side in sides.keys() & {"actual", "limit"}:
            value, _, unit = sides[side].partition(" ")
            got = getattr(found[name].comparison, side).to(unit)
            assert got == pytest.approx(float(value), rel=float(sides.get("within", 1e-3))), (name, side)


@each_case
def test_exact_arithmetic_gives_the_same_report(case):
    report = normcheck.check(case / "project.yaml").to_dict("ru")
    assert normcheck.check(case / "project.yaml", exact=True).to_dict("ru") == report
    jsonschema.validate(report, SCHEMAS["report"])


def test_the_raft_leaves_few_questions():
    report = normcheck.check(ROOT / "cases" / "moscow-raft" / "project.yaml", ["sp499", "mgsn207"])
    data = report.to_dict("ru")
    manual = [each for each in data["results"] if each["status"] == "manual"]
    assert report.open_questions == len(data["questions"]) == sum(not each["same_as"] for each in manual) <= 85
    assert sorted(name for each in data["questions"] for name in each["ids"]) == sorted(each["id"] for each in manual)


def test_the_json_file_is_the_dict_written_out():
    report = normcheck.check(ROOT / "cases" / "bridge-pier" / "project.yaml")
    assert report_json(report, "ru").decode() == json_text(report.to_dict("ru"))


@each_case
def test_a_case_fits_the_project_schema(case):
    text = (case / "project.yaml").read_text(encoding="utf-8")
    project = json.loads(json.dumps(yaml.safe_load(text), default=str))
    if not project.get("rules"):  # a pack of its own may add fields
        jsonschema.validate(project, SCHEMAS["project"])
    assert "invented" in text.partition("\nformat")[0].lower() or "source:" in text.partition("\nformat")[0].lower()


def test_a_result_can_be_shown_in_a_console():
    """Formulas call one another, so a `repr` that wrote each call out would never end."""
    report = normcheck.check(ROOT / "cases" / "moscow-raft" / "project.yaml")
    assert max(len(repr(result)) for result in report.results) < 1_000_000

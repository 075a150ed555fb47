"""The search for changes that make a failure vanish, and the records that explain them."""

import pytest
import yaml
from support import run

from normcheck.rulebook.shelf import shipped_ids

INPUTS = {
    "props[].kind": {"choices": ["steel", "timber", "concrete"]},
    "props[].force": {"unit": "kN"},
    "props[].mass": {"unit": "kg"},
    "props[].tested": {"type": "boolean"},
    "props[].grade": {"type": "text", "refers": "grades"},
    "grades[].strength": {"unit": "kN"},
    "papers[]": {"choices": ["drawing", "permit", "waiver"]},
}
PROP = {"id": "P", "kind": "timber", "force": 200}


def check(name="force", **keys):
    rule = {"id": name, "for": "p in props", "when": "p.kind == 'timber'", "require": "p.force <= 100 kN"}
    return rule | keys


def failing(project=None, expect="fail", **keys):
    return check(**keys) | {"examples": [{"given": project or {"props": [PROP]}, "expect": expect}]}


@pytest.fixture
def search(tmp_path):
    def search(*checks, args=("--draft",), **head):
        pack = {"id": "office", "inputs": INPUTS, "clauses": [{"clause": "1", "checks": list(checks)}]} | head
        (tmp_path / "office.yaml").write_text(yaml.safe_dump(pack), encoding="utf-8")
        return run("rules", "loopholes", tmp_path / "office.yaml", *args)

    return search


def found(result):
    assert result.exit_code == bool(result.output.strip()), result.output
    records = (yaml.safe_load(result.output) or {}).get("honest_changes", [])
    return {
        (rule, path): each["to"]
        for record in records
        for path, each in record["changes"].items()
        for rule in each["in"]
    }


def test_a_label_and_an_emptied_list_switch_a_check_off_and_a_removal_is_asked_for(search):
    assert found(search(failing())) == {("1/force", "props"): [[]], ("1/force", "props[].kind"): ["concrete", "steel"]}


def test_an_optional_field_is_removed_and_an_absent_flag_is_set(search):
    rule = failing(when="given(p.force) and not (given(p.tested) and p.tested)")
    assert found(search(rule)) == {
        ("1/force", "props"): [[]],
        ("1/force", "props[].force"): [None],
        ("1/force", "props[].tested"): [True],
    }


def test_words_and_references(search):
    grades = [{"id": "weak", "strength": 100}, {"id": "strong", "strength": 300}]
    project = {"props": [PROP | {"grade": "weak"}], "grades": grades, "papers": ["drawing", "permit"]}
    rule = failing(project, when="'permit' in papers and 'waiver' not in papers", require="p.force <= p.grade.strength")
    assert found(search(rule)) == {
        ("1/force", "props"): [[]],
        ("1/force", "papers"): ["+waiver", "-permit", []],
        ("1/force", "props[].grade"): ["another"],
    }


@pytest.mark.parametrize(
    ("other", "left"),
    [
        ({"require": "p.force <= 150 kN"}, ["concrete"]),
        ({"require": "p.mass >= 1 kg"}, ["concrete"]),
        ({"require": "p.force <= 150 kN", "contests": ["p.kind"]}, ["concrete"]),
        ({"require": "p.force / (p.force - 200 kN) > 0"}, ["concrete"]),
        ({"require": "p.force <= 150 kN", "level": "should"}, ["concrete", "steel"]),
        ({"require": "p.mass >= 1 kg", "contests": ["p.kind"]}, ["concrete", "steel"]),
        ({"require": "p.force <= 250 kN"}, ["concrete", "steel"]),
    ],
)
def test_a_change_that_another_check_objects_to_is_no_way_through(search, other, left):
    result = search(failing(), check("steel", when="p.kind == 'steel'", **other))
    assert found(result)["1/force", "props[].kind"] == left


@pytest.mark.parametrize(
    "other",
    [
        {"require": "p.mass >= 1 kg"},
        {"require": "p.force <= 1 kN"},
        {"require": "p.force <= 1 kN", "contests": "p.force"},
    ],
)
def test_an_examples_own_faults_hide_nothing(search, other):
    result = search(failing(), check("own", when="given(p.kind)", **other))
    assert found(result)["1/force", "props[].kind"] == ["concrete", "steel"]


def test_one_failure_of_several_that_vanishes_counts(search):
    assert ("1/force", "props[].kind") in found(search(failing({"props": [PROP, PROP | {"id": "Q"}]})))


def test_the_scope_is_reported_once_for_the_pack(search):
    project = {"props": [PROP], "site": {"permafrost": False}}
    result = found(search(failing(project), failing(project, name="again"), scope="not site.permafrost"))
    assert {key: to for key, to in result.items() if key[1] == "site.permafrost"} == {
        ("scope", "site.permafrost"): [True]
    }


def record(**kind):
    changes = {
        "props": {"to": [[]], "in": ["1/force"]},
        "props[].kind": {"to": ["steel", "concrete"], "in": ["1/force"]},
    }
    changes["props[].kind"] |= kind
    return [{"why": "Other props are other designs.", "changes": changes}]


def test_a_record_explains_only_what_it_names(search):
    assert found(search(failing(), honest_changes=record())) == {}
    assert found(search(failing(), honest_changes=record(to=["steel"]))) == {("1/force", "props[].kind"): ["concrete"]}
    assert {rule for rule, _ in found(search(failing(), failing(name="new"), honest_changes=record()))} == {"1/new"}


def test_a_stale_record_is_listed_and_does_not_fail(search):
    stale = record(to=["steel", "concrete", "timber"], **{"in": ["1/force", "1/gone"]})
    result = search(failing(), honest_changes=stale, args=("--lang", "en"))
    assert result.exit_code == 0
    assert "matches 1/gone, timber" in " ".join(result.output.split())
    assert "0 unexplained, 3 recorded as honest. Stale records: 1" in result.output


def test_a_draft_loads_once_it_has_its_reasons(search):
    draft = search(failing()).output
    assert search(failing(), **yaml.safe_load(draft)).exit_code == 2
    assert search(failing(), **yaml.safe_load(draft.replace("why:", "why: Another design."))).exit_code == 0


def test_findings_are_worded_in_russian(search):
    output = search(failing(), args=("--lang", "ru")).output
    assert "office:1/force" in output
    assert "steel, concrete -> не применяется" in " ".join(output.split())


def test_a_projects_failures_are_searched_too(search, tmp_path):
    (tmp_path / "project.yaml").write_text(yaml.safe_dump({"format": 1, "norms": [], "props": [PROP]}))
    assert found(search(check())) == {}
    assert ("1/force", "props") in found(search(check(), args=("--draft", "--project", tmp_path / "project.yaml")))


def test_a_broken_example_is_refused_with_its_place(search):
    result = search(failing({"props": [{"kind": "glass"}]}), args=())
    assert result.exit_code == 2
    assert "office.yaml:" in result.output


@pytest.mark.parametrize("pack", shipped_ids())
def test_the_shipped_packs_have_no_unexplained_loophole(pack):
    result = run("rules", "loopholes", pack, "--lang", "en")
    assert result.exit_code == 0, result.output

"""Remedies, a reviewer's decisions, and the comparison of revisions."""

import copy
import json

import jsonschema
import pytest
import yaml
from support import DATA, ROOT, refused, results, run

import normcheck
from normcheck.review.revisions import compare

PROPS = DATA / "props.yaml"
PROP = {"force": 2100, "E": 206000, "I": 0.001, "length": 10, "angle": 30, "gap": 0.2, "temporary": False}
PROJECT = {"norms": [], "props": [PROP | {"id": "a", "gap": 6, "temporary": False}, PROP | {"id": "b"}]}


def changed(n=0, **changes):
    project = copy.deepcopy(PROJECT)
    project["props"][n] |= changes
    return project


def remedies(project, key, rules=PROPS):
    found = results(project, rules)[key]["remedies"]
    return {
        each["field"]: each["value"] and f"{each['relation']} {each['value']['value']:g} {each['value']['unit']}"
        for each in found
    }


def test_remedies_are_rounded_to_the_safe_side_in_the_unit_that_was_typed():
    # The limit is 1694.28 kN at 20 m: 1467.3 kN or 149.6 tf along the prop. 160 tf needs 20 m * sqrt(149.6 / 160).
    found = remedies(changed(force="160 тс", length=20), "4.1/buckling a")
    assert found == {"props[a].force": "<= 149 tf", "props[a].length": "<= 19.3 m"}
    assert results(changed(force="149 тс", length=20), PROPS)["4.1/buckling a"]["status"] == "pass"


def test_a_remedy_keeps_off_a_strict_limit_and_a_pass_has_none():
    assert remedies(PROJECT, "4.10/gap a") == {"props[a].gap": "<= 5 mm"}
    assert remedies(PROJECT, "4.10/tight a") == {"props[a].gap": "<= 0.299 mm"}
    assert remedies(PROJECT, "4.10/gap b") == {}


def test_remedies_leave_the_site_alone_and_say_when_nothing_helps(write):
    rules = write("""
        id: own
        inputs: {bolts: {type: integer, adjust: up, min: 1, max: 20}}
        clauses:
        - clause: 1
          checks:
          - {id: few, require: 'bolts * 1 kPa >= 100 kPa * 1 kPa / soils[0].cohesion'}
    """)
    assert remedies({"bolts": 2, "soils": [{"cohesion": 8}]}, "1/few", rules) == {"bolts": ">= 13 "}
    assert remedies({"bolts": 2, "soils": [{"cohesion": 4}]}, "1/few", rules) == {"bolts": None}
    assert "No value in range helps" in run("check", write("bolts: 2\nsoils: [{cohesion: 4}]"), "--rules", rules).output


def test_inputs_say_where_they_came_from(write):
    rules = write("""
        id: own
        clauses:
        - clause: 1
          checks:
          - id: a
            for: f in foundations
            let: {widest: max(g.width for g in foundations)}
            require: f.pressure <= f.soil.cohesion * widest / 1 m
    """)
    project = write("""
        soils: [{id: s, cohesion: 30, ref: Том 2}, {id: t, cohesion: 9}]
        foundations:
          - {id: F, soil: t, width: 1, pressure: 5}
          - {id: G, soil: s, width: 200 cm, pressure: 50}
    """)
    report = normcheck.check(project, [], [rules])
    for _ in range(2):
        found = {each.name: (each.value.en, each.place.line, each.ref) for each in report.inputs(report.results[1])}
        assert found == {
            "foundations[G].pressure": ("50 kPa", 4, None),
            "foundations[G].soil": ("s", 4, None),
            "soils[s].cohesion": ("30 kPa", 1, "Том 2"),
            "foundations": ("F, G", 2, None),
            "foundations[F].width": ("1 m", 3, None),
            "foundations[G].width": ("200 cm", 4, None),
        }
        list(report.inputs(report.results[0]))
    assert report.ref(report.results[1]) == "Том 2"


@pytest.fixture
def review(tmp_path):
    return tmp_path / "review.yaml"


@pytest.fixture
def decide(write, review):
    def decide(*arguments, project=PROJECT, grounds="СТУ, п. 3: «да»"):
        options = ["--by", "Эксперт", "--grounds", grounds, "--review", review, "--rules", PROPS]
        return run("decide", write(json.dumps(project), "p.json"), *arguments, *options)

    return decide


def test_decisions_change_statuses_and_the_outcome(decide, review):
    def outcome(project=PROJECT):
        return normcheck.check(project, rules=[PROPS], review=review).outcome

    assert decide("props:4.10/gap", "--waive").exit_code == 0
    assert outcome() == "needs_review"
    decide("props:4.10", "--reject")
    assert outcome() == "non_compliant"
    decide("props:4.10/seating", "--accept")
    report = normcheck.check(PROJECT, rules=[PROPS], review=review)
    assert report.outcome == "compliant_with_waivers"
    assert report.summary == {"warn": 1, "waived": 1, "accepted": 1, "pass": 4}
    assert outcome(changed(gap=0.1)) == "compliant"

    stored = yaml.safe_load(review.read_text(encoding="utf-8"))
    assert [entry["decision"] for entry in stored["decisions"]] == ["waive", "reject", "accept"]
    assert stored["decisions"][0]["inputs"] == {"props[a].temporary": "no", "props[a].gap": "6 mm"}
    for name, data in (("review", stored), ("report", report.to_dict())):
        jsonschema.validate(data, json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8")))


def test_a_calculation_with_no_verdict_can_be_accepted(decide, review):
    project = {"norms": [], "props": [PROP | {"length": 0, "force": 1}]}
    assert normcheck.check(project, rules=[PROPS]).outcome == "incomplete"
    decide("props:4.1/buckling", "--subject", "#1", "--accept", project=project)
    assert normcheck.check(project, rules=[PROPS], review=review).outcome == "compliant"


def test_a_decision_lapses_when_its_inputs_change_and_is_marked_when_others_do(decide, review, write):
    decide("props:4.10/gap", "--subject", "a", "--waive")

    def gap(project):
        return results(project, PROPS, review=review)["4.10/gap a"]

    assert (gap(changed(gap="0,6 см"))["status"], gap(PROJECT)["review"]["earlier_revision"]) == ("waived", False)
    for project in (changed(length=11), changed(1, gap=7)):
        assert (gap(project)["status"], gap(project)["review"]["earlier_revision"]) == ("waived", True)
    assert gap(changed(gap=7))["status"] == "fail"
    text = run("check", write(json.dumps(changed(gap=7)), "q.json"), "--rules", PROPS, "--review", review).output
    assert "props:4.10/gap | a: its inputs have changed: props[a].gap: 6 mm → 7 mm" in text
    [lapsed] = normcheck.check(changed(id="c"), rules=[PROPS], review=review).to_dict()["lapsed"]
    assert lapsed["lapse"] == "this run has no such result"


@pytest.mark.parametrize(("old", "new", "status"), [("5 mm", "4 mm", "fail"), ("Fit of props", "Fit", "waived")])
def test_a_decision_lapses_when_its_rule_changes(decide, review, write, old, new, status):
    decide("props:4.10/gap", "--waive")
    rules = write(PROPS.read_text(encoding="utf-8").replace(old, new))
    assert results(PROJECT, rules, review=review)["4.10/gap a"]["status"] == status


def test_an_edited_file_cannot_turn_a_failure_into_an_acceptance(decide, review):
    decide("props:4.10/gap", "--waive")
    review.write_text(review.read_text(encoding="utf-8").replace("waive", "accept"), encoding="utf-8")
    assert results(PROJECT, PROPS, review=review)["4.10/gap a"]["status"] == "fail"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["props:4.10/gap", "--accept"], "this one is `fail`"),
        (["props:4.10/gap", "--subject", "b", "--waive"], "this one is `pass`"),
        (["props:4.10/gap", "--subject", "aa", "--waive"], "no such subject"),
        (["props:4.10/gap", "--waive", "--accept"], "Give one"),
        (["props:4.10/gapp", "--waive"], "props:4.10/gap"),
        (["props:1.1", "--accept"], "demands nothing"),
    ],
)
def test_decisions_that_cannot_be_made(decide, review, arguments, words):
    result = decide(*arguments)
    assert (result.exit_code, words in result.output, review.exists()) == (2, True, False)


def test_a_decision_needs_grounds_and_one_subject(decide):
    assert decide("props:4.10/gap", "--waive", grounds=" ").exit_code == 2
    assert "--subject b" in decide("props:4.10/gap", "--waive", project=changed(1, gap=9)).output


def test_adding_a_decision_keeps_what_the_file_holds(decide, review):
    decide("props:4.10/gap", "--waive")
    text = review.read_text(encoding="utf-8") + "# Обсудить с автором\n"
    review.write_bytes(text.replace("\n", "\r\n").encode("cp1251"))
    decide("props:4.10/seating", "--accept")
    assert review.read_text(encoding="utf-8").startswith(text)
    review.write_text("format: 1\ndecisions: [{id: a, decision: maybe, by: ''}]")
    assert decide("props:4.10/seating", "--accept").exit_code == 2
    assert len(refused(normcheck.check, PROJECT, rules=[PROPS], review=review)) == 7


def states(old, new, rules=PROPS):
    revision = compare(*(normcheck.check(project, [], [rules]) for project in (old, new)))
    return {(each.result.id.rpartition("/")[2], each.result.subject): each.state for each in revision.findings}


@pytest.mark.parametrize(
    ("new", "gap", "tight"),
    [
        (PROJECT, "repeated", "repeated"),
        (changed(gap=4), "resolved", "repeated"),
        (changed(temporary=True), "resolved", "resolved"),
        (changed(gap=None), "unverified", "unverified"),
        (changed(gap=None, temporary=True), "unverified", "unverified"),
        ({"props": PROJECT["props"][1:]}, "unverified", "unverified"),
        ({"props": []}, "unverified", "unverified"),
    ],
)
def test_states_of_findings(new, gap, tight):
    assert states(PROJECT, new) == {("gap", "a"): gap, ("tight", "a"): tight}


def test_new_findings_and_supplied_data():
    assert states(PROJECT, changed(1, gap=1))["tight", "b"] == "new"
    assert states(changed(gap=None), changed(gap=4)) == {("gap", "a"): "resolved", ("tight", "a"): "new"}
    assert set(states({}, changed(gap=0.1)).values()) == {"resolved"}


def test_a_pass_that_comes_from_deleting_evidence_is_not_resolved(write):
    rules = write("""
        id: own
        scope: not site.permafrost
        clauses:
        - clause: 1
          checks:
          - {id: deep, require: all(b.depth >= 20 m for b in boreholes)}
          - {id: cavity, require: 'default(site.karst.initial_cavity, 1.5 m) < 2 m'}
    """)
    boreholes = [{"id": "1", "depth": 30}, {"id": "2", "depth": 10}]
    old = {"site": {"permafrost": False, "karst": {"initial_cavity": 3}}, "boreholes": boreholes}
    for new in (
        {"site": {"permafrost": False}, "boreholes": boreholes[:1]},
        old | {"site": old["site"] | {"permafrost": True}},
    ):
        assert set(states(old, new, rules).values()) == {"unverified"}


def test_diff(write):
    old, new = (write(json.dumps(project), f"{n}.json") for n, project in enumerate((PROJECT, changed(gap=4))))
    result = run("diff", old, new, "--rules", PROPS, "--lang", "ru")
    assert result.exit_code == 0
    assert all(words in result.output for words in ("Повторно: 1", "Устранено: 1", "Зазор (props[a].gap): 6 мм → 4 мм"))
    data = json.loads(run("diff", new, old, "--rules", PROPS, "--format", "json").output)
    assert [(each["state"], each["changes"][0]["new"]) for each in data["findings"]] == [
        ("new", "6 mm"),
        ("repeated", "6 mm"),
    ]
    deleted = write(json.dumps({"norms": [], "props": PROJECT["props"][1:]}), "2.json")
    assert [run("diff", *pair, "--rules", PROPS).exit_code for pair in ((new, old), (old, deleted))] == [1, 3]


LOADS = """
id: own
inputs: {"loads[].force": {unit: kN}}
clauses: [{clause: 1, checks: [{id: force, for: p in loads, require: p.force <= 8 kN}, {id: ask, manual: Sound?}]}]
"""


def test_a_finding_is_not_resolved_by_a_laxer_rule_or_by_the_next_item_taking_its_place(write):
    def check(forces, rules=LOADS):
        return normcheck.check({"loads": [{"force": force} for force in forces]}, [], write(rules))

    for new, state in (
        (check([7, 1]), "resolved"),
        (check([1]), "unverified"),
        (check([11, 1], LOADS.replace("8 kN", "80 kN")), "unverified"),
    ):
        assert [finding.state for finding in compare(check([10, 1]), new).findings] == [state]


def test_a_waiver_lapses_when_the_same_number_comes_to_mean_more(write, tmp_path):
    project, review = write("norms: []\nloads: [{force: 10}]"), tmp_path / "review.yaml"
    run(
        "decide",
        project,
        "own:1/force",
        "--waive",
        "--by=A",
        "--grounds=B",
        "--review",
        review,
        "--rules",
        write(LOADS),
    )
    for unit, status in (("kN", "waived"), ("tf", "fail")):
        rules = write(LOADS.replace("unit: kN", f"unit: {unit}"))
        assert results(project, rules, review=review)["1/force #1"]["status"] == status


@pytest.mark.parametrize(("accepted", "status"), [("2020-01-01", "fail"), (None, "fail"), ("2999-01-01", "accepted")])
def test_among_review_files_the_latest_decision_counts_and_then_the_stricter(write, tmp_path, accepted, status):
    project, rules = write("norms: []"), write(LOADS)
    files = [tmp_path / "accept.yaml", tmp_path / "reject.yaml"]
    for file in files:
        run(
            "decide",
            project,
            "own:1/ask",
            f"--{file.stem}",
            "--by=A",
            "--grounds=B",
            "--review",
            file,
            "--rules",
            rules,
        )
    data = yaml.safe_load(files[0].read_text(encoding="utf-8"))
    data["decisions"][0]["date"] = accepted or data["decisions"][0]["date"]
    files[0].write_text(yaml.safe_dump(data), encoding="utf-8")
    assert {results(project, rules, review=order)["1/ask"]["status"] for order in (files, files[::-1])} == {status}

"""From rules and a project to results and an outcome."""

import json

import jsonschema
import pytest
from support import DATA, ROOT, refused, results, statuses

import normcheck
from normcheck.language.rows.exact import ExactNumbers

PROPS = DATA / "props.yaml"
PROP = {"id": "a", "force": 900, "E": 206000, "I": 0.001, "length": 20, "angle": 30, "gap": 0.2, "temporary": False}


def prop(**changes):
    return {"props": [PROP | changes]}


@pytest.fixture
def pack(write):
    """Writes a pack of one clause from its checks."""

    def pack(*checks, head="", name="own"):
        lines = [f"id: {name}", head, "clauses:", "- clause: 1", "  checks:", *(f"  - {check}" for check in checks)]
        return write("\n".join(lines))

    return pack


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.parametrize(
    ("project", "key", "status", "outcome"),
    [
        (prop(), "4.1/buckling a", "pass", "compliant"),
        (prop(force="150 тс"), "4.1/buckling a", "fail", "non_compliant"),
        (prop(length=0), "4.1/buckling a", "manual", "incomplete"),
        (prop(length=0, force=None), "4.1/buckling a", "missing", "incomplete"),
        (prop(gap=5), "4.10/gap a", "pass", "compliant"),
        (prop(gap=None, temporary=True), "4.10/gap a", "pass", "compliant"),
        (prop(gap=6, temporary=None), "4.10/gap a", "missing", "incomplete"),
        (prop(gap=0.3), "4.10/tight a", "warn", "compliant"),
        (prop(temporary=None), "4.10/tight a", "missing", "incomplete"),
        (prop(force=2500, length=10), "4.10/seating", "manual", "needs_review"),
        (prop(id=None), "4.10/gap #1", "pass", "compliant"),
        ({"props": []}, "4.1/buckling", "not_applicable", "not_applicable"),
        ({}, "4.1/buckling", "missing", "incomplete"),
    ],
)
def test_statuses_and_outcomes(project, key, status, outcome, exact):
    assert statuses(project, PROPS, exact=exact)[key] == status
    assert normcheck.check(project, [], [PROPS], exact=exact).outcome == outcome


@pytest.mark.parametrize(("level", "outcome"), [("shall", "incomplete"), ("should", "needs_review")])
def test_only_a_binding_calculation_with_no_verdict_holds_up_the_outcome(level, outcome, tmp_path):
    check = {"id": "ratio", "level": level, "require": "1 / site.slope <= 2"}
    pack = {"id": "own", "inputs": {"site.slope": {}}, "clauses": [{"clause": "1", "title": "T", "checks": [check]}]}
    (tmp_path / "own.yaml").write_text(json.dumps(pack), encoding="utf-8")
    report = normcheck.check({"format": 1, "site": {"slope": 0}}, [], [tmp_path / "own.yaml"])
    assert (report.summary, report.outcome) == ({"manual": 1}, outcome)


def test_a_result_carries_its_numbers_and_working():
    result = results(prop(ref="Том 4, лист 7"), PROPS)["4.1/buckling a"]
    assert result["actual"] == {"value": pytest.approx(900 / 0.75**0.5), "unit": "kN"}
    assert result["limit"] == {"value": pytest.approx(1694.282089), "unit": "kN"}
    assert (result["utilisation"], result["basis"]) == (0.613, "computed")
    assert (result["reference"], result["ref"]) == ("STO 1-2026, п. 4.1", "Том 4, лист 7")
    assert [(line["name"], line["numbers"], line["value"]) for line in result["working"]] == [
        ("N", "pi^2 * 206000 MPa * 0.001 m4 / (20 m)^2", "5083 kN"),
        ("", "900 kN / cos(30 deg) <= 5083 kN / 3", "1039 kN <= 1694 kN"),
    ]


def test_a_narrow_failure_does_not_look_like_a_tie():
    result = results(prop(gap=5.00001), PROPS)["4.10/gap a"]
    assert result["utilisation"] == 1.000002
    assert result["reason"].startswith("The gap is 5.00001 mm, but the requirement is at most 5 mm")


def test_a_result_asks_only_for_what_the_logic_still_needs():
    assert results(prop(gap=None, temporary=None), PROPS)["4.10/gap a"]["missing"] == [
        "props[a].gap",
        "props[a].temporary",
    ]
    assert results(prop(gap=6, temporary=None), PROPS)["4.10/gap a"]["missing"] == ["props[a].temporary"]
    assert results({}, PROPS)["4.10/gap"]["missing"] == ["props"]


def test_missing_data_are_named_where_they_should_be_typed(pack):
    rules = pack("{id: a, for: b in boreholes, require: 'b.layers[1].thickness * b.layers[1].soil.cohesion > 0'}")
    project = {"soils": [{"id": "s"}], "boreholes": [{"id": "B", "layers": [{}, {"soil": "s", "bottom": 3}]}]}
    assert results(project, rules)["1/a B"]["missing"] == ["boreholes[B].layers[#1].bottom", "soils[s].cohesion"]
    assert results({"boreholes": []}, rules)["1/a"]["missing"] == ["boreholes"]


def test_a_fallback_is_listed_only_where_it_is_used(pack):
    rules = pack("{id: a, require: 'default(structure.width, 1.5 m) < 2 m'}")
    assert results({}, rules)["1/a"]["assumed"] == ["structure.width = 1.5 m"]
    assert results({"structure": {"width": 1}}, rules)["1/a"]["assumed"] == []


def test_reasons(pack):
    rules = pack(
        "{id: lacks, require: \"all(d in documents for d in ['calculations', 'trial_works', 'work_procedure'])\"}",
        "{id: exempt, when: structure.storeys > 12, require: 'false'}",
        "{id: zero, require: 1 / (structure.storeys - 9) > 0}",
        "{id: guarded, valid: [{holds: structure.storeys < 5, otherwise: Too tall}], require: structure.width > 0}",
        "{id: none, for: p in pipelines, manual: Sound}",
    )
    found = results({"documents": ["trial_works"], "structure": {"storeys": 9}, "pipelines": []}, rules)
    assert found["1/lacks"]["reason"].endswith("do not include the calculations and the work procedure")
    assert "The storeys above ground are 9, and the condition is more than 12" in found["1/exempt"]["reason"]
    assert (found["1/zero"]["status"], found["1/zero"]["reason"]) == ("manual", "division by zero")
    assert (found["1/guarded"]["status"], found["1/guarded"]["reason"]) == ("manual", "Too tall")
    assert found["1/none"]["reason"].endswith("Pipelines")
    assert found["1/none"]["basis"] == "judgement"


@pytest.mark.parametrize(
    ("require", "actual", "relation", "limit"),
    [
        ("2 m <= structure.width <= 11 m", 10, "<=", 11),
        ("12 m <= structure.width <= 20 m", 10, ">=", 12),
        ("structure.width < 9 m and structure.width < 5 m and structure.width < 20 m", 10, "<", 5),
        ("structure.width < 9 m or structure.width < 5 m", 10, "<", 9),
        ("not structure.width > 9 m", 10, "<=", 9),
        ("all(structure.width >= w for w in [1 m, 8 m, 3 m])", 10, ">=", 8),
    ],
)
def test_the_governing_comparison_is_shown(pack, require, actual, relation, limit):
    result = results({"structure": {"width": 10}}, pack(f"{{id: a, require: '{require}'}}"))["1/a"]
    assert (result["actual"]["value"], result["relation"], result["limit"]["value"]) == (actual, relation, limit)


@pytest.mark.parametrize(("permafrost", "status"), [(False, "fail"), (True, "not_applicable"), (None, "missing")])
def test_scope(pack, permafrost, status):
    rules = pack("{id: a, require: 'false'}", head="scope: not site.permafrost")
    assert statuses({"site": {"permafrost": permafrost}}, rules) == {"1/a": status}


@pytest.mark.parametrize(
    ("date", "status"),
    [
        ("2026-12-31", "not_applicable"),
        ("2027-01-01", "pass"),
        ("30.06.2027", "pass"),
        ("2027-07-01", "not_applicable"),
        (None, "missing"),
    ],
)
def test_dates(pack, date, status):
    assert statuses({"date": date}, pack("{id: a, from: 2027-01-01, until: 2027-06-30, require: 'true'}")) == {
        "1/a": status
    }


def test_replacing_works_subject_by_subject(pack):
    rules = pack("{id: new, replaces: 'props:4.10/gap', for: p in props, when: p.force > 1 MN, require: p.gap < 9 mm}",
                 head="inputs: {'props[].force': {unit: kN}, 'props[].gap': {unit: mm}}")  # fmt: skip
    props = [PROP | {"id": name, "gap": 6, "force": force} for name, force in (("a", 900), ("b", 1100), ("c", None))]
    found = results({"props": props}, PROPS, rules)
    assert [found[f"4.10/gap {name}"]["status"] for name in "abc"] == ["fail", "not_applicable", "missing"]
    assert [found[f"1/new {name}"]["status"] for name in "abc"] == ["not_applicable", "pass", "missing"]
    assert found["4.10/gap b"]["reason"] == "Replaced by own:1/new (own, п. 1)"
    assert found["4.10/gap c"]["missing"] == ["props[c].force"]


@pytest.mark.parametrize(
    ("date", "old", "new"), [("2026-03-01", "pass", None), ("2027-01-01", "not_applicable", "fail")]
)
def test_a_shipped_check_is_replaced_from_a_date(pack, date, old, new):
    rules = pack(
        "{id: height, replaces: 'sp499:6.3.12/height', from: 2027-01-01, for: g in groutings,"
        " require: g.zone_height >= 1.6 * g.arch_height}"
    )
    project = {
        "date": date,
        "structure": {"kind": "building"},
        "site": {"permafrost": False, "karst": {"hazard": "dangerous"}},
        "groutings": [{"id": "G1", "type": 2, "analysis": "numerical", "zone_height": 7, "arch_height": 5}],
    }
    found = statuses(project, rules, norms=["sp499"])
    assert (found["6.3.12/height G1"], found.get("1/height G1")) == (old, new)
    assert len(statuses(project, rules)) == 1


READINGS = """
formulas:
  least:
    source: (7)
    readings: {low: {title: Low, value: 2 m}, high: {title: High, value: 4 m}}
  factor:
    readings: {one: {title: One, value: 1}, two: {title: Two, value: 2}}
"""


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.parametrize(
    ("width", "status", "limit"),
    [(1, "fail", 2), (2, "manual", 2), (7, "manual", 2), (8, "pass", 8), (None, "missing", 2)],
)
def test_a_verdict_needs_every_reading_to_agree(pack, width, status, limit, exact):
    rules = pack("{id: a, require: structure.width >= least() * factor()}", head=READINGS)
    result = results({"structure": {"width": width}}, rules, exact=exact)["1/a"]
    assert (result["status"], result["limit"]["value"]) == (status, limit)
    assert sorted(shown["value"]["value"] for shown in result["shown"]) == ([2, 4, 4, 8] if width else [])


def test_calc_gives_the_first_reading_and_keeps_the_others(pack):
    calculation = normcheck.Checker(rules=pack("{id: a, manual: b}", head=READINGS)).calc("own:least")
    assert calculation.to("cm") == 200
    assert [answer.value.to("m") for answer in calculation.answers] == [2, 4]


def test_a_second_opinion_that_differs_leaves_no_verdict(monkeypatch):
    monkeypatch.setattr(ExactNumbers, "power", lambda self, base, exponent: self.of(1) / 1000)
    result = results(prop(force=1600), PROPS, exact=True)["4.1/buckling a"]
    assert result["status"] == "manual"
    assert "Exact arithmetic" in result["reason"]


def test_a_clause_takes_its_worst_result_and_the_summary_counts_results():
    report = normcheck.check({"props": [PROP, PROP | {"id": "b", "gap": 6}]}, [], [PROPS])
    assert report.summary == {"fail": 1, "warn": 1, "pass": 4, "not_applicable": 1}
    clauses = [(clause["clause"], clause["status"]) for clause in report.to_dict()["clauses"]]
    assert clauses == [("1.1", "informative"), ("4.1", "pass"), ("4.10", "fail")]


@pytest.mark.parametrize("project", [prop(), prop(gap=6, length=0), {}])
def test_the_report_fits_its_schema(project):
    schema = json.loads((ROOT / "schemas" / "report.schema.json").read_text(encoding="utf-8"))
    jsonschema.validate(normcheck.check(project, rules=[PROPS]).to_dict(), schema)


def test_the_hash_follows_what_a_project_says_and_not_its_spelling():
    hashes = [normcheck.check(prop(gap=gap), [], [PROPS]).project_sha256 for gap in (5, "0,5 см", 6)]
    assert hashes[0] == hashes[1] != hashes[2]


def test_which_packs_run():
    def packs(project, norms=None, rules=()):
        return [pack.id for pack in normcheck.check(project, norms, rules).packs if pack.status != "cross_checks"]

    assert packs({"site": {"region": "other"}}) == ["sp499"]
    assert packs({"site": {"region": "moscow"}}) == packs({}) == ["sp499", "mgsn207"]
    assert packs({"norms": []}, rules=[PROPS]) == ["props"]
    assert packs({"norms": []}, ["SP499"], [PROPS]) == ["sp499", "props"]
    assert "no checks" in refused(packs, {"norms": []})[0].message.en
    assert [problem.field for problem in refused(packs, {"norms": ["sp449"], "nmae": 1})] == ["norms[#1]", "nmae"]


def test_calc():
    assert normcheck.calc("sp499:cavity_width", B0="1.5 m", V="2 cm/year", T=70).to("mm") == pytest.approx(2900)
    with pytest.raises(normcheck.OutOfRange, match="B0 = -1 m"):
        normcheck.calc("sp499:cavity_width", B0=-1, V=2, T=70)
    problems = refused(normcheck.calc, "sp499:cavity_width", B="1.5 m", V="2 kN", T=70)
    assert [problem.field for problem in problems] == ["B", "B0", "V"]
    assert "cavity_width" in refused(normcheck.calc, "sp499:cavity_widht")[0].hint.en
    assert refused(normcheck.calc("sp499:cavity_width", B0=1, V=2, T=70).to, "kN")


CASES = """
formulas:
  load:
    worst_governs: true
    readings: {dry: {title: dry, value: 2 m}, wet: {title: wet, value: 3 m}}
  share:
    undecided: The fill is not logged
    readings: {light: {title: light, value: '1'}, heavy: {title: heavy, value: '2'}}
"""


@pytest.mark.parametrize("exact", [False, True])
@pytest.mark.parametrize(
    ("limit", "width", "status", "shown"),
    [
        ("load()", 3, "pass", 3),
        ("load()", 2.5, "fail", 3),
        ("load()", 1, "fail", 3),
        ("load() * share()", 6, "pass", 6),
        ("load() * share()", 5, "manual", None),
        ("load() * share()", 2.5, "fail", 3),
        ("(load() if share() == 1 else 1 m)", 2.5, "manual", None),
    ],
)
def test_the_worst_case_governs_and_readings_must_agree_within_it(pack, limit, width, status, shown, exact):
    rules = pack(f"{{id: a, require: structure.width >= {limit}}}", head=CASES)
    result = results({"structure": {"width": width}}, rules, exact=exact)["1/a"]
    assert result["status"] == status
    if status == "manual":
        assert result["reason"] == "The fill is not logged"
    else:
        assert result["limit"]["value"] == shown


def test_only_a_formula_with_readings_has_a_worst_one(pack):
    rules = pack("{id: a, manual: b}", head="formulas: {load: {value: 2 m, worst_governs: true}}\n")
    [problem] = refused(normcheck.Checker, rules=rules)
    assert "readings" in problem.message.en


def test_a_shown_number_is_given_once_as_its_range_over_the_cases(pack):
    rules = pack("{id: a, require: structure.width > 0, show: {w: {title: W, value: load() * share()}}}", head=CASES)
    [result] = normcheck.check({"structure": {"width": 1}}, [], [rules]).results
    assert [(shown.title.en, shown.text.en) for shown in result.shown] == [("W", "2 m … 6 m")]

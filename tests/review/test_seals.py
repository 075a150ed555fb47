"""A decision outlives a respelling of its rule, and lapses with a change of meaning."""

import dataclasses
import shutil

import numpy as np
import pytest
from reviewing import decided, fates, loaded
from support import RELEASED

import normcheck
from normcheck.language.natives import NATIVES
from normcheck.review import first_seals
from normcheck.review.canonical import rule_sha256
from normcheck.review.seals import seal
from normcheck.rulebook.rulebook import Rulebook
from normcheck.rulebook.shelf import shipped_ids, shipped_pack
from normcheck.solvers.geometry import Footprints
from normcheck.solvers.halfspace import Load

PACK = (RELEASED / "pack.yaml").read_text(encoding="utf-8")
STORED = {each["id"]: each["rule_sha256"] for each in loaded(RELEASED / "review.yaml")["decisions"]}


def hashes(path):
    return {check.id.partition("/")[2]: rule_sha256(check) for check in Rulebook([path]).own["struts"].checks}


def edited(*changes):
    text = PACK
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


@pytest.mark.parametrize(
    "changes",
    [
        ("share", "part", "alpha", "beta", "axial", "along", "play", "slack"),
        ("{N:", "{F:", "N * reserve", "F * reserve"),
        ("s.x for s in", "t.x for t in", "d >= s.length / 2 for d,", "e >= s.length / 2 for e,"),
        ("for: s in struts, when: s.force", "for: each in struts, when: each.force"),
        ("2 MN", "2000.0 кН", "1.0 тс", "1000 kgf", "120 %", "1.2", "1e2 m", "0.1 km"),
        ("{unit: kN, above: 0, max: 9000}", "{unit: MN, above: 0, max: 9}"),
        ("result: {unit: mm}", "result: {unit: cm}", "10, 2]", "10, 0.2]", "4.5]", "0.45]"),
        ("nearest_distances(xs, ys)", "nearest_distances(xs, [p.y for p in struts])"),
        ("N * reserve() <= capacity(s.section, s.length)", "(capacity(s.section, s.length)) >= reserve() * N"),
        ("['tube', 'beam']", "['beam', 'tube']", "axial(alpha=s.angle, P=s.force)", "axial(s.force, s.angle)"),
        ("too steep", "steep", "Strength", "Force", "as printed", "as it is", "works safe", "works  safe"),
    ],
)
def test_respellings(write, changes):
    assert hashes(write(edited(*changes))) == hashes(RELEASED / "pack.yaml")


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("force", ("3000, 1500", "3000, 1501")),
        ("force", (", interpolate: true", "")),
        ("force", ("max: 9000", "below: 9000")),
        ("force", ("{unit: kN, above", "{unit: tf, above")),
        ("force", ("share > 0.1", "share >= 0.1")),
        ("force", ("120 %", "130 %")),
        ("force", ("  reserve:\n", "  reserve:\n    worst_governs: true\n")),
        ("force", ("if not s.temporary", "if s.temporary")),
        ("force", ("P / sqrt(share) - -1.0 тс", "-1.0 тс - P / sqrt(share)")),
        ("force", ("- id: force\n", "- id: force\n        level: should\n")),
        ("gap", ("x < 10, 2], [10 <= x", "x <= 10, 2], [10 < x")),
        ("gap", ("2020-01-01", "2020-01-02")),
        ("gap", ("not in", "in")),
        ("spacing", ("(xs, ys), struts", "(ys, xs), struts")),
        ("spacing", ("all(d", "any(d")),
        ("welds", ("2 MN", "2 kN")),
        ("sequence", ("safe?", "agreed?")),
    ],
)
def test_changes_of_meaning(write, check, changes):
    old, new = hashes(RELEASED / "pack.yaml"), hashes(write(edited(*changes)))
    assert [name for name in old if old[name] != new[name]] == [check]
    checks = Rulebook([write(edited(*changes))]).own["struts"].checks
    assert [each.id.partition("/")[2] for each in checks if not first_seals.is_same_rule(STORED[each.id], each)] == [
        check
    ]


def test_a_difference_of_dates_is_sealed_as_it_is_counted(write):
    limits = ["1 year", "12 month", "365.25 day", "1 year - 1 day"]
    rule = "{let: {age: date - survey.date}, require: 'all(age * s.x / s.y >= %s for s in struts)', id: "
    checks = "".join(f"      - {rule % limit}n{n}}}\n" for n, limit in enumerate(limits))
    found = hashes(write(PACK + checks))
    assert found["n0"] == found["n1"] and len({found["n1"], found["n2"], found["n3"]}) == 3


def test_a_loop_does_not_hide_the_variable_of_a_step(write):
    rule = "{for: s in struts, let: {own: s.x}, require: 'all(own >= V.x for V in struts)', id: V}\n"
    found = hashes(write(PACK + "".join("      - " + rule.replace("V", name) for name in "st")))
    assert found["s"] == found["t"]


def test_variables_of_different_loops_are_told_apart(write):
    bodies = ["a.x - b.x", "b.x - a.x", "a.x - c.x", "c.x - a.x", "c.x - d.x", "d.x - c.x"]
    rule = "{for: a in struts for b in struts, require: 'all(%s > 0 m for c in struts for d in struts)', id: "
    checks = "".join(f"      - {rule % body}n{n}}}\n" for n, body in enumerate(bodies))
    found = hashes(write(PACK + checks))
    assert len(set(found.values())) == len(found) == 12


def test_the_canonical_form_is_the_one_that_reviews_have_stored():
    """A new form needs a new `seals.VERSION`, with this one kept."""
    assert {name: sealed[:12] for name, sealed in hashes(RELEASED / "pack.yaml").items()} == {
        "force": "3d88581fc219",
        "gap": "c1497374e9de",
        "spacing": "18fa3431713c",
        "loss": "06d7c6cad82f",
        "welds": "3fc4698749b0",
        "sequence": "2cfe48d94471",
    }
    report = normcheck.check(RELEASED / "project.yaml", [])
    assert seal(report, report.results[0]).stored["inputs_sha256"][:12] == "f5a964082a40"


def test_every_shipped_rule_can_be_sealed():
    checks = [check for pack in shipped_ids() for check in shipped_pack(pack).checks]
    assert {len(rule_sha256(check)) for check in checks} == {64}


XS, YS = (0.0, 3.0, 0.0, 3.0, 6.0, 6.0), (0.0, 0.0, 4.0, 4.0, 0.0, 4.0)
# What each version of a native function gave when it was declared.
# Never edit a result: add a version, and raise the function's own.
DISC = Load(discs=((1.0, 100.0),))
MEANINGS = {
    ("nearest_distances", 1): [((XS, YS), (3,) * 6), (((0.0, 3.0, 9.0), (0.0, 4.0, 12.0)), (5, 5, 10))],
    ("worst_circle", 1): [
        (
            (XS, YS, 3.5, 600.0, 50.0, 80.0, 400.0, 0.0, 0.0, 0.0),
            {"supported": True, "pile": 5, "load": 312.5, "capacity": 400, "least_load": -73.75},
        ),
        (
            (XS, YS, 4.5, 600.0, -30.0, 20.0, (400.0, 410.0, 420.0, 430.0, 440.0, 450.0), 0.5, 25.0, 150.0),
            {"supported": True, "pile": 4, "load": 111.79, "capacity": 150, "least_load": 61.6358},
        ),
    ],
    ("rectangles", 1): [((0.0, 0.0, 2.0, 2.0, 100.0), 70.0886)],  # four corners of a square, at a depth of b / 2
    ("disc", 1): [((2.0, 100.0), 64.6447)],  # 100 (1 - 2 ** -1.5)
    ("together", 1): [((DISC, DISC), 129.2893)],
    ("stress_at", 1): [((DISC, 2.0), 28.4458)],  # 100 (1 - 1.25 ** -1.5)
    ("mean_stress", 1): [((DISC, 0.0, 1.0), 87.868)],  # 100 (3 - 3 / 2 ** 0.5)
    ("fading_depth", 1): [((DISC, 0.5, 16.8916, (9.0,), (20.0,), 50.0, 10.0), 2.0)],  # 0.5 (16.8916 + 40) = 28.4458
    ("footprints", 1): [(((9.0, 4.0), (0.0, 0.0), (16.0, 2.0), (2.0, 2.0)), (0, 1))],
    ("nearest_footprints", 1): [((Footprints(np.array([[9.0, 0, 2, 2], [4, 0, 2, 2]])), 0.0, 0.0, 1.0), (1,))],
}


def observed(result):
    """A load by its stress 1 m down, and a plan by the order of its areas from the origin."""
    if isinstance(result, Footprints):
        return tuple(result.nearest(0, 0, 9))
    return result.stress(1.0) if isinstance(result, Load) else result


@pytest.mark.parametrize("name", NATIVES)
def test_a_native_function_means_what_its_version_says(name):
    for arguments, recorded in MEANINGS[name, NATIVES[name].version]:
        result = observed(NATIVES[name].function(*arguments))
        parts = {key: result[key] for key in recorded} if isinstance(recorded, dict) else result
        assert parts == pytest.approx(recorded, rel=1e-5)


@pytest.fixture
def first(tmp_path):
    """A copy of the first release's project, and its review."""
    shutil.copytree(RELEASED, tmp_path, dirs_exist_ok=True)
    return tmp_path / "project.yaml", tmp_path / "review.yaml"


@pytest.mark.parametrize("restated", [False, True])
def test_a_new_version_of_a_native_function_lapses_its_decisions(first, monkeypatch, restated):
    if restated:
        decided(first[0], "struts:3/sequence", "accept", first[1])
    monkeypatch.setitem(NATIVES, "worst_circle", dataclasses.replace(NATIVES["worst_circle"], version=99))
    assert fates(*first, norms=[])[2:4] == ["waived", "the rule has changed"]


def test_old_seals_are_restated_in_place_and_then_outlive_a_respelling(first, write):
    project, review = first
    review.write_bytes(review.read_bytes().replace(b"  decision: reject\n", b"  decision: reject  # call them\n"))
    old, before = loaded(review)["decisions"], fates(*first)
    write(edited("2 MN", "2000 kN"), "pack.yaml")
    decided(project, "struts:3/sequence", "accept", review)
    assert "reject  # call them" in review.read_text(encoding="utf-8")
    for was, now in zip(old, loaded(review)["decisions"], strict=False):
        assert all(now[key] == value for key, value in was.items() if key not in ("rule_sha256", "inputs_sha256"))
    assert fates(*first) == [*before[:4], "the rule has changed", *before[5:]]
    write(edited("share", "part", "1 mm", "0.1 cm"), "pack.yaml")
    assert fates(*first) == before


def test_an_old_seal_of_a_shipped_rule_outlives_a_respelling(write):
    """The rule is copied here as it was shipped, since the shipped one may change."""
    rule = """
        id: own
        clauses:
        - clause: 1
          checks:
          - id: a
            let: {town: site.built_up or count(neighbours) > 0.0}
            when: town
            manual:
              ru: >-
                Охватывает ли оценка по разделу 9 СП 22.13330 все здания и сети в зоне влияния, и допустимы ли их
                крены и неравномерные осадки?
              en: >-
                Does the assessment under section 9 of SP 22.13330 cover every building and utility in the zone of
                influence, and are their tilts and differential settlements acceptable?
    """
    for text, same in ((rule, True), (rule.replace("when: town", "when: not town"), False)):
        [check] = Rulebook([write(text)]).own["own"].checks
        assert first_seals.first_sha256(check) != STORED["sp499:4.12/judgement"]
        assert first_seals.is_same_rule(STORED["sp499:4.12/judgement"], check) == same


def test_a_seal_of_a_later_form_is_not_trusted(first):
    first[1].write_bytes(first[1].read_bytes().replace(b"  by:", b"  seal: 9\n  by:", 1))
    assert fates(*first)[0] == "it was recorded by a later normcheck"

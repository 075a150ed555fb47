"""What the author of a bad pack is told."""

import pytest
from support import DATA, refused

from normcheck import Checker

GOOD = (DATA / "props.yaml").read_text(encoding="utf-8")
TABLE = "id: t\ntables:\n  t:\n    arguments: {{a: {}}}\n    result: {{}}\n    rows: {}\n"


def load(*paths):
    return Checker(rules=paths)


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("p.gap <= 5 mm", "p.gap <= 5 kN", 24, "mm"),
        ("p.gap <= 5 mm", "p.gap <= 5", 24, "12 mm"),
        ("p.gap <= 5 mm", "p.gapp <= 5 mm", 24, "'gap'"),
        ("p.temporary or p.gap <= 5 mm", "p.gap", 24, "a condition"),
        ("level: should", "level: should, level: shall", 25, "repeated"),
        ("level: should", "level: must", 25, "shall, should"),
        ("when: not", "wehn: not", 25, "'when'"),
        ("when: not p.temporary", "when: ", 25, "Fill it in"),
        ("id: tight", "id: gap", 25, "repeated"),
        ("clause: 4.10", "clause: 4.1", 21, "repeated"),
        ("id: gap, ", "", 24, "'id' is absent"),
        ("id: gap, ", "id: gap, manual: Is it, ", 24, "either 'require' or 'manual'"),
        ("id: gap, ", "id: gap, from: soon, ", 24, "a date"),
        ("id: gap, ", "id: gap, from: 2027-01-01, until: 2026-01-01, ", 24, "before"),
        ("id: gap, ", "id: gap, replaces: gap, ", 24, "pack:clause/id"),
        ("id: gap, ", "id: gap, replaces: 'sp499:6.3.12/hieght', ", 24, "sp499:6.3.12/height"),
        ("id: gap, ", "id: gap, replaces: 'sp499:6.3.12/height', ", 24, "other subjects"),
        ("id: gap, ", "id: gap, replaces: 'props:4.10/gap', ", 24, "circle"),
        (", informative: Says what the standard is for.", "", 13, "either 'checks' or 'informative'"),
        ("id: props\n", "", 2, "'id' is absent"),
        ("id: props", "id: sp499", 2, "already"),
        ("inputs:", "inputs:\n  structure.width: {unit: kN}", 5, "another kind"),
        ("inputs:", "inputs:\n  a: {unit: furlong}", 5, "unknown unit"),
        ("inputs:", "inputs:\n  a b: {}", 5, "path"),
        ("inputs:", "inputs:\n  a: {refers: soil}", 5, "soils"),
        ("inputs:", "inputs:\n  a: {type: boolean, unit: m}", 5, "does not suit"),
        ("inputs:", "formulas:\n  f: {value: g()}\n  g: {value: f() + 1}\ninputs:", 6, "f -> g -> f"),
        ("inputs:", "formulas:\n  f: {value: 1 m, unit: kN}\ninputs:", 5, "kN"),
        ("inputs:", "formulas:\n  f: {unit: m}\ninputs:", 5, "either 'value' or 'readings'"),
    ],
)
def test_one_fault_gives_one_problem(write, old, new, line, words):
    assert old in GOOD
    path = write(GOOD.replace(old, new, 1))
    [problem] = refused(load, path)
    assert (problem.file, problem.line) == (str(path), line)
    assert words in problem.render("en")


def test_every_problem_is_listed_and_a_broken_step_is_reported_once(write):
    text = GOOD.replace("p.E * p.I", "p.EE * p.I").replace("level: should", "levle: should").replace("2 MN", "2 m")
    problems = refused(load, write(text))
    assert [problem.line for problem in problems] == [19, 25, 26]
    assert problems[0].field == "clauses[4.1].checks[buckling].let.N"
    assert problems[0].excerpt == "pi^2 * p.EE * p.I / p.length^2\n         ^"


@pytest.mark.parametrize(
    ("argument", "rows", "words"),
    [
        ("{}", "[[1, 2], [1, 3]]", "repeats"),
        ("{}", "[[x <= 1, 2], [x >= 1, 3]]", "overlaps"),
        ("{}", "[[x < 5, 2], [3, 3]]", "overlaps"),
        ("{}", "[[5 < x < 1, 2]]", "not a band"),
        ("{}", "[[1, 2, 3]]", "3 entries"),
        ("{}", "[[1, many]]", "a number"),
        ("{interpolate: true}", "[[1, 2], [3, 4], [2, 5]]", "out of order"),
        ("{interpolate: true}", "[[x < 1, 2]]", "a number"),
        ("{like: 'soils[].type'}", "[[caly, 2]]", "'clay'"),
        ("{choices: [a], interpolate: true}", "[[a, 2]]", "only numbers"),
    ],
)
def test_bad_tables(write, argument, rows, words):
    [problem] = refused(load, write(TABLE.format(argument, rows)))
    assert words in problem.render("en")


def test_a_table_may_run_downwards(write):
    assert load(write(TABLE.format("{interpolate: true}", "[[3, 30], [1, 10]]"))).calc("t:t", a=1.5).to("") == 15


@pytest.mark.parametrize(
    "text",
    [
        "",
        "- a",
        "id: [a]",
        "id: a\nclauses: 5",
        "id: a\nclauses: [5, {clause: [1]}, {clause: 2, checks: [5, {id: [a]}, {id: b, for: [1], let: 3}]}]",
        "id: a\nformulas: {f: 5, g: {parameters: [a], value: [1]}, h: {readings: {a: 1, b: 2}}}\ntables: {t: 1}",
        "id: a\ninputs: [a]\nbase: 5\nscope: {a: 1}\ntitle: [a]",
        "id: a\nclauses: [{clause: 1, reference: [a], checks: [{id: a, manual: b, valid: 1, show: 2, examples: 3}]}]",
    ],
)
def test_a_pack_of_the_wrong_shape_is_refused_without_a_crash(write, text):
    assert refused(load, write(text))


def test_a_folder_is_one_pack_with_its_sections_in_order(write, tmp_path):
    write("id: own\nformulas: {limit: {value: 2 m}}", "own/pack.yaml")
    for number in (10, 2):
        write(
            f"clauses: [{{clause: {number}, checks: [{{id: a, require: 1 m < limit()}}]}}]", f"own/{number}-part.yaml"
        )
    report = Checker([], [tmp_path / "own"]).check({})
    assert [entry.clause.number for entry in report.clauses] == ["2", "10"]
    write("id: other", "own/more.yaml")
    assert "repeated" in refused(load, tmp_path / "own")[0].message.en


def test_two_packs_cannot_give_one_field_two_meanings(write):
    [problem] = refused(load, write("id: a\ninputs: {x: {unit: m}}"), write("id: b\ninputs: {x: {unit: mm}}"))
    assert "another kind" in problem.message.en

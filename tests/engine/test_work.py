"""Small files that ask for much work are refused, and large projects are allowed more."""

import json

import pytest
from support import ROOT, refused

import normcheck
from normcheck.language import natives, work
from normcheck.report.page import Page
from normcheck.rulebook import folder
from normcheck.solvers import pile_group

GRID = {axis: f"[{v} * 1.5 m for i in range(0, 30) for j in range(0, 30)]" for axis, v in (("xs", "i"), ("ys", "j"))}
SEARCH = "worst_circle(xs, ys, 6 m + k * 1 mm, 1000 kN, 0, 0, 100 kN, 0, 0, 0).supported"
INPUTS = {"x": {"min": 0, "max": 1000, "adjust": "up"}, "points[].x": {"unit": "m"}, "points[].y": {"unit": "m"}}


@pytest.fixture
def check(write):
    def check(*checks, project=None, **options):
        clause = {"clause": 1, "title": "T", "checks": [{"id": f"c{n}"} | each for n, each in enumerate(checks)]}
        pack = write(json.dumps({"id": "own", "inputs": INPUTS, "clauses": [clause]}), "own.json")
        return normcheck.check(project or {}, [], pack, **options)

    return check


@pytest.fixture
def little_work(monkeypatch):
    monkeypatch.setattr(work, "_STEPS", 100_000)


def assert_too_much(action, *arguments, **options):
    [problem] = refused(action, *arguments, **options)
    assert "too much work" in problem.message.en
    assert problem.field.startswith("clauses[1].checks[c")


def test_shipped_checks_are_allowed_work_for_each_footing_on_each_borehole(monkeypatch):
    report = normcheck.check(ROOT / "cases" / "isolated-footings" / "project.yaml")
    monkeypatch.setattr(work, "_STEPS", 10_000)
    monkeypatch.setattr(work, "_STEPS_FOR_AN_ITEM", 0)
    assert list(report.results_of("pass"))
    monkeypatch.setattr(work, "_STEPS_FOR_A_PAIR", 0)
    [problem] = refused(list, report.results_of("pass"))
    assert "too much work" in problem.message.en


@pytest.mark.usefixtures("little_work")
def test_a_users_checks_are_not(check, monkeypatch):
    monkeypatch.setattr(work, "_STEPS_FOR_AN_ITEM", 0)
    project = {name: [{"id": f"a{n}"} for n in range(20)] for name in ("soils", "boreholes")}
    assert_too_much(check({"for": "k in range(0, 1000)", "require": "k < 0"}, project=project).to_dict)


def test_a_search_in_a_loop_is_refused_before_it_starts(check, monkeypatch):
    monkeypatch.delattr(pile_group, "worst_circle")
    assert_too_much(check, {"for": "k in range(0, 150)", "let": GRID, "require": SEARCH})


def test_distances_between_very_many_invented_points_are_refused(check):
    xs = "[i * 1 m for i in range(0, 90000)]"
    assert_too_much(check, {"require": f"min(nearest_distances({xs}, {xs})) > 0 m"})


def test_one_search_of_the_projects_own_plan_is_always_allowed():
    plan = tuple(float(n % 20) for n in range(400)), tuple(float(n // 20) for n in range(400))
    search, allowed = natives.NATIVES["worst_circle"], work.Work(400)
    assert search.steps(*plan, 25.0) > allowed.left / 2
    search.pay(allowed, (*plan, 25.0))
    search.pay(allowed, (*plan, 25.0))
    assert allowed.left > 0.99 * work.Work(400).left
    with pytest.raises(work.TooMuchWork):
        search.pay(allowed, (*plan, 26.0))


@pytest.mark.usefixtures("little_work")
@pytest.mark.parametrize(
    "heavy",
    [
        {"require": "sum(i * j for i in range(0, 300) for j in range(N, N + 300)) > 0"},
        {"require": "sum(interpolate(i, [0, 999], [0, N]) for i in range(0, 500)) > 0"},
        {"for": "k in range(0, 3000)", "require": "k >= 0"},
    ],
)
def test_the_checks_count_together_and_a_larger_project_is_allowed_more(check, heavy):
    checks = [{key: text.replace("N", str(n)) for key, text in heavy.items()} for n in range(1, 41)]
    assert check(checks[0]).outcome == "compliant"
    assert_too_much(check, *checks)
    assert check(*checks, project={"points": [{"x": 1}] * 100}).outcome == "compliant"


@pytest.mark.usefixtures("little_work")
@pytest.mark.parametrize(("count", "title"), [(1000, "T"), (5, "T" * 50_000)], ids=["many", "long"])
def test_explaining_is_limited_too(check, count, title):
    report = check({"for": f"k in range(0, {count})", "title": title, "require": "k < 0"})
    assert report.summary == {"fail": count}
    assert_too_much(report.to_dict)


@pytest.mark.usefixtures("little_work")
def test_so_is_the_second_opinion(check):
    heavy = {"require": "sum(i + 1 for i in range(0, 5000)) > 0"}
    assert check(heavy).outcome == "compliant"
    assert_too_much(check, heavy, exact=True)


@pytest.mark.usefixtures("little_work")
@pytest.mark.parametrize(("count", "found"), [(10, 1), (1000, 0)])
def test_a_remedy_that_costs_too_much_is_left_out_and_the_breach_stands(check, count, found):
    require = f"x >= max(interpolate(i, [0, 999], [500, 0]) for i in range(0, {count}))"
    report = check({"require": require}, project={"x": 1})
    [result] = report.results
    assert (result.status, len(report.remedies(result))) == ("fail", found)


@pytest.mark.usefixtures("little_work")
def test_a_hundred_checks_of_each_item_are_explained(check):
    checks = [{"for": "p in points", "require": f"p.x < {n} m"} for n in range(100)]
    assert len(check(*checks, project={"points": [{"x": 1}] * 20}).results) == 2000


@pytest.mark.parametrize(("limit", "most"), [("MOST_EXPRESSIONS", 4), ("MOST_CHARACTERS", 4 * len("x > 1"))])
def test_the_expressions_of_a_pack_are_limited(check, limit, most, monkeypatch):
    monkeypatch.setattr(folder, limit, most)
    assert check(*[{"require": "x > 1"}] * 4).summary == {"missing": 4}
    [problem] = refused(check, *[{"require": "x > 1"}] * 5)
    assert (problem.field, "at most" in problem.message.en) == ("clauses[1].checks[c4].require", True)


def test_so_are_the_packs_that_a_project_names():
    [problem] = refused(normcheck.check, {"rules": ["own.yaml"] * 501})
    assert "over 500 packs" in problem.message.en


def test_an_endless_word_is_wrapped_whole():
    page = Page("en", width=80)
    page.add("a " + "x" * 100_000 + " " * 100_000 + "b")
    assert (max(map(len, page.lines)), "".join(str(page).split())) == (80, "a" + "x" * 100_000 + "b")


def test_a_truth_of_json_is_an_expression(check):
    assert check({"require": True}, {"require": False}, {"when": False, "require": True}).summary == {
        "fail": 1,
        "pass": 1,
        "not_applicable": 1,
    }


def test_comment_keys_are_ignored_however_many_and_unknown_ones_listed_up_to_a_limit():
    soils = [{"id": f"s{n}", f"// note {n}": "x"} for n in range(20_000)]
    assert normcheck.Checker().load({"soils": soils}).dataset.size == 20_000
    problems = refused(normcheck.Checker().load, {"soils": [{f"k{n}": 1} for n in range(20_000)]})
    assert len(problems) == 1001
    assert any("too many problems" in problem.message.en for problem in problems)


def test_a_long_id_is_cut_short_in_messages():
    [problem] = refused(normcheck.Checker().load, {"soils": [{"id": "x" * 10_000, "k": 1}]})
    assert len(problem.field) < 300

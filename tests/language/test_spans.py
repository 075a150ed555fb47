"""A difference of dates goes by the calendar against months and years, and by days against days."""

import pytest
from support import results, run

import normcheck

PACK = """
    id: own
    inputs:
      job.d0: {type: date}
      job.d1: {type: date}
      job.wait: {unit: day}
      job.rate: {unit: mm/day}
    formulas:
      age: {value: job.d1 - job.d0, unit: year}
      age_in_days: {value: job.d1 - job.d0, unit: day}
      term: {value: 30 day, unit: year}
      is_cured: {parameters: {t: {unit: day}}, value: t >= 30 day}
      is_old: {parameters: {t: {unit: year}}, value: t >= 30 day}
      has_lasted: {parameters: {t: {unit: year}}, value: job.d1 - job.d0 >= t}
      half: {parameters: {t: {unit: year}}, value: t / 2}
    tables:
      cured: {arguments: {t: {unit: day}}, result: {type: boolean}, rows: [[x < 30, false], [x >= 30, true]]}
    clauses:
      - clause: 1
        checks:
          - id: a
            let: {span: job.d1 - job.d0, again: span, spans: '[d - job.d0 for d in [job.d1]]', least: 30 day}
            require: "REQUIRE"
"""
FEBRUARY, THIRTY_DAYS = ("2027-02-01", "2027-03-01"), ("2027-01-01", "2027-01-31")


@pytest.fixture
def pack(write):
    return lambda require, more="": write(PACK.replace("REQUIRE", require) + " " * 12 + more)


def project(dates):
    return {"job": {"d0": dates[0], "d1": dates[1], "wait": 30, "rate": 1}}


def verdicts(path, *spans):
    found = [[*results(project(dates), path, exact=exact).values()] for dates in spans for exact in (False, True)]
    assert [each[0]["status"] for each in found[::2]] == [each[0]["status"] for each in found[1::2]]
    return [each[0]["status"] for each in found[::2]]


@pytest.mark.parametrize(
    "require",
    [
        "job.d1 - job.d0 >= 30 day",
        "720 h <= job.d1 - job.d0",
        "job.d0 - job.d1 <= -30 сут",
        "span >= 4 week + 2 day",
        "again >= least",
        "span >= job.wait",
        "span >= default(job.wait, 40 day)",
        "span - 30 day >= 0",
        "floor(span / 1 day) == 30",
        "span * job.rate >= 30 mm",
        "30 mm / span <= job.rate",
        "span >= 30 mm / job.rate",
        "abs(min(span, 40 day)) >= 30 day",
        "(span if true else 0) >= 30 day",
        "span in [30 day]",
        "30 day in spans",
        "sum(spans) >= 30 day",
        "spans[0] >= 30 day",
        "all(s >= 30 day for s in spans)",
        "count(s for s in spans if s >= 30 day) == 1",
        "all(t >= 30 day for s in spans for t in [s])",
        "max(s for s in spans) >= 30 day",
        "interpolate(span, [0 day, 60 day], [0, 2]) >= 1",
        "30 day <= span <= 40 day",
        "30 day <= span <= 1 year",
        "span >= 30 day and span <= 1 month",
        "age() >= 30 day",
        "age_in_days() >= 30 day",
        "span >= term()",
        "is_cured(span)",
        "cured(span)",
    ],
)
def test_against_days_it_counts_days(pack, require):
    assert verdicts(pack(require), FEBRUARY, THIRTY_DAYS) == ["fail", "pass"]
    assert "difference of dates" not in run("rules", "lint", pack(require)).output


@pytest.mark.parametrize(
    "require",
    [
        "span >= 1 month",
        "age() >= 1 year / 12",
        "span == 28 day and span == 1 month",
        "1 month <= span <= 30 day",
        "all(s == 28 day and s == 1 month for s in spans)",
        "span / 1 month >= job.wait / 30 day",
    ],
)
def test_against_months_it_goes_by_the_calendar(pack, require):
    assert verdicts(pack(require), FEBRUARY, THIRTY_DAYS) == ["pass", "fail"]


def test_the_subjects_of_a_check_are_counted_so_too(pack):
    chosen = pack("true", "for: d in [job.d1] if d - job.d0 >= 30 day")
    assert verdicts(chosen, FEBRUARY, THIRTY_DAYS) == ["not_applicable", "pass"]
    assert verdicts(pack("s >= 30 day", "for: s in [job.d1 - job.d0]"), FEBRUARY, THIRTY_DAYS) == ["fail", "pass"]


@pytest.mark.parametrize("require", ["again >= 30 day", "age() >= 30 day", "30 day <= span <= 1 year"])
def test_the_result_gives_the_days(pack, require):
    result = results(project(FEBRUARY), pack(require))["1/a"]
    assert (result["actual"], result["limit"]) == ({"value": 28, "unit": "day"}, {"value": 30, "unit": "day"})


def test_against_both_it_is_decided_only_where_both_counts_agree(pack):
    path = pack("span >= 1 month - 1 day")
    spans = FEBRUARY, ("2027-01-01", "2027-06-01"), ("2027-01-01", "2027-01-05"), ("2027-01-01", None)
    assert verdicts(path, *spans) == ["manual", "pass", "fail", "missing"]
    assert "by the calendar or in days" in results(project(FEBRUARY), path)["1/a"]["reason"]
    assert normcheck.check(project(spans[2]), [], [path]).to_dict()["results"][0]["limit"]
    assert run("explain", "own:1/a", "--rules", path).exit_code == 0


@pytest.mark.parametrize(
    ("require", "words"),
    [
        ("span >= 1 month - 1 day", "meets both days and months"),
        ("(span - 1 month) / 1 day > 0", "meets both days and months"),
        ("is_old(span)", "through a parameter"),
        ("has_lasted(30 day)", "through a parameter"),
        ("half(span) >= 15 day", "through a parameter"),
    ],
)
def test_lint_points_at_what_the_author_must_choose(pack, require, words):
    result = run("rules", "lint", pack(require))
    assert result.exit_code == 1 and result.output.count(words) == 1

"""A reviewer may reject a `pass` that rests on a declaration."""

import pytest
from reviewing import decided, fates, filled_in, saved
from support import refused, results, run

import normcheck

PACK = """
id: a
inputs: {agreed: {type: boolean}, span: {unit: m}, limit: {unit: m}}
clauses:
  - {clause: 1, checks: [{id: stated, basis: declared, require: span <= limit}]}
  - {clause: 2, checks: [{id: advised, level: should, basis: declared, require: agreed}]}
  - {clause: 3, checks: [{id: computed, require: span < 90 m}]}
"""
DATA = {"name": "Дом", "norms": [], "agreed": True, "span": 5, "limit": 8}


@pytest.fixture
def own(write, tmp_path):
    """The project, the pack and the review file."""
    return saved(tmp_path / "p.json", DATA), write(PACK, "a.yaml"), tmp_path / "review.yaml"


@pytest.mark.parametrize(("check", "status", "exit_code"), [("1/stated", "fail", 1), ("2/advised", "warn", 0)])
def test_it_is_then_not_met_on_the_reviewers_grounds(own, check, status, exit_code):
    project, pack, review = own
    decided(project, f"a:{check}", "reject", review, "--rules", pack)
    found = results(DATA, pack, review=review)[check]
    assert (found["status"], found["reason"], found["actual"], found["basis"]) == (status, "Лист 4", None, "declared")
    shown = run("check", project, "--rules", pack, "--review", review)
    assert (shown.exit_code, shown.output.count("Лист 4")) == (exit_code, 1)


@pytest.mark.parametrize("suffix", ["html", "docx", "xlsx", "xml"])
def test_every_report_can_show_it(own, tmp_path, suffix):
    project, pack, review = own
    decided(project, "a:1", "reject", review, "--rules", pack)
    assert run("check", project, "--rules", pack, "--review", review, "-o", tmp_path / f"r.{suffix}").exit_code == 1


def test_it_lapses_and_is_not_taken_for_resolved(own, tmp_path):
    project, pack, review = own
    decided(project, "a:1", "reject", review, "--rules", pack)
    later = saved(tmp_path / "later.json", DATA | {"limit": 9})
    assert "inputs have changed" in fates(later, review, rules=[pack])[0]
    assert normcheck.check(later, rules=[pack], review=review).outcome == "compliant"
    assert run("diff", project, later, "--rules", pack, "--review", review).exit_code == 3


def test_it_can_be_rejected_in_the_workbook(own, tmp_path):
    project, pack, _ = own
    book = filled_in(project, tmp_path / "r.xlsx", "--rules", pack, Decision="reject")
    assert normcheck.check(project, rules=[pack], review=book).outcome == "non_compliant"


def test_a_rejection_can_be_taken_back(own):
    project, pack, review = own
    decided(project, "a:1", "reject", review, "--rules", pack)
    decided(project, "a:1", "accept", review, "--rules", pack)
    assert fates(project, review, rules=[pack]) == ["pass"]


def test_a_computed_pass_cannot_be_rejected(own, write, tmp_path):
    project, pack, review = own
    signed = ["--by=A", "--grounds=B", "--review", review, "--rules", pack, "--lang", "en"]
    result = run("decide", project, "a:3", "--reject", *signed)
    assert (result.exit_code, "is computed" in result.output, review.exists()) == (2, True, False)
    write(PACK.replace("basis: declared, ", ""), "a.yaml")
    book = filled_in(project, tmp_path / "r.xlsx", "--rules", pack, Decision="reject")
    [problem] = refused(normcheck.check, project, rules=[pack], review=book)
    assert "cannot be rejected" in problem.message.en


def test_a_clause_still_stands_for_its_open_question(own, write):
    project, pack, review = own
    write(PACK.replace("span <= limit}", "span <= limit}, {id: asked, manual: 'Sound?'}"), "a.yaml")
    assert decided(project, "a:1", "reject", review, "--rules", pack).startswith("a:1/asked")


def test_a_pass_is_not_picked_from_among_other_results(own, write):
    project, pack, review = own
    write(PACK.replace("span <= limit}", "span <= limit}, {id: wide, require: span > limit}"), "a.yaml")
    result = run("decide", project, "a:1", "--reject", "--by=A", "--grounds=B", "--review", review, "--rules", pack)
    assert (result.exit_code, "a:1/stated" in result.output, review.exists()) == (2, True, False)

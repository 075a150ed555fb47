"""No decision is lost: to another run, to a report, to an undated row or to text in another encoding."""

import io
import os
import subprocess
import sys
import zipfile

import openpyxl
import pytest
from reviewing import QUESTIONS, decided, fates, filled_in, loaded, saved
from support import ROOT, run

import normcheck
from normcheck.core.document import MOST_BYTES
from normcheck.files import writing


@pytest.fixture
def project(tmp_path):
    saved(tmp_path / "own.yaml", QUESTIONS)
    return saved(tmp_path / "p.json", {"name": "Дом 1", "norms": [], "rules": ["own.yaml"]})


@pytest.fixture
def review(tmp_path):
    return tmp_path / "review.yaml"


def test_runs_at_once_keep_every_decision(project, review):
    script = """if True:
        import sys
        from normcheck.cli import normcheck
        for check in sys.argv[3:]:
            options = ["--accept", "--by=A", "--grounds=B", "--review", sys.argv[2]]
            normcheck(["decide", sys.argv[1], check, *options], standalone_mode=False)
    """
    shares = [[f"own:1/q{n}" for n in range(start, 12, 3)] for start in range(3)]
    runs = [subprocess.Popen([sys.executable, "-c", script, project, review, *share], cwd=ROOT) for share in shares]
    assert [each.wait() for each in runs] == [0] * 3
    assert fates(project, review) == ["accepted"] * 12


def test_a_run_that_cannot_get_the_lock_writes_nothing(project, review, monkeypatch):
    monkeypatch.setattr(writing, "MOST_SECONDS_LOCKED", 0.1)
    with writing.locked(review.parent / ".." / review.parent.name / review.name):
        result = run("decide", project, "own:1/q0", "--accept", "--by=A", "--grounds=B", "--review", review)
    assert (result.exit_code != 0, "another run" in result.output, review.exists()) == (True, True, False)


@pytest.mark.parametrize("option", ["--by", "--grounds"])
@pytest.mark.parametrize("text", ["Эксперт".encode("cp1251").decode(errors="surrogateescape"), "\ufffd\ufffd"])
def test_undecodable_text_is_refused(project, review, option, text):
    decided(project, "own:1/q0", "accept", review)
    result = run("decide", project, "own:1/q1", "--accept", "--by=A", "--grounds=B", option, text, "--review", review)
    assert (result.exit_code, option in result.output, fates(project, review)) == (2, True, ["accepted"])


@pytest.mark.parametrize(
    ("typed", "kept"),
    [
        ("a\r\n\n- b: #c", "a\n\n- b: #c"),
        ("null", "null"),
        ("и\u0306\x1b😀\u2028x", "й 😀\u2028x"),
        ("x " * 99 + "y",) * 2,
    ],
)
def test_odd_text_is_kept(project, review, typed, kept):
    for check in ("own:1/q0", "own:1/q1"):
        decided(project, check, "accept", review, "--grounds", typed)
    assert [each.grounds for each in normcheck.check(project, review=review).signoffs] == [kept] * 2


@pytest.mark.parametrize(
    ("dated", "undated", "status"), [("reject", "accept", "fail"), ("accept", "reject", "accepted")]
)
def test_an_undated_row_yields_and_is_shown(project, review, tmp_path, dated, undated, status):
    sheet = filled_in(project, tmp_path / "a.xlsx", Decision=undated)
    run("check", project, "--review", sheet, "-o", copy := tmp_path / "copy.xlsx")
    decided(project, "own:1/q0", dated, review, date="2020-01-10")
    for files in ((sheet, review), (review, sheet), (review, copy)):
        assert fates(project, *files) == [status, "it has no date, so another decision on this result counts"]


def test_a_dated_row_overrides_and_an_undated_one_follows_a_lapsed_decision(project, review, tmp_path):
    decided(project, "own:1/q0", "reject", review, date="2020-01-10")
    assert fates(project, review, filled_in(project, tmp_path / "a.xlsx", Date="11.01.2020")) == ["accepted"]
    pack = tmp_path / "own.yaml"
    pack.write_bytes(pack.read_bytes().replace(b"Sound?", b"Safe?"))
    assert fates(project, review, filled_in(project, tmp_path / "b.xlsx")) == ["accepted", "the rule has changed"]


def spared(path, *arguments):
    before, result = path.read_bytes(), run(*arguments)
    return result.exit_code == 2 and "decisions" in result.output and path.read_bytes() == before


@pytest.mark.parametrize("cells", [{}, {"Decision": None, "Grounds": None}, {"Decision": "ask the author"}])
def test_no_command_overwrites_a_filled_in_workbook(project, tmp_path, cells):
    sheet = filled_in(project, tmp_path / "a.xlsx", **cells)
    assert spared(sheet, "check", project, "-o", sheet)
    assert spared(sheet, "check", project, "-o", sheet, "--format", "text")
    assert spared(sheet, "convert", project, sheet)


def test_nor_one_that_was_rearranged_or_damaged(project, tmp_path):
    book = openpyxl.load_workbook(sheet := filled_in(project, tmp_path / "a.xlsx"))
    book.worksheets[0].insert_rows(1)
    book.worksheets[0].delete_cols(19, 9)
    book.save(sheet)
    assert spared(sheet, "check", project, "-o", sheet)
    with zipfile.ZipFile(broken := io.BytesIO(), "w") as archive:
        archive.writestr("xl/workbook.xml", "<")
    sheet.write_bytes(broken.getvalue())
    assert spared(sheet, "check", project, "-o", sheet)


def test_nor_one_that_is_too_large_to_look_into(project, tmp_path):
    sheet = filled_in(project, tmp_path / "a.xlsx")
    os.truncate(sheet, MOST_BYTES + 1)
    assert spared(sheet, "check", project, "-o", sheet)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1251"])
def test_no_command_overwrites_a_review_file(project, review, encoding):
    decided(project, "own:1/q0", "accept", review)
    review.write_bytes(review.read_text(encoding="utf-8").encode(encoding))
    assert spared(review, "convert", project, review)
    for command in (["check", project], ["diff", project, project], ["missing", project]):
        assert spared(review, *command, "--format", "json", "-o", review)


def test_a_batch_spares_a_workbook_and_writes_the_other_reports(project, tmp_path):
    other, out = saved(tmp_path / "q.json", loaded(project)), tmp_path / "out"
    out.mkdir()
    sheet = filled_in(project, out / "p.report.xlsx")
    assert spared(sheet, "check", project, other, "--format", "xlsx", "-o", out)
    assert (out / "q.report.xlsx").exists()


def test_a_report_is_replaced_if_its_decisions_are_kept_elsewhere(project, review, tmp_path):
    sheet = tmp_path / "a.xlsx"
    assert run("check", project, "-o", sheet).exit_code == 0
    for verb in ("accept", "reject"):
        decided(project, "own:1/q0", verb, review)
        assert run("check", project, "--review", review, "-o", sheet).exit_code == (verb == "reject")
    assert spared(sheet, "check", project, "-o", sheet)
    assert run("check", project, "--review", sheet, "-o", sheet).exit_code == 2
    edited = filled_in(project, tmp_path / "b.xlsx", "--review", review, Decision="reject")
    assert spared(edited, "check", project, "--review", review, "-o", edited)

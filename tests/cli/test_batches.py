"""Many projects in one run."""

import json
import multiprocessing
import operator
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import openpyxl
import pytest
from support import ROOT, refused, run

import normcheck

PACK = """
id: own
inputs: {"props[].force": {unit: kN}}
clauses: [{clause: 1, title: Force, checks: [{id: force, for: p in props, require: p.force <= 100 kN}]}]
"""
OUTCOMES = {"a/p.json": "non_compliant", "a/p.yaml": "compliant", "b/broken.yaml": "error", "b/p.yml": "incomplete"}


@pytest.fixture
def archive(write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(PACK, "in/own.yaml")
    write("format: 1\ndecisions: []", "in/review.yaml")
    write("not a workbook", "in/~$locked.xlsx")
    write('{"name": "=A1", "props": [{"force": 101}, {"force": 102}]}', "in/a/p.json")
    write("props: [{force: 1}]", "in/a/p.yaml")
    write("props: [{force: 1}", "in/b/broken.yaml")
    write("props: [{}]", "in/b/p.yml")
    return ["--norms", "", "--rules", "in/own.yaml"]


def spawned():
    return ProcessPoolExecutor(2, multiprocessing.get_context("spawn"))


@pytest.mark.parametrize("make", [None, ThreadPoolExecutor, spawned])
def test_any_executor_gives_the_same_results_in_order(make, archive):
    executor = make and make()
    batch = normcheck.check_many("in", [], "in/own.yaml", executor=executor, then=operator.attrgetter("project_sha256"))
    if executor:
        executor.shutdown()
    assert [(each.path.as_posix(), each.outcome) for each in batch] == [
        ("in/own.yaml", "skipped"),
        ("in/review.yaml", "skipped"),
        *((f"in/{name}", outcome) for name, outcome in OUTCOMES.items()),
    ]
    failing, broken = batch[2], batch[4]
    assert (failing.summary, failing.failed) == ({"fail": 2}, ("own:1",))
    assert failing.value == normcheck.check("in/a/p.json", [], "in/own.yaml").project_sha256
    assert "not valid YAML" in broken.error.problems[0].message.en


def test_a_named_file_is_never_skipped_and_bad_rules_stop_all(archive):
    assert [each.outcome for each in normcheck.check_many(["in/own.yaml", "absent.yaml"])] == ["error", "error"]
    assert refused(normcheck.check_many, "in", rules="in/b/broken.yaml")


def test_a_project_whose_keys_are_all_mistyped_is_not_skipped(write):
    assert normcheck.check_many(write("Name: A\nSoils: []", "one/p.yaml").parent)[0].outcome == "error"


def test_an_edited_pack_is_used_by_the_next_batch(archive, write):
    assert normcheck.check_many("in/a/p.yaml", [], "in/own.yaml")[0].outcome == "compliant"
    write(PACK.replace("100 kN", "0.5 kN"), "in/own.yaml")
    assert normcheck.check_many("in/a/p.yaml", [], "in/own.yaml")[0].outcome == "non_compliant"


@pytest.mark.parametrize("jobs", [1, 2])
def test_each_project_gets_a_report_and_all_get_a_summary(jobs, archive, tmp_path):
    for _ in range(2):  # the second run does not take the first one's reports for projects
        result = run("check", "in", *archive, "-o", "in/out", "--format", "json", "--jobs", jobs)
        assert result.exit_code == 2
        assert "broken.yaml:2" in result.stderr
        assert "Projects: 4 | NON-COMPLIANT: 1 | INCOMPLETE: 1 | COMPLIANT: 1 | BAD INPUT: 1" in result.stdout
        assert "Clauses that fail most: own:1 (1)" in result.stdout
    out = tmp_path / "in" / "out"
    reports = {path.relative_to(out).as_posix(): json.loads(path.read_bytes()) for path in out.rglob("*.json")}
    assert {name: report["outcome"] for name, report in reports.items()} == {
        "a/p.json.report.json": "non_compliant",
        "a/p.yaml.report.json": "compliant",
        "b/p.report.json": "incomplete",
    }
    projects, clauses = openpyxl.load_workbook(out / "summary.xlsx").worksheets
    [row] = [row for row in projects.iter_rows() if row[1].value == "NON-COMPLIANT"]
    assert [cell.value for cell in row[2:]] == [2, 0, 0, 0, 0, "=A1", "own:1"]
    assert row[-2].data_type == "s"
    assert list(clauses.values)[1:] == [("own:1", 1)]


def test_projects_named_like_outputs_are_checked_and_never_overwritten(archive, write):
    inputs = [write('{"props": [{"force": 500}]}', "own/p.report.json"), write("damaged", "own/summary.xlsx")]
    write("props: [{force: 1}]", "own/p.yaml")
    before = [path.read_bytes() for path in inputs]
    result = run("check", "own", *archive, "-o", "own", "--format", "json")
    assert (result.exit_code, result.stderr.count("would overwrite an input")) == (2, 2)
    assert "NON-COMPLIANT: 1" in result.stdout
    assert [path.read_bytes() for path in inputs] == before


def test_reports_beside_their_projects_are_replaced_by_the_next_run(archive):
    assert [run("check", "in/a", *archive, "-o", "in/a", "--format", "json").exit_code for _ in range(2)] == [1, 1]


def test_the_exit_status_is_the_worst_of_all(archive):
    codes = [run("check", "in/a/p.yaml", other, *archive).exit_code for other in ("in/a", "in/b/p.yml", "in/b")]
    assert codes == [1, 3, 2]


def test_json_without_a_folder_is_one_list(archive):
    entries = json.loads(run("check", "in/a", "in/b", *archive, "--format", "json").stdout)
    assert [entry["outcome"] for entry in entries] == list(OUTCOMES.values())
    assert [entry["report"] and entry["report"]["outcome"] for entry in entries][1:3] == ["compliant", None]


def test_what_makes_no_sense_for_many_is_refused(archive, tmp_path):
    (tmp_path / "empty").mkdir()
    for options in (["in/a", "-o", "r.html"], ["in/a", "--format", "html"], ["in/a", "--review", "in/review.yaml"]):
        assert run("check", *options, *archive).exit_code == 2
    result = run("check", "empty")
    assert (result.exit_code, "no project is found" in result.stderr) == (2, True)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a terminal and signals as POSIX has them")
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_terminal_shows_progress_and_ctrl_c_leaves_only_whole_files(jobs, archive, write, tmp_path):
    for n in range(300):
        write(json.dumps({"props": [{"force": 1}] * 300}), f"many/{n}.json")
    screen, terminal = os.openpty()
    command = [sys.executable, "-m", "normcheck", "check", "many", *archive, "-o", "out", "--format", "json"]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    options = {"stderr": terminal, "env": environment, "start_new_session": True}
    # A background job inherits a Ctrl-C that is ignored.
    options["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen([*command, f"-j{jobs}"], **options) as process:
        while process.poll() is None and len(list(tmp_path.glob("out/*.json"))) < 2:
            time.sleep(0.01)
        os.killpg(process.pid, signal.SIGINT)
    shown = os.read(screen, 100_000).decode()
    assert (process.returncode, "1/300" in shown, "Traceback" in shown) == (130, True, False)
    assert 2 <= len([json.loads(path.read_bytes()) for path in (tmp_path / "out").iterdir()]) < 300
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)

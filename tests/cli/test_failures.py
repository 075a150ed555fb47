"""A failure of the machine or the program exits with 4 and one line, and never passes for a breach."""

import errno
import json
import os
import subprocess
import sys
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor
from pathlib import Path

import pytest
from support import DATA, ROOT, run

import normcheck
from normcheck import cli
from normcheck.cli import paths

PROPS = ["--norms", "", "--rules", str(DATA / "props.yaml")]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full, ulimit and fork")


@pytest.fixture
def projects(write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return [
        write(json.dumps({"name": name, "props": [{"gap": 6, "length": 10, "temporary": False}]}), f"in/{name}.json")
        for name in "abcde"
    ]


def process(*arguments, before="", limit="", **streams):
    """A real process, which first runs `before`."""
    script = f"{before}\nfrom normcheck.cli import main\nmain()"
    shell = ["bash", "-c", f'ulimit {limit}; exec "$@"', "-"] if limit else []
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    command = [*shell, sys.executable, "-B", "-c", script, *map(str, arguments)]
    return subprocess.run(command, env=environment, encoding="utf-8", check=False, **streams)


def assert_stopped(done, words):
    [line] = done.stderr.splitlines()
    assert (done.returncode, words in line) == (4, True), line


@on_linux
@pytest.mark.parametrize(
    "arguments", [["--help"], ["calc", "-h"], ["check", "in/a.json", *PROPS], ["check", "in", *PROPS]]
)
def test_a_closed_pipe(arguments, projects):
    reading, writing = os.pipe()
    os.close(reading)
    assert_stopped(process(*arguments, stdout=writing), "the output was closed")
    assert process(*arguments, stdout=writing, stderr=writing).returncode == 4
    os.close(writing)


def test_no_output_at_all():
    assert_stopped(process("calc", before="import sys; sys.stdout = None"), "the output was closed")


@on_linux
def test_a_full_disk(projects):
    with Path("/dev/full").open("w") as full:
        assert_stopped(process("check", projects[0], *PROPS, "--lang=ru", stdout=full), "на диске нет места")
        assert process("check", "absent.json", stderr=full).returncode == 4
    for name in ("r.xlsx", "r.html"):
        assert_stopped(process("check", projects[0], *PROPS, "-o", name, limit="-f 1"), "no room on the disk")
    assert [path.name for path in Path().iterdir()] == ["in"]


@on_linux
@pytest.mark.parametrize("megabytes", [70, 120, 170])
def test_too_little_memory_to_start(megabytes, projects):
    assert_stopped(process("check", projects[0], *PROPS, limit=f"-v {megabytes}000"), "not enough memory")


@pytest.mark.parametrize(
    ("error", "words"),
    [
        ("MemoryError", "не хватает памяти"),
        ("EOFError", "сбой в программе (EOFError)"),
        ("BaseException('two\\nlines')", "(BaseException: two lines)"),
    ],
)
def test_a_crash(error, words, projects):
    before = f"import normcheck.api\ndef load(*_): raise {error}\nnormcheck.api.Checker.load = load"
    assert_stopped(process("missing", projects[0], "--lang", "ru", before=before), words)


@pytest.mark.parametrize("error", ["KeyboardInterrupt", "click.Abort"])
def test_an_interruption_at_any_point_exits_with_130(error):
    before = f"import click, normcheck.cli.common as c\ndef page(*_): raise {error}\nc.new_page = page"
    assert process("calc", before=before).returncode == 130


def sabotage(action):
    return (
        "import os, multiprocessing, normcheck.api as api\nmultiprocessing.set_start_method('fork')\n"
        f"real = api.Checker.load\napi.Checker.load = lambda self, p: {action} if p.stem == 'c' else real(self, p)"
    )


@on_linux
@pytest.mark.parametrize(
    ("action", "jobs", "words"),
    [("1 / 0", 1, "ZeroDivisionError"), ("1 / 0", 2, "ZeroDivisionError"), ("os._exit(1)", 2, "worker process died")],
)
def test_one_crash_loses_no_other_result(action, jobs, words, projects):
    done = process("check", "in", *PROPS, "-o", "out", "-j", jobs, before=sabotage(action))
    assert_stopped(done, words)
    assert done.stderr.startswith("in/c.json: ")
    assert "NON-COMPLIANT: 4 | FAILED TO RUN: 1" in done.stdout
    assert sorted(path.name for path in Path("out").iterdir()) == [*(f"{n}.report.txt" for n in "abde"), "summary.xlsx"]


def test_a_report_that_does_not_fit_on_the_disk_does_not_stop_the_batch(projects, monkeypatch):
    replace = Path.replace

    def full(draft, target):
        if target.name.startswith("b."):
            raise OSError(errno.ENOSPC, "No space left on device")
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", full)
    result = run("check", "in", *PROPS, "-o", "out")
    assert (result.exit_code, "no room on the disk" in result.stderr) == (4, True)
    assert len(list(Path("out").glob("*.txt"))) == 4


def test_a_callers_broken_executor_keeps_what_it_had_done(projects):
    class Breaking(ThreadPoolExecutor):
        def submit(self, function, path, found):
            if path.stem > "b":
                raise BrokenExecutor
            return super().submit(function, path, found)

    with Breaking() as executor:
        batch = normcheck.check_many("in", [], DATA / "props.yaml", executor=executor)
    assert [(each.outcome, each.crashed) for each in batch] == [("non_compliant", False)] * 2 + [("error", True)] * 3


def test_click_is_told_to_leave_the_arguments_alone(monkeypatch):
    options = {}
    monkeypatch.setattr(cli, "normcheck", options.update)
    monkeypatch.setattr(cli, "collect_seldom", dict)
    cli.main()
    assert options["windows_expand_args"] is False


def test_on_windows_only_paths_are_expanded(projects, write, monkeypatch, tmp_path):
    monkeypatch.setattr(paths, "EXPANDS", True)
    for home in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(home, str(tmp_path))
    write(projects[0].read_text(), "дом [1]/p.json")
    assert "Projects: 6" in run("check", "~/in/*.json", "дом [1]/?.json", *PROPS).stdout
    assert "in/x*.json" in run("check", "in/x*.json", *PROPS).stderr.replace("\\", "/")
    assert "matches several files" in run("missing", "in/*.json", *PROPS).stderr
    signed = ["--by", "~", "--grounds", "in/*", "--review", "r.yaml"]
    assert run("decide", "in/a*", "props:4.10/gap", "--waive", *signed, *PROPS[2:]).exit_code == 0
    assert "in/*" in Path("r.yaml").read_text(encoding="utf-8")

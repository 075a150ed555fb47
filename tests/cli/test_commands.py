"""The command line."""

import json
import os
import subprocess
import sys

import pytest
from support import DATA, ROOT, run

import normcheck

PROPS = ("--rules", DATA / "props.yaml")
PROP = "{id: a, force: 900, E: 206000, I: 0.001, length: 10, angle: 30, gap: 0.2, temporary: false}"


@pytest.fixture
def project(write):
    return lambda old="", new="": write(f"name: Дом\nnorms: []\nprops: [{PROP.replace(old, new)}]")


@pytest.mark.parametrize(
    ("old", "new", "options", "status"),
    [
        ("", "", [], 0),
        ("", "", ["--strict", "--exact"], 0),
        ("gap: 0.2", "gap: 1", [], 0),
        ("gap: 0.2", "gap: 6", [], 1),
        ("gap: 0.2", "gap: wide", [], 2),
        ("gap: 0.2", "gap: null", [], 3),
        ("length: 10", "length: 0", [], 3),
        (PROP, "", [], 3),
        ("900", "2500", [], 0),
        ("900", "2500", ["--strict"], 3),
        ("", "", ["--norms", "sp499"], 3),
        ("", "", ["--norms", "sp449"], 2),
        ("", "", ["--format", "pdf"], 2),
    ],
)
def test_exit_status(project, old, new, options, status):
    assert run("check", project(old, new), *PROPS, *options).exit_code == status


def test_the_report_starts_with_the_outcome_and_shows_the_numbers(project):
    lines = run("check", project("gap: 0.2", "gap: 6"), *PROPS).output.splitlines()
    assert lines[0].startswith("NON-COMPLIANT")
    assert lines[1] == "fail: 1 | warning: 1 | pass: 1 | not applicable: 1"
    text = "\n".join(lines)
    assert text.index("STO 1-2026, п. 4.10 | a | props:4.10/gap") < text.index("Recommendations not followed")
    assert "6 mm > 5 mm — not met" in text
    assert "utilisation 1.2" in text
    assert "Purpose" not in text


def test_all_lists_every_clause_and_question(project):
    text = run("check", project("900", "2500"), *PROPS, "--all").output
    assert "1.1 [informative] Purpose" in text
    assert "Are the heavy props seated?" in text


def test_the_language_follows_the_locale_unless_it_is_given(project):
    arguments = ("check", project("gap: 0.2", "gap: '6,5'"), *PROPS)
    russian = run(*arguments, env={"LC_ALL": "ru_RU.UTF-8"}).output
    assert "Зазор составляет 6,5 мм, а требуется не более 5 мм" in russian
    assert russian == run(*arguments, "--lang", "ru").output
    assert "The gap is 6.5 mm" in run(*arguments, "--lang", "en", env={"LC_ALL": "ru_RU.UTF-8"}).output


def test_no_escape_code_from_a_project_reaches_the_terminal(write):
    for text in ('name: "a\\e[2Jb"\nprops: []', '"a\\e[2Jb": 1'):
        assert "\x1b" not in run("check", write(text), *PROPS, color=True).output


def test_errors_go_to_stderr_with_their_place(project):
    path = project("gap: 0.2, temporary: false", "gap: wide, temporary: perhaps")
    result = run("check", path, *PROPS)
    assert result.stdout == ""
    assert f"{path}:3: props[a].gap: expected a number" in result.stderr
    assert "Problems found: 2" in result.stderr


def test_one_bad_project_does_not_stop_the_others(project):
    result = run("check", project("900", "many"), project("gap: 0.2", "gap: 6"), *PROPS)
    assert result.exit_code == 2
    assert "props:4.10/gap" in result.stdout


def test_json_is_what_the_python_interface_gives(project, tmp_path):
    path, output = project(), tmp_path / "отчёт.json"
    assert run("check", path, *PROPS, "-o", output).exit_code == 0
    assert output.read_bytes() == run("check", path, *PROPS, "--format", "json").stdout.encode()
    assert json.loads(output.read_bytes()) == normcheck.check(path, rules=[PROPS[1]]).to_dict()


def test_an_output_never_overwrites_an_input(write, tmp_path):
    path = write('{"props": []}', "p.json")
    assert run("check", path, *PROPS, "-o", path).exit_code == 2
    assert path.read_text() == '{"props": []}'
    assert run("check", path, *PROPS, "-o", tmp_path / "absent" / "r.json").exit_code == 2
    assert run("check", path, *PROPS, "-o", tmp_path / "r.unknown").exit_code == 2
    assert [file.name for file in tmp_path.iterdir()] == ["p.json"]


def test_the_same_inputs_give_the_same_bytes_whatever_the_console(project):
    command = [sys.executable, "-m", "normcheck", "check", project(), *PROPS, "--norms", "sp499", "--format", "json"]
    outputs = [
        subprocess.run(command, cwd=ROOT, env=os.environ | env, capture_output=True, check=False).stdout
        for env in ({"PYTHONHASHSEED": "1"}, {"PYTHONHASHSEED": "2", "PYTHONIOENCODING": "cp1252"})
    ]
    assert outputs[0] == outputs[1]
    assert json.loads(outputs[0])["project"]["name"] == "Дом"


def test_calc():
    result = run("calc", "sp499:cavity_width", "B0=1,5", "м", "V=2 cm/year", "T=70")
    assert result.exit_code == 0
    assert "B₀ + V · T = 1.5 m + 2 cm/year · 70 year = 2.9 m" in result.output
    assert "sp499:cavity_width(B0, V, T)" in run("calc").output
    assert run("calc", "sp499:cavity_width", "B0=-1", "V=2", "T=70").exit_code == 3
    assert run("calc", "sp499:cavity_width", "B0=1", "B0=2", "V=2", "T=70").exit_code == 2
    assert "rate at which it grows" in run("calc", "sp499:cavity_width").output


@pytest.mark.parametrize(("values", "status", "words"), [("1,5; -2; 3", 0, "[1.5; 3]"), ("1,2", 2, "semicolon")])
def test_calc_takes_lists(values, status, words):
    result = run("calc", "sandbox:positives", f"values={values}", "--rules", DATA / "sandbox.yaml")
    assert (result.exit_code, words in result.output) == (status, True)


def test_help_and_version():
    assert run("--version").output == f"normcheck {normcheck.__version__}\n"
    assert "does not replace it" in " ".join(run("--help").output.split())

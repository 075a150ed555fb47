"""The rule cache never changes a result."""

import json
import os
import subprocess
import sys

import pytest
from support import DATA, ROOT, refused, statuses

import normcheck
from normcheck.files import cache
from normcheck.rulebook import caching, loader, shelf
from normcheck.rulebook.flattening import restored
from normcheck.rulebook.rulebook import Rulebook

PROJECT = {"props": [{"id": "a", "force": 100}]}
PACK = """
id: own
inputs: {"props[].force": {unit: kN}}
formulas: {limit: {value: 100 kN, unit: kN}}
clauses: [{clause: 1, title: Force, checks: [{id: force, for: p in props, require: p.force <= limit()}]}]
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMCHECK_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def builds(monkeypatch):
    """The packs that were loaded from their files."""
    paths, inspect = [], loader.inspect_pack
    monkeypatch.setattr(loader, "inspect_pack", lambda path, find: paths.append(path.name) or inspect(path, find))
    return paths


def test_a_pack_is_rebuilt_only_when_it_or_the_program_changes(write, builds, monkeypatch):
    path = write(PACK, "own.yaml")
    assert statuses(PROJECT, path) == statuses(PROJECT, path) == {"1/force a": "pass"}
    assert len(builds) == 1
    written = path.stat().st_mtime_ns
    os.utime(write(PACK.replace("100 kN", "099 kN"), "own.yaml"), ns=(written, written))
    assert statuses(PROJECT, path) == {"1/force a": "fail"}
    monkeypatch.setattr(caching, "_program", lambda: "another version")
    assert statuses(PROJECT, path) == {"1/force a": "fail"}
    assert len(builds) == 3


def test_a_pack_is_rebuilt_when_one_that_it_calls_changes(write):
    calls = "id: other\nclauses: [{clause: 1, title: T, checks: [{id: c, require: own.limit() > 1 kN}]}]"
    paths = write(PACK, "own.yaml"), write(calls)
    assert statuses(PROJECT, *paths)["1/c"] == statuses(PROJECT, *paths)["1/c"] == "pass"
    write(PACK.replace("100 kN, unit: kN", "100 m, unit: m").replace("p.force", "1 m"), "own.yaml")
    assert [problem.file for problem in refused(statuses, PROJECT, *paths)] == [str(paths[1])]


def test_a_bad_pack_is_refused_every_time(write):
    path = write(PACK.replace("p.force", "p.fource"))
    assert refused(statuses, PROJECT, path) == refused(statuses, PROJECT, path)


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: content.replace(b'"<="', b'">"'),
        lambda content: content.partition(b"\n")[0] + b"\n[]",
        lambda content: bytes(range(256)),
    ],
)
def test_a_damaged_entry_is_a_miss(damage, write, folder, builds):
    path = write(PACK)
    statuses(PROJECT, path)
    for entry in folder.iterdir():
        entry.write_bytes(damage(entry.read_bytes()))
    assert statuses(PROJECT, path) == statuses(PROJECT, path) == {"1/force a": "pass"}
    assert len(builds) == 2


def test_examples_are_read_only_when_asked_for_and_outlive_their_entry(write, folder, builds):
    path = write(PACK.replace("require:", "examples: [{expect: missing}], require:"))
    [check] = next(iter(Rulebook([path]).own.values())).checks
    [again] = next(iter(Rulebook([path]).own.values())).checks
    for entry in folder.iterdir():
        entry.unlink()
    assert len(builds) == 1
    assert [each.spec for each in again.examples] == [each.spec for each in check.examples] == [{"expect": "missing"}]
    assert len(builds) == 2


def test_a_cache_that_cannot_be_written_does_not_matter(write, folder):
    folder.write_text("a file stands in its place")
    assert statuses(PROJECT, write(PACK)) == {"1/force a": "pass"}


def test_it_holds_plain_data_from_which_only_rules_can_be_made(folder):
    normcheck.Checker([], DATA / "props.yaml")
    entries = [json.loads(entry.read_bytes().partition(b"\n")[2]) for entry in folder.iterdir()]
    assert any("batches" in entry for entry in entries)
    with pytest.raises(KeyError):
        restored({"batches": [["scalar", ["ls"]], ["Popen", [[0]]]], "root": 1}, str)


def test_old_entries_are_dropped_and_other_files_are_not(folder, monkeypatch):
    monkeypatch.setattr(cache, "_MOST_ENTRIES", 2)
    folder.mkdir()
    (folder / "mine.rules").touch()
    for n in range(5):
        cache.store(str(n), "key", n)
    assert len(list(folder.iterdir())) == 3
    assert (folder / "mine.rules").exists()


def test_runs_that_start_together_and_a_later_one_give_the_same_bytes():
    script = (
        "import json, sys, normcheck;"
        "print(json.dumps(normcheck.check('cases/special-conditions/project.yaml').to_dict('en')));"
        "print('lark' in sys.modules)"
    )

    def start():
        return subprocess.Popen([sys.executable, "-c", script], cwd=ROOT, stdout=subprocess.PIPE, text=True)

    first, second = (run.communicate()[0].splitlines() for run in [start(), start()])
    later = start().communicate()[0].splitlines()
    assert first[0] == second[0] == later[0]
    assert "True" in (first[1], second[1])
    assert later[1] == "False"


def test_the_cross_checks_keep_what_they_borrow_from_packs_that_seldom_run(monkeypatch):
    asked = []

    def find(pack_id):
        asked.append(pack_id)
        return shelf.shipped_pack(pack_id)

    monkeypatch.setattr(shelf, "cached_pack", lambda path, _, copied: caching.cached_pack(path, find, copied))
    shelf.shipped_pack.__wrapped__("consistency")
    assert "underground" in asked
    asked.clear()
    shelf.shipped_pack.__wrapped__("consistency")
    assert set(asked) == {"sp499", "mgsn207", "sp22", "sp24"}

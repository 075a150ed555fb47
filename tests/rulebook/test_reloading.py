"""A `Checker` that is used again sees what has become of a user's packs."""

import os

import pytest
from support import refused

import normcheck

RULE = "clauses: [{clause: %d, checks: [{id: life, require: structure.service_life >= %d year}]}]\n"
PROJECT = "norms: []\nstructure: {service_life: 50}\n"


@pytest.mark.parametrize("named", [False, True])
def test_edited_added_and_removed_files(write, named):
    head = write("id: own\n" + RULE % (1, 10), "own/pack.yaml")
    project = write(PROJECT + "rules: [own]" * named)
    checker = normcheck.Checker(rules=[] if named else [head.parent])
    assert checker.load(project).rulebook is checker.load(project).rulebook
    assert checker.check(project).summary == {"pass": 1}
    added = write(RULE % (2, 99), "own/more/2.yaml")
    assert checker.check(project).summary == {"pass": 1, "fail": 1}
    added.unlink()
    assert checker.check(project).summary == {"pass": 1}
    stamp = head.stat()
    write("id: own\n" + RULE % (1, 99), "own/pack.yaml")
    os.utime(head, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    assert checker.check(project).summary == {"fail": 1}
    write("id: own\nclauses: [", "own/pack.yaml")
    assert refused(checker.check, project)


def test_a_given_pack_outlives_a_change_of_folder_and_its_file(write, tmp_path, monkeypatch):
    pack, project = write("id: own\n" + RULE % (1, 10), "a/own.yaml"), write(PROJECT)
    write("id: own\n" + RULE % (1, 99), "own.yaml")
    monkeypatch.chdir(pack.parent)
    checker = normcheck.Checker(rules="own.yaml")
    monkeypatch.chdir(tmp_path)
    assert checker.check(project).outcome == "compliant"
    pack.unlink()
    assert checker.check(project).outcome == "compliant"

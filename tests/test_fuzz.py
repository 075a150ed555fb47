"""A short, seeded run of `tools/fuzz.py`."""

import pytest

import normcheck
from tools import fuzz

COUNTS = {"project": 40, "csv": 25, "workbook": 30, "pack": 40, "review": 40, "quantity": 300}


@pytest.mark.parametrize("target", fuzz.TARGETS)
def test_a_damaged_input_is_read_or_refused(target):
    trials = [fuzz.trial(target, 0, number) for number in range(COUNTS[target])]
    assert not [f"{each.name}\n{each.trace}" for each in trials if each.kind]
    assert {each.outcome for each in trials} == {"read", "refused"}


def spin(*_):
    while True:
        pass


@pytest.mark.parametrize(("fault", "kind"), [(lambda *_: 1 / 0, "ZeroDivisionError"), (spin, "Slow")])
def test_a_crash_or_a_hang_is_found_and_its_input_saved(fault, kind, monkeypatch, tmp_path):
    if fault is spin and not hasattr(fuzz.signal, "setitimer"):
        pytest.skip("a hang cannot be interrupted here")
    fuzz.checker()
    monkeypatch.setattr(normcheck.Checker, "load", fault)
    found = fuzz.trial("project", 0, 0, slow=0.5)
    assert found.kind.startswith(kind)
    assert {path.stem for path in found.save(tmp_path).iterdir()} == {"project", "trace"}
    assert found.files == fuzz.trial("project", 0, 0, slow=0.01).files

"""A review counts on every revision of its project, and on no other project."""

import json
import shutil

import jsonschema
import pytest
from reviewing import QUESTIONS, decided, fates, filled_in, loaded, saved
from support import RELEASED, ROOT, run

import normcheck
from normcheck.review.traits import Traits

RAFT, TOWER = (
    normcheck.Checker().load(ROOT / "cases" / name / "project.yaml").dataset.plain()
    for name in ("moscow-raft", "piled-tower")
)
NAME = "Жилой дом на Северной улице, корпус 1"
OTHER, UNSURE = "it was made on another project", "nothing shows that it was made on this project"


@pytest.fixture
def project(tmp_path):
    saved(tmp_path / "own.yaml", QUESTIONS)

    def project(name, data=RAFT, file="a.json"):
        return saved(tmp_path / file, data | {"name": name, "norms": [], "rules": ["own.yaml"]})

    return project


def revised(data, **structure):
    return data | {"date": "2026-09-01", "structure": data["structure"] | structure}


@pytest.mark.parametrize("form", ["yaml", "xlsx"])
@pytest.mark.parametrize(
    ("old", "new", "data", "fate"),
    [
        (NAME, NAME, revised(RAFT, height=57), "accepted"),
        (NAME, "ЖИЛОЙ ДОМ на северной улице (корпус № 1), изм. 2", RAFT, "accepted"),
        (NAME, NAME.replace("Северной", "Северой"), revised(RAFT, height=57), "accepted"),
        (NAME, NAME.replace("Северной", "Северой"), TOWER, UNSURE),
        (NAME, NAME.replace("1", "2"), RAFT, OTHER),
        (NAME, NAME, TOWER, UNSURE),
        (None, None, revised(RAFT, height=57), "accepted"),
        (None, NAME, RAFT, "accepted"),
        (None, None, TOWER, UNSURE),
        (None, None, RAFT | {"structure": TOWER["structure"]}, UNSURE),
        (NAME, None, TOWER, UNSURE),
    ],
)
def test_which_projects_a_decision_counts_on(project, tmp_path, form, old, new, data, fate):
    review = tmp_path / f"review.{form}"
    if form == "yaml":
        decided(project(old), "own:1/q0", "accept", review)
    else:
        filled_in(project(old), review)
    [found] = fates(project(new, data, "renamed.json"), review)
    assert found.startswith(fate)


@pytest.mark.parametrize(
    ("old", "new", "same"),
    [
        ("Школа (первая редакция)", "Школа", True),
        ("School, rev. A", "School, rev. B", True),
        ("Schol block", "School block", True),
        ("Корпус А", "Корпус Б", False),
        ("Корпус 1", "Корпус 1а", False),
        ("Корпус 1.2", "Корпус 12", False),
        ("Опора XVIII", "Опора XVII", False),
        ("Девятый корпус", "Десятый корпус", False),
        ("North tower", "South tower", False),
        ("Школа", "Школа, пристройка", False),
        ("Редакция 1", "Редакция 2", False),
    ],
)
def test_names(project, tmp_path, old, new, same):
    decided(project(old), "own:1/q0", "accept", tmp_path / "r.yaml")
    assert (fates(project(new), tmp_path / "r.yaml") == ["accepted"]) == same


def test_a_nameless_sketch_is_not_every_building_that_shares_its_one_value(project, tmp_path):
    sketch = {"structure": {"service_life": RAFT["structure"]["service_life"]}}
    decided(project(None, sketch), "own:1/q0", "accept", tmp_path / "r.yaml")
    assert fates(project(None), tmp_path / "r.yaml")[0].startswith(UNSURE)


def test_the_sample_keeps_its_form():
    assert (
        Traits.of({"name": "A", "structure": {"height": 16.5}, "soils": [{"id": "1", "cohesion": 2}]}).sample
        == "pc5Q.3y0r"
    )


def test_the_decisions_of_another_project_hide_none_of_ours(project, tmp_path):
    ours, theirs, review = project("Дом 1"), project("Дом 2", file="b.json"), tmp_path / "r.yaml"
    decided(ours, "own:1/q0", "reject", review)
    assert "'Дом 1'" in decided(theirs, "own:1/q0", "accept", review)
    assert [fates(each, review)[0] for each in (ours, theirs)] == ["fail", "accepted"]


@pytest.mark.parametrize("form", ["yaml", "xlsx"])
def test_carrying_over_on_purpose(project, tmp_path, form):
    ours, theirs = project("Дом 1"), project("Дом 2", file="b.json")
    old, new = tmp_path / f"old.{form}", tmp_path / "new.yaml"
    decided(ours, "own:1/q0", "accept", old) if form == "yaml" else filled_in(ours, old)
    before = old.read_bytes()
    assert "1 / 1" in " ".join(run("carry", theirs, "--review", old, "-o", new).output.split())
    assert fates(theirs, old, new) == ["accepted"]
    assert fates(ours, new)[0].startswith(OTHER)
    assert (loaded(new)["decisions"][0]["date"] is None) == (form == "xlsx")
    run("check", theirs, "--review", new, "-o", tmp_path / "next.xlsx")
    assert "[carried over from: Дом 1]" in run("check", theirs, "--review", tmp_path / "next.xlsx", "--all").output
    for name, data in (("review", loaded(new)), ("report", normcheck.check(theirs, review=new).to_dict())):
        jsonschema.validate(data, json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8")))
    assert (run("carry", theirs, "--review", old, "-o", old).exit_code, old.read_bytes()) == (2, before)


@pytest.fixture
def first(tmp_path):
    """The stored project of the first release with some changes, beside its reviews."""
    shutil.copytree(RELEASED, tmp_path, dirs_exist_ok=True)
    return lambda **changes: saved(tmp_path / "p.json", loaded(RELEASED / "project.json") | {"norms": []} | changes)


def holding(project, *reviews):
    return {each.id.partition("/")[2] for each in normcheck.check(project, review=reviews).signoffs if each.status}


def test_reviews_of_the_first_release_follow_their_project_and_no_other(first, tmp_path):
    review, sheet, struts = (
        tmp_path / "review.yaml",
        tmp_path / "review.xlsx",
        loaded(RELEASED / "project.json")["struts"],
    )
    revision = first(date="2026-03-01", structure={"service_life": 50, "height": 20})
    assert holding(revision, review) == {"force", "gap", "spacing", "loss", "welds", "sequence"}
    assert holding(revision, sheet) == {"force", "sequence"}
    assert not holding(first(name="Учебный корпус, блок 3"), sheet)
    other = first(name="Склад", struts=[each | {"id": f"S{n}"} for n, each in enumerate(struts)], karst_design={})
    assert not holding(other, review)
    assert "1 / 9" in " ".join(run("carry", other, "--review", review, "-o", tmp_path / "new.yaml").output.split())
    assert holding(other, tmp_path / "new.yaml") == {"sequence"}


def only(review, *checks, **changes):
    kept = [each | changes for each in loaded(review)["decisions"] if each["id"].endswith(checks)]
    return saved(review, {"format": 1, "decisions": kept})


def test_an_old_question_that_read_nothing_is_bound_when_the_file_is_next_written(first, tmp_path):
    review = only(tmp_path / "review.yaml", "sequence")
    assert fates(first(), review)[0].startswith(UNSURE)
    decided(tmp_path / "project.json", "struts:2/gap", "waive", review)
    assert holding(first(), review) == {"sequence", "gap"}
    assert not holding(first(name="Склад"), review)


def test_a_rejection_that_may_be_ours_stops_an_undated_acceptance(first, tmp_path):
    review = only(tmp_path / "review.yaml", "sequence", decision="reject")
    project = first(site={})
    sheet = filled_in(project, tmp_path / "new.xlsx", Decision="waive")
    assert holding(project, sheet) == {"force"}
    run("carry", project, "--review", tmp_path / "review.xlsx", "-o", accepted := tmp_path / "accepted.yaml")
    saved(
        accepted, {"format": 1, "decisions": [e | {"project_sha256": "0" * 64} for e in loaded(accepted)["decisions"]]}
    )
    assert "sequence" in holding(project, accepted) - holding(project, accepted, review)

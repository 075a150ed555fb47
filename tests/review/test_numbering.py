"""A remark keeps its number and has the right state, through any number of revisions."""

import json
import shutil
from concurrent.futures import ThreadPoolExecutor

import jsonschema
import pytest
from reviewing import decided, loaded, saved
from support import ROOT, run

import normcheck
from normcheck.cli.remarks import remarks
from normcheck.files.writing import locked

RULES = """
id: own
inputs:
  props[].gap: {unit: mm}
  props[].tilt: {unit: deg}
  props[].load: {unit: kN}
  props[].temporary: {type: boolean}
clauses:
  - {clause: 1, checks: [{id: gap, for: p in props, when: not p.temporary, require: p.gap <= 5 mm}]}
  - {clause: 2, checks: [{id: tilt, for: p in props, when: given(p.tilt), require: p.tilt <= 2 deg}]}
  - {clause: 3, checks: [{id: load, for: p in props, require: p.load <= 100 kN}]}
  - {clause: 4, checks: [{id: papers, basis: declared, require: "'calculations' in documents"}]}
"""
SOUND = {"gap": 1, "tilt": 1, "load": 50, "temporary": False}


class Review:
    def __init__(self, folder):
        self.folder, self.file, self.rules, self.count = folder, folder / "review.yaml", folder / "own.yaml", 0
        self.rules.write_text(RULES, encoding="utf-8")

    def revision(self, name="Дом 1", documents=("calculations",), **props):
        self.count += 1
        items = [SOUND | {"id": key} | change for key, change in props.items()]
        data = {"name": name, "date": f"2026-01-{self.count:02}", "norms": [], "documents": documents, "props": items}
        return saved(self.folder / f"{self.count}.json", data)

    def run(self, *arguments):
        return run(*arguments, "--rules", self.rules, "--review", self.file, "--lang", "en")

    def issue(self, project, *options):
        result = self.run("remarks", project, "--format", "json", *options)
        assert result.exit_code in (0, 1, 3), result.output
        self.last = json.loads(result.stdout)["remarks"]
        return states(self.last)

    def decide(self, project, check, verb, *options):
        decided(project, check, verb, self.file, "--rules", self.rules, *options)


def states(found):
    return [f"{each['number']} {each['checks'][0].partition('/')[2]} {each['state']}" for each in found]


@pytest.fixture
def review(tmp_path):
    return Review(tmp_path)


def test_numbers_last_through_five_revisions_and_are_never_reused(review):
    assert review.issue(review.revision(a={"tilt": 3, "load": 200})) == ["1 tilt open", "2 load open"]
    assert review.issue(review.revision(a={"gap": 9, "load": 200})) == ["1 tilt answered", "2 load open", "3 gap open"]
    assert review.issue(review.revision(a={}, b={"gap": 9}, documents=[])) == [
        *("1 tilt answered", "2 load answered", "3 gap open", "4 papers open")
    ]
    assert "no longer concerns these: item a" in " ".join(review.last[2]["text"])
    assert review.issue(review.revision(a={"tilt": 4}, b={}))[:3] == [
        "1 tilt open",
        "2 load answered",
        "3 gap answered",
    ]
    assert {each.split()[2] for each in review.issue(review.revision(a={}, b={}))} == {"answered"}
    jsonschema.validate(loaded(review.file), json.loads((ROOT / "schemas" / "review.schema.json").read_text("utf-8")))


@pytest.mark.parametrize(
    ("fault", "later", "why"),
    [
        ({"gap": 9}, {"a": {"gap": None}}, "gives no verdict"),
        ({"tilt": 3}, {"a": {"tilt": None}}, "were deleted"),
        ({"gap": 9}, {"renamed": {}}, "deleted or renamed"),
        ({"gap": 9}, {}, "deleted or renamed"),
    ],
)
def test_a_finding_that_merely_went_away_stays_open_until_it_is_shown_to_be_met(review, fault, later, why):
    review.issue(review.revision(a=fault))
    for _ in range(2):
        project = review.revision(**later)
        assert review.issue(project)[0].endswith("open")
        assert why in " ".join(review.last[0]["text"])
    assert review.run("remarks", project).exit_code == 3
    assert review.issue(review.revision(a={}))[0].endswith("answered")


@pytest.mark.parametrize("change", [("<= 5 mm", "<= 50 mm"), ("id: gap", "id: slit")])
def test_a_changed_rule_answers_nothing(review, change):
    review.issue(review.revision(a={"gap": 9}))
    review.rules.write_text(RULES.replace(*change), encoding="utf-8")
    assert review.issue(review.revision(a={"gap": 4.5}))[0] == "1 gap open"


def test_a_requirement_that_ceased_to_apply_is_withdrawn(review):
    review.issue(review.revision(a={"gap": 9}))
    assert review.issue(review.revision(a={"gap": 9, "temporary": True})) == ["1 gap withdrawn"]


def test_a_request_is_answered_by_its_data_even_if_they_fail(review):
    assert review.issue(review.revision(a={"load": None}, b={"load": None})) == ["1 load open"]
    assert review.issue(review.revision(a={}, b={"load": None})) == ["1 load open"]
    assert review.issue(review.revision(a={}, b={"load": 200})) == ["1 load answered", "2 load open"]


def test_a_waiver_withdraws_a_remark_until_it_lapses(review):
    review.issue(first := review.revision(a={"gap": 9, "load": 200}))
    review.decide(first, "own:1/gap", "waive")
    assert review.issue(first) == ["1 gap withdrawn", "2 load open"]
    assert review.issue(review.revision(a={"gap": 10})) == ["1 gap open", "2 load answered"]


def test_a_rejected_declaration_is_answered_only_by_a_new_decision(review):
    review.decide(first := review.revision(a={}), "own:4/papers", "reject")
    assert review.issue(first) == ["1 papers open"]
    second = review.revision(a={}, documents=["calculations", "trial_works"])
    assert review.issue(second) == ["1 papers open"]
    review.decide(second, "own:4/papers", "accept")
    assert review.issue(second) == ["1 papers answered"]


def test_a_reviewer_closes_only_what_the_check_no_longer_finds(review):
    signed = ("--by", "Эксперт", "--grounds", "Распорка исключена")
    review.issue(review.revision(a={"gap": 9, "tilt": 3}, b={"load": 200}))
    review.issue(second := review.revision(b={"load": 200}))
    before = review.file.read_bytes()
    for wrong in (("--withdraw", 3, *signed), ("--withdraw", 9, *signed), ("--withdraw", 1), signed):
        assert review.run("remarks", second, *wrong).exit_code == 2
    assert review.file.read_bytes() == before
    closed = ["1 gap withdrawn", "2 tilt answered", "3 load open"]
    assert review.issue(second, "--withdraw", 1, "--answered", 2, *signed) == closed
    assert review.issue(review.revision(b={"load": 201})) == closed
    assert "Распорка исключена" in review.last[0]["text"][-1]


def test_check_and_diff_show_the_numbers_that_remarks_records_and_write_nothing(review):
    first, second = review.revision(a={"load": 200}), review.revision(a={"tilt": 3})
    third = review.revision(a={"gap": 9, "tilt": 3})
    alone = run("diff", first, second, "--rules", review.rules, "--format", "json")
    review.issue(first)
    assert states(json.loads(alone.stdout)["remarks"]) == ["1 load answered", "2 tilt open"]
    before = review.file.read_bytes()
    ahead = json.loads(review.run("diff", second, third, "--format", "json").stdout)
    assert [each["remark"] for each in ahead["findings"]] == [3, 2]
    assert "not recorded" in review.run("check", second, "-o", review.folder / "draft.docx").stderr
    assert review.file.read_bytes() == before
    review.run("remarks", second, "-o", review.folder / "sent.docx")
    assert (review.folder / "draft.docx").read_bytes() == (review.folder / "sent.docx").read_bytes()
    assert review.issue(third) == states(ahead["remarks"]) == ["1 load answered", "2 tilt open", "3 gap open"]
    assert review.run("remarks", first).exit_code == 2


def test_issuing_again_changes_no_byte(review):
    review.issue(review.revision(a={"gap": 9, "load": None}, b={"tilt": 3}))
    second, seen = review.revision(a={"tilt": 5}), set()
    for _ in range(3):
        seen.add((review.run("remarks", second).stdout, review.file.read_bytes()))
    assert len(seen) == 1


def test_the_remarks_of_another_project_are_refused_unless_they_are_carried(review):
    review.issue(review.revision(a={"load": 200}))
    other, moved = review.revision("Школа", a={"gap": 9, "load": 200}), review.folder / "moved.yaml"
    assert "normcheck carry" in review.run("remarks", other).stderr
    assert review.run("carry", other, "-o", moved).exit_code == 0
    review.file = moved
    assert review.issue(other) == ["1 load open", "2 gap open"]


@pytest.mark.parametrize(
    "damage", [("number: 2", "number: 1"), ("state: open", "state: shut"), ("issued:", "issued: 1\n  x:")]
)
def test_a_damaged_record_is_refused_with_its_line(review, damage):
    review.issue(project := review.revision(a={"gap": 9, "load": 200}))
    review.file.write_text(text := review.file.read_text("utf-8").replace(*damage), encoding="utf-8")
    result = review.run("remarks", project)
    assert (result.exit_code, review.file.read_text("utf-8")) == (2, text)
    assert "review.yaml:" in result.stderr


def test_a_review_file_of_the_first_release_takes_remarks_and_keeps_its_text(tmp_path):
    stored = ROOT / "tests" / "released" / "0.1.0"
    file = shutil.copy(stored / "review.yaml", tmp_path / "review.yaml")
    before = normcheck.check(stored / "project.json", rules=stored / "pack.yaml", review=file).summary
    assert run("remarks", stored / "project.json", "--rules", stored / "pack.yaml", "--review", file).exit_code != 2
    assert file.read_text("utf-8").startswith((stored / "review.yaml").read_text("utf-8") + "remarks:")
    assert normcheck.check(stored / "project.json", rules=stored / "pack.yaml", review=file).summary == before


def test_runs_that_share_a_file_take_turns(review):
    project = review.revision(a={"gap": 9})
    arguments = [str(each) for each in (project, "--rules", review.rules, "--review", review.file, "--format", "json")]
    with ThreadPoolExecutor() as pool:
        with locked(review.file):
            waiting = pool.submit(remarks, arguments, standalone_mode=False)
            with pytest.raises(TimeoutError):
                waiting.result(0.5)
            review.file.write_text("# written meanwhile\nformat: 1\n", encoding="utf-8")
        assert isinstance(waiting.exception(), SystemExit)
    assert review.file.read_text("utf-8").startswith("# written meanwhile\nformat: 1\nremarks:")

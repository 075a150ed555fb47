"""Questions that several clauses share, and questions that the data answer."""

import io

import docx
import jsonschema
import openpyxl
import pytest
from reviewing import decided, fates, filled_in, loaded, saved
from support import ROOT, refused, results, run, statuses

import normcheck
from normcheck.report.formats import rendered
from normcheck.report.page import Page

FIRST = """
id: a
designation: Code A
volume: survey
inputs: {depth: {unit: m}, span: {unit: m}}
clauses:
  - {clause: 1, checks: [{id: q, when: depth > 1 m, manual: 'Is the survey enough?'}, {id: n, require: span < 90 m}]}
"""
SECOND = """
id: b
designation: Code B
inputs: {load: {unit: kN}}
clauses:
  - clause: 2
    checks: [{id: q, when: load > 1 kN, manual: 'Are the piles served?', same_as: 'a:1/q', adds: 'For piles too?'}]
"""
DATA = {"name": "Дом", "norms": [], "depth": 5, "span": 5, "load": 5}


@pytest.fixture
def packs(write):
    return [write(FIRST, "a.yaml"), write(SECOND, "b.yaml")]


@pytest.fixture
def review(tmp_path):
    return tmp_path / "review.yaml"


@pytest.fixture
def project(tmp_path):
    return saved(tmp_path / "p.json", DATA)


def options(packs):
    return [part for pack in packs for part in ("--rules", pack)]


def both(packs, review, **changes):
    found = statuses(DATA | changes, *packs, review=review)
    return found["1/q"], found["2/q"]


def test_it_is_asked_once_with_all_that_both_clauses_ask(packs):
    report = normcheck.check(DATA, rules=packs)
    data = report.to_dict("en")
    assert (report.open_questions, report.summary["manual"]) == (1, 2)
    assert [each["same_as"] for each in data["results"]] == [None, None, "a:1/q"]
    assert data["questions"] == [
        {
            "volume": "survey",
            "ids": ["a:1/q", "b:2/q"],
            "subject": None,
            "references": ["Code A, п. 1", "Code B, п. 2"],
            "question": "Is the survey enough? For piles too?",
        }
    ]
    jsonschema.validate(data, loaded(ROOT / "schemas" / "report.schema.json"))


@pytest.mark.parametrize("form", ["text", "html", "docx", "xlsx"])
def test_each_report_asks_it_once_under_its_volume(packs, project, form):
    content = rendered(normcheck.check(DATA, rules=packs), form, Page("en"))
    if form == "docx":
        text = " ".join(node.text or "" for node in docx.Document(io.BytesIO(content)).element.xpath("//w:t"))
    elif form == "xlsx":
        text = str(list(openpyxl.load_workbook(io.BytesIO(content)).worksheets[0].values))
    else:
        text = run("check", project, *options(packs), "--all", "--lang", "en", "--format", form).output
    assert text.count("Is the survey enough? For piles too?") == 1
    assert "piles served" not in text
    assert "Code A, п. 1 Code B, п. 2" in " ".join(text.replace(";", "").split())
    assert text.index("Site surveys") < text.index("Is the survey")


@pytest.mark.parametrize("check", ["a:1/q", "b:2/q"])
@pytest.mark.parametrize(("verb", "status"), [("accept", "accepted"), ("reject", "fail")])
def test_a_decision_on_either_settles_both(packs, project, review, check, verb, status):
    assert "For piles too?" in decided(project, check, verb, review, *options(packs))
    assert both(packs, review) == (status, status)
    assert fates(DATA, review, rules=packs) == [status]
    jsonschema.validate(loaded(review), loaded(ROOT / "schemas" / "review.schema.json"))


@pytest.mark.parametrize("check", ["a:1/q", "b:2/q"])
@pytest.mark.parametrize("change", [{"depth": 6}, {"load": 6}, {}])
def test_it_lapses_for_both(packs, project, review, write, check, change):
    decided(project, check, "accept", review, *options(packs))
    if not change:
        write(SECOND.replace("For piles", "For walls"), "b.yaml")
    found = results(DATA | change, *packs, review=review)
    assert [(found[key]["status"], bool(found[key]["review"]["lapse"])) for key in ("1/q", "2/q")] == [
        ("manual", True)
    ] * 2


def test_it_stands_by_itself_where_the_other_is_not_asked(packs):
    without_the_pack = results({"load": 5}, packs[1])["2/q"]
    not_applying = results(DATA | {"depth": 0}, *packs)["2/q"]
    for found in (without_the_pack, not_applying):
        assert (found["reason"], found["same_as"]) == ("Are the piles served?", None)


def test_a_decision_holds_when_only_the_other_pack_runs(packs, project, review):
    decided(project, "a:1/q", "accept", review, *options(packs))
    assert fates({"name": "Дом", "norms": [], "load": 5}, review, rules=packs[1:]) == ["accepted"]


@pytest.mark.parametrize(("check", "expected"), [("a:1/q", ("accepted", "manual")), ("b:2/q", ("manual", "accepted"))])
def test_a_decision_made_before_they_were_shared_accepts_only_what_was_asked(
    packs, project, review, write, check, expected
):
    write(SECOND.replace(", same_as: 'a:1/q', adds: 'For piles too?'", ""), "b.yaml")
    decided(project, check, "accept", review, *options(packs))
    write(SECOND, "b.yaml")
    assert both(packs, review) == expected
    assert normcheck.check(DATA, rules=packs, review=review).open_questions == 1


def test_a_rejection_wins_until_it_is_changed_where_it_was_made(packs, project, review):
    decided(project, "b:2/q", "reject", review, *options(packs))
    assert "b:2/q" in decided(project, "a:1/q", "accept", review, *options(packs), "--lang", "en").split("decide on")[1]
    assert both(packs, review) == ("fail", "fail")
    decided(project, "b:2/q", "accept", review, *options(packs))
    assert both(packs, review) == ("accepted", "accepted")


def test_a_rejection_is_one_remark_that_cites_both(packs, project, review):
    decided(project, "b:2/q", "reject", review, *options(packs))
    content = rendered(normcheck.check(DATA, rules=packs, review=review), "docx", Page("en"))
    rows = [
        " ".join(cell.text for cell in row.cells) for t in docx.Document(io.BytesIO(content)).tables for row in t.rows
    ]
    [row] = [row for row in rows if "Лист 4" in row]
    assert "Code A" in row and "Code B" in row


def test_one_row_of_the_workbook_settles_both(packs, project, tmp_path):
    book = filled_in(project, tmp_path / "r.xlsx", *options(packs))
    assert both(packs, book) == ("accepted", "accepted")
    assert both(packs, book, load=6) == ("manual", "manual")


def test_the_workbook_can_change_a_rejection_made_on_either(packs, project, review, tmp_path):
    decided(project, "b:2/q", "reject", review, *options(packs), date="2020-01-01")
    book = filled_in(project, tmp_path / "r.xlsx", *options(packs), "--review", review, Date="02.01.2020")
    assert both(packs, [review, book]) == ("accepted", "accepted")


def test_subjects_share_one_by_one_and_along_a_chain(write):
    pack = write("""
id: c
inputs: {'props[].gap': {unit: mm}}
clauses:
  - clause: 1
    checks:
      - {id: a, for: p in props, when: p.gap > 1 mm, manual: 'A?'}
      - {id: b, for: p in props, manual: 'B?', same_as: 'c:1/a'}
      - {id: c, for: p in props, manual: 'C?', same_as: 'c:1/b'}
""")
    data = normcheck.check({"props": [{"id": "x", "gap": 2}, {"id": "y", "gap": 0}]}, [], [pack]).to_dict("en")
    assert [(each["subject"], each["ids"]) for each in data["questions"]] == [
        ("x", ["c:1/a", "c:1/b", "c:1/c"]),
        ("y", ["c:1/b", "c:1/c"]),
    ]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("a:1/q", "a:1/qq", "does not exist"),
        ("a:1/q", "a:1/n", "no question"),
        ("a:1/q", "b:2/q", "circle"),
        ("a:1/q", "1/q", "full id"),
        ("a:1/q", "A:1/q", "unknown pack"),
        ("when: load > 1 kN", "for: s in soils", "other subjects"),
        ("manual: 'Are the piles served?'", "require: load > 0 kN", "'manual' is absent"),
        ("same_as: 'a:1/q', ", "", "'same_as' is absent"),
        ("id: q,", "id: q, volume: survy,", "unknown value"),
    ],
)
def test_a_bad_name_is_refused_where_it_stands(packs, write, old, new, words):
    write(SECOND.replace(old, new), "b.yaml")
    [problem] = refused(normcheck.check, DATA, rules=packs)
    assert words in problem.message.en
    assert (problem.file, problem.place.line) == (str(packs[1]), 6)


ANSWERED = FIRST.replace("require: span < 90 m", "answers: 'a:1/q', when: span > 10 m, require: span < 90 m")


@pytest.mark.parametrize(
    ("span", "expected"),
    [(20, ["not_applicable", "pass"]), (95, ["not_applicable", "fail"])]
    + [(span, ["manual", "not_applicable"]) for span in (5, None)],
)
def test_a_question_is_asked_only_where_the_data_do_not_answer_it(write, span, expected):
    report = normcheck.check({"depth": 5, "span": span}, [], [write(ANSWERED)])
    assert [each.status for each in report.results] == expected
    assert not report.replacements


@pytest.mark.parametrize(("verb", "status"), [("accept", "accepted"), ("reject", "fail")])
def test_a_reviewers_answer_outranks_that_of_the_data(write, tmp_path, review, verb, status):
    project = saved(tmp_path / "p.json", {"norms": [], "depth": 5, "span": 20})
    decided(project, "a:1/q", verb, review, "--rules", write(FIRST, "a.yaml"))
    assert fates(project, review, rules=[write(ANSWERED, "a.yaml")]) == [status]

"""Word, Excel and JUnit, and the working that every format shows."""

import io
import json
import re
import zipfile
from xml.etree import ElementTree

import docx
import openpyxl
import pytest
from support import DATA, ROOT, evaluate, run

import normcheck
from normcheck.core.units import parse_unit
from normcheck.language import tree
from normcheck.report.formats import SUFFIXES, rendered
from normcheck.report.page import Page

PROPS = DATA / "props.yaml"
PROP = {"force": 2100, "E": 206000, "I": 0.001, "length": 10, "angle": 30, "gap": 0.2, "temporary": False}
NASTY = '=1+1 <script>alert(1)</script> & "x"\x1b[2J\x07'


def project(*props, name="Дом"):
    return {"name": name, "norms": [], "props": [PROP | prop for prop in props]}


def written(data, form, lang="ru", **options):
    return rendered(normcheck.check(data, rules=[PROPS], **options), form, Page(lang))


def tables(content):
    document = docx.Document(io.BytesIO(content))
    of_remarks = [table for table in document.tables if len(table.columns) > 3]
    return [[[cell.text for cell in row.cells] for row in table.rows] for table in of_remarks]


@pytest.mark.parametrize("case", sorted((ROOT / "cases").glob("*/project.yaml")), ids=lambda path: path.parent.name)
def test_the_printed_working_gives_the_printed_value(case):
    lines = {
        (line.numbers.en, line.value.en): line for result in normcheck.check(case).results for line in result.working
    }
    recomputed = 0
    for (numbers, value), line in lines.items():
        if any(isinstance(node, tree.Figure | tree.Apply) for node in tree.walk(line.figures)):
            continue
        for side, shown in zip(*(re.split(r" (?:[<>]=?|[=!]=) ", text) for text in (numbers, value)), strict=True):
            number, _, unit = shown.partition(" ")
            expected = float(number) * float(parse_unit(unit).scale)
            assert evaluate(
                re.sub(
                    r" 1/(\w+)",
                    r" / (1 \1)",
                    re.sub(r" 1/(k?m2)/year", r" / (1 \1*year)", side).replace("%/year", "% / 1 year"),
                )
            ) == pytest.approx(expected, rel=1e-3), numbers
            recomputed += 1
    assert recomputed


def test_working_takes_more_digits_where_rounding_would_mislead(write):
    rules = write("id: a\nclauses: [{clause: 1, checks: [{id: b, let: {x: 1000 / 3, y: x - 333.33}, require: y < 1}]}]")
    [result] = normcheck.check({}, [], [rules]).results
    assert (result.working[1].numbers.en, result.working[1].value.en) == ("333.333333 - 333.33", "0.003333")


@pytest.mark.parametrize("form", SUFFIXES)
@pytest.mark.parametrize("lang", ["ru", "en"])
def test_every_format_names_the_version_and_hashes_and_keeps_text_harmless(form, lang):
    data = project({"id": NASTY, "gap": 6, "ref": NASTY}, {"gap": None}, name=NASTY)
    report, content = normcheck.check(data, rules=[PROPS]), written(data, form, lang)
    assert content == written(data, form, lang)
    if form in ("docx", "xlsx"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            content = b"".join(archive.read(name) for name in archive.namelist() if name.endswith(".xml"))
    for words in (normcheck.__version__, report.project_sha256[:12], report.packs[0].sha256[:12]):
        assert words.encode() in content
    assert b"\x1b" not in content
    assert b"<f>" not in content
    assert (b"<script>alert" in content) == (form in ("text", "json"))


def test_junit_shows_only_what_is_met_as_passed():
    root = ElementTree.fromstring(written(project({"id": "a", "gap": 6}, {"id": "b", "force": None}), "junit"))
    assert {case.get("name"): case[0].tag for case in root.iter("testcase")} == {
        "props:4.1/buckling a": "system-out",
        "props:4.1/buckling b": "error",
        "props:4.10/gap a": "failure",
        "props:4.10/gap b": "system-out",
        "props:4.10/tight a": "skipped",
        "props:4.10/tight b": "system-out",
        "props:4.10/seating": "skipped",
    }
    assert root.attrib == {"name": root.get("name"), "tests": "7", "failures": "1", "errors": "1"}
    assert [root[0].get(name) for name in ("tests", "failures", "errors", "skipped")] == ["7", "1", "1", "2"]


@pytest.fixture
def filled_in(tmp_path):
    """Writes the Excel report of a project, and fills in the rows of some checks as a reviewer would."""

    def filled_in(data, decisions, lang="ru"):
        workbook = openpyxl.load_workbook(io.BytesIO(written(data, "xlsx", lang)))
        sheet = workbook.worksheets[0]
        assert sheet.auto_filter.ref
        assert sheet.max_row == 1 + len(normcheck.check(data, rules=[PROPS]).results)
        for row in sheet.iter_rows(min_row=2):
            for cell, value in zip(row[10:14], decisions.get(row[17].value, ()), strict=False):
                cell.value = value
        workbook.save(tmp_path / "filled.xlsx")
        return tmp_path / "filled.xlsx"

    return filled_in


@pytest.mark.parametrize("lang", ["ru", "en"])
def test_a_filled_in_workbook_is_a_review(filled_in, lang):
    data = project({"id": "1.10", "gap": 6})
    decisions = {
        "props:4.10/gap": ["Допустить отступление", "Эксперт", "02.03.2026", "СТУ"],
        "props:4.10/seating": ["accept", "Эксперт", None, "Лист 9"],
    }
    review = filled_in(data, decisions, lang)
    assert normcheck.check(data, rules=[PROPS], review=review).outcome == "compliant_with_waivers"
    assert normcheck.check(project({"id": "1.10", "gap": 7}), rules=[PROPS], review=review).outcome == "non_compliant"
    review.write_bytes(written(data, "xlsx", review=review))  # the next report carries the decisions on
    assert normcheck.check(data, rules=[PROPS], review=review).summary == {
        "warn": 1,
        "waived": 1,
        "accepted": 1,
        "pass": 1,
    }


def test_a_half_filled_row_is_refused_by_its_cell(filled_in, write):
    data = project({"gap": 6})
    review = filled_in(data, {"props:4.10/gap": ["может быть", None, None, "СТУ"]})
    result = run("check", write(json.dumps(data), "p.json"), "--rules", PROPS, "--review", review)
    assert result.exit_code == 2
    assert "filled.xlsx:Результаты!K2" in result.output
    assert "filled.xlsx:Результаты!L2" in result.output

"""Every report says what a pack lacks of its document, which packs would apply, and which item governs."""

import html
import io
import zipfile

import pytest
import yaml
from support import ROOT

import normcheck
from normcheck.report.formats import rendered
from normcheck.report.page import Page

CASE = ROOT / "cases" / "isolated-footings" / "project.yaml"
FORMATS = ["json", "html", "docx", "xlsx", "junit"]


def words(report, kind):
    content = rendered(report, kind, Page("en"))
    if kind not in ("docx", "xlsx"):
        return content.decode()
    with zipfile.ZipFile(io.BytesIO(content)) as parts:
        return html.unescape(" ".join(parts.read(name).decode(errors="ignore") for name in parts.namelist()))


@pytest.fixture(scope="module")
def named():
    return normcheck.check(CASE)


@pytest.mark.parametrize("kind", ["text", *FORMATS])
def test_a_partial_pack_says_so(named, kind):
    assert "unofficial" in words(named, kind)


@pytest.mark.parametrize("kind", ["text", *FORMATS])
def test_a_pack_that_would_apply_is_named(kind):
    assert "СП 22.13330.2016" in words(normcheck.check(CASE, ["pniiis"]), kind)


def test_a_pack_that_runs_is_not_suggested(named):
    assert "sp22" not in named.not_run


def test_a_result_names_the_borehole_that_governs(named):
    [result] = [each for each in named.results if each.id == "sp22:5.6.25/weak_layer" and each.subject == "Ф-2"]
    assert "Governing borehole: С-2" in result.reason.en


@pytest.mark.parametrize(
    ("absent", "speaks"),
    [
        ((), ["sp22:5.6.7/stated_resistance", "sp22:5.6.31/stated_settlement"]),
        (("permafrost",), ["consistency:10.1/resistance", "consistency:10.2/settlement"]),
        (("aquifers",), ["consistency:10.1/resistance", "consistency:10.2/settlement"]),
    ],
)
def test_a_typed_result_is_contested_once_whether_or_not_sp22_has_its_data(absent, speaks):
    project = yaml.safe_load(CASE.read_text(encoding="utf-8"))
    project["foundations"][1] |= {"resistance": 900, "settlement": 5}
    project["site"] = {name: value for name, value in project["site"].items() if name not in absent}
    report = normcheck.check(project)
    found = [check.id for check in report.checks_of("manual") if check.contests]
    assert [each for each in found if each.startswith(("sp22:", "consistency:10."))] == speaks
    assert not report.replacements

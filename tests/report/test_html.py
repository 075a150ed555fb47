"""The HTML report, in a real browser."""

import os
import re
import shutil

import pytest
from support import ROOT

import normcheck
from normcheck.files.reading import read_document
from normcheck.report.html import report_html

CHROMIUM = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
NASTY = '<img src=x onerror="document.title=1"></title></script></svg>'
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH, and CHROMIUM does not name it")


def report_of(case):
    return normcheck.check(ROOT / "cases" / case / "project.yaml")


@pytest.fixture(scope="module")
def browser():
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture(scope="module")
def report():
    return report_of("moscow-raft-mistakes")


@pytest.fixture
def show(browser, tmp_path):
    """Opens a report. The page must ask for nothing else and raise no error."""
    page, troubles = browser.new_page(), []
    page.on(
        "request", lambda request: request.url.partition("#")[0].endswith("report.html") or troubles.append(request.url)
    )
    page.on("pageerror", lambda error: troubles.append(error))
    page.on("console", lambda message: troubles.append(message.text))

    def show(report, lang="ru", anchor=""):
        (tmp_path / "report.html").write_bytes(report_html(report, lang))
        page.goto((tmp_path / "report.html").as_uri() + anchor)
        return page

    yield show
    page.close()
    assert not troubles


def visible(page):
    return page.eval_on_selector_all(".result:not([hidden])", "all => all.map(e => [e.dataset.status, e.dataset.pack])")


def test_findings_come_worst_first_and_can_be_filtered(show, report):
    page = show(report)
    assert page.inner_text(".outcome").startswith("НЕ СООТВЕТСТВУЕТ")
    statuses = [status for status, _ in visible(page)]
    own = [each.status for each in report.results if each.status != "not_applicable" and not each.shares]
    assert statuses == sorted(own, key=list(report.summary).index)
    for status in report.summary:
        page.set_checked(f"[value={status}]", status == "fail")
    assert len(visible(page)) == report.summary["fail"]
    page.select_option("[name=pack]", "sp499")
    assert {pack for _, pack in visible(page)} == {"sp499"}
    page.fill("[name=words]", "6.3.12/height ЗАКРЕПЛЕНИЯ")
    assert page.inner_text("#shown") == "1"


def test_a_link_opens_a_result_with_its_working_and_inputs(show, report):
    page = show(report, "en", "#sp499-6.3.12-height-0")
    result = page.locator("details[open]")
    text = result.inner_text()
    assert all(words in text for words in ("п. 6.3.12", "6.9 m", "1.014", "at least 7 m"))
    assert re.search(r"grouted zone \(zone G1; project.yaml, line \d+; Том 4, лист 18\)", text)
    assert result.locator("math").first.bounding_box()["width"] > 50
    broken = page.eval_on_selector_all(
        "a", "all => all.map(a => a.getAttribute('href').slice(1)).filter(id => !document.getElementById(id))"
    )
    assert not broken


def test_it_works_by_keyboard_and_without_colour(show, report):
    page = show(report)
    page.focus("[name=open]")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    assert page.locator("details[open]").count() == 1
    assert page.inner_text("details[open] .badge") == "✗ нарушено"


def test_it_fits_a_narrow_screen_and_prints_on_a4(show, report):
    page = show(report)
    page.set_viewport_size({"width": 360, "height": 700})
    page.click("[name=open]")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.click("[name=open]")
    width = re.search(rb"/MediaBox \[0 0 ([\d.]+)", page.pdf(prefer_css_page_size=True))[1]
    assert float(width) == pytest.approx(595, abs=1)


@pytest.mark.parametrize(
    ("case", "titles"),
    [
        (
            "moscow-raft-mistakes",
            ["Geological section", "Sinkhole diameters by method", "Neighbours against their limits"],
        ),
        ("bridge-pier", ["Pile plan"]),
    ],
)
def test_drawings(show, case, titles):
    page = show(report_of(case), "en")
    for title in titles:
        assert page.locator(f"svg[aria-label^='{title}']").first.locator("path").count() > 5


def test_text_from_a_project_stays_text(show):
    project = read_document(ROOT / "cases" / "moscow-raft-mistakes" / "project.yaml").data | {"name": NASTY}
    project["soils"][0]["name"] = project["groutings"][0]["id"] = project["groutings"][0]["ref"] = NASTY
    page = show(normcheck.check(project))
    assert page.inner_text("h1") == NASTY
    assert page.title().startswith(NASTY)
    assert page.locator("img").count() == 0

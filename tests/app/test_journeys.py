"""Whole journeys through the workbench, in a real browser. SCREENSHOTS may name a folder for pictures of them."""

import os
import re
import shutil

import docx
import pytest
from support import ROOT, run

import normcheck
from normcheck.app.forms import ROWS
from normcheck.files.reading import read_document

CHROMIUM = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
NASTY = '"><img src=x onerror="document.title=1"></script></svg>'
PATIENCE = 1000 * int(os.environ.get("BROWSER_SECONDS", "180"))  # only a failure waits this long
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH, and CHROMIUM does not name it")


@pytest.fixture(scope="module")
def browser():
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


class Tab:
    """Counts its entries: each value typed or chosen, and each click."""

    def __init__(self, page):
        self.page, self.entries = page, 0

    def settle(self):
        self.page.wait_for_selector("body:not([data-busy]) :is(#bar, #toast:not([hidden]))")
        assert self.page.locator("#bar").count(), self.page.inner_text("#toast")

    def field(self, at):
        return self.page.locator(f'[id="f-{at}"]')

    def _entered(self):
        self.entries += 1
        self.settle()

    def type(self, at, text):
        self.field(at).fill(text)
        self.field(at).press("Tab")
        self._entered()

    def choose(self, selector, value):
        self.page.select_option(selector, value)
        self._entered()

    def click(self, selector):
        self.page.click(selector)
        self._entered()

    def paste(self, at, text):
        self.field(at).focus()
        self.page.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.page.keyboard.press("Control+V")
        self._entered()

    def document(self, selector):
        with self.page.expect_download() as download:
            self.click(selector)
        made = docx.Document(download.value.path())
        return " ".join(node.text or "" for node in made.element.body.iter() if node.tag.endswith("}t"))

    def saved(self, path):
        self.page.wait_for_selector("#saved[data-state=saved]")
        return normcheck.Checker().load(path).dataset.plain()

    def picture(self, name):
        if folder := os.environ.get("SCREENSHOTS"):
            self.page.wait_for_selector("#drawings[data-stale]", state="detached")
            self.page.screenshot(path=f"{folder}/{name}.png")


@pytest.fixture
def visit(browser):
    """The page must ask nothing of any other address, break no rule of its policy, and raise no error."""
    context = browser.new_context(viewport={"width": 1366, "height": 768}, permissions=["clipboard-write"])
    context.set_default_timeout(PATIENCE)
    troubles = []

    def visit(served, query=""):
        page, own = context.new_page(), served.server.address.partition("?")[0]
        page.on(
            "request", lambda request: request.url.removeprefix("blob:").startswith(own) or troubles.append(request)
        )
        page.on("pageerror", lambda error: troubles.append(error))
        page.on(
            "console",
            lambda said: re.search("409|ERR_CONNECTION|ERR_EMPTY_RESPONSE", said.text) or troubles.append(said.text),
        )
        page.goto(served.server.address + query)
        (tab := Tab(page)).settle()
        return tab

    yield visit
    context.close()
    assert not troubles


def test_from_nothing_to_a_sinkhole_note(serve, visit, tmp_path):
    tab = visit(serve(path := tmp_path / "дом.yaml", "ru"))
    assert "token" not in tab.page.url
    tab.picture("new-ru")
    tab.choose("#topic", "sp499:sinkhole")
    assert tab.page.get_attribute("#outcome", "data-outcome") == "incomplete"
    tab.picture("topic-blank-ru")
    tab.click('[data-none="site.aquifers"]')
    tab.type("soils.0.id", "1")
    tab.choose('[id="f-soils.0.type"]', "clay")
    for name, text in {"unit_weight": "19,5", "cohesion": "0,03 МПа", "friction_angle": "18"}.items():
        tab.type(f"soils.0.{name}", text)
    tab.type("soils.1.id", "2")
    tab.choose('[id="f-soils.1.type"]', "limestone")
    tab.type("boreholes.0.id", "С-1")
    for n, (soil, bottom) in enumerate([("1", "20"), ("2", "30")]):
        tab.type(f"boreholes.0.layers.{n}.soil", soil)
        tab.type(f"boreholes.0.layers.{n}.bottom", bottom)
    tab.picture("topic-ru")
    assert tab.page.get_attribute("#outcome", "data-outcome") in ("calculated", "needs_review")
    text = tab.document("#note-docx")
    assert tab.entries <= 25
    project = tab.saved(path)
    assert (project["site"], project["soils"][0]["cohesion"]) == ({"aquifers": []}, 30)
    found = next(each.value for each in normcheck.note("sinkhole", path).outcomes if each.value).text().ru
    assert found in text.replace("\xa0", " ")
    assert tab.page.locator("#conclusion th").count() == 3
    tab.page.wait_for_selector("#drawings svg")
    assert found in tab.page.inner_text("#conclusion").replace("\xa0", " ")


def test_the_whole_check_asks_for_what_unlocks_the_most(serve, visit, tmp_path):
    tab = visit(serve(path := tmp_path / "p.yaml"))
    answers = {"structure.kind": "building", "site.permafrost": "false", "site.karst.hazard": "dangerous"}
    for at, value in answers.items():
        tab.choose(f'[id="f-{at}"].asked', value)
    assert tab.field("structure.kind").input_value() == "building"  # an answer stays in sight
    assert tab.saved(path)["site"] == {"permafrost": False, "karst": {"hazard": "dangerous"}}
    tab.picture("next-en")
    lines = run("missing", path).output.splitlines()
    expected = [int(found[1]) for line in lines if (found := re.match(r" {0,3}(\d+)  \w", line))]
    shown = list(map(int, tab.page.locator(".need .count.missing").all_inner_texts()))
    assert len(shown) > 3
    assert shown == expected[: len(shown)]


def test_pasting_a_soil_table_and_dropping_a_survey_file(serve, visit, tmp_path):
    tab = visit(serve(path := tmp_path / "p.yaml", "ru"), "&at=soils")
    head = "№ ИГЭ\tНаименование грунта\tУдельный вес, кН/м3\tСцепление, МПа\tУгол по нашей методике\r\n"
    tab.paste(
        "soils.0.id", head + "1\tСуглинок тугопластичный\t19,6\t0,021\t19\r\n2\tГлина твёрдая\t20,1\t0,054\t17\r\n"
    )
    tab.page.wait_for_selector("#column-E.unused")
    tab.choose("#column-E select", "friction_angle")
    tab.picture("paste-ru")
    assert not path.exists()
    tab.click("#take-replace")
    soils = tab.saved(path)["soils"]
    assert [(s["type"], s["unit_weight"], s["cohesion"], s["friction_angle"]) for s in soils] == [
        ("loam", 19.6, 21, 19),
        ("clay", 20.1, 54, 17),
    ]
    tab.paste("soils.1.cohesion", "60\t16\r\n0,07 МПа\t15\r\n")  # with no header, cell by cell from the cursor
    assert [each["cohesion"] for each in tab.saved(path)["soils"]] == [21, 60, 70]
    tab.picture("grid-ru")
    tab.page.keyboard.press("Control+Z")
    tab.settle()
    assert tab.saved(path)["soils"] == soils

    tab.click("#section-boreholes")
    drop = """([bytes, name]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        document.querySelector("[data-list]").dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
    }"""
    tab.page.evaluate(drop, [list((ROOT / "cases/survey-files/geology.xlsx").read_bytes()), "геология.xlsx"])
    tab.click('[data-sheet="Скважины"]')
    assert tab.page.inner_text("#table-count").endswith(": 8")
    tab.picture("drop-ru")
    tab.click("#take-link")
    tab.page.wait_for_selector("#saved[data-state=saved]")
    assert "file: геология.xlsx" in path.read_text(encoding="utf-8")
    assert (tmp_path / "геология.xlsx").exists()
    assert "нет элемента «3»" in tab.page.inner_text("#problems").replace("ИГЭ-", "")  # only two soils were pasted
    tab.picture("linked-ru")


def test_the_dialog_shows_what_a_density_is_multiplied_by(serve, visit, tmp_path):
    tab = visit(serve(tmp_path / "p.yaml", "ru"), "&at=soils")
    tab.paste("soils.0.id", "ИГЭ\tПлотность, г/см3\r\n1\t1,985\r\n")
    assert tab.page.get_attribute("#column-B input", "placeholder") == "× 9,807 кН/м³"
    tab.picture("density-ru")


def test_mending_a_failure(serve, visit, case):
    before = (path := case("driven-piles-mistakes")).read_text(encoding="utf-8")
    tab = visit(serve(path))
    tab.click('[id^="result-consistency:5.3/pile_load"] > a')
    assert [" ".join(each.split()) for each in tab.page.locator(".sides .large").all_inner_texts()] == [
        "400 kN",
        "≥ 413 kN",
    ]
    tab.picture("contradiction-en")
    failures = int(tab.page.inner_text("#count-fail b"))
    tab.click('[id^="result-sp24:8.13/spacing"] > a')
    assert tab.page.locator(".opened math").count()
    tab.click('.inputs [data-go$="piles.layout.2.y"]')
    at = tab.page.evaluate("document.activeElement.dataset.at")
    assert at == "foundations.1.piles.layout.2.y"
    tab.picture("failure-en")
    tab.type(at, "0,9 кПа")
    assert "cannot be converted" in tab.page.inner_text(f'[id="e1-{at}"]')
    assert tab.page.get_attribute("#outcome", "data-outcome") == "errors"
    tab.picture("error-en")
    tab.type(at, "90 cm")
    assert int(tab.page.inner_text("#count-fail b")) == failures  # the fourth pile is still too near
    tab.type("foundations.1.piles.layout.3.y", "0,9")
    assert int(tab.page.inner_text("#count-fail b")) == failures - 1
    assert tab.page.get_attribute('[id^="result-sp24:8.13/spacing"]', "data-status") == "pass"
    assert [each["y"] for each in tab.saved(path)["foundations"][1]["piles"]["layout"]] == [0, 0, 0.9, 0.9]
    tab.click("#section-boreholes")
    tab.type("boreholes.0.id", NASTY)
    tab.page.wait_for_selector("#drawings svg:has-text('img src')")
    for _ in range(4):
        tab.click("#undo")
    tab.saved(path)
    assert path.read_text(encoding="utf-8") == before


def test_nothing_typed_is_lost_or_overwritten_unseen(serve, visit, write):
    served = serve(path := write("name: a\nnorms: [sp499]\n", "p.yaml"))
    tab = visit(served, "&at=-general")
    tab.field("name").fill("half-ty")
    tab.page.reload()
    tab.settle()
    assert (tab.field("name").input_value(), tab.saved(path)["name"]) == ("half-ty", "a")
    other = visit(served, "&at=-general")
    other.type("name", "theirs")
    tab.page.bring_to_front()
    tab.page.wait_for_selector(".draft-note:has-text('Changed elsewhere to: theirs')")
    tab.picture("elsewhere-en")
    tab.field("name").press("Tab")
    tab.settle()
    assert tab.saved(path)["name"] == "theirs"
    tab.field("name").press("Enter")
    tab.settle()
    assert tab.saved(path)["name"] == "half-ty"
    path.write_text("name: from the disk\n", encoding="utf-8")
    tab.page.wait_for_selector('#f-name[data-was="from the disk"]')
    assert tab.field("name").input_value() == "from the disk"


def test_verdicts_that_may_be_out_of_date_are_not_shown_as_current(serve, visit, write):
    tab = visit(served := serve(write("name: a\nnorms: [sp499]\n", "p.yaml")), "&at=-general")
    assert tab.page.is_visible("#outcome")
    tab.field("date").fill("01.03.20")
    assert (tab.page.is_visible("#outcome"), tab.page.is_visible(".if-typing")) == (False, True)
    tab.field("date").press("Escape")
    assert (tab.page.is_visible("#outcome"), tab.page.is_visible(".if-typing")) == (True, False)
    served.stop()
    tab.type("name", "b")
    assert (tab.page.is_visible("#outcome"), tab.page.is_visible(".if-lost")) == (False, True)
    assert tab.field("name").input_value() == "b"


def test_a_value_never_lands_in_a_row_that_has_moved(serve, visit, write):
    tab = visit(serve(path := write("norms: [sp499]\nsoils: [{id: a}, {id: b}, {id: c}]\n", "p.yaml")), "&at=soils")
    tab.page.evaluate("""() => {
        document.querySelector('[data-do=set][data-item="soils.0"]').click();
        const field = document.getElementById("f-soils.1.id");  // still b, until the server answers
        field.value = "renamed";
        field.dispatchEvent(new Event("input", {bubbles: true}));
        field.dispatchEvent(new KeyboardEvent("keydown", {key: "Enter", bubbles: true}));
    }""")
    tab.settle()
    assert tab.saved(path)["soils"] == [{"id": "b"}, {"id": "c"}]
    assert "The rows moved" in tab.page.inner_text("#toast")


def test_keys_typed_ahead_of_the_server_reach_the_next_row(serve, visit, write):
    served = serve(path := write("norms: [sp499]\nboreholes: [{id: a}]\n", "p.yaml"))
    tab = visit(served, "&focus=boreholes.0.layers")
    tab.field("boreholes.0.layers.0.bottom").focus()
    with served.bench.lock:  # no answer comes until all is typed
        tab.page.keyboard.type("2\n5,5\n71")
        tab.page.keyboard.press("Backspace")
        tab.page.keyboard.press("Enter")
    tab.settle()
    assert served.bench.data["boreholes"][0]["layers"] == [{"bottom": "2"}, {"bottom": "5,5"}, {"bottom": "7"}]
    tab.page.locator("tr.new [data-at*=layers]").last.focus()
    with served.bench.lock:
        for key in ("9", "Tab", "b", "Tab"):
            tab.page.keyboard.press(key)
    tab.settle()
    tab.page.wait_for_selector("#saved[data-state=saved]")
    assert [[*each.values()] for each in read_document(path).data["boreholes"][0]["layers"][3:]] == [["9"], ["b"]]


def test_enter_turns_the_page_of_a_long_list(serve, visit, write):
    served = serve(write(f"norms: [sp499]\nsoils: {[{'id': f's{n}'} for n in range(ROWS + 1)]}\n", "p.yaml"))
    tab = visit(served, "&at=soils")
    tab.field(f"soils.{ROWS - 1}.id").fill("")
    tab.page.keyboard.type("1\n2\n")
    tab.settle()
    assert [each["id"] for each in served.bench.data["soils"][-2:]] == ["1", "2"]


def test_a_half_typed_value_is_not_entered_unseen_in_a_row_that_took_its_place(serve, visit, write):
    served = serve(path := write("norms: [sp499]\nsoils: [{id: a, cohesion: 5}, {id: b}, {id: c}]\n", "p.yaml"))
    tab = visit(served, "&at=soils")
    tab.field("soils.1.cohesion").fill("33")
    path.write_text("norms: [sp499]\nsoils: [{id: a, cohesion: 5}, {id: c}]\n", encoding="utf-8")
    tab.page.wait_for_selector(".draft-note:has-text('may have moved')")
    tab.page.keyboard.press("Tab")
    tab.settle()
    assert (tab.saved(path)["soils"][1], tab.field("soils.1.cohesion").input_value()) == ({"id": "c"}, "33")


def test_cells_pasted_into_one_field_are_not_joined_into_a_number(serve, visit, write):
    tab = visit(serve(write("norms: [sp499]\n", "p.yaml")), "&focus=site.elevation")
    tab.paste("site.elevation", "1\r\n200\r\n")
    tab.page.keyboard.press("Enter")
    tab.settle()
    assert tab.field("site.elevation").input_value() == "1; 200"
    assert tab.page.get_attribute("#outcome", "data-outcome") == "errors"


def test_grounds_are_never_taken_for_keys(serve, visit, case):
    served = serve(path := case("driven-piles-mistakes"))
    tab = visit(served, "&at=-review")
    keys, queue = tab.page.keyboard, [each.get_attribute("data-key") for each in tab.page.locator("#queue a").all()]
    tab.page.fill("#by", "Reviewer")
    keys.press("Escape")
    keys.type("a")  # a failure cannot be accepted
    assert "not possible here" in tab.page.inner_text("#toast")
    keys.type("we saw it\n")
    tab.settle()
    assert not served.review.exists()
    tab.page.fill("#grounds", "")
    keys.press("Escape")
    with served.bench.lock:  # no answer comes until all is typed
        keys.type("wfirst\nwjust as we know\n")
        keys.press("ArrowDown")
        keys.type("wthird waiver\n")
    tab.settle()
    report = normcheck.check(path, review=served.review)
    signed = [report.result(check, int(n)).signoff for check, n, _ in (key.split("|") for key in queue[:4])]
    assert [each and each.grounds for each in signed] == ["first", "just as we know", None, "third waiver"]


def test_ticks_add_up_and_none_is_not_unknown(serve, visit, write):
    tab = visit(serve(path := write("norms: [sp499]\n", "p.yaml")), "&at=-general")
    tab.click("#f-documents")
    boxes = tab.page.locator("#t-documents [value]")
    words = boxes.evaluate_all("boxes => boxes.slice(0, 3).map(each => (each.click(), each.value))")
    tab.settle()
    assert tab.saved(path)["documents"] == words
    tab.click("#n-documents")
    assert tab.saved(path)["documents"] == []
    tab.click("#n-documents")
    assert "documents" not in tab.saved(path)


def test_a_review_round_to_word_from_the_keyboard(serve, visit, case):
    served = serve(path := case("driven-piles-mistakes"), "ru")
    tab = visit(served, "&at=-review")
    keys, left, decided = tab.page.keyboard, int(tab.page.inner_text("#left")), {}

    def decide(heading, key, grounds):
        while heading not in tab.page.inner_text("#queue h3:has(~ [aria-current]) >> nth=-1"):
            keys.press("ArrowDown")
            tab.settle()
        check, index, _ = tab.page.get_attribute("#decision", "data-key").split("|")
        keys.press(key)
        if not decided:
            keys.type("Эксперт\n")
        keys.type(grounds)
        tab.picture(f"review-{key}-ru")
        keys.press("Enter")
        tab.settle()
        decided[key] = check, int(index)

    decide("Нарушения", "w", "Согласовано в СТУ")
    decide("Противоречия", "a", "Проверено по тому 4")
    decide("Вопросы", "r", "В томе 4 этого нет")
    assert int(tab.page.inner_text("#left")) < left
    report = normcheck.check(path, review=served.review)
    assert [report.result(*decided[key]).status for key in "war"] == ["waived", "accepted", "fail"]
    assert "В томе 4 этого нет" in tab.document("#remarks")
    kept = served.review.read_bytes()
    assert b"\nremarks:" in kept
    assert run("remarks", path, "--review", served.review).exit_code == 1
    assert served.review.read_bytes() == kept  # the command finds the same round already issued
    tab.click("#to-design")
    assert served.review.name in tab.page.inner_text("#reviewed")  # a plain `check` gives other verdicts

"""`note`, `init --for` and `missing --for`, and the documents that they write."""

import json
import re
import zipfile

import docx
import openpyxl
import pytest
from noting import CASES, case_file, case_note, ground
from support import refused, run

import normcheck
from normcheck.model.schema import project_model


@pytest.fixture(autouse=True)
def _here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_exit_statuses_and_the_list_of_topics(write):
    listed, unknown = run("note"), run("note", "sinkhol", case_file("moscow-raft"))
    assert (listed.exit_code, unknown.exit_code) == (0, 2)
    assert all(topic in listed.output and topic in unknown.output for topic in CASES)
    assert run("note", "cavity").exit_code == run("init", "--for", "x").exit_code == 2
    zone = "groutings: [{arch_height: 5, zone_height: %s}]"
    assert [run("note", "grouting", write(zone % each)).exit_code for each in (7, 6.9)] == [0, 1]
    lacking = run("note", "cavity", write("structure: {service_life: 50}"), "--lang", "ru")
    assert lacking.exit_code == 3
    assert "скорость роста полости" in lacking.output
    assert "B =" not in lacking.output


def test_a_note_never_overwrites_its_project_and_has_the_same_bytes_each_time(write, tmp_path):
    project = write('{"name": "<script>\\u0007", "groutings": [{"id": "<b>", "arch_height": 5}]}', "p.json")
    before = project.read_bytes()
    assert run("note", "grouting", project, "-o", project).exit_code == 2
    assert run("note", "grouting", project, "-o", "n.pdf").exit_code == 2
    refused(normcheck.note("grouting", project).write, project)
    assert project.read_bytes() == before
    for suffix in ("docx", "html"):
        assert [run("note", "grouting", project, "-o", f"{name}.{suffix}").exit_code for name in "ab"] == [0, 0]
        assert (tmp_path / f"a.{suffix}").read_bytes() == (tmp_path / f"b.{suffix}").read_bytes()
    assert not re.search("<script|<b>|\a", (tmp_path / "a.html").read_text(encoding="utf-8"))


@pytest.mark.parametrize("topic", CASES)
def test_a_russian_note_has_all_its_parts_and_no_program_text(topic, tmp_path):
    note = case_note(topic)
    note.write("n.docx", "ru"), note.write("n.html", "ru")
    document, html = docx.Document("n.docx"), (tmp_path / "n.html").read_text(encoding="utf-8")
    headings = [each.text for each in document.paragraphs if each.style.name == "Heading 1"]
    assert [each.split()[1] for each in headings[1:]] == ["Исходные", "Метод", "Расчёт", "Схемы", "Вывод", "Статус"]
    assert document.inline_shapes
    assert b"<m:oMath" in zipfile.ZipFile("n.docx").read("word/document.xml")
    assert "<math" in html and "<svg" in html
    text = " ".join(note.to_text("ru").split())
    assert note.pack.designation in text and "инженер" in text
    assert note.pack.partial.ru[1:40] in text
    labels = [each for path, column in note.project.columns.items() if path.endswith(".id") for each in column.values]
    own = {word for label in labels for word in re.findall("[a-z]+", str(label))}
    words = set(re.findall(r"\b[a-z]{4,}\w*", text)) - own - {"normcheck", "arctg"}
    assert not {word for word in words if not re.fullmatch("[0-9a-f]{16}", word)}


def test_a_note_states_what_was_assumed_and_how_a_table_was_read(write):
    write("ИГЭ;Наименование грунта;Цвет\n1;Глина;серый\n", "soils.csv")
    project = write("soils: {file: soils.csv}\nstructure: {service_life: 50}\nsite: {karst: {dissolution_rate: 1}}")
    text = run("note", "cavity", project).output
    assert "1.5 m" in text.partition("Assumed")[2].partition("2 Method")[0]
    assert "soils.csv" in text.partition("In reading the tables")[2]


@pytest.mark.parametrize("topic", CASES)
def test_the_workbook_of_a_topic_has_six_sheets_at_most_and_every_field_that_is_asked_for(topic):
    assert run("init", "p.xlsx", "--for", topic, "--lang", "ru").exit_code == 0
    book = openpyxl.load_workbook("p.xlsx")
    assert len(book.sheetnames) <= 6
    offered = {row[3].value for row in book["Проект"].iter_rows()}
    for sheet in book.worksheets[1:]:
        path, *keys = (re.search(r"\[(\S+)\]$", cell.value)[1] for cell in (sheet["A1"], *sheet[4]) if cell.value)
        offered |= {
            path,
            f"{path}[].layers",
            *(f"{path}[].{inner}{key}" for key in keys for inner in ("", "layers[].")),
        }
    asked = json.loads(run("missing", "p.xlsx", "--for", topic, "--format", "json").output)
    assert {each["field"] for each in asked["missing"] + asked["optional"]} <= offered
    assert (bool(asked["missing"]), asked["notices"]) == (True, [])


def fill(sheet, rows):
    columns = {re.search(r"\[(\S+)\]$", cell.value)[1]: cell.column for cell in sheet[4] if cell.value}
    for n, row in enumerate(rows, 5):
        for key, value in row.items():
            sheet.cell(n, columns[key], value)


def test_from_a_blank_workbook_to_the_sinkhole_in_one_round():
    run("init", "p.xlsx", "--for", "sinkhole")
    book, data = openpyxl.load_workbook("p.xlsx"), ground()
    sheets = {re.search(r"\[(\S+)\]$", sheet["A1"].value)[1]: sheet for sheet in book.worksheets[1:]}
    assert sheets["foundations"]["A1"].value.startswith("(optional)")
    fill(sheets["soils"], data["soils"])
    fill(sheets["site.aquifers"], data["site"]["aquifers"])
    fill(sheets["boreholes"], [{"id": each["id"]} for each in data["boreholes"]])
    layers = [{"boreholes[].id": each["id"], **layer} for each in data["boreholes"] for layer in each["layers"]]
    fill(sheets["boreholes[].layers"], layers)
    book.save("p.xlsx")
    assert "Nothing is missing" in run("missing", "p.xlsx", "--for", "sinkhole").output
    made = run("note", "sinkhole", "p.xlsx")
    assert (made.exit_code, "5.121 m" in made.output) == (0, True)


def test_layers_and_optional_columns_on_the_sheet_of_the_boreholes_are_read():
    run("init", "p.xlsx", "--for", "piles", "--lang", "ru")
    book = openpyxl.load_workbook("p.xlsx")
    rows = [{"id": "С-1", "soil": "1", "bottom": 2, "water_depth": 3}, {"soil": "2", "bottom": 9}]
    fill(book["Скважины"], rows)
    fill(next(sheet for sheet in book if "[soils]" in sheet["A1"].value), [{"id": "1"}, {"id": "2"}])
    book.save("p.xlsx")
    dataset = normcheck.Checker().load("p.xlsx").dataset
    layers = [{"soil": "1", "bottom": 2}, {"soil": "2", "bottom": 9}]
    assert (dataset.plain()["boreholes"], dataset.notices) == ([{"id": "С-1", "water_depth": 3, "layers": layers}], [])


@pytest.mark.parametrize("suffix", ["yaml", "json"])
def test_a_template_for_a_topic_marks_what_is_optional(suffix, tmp_path):
    run("init", f"p.{suffix}", "--for", "cavity")
    lines = (tmp_path / f"p.{suffix}").read_text(encoding="utf-8").splitlines()

    def marked(name):
        return "(optional)" in next(line for line in lines if name in line)

    assert (marked("initial_cavity"), marked("dissolution_rate")) == (True, False)
    assert not [line for line in lines if "soils" in line]
    assert run("note", "cavity", f"p.{suffix}").exit_code == 3


def test_the_full_workbook_opens_on_its_contents_and_has_a_ref_for_every_group():
    run("init", "p.xlsx", "--lang", "ru")
    book = openpyxl.load_workbook("p.xlsx")
    assert book.active.title == book.sheetnames[0] == "Содержание"
    links = {cell.hyperlink.location.rpartition("!")[0].strip("'") for cell in book.active["A"] if cell.hyperlink}
    assert links == {sheet.title for sheet in book.worksheets[1:] if sheet.sheet_state == "visible"}
    cells = {row[3].value: row[1] for row in book["Проект"].iter_rows(min_row=3) if row[3].value}
    groups = {path.rpartition(".")[0] for path in cells} - {""}
    assert {f"{group}.ref" for group in groups} <= cells.keys() <= project_model().fields.keys()
    cells["site.karst.ref"].value = "Том 2, лист 31"
    book.save("p.xlsx")
    dataset = normcheck.Checker().load("p.xlsx").dataset
    assert (dataset.plain()["site"], dataset.notices) == ({"karst": {"ref": "Том 2, лист 31"}}, [])

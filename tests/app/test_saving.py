"""Edits reach the project's own file, and nothing else in it changes."""

import difflib
import io
import json
import random
import re
import zipfile

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from support import ROOT, refused, run

from normcheck import Checker, InputError
from normcheck.app import editing
from normcheck.app.bench import Bench
from normcheck.app.saving.yaml_text import edited_yaml
from normcheck.app.values import address_of, pruned
from normcheck.files.yaml_reader import read_yaml

CHECKER = Checker()
MODEL = CHECKER.rulebook.model


def opened(path):
    return Bench(path, CHECKER, path.with_name("review.yaml"), "en")


def enter(bench, **values):
    """Two underscores stand for a dot."""
    for name, value in values.items():
        bench.change(editing.entered(bench.data, MODEL, address_of(name.replace("__", ".")), value))
    bench.save()


def said(path):
    return CHECKER.load(path).dataset.plain()


def test_a_value_changes_only_its_own_place(case):
    before = (path := case("piled-tower")).read_text(encoding="utf-8")
    enter(opened(path), soils__1__cohesion="2,5", structure__waterproofing_top_depth="-0.4", structure__unique=None)
    lines = difflib.ndiff(before.splitlines(), path.read_text(encoding="utf-8").splitlines())
    assert [line[2:].strip()[:42] for line in lines if line[0] == "+"] == [
        "waterproofing_top_depth: -0.4  # above gro",
        "unit_weight: 19.6, cohesion: '2,5', fricti",
    ]
    assert said(path)["soils"][1]["cohesion"] == 2.5
    assert "unique" not in said(path)["structure"]


def addresses(node, address=()):
    for step, inner in enumerate(node) if isinstance(node, list) else node.items() if isinstance(node, dict) else ():
        yield (*address, step)
        yield from addresses(inner, (*address, step))


@pytest.mark.parametrize("name", ["moscow-raft-mistakes", "bridge-pier", "survey-files"])
def test_any_edit_keeps_every_comment(name):
    text, chance = (ROOT / "cases" / name / "project.yaml").read_text(encoding="utf-8"), random.Random(name)
    comments, data = re.findall(r"(?:^| )(# .*)", text, re.MULTILINE), read_yaml(text, "").data
    values = [None, None, "1,5", "null", "a: b # c", "'", "1.10", [], ["a", "b"], [{"id": "no"}], {"x": {"y": "1"}}]
    for _ in range(40):
        address = chance.choice(list(addresses(data)))
        address = (*address[:-1], "new") if chance.random() < 0.2 and isinstance(address[-1], str) else address
        new = editing.put(data, address, chance.choice(values))
        text, data = edited_yaml(text, data, new), new
        assert pruned(read_yaml(text, "").data) == pruned(data)
    assert comments
    assert not [each for each in comments if each not in text]


def test_what_an_alias_shares_is_not_changed_with_it(write):
    path = write("""
        boreholes:
          - {id: a, layers: &same [{bottom: 5}]}
          - {id: b, layers: *same}
    """)
    enter(opened(path), boreholes__1__layers__0__bottom="7")
    assert [each["layers"] for each in said(path)["boreholes"]] == [[{"bottom": 5}], [{"bottom": 7}]]


@pytest.mark.parametrize("name", ["cohesion", "modulus"])
def test_a_value_that_a_merge_would_give_can_be_cleared(write, name):
    path = write("""
        soils:
          - &first {id: a, cohesion: 5, modulus: 9}
          - <<: *first
            id: b
            modulus: 12
    """)
    expected = said(path)
    del expected["soils"][1][name]
    enter(opened(path), **{f"soils__1__{name}": None})
    assert said(path) == expected


@pytest.mark.parametrize("suffix", ["yaml", "json"])
def test_a_blank_template_keeps_its_help(tmp_path, suffix):
    run("init", path := tmp_path / f"p.{suffix}", "--for", "cavity")
    helps = re.findall(r'# .*|"// .*": .*"', path.read_text(encoding="utf-8"))
    enter(opened(path), structure__service_life="70", site__permafrost="false", soils__0__id="1.10", pipelines=[])
    assert not [each for each in helps if each not in path.read_text(encoding="utf-8")]
    now = said(path)
    assert (now["structure"], now["soils"], now["pipelines"]) == ({"service_life": 70}, [{"id": "1.10"}], [])


def test_json_keeps_its_numbers_as_they_are_spelled(write):
    path = write('{"// why": "a note", "soils": [{"id": 1.10, "cohesion": 5.50}]}', "p.json")
    enter(opened(path), soils__0__friction_angle="18", soils__0__karstic="false", name="12")
    text = path.read_text(encoding="utf-8")
    assert '"id": 1.10' in text
    assert json.loads(text) == {
        "// why": "a note",
        "soils": [{"id": 1.1, "cohesion": 5.5, "friction_angle": 18, "karstic": False}],
        "name": "12",
    }


def test_undo_gives_back_the_very_bytes(case):
    path = case("survey-files")
    path.write_bytes(before := b"\xef\xbb\xbf" + path.read_bytes().replace(b"\n", b"\r\n"))
    enter(bench := opened(path), name="Другой", neighbours__0=None)
    after = path.read_bytes()
    assert b"{file: geology.xlsx" in after
    assert after.startswith(b"\xef\xbb\xbf")
    assert after.count(b"\n") == after.count(b"\r\n")
    for step, expected in [(bench.undo, before), (bench.redo, after)]:
        step(), step(), bench.save()
        assert path.read_bytes() == expected


def test_a_file_changed_by_another_is_followed_and_never_overwritten(write):
    bench = opened(path := write("name: a\n", "p.yaml"))
    path.write_text("name: b\n")
    bench.follow_the_disk()
    assert bench.data == {"name": "b"}
    bench.change({"name": "mine"})
    path.write_text("name: c\n")
    bench.save()
    assert (bench.trouble, path.read_text()) == ("conflict", "name: c\n")
    assert said(bench.close())["name"] == "mine"
    assert path.read_text() == "name: c\n"


def test_a_file_that_cannot_be_taken_in_whole_is_not_opened(write):
    assert "repeated" in refused(opened, write("name: a\nname: b\n"))[0].message.en


def test_a_list_that_loses_its_last_item_is_unknown_and_not_empty(write):
    enter(bench := opened(path := write("soils: [{id: a}]\n")), soils__0=None)
    assert "soils" not in said(path)
    enter(bench, soils=[])
    assert said(path)["soils"] == []


@pytest.fixture
def workbook(tmp_path):
    """A project with a sheet of the user's, and a column of theirs beside the soils."""
    run("convert", ROOT / "cases/driven-piles/project.yaml", path := tmp_path / "p.xlsx", "--lang", "ru")
    book = openpyxl.load_workbook(path)
    book.create_sheet("Мой расчёт").append([2, 3, "=A1*B1"])
    soils = next(sheet for sheet in book if "[soils]" in str(sheet["A1"].value))
    column = soils.max_column + 1
    for row, text in [(4, "Моя пометка"), (6, "уточнить")]:
        soils.cell(row, column, text)
    book.save(path)
    return path


def test_one_bad_cell_is_one_error_and_the_rows_of_its_list_are_not_called_strays(workbook):
    book = openpyxl.load_workbook(workbook)
    sheet = next(sheet for sheet in book if "[foundations]" in str(sheet["A1"].value))
    cell = next(cell for cell in sheet[4] if "[piles.load]" in str(cell.value)).offset(1)
    cell.value = "много"
    book.save(workbook)
    with pytest.raises(InputError) as raised:
        opened(workbook)
    assert [each.place.cell.rpartition("!")[2] for each in raised.value.problems] == [cell.coordinate]


def test_a_workbook_is_edited_in_place(workbook):
    bench, expected = opened(workbook), said(workbook)
    bench.change(editing.inserted(bench.data, MODEL, ("soils", 0)))
    enter(
        bench,
        name="=1+1",
        soils__0__id="1.10",
        soils__0__cohesion="0,03 МПа",
        soils__0__permeability="2,5",
        boreholes__0__layers__0=None,
        boreholes__1__id="Новая",
        tunnel__ref="Том 9",
        seepage_paths__0__id="a",
        pipelines=[],
        structure__supports=["walls"],
    )
    assert (bench.trouble, bench.is_saved) == ("", True), bench.why
    expected["soils"].insert(0, {"id": "1.10", "cohesion": 30, "permeability": 2.5})
    del expected["boreholes"][0]["layers"][0]
    expected["boreholes"][1]["id"], expected["structure"]["supports"] = "Новая", ["walls"]
    more = {"name": "=1+1", "tunnel": {"ref": "Том 9"}, "seepage_paths": [{"id": "a"}], "pipelines": []}
    assert said(workbook) == expected | more
    book = openpyxl.load_workbook(workbook)
    assert book["Мой расчёт"]["C1"].value == "=A1*B1"
    [row] = [row for sheet in book for row in sheet.iter_rows(values_only=True) if "уточнить" in row]
    assert row[0] == expected["soils"][2]["id"]  # the remark has moved down with its soil


def test_a_workbook_with_a_chart_is_left_alone_and_a_copy_is_offered(workbook):
    book, chart = openpyxl.load_workbook(workbook), BarChart()
    chart.add_data(Reference(book["Мой расчёт"], 1, 1, 2, 1))
    book["Мой расчёт"].add_chart(chart)
    book.save(workbook)
    before = workbook.read_bytes()
    enter(bench := opened(workbook), name="Новое")
    assert (bench.trouble, bench.why.en) == ("lossy", "the workbook would lose: charts")
    copy = bench.go_on_in_a_copy("en")
    assert (workbook.read_bytes(), said(copy)["name"], bench.file.path) == (before, "Новое", copy)
    assert "Мой расчёт" in openpyxl.load_workbook(copy).sheetnames


def test_the_workbook_of_a_topic_keeps_its_layers_beside_their_boreholes(tmp_path):
    run("init", path := tmp_path / "p.xlsx", "--for", "piles")
    sheets, bench = openpyxl.load_workbook(path).sheetnames, opened(path)
    enter(bench, boreholes__0__id="a", boreholes__0__layers__0__bottom="3", boreholes__0__layers__1__bottom="много")
    assert bench.trouble == "unsound"
    enter(bench, boreholes__0__layers__1__bottom="8", boreholes__1__id="b", boreholes__1__layers__0__bottom="4")
    enter(bench, boreholes__0__layers__0=None)
    assert bench.trouble == "", bench.why
    assert said(path)["boreholes"] == [{"id": "a", "layers": [{"bottom": 8}]}, {"id": "b", "layers": [{"bottom": 4}]}]
    assert openpyxl.load_workbook(path).sheetnames == sheets


def test_drop_downs_as_excel_stores_them_are_kept(tmp_path):
    run("init", path := tmp_path / "p.xlsx", "--for", "cavity")
    extension = (
        '<extLst><ext uri="{CCE6A557-97BC-4b89-ADB6-D9C93CAAB3DF}" xmlns:x14="urn:x14"><x14:dataValidations '
        'xmlns:xm="urn:xm"><x14:dataValidation type="list" allowBlank="1"><x14:formula1><xm:f>Other!$A$1:$A$2</xm:f>'
        "</x14:formula1><xm:sqref>H9</xm:sqref></x14:dataValidation></x14:dataValidations></ext></extLst></worksheet>"
    )
    with zipfile.ZipFile(io.BytesIO(path.read_bytes())) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"</worksheet>", extension.encode()))
    enter(opened(path), name="a")
    lists = openpyxl.load_workbook(path).worksheets[0].data_validations.dataValidation
    assert ("H9", "Other!$A$1:$A$2") in [(str(each.sqref), each.formula1) for each in lists]


@pytest.mark.parametrize("suffix", ["yaml", "json", "xlsx"])
def test_a_path_that_does_not_exist_starts_a_project(tmp_path, suffix):
    bench = opened(path := tmp_path / "new" / f"p.{suffix}")
    bench.save()
    assert not path.exists()
    enter(bench, name="Дом")
    enter(bench, site__aquifers=[], date="01.03.2026")
    now = said(path)
    assert (now["format"], now["name"], now["site"], now["date"]) == (1, "Дом", {"aquifers": []}, "2026-03-01")


@pytest.mark.parametrize("suffix", [".yaml", ".xlsx"])
def test_a_pack_that_breaks_meanwhile_keeps_no_edit_from_the_disk(write, tmp_path, suffix):
    pack, path = write("id: own\nclauses: [{clause: 1, informative: None}]", "own.yaml"), tmp_path / f"p{suffix}"
    assert run("init", path).exit_code == 0
    bench = Bench(path, Checker(rules=[pack]), tmp_path / "review.yaml", "en")
    bench.change(editing.entered(bench.data, MODEL, ("name",), "Kept"))
    pack.write_text("id: [", encoding="utf-8")
    assert said(bench.close() or path)["name"] == "Kept"

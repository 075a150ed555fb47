"""Which rows are items, and whose they are."""

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font
from support import refused

from normcheck.project.tables.soil_names import soil_from_name

PILES = [["№ сваи", "X, м", "Y, м"], ["С1", 0, 0], ["С2", 1.5, 0], ["С3", 0, 1.5]]


def said(dataset):
    return " ".join(each.render("en") for each in dataset.notices)


def piles(load, spec):
    dataset = load({"foundations": [{"piles": {"layout": spec}}]})
    return dataset.plain()["foundations"][0]["piles"]["layout"], said(dataset)


def bottoms(dataset):
    return {hole.get("id"): [each["bottom"] for each in hole["layers"]] for hole in dataset.plain()["boreholes"]}


@pytest.mark.parametrize(
    "text",
    [
        "Скважина;ИГЭ;Интервал глубин, м\nС-1;1;0,0-2,5\nС-1;2;2,5 – 11,0",
        "Скважина;ИГЭ;Глубина залегания, м\nС-1;1;от 0 до 2,5\n;2;2,5…11",
        "Скважина;ИГЭ;Мощность, м\nС-1;1;2,5\n-//-;2;8,5",
        "Скважина;ИГЭ;Мощность, м\nС-1;1;2,5\nто же;»;8,5",
        "№ скв.;Абс. отметка устья, м;ИГЭ;Абс. отметка подошвы, м\nС-1;140;1;137,5\n;;2;129",
        "Скважина;ИГЭ;Абс. отметка, м;\n;;кровли;подошвы\nС-1;1;140;137,5\n;2;137,5;129",
        "Скважина № С-1, абс. отметка устья 140,0 м\nИГЭ;Абс. отметка подошвы, м\n1;137,5\n2;129",
        "Номер горной выработки;ИГЭ;Глубина подошвы, м\nС-1;1;2,5\nС-1;2;11",
    ],
)
def test_ways_to_log_a_borehole(load, table, text):
    assert bottoms(load({"boreholes": table(text)})) == {"С-1": [2.5, 11]}


def test_layers_and_water_by_elevation_in_a_project_file(load):
    layers = [{"thickness": "2,5"}, {"bottom_elevation": 129}, {"top": 11, "bottom": 12, "top_elevation": 129}]
    dataset = load({"boreholes": [{"elevation": 140, "water_elevation": 136.8, "layers": layers}]})
    assert (bottoms(dataset), dataset.plain()["boreholes"][0]["water_depth"]) == ({None: [2.5, 11, 12]}, 3.2)
    assert layers[0] == {"thickness": "2,5"}
    for hole in ({"layers": [{"bottom_elevation": 129}]}, {"water_elevation": 130}):
        assert "mouth" in refused(load, {"boreholes": [hole]})[0].message.en
    assert "depth of 11 m" in said(load({"boreholes": [{"elevation": 140, "layers": [layers[1] | {"bottom": 9}]}]}))


def test_a_water_level_in_a_register(load, table):
    text = "Скважина;Отметка устья, м;Глубина установившегося УГВ, м\n1;140;3,2\n2;141;не вскрыт\n3;142;2,0 (май)"
    dataset = load({"boreholes": table(text)})
    assert [hole.get("water_depth") for hole in dataset.plain()["boreholes"]] == [3.2, None, None]
    assert "t.csv:4" in said(dataset)


def test_each_heading_names_a_hole(load, table):
    text = "ИГЭ;Мощность, м\nСкважина 1;\n1;2\n2;3\nСкв. 2;\n1;4"
    assert bottoms(load({"boreholes": table(text)})) == {"1": [2, 5], "2": [4]}
    assert bottoms(load({"boreholes": [{"id": "Скв. 2", "layers": table(text)}]})) == {"Скв. 2": [4]}


def test_ids_that_are_worded_in_one_place_and_bare_in_another(load, table):
    project = {
        "soils": [{"id": "ИГЭ-1"}, {"id": "2а"}],
        "boreholes": [{"id": "12", "layers": table("Скважина;ИГЭ;Мощность, м\nСкв. 12;1;2\n;ИГЭ 2a;3")}],
    }
    assert [layer["soil"] for layer in load(project).plain()["boreholes"][0]["layers"]] == ["ИГЭ-1", "2а"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Точка бурения;ИГЭ;Мощность, м\nА;1;3\nА;2;9\nБ;1;4", "Точка бурения"),
        ("Шифр;ИГЭ;Мощность, м\nА;1;3\n;2;9\nБ;1;4", "Шифр"),
        ("ИГЭ;Мощность, м;№ слоя\n1;3;1\n2;9;2\n1;4;1", "№ слоя"),
        ("Скважина;ИГЭ;Мощность, м\n;1;3\nС-1;2;9", "no id"),
        ("Скважина;ИГЭ;Мощность, м\nС-1;1;3\nС-2;2;9\nС-1;1;4", "together"),
        ("Скважина;ИГЭ;Мощность, м\nСкв. 1;1;3\n1;2;9", "typed otherwise"),
        ("Скважина;ИГЭ;Мощность, м\n-//-;1;3", "ditto"),
        ("Площадка А\nСкважина;ИГЭ;Мощность, м\n1;1;3\nПлощадка Б\nСкважина;ИГЭ;Мощность, м\n1;1;3", "another block"),
        ("Скважина;ИГЭ;Интервал глубин, м\nС-1;1;0-2\nС-1;2;3-5", "gap"),
        ("Скважина;ИГЭ;Интервал глубин, м\nС-1;1;0-2\nС-1;2;5", "two depths"),
    ],
)
def test_rows_of_different_items_never_join(load, table, text, words):
    assert words in refused(load, {"boreholes": table(text)})[0].message.en


def test_merged_cells(load, table):
    rows = [["Скважина", "ИГЭ", "Мощность, м"], ["С-1", "1", 5], [None, "2", None], [None, "3", 2]]
    [problem] = refused(load, {"boreholes": table(rows, ["C2:C3"])})
    assert (problem.place.cell, "merged" in problem.message.en) == ("ИГЭ!C2", True)
    assert bottoms(load({"boreholes": table(rows, ["A2:A4", "B2:B3", "C2:C3"])})) == {"С-1": [5, 7]}


def test_hidden_rows_are_read_with_a_notice_or_left_out(load, table):
    def hide(sheet):
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["B"].hidden = True

    found, notices = piles(load, table(PILES, [], hide))
    assert (len(found), "hidden rows are read" in notices, "hidden columns are read: B" in notices) == (3, True, True)
    assert [each["id"] for each in piles(load, table(PILES, [], hide, hidden="skip"))[0]] == ["С1", "С3"]
    rows = [["Скважина", "ИГЭ", "до"], ["С-1", "1", 5], ["С-2", "1", 1], [None, "2", 2]]
    assert bottoms(load({"boreholes": table(rows, [], hide, hidden="skip")})) == {"С-1": [5], "С-2": [2]}


def test_what_is_struck_out_waits_for_the_project_s_word(load, table):
    def strike(sheet):
        sheet["A3"].font = Font(strike=True)
        sheet["B4"] = CellRichText(TextBlock(InlineFont(strike=True), "0"), " 3")

    assert [each.place.cell for each in refused(piles, load, table(PILES, [], strike))] == ["ИГЭ!A3", "ИГЭ!B4"]
    found, notices = piles(load, table(PILES, [], strike, struck="skip"))
    assert ([(each["id"], each["x"]) for each in found], "struck" in notices) == ([("С1", 0), ("С3", 3)], True)


def test_a_unit_in_a_cell_s_format(load, table):
    def formatted(code):
        return lambda sheet: setattr(sheet["B2"], "number_format", code)

    rows = [["ИГЭ", "Удельное сцепление, кПа"], ["1", 25]]
    assert load({"soils": table(rows, [], formatted('0" кПа"'))}).plain()["soils"][0]["cohesion"] == 25
    for code in ('0.000" МПа"', r"0\ \М\П\а", '0" тыс."', "0.0,"):
        assert refused(load, {"soils": table(rows, [], formatted(code))})[0].place.cell == "ИГЭ!B2"
    holes = table([["Скважина", "Глубина скважины"], ["1", 250]], [], formatted('0" см"'))
    assert load({"boreholes": holes}).plain()["boreholes"][0]["depth"] == 2.5


@pytest.mark.parametrize("marker", ["-9999", "-999", "9999", "-999,25"])
def test_a_void_marker(load, table, marker):
    text = f"ИГЭ;Модуль деформации, МПа\n1;{marker}\n2;12"
    assert marker in refused(load, {"soils": table(text)})[0].message.en
    assert load({"soils": table(text, void=marker)}).plain()["soils"] == [{"id": "1"}, {"id": "2", "modulus": 12}]


def test_a_plan_in_millimetres(load, table):
    text = "X,Y,Number\n0,0,1\n0,3600,2\n-5400,0,3"
    assert refused(piles, load, table(text))[0].hint.en.endswith("\nunit: mm")
    assert piles(load, table(text, unit="mm"))[0][2] == {"id": "3", "x": -5.4, "y": 0}
    assert "x, mm" in refused(piles, load, table("Свая;X, м;Y, м\nА;0;0\nБ;900;0"))[0].hint.en
    assert len(piles(load, table("Свая;X;Y\nА;2213400,5;451200\nБ;2213402;451200"))[0]) == 2


def test_a_row_that_is_a_cell_short(load, table):
    text = "ИГЭ;Удельное сцепление, кПа;Угол внутреннего трения, град;Модуль деформации, МПа\n1;21;18;13\n2;33;28"
    assert "t.csv:3: fewer cells" in said(load({"soils": table(text)}))
    assert refused(load, {"soils": table(text + "\n3;44;16;")})[0].line == 3


@pytest.mark.parametrize("text", ["", "ИГЭ;Наименование грунта\n"])
def test_a_table_with_no_rows_says_so(load, table, text):
    assert "t.csv: the table has no rows" in said(load({"soils": table(text)}))


def test_samples_are_not_soil_elements(load, table):
    text = "Лаб. № пробы;№ ИГЭ;Глубина отбора, м;Модуль деформации, МПа\n11;1;2,0;21\n12;2;4,5;25"
    assert "sample" in refused(load, {"soils": table(text)})[0].message.en
    assert load({"soils": table("ИГЭ;Количество образцов;E, МПа\n1;6;21")}).plain()["soils"][0]["modulus"] == 21


@pytest.mark.parametrize(
    "text",
    [
        "ИГЭ;Показатель;E, МПа\n1;Число определений;6\n;Нормативное значение;19\n;Коэффициент вариации;0,14",
        "ИГЭ;Показатель;E, МПа\n1;min;16\n1;max;26\n1;Среднее;19",
        "ИГЭ;;E, МПа\n1;n;6\n;Xn;19\n;V;0,14",
        "ИГЭ;Наименование грунта;E, МПа\n1;Мел;19\n;Стандартное отклонение;2",
        "ИГЭ;E, МПа\n1;19\nКоэффициент вариации;0,2",
        "ИГЭ;E, МПа\nИГЭ-1;\nКоличество определений;6\nНормативное значение;19",
    ],
)
def test_of_a_soil_s_rows_of_statistics_only_its_value_is_read(load, table, text):
    assert [soil["modulus"] for soil in load({"soils": table(text)}).plain()["soils"]] == [19]


def test_rows_of_normative_and_design_values(load, table):
    text = "ИГЭ;Значение;c, кПа;E, МПа\n1;нормативное;30;19\n;расчётное при α=0,85;27;\n;расчётное при α=0,95;24;"
    assert "values:" in refused(load, {"soils": table(text)})[0].hint.en
    dataset = load({"soils": table(text, values="design_I")})
    assert dataset.plain()["soils"] == [{"id": "1", "cohesion": 24, "modulus": 19, "characteristic_cohesion": 30}]
    assert dataset.locate("soils[].cohesion", 0).line == 4
    assert "Архивное" in refused(load, {"soils": table(text + "\n;Архивное;40;9")})[0].message.en


@pytest.mark.parametrize(
    "name",
    [
        "Переслаивание глины и известняка",
        "Глина, переслаивающаяся с мергелем",
        "Чередование суглинков и песков мелких",
        "Известняк и прослойки глины вперемешку с доломитом",
        "Глины и мергеля",
    ],
)
def test_interbedded_soils_have_no_one_type(name):
    assert soil_from_name(name) == {}


@pytest.mark.parametrize("date", ["01.03.0226", "3026-03-01"])
def test_a_mistyped_year(load, date):
    assert "026" in (message := refused(load, {"date": date})[0].message.en) or "0226" in message


def test_the_one_sheet_that_suits_is_read(load, table):
    def more(title):
        return lambda sheet: sheet.parent.create_sheet("Ещё", 0).append([title, "Сроки"])

    assert "the sheet «ИГЭ» is read" in piles(load, table(PILES, [], more("Прочтите")))[1]
    assert "which sheet" in refused(piles, load, table(PILES, [], more("Свая")))[0].message.en


def test_text_that_excel_did_not_take_for_a_number(load, table):
    assert (
        "thousands"
        in refused(load, {"soils": table([["ИГЭ", "E, МПа"], ["a", 22.5], ["b", "1,200"]], [])})[0].message.en
    )


def test_thicknesses_with_no_ids_are_one_hole_and_a_notice_says_so(load, table):
    assert "layers of one" in said(load({"boreholes": table("ИГЭ;Мощность, м\n1;3\n;\n1;4")}))


def test_elevations_that_have_no_datum_are_told_of(load):
    holes = {"boreholes": [{"elevation": 140}]}
    assert ["level" in said(load(holes | site)) for site in ({}, {"site": {"elevation": 141}})] == [True, False]

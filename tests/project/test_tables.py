"""Tables as laboratories and surveyors lay them out. The samples are invented, in the forms that theirs take."""

import datetime
import unicodedata
import zipfile

import pytest
from support import refused

from normcheck.files import sheets
from normcheck.project.tables.soil_names import soil_from_name

SOILS = """
    Сводная таблица свойств грунтов;;;;;;
    ;;;;;;
    №  ИГЭ;Наименование грунта;Плотность, г/см3;Влажность, %;Удельное сцепление, Мпа;УГОЛ ВНУТРЕННЕГО ТРЕНИЯ, град.;Модуль деформации Е, МПа
    1;2;3;4;5;6;7
    1.10;Суглинок тугопластичный, с прослоями песка;2,0;21;0,025;19;18
    1.1;Песок средней крупности, плотный;1,9;8;-;33;35
    2.2.1.1;Известняк;;;;;1 200
    ;;;;;;
    Примечание: значения условные;;;;;;
"""  # noqa: E501
PLAIN_SOILS = [
    {
        "id": "1.10",
        "type": "loam",
        "consistency": "stiff",
        "unit_weight": 19.6133,
        "cohesion": 25,
        "friction_angle": 19,
    },
    {"id": "1.1", "type": "sand_medium", "density": "dense", "unit_weight": 18.632635, "friction_angle": 33},
    {"id": "2.2.1.1", "type": "limestone"},
]
SIDE_BY_SIDE = [
    ["Номер ИГЭ", "Удельный вес, кН/м³", "Удельное сцепление, кПа", None, None],
    [None, None, "нормативное", "расчётное", None],
    [None, None, None, "α=0,85", "α=0,95"],
    ["1", "19,5", 30, 27, 24],
]
LAYERS = [
    ["№ скв.", "Глубина скважины, м", "ИГЭ", "Глубина залегания, м", None, "Абс. отметка подошвы, м"],
    [None, None, None, "от", "до", None],
    ["С-1", 9, "a", 0, 2.5, 150],
    [None, None, "b", 2.5, 9, 143.5],
    ["С-2", 8, "b", 0, 8, 144],
]
BOREHOLES = [
    {"id": "С-1", "depth": 9, "layers": [{"bottom": 2.5, "soil": "a"}, {"bottom": 9, "soil": "b"}]},
    {"id": "С-2", "depth": 8, "layers": [{"bottom": 8, "soil": "b"}]},
]
MARKS = """
    № марки;Расстояние, м;Цикл № 1 30.06.2023;Цикл № 3 30.08.2023;Цикл № 2 30.07.2023
    М1;0;0;−4,2;-2
    М2;6;0;нет доступа;-3
    М3;12;0;уничтожена;-1
    М4;18;0;-;0
    М5;24;0;0,5;0
"""


@pytest.mark.parametrize(
    ("encoding", "delimiter", "line_end"),
    [("utf-8", ";", "\n"), ("utf-8-sig", ";", "\r\n"), ("cp1251", ";", "\r\n"), ("utf-16", "\t", "\r\n")],
)
def test_a_laboratory_table(load, write, encoding, delimiter, line_end):
    text = "".join(line.strip().replace(";", delimiter) + line_end for line in SOILS.strip().splitlines())
    dataset = load({"soils": {"file": write(text, "soils.csv", encoding).name}})
    soils = dataset.plain()["soils"]
    assert [soil.pop("modulus") for soil in soils] == [18, 35, 1200]
    assert [soil.pop("name") for soil in soils][2] == "Известняк"
    assert soils == [pytest.approx(soil) for soil in PLAIN_SOILS]
    assert [notice.line for notice in dataset.notices] == [3, 4, 9]
    assert "«Влажность, %»" in dataset.notices[0].message.en
    assert str(dataset.locate("soils[].cohesion", 0)).endswith("soils.csv:5: soils[1.10].cohesion")


@pytest.mark.parametrize("merged", [None, ["A1:A3", "B1:B3", "C1:E1", "C2:C3", "D2:E2"]])
def test_normative_and_design_values_are_never_picked_silently(load, table, merged):
    for values in ({}, {"values": "design"}):
        [problem] = refused(load, {"soils": table(SIDE_BY_SIDE, merged, **values)})
        assert "normative, design_II, design_I" in problem.hint.en
    for values, cohesion in (("normative", 30), ("design_II", 27), ("design_I", 24)):
        soils = load({"soils": table(SIDE_BY_SIDE, merged, values=values)}).plain()["soils"]
        kept = {} if values == "normative" else {"characteristic_cohesion": 30}
        assert soils == [{"id": "1", "unit_weight": 19.5, "cohesion": cohesion} | kept]


def test_symbols_tell_the_kinds_of_value_apart_and_other_densities_are_not_taken(load, table):
    rows = [
        ["ИГЭ", "Плотность, г/см3", None, None, "Угол внутреннего трения, °", None, "Число пластичности, д.е."],
        [None, "грунта", "сухого грунта", "частиц", "φн", "φII", None],
        ["1", "2,0", "1,6", "2,7", "20", "18", "0,12"],
    ]
    [soil] = load({"soils": table(rows, values="design_II")}).plain()["soils"]
    expected = {"unit_weight": 19.6133, "particle_unit_weight": 26.477955, "dry_density": 1.6, "friction_angle": 18}
    assert soil == pytest.approx(
        {"id": "1", "plasticity_index": "12 %", "characteristic_friction_angle": 20} | expected
    )


@pytest.mark.parametrize("merged", [None, ["A1:A2", "B1:B2", "C1:C2", "D1:E1", "F1:F2", "A3:A4", "B3:B4"]])
def test_boreholes_with_their_layers(load, table, merged):
    soils = [{"id": "a"}, {"id": "b"}]
    assert load({"soils": soils, "boreholes": table(LAYERS, merged)}).plain()["boreholes"] == BOREHOLES
    each = [{"id": hole["id"], "depth": hole["depth"], "layers": table(LAYERS, merged)} for hole in BOREHOLES]
    assert load({"soils": soils, "boreholes": each}).plain()["boreholes"] == BOREHOLES
    assert "no rows for 'С-3'" in refused(load, {"boreholes": [each[0] | {"id": "С-3"}]})[0].message.en


def test_layers_by_thickness(load, table):
    project = {"boreholes": [{"layers": table("ИГЭ;Мощность слоя, м\na;0,1\nb;0,2")}]}
    assert [layer["bottom"] for layer in load(project).plain()["boreholes"][0]["layers"]] == [0.1, 0.3]


def test_soundings_and_piles(load, table):
    soundings = load({"soundings": table("№ ТСЗ;Глубина, м;qc, кПа;fs, кПа\n7;0,2;1500;9\n7;0,4;2500;9\n8;0,2;900;9")})
    assert soundings.plain()["soundings"][0] == {
        "id": "7",
        "points": [{"depth": 0.2, "qc": 1.5}, {"depth": 0.4, "qc": 2.5}],
    }
    for text, first in (("№ сваи;Х, мм;У, мм\n1;2;3\n2;1500;0", 0.002), ("№ сваи,X,Y\n1,2,3\n1,0.5,0\n2,1.5,0", 0.5)):
        [foundation] = load({"foundations": [{"piles": {"layout": table(text)}}]}).plain()["foundations"]
        assert [pile["x"] for pile in foundation["piles"]["layout"]] == [first, 1.5]


def test_a_list_of_plain_values(load, table):
    project = {"foundations": [{"piles": {"load_tests": table("load_tests\n900\n1 100")}}]}
    assert load(project).plain()["foundations"][0]["piles"]["load_tests"] == [900, 1100]


@pytest.mark.parametrize(
    ("options", "expected"),
    [({}, [4.2, None, None, None, -0.5]), ({"cycle": 2}, [2, 3, 1, 0, 0]), ({"cycle": "30.07.2023"}, [2, 3, 1, 0, 0])],
)
def test_settlement_by_cycles(load, table, options, expected):
    dataset = load({"neighbours": [{"marks": table(MARKS, **options)}]})
    assert [mark.get("settlement") for mark in dataset.plain()["neighbours"][0]["marks"]] == expected
    assert "is taken from «Цикл №" in dataset.notices[0].message.en


def test_the_sign_of_settlement_is_never_guessed(load, table):
    for text in ("Марка;Осадка, мм\nМ1;-4\nМ2;-6", "Марка;Цикл 2 01.08.2023\nМ1;4\nМ2;6"):
        assert "down:" in refused(load, {"neighbours": [{"marks": table(text)}]})[0].hint.en
        marks = table(text, down="negative" if "-" in text else "positive")
        assert load({"neighbours": [{"marks": marks}]}).plain()["neighbours"][0]["marks"][1]["settlement"] == 6


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("ИГЭ;Удельное сцепление\n1;0,02", 1, "no unit"),
        ("ИГЭ;Удельное сцепление, кПа\n1;20/18", 2, "unknown unit '/18'"),
        ("ИГЭ;Модуль деформации, МПа\n1;12.5\n2;1,250", 3, "thousands"),
        ("ИГЭ;Модуль деформации, МПа\n1;12,5\n2;1.250", 3, "thousands"),
        ("ИГЭ;Угол внутреннего трения, tg φ\n1;0,36", 1, "no unit"),
        ("[id];Сцепление, тс/м.кв. [cohesion]\n1;2", 1, "no unit"),
        ("ИГЭ;Модуль деформации, МПа\n01.окт;12", 2, "into a date"),
        ("ИГЭ;Удельный вес, кН/м3\n1;1900", 2, "kg/m3"),
        ("id,modulus,cohesion\n1,12,5,30", 2, "more cells"),
        ("ИГЭ;Модуль деформации, МПа\n1;12\n1;13", 3, "repeated"),
        ("Номер;Цвет\n1;серый", 1, "no column"),
        ('ИГЭ;Наименование грунта\n1;"Глина', 2, "not valid CSV"),
    ],
)
def test_what_could_be_misread_is_refused(load, table, text, line, words):
    [problem] = refused(load, {"soils": table(text)})
    assert (problem.line, words in problem.render("en"), problem.file.endswith("t.csv")) == (line, True, True)


def test_a_title_directly_above_the_header_is_no_part_of_it(load, table):
    text = "Нормативные и расчётные значения на 01.03.2023;\nИГЭ;Модуль деформации, МПа\n1;12"
    assert load({"soils": table(text)}).plain()["soils"] == [{"id": "1", "modulus": 12}]


def test_normative_values_are_kept_beside_design_ones_and_never_stand_in_for_them(load, table):
    text = "ИГЭ;Нормативное удельное сцепление, кПа;Расчётное удельное сцепление, кПа\n1;30;20"
    [soil] = load({"soils": table(text) | {"values": "design_I"}}).plain()["soils"]
    assert soil == {"id": "1", "cohesion": 20, "characteristic_cohesion": 30}
    [problem] = refused(load, {"soils": table("ИГЭ;Удельное сцепление нормативное, кПа\n1;30") | {"values": "design"}})
    assert "no design values" in problem.message.en


def test_totals_headings_and_dashes_are_no_items(load, table):
    text = "# Выгрузка 2023-01-05\n# Отдел 2\nСвая;X, м;Y, м\n-;;\nПервая захватка;;\nА1;0;0\nА2;;\nИтого:;2;"
    dataset = load({"foundations": [{"piles": {"layout": table(text)}}]})
    assert dataset.plain()["foundations"][0]["piles"]["layout"] == [{"id": "А1", "x": 0, "y": 0}, {"id": "А2"}]
    assert [notice.line for notice in dataset.notices] == [4, 5, 8]
    [problem] = refused(
        load, {"foundations": [{"piles": {"layout": table(text.replace("Первая захватка", "Куст 2"))}}]}
    )
    assert (problem.line, "heading" in problem.message.en) == (5, True)


def test_letters_written_as_two_signs(load, table):
    text = unicodedata.normalize("NFD", "ИГЭ;Удельный вес, кН/м3\nй;19")
    assert load({"soils": table(text)}).plain()["soils"] == [{"id": "й", "unit_weight": 19}]


def test_a_dash_in_a_list_is_unknown_and_no_is_none(load, table):
    soils = load({"soils": table("ИГЭ;Особые свойства грунта\n1;-\n2;нет\n3;набухающий")}).plain()["soils"]
    assert [soil.get("special") for soil in soils] == [None, [], ["swelling"]]


def test_cycles_are_known_by_their_dates(load, table):
    project = {"monitoring": {"marks": table("Марка;Здание;Цикл 1 30.06.23;Цикл 2 30.07.23\nМ1;Дом 5;0;-2")}}
    readings = [{"date": "2023-06-30", "settlement": 0}, {"date": "2023-07-30", "settlement": 2}]
    assert load(project).plain()["monitoring"]["marks"] == [{"id": "М1", "neighbour": "Дом 5", "readings": readings}]
    project = {"monitoring": {"marks": table("Марка;Цикл 1 30.06.2023;Цикл 2\nМ1;0;-2")}}
    assert "no date" in refused(load, project)[0].message.en


@pytest.mark.parametrize(
    ("last", "settlement"),
    [
        ("Приращение 30.09.2023, мм", 45),
        ("Горизонтальное смещение 30.09.2023, мм", 45),
        ("Осадка 30 сентября 2023 г., мм", 2),
        ("Цикл № 4 30.09.2023, осадка в см", 20),
        ("Цикл № 4 30.09.2023 см", 20),
        ("Цикл № 4 30.09.2023, осадка в дюймах", None),
        ("Раскрытие трещин 30.09.2023, мм", None),
        ("Осадка, сентябрь 2023, мм", None),
    ],
)
def test_a_dated_column_is_taken_only_if_it_is_the_whole_settlement(load, table, last, settlement):
    project = {"neighbours": [{"marks": table(f"Марка;Цикл № 3 30.08.2023;{last}\nМ1;-45;-2")}]}
    if settlement:
        assert load(project).plain()["neighbours"][0]["marks"] == [{"id": "М1", "settlement": settlement}]
    else:
        assert last in refused(load, project)[0].message.en


def test_what_a_title_says_of_units_and_values_is_not_ignored(load, table):
    piles = {"layout": table("Координаты свай, мм\nСвая;X;Y\nА1;1500;0")}
    assert "no unit" in refused(load, {"foundations": [{"piles": piles}]})[0].message.en
    soils = table("Нормативные значения характеристик\nИГЭ;Удельное сцепление, кПа\n1;30", values="design")
    assert "no design values" in refused(load, {"soils": soils})[0].message.en


def test_rows_that_may_belong_elsewhere_are_refused(load, table):
    twins = table("Скважина;ИГЭ;Мощность, м\nC-1;a;5\nС-1;b;4")
    assert "typed otherwise" in refused(load, {"boreholes": twins})[0].message.en
    piles = {"layout": table("Свая;X;Y\n1;2;3\n3;4;5")}
    assert "number the columns" in refused(load, {"foundations": [{"piles": piles}]})[0].message.en


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Глина полу-твердая", {"type": "clay", "consistency": "semi_hard"}),
        ("Cуглинок мягко-\nпластичный", {"type": "loam", "consistency": "soft"}),
        ("Суглинок туго- и мягкопластичный", {"type": "loam"}),
        ("Песок средне крупный, средне-плотный", {"type": "sand_medium", "density": "medium"}),
        ("Песок мелкий не плотный", {"type": "sand_fine"}),
    ],
)
def test_soil_names_with_a_word_split_in_two(name, expected):
    assert soil_from_name(name) == expected


def test_a_gap_between_layers_is_refused(load, table):
    rows = [*LAYERS[:3], [None, None, "b", 3, 9, 1]]
    assert "gap" in refused(load, {"boreholes": table(rows)})[0].message.en


@pytest.mark.parametrize(
    ("cell", "words"),
    [(datetime.datetime(2023, 10, 1), "into a date"), ("=B1*2", "no saved value"), ("#DIV/0!", "#DIV/0!")],
)
def test_cells_that_excel_has_spoiled(load, table, cell, words):
    for row, at in (([cell, 12], "A2"), (["1", cell], "B2")):
        [problem] = refused(load, {"soils": table([["ИГЭ", "Модуль деформации, МПа"], row], [], sheet="игэ")})
        assert (problem.place.cell, words in problem.message.en) == (f"ИГЭ!{at}", True)


def test_an_id_that_excel_holds_as_a_number(load, table):
    project = {"boreholes": [{"layers": table([["ИГЭ", "bottom"], [1.1, 5]], [])}]}
    assert load(project | {"soils": [{"id": "1.1"}]}).plain()["boreholes"][0]["layers"][0]["soil"] == "1.1"
    assert "1.1 or 1.10" in refused(load, project | {"soils": [{"id": "1.1"}, {"id": "1.10"}]})[0].message.en


def test_columns_can_be_named_by_hand(load, table):
    spec = table(
        "Слой;C, кПа;Сцепление, кПа\n1;20;99", columns={"слой": "id", "C, кПа": "cohesion", "Сцепление, кПа": None}
    )
    assert load({"soils": spec}).plain()["soils"] == [{"id": "1", "cohesion": 20}]
    for wrong in (
        {"columns": {"Слои": "id", "Слой": "id"}},
        {"columns": {"Слой": "idd"}},
        {"shet": 1},
        {"values": "best"},
    ):
        assert refused(load, {"soils": spec | wrong})


def test_a_table_with_no_rows_is_unknown(load, table):
    assert load({"soils": table("ИГЭ;Наименование грунта\n;\n")}).plain() == {}


@pytest.mark.parametrize("name", ["../t.csv", "/etc/hostname", "C:\\t.csv", "\\\\host\\t.csv", "sub/../../t.csv"])
def test_a_path_cannot_leave_the_folder(load, name):
    assert "outside" in refused(load, {"soils": {"file": name}})[0].message.en


def test_limits(load, write, tmp_path):
    write("id\n" + "1\n" * sheets.MOST_ROWS, "long.csv")
    with zipfile.ZipFile(tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * (sheets.MOST_UNPACKED_BYTES + 1))
    write("not a workbook", "text.xlsx")
    for name, words in (("long.csv", "too large"), ("bomb.xlsx", "too large"), ("text.xlsx", "damaged")):
        assert words in refused(load, {"soils": {"file": name}})[0].message.en


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Глина полутвёрдая", {"type": "clay", "consistency": "semi_hard"}),
        ("супесь пластичная с гравием", {"type": "sandy_loam", "consistency": "plastic"}),
        ("Суглинок от мягкопластичного до тугопластичного", {"type": "loam"}),
        (
            "Песок мелкий, средней плотности, водонасыщенный",
            {"type": "sand_fine", "density": "medium", "moisture": "saturated"},
        ),
        ("Песок крупный маловлажный", {"type": "sand_coarse", "moisture": "dry"}),
        ("Песок мелкий и пылеватый", {}),
        ("Песок средней плотности", {"density": "medium"}),
        ("Насыпной грунт: суглинок со щебнем", {"type": "fill"}),
        ("Известняк, разрушенный до щебня", {"type": "limestone"}),
        ("Переслаивание глин и песков", {}),
        ("Песчаник", {"type": "rock"}),
    ],
)
def test_soil_names(name, expected):
    assert soil_from_name(name) == expected

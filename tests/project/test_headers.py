"""Every word of a header is understood, or the column is not taken unasked."""

import pytest
import yaml
from support import refused

G = 9.80665


def soil(load, table, header, cell, **options):
    dataset = load({"soils": table([["№ ИГЭ", header], ["1", cell]], **options)})
    return dataset.plain()["soils"][0], " ".join(each.message.en for each in dataset.notices)


@pytest.mark.parametrize(
    ("header", "cell", "field", "value"),
    [
        ("Удельное сцепление, кПа (кгс/см2)", "27", "cohesion", 27),
        ("Удельное сцепление, кПа (кгс/см2)", "27 (0,27)", "cohesion", 27),
        ("Удельное сцепление, кгс/см2 (кПа)", "0,27", "cohesion", 0.27 * 10 * G),
        ("Модуль деформации, МПа [кгс/см²]", "16", "modulus", 16),
        ("Удельный вес, кН/м3 (г/см3)", "19", "unit_weight", 19),
        ("Удельное сцепление, кг/см2", "0,2", "cohesion", 2 * G),
        ("Сцепление cII, т/м²", "3", "cohesion", 3 * G),
        ("Удельное сцепление (СII), кПа", "24", "cohesion", 24),
        ("Угол внутреннего трения (fiII), град", "18", "friction_angle", 18),
        ("Угол внутреннего трения ?, град", "21°30'", "friction_angle", 21.5),
        ("Удельный вес ?, кН/м?", "19,2", "unit_weight", 19.2),
        ("Плотность грунта, г/см 3", "2,0", "unit_weight", 2 * G),
        ("Плотность ρd, г/см3", "1,6", "dry_density", 1.6),
        ("Плотность ρs, г/см3", "2,7", "particle_unit_weight", 2.7 * G),
        ("Модуль деформации¹, МПа", "16", "modulus", 16),
        ("Модуль деформации грунта природной влажности, МПа", "16", "modulus", 16),
        ("γII, кН/м3", "19", "unit_weight", 19),
        ("ρн, г/см³", "2,0", "unit_weight", 2 * G),
        ("cI, кПа", "12", "cohesion", 12),
        ("С II, МПа", "0,012", "cohesion", 12),
        ("c при α=0,95, кПа", "12", "cohesion", 12),
        ("φ", "20", "friction_angle", 20),
        ("φII, °", "20", "friction_angle", 20),
        ("E, МПа", "20", "modulus", 20),
        ("Е (МПа)", "20", "modulus", 20),
        ("E_MPa", "20", "modulus", 20),
        ("e", "0,7", "void_ratio", 0.7),
        ("е, д.ед.", "0,7", "void_ratio", 0.7),
        ("IL", "0,3", "liquidity_index", 0.3),
        ("I L, д.е.", "0,3", "liquidity_index", 0.3),
        ("Ip, %", "14", "plasticity_index", "14 %"),
        ("Sr, доли ед.", "0,9", "saturation", 0.9),
        ("Кф, м/сут", "3", "permeability", 3),
        ("Удельное сцепление, кПа", "48*", "cohesion", 48),
        ("Удельное сцепление, кПа", "48¹⁾", "cohesion", 48),
    ],
)
def test_what_is_read(load, table, header, cell, field, value):
    assert soil(load, table, header, cell)[0] == pytest.approx({"id": "1", field: value})


@pytest.mark.parametrize(
    "header",
    [
        "Модуль деформации при водонасыщении, МПа",
        "Модуль деформации Eoed, МПа",
        "Удельный вес γsb, кН/м3",
        "Удельный вес во взвешенном состоянии, кН/м3",
        "Остаточное удельное сцепление, кПа",
        "Коэффициент вариации модуля деформации",
        "Модуль деформации max, МПа",
        "E",
        "c",
    ],
)
def test_what_is_not_taken_unasked(load, table, header):
    found, said = soil(load, table, header, "12")
    assert (found, header in said, "not used" in said) == ({"id": "1"}, True, True)


def test_the_notice_has_the_line_that_takes_the_column(load, table):
    said = soil(load, table, "Модуль деформации при водонасыщении, МПа", "12")[1]
    line = yaml.safe_load(said[said.index("columns:") :])
    assert soil(load, table, "Модуль деформации при водонасыщении, МПа", "12", **line)[0]["modulus"] == 12


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ("Коэффициент фильтрации, м/сут, ×10⁻³", "×10"),
        ("Коэффициент фильтрации, 10^-3 м/сут", "10^-3"),
        ("Коэффициент фильтрации k·10³, м/сут", "·10"),
        ("Коэффициент фильтрации, 10-3 м/сут", "10-3"),
        ("Коэффициент фильтрации, 0,001 м/сут", "0,001"),
        ("Коэффициент фильтрации, ft/day", "ft/day"),
        ("Коэффициент фильтрации, м/сут, см/с", "two units"),
    ],
)
def test_a_unit_in_doubt_is_refused_until_the_project_gives_it(load, table, header, words):
    for columns in ({}, {header: "permeability"}):
        [problem] = refused(soil, load, table, header, "4", columns=columns)
        assert words in problem.message.en
        assert list(yaml.safe_load(problem.hint.en.partition("\n")[2])["columns"]) == [header]
    assert soil(load, table, header, "4", columns={header: "permeability, 0.001 m/day"})[0]["permeability"] == 0.004


@pytest.mark.parametrize("header", ["bottom (ft)", "bottom, ft", "Глубина подошвы, фут", "Мощность слоя, дм"])
def test_an_unknown_unit_is_not_taken_for_metres(load, table, header):
    assert header in refused(load, {"boreholes": table(f"Скважина;ИГЭ;{header}\nС-1;1;10")})[0].message.en


def test_two_numbers_in_a_cell_must_agree(load, table):
    assert "differ" in refused(soil, load, table, "Сцепление, кПа (кгс/см2)", "27 (2,7)")[0].message.en


@pytest.mark.parametrize("merged", [None, [], ["C1:D1"], ["A1:A2", "B1:B2", "C1:D1"]])
@pytest.mark.parametrize(
    ("upper", "taken"),
    [
        ("Среднеквадратическое отклонение", False),
        ("Число определений", False),
        ("После замачивания", False),
        ("Прочностные характеристики", True),
    ],
)
def test_an_upper_header_may_change_what_a_number_is(load, table, merged, upper, taken):
    names, lower = ["№ ИГЭ", "Наименование грунта"], ["Удельное сцепление, кПа", "Угол внутреннего трения, град"]
    rows = [[*names, upper, None], [None, None, *lower]]
    rows = [[None, None, upper, None], names + lower] if merged == ["C1:D1"] else rows
    [found] = load({"soils": table([*rows, ["1", "Глина", 4.3, 1.7]], merged)}).plain()["soils"]
    assert (found.get("cohesion"), found.get("friction_angle")) == ((4.3, 1.7) if taken else (None, None))


@pytest.mark.parametrize(
    "under",
    [
        [["ige", "soil_name", "c_cd", "E_0"], ["–", "–", "МПа", "МПа"]],
        [[None, None, "c", "E"], [None, None, "МПа", "МПа"]],
        [["Ед. изм.", None, "МПа", "МПа"]],
        [[None, None, "c, МПа", "E, МПа"], [1, 2, 3, 4]],
    ],
)
def test_rows_of_symbols_and_units_under_the_titles(load, table, under):
    rows = [["№ ИГЭ", "Название грунта", "Удельное сцепление", "Модуль деформации"], *under, ["3а", "Мел", 0.052, 24]]
    assert load({"soils": table(rows)}).plain()["soils"] == [
        {"id": "3а", "name": "Мел", "type": "chalk", "cohesion": 52, "modulus": 24}
    ]


def test_the_row_that_columns_names_is_the_header(load, table):
    text = "HEADING;LOCA_ID;LOCA_FDEP\nUNIT;;cm\nTYPE;ID;2DP\nDATA;BH1;2150"
    spec = table(text, columns={"LOCA_ID": "id", "LOCA_FDEP": "depth"})
    assert load({"boreholes": spec}).plain()["boreholes"] == [{"id": "BH1", "depth": 21.5}]


def test_a_sounding_program_s_export(load, table):
    text = "Объект:;Школа\nЗонд;II типа\nDepth_m;qc_raw;fs_raw;qc_MPa;fs_kPa\n0,1;25;4;3;5\n0,2;50;9;6;10"
    points = load({"soundings": [{"points": table(text)}]}).plain()["soundings"][0]["points"]
    assert points == [{"depth": 0.1, "qc": 3}, {"depth": 0.2, "qc": 6}]


def test_a_header_that_says_nothing_to_us_gets_lines_to_paste(load, table):
    [problem] = refused(load, {"soils": table("Эл.;Деф.\n1;12")})
    assert yaml.safe_load(problem.hint.en.partition("\n")[2]) == {"columns": {"Эл.": None, "Деф.": None}}

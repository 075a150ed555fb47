"""Tables that only look like a fault are read, and faults in other words are still caught."""

import pytest
from openpyxl.styles import Font
from support import refused

CYCLES = "Марка;03.02.2026;05.03.2026"


@pytest.fixture
def read(load, table):
    """The items of a list, each as its values, and the notices."""

    def read(path, text, *more, **options):
        project = table(text, *more, **options)
        for step in path.split(".")[::-1]:
            project = [project] if step == "0" else {step: project}
        dataset = load(project)
        found = dataset.plain()
        for step in path.split("."):
            found = found[0 if step == "0" else step]
        return found, " ".join(each.render("en") for each in dataset.notices)

    return read


def column(items, name):
    return [each.get(name) for each in items]


@pytest.mark.parametrize(
    "text",
    [
        "ИГЭ;Интервал опробования, м;Модуль деформации, МПа\n1;2-6;15\n2;6-9;25",
        "ИГЭ;Образец;Модуль деформации, МПа\n1;монолит;15\n2;нарушенный;25",
        "ИГЭ;Наименование грунта;Модуль деформации, МПа\n1;Глина максимально выветрелая;15\n2;Мел;25",
        "ИГЭ;Источник;Модуль деформации, МПа\n1;нормативное;15\n2;по СП 22;25",
        "ИГЭ;Крупность;Модуль деформации, МПа\n1;средний;15\n2;мелкий;25",
        "ИГЭ;Модуль деформации, МПа;Е, МПа\n1;15;16\n2;25;26",
        "ИГЭ;Штамповые испытания\n;Модуль деформации, МПа\n1;15\n2;25",
        "ИГЭ;Модуль деформации, МПа;IL\n1;15;<0\n2;25;0,3",
        "ИГЭ;Модуль деформации, МПа;Примечание\n1;15;минимальное из трёх\n2;25;",
        "Коэффициент вариации не превышает 0,3\nИГЭ;Модуль деформации, МПа\n1;15\n2;25",
        "ИГЭ;Наименование грунта;Модуль деформации, МПа\n1;Грунт с макс. пористостью;15\n2;Мел;25",
        "ИГЭ;Модуль деформации, МПа\nIV;15\nV;25",
        "ИГЭ;Модуль деформации, МПа;;\n;n;Xn;σ\n1;6;15;2\n2;6;25;3",
        "ИГЭ;Модуль деформации, МПа;Модуль деформации ±, МПа\n1;15;2\n2;25;3",
        "ИГЭ;Модуль деформации, МПа\n1;15\nЧисло опр.;6\nСт. откл.;2\n2;25",
        "ИГЭ;Модуль деформации, МПа\n1;15\nn;6\nσ;2\n2;25",
        "ИГЭ;Статистика;E, МПа\n1;Xmin;12\n;Xmax;19\n;Xср;15\n2;Xср;25",
        "ИГЭ;E, МПа;Показатель\n1;6;Число определений\n;15;Нормативное\n2;25;Нормативное",
    ],
)
def test_only_the_soils_own_values_are_read(read, text):
    assert column(read("soils", text)[0], "modulus") == [15, 25]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Скв.;Глубина, м;E, МПа\n1;2,0;21\n1;4,5;25", "sample"),
        ("№ выработки;Глуб. отбора, м;e\n1;2,0;0,7", "sample"),
        ("Шифр пробы;e\nА1;0,7", "sample"),
        ("№ обр.;ИГЭ;e\n11;1;0,7", "sample"),
        ("Ведомость анализа проб грунта\n№;Наименование грунта;e\n11;Мел;0,7", "sample"),
        ("Коэффициенты вариации характеристик грунтов\nИГЭ;e;IL\n1;0,12;0,14", "statistics"),
        ("ИГЭ;Сцепление\n;кПа\n;кгс/см2\n1;27", "two units"),
    ],
)
def test_what_is_no_table_of_soils(read, text, words):
    assert words in refused(read, "soils", text)[0].message.en


def test_a_struck_header_strikes_its_column(read):
    rows = [["ИГЭ", "E, МПа", "φ°"], ["1", 15, 20]]
    dress = [[], lambda sheet: setattr(sheet["B1"], "font", Font(strike=True))]
    assert "struck" in refused(read, "soils", rows, *dress)[0].message.en
    assert read("soils", rows, *dress, struck="skip")[0] == [{"id": "1", "friction_angle": 20}]


@pytest.mark.parametrize("mark", ["та же", "-/-", "-ǁ-", "-II-", "="])
def test_more_ditto_marks_and_a_total_of_one_hole(read, mark):
    [hole], _ = read("boreholes", f"Скважина;ИГЭ;Мощность, м\nС-1;1;2\n{mark};2;3\n;Всего по скв. 1;5")
    assert column(hole["layers"], "bottom") == [2, 5]


@pytest.mark.parametrize(
    "text",
    [
        "ИГЭ;Мощность, м;Код\n1;2;С-1\n2;8;С-1\n1;3;С-2",
        "Участок;Скважина;ИГЭ;Мощность, м\nСевер;1;1;2\nСевер;1;2;8\nЮг;1;1;3",
    ],
)
def test_a_column_that_tells_holes_apart(read, text):
    assert "columns:" in refused(read, "boreholes", text)[0].hint.en


@pytest.mark.parametrize(
    ("path", "text"),
    [
        (
            "soundings.0.points",
            "Грунт;Глубина, м;qc, МПа;№ ИГЭ;d, мм\nпесок;0,1;2;1;36\nпесок;0,2;3;1;36\nил;0,3;1;2;36",
        ),
        ("soundings.0.points", "Penetration length [m];Cone resistance [MPa]\n0,1;2\n0,2;3\n0,3;1"),
        ("boreholes.0.layers", "Горизонт;ИГЭ;Глубина подошвы, м\nверхний;1;2\nверхний;2;5\nнижний;3;9"),
        ("boreholes.0.layers", "ИГЭ;Мощность, м;Ярус\n1;2;Q3\n2;3;Q3\n3;3;C2"),
        ("boreholes.0.layers", "ИГЭ;Глубина подошвы, м;Интервал, м\n1;2;1,0-1,2\n2;5;3,0-3,2\n3;9;6,0-6,2"),
        ("neighbours.0.marks", f"Осадки здания в метрополитене\n{CYCLES}\n1;0;-1\n2;0;-1\n3;0;-1"),
        ("boreholes.0.layers", "Depth from [m];Depth to [m]\n0;2\n2;5\n5;9"),
        ("foundations.0.piles.layout", "Свая;X;Y;Отметка низа ростверка\nА;0;0;140\nБ;1;0;141\nВ;2;0;141"),
        ("neighbours.0.marks", "Марка;Осадка, мм;Часть здания;Дата\n1;1;угол;март\n2;2;середина;март\n3;3;угол;май"),
        ("neighbours.0.marks", "Марка;Осадка, мм\nФасад по оси А\n1;1\n2;2\nФасад со стороны двора\n3;3"),
        ("neighbours.0.marks", "Марка;Осадка, мм\n1;1\n2;2\n3;3\nСр. знач.;2\nДопустимая осадка;30"),
        ("foundations", "id;settlement;Цикл 2;Расчёт 01.02.2026\nА;30;да;да\nБ;20;да;нет\nВ;10;нет;нет"),
    ],
)
def test_harmless_columns_and_rows(read, path, text):
    assert len(read(path, text)[0]) == 3


def test_a_register_s_bare_depth_and_elevation(read):
    assert read("boreholes", "Скв.;Абс. отметка, м;Глубина, м\n1;140;20")[0] == [
        {"id": "1", "depth": 20, "elevation": 140}
    ]
    [hole], _ = read("boreholes", "Скв.;Абс. отметка, м;ИГЭ;Мощность, м\n1;138;1;2")
    assert "elevation" not in hole


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Скважина;Глубина скважины, м;Абс. отметка УГВ, м\n1;20;137,5", "no elevation"),
        ("Скважина;Глубина скважины, м;ИГЭ;до;Глубина УГВ, м\n1;20;1;2;1\n1;20;2;20;6", "several"),
        ("Скважина;Глубина скважины, м;Отметка устья, м\n1;20;140,5/139,2", "left unknown"),
        ("Скважина;Глубина скважины, м;Отметка устья, м;Отметка земли, м\n1;20;140,5;140", "None is taken"),
    ],
)
def test_an_unclear_level_is_unknown_and_the_rest_is_read(read, text, words):
    [hole], notices = read("boreholes", text)
    assert (set(hole) - {"layers"}, words in notices) == ({"id", "depth"}, True)


def test_a_second_table_to_the_right_is_no_chart(read):
    assert refused(read, "soundings.0.points", "Глубина, м;qc, МПа;;Глубина, м;qc, МПа\n0,1;2;;0,3;4")
    assert refused(read, "neighbours.0.marks", f"{CYCLES};;{CYCLES}\n1;0;-1;;1;0;-21")
    assert column(read("neighbours.0.marks", f"{CYCLES};;{CYCLES}\n1;0;-2;;1;0;2")[0], "settlement") == [2]


def triplets(*names):
    return "Марка;Цикл 1 03.02.2026;;;Цикл 2 05.03.2026;;;Цикл 3 05.04.2026;;\n;" + ";".join(names * 3)


LEVELS = "\n1;150,1;0;0;150,099;-1;-1;150,097;-2;-3"


@pytest.mark.parametrize(
    "text",
    [
        triplets("H, м", "ΔS, мм", "ΣS, мм") + LEVELS,
        triplets("Отм., м", "Тек. осадка, мм", "Сумм. осадка, мм") + LEVELS,
        triplets("H, м", "S, мм", "Sобщ, мм") + LEVELS,
        triplets("H, м", "Вертикальное смещение за цикл, мм", "Вертикальное смещение с начала наблюдений, мм") + LEVELS,
        "Осадки за цикл наблюдений № 3\nМарка;03.02.2026;05.03.2026;05.04.2026\n1;0;-1;-3",
        triplets("H, м", "∆, мм", "∑, мм") + LEVELS,
        triplets("Отметка, м", "Осадка от предыдущего цикла, мм", "Осадка от нулевого цикла, мм") + LEVELS,
        "№ цикла;1;2;3\nДата;03.02.2026;05.03.2026;05.04.2026\n№ марки;Осадка, мм;Осадка, мм;Осадка, мм\n1;0;-1;-3",
        "№ деф. марки;Первый цикл 03.02.2026;II цикл 05.03.2026;Цикл III 05.04.2026\n1;0;-1;-3",
        "№ п/п;№ репера;03.02.2026;05.03.2026;05.04.2026\n7;1;0;-1;-3",
        "Марка;№ репера;03.02.2026;05.03.2026;05.04.2026\n1;Рп2;0;-1;-3",
        "Марка;03.02.2026;05.03.2026;05.04.2026;;Дата;М1\n1;0;-1;-3;;03.02.2026;0\n;;;;;05.03.2026;-1",
        "Марка;Дата;H, м;Осадка, мм;Общая осадка, мм\n1;03.02.2026;150,1;0;0\n;05.03.2026;150,099;-1;-1\n"
        ";05.04.2026;150,097;-2;-3",
        "Дата;Марка;Осадка, мм\n03.02.2026;2;0\n;1;0\n05.03.2026;2;0\n;1;1\n05.04.2026;2;0\n;1;3",
    ],
)
def test_more_layouts_of_cycles(read, text):
    [mark] = [each for each in read("monitoring.marks", text)[0] if each["id"] == "1"]
    assert column(mark["readings"], "settlement") == [0, 1, 3]
    assert column(mark["readings"], "date") == ["2026-02-03", "2026-03-05", "2026-04-05"]
    assert {"id": "1", "settlement": 3} in read("neighbours.0.marks", text)[0]


@pytest.mark.parametrize("level", ["уничт.", "заставлена", "срезана при ремонте", "х", "0"])
def test_a_total_with_no_level_behind_it(read, level):
    text = triplets("Отметка, м", "Осадка, мм", "Общая осадка, мм") + f"\n1;150,1;0;0;150,099;-1;-1;{level};0;-1"
    assert read("neighbours.0.marks", text)[0] == [{"id": "1"}]


@pytest.mark.parametrize(
    ("cells", "totals"),
    [
        ("-1;-1;;-;-1;", [0, 1, None]),
        ("-1;-1;;;-1;", [0, 1, None]),
        ("-1;-1;;0;-1;", [0, 1, 1]),
        ("уничтожена;0;;0;0;", [0, None, None]),
        ("уничтожена;;;-2;-2;", [0, None, 2]),
    ],
)
def test_with_no_levels_a_cycle_s_own_settlement_bears_the_total_out(read, cells, totals):
    text = triplets("Осадка, мм", "Общая осадка, мм", "Примечание") + f"\n1;0;0;;{cells}"
    assert column(read("monitoring.marks", text)[0][0]["readings"], "settlement") == totals


def test_of_two_columns_of_levels_the_filled_one_counts(read):
    text = triplets("Отметка, м", "Отметка в МСВ, м", "Общая осадка, мм") + "\n1;150;;0;149,999;;-1;149,999;;-1"
    assert read("neighbours.0.marks", text)[0] == [{"id": "1", "settlement": 1}]


def test_the_headers_of_a_project_s_own_workbook(read):
    assert "two units" in refused(read, "soils", "[id];Сцепление, кПа, МПа [cohesion]\n1;0,048")[0].message.en
    soils, notices = read("soils", "[id];Сцепление, кПа [cohesion]\n1;9999")
    assert (soils, "no value" in notices) == ([{"id": "1", "cohesion": 9999}], True)


def test_a_row_with_no_id_among_those_that_have_one(read):
    assert "t.csv:3: this row has no id" in read("soils", "ИГЭ;Состояние;E, МПа\n1;природное;20\n;замоченное;12")[1]


def test_a_remark_drops_a_lone_settlement_only_if_it_is_plain(read):
    text = "Марка;Осадка, мм;Примечание\n1;1;повреждена штукатурка\n2;2;уничтожена в мае\n3 (уничтожена);3;"
    assert column(read("neighbours.0.marks", text)[0], "settlement") == [1, None, None]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"Ведомость осадок (в сантиметрах)\n{CYCLES}\n1;0;-1", "сантиметр"),
        (f"{CYCLES}\n1;0;-1\nПримечание: осадки даны в см", "в см"),
        (f"Ведомость горизонтальных смещений\n{CYCLES}\n1;0;-3", "title"),
        (f"Осадки за цикл, мм\n{CYCLES}\n1;0;-3", "title"),
        (f"Скорость осадки\n{CYCLES}\n1;0;-3", "title"),
        (f"{CYCLES}\n1;150,104;150,102", "levels"),
        ("Марка;I цикл 03.02.2026;II цикл 05.01.2026\n1;0;-9", "05.01.2026"),
        ("№ цикла;1;2\nДата;03.02.2026;05.01.2026\n№ марки;Осадка, мм;Осадка, мм\n1;0;-9", "05.01.2026"),
        ("Марка;Дата;H, м;Осадка, мм\n1;03.02.2026;150,1;0\n;05.03.2026;150,099;1\n;05.04.2026;150,097;2", "single"),
        (f"{CYCLES}\n1;0;-1\nТрансформаторная подстанция\n2;0;-21", "several blocks"),
    ],
)
def test_numbers_that_may_not_be_this_building_s_totals(read, text, words):
    assert words in refused(read, "neighbours.0.marks", text)[0].message.en


def test_cycles_left_over_from_another_sheet_can_be_skipped(read):
    text = "Марка;Цикл 1 03.02.2026;Цикл 2 05.03.2026;Цикл 3 22.11.2024\n1;0;-1;-510"
    assert '"Цикл 3 22.11.2024": null' in refused(read, "neighbours.0.marks", text)[0].hint.en
    assert read("neighbours.0.marks", text, columns={"Цикл 3 22.11.2024": None})[0][0]["settlement"] == 1


def test_a_block_s_whole_word_goes_before_its_beginning(read):
    text = f"{CYCLES}\nул. Лесная, д. 8\n1;0;-1\nул. Лесная, д. 8а\n1;0;-2"
    assert [read("neighbours.0.marks", text, block=each)[0][0]["settlement"] for each in ("д. 8", "д. 8а")] == [1, 2]

"""Surveyors' tables of settlement."""

import datetime

import pytest
from support import refused

HEADER = "№ марки;Цикл 1 03.02.2026;Цикл 2 05.03.2026"
READINGS = {"1": {"2026-02-03": 0, "2026-03-05": 1.2}, "2": {"2026-02-03": 0, "2026-03-05": 2.6}}
TRIPLETS = """
    № марки;Цикл 1 03.02.2026;;;Цикл 2 05.03.2026;;;Цикл 3 02.04.2026;;
    ;Отметка, м;Осадка, мм;Общая осадка, мм;Отметка, м;Осадка, мм;Общая осадка, мм;Отметка, м;Осадка, мм;Общая осадка, мм
    1;151,2040;0;0;151,2028;-1,2;-1,2;151,2021;-0,7;-1,9
    2;151,3770;0;0;151,3744;-2,6;-2,6;LEVEL;-;-2,6
"""  # noqa: E501
BUILDINGS = f"""
    Осадки марок на здании по адресу: ул. Примерная, д. 3;;
    {HEADER}
    1;0;-1,2
    ;;
    Осадки марок на здании по адресу: ул. Образцовая, д. 8;;
    {HEADER}
    3;0;-24
"""


def readings(load, spec):
    marks = load({"monitoring": {"marks": spec}}).plain()["monitoring"]["marks"]
    return {mark["id"]: {each["date"]: each.get("settlement") for each in mark["readings"]} for mark in marks}


def latest(load, spec):
    marks = load({"neighbours": [{"id": "A", "marks": spec}]}).plain()["neighbours"][0]["marks"]
    return {mark["id"]: mark.get("settlement") for mark in marks}


@pytest.mark.parametrize(
    "text",
    [
        '№ точки;Цикл №  "Нулевой" 03.02.2026г.;Цикл №  "1-й" 05.03.2026г.\n1;0;-1,2\n2;0;-2,6',
        "№ марки;Цикл 0;Цикл 1\n;03.02.2026;05.03.2026\n1;0;-1,2\n2;0;-2,6",
        "№ марки;Номер цикла и дата;\n;1;2\n;03.02.2026;05.03.2026\n1;0;-1,2\n2;0;-2,6",
        "№ марки;Общая осадка, мм;\n;03.02.26;05.03.26\n1;0;-1,2\n2;0;-2,6",
        f"{HEADER};№ марки\n1;0;-1,2;1\n2;0;-2,6;2",
        f"{HEADER};;;;03.02.2026;05.03.2026\n1;0;-1,2;;;2;0;-3\n2;0;-2,6;;;1;0;-1\n;;;;;max;0;-3",
        f";;;;42 цикла\nВедомость осадок;;;;\n{HEADER};;\n1;0;-1,2;;9000\n2;0;-2,6;;",
        f"{HEADER}\n1;0;-1,2\n;;\n;;Продолжение таблицы 7\n{HEADER}\n2;0;-2,6",
        "№ марки;Цикл 1 03.02.2026\n1;0\n2;0\nПродолжение таблицы 1;\n№ марки;Цикл 2 05.03.2026\n1;-1,2\n2;-2,6",
        "№ марки;Дата;Общая осадка, мм\n1;03.02.2026;0\n;05.03.2026;1,2\n2;03.02.2026;0\n;05.03.2026;2,6",
        "Цикл;Дата;Марка;Осадка, мм\n1;03.02.2026;1;0\n1;03.02.2026;2;0\n2;05.03.2026;1;1,2\n2;05.03.2026;2;2,6",
    ],
)
def test_layouts_of_cycles(load, table, text):
    assert readings(load, table(text)) == READINGS
    assert latest(load, table(text)) == {"1": 1.2, "2": 2.6}


def test_dates_that_excel_holds_as_dates(load, table):
    rows = [["Марка", datetime.date(2026, 2, 3), datetime.date(2026, 3, 5)], [1, 0, -1.2], [2, 0, -2.6]]
    assert readings(load, table(rows, [])) == READINGS


@pytest.mark.parametrize("level", ["уничтожена", "нет доступа", "нет конструкции", "-", ""])
def test_a_total_beside_a_lost_mark_is_no_reading(load, table, level):
    spec = table(TRIPLETS.replace("LEVEL", level))
    assert [list(each.values()) for each in readings(load, spec).values()] == [[0, 1.2, 1.9], [0, 2.6, None]]
    assert latest(load, spec) == {"1": 1.9, "2": None}
    assert latest(load, spec | {"cycle": 2}) == {"1": 1.2, "2": 2.6}


def test_a_remark_that_a_mark_is_lost(load, table):
    text = f"{HEADER};Цикл 3 02.04.2026;Примечание\nм-3;0;-1,2;-1,2;уничтожена в марте\nм-4;0;-2;-2;"
    assert latest(load, table(text)) == {"м-3": None, "м-4": 2}


def test_the_levels_tell_the_sign_and_whether_a_column_is_the_total(load, table):
    head = "Марка;Цикл 1 03.02.2026;;Цикл 2 05.03.2026;;Цикл 3 02.04.2026;\n;" + ";".join(["Отметка, м;Осадка, мм"] * 3)
    assert latest(load, table(f"{head}\n1;150;0;150,001;1;150,003;3")) == {"1": -3}
    assert latest(load, table(f"{head}\n1;150;0;149,999;1;149,997;3")) == {"1": 3}
    assert "single cycles" in refused(latest, load, table(f"{head}\n1;150;0;149,999;-1;149,997;-2"))[0].message.en


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"{HEADER};Цикл 3 21.01.2026\n1;0;-1;-32", "21.01.2026"),
        (f"{HEADER};Цикл 3 05.03.2026\n1;0;-1;-32", "05.03.2026"),
        (f"{HEADER};Цикл 3 02.04.0226\n1;0;-1;-32", "0226"),
        (f"{HEADER};Цикл 3 31.04.2026\n1;0;-1;-32", "31.04.2026"),
        ("Цикл;Дата;Марка;Осадка, мм\n1;03.02.2026;1;0\n2;05.01.2026;1;9", "05.01.2026"),
        (f"{HEADER}\n1;0;-999", "-999"),
    ],
)
def test_cycles_in_doubt(load, table, text, words):
    for read in (readings, latest):
        assert words in refused(read, load, table(text))[0].message.en


def test_a_row_with_no_mark_joins_no_other(load, table):
    assert "no id" in refused(readings, load, table(f"{HEADER}\n1;0;-1\n;0;-9"))[0].message.en
    assert "two readings" in refused(readings, load, table(f"{HEADER}\n1;0;-1\n1;0;-9"))[0].message.en


@pytest.mark.parametrize("repeated", [True, False])
def test_the_project_picks_one_building_s_block(load, table, repeated):
    text = BUILDINGS if repeated else "".join(BUILDINGS.rsplit(f"    {HEADER}\n", 1))
    assert "2: Осадки марок на здании по адресу: ул. Образцовая" in refused(latest, load, table(text))[0].hint.en
    assert latest(load, table(text, block="Образцовая")) == latest(load, table(text, block=2)) == {"3": 24}
    assert latest(load, table(text, block="д. 3")) == {"1": 1.2}
    assert list(readings(load, table(text))) == list(latest(load, table(text, block="all"))) == ["1", "3"]
    assert refused(latest, load, table(text, block="здании"))
    assert "another block" in refused(readings, load, table(text.replace("3;0", "1;0")))[0].message.en


def test_a_column_of_buildings_that_we_did_not_recognise(load, table):
    text = "Объект;Марка;Осадка, мм\nШкола;1;2\nБаня;2;30"
    assert "neighbours[].id" in refused(latest, load, table(text))[0].hint.en
    assert latest(load, table(text.replace("Баня", "A"), columns={"Объект": "neighbours[].id"})) == {"2": 30}

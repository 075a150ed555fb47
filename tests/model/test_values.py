"""Values as people type them."""

import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from normcheck.core.errors import Fault
from normcheck.core.quantity import Quantity, digits_apart, number_text
from normcheck.core.units import parse_unit
from normcheck.model.schema import project_model
from normcheck.model.values import read_number, read_value


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("2,89 м", "m", 2.89),
        ("108мм", "m", 0.108),
        ("0,02 МПа", "kPa", 20),
        ("0,02 Мпа", "kPa", 20),
        ("0.02 MПa", "kPa", 20),
        ("475 тс", "kN", 4658.15875),
        ("1 200,5 кН", "kN", 1200.5),
        ("1\u00a0200\u202f000 N", "kN", 1200),
        ("\u22122,5", "m", -2.5),
        ("19 кН/м³", "kN/m3", 19),
        ("19 kN / m^3", "kN/m3", 19),
        ("2 кгс/см²", "kPa", 196.133),
        ("10 тс·м", "kN*m", 98.0665),
        ("13.1e12 kgf*cm2", "tf*m2", 1310000),
        ("1,5·10⁻³", "", 0.0015),
        ("1,5x10^3 кПа", "MPa", 1.5),
        ("20 мм/год", "cm/year", 2),
        ("20 мм в год", "cm/year", 2),
        ("5 м/сутки", "m/day", 5),
        ("50 лет", "year", 50),
        ("3 ГОДА", "year", 3),
        ("18 мес.", "year", 1.5),
        ("30°", "deg", 30),
        ("30 град.", "deg", 30),
        ("1200 кв. м", "m2", 1200),
        ("3 %", "", 0.03),
        ("200 шт.", "", 200),
        ("0,03 1/(км²·год)", "1/km2/year", 0.03),
        ("5 л/мин", "l/min", 5),
        (".5", "", 0.5),
    ],
)
def test_quantities(text, unit, expected):
    assert read_number(text, parse_unit(unit)) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    "raw",
    ["wide", "1 2", "12 34 m", "1,2,3", "1.234,5", "5-7", "5 - 7 m", "1/2", "nan", "inf", "1e999", "5 kN", "5 м 20 см",
     "10²", "0x10", "1_000", "<5", "5 m/", True, float("nan"), float("inf"), 10**400, [5], {"value": 5}],
)  # fmt: skip
def test_what_is_not_one_length_is_refused(raw):
    with pytest.raises(Fault):
        read_number(raw, parse_unit("m"))


def test_a_mass_is_not_taken_for_a_force():
    with pytest.raises(Fault, match="mass in place of a force"):
        read_number("1,9 т/м3", parse_unit("kN/m3"))


@pytest.mark.parametrize(
    ("path", "raw", "expected"),
    [
        ("structure.consequence_class", "КС-3", "KS-3"),
        ("structure.consequence_class", "кс–2", "KS-2"),
        ("structure.consequence_class", "ks 1", "KS-1"),
        ("foundations[].piles.concrete_class", "В25", "B25"),
        ("foundations[].piles.concrete_class", "в12,5", "B12.5"),
        ("soils[].type", " Песок средней  крупности", "sand_medium"),
        ("soils[].type", "LIMESTONE", "limestone"),
        ("site.permafrost", "Да", True),
        ("site.permafrost", "нет", False),
        ("date", "28.02.2023", datetime.date(2023, 2, 28).toordinal()),
        ("date", datetime.date(2023, 2, 28), datetime.date(2023, 2, 28).toordinal()),
        ("site.building_density", "0,5 %", 0.5),
        ("site.building_density", 20, 20),
        ("structure.storeys", "17", 17),
    ],
)
def test_fields(path, raw, expected):
    assert read_value(raw, project_model().fields[path]) == expected


@pytest.mark.parametrize(
    ("path", "raw"),
    [
        ("site.permafrost", "perhaps"),
        ("site.permafrost", 1),
        ("date", "01/02/2024"),
        ("date", "31.02.2024"),
        ("date", "01.02.24"),
        ("site.building_density", 0.2),
        ("structure.storeys", 2.5),
        ("structure.kind", "castle"),
        ("name", ["a"]),
    ],
)
def test_ambiguous_or_wrong_values_are_refused(path, raw):
    with pytest.raises(Fault):
        read_value(raw, project_model().fields[path])


@given(st.decimals(-(10**7), 10**7, places=3), st.sampled_from([" ", "\u00a0", ""]), st.sampled_from(",."))
def test_any_spelling_of_a_number_reads_the_same(number, thousands, point):
    text = f"{number:,.3f}".replace(",", thousands).replace(".", point)
    assert read_number(f"{text} кПа", parse_unit("kPa")) == float(number)


@given(st.one_of(st.text(), st.text("0123456789 .,-+eE^*/·×°%мкНПа²³()")))
def test_any_text_gives_a_finite_number_or_a_fault(text):
    try:
        assert abs(read_number(text, parse_unit("m"))) < float("inf")
    except Fault as fault:
        assert fault.hint


def test_printing():
    years = [Quantity(value, parse_unit("year")).text().ru for value in (1, 2, 5, 11, 21, 1.5)]
    assert years == ["1 год", "2 года", "5 лет", "11 лет", "21 год", "1,5 года"]
    assert Quantity(19.5, parse_unit("kN/m3")).text().ru == "19,5 кН/м³"
    assert [number_text(value).en for value in (123456.7, 9999.9, 0.00123456, -0.0)] == [
        "123457",
        "10000",
        "0.001235",
        "0",
    ]
    assert digits_apart(6.99999, 7) == 6

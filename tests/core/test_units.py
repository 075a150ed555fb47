"""Temperatures and shares in thousandths, from a pack's declaration to the report."""

import pytest
from support import evaluate, refused, results, run

import normcheck
from normcheck.core.errors import Fault
from normcheck.core.units import parse_unit

PACK = """
    id: own
    inputs:
      pours[].warmth: {unit: °С, min: -60, max: 90}
      pours[].fall: {unit: ‰}
    formulas:
      stretch: {parameters: {a: {unit: 1/°C}, t: {unit: degC}}, value: a * (t - 20 °C), unit: промилле}
    clauses:
      - clause: 1
        checks:
          - {id: warm, for: p in pours, require: p.warmth >= -5 °C}
          - {id: fall, for: p in pours, require: p.fall >= 3 ‰}
"""


@pytest.mark.parametrize(
    "text", ["°C", "°С", "ºС", "° C", "℃", "degC", "deg C", "°c", "град. С", "градусов Цельсия", "degrees Celsius"]
)
def test_celsius_is_read_as_people_type_it(text):
    assert parse_unit(text).name == "degC"


def test_angles_and_their_rates_are_not_temperatures():
    names = [parse_unit(text).name for text in ("°", "градус", "degrees", "град/с", "°/сут", "°С/сут")]
    assert names == ["deg", "deg", "deg", "deg/s", "deg/day", "degC/day"]


@pytest.mark.parametrize("text", ["°F", "K", "К", "°K", "C", "градусов Фаренгейта"])
def test_the_hint_for_another_temperature_is_no_angle(text):
    with pytest.raises(Fault) as caught:
        parse_unit(text)
    assert caught.value.hint.en == "Give a temperature in °C."


@pytest.mark.parametrize(
    ("text", "value"),
    [("5 ‰ / 1 %", 0.5), ("5‰ == 5 промилле", True), ("3 °C/m * 2 m == 6°С", True), ("2 mm/°C * 5 ℃ / 1 cm", 1)],
)
def test_rules_compute_with_them(text, value):
    assert evaluate(text) == pytest.approx(value)


@pytest.mark.parametrize("require", ["p.warmth >= 5°", "p.warmth >= 5", "tan(p.warmth) > 0"])
def test_a_temperature_is_neither_an_angle_nor_a_number(write, require):
    [problem] = refused(results, {}, write(PACK.replace("p.warmth >= -5 °C", require)))
    assert "a quantity in degC" in problem.message.en


def test_values_are_checked_and_reported(write):
    pack, project = write(PACK), {"pours": [{"id": "a", "warmth": "−7,5 °С", "fall": "0,4 %"}]}
    found = results(project, pack)
    assert (found["1/warm a"]["status"], found["1/warm a"]["actual"]) == ("fail", {"value": -7.5, "unit": "degC"})
    assert (found["1/fall a"]["status"], found["1/fall a"]["actual"]) == ("pass", {"value": 4, "unit": "permille"})
    russian = str(normcheck.check(project, [], [pack]).to_dict("ru"))
    assert "-7,5 °C" in russian and "4 ‰" in russian


@pytest.mark.parametrize(("pour", "words"), [({"warmth": "5°"}, "degC"), ({"fall": 0.003}, "0.003 ‰ or 3 ‰")])
def test_an_angle_for_a_temperature_and_a_bare_fraction_are_refused(write, pour, words):
    [problem] = refused(results, {"pours": [pour]}, write(PACK))
    assert words in problem.message.en


def test_they_survive_a_table_and_a_workbook(write, tmp_path):
    pack, book = write(PACK), tmp_path / "book.xlsx"
    write("id;warmth, °С;fall, ‰\nпервая;-7,5;0,5\n", "pours.csv", "cp1251")
    project = write("norms: []\npours: {file: pours.csv}")
    assert run("convert", project, book, "--rules", pack).exit_code == 0
    for file in (project, book):
        assert [each["actual"]["value"] for each in results(file, pack).values()] == [-7.5, 0.5]


def test_calc_takes_and_gives_them(write):
    output = run("calc", "own:stretch", "a=1e-5", "t=70 °С", "--rules", write(PACK), "--lang", "ru").output
    assert "0,5 ‰" in output and "(70 °C − 20 °C)" in output

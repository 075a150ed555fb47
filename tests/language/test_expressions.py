"""What expressions mean. `evaluate` holds the numpy, float and exact evaluators against each other."""

import math

import pytest
from support import evaluate, typed

from normcheck.language.faults import ExpressionError, TooMuchWork

GROUND = {
    "soils": [{"id": "a", "unit_weight": 18}, {"id": "b", "unit_weight": 20}, {"id": "c"}],
    "boreholes": [
        {"layers": [{"soil": "a", "bottom": 2}, {"soil": "b", "bottom": 5}, {"soil": "c", "bottom": 9}, {"soil": "a"}]}
    ],
}
PARTS = {"parts": [{"id": "p", "size": 1, "colour": "red"}, {"size": 3, "twin": "p"}, {"colour": "blue"}]}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3 ^ 2", 19),
        ("-2 ^ 2", -4),
        ("2 ^ 3 ^ 2", 512),
        ("2 ^ -1", 0.5),
        ("8 / 4 / 2", 1),
        ("1 m + 20 cm + 3 mm", 1.203),
        ("2 tf", 19.6133),
        ("6 month", 0.5),
        ("3 % * 200", 6),
        ("2 m^2 + 1 m2", 3),
        ("sqrt(9 m2) + cbrt(-8 m3) + (27 m3)^(1/3)", 4),
        ("20 kN/m3 * 2 m / 1 MPa", 0.04),
        ("0.5 МПа", 500),
        ("tan(45 deg) + sin(30 deg) + cos(60°)", 2),
        ("atan(1) / 1 rad", math.pi / 4),
        ("ln(exp(2)) + log10(1000)", 5),
        ("ceil(0.07 * 100)", 7),
        ("floor(0.57 * 100)", 57),
        ("ceil(7.000001) + floor(-0.5)", 7),
        ("0.1 + 0.2 - 0.3", 0),
        ("sum([0.1, 0.2, -0.3])", 0),
        ("cos(90 deg) + sin(180 deg)", 0),
        ("min(3, 1, 2) + max([3, 1, 2]) + mean([1, 2])", 5.5),
        ("1 if 2 > 3 else 2 if 3 > 2 else 3", 2),
        ("running_sum([1, 2, 3])", [1, 3, 6]),
        ("sorted([3, 1] + [2])", [1, 2, 3]),
        ("[a * b for a, b in zip([1, 2], [3, 4])]", [3, 8]),
        ("[a * b for a in [1, 2] for b in range(0, a + 1) if b > 0]", [1, 2, 4]),
        ("[5, 6, 7][1] + [5, 6, 7][-1]", 13),
        ("interpolate(2, [1, 3, 4], [10, 30, 0])", 20),
        ("average([1, 3, 4], [10, 30, 0], 2, 4)", (25 + 15) / 2),
        ("2026-03-01 - 2023-03-01", 3),
        ("2021-02-28 - 2020-02-29", 1),
        ("2026-03-16 - 2026-01-01", (2 + 15 / 31) / 12),
        ("elapsed(2024-02-01, 2024-03-01) / 1 day", 29),
        ("share(b=3, a=1)", 0.25),
    ],
)
def test_arithmetic(text, expected):
    assert evaluate(text) == pytest.approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.3 <= 0.1 + 0.2 <= 0.3", True),
        ("0.3 < 0.1 + 0.2", False),
        ("1 + 1e-10 == 1", True),
        ("1 + 1e-8 == 1", False),
        ("1e-99 > 0", True),
        ("1 < 2 < 2", False),
        ("2026-03-01 - 2023-02-28 <= 3 year", False),
        ("2 in [1, 2] and 'a' not in ['b']", True),
        ("not true or true and false", False),
    ],
)
def test_comparisons(text, expected):
    assert evaluate(text) is expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("flag or true", True),
        ("flag and false", False),
        ("flag and true", "unknown"),
        ("not flag", "unknown"),
        ("x * 0", "unknown"),
        ("1 if flag else 1", "unknown"),
        ("1 if true else x", 1),
        ("1 / 0 > 1 or true", True),
        ("1 / 0 > 1 and true", "undefined"),
        ("1 / 0 + x", "unknown"),
        ("1 / 0 > 1 or flag", "unknown"),
        ("count(series)", "unknown"),
        ("all(v > 0 for v in series)", "unknown"),
        ("1 in series", "unknown"),
        ("1 in series + [1]", True),
        ("default(x, 4)", 4),
        ("given(x)", False),
        ("any(not given(p.size) for p in parts)", "unknown"),
        ("any(default(p.size, 1) > 2 for p in parts)", "unknown"),
        ("half(x) + half(11)", "unknown"),
    ],
)
def test_three_valued_logic(text, expected):
    assert evaluate(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "1 / (0.1 + 0.2 - 0.3)",
        "sqrt(-1)",
        "(-8) ^ (1/3)",
        "0 ^ -1",
        "ln(0)",
        "tan(90 deg)",
        "cot(0 deg)",
        "asin(1.1)",
        "10 ^ 10 ^ 10",
        "exp(1000)",
        "1e99 * 1e99 * 1e99 * 1e99",
        "max(v for v in [1] if v > 1)",
        "mean(v for v in [1] if v > 1)",
        "first(v for v in [1] if v > 1)",
        "[1, 2][2]",
        "[1, 2][0.5]",
        "sum(a * b for a, b in zip([1, 2], [3]))",
        "interpolate(5, [1, 3], [1, 3])",
        "interpolate(2, [3, 1], [1, 3])",
        "average([1, 3], [1, 3], 2, 4)",
        "average([1, 3], [1, 3], 2, 2)",
        "half(-1)",
        "half(10)",
        "share(0.2, 0.3)",
        "count(positives([1, 8]))",
    ],
)
def test_undefined(text):
    assert evaluate(text) == "undefined"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("all(p.size < 2 for p in parts)", False),
        ("all(p.size < 5 for p in parts)", "unknown"),
        ("any(p.size > 2 for p in parts)", True),
        ("all(p.size < 5 for p in parts if p.colour == 'red')", True),
        ("any(p.size > 2 for p in parts if p.colour == 'red')", "unknown"),
        ("count(parts)", 3),
        ("count(p for p in parts if p.size < 2)", "unknown"),
        ("first(p.size for p in parts if p.colour == 'red')", 1),
        ("last(p.size for p in parts if p.colour == 'red')", "unknown"),
        ("[is_warm(p) for p in parts]", [True, True, "unknown"]),
        ("parts[1].twin == parts[0]", True),
        ("count(distinct(['red', parts[0].colour, parts[2].colour]))", 2),
    ],
)
def test_lists_with_unknown_members(text, expected):
    assert evaluate(text, PARTS) == expected


def test_an_empty_list_says_there_are_none_unless_it_is_evidence():
    project = {"parts": [], "boreholes": []}
    assert evaluate("all(p.size > 1 for p in parts)", project) is True
    assert evaluate("sum(p.size for p in parts)", project) == 0
    assert evaluate("all(b.depth > 1 m for b in boreholes)", project) == "unknown"
    assert evaluate("count(boreholes)", project) == 0


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[s.thickness for s in boreholes[0].layers]", [2, 3, 4, "unknown"]),
        ("[s.top for s in boreholes[0].layers]", [0, 2, 5, 9]),
        ("sum(s.thickness * s.soil.unit_weight for s in sublayers(boreholes[0].layers, 1 m, 4 m))", 18 + 40),
        ("sum(s.thickness * s.soil.unit_weight for s in sublayers(boreholes[0].layers, 0 m, 5 m))", 36 + 60),
        ("sum(s.thickness * s.soil.unit_weight for s in sublayers(boreholes[0].layers, 0 m, 6 m))", "unknown"),
        ("[s.middle for s in sublayers(boreholes[0].layers, 1 m, 5 m, 1.6 m)]", [1.5, 2.75, 4.25]),
        ("count(sublayers(boreholes[0].layers, 0 m, 9 m, 0.1 m))", 90),
        ("count(sublayers(boreholes[0].layers, 0 m, 10 m))", "unknown"),
        ("count(sublayers(boreholes[0].layers, 3 m, 3 m))", 0),
        ("count(sublayers(boreholes[0].layers, 4 m, 3 m))", "undefined"),
        ("count(sublayers(boreholes[0].layers, 0 m, 3 m, 0 m))", "undefined"),
        ("count(sublayers([s for s in boreholes[0].layers if s.top < 4 m], 0 m, 6 m))", "undefined"),
        ("[s.bottom for s in sublayers(sublayers(boreholes[0].layers, 1 m, 6 m), 1 m, 3 m)]", [2, 3]),
    ],
)
def test_layers(text, expected):
    assert evaluate(text, GROUND) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("grid(1, 4)", 40),
        ("grid(2, 1)", 30),
        ("grid(1, 3)", 30),
        ("grid(3, 2)", 60),
        ("grid(3 + 1e-12, 2 + 1e-12)", 60),
        ("grid(2, 3)", "undefined"),
        ("grid(0.99, 0)", "undefined"),
        ("grid(1, 4.01)", "undefined"),
        ("grid(9, x)", "unknown"),
        ("[bands(v) for v in [0, 1 - 1e-12, 2, 2.5, 3, 4]]", [10, 20, 20, "undefined", "undefined", 30]),
        ("by_colour('red', 3) + by_colour('blue', x)", 7),
        ("by_colour('red', x)", "unknown"),
        ("palette(1) + palette(2) + palette(3)", ["red", "blue", "green"]),
        ("'red' in palette(4)", "undefined"),
    ],
)
def test_tables(text, expected):
    assert evaluate(text) == expected


@pytest.mark.parametrize(
    ("text", "at", "words"),
    [
        ("1 +", 3, "ends too early"),
        ("x = 1", 2, "=="),
        ("x ** 2", 3, "^"),
        ("x < 1,5", 5, "1.5"),
        ("2 furlong", 2, "unknown unit"),
        ("2 M", 2, "unknown unit"),
        ("10 kN / m", 8, "unknown name 'm'"),
        ("flagg", 0, "'flag'"),
        ("parts[0].sise", 9, "'size'"),
        ("hlaf(1)", 0, "'half'"),
        ("half", 0, "half(...)"),
        ("parts[0].gap <= 5", 16, "mm"),
        ("parts[0].gap <= 5 kN", 16, "kN"),
        ("1 m + 1 kPa", 6, "kPa"),
        ("tan(30)", 4, "deg"),
        ("ceil(2.5 m)", 5, "no unit"),
        ("(2 m) ^ x", 8, "fixed power"),
        ("parts[0].colour == 'rad'", 19, "'red'"),
        ("parts[0].colour in ['red', 'gren']", 20, "'green'"),
        ("any(p.colour == c for p in parts for c in ['bleu'])", 16, "'blue'"),
        ("by_colour('reed', 1)", 10, "'red'"),
        ("parts[0].colour == structure.kind", 29, "no value in common"),
        ("x and flag", 0, "a condition"),
        ("count(p.good for p in parts)", 8, "for x in xs if"),
        ("default(x + 1, 2)", 10, "a field"),
        ("share(1)", 0, "(a, b)"),
        ("share(1, a=2)", 0, "(a, b)"),
        ("sublayers(parts, 0 m, 1 m)", 10, "layers"),
        ("[p.marks for p in parts]", 3, "second `for`"),
        ("__import__('os')", 0, "unknown function"),
        ("-" * 60 + "1", 50, "levels"),
    ],
)
def test_faults_are_found_at_load(text, at, words):
    with pytest.raises(ExpressionError) as caught:
        typed(text)
    assert words in f"{caught.value.message.en} {caught.value.hint.en}"
    assert caught.value.position == at


def test_work_is_bounded():
    with pytest.raises(TooMuchWork):
        evaluate("count(range(0, 1e9))")
    with pytest.raises(TooMuchWork):
        evaluate("sum(a * b * c for a in range(0, 9999) for b in range(0, 9999) for c in range(0, 9999))")

"""Holds the evaluators against each other, and the printer against the parser, on seeded random expressions."""

import dataclasses
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import evaluate, typed

from normcheck.language.faults import ExpressionError
from normcheck.language.parser import parse
from normcheck.language.printer import printed

NUMBERS = [0, 1, 2, 3, 4, 7, 0.1, 0.2, 0.3, 0.5, 2.5, 9, 30, 45, 90]
COLOURS = ["red", "green", "blue"]
LAYERS = "boreholes[0].layers"
# N is a number, B a condition, L a list of numbers, P a part, V a new number variable and W a new part variable.
FORMS = {
    "N": [
        *(f"(N {op} N)" for op in "++--**/"),
        "(-N)",
        "(N ^ 2)",
        "(N ^ 0.5)",
        *(f"{name}(N)" for name in ("abs", "sqrt", "cbrt", "ln", "ceil", "floor", "half", "bands")),
        *(f"{name}(N * 1 deg)" for name in ("sin", "cos", "tan")),
        "(asin(N / 10) / 1 deg)",
        *(f"{name}(L)" for name in ("sum", "mean", "min", "max", "count", "first", "last")),
        *(f"{name}(N, N)" for name in ("min", "max", "share", "grid")),
        "(N if B else N)",
        "L[N]",
        "P.size",
        "default(P.size, N)",
        "(P.gap / 1 mm)",
        "largest_size()",
        "by_colour(P.colour, N)",
        "interpolate(N, L, L)",
        "average([0, 1, 9], [N, N, N], N, N)",
    ],
    "B": [
        *(f"(N {op} N)" for op in ("<", "<=", ">", ">=", "==", "!=")),
        "(N <= N < N)",
        "(B and B)",
        "(B or B or B)",
        "(not B)",
        "(N in L)",
        "(B if B else B)",
        "(P.colour in palette(N))",
        "(P == P)",
        "is_warm(P)",
        "given(P.marks)",
        "all(B for W in parts if B)",
        "any(B for V in L)",
        "any(B for W in parts for V in L if B)",
    ],
    "L": [
        "[N, N]",
        "(L + L)",
        "P.marks",
        "[N for V in L]",
        "[N for W in parts if B]",
        "[N for V, V in zip(L, L)]",
        "[N for W in parts for V in L if B]",
        "(L if B else [])",
        "running_sum(L)",
        "sorted(L)",
        "positives(L)",
        "range(0, min(N, 4))",
        f"[s.middle / 1 m * N for s in sublayers({LAYERS}, N * 1 m, N * 1 m)]",
        f"[s.thickness * s.soil.void_ratio / 1 m for s in sublayers({LAYERS}, 0 m, N * 1 m, 2 m)]",
    ],
    "P": ["parts[N]", "P.twin", "(P if B else P)", "first(P for W in parts if B)"],
}


def expression(rng, kind, depth, bound):
    if depth == 0 or rng.random() < 0.15:
        plain = {
            "N": [*map(str, rng.sample(NUMBERS, 4)), "x", "y"],
            "B": ["true", "false", "flag", "other_flag"],
            "L": ["series", "[1, 2, 3]"],
            "P": ["parts[0]", "parts[-1]"],
        }
        return rng.choice(plain[kind] + [name for name, of in bound if of == kind] * 3)
    form = rng.choice(FORMS[kind])
    binders = {n: (f"v{len(bound) + n}", "N" if c == "V" else "P") for n, c in enumerate(form) if c in "VW"}
    inner = bound + list(binders.values())

    def part(n, letter):
        is_source = letter == "L" or (letter == "N" and "sublayers" in form[:n])
        if letter in FORMS:
            return expression(rng, letter, depth - 1, bound if is_source else inner)
        return binders[n][0] if n in binders else letter

    return "".join(part(n, letter) for n, letter in enumerate(form))


def project(rng):
    def maybe(value):
        return value if rng.random() < 0.85 else None

    def numbers():
        return maybe(rng.choices(NUMBERS[:11], k=rng.randrange(4)))

    ids = [f"p{n}" for n in range(rng.randrange(5))]
    parts = [
        {
            "id": name,
            "size": maybe(rng.choice(NUMBERS) * rng.choice([1, 1, -1])),
            "gap": maybe(rng.choice(NUMBERS)),
            "colour": maybe(rng.choice(COLOURS)),
            "marks": numbers(),
            "twin": maybe(rng.choice(ids)),
        }
        for name in ids
    ]
    layers = [{"soil": maybe("a"), "bottom": maybe(depth)} for depth in sorted(rng.sample([0.3, 1, 2.5, 4, 9, 30], 3))]
    return {
        **{name: maybe(rng.choice(NUMBERS)) for name in ("x", "y")},
        **{name: maybe(rng.random() < 0.5) for name in ("flag", "other_flag")},
        "series": numbers(),
        "parts": maybe(parts),
        "soils": [{"id": "a", "void_ratio": 0.7}],
        "boreholes": [{"layers": maybe(layers)}],
    }


@pytest.mark.parametrize("seed", range(20))
def test_the_evaluators_agree(seed):
    rng = random.Random(seed)
    values = [evaluate(expression(rng, rng.choice("NBL"), rng.randint(1, 4), []), project(rng)) for _ in range(150)]
    assert sum(value not in ("unknown", "undefined") for value in values) > 50


def shape(node):
    if isinstance(node, list):
        return [shape(part) for part in node]
    if not dataclasses.is_dataclass(node):
        return node
    own = [field.name for field in dataclasses.fields(node) if field.name != "position"]
    return type(node), [shape(getattr(node, name)) for name in own]


def test_printing_and_parsing_again_gives_the_same_tree():
    rng = random.Random(0)
    texts = [expression(rng, rng.choice("NBL"), rng.randint(1, 4), []) for _ in range(500)]
    for text in [
        *texts,
        "(2 m)^2",
        "-(-x)",
        "(a ^ b) ^ c",
        "(a < b) == c",
        "f(1, b='x\"') + p.q(2026-01-31)",
        "1 - -2 m^-1",
    ]:
        assert shape(parse(printed(parse(text)))) == shape(parse(text)), text


WORDS = "( ) [ ] , . + - * / ^ < == = 'a' ' 1 2.5 m % x parts size sum zip for in if else and not true 2026-13-01"


@settings(max_examples=500)
@given(st.one_of(st.text(), st.lists(st.sampled_from(WORDS.split()), max_size=12).map(" ".join)))
def test_any_text_gives_a_tree_or_a_clear_error(text):
    try:
        assert typed(text).type.kind != "nothing"
    except ExpressionError as error:
        assert 0 <= error.position <= len(text)

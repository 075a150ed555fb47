"""What each built-in function takes and gives."""

import dataclasses
from collections.abc import Callable
from fractions import Fraction

from normcheck.core.text import Text
from normcheck.core.units import ANGLE, LENGTH, parse_unit
from normcheck.language.expectations import expect, expect_kind, expect_list, mismatch, unify
from normcheck.language.tree import Node, Read
from normcheck.language.types import BOOLEAN, DATE, NUMBER, Type, list_of, number
from normcheck.model.fields import Model

Rule = Callable[[list[Node], Model], Type]


def _fixed(result: Type, *parameters: Type) -> Rule:
    def rule(arguments: list[Node], _: Model) -> Type:
        for argument, wanted in zip(arguments, parameters, strict=False):
            expect(argument, wanted)
        return result

    return rule


def _root(degree: int) -> Rule:
    def rule(arguments: list[Node], _: Model) -> Type:
        expect_kind(arguments[0], "number")
        given = arguments[0].type
        return given if degree == 1 else number(given.dimension ** Fraction(1, degree))

    return rule


def _entry(*kinds: str) -> Rule:
    return lambda arguments, _: expect_list(arguments[0], *kinds)


def _entries(*kinds: str) -> Rule:
    return lambda arguments, _: list_of(expect_list(arguments[0], *kinds))


def _extreme(arguments: list[Node], _: Model) -> Type:
    if len(arguments) == 1:
        return expect_list(arguments[0], "number", "date")
    expect_kind(arguments[0], "number", "date")
    return unify(arguments)


def _count(arguments: list[Node], _: Model) -> Type:
    if expect_list(arguments[0]).kind == "boolean":
        hint = Text("To count where it holds, write: x for x in xs if condition.", "Пишите: x for x in xs if условие.")
        raise mismatch(arguments[0], Text("the items to count", "список того, что нужно сосчитать"), hint)
    if isinstance(arguments[0], Read):
        arguments[0].evidence = False  # "there are no boreholes" does answer how many there are
    return NUMBER


def _field(node: Node) -> None:
    if not isinstance(node, Read):
        hint = Text("Name a field of the project, as in site.karst.rock.", "Укажите поле, например site.karst.rock.")
        raise mismatch(node, Text("a field", "поле проекта"), hint)


def _given(arguments: list[Node], _: Model) -> Type:
    _field(arguments[0])
    return BOOLEAN


def _known(arguments: list[Node], _: Model) -> Type:
    expect_kind(arguments[0], "number", "boolean", "text", "date", "item")
    return BOOLEAN


def _default(arguments: list[Node], _: Model) -> Type:
    _field(arguments[0])
    expect_kind(arguments[0], "text", "number", "boolean", "date", "item")
    expect(arguments[1], arguments[0].type)
    return unify(arguments)


def _sublayers(arguments: list[Node], model: Model) -> Type:
    layer = expect_list(arguments[0], "item")
    if not model.fields[layer.path[:-2]].layers:
        hint = Text("Pass a list such as b.layers.", "Передайте список вида b.layers.")
        raise mismatch(arguments[0], Text("a list of layers", "список слоёв"), hint)
    for argument in arguments[1:]:
        expect(argument, number(LENGTH))
    return list_of(dataclasses.replace(layer, sliced=True))


def _interpolate(arguments: list[Node], _: Model) -> Type:
    expect(arguments[0], expect_list(arguments[1], "number"))
    return expect_list(arguments[2], "number")


def _average(arguments: list[Node], _: Model) -> Type:
    for end in arguments[2:]:
        expect(end, expect_list(arguments[0], "number"))
    return expect_list(arguments[1], "number")


# name: (fewest arguments, most arguments, rule)
SIGNATURES: dict[str, tuple[int, int, Rule]] = {
    "abs": (1, 1, _root(1)),
    "sqrt": (1, 1, _root(2)),
    "cbrt": (1, 1, _root(3)),
    **dict.fromkeys(("exp", "ln", "log10", "ceil", "floor"), (1, 1, _fixed(NUMBER, NUMBER))),
    **dict.fromkeys(("sin", "cos", "tan", "cot"), (1, 1, _fixed(NUMBER, number(ANGLE)))),
    **dict.fromkeys(("asin", "acos", "atan"), (1, 1, _fixed(number(ANGLE), NUMBER))),
    **dict.fromkeys(("min", "max"), (1, 99, _extreme)),
    **dict.fromkeys(("sum", "mean"), (1, 1, _entry("number"))),
    **dict.fromkeys(("all", "any"), (1, 1, _entry("boolean"))),
    **dict.fromkeys(("first", "last"), (1, 1, _entry("number", "text", "boolean", "date", "item"))),
    "count": (1, 1, _count),
    "running_sum": (1, 1, _entries("number")),
    "sorted": (1, 1, _entries("number", "date")),
    "distinct": (1, 1, _entries("text", "item")),
    "range": (2, 2, _fixed(list_of(NUMBER), NUMBER, NUMBER)),
    "sublayers": (3, 4, _sublayers),
    "interpolate": (3, 3, _interpolate),
    "average": (4, 4, _average),
    "elapsed": (2, 2, _fixed(Type("number", parse_unit("day")), DATE, DATE)),
    "known": (1, 1, _known),
    "given": (1, 1, _given),
    "default": (2, 2, _default),
}

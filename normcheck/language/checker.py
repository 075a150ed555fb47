"""Resolves names and checks types, enum values and dimensions, so that a loaded rule cannot go wrong on them."""

from __future__ import annotations

import dataclasses
import functools
import itertools
import operator
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Protocol

from normcheck.core.spelling import suggestion
from normcheck.core.text import Text
from normcheck.core.units import PLAIN, parse_unit
from normcheck.language.definitions import Formula, Table
from normcheck.language.expectations import expect, expect_kind, expect_list, known_choices, list_type, mismatch, unify
from normcheck.language.faults import AlreadyReported, ExpressionError
from normcheck.language.natives import NATIVES
from normcheck.language.signatures import SIGNATURES
from normcheck.language.spans import Loops, within
from normcheck.language.tree import (
    NO_LABEL,
    Apply,
    Call,
    Compare,
    Comprehension,
    Constant,
    Label,
    Loop,
    Name,
    Node,
    Number,
    Operation,
    Part,
    Read,
    Step,
    Variable,
)
from normcheck.language.types import BOOLEAN, DATE, NOTHING, NUMBER, Type, list_of, number, type_of
from normcheck.model.fields import Model

_MOST_POWER = 100


class Library(Protocol):
    def find(self, name: str) -> Formula | Table | None: ...

    def names(self) -> Iterable[str]: ...


@dataclass(frozen=True)
class Scope:
    """The names that an expression can use. A local name that is None belongs to something broken."""

    model: Model
    library: Library | None = None
    local: Mapping[str, Variable | Step | None] = dataclasses.field(default_factory=dict)
    level: int = 0
    loops: Loops = dataclasses.field(default_factory=dict)

    def with_variables(self, types: Mapping[str, Type]) -> Scope:
        level = self.level + 1
        variables = {name: Variable(name, type=kind, free=1 << level) for name, kind in types.items()}
        return Scope(self.model, self.library, {**self.local, **variables}, level, self.loops)

    def with_step(self, name: str, target: Node | None, label: Label = NO_LABEL) -> Scope:
        step = Step(name, target, label, type=_step_type(target), free=target.free) if target else None
        return dataclasses.replace(self, local={**self.local, name: step})

    def check(self, node: Node) -> Node:
        """The typed tree. Raises `ExpressionError`."""
        if isinstance(node, Name):
            return self._name(node)
        if isinstance(node, Comprehension):
            return self._comprehension(node)
        if isinstance(node, Number):
            node.type = Type("number", node.unit)
        elif isinstance(node, Constant):
            node.type = _constant_type(node.value)
        elif isinstance(node, Read):
            node = self._read(node)
        elif isinstance(node, Call):
            node = self._call(node)
        elif isinstance(node, Compare | Operation):
            node.operands = [self.check(operand) for operand in node.operands]
            node.type = _compare(node) if isinstance(node, Compare) else _operation(node)
        if any(
            abs(power.numerator) > _MOST_POWER or power.denominator > _MOST_POWER
            for power in node.type.dimension.powers
        ):
            message = Text("a unit is raised to too large a power", "слишком большая степень единицы измерения")
            hint = Text("Divide the quantity by its unit first.", "Сначала разделите величину на её единицу.")
            raise ExpressionError(node.position, message, hint)
        node.free = _free(node.children())
        return node

    def enter(self, loops: list[Loop]) -> Scope:
        """Check the loops, and give the scope inside them."""
        scope = self
        for loop in loops:
            loop.sources = [scope.check(source) for source in loop.sources]
            kinds = [expect_list(source, "item", "number", "text", "boolean", "date") for source in loop.sources]
            scope = scope.with_variables(dict(zip(loop.names, kinds, strict=True)))
            loop.conditions = [scope.check(condition) for condition in loop.conditions]
            for condition in loop.conditions:
                expect(condition, BOOLEAN)
        return dataclasses.replace(scope, loops=within(loops, self.loops, self.level + 1))

    def _name(self, node: Name) -> Node:
        if node.name in self.local:
            known = self.local[node.name]
            if known is None:
                raise AlreadyReported
            return dataclasses.replace(known, position=node.position)
        if node.name == "pi":
            node.type = NUMBER
            return node
        if node.name in self.model.children(""):
            return self._read(Read(None, node.name, position=node.position))
        hint = suggestion(node.name, [*self.local, *self.model.children("")])
        if self.library and node.name in self.library.names():
            hint = Text(f"Call it: {node.name}(...).", f"Вызовите её: {node.name}(...).")
        raise ExpressionError(
            node.position, Text(f"unknown name '{node.name}'", f"неизвестное имя «{node.name}»"), hint
        )

    def _read(self, node: Read) -> Node:
        if node.owner:
            node.owner = self.check(node.owner)
            expect_kind(node.owner, "item", "group", "record")
        fields = self.model.children(node.owner.type.path if node.owner else "")
        parts = node.owner.type.parts if node.owner else {}
        if node.name not in (parts or fields):
            message = Text(f"unknown field '{node.name}'", f"неизвестное поле «{node.name}»")
            raise ExpressionError(node.position, message, suggestion(node.name, parts or fields))
        if node.owner and parts:
            return Part(node.owner, node.name, position=node.position, type=parts[node.name][0])
        node.source = fields[node.name]
        node.type, node.evidence = type_of(node.source, self.model), node.source.evidence
        return node

    def _comprehension(self, node: Comprehension) -> Node:
        node.element = self.enter(node.loops).check(node.element)
        node.type, node.first_level = list_type(node.element, node.element.type), self.level + 1
        node.free = _free(node.children()) & ((1 << node.first_level) - 1)
        return node

    def _call(self, node: Call) -> Node:
        node.arguments = [self.check(argument) for argument in node.arguments]
        # A pack's own names come first, so that a function added later cannot change what the pack means.
        if target := self.library and self.library.find(node.name):
            arguments = _in_order(node, {parameter.name: parameter.type for parameter in target.parameters})
            return Apply(node.name, arguments, target, position=node.position, type=target.type)
        if native := NATIVES.get(node.name):
            arguments = _in_order(node, native.parameters, native.per_item)
            return Call(node.name, arguments, position=node.position, type=native.result)
        if node.name not in SIGNATURES:
            names = [*(self.library.names() if self.library else ()), *SIGNATURES, *NATIVES]
            message = Text(f"unknown function '{node.name}'", f"неизвестная функция «{node.name}»")
            raise ExpressionError(node.position, message, suggestion(node.name, names))
        fewest, most, rule = SIGNATURES[node.name]
        if node.keywords or not fewest <= len(node.arguments) <= most:
            count = f"{fewest}" if fewest == most else f"{fewest}–{most}"
            raise _wrong_arguments(node, Text(f"{count}, without names", f"{count}, без имён"))
        node.type = rule(node.arguments, self.model)
        return node


def _free(nodes: list[Node]) -> int:
    return functools.reduce(operator.or_, (node.free for node in nodes), 0)


def _step_type(target: Node) -> Type:
    return target.type.named() if isinstance(target, Operation) and target.op == "if" else target.type


def _constant_type(value: bool | str | int) -> Type:
    if isinstance(value, str):
        return Type("text", written=frozenset({value}))
    return BOOLEAN if isinstance(value, bool) else DATE


def _in_order(node: Call, parameters: Mapping[str, Type], may_be_lists: tuple[str, ...] = ()) -> list[Node]:
    names = list(parameters)
    given = names[: len(node.arguments) - len(node.keywords)] + node.keywords
    if len(node.arguments) != len(names) or sorted(given) != sorted(names):
        raise _wrong_arguments(node, Text.of(f"({', '.join(names)})"))
    by_name = dict(zip(given, node.arguments, strict=True))
    for name, kind in parameters.items():
        expect(by_name[name], list_of(kind) if name in may_be_lists and by_name[name].type.of else kind)
    return [by_name[name] for name in names]


def _wrong_arguments(node: Call, wanted: Text) -> ExpressionError:
    message = Text(f"wrong arguments for '{node.name}'", f"неверные аргументы у «{node.name}»")
    return ExpressionError(node.position, message, Text("It takes: ", "Нужны аргументы: ") + wanted + ".")


def _compare(node: Compare) -> Type:
    unify(node.operands)
    for op, (left, right) in zip(node.ops, itertools.pairwise(node.operands), strict=True):
        if op in ("==", "!="):
            _comparable(left, right, right.type)
        else:
            expect_kind(left, "number", "date")
    return BOOLEAN


def _comparable(left: Node, right: Node, other: Type) -> None:
    expect_kind(left, "text", "number", "boolean", "date", "item")
    known_choices(right, other, left.type)
    known_choices(left, left.type, other)


def _operation(node: Operation) -> Type:
    op, operands = node.op, node.operands
    if op in ("and", "or", "not"):
        for operand in operands:
            expect(operand, BOOLEAN)
        return BOOLEAN
    if op == "if":
        expect(operands[0], BOOLEAN)
        return unify(operands[1:])
    if op == "list":
        return list_type(operands[0], unify(operands)) if operands else list_of(NOTHING)
    if op == "index":
        expect(operands[1], NUMBER)
        return expect_list(operands[0], "number", "text", "boolean", "date", "item")
    if op in ("in", "not in"):
        element = expect_list(operands[1], "text", "number", "boolean", "date", "item")
        _comparable(operands[0], operands[1], element)
        expect(operands[0], element)
        return BOOLEAN
    return _arithmetic(op, operands)


def _arithmetic(op: str, operands: list[Node]) -> Type:
    left, right = operands[0], operands[-1]
    if op == "+" and left.type.kind == "list":
        return unify(operands)
    if op == "-" and left.type.kind == "date":
        expect(right, DATE)
        return Type("number", parse_unit("year"))
    for operand in operands:
        expect_kind(operand, "number")
    if op in ("+", "-", "neg"):
        return unify(operands)
    if op == "^":
        expect(right, NUMBER)
        return NUMBER if left.type.dimension == PLAIN else number(left.type.dimension ** _exponent(right))
    if right.type.dimension == PLAIN and (left.type.dimension != PLAIN or not right.type.unit.name):
        return left.type if left.type.dimension != PLAIN else NUMBER
    if op == "*" and left.type.dimension == PLAIN != right.type.dimension:
        return right.type
    dimensions = left.type.dimension, right.type.dimension
    return number(operator.mul(*dimensions) if op == "*" else operator.truediv(*dimensions))


def _exponent(node: Node) -> Fraction:
    if isinstance(node, Number):
        return node.value
    if isinstance(node, Operation) and node.op == "neg":
        return -_exponent(node.operands[0])
    if isinstance(node, Operation) and node.op == "/" and (divisor := _exponent(node.operands[1])):
        return _exponent(node.operands[0]) / divisor
    hint = Text(
        "A quantity with a unit can only be raised to a fixed power, such as 2 or (1/3).",
        "Размерную величину можно возводить только в постоянную степень, например 2 или (1/3).",
    )
    raise mismatch(node, Text("a fixed power", "постоянный показатель степени"), hint)

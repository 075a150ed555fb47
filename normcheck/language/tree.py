"""The tree of an expression. The parser builds it, and the type checker fills in what it finds out."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields, replace
from fractions import Fraction

from normcheck.core.text import NO_TEXT, Text
from normcheck.core.units import ONE, Unit
from normcheck.language.callees import Definition
from normcheck.language.types import NOTHING, Type
from normcheck.model.fields import Field


@dataclass(eq=False, repr=False, kw_only=True)
class Node:
    position: int = 0
    type: Type = NOTHING
    # One bit for each level of variables that the value depends on. Level 0 has none, and each formula or `for` adds
    # one. A node is evaluated once at its own level, however deep in loops it stands.
    free: int = 0

    @property
    def level(self) -> int:
        return (self.free >> 1).bit_length()

    def children(self) -> list[Node]:
        return []

    def __repr__(self) -> str:
        """One for all the kinds, since `dataclass` would compile one for each at every start."""
        shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
        return f"{type(self).__qualname__}({', '.join(shown)})"


@dataclass(eq=False, repr=False)
class Number(Node):
    digits: str
    unit: Unit = ONE
    written_unit: str = ""

    @property
    def value(self) -> Fraction:
        return _in_base_units(self.digits, *self.unit.scale.as_integer_ratio())

    @property
    def amount(self) -> float:
        return float(self.digits) if self.unit.factor == 1 else float(self.value)


@functools.lru_cache(maxsize=1024)
def _in_base_units(digits: str, times: int, over: int) -> Fraction:
    return Fraction(digits) * times / over


@dataclass(eq=False, repr=False)
class Constant(Node):
    """True, false, text, or a date as its day number."""

    value: bool | str | int


@dataclass(eq=False, repr=False)
class Figure(Node):
    """A value that is no number, as a line of working shows it. It cannot be evaluated."""

    text: Text


@dataclass(eq=False, repr=False)
class Name(Node):
    """A name that is not resolved yet. In a typed tree only `pi` is left."""

    name: str


@dataclass(eq=False, repr=False)
class Variable(Node):
    """A parameter or a loop's variable."""

    name: str


@dataclass(frozen=True, slots=True)
class Label:
    """How a step is shown to people."""

    symbol: Text = NO_TEXT
    title: Text = NO_TEXT


NO_LABEL = Label()


@dataclass(eq=False, repr=False)
class Step(Node):
    """A use of a `let` step."""

    name: str
    target: Node = field(repr=False)
    label: Label = NO_LABEL


@dataclass(eq=False, repr=False)
class Read(Node):
    """A field of an item or a group, or with no owner a field of the project."""

    owner: Node | None
    name: str
    source: Field = field(default=Field("", "object"), repr=False)
    evidence: bool = False  # an empty list is taken as unknown

    def children(self) -> list[Node]:
        return [self.owner] if self.owner else []


@dataclass(eq=False, repr=False)
class Part(Node):
    """One of the values that a native function gives together."""

    owner: Node
    name: str

    def children(self) -> list[Node]:
        return [self.owner]


@dataclass(eq=False, repr=False)
class Operation(Node):
    """`op` is one of + - * / ^, `neg`, `not`, `and`, `or`, `in`, `not in`, `if`, `index` and `list`.

    The operands of `if` are the condition and the two branches.
    """

    op: str
    operands: list[Node]

    def children(self) -> list[Node]:
        return self.operands


@dataclass(eq=False, repr=False)
class Compare(Node):
    ops: list[str]
    operands: list[Node]

    def children(self) -> list[Node]:
        return self.operands


@dataclass(eq=False)
class Loop:
    """One `for`. Several names run through several lists side by side."""

    names: list[str]
    sources: list[Node]
    conditions: list[Node]

    def children(self) -> list[Node]:
        return self.sources + self.conditions


@dataclass(eq=False, repr=False)
class Comprehension(Node):
    element: Node
    loops: list[Loop]
    first_level: int = 1  # the level of the first loop's variables

    def children(self) -> list[Node]:
        return [*(child for loop in self.loops for child in loop.children()), self.element]


@dataclass(eq=False, repr=False)
class Call(Node):
    """A built-in function, or any call before it is resolved. `keywords` name the last arguments."""

    name: str
    arguments: list[Node]
    keywords: list[str] = field(default_factory=list)

    def children(self) -> list[Node]:
        return self.arguments


@dataclass(eq=False, repr=False)
class Apply(Node):
    """A call to a formula or a table, with the arguments in the order of its parameters."""

    name: str
    arguments: list[Node]
    target: Definition = field(repr=False)  # written out at each call, a check would take gigabytes

    def children(self) -> list[Node]:
        return self.arguments


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, without entering steps or formulas."""
    stack = [node]
    while stack:
        yield (node := stack.pop())
        stack.extend(reversed(node.children()))


def resolved(node: Node) -> Node:
    """The expression that a step stands for."""
    while isinstance(node, Step):
        node = node.target
    return node


def rewritten(node: Node, substitute: Callable[[Node], Node | None]) -> Node:
    """A copy in which `substitute` puts other nodes in. A node itself is kept whole, and None goes into it."""
    other = substitute(node)
    if other is not None:
        return other if other is node or isinstance(other, Figure) else rewritten(other, substitute)
    if isinstance(node, Operation):
        return Operation(node.op, [rewritten(part, substitute) for part in node.operands], type=node.type)
    if isinstance(node, Compare):
        return Compare(node.ops, [rewritten(part, substitute) for part in node.operands], type=node.type)
    if isinstance(node, Call | Apply):
        return replace(node, arguments=[rewritten(part, substitute) for part in node.arguments], free=0)
    return node

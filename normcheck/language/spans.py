"""Chooses how each difference of dates is counted: by the calendar, or in days.

February is a whole month and only 28 days, so no one number can stand for it. A difference goes by the calendar unless
it meets a quantity in weeks, days or less, and there `d1 - d0` is rewritten as `elapsed(d0, d1)`. Values meet where
they are added, compared, chosen among or multiplied, for as long as time is in their dimension.
"""

from __future__ import annotations

import enum
import re
import weakref
from collections.abc import Iterable, Mapping
from dataclasses import replace

from normcheck.core.errors import Place
from normcheck.core.text import NO_TEXT, Text
from normcheck.core.units import TIME, parse_unit
from normcheck.language import tree
from normcheck.language.callees import Parameter
from normcheck.language.definitions import Formula, Guard, Reading
from normcheck.language.faults import ExpressionError
from normcheck.language.tree import Apply, Call, Compare, Comprehension, Loop, Node, Operation, Step, Variable
from normcheck.language.types import BOOLEAN, Type, list_of
from normcheck.model.fields import Field

Loops = Mapping[tuple[str, int], Loop]  # the loop of each variable, by the variable's name and level


class _Time(enum.Flag):
    """What time in a value is made of."""

    NONE = 0
    SPAN = enum.auto()  # a difference of dates by the calendar
    PASSED = enum.auto()  # one that went through a formula's parameter, and cannot be counted anew
    DAYS = enum.auto()
    YEARS = enum.auto()


_IN_DAYS = _Time.SPAN | _Time.DAYS
_TIME_AXIS = TIME.powers.index(1)
_SERIES = {"interpolate": 2, "average": 1}  # the argument that gives the result; the others only meet each other
_TIMES: weakref.WeakKeyDictionary[Node, _Time] = weakref.WeakKeyDictionary()  # of steps and formulas
_RECOUNTED: weakref.WeakKeyDictionary[Node, Node] = weakref.WeakKeyDictionary()
_FLIPPED = str.maketrans("<>", "><")

_MIXED = (
    Text(
        "a difference of dates meets both days and months or years",
        "разность дат сопоставляется и с сутками, и с месяцами или годами",
    ),
    Text(
        "Months differ in length. Compare it with each apart, or write elapsed(start, end) to count days.",
        "Месяцы различаются по длине. Сравните с каждым отдельно или считайте сутки через elapsed(начало, конец).",
    ),
)
_THROUGH_A_PARAMETER = (
    Text(
        "a difference of dates may meet days through a parameter in months or years",
        "разность дат может сопоставляться с сутками через параметр в месяцах или годах",
    ),
    Text(
        "February would count as 30.4 days. Declare the parameter in days, or write elapsed(start, end).",
        "Февраль будет принят за 30,4 сут. Задайте параметр в сутках или пишите elapsed(начало, конец).",
    ),
)
_DISAGREE = Text(
    "the answer depends on whether the time between the dates is counted by the calendar or in days",
    "вывод зависит от того, считать ли срок между датами по календарю или в сутках",
)


class SpanCounter:
    """Changes typed trees that have just been built. `doubts` gathers the places where an author should choose."""

    def __init__(self) -> None:
        self.doubts: list[ExpressionError] = []

    def value(self, root: Node, loops: Loops, wanted: Type | None = None) -> Node:
        """An expression whose value goes no further, or is given in the unit that is `wanted`."""
        return self._meet([self.step(root, loops)], loops, _days_of(wanted) if wanted else _Time.NONE)[0]

    def step(self, node: Node, loops: Loops) -> Node:
        """A step's own value stays open, since each use of it may count another way."""
        match node:
            case Comprehension():
                node.element = self.step(node.element, self.enter(node.loops, loops, node.first_level))
            case tree.Read() | tree.Part() if node.owner:
                node.owner = self.step(node.owner, loops)
            case Compare():
                node.operands = [self.step(each, loops) for each in node.operands]
                return self._comparison(node, loops)
            case Operation():
                node.operands = [self.step(each, loops) for each in node.operands]
                if node.op in ("in", "not in"):
                    return self._comparison(node, loops)
                if not _is_timed(node):
                    node.operands = self._meet(node.operands, loops)
            case Call():
                node.arguments = [self.step(each, loops) for each in node.arguments]
                flowing = _flowing(node)
                met = iter(self._meet([each for each in node.arguments if each not in flowing], loops))
                node.arguments = [each if each in flowing else next(met) for each in node.arguments]
            case Apply():
                pairs = zip(node.arguments, node.target.parameters, strict=True)
                node.arguments = [self._argument(node, each, parameter, loops) for each, parameter in pairs]
        return node

    def enter(self, inner: list[Loop], loops: Loops, first_level: int) -> Loops:
        loops = within(inner, loops, first_level)
        for loop in inner:
            loop.sources = [self.step(each, loops) for each in loop.sources]
            loop.conditions = [self.step(each, loops) for each in loop.conditions]
        return loops

    def _argument(self, call: Apply, node: Node, parameter: Parameter, loops: Loops) -> Node:
        node = self.value(node, loops, parameter.type)
        given = _time(node, loops) & _IN_DAYS
        if given and not _days_of(parameter.type) and isinstance(call.target, Formula):
            parts = [part for root in call.target.expressions for part in tree.walk(root)]
            if any(_time(part, {}) & _IN_DAYS & ~given for part in parts):
                self.doubts.append(ExpressionError(node.position, *_THROUGH_A_PARAMETER))
        return node

    def _joint(self, nodes: list[Node], loops: Loops, also: _Time = _Time.NONE) -> _Time:
        time = _time_of_all(nodes, loops) | also
        if _IN_DAYS | _Time.YEARS in time:
            self.doubts.append(ExpressionError(nodes[0].position, *_MIXED))
        if _Time.PASSED | _Time.DAYS in time:
            self.doubts.append(ExpressionError(nodes[0].position, *_THROUGH_A_PARAMETER))
        return time

    def _meet(self, nodes: list[Node], loops: Loops, also: _Time = _Time.NONE) -> list[Node]:
        return [_in_days(each, loops) for each in nodes] if _IN_DAYS in self._joint(nodes, loops, also) else nodes

    def _comparison(self, node: Compare | Operation, loops: Loops) -> Node:
        if (
            isinstance(node, Compare)
            and len(node.ops) > 1
            and _IN_DAYS | _Time.YEARS in _time_of_all(node.operands, loops)
        ):
            links = [self._comparison(link, loops) for link in _links(node)]
            return Operation("and", links, position=node.position, type=BOOLEAN, free=node.free)
        time = self._joint(node.operands, loops)
        if _IN_DAYS not in time:
            return node
        in_days = replace(node, operands=[_in_days(each, loops) for each in node.operands])
        return _where_they_agree(node, in_days) if _Time.YEARS in time else in_days


def within(inner: list[Loop], loops: Loops, first_level: int) -> Loops:
    return {**loops, **{(name, level): loop for level, loop in enumerate(inner, first_level) for name in loop.names}}


def _is_span(node: Node) -> bool:
    return isinstance(node, Operation) and node.op == "-" and node.operands[0].type.kind == "date"


def _is_timed(node: Node) -> bool:
    return bool((node.type.of or node.type).dimension.powers[_TIME_AXIS])


def _days_of(kind: Type) -> _Time:
    return _Time.DAYS if re.search(r"\b(?:week|day|h|min|s)\d?\b", (kind.of or kind).unit.name) else _Time.NONE


def _flowing(node: Operation | Call) -> list[Node]:
    """The operands whose time passes into the node's own value."""
    if not _is_timed(node):
        return []
    return [node.arguments[_SERIES[node.name]]] if isinstance(node, Call) and node.name in _SERIES else node.children()


def _time_of_all(nodes: Iterable[Node], loops: Loops) -> _Time:
    time = _Time.NONE
    for node in filter(_is_timed, nodes):
        time |= _time(node, loops)
    return time


def _time(node: Node, loops: Loops) -> _Time:
    if not _is_timed(node) or (isinstance(node, tree.Number) and not node.value):
        return _Time.NONE
    match node:
        case Operation() if _is_span(node):
            return _Time.SPAN
        case Step():
            return _remembered(node.target, loops)
        case Variable() if loop := loops.get((node.name, node.level)):
            return _remembered(loop.sources[loop.names.index(node.name)], loops)
        case Comprehension():
            return _time(node.element, within(node.loops, loops, node.first_level))
        case Apply(target=Formula() as formula):
            time = _Time.PASSED if _Time.SPAN in _time_of_all(node.arguments, loops) else _Time.NONE
            for reading in formula.readings:
                time |= _remembered(reading.value, {})
            return time
        case Operation() | Call() if any(map(_is_timed, _flowing(node))):
            return _time_of_all(_flowing(node), loops)
    return _days_of(node.type) or _Time.YEARS


def _remembered(node: Node, loops: Loops) -> _Time:
    if node not in _TIMES:
        _TIMES[node] = _time(node, loops)
    return _TIMES[node]


def _in_days(node: Node, loops: Loops) -> Node:
    """A copy that counts days. The node may be shared, so it is not changed."""
    if _Time.SPAN not in _time(node, loops):
        return node
    kind = _shown_in_days(node.type)
    match node:
        case Operation() if _is_span(node):
            return Call("elapsed", node.operands[::-1], position=node.position, type=kind, free=node.free)
        case Operation():
            return replace(node, operands=[_in_days(each, loops) for each in node.operands], type=kind)
        case Call():
            flowing = _flowing(node)
            arguments = [_in_days(each, loops) if each in flowing else each for each in node.arguments]
            return replace(node, arguments=arguments, type=kind)
        case Step():
            return replace(node, target=_recounted(node.target, loops), type=kind)
        case Comprehension():
            own = [Loop([*loop.names], [*loop.sources], loop.conditions) for loop in node.loops]
            element = _in_days(node.element, within(own, loops, node.first_level))
            return replace(node, element=element, loops=own, type=kind)
        case Apply(target=Formula() as formula):
            readings = [replace(each, value=_recounted(each.value, {})) for each in formula.readings]
            return replace(node, target=replace(formula, readings=readings, type=kind), type=kind)
    assert isinstance(node, Variable)
    loop, name = loops[node.name, node.level], f"{node.name}′"  # its loop goes through the days side by side
    if name not in loop.names:
        source = _in_days(loop.sources[loop.names.index(node.name)], loops)
        loop.names, loop.sources = [*loop.names, name], [*loop.sources, source]
    return replace(node, name=name, type=kind)


def _recounted(node: Node, loops: Loops) -> Node:
    if _Time.SPAN not in _remembered(node, loops):
        return node
    if node not in _RECOUNTED:
        _RECOUNTED[node] = _in_days(node, loops)
    return _RECOUNTED[node]


def _shown_in_days(kind: Type) -> Type:
    if kind.of:
        return list_of(_shown_in_days(kind.of))
    return replace(kind, unit=parse_unit("day")) if kind.dimension == TIME else kind


def _links(chain: Compare) -> list[Compare]:
    """Each has the middle value on its left, where a result looks for the actual one."""
    first = replace(chain, ops=[chain.ops[0].translate(_FLIPPED)], operands=chain.operands[1::-1])
    return [
        first,
        *(replace(chain, ops=[op], operands=chain.operands[n : n + 2]) for n, op in enumerate(chain.ops) if n),
    ]


def _where_they_agree(by_calendar: Node, in_days: Node) -> Node:
    """The first comparison, undefined where the second gives another answer."""
    names, free = ("by_calendar", "in_days"), by_calendar.free
    same = Compare(["=="], [Variable(name, type=BOOLEAN, free=0b10) for name in names], type=BOOLEAN, free=0b10)
    parameters = [Parameter(name, BOOLEAN, Field(name, "boolean")) for name in names]
    guards, readings = [Guard(same, _DISAGREE)], [Reading("", NO_TEXT, same)]
    formula = Formula("agree", NO_TEXT, NO_TEXT, NO_TEXT, parameters, BOOLEAN, Place(), {}, guards, readings)
    both: list[Node] = [
        Step(name, each, type=BOOLEAN, free=free) for name, each in zip(names, (by_calendar, in_days), strict=True)
    ]
    operands = [Apply("agree", both, formula, type=BOOLEAN, free=free), by_calendar, tree.Constant(False, type=BOOLEAN)]
    return Operation("if", operands, position=by_calendar.position, type=BOOLEAN, free=free)

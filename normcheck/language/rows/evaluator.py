"""Walks a typed tree for one subject."""

from __future__ import annotations

import dataclasses
import functools
import itertools
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from normcheck.core.text import Text
from normcheck.core.units import parse_unit
from normcheck.language import tree
from normcheck.language.callees import Definition, Parameter
from normcheck.language.dates import years_between
from normcheck.language.definitions import Formula, Guard, Table, called
from normcheck.language.faults import TooMuchWork
from normcheck.language.logic import KNOWN, most_values_for_one
from normcheck.language.natives import NATIVES
from normcheck.language.rows import fields, lists, natives
from normcheck.language.rows.display import plain_text, value_text
from normcheck.language.rows.lists import computed
from normcheck.language.rows.numbers import Numbers, holds
from normcheck.language.rows.tables import look_up
from normcheck.language.rows.values import TRUE, Assumed, ListEntry, Value, every, negated, resting_on, some, undefined
from normcheck.language.work import Work
from normcheck.model.dataset import Dataset
from normcheck.model.fields import Field
from normcheck.model.values import bounds_text, within_bounds

_UNEVEN = Text("lists that go side by side differ in length", "списки, перебираемые совместно, имеют разную длину")
_REDUCTIONS = ("all", "any", "count", "sum", "mean", "min", "max", "first", "last")


@dataclass(slots=True, eq=False)
class RowFrame:
    """The variables of one level, and all that has been computed from them."""

    level: int = 0
    around: RowFrame | None = None
    variables: dict[str, Value] = dataclasses.field(default_factory=dict)
    computed: dict[tree.Node, Value] = dataclasses.field(default_factory=dict)
    reads: dict[tree.Node, Any] = dataclasses.field(default_factory=dict)  # for the tracing evaluator
    calls: dict[tree.Node, RowFrame] = dataclasses.field(default_factory=dict)
    known_calls: dict[Hashable, Value] | None = None  # at the root: formulas of whole items, which checks share
    # What the variables are, for those who explain: a formula's parameters, or the entries at a position of a loop.
    formula: Definition | None = None
    caller: tuple[tree.Apply, RowFrame] | None = None  # see `RowEvaluator.entered`
    loop: tree.Loop | None = None
    position: int = 0

    def at(self, level: int) -> RowFrame:
        frame = self
        while frame.level > level and frame.around:
            frame = frame.around
        return frame


class RowEvaluator:
    """`readings` says which reading each formula takes, and `met` gathers the formulas that have several."""

    def __init__(
        self,
        dataset: Dataset,
        readings: Mapping[Formula, int] | None = None,
        numbers: Numbers | None = None,
        shared: Work | None = None,
    ) -> None:
        self.dataset, self.readings, self.numbers = dataset, readings or {}, numbers or Numbers()
        self.met: dict[Formula, None] = {}
        self.root = RowFrame()
        self.work, self._most_work = 0, most_values_for_one(size := dataset.size)
        self.shared = shared or Work(size)  # with other subjects and checks, while `work` is of one subject

    def value(self, node: tree.Node, frame: RowFrame) -> Value:
        if not node.free >> frame.level:
            frame = frame.at(node.level)
        if type(node) is tree.Variable:
            return frame.variables[node.name]
        if (known := frame.computed.get(node)) is None:
            self._spend()
            known = frame.computed[node] = _COMPUTE[type(node)](self, node, frame)
            if node.type.of and known.state == KNOWN and type(node) is not tree.Step:
                self._spend(len(known.data))
        return known

    def expand(self, loops: list[tree.Loop], frame: RowFrame, level: int) -> Iterator[tuple[RowFrame, Value]]:
        """The frame of each turn of the loops, and whether that turn is certain."""
        return (turn for turn in self._turns(loops, frame, level, TRUE) if not turn[1].false)

    def _turns(
        self, loops: list[tree.Loop], frame: RowFrame, level: int, belongs: Value
    ) -> Iterator[tuple[RowFrame, Value]]:
        """Also the turns that a condition rules out, since what it assumed bears on the result."""
        if not loops or belongs.false:
            yield frame, belongs
            return
        loop = loops[0]
        sources = [self.value(source, frame) for source in loop.sources]
        if len(sources) > 1:
            uneven = [undefined(_UNEVEN)] if len({len(source.entries) for source in sources}) > 1 else []
            together = resting_on([*map(lists.membership, sources), *uneven])
            sources = sources if together.state == KNOWN else [together] * len(sources)
        carried = resting_on([belongs, *(source for source in sources if source.state == KNOWN)], True)
        for position, entries in enumerate(zip(*(source.entries for source in sources), strict=True)):
            self._spend()
            variables = {name: entry.value for name, entry in zip(loop.names, entries, strict=True)}
            inside = RowFrame(level, frame, variables, loop=loop, position=position)
            tests = (self.value(condition, inside) for condition in loop.conditions)
            kept = every(itertools.chain((carried, entries[0].belongs), tests))
            if len(loops) == 1:
                yield inside, kept
            else:
                yield from self._turns(loops[1:], inside, level + 1, kept)

    def validity(self, guards: list[Guard], frame: RowFrame) -> Value:
        """Known if all the guards hold, and undefined with its reason if one does not."""
        tests = []
        for guard in guards:
            tests.append(self.value(guard.holds, frame))
            if tests[-1].false:
                return undefined(guard.otherwise).noting(tests[-1].notes)
        return resting_on(tests, True)

    def inside(self, node: tree.Apply, frame: RowFrame) -> RowFrame:
        """The frame in which a called formula is worked out."""
        frame = frame.at(node.level)
        if node not in frame.calls:
            pairs = zip(node.target.parameters, node.arguments, strict=True)
            variables = {parameter.name: self.value(argument, frame) for parameter, argument in pairs}
            frame.calls[node] = RowFrame(1, self.root, variables, formula=node.target)
        return frame.calls[node]

    def entered(self, node: tree.Apply, frame: RowFrame) -> RowFrame:
        """A view of that frame which knows its caller. The frame itself must not, or they would keep each other."""
        own, caller = self.inside(node, frame), (node, frame.at(node.level))
        return RowFrame(1, own.around, own.variables, own.computed, own.reads, own.calls, None, own.formula, caller)

    def body(self, formula: Formula) -> tree.Node:
        return formula.readings[self.readings.get(formula, 0)].value

    def owner(self, node: tree.Read, frame: RowFrame) -> Value:
        return self.value(node.owner, frame) if node.owner else Value(0)

    def called(self, node: tree.Apply, frame: RowFrame) -> Value:
        inside = self.inside(node, frame)
        if not node.target.takes_items:
            return self.applied(called(node), inside)
        known = self.root.known_calls = self.root.known_calls or {}
        key = (node.target, *[(value.data, value.state, value.notes) for value in inside.variables.values()])
        if key not in known:
            before, known[key] = self.work, self.applied(called(node), inside)
            self.work = before  # it serves all the subjects, and is paid for from their common allowance
        return known[key]

    def applied(self, target: Formula | Table, inside: RowFrame) -> Value:
        arguments = list(inside.variables.values())
        if isinstance(target, Table):
            return look_up(self.numbers, target, arguments).noting([target])
        if len(target.readings) > 1:
            self.met[target] = None
        result = self.validity(target.guards, inside)
        if result.state == KNOWN:
            result = self.value(self.body(target), inside).noting(result.notes)
        for parameter, argument in zip(target.parameters, arguments, strict=True):
            if cause := self._out_of_range(parameter, argument):
                whole = lists.contents(result) if target.type.kind == "list" else result
                others = Value(None, whole.state, frozenset(n for n in whole.notes if not isinstance(n, Text)))
                result = resting_on([others, undefined(target.label + ": " + cause)])
        return result.noting([target]) if target.note or len(target.readings) > 1 else result

    def _spend(self, values: int = 1) -> None:
        self.work += values
        if self.work > self._most_work:
            raise TooMuchWork
        self.shared.spend(self.numbers.steps * values)

    def _read(self, node: tree.Read, frame: RowFrame) -> Value:
        return fields.read(self.dataset, self.numbers, node.source, self.owner(node, frame), node.evidence)

    def _constant(self, node: tree.Constant, _: RowFrame) -> Value:
        return Value(self.numbers.of(int(node.value)) if node.type.kind == "date" else node.value)

    def _compare(self, node: tree.Compare, frame: RowFrame) -> Value:
        if len(node.ops) == 1:
            return self.link(node, 0, frame)
        return every(self.link(node, n, frame) for n in range(len(node.ops)))

    def link(self, node: tree.Compare, n: int, frame: RowFrame) -> Value:
        """One comparison of a chain."""
        left, right = node.operands[n : n + 2]
        test = functools.partial(holds, node.ops[n], numeric=left.type.kind in ("number", "date"))
        return computed(test, self.value(left, frame), self.value(right, frame))

    def _comprehension(self, node: tree.Comprehension, frame: RowFrame) -> Value:
        turns = list(self._turns(node.loops, frame, node.first_level, TRUE))
        entries = [ListEntry(self.value(node.element, inside), kept) for inside, kept in turns if not kept.false]
        return resting_on((kept for _, kept in turns if kept.false), entries)

    def _operation(self, node: tree.Operation, frame: RowFrame) -> Value:
        op = node.op
        if op in ("and", "or"):
            return (every if op == "and" else some)(self.value(operand, frame) for operand in node.operands)
        if op == "if":
            condition = self.value(node.operands[0], frame)
            if condition.state != KNOWN:
                return condition
            return self.value(node.operands[1 if condition.data else 2], frame).noting(condition.notes)
        values = [self.value(operand, frame) for operand in node.operands]
        match op, node.operands[0].type.kind if values else "":
            case "list", _:
                return lists.certain(values)
            case "not", _:
                return negated(values[0])
            case "neg", _:
                return computed(lambda x: -x, values[0])
            case "in" | "not in", kind:
                same = functools.partial(holds, "==", numeric=kind in ("number", "date"))
                found = lists.exists(values[1], lambda entry: computed(same, values[0], entry))
                return found if op == "in" else negated(found)
            case "index", _:
                return lists.indexed(self.numbers, *values)
            case "+", "list":
                notes = resting_on(value for value in values if value.state == KNOWN).notes
                return Value(values[0].entries + values[1].entries, notes=notes)
            case "-", "date":
                return computed(lambda end, start: self.numbers.of(years_between(int(start), int(end))), *values)
        if op == "^":
            self.shared.spend(self.numbers.function_steps)
        return computed(functools.partial(self.numbers.operate, op), *values)

    def _call(self, node: tree.Call, frame: RowFrame) -> Value:
        name, numbers = node.name, self.numbers
        if name in ("given", "default"):
            return self._fallback(node, frame)
        values = [self.value(argument, frame) for argument in node.arguments]
        if name == "known":
            return Value(True, notes=values[0].notes) if values[0].state == KNOWN else Value(False)
        if name in _REDUCTIONS:
            return lists.reduced(numbers, name, values[0] if len(values) == 1 else lists.certain(values))
        if name in ("running_sum", "sorted", "distinct"):
            return lists.transformed(numbers, name, values[0])
        if name in NATIVES:
            return natives.call(numbers, NATIVES[name], node, values, self.shared)
        if name == "sublayers":
            members = self.dataset.model.children(node.type.element.path)

            def extent(layer: Value, end: str) -> Value:
                return fields.read(self.dataset, numbers, members[end], layer)

            return lists.sublayers(numbers, values[0], extent, values[1:])
        if name == "elapsed":
            return computed(lambda start, end: (end - start) * numbers.of(parse_unit("day").scale), *values)
        if name == "range":
            return computed(functools.partial(lists.whole_numbers, numbers), *values)
        if name == "average":
            return computed(functools.partial(lists.average, numbers), *map(lists.contents, values[:2]), *values[2:])
        if name == "interpolate":
            return computed(lists.interpolated, values[0], *map(lists.contents, values[1:]))
        self.shared.spend(numbers.function_steps)
        return computed(functools.partial(numbers.function, name), values[0])

    def _fallback(self, node: tree.Call, frame: RowFrame) -> Value:
        wanted = node.arguments[0]
        assert isinstance(wanted, tree.Read)
        owner = self.owner(wanted, frame)
        given = fields.is_given(self.dataset, wanted.source, owner)
        if node.name == "given" or given.state != KNOWN:
            return given
        if given.data:
            return self.value(wanted, frame)
        fallback = self.value(node.arguments[1], frame)
        if fallback.state != KNOWN:
            return fallback
        shown = value_text(fallback, node.type, self.dataset)
        return fallback.noting([*owner.notes, Assumed(wanted.source.path, fields.row_of(owner.data), shown)])

    def _out_of_range(self, parameter: Parameter, argument: Value) -> Text | None:
        field, kind = parameter.field, parameter.type.of or parameter.type
        if kind.kind == "item":
            return None
        values = [e.value for e in argument.entries if e.belongs.true] if parameter.type.of else [argument]
        for data in (value.data for value in values if value.state == KNOWN):
            if not self._allowed(parameter, data):
                allowed = bounds_text(field) or _choices(field) or Text("whole", "целое")
                outside = Text(" is outside the valid range (", " — вне области применения (")
                return parameter.wording + " = " + plain_text(data, kind, 7) + outside + allowed + ")"
        return None

    def _allowed(self, parameter: Parameter, data: Any) -> bool:
        field = parameter.field
        if field.kind not in ("number", "integer"):
            return not field.choices or data in field.choices
        whole = field.kind == "number" or self.numbers.whole(data) is not None
        return whole and within_bounds(float(data) / field.unit.factor, field)


def _choices(field: Field) -> Text:
    return Text(", ".join(field.choices), ", ".join(label.ru for label in field.choices.values()))


_COMPUTE: dict[type, Callable[[RowEvaluator, Any, RowFrame], Value]] = {
    tree.Read: RowEvaluator._read,
    tree.Operation: RowEvaluator._operation,
    tree.Step: lambda self, node, frame: self.value(node.target, frame),
    tree.Compare: RowEvaluator._compare,
    tree.Comprehension: RowEvaluator._comprehension,
    tree.Call: RowEvaluator._call,
    tree.Apply: lambda self, node, frame: self.called(node, frame),
    tree.Part: lambda self, node, frame: natives.part(self.numbers, self.value(node.owner, frame), node.name),
    tree.Number: lambda self, node, _: Value(self.numbers.of(node.value)),
    tree.Constant: RowEvaluator._constant,
    tree.Name: lambda self, _, __: Value(self.numbers.settled(self.numbers.pi)),
}

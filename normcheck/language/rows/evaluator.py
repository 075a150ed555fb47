"""Walks a typed tree for one subject."""

from __future__ import annotations

import dataclasses
import functools
import itertools
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from normcheck.core.text import Text
from normcheck.core.units import parse_unit
from normcheck.language import tree
from normcheck.language.callees import Definition, Parameter
from normcheck.language.dates import years_between
from normcheck.language.definitions import Formula, Guard, Table, called
from normcheck.language.faults import TooMuchWork, Undefined
from normcheck.language.logic import KNOWN, most_values_for_one
from normcheck.language.natives import NATIVES
from normcheck.language.rows import fields, lists, natives
from normcheck.language.rows.display import plain_text, value_text
from normcheck.language.rows.lists import computed
from normcheck.language.rows.numbers import Numbers, holds
from normcheck.language.rows.tables import look_up
from normcheck.language.rows.values import FALSE, TRUE, Assumed, ListEntry, Value, every, negated, resting_on, undefined
from normcheck.language.work import Work
from normcheck.model.dataset import Dataset
from normcheck.model.fields import Field
from normcheck.model.values import bounds_text, within_bounds

_UNEVEN = Text("lists that go side by side differ in length", "списки, перебираемые совместно, имеют разную длину")
_PROJECT = Value(0)
_ARITHMETIC = frozenset("+-*/^")
_REDUCTIONS = ("all", "any", "count", "sum", "mean", "min", "max", "first", "last")


@dataclass(slots=True, eq=False, repr=False)
class RowFrame:
    """The variables of one level, and all that has been computed from them."""

    level: int = 0
    around: RowFrame | None = None
    variables: dict[str, Value] = dataclasses.field(default_factory=dict)
    computed: dict[tree.Node, Value] = dataclasses.field(default_factory=dict)
    reads: dict[tree.Node, Any] = dataclasses.field(default_factory=dict)  # for the tracing evaluator
    calls: dict[tree.Node, RowFrame] = dataclasses.field(default_factory=dict)
    known_calls: dict[Hashable, Value] | None = None  # at the root: fields, and calls that recur, which checks share
    # What the variables are, for those who explain: a formula's parameters, or the entries at a position of a loop.
    formula: Definition | None = None
    caller: tuple[tree.Apply, RowFrame] | None = None  # see `RowEvaluator.entered`
    loop: tree.Loop | None = None
    position: int = 0

    def afresh(self) -> RowFrame:
        """The same turn of a loop, with nothing computed."""
        return RowFrame(self.level, self.around, self.variables, {}, {}, {}, None, None, None, self.loop, self.position)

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
        self._steps, self._compute = self.numbers.steps, _ways(type(self))  # type: ignore[arg-type]

    def value(self, node: tree.Node, frame: RowFrame) -> Value:
        """It runs for every part of every expression, so `RowFrame.at` and `_spend` are written out in it."""
        free = node.free
        while not free >> frame.level and frame.around:
            frame = frame.around
        if type(node) is tree.Variable:
            return frame.variables[node.name]
        if (known := frame.computed.get(node)) is None:
            self.work += 1
            self.shared.left -= self._steps
            if self.work > self._most_work or self.shared.left < 0:
                raise TooMuchWork
            known = frame.computed[node] = self._compute[type(node)](self, node, frame)
            if node.type.of and known.state == KNOWN and type(node) is not tree.Step:
                self._spend(len(known.data))
        return known

    def expand(self, loops: list[tree.Loop], frame: RowFrame, level: int) -> Iterator[tuple[RowFrame, Value]]:
        """The frame of each turn of the loops, and whether that turn is certain."""
        return (turn for turn in self.turns(loops, frame, level) if turn[1].data or turn[1].state)

    def turns(self, loops: list[tree.Loop], frame: RowFrame, level: int) -> Iterable[tuple[RowFrame, Value]]:
        """Also the turns that a condition rules out, since what it assumed bears on the result."""
        return self._turns(loops, frame, level, TRUE)

    def _turns(
        self, loops: list[tree.Loop], frame: RowFrame, level: int, belongs: Value
    ) -> Iterator[tuple[RowFrame, Value]]:
        if not loops or belongs.false:
            yield frame, belongs
            return
        loop = loops[0]
        sources = [self.value(source, frame) for source in loop.sources]
        if len(sources) > 1:
            uneven = [undefined(_UNEVEN)] if len({len(source.entries) for source in sources}) > 1 else []
            together = resting_on([*map(lists.membership, sources), *uneven])
            sources = sources if together.state == KNOWN else [together] * len(sources)
        carried = belongs
        if belongs is not TRUE or sources[0].notes or len(sources) > 1:
            carried = resting_on([belongs, *(source for source in sources if source.state == KNOWN)], True)
        names, conditions, is_last = loop.names, loop.conditions, len(loops) == 1
        is_plain = carried.state == KNOWN and not carried.notes
        for position, entries in enumerate(zip(*[source.entries for source in sources], strict=True)):
            self.work += 1
            self.shared.left -= self._steps
            if self.work > self._most_work or self.shared.left < 0:
                raise TooMuchWork
            first = entries[0]
            variables = {names[0]: first.value}
            if len(names) > 1:
                variables = {name: entry.value for name, entry in zip(names, entries, strict=True)}
            inside = RowFrame(level, frame, variables, {}, {}, {}, None, None, None, loop, position)
            if is_plain and first.belongs is TRUE and len(conditions) < 2:
                kept = self.value(conditions[0], inside) if conditions else TRUE
                kept = every((kept,)) if kept.state or kept.notes else TRUE if kept.data else kept
            else:
                tests = (self.value(condition, inside) for condition in conditions)
                kept = every(itertools.chain((carried, first.belongs), tests))
            if is_last:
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
        while not node.free >> frame.level and frame.around:
            frame = frame.around
        if (inside := frame.calls.get(node)) is None:
            variables = {}
            for n, parameter in enumerate(node.target.parameters):
                variables[parameter.name] = self.value(node.arguments[n], frame)
            inside = frame.calls[node] = RowFrame(1, self.root, variables, {}, {}, {}, None, node.target)
        return inside

    def entered(self, node: tree.Apply, frame: RowFrame) -> RowFrame:
        """A view of that frame which knows its caller. The frame itself must not, or they would keep each other."""
        own, caller = self.inside(node, frame), (node, frame.at(node.level))
        return RowFrame(1, own.around, own.variables, own.computed, own.reads, own.calls, None, own.formula, caller)

    def body(self, formula: Formula) -> tree.Node:
        return formula.readings[self.readings.get(formula, 0)].value

    def owner(self, node: tree.Read, frame: RowFrame) -> Value:
        return self.value(node.owner, frame) if node.owner else _PROJECT

    def called(self, node: tree.Apply, frame: RowFrame) -> Value:
        target = node.target
        if not target.recurs:
            return self.applied(called(node), self.inside(node, frame))
        known = self.root.known_calls or self._remembered()
        key: list[Hashable] = [target]
        for argument in node.arguments:
            value = self.value(argument, frame)
            key.append((value.data, value.state, value.notes) if value.state or value.notes else value.data)
        if (result := known.get(call := tuple(key))) is None:
            before = self.work
            result = known[call] = self.applied(called(node), self.inside(node, frame))
            self.work = before  # it serves all the subjects, and is paid for from their common allowance
        return result

    def applied(self, target: Formula | Table, inside: RowFrame) -> Value:
        if isinstance(target, Table):
            return look_up(self.numbers, target, list(inside.variables.values())).noting([target])
        if len(target.readings) > 1:
            self.met[target] = None
        if not target.guards:
            result = self.value(self.body(target), inside)
        elif (result := self.validity(target.guards, inside)).state == KNOWN:
            result = self.value(self.body(target), inside).noting(result.notes)
        for parameter in target.bounded:
            if cause := self._out_of_range(parameter, inside.variables[parameter.name]):
                whole = lists.contents(result) if target.type.kind == "list" else result
                others = Value(None, whole.state, frozenset(n for n in whole.notes if not isinstance(n, Text)))
                result = resting_on([others, undefined(target.label + ": " + cause)])
        return result.noting([target]) if target.note or len(target.readings) > 1 else result

    def _spend(self, values: int = 1) -> None:
        self.work += values
        if self.work > self._most_work:
            raise TooMuchWork
        self.shared.spend(self._steps * values)

    def _read(self, node: tree.Read, frame: RowFrame) -> Value:
        owner = self.owner(node, frame)
        if owner.state or owner.notes or type(owner.data) is not int:
            return fields.read(self.dataset, self.numbers, node.source, owner, node.evidence)
        known, key = self.root.known_calls or self._remembered(), (node.source.path, owner.data, node.evidence)
        if (value := known.get(key)) is None:
            value = known[key] = fields.read(self.dataset, self.numbers, node.source, owner, node.evidence)
        return value

    def _remembered(self) -> dict[Hashable, Value]:
        if self.root.known_calls is None:
            self.root.known_calls = {}
        return self.root.known_calls

    def _constant(self, node: tree.Constant, _: RowFrame) -> Value:
        return Value(self.numbers.of(int(node.value)) if node.type.kind == "date" else node.value)

    def link(self, node: tree.Compare, n: int, frame: RowFrame) -> Value:
        """One comparison of a chain."""
        return self._compare(node, frame, n)

    def _compare(self, node: tree.Compare, frame: RowFrame, n: int | None = None) -> Value:
        if n is None:
            if len(node.ops) > 1:
                return every(self._compare(node, frame, n) for n in range(len(node.ops)))
            n = 0
        operands = node.operands
        left, right = self.value(operands[n], frame), self.value(operands[n + 1], frame)
        numeric = operands[n].type.kind in ("number", "date")
        if left.state or right.state:
            return resting_on((left, right))
        truth = holds(node.ops[n], left.data, right.data, numeric)
        if left.notes or right.notes:
            return Value(truth, KNOWN, left.notes | right.notes)
        return TRUE if truth else FALSE

    def listed(self, node: tree.Comprehension, frame: RowFrame) -> Value:
        entries, ruled_out = [], []
        for inside, kept in self.turns(node.loops, frame, node.first_level):
            if kept.data or kept.state:
                entries.append(ListEntry(self.value(node.element, inside), kept))
            elif kept.notes:
                ruled_out.append(kept)
        return resting_on(ruled_out, entries) if ruled_out else Value(entries)

    def _operation(self, node: tree.Operation, frame: RowFrame) -> Value:
        op = node.op
        if op in ("and", "or"):
            return self._connected(node.operands, frame, op == "or")
        if op == "if":
            condition = self.value(node.operands[0], frame)
            if condition.state != KNOWN:
                return condition
            chosen = self.value(node.operands[1 if condition.data else 2], frame)
            return chosen.noting(condition.notes) if condition.notes else chosen
        if op == "not":
            operand = self.value(node.operands[0], frame)
            return negated(operand) if operand.state or operand.notes else FALSE if operand.data else TRUE
        if op in _ARITHMETIC and node.operands[0].type.kind == "number":
            left, right = self.value(node.operands[0], frame), self.value(node.operands[1], frame)
            if op == "^":
                self.shared.spend(self.numbers.function_steps)
            if left.state or right.state:
                return resting_on((left, right))
            notes = left.notes | right.notes if left.notes and right.notes else left.notes or right.notes
            try:
                return Value(self.numbers.operate(op, left.data, right.data), KNOWN, notes)
            except Undefined as error:
                return undefined(error.cause).noting(notes)
        values = [self.value(operand, frame) for operand in node.operands]
        match op, node.operands[0].type.kind if values else "":
            case "list", _:
                return lists.certain(values)
            case "neg", _:
                return computed(lambda x: -x, values[0])
            case "in" | "not in", kind:
                if found := lists.among_words(*values) if kind == "text" else None:
                    return found if op == "in" else negated(found)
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
        return computed(functools.partial(self.numbers.operate, op), *values)

    def _connected(self, operands: list[tree.Node], frame: RowFrame, deciding: bool) -> Value:
        """`every` or `some`, by the truth that decides."""
        seen = []
        for operand in operands:
            value = self.value(operand, frame)
            if value.state == KNOWN and bool(value.data) is deciding:
                return value
            if value.state or value.notes:
                seen.append(value)
        return resting_on(seen, not deciding) if seen else FALSE if deciding else TRUE

    def _call(self, node: tree.Call, frame: RowFrame) -> Value:
        name, numbers = node.name, self.numbers
        if name in ("given", "default"):
            return self._fallback(node, frame)
        if name in ("all", "any", "first") and (decided := self.decided_early(node, frame)):
            return decided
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

    def decided_early(self, node: tree.Call, frame: RowFrame) -> Value | None:
        """Here every turn of a loop is gone through."""
        return None

    def _fallback(self, node: tree.Call, frame: RowFrame) -> Value:
        wanted = node.arguments[0]
        assert isinstance(wanted, tree.Read)
        owner = self.owner(wanted, frame)
        if node.name == "given" and type(owner.data) is int and not owner.notes:
            return FALSE if self.dataset.get(wanted.source.path, owner.data) is None else TRUE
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
        if parameter.type.of is None and (argument.state or self._allowed(parameter, argument.data)):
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


@functools.cache
def _ways(kind: type[RowEvaluator]) -> dict[type, Callable[[RowEvaluator, Any, RowFrame], Value]]:
    """How an evaluator of this kind computes each kind of node."""
    return {
        tree.Read: kind._read,
        tree.Operation: kind._operation,
        tree.Step: lambda self, node, frame: self.value(node.target, frame),
        tree.Compare: kind._compare,
        tree.Comprehension: kind.listed,
        tree.Call: kind._call,
        tree.Apply: kind.called,
        tree.Part: lambda self, node, frame: natives.part(self.numbers, self.value(node.owner, frame), node.name),
        tree.Number: lambda self, node, _: Value(self.numbers.of(node.value)),
        tree.Constant: kind._constant,
        tree.Name: lambda self, _, __: Value(self.numbers.settled(self.numbers.pi)),
    }

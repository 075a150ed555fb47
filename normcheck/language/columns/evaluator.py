"""Walks a typed tree over whole columns."""

from __future__ import annotations

import dataclasses
import functools
import operator
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcheck.core.units import parse_unit
from normcheck.language import tree
from normcheck.language.columns import arithmetic, fields, lists, natives
from normcheck.language.columns.arithmetic import both, compare, either, finite, negation
from normcheck.language.columns.memo import Memo
from normcheck.language.columns.ranges import out_of_range
from normcheck.language.columns.tables import look_up
from normcheck.language.columns.values import (
    Column,
    Lists,
    blank,
    choose,
    dtype_of,
    spoil,
    states,
    worst,
)
from normcheck.language.definitions import Formula, Guard, Table, called
from normcheck.language.faults import TooMuchWork
from normcheck.language.logic import KNOWN, MOST_NODES, MOST_PIECES, most_values
from normcheck.language.natives import NATIVES
from normcheck.language.work import COLUMN, ROW, VALUE, Work
from normcheck.model.dataset import Array, Dataset


@dataclass(slots=True)
class ColumnFrame:
    """The rows at one level of variables. `origin` gives, for each of them, its row in the frame around."""

    size: int
    level: int = 0
    around: ColumnFrame | None = None
    origin: Array | None = None
    variables: dict[str, Any] = dataclasses.field(default_factory=dict)
    computed: dict[tree.Node, Any] = dataclasses.field(default_factory=dict)

    def without_values(self) -> ColumnFrame:
        """All that tells its rows apart, and nothing that was computed for them."""
        return ColumnFrame(
            self.size, self.level, self.around and self.around.without_values(), self.origin, self.variables
        )

    def only(self, rows: Array) -> ColumnFrame:
        assert self.origin is not None
        variables = {name: value.take(rows) for name, value in self.variables.items()}
        return ColumnFrame(len(rows), self.level, self.around, self.origin[rows], variables)


@dataclass(slots=True)
class Expansion:
    """The rows that loops go through: for each, the row that it came from and the doubt that it belongs."""

    frame: ColumnFrame
    owners: Array
    doubt: Array


class ColumnEvaluator:
    """`readings` says which reading each formula takes, and `met` gathers the formulas that have several.

    Evaluators of one project may share a `memo` and their `work`. Values are never changed once they are made.
    """

    def __init__(
        self,
        dataset: Dataset,
        readings: Mapping[Formula, int] | None = None,
        memo: Memo | None = None,
        work: Work | None = None,
    ) -> None:
        self.dataset, self.readings, self.memo = dataset, readings or {}, memo or Memo()
        self.met: dict[Formula, None] = {}
        self.root = ColumnFrame(1)
        self._nodes, self._values = MOST_NODES, most_values(size := dataset.size)
        self.work = work or Work(size)

    def value(self, node: tree.Node, frame: ColumnFrame) -> Any:
        """A `Column`, or `Lists` for a list, with one entry for each row of the frame. Call it under `quiet`."""
        if not node.free >> frame.level and frame.level:
            if node.free <= 1:
                single = self.value(node, self.root)
                return single if frame.size == 1 else self._once(("repeat", frame.size), _repeat(frame.size), single)
            assert frame.around is not None
            return self.value(node, frame.around).take(frame.origin)
        if (value := frame.computed.get(node)) is None:
            self._spend(frame.size)
            value = frame.computed[node] = _COMPUTE[type(node)](self, node, frame)
        return value

    def _once(self, operation: Hashable, compute: Callable[..., Any], *operands: Any) -> Any:
        """`compute(*operands)`, unless it has been done before. What may depend on a reading is not kept."""
        key = self.memo.key(operation, operands)
        if known := self.memo.results.get(key):
            self._nodes -= known[1]  # so that what is too much for the other evaluator is refused here, and quickly
            return known[0]
        before, value = self._nodes, compute(*operands)
        if not self.met:
            self.memo.keep(key, value, before - self._nodes)
        return value

    def _spend(self, values: int) -> None:
        self._nodes, self._values = self._nodes - 1, self._values - values
        if self._nodes < 0 or self._values < 0:
            raise TooMuchWork
        self.work.spend(COLUMN + VALUE * values)

    def _each(self, nodes: list[tree.Node], frame: ColumnFrame) -> list[Any]:
        """The values of operands whose lists are about to be gone through."""
        values = [self.value(node, frame) for node in nodes]
        for value in values:
            if type(value) is Lists:
                self._spend(value.size)
        return values

    def expand(self, loops: list[tree.Loop], frame: ColumnFrame, level: int) -> Expansion:
        owners, doubt = np.arange(frame.size), states(frame.size)
        for offset, loop in enumerate(loops):
            sources = self._each(loop.sources, frame)
            if len(sources) > 1:
                uneven = np.any([source.counts != sources[0].counts for source in sources], axis=0)
                state = Column(uneven, worst(*(source.certainty() for source in sources))).undefined_where(uneven).state
                sources = [spoil(value, state, node.type) for value, node in zip(sources, loop.sources, strict=True)]
            origin, _, own_doubt = sources[0].flat()
            variables = {n: self._once("entries", _entries, s) for n, s in zip(loop.names, sources, strict=True)}
            frame = ColumnFrame(len(origin), level + offset, frame, origin, variables)
            owners, doubt = (owners[origin], worst(doubt[origin], own_doubt)) if offset else (origin, own_doubt)
            for condition in loop.conditions:
                test = self.value(condition, frame)
                doubt = worst(doubt, test.state)
                if len(kept := (~test.false).nonzero()[0]) < frame.size:
                    frame, owners, doubt = frame.only(kept), owners[kept], doubt[kept]
        return Expansion(frame, owners, doubt)

    def validity(self, guards: list[Guard], frame: ColumnFrame) -> Array:
        """KNOWN where all the guards hold, UNDEFINED where one does not, and otherwise their state."""
        if not guards:
            return states(frame.size)
        holds: Column = functools.reduce(both, [self.value(guard.holds, frame) for guard in guards])
        return holds.undefined_where(holds.false).state

    def _read(self, node: tree.Read, frame: ColumnFrame) -> Any:
        read = functools.partial(fields.read, self.dataset, node)
        return self._once(("read", node.source.path, node.evidence), read, self._owners(node, frame))

    def _owners(self, node: tree.Read, frame: ColumnFrame) -> Any:
        return self.value(node.owner, frame) if node.owner else self._once("project", _project)

    def _constant(self, node: tree.Node, frame: ColumnFrame) -> Any:
        value = (
            node.amount if isinstance(node, tree.Number) else node.value if isinstance(node, tree.Constant) else np.pi
        )
        return self._once((node.type.kind, value), lambda: Column(np.array([value], dtype_of(node.type)), states(1)))

    def _compare(self, node: tree.Compare, frame: ColumnFrame) -> Any:
        values = [self.value(operand, frame) for operand in node.operands]
        links = [self._once(op, functools.partial(compare, op), *values[n : n + 2]) for n, op in enumerate(node.ops)]
        return functools.reduce(both, links)

    def _comprehension(self, node: tree.Comprehension, frame: ColumnFrame) -> Lists:
        inside = self.expand(node.loops, frame, node.first_level)
        return Lists.gathered(frame.size, inside.owners, self.value(node.element, inside.frame), inside.doubt)

    def _choice(self, condition: Column, node: tree.Node, frame: ColumnFrame) -> Any:
        """The last two children of the node are the branches. One that no row takes is not evaluated."""
        result = None
        for taken, branch in zip((condition.true, condition.false), node.children()[-2:], strict=True):
            if count := np.count_nonzero(taken):
                value = self.value(branch, frame)
                if count == frame.size and branch.type.of is node.type.of is None:
                    return value
                result = choose(taken, value, result or blank(node.type, condition.state))
        return result or blank(node.type, condition.state)

    def _operation(self, node: tree.Operation, frame: ColumnFrame) -> Any:
        op = node.op
        if op == "if":
            return self._choice(self.value(node.operands[0], frame), node, frame)
        if op in ("and", "or"):
            result = self.value(node.operands[0], frame)
            for operand in node.operands[1:]:
                if np.count_nonzero(result.false if op == "and" else result.true) == frame.size:
                    break
                result = self._once(op, both if op == "and" else either, result, self.value(operand, frame))
            return result
        if op == "index":
            return lists.indexed(*(self.value(operand, frame) for operand in node.operands))
        if not node.operands:
            return blank(node.type, states(frame.size))
        compute = _OPERATIONS.get((op, node.operands[0].type.kind)) or _OPERATIONS[op]
        return self._once(op, compute, *self._each(node.operands, frame))

    def _call(self, node: tree.Call, frame: ColumnFrame) -> Any:
        name, first = node.name, node.arguments[0]
        if name in ("given", "default"):
            assert isinstance(first, tree.Read)
            given = fields.is_given(self.dataset, first.source, self._owners(first, frame))
            return given if name == "given" else self._choice(given, node, frame)
        return self._once(name, functools.partial(self._function, node), *self._each(node.arguments, frame))

    def _function(self, node: tree.Call, *values: Any) -> Any:
        name = node.name
        if name in arithmetic.FUNCTIONS:
            return finite(arithmetic.FUNCTIONS[name](values[0].data), values[0])
        if name in lists.REDUCTIONS:
            return lists.REDUCTIONS[name](values[0] if len(values) == 1 else lists.literal(*values))
        if name in NATIVES:
            return natives.call(NATIVES[name], values, self.work)
        if name in _BY_ROW:
            self.work.spend(ROW * _BY_ROW[name] * _rows(values[0]))
        if name in lists.TRANSFORMS:
            return lists.TRANSFORMS[name](values[0], node.type.element)
        if name == "sublayers":
            members = self.dataset.model.children(node.type.element.path)

            def extent(layers: Column, end: str) -> Column:
                return fields.read_value(self.dataset, members[end], layers)

            return lists.sublayers(values[0], extent, values[1:], node.type.element)
        if name == "elapsed":
            return finite((values[1].data - values[0].data) * parse_unit("day").factor, *values)
        if name == "range":  # before its lists are made
            self.work.spend(VALUE * float(np.nansum(np.clip(values[1].data - values[0].data, 0, MOST_PIECES))))
        return lists.SERIES[name](*values)

    def _apply(self, node: tree.Apply, frame: ColumnFrame) -> Any:
        values = [self.value(argument, frame) for argument in node.arguments]
        return self._once(node.target, functools.partial(self._applied, called(node), frame.size), *values)

    def _applied(self, target: Formula | Table, size: int, *values: Any) -> Any:
        if isinstance(target, Table):
            return look_up(target, list(values), self.work)
        if len(target.readings) > 1:
            self.met[target] = None
        variables = {parameter.name: value for parameter, value in zip(target.parameters, values, strict=True)}
        inside = ColumnFrame(size, 1, self.root, np.zeros(size, int), variables)
        validity = self.validity(target.guards, inside)
        if (invalid := np.count_nonzero(validity)) == size:
            result = blank(target.type, validity)
        else:
            result = self.value(target.readings[self.readings.get(target, 0)].value, inside)
            if invalid or target.type.of:
                result = choose(validity == KNOWN, result, blank(target.type, validity))
        pairs = zip(target.parameters, values, strict=True)
        outside = worst(states(size), *(out_of_range(parameter, value) for parameter, value in pairs))
        if not np.count_nonzero(outside):
            return result
        if isinstance(result, Lists):
            outside = np.where(outside != KNOWN, worst(outside, result.completeness()), outside)
        return spoil(result, outside, target.type)


def quiet() -> np.errstate:
    """Whatever is not finite becomes undefined, so numpy need not warn of it."""
    return np.errstate(all="ignore")


def _project() -> Column:
    return Column(np.zeros(1, int), states(1))


def _rows(value: Any) -> int:
    return len(value.counts if isinstance(value, Lists) else value.data)


def _entries(values: Lists) -> Column:
    return values.flat()[1]


def _repeat(size: int) -> Callable[[Any], Any]:
    return operator.methodcaller("repeat", size)


_BY_ROW = {"sorted": 0.2, "distinct": 0.2, "running_sum": 1, "interpolate": 1, "average": 3}  # in usual rows
_COMPUTE: dict[type, Callable[[ColumnEvaluator, Any, ColumnFrame], Any]] = {
    tree.Read: ColumnEvaluator._read,
    tree.Variable: lambda _, node, frame: frame.variables[node.name],
    tree.Step: lambda self, node, frame: self.value(node.target, frame),
    tree.Compare: ColumnEvaluator._compare,
    tree.Operation: ColumnEvaluator._operation,
    tree.Comprehension: ColumnEvaluator._comprehension,
    tree.Call: ColumnEvaluator._call,
    tree.Apply: ColumnEvaluator._apply,
    tree.Part: lambda self, node, frame: natives.part(self.value(node.owner, frame), node.name, node.type),
    **dict.fromkeys((tree.Number, tree.Constant, tree.Name), ColumnEvaluator._constant),
}
_OPERATIONS: dict[str | tuple[str, str], Callable[..., Any]] = {
    **{op: functools.partial(arithmetic.operate, op) for op in arithmetic.OPERATORS},
    "list": lists.literal,
    "not": negation,
    "neg": lambda value: Column(-value.data, value.state),
    "in": lists.contains,
    "not in": lambda *values: negation(lists.contains(*values)),
    ("+", "list"): lists.concatenated,
    ("-", "date"): arithmetic.date_difference,
}

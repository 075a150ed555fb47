"""Walks a typed tree over whole columns."""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcheck.core.units import parse_unit
from normcheck.language import tree
from normcheck.language.columns import arithmetic, fields, lists, natives
from normcheck.language.columns.arithmetic import both, compare, either, finite, negation
from normcheck.language.columns.memo import Memo
from normcheck.language.columns.ranges import has_range, out_of_range
from normcheck.language.columns.tables import look_up
from normcheck.language.columns.values import (
    ONE_STATE,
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
from normcheck.language.types import Type
from normcheck.language.work import COLUMN, ROW, VALUE, WORD, Work
from normcheck.model.dataset import Array, Dataset


@dataclass(slots=True, eq=False, repr=False)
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


@dataclass(slots=True, eq=False, repr=False)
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
        root: ColumnFrame | None = None,
    ) -> None:
        self.dataset, self.readings, self.memo = dataset, readings or {}, memo or Memo()
        self.met: dict[Formula, None] = {}
        self.root = root or ColumnFrame(1)
        self._nodes, self._values = MOST_NODES, most_values(size := dataset.size)
        self.work = work or Work(size)

    def value(self, node: tree.Node, frame: ColumnFrame) -> Any:
        """A `Column`, or `Lists` for a list, with one entry for each row of the frame. Call it under `quiet`."""
        if frame.level and not node.free >> frame.level:
            if node.free <= 1:
                single = self.root.computed.get(node) or self.value(node, self.root)
                return single if frame.size == 1 else self._once(_repeated, frame.size, single)
            assert frame.around is not None
            return self._once(_taken, None, self.value(node, frame.around), frame.origin)
        if (value := frame.computed.get(node)) is None:
            self._spend(frame.size)
            value = frame.computed[node] = _COMPUTE[type(node)](self, node, frame)
        return value

    def _once(self, compute: Callable[..., Any], how: Hashable, *operands: Any) -> Any:
        """`compute(how, *operands)`, unless it was done before. A call that may depend on a reading is done anew."""
        key = (compute, how, *map(id, operands))
        if known := self.memo.results.get(key):
            self._nodes -= known[1]  # so that what is too much for the other evaluator is refused here, and quickly
            return known[0]
        before = self._nodes
        value = compute(self, how, *operands) if compute in _METHODS else compute(how, *operands)
        may_depend = self.met and compute is ColumnEvaluator._applied
        self.memo.keep(object() if may_depend else key, value, before - self._nodes, operands)
        return value

    def _spend(self, values: int) -> None:
        self._nodes -= 1
        self._values -= values
        self.work.left -= COLUMN + VALUE * values
        if self._nodes < 0 or self._values < 0 or self.work.left < 0:
            raise TooMuchWork

    def _each(self, nodes: list[tree.Node], frame: ColumnFrame) -> list[Any]:
        """The values of operands whose lists are about to be gone through."""
        values = []
        for node in nodes:
            values.append(value := self.value(node, frame))
            if type(value) is Lists:
                self._spend(value.size)
        return values

    def expand(self, loops: list[tree.Loop], frame: ColumnFrame, level: int) -> Expansion:
        owners = doubt = _NO_ROWS
        for offset, loop in enumerate(loops):
            sources = self._each(loop.sources, frame)
            if len(sources) > 1:
                uneven = np.any([source.counts != sources[0].counts for source in sources], axis=0)
                state = Column(uneven, worst(*(source.certainty() for source in sources))).undefined_where(uneven).state
                sources = [spoil(value, state, node.type) for value, node in zip(sources, loop.sources, strict=True)]
            origin, _, own_doubt = sources[0].flat()
            variables = {name: source.flat()[1] for name, source in zip(loop.names, sources, strict=True)}
            frame = ColumnFrame(len(origin), level + offset, frame, origin, variables)
            owners, doubt = (
                self._once(_nested, None, owners, doubt, origin, own_doubt) if offset else (origin, own_doubt)
            )
            for condition in loop.conditions:
                test = self.value(condition, frame)
                kept, origin, owners, doubt = self._once(_filtered, None, test, origin, owners, doubt)
                if len(kept) < frame.size:
                    variables = {name: self._once(_taken, None, each, kept) for name, each in frame.variables.items()}
                    frame = ColumnFrame(len(kept), frame.level, frame.around, origin, variables)
        return Expansion(frame, owners, doubt)

    def validity(self, guards: list[Guard], frame: ColumnFrame) -> Array:
        """KNOWN where all the guards hold, UNDEFINED where one does not, and otherwise their state."""
        if not guards:
            return ONE_STATE[KNOWN] if frame.size == 1 else states(frame.size)
        holds: Column = functools.reduce(both, [self.value(guard.holds, frame) for guard in guards])
        return holds.undefined_where(holds.false).state if holds.count_of(False) else holds.state

    def _read(self, node: tree.Read, frame: ColumnFrame) -> Any:
        owners = self.value(node.owner, frame) if node.owner else _PROJECT
        key = (node.source.path, node.evidence, id(owners))
        if known := self.memo.results.get(key):
            return known[0]
        value = fields.read(self.dataset, node, owners)
        self.memo.keep(key, value, 0, (owners,))
        return value

    def _constant(self, node: tree.Node, frame: ColumnFrame) -> Any:
        value = (
            node.amount if isinstance(node, tree.Number) else node.value if isinstance(node, tree.Constant) else np.pi
        )
        return _single(dtype_of(node.type), value)

    def _compare(self, node: tree.Compare, frame: ColumnFrame) -> Any:
        result, left = None, self.value(node.operands[0], frame)
        for n, op in enumerate(node.ops, 1):
            right = self.value(node.operands[n], frame)
            link = compare(op, left, right) if frame.size == 1 else self._once(compare, op, left, right)
            result, left = link if result is None else self._once(_connected, "and", result, link), right
        return result

    def _comprehension(self, node: tree.Comprehension, frame: ColumnFrame) -> Any:
        inside = self.expand(node.loops, frame, node.first_level)
        return self._once(
            Lists.gathered, frame.size, inside.owners, self.value(node.element, inside.frame), inside.doubt
        )

    def _choice(self, condition: Column, node: tree.Node, frame: ColumnFrame) -> Any:
        """The last two children of the node are the branches. One that no row takes is not evaluated."""
        result = None
        for truth, branch in zip((True, False), node.children()[-2:], strict=True):
            if count := condition.count_of(truth):
                value = self.value(branch, frame)
                if count == frame.size and branch.type.of is node.type.of is None:
                    return value
                result = self._once(_chosen, truth, condition, value, result, node.type)
        return result or blank(node.type, condition.state)

    def _operation(self, node: tree.Operation, frame: ColumnFrame) -> Any:
        op, operands = node.op, node.operands
        if op in ("and", "or"):
            result, decisive = self.value(operands[0], frame), op == "or"
            for operand in operands[1:]:
                if result.count_of(decisive) == frame.size:
                    break
                other = self.value(operand, frame)
                result = _connected(op, result, other) if frame.size == 1 else self._once(_connected, op, result, other)
            return result
        if op in arithmetic.OPERATORS and operands[0].type.kind == "number":
            return self._once(arithmetic.operate, op, self.value(operands[0], frame), self.value(operands[1], frame))
        if op == "if":
            return self._choice(self.value(operands[0], frame), node, frame)
        if op in ("in", "not in") and (words := _words(operands[1])):
            self.work.spend(WORD * len(words))
            found = self._once(arithmetic.among, words, self.value(operands[0], frame))
            return found if op == "in" else self._once(_called, negation, found)
        if op == "index":
            return lists.indexed(*(self.value(operand, frame) for operand in operands))
        if not operands:
            return blank(node.type, states(frame.size))
        compute = _OPERATIONS.get((op, operands[0].type.kind)) or _OPERATIONS[op]
        return self._once(_called, compute, *self._each(operands, frame))

    def _call(self, node: tree.Call, frame: ColumnFrame) -> Any:
        name, first = node.name, node.arguments[0]
        if name in ("given", "default"):
            assert isinstance(first, tree.Read)
            owners = self.value(first.owner, frame) if first.owner else _PROJECT
            given = self._once(_called, fields.is_given, self.dataset, first.source, owners)
            return given if name == "given" else self._choice(given, node, frame)
        if name == "known":
            return Column(self.value(first, frame).state == KNOWN, states(frame.size))
        return self._once(ColumnEvaluator._function, name, node.type, *self._each(node.arguments, frame))

    def _function(self, name: str, kind: Type, *values: Any) -> Any:
        if name in arithmetic.FUNCTIONS:
            return finite(arithmetic.FUNCTIONS[name](values[0].data), values[0])
        if name in lists.REDUCTIONS:
            return lists.REDUCTIONS[name](values[0] if len(values) == 1 else lists.literal(*values))
        if name in NATIVES:
            return natives.call(NATIVES[name], values, self.work)
        if name in _BY_ROW:
            self.work.spend(ROW * _BY_ROW[name] * _rows(values[0]))
        if name in lists.TRANSFORMS:
            return lists.TRANSFORMS[name](values[0], kind.element)
        if name == "sublayers":
            members = self.dataset.model.children(kind.element.path)

            def extent(layers: Column, end: str) -> Column:
                return fields.read_value(self.dataset, members[end], layers)

            return lists.sublayers(values[0], extent, values[1:], kind.element)
        if name == "elapsed":
            return finite((values[1].data - values[0].data) * parse_unit("day").factor, *values)
        if name == "range":  # before its lists are made
            self.work.spend(VALUE * float(np.nansum(np.clip(values[1].data - values[0].data, 0, MOST_PIECES))))
        return lists.SERIES[name](*values)

    def _apply(self, node: tree.Apply, frame: ColumnFrame) -> Any:
        values = [self.value(argument, frame) for argument in node.arguments]
        if frame.size >= _MANY_ROWS and node.target.takes_only_items:  # loops ask about the same items again and again
            firsts, places = _distinct_rows(values)
            distinct = [self.memo.same_as(value.take(firsts)) for value in values]
            key = (node.target, *map(id, distinct))
            if (result := self.memo.of_items.get(key, (None,))[0]) is None:
                result = self._once(ColumnEvaluator._applied, (called(node), len(firsts)), *distinct)
                if not self.met:
                    self.memo.keep_of_items(key, result, distinct)
            return self._once(_taken, None, result, self.memo.same_as(Column(places, states(frame.size))).data)
        return self._once(ColumnEvaluator._applied, (called(node), frame.size), *values)

    def _applied(self, call: tuple[Formula | Table, int], *values: Any) -> Any:
        target, size = call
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
        ranges = [out_of_range(parameter, value) for parameter, value in pairs if has_range(parameter)]
        if not ranges or not np.count_nonzero(outside := worst(*ranges)):
            return result
        if isinstance(result, Lists):
            outside = np.where(outside != KNOWN, worst(outside, result.completeness()), outside)
        return spoil(result, outside, target.type)


def quiet() -> np.errstate:
    """Whatever is not finite becomes undefined, so numpy need not warn of it."""
    return np.errstate(all="ignore")


@functools.lru_cache(maxsize=4096, typed=True)
def _single(dtype: Any, value: object) -> Column:
    return Column(np.array([value], dtype), ONE_STATE[KNOWN])


def _words(node: tree.Node) -> frozenset[object]:
    """The entries of a list that is written out in words. Any other list has none."""
    if type(node) is not tree.Operation or node.op != "list" or not node.operands:
        return frozenset()
    words = [each.value for each in node.operands if type(each) is tree.Constant and type(each.value) is str]
    return frozenset(words if len(words) == len(node.operands) else ())


def _rows(value: Any) -> int:
    return len(value.counts if isinstance(value, Lists) else value.data)


def _repeated(size: int, value: Any) -> Any:
    return value.repeat(size)


def _taken(_: None, value: Any, rows: Array) -> Any:
    return value.take(rows)


def _called(function: Callable[..., Any], *operands: Any) -> Any:
    return function(*operands)


def _connected(op: str, a: Column, b: Column) -> Column:
    return both(a, b) if op == "and" else either(a, b)


def _chosen(truth: bool, condition: Column, value: Any, otherwise: Any, kind: Type) -> Any:
    return choose(condition.true if truth else condition.false, value, otherwise or blank(kind, condition.state))


def _nested(_: None, owners: Array, doubt: Array, origin: Array, own_doubt: Array) -> tuple[Array, Array]:
    return owners[origin], worst(doubt[origin], own_doubt)


def _filtered(_: None, test: Column, origin: Array, owners: Array, doubt: Array) -> tuple[Array, ...]:
    """The rows that a loop's condition may let through, with their origin, owners and doubt."""
    doubt = worst(doubt, test.state) if np.count_nonzero(test.state) else doubt
    if len(kept := (~test.false).nonzero()[0]) == len(origin):
        return kept, origin, owners, doubt
    return kept, origin[kept], owners[kept], doubt[kept]


def _distinct_rows(items: list[Column]) -> tuple[Array, Array]:
    """The first row of each combination of items, and for each row the place of its combination among those."""
    firsts = places = np.zeros(len(items[0].data), int)
    for column in items:
        codes = np.where(column.state == KNOWN, column.data.astype(int) + 3, column.state)
        _, firsts, places = np.unique(places * (codes.max() + 1) + codes, return_index=True, return_inverse=True)
    return firsts, places


_MANY_ROWS = 100
_PROJECT, _NO_ROWS = _single(int, 0), np.zeros(0, int)
_METHODS = {ColumnEvaluator._function, ColumnEvaluator._applied}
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

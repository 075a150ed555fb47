"""Walks a typed tree over whole columns."""

from __future__ import annotations

import dataclasses
import functools
import itertools
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from normcheck.base.dataset import Array, Dataset
from normcheck.base.units import parse_unit
from normcheck.language import tree
from normcheck.language.columns import arithmetic, fields, lists, natives
from normcheck.language.columns.arithmetic import both, compare, either, finite, negation
from normcheck.language.columns.tables import look_up
from normcheck.language.columns.values import Column, Lists, blank, choose, spoil, spread, states, worst, worst_by
from normcheck.language.definitions import Formula, Guard, Parameter, Table
from normcheck.language.faults import TooMuchWork
from normcheck.language.logic import KNOWN, MOST_NODES, UNDEFINED, most_values
from normcheck.language.natives import NATIVES


@dataclass(slots=True)
class Frame:
    """The rows at one level of variables. `origin` gives, for each of them, its row in the frame around."""

    size: int
    level: int = 0
    around: Frame | None = None
    origin: Array | None = None
    variables: dict[str, Any] = dataclasses.field(default_factory=dict)
    computed: dict[tree.Node, Any] = dataclasses.field(default_factory=dict)

    def only(self, rows: Array) -> Frame:
        assert self.origin is not None
        variables = {name: value.take(rows) for name, value in self.variables.items()}
        return Frame(len(rows), self.level, self.around, self.origin[rows], variables)


@dataclass(slots=True)
class Expansion:
    """The rows that loops go through: for each, the row that it came from and the doubt that it belongs."""

    frame: Frame
    owners: Array
    doubt: Array


class ColumnEvaluator:
    """`readings` says which reading each formula takes, and `met` gathers the formulas that have several."""

    def __init__(self, dataset: Dataset, readings: Mapping[Formula, int] | None = None) -> None:
        self.dataset, self.readings = dataset, readings or {}
        self.met: dict[Formula, None] = {}
        self.root = Frame(1)
        self._nodes, self._values = MOST_NODES, most_values(dataset.size)

    def value(self, node: tree.Node, frame: Frame) -> Any:
        """A `Column`, or `Lists` for a list, with one entry for each row of the frame."""
        if node.level < frame.level:
            if node.level == 0:
                return self.value(node, self.root).repeat(frame.size)
            assert frame.around is not None
            return self.value(node, frame.around).take(frame.origin)
        if node not in frame.computed:
            self._spend(frame.size)
            with np.errstate(all="ignore"):
                frame.computed[node] = self._compute(node, frame)
        return frame.computed[node]

    def _spend(self, values: int) -> None:
        self._nodes, self._values = self._nodes - 1, self._values - values
        if self._nodes < 0 or self._values < 0:
            raise TooMuchWork

    def _each(self, nodes: list[tree.Node], frame: Frame) -> list[Any]:
        """The values of operands whose lists are about to be gone through."""
        values = [self.value(node, frame) for node in nodes]
        self._spend(sum(int(value.counts.sum()) for value in values if isinstance(value, Lists)))
        return values

    def expand(self, loops: list[tree.Loop], frame: Frame, level: int) -> Expansion:
        owners, doubt = np.arange(frame.size), states(frame.size)
        for offset, loop in enumerate(loops):
            sources = self._each(loop.sources, frame)
            if len(sources) > 1:
                uneven = np.any([source.counts != sources[0].counts for source in sources], axis=0)
                state = Column(uneven, worst(*(source.certainty() for source in sources))).undefined_where(uneven).state
                sources = [spoil(value, state, node.type) for value, node in zip(sources, loop.sources, strict=True)]
            origin, positions = spread(sources[0].counts)
            variables = {
                n: s.items.take(s.starts[origin] + positions) for n, s in zip(loop.names, sources, strict=True)
            }
            frame = Frame(len(origin), level + offset, frame, origin, variables)
            owners, doubt = (
                owners[origin],
                worst(doubt[origin], sources[0].doubt[sources[0].starts[origin] + positions]),
            )
            for condition in loop.conditions:
                test = self.value(condition, frame)
                kept = np.flatnonzero(~test.false)
                frame, owners, doubt = frame.only(kept), owners[kept], worst(doubt, test.state)[kept]
        return Expansion(frame, owners, doubt)

    def validity(self, guards: list[Guard], frame: Frame) -> Array:
        """KNOWN where all the guards hold, UNDEFINED where one does not, and otherwise their state."""
        holds = Column(np.ones(frame.size, bool), states(frame.size))
        for guard in guards:
            holds = both(holds, self.value(guard.holds, frame))
        return holds.undefined_where(holds.false).state

    def _compute(self, node: tree.Node, frame: Frame) -> Any:
        match node:
            case tree.Read():
                return fields.read(self.dataset, node, self._owners(node, frame))
            case tree.Variable():
                return frame.variables[node.name]
            case tree.Step():
                return self.value(node.target, frame)
            case tree.Compare():
                pairs = itertools.pairwise(self.value(operand, frame) for operand in node.operands)
                return functools.reduce(both, (compare(op, *pair) for op, pair in zip(node.ops, pairs, strict=True)))
            case tree.Operation(op="if"):
                return self._choice(self.value(node.operands[0], frame), node, frame)
            case tree.Operation():
                return self._operation(node, frame)
            case tree.Comprehension():
                inside = self.expand(node.loops, frame, node.first_level)
                return Lists.gathered(frame.size, inside.owners, self.value(node.element, inside.frame), inside.doubt)
            case tree.Call():
                return self._call(node, frame)
            case tree.Apply():
                return self._apply(node, frame)
            case tree.Part():
                return natives.part(self.value(node.owner, frame), node.name, node.type)
        result = Column.blank(node.type, frame.size, KNOWN)
        result.data[:] = (
            float(node.value)
            if isinstance(node, tree.Number)
            else node.value
            if isinstance(node, tree.Constant)
            else np.pi
        )
        return result

    def _owners(self, node: tree.Read, frame: Frame) -> Column:
        owners: Column = (
            self.value(node.owner, frame) if node.owner else Column(np.zeros(frame.size, int), states(frame.size))
        )
        return owners

    def _choice(self, condition: Column, node: tree.Node, frame: Frame) -> Any:
        """The last two children of the node are the branches. One that no row takes is not evaluated."""
        result = blank(node.type, condition.state)
        for taken, branch in zip((condition.true, condition.false), node.children()[-2:], strict=True):
            if taken.any():
                result = choose(taken, self.value(branch, frame), result)
        return result

    def _operation(self, node: tree.Operation, frame: Frame) -> Any:
        if node.op in ("and", "or"):
            result = self.value(node.operands[0], frame)
            for operand in node.operands[1:]:
                if not (result.false if node.op == "and" else result.true).all():
                    result = (both if node.op == "and" else either)(result, self.value(operand, frame))
            return result
        if node.op == "index":
            return lists.indexed(*(self.value(operand, frame) for operand in node.operands))
        values = self._each(node.operands, frame)
        match node.op, node.operands[0].type.kind if values else "":
            case "list", _:
                return lists.literal(frame.size, values) if values else blank(node.type, states(frame.size))
            case "not", _:
                return negation(values[0])
            case "neg", _:
                return Column(-values[0].data, values[0].state)
            case "in", _:
                return lists.contains(*values)
            case "not in", _:
                return negation(lists.contains(*values))
            case "+", "list":
                return lists.concatenated(*values)
            case "-", "date":
                return arithmetic.date_difference(*values)
        return finite(arithmetic.OPERATORS[node.op](values[0].data, values[1].data), *values)

    def _call(self, node: tree.Call, frame: Frame) -> Any:
        name, first = node.name, node.arguments[0]
        if name in ("given", "default"):
            assert isinstance(first, tree.Read)
            given = fields.is_given(self.dataset, first.source, self._owners(first, frame))
            return given if name == "given" else self._choice(given, node, frame)
        values = self._each(node.arguments, frame)
        if name in arithmetic.FUNCTIONS:
            return finite(arithmetic.FUNCTIONS[name](values[0].data), values[0])
        if name in lists.REDUCTIONS:
            return lists.REDUCTIONS[name](values[0] if len(values) == 1 else lists.literal(frame.size, values))
        if name in NATIVES:
            return natives.call(NATIVES[name], values)
        if name in lists.TRANSFORMS:
            return lists.TRANSFORMS[name](values[0], node.type.element)
        if name == "sublayers":
            members = self.dataset.model.children(node.type.element.path)

            def extent(layers: Column, end: str) -> Column:
                return fields.read_value(self.dataset, members[end], layers)

            return lists.sublayers(values[0], extent, values[1:], node.type.element)
        if name == "elapsed":
            return finite((values[1].data - values[0].data) * float(parse_unit("day").scale), *values)
        return lists.SERIES[name](*values)

    def _apply(self, node: tree.Apply, frame: Frame) -> Any:
        target, values = node.target, [self.value(argument, frame) for argument in node.arguments]
        if isinstance(target, Table):
            return look_up(target, values)
        if len(target.readings) > 1:
            self.met[target] = None
        variables = {parameter.name: value for parameter, value in zip(target.parameters, values, strict=True)}
        inside = Frame(frame.size, 1, self.root, np.zeros(frame.size, int), variables)
        validity = self.validity(target.guards, inside)
        result = blank(node.type, validity)
        if (validity == KNOWN).any():
            reading = target.readings[self.readings.get(target, 0)]
            result = choose(validity == KNOWN, self.value(reading.value, inside), result)
        outside = states(frame.size)
        for parameter, value in zip(target.parameters, values, strict=True):
            outside = worst(outside, _out_of_range(parameter, value))
        if isinstance(result, Lists):
            outside = np.where(outside != KNOWN, worst(outside, result.completeness()), outside)
        return spoil(result, outside, node.type)


def _out_of_range(parameter: Parameter, value: Any) -> Array:
    """UNDEFINED where a known argument, or a known entry of it, is outside the parameter's range."""
    if isinstance(value, Lists):
        owners, items, doubt = value.flat()
        return worst_by(owners, _out_of_range(parameter, items) * (doubt == KNOWN), len(value.counts))
    field, outside = parameter.field, np.zeros(len(value.data), bool)
    for bound, op in ((field.min, "<"), (field.max, ">"), (field.above, "<="), (field.below, ">=")):
        if bound is not None:
            outside |= compare(op, value, Column(np.array([bound * float(field.unit.scale)]), states(1))).data
    if field.kind == "integer":
        outside |= ~arithmetic.close(value.data, np.round(value.data))
    if field.choices:
        outside |= ~np.isin(value.data, np.array(list(field.choices), object))
    return np.where(outside & (value.state == KNOWN), np.uint8(UNDEFINED), np.uint8(KNOWN))

"""Finds the parts of a condition that decided it, and the comparison that governs."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from normcheck.core.quantity import Quantity
from normcheck.engine.results import Comparison, PilePlan
from normcheck.language import tree
from normcheck.language.definitions import Formula
from normcheck.language.logic import KNOWN
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.values import Value
from normcheck.language.types import Type
from normcheck.language.vocabulary import DENIED

_MOST_TURNS = 7  # one more than a finding tells of, so that it says that there are others
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
Extent = Literal["all", "witness", "enough"]
Turn = tuple[str, Type, RowFrame]  # a loop's variable


@dataclass(slots=True)
class Ground:
    """A condition that cannot be taken further apart. A comparison has its actual value on the left."""

    node: tree.Node
    frame: RowFrame
    comparison: Comparison | None = None
    alternative: bool = False  # one of several unmet conditions, any of which would do
    turn: tuple[Turn, ...] = ()  # the variables of the `all` and `any` that it stands in


def grounds(
    evaluator: RowEvaluator, node: tree.Node, frame: RowFrame, denied: bool = False, extent: Extent = "all"
) -> list[Ground]:
    """The governing one comes first. `denied` is set under a `not`.

    The extent "witness" stops at the part that decides, where one does. "enough" also stops after the first few turns
    of a loop that needs them all.
    """
    node = tree.resolved(node)
    value = evaluator.value(node, frame)
    match node:
        case tree.Operation(op="not"):
            return grounds(evaluator, node.operands[0], frame, not denied, extent)
        case tree.Operation(op="if"):
            condition = evaluator.value(node.operands[0], frame)
            if condition.state == KNOWN:
                return grounds(evaluator, node.operands[1 if condition.data else 2], frame, denied, extent)
        case tree.Operation(op="and" | "or"):
            parts = ((operand, frame) for operand in node.operands)
            return _among(evaluator, parts, value, node.op == "and", denied, extent)
        case tree.Call(name="all" | "any") if isinstance(over := tree.resolved(node.arguments[0]), tree.Comprehension):
            turns = evaluator.expand(over.loops, frame.at(over.level), over.first_level)
            parts = ((over.element, inside) for inside, belongs in turns if belongs.true)
            if found := _among(evaluator, parts, value, node.name == "all", denied, extent, over):
                return found
        case tree.Apply(target=Formula() as formula) if value.state == KNOWN:
            return grounds(evaluator, evaluator.body(formula), evaluator.entered(node, frame), denied, extent)
        case tree.Compare() if node.operands[0].type.kind == "number":
            if len(node.ops) == 1:
                return [_link(evaluator, node, 0, frame, denied)]
            links = [n for n in range(len(node.ops)) if not value.false or evaluator.link(node, n, frame).false]
            return sorted((_link(evaluator, node, n, frame, denied) for n in links), key=_tightest_first)
    return [Ground(node, frame)]


def _among(
    evaluator: RowEvaluator,
    parts: Iterable[tuple[tree.Node, RowFrame]],
    whole: Value,
    is_conjunction: bool,
    denied: bool,
    extent: Extent,
    over: tree.Comprehension | None = None,
) -> list[Ground]:
    true, false, needs_all = whole.true, whole.false, is_conjunction != denied
    one_decides = false if is_conjunction else true
    most = 1 if one_decides and extent != "all" else _MOST_TURNS if over and extent == "enough" else math.inf
    found, bare = list[list[Ground]](), list[list[Ground]]()
    for node, frame in parts:
        value = evaluator.value(node, frame)
        if (value.true, value.false) == (true, false):
            inner = grounds(evaluator, node, frame, denied, extent)
            if over:
                turn = _turn(over, frame)
                inner = [Ground(g.node, g.frame, g.comparison, g.alternative, turn + g.turn) for g in inner]
            # A bare `true` or `false`, the branch of a choice that is out of play, tells the reader nothing.
            (bare if all(isinstance(each.node, tree.Constant) for each in inner) else found).append(inner)
            if len(found) >= most:
                break
    found = found or bare
    if not needs_all and len(found) > 1 and false != denied and true == denied:
        found = [[dataclasses.replace(part[0], alternative=True)] if len(part) == 1 else part for part in found]
    order = _tightest_first if needs_all else _loosest_first
    return [ground for part in sorted(filter(None, found), key=lambda part: order(part[0])) for ground in part]


def _turn(over: tree.Comprehension, frame: RowFrame) -> tuple[Turn, ...]:
    return tuple(
        (name, source.type.element, frame.at(level))
        for level, loop in enumerate(over.loops, over.first_level)
        for name, source in zip(loop.names, loop.sources, strict=True)
    )


def _link(evaluator: RowEvaluator, node: tree.Compare, n: int, frame: RowFrame, denied: bool) -> Ground:
    op, sides = node.ops[n], node.operands[n : n + 2]
    if n == 0 and len(node.ops) == 2:  # in `low <= x <= high` the actual value is the middle one
        op, sides = _MIRRORED[op], sides[::-1]
    op = DENIED[op] if denied else op
    unit = sides[0].type.unit if sides[0].type.unit.name else sides[1].type.unit
    values = [evaluator.value(side, frame) for side in sides]
    actual, limit = (Quantity.from_base(float(v.data), unit) if v.state == KNOWN else None for v in values)
    link = node if node.ops == [op] else tree.Compare([op], sides, free=node.free)
    return Ground(link, frame, Comparison(actual, op, limit))


def _tightest_first(ground: Ground) -> tuple[int, float]:
    comparison = ground.comparison
    if comparison is None or comparison.relation[0] not in "<>":
        return (2 - bool(comparison), 0.0)
    if comparison.utilisation is not None:
        return (0, -comparison.utilisation)
    if comparison.actual is None or comparison.limit is None:
        return (0, 0.0)
    excess = (comparison.actual.value - comparison.limit.value) * (1 if comparison.relation[0] == "<" else -1)
    return (0, -math.inf if excess > 0 else 0.0)


def _loosest_first(ground: Ground) -> tuple[int, float]:
    rank, order = _tightest_first(ground)
    return rank, -order


def pile_plan(evaluator: RowEvaluator, deciding: list[Ground]) -> PilePlan | None:
    """The search for the worst circle that these grounds rest on directly, if there is one."""
    for ground in deciding[:10]:
        for side in map(tree.resolved, [ground.node, *ground.node.children()]):
            if isinstance(side, tree.Part) and (record := evaluator.value(side.owner, ground.frame)).state == KNOWN:
                found, (xs, ys, diameter) = record.data, record.data["plan"]
                return PilePlan(
                    tuple(zip(xs, ys, strict=True)), diameter, (found["x"], found["y"]), found["inside"], found["pile"]
                )
    return None

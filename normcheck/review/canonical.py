"""The canonical form of a rule: what it means, apart from how it is spelled or printed.

Steps stand for their expressions, variables for their positions, formulas and tables for their content, and numbers
for exact values in base units. Each part is hashed as soon as it is built, so a step that is used twice costs once.
Reviews store these hashes: any change here that moves one needs a new `seals.VERSION`, and the old form kept.
"""

from __future__ import annotations

import functools
import hashlib
import json
from collections.abc import Iterable, Mapping
from fractions import Fraction

from normcheck.language import tree
from normcheck.language.callees import Parameter
from normcheck.language.definitions import Band, Cell, Formula, Guard, Key, Table, called
from normcheck.language.natives import NATIVES
from normcheck.language.types import Type
from normcheck.rulebook.pack import Check

_MIRRORED = {">": "<", ">=": "<="}
_Names = tuple[tuple[str, ...], ...]  # those of each loop around an expression, the outermost first


@functools.lru_cache(maxsize=4096)
def rule_sha256(check: Check) -> str:
    """Of what the check asks and how it is worked out. Titles, notes, examples and what it only shows do not count."""
    loops = [_Form(check.loops[:n]).loop(loop, (), own=True) for n, loop in enumerate(check.loops)]
    form = _Form(check.loops, check.steps)
    when, require = (node and form.of(node) for node in (check.when, check.require))
    question = [" ".join(text.split()) for text in (check.question.ru, check.question.en)]
    contests = sorted(each.path for each in check.contests)
    return _hash("check", check.level, question, loops, when, form.guards(check.guards), require, *contests)


@functools.lru_cache(maxsize=4096)
def _definition(definition: Formula | Table) -> str:
    ranges = list(map(_range, definition.parameters))
    if isinstance(definition, Table):
        cells = [[list(map(_key, keys)), _key(cell)] for keys, cell in definition.root.cells()]
        return _hash("table", ranges, definition.linear, _dimension(definition.type), cells)
    form = _Form([tree.Loop([each.name for each in definition.parameters], [], [])], definition.steps)
    readings = sorted(form.of(reading.value) for reading in definition.readings)
    cases = ["worst governs"] * definition.worst_governs
    return _hash("formula", ranges, form.guards(definition.guards), readings, *cases)


class _Form:
    """For the expressions of one rule. `own` binds its subjects or its parameters."""

    def __init__(self, own: list[tree.Loop], steps: Mapping[str, tree.Node] | None = None) -> None:
        self.own = [loop.names for loop in own]
        self.steps: dict[tuple[tree.Node, _Names], str] = {}
        for node in (steps or {}).values():  # in their order, so that a long chain of them needs no deep recursion
            self._step(node, ())

    def guards(self, guards: list[Guard]) -> list[str]:
        return sorted(self.of(guard.holds) for guard in guards)

    def loop(self, loop: tree.Loop, inner: _Names, own: bool = False) -> list[list[str]]:
        sources = self._each(loop.sources, inner)
        if own:
            self.own.append(loop.names)
        return [sources, self._each(loop.conditions, inner if own else (*inner, tuple(loop.names)))]

    def of(self, node: tree.Node, inner: _Names = ()) -> str:
        match node:
            case tree.Step():
                return self._step(node.target, self._seen_by(node, inner))
            case tree.Variable():
                return self._variable(node.name, inner)
            case tree.Number():
                return _hash("number", str(node.value), _dimension(node.type))
            case tree.Constant() | tree.Name():
                return _hash("constant", node.type.kind, node.name if isinstance(node, tree.Name) else node.value)
            case tree.Read():
                return _hash("read", node.name, node.evidence, self._each(node.children(), inner))
            case tree.Part():
                return _hash("part", node.name, self.of(node.owner, inner))
            case tree.Operation():
                return self._operation(node, inner)
            case tree.Compare():
                return _comparison(node.ops, self._each(node.operands, inner))
            case tree.Comprehension():
                loops = []
                for loop in node.loops:
                    loops.append(self.loop(loop, inner))
                    inner = (*inner, tuple(loop.names))
                return _hash("each", loops, self.of(node.element, inner))
            case tree.Apply():
                return _hash("apply", _definition(called(node)), self._each(node.arguments, inner))
        assert isinstance(node, tree.Call), node
        version = NATIVES[node.name].version if node.name in NATIVES else None
        return _hash("call", node.name, version, self._each(node.arguments, inner))

    def _step(self, target: tree.Node, inner: _Names) -> str:
        if (target, inner) not in self.steps:
            self.steps[target, inner] = self.of(target, inner)
        return self.steps[target, inner]

    def _seen_by(self, step: tree.Node, inner: _Names) -> _Names:
        """A step is written outside the loops that it does not depend on, so their names cannot hide its own."""
        return inner[: max(step.level - len(self.own), 0)]

    def _variable(self, name: str, inner: _Names) -> str:
        """Loops within the expression count outwards, so that it is the same there as in a step of its own."""
        for depth, names in enumerate(reversed(inner)):
            if name in names:
                return _hash("inner", depth, names.index(name))
        level = max(n for n, names in enumerate(self.own) if name in names)
        return _hash("own", level, self.own[level].index(name))

    def _operation(self, node: tree.Operation, inner: _Names) -> str:
        if node.op in ("in", "not in"):
            item, among = node.operands
            if isinstance(listed := tree.resolved(among), tree.Operation) and listed.op == "list":
                members = self._each(listed.operands, inner if listed is among else self._seen_by(among, inner))
                return _hash(node.op, self.of(item, inner), sorted(members))
        operands = self._each(node.operands, inner)
        in_any_order = node.op in ("+", "*", "and", "or") and node.type.kind != "list"
        return _hash(node.op, sorted(operands) if in_any_order else operands)

    def _each(self, nodes: Iterable[tree.Node], inner: _Names) -> list[str]:
        return [self.of(node, inner) for node in nodes]


def _comparison(ops: list[str], operands: list[str]) -> str:
    if all(op in _MIRRORED for op in ops):
        ops, operands = [_MIRRORED[op] for op in reversed(ops)], operands[::-1]
    return _hash("compare", ops, sorted(operands) if ops in (["=="], ["!="]) else operands)


def _range(parameter: Parameter) -> list[object]:
    field = parameter.field
    bounds = (field.min, field.max, field.above, field.below)
    ends = [None if end is None else f"{end * field.unit.factor + 0.0:.12g}" for end in bounds]
    return [_dimension(parameter.type), ends, field.kind == "integer"]


def _dimension(kind: Type) -> list[str]:
    """Without the powers that are zero, so that a new base unit changes nothing."""
    return _dimension(kind.of) if kind.of else [f"{n}^{p}" for n, p in enumerate(kind.dimension.powers) if p]


def _key(key: Key | Cell) -> object:
    if isinstance(key, Band):
        ends = ((key.low, key.includes_low), (key.high, key.includes_high))
        return [None if end is None else [str(end), included] for end, included in ends]
    return ["number", str(key)] if isinstance(key, Fraction) else key


def _hash(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()

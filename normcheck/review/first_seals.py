"""Frozen: how release 0.1 hashed a rule, which was by its printed text. Nothing here may follow the printer.

`first_seals.txt` has the canonical hash of each rule that 0.1 shipped, so decisions on those outlive a respelling.
`tools/first_seals.py` writes it.
"""

from __future__ import annotations

import datetime
import functools
import hashlib
import json
from pathlib import Path

from normcheck.language import tree
from normcheck.language.definitions import Formula, Table, called
from normcheck.language.natives import NATIVES
from normcheck.review.canonical import rule_sha256
from normcheck.rulebook.pack import Check

TABLE, DIGITS = Path(__file__).with_suffix(".txt"), 20
_CHOICE, _OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _SIGN, _POWER, _QUANTITY, _ATOM = range(11)
_RANKS = {"or": _OR, "and": _AND, "in": _COMPARISON, "not in": _COMPARISON}
_RANKS |= {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}


def is_same_rule(sealed: str, check: Check) -> bool:
    if meant := _shipped().get(sealed[:DIGITS]):
        return rule_sha256(check).startswith(meant)
    return sealed == first_sha256(check)


@functools.cache
def _shipped() -> dict[str, str]:
    return {line[:DIGITS]: line[-DIGITS:] for line in TABLE.read_text(encoding="ascii").splitlines()}


@functools.lru_cache(maxsize=4096)
def first_sha256(check: Check) -> str | None:
    """None if the rule means something that this hash did not cover: a later native function, or governing cases."""
    subjects = [node for loop in check.loops for node in loop.sources + loop.conditions]
    listed = [*subjects, *check.steps.values(), check.when, *(guard.holds for guard in check.guards), check.require]
    own = [node for node in listed if node]
    used: dict[Formula | Table, None] = {}
    for root in (waiting := own.copy()):
        for node in tree.walk(root):
            if isinstance(node, tree.Call) and node.name in NATIVES and NATIVES[node.name].version != 1:
                return None
            if isinstance(node, tree.Apply) and node.target not in used:
                used[called(node)] = None
                waiting += _expressions(node.target) if isinstance(node.target, Formula) else []
    if any(isinstance(each, Formula) and each.worst_governs for each in used):
        return None
    asked = [check.level, check.question.ru, check.question.en, list(map(_text, own)), list(check.steps)]
    return hashlib.sha256(json.dumps([*asked, list(map(_definition, used))], sort_keys=True).encode()).hexdigest()


def _expressions(formula: Formula) -> list[tree.Node]:
    return [*formula.steps.values(), *(each.holds for each in formula.guards), *(r.value for r in formula.readings)]


def _definition(definition: Formula | Table) -> list[object]:
    ranges = [
        [p.name, p.field.unit.name, p.field.min, p.field.max, p.field.above, p.field.below]
        for p in definition.parameters
    ]
    if isinstance(definition, Formula):
        return [ranges, list(definition.steps), list(map(_text, _expressions(definition)))]
    return [ranges, definition.linear, [[list(map(_key, keys)), str(cell)] for keys, cell in definition.root.cells()]]


def _key(key: object) -> str:
    ends = [getattr(key, name, "") for name in ("low", "includes_low", "high", "includes_high")]
    return " ".join(map(str, ends)).strip() or str(key)


def _text(node: tree.Node, at_least: int = _CHOICE) -> str:
    text, rank = _ranked(node)
    return f"({text})" if rank < at_least else text


def _ranked(node: tree.Node) -> tuple[str, int]:
    match node:
        case tree.Number():
            return f"{node.digits} {node.written_unit}".rstrip(), _QUANTITY if node.unit.name else _ATOM
        case tree.Constant(value=str(word)):
            return f'"{word}"' if "'" in word else f"'{word}'", _ATOM
        case tree.Constant(value=bool(truth)):
            return str(truth).lower(), _ATOM
        case tree.Constant(value=int(day)):
            return datetime.date.fromordinal(day).isoformat(), _ATOM
        case tree.Read() | tree.Part():
            return (f"{_text(node.owner, _ATOM)}.{node.name}" if node.owner else node.name), _ATOM
        case tree.Compare():
            rest = (f" {op} {_text(right, _SUM)}" for op, right in zip(node.ops, node.operands[1:], strict=True))
            return _text(node.operands[0], _SUM) + "".join(rest), _COMPARISON
        case tree.Operation():
            return _operation(node.op, node.operands)
        case tree.Comprehension():
            return f"[{_text(node.element)} for {' for '.join(map(_loop, node.loops))}]", _ATOM
        case tree.Call() | tree.Apply():
            bare = len(node.arguments) == 1 and isinstance(node.arguments[0], tree.Comprehension)
            return f"{node.name}({_each(node.arguments)[1:-1] if bare else _each(node.arguments)})", _ATOM
        case tree.Name() | tree.Variable() | tree.Step():
            return node.name, _ATOM
    return "?", _ATOM  # a later form, which no old seal has


def _loop(loop: tree.Loop) -> str:
    source = f"zip({_each(loop.sources)})" if len(loop.sources) > 1 else _text(loop.sources[0], _OR)
    return f"{', '.join(loop.names)} in {source}" + "".join(f" if {_text(each, _OR)}" for each in loop.conditions)


def _operation(op: str, operands: list[tree.Node]) -> tuple[str, int]:
    match op:
        case "list":
            return f"[{_each(operands)}]", _ATOM
        case "index":
            return f"{_text(operands[0], _ATOM)}[{_text(operands[1])}]", _ATOM
        case "if":
            return f"{_text(operands[1], _OR)} if {_text(operands[0], _OR)} else {_text(operands[2])}", _CHOICE
        case "not":
            return f"not {_text(operands[0], _NOT)}", _NOT
        case "neg":
            return f"-{_text(operands[0], _POWER)}", _SIGN
        case "^":
            return f"{_text(operands[0], _ATOM)}^{_text(operands[1], _ATOM)}", _POWER
    rank = _RANKS.get(op, _ATOM)
    first = _text(operands[0], rank if rank >= _SUM else rank + 1)
    rest = [_text(operand, rank + 1) for operand in operands[1:]]
    bracketed = [f"({text})" if rank >= _SUM and text.startswith("-") else text for text in rest]
    return f" {op} ".join([first, *bracketed]), rank


def _each(nodes: list[tree.Node]) -> str:
    return ", ".join(map(_text, nodes))

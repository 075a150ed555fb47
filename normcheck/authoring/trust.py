"""How far each field that a verdict reads is held against the rest of a project."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from normcheck.language.tree import Call, Compare, Node, Operation, Step, resolved, walk
from normcheck.model.fields import Field, Model, list_around
from normcheck.rulebook.pack import Check, Pack
from normcheck.rulebook.survey import fields_read

DERIVED, BOUNDED, PRIMARY = "derived", "bounded", "primary"


@dataclass(slots=True)
class Trust:
    """`evidence_in` are the cross-checks whose requirement reads the field, and which doubt another."""

    path: str
    kind: str = PRIMARY
    contested_by: list[Check] = field(default_factory=list)
    evidence_in: list[Check] = field(default_factory=list)
    against: dict[str, None] = field(default_factory=dict)


def trust_in(packs: list[Pack], model: Model) -> list[Trust]:
    """In the order of the model."""
    checks = [check for pack in packs for check in pack.checks]
    roots = [node for check in checks if not check.contests for node in (check.in_force, *check.expressions)]
    read = set(_values(filter(None, [*roots, *(pack.scope for pack in packs)]), model))
    found = {path: Trust(path) for path in model.fields if path in read}
    for trust in found.values():
        if bound := model.fields[trust.path].at_most:
            trust.kind, trust.against = BOUNDED, {bound: None}
    for check in checks:
        if check.contests and check.require:
            _add(check, check.require, found, model)
    return list(found.values())


def _add(check: Check, require: Node, found: dict[str, Trust], model: Model) -> None:
    contested = dict.fromkeys(contest.path for contest in check.contests)
    required = _values([require], model)
    others = [path for path in required or _values(check.expressions, model) if not _holds_items(path, model)]
    for trust in (found[path] for path in contested if path in found):
        trust.contested_by.append(check)
        against = [path for path in others if path != trust.path] or _values(check.expressions, model)
        trust.against |= {path: None for path in against if path != trust.path}
        pinned = trust.path == next(iter(contested)) and _is_pinned(model.fields[trust.path], require, model)
        trust.kind = DERIVED if pinned or trust.kind == DERIVED else BOUNDED
    for path in required:
        if path in found and path not in contested:
            found[path].evidence_in.append(check)


def _holds_items(path: str, model: Model) -> bool:
    return model.fields[path].kind == "list" and model.fields[f"{path}[]"].kind == "object"


def _values(roots: Iterable[Node], model: Model) -> list[str]:
    """What is typed for these expressions, through their steps too. A layer's extents are typed as `bottom`."""
    roots, seen = list(roots), set[Node]()
    for root in roots:
        for target in [node.target for node in walk(root) if isinstance(node, Step) and node.target not in seen]:
            seen.add(target)
            roots.append(target)
    typed = (field for path in fields_read(roots) if not (field := model.fields[path]).solved)
    paths = (f"{list_around(field.path)}[].bottom" if field.derived else field.path for field in typed)
    return list(dict.fromkeys(paths))


def _is_pinned(claim: Field, require: Node, model: Model) -> bool:
    """Whether the field must equal what other data give, or lie in a band both of whose ends other numbers give."""
    sides: set[str] = set()
    for left, op, right in _comparisons(require):
        of_left, of_right = _values([left], model), _values([right], model)
        others = [model.fields[path] for path in (*of_left, *of_right) if path != claim.path]
        if claim.path not in of_left + of_right or not others:
            continue
        smaller = resolved(left if op[0] == "<" else right)
        is_gap = isinstance(smaller, Call) and smaller.name == "abs" and claim.path in _values([smaller], model)
        if op == "==" or (op != "!=" and is_gap):
            return True
        if op != "!=" and any(other.kind in ("number", "integer") for other in others):
            sides.add("upper" if (claim.path in of_left) == (op[0] == "<") else "lower")
    return len(sides) == 2


def _comparisons(node: Node) -> Iterator[tuple[Node, str, Node]]:
    """Those that must all hold."""
    node = resolved(node)
    if isinstance(node, Compare):
        yield from zip(node.operands, node.ops, node.operands[1:], strict=False)
    elif isinstance(node, Operation) and node.op == "and":
        yield from (each for operand in node.operands for each in _comparisons(operand))

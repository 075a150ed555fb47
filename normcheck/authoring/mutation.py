"""Tests the examples: changes one thing in a rule at a time, and sees whether any example notices."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from normcheck.authoring.examples import Rule, everywhere, examples_of, is_meant, try_example
from normcheck.core.errors import Place
from normcheck.language import tree
from normcheck.language.definitions import Table
from normcheck.language.printer import printed
from normcheck.rulebook.expressions import formulas_called
from normcheck.rulebook.pack import Check, Pack

_OPPOSITES = [("<", "<="), (">", ">="), ("==", "!="), ("and", "or"), ("in", "not in"), ("all", "any"), ("min", "max")]
_SWAPS = dict(_OPPOSITES) | {b: a for a, b in _OPPOSITES}
_NO_SUCH_WORD = "?"


@dataclass(frozen=True, slots=True)
class Mutant:
    id: str
    place: Place
    change: str
    context: str  # the changed part with what stands around it
    noticed: bool


def mutants(pack: Pack, chosen: Callable[[Place], bool] = everywhere) -> Iterator[Mutant]:
    """Changes the pack's trees while it runs, so the pack must come from the loader, not from the cache."""
    examples = examples_of(pack)
    callers: dict[Rule, list[Rule]] = {}
    for rule in examples:
        for formula in dict.fromkeys(formulas_called(_all_that_is_read(pack, rule))):
            callers.setdefault(formula, []).append(rule)
    for rule in examples:
        if isinstance(rule, Table) or not is_meant(rule, examples[rule], chosen):
            continue
        witnesses = [(user, example) for user in _users(rule, callers) for example in examples[user]]
        for node, around in _with_surroundings(rule.expressions):
            for change, attributes in list(_changes(node)):
                original = {name: getattr(node, name) for name in attributes}
                vars(node).update(attributes)
                try:
                    found = next((n for n, each in enumerate(witnesses) if try_example(pack, *each).fault), None)
                    context = printed(around)
                finally:
                    vars(node).update(original)
                if found:  # the example that noticed one change is likely to notice the next
                    witnesses.insert(0, witnesses.pop(found))
                yield Mutant(rule.id, rule.place, change, context, found is not None)


def _all_that_is_read(pack: Pack, rule: Rule) -> list[tree.Node]:
    if isinstance(rule, Check):
        shown = [node for each in rule.displays for node in (each.value, each.when)]
        return [*rule.expressions, *filter(None, [pack.scope, *shown])]
    return [] if isinstance(rule, Table) else rule.expressions


def _users(rule: Rule, callers: dict[Rule, list[Rule]]) -> list[Rule]:
    """The rule and all that call it, the nearest first."""
    users = [rule]
    for user in users:
        users += [caller for caller in callers.get(user, []) if caller not in users]
    return users


def _with_surroundings(roots: list[tree.Node]) -> Iterator[tuple[tree.Node, tree.Node]]:
    for root in roots:
        parents = {child: node for node in tree.walk(root) for child in node.children()}
        yield from ((node, node if node.children() else parents.get(node, node)) for node in tree.walk(root))


def _changes(node: tree.Node) -> Iterator[tuple[str, dict[str, Any]]]:
    match node:
        case tree.Number():
            for digits in _neighbours(Decimal(node.digits), counts=not node.unit.name):
                yield f"{node.digits} -> {digits}", {"digits": digits}
        case tree.Constant(value=bool()):
            yield f"{node.value} -> {not node.value}".lower(), {"value": not node.value}
        case tree.Constant(value=str()):
            yield f"'{node.value}' -> '{_NO_SUCH_WORD}'", {"value": _NO_SUCH_WORD}
        case tree.Compare():
            for n, op in enumerate(node.ops):
                yield f"{op} -> {_SWAPS[op]}", {"ops": [*node.ops[:n], _SWAPS[op], *node.ops[n + 1 :]]}
        case tree.Operation(op="not"):
            yield "not -> not not", {"operands": [copy.copy(node)]}
        case tree.Operation() if node.op in _SWAPS:
            yield f"{node.op} -> {_SWAPS[node.op]}", {"op": _SWAPS[node.op]}
        case tree.Call() if node.name in _SWAPS:
            yield f"{node.name} -> {_SWAPS[node.name]}", {"name": _SWAPS[node.name]}


def _neighbours(value: Decimal, counts: bool) -> list[str]:
    """A tenth more and a tenth less. A whole number with no unit moves by whole steps, and zero only goes up."""
    if not value:
        return ["1"]
    step = max(value // 10, Decimal(1)) if counts and value == int(value) else value / 10
    return [f"{(value + step).normalize():f}", f"{(value - step).normalize():f}"]

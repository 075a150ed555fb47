"""Facts about rules that need no project: what a rule uses, and how much of a pack a machine decides."""

from __future__ import annotations

from collections.abc import Iterable

from normcheck.language.definitions import Formula, Table, called
from normcheck.language.tree import Apply, Node, Read, walk
from normcheck.rulebook.pack import Clause, Pack

COVERAGE = ("computed", "declared", "judgement", "informative")


def definitions_used(roots: Iterable[Node]) -> list[Formula | Table]:
    """The formulas and tables that these expressions call, directly or not, the nearest first."""
    found: dict[Formula | Table, None] = {}
    waiting = list(roots)
    for root in waiting:
        for target in [called(node) for node in walk(root) if isinstance(node, Apply)]:
            if target not in found and isinstance(target, Formula):
                waiting += target.expressions
            found[target] = None
    return list(found)


def fields_read(roots: Iterable[Node]) -> list[str]:
    """The paths of the values and lists that these expressions read, directly or not."""
    roots = list(roots)
    roots += [root for used in definitions_used(roots) if isinstance(used, Formula) for root in used.expressions]
    reads = [node for root in roots for node in walk(root) if isinstance(node, Read)]
    return list(dict.fromkeys(node.source.path for node in reads if node.type.kind != "group"))


def coverage(pack: Pack) -> dict[str, list[Clause]]:
    """Each clause counts once, under the first of the kinds that one of its checks has."""
    kinds: dict[str, list[Clause]] = {kind: [] for kind in COVERAGE}
    for clause in pack.clauses:
        kinds[min((check.basis for check in clause.checks), key=COVERAGE.index, default="informative")].append(clause)
    return kinds


def fields_of(packs: Iterable[Pack]) -> list[str]:
    """The paths of all that these packs read."""
    roots: list[Node | None] = []
    for pack in packs:
        roots.append(pack.scope)
        roots += _model_expressions(pack)
        for check in pack.checks:
            roots += [*check.expressions, check.in_force, *(n for d in check.displays for n in (d.value, d.when))]
    return fields_read(filter(None, roots))


def fields_of_models(packs: Iterable[Pack]) -> list[str]:
    """The paths of what the numerical models are given, and of the values that are held against their results."""
    roots: list[Node] = []
    for pack in packs:
        roots += _model_expressions(pack)
        for check in pack.checks:
            reads = (node for root in check.expressions for node in walk(root) if isinstance(node, Read))
            roots += check.expressions if any(node.source.solved for node in reads) else []
    return fields_read(roots)


def _model_expressions(pack: Pack) -> list[Node]:
    models = [each for each in pack.definitions.values() if isinstance(each, Formula) and each.feeds_model]
    return [root for model in models for root in model.expressions]

"""The working of any formula or expression, for a project or for bare arguments."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping

from normcheck.engine.decide.readings import Readings
from normcheck.engine.explain.grounds import grounds
from normcheck.engine.notation.composer import Composer
from normcheck.engine.notation.sheet import Worksheet
from normcheck.language import tree
from normcheck.language.definitions import Formula, Table
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.values import Value
from normcheck.model.dataset import Dataset

_MOST_GROUNDS, _MOST_ENTRIES = 5, 12


def of_formula(
    dataset: Dataset,
    definition: Formula | Table,
    arguments: Mapping[str, Value],
    lang: str,
    readings: Readings | None = None,
) -> Worksheet:
    """An item is given by its row, and a number in base units."""
    evaluator = RowEvaluator(dataset, readings)
    return of_call(evaluator, definition, RowFrame(1, evaluator.root, dict(arguments)), lang)


def of_call(evaluator: RowEvaluator, definition: Formula | Table, inside: RowFrame, lang: str) -> Worksheet:
    """`inside` has the arguments, and perhaps what has been computed from them."""
    pack, _, name = definition.id.partition(":")
    parameters: list[tree.Node] = [tree.Variable(each.name, type=each.type, free=2) for each in definition.parameters]
    call = tree.Apply(name, parameters, definition, type=definition.type, free=2)
    given = {each.name: inside.variables[each.name] for each in definition.parameters}
    frame = RowFrame(1, evaluator.root, given, formula=definition)
    frame.calls[call] = dataclasses.replace(inside, variables=dict(given), formula=definition)
    return of_expression(evaluator, call, frame, lang, Composer(evaluator, lang, pack))


def of_expression(
    evaluator: RowEvaluator, node: tree.Node, frame: RowFrame, lang: str, composer: Composer | None = None
) -> Worksheet:
    """Sheets that share a `composer` share their symbols, and a later one cites what an earlier one worked out."""
    composer = composer or Composer(evaluator, lang)
    if node.type.kind == "boolean":
        for ground in grounds(evaluator, node, frame)[:_MOST_GROUNDS]:
            composer.add_ground(ground)
    elif node.type.of and node.type.of.kind == "number":
        for position in range(len(evaluator.value(node, frame).entries))[:_MOST_ENTRIES]:
            composer.add_value(composer.follower.origin(node, frame, position))
    else:
        composer.add_value(composer.follower.origin(node, frame))
    return composer.sheet()

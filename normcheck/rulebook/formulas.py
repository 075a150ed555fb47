"""Builds a formula from its entry."""

import dataclasses
import functools
from collections.abc import Mapping
from typing import Any

from normcheck.core.text import NO_TEXT, Text
from normcheck.core.units import parse_unit
from normcheck.language.callees import Parameter
from normcheck.language.checker import Scope
from normcheck.language.definitions import Formula, Reading
from normcheck.language.tree import Read, walk
from normcheck.language.types import Type, common, list_of, type_of
from normcheck.model.declarations import declared_field, known_field
from normcheck.model.fields import Field, Model
from normcheck.model.values import read_boolean
from normcheck.rulebook import expressions
from normcheck.rulebook.entries import Entry
from normcheck.rulebook.structure import absent_key, one_of


def parameter(name: str, spec: Mapping[str, Any], model: Model) -> Parameter:
    if "item" in spec:
        item = known_field(spec["item"].removesuffix("[]") + "[]", model)
        field = Field(name, "object", Text.of(spec.get("title")))
        sliced = read_boolean(spec.get("sliced", False)) and model.fields[item.path[:-2]].layers
        kind = dataclasses.replace(type_of(item, model), sliced=sliced)
    else:
        field = declared_field(name, spec, model)
        kind = type_of(field, model)
    return Parameter(name, list_of(kind) if read_boolean(spec.get("list", False)) else kind, field)


def parameters(entry: Entry, model: Model) -> list[Parameter] | None:
    found = [spec.read(functools.partial(parameter, name, model=model)) for name, spec in entry.items()]
    return [each for each in found if each] if all(found) and entry.sound else None


def build_formula(full_id: str, entry: Entry, scope: Scope) -> Formula | None:
    """None if it cannot be built. Its faults have been reported then."""
    declared = parameters(entry["parameters"], scope.model)
    if declared is None or not isinstance(entry.data, dict):
        return None
    if ("value" in entry) == ("readings" in entry):
        entry.report(one_of("value", "readings"))
        return None
    if "value" in entry and ("worst_governs" in entry or "undecided" in entry):
        entry.report(absent_key("readings"))
    steps, scope = expressions.steps(entry["let"], scope.with_variables({p.name: p.type for p in declared}))
    guards = expressions.guards(entry["valid"], scope)
    kind = entry["unit"].read(lambda unit: Type("number", parse_unit(unit)))
    if words := entry["result"].read(functools.partial(parameter, "result", model=scope.model)):
        kind = words.type
    readings = []
    for name, reading in entry["readings"].items() or [("", entry)]:
        value = expressions.expression(reading["value"], scope, kind)
        if value is None:
            return None
        kind = common(value.type, kind) if kind and kind.kind != "number" else kind or value.type
        readings.append(Reading(name, reading["title"].text if name else NO_TEXT, value))
    if kind is None:
        return None
    title, source, note = (entry[key].text for key in ("title", "source", "note"))
    formula = Formula(full_id, title, source, note, declared, kind.named(), entry.place, steps, guards, readings)
    called = list(expressions.formulas_called(formula.expressions))
    reads = any(isinstance(node, Read) for root in formula.expressions for node in walk(root))
    takes_items = any(each.field.kind == "object" for each in declared)
    formula.reads_project = reads or takes_items or any(other.reads_project for other in called)
    formula.ambiguous = len(readings) > 1 or any(other.ambiguous for other in called)
    formula.worst_governs, formula.undecided = bool(entry["worst_governs"].read(read_boolean)), entry["undecided"].text
    formula.symbol, formula.labels = entry["symbol"].text, expressions.labels(entry["let"])
    formula.feeds_model = bool(entry["feeds_model"].read(read_boolean))
    return formula

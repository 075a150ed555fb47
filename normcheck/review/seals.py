"""Hashes of the rule and of the inputs that a result rests on. A decision lapses when either changes."""

from __future__ import annotations

import functools
import hashlib
import itertools
import json
from dataclasses import dataclass

from normcheck.engine.assessment import Assessment
from normcheck.engine.explain.inputs import everything
from normcheck.engine.results import Input, Result
from normcheck.language.definitions import Formula, Table
from normcheck.language.printer import printed
from normcheck.rulebook.pack import Check
from normcheck.rulebook.survey import definitions_used

_MOST_SHOWN = 20


@dataclass(frozen=True, slots=True)
class Seal:
    rule_sha256: str
    inputs_sha256: str
    project_sha256: str
    inputs: dict[str, str]


def seal(report: Assessment, result: Result) -> Seal:
    """A question reads little, so a decision on one item is tied to all that the project says of that item too."""
    items = report.items(result) if result.check.require is None else []
    inputs = itertools.chain(report.inputs(result), *(everything(report.dataset, *item) for item in items))
    by_name = {each.name: each for each in inputs}
    shown = {name: _shown(each) for name, each in itertools.islice(by_name.items(), _MOST_SHOWN)}
    data = {name: each.data for name, each in by_name.items()}
    return Seal(rule_sha256(result.check), _sha256(data), report.project_sha256, shown)


@functools.lru_cache(maxsize=4096)
def rule_sha256(check: Check) -> str:
    """Of what the check asks and how it is worked out. Titles, notes, examples and layout do not count."""
    used = [_definition(definition) for definition in definitions_used(check.expressions)]
    own = [check.level, check.question.ru, check.question.en, [printed(node) for node in check.expressions]]
    return _sha256([*own, list(check.steps), used])


def _definition(definition: Formula | Table) -> list[object]:
    ranges = [
        [p.name, p.field.unit.name, p.field.min, p.field.max, p.field.above, p.field.below]
        for p in definition.parameters
    ]
    if isinstance(definition, Formula):
        return [ranges, list(definition.steps), [printed(node) for node in definition.expressions]]
    return [ranges, definition.linear, [[list(map(_key, keys)), str(cell)] for keys, cell in definition.root.cells()]]


def _key(key: object) -> str:
    ends = [getattr(key, name, "") for name in ("low", "includes_low", "high", "includes_high")]
    return " ".join(map(str, ends)).strip() or str(key)


def _shown(each: Input) -> str:
    return each.value.en if each.value else "?"


def _sha256(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()

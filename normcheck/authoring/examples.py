"""Runs the examples that checks, formulas and tables carry."""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from normcheck.core.document import Document
from normcheck.core.errors import Fault, InputError, OutOfRange, Place
from normcheck.core.quantity import Quantity
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.core.units import ONE
from normcheck.engine.calculation import calculate
from normcheck.engine.decide.decision import decide
from normcheck.engine.explain.explanation import Explainer
from normcheck.engine.results import Line
from normcheck.language.definitions import Formula, Table
from normcheck.language.rows.numbers import Numbers
from normcheck.model.dataset import Dataset
from normcheck.model.values import read_boolean, read_number
from normcheck.project import read_project
from normcheck.rulebook.pack import Check, Example, Pack

Rule = Check | Formula | Table
_OUT_OF_RANGE = "out_of_range"


@dataclass(frozen=True, slots=True)
class Trial:
    """An example that was run. It holds if it has no `fault`."""

    id: str
    place: Place
    fault: Text = NO_TEXT
    working: list[Line] = field(default_factory=list)


def everywhere(_: Place) -> bool:
    return True


def examples_of(pack: Pack) -> dict[Rule, list[Example]]:
    calculations: dict[Rule, list[Example]] = {
        rule: [*pack.calculations[name]] for name, rule in pack.definitions.items()
    }
    return calculations | {check: [*check.examples] for check in pack.checks}


def is_meant(rule: Rule, examples: list[Example], chosen: Callable[[Place], bool]) -> bool:
    return any(chosen(each.place) for each in (rule, *examples))


def trials(pack: Pack, exact: bool = False, chosen: Callable[[Place], bool] = everywhere) -> Iterator[Trial]:
    for rule, examples in examples_of(pack).items():
        if is_meant(rule, examples, chosen):
            yield from (try_example(pack, rule, example, exact) for example in examples)


def try_example(pack: Pack, rule: Rule, example: Example, exact: bool = False) -> Trial:
    try:
        if isinstance(rule, Check):
            return Trial(rule.id, example.place, *_try_check(pack, rule, example, exact))
        return Trial(rule.id, example.place, *_try_calculation(rule, example.spec, exact))
    except InputError as error:
        return Trial(rule.id, example.place, Text(error.render("en"), error.render("ru")))
    except Fault as fault:
        return Trial(rule.id, example.place, joined(". ", [fault.message, fault.hint]))


def example_project(example: Example) -> dict[str, Any]:
    project: dict[str, Any] = {}
    for layer in (*example.bases, example.spec.get("given", {})):
        _merge(project, layer)
    for path, value in example.spec.get("set", {}).items():
        _set(project, path, _copied(value))
    return project


def _merge(base: dict[str, Any], over: Mapping[str, Any]) -> None:
    for key, value in over.items():
        if isinstance(value, dict) and isinstance(base.get(key), dict):
            _merge(base[key], value)
        else:
            base[key] = _copied(value)


def _copied(value: Any) -> Any:
    """Unlike `deepcopy`, this parts what YAML aliases share, so that `set` changes one place only."""
    if isinstance(value, dict):
        return {key: _copied(part) for key, part in value.items()}
    return [_copied(part) for part in value] if isinstance(value, list) else value


def _set(project: dict[str, Any], path: str, value: Any) -> None:
    node: Any = project
    try:
        *parents, last = [int(step) if step.isdigit() else step for step in re.findall(r"\w+", path)]
        for step in parents:
            node = node[step] if isinstance(step, int) else node.setdefault(step, {})
        node[last] = value
    except (LookupError, TypeError, AttributeError, ValueError):
        message = Text(f"cannot set '{path}'", f"не удаётся изменить «{path}»")
        raise Fault(message, Text("Give the item first.", "Сначала задайте сам элемент.")) from None


@functools.lru_cache(maxsize=1024)  # mutation runs the same examples many times
def _dataset(pack: Pack, example: Example) -> Dataset:
    return read_project(Document(example_project(example)), pack.model, solved=True)


def _try_check(pack: Pack, check: Check, example: Example, exact: bool) -> tuple[Text, list[Line]]:
    dataset = _dataset(pack, example)
    [decision] = decide([(pack, check)], dataset, exact)
    result, spec = Explainer(decision, dataset).result(int(decision.statuses.argmin())), example.spec
    if result.status != spec["expect"] or (decision.disputed is not None and decision.disputed.any()):
        return _differs(spec["expect"], joined(": ", [result.status, result.reason])), result.working
    for side in [side for side in ("actual", "limit") if side in spec]:
        got = getattr(result.comparison, side, None)
        if not _matches(got, spec[side], spec):
            return _differs(f"{side} {spec[side]}", got.text(9) if got else Text.of("-")), result.working
    for name, wanted in spec.get("shown", {}).items():
        shown = next((each for each in result.shown if each.name == name), None)
        if bool(shown) != (wanted is not None) or (
            shown and not _matches(shown.quantity or shown.text.en, wanted, spec)
        ):
            return _differs(f"{name} {wanted}", shown.text if shown else Text.of("-")), result.working
    return NO_TEXT, []


def _try_calculation(definition: Formula | Table, spec: Mapping[str, Any], exact: bool) -> tuple[Text, list[Line]]:
    numbers, expected = _numbers(exact), spec["expect"]
    try:
        answers = calculate(definition, spec["inputs"], numbers).answers
    except OutOfRange as error:
        return NO_TEXT if expected == _OUT_OF_RANGE else _differs(expected, error.reason), []
    each = expected if isinstance(expected, list) and definition.type.kind != "list" else [expected]
    if len(each) not in (1, len(answers)):
        return _differs(expected, joined("; ", [answer.text for answer in answers])), []
    for answer, wanted in zip(answers, each, strict=False):
        if not _matches(answer.value, wanted, spec):
            got = answer.value.text(9) if isinstance(answer.value, Quantity) else answer.text
            return _differs(wanted, joined(", ", [got, answer.reading])), answer.working
    return NO_TEXT, []


def _numbers(exact: bool) -> Numbers:
    if not exact:
        return Numbers()
    from normcheck.language.rows.exact import ExactNumbers  # sympy is slow to import

    return ExactNumbers()


def _matches(got: Any, wanted: Any, spec: Mapping[str, Any]) -> bool:
    if got is None or wanted == _OUT_OF_RANGE:
        return got is None and wanted == _OUT_OF_RANGE
    if isinstance(got, list):
        same_size = isinstance(wanted, list) and len(got) == len(wanted)
        return same_size and all(_matches(*pair, spec) for pair in zip(got, wanted, strict=True))
    if isinstance(got, Quantity):
        return math.isclose(
            got.value, read_number(wanted, got.unit), rel_tol=read_number(spec.get("within", 1e-6), ONE)
        )
    return bool(got == (read_boolean(wanted) if isinstance(got, bool) else wanted))


def _differs(expected: object, got: Text) -> Text:
    return Text(f"expected {expected}, got ", f"ожидалось {expected}, получено ") + got

"""Finds what does not stop a pack from running, and is most likely a slip all the same."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable
from pathlib import Path

from normcheck.authoring.labels import field_gaps, gaps
from normcheck.core.errors import Fault, Place, Problem
from normcheck.core.resources import RULES, SCHEMAS
from normcheck.core.text import Text
from normcheck.language.definitions import Formula, Table
from normcheck.language.faults import ExpressionError
from normcheck.language.tree import Node, Step, walk
from normcheck.model.fields import Model
from normcheck.rulebook.caching import Finder
from normcheck.rulebook.entries import Entry, read_files
from normcheck.rulebook.expressions import step_value
from normcheck.rulebook.loader import inspect_files
from normcheck.rulebook.pack import Check, Examples, Inspection


def linted_pack(path: Path, other_pack: Finder) -> Inspection:
    """Loads a pack afresh, and adds to the loader's own advice."""
    roots = read_files(path)
    loaded = inspect_files(path, roots, other_pack)
    rules = {rule.place: rule for rule in (*loaded.pack.checks, *loaded.pack.definitions.values())}
    for root in roots:
        _decimal_commas(root["scope"])
        checks = [check for clause in root["clauses"] for check in clause["checks"]]
        for entry in [*checks, *(formula for _, formula in root["formulas"].items())]:
            _lint_rule(entry, rules.get(entry.place))
        if path.resolve().is_relative_to(RULES.resolve()):  # a user's pack falls back on its titles
            for entry in [*checks, *(each for key in ("formulas", "tables") for _, each in root[key].items())]:
                _no_labels(entry, rules.get(entry.place))
            for name, entry in root["inputs"].items():
                for key in field_gaps(loaded.pack.model, name):
                    entry.advise(_lacking(key))
    return Inspection(loaded.pack, loaded.problems, [each for root in roots for each in root.document.advice])


def unlabelled_fields(model: Model) -> list[Problem]:
    """Of the shipped model, which belongs to no pack."""
    folder = str(SCHEMAS / "model")
    return [_lacking(key).at(Place(folder, field=path)) for path in model.fields for key in field_gaps(model, path)]


def _no_labels(entry: Entry, rule: Check | Formula | Table | None) -> None:
    for gap in gaps(rule) if rule else ():
        functools.reduce(Entry.__getitem__, gap.address, entry).advise(_lacking(gap.key))


def _lacking(key: str) -> Fault:
    return Fault(
        Text(f"there is no {key}", "нет обозначения" if key == "symbol" else "нет наименования"),
        Text(
            f"Add `{key}`: reports show it in place of the name.",
            f"Добавьте `{key}`: в отчётах его видят вместо имени.",
        ),
    )


def _lint_rule(entry: Entry, rule: Check | Formula | Table | None) -> None:
    """`rule` is None if it could not be built."""
    parts = [entry, *entry["valid"], *(part for key in ("show", "readings") for _, part in entry[key].items())]
    written = [part[key] for part in parts for key in ("when", "holds", "require", "value")]
    for expression in [*written, *(step_value(step) for _, step in entry["let"].items())]:
        _decimal_commas(expression)
    if isinstance(rule, Check):
        _no_examples(entry, rule.examples)
        shown = [node for display in rule.displays for node in (display.value, display.when)]
        _unused_steps(entry, rule.steps, [rule.when, rule.require, *(guard.holds for guard in rule.guards), *shown])
    elif isinstance(rule, Formula) and not rule.feeds_model:
        _unused_steps(entry, rule.steps, rule.expressions[len(rule.steps) :])


def _is_at_fault(entry: Entry) -> bool:
    return any(problem.field.startswith(entry.place.field) for problem in entry.document.problems)


def _unused_steps(entry: Entry, steps: dict[str, Node], roots: Iterable[Node | None]) -> None:
    """`roots` are all the rule's other expressions. If one is broken, what it uses is not known."""
    if _is_at_fault(entry):
        return
    used: set[str] = set()
    waiting = [root for root in roots if root]
    for root in waiting:
        for step in [node for node in walk(root) if isinstance(node, Step) and node.name not in used]:
            used.add(step.name)
            waiting.append(step.target)
    for name in [name for name in steps if name not in used]:
        message = Text(f"the step '{name}' is unused", f"шаг «{name}» нигде не используется")
        entry["let"][name].advise(
            ExpressionError(0, message, Text("Use it or remove it.", "Используйте или удалите его."))
        )


def _decimal_commas(entry: Entry) -> None:
    """`max(1,5 * x)` is a call with two arguments."""
    if not isinstance(entry.data, str) or _is_at_fault(entry):
        return
    unquoted = re.sub(r"'[^']*'|\"[^\"]*\"", lambda found: " " * len(found[0]), entry.data)
    if found := re.search(r"(?<![\w.])\d+(,)\d", unquoted):
        message = Text("this comma parts two values", "эта запятая разделяет два значения")
        hint = Text(
            "Write decimals with a point, or put a space after it.", "Дробь пишут с точкой; иначе поставьте пробел."
        )
        entry.advise(ExpressionError(found.start(1), message, hint))


def _no_examples(entry: Entry, examples: Examples) -> None:
    if "require" in entry and not list(examples):
        entry.advise(
            Fault(
                Text("the check has no examples", "у проверки нет примеров"),
                Text(
                    "Add `examples`: one that meets it, one that does not, and one on each limit.",
                    "Добавьте `examples`: с выполнением, с нарушением и на каждой границе.",
                ),
            )
        )

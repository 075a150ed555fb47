"""Helpers that several test files use."""

import math
from pathlib import Path

import pytest
from click.testing import CliRunner

import normcheck
from normcheck.cli import normcheck as command
from normcheck.core.document import Document
from normcheck.language.checker import Scope
from normcheck.language.columns.evaluator import ColumnEvaluator, quiet
from normcheck.language.logic import KNOWN, UNDEFINED, UNKNOWN
from normcheck.language.parser import parse
from normcheck.language.rows.evaluator import RowEvaluator
from normcheck.language.rows.exact import ExactNumbers
from normcheck.project import read_project
from normcheck.rulebook.rulebook import Rulebook

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "tests" / "data"
RELEASED = ROOT / "tests" / "released" / "0.1.0"
SANDBOX = Rulebook([DATA / "sandbox.yaml"])
STATES = {UNDEFINED: "undefined", UNKNOWN: "unknown"}


class SandboxLibrary:
    def find(self, name):
        return SANDBOX.own["sandbox"].definitions.get(name)

    def names(self):
        return SANDBOX.own["sandbox"].definitions


def typed(text):
    return Scope(SANDBOX.model, SandboxLibrary()).check(parse(text))


def evaluate(text, project=None):
    """The value in base units, or "unknown" or "undefined". All the evaluators must agree on it."""
    node, dataset = typed(text), read_project(Document(project or {}), SANDBOX.model)
    first = _by_columns(node, dataset)
    for numbers in (None, ExactNumbers()):
        other = _by_rows(node, dataset, numbers)
        assert _same(first, other), f"{text}: numpy gives {first}, and {numbers or 'floats'} {other}"
    return first


def _by_columns(node, dataset):
    evaluator = ColumnEvaluator(dataset)
    with quiet():
        value = evaluator.value(node, evaluator.root)
    if node.type.kind != "list":
        return STATES.get(value.state[0]) or value.data.item(0)
    _, items, doubt = value.flat()
    return [_entry(*parts) for parts in zip(items.data.tolist(), items.state, doubt, strict=True)]


def _by_rows(node, dataset, numbers):
    evaluator = RowEvaluator(dataset, numbers=numbers)
    value = evaluator.value(node, evaluator.root)
    if node.type.kind != "list":
        assert value.state == KNOWN or value.notes, "a value that is not known says why"
        return STATES.get(value.state) or value.data
    return [_entry(entry.value.data, entry.value.state, entry.belongs.state) for entry in value.entries]


def _entry(data, state, doubt):
    return f"perhaps ({STATES[doubt]})" if doubt != KNOWN else STATES.get(state) or data


def _same(a, b):
    if isinstance(a, list):
        return len(a) == len(b) and all(map(_same, a, b))
    return math.isclose(a, float(b), rel_tol=1e-7) if isinstance(a, float) and not isinstance(b, str) else a == b


def results(project, *rules, **options):
    """The results of a user's packs, by check and subject."""
    found = normcheck.check(project, options.pop("norms", []), rules, **options).to_dict("en")["results"]
    return {" ".join(filter(None, [result["id"].partition(":")[2], result["subject"]])): result for result in found}


def statuses(project, *rules, **options):
    return {key: result["status"] for key, result in results(project, *rules, **options).items()}


def refused(action, *arguments, **options):
    """The problems that an action raises. Each must say how to mend it, in both languages."""
    with pytest.raises(normcheck.InputError) as caught:
        action(*arguments, **options)
    for problem in caught.value.problems:
        assert problem.hint and problem.message.ru != problem.message.en, problem
    return caught.value.problems


def run(*arguments, **options):
    return CliRunner().invoke(command, [str(argument) for argument in arguments], catch_exceptions=False, **options)

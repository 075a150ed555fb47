"""A loaded pack."""

from __future__ import annotations

import functools
import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import Place, Problem
from normcheck.core.text import NO_TEXT, Text
from normcheck.language.definitions import Formula, Guard, Table
from normcheck.language.tree import Label, Loop, Node, Read
from normcheck.model.fields import Model
from normcheck.rulebook.periods import Period
from normcheck.rulebook.topic import Topic
from normcheck.rulebook.volumes import OTHER


@dataclass(frozen=True, slots=True, eq=False)
class Example:
    """An example as it was written. `bases` are the project data that it starts from."""

    spec: Mapping[str, Any]
    place: Place
    bases: tuple[Mapping[str, Any], ...] = ()


class Examples:
    """The examples of one rule. Checking a project never needs them, so they wait as JSON, or for a call to give it."""

    def __init__(self, text: str | Callable[[], str]) -> None:
        self._text = text

    @property
    def text(self) -> str:
        return self._text if isinstance(self._text, str) else self._text()

    @staticmethod
    def of(groups: Iterable[tuple[list[tuple[Any, int | None]], str, list[Any]]]) -> Examples:
        """Each group is the examples with their lines, their file, and the bases that they start from."""
        kept = [(written, file, list(filter(None, bases))) for written, file, bases in groups if written]
        return Examples(json.dumps(kept, ensure_ascii=False))

    @functools.cached_property
    def _all(self) -> list[Example]:
        groups = json.loads(self.text)
        return [Example(spec, Place(file, line), tuple(bases)) for each, file, bases in groups for spec, line in each]

    def __iter__(self) -> Iterator[Example]:
        return iter(self._all)


@dataclass(frozen=True, slots=True)
class Display:
    """A value that a check reports beside its verdict."""

    name: str
    title: Text
    value: Node
    when: Node | None
    symbol: Text = NO_TEXT


@dataclass(frozen=True, slots=True)
class Contest:
    """A field that a cross-check puts in doubt. Without `read`, it is that of the subject, or of each item read."""

    path: str
    read: Read | None


@dataclass(eq=False)
class Check:
    id: str
    pack: str
    clause: str
    title: Text
    reference: str
    level: str
    basis: str
    loops: list[Loop]
    steps: dict[str, Node]
    period: Period
    in_force: Node | None
    when: Node | None
    guards: list[Guard]
    require: Node | None  # None for a question or a withdrawal
    question: Text
    withdrawn: Text  # why the checks that it replaces no longer apply, if it puts nothing in their place
    displays: list[Display]
    replaces: list[str]
    contests: list[Contest]  # if it has any, it is a cross-check
    note: Text
    examples: Examples
    place: Place
    governing: Mapping[str, Text] = field(default_factory=dict)  # how a result names the variables of `all` or `any`
    covered_by: tuple[str, ...] = ()  # the packs that make this cross-check needless where they apply
    labels: Mapping[str, Label] = field(default_factory=dict)  # of its steps
    same_as: str = ""  # the question that it shares
    adds: Text = NO_TEXT  # what it asks beyond that one
    answers: str = ""  # the question that it decides from the data, which is also among those that it replaces
    volume: str = OTHER
    actual: Text = NO_TEXT  # what to call a value that `require` holds against a limit, if it has no title
    finding: Text = NO_TEXT  # what a design that breaks it has, where the rule words that itself
    action: Text = NO_TEXT  # what to do then

    def __repr__(self) -> str:
        return f"Check({self.id!r})"

    @property
    def expressions(self) -> list[Node]:
        """All that its verdicts depend on."""
        subjects = [child for loop in self.loops for child in loop.children()]
        guards = [guard.holds for guard in self.guards]
        return [node for node in [*subjects, *self.steps.values(), self.when, *guards, self.require] if node]


@dataclass(frozen=True, slots=True)
class Amendment:
    """A formula or table that stands in for another."""

    definition: Formula | Table
    replaces: str
    period: Period

    @property
    def id(self) -> str:
        return self.definition.id

    @property
    def place(self) -> Place:
        return self.definition.place


@dataclass(eq=False)
class Clause:
    number: str
    title: Text
    reference: str
    informative: Text
    checks: list[Check]


@dataclass(eq=False)
class Pack:
    id: str
    title: Text
    designation: str
    status: str
    note: Text
    sha256: str
    lineage: str  # a hash that also covers the packs whose formulas it calls
    scope: Node | None
    model: Model  # the shared model with the pack's inputs
    inputs: list[tuple[Document, Address, Mapping[str, Any]]]
    definitions: dict[str, Formula | Table]
    calculations: dict[str, Examples]  # the examples of each definition
    honest_changes: Examples  # the records for the search for loopholes, which wait as examples do
    amendments: list[Amendment]
    clauses: list[Clause]
    place: Place
    partial: Text = NO_TEXT  # what the pack lacks of its document, which every report says
    topics: list[Topic] = field(default_factory=list)  # those of a shipped pack wait on the shelf

    def __repr__(self) -> str:
        return f"Pack({self.id!r})"

    @property
    def checks(self) -> Iterator[Check]:
        return (check for clause in self.clauses for check in clause.checks)


@dataclass(frozen=True, slots=True)
class Inspection:
    """A pack with `problems` holds only what could be built of it, and must not be run."""

    pack: Pack
    problems: list[Problem]
    advice: list[Problem]

"""Which fields the forms show, and which they ask for. The checks and the topics say so; nothing here knows a norm."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from dataclasses import dataclass, field

from normcheck.api import LoadedProject
from normcheck.core.document import Address, Document
from normcheck.engine.models import model_formulas
from normcheck.engine.statuses import NOT_APPLICABLE
from normcheck.engine.topics.filling import blank_rows
from normcheck.engine.topics.foresight import Wanted, wanted
from normcheck.language.definitions import Formula
from normcheck.language.tree import Read
from normcheck.model.dataset import Dataset
from normcheck.model.fields import Model, list_around
from normcheck.project import read_project
from normcheck.project.templates import optional_fields, wanted_fields
from normcheck.report import Report
from normcheck.report.needs import Need, needs
from normcheck.report.notes import Note
from normcheck.rulebook.pack import Check
from normcheck.rulebook.rulebook import Rulebook
from normcheck.rulebook.survey import fields_read


@dataclass(slots=True)
class Asking:
    """`relevant` are the paths that bear on the project, and `asked` the values that some result is waiting for."""

    relevant: set[str] = field(default_factory=set)
    optional: set[str] = field(default_factory=set)
    asked: set[Address] = field(default_factory=set)
    needs: list[tuple[Need, list[Address]]] = field(default_factory=list)  # what unlocks the most comes first


@functools.lru_cache(maxsize=8192)
def fields_of_check(check: Check) -> frozenset[str]:
    return frozenset(fields_read([*check.expressions, *(each.value for each in check.displays)]))


@functools.lru_cache(maxsize=64)
def _fields_of_model(formula: Formula) -> frozenset[str]:
    return frozenset(fields_read(formula.expressions))


@functools.lru_cache(maxsize=2)
def asking_of_check(report: Report) -> Asking:
    found = [(need, addresses(report.dataset, need.path, need.names)) for need in needs(report)]
    asked = {address for _, each in found for address in each}
    return Asking(
        relevant_to(report) | _with_groups(report.dataset.model, [n.path for n, _ in found]), set(), asked, found
    )


def relevant_to(report: Report, item: Address = ()) -> set[str]:
    """What the checks read that apply, or may. With an `item`, without those that pass over that one."""
    read: set[str] = set()
    for decision in report.decisions:
        if decision.check.contests:  # these only compare what is given
            continue
        final, loops = decision.final, decision.check.loops
        source = loops[0].sources[0] if item and len(loops) == 1 else None
        if isinstance(source, Read) and (source.source.path,) == item[:-1]:
            final = final[int(item[-1]) :][:1] if len(final) == report.dataset.get(source.source.path, 0) else final
        if min(final.tolist(), default=NOT_APPLICABLE) != NOT_APPLICABLE:
            read |= fields_of_check(decision.check)
    for formula in model_formulas(report.packs).values() if report.models else ():
        read |= _fields_of_model(formula) if isinstance(formula, Formula) and formula.feeds_model else set()
    return _with_groups(report.dataset.model, read)


def _with_groups(model: Model, paths: Iterable[str]) -> set[str]:
    return wanted_fields(model, [path for path in paths if path in model.fields])


def asking_of_topic(rulebook: Rulebook, topic: str, note: Note | None) -> Asking:
    """All that a topic can come to need is the same for any project, and is found once."""
    usual, model = _wanted(rulebook, topic), rulebook.model
    missing = note.missing if note else []
    needed = [*usual.needed, *(use.path for use in missing)]
    given = [path for path, row in note.read if note.project.get(path, row) is not None] if note else []
    relevant = _with_groups(model, [*needed, *usual.optional, *given])
    asked = {each for use in missing if note for each in addresses(note.project, use.path, [use.name])}
    optional = optional_fields(model, relevant, [*needed, *(set(given) - usual.optional.keys())])
    return Asking({path for path in relevant if not path.endswith(".ref")} - {"norms"}, optional, asked)


@functools.lru_cache(maxsize=32)
def _wanted(rulebook: Rulebook, topic: str) -> Wanted:
    blank = Document({})
    return wanted(LoadedProject(blank, read_project(blank, rulebook.model), rulebook, [], False).note(topic))


def addresses(dataset: Dataset, path: str, names: Iterable[str]) -> list[Address]:
    """Where the values that results know by these names are typed."""
    known, listed = set(names), dataset.model.fields[path]
    rows = [] if listed.solved else [row for row in blank_rows(dataset, path) if dataset.name(path, row) in known]
    typed = f"{list_around(path)}[].bottom" if listed.derived else path
    return [dataset.address(typed, row) for row in rows]

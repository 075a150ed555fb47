"""The Python interface."""

from __future__ import annotations

import functools
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from normcheck.core.document import Document
from normcheck.core.errors import Fault, InputError, refusal
from normcheck.core.text import Text
from normcheck.engine.decide.truths import condition
from normcheck.files.reading import beside
from normcheck.model.dataset import Dataset
from normcheck.project import read_project
from normcheck.project.sources import open_project
from normcheck.report import Report
from normcheck.rulebook.reloading import Rulebooks
from normcheck.rulebook.rulebook import Rulebook
from normcheck.rulebook.shelf import default_conditions

if TYPE_CHECKING:
    from normcheck.engine.calculation import Calculation
    from normcheck.report.notes import Note

_MOST_LISTED = 500
T = TypeVar("T")
PathLike = str | os.PathLike[str]
Paths = Iterable[PathLike] | PathLike
Project = PathLike | Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class LoadedProject:
    """A project that has been read, with the rules that it is to be checked by."""

    document: Document
    dataset: Dataset
    rulebook: Rulebook
    norms: list[str]
    exact: bool

    @property
    def files(self) -> list[Path]:
        """All that was read, which no output may overwrite."""
        return [*self.document.files, *self.rulebook.paths]

    def report(self, review: Paths | None = None, also: Iterable[str] = ()) -> Report:
        packs = self.rulebook.to_run([*self.norms, *also])
        if not any(any(pack.checks) for pack in packs):
            raise refusal(
                self.document.place(("norms",)),
                Text("there are no checks to run", "нет ни одной проверки для выполнения"),
                Text("Name a pack in `norms`, or give one with --rules.", "Укажите пакет в `norms` или в --rules."),
            )
        report = Report(packs, self.dataset, self.exact)
        if paths := as_paths(review):
            from normcheck.review.decisions import apply_review  # most runs have no review

            apply_review(report, paths)
            report.review_files = paths
        return report

    def note(self, topic: str) -> Note:
        from normcheck.report.notes import Note  # a check needs neither
        from normcheck.rulebook.lookup import find_topic

        found = find_topic(self.rulebook, topic)
        made = Note(found, self.rulebook.to_run([*self.norms, found.pack]), self.dataset)
        made.files = self.files
        return made


class Checker:
    """Loads rules once, to check any number of projects.

    `norms` names the shipped packs to run. If it is None, each project's own `norms` do, or else the default packs.
    The packs at the paths in `rules` always run. With `exact`, sympy repeats every calculation.
    A user's pack, given here or named by a project, is loaded again when its files have changed.
    """

    def __init__(self, norms: Iterable[str] | None = None, rules: Paths = (), *, exact: bool = False) -> None:
        self._rulebooks = Rulebooks(as_paths(rules))
        self._exact = exact
        self._norms = None
        if norms is not None:
            named = Document({"norms": [norms] if isinstance(norms, str) else list(norms)})
            self._norms = _norms_in(named, self.rulebook)
            if named.problems:
                raise InputError(named.problems)

    @property
    def rulebook(self) -> Rulebook:
        return self._rulebooks.current()

    def check(self, project: Project, review: Paths | None = None) -> Report:
        """Check a JSON, YAML or Excel file, or a dict of the same shape. Raises `InputError` if it is bad."""
        return self.load(project).report(review)

    def note(self, topic: str, project: Project) -> Note:
        """Work out one topic, whether or not the project names its pack. Raises `InputError` if either is bad."""
        return self.load(project).note(topic)

    def load(self, project: Project) -> LoadedProject:
        source = open_project(project)
        rulebook = self._rulebooks.current(_packs_in(source.head))
        document = source.whole(rulebook.model)
        norms = self._norms if self._norms is not None else _norms_in(document, rulebook)
        dataset = read_project(document, rulebook.model)
        return LoadedProject(document, dataset, rulebook, _defaults(dataset) if norms is None else norms, self._exact)

    def calc(self, formula: str, /, **inputs: Any) -> Calculation:
        from normcheck.engine.calculation import calculate  # a check needs neither
        from normcheck.rulebook.lookup import find_definition

        return calculate(find_definition(self.rulebook, formula), inputs)


def check(
    project: Project,
    norms: Iterable[str] | None = None,
    rules: Paths = (),
    review: Paths | None = None,
    *,
    exact: bool = False,
) -> Report:
    """Check one project. See `Checker` for the arguments."""
    return Checker(norms, rules, exact=exact).check(project, review)


def note(topic: str, project: Project, rules: Paths = ()) -> Note:
    """One calculation, such as "sinkhole", as a document. `rules` may declare topics of their own."""
    return Checker(rules=rules).note(topic, project)


def calc(formula: str, /, **inputs: Any) -> Calculation:
    """Work out `pack:formula`. Raises `OutOfRange` outside its range, and `InputError` for bad arguments."""
    return Checker().calc(formula, **inputs)


def as_paths(paths: Paths | None) -> list[Path]:
    return [Path(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths or ())]


def _listed(document: Document, key: str, read: Callable[[str], T]) -> list[T] | None:
    """A list that is needed before the project can be read. If it is there but no list, reading the project says so."""
    names = document.data.get(key) if isinstance(document.data, dict) else None
    if not isinstance(names, list | tuple):
        return None
    if len(names) > _MOST_LISTED:
        message = Text(f"the list has over {_MOST_LISTED} packs", f"в списке больше {_MOST_LISTED} пакетов")
        document.report((key, _MOST_LISTED), Fault(message, Text("Remove the repeats.", "Уберите повторы.")))
        return []
    found = []
    for n, name in enumerate(names):
        try:
            found.append(read(str(name)))
        except Fault as fault:
            document.report((key, n), fault)
    return found


def _norms_in(document: Document, rulebook: Rulebook) -> list[str] | None:
    return _listed(document, "norms", rulebook.known_id)


def _packs_in(document: Document) -> list[Path]:
    paths = _listed(document, "rules", functools.partial(beside, document)) or []
    if any(problem.field.startswith("rules[") for problem in document.problems):
        raise InputError(document.problems)  # without the pack, its fields would all be reported as unknown
    return paths


def _defaults(dataset: Dataset) -> list[str]:
    """A pack whose condition is unknown runs, and so asks for what would decide it."""
    return [pack_id for pack_id, where in default_conditions().items() if not condition(where, dataset).false[0]]

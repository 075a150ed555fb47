"""The Python interface."""

from __future__ import annotations

import functools
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from normcheck.core.document import Document
from normcheck.core.errors import Fault, InputError, Place, refusal
from normcheck.core.text import Text
from normcheck.engine.decide.truths import condition
from normcheck.engine.models import MODELS, model_formulas
from normcheck.files.reading import beside
from normcheck.model.dataset import Dataset
from normcheck.project import read_project
from normcheck.project.sources import RESULTS_SUFFIX, open_project
from normcheck.report import Report
from normcheck.rulebook.reloading import Rulebooks
from normcheck.rulebook.rulebook import Rulebook
from normcheck.rulebook.shelf import default_conditions, packs_marked, shipped_pack

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from normcheck.engine.calculation import Calculation
    from normcheck.report.notes import Note
    from normcheck.report.solutions import Solution
    from normcheck.solving.solution import ModelStudy, Progress

_MOST_LISTED = 500
T = TypeVar("T")
PathLike = str | os.PathLike[str]
Paths = Iterable[PathLike] | PathLike
Project = PathLike | Mapping[str, Any] | Document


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
        return [*self.document.files, *self.rulebook.paths, *filter(None, [self.results_file])]

    @property
    def results_file(self) -> Path | None:
        """Where the results of the numerical models are kept. A project that is no file keeps none."""
        return Path(self.document.file).with_suffix(RESULTS_SUFFIX) if self.document.file else None

    def solution(self, model: str) -> Solution:
        """With the results that are stored. Its `solve` finds the rest."""
        from normcheck.report.solutions import Solution
        from normcheck.solving.store import ResultStore

        if model not in MODELS:
            message = Text(f"unknown model '{model}'", f"неизвестная модель «{model}»")
            raise refusal(Place(field="model"), message, Text("Choose from: ", "Выберите: ") + ", ".join(MODELS) + ".")
        amended = self.rulebook.to_run([*self.norms, *packs_marked("accompanies")])
        formulas = model_formulas([*amended, *filter(None, map(shipped_pack, packs_marked("accompanies")))])
        return Solution(model, self.dataset, formulas, ResultStore(self.results_file))

    def report(
        self,
        review: Paths | None = None,
        also: Iterable[str] = (),
        solve: Callable[[ModelStudy], None] | None = None,
    ) -> Report:
        """Uses the stored results of the numerical models. `solve` is first called with each model that is wanted."""
        packs = self.rulebook.to_run([*self.norms, *also])
        if not any(any(pack.checks) for pack in packs):
            raise refusal(
                self.document.place(("norms",)),
                Text("there are no checks to run", "нет ни одной проверки для выполнения"),
                Text("Name a pack in `norms`, or give one with --rules.", "Укажите пакет в `norms` или в --rules."),
            )
        if (formulas := model_formulas(packs)) and (solve or os.path.exists(self.results_file or "")):  # noqa: PTH110
            from normcheck.solving.evidence import solved_project  # most projects have no such file

            dataset, states = solved_project(self.dataset, formulas, self.results_file, solve)
        else:
            dataset, states = self.dataset, {}
        report = Report(packs, dataset, self.exact)
        report.solved = states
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

    def check(
        self, project: Project, review: Paths | None = None, *, solve: bool = False, executor: Executor | None = None
    ) -> Report:
        """Check a JSON, YAML or Excel file, or a dict of the same shape. Raises `InputError` if it is bad.

        With `solve`, the numerical models are solved first, on the `executor` if there is one.
        """
        return self.load(project).report(review, solve=(lambda study: study.solve(executor)) if solve else None)

    def solve(
        self, model: str, project: Project, *, executor: Executor | None = None, progress: Progress | None = None
    ) -> Solution:
        """Solve "cavity" or "raft", and keep the results beside the project's file.

        `progress` is called with the number of runs that are done and the number of all. Raises `InputError` if the
        model can take no borehole or foundation.
        """
        solution = self.load(project).solution(model)
        solution.solve(executor, progress)
        solution.refuse_if_empty()
        return solution

    def note(self, topic: str, project: Project) -> Note:
        """Work out one topic, whether or not the project names its pack. Raises `InputError` if either is bad."""
        return self.load(project).note(topic)

    def rulebook_for(self, head: Document) -> Rulebook:
        """With the packs that a project names in `rules`. Its other values need not be sound."""
        return self._rulebooks.current(_packs_in(head))

    def load(self, project: Project) -> LoadedProject:
        source = open_project(project)
        rulebook = self.rulebook_for(source.head)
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
    solve: bool = False,
    executor: Executor | None = None,
) -> Report:
    """Check one project. See `Checker` for the arguments."""
    return Checker(norms, rules, exact=exact).check(project, review, solve=solve, executor=executor)


def solve(
    model: str, project: Project, *, executor: Executor | None = None, progress: Progress | None = None
) -> Solution:
    """Solve one numerical model. See `Checker.solve`."""
    return Checker().solve(model, project, executor=executor, progress=progress)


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

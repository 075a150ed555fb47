"""The Python interface."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from normcheck.base.dataset import Dataset
from normcheck.base.document import Document
from normcheck.base.errors import Fault, InputError, Place, refusal
from normcheck.base.files import read_document
from normcheck.base.spelling import suggestion
from normcheck.base.text import Text
from normcheck.engine.calculation import Calculation, calculate, stands_alone
from normcheck.engine.truths import condition
from normcheck.language.definitions import Formula, Table
from normcheck.project import read_project
from normcheck.report import Report
from normcheck.rulebook.rulebook import Rulebook
from normcheck.rulebook.shelf import default_conditions

PathLike = str | os.PathLike[str]
Project = PathLike | Mapping[str, Any]


class Checker:
    """Loads rules once, to check any number of projects.

    `norms` names the shipped packs to run. If it is None, each project's own `norms` do, or else the default packs.
    The packs at the paths in `rules` always run. With `exact`, sympy repeats every calculation.
    """

    def __init__(
        self, norms: Iterable[str] | None = None, rules: Iterable[PathLike] | PathLike = (), *, exact: bool = False
    ) -> None:
        self._rulebook = Rulebook(map(Path, [rules] if isinstance(rules, str | os.PathLike) else rules))
        self._exact = exact
        self._norms = None
        if norms is not None:
            named = Document({"norms": [norms] if isinstance(norms, str) else list(norms)})
            self._norms = self._named_in(named)
            if named.problems:
                raise InputError(named.problems)

    def check(self, project: Project) -> Report:
        """Check a JSON or YAML file, or a dict of the same shape. Raises `InputError` if it is bad."""
        document = read_document(Path(project)) if isinstance(project, str | os.PathLike) else Document(_plain(project))
        norms = self._norms if self._norms is not None else self._named_in(document)
        dataset = read_project(document, self._rulebook.model)
        packs = self._rulebook.select(_defaults(dataset) if norms is None else norms)
        if not any(any(pack.checks) for pack in packs):
            raise refusal(
                document.place(("norms",)),
                Text("there are no checks to run", "нет ни одной проверки для выполнения"),
                Text("Name a pack in `norms`, or give one with --rules.", "Укажите пакет в `norms` или в --rules."),
            )
        return Report(packs, dataset, self._exact)

    def calc(self, formula: str, /, **inputs: Any) -> Calculation:
        return calculate(find_definition(self._rulebook, formula), inputs)

    def _named_in(self, document: Document) -> list[str] | None:
        names = document.data.get("norms") if isinstance(document.data, dict) else None
        if not isinstance(names, list | tuple):
            return None  # if it is there but no list, reading the project says so
        ids = []
        for n, name in enumerate(names):
            try:
                ids.append(self._rulebook.known_id(str(name)))
            except Fault as fault:
                document.report(("norms", n), fault)
        return ids


def check(
    project: Project,
    norms: Iterable[str] | None = None,
    rules: Iterable[PathLike] | PathLike = (),
    *,
    exact: bool = False,
) -> Report:
    """Check one project. See `Checker` for the arguments."""
    return Checker(norms, rules, exact=exact).check(project)


def calc(formula: str, /, **inputs: Any) -> Calculation:
    """Work out `pack:formula`. Raises `OutOfRange` outside its range, and `InputError` for bad arguments."""
    return Checker().calc(formula, **inputs)


def find_definition(rulebook: Rulebook, full_id: str) -> Formula | Table:
    pack_id, _, name = full_id.partition(":")
    try:
        if not name:
            hint = Text(
                "Write pack:formula. `normcheck calc` lists them.", "Пишите пакет:формула. Список: normcheck calc."
            )
            raise Fault(Text("this is not a formula's full name", "это не полное имя формулы"), hint)
        pack = rulebook.find(rulebook.known_id(pack_id))
        assert pack is not None
        if name not in pack.definitions:
            known = [known for known, definition in pack.definitions.items() if stands_alone(definition)]
            raise Fault(Text("unknown formula", "неизвестная формула"), suggestion(name, known))
    except Fault as fault:
        raise InputError([fault.at(Place(field=full_id))]) from None
    return pack.definitions[name]


def _plain(project: object) -> object:
    return dict(project) if isinstance(project, Mapping) else project


def _defaults(dataset: Dataset) -> list[str]:
    """A pack whose condition is unknown runs, and so asks for what would decide it."""
    return [pack_id for pack_id, where in default_conditions().items() if not condition(where, dataset).false[0]]

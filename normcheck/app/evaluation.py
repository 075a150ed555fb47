"""What the API says about one state of the project. Each part is asked for when something shows it."""

from __future__ import annotations

import contextlib
import functools
import os
from collections.abc import Iterator
from pathlib import Path

from normcheck.api import Checker, LoadedProject
from normcheck.app.values import Data, table_names
from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault, InputError, Problem
from normcheck.files.reading import beside
from normcheck.report import Report
from normcheck.report.notes import Note


class _Addressed(Document):
    """Remembers which value each problem is about, so that it can stand at its field."""

    addresses: dict[Problem, Address]

    def report(self, address: Address, fault: Fault) -> None:
        problem = fault.at(self.place(address))
        self.addresses[problem] = address
        self.add(problem)


class Evaluation:
    """While the project has `problems` there is no `loaded`, and so no verdict: a bad value is not an unknown one."""

    def __init__(self, checker: Checker, data: Data, path: Path, notices: list[Problem], review: Path) -> None:
        self.data, self.review = data, review
        self.document = _Addressed(data, str(path), notices=list(notices))
        self.addresses = self.document.addresses = {}
        self.rulebook = checker.rulebook
        self.problems: list[Problem] = []
        self.loaded: LoadedProject | None = None
        self._notes: dict[str, Note] = {}
        try:
            self.rulebook = checker.rulebook_for(Document(data, str(path)))
            self.loaded = checker.load(self.document)
        except InputError as error:
            self.problems = error.problems
        self.model = self.rulebook.model

    @property
    def files(self) -> list[Path]:
        """All but the project's own that the verdicts rest on."""
        paths = {*self.rulebook.paths, *(self._named() if self.problems else ())}
        packs = [file for path in paths for file in (path, *(path.rglob("*") if os.path.isdir(path) else ()))]  # noqa: PTH112
        solved = [self.loaded.results_file] if self.loaded and self.loaded.results_file else []
        return [*self.document.others, *packs, *solved, self.review]

    def _named(self) -> Iterator[Path]:
        """The packs and tables that the project names. One that is absent or broken may be mended at any time."""
        packs = self.data.get("rules")
        for name in [*(packs if isinstance(packs, list) else ()), *table_names(self.data)]:
            with contextlib.suppress(Fault):
                yield beside(self.document, str(name))

    def sound(self) -> LoadedProject:
        """Raises `InputError`."""
        if self.loaded is None:
            raise InputError(self.problems)
        return self.loaded

    @functools.cached_property
    def report(self) -> Report:
        """With the reviewer's decisions. Raises `InputError`."""
        return self.sound().report(reviews(self.review))

    def note(self, topic: str) -> Note:
        """Raises `InputError`."""
        if topic not in self._notes:
            self._notes[topic] = self.sound().note(topic)
        return self._notes[topic]


def reviews(path: Path) -> list[Path]:
    from normcheck.review.issuing import has_text

    return [path] * has_text(path)

"""The files of a pack, and a cursor that reads their entries and reports faults where they stand."""

from __future__ import annotations

import dataclasses
import hashlib
import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault, InputError, Place, Problem
from normcheck.core.text import Text
from normcheck.files.reading import read_document
from normcheck.language.faults import AlreadyReported, ExpressionError
from normcheck.rulebook.folder import Expressions, pack_files
from normcheck.rulebook.structure import misshapen

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Entry:
    data: Any
    document: Document
    address: Address
    misshapen: set[Address]
    expressions: Expressions

    def __getitem__(self, step: str | int) -> Entry:
        data = (
            self.data[step] if isinstance(step, int) else self.data.get(step) if isinstance(self.data, dict) else None
        )
        return Entry(data, self.document, (*self.address, step), self.misshapen, self.expressions)

    def __contains__(self, key: str) -> bool:
        return isinstance(self.data, dict) and key in self.data

    def __iter__(self) -> Iterator[Entry]:
        return (self[n] for n in range(len(self.data) if isinstance(self.data, list) else 0))

    def items(self) -> list[tuple[str, Entry]]:
        return [(key, self[key]) for key in self.data] if isinstance(self.data, dict) else []

    @property
    def sound(self) -> bool:
        """Whether this entry, with all that is in it, fits the pack schema."""
        return self.address not in self.misshapen

    @property
    def place(self) -> Place:
        return self.document.place(self.address)

    @property
    def text(self) -> Text:
        return Text.of(self.data if self.sound else None)

    def spelled(self) -> Entry:
        """With a truth of JSON as the word that YAML would give."""
        return dataclasses.replace(self, data=str(self.data).lower()) if isinstance(self.data, bool) else self

    def report(self, fault: Fault) -> None:
        self.document.add(self._problem(fault))

    def advise(self, fault: Fault) -> None:
        self.document.advice.append(self._problem(fault))

    def _problem(self, fault: Fault) -> Problem:
        return fault.within(self.data, self.place) if isinstance(fault, ExpressionError) else fault.at(self.place)

    def read(self, reader: Callable[[Any], T]) -> T | None:
        """What the reader makes of the data. None if there are none, or if they are at fault."""
        if self.data is None or not self.sound:
            return None
        try:
            return reader(self.data)
        except Fault as fault:
            self.report(fault)
        except AlreadyReported:
            pass
        return None


def read_files(path: Path) -> list[Entry]:
    """The root of each file of a pack."""
    roots, problems, expressions = [], list[Problem](), Expressions()
    for file in pack_files(path):
        try:
            document = read_document(file)
        except InputError as error:
            problems += error.problems
        else:
            roots.append(Entry(document.data, document, (), misshapen(document), expressions))
    if problems:
        raise InputError(problems + [problem for root in roots for problem in root.document.problems])
    return roots


def digest(roots: list[Entry]) -> str:
    """A hash of what the files say, whatever their encoding, line ends and comments."""
    return hashlib.sha256(json.dumps([root.data for root in roots]).encode()).hexdigest()


def repeated(name: str, first: Entry) -> Fault:
    where = f"{first.place.file}:{first.place.line}"
    return Fault(
        Text(f"'{name}' is repeated (first at {where})", f"«{name}» повторяется (впервые в {where})"),
        Text("Rename or remove one of them.", "Переименуйте или удалите одно из них."),
    )

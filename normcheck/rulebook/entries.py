"""The files of a pack, and a cursor that reads their entries and reports faults where they stand."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from normcheck.base.document import Address, Document
from normcheck.base.errors import Fault, InputError, Place, Problem, refusal
from normcheck.base.files import read_document
from normcheck.base.spelling import natural_key
from normcheck.base.text import Text
from normcheck.language.faults import AlreadyReported, ExpressionError
from normcheck.rulebook.structure import misshapen

T = TypeVar("T")
MOST_FILES, MOST_BYTES = 500, 3_000_000
_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True, slots=True)
class Entry:
    data: Any
    document: Document
    address: Address
    misshapen: set[Address]

    def __getitem__(self, step: str | int) -> Entry:
        data = (
            self.data[step] if isinstance(step, int) else self.data.get(step) if isinstance(self.data, dict) else None
        )
        return Entry(data, self.document, (*self.address, step), self.misshapen)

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

    def report(self, fault: Fault) -> None:
        self.document.problems.append(self._problem(fault))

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


def read_files(path: Path, trusted: bool) -> list[Entry]:
    """The root of each file of a pack. The shape of `trusted` files is left to the tests."""
    roots, problems = [], list[Problem]()
    for file in _files(path):
        try:
            document = read_document(file)
        except InputError as error:
            problems += error.problems
        else:
            roots.append(Entry(document.data, document, (), set() if trusted else misshapen(document)))
    if problems:
        raise InputError(problems + [problem for root in roots for problem in root.document.problems])
    return roots


def digest(roots: list[Entry]) -> str:
    """A hash of what the files say, whatever their encoding, line ends and comments."""
    return hashlib.sha256(json.dumps([root.data for root in roots]).encode()).hexdigest()


def _files(path: Path) -> list[Path]:
    files = _files_in(path) if path.is_dir() else [path]
    if len(files) > MOST_FILES or sum(file.stat().st_size for file in files if file.exists()) > MOST_BYTES:
        size = MOST_BYTES // 10**6
        message = Text(
            f"a pack may have {MOST_FILES} files and {size} MB at most",
            f"в пакете может быть не более {MOST_FILES} файлов и {size} МБ",
        )
        raise refusal(Place(str(path)), message, Text("Split it into several.", "Разделите его на несколько."))
    return files


def _files_in(path: Path) -> list[Path]:
    found = [file for file in path.rglob("*") if file.suffix.lower() in _SUFFIXES]
    files = [file for file in found if not any(part.startswith(".") for part in file.relative_to(path).parts)]
    if not files:
        message = Text("the folder has no YAML files", "в папке нет файлов YAML")
        raise refusal(Place(str(path)), message, Text("Name the folder of a pack.", "Укажите папку пакета правил."))
    for file in files:
        if not file.resolve().is_relative_to(path.resolve()) or not file.is_file():
            message = Text("this is not a file within the pack's folder", "это не файл из папки пакета")
            raise refusal(Place(str(file)), message, Text("Copy the file in.", "Скопируйте файл в папку."))
    return sorted(files, key=lambda file: (file.stem != "pack", natural_key(file.relative_to(path).as_posix())))

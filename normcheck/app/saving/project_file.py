"""The project's file, as it was when we last read or wrote it."""

from __future__ import annotations

import contextlib
import itertools
import os
from collections import deque
from collections.abc import Callable
from pathlib import Path

from normcheck.api import Checker
from normcheck.app.saving import formats
from normcheck.app.saving.changes import NOT_THE_SAME, WouldLoseError
from normcheck.app.saving.formats import Contents
from normcheck.app.values import Data
from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.text import Text
from normcheck.files.reading import read_bytes
from normcheck.files.writing import locked, replace_whole, write_new
from normcheck.model.fields import Model

_MOST_REMEMBERED = 30
_NEW_SUFFIXES = (".yaml", ".yml", ".json", ".xlsx")


class ChangedOnDiskError(Exception):
    pass


class ProjectFile:
    """Raises `InputError` if the file cannot be taken in. One that does not exist is made by the first `write`."""

    def __init__(self, path: Path, checker: Checker) -> None:
        self.path, self.checker, self.exists = path, checker, os.path.lexists(path)
        if not self.exists and path.suffix.lower() not in _NEW_SUFFIXES:
            message = Text("the suffix names no format of project", "по расширению не определить формат проекта")
            hint = Text("Use .yaml, .json or .xlsx.", "Укажите .yaml, .json или .xlsx.")
            raise refusal(Place(str(path)), message, hint)
        self.contents = formats.contents_of(read_bytes(path), path, checker) if self.exists else Contents(b"", {})
        self.says = self.contents.data  # the same as the workbench holds it: a workbook respells what is typed
        self._earlier = deque([(self.says, self.contents)], _MOST_REMEMBERED)  # so that undo restores the very bytes

    def has_changed(self) -> bool:
        """By its bytes, since an edit may keep a file's size and time. One that is gone has not: we write it anew."""
        return os.path.lexists(self.path) and not (self.exists and read_bytes(self.path) == self.contents.content)

    def prepared(self, data: Data, model: Model, lang: str) -> Contents:
        """Takes its time and writes nothing. Raises `WouldLoseError`."""
        if known := next((contents for said, contents in self._earlier if said is data and contents.content), None):
            return known
        if formats.is_workbook(self.path) and not self.contents.content:
            return formats.new_workbook(data, self.path, self.checker, model, lang)
        return formats.edited(self._as_typed, data, self.path, self.checker, model)

    @property
    def _as_typed(self) -> Contents:
        return Contents(self.contents.content, self.says)

    def write(self, data: Data, contents: Contents) -> None:
        """Raises `ChangedOnDiskError`, or `InputError` if the file cannot be written."""
        if self.path.exists() and not os.access(self.path, os.W_OK):
            raise refusal(Place(str(self.path)), Text("the file is read-only", "файл доступен только для чтения"))
        with contextlib.suppress(OSError):  # the lock will say what is wrong
            self.path.parent.mkdir(parents=True, exist_ok=True)
        with locked(self.path):
            if self.has_changed():
                raise ChangedOnDiskError
            replace_whole(self.path, contents.content, (), durable=True)
        self.says, self.contents, self.exists = data, contents, True
        self._earlier.append((data, contents))

    def copy(self, data: Data, model: Model, lang: str) -> Path:
        """Writes a new file beside this one: of the same format and with as much of it as can be kept, or else YAML."""
        path, checker, blank = self.path, self.checker, Contents(b"", {})
        workbook, text = path.with_suffix(".xlsx"), path.with_suffix(".yaml")
        ways: list[tuple[Path, Callable[[], Contents]]] = [
            (path, lambda: formats.edited(self._as_typed, data, path, checker, model, as_copy=True)),
            (workbook, lambda: formats.new_workbook(data, workbook, checker, model, lang)),
            (text, lambda: formats.edited(blank, data, text, checker, model)),
        ]
        if not formats.is_workbook(path):
            del ways[1]
        elif not self.contents.content:
            del ways[0]
        for like, make in ways:
            try:
                content = make().content
            except (WouldLoseError, InputError):
                continue
            target = free_name(like.with_stem(f"{like.stem}-{Text('copy', 'копия')(lang)}"))
            write_new({target: content})
            return target
        raise refusal(Place(str(path)), NOT_THE_SAME)


def free_name(path: Path) -> Path:
    names = itertools.chain([path], (path.with_stem(f"{path.stem}-{n}") for n in itertools.count(2)))
    return next(each for each in names if not os.path.lexists(each))

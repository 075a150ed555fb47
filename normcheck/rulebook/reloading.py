"""Keeps loaded packs for as long as their files say the same."""

from __future__ import annotations

import functools
import hashlib
import os
from collections.abc import Iterable
from pathlib import Path

from normcheck.core.errors import InputError
from normcheck.files.reading import read_bytes
from normcheck.rulebook.folder import pack_files
from normcheck.rulebook.rulebook import Rulebook


class Rulebooks:
    """The packs that are given once, alone or with those that a project names. Raises `InputError` if one is bad."""

    def __init__(self, given: list[Path]) -> None:
        self._given = [(path, path.absolute()) for path in given]
        self._loaded = functools.lru_cache(maxsize=8)(lambda paths, _contents: Rulebook(paths))
        self._last = self._of(given)

    def current(self, named: Iterable[Path] = ()) -> Rulebook:
        """Given packs stay the same files if the working folder changes, and stay loaded if all are deleted."""
        given = [path if path.absolute() == whole else whole for path, whole in self._given]
        if named := list(named):
            return self._of([*given, *named])
        if any(map(os.path.exists, given)):
            self._last = self._of(given)
        return self._last

    def _of(self, paths: list[Path]) -> Rulebook:
        return self._loaded(tuple(paths), tuple(map(_contents, paths)))


def _contents(path: Path) -> object:
    """By the names and bytes of the files: an edit may keep a file's size and time."""
    try:
        return tuple((file, hashlib.sha256(read_bytes(file)).digest()) for file in pack_files(path))
    except (InputError, OSError):
        return object()  # loading it says what is wrong

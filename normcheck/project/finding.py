"""Finds the projects in folders, where packs, tables, reviews and reports lie beside them."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from normcheck.core.errors import InputError
from normcheck.core.spelling import natural_key
from normcheck.files import sheets
from normcheck.files.reading import read_document
from normcheck.model.schema import project_model
from normcheck.project.sources import RESULTS_SUFFIX, SUFFIXES

_MARKS_OF_OTHERS = {"decisions", "outcome", "missing", "findings"}  # our other files that have a `format`


def project_files(paths: Iterable[Path]) -> dict[Path, bool]:
    """Each file that may be a project, and whether it was only found in a folder."""
    files: dict[Path, bool] = {}
    for path in paths:
        if os.path.isdir(path):  # noqa: PTH112 (unlike `Path.is_dir`, it never raises)
            files |= {file: files.get(file, True) for file in _within(path)}
        else:
            files[path] = False
    return files


def _within(folder: Path) -> Iterator[Path]:
    """Without hidden files, locks and stored results. A folder that cannot be listed is given, to be reported."""
    unlisted: list[OSError] = []
    for root, folders, names in os.walk(folder, onerror=unlisted.append):
        folders[:] = sorted((name for name in folders if not name.startswith(".")), key=natural_key)
        for name in sorted(names, key=natural_key):
            if (
                name.lower().endswith(SUFFIXES)
                and not name.startswith((".", "~$"))
                and not name.endswith(RESULTS_SUFFIX)
            ):
                yield Path(root, name)
    yield from (Path(error.filename) for error in unlisted)


def is_something_else(path: Path) -> bool:
    """Whether a file is plainly not a project. One that cannot be read may be a damaged project, so it is not."""
    try:
        if path.suffix.lower() in sheets.SUFFIXES:
            from normcheck.files.workbooks import read_workbook  # most runs need none of the code for tables
            from normcheck.project.workbook import holds_project

            return not holds_project(read_workbook(path))
        data = read_document(path).data
    except InputError:
        return False
    keys = {str(key).strip().casefold() for key in data} if isinstance(data, dict) else set()
    shared = keys & project_model().children("").keys()
    return bool(keys) and (not shared or (shared == {"format"} and bool(keys & _MARKS_OF_OTHERS)))

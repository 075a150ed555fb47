"""Opens a project, whatever it comes as."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from normcheck.core.document import Document
from normcheck.files import sheets
from normcheck.files.reading import read_document
from normcheck.model.fields import Model
from normcheck.model.schema import project_model

SUFFIXES = (".yaml", ".yml", ".json", *sheets.SUFFIXES)
RESULTS_SUFFIX = ".solved.json"  # of the file beside a project that keeps the results of the numerical models


class Source(NamedTuple):
    """`head` has at least the packs that the project names. A workbook is read whole once their fields are known."""

    head: Document
    whole: Callable[[Model], Document]


def open_project(project: str | os.PathLike[str] | Mapping[str, Any] | Document) -> Source:
    if isinstance(project, Document):
        document = project
    elif not isinstance(project, str | os.PathLike):
        document = Document(dict(project) if isinstance(project, Mapping) else project)
    elif Path(project).suffix.lower() in sheets.SUFFIXES:
        from normcheck.project.workbook import Workbook  # most runs need none of the code for tables

        workbook = Workbook(Path(project))
        return Source(workbook.document(project_model(), head_only=True), workbook.document)
    else:
        document = read_document(Path(project))
    return Source(document, lambda _: document)

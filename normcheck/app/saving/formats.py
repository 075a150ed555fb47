"""Reads a project's file from its bytes, and gives those bytes with the edits in them."""

from __future__ import annotations

import codecs
import contextlib
import dataclasses
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from normcheck.api import Checker
from normcheck.app.saving.changes import NOT_THE_SAME, WouldLoseError
from normcheck.app.saving.json_text import edited_json
from normcheck.app.saving.yaml_text import edited_yaml
from normcheck.app.values import Data, as_typed, pruned
from normcheck.core.document import Document
from normcheck.core.errors import InputError, Problem
from normcheck.core.text import Text
from normcheck.files import sheets
from normcheck.files.reading import decoded, plain_lines
from normcheck.model.fields import Model
from normcheck.project import read_project, templates
from normcheck.project.sources import open_project
from normcheck.project.workbook import Workbook
from normcheck.rulebook.survey import fields_of

_FORMULAS = Text(
    "once written, the workbook would not be read as what you see here (formulas in the project's cells do that)",
    "после записи книга читалась бы не так, как показано здесь (например, если в ячейках проекта есть формулы)",
)


class UnsoundError(WouldLoseError):
    """A workbook cannot be compared with data that have errors, so it waits until they are mended."""


@dataclass(frozen=True, slots=True)
class Contents:
    """`data` is what the bytes say."""

    content: bytes
    data: Data
    notices: list[Problem] = field(default_factory=list)


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() in sheets.SUFFIXES


def contents_of(content: bytes, path: Path, checker: Checker) -> Contents:
    """Raises `InputError` unless all of it could be taken in. A value that is merely wrong is taken as it is."""
    with _as_file(content, path) as copy:
        source = open_project(copy)
        if not (source.head.data is None or isinstance(source.head.data, dict)):
            read_project(source.head, checker.rulebook.model)  # which says that this is no project
        model = model_of(source.head.data or {}, path, checker, strict=is_workbook(path))
        document = source.whole(model)
        if document.problems:
            raise InputError(document.problems)
    data = as_typed(document.data or {}, model)
    return Contents(content, pruned(data) if is_workbook(path) else data, _moved(document.notices, copy, path))


def model_of(data: Data, path: Path, checker: Checker, strict: bool = False) -> Model:
    try:
        return checker.rulebook_for(Document(data, str(path))).model
    except InputError:
        if strict:
            raise
        return checker.rulebook.model  # the check will say what is wrong with the project's packs


@contextlib.contextmanager
def _as_file(content: bytes, path: Path) -> Iterator[Path]:
    """The readers take a path, and the project's own file may change while they read."""
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, path.name)
        copy.write_bytes(content)
        try:
            yield copy
        except InputError as error:
            raise InputError(_moved(error.problems, copy, path)) from None


def _moved(problems: list[Problem], copy: Path, path: Path) -> list[Problem]:
    places = [dataclasses.replace(p.place, file=str(path)) if p.file == str(copy) else p.place for p in problems]
    return [dataclasses.replace(each, place=place) for each, place in zip(problems, places, strict=True)]


def edited(old: Contents, data: Data, path: Path, checker: Checker, model: Model, as_copy: bool = False) -> Contents:
    """Raises `WouldLoseError`. A workbook written `as_copy` may lack what openpyxl does not keep."""
    if is_workbook(path):
        return _edited_workbook(old, data, path, checker, model, as_copy)
    text = plain_lines(decoded(old.content) or "")
    is_json = path.suffix.lower() == ".json"
    try:
        text = edited_json(text, old.data, data, model) if is_json else edited_yaml(text, old.data, data)
        content = text.replace("\n", "\r\n" if b"\r" in old.content else "\n").encode()
    except (InputError, UnicodeError):
        raise WouldLoseError(NOT_THE_SAME) from None
    return Contents(codecs.BOM_UTF8 * old.content.startswith(codecs.BOM_UTF8) + content, data)


def _edited_workbook(old: Contents, data: Data, path: Path, checker: Checker, model: Model, as_copy: bool) -> Contents:
    from normcheck.app.saving.cells import edited_workbook  # openpyxl is slow to import
    from normcheck.app.saving.package import losses

    if path.suffix.lower() != ".xlsx":
        raise WouldLoseError(Text(f"{path.suffix} is only read", f"формат {path.suffix} только читается"))
    if not as_copy and (lost := losses(old.content)):
        raise WouldLoseError(Text("the workbook would lose: ", "из книги пропали бы: ") + lost)
    meant = _meaning(data, model)
    with _as_file(old.content, path) as copy:
        content = edited_workbook(old.content, Workbook(copy), old.data, data, model)
    return _compared(content, meant, path, checker, model)


def new_workbook(data: Data, path: Path, checker: Checker, model: Model, lang: str) -> Contents:
    """As `convert` writes it. Raises `WouldLoseError`."""
    from normcheck.project.workbook_writer import workbook_bytes

    meant, loaded = _meaning(data, model), checker.load(Document(data, str(path)))
    given = [name for name, column in loaded.dataset.columns.items() if column.known.any()]
    wanted = templates.wanted_fields(model, [*fields_of(loaded.rulebook.select(loaded.norms)), *given])
    return _compared(workbook_bytes(model, wanted, meant, lang), meant, path, checker, model)


def _meaning(data: Data, model: Model) -> dict[str, Any]:
    try:
        return read_project(Document(data), model).plain()
    except InputError:
        why = Text("a workbook is saved once the errors are mended", "книга сохранится, когда ошибки будут исправлены")
        raise UnsoundError(why) from None


def _compared(content: bytes, meant: dict[str, Any], path: Path, checker: Checker, model: Model) -> Contents:
    with contextlib.suppress(InputError, UnsoundError):
        if _meaning((read := contents_of(content, path, checker)).data, model) == meant:
            return read
    raise WouldLoseError(_FORMULAS)

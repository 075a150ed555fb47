"""A table that is dropped or pasted: how it would be read, and taking it once the user agrees."""

from __future__ import annotations

import contextlib
import dataclasses
import re
import secrets
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from typing import Any

from normcheck.app.controls import title_of, unit_of
from normcheck.app.editing import editable, put
from normcheck.app.evaluation import Evaluation
from normcheck.app.listing import ItemListing, listing
from normcheck.app.saving.project_file import free_name
from normcheck.app.values import Data, as_typed, bad_request, holds_items, path_of, pruned, typed_fields, value_at
from normcheck.core.document import Address, Document
from normcheck.core.errors import Fault, InputError, Problem
from normcheck.core.text import Text, composed, harmless, joined
from normcheck.files.reading import beside, read_bytes
from normcheck.files.sheets import column_name
from normcheck.files.tables import TableFile
from normcheck.files.writing import write_new
from normcheck.model.fields import Model, list_around
from normcheck.project.tables.headers import Header
from normcheck.project.tables.options import column_key, options_of
from normcheck.project.tables.preview import Preview, preview
from normcheck.project.tables.references import Tables
from normcheck.project.tables.targets import Targets

_MOST_KEPT, _MOST_SHOWN, _MOST_COLUMNS, _SAMPLES, _MOST_GUESSES = 10, 30, 80, 3, 4


class Uploads:
    """The last few tables, in a folder of our own until one is taken."""

    def __init__(self) -> None:
        self._folder = tempfile.TemporaryDirectory(prefix="normcheck-", ignore_cleanup_errors=True)
        self._files: dict[str, Path] = {}

    def add(self, name: str, content: bytes) -> str:
        """Only the last part of the name is used, and only what any system allows in one."""
        plain = re.sub(r'[<>:"|?*\n]', "_", composed(harmless(PureWindowsPath(name).name))).strip(". ")[-100:]
        key = secrets.token_hex(8)
        write_new({(path := Path(self._folder.name, key, plain or "table.csv")): content})
        self._files[key] = path
        for old in list(self._files)[:-_MOST_KEPT]:
            self._files.pop(old).unlink()
        return key

    def close(self) -> None:
        self._folder.cleanup()

    def file(self, key: str, evaluation: Evaluation, address: Address) -> Path:
        """With no key, the file that the project already names for this list."""
        if key in self._files:
            return self._files[key]
        if not key and isinstance(name := value_at(evaluation.data, (*address, "file")), str):
            try:
                return beside(evaluation.document, name)
            except Fault as fault:
                raise InputError([fault.at(evaluation.document.place(address))]) from None
        raise bad_request(key)


@dataclass(slots=True)
class SourceColumn:
    letter: str
    key: str  # by which `columns` names it
    header: str
    samples: list[str]
    target: str
    unit: Text  # that it is read in
    typed_unit: str


@dataclass(slots=True)
class TableShown:
    """`items` are as one would type them, and are None while the table is refused."""

    sheets: list[str] = field(default_factory=list)
    sheet: str = ""
    columns: list[SourceColumn] = field(default_factory=list)
    targets: dict[str, Text] = field(default_factory=dict)
    notices: list[Problem] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    items: list[Any] | None = None
    listed: ItemListing | None = None


def lists_in(model: Model, data: Data, address: Address = ()) -> Iterator[Address]:
    """Each list of items that the project has a place for."""
    for member in typed_fields(model, path_of(address)):
        within = (*address, member.name)
        if member.kind == "object":
            yield from lists_in(model, data, within)
        elif holds_items(model, member):
            yield within
            for n in range(len(items) if isinstance(items := value_at(data, within), list) else 0)[:_MOST_SHOWN]:
                yield from lists_in(model, data, (*within, n))


def likely_list(file: Path, model: Model) -> Address:
    """Of the first lists, which are those of a survey, the one that understands the most columns."""
    first = [each for each in lists_in(model, {}) if len(each) == 1][:_MOST_GUESSES]

    def understood(address: Address) -> int:
        with contextlib.suppress(InputError):
            return sum(len(each.columns) for each in preview(file, path_of(address), {}, model).reading.choices[:1])
        return 0

    return max(first, key=understood)


def shown(file: Path, address: Address, spec: dict[str, Any], evaluation: Evaluation) -> TableShown:
    model, made = evaluation.model, TableShown()
    if editable(evaluation.data, model, address).kind != "list":
        raise bad_request(path_of(address))
    try:
        read = preview(file, path_of(address), spec, model)
    except InputError as error:
        made.problems = error.problems
        with contextlib.suppress(InputError):
            made.sheets = TableFile(file).names
        return made
    made.sheets, made.sheet, made.notices, made.problems = (
        read.sheets,
        read.reading.sheet.name,
        read.notices,
        read.problems,
    )
    targets = Targets(model, read.path, options_of(spec))
    for each in targets.all:
        owner = model.title(list_around(each.field.path)) if each.role != "own" else ""
        group = model.title(each.field.path.rpartition(".")[0]) if each.role == "own" and "." in each.name else ""
        made.targets[each.full_name or targets.name_of(each)] = joined(
            ": ", [owner, group, title_of(model, each.field)]
        )
    made.columns = list(_columns(read, targets))
    if not made.problems:
        _take_items(made, file, address, spec, evaluation)
    return made


def _columns(read: Preview, targets: Targets) -> Iterator[SourceColumn]:
    reading, options = read.reading, targets.options
    choice = next(iter(reading.choices), None)
    if block := choice.block if choice else next(iter(reading.blocks), None):
        headers, rows = block.headers, [block.cells[n] for n in block.rows]
    else:  # no header is understood, so the first full row stands for one
        rows = [row for row in reading.sheet.rows if sum(cell is not None for cell in row) > 1] or reading.sheet.rows
        headers, rows = [Header((str(cell),) if cell else ()) for row in rows[:1] for cell in row], rows[1:]
    taken = {each.index: each for each in choice.columns} if choice else {}
    for k, header in enumerate(headers[:_MOST_COLUMNS]):
        samples = [str(row[k])[:24] for row in rows[:50] if isinstance(row[k], str | int | float)][:_SAMPLES]
        if header.cells or samples:
            key, column = options.key_for(header, k) or column_key(header, k, headers), taken.get(k)
            name, _, unit = (part.strip() for part in (options.columns.get(key) or "").partition(","))
            target = (column.target.full_name or targets.name_of(column.target)) if column else name
            read_in = (
                unit_of(dataclasses.replace(column.target.field, unit=column.scale.unit)) if column else Text("", "")
            )
            factor = f"× {column.scale.factor:.4g} " if column and column.scale.factor != 1 else ""
            read_in = Text(factor, factor.replace(".", ",")) + read_in
            yield SourceColumn(column_name(k), key, str(header), samples, target, read_in, unit)


def _take_items(made: TableShown, file: Path, address: Address, spec: dict[str, Any], evaluation: Evaluation) -> None:
    """As a project that named the file would get them: of a table for several boreholes, only this one's rows."""
    model, path, document = evaluation.model, path_of(address), Document({}, str(file.parent / "project"))
    owner = max((n for n, step in enumerate(address, 1) if isinstance(step, int)), default=0)
    parent = value_at(evaluation.data, (*address[:owner], "id")) if owner else None
    items = Tables(document, model).items(path, spec | {"file": file.name}, (), parent and str(parent))
    made.problems = document.problems
    if items is not None and not made.problems:
        made.items = pruned(as_typed(items, model, path))
        made.listed = listing(model, path, made.items, _MOST_SHOWN)


def taken(file: Path, address: Address, spec: dict[str, Any], evaluation: Evaluation, how: str) -> Data:
    """`how` is "replace" or "add" for the rows themselves, or "link" to name the file. Raises `InputError`."""
    table, data = shown(file, address, spec, evaluation), evaluation.data
    if table.items is None:
        raise InputError(table.problems) if table.problems else bad_request(file.name)
    if how == "link":
        folder = Path(evaluation.document.file).parent
        name = file if file.is_relative_to(folder) and file in evaluation.document.others else _kept(file, folder)
        return dict(put(data, address, {"file": name.relative_to(folder).as_posix()} | spec))
    before = value_at(data, address)
    return dict(put(data, address, [*(before if how == "add" and isinstance(before, list) else ()), *table.items]))


def _kept(file: Path, folder: Path) -> Path:
    """A file of that name in the project's folder is used if it is the same, and is never overwritten."""
    content, target = read_bytes(file), folder / file.name
    if not (target.is_file() and not target.is_symlink() and read_bytes(target) == content):
        write_new({(target := free_name(target)): content})
    return target

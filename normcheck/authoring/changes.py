"""The single changes to a project that the search for loopholes tries."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from normcheck.core.document import Address, Document
from normcheck.core.errors import InputError
from normcheck.language.definitions import Formula, Table
from normcheck.language.tree import Call, Constant, Node, Read, resolved, walk
from normcheck.model.dataset import Dataset
from normcheck.model.fields import Field, list_around
from normcheck.project import read_project
from normcheck.rulebook.survey import definitions_used

REMOVED, EMPTIED, ANOTHER = "null", "[]", "another"


@dataclass(frozen=True, slots=True)
class Edit:
    """`to` is how a record names it: a word, `+word`, `-word`, `true`, `false`, or one of the three above."""

    path: str
    row: int
    to: str
    value: Any

    def made_in(self, dataset: Dataset, plain: dict[str, Any]) -> Dataset | None:
        """None if the changed project is refused. `plain` is the plain form of `dataset`, and both stay as they are."""
        field = dataset.model.fields[self.path]
        relabels = self.value is not None and field.kind != "list" and not field.refers
        if relabels and dataset.get(self.path, self.row) is not None:  # nothing else in a dataset follows from a label
            column = dataset.columns[self.path]
            values = column.values.copy()
            values[self.row] = self.value
            return replace(dataset, columns=dataset.columns | {self.path: replace(column, values=values)})
        try:
            return read_project(Document(_with(plain, dataset.address(self.path, self.row), self.value)), dataset.model)
        except InputError:
            return None


def _with(node: Any, address: Address, value: Any) -> Any:
    if not address:
        return value
    step, copy = address[0], node.copy() if node else {}
    copy[step] = _with(copy[step] if isinstance(step, int) else copy.get(step), address[1:], value)
    return copy


def typed_fields(roots: Iterable[Node]) -> dict[str, None]:
    """The paths of what must be typed otherwise for these expressions to give anything else."""
    roots = list(roots)
    roots += [root for used in definitions_used(roots) if isinstance(used, Formula) for root in used.expressions]
    found: dict[str, None] = {}
    for node in (node for root in roots for node in walk(root)):
        if isinstance(node, Call) and node.name == "given":
            found |= {each.source.path: None for each in map(resolved, node.arguments) if isinstance(each, Read)}
        elif isinstance(node, Read) and node.type.kind != "group":
            field = node.source
            found[f"{list_around(field.path)}[].bottom" if field.from_bottoms else field.path] = None
            if field.layers:
                found[f"{field.path}[].bottom"] = None
    return found


class Vocabulary:
    """Expressions only ask whether words are equal, so they treat alike all that neither they nor the project name."""

    def __init__(self, roots: Iterable[Node]) -> None:
        roots = list(roots)
        used = definitions_used(roots)
        roots += [root for each in used if isinstance(each, Formula) for root in each.expressions]
        self._named: set[object] = {node.value for root in roots for node in walk(root) if isinstance(node, Constant)}
        for keys, cell in (pair for each in used if isinstance(each, Table) for pair in each.root.cells()):
            self._named.update(keys, cell if isinstance(cell, tuple) else [cell])
        self._ranges = [each.field.choices for one in used for each in one.parameters if each.field.choices]

    def likeness(self, edit: Edit, in_project: set[str]) -> Hashable:
        """The same for edits that the expressions cannot tell apart."""
        word = edit.value[-1] if edit.to.startswith("+") and isinstance(edit.value, list) else edit.value
        if not isinstance(word, str) or word in self._named or word in in_project:
            return edit.path, edit.row, edit.to, repr(edit.value)
        return edit.path, edit.row, tuple(word in choices for choices in self._ranges)


def words_in(dataset: Dataset) -> set[str]:
    texts = (column for column in dataset.columns.values() if column.values.dtype == object)
    return {word for column in texts for word in column.values[column.known].tolist()}


def changes_of(path: str, dataset: Dataset) -> Iterator[Edit]:
    """Each change of this field, in each item that has or could have it."""
    field, around = dataset.model.fields[path], list_around(path)
    for row in range(len(dataset.owners.get(around, ())) if around else 1):
        if dataset.get(path, row) is not None:
            yield Edit(path, row, REMOVED, None)
        options = _of_list(field, row, dataset) if field.kind == "list" else _of_label(field, row, dataset)
        yield from (Edit(path, row, to, value) for to, value in options)


def _of_label(field: Field, row: int, dataset: Dataset) -> list[tuple[str, Any]]:
    return [(to, value) for to, value in _labels(field, dataset) if value != dataset.get(field.path, row)]


def _of_list(field: Field, row: int, dataset: Dataset) -> Iterator[tuple[str, Any]]:
    entry, size = dataset.model.fields[f"{field.path}[]"], dataset.get(field.path, row)
    if size != 0:
        yield EMPTIED, []
    if entry.choices or entry.refers:
        words = [dataset.get(entry.path, each) for each in dataset.rows(field.path, row)] if size else []
        for to, word in _labels(entry, dataset):
            if word not in words:
                yield f"+{to}", [*words, word]
            elif others := [each for each in words if each != word]:
                yield f"-{to}", others


def _labels(field: Field, dataset: Dataset) -> list[tuple[str, Any]]:
    if field.kind == "boolean":
        return [("true", True), ("false", False)]
    if field.refers:
        ids = (dataset.get(f"{field.refers}[].id", row) for row in range(len(dataset.owners.get(field.refers, ()))))
        return [(ANOTHER, each) for each in ids if each is not None]
    return [(word, word) for word in field.choices]

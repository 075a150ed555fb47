"""Loads one pack."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from pathlib import Path

from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.language.checker import Scope
from normcheck.language.types import BOOLEAN
from normcheck.model.declarations import declare
from normcheck.model.fields import Model
from normcheck.model.schema import project_model
from normcheck.rulebook import expressions
from normcheck.rulebook.clauses import ClauseBuilder
from normcheck.rulebook.entries import Entry, digest, read_files, repeated
from normcheck.rulebook.examples import ExampleIndex, as_written
from normcheck.rulebook.library import PackLibrary
from normcheck.rulebook.pack import Examples, Inspection, Pack
from normcheck.rulebook.structure import absent_key
from normcheck.rulebook.topics import TopicBuilder

_HEAD = ("id", "title", "designation", "status", "note", "partial", "scope", "base")
_SHELVING = ("default", "suggested", "accompanies", "yields")


def inspect_pack(path: Path, other_pack: Callable[[str], Pack | None]) -> Inspection:
    """`other_pack` finds the packs whose formulas this one calls. Raises `InputError` if the files cannot be read."""
    return inspect_files(path, read_files(path), other_pack)


def inspect_files(path: Path, roots: list[Entry], other_pack: Callable[[str], Pack | None]) -> Inspection:
    try:
        pack = _build(roots, other_pack)
    except RecursionError:
        message = Text("formulas are nested too deeply", "формулы вложены слишком глубоко")
        raise refusal(Place(str(path)), message, Text("Use fewer levels.", "Уменьшите число уровней.")) from None
    documents = [root.document for root in roots]
    return Inspection(pack, [p for d in documents for p in d.problems], [p for d in documents for p in d.advice])


def _build(roots: list[Entry], other_pack: Callable[[str], Pack | None]) -> Pack:
    head = {key: _only(roots, key) for key in _HEAD + _SHELVING}
    if head["id"].data is None and isinstance(roots[0].data, dict):
        head["id"].report(absent_key("id"))
    pack_id = str(head["id"].data)
    entries = [entry for root in roots for _, entry in root["inputs"].items() if entry.sound]
    inputs = [(entry.document, entry.address, entry.data) for entry in entries]
    model = Model(project_model().fields) if inputs else project_model()
    declare(model, inputs)
    library = PackLibrary(pack_id, roots, model, other_pack)
    scope = Scope(model, library)
    applies = expressions.expression(head["scope"], scope, BOOLEAN)
    expressions.unambiguous(head["scope"], filter(None, [applies]))
    designation = str(head["designation"].data or pack_id)
    examples = ExampleIndex(roots, head["base"].data)
    builder = ClauseBuilder(pack_id, designation, scope, examples)
    definitions, amendments = library.everything(), library.amendments()
    clauses = builder.clauses(roots)
    topics = TopicBuilder(pack_id, designation, scope, (c for each in clauses for c in each.checks)).topics(roots)
    sha256 = digest(roots)
    return Pack(
        id=pack_id,
        title=head["title"].text or Text.of(designation),
        designation=designation,
        status=head["status"].data or "in_force",
        note=head["note"].text,
        sha256=sha256,
        lineage=hashlib.sha256(" ".join([sha256, *sorted(library.called)]).encode()).hexdigest(),
        scope=applies,
        model=model,
        inputs=inputs,
        definitions=definitions,
        calculations={name: examples.of(name, entry) for name, entry in library.entries.items()},
        honest_changes=Examples.of(as_written(root["honest_changes"], []) for root in roots),
        amendments=amendments,
        clauses=clauses,
        place=head["id"].place,
        partial=head["partial"].text,
        topics=topics,
    )


def _only(roots: list[Entry], key: str) -> Entry:
    """A key that describes the whole pack stands in one of its files."""
    found = [root[key] for root in roots if key in root]
    for entry in found[1:]:
        entry.report(repeated(key, found[0]))
    return found[0] if found else roots[0][key]

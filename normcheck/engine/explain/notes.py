"""Reads off what a value rests on, in an order that is the same on every run."""

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.explain.labels import whose
from normcheck.engine.results import FieldUse
from normcheck.language.callees import Definition
from normcheck.language.definitions import Formula
from normcheck.language.rows.values import Absent, Assumed, Value
from normcheck.model.dataset import Dataset


def absent_fields(value: Value, dataset: Dataset) -> list[FieldUse]:
    absent = sorted((note.path, note.row) for note in value.notes if isinstance(note, Absent))
    return [_use(dataset, path, row) for path, row in absent]


def assumed_fields(value: Value, dataset: Dataset) -> list[FieldUse]:
    """A fallback that differs from one sublayer to the next is listed once, with its values."""
    values: dict[tuple[str, int], list[Text]] = {}
    for path, row, text in sorted(
        (note.path, note.row, note.value) for note in value.notes if isinstance(note, Assumed)
    ):
        values.setdefault((path, row), []).append(text)
    return [_use(dataset, *cell, joined("; ", texts)) for cell, texts in values.items()]


def causes(value: Value) -> Text:
    return joined("; ", sorted(note for note in value.notes if isinstance(note, Text)))


def source_notes(value: Value) -> list[Text]:
    """How the formulas and tables that were used read their source."""
    return [joined(": ", [used.source, used.note]) for used in _definitions(value) if used.note]


def ambiguous_formulas(value: Value) -> list[Formula]:
    return [used for used in _definitions(value) if isinstance(used, Formula) and len(used.readings) > 1]


def _definitions(value: Value) -> list[Definition]:
    if not value.notes:
        return []
    return sorted([note for note in value.notes if isinstance(note, Definition)], key=lambda used: used.id)


def _use(dataset: Dataset, path: str, row: int, value: Text = NO_TEXT) -> FieldUse:
    return FieldUse(dataset.name(path, row), path, dataset.model.title(path), value, whose(dataset, path, row))

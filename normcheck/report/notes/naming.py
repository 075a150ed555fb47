"""How a note names subjects, values and fields."""

from __future__ import annotations

from collections.abc import Iterable

from normcheck.core.grammar import capital, lowered
from normcheck.core.quantity import number_text
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.explain.labels import item_name
from normcheck.engine.explain.notes import absent_fields
from normcheck.engine.results import FieldUse
from normcheck.engine.topics.figures import Outcome
from normcheck.engine.topics.turns import Turn
from normcheck.language.rows.values import Value
from normcheck.model.dataset import Dataset
from normcheck.report.page import some

_MOST_VALUES = 12


def turn_name(dataset: Dataset, turn: Turn) -> Text:
    return joined(", ", [item_name(dataset, *item) for item in turn.items]) or Text.of(turn.name)


def result_text(outcome: Outcome) -> Text:
    """With its unit. Where the readings of the source differ, it is their range."""
    worst, mildest = outcome.value, outcome.mildest
    if not (worst and mildest):
        return NO_TEXT
    low, high = sorted([worst, mildest], key=lambda each: each.value)
    if low.text() == high.text():
        return worst.text()
    return number_text(low.value) + " … " + high.text()


def by_title(uses: Iterable[FieldUse]) -> list[Text]:
    """Each field once, with the items that it concerns: «удельное сцепление (ИГЭ-1, ИГЭ-2)»."""
    fields: dict[Text, dict[Text, dict[Text, None]]] = {}
    for use in uses:
        fields.setdefault(use.title, {}).setdefault(use.value, {})[use.whose] = None
    lines = []
    for title, values in fields.items():
        parts = [joined(" ", [value, "(" + some(names) + ")" if any(names) else ""]) for value, names in values.items()]
        lines.append(joined(" — " if any(values) else " ", [lowered(title), some(parts, _MOST_VALUES)]))
    return lines


def lacking(dataset: Dataset, basis: Value) -> Text:
    return Text("Not given: ", "Не указано: ") + joined("; ", by_title(absent_fields(basis, dataset)))


def why_no_number(dataset: Dataset, outcome: Outcome) -> Text:
    if outcome.lacks_data:
        return lacking(dataset, outcome.basis)
    reasons: dict[Text, list[Text]] = {}
    for row in [each for each in outcome.rows if each.counts] or outcome.rows:
        reasons.setdefault(capital(row.reason), []).append(turn_name(dataset, row.turn))
    named = [reason + (" (" + some(names) + ")" if len(reasons) > 1 else "") for reason, names in reasons.items()]
    return outcome.reason or joined(". ", named)

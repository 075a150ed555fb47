"""Says which values a contradiction sets against each other, and which contradictions hold a result back."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from pathlib import Path

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.decide.contradictions import Cell, Contradiction
from normcheck.engine.explain.inputs import describe
from normcheck.engine.results import Conflict, Input, Result
from normcheck.model.dataset import Dataset

_MOST_CONTESTED, _MOST_AGAINST, _MOST_NAMED = 4, 6, 3


def explain_contradiction(result: Result, found: Contradiction, read: Iterable[Cell], dataset: Dataset) -> None:
    contested = [describe(dataset, *cell) for cell in found.cells[:_MOST_CONTESTED]]
    others = (cell for cell in dict.fromkeys(itertools.islice(read, 2000)) if cell not in found.cells)
    values = [cell for cell in others if dataset.get(*cell) is not None]
    values.sort(key=lambda cell: _only_leads_to_items(dataset, *cell))
    against = [describe(dataset, *cell) for cell in values[:_MOST_AGAINST]]
    result.conflict = Conflict(result.reason, contested, against, len(values) > len(against))
    result.reason = joined(". ", [result.reason, *sides(result.conflict)])


def _only_leads_to_items(dataset: Dataset, path: str, row: int) -> bool:
    entry = dataset.model.fields.get(f"{path}[]")
    return bool(entry and entry.kind == "object" and dataset.get(path, row))


def sides(conflict: Conflict) -> list[Text]:
    first, *rest = [*map(located, conflict.contested)] or [NO_TEXT]
    parts: list[tuple[Text, list[Text]]] = [
        (Text("Look first at: ", "Прежде всего проверьте: "), [first]),
        (Text("Also in doubt: ", "Также под сомнением: "), rest),
        (
            Text("Held against: ", "Сопоставлено с: "),
            [*map(located, conflict.against), *[Text.of("…")] * conflict.and_more],
        ),
    ]
    return [opening + joined("; ", values) for opening, values in parts if any(values)]


def located(value: Input) -> Text:
    """A value with where it was read."""
    where = ", ".join(filter(None, [value.name, place_of(value), value.ref]))
    return value.title + " — " + (value.value or Text("not given", "не указано")) + f" ({where})"


def place_of(value: Input) -> str:
    return Path(value.place.file).name + value.place.position if value.place.file else ""


def explain_held(result: Result, causes: list[tuple[Contradiction, Cell]], dataset: Dataset) -> None:
    result.contested_by = list(dict.fromkeys((each.decision.check.id, each.subject) for each, _ in causes))
    values = list(dict.fromkeys(cell for _, cell in causes))[:_MOST_NAMED]
    titles = [dataset.model.title(path) + f" ({dataset.name(path, row)})" for path, row in values]
    names = [" ".join(filter(None, each)) for each in result.contested_by[:_MOST_NAMED]]
    otherwise = (
        Text("Otherwise it would be met", "Иначе требование было бы выполнено")
        if result.status == "pass"
        else Text("Otherwise it would not apply", "Иначе требование не применялось бы")
    )
    opening = Text("It rests on a contested value: ", "Вывод опирается на противоречивые данные: ")
    see = Text("Settle the contradiction first: ", "Сначала устраните противоречие: ")
    result.status = "manual"
    result.reason = joined(". ", [opening + joined("; ", titles), see + "; ".join(names), otherwise])

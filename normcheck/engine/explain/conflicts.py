"""Says which values a contradiction sets against each other, and which contradictions hold a result back."""

from __future__ import annotations

import dataclasses
import itertools
from collections.abc import Collection
from pathlib import Path

from normcheck.core.grammar import lowered
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.decide.contradictions import Cell, Contradiction
from normcheck.engine.explain.inputs import Tracer, describe
from normcheck.engine.explain.labels import titled, whose
from normcheck.engine.results import Conflict, Input, Result
from normcheck.model.dataset import Dataset
from normcheck.model.fields import list_around

_MOST_CONTESTED, _MOST_AGAINST, _MOST_NAMED = 4, 6, 3


def explain_contradiction(result: Result, found: Contradiction, tracer: Tracer) -> None:
    """Both sides start with what the governing comparison read. Of the logs, only the layers that decided are named."""
    dataset, check = tracer.dataset, found.decision.check
    governing, applying = (
        dict.fromkeys(tracer.deciding(found.index, condition) if condition else ())
        for condition in (check.require, check.when)
    )
    contested = [_described(dataset, *cell) for cell in _in_order_of_doubt(dataset, found.cells, governing)]
    read = dict.fromkeys([*governing, *applying, *itertools.islice(tracer.cells(found.index), 2000)])
    values = [cell for cell in read if cell not in found.cells and dataset.get(*cell) is not None]
    logged = any(_is_of_a_log(dataset, path) for path, _ in governing)
    skipped = _of_logs(dataset, values, with_what_they_name=logged) - governing.keys() - applying.keys()
    telling = sorted((cell for cell in values if cell not in skipped), key=lambda c: _only_leads_to_items(dataset, *c))
    against = [_described(dataset, *cell) for cell in (telling or values)[:_MOST_AGAINST]]
    result.conflict = Conflict(result.reason, contested, against, len(values) > len(against))
    result.reason = joined(". ", [result.reason, *sides(result.conflict)])


def _in_order_of_doubt(dataset: Dataset, cells: list[Cell], governing: Collection[Cell]) -> list[Cell]:
    """The rule's own order, but a number that decided goes before one that did not, and likewise a label."""
    given = [cell for cell in cells if dataset.get(*cell) is not None] or cells
    is_number = {cell: dataset.model.fields[cell[0]].kind in ("number", "integer") for cell in given}
    decided = {is_number[cell] for cell in given if cell in governing}
    return sorted(given, key=lambda cell: cell not in governing and is_number[cell] in decided)[:_MOST_CONTESTED]


def _described(dataset: Dataset, path: str, row: int) -> Input:
    """An id goes under the title of its item."""
    value = dataclasses.replace(describe(dataset, path, row), whose=whose(dataset, path, row))
    return dataclasses.replace(value, title=dataset.model.title(path[:-3])) if path.endswith("[].id") else value


def _of_logs(dataset: Dataset, cells: list[Cell], with_what_they_name: bool) -> set[Cell]:
    """The layers among these cells, and if need be the items, such as soils, that layers refer to."""
    layers = {cell for cell in cells if _is_of_a_log(dataset, cell[0])}
    named = {dataset.model.fields[path].refers for path, _ in layers if with_what_they_name}
    return layers | {cell for cell in cells if (around := list_around(cell[0])) and around in named}


def _is_of_a_log(dataset: Dataset, path: str) -> bool:
    around = list_around(path)
    return dataset.model.fields[path].layers or bool(around and dataset.model.fields[around].layers)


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
    """A value with where it was read. Russian names the item in place of the field's path."""
    where = joined(", ", [Text(value.name, value.whose.ru), place_of(value), value.ref or ""])
    bracketed = Text(*(f" ({each.lstrip(', ')})" * bool(each) for each in (where.en, where.ru)))
    return value.title + " — " + (value.value or Text("not given", "не указано")) + bracketed


def place_of(value: Input) -> str:
    return Path(value.place.file).name + value.place.position if value.place.file else ""


def explain_held(result: Result, causes: list[tuple[Contradiction, Cell]], dataset: Dataset) -> None:
    result.contested_by = list(dict.fromkeys((each.decision.check.id, each.subject) for each, _ in causes))
    values = list(dict.fromkeys(cell for _, cell in causes))[:_MOST_NAMED]
    titles = [
        Text(f"{dataset.model.title(path).en} ({dataset.name(path, row)})", lowered(titled(dataset, path, row)).ru)
        for path, row in values
    ]
    names = dict.fromkeys(_cited(each) for each, _ in causes)
    otherwise = (
        Text("Otherwise it would be met", "Иначе требование было бы выполнено")
        if result.status == "pass"
        else Text("Otherwise it would not apply", "Иначе требование не применялось бы")
    )
    opening = Text("It rests on a contested value: ", "Вывод опирается на противоречивые данные: ")
    see = Text("Settle the contradiction first: ", "Сначала устраните противоречие: ")
    result.status = "manual"
    result.reason = joined(
        ". ", [opening + joined("; ", titles), see + joined("; ", list(names)[:_MOST_NAMED]), otherwise]
    )


def _cited(found: Contradiction) -> Text:
    check = found.decision.check
    named = Text(check.id, f"{lowered(check.title).ru} ({check.reference})")
    return named + (Text(" ", ", ") + found.subject if found.subject else "")

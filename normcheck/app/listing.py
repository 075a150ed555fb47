"""Items as a table that is only shown: those of a file that the project names, or of one that is about to be taken."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from normcheck.app.controls import in_words, title_of, unit_of
from normcheck.app.values import address_of, is_given, value_at
from normcheck.core.text import Text, joined
from normcheck.model.fields import Model
from normcheck.project.tables.options import Options
from normcheck.project.tables.targets import Targets


@dataclass(frozen=True, slots=True)
class ItemListing:
    head: list[Text]
    rows: list[list[Text]]
    items: int
    is_cut: bool


def listing(model: Model, path: str, items: list[Any], most: int) -> ItemListing:
    """A row for each item, or for each entry of a list within it. `items` are as one would type them."""
    targets = [each for each in Targets(model, path, Options()).all if each.role != "parent"]
    roles = list(dict.fromkeys(each.role for each in targets if each.is_inner))
    records: list[dict[str, Any]] = []
    for item in items[: most + 1]:
        inner = [{role: entry} for role in roles for entry in value_at(item, address_of(role)) or ()]
        records += [{"own": item} | (inner[0] if inner else {}), *inner[1:]]
    values = [[value_at(record.get(each.role), address_of(each.name)) for each in targets] for record in records[:most]]
    used = [k for k in range(len(targets)) if any(is_given(row[k]) for row in values)]
    used.sort(key=lambda k: (targets[k].is_inner, targets[k].name == "ref"))
    head = [joined(", ", [title_of(model, targets[k].field), unit_of(targets[k].field)]) for k in used]
    rows = [[in_words(row[k], targets[k].field, model) for k in used] for row in values]
    return ItemListing(head, rows, len(items), len(records) > most)

"""One field of the model as something to type in, choose or tick."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from normcheck.app.values import dotted
from normcheck.core.document import Address
from normcheck.core.errors import Fault, Problem
from normcheck.core.text import NO_TEXT, Text
from normcheck.model.fields import Field, Model
from normcheck.model.values import read_value

TRUTHS = {"true": Text("yes", "да"), "false": Text("no", "нет")}


@dataclass(slots=True)
class FormControl:
    """`kind` is "text", "select", "ticks" for several choices, or "several" for other values with `;` between."""

    at: str
    kind: str
    field: Field  # of one value
    title: Text
    value: str
    choices: Mapping[str, Text]
    ticked: Sequence[str] = ()
    is_none: bool = False
    errors: Sequence[Problem] = ()
    asked: bool = False
    optional: bool = False
    whose: Text = NO_TEXT

    @property
    def unit(self) -> Text:
        return unit_of(self.field)

    @property
    def states_unit(self) -> bool:
        """Then the field's own is shown only while one types, since a bare number would be read in it."""
        return self.kind == "text" and not self.errors and bool(re.search(r"\d\s*[^-+\d\s.,eE]", self.value))


def unit_of(field: Field) -> Text:
    return Text(field.unit.name, field.unit.label("ru"))


def title_of(model: Model, field: Field) -> Text:
    return field.title or model.title(field.path)


def control(
    model: Model, field: Field, address: Address, value: Any, choices: Mapping[str, Text] | None
) -> FormControl:
    entry, at, title = model.fields.get(f"{field.path}[]", field), dotted(address), title_of(model, field)
    choices = choices or (TRUTHS if entry.kind == "boolean" else entry.choices)
    values = value if isinstance(value, list) and field.kind == "list" else [value] * (value not in (None, ""))
    words = [_chosen(each, entry) if choices else str(each) for each in values]
    if choices and (others := [word for word in words if word not in choices]):
        choices = {**choices, **{word: Text.of(word) for word in others}}  # a wrong one is shown with its error
    if field.kind != "list":
        return FormControl(at, "select" if choices else "text", entry, title, "".join(words), choices)
    return FormControl(
        at, "ticks" if choices else "several", entry, title, "; ".join(words), choices, words, value == []
    )


def _chosen(value: Any, field: Field) -> str:
    """A file may give a choice by its label."""
    if not (isinstance(value, str) and value in field.choices):
        with contextlib.suppress(Fault):
            found = read_value(value, field)
            return str(found).lower() if isinstance(found, bool) else str(found)
    return str(value)


def spelled(text: str, field: Field, lang: str) -> str:
    """A bare number or a date as a Russian would type it. Three decimals stay: `1,250` may be taken for thousands."""
    if lang == "ru" and field.kind == "number" and re.fullmatch(r"-?(0\.\d+|\d+\.(\d{1,2}|\d{4,}))", text):
        return text.replace(".", ",")
    if lang == "ru" and field.kind == "date" and re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return ".".join(text.split("-")[::-1])
    return text


def in_words(value: Any, field: Field, model: Model) -> Text:
    """For a value that is only shown."""
    if value == []:
        return Text("none", "нет")
    made = control(model, field, (), value, None)
    labels = [
        made.choices.get(word) or Text(word, spelled(word, made.field, "ru")) for word in made.ticked or [made.value]
    ]
    return Text("; ".join(each.en for each in labels), "; ".join(each.ru for each in labels))

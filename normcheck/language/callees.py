"""All that a call knows of a formula or a table: what it takes and what it gives."""

import functools
from dataclasses import dataclass, field

from normcheck.core.errors import Place
from normcheck.core.text import NO_TEXT, Text
from normcheck.language.symbols import symbol_of_name
from normcheck.language.types import Type
from normcheck.model.fields import Field


@dataclass(frozen=True, slots=True)
class Parameter:
    """`field` gives the title, the unit and the valid range; for a list, those of each entry."""

    name: str
    type: Type
    field: Field

    @property
    def wording(self) -> Text:
        """In a message. `calc` takes it by its name, which in English reads as it is."""
        title = self.field.title.ru
        return Text(
            self.name, " ".join(filter(None, [title, self.field.symbol.ru or symbol_of_name(self.name)])) or self.name
        )


@dataclass(eq=False)
class Definition:
    id: str
    title: Text
    source: Text
    note: Text
    parameters: list[Parameter]
    type: Type
    place: Place
    symbol: Text = field(default=NO_TEXT, kw_only=True)
    document: str = field(default="", kw_only=True)  # the designation of its pack

    @functools.cached_property
    def takes_items(self) -> bool:
        """Whether it is about some item of the project, and takes no list. Such calls tend to recur."""
        kinds = {each.type.kind for each in self.parameters if not each.type.sliced}
        return "item" in kinds and "list" not in kinds

    @functools.cached_property
    def recurs(self) -> bool:
        """Whether a call is worth remembering: it is about some item, or takes only words and truths."""
        return self.takes_items or all(each.type.kind in ("text", "boolean") for each in self.parameters)

    @functools.cached_property
    def bounded(self) -> list[Parameter]:
        """The parameters that not every value of their type suits."""
        return [
            each
            for each in self.parameters
            if each.field.choices
            or each.field.kind == "integer"
            or any(bound is not None for bound in (each.field.min, each.field.max, each.field.above, each.field.below))
        ]

    @functools.cached_property
    def takes_only_items(self) -> bool:
        """Whether its parameters are whole items, and perhaps flags, so that few different calls can be made."""
        return self.takes_items and all(
            p.type.kind in ("item", "boolean") and not p.type.sliced for p in self.parameters
        )

    @property
    def label(self) -> Text:
        return self.source or self.title or Text.of(self.id)

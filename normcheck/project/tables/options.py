"""What `{file: ...}` may say beside the file, and the lines that we offer to paste there."""

from __future__ import annotations

import dataclasses
import functools
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from normcheck.core.errors import Fault
from normcheck.core.spelling import suggestion
from normcheck.core.text import Text
from normcheck.core.units import Unit, parse_unit
from normcheck.model.fields import Field
from normcheck.model.schema import TABLE_CHOICES
from normcheck.model.values import read_value
from normcheck.project.tables.headers import Header, words


@dataclass(frozen=True)
class Options:
    sheet: str | None = None
    block: str | None = None
    values: str | None = None
    cycle: str | None = None
    down: str | None = None
    unit: str | None = None
    hidden: str | None = None
    struck: str | None = None
    void: str | None = None
    encoding: str | None = None
    columns: Mapping[str, str | None] = dataclasses.field(default_factory=dict)

    @property
    def usual_unit(self) -> Unit | None:
        """For the columns that state none."""
        return parse_unit(self.unit) if self.unit else None

    @functools.cached_property
    def _keys(self) -> dict[str, str]:
        return {_spelling(text): text for text in self.columns}

    def key_for(self, header: Header, index: int) -> str | None:
        """The entry of `columns` that names a column: by its position, its whole header, or some rows of it."""
        if not self.columns:
            return None
        size = len(header.cells)
        runs = [header.cells[n : n + length] for length in range(size, 0, -1) for n in range(size - length + 1)]
        spellings = [f"#{index + 1}", *(_spelling(" ".join(run)) for run in runs)]
        return next((self._keys[each] for each in spellings if each in self._keys), None)


def _spelling(text: str) -> str:
    return text if text.startswith("#") and text[1:].isdigit() else words(text) or text


def options_of(spec: Mapping[Any, Any]) -> Options:
    """Raises `Fault`."""
    keys = ["file", *(field.name for field in dataclasses.fields(Options))]
    given: dict[str, Any] = {}
    for key, raw in spec.items():
        if key not in keys:
            raise Fault(Text(f"unknown key '{key}'", f"неизвестный ключ «{key}»"), suggestion(str(key), keys))
        if key == "columns" and not isinstance(raw, dict):
            message = Text("`columns` maps headers to fields", "`columns` сопоставляет заголовки полям")
            raise Fault(message, Text.of("{a: b}"))
        if key == "columns":
            given[key] = {str(header): str(name) if name else None for header, name in raw.items()}
        elif key != "file" and raw is not None:
            choices = {word: Text.of(word) for word in TABLE_CHOICES.get(key, [])}
            given[key] = read_value(str(raw), Field(key, "text", choices=choices))
    parse_unit(given.get("unit") or "")
    return Options(**given)


Line = tuple[str, str | None]  # a column, and its field or None to skip it


def column_key(header: Header, index: int, headers: Iterable[Header] = ()) -> str:
    """Its header, unless that is blank or shared."""
    shared = sum(words(str(each)) == words(str(header)) for each in headers) > 1
    return f"#{index + 1}" if shared or not header.cells else str(header)


def _entry(line: Line) -> str:
    key, name = line
    value = json.dumps(name, ensure_ascii=False) if name is None or "," in name or "[" in name else name
    return f"{json.dumps(key, ensure_ascii=False)}: {value}"


def to_paste(lines: Iterable[Line], advice: Text | None = None) -> Text:
    how = advice or Text(
        "Say what is meant beside `file`. null skips a column:", "Уточните рядом с `file`; null пропускает столбец:"
    )
    return how + "\ncolumns:" + "".join(f"\n  {_entry(line)}" for line in lines)


def in_one_line(lines: Iterable[Line]) -> str:
    return f"columns: {{{', '.join(map(_entry, lines))}}}"

"""Reads YAML from the parser's events, so that scalars stay text, lines are kept and repeated keys are seen."""

from __future__ import annotations

import collections
import re
from collections.abc import Iterator
from typing import Any

import yaml

from normcheck.core.document import (
    MOST_ALIASED_VALUES,
    MOST_DEPTH,
    MOST_YAML_VALUES,
    Address,
    Document,
    repeated_key,
    too_deep,
    too_many_values,
)
from normcheck.core.errors import Fault, InputError, Place, refusal
from normcheck.core.text import Text

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_MANY_VALUES = 30_000
_NULLS = {"", "~", "null", "Null", "NULL"}


def read_yaml(text: str, file: str) -> Document:
    values = sum(map(text.count, (",", "\n", "[", "{")))  # close enough, and known without parsing
    if values > MOST_YAML_VALUES:
        raise InputError([too_many_values(MOST_YAML_VALUES).at(Place(file))])
    try:
        if values > _MANY_VALUES:  # a first pass that builds nothing refuses a long file quickly too
            collections.deque(_limited(text, file), maxlen=0)
        return _Reader(_limited(text, file), file).document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or getattr(error, "reason", "")
        raise refusal(
            Place(file, mark.line + 1 if mark else None),
            Text(f"not valid YAML: {cause}", f"нарушен синтаксис YAML: {cause}"),
            Text(
                "Check brackets and quotes here and on the line before. Indent with spaces, not tabs.",
                "Проверьте скобки и кавычки в этой и предыдущей строках. Отступы делайте пробелами, без табуляции.",
            ),
        ) from None


def _limited(text: str, file: str) -> Iterator[Any]:
    """The parser's events, for as long as nesting and aliases stay within their limits."""
    sizes: dict[str | None, int] = {}  # of what each anchor stands for
    open_: list[tuple[str | None, int]] = []
    values = aliased = 0
    event: Any
    for event in iter(_LOADER(text).get_event, None):
        if (kind := type(event)) is yaml.ScalarEvent:
            values += 1
        elif kind in (yaml.SequenceStartEvent, yaml.MappingStartEvent):
            open_.append((event.anchor, values))
            values += 1
            if len(open_) > MOST_DEPTH:
                raise _stop(file, event, too_deep())
        elif kind in (yaml.SequenceEndEvent, yaml.MappingEndEvent):
            anchor, before = open_.pop()
            sizes[anchor] = values - before
        elif kind is yaml.AliasEvent:
            values, aliased = values + sizes.get(event.anchor, 1), aliased + sizes.get(event.anchor, 1)
            if aliased > MOST_ALIASED_VALUES:
                message = Text(
                    f"aliases repeat over {MOST_ALIASED_VALUES} values",
                    f"ссылки YAML повторяют более {MOST_ALIASED_VALUES} значений",
                )
                raise _stop(file, event, Fault(message, Text("Use fewer aliases.", "Сократите число ссылок.")))
        yield event


def _stop(file: str, event: Any, fault: Fault) -> InputError:
    return InputError([fault.at(Place(file, event.start_mark.line + 1))])


class _Reader:
    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events, self.file = events, file
        self.lines: dict[Address, int] = {}
        self.faults: list[tuple[Address, int, Fault]] = []
        self.anchors: dict[str, Any] = {}
        self.previous: Any = None

    def document(self) -> Document:
        roots: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if roots:
                    message = Text("a second YAML document starts here", "здесь начинается второй документ YAML")
                    raise _stop(self.file, event, Fault(message, Text("Remove the '---'.", "Уберите «---».")))
                roots.append(self.value(next(self.events), ()))
        document = Document(roots[0] if roots else None, self.file, self.lines)
        for address, line, fault in self.faults:
            document.problems.append(fault.at(Place(self.file, line, document.place(address).field)))
        return document

    def value(self, event: Any, address: Address) -> Any:
        self.lines.setdefault(address, event.start_mark.line + 1)
        if (kind := type(event)) is yaml.AliasEvent:
            return self.alias(event)
        if event.tag and event.tag not in ("!", "tag:yaml.org,2002:str"):
            message = Text(f"the YAML tag {event.tag} is not allowed", f"тег YAML {event.tag} недопустим")
            raise _stop(self.file, event, Fault(message, Text("Write a plain value.", "Укажите обычное значение.")))
        result: Any
        if kind is yaml.ScalarEvent:
            if event.value[:1].isdigit():
                self.watch_commas(event, address)
            self.previous = event
            result = None if not event.style and event.value in _NULLS else event.value
        elif kind is yaml.SequenceStartEvent:
            result = [self.value(item, (*address, n)) for n, item in enumerate(self.until(yaml.SequenceEndEvent))]
        else:
            result = self.mapping(address)
        if event.anchor:
            self.anchors[event.anchor] = result
        return result

    def until(self, end: type) -> Iterator[Any]:
        for event in self.events:
            if type(event) is end:
                return
            yield event

    def mapping(self, address: Address) -> dict[str, Any]:
        result: dict[str, Any] = {}
        inherited: dict[str, Any] = {}
        for event in self.until(yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                message = Text("a key must be plain text", "ключ должен быть простым текстом")
                raise _stop(self.file, event, Fault(message, Text("Check the brackets.", "Проверьте скобки.")))
            key, line = event.value, event.start_mark.line + 1  # type: ignore[union-attr]
            split = key[:1].isdigit() and self.watch_commas(event, (*address, next(reversed(result), key)))
            self.previous, within = event, (*address, key)
            if key in result:
                self.faults.append((within, line, repeated_key(key, self.lines[within])))
            self.lines.setdefault(within, line)
            value = self.value(next(self.events), within)
            if key == "<<" and all(isinstance(part, dict) for part in (value if isinstance(value, list) else [value])):
                for part in value if isinstance(value, list) else [value]:
                    inherited = part | inherited
            elif not split:
                result.setdefault(key, value)
        return inherited | result if inherited else result

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            message = Text(f"the alias *{event.anchor} has no anchor", f"для ссылки *{event.anchor} нет якоря")
            raise _stop(self.file, event, Fault(message, Text("Define it earlier.", "Задайте якорь выше по тексту.")))
        return self.anchors[event.anchor]

    def watch_commas(self, event: Any, address: Address) -> bool:
        """Inside brackets YAML cuts `2,5` into two values, which would misread a decimal comma."""
        previous = self.previous
        if previous is None or previous.style or event.style:
            return False
        adjacent = previous.end_mark.index + 1 == event.start_mark.index
        if not adjacent or previous.end_mark.line != event.start_mark.line:
            return False
        if not re.fullmatch(r"[-+−]?[\d\s]+", previous.value):
            return False
        both = f"{previous.value},{event.value}"
        message = Text(f"'{both}' in brackets may be one value or two", f"«{both}» в скобках — одно значение или два?")
        hint = Text(
            "Put a number with a decimal comma in quotes, or put a space after a comma that separates.",
            "Число с десятичной запятой возьмите в кавычки, а после разделяющей запятой поставьте пробел.",
        )
        self.faults.append((address, event.start_mark.line + 1, Fault(message, hint)))
        return True

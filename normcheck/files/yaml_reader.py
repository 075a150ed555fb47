"""Reads YAML from the parser's events, so that scalars stay text, lines are kept and repeated keys are seen."""

from __future__ import annotations

import bisect
import collections
import re
from collections.abc import Iterator
from typing import Any

import yaml

from normcheck.core.document import (
    MOST_ALIASED_CHARACTERS,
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
from normcheck.core.spelling import quoted
from normcheck.core.text import Text
from normcheck.files import invisible

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_MANY_VALUES = 30_000
_MOST_SUSPECTS, _MOST_PARSED_AGAIN = 200, 300_000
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
        raise _syntax_error(error, text, file) from None


def _syntax_error(error: yaml.YAMLError, text: str, file: str) -> InputError:
    invalid = Text("not valid YAML: ", "нарушен синтаксис YAML: ")
    if (position := _invisible_cause(error, text)) is not None:
        place = Place(file, invisible.line_of(text, position))
        return refusal(place, invalid + invisible.named(text, position), invisible.RETYPE)
    mark = getattr(error, "problem_mark", None)
    return refusal(
        Place(file, mark.line + 1 if mark else None),
        invalid + (getattr(error, "problem", None) or getattr(error, "reason", "")),
        Text(
            "Check brackets and quotes here and on the line before. Indent with spaces, not tabs.",
            "Проверьте скобки и кавычки в этой и предыдущей строках. Отступы делайте пробелами, без табуляции.",
        ),
    )


def _invisible_cause(error: yaml.YAMLError, text: str) -> int | None:
    """The position of a character that cannot be seen and without which the parser would get further.

    The parser may stop lines after it, and a no-break space within a value is no fault, so the suspects are tried.
    """
    if isinstance(error, yaml.reader.ReaderError):  # a sign that YAML allows nowhere
        sign = chr(error.character) if isinstance(error.character, int) and error.character > 0 else ""
        return text.find(sign) if sign and sign in text else None
    if (stop := _index(error)) is None:
        return None
    end = min(text.find("\n", stop) % (len(text) + 1), stop + 200)  # of that line
    suspects = invisible.invisible_between(text, 0, end)[-_MOST_SUSPECTS:]

    def mended_without(positions: list[int], filler: str) -> bool:
        starts, ends = [0, *(position + 1 for position in positions)], [*positions, end]
        head = filler.join(text[a:b] for a, b in zip(starts, ends, strict=True))
        try:
            collections.deque(_limited(head + text[end : end + 2000], ""), maxlen=0)
        except yaml.YAMLError as later:
            return (_index(later) or 0) > len(head)
        except InputError:
            return False
        return True

    for filler in (" ", "", "  ", "    ") if suspects and end < _MOST_PARSED_AGAIN else ():
        if mended_without(suspects, filler):
            # The first one that cannot be left as it is.
            n = bisect.bisect(range(1, len(suspects)), False, key=lambda n: not mended_without(suspects[n:], filler))
            return suspects[n]
    # With another fault close by, nothing mends the line. Blame only what stands where the syntax needs a space.
    line_start = text.rfind("\n", 0, stop) + 1
    return next((at for at in suspects if at >= line_start and not text[line_start:at].strip(" -")), None)


def _index(error: yaml.YAMLError) -> int | None:
    mark = getattr(error, "problem_mark", None)
    return int(mark.index) if mark else None


def _limited(text: str, file: str) -> Iterator[Any]:
    """The parser's events, for as long as nesting and aliases stay within their limits."""
    anchored: dict[str | None, tuple[int, int, int]] = {}  # the values, characters and levels that each stands for
    open_: list[tuple[str | None, int, int, int]] = []
    values = characters = deepest = aliased_values = aliased_characters = 0
    event: Any
    for event in iter(_LOADER(text).get_event, None):
        if (kind := type(event)) is yaml.ScalarEvent:
            values, characters = values + 1, characters + len(event.value)
            if event.anchor:
                anchored[event.anchor] = 1, len(event.value), 0
        elif kind in (yaml.SequenceStartEvent, yaml.MappingStartEvent):
            open_.append((event.anchor, values, characters, deepest))
            values, deepest = values + 1, len(open_)
        elif kind in (yaml.SequenceEndEvent, yaml.MappingEndEvent):
            anchor, values_before, characters_before, deepest_before = open_.pop()
            anchored[anchor] = values - values_before, characters - characters_before, deepest - len(open_)
            deepest = max(deepest, deepest_before)
        elif kind is yaml.AliasEvent:
            count, length, levels = anchored.get(event.anchor, (1, 0, 0))
            values, characters, deepest = values + count, characters + length, max(deepest, len(open_) + levels)
            aliased_values, aliased_characters = aliased_values + count, aliased_characters + length
            if aliased_values > MOST_ALIASED_VALUES:
                raise _stop(file, event, _too_many_aliased(MOST_ALIASED_VALUES, Text("values", "значений")))
            if aliased_characters > MOST_ALIASED_CHARACTERS:
                raise _stop(file, event, _too_many_aliased(MOST_ALIASED_CHARACTERS, Text("characters", "символов")))
        if deepest > MOST_DEPTH:
            raise _stop(file, event, too_deep())
        yield event


def _too_many_aliased(most: int, things: Text) -> Fault:
    message = Text(f"aliases repeat over {most} ", f"ссылки YAML повторяют более {most} ") + things
    return Fault(message, Text("Use fewer aliases.", "Сократите число ссылок."))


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
            document.add(fault.at(Place(self.file, line, document.place(address).field)))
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
        merged: list[dict[str, Any]] = []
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
                merged += value if isinstance(value, list) else [value]
            elif not split:
                result.setdefault(key, value)
        return {key: value for part in [*reversed(merged), result] for key, value in part.items()} if merged else result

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
        both = quoted(f"{previous.value},{event.value}")
        message = Text(f"'{both}' in brackets may be one value or two", f"«{both}» в скобках — одно значение или два?")
        hint = Text(
            "Put a number with a decimal comma in quotes, or put a space after a comma that separates.",
            "Число с десятичной запятой возьмите в кавычки, а после разделяющей запятой поставьте пробел.",
        )
        self.faults.append((address, event.start_mark.line + 1, Fault(message, hint)))
        return True

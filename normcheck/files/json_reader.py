"""Reads JSON with numbers kept as text. The standard parser gives no lines, so a second pass finds them."""

import json
import re

import numpy as np

from normcheck.core.document import (
    MOST_DEPTH,
    MOST_JSON_VALUES,
    Address,
    Document,
    repeated_key,
    too_deep,
    too_many_values,
)
from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.text import Text
from normcheck.files import invisible

_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[{}\[\],\n]|[^\s{}\[\],:"]+')
_WORD = re.compile(r'[^ \n{}\[\],:"]{1,40}')
_STEPS = np.array([(chr(n) in "[{") - (chr(n) in "]}") for n in range(256)], np.int8)


def read_json(text: str, file: str) -> Document:
    _refuse_excess(text, file)
    try:
        data = json.loads(text, parse_float=str, parse_int=str, parse_constant=str)
    except json.JSONDecodeError as error:
        word = _WORD.match(text, error.pos)  # the parser stops at the start of a word that it does not know
        if unseen := invisible.invisible_between(text, error.pos, word.end() if word else error.pos):
            message = Text("not valid JSON: ", "нарушен синтаксис JSON: ") + invisible.named(text, unseen[0])
            raise refusal(Place(file, error.lineno), message, invisible.RETYPE) from None
        raise refusal(
            Place(file, error.lineno),
            Text(f"not valid JSON: {error.msg}", f"нарушен синтаксис JSON: {error.msg}"),
            Text(
                f"Check commas, brackets and quotes near column {error.colno}. A decimal comma needs quotes.",
                f"Проверьте запятые, скобки и кавычки у позиции {error.colno}. Число с запятой пишут в кавычках.",
            ),
        ) from None
    document = Document(data, file)
    _find_lines(text, document)
    return document


def _refuse_excess(text: str, file: str) -> None:
    """Before any parsing, which would take far longer. Commas and brackets count the values closely enough."""
    if sum(map(text.count, ",[{")) > MOST_JSON_VALUES or text.count('"') > 4 * MOST_JSON_VALUES:
        raise InputError([too_many_values(MOST_JSON_VALUES).at(Place(file))])
    signs = np.frombuffer(text.replace("\\\\", "").replace('\\"', "").encode(), np.uint8)
    places = np.flatnonzero(_STEPS.astype(bool)[signs] | (signs == ord('"')))
    in_text = np.cumsum(signs[places] == ord('"'), dtype=np.uint8) % 2 == 1
    too_far = np.flatnonzero(np.cumsum(_STEPS[signs[places]] * ~in_text, dtype=np.int32) > MOST_DEPTH)
    if len(too_far):
        line = 1 + int(np.count_nonzero(signs[: places[too_far[0]]] == ord("\n")))
        raise InputError([too_deep().at(Place(file, line))])


def _find_lines(text: str, document: Document) -> None:
    lines: dict[Address, int] = {}
    document.lines = lines
    stack: list[str | int] = []
    keys_seen: list[dict[str, int]] = []
    line, expect_key = 1, False
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token in ("}", "]"):
            stack.pop()
            keys_seen.pop()
            expect_key = False
        elif token == ",":
            if isinstance(stack[-1], int):
                stack[-1] += 1
            else:
                expect_key = True
        elif expect_key:
            stack[-1] = key = json.loads(token) if "\\" in token else token[1:-1]
            if key in keys_seen[-1]:
                place = Place(document.file, line, document.place(tuple(stack)).field)
                document.add(repeated_key(key, keys_seen[-1][key]).at(place))
            keys_seen[-1][key] = lines[tuple(stack)] = line
            expect_key = False
        else:
            lines.setdefault(tuple(stack), line)
            if token in ("{", "["):
                expect_key = token == "{"
                stack.append("" if expect_key else 0)
                keys_seen.append({})
